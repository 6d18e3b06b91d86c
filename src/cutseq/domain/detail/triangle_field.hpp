// The number field of a triangle group.
#pragma once

#include <array>

#include "cutseq/number/number_field.hpp"

namespace cutseq::detail {

struct TriangleField {
  FieldElement generator;
  /// cos(pi / order) for each order.
  std::array<FieldElement, 3> cosines;
  /// With those called a, b and c, the root of a^2 + b^2 + c^2 + 2abc - 1. Only a compact triangle
  /// needs it, so it is 0 for any other.
  FieldElement root{};
};

/// The order 0 stands for a cusp. Requires a hyperbolic triangle. Throws LimitError, before any
/// algebra, if the degree is past kMostFieldDegree.
TriangleField triangle_field(const std::array<unsigned, 3>& orders);

}  // namespace cutseq::detail
