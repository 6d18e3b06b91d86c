#include "cutseq/number/reals.hpp"

#include "cutseq/number/compare.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::reals {
namespace {

// An operand that is used twice is evaluated twice, so a short loop could double the work each
// time.
Real within_limit(Real x) {
  if (x.node().operations > 1'000'000)
    throw LimitError("written out, the expression has more than 10^6 inexact operations");
  return x;
}

}  // namespace

Real add(const Real& x, const Real& y, const Limits& limits) {
  // Parts of equal size are joined first, as in a binary counter, so that a long sum stays shallow.
  const auto* sum = detail::as<detail::Operation>(x);
  if (sum != nullptr && sum->op == detail::Operator::add && x.node().depth > 100 + y.node().depth &&
      sum->operands[1].node().operations <= y.node().operations)
    return add(sum->operands[0], detail::add(sum->operands[1], y, limits), limits);
  return within_limit(detail::add(x, y, limits));
}

Real subtract(const Real& x, const Real& y, const Limits& limits) {
  return add(x, detail::negate(y), limits);
}

Real multiply(const Real& x, const Real& y, const Limits& limits) {
  return within_limit(detail::multiply(x, y, limits));
}

Real divide(const Real& x, const Real& y, const Limits& limits) {
  return within_limit(detail::divide(x, y, limits));
}

Real power(const Real& x, const Real& exponent, const Limits& limits) {
  return within_limit(detail::power(x, exponent, limits));
}

std::optional<Integer> floor(const Real& x, const Limits& limits) {
  if (const auto* ratio = detail::as<detail::Ratio>(x))
    return detail::floor_div(ratio->p, ratio->q);
  if (const std::optional<Surd> surd = x.exact()) return surd->floor();
  const auto* interval = detail::as<detail::Enclosure>(x);
  for (detail::Precision precision(limits, x);;) {
    const auto range =
        interval != nullptr ? *interval : detail::enclose(x, precision.bits(), limits);
    if (range && range->bounded()) {
      const Integer low = detail::floor_div(range->lower.p, range->lower.q),
                    high = detail::floor_div(range->upper.p, range->upper.q);
      if (low == high) return low;
      if (low + 1 == high) {
        const std::partial_ordering order = compare(x, high, limits);
        if (order == std::partial_ordering::unordered) return std::nullopt;
        return order < 0 ? low : high;
      }
    }
    if (x.node().fuzzy || !precision.raise(0, 1)) return std::nullopt;
  }
}

}  // namespace cutseq::reals
