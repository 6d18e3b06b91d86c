// Long products of matrices.
#pragma once

#include <cstddef>

#include "cutseq/number/matrix.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

/// The product of factors first, ..., last - 1, where `multiply(m, i)` multiplies m on the right
/// by factor i. Binary splitting makes it quasi-linear in the size of the result.
template <class Multiply>
Matrix product(std::size_t first, std::size_t last, const Multiply& multiply) {
  if (last - first > 64) {
    const std::size_t middle = first + (last - first) / 2;
    return product(first, middle, multiply) * product(middle, last, multiply);
  }
  checkpoint();
  Matrix m;
  for (std::size_t i = first; i < last; ++i) multiply(m, i);
  return m;
}

inline bool equal_up_to_sign(const Matrix& x, const Matrix& y) { return x == y || x == -y; }

}  // namespace cutseq::detail
