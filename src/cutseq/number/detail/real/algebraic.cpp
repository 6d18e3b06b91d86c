#include "cutseq/number/detail/real/algebraic.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

// One operation factorises a polynomial of this degree and height, in a fraction of a second.
constexpr slong kMaxDegree = 64;
constexpr slong kMaxHeightBits = 4000;
constexpr unsigned kMaxAngleDenominator = 2000;

bool modest(Qqbar& out, const Real& x) {
  return x.node().bits <= kMaxHeightBits && to_qqbar(out, x);
}

}  // namespace

Real from_qqbar(const Qqbar& x) {
  const auto coefficient = [&x](slong i) { return to_integer(x->poly.coeffs + i); };
  if (qqbar_degree(x) == 1) return make_real(Ratio::of(-coefficient(0), coefficient(1)));
  if (qqbar_degree(x) == 2) {
    const Integer a = coefficient(2), b = coefficient(1), c = coefficient(0);
    Qqbar centre;
    to_qqbar(centre, Rational(-b, 2 * a));
    return Surd(-b, qqbar_cmp_re(x, centre) > 0 ? 1 : -1, b * b - 4 * a * c, 2 * a);
  }
  const auto bits = static_cast<std::size_t>(qqbar_height_bits(x));
  return Real(
      std::make_shared<const RealNode>(RealNode{std::make_shared<const Qqbar>(x), 0, bits}));
}

bool to_qqbar(Qqbar& out, const Real& x) {
  if (const auto* higher = as<HigherAlgebraic>(x)) {
    out = **higher;
    return true;
  }
  const std::optional<Surd> surd = x.exact();
  if (!surd) return false;
  qqbar_set_fmpz(out, to_fmpz(surd->d()));
  qqbar_sqrt(out, out);
  qqbar_mul_fmpz(out, out, to_fmpz(surd->b()));
  qqbar_add_fmpz(out, out, to_fmpz(surd->a()));
  qqbar_div_fmpz(out, out, to_fmpz(surd->c()));
  return true;
}

std::optional<Real> algebraic_binary(Operator op, const Real& x, const Real& y) {
  Qqbar u, v, result;
  if (!modest(u, x) || !modest(v, y)) return std::nullopt;
  // A rational operand only rescales the other's polynomial.
  const slong degree = qqbar_is_rational(u) != 0 || qqbar_is_rational(v) != 0 ? 0 : kMaxDegree;
  if (qqbar_binop_within_limits(u, v, degree, kMaxHeightBits) == 0) return std::nullopt;
  (op == Operator::add        ? qqbar_add
   : op == Operator::multiply ? qqbar_mul
                              : qqbar_div)(result, u, v);
  return from_qqbar(result);
}

std::optional<Real> algebraic_power(const Real& x, const Rational& exponent) {
  Qqbar u;
  if (!modest(u, x) || exponent.denominator() * qqbar_degree(u) > kMaxDegree ||
      abs(exponent.numerator()) * (qqbar_height_bits(u) + 1) > kMaxHeightBits) {
    return std::nullopt;
  }
  qqbar_root_ui(u, u, exponent.denominator().convert_to<ulong>());
  qqbar_pow_si(u, u, exponent.numerator().convert_to<slong>());
  return from_qqbar(u);
}

std::optional<Real> algebraic_trigonometric(Operator op, const Rational& factor) {
  const Integer& denominator = factor.denominator();
  if (denominator > kMaxAngleDenominator) return std::nullopt;
  const auto p = Integer(factor.numerator() % (2 * denominator)).convert_to<slong>();
  const auto q = denominator.convert_to<ulong>();
  Qqbar value;
  if (op != Operator::tan) {
    (op == Operator::sin ? qqbar_sin_pi : qqbar_cos_pi)(value, p, q);
  } else if (q > kMaxDegree) {
    return std::nullopt;
  } else if (qqbar_tan_pi(value, p, q) == 0) {
    throw InputError("tan has a pole at an odd multiple of pi/2");
  }
  return from_qqbar(value);
}

std::optional<Real> algebraic_angle(Operator op, const Real& x) {
  Qqbar u;
  slong p = 0;
  ulong q = 1;
  const auto angle = op == Operator::asin   ? qqbar_asin_pi
                     : op == Operator::acos ? qqbar_acos_pi
                                            : qqbar_atan_pi;
  if (!modest(u, x) || qqbar_degree(u) > kMaxDegree || angle(&p, &q, u) == 0) return std::nullopt;
  return make_real(PiMultiple{Rational(p, q)});
}

}  // namespace cutseq::detail
