// From a number to its expansions.
#include <fmt/format.h>

#include "answers/commands/commands.hpp"
#include "cutseq/fraction/convergents.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/shift/geodesic.hpp"

namespace cutseq::answers {
namespace {

// There is a row for each letter, and a run may have 10^100.
void check_critical(const Natural& letters) {
  if (letters > 100'000'000)
    throw LimitError("critical values are listed for at most 10^8 letters");
}

struct Expanded : Answer {
  ExpandOptions options{request.count("--terms"), request.count("--symbols"),
                        static_cast<Resolver>(request.choice("--resolver", {"fast", "paper"})),
                        Parts::none(), limits};
  Real theta = request.number(request.all("THETA").back());
  bool quadratic = !theta.is_rational() && theta.exact();
  /// Then the terms determine the words, so each is spelt only when it is read.
  bool words_follow = !options.symbols && (theta.is_rational() || quadratic);
  Shared<Expansion> main{}, listed_terms{}, with_period{};
  Shared<Code> code{};

  bool wants_one_of(std::initializer_list<std::string_view> keys) const {
    return std::any_of(keys.begin(), keys.end(), [this](auto key) { return wants(key); });
  }

  Shared<Expansion> expanded(const Parts& parts, std::optional<std::size_t> terms,
                             std::optional<std::size_t> symbols) const {
    return std::make_shared<Expansion>(
        expand(theta, {terms, symbols, options.resolver, parts, limits}));
  }

  void start() {
    // Only a rational may have fewer letters than are asked for.
    if (wants("critical") && !theta.is_rational()) check_critical(options.symbols.value_or(0));
    const bool period = wants_one_of({"preperiod", "period"});
    if (period && !quadratic)
      throw InputError(
          "only a quadratic irrational has a period, and this number is not known to be one");
    if (wants("code"))
      code = std::make_shared<Code>(
          expand_code(theta, parse_code_rule(request.text("--code")), options.terms, limits));
    start_main();
    if (wants_one_of({"convergents", "hermite", "critical", "reduction"})) start_lists();
    if (period) {
      Parts parts = Parts::none();
      parts.ocf = true;
      with_period = main && main->ocf.period > 0 ? main : expanded(parts, {}, {});
    }
  }

  void start_main() {
    const Parts parts{wants("ocf"),  wants("labelled"), wants("acf"),    wants("farey"),
                      wants("mgcf"), wants("cutting"),  wants("corners")};
    const bool words = parts.acf || parts.farey || parts.mgcf || parts.cutting;
    const bool terms = words || parts.ocf || parts.labelled || names("complete");
    if (!terms && (quadratic || !wants_one_of({"theta", "shift", "corners"}))) return;
    if (words_follow) {
      main =
          expanded({parts.ocf, parts.labelled || words, false, false, false, false, parts.corners},
                   options.terms, {});
      words_follow = main->shift && (main->undecided.empty() || !options.terms);
    }
    if (!words_follow) main = expanded(parts, options.terms, options.symbols);
  }

  // The lists have no period, so an irrational gets 20 terms of them unless more are asked for.
  void start_lists() {
    const bool lattice = wants_one_of({"critical", "reduction"}),
               labels = lattice || wants("hermite");
    listed_terms =
        expanded({true, labels, false, false, lattice, lattice, false},
                 quadratic ? options.terms.value_or(20) : options.terms, options.symbols);
    check_critical(wants("critical") ? listed_terms->mgcf.word.length() : 0);
    if (!listed_terms->complete && !options.terms && !options.symbols &&
        wants_one_of({"convergents", "hermite", "critical"}))
      asides.push_back(fmt::format("the lists go on; these entries are those of {} terms (--terms)",
                                   listed_terms->ocf.terms.size()));
  }

  /// The first letter of the MGCF settles it, so there is no search for a period.
  std::optional<Integer> shift() const {
    if (main || listed_terms) return (main ? main : listed_terms)->shift;
    return expanded({false, false, false, false, true, false, false}, {}, 1)->shift;
  }

  template <class Letter>
  Value word(Sequence<Letter> Expansion::*member, bool needs_tiles) const {
    if (needs_tiles && main->along_edges) return nullptr;
    return words_follow ? word_of<Letter>(main->labelled) : part_of(main, (*main).*member);
  }

  Value period_length(std::size_t PeriodLengths::*member) const {
    const Shared<Expansion>& x = with_period ? with_period : main;
    const auto lengths = x ? period_lengths(x->ocf) : std::nullopt;
    return lengths ? (*lengths).*member : Value();
  }

  template <class ForEach, class Terms>
  Value fractions(ForEach for_each, Terms Expansion::*member) const {
    return List{[=, x = listed_terms](const Visit& visit) {
      for_each((*x).*member, [&](const Integer& p, const Integer& q) { visit(Fraction{p, q}); });
    }};
  }

  bool has_lattice() const { return !listed_terms->along_edges && listed_terms->shift; }

  Value critical() const {
    const Endpoint foot = Matrix{1, -*listed_terms->shift, 0, 1} * Endpoint(theta);
    return List{[foot, x = listed_terms](const Visit& visit) {
      for_each_critical_value(foot.real(), x->mgcf.word, [&](const CriticalValue& step) {
        const Value letter = to_string(Word<Mgcf>{step.letter});
        visit(shown_as(joined({letter, ", t^2 = ", step.t_squared, ", P = ", step.convergent}),
                       Record{"CriticalValue",
                              {{"letter", letter},
                               {"t_squared", step.t_squared},
                               {"convergent", step.convergent}}}));
      });
    }};
  }

