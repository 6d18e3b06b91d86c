// Tier 3: exact labels in linear time, as palindromes in four tilings by ideal hexagons.
#pragma once

#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// Stands at both ends of a track, and is greater than any turn.
constexpr std::int32_t kFence = 0x3fff'ffff;
/// Runs from this length on are replaced by their rank, which keeps their order.
constexpr std::uint32_t kLongRun = 1U << 28;

struct HexagonWork {
  std::size_t turns = 0;         ///< Written to the four tracks.
  std::size_t comparisons = 0;   ///< Of two turns.
  std::size_t mirror_steps = 0;  ///< Centres passed in looking for a mirror image.
  std::size_t bytes = 0;         ///< Allocated, whether touched or not.
};

/// For n terms there are at most kTurnsPerTerm n + kExtraWork turns, and after the filters at most
/// kComparisonsPerTerm n + kExtraWork comparisons. That is `hexagon_cost` in spec/formal.
constexpr std::size_t kTurnsPerTerm = 6, kComparisonsPerTerm = 51, kExtraWork = 8;

/// Replaces every kUndecided in `labels` by the exact label.
HexagonWork settle_by_hexagons(const Naturals& terms, std::vector<Label>& labels,
                               std::size_t threads = 1);

/// One track as the search sees it, to be compared with spec/formal/Methods/Hexagons.v.
struct HexagonTrack {
  std::vector<std::int32_t> turns;
  /// The term and the position of each centre, in turn.
  std::vector<std::uint32_t> centres;
};

/// Requires three terms or more, and a colour below 4.
HexagonTrack hexagon_track(const Naturals& terms, std::size_t colour);

}  // namespace cutseq::detail
