// The second difference of the number of words, as in proofs-notes/counting.md. Pairs of vertices
// are enumerated here tile by tile, and words are counted by the search, so neither uses the
// formulas.
#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/detail/enumeration.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/theorems/detail/tiles.hpp"

namespace cutseq::detail {
namespace {

// The corners that the geodesic meets while it crosses n walls.
std::size_t corners_passed(const Triple<Integer>& form, std::size_t n) {
  Walker<Integer> walker{&modular_polygon(), form, 1};
  std::size_t walls_at_corners = 0;
  for (; n > 0; --n) {
    const Side letter = walker.exit().value();
    if (dot(walker.form, modular_polygon().vertex(letter, true)) == 0) ++walls_at_corners;
    walker = walker.beyond(letter);
  }
  return walls_at_corners / 3;
}

bool leaves_by(const Triple<Integer>& form, Side letter) {
  return dot(form, modular_polygon().vertex(letter, false)) < 0 &&
         dot(form, modular_polygon().vertex(letter, true)) > 0;
}

}  // namespace

Verdict strong_iff_diagonal(const Word<Cutting>& word, Reading) {
  int multiplicity = 1;
  for (const Word<Cutting>& x : all_words(1)) {
    multiplicity -= int{certified_admissible(x + word)} + int{certified_admissible(word + x)};
    for (const Word<Cutting>& y : all_words(1))
      multiplicity += int{certified_admissible(x + word + y)};
  }
  const Word<Side> sides = recast<Side>(word);
  Triple<Integer> form = cross(last_vertex(sides), vertex_opposite(sides.letter(0)));
  bool spells = true;
  for_each_letter(sides, [&](Side letter) {
    spells = spells && leaves_by(form, letter);
    form = modular_polygon()[letter].pairing.pull_back(form);
  });
  CUTSEQ_CLAIM(multiplicity == (spells ? 1 : 0),
               "the multiplicity is 1 if the geodesic through the two third vertices spells the "
               "word, and otherwise 0");
  return {};
}

Verdict diagonals_are_counted(std::size_t n, Reading reading) {
  int all = 0;
  // Those with a corner between them, by the number of cusps among the two.
  std::array<int, 3> blocked{};
  for (const auto& entry : tiles_at_distance(n)) {
    const Isometry<Integer>& tile = entry.second;
    for (std::size_t k = 0; k < 9; ++k) {
      const auto first = static_cast<Side>(k / 3), back = static_cast<Side>(k % 3);
      const Triple<Integer> form =
          cross(tile.of_point(vertex_opposite(back)), vertex_opposite(first));
      if (!leaves_by(form, first) || !leaves_by(negated(tile.pull_back(form)), back)) continue;
      ++all;
      if (corners_passed(form, n) > 0) ++blocked[k / 3 / 2 + k % 3 / 2];
    }
  }
  CUTSEQ_CLAIM(vertex_pairs(n)[n] == all, "the pairs of vertices have the series A");
  CUTSEQ_CLAIM(blocked[1] == 0, "no corner lies between a cusp and a corner");
  CUTSEQ_CLAIM(cusp_pairs(n)[n] == blocked[2],
               "the pairs of cusps with a corner between have the series X");
  CUTSEQ_CLAIM(corner_pairs(n)[n] == blocked[0], "the shorter end links give Y");
  const std::vector<std::uint64_t> a = count_blocks(n + 2).admissible;
  CUTSEQ_CLAIM(std::cmp_equal(a[n + 1] + a[n - 1] - 2 * a[n],
                              all - blocked[2] - (reading == Reading::correct ? blocked[0] : 0)),
               "the second difference is A - X - Y");
  return {};
}

const Module counting{
    {"counting", "The second difference of the number of words counts pairs of vertices",
     "all admissible words of up to 8 letters; all pairs of vertices up to 18 walls apart",
     "the second difference is A - X"},
    [](Sweep& sweep) {
      for (std::size_t n = 1; n <= 18; ++n) {
        for (const Word<Cutting>& word :
             n <= 8 ? admissible_words(n) : std::vector<Word<Cutting>>())
          sweep.check(strong_iff_diagonal, word);
        sweep.check(diagonals_are_counted, n);
      }
    }};

}  // namespace cutseq::detail
