// The ends of a geodesic in the upper half-plane.
#pragma once

#include "cutseq/number/real.hpp"

namespace cutseq {

/// A real number, or infinity.
class Endpoint {
 public:
  template <std::convertible_to<Real> Number>
  Endpoint(const Number& x) : value_(Real(x)) {}
  static Endpoint infinity() { return {}; }

  bool is_infinite() const { return !value_; }
  /// Throws std::bad_optional_access at infinity.
  const Real& real() const { return value_.value(); }

  /// The linear fractional image. Requires a determinant other than zero.
  friend Endpoint operator*(const Matrix& m, const Endpoint& x);

 private:
  Endpoint() = default;
  std::optional<Real> value_;
};

}  // namespace cutseq
