#include "cutseq/geometry/closed.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

bool is_rotation(const Word<Cutting>& x, const Word<Cutting>& y) {
  for (std::size_t i = 0; i < x.length(); ++i) {
    if ((x + x).subword(i, x.length()) == y) return true;
  }
  return false;
}

}  // namespace

TEST(Closed, KnownPeriods) {
  const std::vector<std::tuple<Form, const char*, std::size_t>> table{
      {{1, -1, -1}, "J L J R", 0},        {{1, 0, -2}, "R J L^2 J R", 0},
      {{1, 0, -3}, "R C2 R", 1},          {{2, -2, -1}, "L^2 C1", 1},
      {{1, 0, -7}, "R^2 C2 R C2 R^2", 2}, {{1, 0, -13}, "R^3 C2 R J L C1 L^6 C1 L J R C2 R^3", 4},
      {{1, -8, 4}, "R^6 J L^2 J", 0}};
  for (const auto& [form, period, corners] : table) {
    EXPECT_PRED2(is_rotation, closed_geodesic(form).cutting, word_of(period));
    EXPECT_EQ(closed_geodesic(form).corners, corners);
  }
  EXPECT_EQ(closed_geodesic({1, 0, -133}).cutting.length(), Natural(66));
  EXPECT_EQ(closed_geodesic({1, 0, -133}).corners, 4U);
}

TEST(Closed, KatoksExample) {
  const ClosedGeodesic geodesic = closed_geodesic(axis({15, -8, 2, -1}));
  EXPECT_EQ(geodesic.form, (Form{1, -8, 4}));
  EXPECT_EQ(automorph(geodesic), (Matrix{15, -8, 2, -1}));
  EXPECT_EQ(katok_code(geodesic), (std::vector<Integer>{6, -2}));
  EXPECT_EQ(to_string(translation_length({2, 1, 1, 1})).substr(0, 16), "1.92484730023841");
}

RC_GTEST_PROP(Closed, TheWordIsWhatTheAxisSpells, ()) {
  const Matrix m = matrix(*nearly_admissible_word() + *any_word());
  RC_PRE(abs(m.trace()) > 2);
  const ClosedGeodesic geodesic = closed_geodesic(axis(m));
  const Matrix step = automorph(geodesic);
  Matrix power = step;
  while (power.trace() < abs(m.trace())) power = power * step;
  RC_ASSERT(power == m || power == -m);
  const auto& [a, b, c] = geodesic.form;
  const Surd foot(-b, 1, geodesic.form.discriminant(), 2 * a);
  const Word<Cutting> twice = (geodesic.cutting + geodesic.cutting).subword(0, 200);
  RC_ASSERT(trace(foot.conjugate(), foot, {twice.length().word()}).forward.word == twice);
}

TEST(Closed, MachineWordsAndLongNumbersMeetAtTheLimit) {
  for (const int bits : {26, 27, 28, 29, 30, 31, 100}) {
    const Integer n = (Integer(1) << bits) - 1;
    EXPECT_EQ(katok_code(closed_geodesic({1, 0, -(n * n + 1)})),
              (std::vector<Integer>{2 * n, -2 * n}));
  }
}

TEST(Closed, SaysWhyAGeodesicIsNotClosed) {
  EXPECT_REFUSED(InputError, closed_geodesic({0, 3, 2}), "two rational ends");
  EXPECT_REFUSED(InputError, closed_geodesic({3, 3, 0}), "square");
  EXPECT_REFUSED(InputError, closed_geodesic({1, 0, 1}), "negative");
  EXPECT_REFUSED(InputError, closed_geodesic({0, 0, 0}), "is 0");
  EXPECT_REFUSED(InputError, axis({1, 5, 0, 1}), "parabolic");
  EXPECT_REFUSED(InputError, axis({0, 1, -1, 1}), "elliptic");
  EXPECT_REFUSED(InputError, axis({3, 1, 1, 0}), "determinant");
  EXPECT_REFUSED(LimitError, closed_geodesic({1, 0, -1'000'000'007}, {.period = 100}), "period");
}

}  // namespace cutseq::test
