// Theorem 4.3: finite automata take the MGCF, and the cutting sequence, to the ACF.
#include "cutseq/automata/machines.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Verdict automata_give_acf(const Surd& theta, Reading reading) {
  Transducer<Mgcf, Acf> machine = mgcf_to_acf();
  if (reading == Reading::wrong)
    machine.states.back().edges[0]->output = {Acf::R, Acf::F, Acf::R, Acf::F};
  const Sequence<Acf> acf = plain_acf(plain_fraction(theta));
  const Sequence<Mgcf> mgcf = by_lattice(theta);
  const Sequence<Acf> printed = transduce(machine, mgcf);
  CUTSEQ_CLAIM(agree(printed, acf), "the MGCF converts to the ACF");
  CUTSEQ_CLAIM(printed.word.length() + 2 >= mgcf.word.length(),
               "the output is never more than two letters behind");
  CUTSEQ_CLAIM(transduce(cutting_to_acf(), by_geometry(theta)) == printed,
               "the cutting sequence converts to the ACF");
  if (mgcf.truncated) return {};
  CUTSEQ_CLAIM(rejects_last_letter(machine, mgcf.word + Word<Mgcf>{Mgcf::J}),
               "a J with no run before it is no segment");
  const Sequence<Mgcf> ends_in_one{mgcf.word + Word<Mgcf>{Mgcf::R, Mgcf::J}};
  CUTSEQ_CLAIM(is_rejected([&] { transduce(machine, ends_in_one); }), "a last term 1 is rejected");
  return {};
}

const Module theorem_4_3{
    {"theorem-4.3", "From the MGCF or the cutting sequence to the ACF, by automata",
     "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3",
     "the machine prints the R that it holds back before J L"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas()) sweep.check(automata_give_acf, theta);
    }};

}  // namespace cutseq::detail
