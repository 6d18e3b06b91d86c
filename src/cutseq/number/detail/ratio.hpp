// Fractions that are never reduced: the gcd of a million-digit pair costs as much as expanding it.
#pragma once

#include "cutseq/number/matrix.hpp"
#include "cutseq/number/rational.hpp"

namespace cutseq::detail {

/// p / q with q >= 0. The cusp at infinity is 1 / 0.
struct Ratio {
  Integer p = 0, q = 1;

  static Ratio of(Integer p, Integer q) {
    if (q < 0 || (q == 0 && p < 0)) return {-p, -q};
    return {std::move(p), std::move(q)};
  }
  static Ratio of(const Rational& x) { return {x.numerator(), x.denominator()}; }
  Rational reduced() const { return {p, q}; }

  friend Ratio operator*(const Matrix& m, const Ratio& x) {
    return of(m.a * x.p + m.b * x.q, m.c * x.p + m.d * x.q);
  }
  friend std::strong_ordering operator<=>(const Ratio& x, const Ratio& y) {
    if (x.q == y.q && x.q != 0) return x.p.compare(y.p) <=> 0;
    return (x.p * y.q).compare(y.p * x.q) <=> 0;
  }
  friend bool operator==(const Ratio& x, const Ratio& y) { return (x <=> y) == 0; }
};

/// An interval. An end at infinity is -1 / 0 or 1 / 0.
struct Enclosure {
  Ratio lower, upper;
  bool lower_open = false, upper_open = false;

  static Enclosure whole_line() { return {{-1, 0}, {1, 0}, true, true}; }
  bool bounded() const { return lower.q != 0 && upper.q != 0; }
};

}  // namespace cutseq::detail
