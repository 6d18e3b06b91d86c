// cutseq admissible and cutseq followers.
#include "cli/decision.hpp"
#include "cli/domain.hpp"
#include "cutseq/text/detail/scanner.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

void add_interval(Report& report, const std::string& name, const Interval& range) {
  const std::string infinity = report.cell(Endpoint::infinity()).text;
  const std::string lower = range.lower ? report.cell(*range.lower).text : "-" + infinity;
  const std::string upper = range.upper ? report.cell(*range.upper).text : infinity;
  report.key(name, {{"lower", lower}, {"upper", upper}});
  report.row({{name}, {"between(" + lower + ", " + upper + ")", true}});
}

// The ends as the tile at the bar sees them, which is how `geodesic` prints a sequence. `tile` is
// the matrix of the letters before the bar.
void add_ends_from_bar(Report& report, const Witness& witness, const FieldMatrix& tile,
                       const Interval& head_range, const Interval& foot_range) {
  const auto moved = [&](const Rational& x) {
    const FieldElement denominator = tile[0] - tile[2] * x;
    return denominator == 0 ? report.cell(Endpoint::infinity())
                            : report.cell((tile[3] * x - tile[1]) / denominator);
  };
  add_witness(report, moved(witness.head), moved(witness.foot));
  add_interval(report, "head_range", head_range);
  add_interval(report, "foot_range", foot_range);
}

void add_on_domain(Report& report, const Domain& domain, const std::string& text,
                   const Limits& limits) {
  const Word<Side> word = Arguments::finite(parse_word(domain, text, limits));
  const std::optional<Natural> bar = detail::letters_before_bar(text, domain.letters(), limits);
  const auto decision = admissible(domain, word);
  report.answer("admissible", decision.witness.has_value());
  report.key("initial", nullptr);
  if (decision.witness && bar) {
    const Word<Side> past = word.subword(0, *bar);
    const auto inverse = [&domain](Side letter) { return domain.inverse(letter); };
    add_ends_from_bar(report, *decision.witness, domain.matrix(past),
                      foot_interval(domain, detail::inverted(past, inverse)),
                      foot_interval(domain, word.subword(*bar, word.length())));
  } else {
    add_decision(report, domain, decision);
  }
  if (decision.refutation || bar) add_generator(report, domain);
}

Status run_admissible(const Arguments& arguments, Output& output) {
  const std::string text = arguments.text("WORD");
  Report report = output.report();
  if (const std::optional<Domain> domain = general_domain(arguments, {"--vertical"})) {
    add_on_domain(report, *domain, text, arguments.limits());
    output.print(report);
    return Status::answered;
  }
  const Word<Cutting> word = Arguments::finite(parse_word<Cutting>(text, arguments.limits()));
  const auto& names = Alphabet<Cutting>::names;
  const std::optional<Natural> bar =
      detail::letters_before_bar(text, {names.begin(), names.end()}, arguments.limits());
  const Decision<Integer, Cutting> decision = admissible(word);
  const std::optional<Interval> initial = initial_interval(word);
  report.answer("admissible", decision.witness.has_value());
  report.answer("initial", initial.has_value());
  if (initial) add_interval(report, "interval", *initial);
  if (decision.witness && bar) {
    const Word<Cutting> past = word.subword(0, *bar);
    const Matrix tile = matrix(past);
    add_ends_from_bar(report, *decision.witness, {tile.a, tile.b, tile.c, tile.d},
                      foot_interval(reversed(past)),
                      foot_interval(word.subword(*bar, word.length())));
  } else {
    add_decision(report, decision);
  }
  if (decision.witness && arguments.has("--vertical")) {
    const auto [theta, offset] = vertical_occurrence(word);
    report.value("theta", theta);
    report.formula("offset", offset.integer().str());
  }
  output.print(report);
  return Status::answered;
}

Status run_followers(const Arguments& arguments, Output& output) {
  const FollowerWitness witness = follower_witness(*arguments.count("J"), *arguments.count("K"));
  Report report = output.report();
  report.value("future", witness.future);
  Json pasts = Json::array();
  for (std::size_t i = 0; i < 2; ++i) {
    Report one = output.report();
    one.value("past", witness.pasts[i]);
    one.answer("admissible", witness.decisions[i].witness.has_value());
    add_decision(one, witness.decisions[i]);
    pasts.push_back(
        report.nest(std::string("The past for ") + "JK"[i] + ", followed by the future:", one));
  }
  report.key("pasts", std::move(pasts));
  output.print(report);
  return Status::answered;
}

}  // namespace

Command admissible_command() {
  return {
      "admissible",
      "Whether some geodesic spells a word: a witness, or a proof",
      with_limits({{"WORD", "", "A word; with a bar, as in 'R J | L J', both ends are enclosed"},
                   {"--vertical", "", "Add an irrational vertical geodesic that contains the word"},
                   domain_parameter()}),
      {"JLLJLLJ", "'J L^2 J R' --vertical", "'R^1000000000000' --json", "JLJL --domain hecke:4"},
      run_admissible};
}

Command followers_command() {
  return {"followers",
          "Two pasts, and a future that follows only one (Theorem 7.3)",
          {{"J", "", "The first past ends in the terms 3, 2^(4J+2)"},
           {"K", "", "The second in 3, 2^(4K+2)"}},
          {"0 1"},
          run_followers};
}

}  // namespace cutseq::cli
