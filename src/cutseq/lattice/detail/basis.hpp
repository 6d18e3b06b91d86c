// Route 2: follows a Minkowski-reduced basis as t falls.
//
// A lattice vector (p, q) has squared length e^2 + t^2 d^2, where the error e vanishes at the foot
// and the denominator d at the head. For a vertical geodesic e = p - q theta and d = q. The basis
// changes at the largest t at which one of the three reduction inequalities fails.
#pragma once

#include "cutseq/number/detail/fields.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

template <class K>
class ReducedBasis {
 public:
  /// The signs of the vectors follow the MGCF (d >= 0), or else keep the determinant 1.
  ReducedBasis(const Ends<K>& ends, bool positive_denominators)
      : first_{ends.foot_q, -ends.head_q, 1, 0},
        second_{-ends.foot_p, ends.head_p, 0, 1},
        positive_denominators_(positive_denominators) {
    if (sgn(ends.head_p) < 0) {
      first_.d = -first_.d;
      second_.d = -second_.d;
    }
    normalise();
  }

  /// The convergent matrix P.
  Matrix convergent() const { return {first_.p, first_.q, second_.p, second_.q}; }

  /// Whether some t makes the basis strictly reduced, which is when the geodesic crosses F.
  bool is_ever_reduced() const {
    const std::array<Crossing, 3> all = crossings();
    for (const Crossing& x : all) {
      if (sgn(x.gain) >= 0 && sgn(x.cost) <= 0) return false;
      for (const Crossing& y : all) {
        if (sgn(x.gain) > 0 && sgn(y.cost) < 0 && sgn(x.gain * y.cost - y.gain * x.cost) <= 0)
          return false;
      }
    }
    return true;
  }

  /// Takes up to `most` equal steps at once. Returns one step's partial quotient matrix and how
  /// many were taken, or nothing if the basis stays reduced for ever.
  std::optional<std::pair<Matrix, Integer>> advance(const std::optional<Natural>& most) {
    CUTSEQ_ASSERT(is_ever_reduced());
    const auto [exchange, add, subtract] = crossings();
    const int sign = sgn(add.gain) > 0 ? 1 : sgn(subtract.gain) > 0 ? -1 : 0;
    const Crossing& shear = sign > 0 ? add : subtract;
    if (sign == 0 && sgn(exchange.gain) <= 0) return std::nullopt;
    const int order = sign == 0 ? 1
                      : sgn(exchange.gain) <= 0
                          ? -1
                          : sgn(exchange.gain * shear.cost - shear.gain * exchange.cost);
    const Matrix step = order > 0    ? Matrix{0, 1, -1, 0}
                        : order == 0 ? Matrix{-1, -sign, 0, -1}
                                     : Matrix{1, 0, sign, 1};
    const Vector first = first_;
    first_ = combine(step.a, first, step.b, second_);
    second_ = combine(step.c, first, step.d, second_);
    const Matrix quotient = normalise() * step;
    Integer count = 1;
    if (order < 0 && quotient == step) {
      // While the second error is the larger and has the other sign, no exchange can come first.
      Integer more = std::max(Integer(0), Integer(floor_div(-second_.e, K(sign) * first_.e)));
      if (most) more = std::min(more, Integer(most->integer() - 1));
      second_ = combine(sign * more, first_, 1, second_);
      count += more;
    }
    CUTSEQ_ASSERT(abs(convergent().determinant()) == 1);
    CUTSEQ_ASSERT(positive_denominators_ ? sgn(first_.d) >= 0 && sgn(second_.d) >= 0
                                         : convergent().determinant() == 1);
    // A shorter vector has come in, so the basis is reduced only for t below some value.
    CUTSEQ_ASSERT(is_ever_reduced() && has_greatest_height());
    return std::pair{quotient, count};
  }

 private:
  struct Vector {
    K e, d;
    Integer p, q;
  };
  // A rival is shorter than the basis vector that it would replace when t^2 cost < gain.
  struct Crossing {
    K gain, cost;
  };

  static Vector combine(const Integer& x, const Vector& u, const Integer& y, const Vector& v) {
    return {K(x) * u.e + K(y) * v.e, K(x) * u.d + K(y) * v.d, x * u.p + y * v.p, x * u.q + y * v.q};
  }

  // v2 against v1, then v2 + v1 and v2 - v1 against v2.
  std::array<Crossing, 3> crossings() const {
    const K ee = first_.e * first_.e, dd = first_.d * first_.d;
    const K e12 = 2 * first_.e * second_.e, d12 = 2 * first_.d * second_.d;
    return {{{ee - second_.e * second_.e, second_.d * second_.d - dd},
             {-ee - e12, dd + d12},
             {e12 - ee, dd - d12}}};
  }

  bool has_greatest_height() const {
    const std::array<Crossing, 3> all = crossings();
    return std::any_of(all.begin(), all.end(), [](const Crossing& x) { return sgn(x.cost) < 0; });
  }

  // Returns the diagonal matrix by which it multiplied the basis.
  Matrix normalise() {
    const auto flip = [this](Vector& v) {
      if (!positive_denominators_ || sgn(v.d) > 0 || (sgn(v.d) == 0 && v.p >= 0)) return 1;
      v = {-v.e, -v.d, -v.p, -v.q};
      return -1;
    };
    return {flip(first_), 0, 0, flip(second_)};
  }

  Vector first_, second_;
  bool positive_denominators_;
};

}  // namespace cutseq::detail
