// Periodic points of the shift of F, and its zeta function (§9, problem 4).
#pragma once

#include <cstdint>
#include <vector>

#include "cutseq/number/integer.hpp"
#include "cutseq/shift/work.hpp"

namespace cutseq {

/// Entry i is the number of sequences that a shift by i + 1 fixes. R and L for ever count, and so
/// do both sides of a closed geodesic that meets corners. Time grows by a factor 1.6 a letter, from
/// seconds at 30. Throws LimitError at once if a shard would visit more than about 2 * 10^8 words.
std::vector<std::uint64_t> count_periodic_points(std::size_t max_period, const Work& work = {});

/// The coefficients of z, z^2, ... in exp(sum of N_k z^k / k), from N_1, N_2, .... Throws
/// InputError if they are not integers, as they are for any shift.
std::vector<Integer> zeta_coefficients(const std::vector<std::uint64_t>& points);

}  // namespace cutseq
