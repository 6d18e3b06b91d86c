// The entropy is log phi. Each step of the proof in proofs-notes/open-problems.md is an invariant.
// Distance between tiles is found by a breadth-first search that knows nothing of geodesics.
#include <map>
#include <set>

#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/theorems/detail/tiles.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

TileKey key_of_word(const Word<Cutting>& word) {
  return key_of(modular_polygon().tile(recast<Side>(word)));
}

// The lines of the sides that the word crosses, each positive on the side where it was entered.
std::vector<Triple<Integer>> walls_crossed(const Word<Cutting>& word) {
  std::vector<Triple<Integer>> walls;
  Isometry<Integer> tile;
  for_each_letter(recast<Side>(word), [&](Side letter) {
    walls.push_back(cross(tile.of_point(modular_polygon().vertex(letter, true)),
                          tile.of_point(modular_polygon().vertex(letter, false))));
    tile = tile * modular_polygon()[letter].pairing;
  });
  return walls;
}

}  // namespace

Verdict word_ends_at_its_length(const Word<Cutting>& word, Reading reading) {
  if (reading == Reading::correct && !certified_admissible(word)) return {};
  // Any path of tiles crosses every wall that separates its ends, so n of them force distance n.
  const std::vector<Triple<Integer>> walls = walls_crossed(word);
  for (std::size_t i = 0; i < walls.size(); ++i) {
    CUTSEQ_CLAIM(
        dot(walls[i], key_of(Isometry<Integer>())) > 0 && dot(walls[i], key_of_word(word)) < 0,
        "each wall crossed separates F from the last tile");
    for (std::size_t j = 0; j < i; ++j)
      CUTSEQ_CLAIM(!is_null(cross(walls[i], walls[j])), "no wall is crossed twice");
  }
  return {};
}

Verdict tiles_are_counted(std::size_t n, Reading) {
  Integer fibonacci;
  mpz_fib_ui(fibonacci.backend().data(), n + 2);
  CUTSEQ_CLAIM(tiles_at_distance(n).size() == (n == 1 ? 3 : 2 * fibonacci),
               "there are 2 F(n + 2) tiles at distance n >= 2");
  return {};
}

Verdict every_tile_is_reached(std::size_t n, Reading) {
  std::set<TileKey> reached;
  for (const Word<Cutting>& word : admissible_words(n)) reached.insert(key_of_word(word));
  std::set<TileKey> all;
  for (const auto& entry : tiles_at_distance(n)) all.insert(entry.first);
  CUTSEQ_CLAIM(reached == all,
               "the admissible words of length n reach exactly the tiles at distance n");
  return {};
}

Verdict few_words_reach_a_tile(std::size_t n, Reading) {
  std::map<TileKey, std::vector<Word<Cutting>>> by_tile;
  for (const Word<Cutting>& word : admissible_words(n)) by_tile[key_of_word(word)].push_back(word);
  for (const auto& [key, words] : by_tile) {
    // Two lines meet in the plane if the point that they share has positive height.
    std::size_t m = 0;
    const std::vector<Triple<Integer>> walls = walls_crossed(words[0]);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Triple<Integer> z = cross(walls[i], walls[j]);
        m += z[0] * z[2] > z[1] * z[1] ? 1U : 0U;
      }
    }
    CUTSEQ_CLAIM(words.size() <= (m == 0 ? 1 : m * m - m + 2),
                 "at most m^2 - m + 2 words reach a tile whose walls cross in m pairs");
  }
  return {};
}

const Module entropy{
    {"entropy", "The topological entropy is log phi",
     "all words of up to 6 letters; all tiles and admissible words to distance 12",
     "every word of length n, admissible or not, ends at distance n"},
    [](Sweep& sweep) {
      for (std::size_t n = 1; n <= 12; ++n) {
        for (const Word<Cutting>& word : n <= 6 ? all_words(n) : std::vector<Word<Cutting>>())
          sweep.check(word_ends_at_its_length, word);
        sweep.check(tiles_are_counted, n);
        sweep.check(every_tile_is_reached, n);
        sweep.check(few_words_reach_a_tile, n);
      }
    }};

}  // namespace cutseq::detail
