#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Theorem_4_1, "theorem-4.1")
RC_GTEST_PROP(Theorem_4_1, SegmentsEncodeTheTerms, ()) {
  RC_HOLDS(mgcf_segments_encode_terms(*any_theta(), Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_4_2, "theorem-4.2")
TEST(Theorem_4_2, GeometryAgreesWithArithmeticOnEveryClass) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Surd theta = *any_theta();
    classes.note(theta);
    RC_HOLDS(cutting_segments_encode_terms(theta, Reading::correct));
  });
}

CUTSEQ_STATEMENT(Theorem_4_3, "theorem-4.3")
RC_GTEST_PROP(Theorem_4_3, AutomataGiveTheAcf, ()) {
  RC_HOLDS(automata_give_acf(*any_theta(), Reading::correct));
}

}  // namespace cutseq::test
