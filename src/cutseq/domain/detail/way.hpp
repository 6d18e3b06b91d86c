// The way from the polygon to a far geodesic or point, in quasi-linear time.
#pragma once

#include "cutseq/geometry/detail/walker.hpp"

namespace cutseq::detail {

/// As `Walker::move_to_tile`.
Word<Side> leap_to_tile(Walker<FieldElement>& walker);

/// As `way_to`.
Word<Side> leap_to_point(const Polygon<FieldElement>& polygon, const Triple<FieldElement>& z);

}  // namespace cutseq::detail
