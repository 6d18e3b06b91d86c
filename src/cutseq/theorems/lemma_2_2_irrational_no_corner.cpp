// Lemma 2.2: corners have rational real part, so an irrational vertical geodesic meets none.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict corner_image_is_rational(const Word<Cutting>& word, Reading) {
  // The corner x + y sqrt(-3), moved by one letter at a time with complex arithmetic.
  Rational x(1, 2), y(1, 2);
  for (std::size_t run = word.runs(); run-- > 0;) {
    const Matrix m = matrix(runs_of(word, run, run + 1));
    const Rational top = m.a * x + m.b, bottom = m.c * x + m.d;
    const Rational norm = bottom * bottom + 3 * (m.c * y) * (m.c * y);
    x = (top * bottom + 3 * (m.a * y) * (m.c * y)) / norm;
    y = y * (m.a * bottom - m.c * top) / norm;
  }
  const auto [a, b, c, d] = matrix(word);
  const Integer norm = c * c + c * d + d * d;
  CUTSEQ_CLAIM(x == Rational(2 * a * c + a * d + b * c + 2 * b * d, 2 * norm),
               "the real part is N / 2D");
  CUTSEQ_CLAIM(y == Rational(1, 2 * norm), "the height is sqrt(3) / 2D");
  return {};
}

Verdict irrational_meets_no_corner(const Surd& theta, std::size_t terms, Reading) {
  const Expansion arithmetic = expand(theta, {terms});
  const Word<Cutting>& word = arithmetic.cutting.word;
  const auto traced = Tracer<Surd>::between({1, 0, theta, 1}).follow(word.length());
  CUTSEQ_CLAIM(traced.truncated, "the geodesic never ends");
  CUTSEQ_CLAIM(corner_count(traced.word) == 0, "the geodesic meets no corner");
  CUTSEQ_CLAIM(traced.word == word, "the labels give the same word");
  const std::vector<Label>& labels = arithmetic.labelled.labels;
  CUTSEQ_CLAIM(
      arithmetic.corners.empty() && std::count(labels.begin(), labels.end(), Label::corner) == 0,
      "no corner is listed, and no label is 1c");
  for (std::size_t run = 0; run < arithmetic.mgcf.word.runs(); ++run)
    CUTSEQ_CLAIM(arithmetic.mgcf.word.letter(run) != Mgcf::C, "the MGCF has no C");
  return {};
}

Verdict corner_needs_a_rational_foot(const Endpoint& head, const Surd& foot, Reading reading) {
  const Trace traced = trace(head, foot, {kIrrationalLetters});
  const bool corner = corner_count(traced.backward.word + traced.forward.word) > 0;
  const bool covered = head.is_infinite() || reading == Reading::wrong;
  CUTSEQ_CLAIM(!covered || !corner || foot.is_rational(),
               "a geodesic with a corner has a rational foot");
  CUTSEQ_CLAIM(reading != Reading::second_wrong || corner || !foot.is_rational() || foot == 0,
               "a rational foot gives a corner");
  return {};
}

const Module lemma_2_2{
    {"lemma-2.2",
     "An irrational vertical geodesic meets no corner",
     "all words of up to 6 letters; sqrt(d)/c for d <= 40, c <= 3; each corner "
     "rational with q <= 100 moved by sqrt(2)/10^k, k = 3, 9, 27",
     "no geodesic with an irrational foot meets a corner, vertical or not",
     {"the converse: the vertical geodesic over a rational other than 0 meets a corner"}},
    [](Sweep& sweep) {
      for (std::size_t length = 0; length <= 6; ++length) {
        for (const Word<Cutting>& word : all_words(length)) {
          sweep.check(corner_image_is_rational, word);
        }
      }
      for (const Surd& theta : small_surds(40)) {
        sweep.check(irrational_meets_no_corner, theta, 30U);
        sweep.check(corner_needs_a_rational_foot, Endpoint(theta.conjugate()), theta);
        sweep.check(corner_needs_a_rational_foot, Endpoint::infinity(), theta);
      }
      for (const Surd& theta : small_rationals(100)) {
        sweep.check(corner_needs_a_rational_foot, Endpoint::infinity(), theta);
        if (corner_count(by_geometry(theta).word) == 0) continue;
        for (const std::size_t k : {3U, 9U, 27U}) {
          sweep.check(irrational_meets_no_corner, theta + Surd(0, 1, 2, power_of(10, k)), 30U);
        }
      }
    }};

}  // namespace cutseq::detail
