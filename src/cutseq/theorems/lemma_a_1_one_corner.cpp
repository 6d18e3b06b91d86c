// Lemma A.1: a vertical geodesic meets at most one corner, or two over a half-integer.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

// g moves the right corner of F to (N + sqrt(-3)) / 2D.
std::pair<Integer, Integer> n_and_d(const Matrix& g) {
  return {2 * g.a * g.c + g.a * g.d + g.b * g.c + 2 * g.b * g.d, g.c * g.c + g.c * g.d + g.d * g.d};
}

}  // namespace

Verdict corner_gcd_is_one_or_three(const Matrix& g, Reading reading) {
  const auto [n, d] = n_and_d(g);
  CUTSEQ_CLAIM(g.d * n == (reading == Reading::wrong ? 1 : 2) * g.b * d + 2 * g.c + g.d,
               "dN = 2bD + 2c + d");
  CUTSEQ_CLAIM(n % 2 != 0, "N is odd");
  CUTSEQ_CLAIM(gcd(n, d) == ((g.c - g.d) % 3 == 0 ? 3 : 1),
               "gcd(N, D) is 3 if c = d mod 3, and otherwise 1");
  const std::vector<Corner> corners = expand(Rational(n, 2 * d)).corners;
  CUTSEQ_CLAIM(std::count(corners.begin(), corners.end(), Corner{{n, 2 * d}, 2 * d}) == 1,
               "the labels find this corner");
  return {};
}

Verdict at_most_one_corner(const Rational& theta, Reading reading) {
  const Trace traced = trace(Endpoint::infinity(), theta);
  const std::vector<Corner> corners = expand(theta).corners;
  const Integer &p = theta.numerator(), &q = theta.denominator();
  CUTSEQ_CLAIM(traced.beside.empty() == (q != 2), "only a half-integer runs along edges");
  // (N + sqrt(-3)) / 2D is a corner exactly when 4D divides N^2 + 3, and gcd(N, 2D) is 1 or 3.
  std::vector<Corner> found;
  for (const Integer& twice_d : {q, Integer(3 * q)}) {
    const Integer n = p * twice_d / q;
    if (twice_d % 2 == 0 && (n * n + 3) % (2 * twice_d) == 0) found.push_back({theta, twice_d});
  }
  CUTSEQ_CLAIM(found == corners,
               "the labels give the corners that the forms of discriminant -3 give");
  CUTSEQ_CLAIM(found.size() <= 1 || (q == 2 && reading != Reading::second_wrong),
               "there is at most one corner, except over a half-integer");
  if (q == 2) {
    CUTSEQ_CLAIM(found.size() == 2, "a half-integer has two corners");
    return {};
  }
  const Word<Cutting>& word = traced.forward.word;
  const bool expected =
      q % 2 == 0 && ((p * p + 3) % (2 * q) == 0 ||
                     (reading != Reading::third_wrong && (3 * p * p + 1) % (2 * q) == 0));
  CUTSEQ_CLAIM(
      corner_count(word) == (expected ? 1 : 0),
      "there is one corner if q is even and 2q divides p^2 + 3 or 3p^2 + 1, and otherwise none");
  CUTSEQ_CLAIM(corners.size() == corner_count(word),
               "the labels give as many corners as the geometry");
  for (std::size_t run = 0; run < word.runs(); ++run) {
    if (word.letter(run) != Cutting::C1 && word.letter(run) != Cutting::C2) continue;
    const Matrix to_left = word.letter(run) == Cutting::C1 ? matrix(Cutting::L) : Matrix();
    const auto [n, d] = n_and_d(traced.matrix.adjugate() * matrix(runs_of(word, 0, run)) * to_left);
    CUTSEQ_CLAIM((corners[0] == Corner{{n, 2 * d}, 2 * d}),
                 "the labels give the corner that the geometry meets");
  }
  return {};
}

const Module lemma_a_1{{"lemma-A.1",
                        "At most one corner on a vertical geodesic",
                        "all of SL(2, Z) with entries up to 12; p/q with q <= 120, and 1/2",
                        "the proof's dN = bD + 2c + d",
                        {"no vertical geodesic meets two corners",
                         "N / 2D is in lowest terms, so a corner needs 2q to divide p^2 + 3"}},
                       [](Sweep& sweep) {
                         std::array<bool, 2> seen{};
                         for (const Matrix& g : small_matrices(12)) {
                           sweep.check(corner_gcd_is_one_or_three, g);
                           seen[gcd(n_and_d(g).first, n_and_d(g).second) == 3 ? 1 : 0] = true;
                         }
                         sweep.require(seen[0] && seen[1], "both values of the gcd occur");
                         sweep.check(at_most_one_corner, Rational(1, 2));
                         for (const Surd& theta : small_rationals(120))
                           sweep.check(at_most_one_corner, Rational(theta.a(), theta.c()));
                       }};

}  // namespace cutseq::detail
