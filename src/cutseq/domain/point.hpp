// Points of the upper half-plane and of its boundary, with coordinates in a number field.
#pragma once

#include <array>
#include <optional>

#include "cutseq/number/number_field.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq {

/// x + iy. Only the square of y need lie in the field. The default is infinity.
struct Point {
  /// Empty at infinity.
  std::optional<FieldElement> x{};
  /// 0 on the boundary, infinity included.
  FieldElement y_squared{};

  /// From a multiple of (|z|^2, Re z, 1), as in a certificate; infinity from one of (1, 0, 0).
  static Point from_vector(const std::array<FieldElement, 3>& vector);
  bool is_ideal() const { return y_squared == 0; }

  friend bool operator==(const Point&, const Point&) = default;
};

/// As "1/2 + i*sqrt(3)/2", "a/3" or "inf".
std::string to_string(const Point& z, Notation notation = Notation::plain);

}  // namespace cutseq
