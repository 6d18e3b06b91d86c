// Vectors (p1, ..., pd, q) of the lattice of simultaneous approximation.
#pragma once

#include "cutseq/lattice/simultaneous.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq::detail {

using Coefficients = std::vector<int>;

/// Those of n entries from -most to most whose last nonzero entry is positive.
std::vector<Coefficients> combinations(std::size_t n, int most);

/// The combination of the first vectors of the basis, with q >= 0.
Approximation combined(const std::vector<Approximation>& basis, const Coefficients& x);

/// The unit vectors, with q = 1 last. Throws InputError unless d is 1, 2 or 3.
std::vector<Approximation> unit_basis(std::size_t d);

/// A squared length, or a difference of two: a linear form in the numbers, plus weight times
/// s = t^2 + sum xi^2. So every comparison is the sign of a linear form.
struct SquaredLength {
  std::vector<Integer> form;
  Integer weight;

  static SquaredLength of(const Approximation& v);
  friend SquaredLength operator-(SquaredLength x, const SquaredLength& y);
};

/// The sign of the s at which x vanishes, less that at which y does. Requires positive weights.
int compare_zeros(LinearForms& numbers, const SquaredLength& x, const SquaredLength& y);

/// Makes each p[i] the integer nearest to q xi, or the lower of two.
void round_to_nearest(LinearForms& numbers, Approximation& v);

}  // namespace cutseq::detail
