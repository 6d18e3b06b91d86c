#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Lemma_2_1, "lemma-2.1")
RC_GTEST_PROP(Lemma_2_1, ProductsAreTheTiles, ()) {
  const auto [head, foot] = *cusp_pair();
  RC_HOLDS(products_are_the_tiles(head, foot, Reading::correct));
}

RC_GTEST_PROP(Lemma_2_1, PrefixesAreCrossedBothWays, ()) {
  const auto [head, foot] = *exact_pair();
  RC_HOLDS(prefixes_are_crossed(head, foot, Reading::correct));
}

RC_GTEST_PROP(Lemma_2_1, ProductsAndReversalOnEveryDomain, ()) {
  const Domain domain = *rc::gen::elementOf(small_domains());
  RC_HOLDS(products_are_the_tiles_of(domain, *reduced_word(domain), Reading::correct));
}

CUTSEQ_STATEMENT(Lemma_2_2, "lemma-2.2")
RC_GTEST_PROP(Lemma_2_2, CornerImagesHaveRationalRealPart, ()) {
  RC_HOLDS(corner_image_is_rational(*any_word(), Reading::correct));
}
RC_GTEST_PROP(Lemma_2_2, QuadraticIrrationalsMeetNoCorner, ()) {
  RC_HOLDS(irrational_meets_no_corner(*quadratic_theta(), 60, Reading::correct));
}
RC_GTEST_PROP(Lemma_2_2, NorDoThoseBesideACornerRational, ()) {
  const Naturals terms = *corner_terms();
  const Surd corner = theta_of(terms);
  const Integer scale = corner.c() * corner.c() << *between(3, 300);
  RC_ASSERT(corner_count(by_geometry(corner).word) == 1U);
  RC_HOLDS(irrational_meets_no_corner(corner + Surd(0, *rc::gen::element(-1, 1), 2, scale),
                                      terms.size() + 4, Reading::correct));
}

}  // namespace cutseq::test
