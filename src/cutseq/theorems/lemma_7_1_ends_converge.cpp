// Lemma 7.1: a two-sided block confines both ends, ever more tightly, unless it is R^n or L^n.
#include "cutseq/geometry/trace.hpp"
#include "cutseq/shift/detail/proof_steps.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

auto encloses(const Word<Cutting>& half, const Endpoint& end) -> Verdict {
  const Word<Cutting> word = pass_corners(half, Passing(half.runs(), true)).subword(0, 40);
  Interval previous;
  std::size_t since_j = 0;
  for (std::size_t n = 1; n <= word.length(); ++n) {
    const Interval range = foot_interval(word.subword(0, n));
    since_j += since_j > 0 || word.subword(n - 1, 1).letter(0) == Cutting::J ? 1U : 0U;
    CUTSEQ_CLAIM(!end.is_infinite(), "an end at infinity has no letters");
    const Surd x = *end.real().exact();
    CUTSEQ_CLAIM((!range.lower || *range.lower < x) && (!range.upper || x < *range.upper),
                 "the interval holds the end");
    CUTSEQ_CLAIM(range.lower >= previous.lower &&
                     (!previous.upper || (range.upper && range.upper <= previous.upper)),
                 "the intervals are nested");
    CUTSEQ_CLAIM((range.lower && range.upper) == (since_j > 0),
                 "the interval is bounded from the first J on");
    CUTSEQ_CLAIM(since_j == 0 || (*range.upper - *range.lower) * since_j <= 4,
                 "m letters after that its width is at most 4/m");
    previous = range;
  }
  return {};
}

}  // namespace

Verdict enclosures_shrink_to_the_ends(const Endpoint& head, const Endpoint& foot, Reading) {
  const Trace traced = trace(head, foot, {40});
  const Verdict behind = encloses(traced.backward.word, traced.matrix * head);
  return behind ? encloses(traced.forward.word, traced.matrix * foot) : behind;
}

Verdict constant_blocks_escape(std::size_t n, Reading reading) {
  Word<Cutting> r, l;
  r.append(Cutting::R, n);
  l.append(Cutting::L, n);
  const Interval far_right{n - Rational(1, 2), {}}, far_left{{}, Rational(1, 2) - n};
  CUTSEQ_CLAIM(foot_interval(r) == far_right && foot_interval(reversed(r)) == far_left,
               "R for ever runs from -inf to +inf");
  CUTSEQ_CLAIM(
      foot_interval(l) == far_left &&
          foot_interval(reversed(l)) == (reading == Reading::correct ? far_right : far_left),
      "L for ever runs from +inf to -inf");
  return {};
}

const Module lemma_7_1{{"lemma-7.1", "Converging sequences have converging ends",
                        "all pairs of cusps with |p|, q <= 4; the two conjugates of sqrt(d)/c for "
                        "d <= 12, c <= 3; R^n and L^n for n <= 20",
                        "a past of L for ever sends the head to -inf, as the proof has it"},
                       [](Sweep& sweep) {
                         const std::vector<Endpoint> cusps = small_cusps(4);
                         for (const Endpoint& head : cusps) {
                           for (const Endpoint& foot : cusps) {
                             if (&head != &foot)
                               sweep.check(enclosures_shrink_to_the_ends, head, foot);
                           }
                         }
                         for (const Surd& x : small_surds(12))
                           sweep.check(enclosures_shrink_to_the_ends, Endpoint(x.conjugate()),
                                       Endpoint(x));
                         for (std::size_t n = 1; n <= 20; ++n)
                           sweep.check(constant_blocks_escape, n);
                       }};

}  // namespace cutseq::detail
