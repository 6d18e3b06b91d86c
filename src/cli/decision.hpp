// Prints a decision on a word so that a reader can check it by hand.
#pragma once

#include "cli/output.hpp"
#include "cutseq/shift/admissible.hpp"

namespace cutseq::cli {

/// The vertex as a point of the plane or of its boundary.
std::string point_text(const std::array<Integer, 3>& vertex, Notation notation);

/// "2A - B + 2C", from coefficients that are already text.
std::string linear_text(const std::array<std::string, 3>& coefficients);

/// The keys witness, block, offset, forbidden and certificate. `spell(x)` prints a scalar or a
/// word.
template <class Scalar, class Letter, class Spell>
void add_decision(Report& report, const Decision<Scalar, Letter>& decision, const Spell& spell) {
  for (const char* key : {"witness", "block", "certificate"}) report.key(key, nullptr);
  if (const auto& witness = decision.witness) {
    const Report::Cell head = report.cell(witness->head), foot = report.cell(witness->foot);
    report.key("witness", {{"head", head.text}, {"foot", foot.text}});
    report.row({{"head"}, head});
    report.row({{"foot"}, foot});
    return;
  }
  const auto& [block, offset, edge_forbidden, certificate] = *decision.refutation;
  report.formula("block", spell(block));
  report.formula("offset", offset.integer().str());
  report.words("forbidden", edge_forbidden ? "edge" : "whole");

  Report proof(report.notation());
  proof.prose(
      "Let A|z|^2 + B Re z + C be the form of a geodesic that spells the block from the first "
      "tile.");
  proof.prose(
      "It is positive at the left end of each side crossed, and negative at the right end:");
  proof.row({{"letter"}, {"end"}, {"vertex"}, {"inequality"}, {"weight"}});
  Json entries = Json::array();
  for (const auto& [letter, left, vertex, weight] : certificate) {
    std::array<std::string, 3> coefficients;
    for (std::size_t i = 0; i < 3; ++i)
      coefficients[i] = spell(left ? vertex[i] : Scalar(-vertex[i]));
    const std::string position = letter.integer().str(), end = left ? "left" : "right",
                      point = point_text(vertex, report.notation());
    proof.row({{position + ": " + spell(block.subword(letter - 1, 1)), true},
               {end},
               {point, true},
               {linear_text(coefficients) + " > 0", true},
               {spell(weight), true}});
    entries.push_back({{"letter", position},
                       {"side", end},
                       {"vertex", point},
                       {"coefficients", coefficients},
                       {"weight", spell(weight)}});
  }
  proof.prose("Multiply each inequality by its weight and add: 0 > 0.");
  report.key("certificate", std::move(entries));
  report.appendix(proof);
}

}  // namespace cutseq::cli
