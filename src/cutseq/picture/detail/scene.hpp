// What is to be drawn, in exact coordinates.
#pragma once

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/picture/detail/canvas.hpp"
#include "cutseq/shift/admissible.hpp"

namespace cutseq::detail {

using Tile = Isometry<FieldElement>;

/// One tile that a geodesic crosses, and the letter by which it leaves.
struct Passage {
  Tile tile;
  std::optional<Side> letter;
};

struct Scene {
  Domain domain;
  std::vector<Text> caption{};
  /// The head and the foot, so close to the true ones that no pixel differs.
  std::optional<std::array<Place, 2>> ends{};
  std::vector<Passage> path{};
  /// Whether the path begins and ends at a cusp.
  std::array<bool, 2> at_cusp{};
  /// The path is exactly one period of a closed geodesic.
  bool closes = false;
  std::vector<Inequality<FieldElement>> certificate{};
  /// The vertices on a geodesic that runs along edges.
  std::vector<Place> corners{};

  const Polygon<FieldElement>& polygon() const { return domain.data().polygon; }
  std::vector<Place> vertices_of(const Tile& tile) const;
  /// Where the geodesic leaves that tile. Requires ends and a letter.
  Place exit(const Passage& passage) const;
};

/// Throws InputError if the options ask for what the scene does not have.
Picture draw(const Scene& scene, const PictureOptions& options);

/// Draws the sides of all tiles that are large enough to see, starting from those at these points.
void draw_tiling(Canvas& canvas, const Scene& scene, const std::vector<Place>& seeds);

/// A window that holds what there is to see.
View default_view(const Scene& scene);
/// One that the polygon fills, and the height at which to cut it off below.
std::pair<View, Rational> folded_view(const Scene& scene);

}  // namespace cutseq::detail
