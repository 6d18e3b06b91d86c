// Periodic points, counted a second time through the conjugacy classes of PSL(2, Z). The primitive
// hyperbolic classes are the Lyndon words in the Farey letters R and D that use both.
#include "cutseq/shift/detail/enumeration.hpp"
#include "cutseq/shift/periodic.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

// Visits the Lyndon words that extend `letters`, whose longest Lyndon prefix has length `period`.
// A run of length a becomes a + 1 cutting letters, and `size` is that total so far.
template <class Visit>
void lyndon_words(std::vector<Farey>& letters, std::size_t period, std::size_t size,
                  std::size_t most, const Visit& visit) {
  if (size > most) return;
  if (period == letters.size() && period > 1) visit(letters);
  const Farey least = letters[letters.size() - period];
  for (const Farey letter : {Farey::R, Farey::D}) {
    if (letter < least) continue;
    const std::size_t added = letter == letters.back() ? 1 : 2;
    letters.push_back(letter);
    lyndon_words(letters, letter == least ? period : letters.size(), size + added, most, visit);
    letters.pop_back();
  }
}

// Gives each one its Farey word, and its period in L, R and J.
template <class Visit>
void for_each_closed_geodesic(std::size_t longest_period, const Visit& visit) {
  std::vector<Farey> start{Farey::R};
  lyndon_words(start, 1, 2, longest_period, [&](const std::vector<Farey>& letters) {
    Word<Farey> word;
    for (const Farey letter : letters) word.append(letter);
    const ClosedGeodesic geodesic = closed_geodesic(axis(matrix(word)));
    visit(word, geodesic, geodesic.cutting.length().word() + 2 * geodesic.corners);
  });
}

}  // namespace

Verdict corners_are_counted_by_tracks(std::size_t n, Reading reading) {
  Series traced(n + 1);
  for_each_closed_geodesic(
      n, [&](const Word<Farey>&, const ClosedGeodesic& geodesic, std::size_t period) {
        for (std::size_t k = period; k <= n; k += period)
          traced[k] += reading == Reading::correct ? geodesic.corners
                                                   : std::min<std::size_t>(geodesic.corners, 1);
      });
  CUTSEQ_CLAIM(traced == corners_by_period(n), "the corners on closed geodesics have the series H");
  return {};
}

Verdict periodic_points_are_closed_geodesics(std::size_t n, Reading reading) {
  // By period: the points on all closed geodesics, taken on one side, and on those with corners.
  std::vector<std::int64_t> one_side(n + 1), other_side(n + 1);
  bool lengths_agree = true;
  for_each_closed_geodesic(
      n, [&](const Word<Farey>& word, const ClosedGeodesic& geodesic, std::size_t period) {
        lengths_agree = lengths_agree && period == word.length().word() + word.runs();
        for (std::size_t k = period; k <= n; k += period) {
          one_side[k] += static_cast<std::int64_t>(period);
          if (geodesic.corners > 0 && reading == Reading::correct)
            other_side[k] += static_cast<std::int64_t>(period);
        }
      });
  CUTSEQ_CLAIM(lengths_agree, "a term a takes a + 1 letters");
  const std::vector<std::uint64_t> counted = count_periodic_points(n);
  // The power sums of the roots of x^2 - x - 1, and of x^2 - x + 1.
  std::array<std::int64_t, 2> lucas{2, 1}, sixth{2, 1};
  for (std::size_t k = 1; k <= n; ++k) {
    CUTSEQ_CLAIM(std::cmp_equal(counted[k - 1], 2 + one_side[k] + other_side[k]),
                 "the periodic points are R, L, and the sides of the closed geodesics");
    CUTSEQ_CLAIM(2 + one_side[k] == lucas[1] + sixth[1],
                 "without the second sides the zeta function is 1 / ((1 - z - z^2)(1 - z + z^2))");
    lucas = {lucas[1], lucas[1] + lucas[0]};
    sixth = {sixth[1], sixth[1] - sixth[0]};
  }
  return {};
}

const Module zeta_function{
    {"zeta", "The zeta function is rational but for a product over geodesics with corners",
     "all periods up to 20", "a closed geodesic that meets corners gives one periodic orbit"},
    [](Sweep& sweep) {
      for (const std::size_t n : {1U, 2U, 4U, 5U, 10U, 20U})
        sweep.check(periodic_points_are_closed_geodesics, n);
    }};

const Module zeta_growth{
    {"zeta-growth", "The corners on closed geodesics have a rational series, with a pole at 1/rho",
     "all periods up to 24", "that series counts the geodesics, and not their corners"},
    [](Sweep& sweep) {
      for (const std::size_t n : {4U, 5U, 10U, 11U, 16U, 24U})
        sweep.check(corners_are_counted_by_tracks, n);
    }};

}  // namespace cutseq::detail
