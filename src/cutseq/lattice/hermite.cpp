// A huge partial quotient makes as many critical values, so the basis is reduced only at t^2 = 1,
// 1/2, 1/4, ..., and for rounded numbers. That gives a short list of candidates. The Hermite
// approximations are the vertices of their lower convex hull, found with exact signs.
// proofs-notes/algorithms.md has the proof that no candidate is missed.
#include <array>
#include <set>

#include "cutseq/lattice/detail/vectors.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq {
namespace {

using detail::Coefficients, detail::LinearForms;

// Of a gap between two squared lengths, these bits cover the rounding and the factor 9 within which
// vectors take part.
constexpr std::size_t kSpareBits = 5;

using Square = std::array<std::array<Integer, 3>, 3>;

Integer determinant(const Square& m) {
  Integer sum = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3, k = (i + 2) % 3;
    sum += m[0][i] * (m[1][j] * m[2][k] - m[1][k] * m[2][j]);
  }
  return sum;
}

// The lattice of the rounded numbers at t^2 = 2^-halvings, with its products scaled to integers.
class RoundedLattice {
 public:
  RoundedLattice(LinearForms& numbers, std::size_t d)
      : numbers_(numbers), basis_(detail::unit_basis(d)), short_(detail::combinations(d + 1, 2)) {
    for (std::size_t i = 0; i <= d; ++i) directions_.push_back(detail::combinations(i, 1));
  }

  void reduce_at(std::size_t halvings) {
    halvings_ = halvings;
    // Every length is then off by less than one part in 500.
    bits_ = halvings / 2 + 12;
    numbers_.approximate(bits_);
    rounded_.clear();
    for (const Integer& x : numbers_.scaled())
      rounded_.emplace_back(x >> (numbers_.bits() - bits_));
    for (std::size_t i = 0; i < active_; ++i) measure(i, i + 1);
    while (active_ < basis_.size() && needed_at_[active_] <= halvings) take_back_a_vector();
    while (improve()) detail::checkpoint();
    set_aside_long_vectors();
  }

  /// Those whose squared length is at most 17/8 of the least.
  std::vector<Approximation> short_vectors() const {
    // Only vectors of about the least length take part, and 30 bits of their products decide.
    std::size_t n = 1;
    while (n < active_ && gram_[n][n] <= 9 * gram_[0][0]) ++n;
    const Integer unit = (gram_[0][0] >> 30) + 1;
    std::array<std::array<std::int64_t, 4>, 4> g{};
    for (std::size_t i = 0; i < n; ++i) {
      for (std::size_t j = 0; j <= i; ++j)
        g[i][j] = g[j][i] = Integer(gram_[i][j] / unit).convert_to<std::int64_t>();
    }
    std::vector<Approximation> found;
    for (const Coefficients& x : short_) {
      if (std::any_of(x.begin() + static_cast<std::ptrdiff_t>(n), x.end(),
                      [](int c) { return c != 0; }))
        break;
      std::int64_t length = 0;
      for (std::size_t i = 0; i < n * n; ++i) length += g[i / n][i % n] * x[i / n] * x[i % n];
      if (8 * length <= 17 * g[0][0]) found.push_back(detail::combined(basis_, x));
    }
    return found;
  }

  /// Whether the first vector stays shorter than all others with q <= bound, however t falls.
  bool is_last_below(const Integer& bound) const {
    return 7 * gram_[1][1] > 8 * (gram_[0][0] + ((bound * bound) << (2 * bits_)));
  }
  const Approximation& shortest() const { return basis_[0]; }

 private:
  // Dependent numbers leave some vectors far longer than the rest. Each new rounding would move
  // those by many multiples of the short ones, to no purpose: a halving at most halves a squared
  // length, so a gap of k bits lasts for about k halvings. `is_last_below` needs two vectors.
  void set_aside_long_vectors() {
    for (std::size_t i = active_ - 1; i >= 2; --i) {
      const std::size_t shorter = detail::bit_length(gram_[i - 1][i - 1]) + kSpareBits,
                        longer = detail::bit_length(gram_[i][i]);
      if (longer <= shorter) continue;
      std::size_t until = halvings_ + (longer - shorter);
      if (active_ < basis_.size()) until = std::min(until, needed_at_[active_]);
      while (active_ > i) needed_at_[--active_] = until;
    }
  }

