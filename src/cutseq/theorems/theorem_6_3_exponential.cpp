// Theorem 6.3: each corner rational gives two minimal forbidden blocks, and they are all different.
#include <set>

#include "cutseq/shift/detail/proof_steps.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq::detail {

namespace {

// The corner passed on either side, with L or R before and after.
std::vector<Word<Cutting>> eight_words(const Naturals& before) {
  const Rational theta =
      unit_fraction(joined({before, {1}, central_completion(before)})) - (before[0] == 1 ? 1 : 0);
  std::vector<Word<Cutting>> words;
  for (unsigned choice = 0; choice < 8; ++choice)
    words.push_back(
        pass_vertical(theta, {(choice & 1) != 0, (choice & 2) != 0, (choice & 4) != 0}));
  return words;
}

}  // namespace

Verdict corner_gives_two_minimal_blocks(const Naturals& before, Reading reading) {
  bool small_terms = true;
  for (std::size_t i = 0; i < before.size(); ++i) small_terms = small_terms && before[i] <= 2;
  const std::vector<Word<Cutting>> words = eight_words(before);
  for (std::size_t choice = 0; choice < 8; ++choice) {
    const Word<Cutting>& word = words[choice];
    // To pass the corner on the other side than both cusps, it would cross the geodesic twice.
    const bool twice = choice == 0b010 || choice == 0b101;
    const bool once_early = choice == 0b001 || choice == 0b110;
    const bool forbidden = twice || (reading == Reading::wrong && once_early);
    CUTSEQ_CLAIM(certified_admissible(word) != forbidden,
                 "exactly the two words that would cross the geodesic twice are forbidden");
    if (!forbidden) continue;
    const Natural shorter = word.length() - 1;
    CUTSEQ_CLAIM(certified_admissible(word.subword(0, shorter)) &&
                     certified_admissible(word.subword(1, shorter)),
                 "the forbidden words are minimal");
    CUTSEQ_CLAIM(!small_terms || word.length() <= 12 * before.size() + 5,
                 "with terms 1 and 2 they have at most 12n + 5 letters");
  }
  return {};
}

const Module theorem_6_3{
    {"theorem-6.3", "Exponentially many minimal forbidden blocks",
     "all lists of 2 to 7 terms 1 and 2, and the list (2)",
     "the side on which a geodesic passes the first cusp fixes that for the corner"},
    [](Sweep& sweep) {
      sweep.check(corner_gives_two_minimal_blocks, Naturals{2});
      for (std::size_t n = 2; n <= 7; ++n) {
        std::set<std::string> blocks;
        for (const Naturals& before : all_terms(n, 2)) {
          sweep.check(corner_gives_two_minimal_blocks, before);
          for (const Word<Cutting>& word : eight_words(before)) {
            if (admissible(word).refutation) blocks.insert(to_string(word));
          }
        }
        sweep.require(blocks.size() == std::size_t{2} << n, "the 2^(n+1) blocks are distinct");
      }
    }};

}  // namespace cutseq::detail
