#include "cutseq/shift/admissible.hpp"

#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/shift/detail/decide.hpp"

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
  detail::check_word_size(detail::modular_polygon(), sides, 200'000);
  return sides;
}

// Calls `visit(tile, letter)` before the first and the last letter of each run, until it says stop.
template <class Visit>
void at_ends_of_runs(const Word<Side>& word, const Visit& visit) {
  const auto& polygon = detail::modular_polygon();
  Isometry<Integer> tile;
  for (std::size_t i = 0; i < word.runs(); ++i) {
    const Side letter = word.letter(i);
    if (!visit(tile, letter)) return;
    if (word.count(i) > 1) {
      // J undoes itself, so its second letter is already as wrong as it gets.
      tile = tile * polygon.power(letter, polygon.winds(letter) ? word.count(i) - 1 : 1);
      if (!visit(tile, letter)) return;
    }
    tile = tile * polygon[letter].pairing;
  }
}

}  // namespace

Decision<Integer, Cutting> admissible(const Word<Cutting>& word) {
  auto [witness, no] = detail::decide(detail::modular_polygon(), as_sides(word));
  if (witness) return {witness, std::nullopt};
  return {std::nullopt,
          {{detail::recast<Cutting>(no->block), no->offset, no->edge_forbidden, no->certificate}}};
}

std::optional<Interval> initial_interval(const Word<Cutting>& word) {
  // A geodesic that falls has the larger real parts on its left.
  Ratio lower{-1, 2}, upper{1, 2};
  bool possible = true;
  at_ends_of_runs(as_sides(word), [&](const Isometry<Integer>& tile, Side letter) {
    const auto right = tile.of_point(detail::modular_polygon().vertex(letter, false));
    const auto left = tile.of_point(detail::modular_polygon().vertex(letter, true));
    if (right[2] == 0 || left[2] == 0) return possible = false;
    lower = std::max(lower, {right[1], right[2]});
    upper = std::min(upper, {left[1], left[2]});
    return possible = lower < upper;
  });
  if (!possible) return std::nullopt;
  return Interval{lower.reduced(), upper.reduced()};
}

Interval foot_interval(const Word<Cutting>& word) {
  const Word<Side> sides = as_sides(word);
  if (!detail::is_admissible(detail::modular_polygon(), sides))
    throw InputError("no geodesic spells the word");
  // The real axis beyond the line of each side of F, from left to right.
  const std::array<std::array<Ratio, 2>, 3> beyond{
      {{{{1, 0}, {-1, 2}}}, {{{1, 2}, {1, 0}}}, {{{-1, 1}, {1, 1}}}}};
  std::optional<Ratio> lower, upper;
  at_ends_of_runs(sides, [&](const Isometry<Integer>& tile, Side letter) {
    const Matrix h{tile.a, tile.b, tile.c, tile.d};
    const Ratio from = h * beyond[static_cast<std::size_t>(letter)][0],
                to = h * beyond[static_cast<std::size_t>(letter)][1];
    if (from.q != 0 && (!lower || from > *lower)) lower = from;
    if (to.q != 0 && (!upper || to < *upper)) upper = to;
    return true;
  });
  return {lower ? std::optional(lower->reduced()) : std::nullopt,
          upper ? std::optional(upper->reduced()) : std::nullopt};
}

}  // namespace cutseq
