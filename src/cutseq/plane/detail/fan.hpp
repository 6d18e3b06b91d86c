// The vertices of a convex polygon as seen from a point inside, which puts them in order.
#pragma once

#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

/// The sign of the turn from u by way of v to w: positive to the left.
template <class K>
int turn(const Triple<K>& u, const Triple<K>& v, const Triple<K>& w) {
  return sgn(dot(cross(v, u), w));
}

/// A point inside, if the polygon is convex. It comes from three vertices, as the sum of them all
/// has a denominator that grows with their number.
template <class K>
Triple<K> short_inner_point(const std::vector<Triple<K>>& vertices) {
  for (std::size_t i = 2; i < vertices.size(); ++i) {
    if (turn(vertices[0], vertices[1], vertices[i]) != 0)
      return centre_of<K>({vertices[0], vertices[1], vertices[i]});
  }
  return centre_of(vertices);
}

template <class K>
class Fan {
 public:
  /// The vertices must outlive it.
  explicit Fan(const std::vector<Triple<K>>& vertices)
      : vertices_(vertices), centre_(short_inner_point(vertices)) {}

  /// Whether they go once round the centre, anticlockwise, and never turn right.
  bool is_convex() const {
    const std::size_t n = vertices_.size();
    for (std::size_t i = 0; i < n; ++i) {
      const Triple<K>&u = vertices_[i], &v = vertices_[(i + 1) % n];
      if (turn(u, v, centre_) <= 0 || turn(u, v, vertices_[(i + 2) % n]) < 0 ||
          (i + 1 < n && (!precedes(u, v) || same_point(v, vertices_[0]))))
        return false;
    }
    return true;
  }

  /// The number of the vertex at z, by bisection. Requires `is_convex()`.
  std::optional<std::size_t> find(const Triple<K>& z) const {
    const auto found = std::partition_point(vertices_.begin(), vertices_.end(),
                                            [&](const Triple<K>& v) { return precedes(v, z); });
    if (found == vertices_.end() || !same_point(*found, z)) return std::nullopt;
    return static_cast<std::size_t>(found - vertices_.begin());
  }

 private:
  bool in_first_half(const Triple<K>& z) const {
    return turn(centre_, vertices_[0], z) > 0 || same_point(z, vertices_[0]);
  }
  bool precedes(const Triple<K>& u, const Triple<K>& v) const {
    const bool first = in_first_half(u);
    return first != in_first_half(v) ? first : turn(centre_, u, v) > 0;
  }

  const std::vector<Triple<K>>& vertices_;
  Triple<K> centre_;
};

}  // namespace cutseq::detail
