#include "cutseq/shift/detail/spelling/corner_finder.hpp"

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {
namespace {

// The terms of a half that all the lists share, less the last of any.
std::size_t shared_terms(const std::vector<TermList>& lists, std::size_t half) {
  const Quotients &x = *lists.front().halves[half], &y = *lists.back().halves[half];
  std::size_t count = 0;
  while (x.a0 == y.a0 && count + 1 < std::min(x.terms.size(), y.terms.size()) &&
         x.terms[count] == y.terms[count])
    ++count;
  return count;
}

}  // namespace

CornerFinder::CornerFinder(const Surd& head, const Surd& foot)
    : sum_(head + foot), product_(head * foot) {
  if (!sum_.is_rational() || !product_.is_rational()) return;
  // proofs-notes/algorithms.md derives the depth from the discriminant of an integral form.
  const Integer a = lcm(sum_.c(), product_.c());
  depth_ = bit_length(((sum_ * sum_ - 4 * product_) * (a * a)).a()) / 2 + 8;
}

bool CornerFinder::has_corner(std::size_t half, const Quotients& fraction, std::size_t term) const {
  // In the frame of that term, Theorem 5.1 has its tie when the geodesic meets 1/2 + i sqrt(3)/2.
  const Matrix m = Matrix{fraction.a0, 1, 1, 0} * continuant(fraction.terms, 0, term);
  const Triple<Integer> z = Isometry<Integer>{m.a, m.b, m.c, m.d}.of_point({2, 1, 2});
  return Surd(z[0]) - sum_ * Integer(half == 0 ? -z[1] : z[1]) + product_ * z[2] == 0;
}

void CornerFinder::mark(std::vector<TermList>& lists) {
  const std::array<std::size_t, 2> shared{shared_terms(lists, 0), shared_terms(lists, 1)};
  if (shared[0] == 0 || shared[1] == 0) return;
  for (std::size_t half = 0; half < 2; ++half) {
    for (std::size_t i = 0; i < shared[half]; ++i) {
      const auto agrees = [&](const TermList& list) {
        return list.labels[half][i] == lists[0].labels[half][i];
      };
      if (std::all_of(lists.begin(), lists.end(), agrees)) continue;
      if (depth_) {
        if (i + *depth_ >= shared[half] || i + shared[1 - half] < *depth_) break;
      } else {
        // The exact test costs a long product, so it waits until a smaller box has not helped.
        if (!tested_[half].contains(i) && std::exchange(doubt_[half], i) == i)
          tested_[half][i] = has_corner(half, *lists[0].halves[half], i);
        if (!tested_[half].contains(i) || !tested_[half][i]) break;
      }
      for (TermList& list : lists) list.labels[half][i] = Label::corner;
    }
  }
}

}  // namespace cutseq::detail
