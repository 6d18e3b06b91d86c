// One period of a closed geodesic on any domain.
#pragma once

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/geometry/detail/walker.hpp"

namespace cutseq::detail {

/// The period from the walker's tile on, or nothing if the geodesic runs along an edge. Each step
/// takes a pass over the form, which suits a short one.
std::optional<Word<Side>> period_by_steps(const Domain& domain, const Walker<FieldElement>& walker);

/// The same, for a form that is about as long as the matrix of its period.
std::optional<Word<Side>> period_by_leaps(const Domain& domain, const Walker<FieldElement>& start);

}  // namespace cutseq::detail
