#include "cutseq/shift/cycle.hpp"

#include <set>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/shift/census.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

Form substituted(const Form& f, const Matrix& m) {
  return {f.a * m.a * m.a + f.b * m.a * m.c + f.c * m.c * m.c,
          2 * f.a * m.a * m.b + f.b * (m.a * m.d + m.b * m.c) + 2 * f.c * m.c * m.d,
          f.a * m.b * m.b + f.b * m.b * m.d + f.c * m.d * m.d};
}

std::vector<ClosedGeodesic> geodesics_up_to(unsigned bound) {
  std::vector<ClosedGeodesic> all;
  for (unsigned d = 5; d <= bound; ++d) {
    if (d % 4 > 1 || is_square(d)) continue;
    for (const ClosedGeodesic& geodesic : closed_geodesics(d)) all.push_back(geodesic);
  }
  return all;
}

}  // namespace

TEST(Cycles, KnownValues) {
  const CycleInvariants x = invariants(closed_geodesic(axis({15, -8, 2, -1})));
  EXPECT_EQ(to_string(x.minus) + " " + to_string(x.lorenz), "(8, 2) R^6 L^2");
  EXPECT_EQ(invariants(closed_geodesic(axis({2, 3, 1, 2}))).rademacher, 1);
  std::vector<Natural> lengths;
  for (const int d : {5, 8, 12, 13, 17, 20, 21, 24, 28, 29}) {
    lengths.emplace_back();
    for (const CodeRun& run : invariants(closed_geodesic({1, d % 2, (d % 2 - d) / 4})).minus)
      lengths.back() = lengths.back() + run.count;
  }
  EXPECT_EQ(lengths, (std::vector<Natural>{1, 2, 1, 3, 5, 4, 1, 2, 2, 5}));
  EXPECT_FALSE(equivalence({2, 2, -2}, {1, 0, -5}));
}

TEST(Cycles, AgreeWithDedekindSumsAndUnitsInPari) {
  std::string
      program =
          R"(psi3(a, c, d) = (a + d) / c - 12 * sign(c) * sumdedekind(d, abs(c)) - 3 * sign(c * (a + d));
pell(D, e) = Str(trace(e), " ", imag(e));
units(D) = my(e = quadunit(D)); if(norm(e) < 0, Str(pell(D, e^2), " ", pell(D, e)), pell(D, e));
)",
      found;
  for (const ClosedGeodesic& geodesic : geodesics_up_to(400)) {
    const Matrix m = automorph(geodesic);
    const CycleInvariants x = invariants(geodesic);
    program += "print(psi3(" + m.a.str() + "," + m.c.str() + "," + m.d.str() + "), \" \", units(" +
               geodesic.form.discriminant().str() + "))\n";
    found +=
        x.rademacher.str() + " " + x.pell.t.str() + " " + x.pell.u.str() +
        (x.negative_pell ? " " + x.negative_pell->t.str() + " " + x.negative_pell->u.str() : "") +
        "\n";
  }
  EXPECT_EQ(found, gp(program) + "\n");
}

TEST(Cycles, TheValuesBelowThreeAreThoseOfMarkovsTriples) {
  // The number m of a triple has the discriminant 9m^2 - 4, or a quarter of that if m is even.
  std::set<std::string> expected, found;
  for (int m = 1; m <= 40; ++m) {
    for (int k = 0; k < m * m; ++k) {
      const int x = 1 + k / m, y = 1 + k % m;
      if (x * x + y * y + m * m == 3 * x * y * m && (9 * m * m - 4) / (m % 2 == 0 ? 4 : 1) <= 2700)
        expected.insert(to_string(Surd(0, 1, 9 * m * m - 4, m)));
    }
  }
  for (const ClosedGeodesic& geodesic : geodesics_up_to(2700)) {
    if (const Surd value = invariants(geodesic).markov; value < 3) found.insert(to_string(value));
  }
  EXPECT_EQ(expected.size(), 5U);
  EXPECT_EQ(found, expected);
}

TEST(Cycles, DistinctGeodesicsAreNotEquivalent) {
  const std::vector<ClosedGeodesic> all = geodesics_up_to(330);
  for (const ClosedGeodesic& x : all) {
    for (const ClosedGeodesic& y : all) {
      if (x.form.discriminant() != y.form.discriminant()) continue;
      EXPECT_EQ(equivalence(x.form, y.form).has_value(), &x == &y);
    }
    // A half-turn that reverses the geodesic is about a point over i, where a + c = 0.
    bool through_i = false;
    for (int k = 0; k < 40 * 40; ++k) {
      const Form f{k / 40 - 20, k % 40 - 20, 20 - k / 40};
      through_i =
          through_i || (f.discriminant() == x.form.discriminant() && equivalence(x.form, f));
    }
    EXPECT_EQ(invariants(x).reciprocal, through_i) << to_string(x.form);
  }
}

RC_GTEST_PROP(Cycles, TheMatrixOfAnEquivalenceIsFound, ()) {
  const Form f{*between(-30, 30), *between(-30, 30), *between(-30, 30)};
  RC_PRE(f.discriminant() > 0 && !is_square(f.discriminant()));
  const Form g = substituted(f, matrix(*any_word()));
  const Matrix by = equivalence(f, g).value();
  RC_ASSERT(by.determinant() == 1 && substituted(f, by) == g);
  RC_ASSERT(invariants(closed_geodesic(f)).lorenz == invariants(closed_geodesic(g)).lorenz);
}

}  // namespace cutseq::test
