// Theorem 3.3: two-state automata convert between the MGCF and the cutting sequence.
#include "cutseq/automata/machines.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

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
