// Constants, special functions and roots of polynomials, as each system writes them.
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Roots, EverySpellingNamesTheSameRoot) {
  const std::string middle = to_string(expand(parse_number("2cos(4pi/9)")).ocf);
  for (const char* text :
       {"rootof(x^3-3x+1, 0.3)", "rootof((t^3 + 1)/3 - t, 1/2)", "polrootsreal(x^3 - 3*x + 1)[2]",
        "CRootOf(x**3 - 3*x + 1, 1)", "Root[1 - 3 #1 + #1^3 & , 2, 0]", "Root[#^3-3#+1&,2]",
        "RootOf(_Z^3-3*_Z+1, 0.3)", R"(\operatorname{CRootOf} {\left(x^{3} - 3 x + 1, 1\right)})",
        "CRootOf((x+2)^2 (x^3-3x+1), 3)"}) {
    EXPECT_EQ(to_string(expand(parse_number(text)).ocf), middle) << text;
    EXPECT_EQ(to_string(expand(parse_number(to_string(parse_number(text), Notation::latex))).ocf),
              middle)
        << text;
  }
}

TEST(Roots, ExactValuesAreRecognised) {
  for (const auto& [text, value] : std::vector<std::pair<const char*, const char*>>{
           {"rootof(8x^3-27)", "3/2"},
           {"rootof((x^2-x-1)(x^3-5), 1.6)", "(1+sqrt(5))/2"},
           {"rootof((x-1)^2)", "1"},
           {"rootof(x^3-2)^3", "2"},
           {"zeta(-1)", "-1/12"},
           {"ζ(0)", "-1/2"},
           {"Zeta[-4]", "0"},
           {"Γ(5)", "24"}})
    EXPECT_EQ(to_string(parse_number(text)), value);
}

TEST(Roots, WhatIsUnclearIsRefused) {
  for (const auto& entry :
       std::vector<std::pair<const char*, const char*>>{{"rootof(x^2-2)", "2 real roots"},
                                                        {"rootof(x^2-2, 0)", "equally near"},
                                                        {"rootof(x^2+1)", "no real root"},
                                                        {"Root[#^3-2&,2]", "1 real root"},
                                                        {"RootOf(x^3-3x+1, 0)", "ambiguous"},
                                                        {"rootof(5)", "constant"},
                                                        {"rootof(x*y)", "one variable"},
                                                        {"rootof(1/x)", "divided only"},
                                                        {"rootof(1/2x)", "ambiguous"},
                                                        {"zeta(1)", "pole"},
                                                        {"gamma(-2)", "pole"}})
    EXPECT_REFUSED(InputError, parse_number(entry.first), entry.second);
  EXPECT_REFUSED(LimitError, parse_number("rootof(x^(10^9)-2)"), "degree");
}

TEST(Constants, HaveTheirKnownTermsAndALimitIfSlow) {
  for (const char* text : {"euler", "γ", "EulerGamma", "gamma", R"(\gamma)", "%gamma"})
    EXPECT_EQ(to_string(expand(parse_number(text), {9}).ocf),
              "[0; 1, 1, 2, 1, 2, 1, 4, 3, 13, ...]");
  EXPECT_EQ(to_string(expand(parse_number("Khinchin"), {9}).ocf),
            "[2; 1, 2, 5, 1, 1, 2, 1, 1, 3, ...]");
  EXPECT_EQ(to_string(parse_number("gamma(euler)*zeta(3)"), Notation::latex),
            R"(\Gamma(\gamma )\cdot \zeta(3))");
  for (const char* text : {"khinchin", "1+zeta(1/3)"})
    EXPECT_REFUSED(LimitError, expand(parse_number(text), {100'000}), "slow to evaluate");
}

}  // namespace cutseq::test
