// The storage of Naturals, for the loops that cannot afford a Natural per element.
#pragma once

#include "cutseq/number/natural.hpp"

namespace cutseq::detail {

struct Packed {
  static constexpr std::uint32_t kLarge = Naturals::kLarge;

  /// A code below kLarge is the value itself; any other stands for a value of at least kLarge.
  static std::span<const std::uint32_t> codes(const Naturals& list) { return list.codes_; }
  /// Copies n into an Integer that is already allocated.
  static void assign(Integer& target, const Natural& n) {
    if (n.is_word()) {
      target = n.word();
    } else {
      target = *n.big_;
    }
  }
  /// For writers of values below kLarge.
  static std::vector<std::uint32_t>& storage(Naturals& list) { return list.codes_; }
};

}  // namespace cutseq::detail
