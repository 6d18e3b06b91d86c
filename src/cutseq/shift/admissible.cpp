#include "cutseq/shift/admissible.hpp"

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/detail/cone/decide.hpp"

namespace cutseq {
namespace {

using detail::Isometry, detail::Ratio;

Word<Side> as_sides(const Word<Cutting>& word) {
  Natural position = 1;
  for (std::size_t i = 0; i < word.runs(); position = position + word.count(i++)) {
    if (word.letter(i) <= Cutting::J) continue;
    throw InputError("letter " + position.integer().str() +
                         " is a corner, and blocks are words in L, R and J: "
                         "a geodesic passes C1 as J R J or L J L, and C2 as J L J or R J R",
                     position.is_word() ? std::optional(position.word()) : std::nullopt);
  }
  Word<Side> sides = detail::recast<Side>(word);
  detail::check_word_size(detail::modular_polygon(), sides, 10'000'000);
  return sides;
}

// The numbers between two ratios. With `lower.q` or `upper.q` zero there is no bound on that side.
struct Bounds {
  Ratio lower{1, 0}, upper{1, 0};

  void narrow(const Ratio& from, const Ratio& to) {
    if (from.q != 0 && (lower.q == 0 || from > lower)) lower = from;
    if (to.q != 0 && (upper.q == 0 || to < upper)) upper = to;
  }

  Interval interval() const {
    return {lower.q != 0 ? std::optional(lower.reduced()) : std::nullopt,
            upper.q != 0 ? std::optional(upper.reduced()) : std::nullopt};
  }
};

}  // namespace

Decision<Integer, Cutting> admissible(const Word<Cutting>& word) {
  auto [witness, no] = detail::decide(detail::modular_polygon(), as_sides(word));
  if (witness) return {witness, std::nullopt};
  return {std::nullopt,
          {{detail::recast<Cutting>(no->block), no->offset, no->edge_forbidden, no->certificate}}};
}

std::optional<Interval> initial_interval(const Word<Cutting>& word) {
  const Word<Side> sides = as_sides(word);
  Bounds bounds{{-1, 2}, {1, 2}};
  if (word.empty()) return bounds.interval();
  const auto whole = word.letter(0) == Cutting::J
                         ? detail::LongWord(detail::modular_polygon(), sides).whole()
                         : std::nullopt;
  if (!whole) return std::nullopt;
  // The geodesic that falls to theta has the form (0, 1, -theta). A normal with no last coordinate
  // is the cusp, which it cannot pass on either side.
  for (const auto& [normal, origin] : whole->facets) {
    if (normal[2] == 0) return std::nullopt;
    const Ratio bound = Ratio::of(normal[1], normal[2]), none{1, 0};
    bounds.narrow(normal[2] < 0 ? bound : none, normal[2] > 0 ? bound : none);
  }
  if (bounds.lower >= bounds.upper) return std::nullopt;
  return bounds.interval();
}

Interval foot_interval(const Word<Cutting>& word) {
  const detail::Polygon<Integer>& polygon = detail::modular_polygon();
  const Word<Side> sides = as_sides(word);
  if (!detail::LongWord(polygon, sides).whole()) throw InputError("no geodesic spells the word");
  // The real axis beyond the line of each side of F, from left to right.
  const std::array<std::array<Ratio, 2>, 3> beyond{
      {{{{1, 0}, {-1, 2}}}, {{{1, 2}, {1, 0}}}, {{{-1, 1}, {1, 1}}}}};
  // The ends of a line are fractions with a few more terms than have been read when it is crossed.
  // A dozen terms later the interval holds no such fraction, so only the last lines matter.
  constexpr std::size_t kLastRuns = 64;
  const std::size_t first = sides.runs() - std::min(sides.runs(), kLastRuns);
  Isometry<Integer> tile = polygon.tile(sides, 0, first);
  Bounds bounds;
  for (std::size_t i = first; i < sides.runs(); ++i) {
    const Side letter = sides.letter(i);
    // In a run, the last line lies beyond the others.
    tile = tile * polygon.power(letter, sides.count(i) - 1);
    const Matrix h{tile.a, tile.b, tile.c, tile.d};
    const auto& [from, to] = beyond[static_cast<std::size_t>(letter)];
    bounds.narrow(h * from, h * to);
    tile = tile * polygon[letter].pairing;
  }
  return bounds.interval();
}

}  // namespace cutseq
