#include "cutseq/fraction/expand.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

Expansion expand_text(std::string_view text, const ExpandOptions& options = {}) {
  return expand(parse_number(text), options);
}

template <class Letter>
Word<Letter> unrolled_word(const Sequence<Letter>& s, std::size_t letters) {
  return (s.word + repeated(s.period, letters)).subword(0, letters);
}

}  // namespace

TEST(Expand, KnownRationals) {
  const std::vector<std::array<const char*, 4>> table{
      {"0", "[0]", "J", "J"},
      {"1/3", "[0; 3]", "J R^3 J", "J L^3 J"},
      {"-1/3", "[-1; 1m, 2]", "J L R^2 J", "J R^3 J"},
      {"3/8", "[0; 2, 1h, 2]", "J R^2 J R J R^2 J", "J L^2 J R J L^2 J"},
      {"5/14", "[0; 2, 1c, 4]", "J R^2 C R^4 J", "J L^2 C1 L^4 J"},
      {"-5/14", "[-1; 1m, 1h, 1c, 4]", "J L R C R^4 J", "J R^2 C2 R^4 J"},
      {"7/26", "[0; 3, 1c, 2, 2]", "J R^3 C R^2 J R^2 J", "J L^3 C1 L^2 J R^2 J"}};
  for (const auto& [theta, labelled, mgcf, cutting] : table) {
    const Expansion x = expand_text(theta);
    EXPECT_EQ(to_string(x.labelled), labelled);
    EXPECT_EQ(to_string(x.mgcf), mgcf);
    EXPECT_EQ(to_string(x.cutting), cutting);
    EXPECT_TRUE(x.complete);
  }
}

TEST(Expand, KnownIrrationals) {
  const std::vector<std::array<const char*, 3>> table{
      {"pi", "[3; 7, 15, 1m, 292, 1m, 1h, 1h, 2, 1m, 3, 1m, 14, 2, 1h, 1h, ...]",
       "J L^7 J R^16 J ..."},
      {"e", "[2; 1m, 2, 1h, 1h, 4, 1h, 1h, 6, ...]", "J R^3 J L J R J L^4 J ..."},
      {"2^(1/3)", "[1; 3, 1m, 5, 1h, 1h, 4, 1h, 1h, 8, 1m, 14, 1m, 10, 2, 1m, ...]",
       "J L^4 J L^6 J R J L J ..."},
      {"sqrt(13)", "[3; 1m, 1h, ...]", "J R^2 J L J R J L^6 J ..."}};
  for (const auto& [theta, labelled, cutting] : table) {
    const Expansion x = expand_text(
        theta, {parse_fraction(labelled).labels.size(), word_of(cutting).length().word()});
    EXPECT_EQ(to_string(x.labelled), labelled);
    EXPECT_EQ(to_string(x.cutting), cutting);
    EXPECT_EQ(x.undecided, "");
    EXPECT_FALSE(x.complete);
  }
}

TEST(Expand, KnownPeriods) {
  EXPECT_EQ(to_string(expand_text("(sqrt(3)-1)/2").labelled), "[0; (2, 1h)]");
  EXPECT_EQ(to_string(expand_text("(sqrt(3)-1)/2").cutting), "J (L^2 J R J)");
  EXPECT_EQ(to_string(expand_text("sqrt(13)").labelled),
            "[3; (1m, 1h, 1h, 1h, 6, 1h, 1h, 1h, 1m, 6)]");
  EXPECT_EQ(to_string(expand_text("sqrt(13)").ocf), "[3; (1, 1, 1, 1, 6)]");
  EXPECT_EQ(to_string(expand_text("sqrt(10^40+1)").ocf),
            "[100000000000000000000; (200000000000000000000)]");
}

