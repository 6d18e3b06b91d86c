// Terms that are given or follow from a recurrence, against Euclid's algorithm on enclosures.
#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq {
namespace {

void assert_same_expansion(const Expansion& x, const Expansion& y) {
  RC_ASSERT(x.ocf == y.ocf);
  RC_ASSERT(x.labelled == y.labelled);
  RC_ASSERT(x.acf == y.acf && x.farey == y.farey);
  RC_ASSERT(x.mgcf == y.mgcf && x.cutting == y.cutting);
  RC_ASSERT(x.shift == y.shift && x.corners == y.corners);
  RC_ASSERT(x.complete == y.complete && x.undecided == y.undecided);
}

std::optional<std::size_t> maybe_up_to(std::size_t most) {
  return *rc::gen::arbitrary<bool>() ? std::optional(*rc::gen::inRange<std::size_t>(0, most))
                                     : std::nullopt;
}

// Stretches of periods that are all ties, and the huge terms that end them.
Naturals terms_with_ties() {
  const std::vector<Naturals> pieces{{2, 1}, {1, 1, 4, 1}, {1, 1, 1, 1, 6},    {1},
                                     {3},    {4},          {Integer(1) << 32}, {Integer(1) << 70}};
  Naturals terms;
  for (int stretch = *rc::gen::inRange(1, 6); stretch > 0; --stretch) {
    const Naturals piece = *rc::gen::elementOf(pieces);
    for (int times = *rc::gen::element(1, 2, 7, 40); times > 0; --times) {
      for (std::size_t i = 0; i < piece.size(); ++i) terms.push_back(piece[i]);
    }
  }
  return terms;
}

RC_GTEST_PROP(DirectTerms, AListIsExpandedAsItsValueIs, (bool truncated)) {
  const ContinuedFraction x{*rc::gen::inRange(-2, 3), terms_with_ties(), 0, truncated};
  const ExpandOptions options{maybe_up_to(300), maybe_up_to(600)};
  const Real kept = detail::from_terms(x),
             multiplied(std::make_shared<const detail::RealNode>(kept.node()));
  assert_same_expansion(expand(kept, options), expand(multiplied, options));
  assert_same_expansion(expand(multiplied, options), expand(value(x), options));
}

RC_GTEST_PROP(DirectTerms, SharedLettersAreThoseOfTheWholeWords, ()) {
  const ContinuedFraction x{0, terms_with_ties(), 0, true};
  const detail::Bracket ends = detail::bracket_of_prefix(0, x.terms, {});
  const auto check = [&]<class Letter>(Letter) {
    RC_ASSERT(
        detail::shared_letters<Letter>(
            ends.lower, detail::parting_of(ends.lower, ends.upper, ends.certain_labels())) ==
        detail::common_prefix(word_of<Letter>(ends.lower).word, word_of<Letter>(ends.upper).word));
  };
  check(Acf());
  check(Farey());
  check(Mgcf());
  check(Cutting());
}

RC_GTEST_PROP(DirectTerms, AQuadraticIrrationalIsExpandedAsACertifiedRealIs, ()) {
  const Integer d = (Integer(1) << *rc::gen::element(0, 0, 0, 60, 118, 200)) +
                    *rc::gen::element(2, 6, 12, 93, 132, 1000002);
  const Surd theta(*rc::gen::inRange(-9, 9), *rc::gen::element(1, -1, 2), d,
                   *rc::gen::inRange(1, 9));
  RC_PRE(!theta.is_rational());
  const ExpandOptions options{*rc::gen::element(0U, 1U, 30U, 900U), maybe_up_to(2000)};
  const Real certified =
      detail::make_real(detail::Operation{detail::Operator::multiply, {theta, 1}});
  assert_same_expansion(expand(theta, options), expand(certified, options));
}

TEST(DirectTerms, TheAutomorphOfALongPeriodIsTheProductOfItsLetters) {
  for (const Form& form : {Form{1, 0, -100000007}, Form{-7, 100001, 9}, Form{30001, 900001, 12345},
                           Form{3, 0, -40000003}}) {
    const ClosedGeodesic g = closed_geodesic(form);
    ASSERT_GT(g.cutting.runs(), 4096U) << form.a;
    const Matrix product = detail::product(0, g.cutting.runs(), [&g](Matrix& m, std::size_t i) {
      const Matrix letter = matrix(g.cutting.letter(i));
      const Integer k = g.cutting.count(i).integer();
      m = m * (k == 1 ? letter : Matrix{1, k * letter.b, 0, 1});
    });
    EXPECT_EQ(matrix(g.cutting), product);
    EXPECT_TRUE(
        detail::equal_up_to_sign(automorph(g), g.moved_by.adjugate() * product * g.moved_by));
    EXPECT_GT(automorph(g).trace(), 0);
  }
}

}  // namespace
}  // namespace cutseq
