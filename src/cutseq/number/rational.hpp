// Rationals in lowest terms.
#pragma once

#include "cutseq/number/integer.hpp"
// After Integer, so that Boost.Rational binds to GMP's subquadratic gcd.
#include <boost/rational.hpp>
#include <compare>
#include <concepts>

namespace cutseq {

/// Boost.Rational over Integer, wrapped because version 1.74 rejects a negative denominator and
/// recurses forever on `== integer` in C++20. Every operation costs a gcd.
class Rational {
 public:
  Rational() = default;
  Rational(const Integer& n) : value_(n) {}
  Rational(std::integral auto n) : value_(Integer(n)) {}
  /// Throws InputError if the denominator is zero.
  Rational(const Integer& numerator, const Integer& denominator);

  const Integer& numerator() const { return value_.numerator(); }
  /// Positive.
  const Integer& denominator() const { return value_.denominator(); }
  int sign() const { return numerator().sign(); }
  Integer floor() const;

  friend Rational operator-(Rational x);
  friend Rational operator+(Rational x, const Rational& y);
  friend Rational operator-(Rational x, const Rational& y);
  friend Rational operator*(Rational x, const Rational& y);
  /// Throws InputError if y is zero.
  friend Rational operator/(Rational x, const Rational& y);
  friend bool operator==(const Rational& x, const Rational& y);
  friend std::strong_ordering operator<=>(const Rational& x, const Rational& y);

 private:
  boost::rational<Integer> value_;
};

}  // namespace cutseq
