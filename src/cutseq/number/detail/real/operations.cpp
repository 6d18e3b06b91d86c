#include "cutseq/number/detail/real/operations.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/euclid.hpp"
#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

// Fractions below this size are kept in lowest terms, so that long sums stay small.
constexpr std::size_t kReduceBelowBits = 100'000;

double log10_of(const Integer& n) {
  if (n == 0) return 0;
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, n.backend().data());
  return std::log10(std::fabs(mantissa)) + static_cast<double>(exponent) * std::log10(2.0);
}

void require_digits(double digits, const Limits& limits, const char* what) {
  // GMP aborts on integers of 2^31 limbs, whatever the caller allows.
  if (digits > std::min(static_cast<double>(limits.digits), 1e10)) {
    throw LimitError(
        fmt::format("{} would have more than {} digits (--max-digits)", what, limits.digits));
  }
}

bool is_zero(const Real& x) { return as<Ratio>(x) != nullptr && as<Ratio>(x)->p == 0; }

Real fraction(Integer p, Integer q) {
  Ratio x = Ratio::of(std::move(p), std::move(q));
  if (x.q != 1 && bit_length(x.q) < kReduceBelowBits) x = Ratio::of(x.reduced());
  return make_real(std::move(x));
}

std::optional<Real> with_pi(Operator op, const Real& x, const Real& y) {
  const auto *pi_x = as<PiMultiple>(x), *pi_y = as<PiMultiple>(y);
  if (pi_x != nullptr && pi_y != nullptr) {
    if (op == Operator::add) return make_real(PiMultiple{pi_x->factor + pi_y->factor});
    if (op == Operator::divide) return Real(pi_x->factor / pi_y->factor);
  } else if (pi_x != nullptr && as<Ratio>(y) != nullptr && op != Operator::add) {
    const Rational r = as<Ratio>(y)->reduced();
    return make_real(PiMultiple{op == Operator::multiply ? pi_x->factor * r : pi_x->factor / r});
  } else if (pi_y != nullptr && op == Operator::multiply) {
    return with_pi(op, y, x);
  }
  return std::nullopt;
}

// An interval and a rational give an interval with exact ends.
std::optional<Real> with_interval(Operator op, const Real& x, const Real& y) {
  const bool first = as<Enclosure>(x) != nullptr;
  const auto* range = as<Enclosure>(first ? x : y);
  const auto* r = as<Ratio>(first ? y : x);
  if (range == nullptr || r == nullptr) return std::nullopt;
  const Matrix m = op == Operator::add        ? Matrix{r->q, r->p, 0, r->q}
                   : op == Operator::multiply ? Matrix{r->p, 0, 0, r->q}
                   : first                    ? Matrix{r->q, 0, 0, r->p}
                                              : Matrix{0, r->p, r->q, 0};
  const int below = range->lower.p.sign(), above = range->upper.p.sign();
  const bool holds_zero = (below < 0 || (below == 0 && !range->lower_open)) &&
                          (above > 0 || (above == 0 && !range->upper_open));
  if (m.c != 0 && holds_zero) return std::nullopt;
  if (r->p == 0) return Real(0);
  Enclosure image{m * range->lower, m * range->upper, range->lower_open, range->upper_open};
  if (m.determinant() < 0) image = {image.upper, image.lower, image.upper_open, image.lower_open};
  if (image.lower.q == 0) image.lower.p = -1;
  if (image.upper.q == 0) image.upper.p = 1;
  return make_real(std::move(image));
}

Real binary(Operator op, const Real& x, const Real& y, const Limits& limits) {
  const auto *r = as<Ratio>(x), *s = as<Ratio>(y);
  if (op == Operator::multiply) {
    require_digits(0.301 * static_cast<double>(x.node().bits + y.node().bits), limits, "a product");
  }
  if (r != nullptr && s != nullptr) {
    if (op == Operator::add) return fraction(r->p * s->q + s->p * r->q, r->q * s->q);
    if (op == Operator::multiply) return fraction(r->p * s->p, r->q * s->q);
    return fraction(r->p * s->q, r->q * s->p);
  }
  if (const auto u = x.exact(), v = y.exact(); u && v && u->shares_field(*v)) {
    return op == Operator::add ? *u + *v : op == Operator::multiply ? *u * *v : *u / *v;
  }
  if (auto result = with_interval(op, x, y)) return *result;
  if (auto result = with_pi(op, x, y)) return *result;
  if (auto result = algebraic_binary(op, x, y)) return *result;
  return make_real(Operation{op, {x, y}});
}

