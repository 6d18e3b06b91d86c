#include "cutseq/domain/detail/data.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

CUTSEQ_STATEMENT(Theorem_8_1, "theorem-8.1")
RC_GTEST_PROP(Theorem_8_1, RivalsInAnyPosition, ()) {
  const int q = *between(4, 9), a = *between(1, 9), b = *between(-9, 9), c = *between(-3, 3);
  RC_PRE(a > b * c);
  const Domain rival = conjugated(Domain::builtin("hecke:" + std::to_string(q)), {a, b, c, 1});
  RC_HOLDS(rival_is_told_from_f(rival, static_cast<std::size_t>(q), Reading::correct));
}
RC_GTEST_PROP(Theorem_8_1, ConjugatesOfFAreRecognised, ()) {
  const int a = *between(-30, 30), b = *between(-30, 30), c = *between(-30, 30),
            d = *between(-30, 30);
  RC_PRE(a * d > b * c);
  RC_HOLDS(conjugate_is_recognised({a, b, c, d}, Reading::correct));
}

}  // namespace cutseq::test
