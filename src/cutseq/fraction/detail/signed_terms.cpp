#include "cutseq/fraction/detail/signed_terms.hpp"

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq::detail {
namespace {

Matrix signed_continuant(const Naturals& terms, const std::vector<bool>& negative,
                         std::size_t first, std::size_t last) {
  if (first == last) return {};
  if (last - first == 1) return {terms[first].integer() * (negative[first] ? -1 : 1), 1, 1, 0};
  const std::size_t middle = first + (last - first) / 2;
  return signed_continuant(terms, negative, first, middle) *
         signed_continuant(terms, negative, middle, last);
}

// Terms of one sign converge as ordinary ones do, and terms of size 2 or more by the theorem of
// Śleszyński and Pringsheim. Others need not, as (1, -1) shows.
bool period_converges(const ContinuedFraction& x, const std::vector<bool>& negative) {
  bool mixed = false, has_one = false;
  for (std::size_t i = x.terms.size() - x.period; i < x.terms.size(); ++i) {
    mixed = mixed || negative[i] != negative.back();
    has_one = has_one || x.terms[i] == 1;
  }
  return !mixed || !has_one;
}

}  // namespace

Real signed_value(const ContinuedFraction& x, const std::vector<bool>& negative) {
  if (x.truncated) {
    throw InputError(
        "with negative terms, dots do not say how large the rest is; leave them out for the value "
        "of the terms shown");
  }
  const std::size_t start = x.terms.size() - x.period;
  const Matrix head = Matrix{*x.a0, 1, 1, 0} * signed_continuant(x.terms, negative, 0, start);
  Ratio tail{1, 0};
  if (x.period != 0) {
    if (!period_converges(x, negative))
      throw InputError("a period with both signs and a term 1 or -1 need not converge");
    Matrix cycle = signed_continuant(x.terms, negative, start, x.terms.size());
    if (cycle.trace() < 0) cycle = -cycle;
    if (cycle.trace() != 2 || cycle.determinant() != 1) return head * positive_fixed_point(cycle);
    // The two fixed points are one rational, as for (2, -2).
    tail = Ratio::of(cycle.a - cycle.d, 2 * cycle.c);
  }
  Ratio result = head * tail;
  if (result.q == 0) throw InputError("division by zero: these terms have the value infinity");
  return make_real(std::move(result));
}

}  // namespace cutseq::detail
