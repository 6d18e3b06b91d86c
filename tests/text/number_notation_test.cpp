#include "cutseq/fraction/expand.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(NumberNotation, ExactSpellings) {
  const std::vector<std::pair<const char*, const char*>> table{
      {"4/6", "2/3"},
      {"1/-3", "-1/3"},
      {"007/10", "7/10"},
      {"0.1", "1/10"},
      {"-.5", "-1/2"},
      {"1e-9", "1/1000000000"},
      {"2.5E+2", "250"},
      {"1.5 E-1", "3/20"},
      {"0.1(6)", "1/6"},
      {"1 000 000", "1000000"},
      {"1_000", "1000"},
      {"0.123 456 7", "1234567/10000000"},
      {"-2^2", "-4"},
      {"2^3^2", "512"},
      {"2**-1", "1/2"},
      {"5!", "120"},
      {"factorial(4)", "24"},
      {"(-1)^(10^50+1)", "-1"},
      {"2(3+4)", "14"},
      {"−1÷3", "-1/3"},
      {"10⁻²", "1/100"},
      {"√3/2", "sqrt(3)/2"},
      {"Sqrt[8]", "2*sqrt(2)"},
      {"2sqrt2", "2*sqrt(2)"},
      {"8^0.5", "2*sqrt(2)"},
      {"4^(1/4)", "sqrt(2)"},
      {"sqrt(2)*sqrt(3)", "sqrt(6)"},
      {"(sqrt(2)+sqrt(3))^2", "5+2*sqrt(6)"},
      {"sqrt(3+2*sqrt(2))", "1+sqrt(2)"},
      {"1/(1-sqrt(2))", "-1-sqrt(2)"},
      {"cbrt(2)^3", "2"},
      {"cbrt(-8)", "-2"},
      {"root(81,4)", "3"},
      {"(-8)^(2/3)", "4"},
      {"phi^-1", "(-1+sqrt(5))/2"},
      {"2cos(pi/5)", "(1+sqrt(5))/2"},
      {"tan(Pi/8)", "-1+sqrt(2)"},
      {"sin(π)", "0"},
      {"sec(pi/3)", "2"},
      {"4atan(1)/pi", "1"},
      {"acos(1/2)/asin(1)", "2/3"},
      {"pi-pi", "0"},
      {"exp(0)+log(1)", "1"},
      {"log(e^3)", "3"},
      {"exp(log(5))", "5"},
      {"0^pi", "0"},
      {"\\frac{-1+\\sqrt{3}}{2}", "(-1+sqrt(3))/2"},
      {"2^{10}", "1024"},
      {"1+[0; (2)]", "sqrt(2)"}};
  for (const auto& [text, exact] : table) {
    EXPECT_EQ(to_string(parse_number(text)), exact) << text;
    EXPECT_TRUE(parse_number(text).exact()) << text;
  }
}

TEST(NumberNotation, ContinuedFractionsOfOtherSystems) {
  const std::vector<std::pair<const char*, const char*>> table{
      {"[1; 2, (1, 4)*]", "[1; 2, (1, 4)]"},
      {"[(1,2),(1,4)]", "[1; 2, (1, 4)]"},
      {"[(), (1,)]", "[1; (1)]"},
      {"[(1, 2), ()]", "[1; 2]"},
      {"[0, 1, [8, 3]]", "[0; 1, (8, 3)]"},
      {"{0, 1, {8, 3}}", "[0; 1, (8, 3)]"},
      {"[[1, 2]]", "[1; (2, 1)]"},
      {"[0, 2, 1, 4]", "[0; 2, 1, 4]"},
      {"[0; 2, 1_h, 1_{m}, 1C]", "[0; 2, 1h, 1m, 1c]"},
      {"[0; 3, (8,4)^2, (5)^0, 2^3]", "[0; 3, 8, 4, 8, 4, 8]"},
      {"[3; 7, …]", "[3; 7, ...]"},
      {"[3; 7...]", "[3; 7, ...]"},
      {"[0; \\overline{2, 1_h}]", "[0; (2, 1h)]"},
      {"[-1;]", "[-1]"},
      {"[(2)^3]", "[2; 2, 2]"}};
  for (const auto& [text, clean] : table) EXPECT_EQ(to_string(parse_fraction(text)), clean) << text;
  EXPECT_EQ(to_string(parse_number("[0; 2, 1]")), "1/3");
}

