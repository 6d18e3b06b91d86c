// Follows a geodesic through the tiles of any polygon. Tracer is the same for F, made fast.
#pragma once

#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

/// The last vertex that is not on the left of a geodesic which has come in by the letter `last`.
/// Anticlockwise from the side of entry, the vertices are first on the right and then on the left,
/// so it is found by bisection. Empty if `is_left(vertex)`, an optional bool, cannot tell.
template <class K, class IsLeft>
std::optional<std::size_t> right_end_of_exit(const Polygon<K>& polygon, Side last,
                                             const IsLeft& is_left) {
  const std::size_t n = polygon.vertices.size();
  std::size_t right = polygon[polygon[last].inverse].left, left = right + n - 1;
  while (left - right > 1) {
    const std::size_t middle = (left + right) / 2;
    const std::optional<bool> on_left = is_left(middle % n);
    if (!on_left) return std::nullopt;
    if (*on_left) {
      left = middle;
    } else {
      right = middle;
    }
  }
  return right % n;
}

/// For a walk that takes every step itself.
struct SkipNothing {
  Word<Side> operator()(const auto&... /*state*/) const { return {}; }
};

template <class K>
struct Walker {
  const Polygon<K>* polygon;
  /// As the current tile sees it.
  Triple<K> form;
  /// The sign given to a finite vertex on the geodesic, as in Tracer.
  int tie = 0;

  /// The last side crossed. It only speeds up the search for the next.
  std::optional<Side> last{};

  struct Step {
    enum Kind : std::uint8_t { sides, corner, cusp, edge } kind;
    /// A letter and its count; or for a corner, the number of the vertex.
    std::size_t index = 0;
    Natural count = 1;
  };

  Walker reversed() const { return {polygon, negated(form), -tie}; }

  int sign_at(std::size_t vertex) const {
    const int sign = sgn(dot(form, polygon->vertices[vertex]));
    return sign != 0 || polygon->is_ideal(vertex) ? sign : tie;
  }
  bool has_vertex_with(int sign) const {
    for (std::size_t i = 0; i < polygon->vertices.size(); ++i) {
      if (sign_at(i) == sign) return true;
    }
    return false;
  }
  bool crosses() const { return has_vertex_with(1) && has_vertex_with(-1); }

  /// The first side whose ends have these signs.
  std::optional<Side> side_with(int right, int left) const {
    for (std::size_t i = 0; i < polygon->sides.size(); ++i) {
      if (sign_at(polygon->sides[i].right) == right && sign_at(polygon->sides[i].left) == left)
        return static_cast<Side>(i);
    }
    return std::nullopt;
  }

  /// The side by which it leaves the tile, unless it leaves by a vertex.
  std::optional<Side> exit() const {
    const std::size_t n = polygon->vertices.size();
    if (!last || n <= 4) return side_with(-1, 1);
    const std::size_t right = *right_end_of_exit(
        *polygon, *last, [this](std::size_t vertex) { return sign_at(vertex) > 0; });
    if (sign_at(right) < 0 && sign_at((right + 1) % n) > 0) return polygon->side_from(right);
    return side_with(-1, 1);
  }

  Walker beyond(Side letter, const Natural& count = 1) const {
    checkpoint();
    return {polygon, polygon->power(letter, count).pull_back(form), tie, letter};
  }

  /// Along a run of a letter that winds round a cusp, the value of the form at each vertex is a
  /// quadratic in the number of tiles. These are its roots, to within 2.
  std::vector<Integer> sign_changes(Side letter) const {
    const std::array<Triple<K>, 3> forms{polygon->unipotent(letter, -1).pull_back(form),
                                         polygon->unipotent(letter, 0).pull_back(form),
                                         polygon->unipotent(letter, 1).pull_back(form)};
    std::vector<Integer> roots;
    for (const Triple<K>& vertex : polygon->vertices) {
      const K before = dot(forms[0], vertex), c = dot(forms[1], vertex),
              after = dot(forms[2], vertex);
      const K a = (after + before) / 2 - c, b = (after - before) / 2;
      if (a == 0) {
        if (b != 0) roots.push_back(scaled(-c / b, 0));
        continue;
      }
      const K centre = -b / (2 * a);
      const Integer middle = scaled(centre, 0),
                    radius = isqrt(abs(scaled(centre * centre - c / a, 0)));
      roots.insert(roots.end(), {middle - radius, middle + radius});
    }
    return roots;
  }

  /// How often the exit is `letter` in a row, counting only tiles k for which `go_on(k)` holds. A
  /// run round a cusp is found by bisection; any other is taken one letter at a time. `go_on` may
  /// depend on the signs of `other` alone.
  template <class GoOn>
  Natural run_length(Side letter, const Walker& other, const GoOn& go_on) const {
    if (!polygon->winds(letter)) return 1;
    Integer good = 0, bad = 0;
    const auto narrow = [&](const Integer& k) {
      if (k <= good || (bad != 0 && k >= bad)) return;
      if (beyond(letter, k).exit() == letter && go_on(k)) {
        good = k;
      } else {
        bad = k;
      }
    };
    while (bad == 0 && good < (1 << 16)) narrow(2 * good + 1);
    if (bad == 0) {
      // Bisection alone would take a step for each binary digit of a huge run.
      for (const Walker* walker : {this, &other}) {
        for (const Integer& root : walker->sign_changes(letter)) {
          narrow(root - 4);
          narrow(root + 4);
        }
      }
    }
    while (bad == 0) narrow(2 * good);
    while (bad - good > 1) narrow((good + bad) / 2);
    return bad;
  }

