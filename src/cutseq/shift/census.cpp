#include "cutseq/shift/census.hpp"

#include <numeric>
#include <set>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"

namespace cutseq {
namespace {

using Census = std::map<std::size_t, CensusEntry>;

std::int64_t root_of(std::int64_t n) { return detail::isqrt(n).convert_to<std::int64_t>(); }

void add_entry(CensusEntry& total, std::uint64_t geodesics, const Form& form) {
  const auto order = [](const Form& f) { return std::pair{f.discriminant(), f.a}; };
  if (total.geodesics == 0 || order(form) < order(total.first)) total.first = form;
  total.geodesics += geodesics;
}

// Each letter C2 in a period is one form that leaves F by the right corner. Those are (a, 2m, -a -
// m) with a, m > 0, of discriminant 4 (a^2 + am + m^2). Each counts twice, for the C1 of its mirror
// image.
Census census_of_norms(std::int64_t low, std::int64_t high) {
  Census passages;
  for (std::int64_t a = 1; a * a < high; ++a) {
    std::int64_t m = 4 * low <= 3 * a * a
                         ? 1
                         : std::max<std::int64_t>(1, (root_of(4 * low - 3 * a * a) - a) / 2);
    for (std::int64_t norm = 0; (norm = a * a + a * m + m * m) < high; ++m) {
      if (norm < low || std::gcd(a, m) != 1 || detail::is_square(norm)) continue;
      const Form form{a, 2 * m, -a - m};
      add_entry(passages[closed_geodesic(form).corners], 2, form);
    }
  }
  for (auto& [corners, entry] : passages) {
    detail::ensure(corners > 0 && entry.geodesics % corners == 0,
                   "a geodesic is found once at each of its corners");
    entry.geodesics /= corners;
  }
  return passages;
}

}  // namespace

std::map<std::size_t, CensusEntry> census(std::uint64_t max_discriminant, const Work& work) {
  detail::check_shard(work.shard);
  if (max_discriminant > 1'000'000'000 * std::min<std::uint64_t>(work.shard.count, 1000)) {
    throw LimitError(
        "a census goes to 10^9 times the number of shards (--shard), and to 10^12 at most");
  }
  const std::uint64_t norms = max_discriminant / 4 + 1,
                      width = norms / (256 * work.shard.count) + 1;
  Census total;
  detail::run_tasks((norms + width - 1) / width, work, [&](std::size_t i) {
    Census part = census_of_norms(static_cast<std::int64_t>(i * width),
                                  static_cast<std::int64_t>(std::min((i + 1) * width, norms)));
    return [&total, part = std::move(part)] {
      for (const auto& [corners, entry] : part)
        add_entry(total[corners], entry.geodesics, entry.first);
    };
  });
  return total;
}

std::vector<ClosedGeodesic> closed_geodesics(std::uint64_t discriminant) {
  if (discriminant > 10'000'000'000)
    throw LimitError("the closed geodesics are listed for discriminants up to 10^10");
  if (discriminant % 4 > 1) throw InputError("a discriminant is 0 or 1 mod 4");
  if (detail::is_square(discriminant))
    throw InputError(
        "the discriminant is a square, so its geodesics have rational ends and are not closed");
  const auto d = static_cast<std::int64_t>(discriminant);
  const std::int64_t root = root_of(d);
  // Gauss's reduced forms (a, b), which fall into one cycle for each class.
  std::set<std::pair<std::int64_t, std::int64_t>> reduced;
  for (std::int64_t b = 2 - d % 2; b <= root; b += 2) {
    const std::int64_t ac = (d - b * b) / 4;
    for (std::int64_t a = (root - b) / 2 + 1; a * a <= ac; ++a) {
      if (ac % a != 0 || std::gcd(std::gcd(a, b), ac / a) != 1) continue;
      reduced.insert({{a, b}, {-a, b}, {ac / a, b}, {-ac / a, b}});
    }
  }
  std::vector<ClosedGeodesic> all;
  while (!reduced.empty()) {
    auto [a, b] = *reduced.lower_bound({1, 0});
    all.push_back(closed_geodesic({a, b, (b * b - d) / (4 * a)}));
    while (reduced.erase({a, b}) != 0) {
      a = (b * b - d) / (4 * a);
      b = root - (root + b) % (2 * std::abs(a));
    }
  }
  return all;
}

}  // namespace cutseq
