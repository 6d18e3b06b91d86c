// Theorem 3.2: finite automata convert between the ACF and the Farey tree expansion.
#include "cutseq/automata/machines.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict acf_and_farey_convert(const Surd& theta, Reading reading) {
  const ContinuedFraction x = plain_fraction(theta);
  Sequence<Acf> acf = plain_acf(x);
  if (reading == Reading::wrong && *x.a0 != 0) acf.word = runs_of(acf.word, 1, acf.word.runs());
  const Sequence<Farey> farey = plain_farey(x);
  CUTSEQ_CLAIM(agree(transduce(acf_to_farey(), acf), farey),
               "the ACF converts to the Farey tree expansion");
  CUTSEQ_CLAIM(agree(transduce(farey_to_acf(), farey), acf),
               "the Farey tree expansion converts to the ACF");
  const Matrix m = matrix(farey.word);
  CUTSEQ_CLAIM(m.a >= m.c * theta && m.b <= m.d * theta,
               "theta lies in the Farey interval of its word");
  CUTSEQ_CLAIM(
      rejects_last_letter(acf_to_farey(), acf.word + Word<Acf>{Acf::F}) &&
          rejects_last_letter(farey_to_acf(), farey.word + Word<Farey>{Farey::D, Farey::RInverse}),
      "a term 0, and R^-1 after the start, are rejected where they stand");
  return {};
}

const Module theorem_3_2{
    {"theorem-3.2", "The ACF and the Farey tree expansion, by automata",
     "p/q with q <= 60 and sqrt(d)/c with d <= 20, c <= 3, each shifted by -2, 0 and 3",
     "the ACF starts at F whatever a0 is, as the display in section 3.1 has it"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas()) {
        for (const int shift : {-2, 0, 3}) sweep.check(acf_and_farey_convert, theta + shift);
      }
    }};

}  // namespace cutseq::detail
