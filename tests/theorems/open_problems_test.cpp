#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/counts.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Entropy, "entropy")
RC_GTEST_PROP(Entropy, LongWordsEndAtTheirLength, ()) {
  RC_HOLDS(word_ends_at_its_length((*nearly_admissible_word()).subword(0, 80), Reading::correct));
}

CUTSEQ_STATEMENT(Zeta, "zeta")

// Too long for the instrumented builds, which leave this suite out.
TEST(Published, PeriodicPointsByBothRoutes) {
  EXPECT_HOLDS(periodic_points_are_closed_geodesics(30, Reading::correct));
}

CUTSEQ_STATEMENT(FourCorners, "four-corners")
RC_GTEST_PROP(FourCorners, LargeDiscriminants, ()) {
  const int a = *between(1, 400), m = *between(1, 400);
  RC_PRE(!is_square(a * a + a * m + m * m));
  RC_HOLDS(corners_are_eigenlines({a, 2 * m, -a - m}, Reading::correct));
}

CUTSEQ_STATEMENT(Counting, "counting")
RC_GTEST_PROP(Counting, LongWordsAreStrongExactlyOnDiagonals, ()) {
  const Word<Cutting> word = (*nearly_admissible_word()).subword(0, 40);
  RC_PRE(!word.empty() && certified_admissible(word));
  RC_HOLDS(strong_iff_diagonal(word, Reading::correct));
}

CUTSEQ_STATEMENT(MinimalBlocks, "minimal-blocks")
CUTSEQ_STATEMENT(ZetaGrowth, "zeta-growth")

TEST(Published, TheLongCountsAreThoseOfTheSearch) {
  const BlockCounts searched = count_blocks(38);
  EXPECT_EQ(count_admissible(38),
            std::vector<Integer>(searched.admissible.begin(), searched.admissible.end()));
  EXPECT_EQ(count_minimal_forbidden(38), std::vector<Integer>(searched.minimal_forbidden.begin(),
                                                              searched.minimal_forbidden.end()));
}

TEST(Counting, ShortLengthsAndLimits) {
  for (std::size_t n = 0; n <= 16; ++n) {
    const std::vector<std::uint64_t> searched = count_blocks(n).admissible;
    EXPECT_EQ(count_admissible(n), std::vector<Integer>(searched.begin(), searched.end()));
  }
  EXPECT_REFUSED(LimitError, count_admissible(91), "length 90");
  EXPECT_REFUSED(LimitError, count_minimal_forbidden(65), "length 64");
  EXPECT_REFUSED(InputError, count_admissible(9, {{1, 2}}), "sharded");
}

CUTSEQ_STATEMENT(SameShift, "same-shift")
RC_GTEST_PROP(SameShift, RandomOctagonsAndWords, ()) {
  static const Domain regular = Domain::builtin("bolza");
  std::array<Rational, 7> middles{0, 90, -66, 66, -90, 0, -66};
  for (Rational& x : middles) x = (x + *between(-1, 1)) / 100;
  Word<Side> word{static_cast<Side>(*between(0, 7))};
  for (int n = *between(4, 14); n > 0; --n) {
    const int entry = static_cast<int>(regular.inverse(word.letter(word.runs() - 1)));
    word.append(static_cast<Side>((entry + *rc::gen::element(1, 1, 1, 7, 7, 7, 2, 6, 3, 4)) % 8));
  }
  RC_HOLDS(octagons_share_the_word(symmetric_octagon(middles), regular, word, Reading::correct));
}

CUTSEQ_STATEMENT(Area, "area")

TEST(Statements, ThePaperHas22AndWeAddEight) {
  EXPECT_EQ(statements().size(), 22U);
  EXPECT_EQ(further_results().size(), 8U);
}

}  // namespace cutseq::test
