// Operations on Integer that Boost lacks, with machine-word twins for templates over both.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "cutseq/number/integer.hpp"

namespace cutseq::detail {

inline int sgn(const Integer& n) { return mpz_sgn(n.backend().data()); }
inline int sgn(std::int64_t n) { return static_cast<int>(n > 0) - static_cast<int>(n < 0); }

/// floor(a / b) for b != 0.
inline Integer floor_div(const Integer& a, const Integer& b) {
  Integer quotient;
  mpz_fdiv_q(quotient.backend().data(), a.backend().data(), b.backend().data());
  return quotient;
}
inline std::int64_t floor_div(std::int64_t a, std::int64_t b) {
  return a / b - static_cast<std::int64_t>(a % b != 0 && (a < 0) != (b < 0));
}

/// floor(sqrt(n)) for n >= 0.
inline Integer isqrt(const Integer& n) {
  Integer root;
  mpz_sqrt(root.backend().data(), n.backend().data());
  return root;
}

inline bool is_square(const Integer& n) { return mpz_perfect_square_p(n.backend().data()) != 0; }
inline bool is_odd(const Integer& n) { return mpz_tstbit(n.backend().data(), 0) != 0; }

/// The number of binary digits of |n|; 1 for zero.
inline std::size_t bit_length(const Integer& n) { return mpz_sizeinbase(n.backend().data(), 2); }

inline Integer power_of(const Integer& base, std::size_t exponent) {
  Integer result;
  mpz_pow_ui(result.backend().data(), base.backend().data(), exponent);
  return result;
}

/// Up to this size, the forms of one discriminant can be followed in machine words.
constexpr std::size_t kWordDiscriminantBits = 58;

/// Steps allowed in the search for a period. A step on long numbers counts for up to 200.
inline std::size_t period_budget(const Integer& discriminant, std::size_t limit) {
  const std::size_t bits = bit_length(discriminant);
  return limit / (bits <= kWordDiscriminantBits ? 1 : std::min<std::size_t>(5 + bits / 256, 200));
}

/// Reads a non-empty string of decimal digits. Leading zeros do not mean octal.
inline Integer from_digits(std::string_view digits) {
  Integer n;
  mpz_set_str(n.backend().data(), std::string(digits).c_str(), 10);
  return n;
}

}  // namespace cutseq::detail
