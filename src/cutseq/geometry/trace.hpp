// Route 1, geometry: the two-sided generalised cutting sequence of any geodesic (§2.2).
#pragma once

#include <string>

#include "cutseq/number/endpoint.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

struct TraceOptions {
  /// Letters in each direction. Without it a geodesic with two rational ends is followed to both,
  /// and any other for 40 letters.
  std::optional<std::size_t> symbols{};
  Limits limits{};
};

/// A two-sided sequence, read outward from the tile F.
struct TwoSided {
  /// The matrix that moves the geodesic so that it crosses F: the identity if it already does.
  Matrix matrix{};
  /// What the reversed geodesic spells from F. The letters before F are `reversed(backward.word)`.
  Sequence<Cutting> backward{};
  Sequence<Cutting> forward{};
};

struct Trace : TwoSided {
  /// Empty unless the geodesic runs along edges. Then `backward` and `forward` are empty, and these
  /// are the limits of the geodesics just left and just right of it.
  std::vector<TwoSided> beside{};
  /// Why there are fewer letters than were asked for; empty if none is missing.
  std::string undecided{};
};

/// Follows the geodesic from `head` to `foot`. Each run costs a few operations on numbers as long
/// as the ends, so the time is quadratic; `cutting_sequence` in shift/geodesic.hpp is not. Throws
/// InputError if the ends are known to coincide, and LimitError past 50,000 letters unless both
/// ends are rational, with at most 400,000 bits in their denominators.
Trace trace(const Endpoint& head, const Endpoint& foot, const TraceOptions& options = {});

}  // namespace cutseq
