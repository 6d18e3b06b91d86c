// Theorem 5.1: the label of a 1 is the order of beta and N(alpha). The labels come from the lattice
// route, which knows nothing of N; alpha and beta are computed exactly from their definitions.
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq::detail {

Verdict label_is_beta_against_n_alpha(const Surd& theta, Reading reading) {
  const std::vector<Label> labels = segments(by_lattice(theta)).encoded.labels;
  Rational alpha = 0;
  Naturals before;
  Surd beta = theta;
  for (const Label label : labels) {
    beta = 1 / (beta - beta.floor());
    const int order = (beta - n_map(alpha)).sign();
    const Label tie = reading == Reading::wrong ? Label::hit : Label::corner;
    const Label rule = order > 0 ? Label::hit : order < 0 ? Label::miss : tie;
    CUTSEQ_CLAIM(label == (beta.floor() == 1 ? rule : Label::none),
                 "the label is 1h, 1c or 1m as beta is above, at or below N(alpha)");
    alpha = 1 / (beta.floor() + alpha);
    if (reading != Reading::second_wrong) continue;
    before = joined({{beta.floor()}, before});
    before.truncate(4);
    alpha = unit_fraction(before);
  }
  for (const Resolver resolver : {Resolver::fast, Resolver::paper}) {
    CUTSEQ_CLAIM(expand(theta, {labels.size(), {}, resolver}).labelled.labels == labels,
                 "both resolvers give these labels");
  }
  return {};
}

const Module theorem_5_1{{"theorem-5.1",
                          "Which of 1h, 1m, 1c a partial quotient 1 is",
                          "p/q with q <= 120; sqrt(d)/c with d <= 30, c <= 3",
                          "a tie is read as 1h",
                          {"alpha is cut short after four terms"}},
                         [](Sweep& sweep) {
                           for (const Surd& theta : small_rationals(120))
                             sweep.check(label_is_beta_against_n_alpha, theta);
                           for (const Surd& theta : small_surds(30))
                             sweep.check(label_is_beta_against_n_alpha, theta);
                         }};

}  // namespace cutseq::detail
