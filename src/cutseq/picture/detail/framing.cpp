// Windows chosen to fit a scene.
#include "cutseq/picture/detail/caption.hpp"
#include "cutseq/picture/detail/scene.hpp"

namespace cutseq::detail {
namespace {

struct Extent {
  std::vector<Rational> xs, heights;
  bool infinity = false;

  void add(const Place& z) {
    infinity = infinity || z[2] == 0;
    if (z[2] == 0) return;
    // The precision has to tell apart points that lie close together.
    const auto [norm, x, unit] = rounded_place(
        z, 64 + 2 * std::max(bit_length(z[0]), bit_length(z[2])) + 2 * bit_length(1 / z[2]));
    xs.emplace_back(x, unit);
    heights.emplace_back(z[0] * z[2] == z[1] * z[1] ? 0 : isqrt(abs(norm * unit - x * x)), unit);
  }

  /// The highest point of the arc, if that is not an end.
  void add_summit(const Place& u, const Place& v) {
    const Place line = cross(u, v), vertical{0, 2 * line[0], line[1]};
    if (sgn(dot(vertical, u)) * sgn(dot(vertical, v)) >= 0) return;
    const Place summit = cross(line, vertical);
    add(summit[2].sign() < 0 ? negated(summit) : summit);
  }

  void add_polygon(const std::vector<Place>& vertices) {
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      add(vertices[i]);
      add_summit(vertices[i], vertices[(i + 1) % vertices.size()]);
    }
  }

  Rational left() const { return *std::min_element(xs.begin(), xs.end()); }
  Rational right() const { return *std::max_element(xs.begin(), xs.end()); }
  Rational lowest() const { return *std::min_element(heights.begin(), heights.end()); }
  Rational highest() const { return *std::max_element(heights.begin(), heights.end()); }
};

}  // namespace

View default_view(const Scene& scene) {
  Extent extent;
  if (scene.ends) {
    for (const Place& end : *scene.ends) extent.add(end);
  }
  for (const auto& inequality : scene.certificate) extent.add(inequality.vertex);
  const bool with_polygon = !is_f(scene.domain) || extent.xs.empty();
  if (with_polygon) extent.add_polygon(scene.polygon().vertices);
  const Rational highest =
                     std::max(extent.highest(),
                              Rational(!with_polygon && (extent.infinity || !scene.ends) ? 1 : 0)),
                 half = std::max((extent.right() - extent.left()) * Rational(5, 8),
                                 highest * Rational(extent.infinity && with_polygon ? 14 : 9, 10)),
                 middle = (extent.left() + extent.right()) / 2;
  return {middle - half, middle + half, half * Rational(13, 10)};
}

std::pair<View, Rational> folded_view(const Scene& scene) {
  Extent polygon;
  polygon.add_polygon(scene.polygon().vertices);
  const Rational width = polygon.right() - polygon.left();
  Rational top = polygon.highest() + (polygon.infinity ? width / 2 : width / 14);
  // High enough for every piece, unless one climbs far into the cusp.
  for (const Passage& passage : scene.path) {
    if (!passage.letter || !polygon.infinity) continue;
    Extent exit;
    exit.add(passage.tile.inverse().of_point(scene.exit(passage)));
    if (!exit.heights.empty())
      top = std::max(top, std::min(exit.highest() + width / 5, polygon.highest() + 3 * width));
  }
  // Room for labels, whichever way the picture is longer.
  const Rational margin = std::max(width, top - polygon.lowest()) / 14;
  return {{polygon.left() - margin, polygon.right() + margin, top},
          std::max(polygon.lowest() - margin, Rational(0))};
}

}  // namespace cutseq::detail
