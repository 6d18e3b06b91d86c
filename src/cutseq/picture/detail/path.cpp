#include "cutseq/picture/detail/path.hpp"

#include <map>

#include "cutseq/number/detail/reals.hpp"

namespace cutseq::detail {
namespace {

std::size_t bits_of(const Tile& tile) {
  const std::size_t bits =
      std::max({bit_length(tile.a), bit_length(tile.b), bit_length(tile.c), bit_length(tile.d)});
  if (bits > 20'000) throw LimitError("the coordinates of a picture have at most 20000 bits");
  return bits;
}

// Close enough to the ends for tiles whose matrices have this many bits.
std::optional<std::array<Place, 2>> places_near(const GeodesicEnds& ends, std::size_t bits,
                                                const Limits& limits) {
  std::array<Place, 2> places{Place{1, 0, 0}, Place{1, 0, 0}};
  const std::size_t precision = 4 * bits + 64;
  for (std::size_t i = 0; i < 2; ++i) {
    if (ends[i].is_infinite()) continue;
    const Real& x = ends[i].real();
    const auto range =
        enclose(x, precision + (as<Operation>(x) != nullptr ? x.node().bits : 0), limits);
    if (!range) return std::nullopt;
    Ratio r = range->lower;
    if (bit_length(r.q) > precision + 1) r = {(r.p << precision) / r.q, Integer(1) << precision};
    places[i] = {r.p * r.p, r.p * r.q, r.q * r.q};
  }
  return same_point(places[0], places[1]) ? std::nullopt : std::optional(places);
}

// Moves the tile on by one letter, and returns the letter that leads back.
Side advance(const Domain& domain, Tile& tile, Side letter, const std::optional<GeodesicEnds>& ends,
             const Limits& limits) {
  const Polygon<FieldElement>& polygon = domain.data().polygon;
  if (static_cast<std::size_t>(letter) < domain.sides()) {
    tile = tile * polygon[letter].pairing;
    return polygon[letter].inverse;
  }
  // Round the corner, until the far end of a side is no longer on the right.
  const auto [head, foot] = places_near(ends.value(), bits_of(tile) + 32, limits).value();
  const Place form = cross(foot, head);
  Side side =
      polygon.side_from((corner_named(domain, letter) + domain.sides() - 1) % domain.sides());
  do {
    tile = tile * polygon[side].pairing;
    side = polygon.next_round_left_end(side);
  } while (sgn(dot(form, tile.of_point(polygon.vertex(side, false)))) < 0);
  return domain.data().corner_letters[polygon[side].left];
}

}  // namespace

bool lay_path(Scene& scene, const DomainTwoSided& letters, const std::optional<GeodesicEnds>& ends,
              const PictureOptions& options) {
  const Tile first = as_isometry(letters.matrix).inverse();
  std::size_t bits = std::max(
      bits_of(first),
      options.view ? bit_length((options.view->right - options.view->left).denominator()) : 0);
  scene.path.clear();
  Tile tile = first;
  const auto reversed_ends =
      ends ? std::optional(GeodesicEnds{(*ends)[1], (*ends)[0]}) : std::nullopt;
  for_each_letter(letters.backward.word, [&](Side letter) {
    const Side back = advance(scene.domain, tile, letter, reversed_ends, options.limits);
    scene.path.push_back({tile, back});
    bits = std::max(bits, bits_of(tile));
  });
  std::reverse(scene.path.begin(), scene.path.end());
  tile = first;
  for_each_letter(letters.forward.word, [&](Side letter) {
    scene.path.push_back({tile, letter});
    advance(scene.domain, tile, letter, ends, options.limits);
    bits = std::max(bits, bits_of(tile));
  });
  scene.path.push_back({tile, std::nullopt});
  scene.at_cusp = {!letters.backward.truncated, !letters.forward.truncated};
  if (ends) scene.ends = places_near(*ends, bits, options.limits);
  return !ends || scene.ends;
}

std::vector<Place> vertices_between(const Scene& left, const Scene& right) {
  // Such a vertex is right of the one path and left of the other.
  const auto passed = [](const Scene& scene, bool on_left) {
    std::map<std::array<std::vector<Rational>, 2>, Place> places;
    for (const auto& [tile, letter] : scene.path) {
      if (!letter) continue;
      const Place z = tile.of_point(scene.polygon().vertex(*letter, on_left));
      if (const Point p = Point::from_vector(z); !p.is_ideal())
        places[{p.x->coefficients(), p.y_squared.coefficients()}] = z;
    }
    return places;
  };
  const auto others = passed(right, true);
  std::vector<Place> shared;
  for (const auto& [name, z] : passed(left, false)) {
    if (others.contains(name)) shared.push_back(z);
  }
  return shared;
}

}  // namespace cutseq::detail
