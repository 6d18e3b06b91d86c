#include "cutseq/fraction/value.hpp"
#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

RC_GTEST_PROP(Value, EveryExpansionReadsBackToTheta, ()) {
  const Surd theta = *any_theta() + *between(-3, 3);
  const Expansion x = expand(theta);
  RC_ASSERT(parse_number(to_string(theta)).exact() == theta);
  RC_ASSERT(value(parse_fraction(to_string(x.ocf))).exact() == theta);
  RC_ASSERT(value(parse_fraction(to_string(x.labelled))).exact() == theta);
  RC_ASSERT(value(parse_word<Acf>(to_string(x.acf))).exact() == theta);
  RC_ASSERT(value(parse_word<Farey>(to_string(x.farey))).exact() == theta);
  RC_ASSERT(value(parse_word<Mgcf>(to_string(x.mgcf))).exact() == theta - *x.shift);
  RC_ASSERT(value(parse_word<Cutting>(to_string(x.cutting))).exact() == theta - *x.shift);
}

RC_GTEST_PROP(Value, ATruncatedExpansionGivesItselfAndNothingFalse, ()) {
  const Surd theta = *rational_theta(false);
  const Expansion whole = expand(theta);
  const Expansion cut = expand(theta, {static_cast<std::size_t>(*rc::gen::inRange(0, 40)),
                                       static_cast<std::size_t>(*rc::gen::inRange(3, 150))});
  const auto again = [&](const auto& expansion) {
    Expansion x = expand(value(expansion));
    RC_ASSERT(starts_with(whole.cutting.word, x.cutting.word));
    RC_ASSERT(starts_with(whole.acf.word, x.acf.word));
    return x;
  };
  RC_ASSERT(again(cut.ocf).ocf == cut.ocf);
  const std::vector<Label> labels = again(cut.labelled).labelled.labels;
  RC_ASSERT(labels.size() >= cut.labelled.labels.size());
  RC_ASSERT(std::equal(cut.labelled.labels.begin(), cut.labelled.labels.end(), labels.begin()));
  RC_ASSERT(starts_with(again(cut.mgcf).mgcf.word, cut.mgcf.word));
  RC_ASSERT(starts_with(again(cut.cutting).cutting.word, cut.cutting.word));
  RC_ASSERT(starts_with(again(cut.farey).farey.word, cut.farey.word));
  RC_ASSERT(starts_with(again(cut.acf).acf.word, cut.acf.word));
}

TEST(Value, RejectsFalseLabels) {
  EXPECT_REFUSED(InputError, value(parse_fraction("[0; 2, 1h, 4]")), "term 2");
  EXPECT_REFUSED(InputError, value(parse_fraction("[0; (2, 1m)]")), "term 2");
  EXPECT_REFUSED(InputError, value(parse_fraction("[3; 1m, (1h, 1h, 1h, 6, 1h)]")), "term 9");
  EXPECT_REFUSED(InputError, value(parse_fraction("[0; 5, 1h, 5, ...]")), "term 2");
  EXPECT_REFUSED(InputError, value(parse_fraction("[0; 2, 1c, 5, ...]")), "term 2");
  EXPECT_REFUSED(InputError, value(parse_word<Cutting>("J L^2 J R J L^4 J")), "letter 4");
  EXPECT_REFUSED(InputError, value(parse_word<Cutting>("J L^5 J R J L^5 ...")), "letter 7");
  EXPECT_REFUSED(InputError, value(parse_word<Mgcf>("J R^2 C R^5 ...")), "letter 9");
  EXPECT_REFUSED(InputError, value(parse_word<Mgcf>("J (R^3 J L)")), "letter 4");
}

TEST(Value, RejectsWhatIsNoExpansion) {
  EXPECT_REFUSED(InputError, value(parse_word<Cutting>("J L^2 J")), "half-integer");
  EXPECT_REFUSED(InputError, value(parse_word<Farey>("D (R)")), "one letter for ever");
  EXPECT_EQ(to_string(value(parse_word<Acf>("R^3 ..."))), "between[3, inf)");
  EXPECT_REFUSED(InputError, value(ContinuedFraction{0, {1, 0}}), "term 2");
  EXPECT_REFUSED(InputError, value(ContinuedFraction{0, {1}, 2}), "period");
  EXPECT_REFUSED(InputError, value(ContinuedFraction{}), "no terms");
  EXPECT_REFUSED(InputError, value(LabelledFraction{{0, {2}}, {Label::hit}}), "not 1");
  EXPECT_REFUSED(InputError, value(LabelledFraction{{0, {2}}, {}}), "one label");
}

RC_GTEST_PROP(Value, ABracketOfAnyLengthHoldsItsInterval, ()) {
  const auto [lower, upper] = std::minmax({*rational_theta(false), *rational_theta(false)});
  RC_PRE(lower < upper);
  const Enclosure range{Ratio::of(lower.a(), lower.c()), Ratio::of(upper.a(), upper.c())};
  for (std::size_t limit = 0; limit < 9; ++limit) {
    const Bracket ends = bracket(range, {}, limit);
    RC_ASSERT(value(ends.lower.fraction).exact().value() <= lower);
    RC_ASSERT(value(ends.upper.fraction).exact().value() >= upper);
  }
}

}  // namespace cutseq::test
