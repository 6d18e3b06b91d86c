// Geodesics as binary quadratic forms.
#pragma once

#include "cutseq/number/matrix.hpp"

namespace cutseq {

/// The geodesic a|z|^2 + b Re z + c = 0, directed so that the form is positive on its left. For
/// a > 0 it runs from the smaller root to the larger.
struct Form {
  Integer a = 0, b = 0, c = 0;

  Integer discriminant() const { return b * b - 4 * a * c; }
  friend bool operator==(const Form&, const Form&) = default;
};

}  // namespace cutseq
