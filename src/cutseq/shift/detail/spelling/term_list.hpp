// A geodesic with rational ends that crosses F, as one list of terms.
//
// Mirror it so that it runs to the right, and let it pass over n + 1 integers. Its terms are those
// of the head in reverse, then n, then those of the foot: it is an image of the vertical geodesic
// with that list. So the resolver labels it and the segments spell it. F lies in the segment of n.
#pragma once

#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// The fraction of -x from that of x.
Quotients negated(const Quotients& x);

struct TermList {
  /// Of minus the head and of the foot, after the mirror: each as its half looks outward from F.
  std::array<const Quotients*, 2> halves;
  /// Those of the terms of each half, in the same order.
  std::array<std::vector<Label>, 2> labels{};
  /// Whether it crosses the interior of F. If not, there may be no labels.
  bool crosses = false;

  /// The fractions must outlive the list.
  TermList(const Quotients& backward, const Quotients& forward, const Limits& limits);

  /// The first letters of a half, which begins with R if `rightward` and otherwise with L.
  Sequence<Cutting> spell_half(std::size_t half, bool rightward,
                               const std::optional<Natural>& symbols) const;
};

}  // namespace cutseq::detail
