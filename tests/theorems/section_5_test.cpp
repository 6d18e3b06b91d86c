#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Theorem_5_1, "theorem-5.1")
TEST(Theorem_5_1, LatticeAgreesWithTheRuleOnEveryClass) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Surd theta = *any_theta();
    classes.note(theta);
    RC_HOLDS(label_is_beta_against_n_alpha(theta, Reading::correct));
  });
}

CUTSEQ_STATEMENT(Corollary_5_1, "corollary-5.1")
RC_GTEST_PROP(Corollary_5_1, RaneyCompletesTheCorner, ()) {
  const Naturals before = joined({*any_terms(), {*between(1, 4)}});
  RC_PRE(before != Naturals{1});
  RC_HOLDS(raney_completes_the_corner(before, Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_5_2, "theorem-5.2")
RC_GTEST_PROP(Theorem_5_2, CountsStayWithinTheConstants, ()) {
  const auto letters = static_cast<std::size_t>(*rc::gen::inRange(1, 600));
  RC_HOLDS(resolver_is_quadratic(*hard_terms(), letters, Reading::correct));
}
RC_GTEST_PROP(Theorem_5_2, RootThreeIsQuadratic, ()) {
  RC_HOLDS(quadratic_cost_is_reached(static_cast<std::size_t>(*between(1, 500)), Reading::correct));
}

}  // namespace cutseq::test