  // The vector is by now far from reduced, and `improve` would zigzag, gaining a few bits a step.
  // So it first loses its projection on the others, in rounded coordinates from Cramer's rule.
  void take_back_a_vector() {
    const std::size_t i = active_++;
    measure(i, active_);
    Square products{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (std::size_t j = 0; j < i; ++j) std::copy_n(gram_[j].begin(), i, products[j].begin());
    const Integer volume = determinant(products);
    for (std::size_t j = 0; j < i; ++j) {
      Square replaced = products;
      std::copy_n(gram_[i].begin(), i, replaced[j].begin());
      subtract(i, detail::floor_div(2 * determinant(replaced) + volume, 2 * volume), j);
    }
    measure(i, active_);
  }

  // Takes so many times vector j from vector i.
  void subtract(std::size_t i, const Integer& times, std::size_t j) {
    basis_[i].q -= times * basis_[j].q;
    for (std::size_t k = 0; k < rounded_.size(); ++k) basis_[i].p[k] -= times * basis_[j].p[k];
  }

  // Recomputes the products of vector i with the first `count`.
  void measure(std::size_t i, std::size_t count) {
    const Approximation& v = basis_[i];
    for (std::size_t k = 0; k < v.p.size(); ++k)
      errors_[i][k] = (v.p[k] << bits_) - v.q * rounded_[k];
    for (std::size_t j = 0; j < count; ++j) {
      Integer sum = 0;
      for (std::size_t k = 0; k < v.p.size(); ++k) sum += errors_[i][k] * errors_[j][k];
      gram_[j][i] = gram_[i][j] = (sum << halvings_) + ((v.q * basis_[j].q) << (2 * bits_));
    }
  }

  // Mends one of Minkowski's conditions, if one fails, by as many steps as help.
  bool improve() {
    for (std::size_t i = 1; i < active_; ++i) {
      if (gram_[i][i] < gram_[i - 1][i - 1]) {
        std::swap(basis_[i], basis_[i - 1]);
        std::swap(errors_[i], errors_[i - 1]);
        std::swap(gram_[i], gram_[i - 1]);
        for (auto& row : gram_) std::swap(row[i], row[i - 1]);
        return true;
      }
      for (const Coefficients& y : directions_[i]) {
        Integer along = 0, length = 0;
        for (std::size_t j = 0; j < i; ++j) {
          if (y[j] == 0) continue;
          along += y[j] * gram_[i][j];
          for (std::size_t k = 0; k < i; ++k) length += y[j] * y[k] * gram_[j][k];
        }
        if (2 * abs(along) <= length) continue;
        const Integer steps = detail::floor_div(2 * along + length, 2 * length);
        for (std::size_t j = 0; j < i; ++j) {
          if (y[j] != 0) subtract(i, y[j] * steps, j);
        }
        measure(i, active_);
        return true;
      }
    }
    return false;
  }

  LinearForms& numbers_;
  std::vector<Approximation> basis_;
  std::vector<Coefficients> short_;
  /// For each place in the basis, the sums and differences of the vectors before it.
  std::vector<std::vector<Coefficients>> directions_;
  std::size_t halvings_ = 0, bits_ = 0;
  /// Only so many vectors are kept reduced and measured. Each later one has the number of halvings
  /// before which it cannot be as short as any of those.
  std::size_t active_ = basis_.size();
  std::array<std::size_t, 4> needed_at_{};
  std::vector<Integer> rounded_;
  std::array<std::array<Integer, 3>, 4> errors_;
  std::array<std::array<Integer, 4>, 4> gram_;
};

struct Candidates {
  std::set<Integer> denominators;
  /// For each t so far: the greatest candidate up to there, and the least one at that t. Once all
  /// up to the first are in the hull, its vertices up to the second are final.
  std::vector<std::pair<Integer, Integer>> stages;
};

void collect(LinearForms& numbers, std::size_t d, const Integer& bound, Candidates& all) {
  RoundedLattice lattice(numbers, d);
  for (std::size_t halvings = 0;; ++halvings) {
    detail::checkpoint();
    lattice.reduce_at(halvings);
    const bool last = lattice.is_last_below(bound);
    Integer least = abs(lattice.shortest().q);
    for (const Approximation& v : lattice.short_vectors()) {
      all.denominators.insert(v.q);
      if (!last) least = std::min(least, v.q);
    }
    all.stages.emplace_back(*all.denominators.rbegin(), least);
    if (last || least >= bound) return;
  }
}

}  // namespace

HermiteApproximations approximate(const std::vector<Real>& numbers, const Integer& max_denominator,
                                  const Limits& limits) {
  using detail::SquaredLength;
  std::vector<Approximation> hull{detail::unit_basis(numbers.size())[0]};
  if (max_denominator < 1) throw InputError("the largest denominator must be at least 1");
  if (max_denominator > detail::power_of(10, kMostHermiteDigits))
    throw LimitError("Hermite approximations are listed for denominators up to 10^5000");
  LinearForms forms(numbers, limits);
  Candidates candidates;
  std::string undecided;
  try {
    collect(forms, numbers.size(), max_denominator, candidates);
  } catch (const LinearForms::Undecided& stop) {
    undecided = stop.reason;
  }
  std::vector<SquaredLength> lengths{SquaredLength::of(hull[0])};
  for (const Integer& q : candidates.denominators) {
    if (q == 0) continue;
    try {
      Approximation v{q, hull[0].p};
      round_to_nearest(forms, v);
      const SquaredLength length = SquaredLength::of(v);
      // The last vertex stays if it takes over before the new one takes over from it.
      while (hull.size() > 1 && compare_zeros(forms, lengths.back() - lengths[lengths.size() - 2],
                                              length - lengths.back()) <= 0) {
        hull.pop_back();
        lengths.pop_back();
      }
      hull.push_back(std::move(v));
      lengths.push_back(length);
    } catch (const LinearForms::Undecided& stop) {
      undecided = stop.reason;
      std::erase_if(candidates.stages, [&q](const auto& stage) { return stage.first >= q; });
      break;
    }
  }
  Integer certain = 0;
  for (const auto& stage : candidates.stages) certain = std::max(certain, stage.second);
  std::erase_if(hull, [&](const Approximation& v) {
    return v.q == 0 || v.q > std::min(certain, max_denominator);
  });
  return {std::move(hull), certain >= max_denominator ? "" : undecided};
}

}  // namespace cutseq
