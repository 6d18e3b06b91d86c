#include "cutseq/picture/detail/scene.hpp"

#include "cutseq/picture/detail/caption.hpp"

namespace cutseq::detail {
namespace {

bool is_corner(const Scene& scene, Side letter) {
  return static_cast<std::size_t>(letter) >= scene.domain.sides();
}

using Crossings = std::vector<std::pair<Place, Side>>;

Crossings draw_geodesic(Canvas& canvas, const Scene& scene) {
  Crossings crossings;
  if (!scene.ends) return crossings;
  canvas.stroke((*scene.ends)[0], (*scene.ends)[1], kGeodesic, kArrow);
  for (const Passage& passage : scene.path) {
    if (passage.letter) crossings.emplace_back(scene.exit(passage), *passage.letter);
  }
  return crossings;
}

Crossings draw_pieces(Canvas& canvas, const Scene& scene) {
  Crossings exits;
  std::optional<Place> entry;
  if (scene.at_cusp[0]) entry = (*scene.ends)[0];
  for (const Passage& passage : scene.path) {
    std::optional<Place> exit;
    if (passage.letter) {
      exit = scene.exit(passage);
    } else if (scene.at_cusp[1]) {
      exit = (*scene.ends)[1];
    } else if (scene.closes) {
      // The last tile is left where the first one is.
      exit = (passage.tile * scene.path[0].tile.inverse()).of_point(scene.exit(scene.path[0]));
    }
    const Tile back = passage.tile.inverse();
    if (entry && exit)
      canvas.stroke(back.of_point(*entry), back.of_point(*exit), kGeodesic, kArrow);
    if (passage.letter) exits.emplace_back(back.of_point(*exit), *passage.letter);
    entry = exit;
  }
  return exits;
}

void draw_sides(Canvas& canvas, const Scene& scene) {
  for (std::size_t i = 0; i < scene.domain.sides(); ++i) {
    const auto side = static_cast<Side>(i);
    const Side partner = scene.domain.inverse(side);
    // A pairing exchanges the ends, so one arrow of a pair goes clockwise.
    canvas.stroke(scene.polygon().vertex(side, partner < side),
                  scene.polygon().vertex(side, partner >= side), kSide,
                  partner == side ? std::nullopt : std::optional(kGlue));
  }
}

void draw_marks(Canvas& canvas, const Scene& scene, const Crossings& crossings, bool numbered,
                bool with_sides) {
  for (const auto& one : scene.certificate) canvas.dot(one.vertex, one.left ? kLeft : kRight);
  for (const auto& [z, letter] : crossings)
    canvas.dot(z, is_corner(scene, letter) ? kCorner : kCrossing);
  for (const Place& z : scene.corners) canvas.dot(z, kCorner);

  // The labels that matter most take their room first.
  for (const auto& one : scene.certificate)
    canvas.label(one.vertex, prose(one.letter.integer().str()), one.left ? kLeft : kRight);
  for (const Place& z : scene.corners) canvas.label(z, prose("corner"), kCorner);
  for (const bool corners : {true, false}) {
    for (std::size_t i = 0; i < crossings.size(); ++i) {
      const auto& [z, letter] = crossings[i];
      if (is_corner(scene, letter) != corners) continue;
      canvas.label(
          z, prose(numbered ? std::to_string(i + 1) + ":" : "") + set_word(scene.domain, {letter}),
          corners ? kCorner : kLetter);
    }
  }
  for (std::size_t i = 0; with_sides && i < scene.domain.sides(); ++i) {
    const auto side = static_cast<Side>(i);
    canvas.label(scene.polygon().vertex(side, false), scene.polygon().vertex(side, true),
                 set_word(scene.domain, {side}), kSide);
  }
}

// The canvas, and points from which the tiling spreads over it.
std::pair<Canvas, std::vector<Place>> frame(const Scene& scene, const PictureOptions& options) {
  const std::vector<Place>& vertices = scene.polygon().vertices;
  if (options.model == Model::disc) {
    if (options.view)
      throw InputError("a window is a part of the half-plane, so it does not go with the disc");
    return {options.folded ? Canvas::disc(vertices) : Canvas::disc(),
            {centre_of(vertices), {1, 0, 1}}};
  }
  if (options.folded && !options.view) {
    const auto [view, bottom] = folded_view(scene);
    return {Canvas::half_plane(view, bottom), {centre_of(vertices)}};
  }
  const View view = options.view ? *options.view : default_view(scene);
  std::vector<Place> seeds;
  for (int i = 0; i <= 8; ++i) {
    const Rational x = view.left + (view.right - view.left) * Rational(i, 8),
                   norm = x * x + view.top * view.top / 4;
    const Integer scale = lcm(norm.denominator(), x.denominator());
    seeds.push_back({norm * scale, x * scale, scale});
  }
  return {Canvas::half_plane(view), seeds};
}

}  // namespace

std::vector<Place> Scene::vertices_of(const Tile& tile) const {
  const auto rows = tile.on_points();
  std::vector<Place> vertices;
  for (const Place& z : polygon().vertices) vertices.push_back(times(rows, z));
  return vertices;
}

Place Scene::exit(const Passage& passage) const {
  const Side letter = passage.letter.value();
  if (is_corner(*this, letter))
    return passage.tile.of_point(polygon().vertices[corner_named(domain, letter)]);
  const Place z = cross(passage.tile.inverse().pull_back(polygon().inward(letter)),
                        cross((*ends)[0], (*ends)[1]));
  return z[2].sign() < 0 ? negated(z) : z;
}

Picture draw(const Scene& scene, const PictureOptions& options) {
  if (options.folded && !scene.certificate.empty())
    throw InputError("the word is forbidden, so there is no geodesic to fold");
  if (options.folded && scene.ends && scene.path.empty())
    throw InputError("the geodesic runs along edges, so it crosses no tile to fold");
  const bool bare = !scene.ends && scene.certificate.empty(),
             with_sides = bare || !is_f(scene.domain);
  auto [canvas, seeds] = frame(scene, options);
  for (std::size_t i = 0; !options.folded && i < scene.path.size(); ++i) {
    const std::vector<Place> vertices = scene.vertices_of(scene.path[i].tile);
    if (canvas.visible_size(vertices) > 0.2) canvas.polygon(vertices, i % 2 == 0 ? kEven : kOdd);
  }
  canvas.polygon(scene.polygon().vertices, kHome);
  draw_tiling(canvas, scene, seeds);
  if (with_sides) draw_sides(canvas, scene);
  const Crossings crossings =
      options.folded ? draw_pieces(canvas, scene) : draw_geodesic(canvas, scene);
  draw_marks(canvas, scene, crossings, options.folded, with_sides);

  Drawing drawing = canvas.drawing();
  drawing.title = scene.caption.at(0).unicode;
  if (options.caption) {
    drawing.caption = scene.caption;
    if (options.folded && !bare)
      drawing.caption.push_back(
          prose("Folded into the polygon; each piece ends at its numbered letter."));
    if (with_sides) drawing.caption.push_back(set_pairings(scene.domain));
  }
  return {as_svg(drawing), "", as_tikz(drawing)};
}

}  // namespace cutseq::detail
