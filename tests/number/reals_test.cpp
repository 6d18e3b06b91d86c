#include "cutseq/number/reals.hpp"

#include "cutseq/number/compare.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

RC_GTEST_PROP(Reals, FloorsAreThoseOfPari, ()) {
  const auto number =
      rc::gen::element<std::string>("sqrt(2)", "sqrt(3)", "exp(1)", "log(3)", "7/3");
  const std::string x = *number, y = *number;
  const Real u = parse_number(x), v = parse_number(y);
  const Real result = reals::divide(reals::subtract(reals::power(u, 9), reals::multiply(v, 1001)),
                                    reals::add(v, u));
  RC_ASSERT(reals::floor(result).value().str() ==
            gp("x = " + x + "; y = " + y + "; print(floor((x^9 - 1001 * y) / (y + x)))"));
}

TEST(Reals, AFloorIsExactOrMissing) {
  for (const char* two : {"2.99...", "2.00...", "3 - exp(-1000)", "2 + exp(-1000)"})
    EXPECT_EQ(reals::floor(parse_number(two)), 2) << two;
  for (const char* open : {"log(4)/log(2)", "between(1, 5)", "between(0, inf)"})
    EXPECT_FALSE(reals::floor(parse_number(open), {.precision = 1000})) << open;
}

TEST(Reals, ALongSumStaysShallowAndADoublingLoopIsRefused) {
  Real sum = 0, square = parse_number("euler");
  for (int n = 1; n < 2500; ++n)
    sum = reals::add(sum, parse_number("log(1 + 1/" + std::to_string(n) + ")"));
  EXPECT_EQ(to_decimal(sum, 30), to_decimal(parse_number("log(2500)"), 30));
  const auto square_again_and_again = [&square] {
    for (int i = 0; i < 100; ++i) square = reals::multiply(square, square);
  };
  EXPECT_REFUSED(LimitError, square_again_and_again(),
                 "written out, the expression has more than 10^6 inexact operations");
}

}  // namespace cutseq::test
