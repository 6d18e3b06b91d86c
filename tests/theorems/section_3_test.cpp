#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Lemma_3_1, "lemma-3.1")
RC_GTEST_PROP(Lemma_3_1, FourMatricesKeepTheBasisReduced, ()) {
  RC_HOLDS(four_partial_quotients(*rc::gen::scale(0.3, any_theta(false)), Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_3_1, "theorem-3.1")
RC_GTEST_PROP(Theorem_3_1, VerticalGeodesics, ()) {
  RC_HOLDS(parity_gives_cutting_sequence(Endpoint::infinity(), *any_theta(), Reading::correct));
}
RC_GTEST_PROP(Theorem_3_1, GeneralGeodesics, ()) {
  const auto [head, foot] = *exact_pair();
  RC_HOLDS(parity_gives_cutting_sequence(head, foot, Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_3_2, "theorem-3.2")
RC_GTEST_PROP(Theorem_3_2, ConvertsBothWays, ()) {
  RC_HOLDS(acf_and_farey_convert(*any_theta() + *between(-50, 50), Reading::correct));
}

CUTSEQ_STATEMENT(Theorem_3_3, "theorem-3.3")
RC_GTEST_PROP(Theorem_3_3, ConvertsBothWays, ()) {
  RC_HOLDS(mgcf_and_cutting_convert(*any_theta(), Reading::correct));
}

}  // namespace cutseq::test