TEST(Expand, InputsThatOtherSoftwareHasGotWrong) {
  EXPECT_EQ(to_string(expand_text("(-5+sqrt(17))/4").ocf), "[-1; (1, 3, 1)]");
  EXPECT_EQ(to_string(expand_text("sqrt(5)/3").ocf), "[0; 1, (2, 1, 12, 1, 2, 2)]");
  EXPECT_EQ(to_string(expand_text("sqrt(8)").ocf), "[2; (1, 4)]");
  EXPECT_EQ(to_string(expand_text("pi", {8}).ocf), "[3; 7, 15, 1, 292, 1, 1, 1, 2, ...]");
  EXPECT_EQ(expand_text("10^15*pi/53").ocf.a0->str(), "59275333086599");
  EXPECT_EQ(to_string(expand_text("53/(10^15*pi)", {1}).ocf), "[0; 59275333086599, ...]");
}

TEST(Expand, HalfIntegersRunAlongEdges) {
  const Expansion x = expand_text("-7/2");
  EXPECT_TRUE(x.along_edges && x.complete && x.cutting.word.empty());
  EXPECT_EQ(x.corners.size(), 2U);
  EXPECT_EQ(x.shift, -3);
}

TEST(Expand, SaysWhatItCannotDecide) {
  const Limits cheap{.precision = 2000};
  const Expansion two = expand_text("log(4)/log(2)", {.limits = cheap});
  EXPECT_NE(two.undecided, "");
  EXPECT_EQ(to_string(two.ocf), "[...]");
  EXPECT_EQ(two.shift, 2);
  // Exactly 5/14: the terms before the corner are certain, and its label is not.
  const Expansion corner = expand_text("5/28*log(4)/log(2)", {.limits = cheap});
  EXPECT_EQ(to_string(corner.ocf), "[0; 2, 1, ...]");
  EXPECT_EQ(to_string(corner.labelled), "[0; 2, ...]");
  EXPECT_EQ(to_string(corner.cutting), "J L^2 ...");
  EXPECT_EQ(expand_text("log(2)/log(4)", {.limits = cheap}).shift, std::nullopt);
  EXPECT_NE(expand_text("1/(log(4)/log(2)-2)", {.limits = cheap}).undecided.find("undefined"),
            std::string::npos);
  EXPECT_NE(expand_text("sqrt(10^12+39)", {.limits = {.period = 1000}}).undecided.find("period"),
            std::string::npos);
  EXPECT_THROW(expand_text("pi", {200'000'000}), LimitError);
}

TEST(Expand, RaisesThePrecisionPastNearMisses) {
  EXPECT_EQ(to_string(expand_text("5/14 + pi/10^500", {2}).labelled), "[0; 2, 1h, ...]");
  EXPECT_EQ(to_string(expand_text("5/14 - pi/10^500", {2}).labelled), "[0; 2, 1m, ...]");
  EXPECT_EQ(to_string(expand_text("exp(-10^9)", {0, 4}).cutting), "J L^3 ...");
  EXPECT_EQ(expand_text("exp(pi*sqrt(163))", {2}).ocf.terms[1], Natural(1'333'462'407'511));
}

TEST(Expand, DigitsGiveOnlyWhatTheyDetermine) {
  EXPECT_EQ(to_string(expand_text("3.14159...").ocf), "[3; 7, ...]");
  EXPECT_EQ(to_string(expand_text("3.14159265...").labelled), "[3; 7, 15, 1m, ...]");
  EXPECT_EQ(to_string(expand_text("0.25...").ocf), "[0; ...]");
  EXPECT_EQ(expand_text("3.14159...").undecided, "");
  EXPECT_NE(expand_text("3.14159...", {5}).undecided, "");
  EXPECT_EQ(to_string(expand_text("2*1.5707963...").ocf), "[3; 7, 15, 1, ...]");
}

