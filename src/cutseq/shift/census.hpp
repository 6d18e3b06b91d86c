// Closed geodesics by the corners that they meet (§9, problem 3).
#pragma once

#include <cstdint>
#include <map>

#include "cutseq/geometry/closed.hpp"
#include "cutseq/shift/work.hpp"

namespace cutseq {

struct CensusEntry {
  /// Directed primitive closed geodesics.
  std::uint64_t geodesics = 0;
  /// Of their forms through the right corner of F, the one of least discriminant, and then least a.
  Form first{};

  friend bool operator==(const CensusEntry&, const CensusEntry&) = default;
};

/// Those that meet a corner and have discriminant up to the bound, by corners met in a period. Each
/// is traced, so the time grows like the bound to the power 3/2, from seconds at 10^7. Throws
/// LimitError past 10^9 times the number of shards, or past 10^12.
std::map<std::size_t, CensusEntry> census(std::uint64_t max_discriminant, const Work& work = {});

/// All directed primitive closed geodesics of one discriminant, each by a reduced form; there are
/// as many as the narrow class number. Linear in the discriminant. Throws InputError unless it is 0
/// or 1 mod 4 and no square, and LimitError past 10^10.
std::vector<ClosedGeodesic> closed_geodesics(std::uint64_t discriminant);

}  // namespace cutseq
