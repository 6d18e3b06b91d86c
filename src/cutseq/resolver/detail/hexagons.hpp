// Tier 3: exact labels in linear time, as palindromes in four tilings by ideal hexagons.
#pragma once

#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

struct HexagonWork {
  std::size_t turns = 0;         ///< Written to the four tracks.
  std::size_t comparisons = 0;   ///< Of two turns.
  std::size_t mirror_steps = 0;  ///< Centres passed in looking for a mirror image.
  std::size_t bytes = 0;         ///< Allocated, whether touched or not.
};

/// Replaces every kUndecided in `labels` by the exact label.
HexagonWork settle_by_hexagons(const Naturals& terms, std::vector<Label>& labels,
                               std::size_t threads = 1);

}  // namespace cutseq::detail
