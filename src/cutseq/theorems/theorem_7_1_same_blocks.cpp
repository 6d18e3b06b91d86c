// Theorem 7.1: a block that any geodesic spells also occurs in an irrational vertical one. The
// occurrence is confirmed by the arithmetic route, which shares nothing with the cone.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Verdict block_occurs_vertically(const Word<Cutting>& word, Reading reading) {
  if (!certified_admissible(word)) return {};
  const auto [theta, offset] = vertical_occurrence(word);
  CUTSEQ_CLAIM(!theta.is_rational() && (theta + Rational(1, 2)).floor() == 0,
               "theta is an irrational in (-1/2, 1/2)");
  const Word<Cutting> vertical =
      expand(theta, {.terms = 0, .symbols = (offset + word.length()).word() + 8}).cutting.word;
  CUTSEQ_CLAIM(vertical.subword(reading == Reading::correct ? offset : 0, word.length()) == word,
               "the vertical geodesic contains the block");
  CUTSEQ_CLAIM(certified_admissible(vertical), "a block of a vertical geodesic is admissible");
  return {};
}

const Module theorem_7_1{{"theorem-7.1", "The two-sided shift has the same forbidden blocks",
                          "all admissible words of up to 10 letters",
                          "every admissible block begins a vertical geodesic"},
                         [](Sweep& sweep) {
                           for (std::size_t length = 1; length <= 10; ++length) {
                             for (const Word<Cutting>& word : admissible_words(length))
                               sweep.check(block_occurs_vertically, word);
                           }
                         }};

}  // namespace cutseq::detail
