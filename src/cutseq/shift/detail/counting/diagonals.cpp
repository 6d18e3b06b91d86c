#include "cutseq/shift/detail/counting/diagonals.hpp"

#include <array>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"

namespace cutseq::detail {
namespace {

using Coefficients = std::vector<int>;

// Of z^shift numerator / denominator. The denominator begins with 1.
Series series_of(std::size_t shift, const Coefficients& numerator, const Coefficients& denominator,
                 std::size_t last) {
  Series c(last + 1);
  for (std::size_t n = shift; n <= last; ++n) {
    if (n - shift < numerator.size()) c[n] = numerator[n - shift];
    for (std::size_t k = 1; k < denominator.size() && k <= n; ++k)
      c[n] -= denominator[k] * c[n - k];
  }
  return c;
}

// Q, the determinant of the transfer matrix of a track and its mirror image.
Coefficients mirror_determinant() {
  return {1, 0, 0, 0, -1, 0, -1, 0, -2, 0, -1, 0, 2, 0, -1, 0, -1};
}

// Something linear at the three vertices of a tile. With the cusp scaled to (4, 0, 0) and the
// corners to (2, -1, 2) and (2, 1, 2), the mirror image of a vertex is a small combination of the
// three.
template <class Value>
struct Chamber {
  Value right, left, third;
  enum Place : std::uint8_t { kRight, kLeft, kThird } cusp;

  /// Into the next tile, with the third vertex on the left or on the right.
  void cross(bool third_on_left) {
    Value& dropped = third_on_left ? left : right;
    const Value& kept = third_on_left ? right : left;
    const Place gone = third_on_left ? kLeft : kRight;
    const Value image = kept + third - dropped +
                        (cusp == gone     ? Value{}
                         : cusp == kThird ? kept
                                          : third);
    dropped = third;
    third = image;
    cusp = cusp == gone ? kThird : cusp == kThird ? gone : cusp;
  }
};

// A vertex as seen from the first corner: a vector modulo that corner.
struct Direction {
  std::int64_t x = 0, y = 0;

  friend Direction operator+(Direction u, Direction v) { return {u.x + v.x, u.y + v.y}; }
  friend Direction operator-(Direction u, Direction v) { return {u.x - v.x, u.y - v.y}; }
};

// The form of the geodesic toward u, at v.
std::int64_t form_at(Direction u, Direction v) {
  __extension__ const auto value = __int128{u.x} * v.y - __int128{u.y} * v.x;
  ensure(value < INT64_MAX / 8 && value > INT64_MIN / 8, "a form fits a machine word");
  return static_cast<std::int64_t>(value);
}

// The geodesics from the first corner that spell one word: those between two directions.
struct Pencil {
  Chamber<Direction> tile;
  Direction right, left;
  std::size_t walls;
};

// The corners cut the segment of a pair into links. Only pairs whose first link is no longer than
// their last are traced, so that link has less than half of the walls.
class LinkSearch {
 public:
  explicit LinkSearch(std::size_t last) : counts(last + 1) {}

  /// Pencils with `cut` walls are left in `frontier`.
  void explore(Pencil pencil, std::size_t cut = 0) {
    for (; 2 * pencil.walls + 3 < counts.size(); ++pencil.walls) {
      if (pencil.walls == cut) return frontier.push_back(pencil);
      const Direction vertex = pencil.tile.third;
      const bool some_pass_right = form_at(pencil.right, vertex) > 0;
      if (some_pass_right && form_at(vertex, pencil.left) > 0) {
        if (pencil.tile.cusp != Chamber<Direction>::kThird) trace(pencil);
        Pencil other{pencil.tile, vertex, pencil.left, pencil.walls + 1};
        other.tile.cross(false);
        explore(other, cut);
        pencil.left = vertex;
      }
      pencil.tile.cross(some_pass_right);
    }
  }

  std::vector<std::uint64_t> counts;
  std::vector<Pencil> frontier;

 private:
  // Goes on from the end of a first link, just to the right of each corner: that is three walls.
  void trace(const Pencil& link) {
    using Values = Chamber<std::int64_t>;
    const Direction toward = link.tile.third;
    Values form{form_at(toward, link.tile.right), form_at(toward, link.tile.left), 0,
                static_cast<Values::Place>(link.tile.cusp)};
    for (std::size_t walls = link.walls + 1, corner = link.walls; walls < counts.size(); ++walls) {
      form.cross(form.third >= 0);
      ensure(std::abs(form.third) < INT64_MAX / 8, "a form fits a machine word");
      if (form.third != 0) continue;
      const std::size_t last_link = walls - corner - 3;
      if (last_link >= link.walls) counts[walls] += last_link > link.walls ? 2 : 1;
      corner = walls;
    }
  }
};

}  // namespace

Series vertex_pairs(std::size_t last) { return series_of(1, {3, -1, 3, 0, 2}, {1, -1, -1}, last); }

Series cusp_pairs(std::size_t last) {
  return series_of(11, {4, 0, 4, 0, -4, 4, -4, 0, 4}, mirror_determinant(), last);
}

Series corners_by_period(std::size_t last) {
  return series_of(5, {2, 0, 0, 0, -2, 2, 2, 0, 0, -2, 0, 2}, mirror_determinant(), last);
}

Series corner_pairs(std::size_t last, const Work& work) {
  // From one corner of F, across the side opposite to it. The other corner gives the mirror images.
  const Direction corner{1, 0}, cusp{0, 1};
  LinkSearch top(last);
  top.explore({{corner, cusp, corner + corner + cusp, Chamber<Direction>::kLeft}, corner, cusp, 1},
              12);
  run_tasks(top.frontier.size(), work, [&](std::size_t i) {
    LinkSearch part(last);
    part.explore(top.frontier[i]);
    return [&top, counts = std::move(part.counts)] {
      for (std::size_t n = 0; n < counts.size(); ++n) top.counts[n] += counts[n];
    };
  });
  Series both;
  for (const std::uint64_t count : top.counts) both.emplace_back(2 * count);
  return both;
}

}  // namespace cutseq::detail
