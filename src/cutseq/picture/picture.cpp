#include "cutseq/picture/picture.hpp"

#include "cutseq/domain/language.hpp"
#include "cutseq/picture/detail/caption.hpp"
#include "cutseq/picture/detail/path.hpp"
#include "cutseq/text/excerpt.hpp"

namespace cutseq {
namespace {

using detail::GeodesicEnds, detail::prose, detail::Scene, detail::set_number, detail::set_word,
    detail::Text;

constexpr std::size_t kDefaultDrawn = 24, kMostDrawn = 2000;

void check_drawn(const PictureOptions& options) {
  if (options.symbols > kMostDrawn)
    throw LimitError("a picture has at most 2000 letters in each direction");
}

std::size_t letters_to_draw(const PictureOptions& options, const Natural& otherwise) {
  check_drawn(options);
  return options.symbols.value_or(std::min<Natural>(otherwise, kMostDrawn).word());
}

void note_if_cut(Scene& scene, std::size_t drawn, const Natural& all) {
  if (all <= drawn) return;
  scene.caption.push_back(prose("Only the first " + std::to_string(drawn) + " of its ") +
                          set_number(all.integer()) + prose(" letters are drawn."));
}

// Whether all that follows this tile, on the way to the end, is too small or too far off to see.
bool hides_the_rest(const Scene& scene, const detail::Tile& tile, const detail::Place& end,
                    const View& view) {
  if (end[2] == 0) return false;
  const detail::Place z = tile.of_point(detail::centre_of(scene.polygon().vertices));
  const Rational x = end[1] == 0 ? 0 : (end[1] / end[2]).coefficients()[0];
  const Rational reach = std::max({(view.right - view.left) / 400, view.left - x, x - view.right});
  return (z[0] - 2 * x * z[1] + (x * x - reach * reach) * z[2]).sign() < 0;
}

// Whether the last run of `drawn` may go on. `further` has one letter more, if that is known.
bool ends_inside_run(const Domain& domain, const Sequence<Side>& drawn, const Word<Side>& further) {
  if (!drawn.truncated || drawn.word.empty()) return false;
  const auto is_corner = [&](Side s) { return static_cast<std::size_t>(s) >= domain.sides(); };
  const Side last = drawn.word.letter(drawn.word.runs() - 1);
  if (further.length() <= drawn.word.length())
    return is_corner(last) || domain.inverse(last) != last;
  const Side next = further.letter(further.runs() - 1);
  // Two different corner letters may be equal when they are read the other way.
  return next == last || (is_corner(next) && is_corner(last));
}

// The letters of the scene's path. A run that is drawn only in part is left to the dots, since its
// exponent would be wrong.
Text set_whole_runs(const Scene& scene, const DomainTwoSided& drawn,
                    const DomainTwoSided& further) {
  Word<Side> word;
  for (std::size_t i = 0; i + 1 < scene.path.size(); ++i) word.append(scene.path[i].letter.value());
  const auto cut_runs = [&](const Sequence<Side>& half, const Sequence<Side>& longer) {
    const Word<Side> known = further.matrix == drawn.matrix ? longer.word : Word<Side>();
    return ends_inside_run(scene.domain, half, known) ? std::size_t{1} : 0;
  };
  const std::size_t first = cut_runs(drawn.backward, further.backward),
                    last = word.runs() - cut_runs(drawn.forward, further.forward);
  if (first >= last)
    return set_word(scene.domain, {}, false, drawn.backward.truncated || drawn.forward.truncated);
  return set_word(scene.domain, detail::runs_of(word, first, last), drawn.backward.truncated,
                  drawn.forward.truncated);
}

struct TracedScene {
  Scene scene;
  std::string undecided;
};

// Without a number of letters, a geodesic is followed as deep as the window shows.
TracedScene trace_for_view(const Domain& domain, const GeodesicEnds& ends, const Text& title,
                           const PictureOptions& options) {
  for (std::size_t letters = letters_to_draw(options, kDefaultDrawn);;
       letters = std::min(2 * letters, kMostDrawn)) {
    const DomainTrace traced = trace(domain, ends[0], ends[1], {letters, options.limits});
    const DomainTwoSided& path = traced.beside.empty() ? traced : traced.beside[0];
    Scene scene{domain, {title}};
    if (!lay_path(scene, path, ends, options))
      throw LimitError("nothing can be drawn: " + traced.undecided);
    const bool too_deep =
        !options.symbols && options.view && !options.folded && traced.undecided.empty() &&
        ((path.backward.truncated &&
          !hides_the_rest(scene, scene.path.front().tile, (*scene.ends)[0], *options.view)) ||
         (path.forward.truncated &&
          !hides_the_rest(scene, scene.path.back().tile, (*scene.ends)[1], *options.view)));
    if (too_deep && letters < kMostDrawn) continue;
    if (traced.beside.empty()) {
      // What was undecided once would be so again, at the same cost.
      const DomainTrace further =
          traced.undecided.empty() ? trace(domain, ends[0], ends[1], {letters + 1, options.limits})
                                   : traced;
      scene.caption.push_back(set_whole_runs(scene, path, further));
    } else {
      Scene right{domain};
      lay_path(right, traced.beside[1], ends, options);
      scene.corners = vertices_between(scene, right);
      scene.path.clear();
      scene.caption.push_back(prose("It runs along edges."));
    }
    if (too_deep)
      scene.caption.push_back(
          prose("The window goes deeper than the 2000 letters that are drawn each way."));
    return {scene, traced.undecided};
  }
}

Picture plot_period(const Domain& domain, const DomainClosedGeodesic& geodesic,
                    const GeodesicEnds& ends, const PictureOptions& options) {
  const Text title =
      geodesic.form ? prose("The closed geodesic of the form ") + detail::set_form(*geodesic.form)
                    : prose("The closed geodesic from ") + set_number(ends[0]) + prose(" to ") +
                          set_number(ends[1]);
  const Word<Side>& period = geodesic.cutting;
  if (period.empty()) return draw(trace_for_view(domain, ends, title, options).scene, options);
  const Text spelling = prose("Period: ") + set_word(domain, period);
  if (options.view && !options.symbols && !options.folded) {
    Scene scene = trace_for_view(domain, ends, title, options).scene;
    scene.caption[1] = spelling;
    return draw(scene, options);
  }
  const std::size_t letters = letters_to_draw(options, period.length());
  const Word<Side> word =
      detail::repeated(period.subword(0, letters), 1 + letters / period.length().word())
          .subword(0, letters);
  Scene scene{domain, {title, spelling}};
  if (!lay_path(scene, {geodesic.moved_by, {{}, {}, true}, {word, {}, true}}, ends, options))
    throw LimitError("nothing can be drawn: the ends are too close together");
  note_if_cut(scene, letters, period.length());
  scene.closes = word == period;
  return draw(scene, options);
}

}  // namespace

Picture plot(const Domain& domain, const PictureOptions& options) {
  return draw(
      Scene{domain, {prose("The polygon of " + excerpt(domain.name()) + ", and its tiling")}},
      options);
}

Picture plot(const Domain& domain, const Endpoint& head, const Endpoint& foot,
             const PictureOptions& options) {
  const auto [scene, undecided] = trace_for_view(
      domain, {head, foot},
      prose("The geodesic from ") + set_number(head) + prose(" to ") + set_number(foot), options);
  Picture picture = draw(scene, options);
  picture.undecided = undecided;
  return picture;
}

Picture plot(const Domain& domain, const DomainClosedGeodesic& geodesic,
             const PictureOptions& options) {
  return plot_period(domain, geodesic, ends(geodesic), options);
}

Picture plot(const Domain& domain, const Word<Side>& word, const PictureOptions& options) {
  check_drawn(options);
  const auto [witness, refutation] = admissible(domain, word);
  const Word<Side>& spelt = witness ? word : refutation->block;
  const std::size_t letters = letters_to_draw(options, spelt.length());
  Scene scene{domain};
  std::optional<GeodesicEnds> ends;
  if (witness) {
    ends = {witness->head, witness->foot};
    scene.caption = {prose("A witness, from ") + set_number(witness->head) + prose(" to ") +
                         set_number(witness->foot),
                     prose("It spells ") + set_word(domain, word)};
  } else {
    scene.certificate = refutation->certificate;
    scene.caption = {
        prose("The forbidden block ") + set_word(domain, spelt),
        prose("No geodesic has the filled vertices on its left and the hollow ones on its right."),
        prose("Each number is that of the letter whose side ends at the vertex.")};
  }
  lay_path(scene, {{1, 0, 0, 1}, {{}, {}, true}, {spelt.subword(0, letters), {}, true}}, ends,
           options);
  note_if_cut(scene, scene.path.size() - 1, spelt.length());
  return draw(scene, options);
}

Picture plot(const Endpoint& head, const Endpoint& foot, const PictureOptions& options) {
  return plot(detail::modular_domain(), head, foot, options);
}

Picture plot(const ClosedGeodesic& geodesic, const PictureOptions& options) {
  const auto& [a, b, c, d] = geodesic.moved_by;
  const Surd foot(-geodesic.form.b, 1, geodesic.form.discriminant(), 2 * geodesic.form.a);
  return plot_period(detail::modular_domain(),
                     {geodesic.form, {a, b, c, d}, detail::recast<Side>(geodesic.cutting)},
                     {foot.conjugate(), foot}, options);
}

Picture plot(const Word<Cutting>& word, const PictureOptions& options) {
  return plot(detail::modular_domain(), detail::recast<Side>(word), options);
}

}  // namespace cutseq
