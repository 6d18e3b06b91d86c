#include "cutseq/resolver/resolver.hpp"
#include "cutseq/resolver/detail/fast.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

// Theorem 5.1 in rational arithmetic.
std::vector<Label> labels_by_rule(const Naturals& terms) {
  std::vector<Rational> beta(terms.size());
  for (std::size_t i = terms.size(); i-- > 0;)
    beta[i] = terms[i].integer() + (i + 1 < terms.size() ? 1 / beta[i + 1] : 0);
  std::vector<Label> labels;
  Rational alpha = 0;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const int order = (beta[i] - n_map(alpha)).sign();
    labels.push_back(terms[i] != 1 ? Label::none
                     : order > 0   ? Label::hit
                     : order < 0   ? Label::miss
                                   : Label::corner);
    alpha = 1 / (terms[i].integer() + alpha);
  }
  return labels;
}

std::vector<Label> labels_by_hexagons(const Naturals& terms) {
  std::vector<Label> labels(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i)
    labels[i] = terms[i] == 1 ? kUndecided : Label::none;
  settle_by_hexagons(terms, labels);
  return labels;
}

// Every tier is asked on its own: a later one must not cover for an earlier one.
std::string first_wrong_method(const Naturals& terms) {
  const std::vector<Label> truth = labels_by_rule(terms);
  if (resolve(terms, Resolver::paper) != truth) return "paper";
  if (labels_by_hexagons(terms) != truth) return "hexagons";
  for (const VectorPath path : available_paths()) {
    if (fast_labels(terms, path) != truth) return "fast";
    const std::vector<Label> filtered = filter_all(terms, path);
    for (std::size_t i = 0; i < terms.size(); ++i) {
      if (filtered[i] != truth[i] && (filtered[i] != kUndecided || terms[i] != 1))
        return "single precision";
      if (terms[i] == 1 && filter_one(terms, i) != truth[i] && filter_one(terms, i) != kUndecided)
        return "double precision";
    }
  }
  return "";
}

Naturals long_terms(const std::vector<Naturals>& pieces) {
  Naturals terms;
  for (const Naturals& piece : pieces) terms = joined({terms, piece});
  return terms;
}

}  // namespace

TEST(Resolver, EveryMethodIsRightOnAllShortLists) {
  for (const auto& [longest, largest] : {std::pair{7U, 3U}, {4U, 8U}}) {
    for (std::size_t length = 0; length <= longest; ++length) {
      for (const Naturals& terms : all_terms(length, largest))
        ASSERT_EQ(first_wrong_method(terms), "") << terms;
    }
  }
}

TEST(Resolver, EveryMethodIsRightOnEveryClass) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Naturals terms = *hard_terms();
    classes.note(terms);
    RC_ASSERT(first_wrong_method(terms) == "");
  });
}

TEST(Resolver, HugeTermsAtEitherEndOfATie) {
  for (const int bits : {19, 20, 27, 28, 29, 30, 31, 32, 49, 50, 63, 64, 200}) {
    for (int offset = -4; offset <= 4; ++offset) {
      const Natural huge = (Integer(1) << bits) + offset;
      for (const Naturals& before :
           {Naturals{huge}, {huge, 1}, {2, huge, 2}, {huge, huge + 1, 3}}) {
        const Naturals tie = with_corner(before);
        for (const Naturals& terms :
             {tie, reversed_terms(tie), joined({tie, {huge}}), joined({{5}, tie, tie})}) {
          ASSERT_EQ(first_wrong_method(terms), "") << terms;
        }
      }
    }
  }
}

RC_GTEST_PROP(Resolver, AllPathsAgreeWithThePaperAcrossBlocks, ()) {
  const Naturals terms = long_terms(*rc::gen::container<std::vector<Naturals>>(30, hard_terms()));
  const std::vector<Label> truth = resolve(terms, Resolver::paper);
  for (const VectorPath path : available_paths()) RC_ASSERT(fast_labels(terms, path) == truth);
}

RC_GTEST_PROP(Resolver, CountedWorkIsLinear, ()) {
  // Mirroring everything in a new corner, again and again, nests ties at every scale.
  Naturals terms = joined({*rc::gen::scale(0.3, hard_terms()), {2}});
  for (int round = *between(0, 3); round > 0; --round)
    terms = with_corner(joined({terms, {*between(1, 4)}}));
  terms = joined({repeated_terms(terms, static_cast<std::size_t>(*between(1, 8))),
                  repeated_terms({2, 1}, static_cast<std::size_t>(*between(0, 2000)))});
  const std::size_t n = terms.size();
  FastWork work;
  const std::vector<Label> labels = fast_labels(terms, available_paths().back(), &work);
  RC_ASSERT(work.double_tried <= 64 + n / 128);
  RC_ASSERT(work.exact.turns <= kTurnsPerTerm * n + kExtraWork);
  RC_ASSERT(work.exact.comparisons <= kComparisonsPerTerm * n + kExtraWork);
  RC_ASSERT(work.exact.mirror_steps <= work.exact.turns);
  // Without the filters every centre's radius is known, and the bound is Manacher's own.
  std::vector<Label> exact(n);
  for (std::size_t i = 0; i < n; ++i) exact[i] = terms[i] == 1 ? kUndecided : Label::none;
  const HexagonWork alone = settle_by_hexagons(terms, exact);
  RC_ASSERT(alone.comparisons <= alone.turns + n);
  RC_ASSERT(exact == labels);
}

TEST(Resolver, TheFiltersDecideOrdinaryTerms) {
  const Naturals terms = expand(parse_number("pi"), {20'000}).ocf.terms;
  for (const VectorPath path : available_paths()) {
    FastWork work;
    fast_labels(terms, path, &work);
    EXPECT_GT(work.double_tried, 0U);
    EXPECT_LT(work.double_tried, 40U);
    EXPECT_EQ(work.double_decided, work.double_tried);
    EXPECT_EQ(work.exact.turns, 0U);
  }
}

TEST(Resolver, ThreadsShareALongList) {
  // A tie lies across each border between two tasks, and is far too deep for the filters.
  const Naturals tie = with_corner(joined({{5}, repeated_terms({2, 1, 3}, 20)})), padding{7, 1, 9};
  const std::vector<Label> truth = labels_by_rule(joined({padding, tie, padding, tie, padding}));
  const Naturals unit = joined({tie, padding}),
                 terms = repeated_terms(unit, 2 * kTermsPerTask / unit.size() + 9);
  for (const std::size_t threads : {1U, 3U}) {
    const std::vector<Label> labels = resolve(terms, Resolver::fast, {.threads = threads});
    std::size_t wrong = 0;
    for (std::size_t i = unit.size(); i + unit.size() < terms.size(); ++i)
      wrong += labels[i] == truth[padding.size() + i % unit.size()] ? 0U : 1U;
    EXPECT_EQ(wrong, 0U);
  }
}

TEST(Resolver, RefusesATermZero) {
  const Naturals terms = joined({repeated_terms({1, 2}, 400), {0, 1}});
  for (const VectorPath path : available_paths())
    EXPECT_THROW(fast_labels(terms, path), InputError);
  EXPECT_THROW(resolve(terms, Resolver::paper), InputError);
}

}  // namespace cutseq::test
