// Theorem 7.2: how many sequences encode one geodesic. The classes that `encodings` lists are
// compared with the words of actual geodesics close by, and with what the cone admits.
#include <set>

#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/detail/proof_steps.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

std::vector<Passing> all_passings(std::size_t vertices) {
  std::vector<Passing> all;
  for (const Naturals& choice : all_terms(vertices, 2)) {
    all.emplace_back();
    for (std::size_t i = 0; i < vertices; ++i) all.back().push_back(choice[i] == 1);
  }
  return all;
}

Word<Cutting> spelt_out(const BiInfinite& x, std::size_t periods) {
  return repeated(x.past, periods) + x.middle + repeated(x.future, periods);
}

bool contains(const Word<Cutting>& word, const Word<Cutting>& block) {
  std::string text, pattern;
  for_each_letter(word, [&](Cutting letter) { text += static_cast<char>(letter); });
  for_each_letter(block, [&](Cutting letter) { pattern += static_cast<char>(letter); });
  return text.find(pattern) != std::string::npos;
}

// How often a geodesic that passes the vertices so must cross the one through them.
std::size_t changes_of_side(const Passing& passing) {
  std::size_t changes = 0;
  for (std::size_t i = 1; i < passing.size(); ++i)
    changes += passing[i] != passing[i - 1] ? 1U : 0U;
  return changes;
}

// The word of a geodesic from its first run longer than `long_run` to the next.
BiInfinite between_windings(const Rational& head, const Rational& foot, const Integer& long_run) {
  const Trace traced = trace(head, foot);
  const Word<Cutting> word = reversed(traced.backward.word) + traced.forward.word;
  std::vector<std::size_t> windings;
  for (std::size_t run = 0; run < word.runs(); ++run) {
    if (word.count(run) > long_run) windings.push_back(run);
  }
  const std::size_t first = windings.at(0), last = windings.at(1);
  return {{word.letter(first)}, runs_of(word, first + 1, last), {word.letter(last)}};
}

// The different words of geodesics close to that over theta. They come from far left or far right,
// and stay on that side, or cross at a height above, between or below the corners.
std::vector<BiInfinite> limits_of_neighbours(const Rational& theta) {
  const Integer& q = theta.denominator();
  const Integer far = 10'000 * pow(q, 6);
  const Rational low(1, 100 * q * q);
  std::vector<BiInfinite> limits;
  for (const int side : {-1, 1}) {
    for (const Rational& height_squared : {Rational(1), Rational(1, 4), low, -low}) {
      BiInfinite limit =
          between_windings(side * far, theta - side * height_squared / far, 4 * q + 4);
      if (std::find(limits.begin(), limits.end(), limit) == limits.end())
        limits.push_back(std::move(limit));
    }
  }
  return limits;
}

}  // namespace

Verdict rational_ends_have_2n_plus_4(const Rational& theta, Reading reading) {
  const Trace traced = trace(Endpoint::infinity(), theta);
  const std::size_t n = traced.beside.empty() ? corner_count(traced.forward.word) : 2;
  const std::vector<BiInfinite> limits = limits_of_neighbours(theta);
  const std::vector<BiInfinite> classes = encodings(Endpoint::infinity(), theta);
  CUTSEQ_CLAIM(limits.size() == 2 * n + 4, "the geodesics close by have 2n + 4 different words");
  CUTSEQ_CLAIM(std::is_permutation(limits.begin(), limits.end(), classes.begin(), classes.end()),
               "those are the classes listed");
  for (const Passing& passing : all_passings(n + 2)) {
    CUTSEQ_CLAIM(certified_admissible(pass_vertical(theta, passing)) ==
                     (reading == Reading::wrong || changes_of_side(passing) <= 1),
                 "a way past the vertices is admissible exactly when it changes side at most once");
  }
  return {};
}

Verdict one_rational_end_has_2(const Surd& theta, Reading) {
  constexpr std::size_t kLetters = 30;
  const Word<Cutting> vertical = by_geometry(theta).word.subword(0, kLetters);
  const Integer far = Integer(1) << (200 + 8 * bit_length(theta.c()));
  for (const int side : {-1, 1}) {
    const Trace traced = trace(Rational(side * far), theta, {kLetters});
    CUTSEQ_CLAIM(traced.forward.word == vertical, "geodesics close by have the same future");
    CUTSEQ_CLAIM(reversed(traced.backward.word) ==
                     repeated(Word<Cutting>{side < 0 ? Cutting::R : Cutting::L}, kLetters),
                 "their past is R or L for ever, by the side from which they come");
  }
  return {};
}

