#include "cutseq/lattice/simultaneous.hpp"

#include "cutseq/lattice/reduction.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

// The lower hull of the points (q^2, squared distance) for all q up to the bound, in one field.
std::vector<Approximation> hull_by_search(const std::vector<Surd>& x, int bound) {
  std::vector<std::pair<Approximation, Surd>> hull{{{0, {}}, 1}};
  const auto slope = [](const auto& u, const auto& v) {
    return (v.second - u.second) / Surd(v.first.q * v.first.q - u.first.q * u.first.q);
  };
  for (int q = 1; q <= bound && hull.back().second != 0; ++q) {
    std::pair<Approximation, Surd> point{{q, {}}, 0};
    for (const Surd& number : x) {
      const Integer p = -(Surd(Rational(1, 2)) - number * q).floor();
      point.first.p.push_back(p);
      point.second = point.second + (number * q - p) * (number * q - p);
    }
    if (point.second >= hull.back().second) continue;
    while (hull.size() > 1 &&
           slope(hull[hull.size() - 2], hull.back()) >= slope(hull.back(), point))
      hull.pop_back();
    hull.push_back(point);
  }
  std::vector<Approximation> vertices;
  for (std::size_t i = 1; i < hull.size(); ++i) vertices.push_back(hull[i].first);
  return vertices;
}

std::string denominators_of(const std::vector<const char*>& texts, const Integer& bound) {
  std::vector<Real> numbers;
  numbers.reserve(texts.size());
  for (const char* text : texts) numbers.push_back(parse_number(text));
  const HermiteApproximations found = approximate(numbers, bound, {.precision = 500});
  std::string text;
  for (const Approximation& v : found.hermite) text += v.q.str() + " ";
  return text + (found.undecided.empty() ? "." : "?");
}

}  // namespace

RC_GTEST_PROP(Simultaneous, RationalsAgreeWithASearchAndWithThePath, ()) {
  // Small denominators give many ties.
  const int denominator = *rc::gen::oneOf(between(1, 16), between(1, 400));
  std::vector<Surd> x(static_cast<std::size_t>(*between(1, 3)));
  for (Surd& number : x) number = Rational(*between(-400, 400), denominator);
  const std::vector<Real> numbers(x.begin(), x.end());
  std::vector<Approximation> expected = hull_by_search(x, denominator);
  const MinkowskiPath path = minkowski_path(numbers, 5000);
  RC_ASSERT(path.complete);
  std::vector<Integer> first{0}, wanted{0};
  for (const CriticalBasis& step : path.steps) {
    if (step.basis[0].q != first.back()) first.push_back(step.basis[0].q);
  }
  for (const Approximation& v : expected) wanted.push_back(v.q);
  RC_ASSERT(first == wanted);
  const int bound = *between(1, 2 * denominator);
  std::erase_if(expected, [bound](const Approximation& v) { return v.q > bound; });
  RC_ASSERT(approximate(numbers, bound).hermite == expected);
}

RC_GTEST_PROP(Simultaneous, DependentSurdsAgreeWithThePath, ()) {
  std::vector<Real> numbers(static_cast<std::size_t>(*between(2, 3)));
  for (Real& number : numbers) number = Surd(*between(-5, 5), *between(-3, 3), 3, *between(1, 4));
  const MinkowskiPath path = minkowski_path(numbers, 25);
  RC_ASSERT(path.undecided.empty());
  std::vector<Integer> first{0}, found{0};
  for (std::size_t i = 0; i < path.steps.size(); ++i) {
    if (path.steps[i].basis[0].q != first.back()) first.push_back(path.steps[i].basis[0].q);
    if (i > 0) RC_ASSERT(*path.steps[i].t_squared.exact() < *path.steps[i - 1].t_squared.exact());
  }
  RC_PRE(first.size() > 1);
  for (const Approximation& v : approximate(numbers, first.back()).hermite) found.push_back(v.q);
  RC_ASSERT(found == first);
}

RC_GTEST_PROP(Simultaneous, OneNumberGivesTheHermiteApproximationsOfTheLabels, ()) {
  const Surd theta = *any_theta();
  const std::vector<Rational> expected = hermite_approximations(expand(theta, {30}).labelled);
  std::vector<Rational> found;
  for (const auto& [q, p] : approximate({theta}, expected.back().denominator()).hermite)
    found.emplace_back(p[0], q);
  RC_ASSERT(found == expected);
}

TEST(Simultaneous, OneNumberHasTheCriticalValuesOfTheMgcf) {
  const Rational theta(37, 100);
  const std::vector<CriticalValue> expected = critical_values(theta, expand(theta).mgcf.word);
  const MinkowskiPath path = minkowski_path({theta}, 99);
  ASSERT_EQ(path.steps.size(), expected.size());
  for (std::size_t i = 0; i < expected.size(); ++i)
    EXPECT_EQ(path.steps[i].t_squared.exact(), expected[i].t_squared.exact());
}

TEST(Simultaneous, KnownValuesAndWhatIsUndecided) {
  EXPECT_EQ(denominators_of({"pi"}, 400'000), "1 7 113 33215 66317 99532 364913 .");
  EXPECT_EQ(denominators_of({"log2(3)", "log2(5)"}, 78'005),
            "1 2 3 12 53 118 612 1783 4296 78005 .");
  EXPECT_EQ(denominators_of({"pi", "1-pi", "pi"}, 200), "1 7 113 .");
  EXPECT_EQ(denominators_of({"1/10^100", "2/10^100"}, power_of(10, 200)),
            "1 " + power_of(10, 100).str() + " .");
  EXPECT_EQ(denominators_of({"log(4)/log(2)"}, 1000), "1 .");
  EXPECT_EQ(denominators_of({"3.14159..."}, 1'000'000).back(), '?');
  EXPECT_EQ(denominators_of({"log(2)/log(4)", "pi"}, 100), "?");
  EXPECT_EQ(minkowski_path({parse_number("e"), parse_number("2e+1/2"), parse_number("e/3")}, 60)
                .undecided,
            "");
  EXPECT_NE(
      minkowski_path({parse_number("log(4)/2"), parse_number("log(2)")}, 60, {.precision = 500})
          .undecided,
      "");
  EXPECT_REFUSED(InputError, approximate({1, 2, 3, 4}, 5), "three numbers");
  EXPECT_REFUSED(LimitError, approximate({1}, power_of(10, 5001)), "10^5000");
}

}  // namespace cutseq::test
