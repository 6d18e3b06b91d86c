// Theorem 4.2: the cutting sequence, found by geometry, falls into segments that encode the terms.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Verdict cutting_segments_encode_terms(const Surd& theta, Reading reading) {
  using enum Cutting;
  const Sequence<Cutting> cutting = by_geometry(theta);
  const ContinuedFraction x = plain_fraction(theta);
  const Natural length = cutting.word.length();
  Word<Cutting> read = *x.a0 == 0 ? Word<Cutting>{J} : Word<Cutting>{J, R};
  // terms[i] is a_n with n = i + 1.
  for (std::size_t i = *x.a0 == 0 ? 0 : 1; i < x.terms.size(); ++i) {
    if (cutting.truncated && read.length() + x.terms[i] + 3 > length) break;
    const bool n_even = i % 2 == 1;
    const Cutting run = n_even ? R : L, corner = n_even == (reading == Reading::correct) ? C2 : C1;
    read.append(run, x.terms[i]);
    int fitting = 0;
    Word<Cutting> end;
    for (const Word<Cutting>& candidate : {Word<Cutting>{J}, {run, J, run}, {corner}}) {
      if (!starts_with(cutting.word, read + candidate)) continue;
      ++fitting;
      end = candidate;
    }
    CUTSEQ_CLAIM(fitting == 1, "exactly one segment for this term comes next");
    read = std::move(read) + end;
    if (end == Word<Cutting>{J}) continue;
    ++i;
    CUTSEQ_CLAIM(i < x.terms.size() && x.terms[i] == 1, "a segment of two terms ends in a term 1");
  }
  CUTSEQ_CLAIM(cutting.truncated || read == cutting.word, "the segments are the whole word");
  const Expansion arithmetic =
      expand(theta, {.symbols = cutting.truncated ? std::optional(length.word()) : std::nullopt});
  CUTSEQ_CLAIM(arithmetic.cutting == cutting, "the arithmetic route spells the same word");
  return {};
}

const Module theorem_4_2{{"theorem-4.2", "The segments of the cutting sequence",
                          "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3",
                          "the segments R^k C1 and L^k C2, as printed"},
                         [](Sweep& sweep) {
                           for (const Surd& theta : small_thetas())
                             sweep.check(cutting_segments_encode_terms, theta);
                         }};

}  // namespace cutseq::detail
