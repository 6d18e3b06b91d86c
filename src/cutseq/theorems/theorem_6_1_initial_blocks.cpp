// Theorem 6.1: a word is an initial block exactly when both L and R can precede it. One side is
// decided on theta alone, the other by the cone.
#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Verdict initial_iff_both_extensions(const Word<Cutting>& word, Reading reading) {
  const bool after_l = certified_admissible(Word<Cutting>{Cutting::L} + word);
  const bool after_r = certified_admissible(Word<Cutting>{Cutting::R} + word);
  const std::optional<Interval> range = initial_interval(word);
  CUTSEQ_CLAIM(
      range.has_value() == (reading == Reading::correct ? after_l && after_r : after_l || after_r),
      "W is initial exactly when LW and RW are admissible");
  if (!range) return {};
  const auto begins = [&word](const Rational& theta) {
    const auto tracer = Tracer<Integer>::between({1, 0, theta.numerator(), theta.denominator()});
    return tracer.crosses() && tracer.follow(word.length()).word == word;
  };
  const Rational step = (*range->upper - *range->lower) / 1000;
  CUTSEQ_CLAIM(begins(*range->lower + step) && begins(*range->upper - step),
               "geodesics inside the interval begin with W");
  CUTSEQ_CLAIM(!begins(*range->lower) && !begins(*range->upper), "those at its ends do not");
  return {};
}

const Module theorem_6_1{
    {"theorem-6.1", "Initial blocks from forbidden blocks",
     "all words of up to 5 letters; all admissible words of up to 11",
     "one of LW and RW is enough"},
    [](Sweep& sweep) {
      for (std::size_t length = 1; length <= 11; ++length) {
        for (const Word<Cutting>& word : length <= 5 ? all_words(length) : admissible_words(length))
          sweep.check(initial_iff_both_extensions, word);
      }
    }};

}  // namespace cutseq::detail
