// Values of continued fractions.
#pragma once

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// The product of the matrices (a, 1; 1, 0) over terms[first], ..., terms[last - 1].
Matrix continuant(const Naturals& terms, std::size_t first, std::size_t last);

/// (p_n, p_(n-1); q_n, q_(n-1)). It maps the complete quotient [a_(n+1); ...] to theta.
Matrix convergents(const ContinuedFraction& x, std::size_t n);

/// The value of the terms shown.
Ratio finite_value(const ContinuedFraction& x);

/// The number or the interval, which keeps the terms. Requires a0, positive terms and no period.
Real from_terms(ContinuedFraction x, bool spelt = false);

/// The fixed point that attracts, which is the positive one if no entry is negative. Requires c !=
/// 0, real fixed points, and a positive trace.
Surd positive_fixed_point(const Matrix& m);

/// Requires a period.
Surd periodic_value(const ContinuedFraction& x);

/// The numbers m(x) with lower < x < upper, or lower <= x. Requires that m has no pole there.
Enclosure image(const Matrix& m, const Ratio& lower, const Ratio& upper, bool with_lower = false);

}  // namespace cutseq::detail