RC_GTEST_PROP(Expand, AnIntervalGivesWhatAllItsPointsShare, ()) {
  const Rational x = unit_fraction(*hard_terms(false)), width(1, Integer(1) << *between(1, 120));
  const Rational lower = x - width * *between(0, 1), upper = lower + width;
  const Expansion common = expand(Real::between(lower, upper));
  const Expansion point = expand(lower + width * Rational(*between(1, 999), 1000),
                                 {common.labelled.labels.size(), 1'000'000'000});
  RC_ASSERT(!common.labelled.fraction.a0 || common.labelled == point.labelled);
  RC_ASSERT(starts_with(point.cutting.word, common.cutting.word.subword(0, 1'000'000'000)));
  RC_ASSERT(starts_with(point.acf.word, common.acf.word.subword(0, 1'000'000'000)));
}

RC_GTEST_PROP(Expand, TruncationChangesNothing, ()) {
  const Surd theta = *any_theta() + *between(-2, 2);
  const auto terms = static_cast<std::size_t>(*between(0, 40)),
             symbols = static_cast<std::size_t>(*between(0, 200));
  const Expansion whole = expand(theta), cut = expand(theta, {terms}),
                  letters = expand(theta, {{}, symbols});
  const LabelledFraction all = theta.is_rational() ? whole.labelled : unrolled(whole.labelled, 50);
  RC_ASSERT(cut.labelled.labels.size() == std::min(terms, all.labels.size()));
  RC_ASSERT(std::equal(cut.labelled.labels.begin(), cut.labelled.labels.end(), all.labels.begin()));
  RC_ASSERT(cut.complete == (theta.is_rational() && terms >= all.labels.size()));
  RC_ASSERT(starts_with(whole.cutting.word + repeated(whole.cutting.period, 50), cut.cutting.word));
  RC_ASSERT(letters.acf.word == unrolled_word(whole.acf, symbols));
  RC_ASSERT(letters.farey.word == unrolled_word(whole.farey, symbols));
  RC_ASSERT(letters.mgcf.word == unrolled_word(whole.mgcf, symbols));
  RC_ASSERT(letters.cutting.word == unrolled_word(whole.cutting, symbols));
}

TEST(Expand, PeriodsAgreeWithGeometry) {
  for (const Surd& theta : small_surds(140)) {
    const Expansion x = expand(theta);
    const Word<Cutting> unrolled_thrice = x.cutting.word + repeated(x.cutting.period, 3);
    ASSERT_EQ(trace(Endpoint::infinity(), theta, {unrolled_thrice.length().word()}).forward.word,
              unrolled_thrice)
        << theta;
  }
}

TEST(Expand, LongWordsAgreeWithTheLatticeAndGeometry) {
  const Naturals pi = expand_text("pi", {1500}).ocf.terms;
  for (const Naturals& terms :
       {joined({pi, pi, pi}), with_corner(pi), joined({pi, {power_of(2, 31) - 1, 1, 9}, pi})}) {
    const Surd theta = theta_of(terms);
    const Expansion x = expand(theta);
    EXPECT_TRUE(x.cutting == by_geometry(theta));
    EXPECT_TRUE(x.mgcf == by_lattice(theta));
  }
}

TEST(Expand, HermiteApproximations) {
  EXPECT_EQ(hermite_approximations(expand_text("pi", {4}).labelled),
            (std::vector<Rational>{3, {22, 7}, {355, 113}}));
  EXPECT_EQ(hermite_approximations(expand_text("5/14").labelled),
            (std::vector<Rational>{0, {1, 3}, {5, 14}}));
}

RC_GTEST_PROP(Expand, HermiteApproximationsAreTheCuspsVisited, ()) {
  const Surd theta = *rational_theta();
  const Word<Cutting> word = by_geometry(theta).word;
  std::vector<Rational> cusps;
  Matrix h;
  for (std::size_t run = 0; run < word.runs(); ++run) {
    h = h * matrix(runs_of(word, run, run + 1));
    if (word.letter(run) >= Cutting::J) cusps.emplace_back(h.a, h.c);
  }
  RC_ASSERT(hermite_approximations(expand(theta).labelled) == cusps);
}

TEST(Expand, ShareOfHermiteApproximationsIsChevalliers) {
  const std::vector<Label> labels = expand_text("pi", {50'000}).labelled.labels;
  EXPECT_NEAR(
      1 - static_cast<double>(std::count(labels.begin(), labels.end(), Label::miss)) / 50'000,
      std::log(3) / std::log(4), 0.005);
}

}  // namespace cutseq::test
