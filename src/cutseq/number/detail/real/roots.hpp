// Algebraic numbers as roots of integer polynomials, whose coefficients are listed constant first.
#pragma once

#include <vector>

#include "cutseq/number/number_field.hpp"

namespace cutseq::detail {

constexpr std::size_t kMostRootDegree = 128, kMostFieldDegree = 32;

/// The real roots, rising, each as often as its multiplicity. Throws InputError on a constant, and
/// LimitError past kMostRootDegree, or past 4000 bits in a coefficient.
std::vector<Real> real_roots(const std::vector<Integer>& coefficients);

/// The first of the rising roots that is nearest to `near`, and whether a different one is as near.
std::pair<Real, bool> nearest_root(const std::vector<Real>& roots, const Real& near);

/// Empty unless x is known to be algebraic.
std::vector<Integer> minimal_polynomial(const Real& x);

/// A generator of the least field that holds these algebraic numbers; 0 if all are rational. Throws
/// LimitError past kMostFieldDegree.
Real common_generator(const std::vector<Real>& numbers);

/// Exact, whatever the degree. Requires x >= 0.
Real square_root(const FieldElement& x, const FieldElement& generator);

}  // namespace cutseq::detail