TEST(NumberNotation, ErrorsNameTheCause) {
  const std::vector<std::pair<const char*, const char*>> table{{"", "expected a number"},
                                                               {"0,25", "ambiguous"},
                                                               {"1 2", "two numbers"},
                                                               {"1 1/2", "two numbers"},
                                                               {"1/2pi", "ambiguous"},
                                                               {"1/0", "division by zero"},
                                                               {"1/(pi-pi)", "division by zero"},
                                                               {"0^-1", "division by zero"},
                                                               {"0^0", "undefined"},
                                                               {"sqrt(-1)", "negative"},
                                                               {"sqrt(3-pi)", "negative"},
                                                               {"(-2)^pi", "negative"},
                                                               {"log(0)", "positive"},
                                                               {"asin(2)", "between -1 and 1"},
                                                               {"tan(pi/2)", "pole"},
                                                               {"(1/2)!", "factorial"},
                                                               {"3!!", "ambiguous"},
                                                               {"foo(1)", "unknown name 'foo'"},
                                                               {"inf", "infinity"},
                                                               {"(1", "expected ')'"},
                                                               {"1)", "character 2"},
                                                               {"sin 1", "'('"},
                                                               {"sin(2, 8)", "1 argument"},
                                                               {"1.2.3", "character 4"},
                                                               {".", "digit"},
                                                               {"0.(3", "repeating"},
                                                               {"1€", "no meaning"},
                                                               {"[]", "no terms"},
                                                               {"[1; 0]", "positive"},
                                                               {"[1; 1, -1]", "infinity"},
                                                               {"[1; 2.5]", "integer"},
                                                               {"[1; 2h]", "label"},
                                                               {"[1; (2), 3]", "group"},
                                                               {"[1; 2 3]", "','"},
                                                               {"[1, 2; 3]", "';'"},
                                                               {"[0; 2^{6}]", "ambiguous"},
                                                               {"between(pi, 4)", "rationals"}};
  for (const auto& entry : table)
    EXPECT_REFUSED(InputError, parse_number(entry.first), entry.second) << entry.first;
}

TEST(NumberNotation, LimitsAreRefused) {
  EXPECT_EQ(to_string(parse_number(std::string(200, '(') + "1" + std::string(200, ')'))), "1");
  EXPECT_REFUSED(LimitError, parse_number(std::string(201, '(') + "1"), "200 deep");
  EXPECT_REFUSED(LimitError, parse_number(std::string(100'000, '[')), "200 deep");
  for (const char* text :
       {"10^10^10", "1e999999999", "(10^9)!", "9^9^9^9", "phi^(10^12)", "[0; (1, 2)^(10^12)]"}) {
    EXPECT_THROW(parse_number(text), LimitError) << text;
  }
  EXPECT_THROW(expand(parse_number("exp(10^12)")), LimitError);
  std::string chain = "e";
  for (int i = 0; i < 3000; ++i) chain += "+e";
  EXPECT_REFUSED(LimitError, parse_number(chain), "2000");
}

TEST(NumberNotation, OtherSystems) {
  const std::vector<std::pair<const char*, const char*>> table{
      {"1/2 (1 + Sqrt[5])", "phi"},
      {"1.5*^-7", "3/20000000"},
      {"CubeRoot[2]", "cbrt(2)"},
      {"Power[2, (3)^-1]", "cbrt(2)"},
      {"Log[2, 3]", "log(3)/log(2)"},
      {"log(3,2)", "log(3)/log(2)"},
      {"%pi + %e;", "pi + e"},
      {"Rational(22,7)", "22/7"},
      {"28//5", "28/5"},
      {"[[1],[2]]", "sqrt(2)"},
      {"[9], [3, 18]", "sqrt(87)"},
      {R"(\sqrt[3]{2})", "cbrt(2)"},
      {R"(\dfrac{1+\sqrt5}{2})", "phi"},
      {R"(3+\cfrac{1}{7+\cfrac{1}{16}})", "355/113"},
      {R"(\log{\left(2 \right)})", "log(2)"},
      {"log2(8)", "3"},
      {"log10(1000)", "3"}};
  for (const auto& [theirs, ours] : table) {
    const Expansion x = expand(parse_number(theirs));
    EXPECT_EQ(x.labelled, expand(parse_number(ours)).labelled) << theirs;
    EXPECT_EQ(x.undecided, "") << theirs;
  }
  for (const char* interval : {"3.141592653589794?", "3.14159265358979323846`15."}) {
    const std::string terms = to_string(expand(parse_number(interval)).ocf);
    EXPECT_TRUE(terms.starts_with("[3; 7, 15, 1, 292, 1, 1, 1") && terms.ends_with("...]"))
        << terms;
  }
  for (const char* text : {"[1]*12", "[2]+[1,2]", "22 % 7", "2 E+1", "2 e+1"})
    EXPECT_REFUSED(InputError, parse_number(text), "ambiguous") << text;
}

TEST(NumberNotation, FormsAndMatrices) {
  for (const char* text : {"1,0,-13", "(1, 0, −13)", "Qfb(1,0,-13)", "[1 0 -13]", "1,0,-(10+3)"})
    EXPECT_EQ(parse_form(text), (Form{1, 0, -13})) << text;
  for (const char* text : {"2,1,1,1", "[2,1;1,1]", "[[2,1],[1,1]]", "{{2,1},{1,1}}",
                           "((2,1),(1,1))", "[2 1; 1 1]", "Matrix([[2, 1], [1, 1]])"}) {
    EXPECT_EQ(parse_matrix(text), (Matrix{2, 1, 1, 1})) << text;
  }
  EXPECT_EQ(parse_form("x^2 + x*y - y^2"), (Form{1, 1, -1}));
  EXPECT_REFUSED(InputError, parse_form("1,2"), "3 integers, not 2");
  EXPECT_REFUSED(InputError, parse_form("1,2,1/2"), "integer");
}

}  // namespace cutseq::test