Verdict open_geodesic_has_n_plus_1(const Surd& head, const Surd& foot, Reading) {
  constexpr std::size_t kLetters = 30;
  const Trace traced = trace(head, foot, {kLetters});
  const std::size_t n = corner_count(traced.backward.word + traced.forward.word);
  CUTSEQ_CLAIM(n <= 1, "a geodesic with irrational ends and two corners is closed");
  const Surd from = *(traced.matrix * Endpoint(head)).real().exact(),
             to = *(traced.matrix * Endpoint(foot)).real().exact();
  const Rational step(1, Integer(1) << (300 + 8 * bit_length(from.c() * to.c())));
  std::set<std::string> words;
  for (const auto& [i, j] : {std::pair{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}}) {
    const Trace near = trace(Surd(from + i * step), Surd(to + j * step), {kLetters});
    words.insert(to_string(reversed(near.backward.word) + near.forward.word));
  }
  CUTSEQ_CLAIM(words.size() == n + 1,
               "the geodesics close by spell one word, or two if there is a corner");
  return {};
}

Verdict closed_geodesic_has_2n_plus_2(const Form& form, Reading reading) {
  const ClosedGeodesic geodesic = closed_geodesic(form);
  const std::size_t n = geodesic.corners;
  const std::vector<BiInfinite> classes = encodings(geodesic);
  for (const BiInfinite& one : classes) {
    CUTSEQ_CLAIM(certified_admissible(spelt_out(one, 3)), "each class is admissible");
    for (const BiInfinite& other : classes) {
      CUTSEQ_CLAIM(&one == &other || !contains(spelt_out(other, 4), spelt_out(one, 2)) ||
                       one.past == one.future,
                   "no class is a shift of another");
      CUTSEQ_CLAIM(&one == &other || other.past != other.future ||
                       !contains(spelt_out(other, 4), spelt_out(one, 2)),
                   "the two periodic classes differ");
    }
  }
  const std::size_t periods = n <= 2 ? 3 : 2;
  for (const Passing& passing : all_passings(n * periods)) {
    const Word<Cutting> word = pass_corners(repeated(geodesic.cutting, periods), passing);
    const bool listed = std::any_of(classes.begin(), classes.end(), [&](const BiInfinite& one) {
      return contains(spelt_out(one, periods), word);
    });
    CUTSEQ_CLAIM(certified_admissible(word) == listed,
                 "no other way past the corners is admissible");
    CUTSEQ_CLAIM(listed == (changes_of_side(passing) <= (reading == Reading::second_wrong ? 0 : 1)),
                 "those listed change side at most once");
  }
  // The list is now known to be complete and free of repeats.
  CUTSEQ_CLAIM(classes.size() == (n == 0 ? 1 : 2 * n + 2),
               "there are 2n + 2 classes, or one without corners");
  return {};
}

const Module theorem_7_2{
    {"theorem-7.2",
     "How many sequences encode one geodesic",
     "p/q with q <= 40, and 1/2 and -1/2; sqrt(d)/c with d <= 12, c <= 3, from infinity and from "
     "two irrationals; the forms (1, 0, -d) for "
     "d <= 30 "
     "and d = 133, and (2, -2, -1)",
     "each vertex on the geodesic can be passed on either side, whatever happens at the others",
     {"every sequence that encodes a closed geodesic is periodic"}},
    [](Sweep& sweep) {
      for (const int sign : {1, -1}) sweep.check(rational_ends_have_2n_plus_4, Rational(sign, 2));
      for (const Surd& theta : small_rationals(40))
        sweep.check(rational_ends_have_2n_plus_4, Rational(theta.a(), theta.c()));
      for (const Surd& theta : small_surds(12)) {
        sweep.check(one_rational_end_has_2, theta);
        // The first head makes the geodesic meet the corner 1/2 + i sqrt(3)/2.
        for (const Surd& head : {Rational(1, 2) + 3 / (2 - 4 * theta), theta + 2}) {
          if (head != theta.conjugate()) sweep.check(open_geodesic_has_n_plus_1, head, theta);
        }
      }
      for (int d = 2; d <= 30; ++d) {
        if (!is_square(d)) sweep.check(closed_geodesic_has_2n_plus_2, Form{1, 0, -d});
      }
      for (const Form& form : {Form{1, 0, -133}, Form{2, -2, -1}})
        sweep.check(closed_geodesic_has_2n_plus_2, form);
    }};

}  // namespace cutseq::detail
