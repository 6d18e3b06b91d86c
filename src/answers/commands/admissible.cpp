// Whether some geodesic spells a word.
#include "answers/commands/commands.hpp"
#include "cutseq/domain/bar.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/shift/constructions.hpp"

namespace cutseq::answers {
namespace {

template <class Letter>
Word<Letter> without_period(Sequence<Letter> read) {
  if (!read.period.empty())
    throw InputError(
        "this needs a finite word; write a repeated group with a count, as in (L J R J)^10");
  return std::move(read.word);
}

Value witness_record(const Value& head, const Value& foot) {
  return Record{"Witness", {{"head", head}, {"foot", foot}}};
}

// `spell` makes a value of a word. A row of the certificate shows the letter beside its place.
template <class Scalar, class Letter, class Spell>
Record record_of(const Decision<Scalar, Letter>& decision, const Spell& spell) {
  if (const auto& yes = decision.witness)
    return {"Decision",
            {{"admissible", true},
             {"witness", witness_record(yes->head, yes->foot)},
             {"block", nullptr},
             {"certificate", nullptr}}};
  const Refutation<Scalar, Letter>& no = *decision.refutation;
  const auto entry = [&](const Inequality<Scalar>& one) {
    const auto& z = one.vertex;
    const Integer place = one.letter.integer();
    return Record{
        "Inequality",
        {{"letter",
          shown_as(joined({place, ": ", spell(no.block.subword(one.letter - 1, 1))}), place)},
         {"side", one.left ? "left" : "right"},
         {"vertex", Point::from_vector({z[0], z[1], z[2]})},
         {"coefficients", each(one.coefficients(), std::identity())},
         {"weight", one.weight}}};
  };
  return {"Decision",
          {{"admissible", false},
           {"witness", nullptr},
           {"block", spell(no.block)},
           {"certificate", quiet_if(true, each(no.certificate, entry))},
           {"offset", no.offset.integer()},
           {"forbidden", no.edge_forbidden ? "edge" : "whole"}}};
}

struct Decided : Answer {
  std::optional<Domain> domain = domain_unless({"--vertical"});
  Word<Cutting> word{};
  Value decision{};
  bool has_bar = false;
  std::optional<EndsAtBar> at_bar{};
  Lazy<std::optional<Interval>> initial{
      [this] { return domain ? std::nullopt : initial_interval(word); }};
  std::optional<VerticalOccurrence> vertical{};

  template <class Letter, class... OnDomain>
  void decide(const Word<Letter>& w, const OnDomain&... on) {
    const std::optional<Natural> bar = parse_bar(on..., request.text("WORD"), limits);
    const auto found = admissible(on..., w);
    decision = decision_record(found, on...);
    has_bar = bar.has_value();
    if (bar && found.witness) at_bar = ends_at_bar(on..., w, *bar, *found.witness);
  }

  bool holds() const { return *decision["admissible"].as<bool>(); }

  void start() {
    if (domain) return decide(finite_word(*this, "WORD", *domain), *domain);
    word = finite_word(*this, "WORD");
    decide(word);
    if (holds() && (wants("theta") || (request.has("--vertical") && wants("offset"))))
      vertical = vertical_occurrence(word);
  }
};

}  // namespace

Word<Cutting> finite_word(const Answer& x, std::string_view name) {
  return without_period(parse_word<Cutting>(x.request.text(name), x.limits));
}

Word<Side> finite_word(const Answer& x, std::string_view name, const Domain& domain) {
  return without_period(parse_word(domain, x.request.text(name), x.limits));
}

Record decision_record(const Decision<Integer, Cutting>& decision) {
  return record_of(decision, [](const Word<Cutting>& word) { return Value(word); });
}

Record decision_record(const Decision<FieldElement, Side>& decision, const Domain& domain) {
  return record_of(decision, [&](const Word<Side>& word) {
    return Value(DomainWord{domain, {word}});
  });
}

Command admissible_command() {
  return {
      "admissible",
      "Whether some geodesic spells a word: a witness, or a proof",
      with_limits({{"WORD", Kind::word, "",
                    "A word; with a bar, as in 'R J | L J', both ends are enclosed"},
                   {"--vertical", Kind::flag, "",
                    "Add an irrational vertical geodesic that contains the word"},
                   domain_parameter()}),
      {"JLLJLLJ", "'J L^2 J R' --vertical", "'R^1000000000000' --json", "JLJL --domain hecke:4"},
      keys_of<Decided>({
          {"admissible",
           "Whether some geodesic spells it",
           [](auto& x) { return x.holds(); },
           {.incidental = true}},
          {"initial", "Whether a vertical one begins with it",
           [](auto& x) { return x.domain ? Value(nullptr) : x.initial().has_value(); }},
          {"interval", "The feet of those",
           [](auto& x) { return x.initial() ? *x.initial() : Value(); }},
          {"witness", "A geodesic that spells it",
           [](auto& x) {
             return x.at_bar ? witness_record(x.at_bar->head, x.at_bar->foot)
                             : x.decision["witness"];
           }},
          {"block", "Its first minimal forbidden block",
           [](auto& x) { return x.decision["block"]; }},
          {"certificate", "Inequalities that forbid the block",
           [](auto& x) { return x.decision["certificate"]; }},
          {"head_range", "Where the past before a bar puts the head",
           [](auto& x) { return x.at_bar ? x.at_bar->head_range : Value(); }},
          {"foot_range", "Where the future puts the foot",
           [](auto& x) { return x.at_bar ? x.at_bar->foot_range : Value(); }},
          {"theta",
           "An irrational whose cutting sequence has the word",
           [](auto& x) { return x.vertical ? Real(x.vertical->theta) : Value(); },
           {"--vertical"}},
          {"offset", "The letters before the block, or before the word in that",
           [](auto& x) {
             return x.vertical ? x.vertical->offset.integer() : x.decision["offset"];
           }},
          {"forbidden", "Whether the block is edge- or whole-forbidden",
           [](auto& x) { return x.decision["forbidden"]; }},
          {"field", "The generator in the coordinates",
           [](auto& x) { return x.has_bar || !x.holds() ? field_of(x.domain) : Value(); }},
      }),
      start<Decided>};
}

}  // namespace cutseq::answers
