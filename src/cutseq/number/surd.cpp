#include "cutseq/number/surd.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {

Surd::Surd(Integer a, Integer b, Integer d, Integer c) {
  if (d < 0) throw InputError("the square root of a negative number is not real");
  if (detail::is_square(d)) {
    a += b * detail::isqrt(d);
    b = 0;
  }
  // Small square factors leave the radicand, so that sqrt(8) prints as 2*sqrt(2).
  for (unsigned p = 2; b != 0 && p < 100 && d >= p * p; ++p) {
    const Integer square = p * p;
    Integer rest;
    const auto times = mpz_remove(rest.backend().data(), d.backend().data(),  //
                                  square.backend().data());
    d = std::move(rest);
    b *= detail::power_of(p, times);
  }
  *this = reduced(std::move(a), std::move(b), d, std::move(c));
}

Surd Surd::reduced(Integer a, Integer b, const Integer& d, Integer c) {
  if (c == 0) throw InputError("division by zero");
  if (c != 1) {
    const Integer divisor = gcd(gcd(c, b), a) * c.sign();
    a /= divisor;
    b /= divisor;
    c /= divisor;
  }
  Surd x;
  if (b != 0) x.d_ = d;
  x.a_ = std::move(a);
  x.b_ = std::move(b);
  x.c_ = std::move(c);
  return x;
}

bool Surd::aligned_with(const Surd& other) const {
  return is_rational() || other.is_rational() || d_ == other.d_;
}

bool Surd::shares_field(const Surd& other) const {
  return aligned_with(other) || detail::is_square(d_ * other.d_);
}

Surd Surd::over_radicand(const Integer& d) const {
  if (!detail::is_square(d * d_)) throw InputError("the surds lie in different quadratic fields");
  return reduced(a_ * d, b_ * detail::isqrt(d * d_), d, c_ * d);
}

int Surd::sign() const {
  if (a_.sign() * b_.sign() >= 0) return a_ != 0 ? a_.sign() : b_.sign();
  return a_ * a_ > b_ * b_ * d_ ? a_.sign() : b_.sign();
}

Integer Surd::floor() const {
  const Integer root = detail::isqrt(b_ * b_ * d_);
  return detail::floor_div(b_ >= 0 ? a_ + root : a_ - root - 1, c_);
}

Surd Surd::conjugate() const {
  Surd x = *this;
  x.b_ = -x.b_;
  return x;
}

Surd operator-(Surd x) {
  x.a_ = -x.a_;
  x.b_ = -x.b_;
  return x;
}

Surd operator+(const Surd& x, const Surd& y) {
  if (!x.aligned_with(y)) return x + y.over_radicand(x.d_);
  return Surd::reduced(x.a_ * y.c_ + y.a_ * x.c_, x.b_ * y.c_ + y.b_ * x.c_,
                       x.is_rational() ? y.d_ : x.d_, x.c_ * y.c_);
}

Surd operator-(const Surd& x, const Surd& y) { return x + -y; }

Surd operator*(const Surd& x, const Surd& y) {
  if (!x.aligned_with(y)) return x * y.over_radicand(x.d_);
  const Integer& d = x.is_rational() ? y.d_ : x.d_;
  return Surd::reduced(x.a_ * y.a_ + x.b_ * y.b_ * d, x.a_ * y.b_ + x.b_ * y.a_, d, x.c_ * y.c_);
}

Surd operator/(const Surd& x, const Surd& y) {
  return x * Surd::reduced(y.a_ * y.c_, -y.b_ * y.c_, y.d_, y.a_ * y.a_ - y.b_ * y.b_ * y.d_);
}

Surd operator*(const Matrix& m, const Surd& x) { return (x * m.a + m.b) / (x * m.c + m.d); }

bool operator==(const Surd& x, const Surd& y) { return x.shares_field(y) && (x - y).sign() == 0; }

std::strong_ordering operator<=>(const Surd& x, const Surd& y) { return (x - y).sign() <=> 0; }

}  // namespace cutseq
