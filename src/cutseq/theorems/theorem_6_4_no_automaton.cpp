// Theorem 6.4: no finite transducer takes the ACF to the MGCF. Labels and the true MGCF are taken
// from the lattice route.
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/detail/convergents.hpp"

namespace cutseq::detail {

namespace {

// The label of the 1 in [0; 2^twos, 1, after..., 2, 2, 2, ...].
Label label_after_twos(std::size_t twos, const Naturals& after) {
  const Surd theta = periodic_value({0, joined({repeated_terms({2}, twos), {1}, after, {2}}), 1});
  return segments(minkowski_expansion(Endpoint::infinity(), theta, 3 * twos + 12).sequence)
      .encoded.labels.at(twos);
}

// Right for as long as it takes every 1 for a 1h.
Transducer<Acf, Mgcf> hit_machine(std::size_t counter) {
  Transducer<Acf, Mgcf> machine;
  for (std::size_t i = 0; i < counter; ++i) {
    machine.states.push_back({std::to_string(i)});
    machine.states[i].edges[0] = {i, {Mgcf::R}};
    machine.states[i].edges[1] = {(i + 1) % counter, {Mgcf::J}};
  }
  return machine;
}

}  // namespace

Verdict label_needs_unbounded_context(std::size_t j, Reading reading) {
  const Naturals shared = joined({{3}, repeated_terms({8, 4}, j - 1), {8}});
  CUTSEQ_CLAIM((Window{repeated_terms({2}, 4 * j + 2), joined({shared, {4}})}.central()),
               "[2^(4j+2), 1c, 3, (8,4)^j] is central");
  CUTSEQ_CLAIM(label_after_twos(4 * j + 2, joined({shared, {4}})) == Label::miss &&
                   label_after_twos(4 * j + 2, joined({shared, {3}})) == Label::hit,
               "two inputs that agree for 2j terms past the 1 label it differently");
  const Naturals future = joined({shared, {4, 8, 3}});
  CUTSEQ_CLAIM(
      label_after_twos(4 * j, future) == Label::miss &&
          label_after_twos(4 * j + (reading == Reading::correct ? 6 : 2), future) == Label::hit,
      "two inputs that agree for 4j terms before the 1 label it differently");
  return {};
}

Verdict transducer_is_defeated(const Transducer<Acf, Mgcf>& machine, Reading) {
  const Surd theta = defeating_input(machine);
  CUTSEQ_CLAIM(!theta.is_rational() && 0 < theta && theta < Rational(1, 2),
               "the input is an irrational in (0, 1/2)");
  const Sequence<Acf> acf = expand(theta).acf;
  Sequence<Mgcf> printed;
  try {
    printed = transduce(machine, acf);
  } catch (const InputError&) {
    return {};
  }
  // Past both preperiods and both periods, a difference must have shown.
  const std::size_t letters =
      (acf.word.length() + printed.word.length() + printed.period.length() + 12).word();
  CUTSEQ_CLAIM((printed.word + repeated(printed.period, letters)).subword(0, letters) !=
                   minkowski_expansion(Endpoint::infinity(), theta, letters).sequence.word,
               "the machine does not print the MGCF");
  return {};
}

const Module theorem_6_4{
    {"theorem-6.4", "No finite automaton takes the ACF to the MGCF",
     "j = 1 to 12; the machines that take every 1 for a 1h, with 1 to 12 states",
     "the prefix 2^(4j+2) gives 1h before 1, 3, (8,4)^j, 8, 3, as the proof has it"},
    [](Sweep& sweep) {
      for (std::size_t j = 1; j <= 12; ++j) {
        sweep.check(label_needs_unbounded_context, j);
        sweep.check(transducer_is_defeated, hit_machine(j));
      }
    }};

}  // namespace cutseq::detail
