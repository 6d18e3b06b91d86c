#include "cutseq/lattice/detail/vectors.hpp"

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {

std::vector<Coefficients> combinations(std::size_t n, int most) {
  // Counting in balanced base 2 most + 1 gives exactly these.
  std::vector<Coefficients> all;
  for (Coefficients x(n);; all.push_back(x)) {
    std::size_t i = 0;
    for (; i < n && x[i] == most; ++i) x[i] = -most;
    if (i == n) return all;
    ++x[i];
  }
}

Approximation combined(const std::vector<Approximation>& basis, const Coefficients& x) {
  Approximation v{0, std::vector<Integer>(basis[0].p.size())};
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (x[j] == 0) continue;
    v.q += x[j] * basis[j].q;
    for (std::size_t i = 0; i < v.p.size(); ++i) v.p[i] += x[j] * basis[j].p[i];
  }
  if (v.q >= 0) return v;
  v.q = -v.q;
  for (Integer& p : v.p) p = -p;
  return v;
}

std::vector<Approximation> unit_basis(std::size_t d) {
  if (d < 1 || d > 3) throw InputError("one, two or three numbers are approximated together");
  std::vector<Approximation> basis(d + 1, {0, std::vector<Integer>(d)});
  for (std::size_t i = 0; i < d; ++i) basis[i].p[i] = 1;
  basis[d].q = 1;
  return basis;
}

SquaredLength SquaredLength::of(const Approximation& v) {
  SquaredLength length{{0}, v.q * v.q};
  for (const Integer& p : v.p) {
    length.form[0] += p * p;
    length.form.push_back(-2 * v.q * p);
  }
  return length;
}

SquaredLength operator-(SquaredLength x, const SquaredLength& y) {
  for (std::size_t i = 0; i < x.form.size(); ++i) x.form[i] -= y.form[i];
  x.weight -= y.weight;
  return x;
}

int compare_zeros(LinearForms& numbers, const SquaredLength& x, const SquaredLength& y) {
  std::vector<Integer> difference(x.form.size());
  for (std::size_t i = 0; i < difference.size(); ++i)
    difference[i] = y.form[i] * x.weight - x.form[i] * y.weight;
  return numbers.sign(difference);
}

void round_to_nearest(LinearForms& numbers, Approximation& v) {
  numbers.approximate(bit_length(v.q) + 1);
  for (std::size_t i = 0; i < v.p.size(); ++i) {
    // This is the floor of q xi or one less, and it goes up while q xi > p + 1/2.
    v.p[i] = (v.q * numbers.scaled()[i]) >> numbers.bits();
    std::vector<Integer> excess(v.p.size() + 1);
    excess[i + 1] = 2 * v.q;
    for (excess[0] = -2 * v.p[i] - 1; numbers.sign(excess) > 0; excess[0] -= 2) ++v.p[i];
  }
}

}  // namespace cutseq::detail
