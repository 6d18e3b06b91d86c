#include "cutseq/number/compare.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {
namespace {

using detail::as, detail::Enclosure, detail::Operation, detail::Ratio;

std::partial_ordering compare_exactly(const Real& x, const Real& y) {
  if (as<Ratio>(x) != nullptr && as<Ratio>(y) != nullptr) return *as<Ratio>(x) <=> *as<Ratio>(y);
  if (const auto *s = as<detail::PiMultiple>(x), *t = as<detail::PiMultiple>(y);
      s != nullptr && t != nullptr)
    return s->factor <=> t->factor;
  if (const auto u = x.exact(), v = y.exact(); u && v && u->shares_field(*v)) return *u <=> *v;
  detail::Qqbar u, v;
  if (detail::to_qqbar(u, x) && detail::to_qqbar(v, y)) return qqbar_cmp_re(u, v) <=> 0;
  return std::partial_ordering::unordered;
}

bool same_expression(const Real& x, const Real& y) {
  const auto *f = as<Operation>(x), *g = as<Operation>(y);
  if (f == nullptr || g == nullptr) return compare_exactly(x, y) == 0;
  if (f->op != g->op || x.node().depth != y.node().depth) return false;
  const std::vector<Real>&u = f->operands, &v = g->operands;
  const bool commutes = f->op == detail::Operator::add || f->op == detail::Operator::multiply;
  return std::equal(u.begin(), u.end(), v.begin(), v.end(), same_expression) ||
         (commutes && same_expression(u[0], v[1]) && same_expression(u[1], v[0]));
}

bool lies_below(const Enclosure& x, const Enclosure& y) {
  if (x.upper.q == 0 || y.lower.q == 0) return false;
  return x.upper < y.lower || (x.upper == y.lower && (x.upper_open || y.lower_open));
}

Enclosure range_of(const Real& x, std::size_t bits, const Limits& limits) {
  if (const auto* interval = as<Enclosure>(x)) return *interval;
  return detail::enclose(x, bits + (x.node().fuzzy ? x.node().bits : 0), limits)
      .value_or(Enclosure::whole_line());
}

// Ties go to the even neighbour, as in IEEE 754.
double rounded(const Ratio& x) {
  if (x.p == 0) return 0;
  const Integer size = abs(x.p);
  auto exponent = static_cast<long>(detail::bit_length(size) - detail::bit_length(x.q));
  if (exponent > DBL_MAX_EXP + 1) return x.p.sign() * HUGE_VAL;
  const auto over_power_of_two = [&](long e) {
    return e >= 0 ? Ratio{size, x.q << e} : Ratio{size << -e, x.q};
  };
  if (over_power_of_two(exponent) >= Ratio{1, 1}) ++exponent;
  const long last_place = std::max<long>(exponent, DBL_MIN_EXP) - DBL_MANT_DIG;
  const Ratio scaled = over_power_of_two(last_place);
  Integer units = scaled.p / scaled.q;
  const Integer excess = 2 * (scaled.p % scaled.q) - scaled.q;
  if (excess > 0 || (excess == 0 && detail::is_odd(units))) ++units;
  return x.p.sign() * std::ldexp(units.convert_to<double>(), static_cast<int>(last_place));
}

Ratio representative(const Enclosure& x) {
  if (x.lower_open != x.upper_open) return x.lower_open ? x.upper : x.lower;
  return {x.lower.p * x.upper.q + x.upper.p * x.lower.q, 2 * x.lower.q * x.upper.q};
}

}  // namespace

std::partial_ordering compare(const Real& x, const Real& y, const Limits& limits) {
  if (const auto order = compare_exactly(x, y); order != std::partial_ordering::unordered)
    return order;
  if (same_expression(x, y)) return std::partial_ordering::equivalent;
  detail::Precision precision(limits, x.node().bits + y.node().bits);
  try {
    do {
      const Enclosure u = range_of(x, precision.bits(), limits),
                      v = range_of(y, precision.bits(), limits);
      if (lies_below(u, v)) return std::partial_ordering::less;
      if (lies_below(v, u)) return std::partial_ordering::greater;
    } while (!(x.node().fuzzy && y.node().fuzzy) && precision.raise(0, 1));
  } catch (const LimitError&) {
    // A slow constant has had all the precision that it is allowed.
  }
  return std::partial_ordering::unordered;
}

std::optional<double> to_double(const Real& x, const Limits& limits) {
  for (detail::Precision precision(limits, x);;) {
    const Enclosure range = range_of(x, precision.bits(), limits);
    const bool sharp = range.bounded() && rounded(range.lower) == rounded(range.upper);
    if (!sharp && !x.node().fuzzy && precision.raise(0, 1)) continue;
    return range.bounded() ? std::optional(rounded(representative(range))) : std::nullopt;
  }
}

}  // namespace cutseq
