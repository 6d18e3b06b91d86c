// 2x2 integer matrices, acting by z -> (az + b) / (cz + d).
#pragma once

#include "cutseq/number/integer.hpp"

namespace cutseq {

/// The matrix with rows (a, b) and (c, d). The default is the identity.
struct Matrix {
  Integer a = 1, b = 0, c = 0, d = 1;

  Integer determinant() const { return a * d - b * c; }
  Integer trace() const { return a + d; }
  Matrix transpose() const { return {a, c, b, d}; }
  /// The inverse times the determinant, so the inverse map.
  Matrix adjugate() const { return {d, -b, -c, a}; }

  friend Matrix operator*(const Matrix& x, const Matrix& y) {
    return {x.a * y.a + x.b * y.c, x.a * y.b + x.b * y.d, x.c * y.a + x.d * y.c,
            x.c * y.b + x.d * y.d};
  }
  friend Matrix operator-(const Matrix& x) { return {-x.a, -x.b, -x.c, -x.d}; }
  friend bool operator==(const Matrix&, const Matrix&) = default;
};

}  // namespace cutseq
