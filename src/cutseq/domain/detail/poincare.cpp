// Poincaré's conditions: a convex polygon whose sides are paired and whose vertex cycles close is a
// fundamental domain of the group that its pairings generate.
#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include <set>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/plane/detail/fan.hpp"

namespace cutseq::detail {
namespace {

using FieldPoint = Triple<FieldElement>;
using FieldPolygon = Polygon<FieldElement>;

constexpr std::size_t kMaxTilesAtVertex = 10'000;

void check_convex(const std::vector<FieldPoint>& v) {
  if (Fan(v).is_convex()) return;
  const std::size_t n = v.size();
  const auto fail = [](const std::string& cause) {
    throw InputError("the polygon is not convex: " + cause);
  };
  for (std::size_t i = 0; i < n; ++i) {
    if (same_point(v[i], v[(i + 1) % n]))
      fail(fmt::format("vertices {} and {} are the same point", i, (i + 1) % n));
  }
  if (const std::vector<FieldPoint> reversed(v.rbegin(), v.rend()); Fan(reversed).is_convex())
    throw InputError("the vertices go clockwise; list them anticlockwise");
  if (std::all_of(v.begin(), v.end(),
                  [&](const FieldPoint& z) { return turn(v[0], v[1], z) == 0; }))
    fail("its vertices lie on one geodesic");
  for (std::size_t i = 0; i < n; ++i) {
    if (turn(v[i], v[(i + 1) % n], v[(i + 2) % n]) < 0)
      fail(fmt::format("vertex {} lies outside side {}", (i + 2) % n, i));
  }
  fail("its sides cross each other");
}

// Two neighbouring sides with one letter are halves of one side, about a point of order 2.
void add_sides(FieldPolygon& polygon, const std::vector<GivenSide>& given) {
  const std::vector<FieldPoint> vertices = std::exchange(polygon.vertices, {});
  const std::size_t n = given.size();
  for (std::size_t i = 0; i < n; ++i) {
    const auto& [letter, g] = given[i];
    const GivenSide& previous = given[(i + n - 1) % n];
    if ((g.a * g.d - g.b * g.c).sign() <= 0)
      throw InputError(fmt::format(
          "the sides are not paired: the matrix of {} needs a positive determinant", letter));
    if (letter != previous.letter) {
      polygon.sides.push_back(
          {letter, polygon.vertices.size(), polygon.vertices.size() + 1, g, {}});
      polygon.vertices.push_back(vertices[i]);
    } else if (!(g * previous.pairing).is_identity() || !(g * g).is_identity() ||
               !same_point(g.of_point(vertices[i]), vertices[i]) ||
               dot(cross(vertices[(i + n - 1) % n], vertices[i]), vertices[(i + 1) % n]) != 0) {
      throw InputError(
          fmt::format("the sides are not paired: two sides share the letter {}, but it is no "
                      "half-turn about vertex {} between them",
                      letter, i));
    }
  }
  if (polygon.sides.size() < 3) throw InputError("the polygon has fewer than three sides");
  polygon.sides.back().left = 0;
  // L, R and J come first, so that every triangle numbers them as F does.
  const auto rank = [](const FieldPolygon::Edge& side) {
    return side.name.size() == 1 ? std::string_view("LRJ").find(side.name) : SIZE_MAX;
  };
  std::stable_sort(polygon.sides.begin(), polygon.sides.end(),
                   [&](const auto& x, const auto& y) { return rank(x) < rank(y); });
}

void pair_sides(FieldPolygon& polygon) {
  const Fan fan(polygon.vertices);
  for (FieldPolygon::Edge& side : polygon.sides) {
    // The side that g takes onto this one, with the ends exchanged.
    const auto source = [&](const Isometry<FieldElement>& g) -> std::optional<Side> {
      const auto right = fan.find(g.inverse().of_point(polygon.vertices[side.left])),
                 left = fan.find(g.inverse().of_point(polygon.vertices[side.right]));
      if (!right || left != (*right + 1) % polygon.vertices.size()) return std::nullopt;
      return polygon.side_from(*right);
    };
    const std::optional<Side> partner = source(side.pairing);
    if (!partner && source(side.pairing.inverse())) {
      throw InputError(fmt::format(
          "the sides are not paired: the matrix of {} is the inverse of what is wanted. It takes "
          "this side to its partner, and must take the polygon to the tile beyond this side",
          side.name));
    }
    if (!partner) {
      throw InputError(
          fmt::format("the sides are not paired: the matrix of {} must take the polygon to the far "
                      "side of that side, and takes no side onto it",
                      side.name));
    }
    if (!(side.pairing * polygon[*partner].pairing).is_identity()) {
      throw InputError(
          fmt::format("the sides are not paired: the matrices of {} and {} are not inverse",
                      side.name, polygon[*partner].name));
    }
    side.inverse = *partner;
  }
}

// The first `tiles` round a vertex make one cycle, whose matrix h turns by less than pi. Whether
// the turn is so small that the walk would pass the limit, with entries that grow at each step.
bool turns_too_little(const Isometry<FieldElement>& h, std::size_t tiles) {
  const FieldElement cosine_squared = (h.a + h.d) * (h.a + h.d) / (4 * (h.a * h.d - h.b * h.c));
  const double sine_squared = std::ldexp(scaled(1 - cosine_squared, 60).convert_to<double>(), -60);
  const double share_of_turn = std::asin(std::sqrt(sine_squared)) / std::numbers::pi;
  return share_of_turn * (kMaxTilesAtVertex + 1) < static_cast<double>(tiles);
}

// Walks through the tiles round the left end of a side.
void check_cycle(const FieldPolygon& polygon, Side first) {
  const std::string fault =
      fmt::format("the vertex cycle at the end of side {} does not close: ", polygon[first].name);
  const bool ideal = polygon.is_ideal(polygon[first].left);
  const FieldPoint start = polygon.inward(first);
  Isometry<FieldElement> h;
  Side side = first;
  bool past_half_turn = false, past_cycle = false;
  for (std::size_t tiles = 0; tiles < kMaxTilesAtVertex; ++tiles) {
    h = h * polygon[side].pairing;
    side = polygon.next_round_left_end(side);
    if (ideal) {
      if (side != first) continue;
      if ((h.a - h.d) * (h.a - h.d) + 4 * h.b * h.c == 0) return;
      throw InputError(fault + "at an ideal vertex its matrix must be parabolic");
    }
    // The sign of minus the sine of the angle turned so far.
    const int sign = dot(start, h.of_point(polygon.vertex(side, false))).sign();
    if (past_half_turn && sign <= 0) {
      if (sign == 0 && h.is_identity()) return;
      throw InputError(fault + "its angles do not add up to 2 pi over a whole number");
    }
    past_half_turn = past_half_turn || sign >= 0;
    const bool cycle_ends = side == first && !std::exchange(past_cycle, true);
    if (cycle_ends && !past_half_turn && turns_too_little(h, tiles + 1)) break;
  }
  throw LimitError("more than 10000 tiles meet at a vertex");
}

std::optional<Polygon<Integer>> integral_polygon(const FieldPolygon& polygon) {
  Polygon<Integer> result;
  for (const FieldPoint& vertex : polygon.vertices) {
    const auto z = cleared(vertex);
    if (!z) return std::nullopt;
    result.vertices.push_back(*z);
  }
  for (const auto& [name, right, left, pairing, inverse] : polygon.sides) {
    const auto g = cleared(as_matrix(pairing));
    if (!g) return std::nullopt;
    result.sides.push_back({name, right, left, {(*g)[0], (*g)[1], (*g)[2], (*g)[3]}, inverse});
  }
  return result;
}

}  // namespace

std::vector<std::vector<Side>> vertex_cycles(const FieldPolygon& polygon) {
  std::vector<std::vector<Side>> cycles;
  std::vector<bool> seen(polygon.sides.size());
  for (std::size_t first = 0; first < seen.size(); ++first) {
    if (!seen[first]) cycles.emplace_back();
    for (std::size_t i = first; !seen[i];) {
      seen[i] = true;
      cycles.back().push_back(static_cast<Side>(i));
      i = static_cast<std::size_t>(polygon.next_round_left_end(static_cast<Side>(i)));
    }
  }
  return cycles;
}

Domain make_domain(DomainData data, const std::vector<GivenSide>& sides, bool check_cycles) {
  FieldPolygon& polygon = data.polygon;
  check_convex(polygon.vertices);
  add_sides(polygon, sides);
  for (const auto& side : polygon.sides) data.letters.push_back(side.name);
  for (std::size_t i = 0; i < polygon.vertices.size(); ++i) {
    data.corner_letters.push_back(static_cast<Side>(data.letters.size()));
    if (!polygon.is_ideal(i))
      data.letters.push_back(fmt::format("C{}", data.letters.size() - polygon.sides.size() + 1));
  }
  if (std::set(data.letters.begin(), data.letters.end()).size() < data.letters.size()) {
    throw InputError(
        "each side needs a letter of its own, and C1, C2, ... are kept for the corners");
  }
  pair_sides(polygon);
  if (check_cycles) {
    for (const std::vector<Side>& cycle : vertex_cycles(polygon)) check_cycle(polygon, cycle[0]);
  }
  data.integral = integral_polygon(polygon);
  return Domain(std::make_shared<const DomainData>(std::move(data)));
}

Domain conjugated(const Domain& domain, const Isometry<FieldElement>& g) {
  const FieldPolygon& polygon = domain.data().polygon;
  DomainData data{
      domain.name() + " moved by " + to_string(as_matrix(g)), "", domain.data().generator, {}};
  std::vector<GivenSide> sides(polygon.sides.size());
  for (const FieldPoint& vertex : polygon.vertices)
    data.polygon.vertices.push_back(g.of_point(vertex));
  for (const auto& side : polygon.sides)
    sides[side.right] = {side.name, g * side.pairing * g.inverse()};
  return make_domain(std::move(data), sides);
}

}  // namespace cutseq::detail
