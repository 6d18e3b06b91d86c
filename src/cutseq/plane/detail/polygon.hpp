// A convex polygon with side pairings, in exact coordinates over an ordered ring K.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "cutseq/number/detail/fields.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

/// A point z is a positive multiple of (|z|^2, Re z, 1), and infinity of (1, 0, 0). A geodesic is a
/// form (A, B, C). The dot product of the two is positive if the point is left of the geodesic.
template <class K>
using Triple = std::array<K, 3>;

template <class K>
K dot(const Triple<K>& u, const Triple<K>& v) {
  return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
}

/// For two points, the geodesic through them, directed from v to u.
template <class K>
Triple<K> cross(const Triple<K>& u, const Triple<K>& v) {
  return {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
}

/// The line through z at right angles to a geodesic, which passes through the geodesic's pole. It
/// is directed towards the geodesic, if z is not on that.
template <class K>
Triple<K> perpendicular(const Triple<K>& geodesic, const Triple<K>& z) {
  const auto& [a, b, c] = geodesic;
  const Triple<K> pole{2 * c, -b, 2 * a};
  return sgn(dot(geodesic, z)) > 0 ? cross(pole, z) : cross(z, pole);
}

template <class K>
Triple<K> negated(const Triple<K>& u) {
  return {-u[0], -u[1], -u[2]};
}

template <class K>
bool is_null(const Triple<K>& u) {
  return u[0] == 0 && u[1] == 0 && u[2] == 0;
}

template <class K>
bool same_point(const Triple<K>& u, const Triple<K>& v) {
  return u[1] * v[2] == u[2] * v[1] && is_null(cross(u, v));
}

/// Whether two forms are the same geodesic, with the same direction.
template <class K>
bool same_geodesic(const Triple<K>& f, const Triple<K>& g) {
  return same_point(f, g) && sgn(dot(f, g)) > 0;
}

/// A point inside the convex polygon with these vertices.
template <class K>
Triple<K> centre_of(const std::vector<Triple<K>>& vertices) {
  Triple<K> sum{0, 0, 0};
  for (const Triple<K>& z : vertices) sum = {sum[0] + z[0], sum[1] + z[1], sum[2] + z[2]};
  return sum;
}

template <class K>
Triple<K> times(const std::array<Triple<K>, 3>& rows, const Triple<K>& v) {
  return {dot(rows[0], v), dot(rows[1], v), dot(rows[2], v)};
}

template <class K>
std::array<Triple<K>, 3> transposed(const std::array<Triple<K>, 3>& m) {
  return {{{m[0][0], m[1][0], m[2][0]}, {m[0][1], m[1][1], m[2][1]}, {m[0][2], m[1][2], m[2][2]}}};
}

/// An isometry: a matrix of positive determinant, up to a factor.
template <class K>
struct Isometry {
  K a = 1, b = 0, c = 0, d = 1;

  Isometry inverse() const { return {d, -b, -c, a}; }
  bool is_identity() const { return b == 0 && c == 0 && a == d; }

  Triple<K> of_point(const Triple<K>& z) const {
    return {a * a * z[0] + 2 * a * b * z[1] + b * b * z[2],
            a * c * z[0] + (a * d + b * c) * z[1] + b * d * z[2],
            c * c * z[0] + 2 * c * d * z[1] + d * d * z[2]};
  }
  /// The form as the image tile sees it: the geodesic moved by the inverse.
  Triple<K> pull_back(const Triple<K>& f) const {
    return {a * a * f[0] + a * c * f[1] + c * c * f[2],
            2 * a * b * f[0] + (a * d + b * c) * f[1] + 2 * c * d * f[2],
            b * b * f[0] + b * d * f[1] + d * d * f[2]};
  }
  /// Requires n >= 1.
  Isometry power(const Integer& n) const {
    Isometry result = *this;
    for (std::size_t bit = bit_length(n) - 1; bit-- > 0;) {
      result = result * result;
      if (bit_test(n, static_cast<unsigned>(bit))) result = result * *this;
    }
    return result;
  }

  /// The rows of the linear map `of_point`. Its transpose is `pull_back`.
  std::array<Triple<K>, 3> on_points() const {
    return {{{a * a, 2 * a * b, b * b}, {a * c, a * d + b * c, b * d}, {c * c, 2 * c * d, d * d}}};
  }

  /// The geodesic through its fixed points, in one of the two directions.
  Triple<K> axis() const { return {c, d - a, -b}; }

  friend Isometry operator*(const Isometry& x, const Isometry& y) {
    return {x.a * y.a + x.b * y.c, x.a * y.b + x.b * y.d, x.c * y.a + x.d * y.c,
            x.c * y.b + x.d * y.d};
  }
};

template <class K>
struct Polygon {
  struct Edge {
    std::string name;
    /// Its ends, as a geodesic that leaves the polygon through it has them.
    std::size_t right, left;
    /// Takes the polygon to the tile beyond this side.
    Isometry<K> pairing;
    Side inverse;
  };
  std::vector<Triple<K>> vertices;
  /// Indexed by letter.
  std::vector<Edge> sides;

  const Edge& operator[](Side letter) const { return sides.at(static_cast<std::size_t>(letter)); }
  const Triple<K>& vertex(Side letter, bool left) const {
    return vertices[left ? (*this)[letter].left : (*this)[letter].right];
  }
  bool is_ideal(std::size_t vertex) const {
    const Triple<K>& z = vertices[vertex];
    return z[0] * z[2] == z[1] * z[1];
  }

  /// The side that begins at this vertex, going anticlockwise.
  Side side_from(std::size_t vertex) const {
    return static_cast<Side>(
        std::find_if(sides.begin(), sides.end(),
                     [vertex](const Edge& side) { return side.right == vertex; }) -
        sides.begin());
  }
  /// The line of a side, positive on the polygon.
  Triple<K> inward(Side letter) const { return cross(vertex(letter, true), vertex(letter, false)); }

  /// After crossing this side, the side to cross next to keep going round its left end.
  Side next_round_left_end(Side letter) const {
    const std::size_t pivot = (*this)[(*this)[letter].inverse].right;
    return side_from((pivot + vertices.size() - 1) % vertices.size());
  }

  /// Whether the letter winds round a cusp at one end of its side. A run of it then costs O(1).
  bool winds(Side letter) const {
    const auto& [a, b, c, d] = (*this)[letter].pairing;
    const Triple<K> axis = (*this)[letter].pairing.axis();
    return (a - d) * (a - d) + 4 * b * c == 0 &&
           (dot(axis, vertex(letter, false)) == 0 || dot(axis, vertex(letter, true)) == 0);
  }

  /// The k-th power of a letter that winds, scaled so that it is linear in k.
  Isometry<K> unipotent(Side letter, const K& k) const {
    const Isometry<K>& g = (*this)[letter].pairing;
    const K half_trace = (g.a + g.d) / 2;
    return {half_trace + k * (g.a - half_trace), k * g.b, k * g.c,
            half_trace + k * (g.d - half_trace)};
  }

  Isometry<K> power(Side letter, const Natural& count) const {
    if (count > 1 && winds(letter)) return unipotent(letter, count.integer());
    if (count <= 1) return count == 0 ? Isometry<K>() : (*this)[letter].pairing;
    return (*this)[letter].pairing.power(count.integer());
  }

  /// How many steps a word of sides takes. A step is a letter, or a run round a cusp.
  std::size_t steps_in(const Word<Side>& word) const {
    std::vector<std::optional<bool>> winding(sides.size());
    std::size_t steps = 0;
    for (std::size_t run = 0; run < word.runs(); ++run) {
      std::optional<bool>& known = winding[static_cast<std::size_t>(word.letter(run))];
      if (!known) known = winds(word.letter(run));
      steps += *known ? 1 : word.count(run).word();
    }
    return steps;
  }

  /// What the reversed geodesic spells.
  Word<Side> reversed(const Word<Side>& word) const {
    return inverted(word, [this](Side letter) { return (*this)[letter].inverse; });
  }

  /// Lemma 2.1: the tile that the word leads to.
  Isometry<K> tile(const Word<Side>& word) const { return tile(word, 0, word.runs()); }

  /// That of the runs first, ..., last - 1, by a tree of products.
  Isometry<K> tile(const Word<Side>& word, std::size_t first, std::size_t last) const {
    if (last - first <= 1)
      return first == last ? Isometry<K>() : power(word.letter(first), word.count(first));
    const std::size_t middle = first + (last - first) / 2;
    return tile(word, first, middle) * tile(word, middle, last);
  }
};

/// F, with its letters numbered as in Cutting.
inline const Polygon<Integer>& modular_polygon() {
  static const Polygon<Integer> polygon{{{1, 0, 0}, {2, -1, 2}, {2, 1, 2}},
                                        {{"L", 0, 1, {1, -1, 0, 1}, Side{1}},
                                         {"R", 2, 0, {1, 1, 0, 1}, Side{0}},
                                         {"J", 1, 2, {0, 1, -1, 0}, Side{2}}}};
  return polygon;
}

}  // namespace cutseq::detail
