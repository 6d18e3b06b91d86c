// Any geodesic on F in quasi-linear time, by all three routes together.
#pragma once

#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"

namespace cutseq {

/// What `trace` gives, at about the cost of expanding the two ends. If the ends agree to more than
/// 1000 bits, it may start from another tile. Throws InputError if they are known to coincide, and
/// LimitError past 10^7 letters unless both are rational.
Trace cutting_sequence(const Endpoint& head, const Endpoint& foot,
                       const TraceOptions& options = {});

/// What `minkowski_expansion` gives for the geodesic moved by `path.matrix`, as far as
/// `path.forward` goes, in linear time (Theorem 3.3). Requires that the path is that of these ends.
LatticeExpansion<Mgcf> minkowski_expansion_along(const TwoSided& path, const Endpoint& head,
                                                 const Endpoint& foot, const Limits& limits = {});

/// What `reduction_expansion` gives for a geodesic with this cutting sequence: C1 and C2 change
/// places.
Sequence<Reduction> reduction_of(const Sequence<Cutting>& cutting);

}  // namespace cutseq
