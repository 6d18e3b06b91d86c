// Subgroups of the modular group by Farey symbols (Kulkarni): a polygon of Farey triangles, with a
// third of a triangle added beyond each odd edge.
#pragma once

#include "cutseq/domain/detail/description.hpp"
#include "cutseq/number/detail/integers.hpp"

namespace cutseq::detail {

/// The edges of the polygon, anticlockwise from the one that leaves infinity.
struct FareyEdge {
  Ratio from;
  /// Its own number if it is even or odd.
  std::size_t partner;
  /// Takes the polygon beyond it. For an odd edge, either rotation of order 3.
  Matrix pairing;
};
using FareyPolygon = std::vector<FareyEdge>;

constexpr int kEvenLabel = -2, kOddLabel = -3;

/// From the finite cusps, rising, and one more label than those, as Sage gives them.
FareyPolygon from_symbol(const std::vector<Ratio>& cusps, const std::vector<Integer>& labels);

enum class Congruence : std::uint8_t { gamma0, gamma1, gamma };

/// Requires level >= 1. Throws LimitError past index 10,000.
FareyPolygon congruence_subgroup(Congruence kind, unsigned level);

/// A Farey symbol as Sage or PARI prints it.
FareyPolygon read_farey_symbol(std::string_view text);

Description described(const FareyPolygon& edges);

}  // namespace cutseq::detail
