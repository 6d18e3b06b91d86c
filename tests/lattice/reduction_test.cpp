#include "cutseq/lattice/reduction.hpp"
#include "cutseq/fraction/expand.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Lattice, CriticalValuesOfFiveFourteenths) {
  const Surd theta = Rational(5, 14);
  const std::vector<CriticalValue> steps = critical_values(theta, by_lattice(theta).word);
  ASSERT_EQ(steps.size(), 9U);
  EXPECT_EQ(steps[0].t_squared.exact(), 1 - theta * theta);
  EXPECT_EQ(steps[3].letter, Mgcf::C);
  EXPECT_EQ(steps[3].t_squared.exact(), Rational(3, 14 * 14));
  EXPECT_EQ(steps[8].convergent, (Matrix{5, 14, 1, 3}));
}

TEST(Lattice, CertifiedRealsAgreeWithArithmetic) {
  for (const char* text : {"pi-3", "e-3", "cbrt(2)-1", "5/14+pi/10^200"}) {
    const Real theta = parse_number(text);
    const auto lattice = minkowski_expansion(Endpoint::infinity(), theta, 900);
    EXPECT_EQ(lattice.undecided, "");
    EXPECT_EQ(lattice.sequence, expand(theta, {{}, 900}).mgcf);
  }
}

TEST(Lattice, TheFirstBasisIsCertainEvenWithoutLetters) {
  const Real head = parse_number("pi/10^100 + log(4)/log(2) - 2");
  EXPECT_EQ(minkowski_expansion(head, 3, 0).start, (Matrix{-1, 0, 0, 1}));
}

TEST(Lattice, TheLimitOnLettersIsExact) {
  const Surd misses_f(0, 1, 2, 1);
  EXPECT_THROW(minkowski_expansion(Endpoint::infinity(), misses_f, 50'000), InputError);
  EXPECT_THROW(minkowski_expansion(Endpoint::infinity(), misses_f, 50'001), LimitError);
}

TEST(Lattice, RefusesAGeodesicThatMissesF) {
  const std::vector<std::pair<const char*, const char*>> ends{
      {"inf", "1/2"}, {"inf", "pi"}, {"-1", "1"}, {"0", "2"}, {"0", "1/3"}, {"1/4", "sqrt(2)"}};
  for (const auto& [head, foot] : ends)
    EXPECT_THROW(minkowski_expansion(parse_endpoint(head), parse_endpoint(foot)), InputError)
        << foot;
}

}  // namespace cutseq::test