Surd surd_power(const Surd& x, const Integer& n, const Limits& limits) {
  if (n < 0) return surd_power(Surd(1) / x, -n, limits);
  if (n == 0) return 1;
  if (x == 0 || x == 1 || x == -1) return is_odd(n) ? x : x * x;
  const double height = std::max({log10_of(x.a()), log10_of(x.c()), 0.3,  //
                                  log10_of(x.b()) + log10_of(x.d()) / 2});
  require_digits(bit_length(n) > 60 ? HUGE_VAL : height * n.convert_to<double>(), limits,
                 "a power");
  if (x.is_rational() && x.c() == 1) return power_of(x.a(), n.convert_to<std::size_t>());
  const Surd half = surd_power(x, n / 2, limits);
  return is_odd(n) ? half * half * x : half * half;
}

std::optional<Integer> exact_root(const Integer& n, const Integer& index) {
  if (n == 1) return n;
  Integer root;
  if (index > bit_length(n) ||
      mpz_root(root.backend().data(), n.backend().data(), index.convert_to<unsigned long>()) == 0) {
    return std::nullopt;
  }
  return root;
}

// x^(1/index) for x > 0, if that is rational or the square root of a rational.
std::optional<Surd> surd_root(const Surd& x, const Integer& index) {
  if (!x.is_rational()) return std::nullopt;
  const bool even = !is_odd(index);
  const auto p = exact_root(x.a(), even ? index / 2 : index);
  const auto q = exact_root(x.c(), even ? index / 2 : index);
  if (!p || !q) return std::nullopt;
  return even ? Surd(0, 1, *p * *q, *q) : Surd(Rational(*p, *q));
}

Real rational_power(const Real& x, const Rational& exponent, const Limits& limits) {
  const Integer &p = exponent.numerator(), &q = exponent.denominator();
  if (is_zero(x) && p <= 0) throw InputError(p == 0 ? "0^0 is undefined" : "division by zero");
  if (is_zero(x) || exponent == 1) return x;
  const std::optional<Surd> surd = x.exact();
  if (surd && q == 1) return surd_power(*surd, p, limits);
  const int sign = q == 1 ? 1 : quick_sign(x);
  if (sign < 0) {
    if (!is_odd(q)) throw InputError("an even root of a negative number is not real");
    const Real magnitude = rational_power(negate(x), exponent, limits);
    return is_odd(p) ? negate(magnitude) : magnitude;
  }
  if (const auto root = surd ? surd_root(*surd, q) : std::nullopt) {
    return surd_power(*root, p, limits);
  }
  if (auto result = algebraic_power(x, exponent)) return *result;
  if (exponent == Rational(1, 2)) return make_real(Operation{Operator::sqrt, {x}});
  if (sign == 0 && is_odd(q)) {
    return rational_power(make_real(Operation{Operator::odd_root, {x, q}}), p, limits);
  }
  return make_real(Operation{Operator::power, {x, exponent}});
}

const Real* operand_of(Operator op, const Real& x) {
  const auto* operation = as<Operation>(x);
  return operation != nullptr && operation->op == op ? operation->operands.data() : nullptr;
}

}  // namespace

Real negate(const Real& x) {
  if (const auto* r = as<Ratio>(x)) return make_real(Ratio{-r->p, r->q});
  return multiply(x, -1);
}

Real add(const Real& x, const Real& y, const Limits& limits) {
  return is_zero(x) ? y : is_zero(y) ? x : binary(Operator::add, x, y, limits);
}

Real multiply(const Real& x, const Real& y, const Limits& limits) {
  return binary(Operator::multiply, x, y, limits);
}

Real divide(const Real& x, const Real& y, const Limits& limits) {
  if (is_zero(y)) throw InputError("division by zero");
  return binary(Operator::divide, x, y, limits);
}

