// Theorem 4.1: the MGCF, found by lattice reduction, falls into segments that encode the terms.
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict mgcf_segments_encode_terms(const Surd& theta, Reading reading) {
  const Sequence<Mgcf> mgcf = by_lattice(theta);
  const ContinuedFraction x = plain_fraction(theta);
  LabelledFraction encoded = segments(mgcf).encoded;
  const std::size_t n = encoded.labels.size();
  CUTSEQ_CLAIM(encoded.fraction.a0 == x.a0, "the first segment encodes a0");
  CUTSEQ_CLAIM(mgcf.truncated ? n <= x.terms.size() : n == x.terms.size(),
               "the segments encode every term");
  for (std::size_t i = 0; i < n; ++i) {
    const bool spare =
        reading == Reading::wrong && i + 1 < n && encoded.labels[i + 1] == Label::miss;
    CUTSEQ_CLAIM(encoded.fraction.terms[i] + (spare ? 1 : 0) == x.terms[i],
                 "the segments encode the terms");
    CUTSEQ_CLAIM(encoded.labels[i] != Label::corner || theta.is_rational(),
                 "only a rational has a segment R^k C");
  }
  encoded.fraction.truncated = false;
  const Word<Mgcf> whole = spell<Mgcf>(encoded).word;
  CUTSEQ_CLAIM(mgcf.truncated ? starts_with(mgcf.word, whole) : mgcf.word == whole,
               "the word is the concatenation of its segments");
  CUTSEQ_CLAIM(matrix(whole) == convergents(x, n).transpose(),
               "after a segment the rows of P are consecutive convergents");
  const auto symbols = mgcf.truncated ? std::optional(mgcf.word.length().word()) : std::nullopt;
  CUTSEQ_CLAIM(expand(theta, {.symbols = symbols}).mgcf == mgcf,
               "the arithmetic route spells the same word");
  if (mgcf.truncated) return {};
  CUTSEQ_CLAIM(value(mgcf).exact() == theta, "the word is read back as theta");
  const Sequence<Mgcf> ends_in_one{mgcf.word + Word<Mgcf>{Mgcf::R, Mgcf::J}};
  CUTSEQ_CLAIM(is_rejected([&] { value(ends_in_one); }), "a last term 1 is that of no number");
  return {};
}

const Module theorem_4_1{
    {"theorem-4.1", "The segments of the MGCF", "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3",
     "R^k J L encodes the terms k, 1"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas()) sweep.check(mgcf_segments_encode_terms, theta);
    }};

}  // namespace cutseq::detail
