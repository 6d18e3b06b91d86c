#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Lemma_A_1, "lemma-A.1")
TEST(Lemma_A_1, GcdIsOneOrThreeAndBothOccur) {
  std::array<int, 2> seen{};
  expect_on_every_class(seen, [&] {
    const Matrix g = matrix(*any_word());
    ++seen[(g.c - g.d) % 3 == 0 ? 1 : 0];
    RC_HOLDS(corner_gcd_is_one_or_three(g, Reading::correct));
  });
}
RC_GTEST_PROP(Lemma_A_1, AtMostOneCorner, ()) {
  const Surd theta = *rational_theta() + *between(-3, 3);
  RC_HOLDS(at_most_one_corner({theta.a(), theta.c()}, Reading::correct));
}
RC_GTEST_PROP(Lemma_A_1, TwoCornersOverAHalfInteger, (int n)) {
  RC_HOLDS(at_most_one_corner(Rational(1, 2) + n, Reading::correct));
}
TEST(Lemma_A_1, CornerRationalsBelow260) {
  const std::vector<Surd> all = small_rationals(259);
  EXPECT_EQ(all.size(), 20'503U);
  EXPECT_EQ(std::count_if(all.begin(), all.end(),
                          [](const Surd& x) { return corner_count(by_geometry(x).word) > 0; }),
            68);
}

}  // namespace cutseq::test
