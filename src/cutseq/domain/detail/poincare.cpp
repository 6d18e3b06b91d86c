// Poincaré's conditions: a convex polygon whose sides are paired and whose vertex cycles close is a
// fundamental domain of the group that its pairings generate.
#include <fmt/format.h>

#include <set>

#include "cutseq/domain/detail/data.hpp"

namespace cutseq::detail {
namespace {

using FieldPoint = Triple<FieldElement>;
using FieldPolygon = Polygon<FieldElement>;

constexpr std::size_t kMaxTilesAtVertex = 10'000;

bool same_point(const FieldPoint& u, const FieldPoint& v) { return is_null(cross(u, v)); }

void check_convex(const std::vector<FieldPoint>& v) {
  std::array<bool, 2> seen{};
  std::optional<std::string> fault;
  for (std::size_t i = 0; i < v.size(); ++i) {
    const FieldPoint inward = cross(v[(i + 1) % v.size()], v[i]);
    for (std::size_t j = 0; j < v.size(); ++j) {
      if (j < i && same_point(v[i], v[j]))
        throw InputError(
            fmt::format("the polygon is not convex: vertices {} and {} are the same point", j, i));
      const int side = dot(inward, v[j]).sign();
      if (side != 0) seen[side > 0 ? 1 : 0] = true;
      if (side < 0 && !fault) fault = fmt::format("vertex {} lies outside side {}", j, i);
    }
  }
  if (!seen[1])
    throw InputError(seen[0] ? "the vertices go clockwise; list them anticlockwise"
                             : "the polygon is not convex: its vertices lie on one geodesic");
  if (fault) throw InputError("the polygon is not convex: " + *fault);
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
  for (FieldPolygon::Edge& side : polygon.sides) {
    const auto partner = std::find_if(
        polygon.sides.begin(), polygon.sides.end(), [&](const FieldPolygon::Edge& other) {
          return same_point(side.pairing.of_point(polygon.vertices[other.left]),
                            polygon.vertices[side.right]) &&
                 same_point(side.pairing.of_point(polygon.vertices[other.right]),
                            polygon.vertices[side.left]);
        });
    if (partner == polygon.sides.end()) {
      throw InputError(
          fmt::format("the sides are not paired: the matrix of {} must take the polygon to the far "
                      "side of that side, and takes no side onto it",
                      side.name));
    }
    if (!(side.pairing * partner->pairing).is_identity()) {
      throw InputError(
          fmt::format("the sides are not paired: the matrices of {} and {} are not inverse",
                      side.name, partner->name));
    }
    side.inverse = static_cast<Side>(partner - polygon.sides.begin());
  }
}

// Walks through the tiles round the left end of a side.
void check_cycle(const FieldPolygon& polygon, Side first) {
  const std::string fault =
      fmt::format("the vertex cycle at the end of side {} does not close: ", polygon[first].name);
  const bool ideal = polygon.is_ideal(polygon[first].left);
  const FieldPoint start = cross(polygon.vertex(first, true), polygon.vertex(first, false));
  Isometry<FieldElement> h;
  Side side = first;
  bool past_half_turn = false;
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
  }
  throw LimitError("more than 10000 tiles meet at a vertex");
}

// Positive multiples of the numbers that are coprime integers, if all are rational.
template <std::size_t N>
std::optional<std::array<Integer, N>> cleared(const std::array<FieldElement, N>& numbers) {
  std::array<Rational, N> values;
  Integer denominator = 1, divisor = 0;
  for (std::size_t i = 0; i < N; ++i) {
    const std::vector<Rational> c = numbers[i].coefficients();
    if (c.size() > 1) return std::nullopt;
    if (!c.empty()) values[i] = c[0];
    denominator = lcm(denominator, values[i].denominator());
    divisor = gcd(divisor, values[i].numerator());
  }
  std::array<Integer, N> result;
  for (std::size_t i = 0; i < N; ++i) result[i] = (values[i] * denominator / divisor).numerator();
  return result;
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
  for (std::size_t i = 0; check_cycles && i < polygon.sides.size(); ++i)
    check_cycle(polygon, static_cast<Side>(i));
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
