// Ordinary continued fractions, plain and labelled.
#pragma once

#include <optional>
#include <vector>

#include "cutseq/number/natural.hpp"

namespace cutseq {

/// [a0; terms...], with positive terms; `terms[i]` is the paper's a_(i+1).
struct ContinuedFraction {
  /// Empty only in a truncated fraction of which nothing is certain.
  std::optional<Integer> a0{};
  Naturals terms{};
  /// If not zero, the last `period` terms repeat for ever.
  std::size_t period = 0;
  /// More terms follow, which are not shown.
  bool truncated = false;

  friend bool operator==(const ContinuedFraction&, const ContinuedFraction&) = default;
};

/// What the geodesic does at the convergent before a partial quotient 1: it hits it (1h), misses
/// it (1m), or passes through a corner (1c). Any other partial quotient has no label.
enum class Label : std::uint8_t { none, hit, miss, corner };

/// A continued fraction with one label for each of its terms.
struct LabelledFraction {
  ContinuedFraction fraction{};
  std::vector<Label> labels{};

  friend bool operator==(const LabelledFraction&, const LabelledFraction&) = default;
};

}  // namespace cutseq
