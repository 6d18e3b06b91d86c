// The partial quotients of a pair of n limbs in O(M(n) log n), by Schönhage's half-gcd in the form
// of Möller, "On Schönhage's algorithm and subquadratic integer gcd computation".
#pragma once

#include <array>

#include "cutseq/number/natural.hpp"

namespace cutseq::detail {

/// Takes steps (see lehmer.hpp) on the positive pair x and records them, until `terms` has more
/// than `limit` of them, or x fits in two limbs, or one divides the other. In the first case x is
/// left without meaning, and in the last the dividend is left 0.
void reduce_by_halves(std::array<Integer, 2>& x, Naturals& terms, std::size_t limit,
                      std::size_t threads);

}  // namespace cutseq::detail
