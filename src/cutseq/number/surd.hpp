// Rationals and real quadratic irrationals.
#pragma once

#include "cutseq/number/matrix.hpp"
#include "cutseq/number/rational.hpp"

namespace cutseq {

/// (a + b sqrt(d)) / c with c > 0 and gcd(a, b, c) = 1. A rational has b = d = 0; otherwise d is
/// positive and no square. d is never factorised, so it may keep a large square factor.
///
/// Arithmetic and order need both operands in one field, and throw InputError otherwise.
class Surd {
 public:
  Surd() = default;
  Surd(Integer n) : a_(std::move(n)) {}
  Surd(std::integral auto n) : a_(n) {}
  Surd(const Rational& r) : a_(r.numerator()), c_(r.denominator()) {}
  /// Throws InputError if d < 0 or c = 0.
  Surd(Integer a, Integer b, Integer d, Integer c);

  const Integer& a() const { return a_; }
  const Integer& b() const { return b_; }
  const Integer& c() const { return c_; }
  const Integer& d() const { return d_; }

  bool is_rational() const { return b_ == 0; }
  /// Whether one quadratic field holds both.
  bool shares_field(const Surd& other) const;
  int sign() const;
  Integer floor() const;
  Surd conjugate() const;

  friend Surd operator-(Surd x);
  friend Surd operator+(const Surd& x, const Surd& y);
  friend Surd operator-(const Surd& x, const Surd& y);
  friend Surd operator*(const Surd& x, const Surd& y);
  friend Surd operator/(const Surd& x, const Surd& y);
  /// The linear fractional image. Throws InputError at the pole.
  friend Surd operator*(const Matrix& m, const Surd& x);
  friend bool operator==(const Surd& x, const Surd& y);
  friend std::strong_ordering operator<=>(const Surd& x, const Surd& y);

 private:
  static Surd reduced(Integer a, Integer b, const Integer& d, Integer c);
  bool aligned_with(const Surd& other) const;
  Surd over_radicand(const Integer& d) const;

  Integer a_ = 0, b_ = 0, c_ = 1, d_ = 0;
};

}  // namespace cutseq
