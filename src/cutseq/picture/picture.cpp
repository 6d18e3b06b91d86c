#include "cutseq/picture/picture.hpp"

#include <fmt/format.h>

#include <set>

#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/enclose.hpp"
#include "cutseq/picture/detail/canvas.hpp"
#include "cutseq/text/print.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

using detail::Canvas, detail::ExactPoint, detail::modular_polygon;
using Tile = detail::Isometry<Integer>;

constexpr std::size_t kDefaultDrawn = 24, kMostDrawn = 2000, kMostTiles = 12'000,
                      kMostBits = 20'000;

Tile tile_of(const Matrix& m) { return {m.a, m.b, m.c, m.d}; }

std::vector<ExactPoint> vertices_of(const Tile& tile) {
  std::vector<ExactPoint> vertices;
  for (const ExactPoint& z : modular_polygon().vertices) vertices.push_back(tile.of_point(z));
  return vertices;
}

// Spreads from tiles along the middle of the view, until they leave it or get too small to see.
void draw_tessellation(Canvas& canvas, const View& view) {
  std::vector<Tile> queue;
  std::set<std::array<Integer, 3>> seen;
  const auto add = [&](const Tile& tile) {
    if (seen.insert(tile.of_point({2, 0, 1})).second) queue.push_back(tile);
  };
  for (int i = 0; i <= 8; ++i) {
    // The reduction of the definite form with this root leads to its tile.
    const ExactPoint z = detail::point_at(view.left + (view.right - view.left) * Rational(i, 8),
                                          view.top * view.top / 4);
    detail::Tracer<Integer> form{z[2], -2 * z[1], z[0], 0};
    Tile tile;
    for (;; form.invert(), tile = tile * Tile{0, -1, 1, 0}) {
      const Integer k = detail::floor_div(form.a - form.b, 2 * form.a);
      form.translate(k);
      tile = tile * Tile{1, k, 0, 1};
      if (form.c >= form.a) break;
    }
    add(tile);
  }
  std::set<std::array<ExactPoint, 2>> drawn;
  for (std::size_t i = 0; i < queue.size() && i < kMostTiles; ++i) {
    const Tile tile = queue[i];
    const std::vector<ExactPoint> z = vertices_of(tile);
    if (canvas.visible_size(z) < 5) continue;
    for (const auto& side : modular_polygon().sides) {
      const auto [from, to] = std::minmax(z[side.left], z[side.right]);
      if (drawn.insert({from, to}).second) canvas.arc(from, to, "wall");
      add(tile * side.pairing);
    }
  }
}

/// One tile that a geodesic crosses, and the letter by which it leaves.
struct Passage {
  Tile tile;
  std::optional<Cutting> letter;
};

std::vector<Passage> passages(Tile tile, const Word<Cutting>& word) {
  std::vector<Passage> all;
  detail::for_each_letter(word, [&](Cutting letter) {
    all.push_back({tile, letter});
    tile = tile * tile_of(matrix(letter));
  });
  all.push_back({tile, std::nullopt});
  return all;
}

/// What is to be drawn. The ends are close enough to the true ones that no pixel differs.
struct Scene {
  std::optional<detail::Ends<Integer>> ends;
  std::vector<Passage> path;
  std::vector<std::string> caption;
  std::vector<Inequality<Integer>> certificate{};
  /// The path is exactly one period of a closed geodesic.
  bool closes = false;
  /// The corners on a geodesic that runs along edges.
  std::vector<ExactPoint> corners{};

  ExactPoint head() const {
    return {ends->head_p * ends->head_p, ends->head_p * ends->head_q, ends->head_q * ends->head_q};
  }
  ExactPoint foot() const {
    return {ends->foot_p * ends->foot_p, ends->foot_p * ends->foot_q, ends->foot_q * ends->foot_q};
  }

  /// Where the geodesic meets the side or the corner of this letter.
  ExactPoint crossing(const Tile& tile, Cutting letter) const {
    const std::vector<ExactPoint> z = vertices_of(tile);
    if (letter > Cutting::J) return z[letter == Cutting::C1 ? 1 : 2];
    const auto& side = modular_polygon()[static_cast<Side>(letter)];
    const ExactPoint point =
        detail::cross(detail::cross(z[side.left], z[side.right]), detail::cross(head(), foot()));
    return point[2] < 0 ? detail::negated(point) : point;
  }
};

