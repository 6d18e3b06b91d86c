#include "cutseq/domain/matrices.hpp"

#include "cutseq/number/compare.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

RC_GTEST_PROP(FieldMatrices, PowersAreThoseOfRepeatedWords, ()) {
  static const Domain domain = Domain::builtin("hecke:7");
  const Word<Side> word = *reduced_word(domain);
  const FieldMatrix m = matrix(domain, word);
  const auto n = static_cast<std::size_t>(*between(0, 9));
  RC_ASSERT(matrices::power(m, n) == matrix(domain, repeated(word, n)));
  RC_ASSERT(matrices::multiply(matrices::power(m, -Integer(n)), matrices::power(m, n + 1)) == m);
  // Cayley and Hamilton.
  RC_ASSERT(matrices::trace(matrices::power(m, 2)) ==
            matrices::trace(m) * matrices::trace(m) - 2 * matrices::determinant(m));
}

RC_GTEST_PROP(FieldMatrices, AMovedFormHasTheMovedRoots, ()) {
  const FieldMatrix m{*between(-3, 3), *between(-3, 3), *between(-3, 3), *between(-3, 3)};
  RC_PRE(matrices::determinant(m) != 0);
  const matrices::RealForm form{*between(-2, 2), *rc::gen::element(-5, 5), *between(-2, 2)};
  const auto before = matrices::roots(form), after = matrices::roots(matrices::image(m, form));
  for (std::size_t i = 0; i < 2; ++i)
    RC_ASSERT(to_string(image(m, before[i])) == to_string(after[i]));
}

TEST(FieldMatrices, AnEntryMayHoldCommas) {
  const Domain domain = Domain::builtin("hecke:7");
  for (const char* text : {"1, rootof(x^3-x^2-2x+1, 1.8), 0, 1",
                           "Matrix([[log(8, (2))/3, rootof(x^3-x^2-2x+1, 1.8)], [0, root(1, 3)]])"})
    EXPECT_TRUE(parse_matrix(domain, text) == parse_matrix(domain, "1,a,0,1")) << text;
}

TEST(FieldMatrices, LimitsAndRefusals) {
  const Integer huge = Integer(1) << 2000;
  EXPECT_TRUE(matrices::power({1, 1, 0, 1}, huge) == (FieldMatrix{1, huge, 0, 1}));
  EXPECT_REFUSED(LimitError, matrices::power({2, 1, 1, 1}, huge), "a power would have");
  EXPECT_REFUSED(InputError, matrices::inverse({1, 2, 2, 4}), "determinant 0");
  EXPECT_REFUSED(InputError, matrices::image({1, 2, 2, 4}, {1, 0, -2}), "determinant 0");
  EXPECT_REFUSED(InputError, matrices::roots({1, 0, 1}), "discriminant");
  const FieldElement a = FieldElement::generating("a", parse_number("cbrt(2)"));
  EXPECT_TRUE(a * a * a == 2);
  EXPECT_TRUE(std::is_eq(compare((a + 1).generator_value(), a.value())));
}

}  // namespace cutseq::test
