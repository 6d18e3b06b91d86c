#include <set>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Theorem_7_1, "theorem-7.1")
RC_GTEST_PROP(Theorem_7_1, AdmissibleBlocksOccurVertically, ()) {
  RC_HOLDS(block_occurs_vertically((*nearly_admissible_word()).subword(0, 300), Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_7_2, "theorem-7.2")
RC_GTEST_PROP(Theorem_7_2, RationalEnds, ()) {
  const Surd theta = *rc::gen::scale(0.3, rational_theta());
  RC_HOLDS(rational_ends_have_2n_plus_4({theta.a(), theta.c()}, Reading::correct));
}
RC_GTEST_PROP(Theorem_7_2, OpenGeodesicsThroughACorner, ()) {
  const Surd foot = *rc::gen::scale(0.3, quadratic_theta());
  const Surd head = Rational(1, 2) + 3 / (2 - 4 * foot);
  RC_PRE(head != foot.conjugate());
  RC_HOLDS(open_geodesic_has_n_plus_1(head, foot, Reading::correct));
}
RC_GTEST_PROP(Theorem_7_2, ClosedGeodesicsThroughACorner, ()) {
  const int a = *between(1, 4), c = *between(-4, 4);
  const Form form{a, -2 * (a + c), c};
  RC_PRE(!is_square(form.discriminant()));
  // There are few such forms and each is dear, so one that has passed is not tried again.
  static std::set<std::pair<int, int>> passed;
  if (!passed.contains({a, c})) RC_HOLDS(closed_geodesic_has_2n_plus_2(form, Reading::correct));
  passed.insert({a, c});
}
RC_GTEST_PROP(Theorem_7_2, ClassesBelongToTheGeodesicOnTheSurface, ()) {
  const Matrix g = matrix(*any_word());
  const Endpoint foot = *rc::gen::oneOf(rc::gen::just(Surd(Rational(1, 2))), rational_theta());
  const auto here = encodings(Endpoint::infinity(), foot),
             there = encodings(g * Endpoint::infinity(), g * foot);
  RC_ASSERT(std::is_permutation(here.begin(), here.end(), there.begin(), there.end()));
}
TEST(Theorem_7_2, Roots13And133HaveTenClasses) {
  for (const int d : {13, 133}) EXPECT_EQ(encodings(closed_geodesic({1, 0, -d})).size(), 10U);
}

CUTSEQ_STATEMENT(Lemma_7_1, "lemma-7.1")
RC_GTEST_PROP(Lemma_7_1, EnclosuresShrinkToTheEnds, ()) {
  const auto [head, foot] = *exact_pair();
  RC_HOLDS(enclosures_shrink_to_the_ends(head, foot, Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_7_3, "theorem-7.3")
RC_GTEST_PROP(Theorem_7_3, TheLabelIgnoresTheSurroundings, ()) {
  const auto j = static_cast<std::size_t>(*between(0, 6)),
             k = static_cast<std::size_t>(*between(0, 6));
  RC_HOLDS(label_ignores_the_surroundings(j, k, *any_terms(), *any_terms(), Reading::correct));
}
RC_GTEST_PROP(Theorem_7_3, FollowerSetsDiffer, ()) {
  const int j = *rc::gen::inRange(0, 20), k = *between(0, 20);
  RC_PRE(j != k);
  RC_HOLDS(follower_sets_differ(static_cast<std::size_t>(j), static_cast<std::size_t>(k),
                                Reading::correct));
}

}  // namespace cutseq::test
