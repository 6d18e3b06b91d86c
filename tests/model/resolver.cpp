// The resolver against the model, at each tier and as a whole.
#include "cutseq/resolver/resolver.hpp"

#include <cmath>
#include <random>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/quadratic.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/resolver/detail/fast.hpp"
#include "cutseq/shift/detail/spelling/windows.hpp"
#include "model/model.hpp"

namespace cutseq::test {

namespace {

// Writes long lists in which most 1s are near a tie: ties of every depth that break off at random,
// ties that mirror what came before them, and stretches beside closed geodesics through corners.
class HardLists {
 public:
  explicit HardLists(std::uint64_t seed) : random_(seed) {}

  Naturals draw(std::size_t count) {
    Naturals terms;
    while (terms.size() < count) {
      const std::size_t kind = below(8), length = 1 + below(std::size_t{8} << below(6));
      if (kind < 4) {
        append_stretch(terms, length);
      } else {
        for (std::size_t i = 0; kind < 7 && i < length; ++i) terms.push_back(term());
        append_tie(terms, std::min(terms.size(), kind < 7 ? length : 4 * length));
      }
    }
    return terms;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }

  // One in a thousand is near a cap of a filter or a bound of the exact tier.
  Natural term() {
    const std::size_t kind = below(1000);
    if (kind > 0)
      return kind < 650 ? 1 : kind < 850 ? 2 : kind < 995 ? 3 + below(7) : 120 + below(16);
    const std::array<unsigned, 5> bits{20, 28, 31, 50, 64};
    return (Integer(1 + 2 * below(2)) << bits[below(5)]) + below(5) - 2;
  }

  void append_stretch(Naturals& terms, std::size_t length) {
    const Naturals& period = corner_periods()[below(corner_periods().size())];
    const std::size_t phase = below(period.size());
    for (std::size_t i = 0; i < length; ++i) terms.push_back(period[(phase + i) % period.size()]);
  }

  // A 1, and the terms that would make it a 1c if only the last `depth` stood before it.
  void append_tie(Naturals& terms, std::size_t depth) {
    Naturals before{2};
    for (std::size_t i = terms.size() - depth; i < terms.size(); ++i) before.push_back(terms[i]);
    const Naturals after = central_completion(before);
    terms.push_back(1);
    for (std::size_t i = 0; i < after.size(); ++i) terms.push_back(after[i]);
  }

