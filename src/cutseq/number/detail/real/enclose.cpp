#include "cutseq/number/detail/real/enclose.hpp"

#include <fmt/format.h>
#include <climits>
#include <cmath>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/chudnovsky.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {
namespace {

Ball evaluate(const Real& x, slong precision);

Ball ball_of(const Ratio& x, slong precision) {
  Ball ball;
  arb_set_fmpz(ball, to_fmpz(x.p));
  if (x.q != 1) arb_div_fmpz(ball, ball, to_fmpz(x.q), precision);
  return ball;
}

Ball ball_of(const Surd& x, slong precision) {
  Ball ball;
  arb_sqrt_fmpz(ball, to_fmpz(x.d()), precision);
  arb_mul_fmpz(ball, ball, to_fmpz(x.b()), precision);
  arb_add_fmpz(ball, ball, to_fmpz(x.a()), precision);
  arb_div_fmpz(ball, ball, to_fmpz(x.c()), precision);
  return ball;
}

Ball ball_of(const HigherAlgebraic& x, slong precision) {
  Ball ball;
  qqbar_get_arb(ball, *x, precision);
  return ball;
}

Ball ball_of(const PiMultiple& x, slong precision) {
  Ball ball;
  arb_const_pi(ball, precision);
  arb_mul(ball, ball, ball_of(Ratio::of(x.factor), precision), precision);
  return ball;
}

Ball ball_of(const Enclosure& x, slong precision) {
  Ball ball;
  if (!x.bounded()) {
    arb_indeterminate(ball);
    return ball;
  }
  arb_union(ball, ball_of(x.lower, precision), ball_of(x.upper, precision), precision);
  return ball;
}

Ball ball_of(const Operation& x, slong precision) {
  Ball u = evaluate(x.operands.front(), precision);
  const auto unary = [&](void (*f)(arb_ptr, arb_srcptr, slong)) { f(u, u, precision); };
  const auto binary = [&](void (*f)(arb_ptr, arb_srcptr, arb_srcptr, slong)) {
    f(u, u, evaluate(x.operands.back(), precision), precision);
  };
  // An undefined operand must stay undefined: Arb would bound its sine by 1.
  if (arb_is_finite(u) == 0) return u;
  switch (x.op) {
    case Operator::add:
      binary(arb_add);
      break;
    case Operator::multiply:
      binary(arb_mul);
      break;
    case Operator::divide:
      binary(arb_div);
      break;
    case Operator::power:
      binary(arb_pow);
      break;
    case Operator::sqrt:
      unary(arb_sqrt);
      break;
    case Operator::exp:
      unary(arb_exp);
      break;
    case Operator::log:
      unary(arb_log);
      break;
    case Operator::sin:
      unary(arb_sin);
      break;
    case Operator::cos:
      unary(arb_cos);
      break;
    case Operator::tan:
      unary(arb_tan);
      break;
    case Operator::asin:
      unary(arb_asin);
      break;
    case Operator::acos:
      unary(arb_acos);
      break;
    case Operator::atan:
      unary(arb_atan);
      break;
    case Operator::sinh:
      unary(arb_sinh);
      break;
    case Operator::cosh:
      unary(arb_cosh);
      break;
    case Operator::tanh:
      unary(arb_tanh);
      break;
    case Operator::asinh:
      unary(arb_asinh);
      break;
    case Operator::acosh:
      unary(arb_acosh);
      break;
    case Operator::atanh:
      unary(arb_atanh);
      break;
    case Operator::zeta:
      if (const auto* n = as<Ratio>(x.operands[0]);
          n != nullptr && n->q == 1 && n->p > 1 && n->p < INT_MAX) {
        arb_zeta_ui(u, n->p.convert_to<ulong>(), precision);
      } else {
        unary(arb_zeta);
      }
      break;
    case Operator::gamma:
      if (const auto* r = as<Ratio>(x.operands[0]);
          r != nullptr && x.operands[0].node().bits <= 64) {
        arb_gamma_fmpq(u, to_fmpq(r->p, r->q), precision);
      } else {
        unary(arb_gamma);
      }
      break;
    case Operator::euler:
      arb_const_euler(u, precision);
      break;
    case Operator::catalan:
      arb_const_catalan(u, precision);
      break;
    case Operator::khinchin:
      arb_const_khinchin(u, precision);
      break;
    case Operator::odd_root: {
      const bool negative = arb_is_negative(u) != 0;
      Ball exponent = evaluate(x.operands.back(), precision);
      arb_inv(exponent, exponent, precision);
      arb_abs(u, u);
      arb_pow(u, u, exponent, precision);
      if (negative) arb_neg(u, u);
    }
  }
  return u;
}

Ball evaluate(const Real& x, slong precision) {
  checkpoint();
  return std::visit([&](const auto& kind) { return ball_of(kind, precision); }, x.node().value);
}

// Inside an expression pi may occur often, and there Arb's cache is worth more than threads.
Ball evaluate_whole(const Real& x, slong precision, std::size_t threads) {
  const auto* angle = as<PiMultiple>(x);
  if (angle == nullptr || precision < 1 << 20 || threads == 1) return evaluate(x, precision);
  Ball ball = chudnovsky_pi(precision, threads);
  arb_mul(ball, ball, ball_of(Ratio::of(angle->factor), precision), precision);
  return ball;
}

constexpr std::size_t kGuardBits = 32;

std::size_t affordable_bits(const Real& x, const Limits& limits) {
  const std::size_t sixteenths = x.node().slow_allowance;
  if (sixteenths == SIZE_MAX) return SIZE_MAX;
  return std::max(limits.precision, Limits().precision) / 16 * sixteenths;
}

void check_affordable(const Real& x, slong precision, const Limits& limits) {
  const std::size_t most = affordable_bits(x, limits);
  if (static_cast<std::size_t>(precision) > most) {
    throw LimitError(
        fmt::format("this number is slow to evaluate, and gets {} bits at most, or about {} terms "
                    "(--max-precision raises that in proportion)",
                    most, most / 36 * 10));
  }
}

// The lower or upper end of the ball, rounded outward to a multiple of 2^-bits.
Ratio end_of(const Ball& ball, bool upper, slong bits, slong precision) {
  Ball end;
  (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(&end->mid, ball, precision);
  arf_mul_2exp_si(&end->mid, &end->mid, bits);
  Fmpz scaled;
  arf_get_fmpz(scaled, &end->mid, upper ? ARF_RND_CEIL : ARF_RND_FLOOR);
  return {to_integer(scaled), Integer(1) << bits};
}

}  // namespace

std::optional<Enclosure> enclose(const Real& x, std::size_t bits, const Limits& limits) {
  if (const auto* ratio = as<Ratio>(x)) return Enclosure{*ratio, *ratio};
  if (const auto* interval = as<Enclosure>(x))
    return interval->bounded() ? std::optional(*interval) : std::nullopt;
  slong precision = static_cast<slong>(bits + kGuardBits);
  check_affordable(x, precision, limits);
  Ball ball = evaluate_whole(x, precision, limits.threads);
  if (arb_is_finite(ball) == 0) return std::nullopt;
  const auto largest =
      static_cast<slong>(std::min(3.33 * static_cast<double>(limits.digits), 3e10));
  if (mag_cmp_2exp_si(&ball->rad, 0) > 0 && arb_contains_zero(ball) != 0) return std::nullopt;
  if (arf_cmpabs_2exp_si(&ball->mid, largest) > 0) {
    throw LimitError(
        fmt::format("the integer part has more than {} digits (--max-digits)", limits.digits));
  }
  if (const slong magnitude = arf_abs_bound_lt_2exp_si(&ball->mid); magnitude > 16) {
    precision += magnitude;
    check_affordable(x, precision, limits);
    ball = evaluate(x, precision);
    if (arb_is_finite(ball) == 0) return std::nullopt;
  }
  const auto places = static_cast<slong>(bits);
  Enclosure result{end_of(ball, false, places, precision), end_of(ball, true, places, precision)};
  // A number that is too small to see may still have a certain sign.
  result.lower_open = result.lower.p == 0 && arb_is_positive(ball) != 0;
  result.upper_open = result.upper.p == 0 && arb_is_negative(ball) != 0;
  return result;
}

int quick_sign(const Real& x) {
  if (const auto* ratio = as<Ratio>(x)) return ratio->p.sign();
  if (const auto* surd = as<Surd>(x)) return surd->sign();
  if (const auto* higher = as<HigherAlgebraic>(x)) return qqbar_sgn_re(**higher);
  for (const slong precision : {64, 4096}) {
    const Ball ball = evaluate(x, precision);
    if (arb_is_positive(ball) != 0) return 1;
    if (arb_is_negative(ball) != 0) return -1;
  }
  return 0;
}

std::optional<std::string> leading_digits(const Real& x, std::size_t digits, std::size_t spare_bits,
                                          std::size_t least) {
  const std::optional<Enclosure> range = enclose(x, 4 * digits + spare_bits);
  if (!range || range->lower.p.sign() * range->upper.p.sign() < 0) return std::nullopt;
  for (; digits >= std::max<std::size_t>(least, 1); --digits) {
    const Integer scale = power_of(10, digits);
    // An open end that lies away from zero does not have the digits of its own value.
    const auto cut = [&scale](const Ratio& end, bool approached) {
      return Integer((abs(end.p) * scale - int{approached}) / end.q);
    };
    const Integer shown = cut(range->lower, range->lower_open && range->lower.p < 0);
    if (shown != cut(range->upper, range->upper_open && range->upper.p > 0)) continue;
    return fmt::format("{}{}.{:0>{}}...", range->lower.p < 0 ? "-" : "",
                       Integer(shown / scale).str(), Integer(shown % scale).str(), digits);
  }
  return std::nullopt;
}

std::optional<std::string> significant_digits(const Real& x, std::size_t digits) {
  // Cancellation loses at most a few times the size of the exact numbers in x.
  for (slong precision = 256; precision <= 4096 + 16 * static_cast<slong>(x.node().bits);
       precision *= 2) {
    const Ball ball = evaluate(x, precision);
    if (arb_rel_accuracy_bits(ball) < 4 * static_cast<slong>(digits) + 64) continue;
    if (arb_is_zero(ball) != 0 || arf_cmpabs_2exp_si(&ball->mid, -(slong{1} << 28)) < 0) break;
    // To within two, `zeros` is the number of zeros after the point.
    const slong below = -arf_abs_bound_lt_2exp_si(&ball->mid);
    const auto zeros =
        static_cast<std::size_t>(0.30103 * static_cast<double>(std::max<slong>(below, 0)));
    const std::optional<std::string> text = leading_digits(
        x, zeros + digits + 2, static_cast<std::size_t>(precision + std::max<slong>(below, 0)));
    const std::size_t first = text ? text->find_first_not_of("-0.") : std::string::npos;
    if (first == std::string::npos) break;
    const std::size_t point = text->find('.'), certain = text->size() - 3;
    const std::string_view known = std::string_view(*text).substr(0, certain);
    if (first < point + 5)
      return fmt::format("{}...", known.substr(0, std::max(first, point + 1) + digits));
    return fmt::format("{}{}.{}...e-{}", known.starts_with('-') ? "-" : "", known[first],
                       known.substr(first + 1, digits - 1), first - point);
  }
  return std::nullopt;
}

Precision::Precision(const Limits& limits, const Real& x, std::size_t other_input_bits)
    : Precision(limits, x.node().bits + other_input_bits) {
  const std::size_t affordable = affordable_bits(x, limits);
  ceiling_ = affordable - kGuardBits;
  // Near its ceiling a slow number takes many seconds, which a term that is stuck is not worth.
  allowance_ -= limits.precision - std::min(limits.precision, affordable / 8);
}

bool Precision::raise(std::size_t certain, std::size_t wanted) {
  if (certain > best_) {
    best_ = certain;
    bits_at_best_ = bits_;
  } else if (bits_ - bits_at_best_ >= allowance_) {
    return false;
  }
  // While progress is steady, aim just past what is wanted, and from far enough below that the
  // last round is nearly all of the cost.
  double factor = 2;
  if (bits_at_best_ == bits_ && certain >= 16) {
    // The bits that n typical terms take vary by 0.8 / sqrt(n) of their mean, and to fall short
    // doubles the cost. So the margin is about four deviations.
    const auto sample = static_cast<double>(certain);
    const double estimate = (1.01 + 3 / std::sqrt(sample)) * static_cast<double>(wanted) / sample;
    factor = estimate <= 48 ? std::max(estimate, 1.25) : std::min(estimate / 24, 24.0);
  }
  const std::size_t next = static_cast<std::size_t>(static_cast<double>(bits_) * factor) + 64;
  // With no progress, it is not the number of terms that is at fault.
  if (bits_at_best_ != bits_ && next > ceiling_) return false;
  // The margin alone must not take a slow number past its limit.
  const bool within_reach =
      bits_ < ceiling_ && static_cast<double>(bits_) * static_cast<double>(wanted) <
                              static_cast<double>(ceiling_) * static_cast<double>(certain);
  bits_ = within_reach ? std::min(next, ceiling_) : next;
  return true;
}

}  // namespace cutseq::detail
