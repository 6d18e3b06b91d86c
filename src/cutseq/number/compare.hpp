// The order of real numbers, and their nearest doubles.
#pragma once

#include <compare>
#include <optional>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq {

/// Exact, or else `unordered`: if two intervals overlap, or if `limits.precision` does not part two
/// numbers that are not known to be equal. Equality is known of algebraic numbers, of multiples of
/// pi, and of the same operations on equal operands.
std::partial_ordering compare(const Real& x, const Real& y, const Limits& limits = {});

/// The double nearest to x. An interval gives its middle, or its closed end if it has just one, so
/// 3.14159... gives 3.14159. Empty if x has no finite bound.
std::optional<double> to_double(const Real& x, const Limits& limits = {});

}  // namespace cutseq
