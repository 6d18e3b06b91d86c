// Continued fractions a0 + 1/(a1 + 1/(a2 + ...)) whose terms may be negative.
#pragma once

#include <vector>

#include "cutseq/number/real.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// The last convergent, or the limit of the convergents, where x.terms[i] is negated if
/// negative[i]. Requires a0, and no zero term. Throws InputError if x is truncated, if the value is
/// infinite, or if the period is not of a kind that always converges. Quasi-linear.
Real signed_value(const ContinuedFraction& x, const std::vector<bool>& negative);

}  // namespace cutseq::detail
