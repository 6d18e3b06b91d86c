// The letters ahead of exact forms on any domain.
#pragma once

#include "cutseq/domain/trace.hpp"
#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/plane/detail/method.hpp"

namespace cutseq::detail {

/// What the walkers all spell, or nothing if one runs along an edge. They must all cross the tile,
/// with the same `tie`. Without `symbols`, a word of more than 1000 steps is cut, perhaps to
/// nothing.
std::optional<Sequence<Side>> follow(const Domain& domain,
                                     const std::vector<Walker<FieldElement>>& walkers,
                                     std::optional<std::size_t> symbols, Method method);

/// All that a walker spells on its way to a cusp, or nothing if it runs along an edge. Throws
/// LimitError past 10^6 steps.
std::optional<Sequence<Side>> follow_to_cusp(const Domain& domain,
                                             const Walker<FieldElement>& walker);

/// `trace`, by either method.
DomainTrace trace_by(Method method, const Domain& domain, const Endpoint& head,
                     const Endpoint& foot, const TraceOptions& options);

}  // namespace cutseq::detail
