// The sequences in L, R and J that encode one geodesic (Theorem 7.2).
#pragma once

#include <vector>

#include "cutseq/geometry/closed.hpp"
#include "cutseq/number/endpoint.hpp"

namespace cutseq {

/// `past` repeated for ever, then `middle`, then `future` repeated for ever.
struct BiInfinite {
  Word<Cutting> past, middle, future;

  friend bool operator==(const BiInfinite&, const BiInfinite&) = default;
};

/// Theorem 7.2: one sequence over L, R, J from each shift-equivalence class that encodes the
/// geodesic. With n corners, two rational ends have 2n + 4. Throws InputError on other ends.
std::vector<BiInfinite> encodings(const Endpoint& head, const Endpoint& foot);
/// A closed geodesic with n >= 1 corners in its period has 2n + 2, and otherwise one.
std::vector<BiInfinite> encodings(const ClosedGeodesic& geodesic);

/// The size of that list, without making it.
std::size_t count_encodings(const ClosedGeodesic& geodesic);

}  // namespace cutseq
