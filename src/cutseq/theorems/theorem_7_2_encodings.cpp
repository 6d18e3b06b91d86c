// Theorem 7.2: how many sequences encode one geodesic. Every way to pass its vertices is put to the
// cone, and exactly those that `encodings` lists must be admissible.
#include "cutseq/fraction/expand.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/shift/detail/passing.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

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

}  // namespace

Verdict rational_ends_have_2n_plus_4(const Rational& theta, Reading reading) {
  const std::size_t n = expand(theta).corners.size();
  const std::vector<BiInfinite> classes = encodings(Endpoint::infinity(), theta);
  CUTSEQ_CLAIM(classes.size() == 2 * n + (reading == Reading::correct ? 4 : 2),
               "there are 2n + 4 classes");
  for (const BiInfinite& one : classes) {
    CUTSEQ_CLAIM(certified_admissible(spelt_out(one, 50)), "each class is admissible");
    CUTSEQ_CLAIM(std::count(classes.begin(), classes.end(), one) == 1, "the classes are distinct");
  }
  std::size_t possible = 0;
  for (const Passing& passing : all_passings(n + 2))
    possible += certified_admissible(pass_vertical(theta, passing)) ? 1U : 0U;
  CUTSEQ_CLAIM(possible == classes.size(), "no other way past the vertices is admissible");
  return {};
}

Verdict closed_geodesic_has_2n_plus_2(const Form& form, Reading) {
  const ClosedGeodesic geodesic = closed_geodesic(form);
  const std::size_t n = geodesic.corners;
  const std::vector<BiInfinite> classes = encodings(geodesic);
  CUTSEQ_CLAIM(classes.size() == (n == 0 ? 1 : 2 * n + 2),
               "there are 2n + 2 classes, or one without corners");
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
  }
  return {};
}

const Module theorem_7_2{{"theorem-7.2", "How many sequences encode one geodesic",
                          "p/q with q <= 40, and 1/2 and -1/2; the forms (1, 0, -d) for d <= 30 "
                          "and d = 133, and (2, -2, -1)",
                          "two rational ends give 2n + 2 classes, as a closed geodesic does"},
                         [](Sweep& sweep) {
                           for (const int sign : {1, -1})
                             sweep.check(rational_ends_have_2n_plus_4, Rational(sign, 2));
                           for (const Surd& theta : small_rationals(40))
                             sweep.check(rational_ends_have_2n_plus_4,
                                         Rational(theta.a(), theta.c()));
                           for (int d = 2; d <= 30; ++d) {
                             if (!is_square(d))
                               sweep.check(closed_geodesic_has_2n_plus_2, Form{1, 0, -d});
                           }
                           for (const Form& form : {Form{1, 0, -133}, Form{2, -2, -1}})
                             sweep.check(closed_geodesic_has_2n_plus_2, form);
                         }};

}  // namespace cutseq::detail
