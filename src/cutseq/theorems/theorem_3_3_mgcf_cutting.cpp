// Theorem 3.3: two-state automata convert between the MGCF and the cutting sequence.
#include "cutseq/automata/machines.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict mgcf_and_cutting_convert(const Surd& theta, Reading reading) {
  Transducer<Mgcf, Cutting> forward = mgcf_to_cutting();
  if (reading == Reading::wrong)
    std::swap(forward.states[0].edges[0]->output, forward.states[1].edges[0]->output);
  const Sequence<Mgcf> mgcf = by_lattice(theta);
  const Sequence<Cutting> cutting = by_geometry(theta);
  CUTSEQ_CLAIM(transduce(forward, mgcf) == cutting, "the MGCF converts to the cutting sequence");
  CUTSEQ_CLAIM(transduce(cutting_to_mgcf(), cutting) == mgcf,
               "the cutting sequence converts to the MGCF");
  CUTSEQ_CLAIM(forward.states.size() == 2 && cutting_to_mgcf().states.size() == 2,
               "each machine has two states");
  const Cutting misfit = matrix(mgcf.word).determinant() < 0 ? Cutting::C2 : Cutting::C1;
  CUTSEQ_CLAIM(rejects_last_letter(cutting_to_mgcf(), cutting.word + Word<Cutting>{misfit}),
               "a corner letter of the wrong parity is rejected");
  return {};
}

Verdict machines_undo_each_other(const Word<Cutting>& word, Reading) {
  Sequence<Mgcf> mgcf;
  if (!is_rejected([&] { mgcf = transduce(cutting_to_mgcf(), Sequence<Cutting>{word}); })) {
    CUTSEQ_CLAIM(transduce(mgcf_to_cutting(), mgcf).word == word,
                 "a word that is accepted is converted back");
  }
  // The same word, read as an MGCF with C for either corner letter.
  mgcf = {renamed(word, [](Cutting x) { return std::min(static_cast<Mgcf>(x), Mgcf::C); })};
  CUTSEQ_CLAIM(transduce(cutting_to_mgcf(), transduce(mgcf_to_cutting(), mgcf)) == mgcf,
               "every word in L, R, J and C is converted and converted back");
  return {};
}

const Module theorem_3_3{
    {"theorem-3.3", "The MGCF and the cutting sequence, by automata",
     "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3; all words of up to 4 letters",
     "the edges for L as Figure 3.1(b) draws them"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas()) sweep.check(mgcf_and_cutting_convert, theta);
      for (std::size_t length = 1; length <= 4; ++length) {
        for (const Word<Side>& word : all_words_over(5, length))
          sweep.check(machines_undo_each_other, recast<Cutting>(word));
      }
    }};

}  // namespace cutseq::detail
