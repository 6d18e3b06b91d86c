#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/field/generator.hpp"
#include "cutseq/number/detail/flint/euclid.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/detail/real/roots.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Rational, AvoidsTheTrapsOfBoost) {
  EXPECT_EQ(Rational(1, -2), Rational(-1, 2));
  EXPECT_TRUE(Rational(4, 2) == 2);
  EXPECT_EQ(Rational(-1, 2).floor(), -1);
  EXPECT_LT(Rational(1, 3), Rational(1, 2));
  EXPECT_THROW(Rational(1) / 0, InputError);
}

RC_GTEST_PROP(Natural, AgreesWithIntegerAcrossTheWordLimit, ()) {
  const auto pick = [] {
    return Integer((Integer(1) << *rc::gen::element(2, 31, 62, 63, 64)) + *between(-2, 2));
  };
  const Integer x = pick(), y = pick();
  RC_ASSERT((Natural(x) + y).integer() == x + y);
  RC_ASSERT((Natural(x) < Natural(y)) == (x < y));
  if (x >= y) RC_ASSERT(Natural(x) - y == Natural(x - y));
  if (x < y) RC_ASSERT_THROWS_AS(Natural(x) - y, InputError);
  Naturals list{x, y, x};
  list.pop_back();
  RC_ASSERT(list == Naturals({x, y}));
  RC_ASSERT(list.back().integer() == y);
}

RC_GTEST_PROP(Surd, IsAnOrderedField, ()) {
  const int d = *between(2, 60);
  const auto pick = [d] {
    return Surd(*between(-30, 30), *between(-9, 9), d * *rc::gen::element(1, 4, 101 * 101),
                *between(1, 12));
  };
  const Surd x = pick(), y = pick(), z = pick();
  RC_ASSERT((x + y) * z == x * z + y * z);
  if (y != 0) RC_ASSERT(x / y * y == x);  // Inside RC_ASSERT, || would not short-circuit.
  RC_ASSERT((x * y).sign() == x.sign() * y.sign());
  RC_ASSERT(x.floor() <= x && x < x.floor() + 1);
  const Enclosure range = *enclose(x, 80);
  RC_ASSERT(range.lower.reduced() <= x && x <= range.upper.reduced());
}

TEST(Surd, RefusesWhatIsNotInOneRealField) {
  EXPECT_NE(Surd(0, 1, 2, 1), Surd(0, 1, 3, 1));
  EXPECT_REFUSED(InputError, Surd(0, 1, 2, 1) + Surd(0, 1, 3, 1), "different quadratic fields");
  EXPECT_REFUSED(InputError, Surd(0, 1, -2, 1), "negative");
  EXPECT_REFUSED(InputError, Surd(1, 1, 2, 0), "division by zero");
}

RC_GTEST_PROP(Euclid, AgreesWithFloorAndInvert, ()) {
  const Surd x = *rational_theta() + *between(-5, 5);
  const int common = *between(1, 9);
  const Quotients quotients = euclid({x.a() * common, x.c() * common});
  RC_ASSERT(quotients.exhausted);
  RC_ASSERT(ContinuedFraction({quotients.a0, quotients.terms}) == plain_fraction(x));
}

TEST(Real, TheNearestRootOfAPolynomialIsARoot) {
  EXPECT_EQ(nearest_root(real_roots({-2, 0, 1}), Rational(1, 10)).first.exact(), Surd(0, 1, 2, 1));
  EXPECT_EQ(nearest_root(real_roots({-2, 0, 1}), Rational(-1, 10)).first.exact(),
            Surd(0, -1, 2, 1));
  EXPECT_EQ(nearest_root(real_roots({-3, 2}), 0).first.exact(), Rational(3, 2));
  EXPECT_THROW(nearest_root(real_roots({5}), 0), InputError);
  EXPECT_THROW(nearest_root(real_roots({1, 0, 1}), 0), InputError);
}

TEST(Real, PrintsCertainDigitsOnly) {
  EXPECT_EQ(leading_digits(parse_number("-pi"), 6), "-3.141592...");
  EXPECT_EQ(leading_digits(parse_number("1/pi^4"), 4), "0.0102...");
  EXPECT_EQ(leading_digits(parse_number("log(4)/log(2)"), 6), std::nullopt);
  EXPECT_EQ(to_string(multiply(parse_number("e"), 2)), "5.436563656918090470720574942705...");
  EXPECT_EQ(to_string(negate(Real::between(0, 1))), "between(-1, 0)");
  EXPECT_THROW(Real::between(1, 1), InputError);
}

}  // namespace cutseq::test
