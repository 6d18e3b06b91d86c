#include <map>

#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/picture/detail/scene.hpp"
#include "cutseq/plane/detail/fan.hpp"

namespace cutseq::detail {
namespace {

// Numbers the tiles as they come. A tile is known by the place of its centre. Dividing in a field
// of high degree is slow, so rounded coordinates find the few places to compare with exactly.
class TileNumbers {
 public:
  std::size_t number_of(const Place& centre) {
    const auto [norm, x, unit] = rounded_place(centre, kBits + 16);
    const Integer across = (x << kBits) / (norm + unit), up = (norm << kBits) / (norm + unit);
    const auto last = by_across_.upper_bound(across + kError);
    for (auto near = by_across_.lower_bound(across - kError); near != last; ++near) {
      const Known& known = near->second;
      if (abs(known.up - up) <= kError && same_point(known.centre, centre)) return known.number;
    }
    const std::size_t number = by_across_.size();
    by_across_.emplace(across, Known{centre, up, number});
    return number;
  }

 private:
  // The coordinates are those of Klein's disc, up to an affine map, in units of 2^-kBits. Two
  // roundings of one place differ by at most kError.
  static constexpr std::size_t kBits = 96;
  static constexpr int kError = 2;
  struct Known {
    Place centre;
    Integer up;
    std::size_t number;
  };
  std::multimap<Integer, Known> by_across_;
};

}  // namespace

void draw_tiling(Canvas& canvas, const Scene& scene, const std::vector<Place>& seeds) {
  const Polygon<FieldElement>& polygon = scene.polygon();
  const Place centre = short_inner_point(polygon.vertices);
  // Tiles are kept as the first one sees them, so their numbers stay short in a deep zoom.
  const Tile base = polygon.tile(way_to(polygon, seeds[0]));
  std::vector<Tile> queue;
  TileNumbers numbers;
  const auto place_in_queue = [&](const Tile& tile) {
    const std::size_t number = numbers.number_of(tile.of_point(centre));
    if (number == queue.size()) queue.push_back(tile);
    return number;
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
