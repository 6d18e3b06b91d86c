// Theorem 6.4: no finite transducer takes the ACF to the MGCF, or to the cutting sequence. The true
// words come from the lattice and from geometry.
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/shift/detail/proof_steps.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/theorems/detail/window_machine.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

namespace {

// The label of the 1 in [0; 2^twos, 1, after..., 2, 2, 2, ...].
Label label_after_twos(std::size_t twos, const Naturals& after) {
  const Surd theta = periodic_value({0, joined({repeated_terms({2}, twos), {1}, after, {2}}), 1});
  return segments(minkowski_expansion(Endpoint::infinity(), theta, 3 * twos + 12).sequence)
      .encoded.labels.at(twos);
}

Word<Mgcf> true_letters(const Surd& theta, std::size_t letters, Mgcf) {
  return minkowski_expansion(Endpoint::infinity(), theta, letters).sequence.word;
}

Word<Cutting> true_letters(const Surd& theta, std::size_t letters, Cutting) {
  return trace(Endpoint::infinity(), theta, {letters}).forward.word;
}

template <class Out>
bool prints_true_letters(const Transducer<Acf, Out>& machine, const Surd& theta) {
  const Sequence<Acf> acf = expand(theta).acf;
  Sequence<Out> printed;
  try {
    printed = transduce(machine, acf);
  } catch (const InputError&) {
    return false;
  }
  // Past both preperiods and both periods, a difference must have shown.
  const std::size_t letters =
      (acf.word.length() + printed.word.length() + printed.period.length() + 12).word();
  return (printed.word + repeated(printed.period, letters)).subword(0, letters) ==
         true_letters(theta, letters, Out{});
}

template <class Out>
Verdict fails_on_its_input(const Transducer<Acf, Out>& machine) {
  const Surd theta = defeating_input(machine);
  CUTSEQ_CLAIM(!theta.is_rational() && 0 < theta && theta < Rational(1, 2),
               "the input is an irrational in (0, 1/2)");
  CUTSEQ_CLAIM(!prints_true_letters(machine, theta), "the machine does not print the true word");
  return {};
}

// Whether `depth` terms on each side settle every label that theta has before its period of 2s.
bool windows_suffice(const Naturals& terms, std::size_t depth) {
  for (std::size_t i = 0; i + depth < terms.size(); ++i) {
    Window window;
    for (std::size_t k = i - std::min(i, depth); k < i; ++k) window.before.push_back(terms[k]);
    for (std::size_t k = 1; k <= depth; ++k) window.after.push_back(terms[i + k]);
    if (terms[i] == 1 && window.forced_label() == Label::none) return false;
  }
  return true;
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
          label_after_twos(4 * j + (reading == Reading::wrong ? 2 : 6), future) == Label::hit,
      "two inputs that agree for 4j terms before the 1 label it differently");
  return {};
}

Verdict transducer_is_defeated(const Transducer<Acf, Mgcf>& machine, Reading) {
  const Verdict verdict = fails_on_its_input(machine);
  return verdict ? fails_on_its_input(to_cutting_machine(machine)) : verdict;
}

Verdict window_machine_is_right(const Transducer<Acf, Mgcf>& machine, std::size_t depth,
                                const Naturals& opening, Reading reading) {
  const Naturals terms = joined({opening, repeated_terms({2}, depth)});
  if (reading != Reading::second_wrong && !windows_suffice(terms, depth)) return {};
  CUTSEQ_CLAIM(prints_true_letters(machine, periodic_value({0, terms, 1})),
               "the machine is right wherever its windows settle the labels");
  return {};
}

const Module theorem_6_4{
    {"theorem-6.4",
     "No finite automaton takes the ACF to the MGCF",
     "j = 1 to 12; the machines with 0 to 3 terms of memory and look-ahead that guess 1h or 1m, "
     "and "
     "one that rejects, each for both words",
     "the prefix 2^(4j+2) gives 1h before 1, 3, (8,4)^j, 8, 3, as the proof has it",
     {"a machine with three terms of memory and look-ahead is always right"}},
    [](Sweep& sweep) {
      for (std::size_t j = 1; j <= 12; ++j) sweep.check(label_needs_unbounded_context, j);
      std::array<bool, Defeat::kCases> for_mgcf{}, for_cutting{};
      const auto attack = [&](const Transducer<Acf, Mgcf>& machine) {
        sweep.check(transducer_is_defeated, machine);
        for_mgcf[defeat(machine).how] = true;
        for_cutting[defeat(to_cutting_machine(machine)).how] = true;
      };
      attack({{{}}});
      for (const std::size_t depth : {3U, 2U, 1U, 0U}) {
        for (const Label guess : {Label::hit, Label::miss}) {
          if (!sweep.counterexample.empty()) return;
          const Transducer<Acf, Mgcf> machine = window_machine(depth, guess);
          attack(machine);
          for (const Naturals& terms : all_terms(depth == 0 ? 0 : 3, 4)) {
            sweep.check(window_machine_is_right, machine, depth,
                        joined({{3, 2, 2, 2}, terms, {8, 2}}));
          }
        }
      }
      const std::array<bool, Defeat::kCases> all{true, true, true, true, true};
      sweep.require(for_mgcf == all && for_cutting == all, "each case of the proof is reached");
    }};

}  // namespace cutseq::detail
