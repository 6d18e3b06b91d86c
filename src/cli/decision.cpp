#include "cli/decision.hpp"

namespace cutseq::cli {
namespace {

// "2A - B + 2C", from coefficients that are already text.
std::string linear_text(const std::array<std::string, 3>& coefficients) {
  std::string text;
  for (std::size_t i = 0; i < 3; ++i) {
    if (coefficients[i] == "0") continue;
    const bool plain = coefficients[i].find_first_not_of("0123456789", 1) == std::string::npos;
    const bool negative = plain && coefficients[i][0] == '-';
    const std::string size =
        plain ? coefficients[i].substr(negative ? 1 : 0) : "(" + coefficients[i] + ")";
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    text += (size == "1" ? "" : size) + "ABC"[i];
  }
  return text;
}

// `spell` prints a word.
template <class Scalar, class Letter, class Spell>
void add_any_decision(Report& report, const Decision<Scalar, Letter>& decision,
                      const Spell& spell) {
  if (const auto& witness = decision.witness)
    return add_witness(report, report.cell(witness->head), report.cell(witness->foot));
  report.key("witness", nullptr);
  report.key("block", nullptr);
  report.key("certificate", nullptr);
  const auto& [block, offset, edge_forbidden, certificate] = *decision.refutation;
  report.formula("block", spell(block));
  report.formula("offset", offset.integer().str());
  report.words("forbidden", edge_forbidden ? "edge" : "whole");

  Report proof(report.notation());
  proof.prose(
      "Let A|z|^2 + B Re z + C be the form of a geodesic that spells the block from the first "
      "tile.",
      "Let $A|z|^2 + B\\,\\mathrm{Re}\\,z + C$ be the form of a geodesic that spells the block "
      "from the first tile.");
  proof.prose(
      "It is positive at the left end of each side crossed, and negative at the right end:");
  proof.row({{"letter"}, {"end"}, {"vertex"}, {"inequality"}, {"weight"}});
  Json entries = Json::array();
  for (const Inequality<Scalar>& inequality : certificate) {
    const auto& [letter, left, vertex, weight] = inequality;
    std::array<std::string, 3> coefficients;
    for (std::size_t i = 0; i < 3; ++i)
      coefficients[i] = report.cell(FieldElement(inequality.coefficients()[i])).text;
    const std::string position = letter.integer().str(), end = left ? "left" : "right",
                      point =
                          report.cell(Point::from_vector({vertex[0], vertex[1], vertex[2]})).text;
    proof.row({{position + ": " + spell(block.subword(letter - 1, 1)), true},
               {end},
               {point, true},
               {linear_text(coefficients) + " > 0", true},
               {report.cell(FieldElement(weight)).text, true}});
    entries.push_back({{"letter", position},
                       {"side", end},
                       {"vertex", point},
                       {"coefficients", coefficients},
                       {"weight", report.cell(FieldElement(weight)).text}});
  }
  proof.prose("Multiply each inequality by its weight and add: 0 > 0.",
              "Multiply each inequality by its weight and add: $0 > 0$.");
  report.key("certificate", std::move(entries));
  report.appendix(proof);
}

}  // namespace

void add_witness(Report& report, const Report::Cell& head, const Report::Cell& foot) {
  report.key("witness", {{"head", head.text}, {"foot", foot.text}});
  report.key("block", nullptr);
  report.key("certificate", nullptr);
  report.row({{"head"}, head});
  report.row({{"foot"}, foot});
}

void add_decision(Report& report, const Decision<Integer, Cutting>& decision) {
  add_any_decision(report, decision,
                   [&](const Word<Cutting>& word) { return report.cell(word).text; });
}

void add_decision(Report& report, const Domain& domain,
                  const Decision<FieldElement, Side>& decision) {
  add_any_decision(report, decision, [&](const Word<Side>& word) {
    return to_string(domain, {word}, report.notation());
  });
}

}  // namespace cutseq::cli
