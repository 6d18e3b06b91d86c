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

const Module theorem_3_3{{"theorem-3.3", "The MGCF and the cutting sequence, by automata",
                          "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3",
                          "the edges for L as Figure 3.1(b) draws them"},
                         [](Sweep& sweep) {
                           for (const Surd& theta : small_thetas())
                             sweep.check(mgcf_and_cutting_convert, theta);
                         }};

}  // namespace cutseq::detail
