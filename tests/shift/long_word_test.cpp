// Cones combined by halves against the cone that reads one run at a time.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/shift/detail/cone/decide.hpp"
#include "cutseq/shift/detail/spelling/passing.hpp"
#include "cutseq/theorems/detail/certificate.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

// The word of a long geodesic full of near-ties, with its corners passed at random, and at times
// one run made longer.
Word<Cutting> long_hard_word() {
  Naturals terms{3};
  for (int i = *between(1, 6); i > 0; --i) terms = joined({terms, *hard_terms()});
  if (*between(0, 2) == 0)
    terms = joined({terms,
                    repeated_terms({2, 1}, static_cast<std::size_t>(*between(1, 80))),
                    {*between(2, 5)}});
  Word<Cutting> word = expand(finite_value({0, terms}).reduced()).cutting.word;
  word = pass_corners(word, Passing(word.runs(), *rc::gen::arbitrary<bool>()));
  const auto at = static_cast<std::size_t>(*between(0, static_cast<int>(word.runs()) - 1));
  if (*between(0, 2) == 0) return word;
  return runs_of(word, 0, at) + Word<Cutting>{word.letter(at)} + runs_of(word, at, word.runs());
}

template <class K>
void require_same_decision(const Polygon<K>& polygon, const Word<Side>& word) {
  const auto plain = decide(polygon, word, Method::plain),
             fast = decide(polygon, word, Method::halves);
  RC_ASSERT(plain.witness.has_value() == fast.witness.has_value());
  if (fast.witness) return;
  RC_ASSERT((plain.refutation->block == fast.refutation->block));
  RC_ASSERT((plain.refutation->offset == fast.refutation->offset));
  RC_ASSERT(plain.refutation->edge_forbidden == fast.refutation->edge_forbidden);
}

}  // namespace

TEST(LongWords, HalvesAgreeWithThePlainCone) {
  // Admissible; forbidden by a short block; by one that spans several leaves.
  std::array<int, 3> seen{};
  expect_on_every_class(seen, [&] {
    const Word<Cutting> word = long_hard_word();
    require_same_decision(modular_polygon(), recast<Side>(word));
    const auto decision = admissible(word);
    RC_ASSERT(certified_admissible(word) == decision.witness.has_value());
    ++seen[decision.witness ? 0 : decision.refutation->block.runs() < 60 ? 1 : 2];
  });
}

RC_GTEST_PROP(LongWords, OnOtherDomains, ()) {
  const Domain domain =
      Domain::builtin(*rc::gen::element("hecke:5", "modular-shifted", "gamma2", "bolza"));
  const Endpoint foot = parse_number("pi/" + std::to_string(*between(3, 500)));
  const Word<Side> spelt = trace(domain, -7, foot, {70}).forward.word;
  const Word<Side> word = spelt.subword(0, *between(0, 70)) +
                          *rc::gen::scale(0.05, reduced_word(domain)) +
                          spelt.subword(*between(0, 70), 30);
  domain.data().visit([&word](const auto& polygon) { require_same_decision(polygon, word); });
}

RC_GTEST_PROP(LongWords, IntervalsHoldWhatSpellsTheWord, ()) {
  const Word<Cutting> word = long_hard_word();
  if (const std::optional<Interval> range = initial_interval(word)) {
    const auto spells = [&word](const Rational& theta) {
      return starts_with(trace(Endpoint::infinity(), theta).forward.word, word);
    };
    const Rational step = (*range->upper - *range->lower) / 1000;
    RC_ASSERT(spells(*range->lower + step) && spells(*range->upper - step));
    RC_ASSERT(!spells(*range->lower - step) || *range->lower == Rational(-1, 2));
    RC_ASSERT(!spells(*range->upper + step) || *range->upper == Rational(1, 2));
  }
  if (!admissible(word).witness) return;
  const Interval whole = foot_interval(word),
                 earlier = foot_interval(
                     runs_of(word, 0,
                             static_cast<std::size_t>(*between(1, static_cast<int>(word.runs())))));
  RC_ASSERT(*earlier.lower <= *whole.lower && *whole.upper <= *earlier.upper);
}

TEST(LongWords, GuardedIntegersAreExactOrThrow) {
  const Integer large = (Integer(1) << 63) - 1;
  const Guarded square = Guarded(large) * Guarded(-large);
  EXPECT_EQ((square + square + 5).integer(), 5 - 2 * large * large);
  EXPECT_THROW(square + square + square, Guarded::Overflow);
  EXPECT_THROW(-square - square - square, Guarded::Overflow);
  EXPECT_THROW(square * 1, Guarded::Overflow);
  EXPECT_THROW(Guarded(Integer(large + 1)), Guarded::Overflow);
}

}  // namespace cutseq::test
