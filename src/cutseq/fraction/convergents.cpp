#include "cutseq/fraction/convergents.hpp"

#include <fmt/format.h>
#include <bit>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq {
namespace {

// At least one is given. The numerator is bounded in absolute value.
struct FractionBounds {
  std::optional<Integer> numerator, denominator;

  bool allow(const Integer& p, const Integer& q) const {
    return (!numerator || p <= *numerator) && (!denominator || q <= *denominator);
  }
  std::size_t bits() const { return detail::bit_length(denominator ? *denominator : *numerator); }
};

// It is the last convergent within the bounds, or the last fraction on the way to the next.
// Requires x > 0. `upward` settles a tie between two integers.
detail::Ratio closest_to_positive(const detail::Ratio& x, const FractionBounds& bounds,
                                  bool upward) {
  // Two terms at least double the denominator, and the numerator once that is not 0.
  const detail::Quotients quotients = detail::euclid(x, 2 * bounds.bits() + 4);
  if (!bounds.allow(quotients.a0, 1)) return {*bounds.numerator, 1};
  const Naturals& terms = quotients.terms;
  Matrix m{quotients.a0, 1, 1, 0};
  for (std::size_t taken = 0, stride = std::bit_ceil(terms.size()); stride > 0; stride /= 2) {
    if (taken + stride > terms.size()) continue;
    Matrix further = m * detail::continuant(terms, taken, taken + stride);
    if (!bounds.allow(further.a, further.c)) continue;
    m = std::move(further);
    taken += stride;
  }
  // Without a bound on the denominator 1/a1 is allowed, so m.a is not 0.
  Integer k = bounds.denominator ? Integer((*bounds.denominator - m.d) / m.c)
                                 : Integer((*bounds.numerator - m.b) / m.a);
  if (!bounds.allow(k * m.a + m.b, 1)) k = (*bounds.numerator - m.b) / m.a;
  const detail::Ratio convergent{m.a, m.c}, other{k * m.a + m.b, k * m.c + m.d};
  const auto error = [&x](const detail::Ratio& r) { return Integer(abs(r.p * x.q - x.p * r.q)); };
  const Integer excess = error(convergent) * other.q - error(other) * convergent.q;
  return excess > 0 || (excess == 0 && upward && other.q == 1) ? other : convergent;
}

detail::Ratio closest_to(const detail::Ratio& x, const FractionBounds& bounds) {
  if (x.p == 0) return {0, 1};
  detail::Ratio closest = closest_to_positive({abs(x.p), x.q}, bounds, x.p < 0);
  if (x.p < 0) closest.p = -closest.p;
  return closest;
}

ClosestFraction certified_closest(const Real& x, const FractionBounds& bounds,
                                  const Limits& limits) {
  if (bounds.numerator && *bounds.numerator < 1)
    throw InputError("the largest numerator must be at least 1");
  if (bounds.denominator && *bounds.denominator < 1)
    throw InputError("the largest denominator must be at least 1");
  // The answer rises with x, so what two bounds share is certain.
  for (detail::Precision precision(limits, x);;) {
    const std::size_t bits = 2 * bounds.bits() + precision.bits();
    if (const auto range =
            detail::enclose(x, bits + (x.node().fuzzy ? x.node().bits : 0), limits)) {
      const detail::Ratio lower = closest_to(range->lower, bounds);
      if (range->lower == range->upper || lower == closest_to(range->upper, bounds))
        return {lower.reduced()};
    }
    if (x.node().fuzzy) return {{}, "the digits given do not determine the closest fraction"};
    if (!precision.raise(0, 1))
      return {{},
              fmt::format("the closest fraction is undecided at {} bits (--max-precision)", bits)};
  }
}

// Requires a range of positive numbers.
Rational simplest_positive(detail::Enclosure range) {
  detail::Ratio &lower = range.lower, &upper = range.upper;
  if (upper.q == 0) return Integer((lower.p - (range.lower_open ? 0 : 1)) / lower.q + 1);
  // The mediant lies inside, so the answer has a denominator of at most n. Such a fraction is at
  // least 1/(qn) from an end p/q that it does not equal, so an open end may move in by that much.
  const Integer n = lower.q + upper.q;
  if (range.lower_open) lower = {lower.p * n + 1, lower.q * n};
  if (range.upper_open) upper = {upper.p * n - 1, upper.q * n};
  return detail::simplest_between(lower.reduced(), upper.reduced());
}

}  // namespace

void for_each_convergent(const ContinuedFraction& x,
                         const std::function<void(const Integer&, const Integer&)>& visit) {
  if (!x.a0) return;
  Matrix m{*x.a0, 1, 1, 0};
  for (std::size_t i = 0; i < x.terms.size(); ++i) {
    visit(m.a, m.c);
    m = m * Matrix{x.terms[i].integer(), 1, 1, 0};
  }
  visit(m.a, m.c);
}

std::optional<PeriodLengths> period_lengths(const ContinuedFraction& x) {
  if (x.period == 0 || x.period > x.terms.size()) return std::nullopt;
  const bool pure = x.period == x.terms.size() && x.a0 == x.terms.back().integer();
  return PeriodLengths{pure ? 0 : 1 + x.terms.size() - x.period, x.period};
}

ClosestFraction closest_fraction(const Real& x, const Integer& max_denominator,
                                 const Limits& limits) {
  return certified_closest(x, {std::nullopt, max_denominator}, limits);
}

ClosestFraction closest_fraction_within(const Real& x, const Integer& max_numerator,
                                        const std::optional<Integer>& max_denominator,
                                        const Limits& limits) {
  return certified_closest(x, {max_numerator, max_denominator}, limits);
}

ClosestFraction simplest_fraction(const Real& x) {
  if (const auto* ratio = detail::as<detail::Ratio>(x)) return {ratio->reduced()};
  const auto* range = detail::as<detail::Enclosure>(x);
  if (range == nullptr && x.node().fuzzy)
    return {{}, "the ends of this interval are not known exactly; give them as between(a, b)"};
  if (range == nullptr) {
    throw InputError(
        "the simplest fraction needs an interval, such as between(3.14, 3.15), 3.14... or "
        "3.14 +/- 0.01");
  }
  const auto& [lower, upper, lower_open, upper_open] = *range;
  if (lower.p > 0 || (lower.p == 0 && lower_open)) return {simplest_positive(*range)};
  if (upper.p < 0 || (upper.p == 0 && upper_open))
    return {-simplest_positive({{-upper.p, upper.q}, {-lower.p, lower.q}, upper_open, lower_open})};
  return {Rational(0)};
}

}  // namespace cutseq