  /// Moves on, unless the geodesic ends at a cusp or goes on along an edge. A run longer than
  /// `most` may be cut short, but not to `most` letters or fewer.
  Step next(const std::optional<Natural>& most = std::nullopt) {
    if (const std::optional<Side> letter = exit()) {
      const Natural count = run_length(
          *letter, *this, [&](const Integer& k) { return !most || k <= most->integer(); });
      *this = beyond(*letter, count);
      return {Step::sides, static_cast<std::size_t>(*letter), count};
    }
    std::optional<Side> letter = side_with(-1, 0);
    if (!letter || polygon->is_ideal((*polygon)[*letter].left)) return {Step::cusp};
    // Round the corner, until the far end of a side is no longer on the right.
    const std::size_t corner = (*polygon)[*letter].left;
    while (true) {
      *this = beyond(*letter);
      letter = polygon->next_round_left_end(*letter);
      const int sign = sign_at((*polygon)[*letter].right);
      if (sign >= 0) return {sign > 0 ? Step::corner : Step::edge, corner};
    }
  }

  /// Looks from a tile that it crosses or borders, and returns the word that leads there. The way
  /// is the perpendicular from a point of the first tile. After each step, `skip(way, steps)` may
  /// give further letters that are certain to be on the way.
  template <class Skip = SkipNothing>
  Word<Side> move_to_tile(const Skip& skip = {}) {
    const Triple<K> inner = centre_of(polygon->vertices);
    const int side = sgn(dot(form, inner));
    Walker guide{polygon, perpendicular(form, inner), 1};
    const auto missed = [side](const Walker& w) {
      return side != 0 && !w.has_vertex_with(-side) && !w.side_with(0, 0);
    };
    Word<Side> way;
    for (std::size_t steps = 0; missed(*this); ++steps) {
      if (steps >= 100'000)
        throw LimitError("the geodesic is more than 100000 steps from the domain");
      const Side letter = guide.exit().value();
      const Natural count = guide.run_length(
          letter, *this, [&](const Integer& k) { return missed(beyond(letter, k)); });
      guide = guide.beyond(letter, count);
      *this = beyond(letter, count);
      way.append(letter, count);
      const Word<Side> skipped = skip(way, steps);
      if (skipped.empty()) continue;
      const Isometry<K> tile = polygon->tile(skipped);
      guide = {polygon, tile.pull_back(guide.form), guide.tie};
      *this = {polygon, tile.pull_back(form), tie, skipped.letter(skipped.runs() - 1)};
      steps += polygon->steps_in(skipped);
      way = std::move(way) + skipped;
    }
    return way;
  }

  /// For a geodesic along an edge of this tile: the one just beside it that gives a vertex on it
  /// the sign `side`, and the way to a tile which that crosses.
  std::pair<Walker, Word<Side>> beside(int side) const {
    const Word<Side> across =
        has_vertex_with(-side) ? Word<Side>() : Word<Side>{side_with(0, 0).value()};
    Walker result = across.empty() ? *this : beyond(across.letter(0));
    result.tie = side;
    return {result, across};
  }
};

/// The word that leads straight to a tile that holds z, a point of the upper half-plane. After
/// each step, `skip(guide, z, steps)` may give further letters that are certain to be on the way.
/// It has the line to z, and z, as the current tile sees them.
template <class K, class Skip = SkipNothing>
Word<Side> way_to(const Polygon<K>& polygon, Triple<K> z, const Skip& skip = {}) {
  Walker<K> guide{&polygon, cross(z, centre_of(polygon.vertices)), 1};
  Word<Side> way;
  for (std::size_t steps = 0; !is_null(guide.form); ++steps) {
    if (steps >= 100'000) throw LimitError("the point is more than 100000 steps from the domain");
    const std::optional<Side> letter = guide.exit();
    if (!letter) break;
    const auto seen_after = [&](const Natural& count) {
      return polygon.power(*letter, count).inverse().of_point(z);
    };
    const auto still_beyond = [&](const Integer& k) {
      return sgn(dot(polygon.inward(*letter), seen_after(k))) < 0;
    };
    if (!still_beyond(0)) break;
    const Natural count = guide.run_length(*letter, guide, still_beyond);
    guide = guide.beyond(*letter, count);
    z = seen_after(count);
    way.append(*letter, count);
    const Word<Side> skipped = skip(guide, z, steps);
    if (skipped.empty()) continue;
    const Isometry<K> tile = polygon.tile(skipped);
    guide = {&polygon, tile.pull_back(guide.form), guide.tie};
    z = tile.inverse().of_point(z);
    steps += polygon.steps_in(skipped);
    way = std::move(way) + skipped;
  }
  return way;
}

}  // namespace cutseq::detail
