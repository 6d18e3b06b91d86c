// Signs of c0 + c1 x1 + ... + cn xn, for a few fixed reals x and many integer vectors c.
#pragma once

#include <string>
#include <vector>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

class LinearForms {
 public:
  /// A sign or a bound that the limits or the input do not give.
  struct Undecided {
    std::string reason;
  };

  LinearForms(std::vector<Real> numbers, const Limits& limits);

  /// Makes each of `scaled()` differ from x 2^`bits()` by less than 2^(`bits()` - `accuracy`).
  /// Throws Undecided.
  void approximate(std::size_t accuracy);
  std::size_t bits() const { return bits_; }
  const std::vector<Integer>& scaled() const { return lower_; }

  /// Zero is known from exact arithmetic, or because the same expressions cancel. Throws Undecided.
  int sign(const std::vector<Integer>& c);

 private:
  bool refine(std::size_t bits);
  bool vanishes(const std::vector<Integer>& c) const;
  /// Throws Undecided if more precision cannot help.
  void raise(std::size_t needed, const char* cause);

  std::vector<Real> numbers_;
  Limits limits_;
  std::size_t input_bits_ = 0, bits_ = 0;
  bool fuzzy_ = false;
  /// Each number lies from lower / 2^bits to (lower + width) / 2^bits.
  std::vector<Integer> lower_, width_;
};

}  // namespace cutseq::detail
