// Certified enclosures of a Real, by ball arithmetic.
#pragma once

#include <string>

#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

/// An interval that contains x, computed with about `bits` bits after the point. A rational or an
/// interval encloses itself. Empty if this precision gives no finite bound. Throws LimitError if
/// the integer part is past `limits.digits`.
std::optional<Enclosure> enclose(const Real& x, std::size_t bits, const Limits& limits = {});

/// The sign of x if x is exact or a few thousand bits show it, and otherwise 0.
int quick_sign(const Real& x);

/// x in decimal with `digits` places, all certain, followed by "...". There are fewer if not all
/// are certain, and it is empty if not even `least` are.
std::optional<std::string> leading_digits(const Real& x, std::size_t digits,
                                          std::size_t spare_bits = 256, std::size_t least = 1);

/// The same with at least `digits` significant ones, as in 1.23...e-45 if x is below 1/10000. Empty
/// if x may be zero, or is known less well.
std::optional<std::string> significant_digits(const Real& x, std::size_t digits);

/// Raises the working precision until enough is certain, or until it stops helping.
class Precision {
 public:
  /// `input_bits` is the size of the exact numbers in the input, which may need that much more.
  Precision(const Limits& limits, std::size_t input_bits)
      : allowance_(limits.precision + 4 * input_bits) {}
  /// For one number, which may be slow to evaluate.
  Precision(const Limits& limits, const Real& x, std::size_t other_input_bits = 0);

  std::size_t bits() const { return bits_; }

  /// Reports that `certain` of `wanted` items are known at this precision. False means give up.
  bool raise(std::size_t certain, std::size_t wanted);

 private:
  std::size_t allowance_, bits_ = 192, best_ = 0, bits_at_best_ = 0, ceiling_ = SIZE_MAX;
};

}  // namespace cutseq::detail
