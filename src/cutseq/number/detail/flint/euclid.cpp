#include "cutseq/number/detail/flint/euclid.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/flint/half_gcd.hpp"
#include "cutseq/number/detail/flint/lehmer.hpp"
#include "cutseq/number/detail/packed.hpp"
#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/system/detail/pages.hpp"

namespace cutseq::detail {
namespace {

Natural natural_of(TwoLimbs n) {
  if (high_limb(n) == 0) return low_limb(n);
  return Integer(high_limb(n)) << 64 | Integer(low_limb(n));
}

// Records the steps on a positive pair to the end, and returns the bits of its gcd.
std::size_t finish_in_words(TwoLimbs a, TwoLimbs b, Naturals& terms) {
  // Equal numbers continue the last term.
  std::size_t side = a == b ? 1 - terms.size() % 2 : a < b ? 1 : 0;
  if (a < b) std::swap(a, b);
  for (; b != 0 && high_limb(a) != 0; side = 1 - side) {
    const TwoLimbs quotient = a / b;
    record_step(terms, side, natural_of(quotient));
    a = std::exchange(b, a - quotient * b);
  }
  if (b == 0) return static_cast<std::size_t>(width_of(a));
  std::uint64_t c = low_limb(a), d = low_limb(b);
  for (; d != 0; side = 1 - side) {
    record_step(terms, side, c / d);
    c = std::exchange(d, c % d);
  }
  return static_cast<std::size_t>(width_of(c));
}

// The bits of the last denominator, or up to two more. The recurrence has only positive terms, so
// in doubles it is off by far less than the factor 2 that is allowed for.
std::size_t continuant_bits(const Naturals& terms) {
  // The last two denominators, divided by 2^scale.
  double before = 0, last = 1;
  long scale = 0;
  const std::span<const std::uint32_t> codes = Packed::codes(terms);
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (codes[i] < Packed::kLarge && last < 0x1p512) {
      before = std::exchange(last, codes[i] * last + before);
      continue;
    }
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, terms[i].integer().backend().data());
    scale += exponent + std::ilogb(last);
    const double shrunk = std::scalbn(last, -std::ilogb(last));
    last = shrunk * (mantissa + std::scalbln(before / last, -exponent));
    before = std::scalbln(shrunk, -exponent);
  }
  return static_cast<std::size_t>(scale + std::ilogb(last) + 2);
}

// Each of these two expands all of x, or more than `limit` terms. If all, it returns the bits of
// the gcd.
std::size_t expand_two_limbs(const Ratio& x, Quotients& result) {
  const TwoLimbs p = two_limbs_at(x.p, 0), q = two_limbs_at(x.q, 0);
  TwoLimbs whole = p / q, rest = p - whole * q;
  if (sgn(x.p) < 0 && rest != 0) {
    ++whole;
    rest = q - rest;
  }
  if (high_limb(whole) != 0) result.a0 = Integer(high_limb(whole)) << 64;
  if (low_limb(whole) != 0) result.a0 += low_limb(whole);
  if (sgn(x.p) < 0) result.a0.backend().negate();
  if (rest == 0) return static_cast<std::size_t>(width_of(q));
  result.terms.reserve(static_cast<std::size_t>(width_of(q)) + 1);
  return finish_in_words(q, rest, result.terms);
}

std::size_t expand_many_limbs(const Ratio& x, std::size_t limit, std::size_t threads,
                              Quotients& result) {
  std::array<Integer, 2> pair{x.q, {}};
  mpz_fdiv_qr(result.a0.backend().data(), pair[1].backend().data(), x.p.backend().data(),
              x.q.backend().data());
  if (pair[1] == 0) return bit_length(x.q);
  // A typical fraction has 0.584 terms for each bit, and the last steps may pass the limit.
  result.terms.reserve(std::min(limit, bit_length(x.q) * 3 / 5) + 192);
  reduce_by_halves(pair, result.terms, limit, threads);
  if (result.terms.size() > limit) return 0;
  if (pair[0] == 0 || pair[1] == 0) return std::max(bit_length(pair[0]), bit_length(pair[1]));
  return finish_in_words(two_limbs_at(pair[0], 0), two_limbs_at(pair[1], 0), result.terms);
}

}  // namespace

Quotients euclid(const Ratio& x, std::size_t limit, std::size_t threads) {
  checkpoint();
  Quotients result;
  const std::size_t gcd_bits = std::max(bit_length(x.p), bit_length(x.q)) <= 128
                                   ? expand_two_limbs(x, result)
                                   : expand_many_limbs(x, limit, threads, result);
  result.exhausted = result.terms.size() <= limit;
  result.terms.truncate(limit);
  result.denominator_bits =
      result.exhausted ? bit_length(x.q) - gcd_bits + 1 : continuant_bits(result.terms);
  return result;
}

Quotients plain_euclid(const Ratio& x, std::size_t limit) {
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