View view_round(const std::vector<ExactPoint>& points, bool up_to_infinity) {
  std::vector<Rational> xs, heights;
  for (const ExactPoint& z : points) {
    if (z[2] == 0) continue;
    xs.emplace_back(z[1], z[2]);
    heights.emplace_back(detail::isqrt((z[0] * z[2] - z[1] * z[1]) << 16) + 1, z[2] << 8);
  }
  const auto [least, most] = std::minmax_element(xs.begin(), xs.end());
  const Rational highest =
      std::max(*std::max_element(heights.begin(), heights.end()), Rational(up_to_infinity ? 1 : 0));
  const Rational half = std::max((*most - *least) * Rational(5, 8), highest * Rational(9, 10)),
                 middle = (*least + *most) / 2;
  return {middle - half, middle + half, half * Rational(13, 10)};
}

View default_view(const Scene& scene) {
  std::vector<ExactPoint> points;
  if (scene.ends)
    return view_round({scene.head(), scene.foot()},
                      scene.ends->head_q == 0 || scene.ends->foot_q == 0);
  points.reserve(scene.certificate.size());
  for (const Inequality<Integer>& one : scene.certificate) points.push_back(one.vertex);
  return view_round(points, true);
}

std::string name_of(Cutting letter) {
  return std::string(Alphabet<Cutting>::names[static_cast<std::size_t>(letter)]);
}

void mark_crossings(Canvas& canvas, const std::vector<std::pair<ExactPoint, Cutting>>& crossings,
                    bool numbered) {
  for (const auto& [z, letter] : crossings)
    canvas.dot(z, letter > Cutting::J ? "corner" : "crossing");
  for (const bool corners : {true, false}) {
    for (std::size_t i = 0; i < crossings.size(); ++i) {
      const auto& [z, letter] = crossings[i];
      if ((letter > Cutting::J) == corners)
        canvas.label(z, (numbered ? std::to_string(i + 1) + ":" : "") + name_of(letter),
                     corners ? "corner" : "letter");
    }
  }
}

// High enough for every piece, unless one climbs far into the cusp.
View folded_view(const Scene& scene) {
  Integer quarters = 7;
  for (const auto& [tile, letter] : scene.path) {
    if (!letter) continue;
    const ExactPoint z = tile.inverse().of_point(scene.crossing(tile, *letter));
    quarters = std::max(quarters, Integer(detail::isqrt(16 * z[0] / z[2]) + 2));
  }
  const Rational top(std::min(quarters, Integer(40)), 4), half = top * Rational(5, 8);
  return {-half, half, top};
}

std::string draw_folded(const Scene& scene, const std::optional<View>& given) {
  if (!scene.ends) throw InputError("the word is forbidden, so there is no geodesic to fold");
  const View view = given ? *given : folded_view(scene);
  Canvas canvas(view);
  canvas.polygon(vertices_of({}), "home");
  draw_tessellation(canvas, view);
  std::vector<std::pair<ExactPoint, Cutting>> exits;
  const auto has_cusp = [](const Tile& tile, const ExactPoint& end) {
    return tile.inverse().of_point(end)[2] == 0;
  };
  std::optional<ExactPoint> entry;
  if (has_cusp(scene.path[0].tile, scene.head())) entry = scene.head();
  // If the path closes up, its first tile is entered where its last tile is.
  const Tile period = scene.path.back().tile * scene.path[0].tile.inverse();
  for (const auto& [tile, letter] : scene.path) {
    const Tile back = tile.inverse();
    std::optional<ExactPoint> exit;
    if (letter || has_cusp(tile, scene.foot()))
      exit = letter ? scene.crossing(tile, *letter) : scene.foot();
    if (!exit && scene.closes)
      exit = period.of_point(scene.crossing(scene.path[0].tile, *scene.path[0].letter));
    if (entry && exit) canvas.arc(back.of_point(*entry), back.of_point(*exit), "geodesic", true);
    if (letter) exits.emplace_back(back.of_point(*exit), *letter);
    entry = exit;
  }
  mark_crossings(canvas, exits, true);
  std::vector<std::string> caption = scene.caption;
  caption.emplace_back("Folded into F; each piece ends at its numbered letter.");
  return canvas.finish(caption);
}

