#include <map>

#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/picture/detail/scene.hpp"

namespace cutseq::detail {
namespace {

// A tile is known by the place of its centre.
using TileName = std::array<std::vector<Rational>, 2>;

TileName name_of(const Place& centre) {
  const FieldElement inverse = 1 / centre[2];
  return {(centre[0] * inverse).coefficients(), (centre[1] * inverse).coefficients()};
}

}  // namespace

void draw_tiling(Canvas& canvas, const Scene& scene, const std::vector<Place>& seeds) {
  const Polygon<FieldElement>& polygon = scene.polygon();
  const Place centre = centre_of(polygon.vertices);
  // Tiles are kept as the first one sees them, so their numbers stay short in a deep zoom.
  const Tile base = polygon.tile(way_to(polygon, seeds[0]));
  std::vector<Tile> queue;
  std::map<TileName, std::size_t> places;
  const auto place_in_queue = [&](const Tile& tile) {
    const auto [entry, added] = places.emplace(name_of(tile.of_point(centre)), queue.size());
    if (added) queue.push_back(tile);
    return entry->second;
  };
  for (const Place& z : seeds)
    place_in_queue(polygon.tile(way_to(polygon, base.inverse().of_point(z))));

  // Large polygons and fields of high degree get fewer tiles, the nearest first.
  std::size_t degree = 1;
  for (const Place& z : polygon.vertices)
    degree = std::max({degree, z[0].coefficients().size(), z[1].coefficients().size()});
  const std::size_t most = 120'000 / polygon.sides.size() / (2 + degree * degree / 16);
  std::vector<bool> drawn;
  for (std::size_t i = 0; i < queue.size() && i <= most; ++i) {
    const Tile tile = queue[i];
    const std::vector<Place> z = scene.vertices_of(base * tile);
    drawn.push_back(canvas.visible_size(z) >= 5);
    if (!drawn[i]) continue;
    for (const auto& side : polygon.sides) {
      // All that lies beyond a tiny side of a large polygon is tiny too.
      const bool tiny = z.size() > 8 && canvas.visible_size({z[side.right], z[side.left]}) < 2;
      const std::size_t other = tiny ? SIZE_MAX : place_in_queue(tile * side.pairing);
      if (other > i || !drawn[other]) canvas.arc(z[side.right], z[side.left], kWall);
    }
  }
}

}  // namespace cutseq::detail
