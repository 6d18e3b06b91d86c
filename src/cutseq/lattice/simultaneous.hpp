// Lagarias's geodesic continued fraction of one to three numbers (§9, problem 5).
//
// An integer vector (p1, ..., pd, q) has the squared length sum (pi - q xi)^2 + t^2 q^2. As t
// falls, a Minkowski-reduced basis changes at a sequence of critical values. With one number this
// is the MGCF.
#pragma once

#include <string>
#include <vector>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq {

/// The fractions p[i] / q.
struct Approximation {
  Integer q;
  std::vector<Integer> p;

  friend bool operator==(const Approximation&, const Approximation&) = default;
};

struct HermiteApproximations {
  /// By rising q. Of several with the same q, which are then equally good, it holds the least p.
  std::vector<Approximation> hermite{};
  /// Why later ones may be missing; empty if none is.
  std::string undecided{};
};

/// `approximate` takes denominators up to 10 to this power.
inline constexpr unsigned kMostHermiteDigits = 5000;

/// The vectors with 1 <= q <= `max_denominator` that are shortest for a whole interval of t. The
/// time is about quadratic in the digits of the bound, however many critical values there are.
/// Throws InputError unless there are 1 to 3 numbers and the bound is positive, and LimitError past
/// 10^5000.
HermiteApproximations approximate(const std::vector<Real>& numbers, const Integer& max_denominator,
                                  const Limits& limits = {});

struct CriticalBasis {
  Real t_squared;
  /// Reduced from there down to the next critical value; the shortest vector is first. q >= 0.
  std::vector<Approximation> basis;
};

struct MinkowskiPath {
  /// The basis for large t.
  std::vector<Approximation> start{};
  /// Changes at the same t are one step.
  std::vector<CriticalBasis> steps{};
  /// The numbers are rational, and the last basis stays reduced down to t = 0.
  bool complete = false;
  /// Why there are fewer steps than were asked for, unless it is complete.
  std::string undecided{};
};

/// The first `steps` critical values, one by one. Throws as above, and LimitError past 20,000
/// steps.
MinkowskiPath minkowski_path(const std::vector<Real>& numbers, std::size_t steps,
                             const Limits& limits = {});

}  // namespace cutseq