std::string draw(const Scene& scene, const PictureOptions& options) {
  if (options.folded) return draw_folded(scene, options.view);
  const View view = options.view ? *options.view : default_view(scene);
  Canvas canvas(view);
  for (std::size_t i = 0; i < scene.path.size(); ++i) {
    const Tile& tile = scene.path[i].tile;
    if (canvas.visible_size(vertices_of(tile)) > 0.2)
      canvas.polygon(vertices_of(tile), tile.is_identity() ? "home" : i % 2 == 0 ? "even" : "odd");
  }
  draw_tessellation(canvas, view);
  if (scene.ends) canvas.arc(scene.head(), scene.foot(), "geodesic", true);
  for (const Inequality<Integer>& one : scene.certificate)
    canvas.dot(one.vertex, one.left ? "left" : "right");
  for (const Inequality<Integer>& one : scene.certificate)
    canvas.label(one.vertex, one.letter.integer().str(), one.left ? "left" : "right");
  std::vector<std::pair<ExactPoint, Cutting>> crossings;
  for (const auto& [tile, letter] : scene.path) {
    if (letter && scene.ends) crossings.emplace_back(scene.crossing(tile, *letter), *letter);
  }
  mark_crossings(canvas, crossings, false);
  for (const ExactPoint& z : scene.corners) canvas.dot(z, "corner");
  for (const ExactPoint& z : scene.corners) canvas.label(z, "corner", "corner");
  return canvas.finish(scene.caption);
}

std::size_t letters_to_draw(const PictureOptions& options, const Natural& otherwise) {
  if (options.symbols > kMostDrawn)
    throw LimitError("a picture has at most 2000 letters in each direction");
  return options.symbols.value_or(std::min<Natural>(otherwise, kMostDrawn).word());
}

std::string brief(const Endpoint& x) {
  const std::string text = to_string(x);
  return text.size() <= 40 ? text : fmt::format("{:.36} ...", text);
}

// A line of the caption holds far fewer runs, and ends in dots where it is cut.
std::string opening_of(const Word<Cutting>& word) {
  return to_string(detail::runs_of(word, 0, std::min<std::size_t>(word.runs(), 100)));
}

void note_if_cut(Scene& scene, std::size_t drawn, const Natural& all) {
  if (all > drawn) {
    scene.caption.push_back(
        fmt::format("Only the first {} of its {} letters are drawn.", drawn, brief(all.integer())));
  }
}

// Empty if an end has no bound.
std::optional<detail::Ends<Integer>> drawn_ends(const Endpoint& head, const Endpoint& foot,
                                                const std::vector<Passage>& path,
                                                const PictureOptions& options) {
  std::size_t bits =
      options.view ? detail::bit_length((options.view->right - options.view->left).denominator())
                   : 0;
  for (const auto& [tile, letter] : path)
    bits = std::max({bits, detail::bit_length(tile.a), detail::bit_length(tile.b),
                     detail::bit_length(tile.c), detail::bit_length(tile.d)});
  if (bits > kMostBits) throw LimitError("the coordinates of a picture have at most 20000 bits");
  const auto near = [&](const Endpoint& x) -> std::optional<detail::Ratio> {
    if (x.is_infinite()) return detail::Ratio{1, 0};
    const auto range = detail::enclose(x.real(), 4 * bits + 64, options.limits);
    if (!range) return std::nullopt;
    const detail::Ratio& r = range->lower;
    if (detail::bit_length(r.q) <= 4 * bits + 65) return r;
    return detail::Ratio{(r.p << (4 * bits + 64)) / r.q, Integer(1) << (4 * bits + 64)};
  };
  const auto u = near(head), v = near(foot);
  if (!u || !v || *u == *v) return std::nullopt;
  return detail::Ends<Integer>{u->p, u->q, v->p, v->q};
}

Scene scene_of(const Trace& traced, const Endpoint& head, const Endpoint& foot,
               const PictureOptions& options) {
  const TwoSided& path = traced.beside.empty() ? traced : traced.beside[0];
  Scene scene{{},
              passages(tile_of(path.matrix.adjugate() * matrix(path.backward.word)),
                       reversed(path.backward.word) + path.forward.word),
              {}};
  scene.ends = drawn_ends(head, foot, scene.path, options);
  if (!scene.ends) throw LimitError("nothing can be drawn: " + traced.undecided);
  return scene;
}

// Whether all that follows this tile, on the way to the end, is too small or too far off to see.
bool hides_the_rest(const Tile& tile, const ExactPoint& end, const View& view) {
  const ExactPoint z = tile.of_point({2, 0, 1});
  if (end[2] == 0) return false;
  const Rational x(end[1], end[2]);
  const Rational reach = std::max({(view.right - view.left) / 400, view.left - x, x - view.right});
  return Rational(z[0], z[2]) - 2 * x * Rational(z[1], z[2]) + x * x < reach * reach;
}

