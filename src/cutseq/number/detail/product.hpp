// Long products of matrices.
#pragma once

#include <cstddef>

#include "cutseq/number/matrix.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

/// The product of factors first, ..., last - 1, where `multiply(m, i)` multiplies m on the right
/// by factor i. m is a Matrix, or a RunningProduct if the factors are mostly small. Binary
/// splitting makes it quasi-linear in the size of the result.
template <class Product = Matrix, class Multiply>
Matrix product(std::size_t first, std::size_t last, const Multiply& multiply) {
  constexpr bool kPlain = std::is_same_v<Product, Matrix>;
  const auto halves = [&] {
    const std::size_t middle = first + (last - first) / 2;
    return product<Product>(first, middle, multiply) * product<Product>(middle, last, multiply);
  };
  if (last - first > (kPlain ? 64 : 1024)) return halves();
  checkpoint();
  Product m;
  for (std::size_t i = first; i < last; ++i) {
    if constexpr (kPlain) {
      multiply(m, i);
    } else {
      multiply(m, i);
      if (m.large_factors() > 64) return halves();
    }
  }
  if constexpr (kPlain) {
    return m;
  } else {
    return std::move(m.whole());
  }
}

inline bool equal_up_to_sign(const Matrix& x, const Matrix& y) { return x == y || x == -y; }

}  // namespace cutseq::detail
