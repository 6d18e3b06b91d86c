// The minimal forbidden blocks grow like rho^n. The steps of the proof in proofs-notes/counting.md
// that are not estimates of distance are checked on the blocks that the whole search finds.
#include "cutseq/plane/detail/fan.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/counts.hpp"
#include "cutseq/shift/detail/enumeration.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/theorems/detail/tiles.hpp"

namespace cutseq::detail {

Verdict corners_give_minimal_blocks(std::size_t n, Reading) {
  const std::vector<std::uint64_t> searched = count_blocks(n + 2).minimal_forbidden;
  CUTSEQ_CLAIM(searched[n + 1] >= 2 * cusp_pairs(n)[n],
               "each pair of cusps with a corner between gives two blocks");
  CUTSEQ_CLAIM(
      count_minimal_forbidden(n + 2) == std::vector<Integer>(searched.begin(), searched.end()),
      "each block or its reverse has a pivot in its first half");
  return {};
}

Verdict pivots_are_corners_in_order(const Word<Cutting>& block, Reading reading) {
  const Word<Side> middle = recast<Side>(block.subword(1, block.length() - 2));
  const Triple<Integer> first = vertex_opposite(middle.letter(0)), last = last_vertex(middle);
  struct Obstacle {
    Triple<Integer> z;
    std::size_t letter;
    int side;
  };
  // The vertices that the geodesic from the first to the last fails to pass on their proper side.
  std::vector<Obstacle> all;
  Isometry<Integer> tile;
  std::size_t count = 0;
  for_each_letter(middle, [&](Side letter) {
    for (const int side : {-1, 1}) {
      const Triple<Integer> z = tile.of_point(modular_polygon().vertex(letter, side > 0));
      if (turn(first, last, z) != side) all.push_back({z, count, side});
    }
    tile = tile * modular_polygon()[letter].pairing;
    ++count;
  });
  CUTSEQ_CLAIM(!all.empty(),
               "the geodesic through the two third vertices does not spell the middle");
  const Obstacle *near = all.data(), *far = all.data();
  for (const Obstacle& one : all) {
    CUTSEQ_CLAIM(one.side == all[0].side, "all that it fails to pass belong on one side");
    if (turn(first, near->z, one.z) == -one.side) near = &one;
    if (turn(far->z, last, one.z) != one.side) far = &one;
  }
  for (const Obstacle* pivot : {near, far})
    CUTSEQ_CLAIM(pivot->z[0] * pivot->z[2] > pivot->z[1] * pivot->z[1], "both pivots are corners");
  CUTSEQ_CLAIM(near->letter <= far->letter,
               "the pivot of the first vertex comes no later than that of the last");
  CUTSEQ_CLAIM(reading == Reading::correct || turn(first, last, near->z) == 0,
               "the pivot lies between the two third vertices");
  return {};
}

const Module minimal_blocks{
    {"minimal-blocks", "A minimal forbidden block follows a geodesic through a vertex and a corner",
     "all minimal forbidden blocks of 3 to 22 letters; their counts to length 28",
     "the two third vertices and the pivot always lie on one geodesic"},
    [](Sweep& sweep) {
      for (const Word<Cutting>& block : minimal_forbidden_blocks(22)) {
        if (block.length() > 2) sweep.check(pivots_are_corners_in_order, block);
      }
      for (std::size_t n = 1; n <= 26; ++n) sweep.check(corners_give_minimal_blocks, n);
    }};

}  // namespace cutseq::detail