// Without a number of letters, a geodesic is followed as deep as the window shows.
Trace trace_for_view(const Endpoint& head, const Endpoint& foot, const PictureOptions& options,
                     bool& too_deep) {
  for (std::size_t letters = letters_to_draw(options, kDefaultDrawn);;
       letters = std::min(2 * letters, kMostDrawn)) {
    Trace traced = trace(head, foot, {letters, options.limits});
    if (options.symbols || !options.view || options.folded || !traced.undecided.empty())
      return traced;
    const Scene scene = scene_of(traced, head, foot, options);
    too_deep = (traced.backward.truncated &&
                !hides_the_rest(scene.path.front().tile, scene.head(), *options.view)) ||
               (traced.forward.truncated &&
                !hides_the_rest(scene.path.back().tile, scene.foot(), *options.view));
    if (!too_deep || letters == kMostDrawn) return traced;
  }
}

std::vector<ExactPoint> corners_on(const Scene& scene) {
  const ExactPoint line = detail::cross(scene.head(), scene.foot());
  std::set<ExactPoint> corners;
  for (const auto& [tile, letter] : scene.path) {
    const std::vector<ExactPoint> z = vertices_of(tile);
    for (const ExactPoint& corner : {z[1], z[2]}) {
      if (detail::dot(line, corner) == 0) corners.insert(corner);
    }
  }
  return {corners.begin(), corners.end()};
}

const char* const kTooDeep =
    "The window goes deeper than the 2000 letters that are drawn each way.";

}  // namespace

Picture plot(const Endpoint& head, const Endpoint& foot, const PictureOptions& options) {
  bool too_deep = false;
  const Trace traced = trace_for_view(head, foot, options, too_deep);
  const Word<Cutting> word = reversed(traced.backward.word) + traced.forward.word;
  Scene scene = scene_of(traced, head, foot, options);
  scene.caption = {"The geodesic from " + brief(head) + " to " + brief(foot)};
  if (traced.beside.empty()) {
    const Sequence<Cutting> shown{word, {}, traced.forward.truncated};
    scene.caption.push_back((traced.backward.truncated ? "... " : "") + to_string(shown));
  } else {
    scene.caption.emplace_back("It runs along edges, through two corners.");
    if (options.folded)
      throw InputError("the geodesic runs along edges, so it crosses no tile to fold");
    scene.corners = corners_on(scene);
    scene.path.clear();
  }
  if (too_deep) scene.caption.emplace_back(kTooDeep);
  return {draw(scene, options), traced.undecided};
}

Picture plot(const ClosedGeodesic& geodesic, const PictureOptions& options) {
  const Surd foot(-geodesic.form.b, 1, geodesic.form.discriminant(), 2 * geodesic.form.a);
  const std::vector<std::string> caption{
      "The closed geodesic of the form " + to_string(geodesic.form),
      "Period: " + opening_of(geodesic.cutting)};
  if (options.view && !options.symbols && !options.folded) {
    bool too_deep = false;
    Scene scene = scene_of(trace_for_view(foot.conjugate(), foot, options, too_deep),
                           foot.conjugate(), foot, options);
    scene.caption = caption;
    if (too_deep) scene.caption.emplace_back(kTooDeep);
    return {draw(scene, options)};
  }
  const std::size_t letters = letters_to_draw(options, geodesic.cutting.length());
  const Word<Cutting> word = detail::repeated(geodesic.cutting.subword(0, letters),
                                              1 + letters / geodesic.cutting.length().word())
                                 .subword(0, letters);
  Scene scene{{}, passages(tile_of(geodesic.moved_by.adjugate()), word), caption};
  note_if_cut(scene, letters, geodesic.cutting.length());
  scene.ends = drawn_ends(foot.conjugate(), foot, scene.path, options);
  scene.closes = word == geodesic.cutting;
  return {draw(scene, options)};
}

Picture plot(const Word<Cutting>& word, const PictureOptions& options) {
  const auto [witness, refutation] = admissible(word);
  const Word<Cutting>& spelt = witness ? word : refutation->block;
  Scene scene{{}, passages({}, spelt.subword(0, letters_to_draw(options, spelt.length()))), {}};
  if (witness) {
    scene.ends = drawn_ends(witness->head, witness->foot, scene.path, options);
    scene.caption = {"A witness, from " + brief(witness->head) + " to " + brief(witness->foot),
                     "It spells " + opening_of(word)};
  } else {
    scene.certificate = refutation->certificate;
    scene.caption = {
        "The forbidden block " + opening_of(spelt),
        "No geodesic has the green vertices on its left and the orange ones on its right.",
        "Each number is that of the letter whose side ends at the vertex."};
  }
  note_if_cut(scene, scene.path.size() - 1, spelt.length());
  return {draw(scene, options)};
}

}  // namespace cutseq