  std::mt19937_64 random_;
};

// Whether the compiler may fuse a product and a sum in code that does not ask for it.
#ifdef __FP_FAST_FMA
constexpr bool kCompilerFuses = true;
#else
constexpr bool kCompilerFuses = false;
#endif

// Short lists of every class, and lists that are long enough to be filtered in place.
rc::Gen<Naturals> short_or_long_terms() {
  const auto long_terms = rc::gen::map(rc::gen::arbitrary<std::uint64_t>(), [](std::uint64_t seed) {
    return HardLists(seed).draw(3 * kFilterBlock);
  });
  return rc::gen::weightedOneOf<Naturals>({{3, hard_terms()}, {1, long_terms}});
}

Naturals ordinary_terms(std::mt19937_64& random, std::size_t count) {
  Naturals terms;
  // A term is a or more with the chance 1/a.
  while (terms.size() < count) terms.push_back(1000 / (1 + random() % 1000));
  return terms;
}

std::vector<Label> all_undecided(const Naturals& terms) {
  std::vector<Label> labels(terms.size());
  for (std::size_t i = 0; i < terms.size(); ++i)
    labels[i] = terms[i] == 1 ? kUndecided : Label::none;
  return labels;
}

// The exact tier of the model on a long list. It is sent and read without an Integer for each term.
std::vector<Label> model_labels(const Naturals& terms) {
  std::string request = "exact_labels ;";
  for (std::size_t i = 0; i < terms.size(); ++i) {
    const Natural term = terms[i];
    request += ' ';
    request += term.is_word() ? std::to_string(term.word()) : term.integer().str();
  }
  const std::string answer = ask_model(request);
  std::vector<Label> labels(answer.size() / 2);
  for (std::size_t i = 0; i < labels.size(); ++i)
    labels[i] = static_cast<Label>(answer[2 * i + 2] - '0');
  return labels;
}

}  // namespace

TEST(Model, LabelsAsBothResolversDo) {
  on_hard_numbers([](const Surd& theta) {
    const bool finite = theta.is_rational();
    const auto answer = model(
        "labels", {{theta.d(), finite ? kAllRuns : kPrefix, theta.a(), theta.b(), theta.c()}});
    const Naturals terms = terms_in(answer.at(0));
    const std::vector<Label> labels = labels_in(answer.at(1));
    for (const Resolver resolver : {Resolver::fast, Resolver::paper}) {
      const auto labelled = expand(theta, {symbols_for(finite), {}, resolver}).labelled;
      RC_ASSERT(labelled.fraction.terms == terms);
      RC_ASSERT(labelled.labels == labels);
      if (finite) RC_ASSERT(resolve(terms, resolver) == labels);
    }
  });
}

TEST(Model, HasTheConstantsOfTheFilters) {
  const std::vector<Integers> proved = model("filter_constants", {});
  EXPECT_EQ(proved.at(0), (Integers{kDepth, kCap, std::ilogb(kMargin)}));
  EXPECT_EQ(proved.at(1), (Integers{kDoubleDepth, kDoubleCap, std::ilogb(kDoubleMargin)}));
  EXPECT_EQ(kMargin, std::ldexp(1.0F, std::ilogb(kMargin)));
  EXPECT_EQ(kDoubleMargin, std::ldexp(1.0, std::ilogb(kDoubleMargin)));
}

TEST(Model, LeavesTheSameOnesUndecided) {
  const std::vector<VectorPath> paths = available_paths();
  // For each path a block that is read in place; then a 1 that only the second filter decides, one
  // that neither does, and a term past the caps.
  std::vector<int> seen(paths.size() + 3);
  expect_on_every_class(seen, [&] {
    const Naturals terms = *short_or_long_terms();
    const auto proved = [&terms](const char* filter, bool fused) {
      return labels_in(model(filter, {{fused ? 1 : 0}, integers_of(terms)}).at(0));
    };
    const std::vector<Label> plain = proved("filter_all", kCompilerFuses),
                             fused = proved("filter_all", true),
                             second = proved("filter_one", kCompilerFuses);
    for (std::size_t k = 0; k < paths.size(); ++k) {
      RC_ASSERT(filter_all(terms, paths[k]) == (paths[k] == VectorPath::portable ? plain : fused));
      seen[k] += terms.size() >= 3 * kFilterBlock ? 1 : 0;
    }
    for (std::size_t i = 0; i < terms.size(); ++i) {
      if (terms[i] == 1) RC_ASSERT(filter_one(terms, i) == second[i]);
      if (fused[i] == kUndecided) ++seen[paths.size() + (second[i] == kUndecided ? 1 : 0)];
      if (terms[i] > kDoubleCap) ++seen.back();
    }
  });
}

// About one 1 in ten million is so near the margin that fusing changes the answer. Only those show
// the order of the operations, so they are searched for.
TEST(Model, RoundsAsEachPathDoes) {
  const std::vector<VectorPath> paths = available_paths();
  if (kCompilerFuses || paths.size() == 1) GTEST_SKIP() << "all paths round alike here";
  std::mt19937_64 random(rc::detail::configuration().testParams.seed);
  int found = 0;
  for (int round = 0; found < 5 && round < 1000; ++round) {
    const Naturals terms = ordinary_terms(random, kTermsPerTask);
    const std::vector<Label> plain = filter_all(terms, paths[0]),
                             fused = filter_all(terms, paths[1]);
    const auto i = std::mismatch(plain.begin(), plain.end(), fused.begin()).first - plain.begin();
    if (i < kDepth || i + kDepth >= std::ssize(plain)) continue;
    ++found;
    Naturals window;
    for (auto k = i - kDepth; k <= i + kDepth; ++k)
      window.push_back(terms[static_cast<std::size_t>(k)]);
    for (const VectorPath path : paths) {
      const auto proved = model("filter_all", {{path == paths[0] ? 0 : 1}, integers_of(window)});
      EXPECT_EQ(filter_all(window, path), labels_in(proved.at(0))) << window;
    }
  }
  EXPECT_EQ(found, 5);
}

TEST(Model, HasTheConstantsOfTheExactTier) {
  EXPECT_EQ(
      model("hexagon_constants", {}).at(0),
      (Integers{kFence, kLongRun, kTurnsPerTerm, kExtraWork, kComparisonsPerTerm, kExtraWork}));
}

TEST(Model, WritesTheSameTracks) {
  Classes classes;
  expect_on_every_class(classes.seen, [&classes] {
    const Naturals terms = *short_or_long_terms();
    RC_PRE(terms.size() >= 3U);
    classes.note(terms);
    const std::vector<Integers> proved = model("tracks", {integers_of(terms)});
    for (std::size_t colour = 0; colour < 4; ++colour) {
      const HexagonTrack track = hexagon_track(terms, colour);
      RC_ASSERT(Integers(track.turns.begin(), track.turns.end()) == proved.at(2 * colour));
      RC_ASSERT(Integers(track.centres.begin(), track.centres.end()) == proved.at(2 * colour + 1));
    }
  });
}

TEST(Model, SearchesTheTracksStepForStep) {
  std::array<int, 3> seen{};  // A mirror image is sought, after the filter and without it; a tie.
  expect_on_every_class(seen, [&seen] {
    const Naturals terms = *short_or_long_terms();
    for (const bool filtered : {true, false}) {
      std::vector<Label> labels =
          filtered ? filter_all(terms, default_path()) : all_undecided(terms);
      const auto proved = model("settle", {integers_of(terms), integers_of(labels)});
      const HexagonWork work = settle_by_hexagons(terms, labels);
      RC_ASSERT(labels == labels_in(proved.at(0)));
      RC_ASSERT((Integers{work.turns, work.comparisons, work.mirror_steps}) == proved.at(1));
      seen[filtered ? 0 : 1] += work.mirror_steps > 0 ? 1 : 0;
      seen[2] += std::count(labels.begin(), labels.end(), Label::corner) > 0 ? 1 : 0;
    }
  });
}

TEST(Model, FindsTheSamePeriodsOfLabels) {
  // The labels have the period of the terms, or twice it; they start late; the period is long; the
  // discriminant just fits the path for machine words, or does not.
  std::array<int, 6> seen{};
  expect_on_every_class(seen, [&seen] {
    const Surd root(*between(-9, 9), *rc::gen::element(-1, 1), *between(2, 100'000),
                    *between(1, 9));
    const Natural huge = (Integer(1) << *between(54, 62)) + *between(0, 9);
    const Surd wide = periodic_value({0, {3, 1, huge, *between(1, 3), 1}, 3});
    const Surd theta = *rc::gen::oneOf(quadratic_theta(), rc::gen::element(root, wide));
    RC_PRE(!theta.is_rational());
    const auto proved =
        model("periodic_expansion", {{100'000, theta.a(), theta.b(), theta.c(), theta.d()}});
    const Integer& a0 = proved.at(0).at(0);
    const Expansion found = expand(theta);
    RC_ASSERT(found.ocf == (ContinuedFraction{a0, terms_in(proved.at(1)), small(proved[0].at(1))}));
    const ContinuedFraction& labelled = found.labelled.fraction;
    RC_ASSERT(labelled == (ContinuedFraction{a0, terms_in(proved.at(2)), small(proved[0].at(2))}));
    RC_ASSERT(found.labelled.labels == labels_in(proved.at(3)));
    ++seen[labelled.period == found.ocf.period ? 0 : 1];
    seen[2] +=
        labelled.terms.size() - labelled.period > found.ocf.terms.size() - found.ocf.period ? 1 : 0;
    seen[3] += labelled.period > kPrefix ? 1 : 0;
    const std::size_t bits = bit_length(discriminant_of(complete_quotient(theta)));
    if (bits + 4 > kWordQuotientBits) ++seen[bits <= kWordQuotientBits ? 4 : 5];
  });
}

// The usual case: the filters settle a whole task, and the exact tier runs only if another needs
// it.
TEST(Model, LabelsLongOrdinaryListsAlike) {
  std::mt19937_64 random(rc::detail::configuration().testParams.seed);
  // No tie reaches past a large term, and the second filter sees that far.
  Naturals ordinary;
  while (ordinary.size() <= kTermsPerTask) {
    const Naturals piece = ordinary_terms(random, 15);
    for (std::size_t i = 0; i < piece.size(); ++i) ordinary.push_back(piece[i]);
    ordinary.push_back(2000 + random() % 1000);
  }
  const Naturals tie = with_corner(repeated_terms({2, 1, 3}, 20));
  for (const Naturals& terms : {ordinary, joined({tie, ordinary}), joined({ordinary, tie})}) {
    FastWork work;
    EXPECT_TRUE(fast_labels(terms, default_path(), &work, 3) == model_labels(terms));
    EXPECT_GT(work.double_decided, 0U);
    EXPECT_EQ(work.exact.turns == 0, terms == ordinary);
  }
}

// CUTSEQ_MODEL_LABELS sets how many.
TEST(Model, LabelsLongHardListsAlike) {
  const char* asked = std::getenv("CUTSEQ_MODEL_LABELS");
  const std::size_t wanted = asked == nullptr ? 10'000'000 : std::stoull(asked);
  const std::uint64_t seed = rc::detail::configuration().testParams.seed;
  const std::vector<VectorPath> paths = available_paths();
  HardLists lists(seed);
  std::size_t compared = 0, hard = 0;
  for (std::size_t round = 0; compared < wanted; ++round) {
    // The first list is shared among threads, in the filters and in the exact tier.
    const Naturals terms = lists.draw(round == 0 ? kTermsPerTask + 1 : 2000);
    const std::vector<Label> proved = model_labels(terms);
    for (const VectorPath path : paths) {
      FastWork work;
      ASSERT_TRUE(fast_labels(terms, path, &work, 3) == proved)
          << "list " << round << " of seed " << seed << ", path " << static_cast<int>(path);
      ASSERT_GT(work.exact.comparisons, 0U);
    }
    const std::vector<Label> filtered = filter_all(terms, default_path());
    compared += terms.size() -
                static_cast<std::size_t>(std::count(proved.begin(), proved.end(), Label::none));
    hard += static_cast<std::size_t>(std::count(filtered.begin(), filtered.end(), kUndecided));
  }
  EXPECT_GT(10 * hard, compared);
  std::cout << compared << " labels agree on each of " << paths.size()
            << " vector paths; the first filter leaves " << hard << " of them (seed " << seed
            << ")\n";
}

}  // namespace cutseq::test
