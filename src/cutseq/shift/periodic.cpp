#include "cutseq/shift/periodic.hpp"

#include "cutseq/shift/detail/counting/necklaces.hpp"

namespace cutseq {

std::vector<std::uint64_t> count_periodic_points(std::size_t max_period, const Work& work) {
  return detail::periodic_points(detail::modular_polygon(), max_period, work);
}

std::vector<Integer> zeta_coefficients(const std::vector<std::uint64_t>& points) {
  // The logarithmic derivative gives n c_n = sum of N_k c_(n-k).
  std::vector<Integer> c{1};
  for (std::size_t n = 1; n <= points.size(); ++n) {
    Integer sum = 0;
    for (std::size_t k = 1; k <= n; ++k) sum += points[k - 1] * c[n - k];
    if (sum % n != 0)
      throw InputError("these are not the counts of the periodic points of a shift");
    c.push_back(sum / n);
  }
  return {c.begin() + 1, c.end()};
}

}  // namespace cutseq
