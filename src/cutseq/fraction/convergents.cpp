#include "cutseq/fraction/convergents.hpp"

#include <fmt/format.h>
#include <bit>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/enclose.hpp"
#include "cutseq/number/detail/euclid.hpp"
#include "cutseq/number/detail/real_node.hpp"

namespace cutseq {
namespace {

// It is the last convergent within the bound, or the last fraction on the way to the next.
detail::Ratio closest_to(const detail::Ratio& x, const Integer& bound) {
  // Two terms at least double the denominator.
  const detail::Quotients quotients = detail::euclid(x, 2 * detail::bit_length(bound) + 2);
  const Naturals& terms = quotients.terms;
  Matrix m{quotients.a0, 1, 1, 0};
  for (std::size_t taken = 0, stride = std::bit_ceil(terms.size()); stride > 0; stride /= 2) {
    if (taken + stride > terms.size()) continue;
    Matrix further = m * detail::continuant(terms, taken, taken + stride);
    if (further.c > bound) continue;
    m = std::move(further);
    taken += stride;
  }
  const Integer k = (bound - m.d) / m.c;
  const detail::Ratio convergent{m.a, m.c}, other{k * m.a + m.b, k * m.c + m.d};
  const auto error = [&x](const detail::Ratio& r) { return Integer(abs(r.p * x.q - x.p * r.q)); };
  return error(convergent) * other.q <= error(other) * convergent.q ? convergent : other;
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
  if (max_denominator < 1) throw InputError("the largest denominator must be at least 1");
  // The answer rises with x, so what two bounds share is certain.
  for (detail::Precision precision(limits, x.node().bits);;) {
    const std::size_t bits = 2 * detail::bit_length(max_denominator) + precision.bits();
    if (const auto range =
            detail::enclose(x, bits + (x.node().fuzzy ? x.node().bits : 0), limits)) {
      const detail::Ratio lower = closest_to(range->lower, max_denominator);
      if (range->lower == range->upper || lower == closest_to(range->upper, max_denominator))
        return {lower.reduced()};
    }
    if (x.node().fuzzy) return {{}, "the digits given do not determine the closest fraction"};
    if (!precision.raise(0, 1))
      return {{},
              fmt::format("the closest fraction is undecided at {} bits (--max-precision)", bits)};
  }
}

}  // namespace cutseq
