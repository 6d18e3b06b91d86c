#include "cutseq/number/rational.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {

Rational::Rational(const Integer& numerator, const Integer& denominator) {
  if (denominator == 0) throw InputError("division by zero");
  value_.assign(denominator < 0 ? -numerator : numerator, abs(denominator));
}

Integer Rational::floor() const { return detail::floor_div(numerator(), denominator()); }

Rational operator-(Rational x) {
  x.value_ *= Integer(-1);
  return x;
}

Rational operator+(Rational x, const Rational& y) {
  x.value_ += y.value_;
  return x;
}

Rational operator-(Rational x, const Rational& y) {
  x.value_ -= y.value_;
  return x;
}

Rational operator*(Rational x, const Rational& y) {
  x.value_ *= y.value_;
  return x;
}

Rational operator/(Rational x, const Rational& y) {
  return std::move(x) * Rational(y.denominator(), y.numerator());
}

bool operator==(const Rational& x, const Rational& y) {
  return x.numerator() == y.numerator() && x.denominator() == y.denominator();
}

std::strong_ordering operator<=>(const Rational& x, const Rational& y) {
  return (x.numerator() * y.denominator()).compare(y.numerator() * x.denominator()) <=> 0;
}

}  // namespace cutseq