  std::string undecided() const {
    for (const Expansion* x : {main.get(), listed_terms.get(), with_period.get()}) {
      if (x != nullptr && !x->undecided.empty()) return x->undecided;
    }
    return code ? code->undecided : "";
  }

  bool complete() const {
    return (!main || main->complete) && (!listed_terms || listed_terms->complete) &&
           !(code && code->truncated) && undecided().empty();
  }

  Value note() const {
    if (!wants_one_of({"mgcf", "cutting", "critical", "reduction"}) ||
        !(listed_terms ? listed_terms : main)->along_edges)
      return {};
    return remark(
        "theta is a half-integer: the geodesic runs along edges, through two corners, and has no "
        "single cutting sequence; `cutseq geodesic` gives the one on each side");
  }
};

}  // namespace

Command expand_command() {
  constexpr KeyOptions kIncidental{.incidental = true}, kIfNamed{.flag = "-", .incidental = true};
  return {
      "expand",
      "All expansions of a real number",
      with_limits(
          {{"THETA", Kind::number, "", "A number, an expression or a continued fraction"},
           {"--terms", Kind::count, "N", "a0 and the N terms after it"},
           {"--symbols", Kind::count, "N", "The first N letters of each word"},
           {"--resolver", Kind::text, "fast|paper", "How the 1s are labelled (default fast)"},
           {"--max-steps", Kind::count, "N",
            "Terms that --resolver paper may read back (default 5e7)"},
           {"--threads", Kind::count, "N",
            "Threads that expand and label (default: one for each core)"},
           {"--convergents", Kind::flag, "", "Add the convergents"},
           {"--code", Kind::text, "RULE",
            "Add an (a, b)-fraction: minus, nearest, alternating, or A,B"},
           {"--hermite", Kind::flag, "", "Add the Hermite approximations"},
           {"--critical", Kind::flag, "",
            "Add the critical values and convergent matrices of the MGCF"},
           {"--reduction", Kind::flag, "", "Add the determinant-1 variant of the MGCF"}}),
      {"5/14", "'(sqrt(3)-1)/2'", "pi --terms 100 --only labelled",
       "'[0; 10^100, 1, 10^100]' --json", "'sqrt(13)' --only preperiod,period",
       "pi --code minus --only code"},
      keys_of<Expanded>({
          {"theta", "The number", [](auto& x) { return x.theta; }, kIncidental},
          {"shift", "Its nearest integer",
           [](auto& x) {
             const std::optional<Integer> n = x.shift();
             return quiet_if(n == 0, n);
           },
           kIncidental},
          {"ocf", "The continued fraction", [](auto& x) { return part_of(x.main, x.main->ocf); }},
          {"labelled", "The same with its 1s labelled",
           [](auto& x) { return part_of(x.main, x.main->labelled); }},
          {"acf", "The additive fraction", [](auto& x) { return x.word(&Expansion::acf, false); }},
          {"farey", "The Farey tree expansion",
           [](auto& x) { return x.word(&Expansion::farey, false); }},
          {"mgcf", "The Minkowski geodesic continued fraction",
           [](auto& x) { return x.word(&Expansion::mgcf, true); }},
          {"cutting", "The cutting sequence",
           [](auto& x) { return x.word(&Expansion::cutting, true); }},
          {"corners",
           "The corners on the geodesic",
           [](auto& x) { return x.main ? x.main->corners : std::vector<Corner>(); },
           {.row = "corner"}},
          {"convergents",
           "Those of the terms shown",
           [](auto& x) { return x.fractions(&for_each_convergent, &Expansion::ocf); },
           {"--convergents"}},
          {"hermite",
           "The convergents that the geodesic hits",
           [](auto& x) {
             return x.fractions(&for_each_hermite_approximation, &Expansion::labelled);
           },
           {"--hermite"}},
          {"reduction",
           "The determinant-1 variant of the MGCF",
           [](auto& x) {
             return x.has_lattice() ? reduction_of(x.listed_terms->cutting) : Value(nullptr);
           },
           {"--reduction"}},
          {"critical",
           "The height and matrix at each letter of the MGCF",
           [](auto& x) { return x.has_lattice() ? x.critical() : Value(nullptr); },
           {"--critical"}},
          {"preperiod", "The terms before the period",
           [](auto& x) { return x.period_length(&PeriodLengths::preperiod); }, kIfNamed},
          {"period", "The terms in the period",
           [](auto& x) { return x.period_length(&PeriodLengths::period); }, kIfNamed},
          {"code", "An (a, b)-fraction", [](auto& x) { return x.code; }, {"--code"}},
          {"complete", "Whether nothing is cut short",
           [](auto& x) { return quiet_if(true, x.complete()); }, kAlways},
          {"note", "Why a word is null", [](auto& x) { return x.note(); }, kAlways},
          {"undecided", kWhyUndecided, [](auto& x) { return remark(x.undecided()); }, kAlways},
      }),
      start<Expanded>,
      true};
}

}  // namespace cutseq::answers