Real power(const Real& x, const Real& exponent, const Limits& limits) {
  if (const Real* y = operand_of(Operator::exp, x)) {
    return apply(Operator::exp, multiply(*y, exponent, limits));
  }
  if (const auto* r = as<Ratio>(exponent)) return rational_power(x, r->reduced(), limits);
  if (quick_sign(x) < 0) throw InputError("a negative number has no real irrational power");
  if (is_zero(x) && quick_sign(exponent) > 0) return x;
  return make_real(Operation{Operator::power, {x, exponent}});
}

Real factorial(const Real& n, const Limits& limits) {
  const std::optional<Integer> k = as_integer(n);
  if (!k || *k < 0) throw InputError("a factorial needs a non-negative integer");
  const double size = bit_length(*k) > 60 ? 1e18 : k->convert_to<double>();
  // Stirling's formula, since std::lgamma writes to a global variable.
  const double logarithm =
      size * std::log(size + 1) - size - 1 + std::log(2 * std::numbers::pi * (size + 1)) / 2;
  require_digits(logarithm / std::numbers::ln10, limits, "a factorial");
  Integer result;
  mpz_fac_ui(result.backend().data(), k->convert_to<unsigned long>());
  return result;
}

Real apply(Operator function, const Real& x) {
  using enum Operator;
  if (function == log && (is_zero(x) || quick_sign(x) < 0)) {
    throw InputError("log needs a positive argument");
  }
  if ((function == asin || function == acos) &&
      (quick_sign(detail::add(x, -1)) > 0 || quick_sign(detail::add(x, 1)) < 0)) {
    throw InputError("asin and acos need an argument between -1 and 1");
  }
  if (function == acosh && quick_sign(detail::add(x, -1)) < 0)
    throw InputError("acosh needs an argument of at least 1");
  if (function == atanh &&
      (abs(as_integer(x).value_or(0)) == 1 || quick_sign(detail::add(x, -1)) > 0 ||
       quick_sign(detail::add(x, 1)) < 0))
    throw InputError("atanh needs an argument strictly between -1 and 1");
  if ((function == log || function == acosh) && as_integer(x) == 1) return 0;
  if (const Real* y = operand_of(exp, x); y != nullptr && function == log) return *y;
  if (const Real* y = operand_of(log, x); y != nullptr && function == exp && quick_sign(*y) > 0) {
    return *y;
  }
  if (function == asin || function == acos || function == atan) {
    if (auto result = algebraic_angle(function, x)) return *result;
  } else if (is_zero(x)) {
    return function == exp || function == cos || function == cosh ? 1 : 0;
  }
  if (const auto* angle = as<PiMultiple>(x);
      angle != nullptr && (function == sin || function == cos || function == tan)) {
    if (auto result = algebraic_trigonometric(function, angle->factor)) return *result;
  }
  return make_real(Operation{function, {x}});
}

Real logarithm(const Real& x, const Real& base) {
  if (as_integer(base) == 1) throw InputError("1 is no base for a logarithm");
  Real quotient = divide(apply(Operator::log, x), apply(Operator::log, base));
  const auto algebraic = [](const Real& y) {
    return y.exact() || as<HigherAlgebraic>(y) != nullptr;
  };
  const auto range = algebraic(x) && algebraic(base) ? enclose(quotient, 256) : std::nullopt;
  if (!range) return quotient;
  // If it is p / q, then x^q = base^p. Those powers are computed only if they stay modest.
  const Rational guess = simplest_between(range->lower.reduced(), range->upper.reduced());
  const std::size_t x_bits = x.node().bits, base_bits = base.node().bits;
  if (guess.denominator() * x_bits + abs(guess.numerator()) * base_bits >
      8 * (x_bits + base_bits) + 1'000'000)
    return quotient;
  const Limits roomy{.digits = SIZE_MAX};
  return is_zero(add(power(x, guess.denominator(), roomy),
                     negate(power(base, guess.numerator(), roomy))))
             ? guess
             : quotient;
}

std::optional<Integer> as_integer(const Real& x) {
  const auto* r = as<Ratio>(x);
  if (r == nullptr || r->p % r->q != 0) return std::nullopt;
  return r->p / r->q;
}

}  // namespace cutseq::detail
