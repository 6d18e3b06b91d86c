#include "cutseq/number/detail/flint/euclid.hpp"

#include <algorithm>
#include <memory>

#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/system/detail/pages.hpp"

namespace cutseq::detail {

Quotients euclid(const Ratio& x, std::size_t limit) {
  checkpoint();
  const Fmpq fraction = to_fmpq(x.p, x.q);
  const auto bound = static_cast<std::size_t>(fmpq_cfrac_bound(fraction));
  const auto capacity = static_cast<slong>(std::min(bound, limit) + 1);
  slong count = 0;
  const auto release = [&count](fmpz* vector) { _fmpz_vec_clear(vector, count); };
  const std::unique_ptr<fmpz, decltype(release)> storage(_fmpz_vec_init(capacity), release);
  fmpz* const quotients = storage.get();
  prefer_huge_pages(quotients, static_cast<std::size_t>(capacity) * sizeof(fmpz));
  Fmpq remainder;
  count = fmpq_get_cfrac(quotients, remainder, fraction, capacity);

  Quotients result{to_integer(quotients), {}, fmpq_is_zero(remainder) != 0};
  // x.q is at least the last denominator times that of the remainder.
  result.denominator_bits = fmpz_bits(&fraction->den) - fmpz_bits(&remainder->den) + 1;
  result.terms.reserve(static_cast<std::size_t>(count));
  for (slong i = 1; i < count; ++i) {
    if (COEFF_IS_MPZ(quotients[i])) {
      result.terms.push_back(to_integer(quotients + i));
    } else {
      result.terms.push_back(quotients[i]);
    }
  }
  return result;
}

Rational simplest_between(const Rational& lower, const Rational& upper) {
  Fmpq simplest;
  fmpq_simplest_between(simplest, to_fmpq(lower.numerator(), lower.denominator()),
                        to_fmpq(upper.numerator(), upper.denominator()));
  return {to_integer(&simplest->num), to_integer(&simplest->den)};
}

}  // namespace cutseq::detail
