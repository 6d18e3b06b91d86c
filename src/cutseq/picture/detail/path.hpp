// The tiles that a geodesic crosses, from the letters that it spells.
#pragma once

#include "cutseq/domain/trace.hpp"
#include "cutseq/picture/detail/scene.hpp"

namespace cutseq::detail {

using GeodesicEnds = std::array<Endpoint, 2>;

/// Sets the path, and the ends if there are any. Returns false if an end has no bound. Throws
/// LimitError if the coordinates need more than 20,000 bits.
bool lay_path(Scene& scene, const DomainTwoSided& letters, const std::optional<GeodesicEnds>& ends,
              const PictureOptions& options);

/// The finite vertices on a geodesic, from the paths just left and just right of it.
std::vector<Place> vertices_between(const Scene& left, const Scene& right);

}  // namespace cutseq::detail
