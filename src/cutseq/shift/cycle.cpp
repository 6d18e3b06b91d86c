#include "cutseq/shift/cycle.hpp"

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/expand.hpp"

namespace cutseq {
namespace {

// The foot of a form is `entry` of the number whose terms are `terms` repeated. There is an even
// number of them, and `entry` has determinant 1.
struct Cycle {
  Matrix entry;
  Naturals terms;
  /// The shortest period is half as long.
  bool odd = false;
  /// The even offset from which the terms are greatest in dictionary order.
  std::size_t start = 0;

  Natural operator[](std::size_t i) const { return terms[(start + i) % terms.size()]; }
  Matrix to_start() const { return entry * detail::continuant(terms, 0, start); }
};

// In linear time: a comparison that ends after k terms rules out k offsets of the loser.
std::size_t greatest_even_rotation(const Naturals& terms) {
  const std::size_t n = terms.size();
  std::size_t i = 0, j = 2;
  for (std::size_t k = 0; i < n && j < n && k < n;) {
    const auto order = terms[(i + k) % n] <=> terms[(j + k) % n];
    if (order == 0) {
      ++k;
      continue;
    }
    std::size_t& loser = order < 0 ? i : j;
    loser += k - k % 2 + 2;
    if (i == j) j += 2;
    k = 0;
  }
  return std::min(i, j);
}

Cycle cycle_of(const Form& form, const Limits& limits) {
  ExpandOptions options{.parts = Parts::none(), .limits = limits};
  options.parts.ocf = true;
  const ContinuedFraction x =
      expand(Surd(-form.b, 1, form.discriminant(), 2 * form.a), options).ocf;
  if (x.period == 0) throw LimitError("the period was not reached (--max-period)");
  const std::size_t before = x.terms.size() - x.period, skipped = 1 - before % 2;
  Cycle cycle{detail::convergents(x, before + skipped), {}, x.period % 2 == 1};
  for (std::size_t i = 0; i < (cycle.odd ? 2 : 1) * x.period; ++i)
    cycle.terms.push_back(x.terms[before + (skipped + i) % x.period]);
  cycle.start = greatest_even_rotation(cycle.terms);
  return cycle;
}

bool same_cycle(const Cycle& x, const Cycle& y) {
  for (std::size_t i = 0; i < x.terms.size(); ++i) {
    if (x[i] != y[i]) return false;
  }
  return x.terms.size() == y.terms.size();
}

Form composed(const Form& f, const Matrix& m) {
  const auto at = [&f](const Integer& x, const Integer& y) {
    return Integer((f.a * x + f.b * y) * x + f.c * y * y);
  };
  const Integer a = at(m.a, m.c), c = at(m.b, m.d);
  return {a, at(m.a + m.b, m.c + m.d) - a - c, c};
}

// The least value is the first coefficient of a form of the cycle.
Integer least_value(const Form& form, const Cycle& cycle) {
  auto [a, b, c] = composed(form, cycle.entry);
  Integer least = abs(a);
  for (std::size_t i = 0; i < cycle.terms.size() && least > 1; ++i) {
    const Integer term = cycle.terms[i].integer(), shift = a * term;
    c = std::exchange(a, c + (shift + b) * term);
    b += 2 * shift;
    least = std::min<Integer>(least, abs(a));
  }
  return least;
}

// An automorph is ((t - bu)/2, -cu; au, (t + bu)/2) for a primitive form.
PellSolution pell_of(const Matrix& m, const Integer& a) { return {m.trace(), m.c / abs(a)}; }

}  // namespace

CycleInvariants invariants(const ClosedGeodesic& geodesic, const Limits& limits) {
  const Form& form = geodesic.form;
  const Cycle cycle = cycle_of(form, limits);
  CycleInvariants result;
  for (std::size_t i = 0; i < cycle.terms.size(); i += 2) {
    result.lorenz.append(Lorenz::R, cycle[i]);
    result.lorenz.append(Lorenz::L, cycle[i + 1]);
    result.rademacher += cycle[i].integer() - cycle[i + 1].integer();
    result.minus.push_back({cycle[i].integer() + 2});
    if (cycle[i + 1] > 1) result.minus.push_back({2, cycle[i + 1] - 1});
  }
  result.reciprocal = same_cycle(cycle, cycle_of({-form.a, -form.b, -form.c}, limits));
  result.markov = Surd(0, 1, form.discriminant(), least_value(form, cycle));
  const Matrix shortest =
      detail::continuant(cycle.terms, 0, cycle.terms.size() / (cycle.odd ? 2 : 1));
  const Integer a = composed(form, cycle.entry).a;
  if (cycle.odd) result.negative_pell = pell_of(shortest, a);
  result.pell = pell_of(cycle.odd ? shortest * shortest : shortest, a);
  return result;
}

std::optional<Matrix> equivalence(const Form& f, const Form& g, const Limits& limits) {
  const Form primitive = closed_geodesic(f, limits).form;
  const auto content = [](const Form& x) { return Integer(gcd(gcd(x.a, x.b), x.c)); };
  if (f.discriminant() != g.discriminant() || content(f) != content(g)) return std::nullopt;
  const Cycle ours = cycle_of(primitive, limits), theirs = cycle_of(g, limits);
  if (!same_cycle(ours, theirs)) return std::nullopt;
  const Matrix m = ours.to_start() * theirs.to_start().adjugate();
  return m.trace() < 0 ? -m : m;
}

}  // namespace cutseq
