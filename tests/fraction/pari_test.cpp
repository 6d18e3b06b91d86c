// Outside checks against PARI/GP.
#include <random>

#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

// The terms as GP prints a vector.
std::string gp_vector(const ContinuedFraction& x) {
  std::string text = "[" + x.a0->str();
  for (std::size_t i = 0; i < x.terms.size(); ++i) text += ", " + x.terms[i].integer().str();
  return text + "]";
}

}  // namespace

TEST(Pari, ContinuedFractionsOfRationals) {
  std::string program, expected;
  for (const char* theta :
       {"0", "-7", "-1/3", "355/113", "3^200/7^111", "-(2^4423-1)/3^2790", "100!/(10^150+7)"}) {
    program += "print(contfrac(" + std::string(theta) + "))\n";
    expected += gp_vector(expand(parse_number(theta)).ocf) + "\n";
  }
  EXPECT_EQ(gp(program) + "\n", expected);
}

TEST(Pari, ContinuedFractionsOfEveryFunction) {
  std::string program = "default(realprecision, 3000);\n", expected;
  for (const char* theta : {"Pi",
                            "exp(1)",
                            "-sqrt(61)/7",
                            "2^(1/3)",
                            "sqrt(2)+sqrt(3)",
                            "log(2)",
                            "Pi^2/6",
                            "2^sqrt(2)",
                            "sqrt(Pi)",
                            "sin(1)",
                            "cos(Pi/7)",
                            "tan(3)",
                            "asin(1/3)",
                            "acos(1/3)",
                            "atan(2)",
                            "sinh(1)",
                            "cosh(2)",
                            "tanh(1/2)",
                            "exp(Pi*sqrt(163))",
                            "10^15*Pi/53",
                            "5^(1/101)",
                            "Euler",
                            "Catalan",
                            "zeta(3)",
                            "zeta(1/2)",
                            "zeta(-7/3)",
                            "gamma(1/3)",
                            "gamma(-sqrt(2))",
                            "polrootsreal(x^3-8*x-10)[1]",
                            "polrootsreal(x^5-4*x+2)[2]"}) {
    program += "print(contfrac(" + std::string(theta) + ")[1..301])\n";
    expected += gp_vector(expand(parse_number(theta), {300}).ocf) + "\n";
  }
  EXPECT_EQ(gp(program) + "\n", expected);
}

TEST(Pari, CyclesOfForms) {
  // Each reduced form of the cycle is one partial quotient a, which takes a + 1 letters, or two
  // fewer at a corner. The product of the steps has the trace of the automorph.
  std::string
      program =
          R"(cycle(f) = my(g = qfbred(f), h = g, r = sqrtint(f.disc), n = 0, m = matid(2), a);\
    until(h == g, a = (r + Vec(h)[2]) \ (2 * abs(Vec(h)[3])); n += a + 1; m *= [a, 1; 1, 0]; h = qfbred(h, 1));\
    print(n, " ", trace(m));
)",
      expected;
  std::mt19937 random(7);
  for (int count = 0; count < 300;) {
    const Form form{1 + random() % 60, random() % 60, -Integer(1 + random() % 60)};
    if (is_square(form.discriminant())) continue;
    ++count;
    const ClosedGeodesic geodesic = closed_geodesic(form);
    program += "cycle(Qfb" + to_string(geodesic.form) + ")\n";
    expected += (geodesic.cutting.length() + 2 * geodesic.corners).integer().str() + " " +
                automorph(geodesic).trace().str() + "\n";
  }
  EXPECT_EQ(gp(program) + "\n", expected);
}

}  // namespace cutseq::test
