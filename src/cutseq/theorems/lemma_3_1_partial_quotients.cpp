// Lemma 3.1: four matrices suffice to keep the basis reduced. Reduction is checked from its
// definition, at and between the critical values.
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

// The least slack in the three inequalities of Minkowski reduction for P B_t(theta).
Surd reduction_slack(const Matrix& p, const Surd& theta, const Surd& t_squared) {
  const auto norm = [&](const Integer& x, const Integer& y) {
    return (x - y * theta) * (x - y * theta) + t_squared * (y * y);
  };
  const Surd second = norm(p.c, p.d);
  return std::min({second - norm(p.a, p.b), norm(p.c + p.a, p.d + p.b) - second,
                   norm(p.c - p.a, p.d - p.b) - second});
}

bool equal_up_to_row_signs(const Matrix& x, const Matrix& y) {
  const Matrix signs = x * y.adjugate();
  return signs.b == 0 && signs.c == 0;
}

}  // namespace

Verdict four_partial_quotients(const Surd& theta, Reading reading) {
  std::vector<Matrix> allowed{{0, 1, 1, 0}, {1, 0, 1, 1}};
  allowed.push_back(reading == Reading::wrong ? Matrix{1, 0, -1, 1} : Matrix{1, 0, 1, -1});
  if (reading != Reading::second_wrong) allowed.push_back({1, 1, 0, 1});
  const Sequence<Mgcf> mgcf = first_letters(by_lattice(theta), theta.is_rational() ? 20'000 : 40);
  const Word<Reduction> unimodular =
      reduction_expansion(Endpoint::infinity(), theta, mgcf.word.length().word()).sequence.word;
  Matrix p;
  Surd previous = 2;
  std::size_t n = 0;
  for (const CriticalValue& step : critical_values(theta, mgcf.word)) {
    const Surd t_squared = *step.t_squared.exact();
    CUTSEQ_CLAIM(0 < t_squared && t_squared < previous, "the critical values fall");
    CUTSEQ_CLAIM(reduction_slack(p, theta, (previous + t_squared) / 2) > 0,
                 "the basis is reduced between critical values");
    CUTSEQ_CLAIM(reduction_slack(p, theta, t_squared) == 0,
                 "an inequality is tight at a critical value");
    CUTSEQ_CLAIM(std::any_of(allowed.begin(), allowed.end(),
                             [&](const Matrix& a) { return a * p == step.convergent; }),
                 "the partial quotient is one of the four");
    p = step.convergent;
    previous = t_squared;
    CUTSEQ_CLAIM(p.b >= 0 && p.d >= 0, "the denominators are not negative");
    const Matrix other = matrix(unimodular.subword(0, ++n));
    CUTSEQ_CLAIM(other.determinant() == 1 && equal_up_to_row_signs(other, p),
                 "the determinant-1 variant has the same basis up to signs");
  }
  CUTSEQ_CLAIM(mgcf.truncated || reduction_slack(p, theta, 0) >= 0, "the last basis stays reduced");
  return {};
}

const Module lemma_3_1{{"lemma-3.1",
                        "The four partial quotients of the MGCF",
                        "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3",
                        "L is the matrix (1, 0; -1, 1) of the determinant-1 variant",
                        {"two inequalities never fail at once, so L, R and J suffice"}},
                       [](Sweep& sweep) {
                         for (const Surd& theta : small_thetas())
                           sweep.check(four_partial_quotients, theta);
                       }};

}  // namespace cutseq::detail
