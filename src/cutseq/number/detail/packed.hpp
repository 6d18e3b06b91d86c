// The storage of Naturals, for the loops that cannot afford a Natural per element.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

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

/// A copy with room for more, on pages that are cheap to fill.
inline Naturals copy_of(const Naturals& list, std::size_t more = 0) {
  Naturals copy;
  copy.reserve(list.size() + more);
  copy = list;
  return copy;
}

/// Repeats the last `period` values until there are `count`.
template <class Value>
void repeat_to(std::vector<Value>& list, std::size_t period, std::size_t count) {
  const std::size_t start = list.size() - period;
  // Each round doubles the stretch of whole periods.
  for (std::size_t size = list.size(); size < count; size = list.size()) {
    list.resize(std::min(count, 2 * size - start));
    std::copy_n(list.data() + start, list.size() - size, list.data() + size);
  }
}

inline void repeat_to(Naturals& list, std::size_t period, std::size_t count) {
  list.reserve(count);
  const std::span<const std::uint32_t> last = Packed::codes(list).last(period);
  if (*std::max_element(last.begin(), last.end()) < Packed::kLarge)
    return repeat_to(Packed::storage(list), period, count);
  while (list.size() < count) list.push_back(list[list.size() - period]);
}

/// How many values at the start the two lists share.
inline std::size_t shared_length(const Naturals& x, const Naturals& y) {
  const std::span<const std::uint32_t> u = Packed::codes(x), v = Packed::codes(y);
  std::size_t i = 0;
  while (i < u.size() && i < v.size() && u[i] == v[i] && (u[i] < Packed::kLarge || x[i] == y[i]))
    ++i;
  return i;
}

/// [a0; ..., a, 1] becomes [a0; ..., a + 1].
inline void merge_last_one(Integer& a0, Naturals& terms) {
  if (terms.empty() || terms.back() != 1) return;
  terms.pop_back();
  if (terms.empty()) {
    ++a0;
    return;
  }
  const Natural last = terms.back();
  terms.pop_back();
  terms.push_back(last + 1);
}

}  // namespace cutseq::detail
