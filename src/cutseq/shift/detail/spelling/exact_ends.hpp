// A geodesic with a quadratic end, in linear time: its terms come from a recurrence, not from
// digits.
#pragma once

#include "cutseq/geometry/trace.hpp"

namespace cutseq::detail {

/// Infinity, a rational, or a quadratic irrational of modest size.
bool has_exact_terms(const Endpoint& x);

/// So many letters backward and forward. Requires such ends, one of them irrational, of a geodesic
/// that crosses F.
std::pair<Sequence<Cutting>, Sequence<Cutting>> follow_exact_ends(const Endpoint& head,
                                                                  const Endpoint& foot,
                                                                  std::size_t symbols,
                                                                  const Limits& limits);

}  // namespace cutseq::detail
