// Euclid's algorithm on huge fractions, in quasi-linear time.
#pragma once

#include <cstdint>

#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/number/natural.hpp"

namespace cutseq::detail {

struct Quotients {
  Integer a0;
  Naturals terms;
  bool exhausted = true;             ///< False if the limit left terms out.
  std::size_t denominator_bits = 0;  ///< At least those of the last convergent.
};

/// The integer part of x and at most `limit` further partial quotients. Requires x finite.
/// Long products are shared among `threads`; 0 means one for each core.
Quotients euclid(const Ratio& x, std::size_t limit = SIZE_MAX, std::size_t threads = 0);

/// The same by FLINT, as the reference. Its `denominator_bits` may be another bound.
Quotients plain_euclid(const Ratio& x, std::size_t limit = SIZE_MAX);

/// The fraction of least denominator in the closed interval.
Rational simplest_between(const Rational& lower, const Rational& upper);

}  // namespace cutseq::detail
