#include "cutseq/number/detail/arithmetic.hpp"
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

TEST(Statements, ThePaperHas22AndWeAddThree) {
  EXPECT_EQ(statements().size(), 22U);
  EXPECT_EQ(further_results().size(), 3U);
}

}  // namespace cutseq::test
