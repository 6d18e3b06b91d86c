// Theorem 7.3: the pasts that end in 3, 2^(4j+2) all have different follower sets.
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq::detail {

Verdict follower_sets_differ(std::size_t j, std::size_t k, Reading reading) {
  const Naturals twos = repeated_terms({2}, 4 * j + 2), eights = repeated_terms({8, 4}, j);
  CUTSEQ_CLAIM((Window{joined({{3}, twos}), joined({{3}, eights, {10}})}.central()),
               "[3, 2^(4j+2), 1c, 3, (8,4)^j, 10] is central");
  CUTSEQ_CLAIM((Window{joined({{4}, twos}),
                       joined({reading == Reading::wrong ? Naturals() : Naturals{3}, eights, {13}})}
                    .central()),
               "[4, 2^(4j+2), 1c, 3, (8,4)^j, 13] is central");
  const FollowerWitness witness = follower_witness(j, k);
  CUTSEQ_CLAIM(certified_admissible(witness.pasts[0]) && certified_admissible(witness.pasts[1]),
               "both pasts are admissible");
  for (std::size_t i = 0; i < 2; ++i) {
    const bool follows = certified_admissible(witness.pasts[i] + witness.future);
    CUTSEQ_CLAIM(follows == ((i == 0) == (j > k)),
                 "the future follows the longer past and not the shorter");
    CUTSEQ_CLAIM(witness.decisions[i].witness.has_value() == follows, "the decisions say so");
  }
  return {};
}

Verdict label_ignores_the_surroundings(std::size_t j, std::size_t k, const Naturals& before,
                                       const Naturals& after, Reading reading) {
  if (after.empty() && reading != Reading::second_wrong) return {};
  const Naturals past = joined({before, {3}, repeated_terms({2}, 4 * j + 2)});
  const Rational theta =
      unit_fraction(joined({past, {1, 3}, repeated_terms({8, 4}, k), {13}, after}));
  const std::vector<Label> labels =
      segments(by_lattice(theta - (past[0] == 1 ? 1 : 0))).encoded.labels;
  CUTSEQ_CLAIM(labels.at(past.size()) == (j >= k ? Label::hit : Label::miss),
               "the 1 is 1h if j >= k, and 1m if j < k");
  return {};
}

const Module theorem_7_3{
    {"theorem-7.3",
     "The shift is not sofic",
     "all j != k up to 8; all j and k up to 3, with up to two terms up to 3 on each side",
     "[4, 2^(4j+2), 1c, (8,4)^j, 13] is central, as the proof has it",
     {"the label holds even if the expansion stops at the 13, as the proof has it"}},
    [](Sweep& sweep) {
      for (std::size_t j = 0; j <= 8; ++j) {
        for (std::size_t k = 0; k <= 8; ++k) {
          if (j != k) sweep.check(follower_sets_differ, j, k);
        }
      }
      std::vector<Naturals> sides;
      for (const std::size_t length : {0U, 1U, 2U}) {
        for (const Naturals& terms : all_terms(length, 3)) sides.push_back(terms);
      }
      for (const Naturals& pair : all_terms(2, 4)) {
        for (const Naturals& before : sides) {
          for (const Naturals& after : sides) {
            sweep.check(label_ignores_the_surroundings, pair[0].word() - 1, pair[1].word() - 1,
                        before, after);
          }
        }
      }
    }};

}  // namespace cutseq::detail
