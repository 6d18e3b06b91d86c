// The surface that a domain's side pairings glue together.
#pragma once

#include "cutseq/domain/domain.hpp"

namespace cutseq {

struct Signature {
  std::size_t genus = 0, cusps = 0;
  /// The orders of its cone points, rising.
  std::vector<std::size_t> elliptic{};
  /// Its hyperbolic area, a rational multiple of pi.
  Real area{};
  /// The index in PSL(2, Z), if the group lies in that.
  std::optional<std::size_t> index{};
};

/// From the cycles of vertices, by the formulas of Euler and of Gauss and Bonnet.
Signature signature(const Domain& domain);

}  // namespace cutseq
