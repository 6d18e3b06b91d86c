// A closed geodesic meets 0, 1, 2 or 4 corners in a period. The steps of the proof in
// proofs-notes/open-problems.md are checked on the corners that the tracer finds.
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/census.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict corners_are_eigenlines(const Form& form, Reading reading) {
  const ClosedGeodesic geodesic = closed_geodesic(form);
  const auto& [a, b, c] = geodesic.form;
  const Matrix phi{-b, -2 * c, 2 * a, b}, m = automorph(geodesic);
  const auto vanishes_mod_3 = [](const Matrix& x) {
    return x.a % 3 == 0 && x.b % 3 == 0 && x.c % 3 == 0 && x.d % 3 == 0;
  };
  // The half-turns about the corners met, grouped by their kernel mod 3.
  std::vector<std::vector<Matrix>> lines;
  Matrix tile = geodesic.moved_by.adjugate();
  for (std::size_t run = 0; run < geodesic.cutting.runs(); ++run) {
    if (const Cutting letter = geodesic.cutting.letter(run); letter > Cutting::J) {
      const Matrix sigma = tile *
                           (letter == Cutting::C2 ? Matrix{1, -2, 2, -1} : Matrix{-1, -2, 2, 1}) *
                           tile.adjugate();
      CUTSEQ_CLAIM(sigma * phi == -(phi * sigma),
                   "the half-turn about a corner anticommutes with the form");
      const auto line = std::find_if(lines.begin(), lines.end(), [&](const auto& others) {
        return vanishes_mod_3(others[0] * sigma);
      });
      (line != lines.end() ? *line : lines.emplace_back()).push_back(sigma);
    }
    tile = tile * matrix(runs_of(geodesic.cutting, run, run + 1));
  }
  CUTSEQ_CLAIM(lines.size() <= (reading == Reading::correct ? 2 : 1),
               "the corners have at most two kernels mod 3");
  for (const std::vector<Matrix>& line : lines) {
    CUTSEQ_CLAIM(line.size() == (is_odd(m.b) || is_odd(m.c) ? 1 : 2),
                 "each kernel has two corners if the automorph is 1 mod 2, and otherwise one");
    const Matrix product = line.back() * line.front(), thrice = Matrix{3, 0, 0, 3} * m;
    CUTSEQ_CLAIM(line.size() == 1 || product == thrice || product == -thrice,
                 "two corners with one kernel are half a period apart");
  }
  return {};
}

const Module four_corners{
    {"four-corners", "A closed geodesic meets 0, 1, 2 or 4 corners in a period",
     "all closed geodesics of discriminant up to 3000",
     "all the corners of a geodesic have the same kernel mod 3"},
    [](Sweep& sweep) {
      for (unsigned d = 5; d <= 3000; ++d) {
        if (d % 4 > 1 || is_square(d)) continue;
        for (const ClosedGeodesic& geodesic : closed_geodesics(d))
          sweep.check(corners_are_eigenlines, geodesic.form);
      }
    }};

}  // namespace cutseq::detail
