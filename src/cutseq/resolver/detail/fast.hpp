// The fast resolver: two filters, then the exact method on whatever is left.
#pragma once

#include "cutseq/resolver/detail/filter.hpp"
#include "cutseq/resolver/detail/hexagons.hpp"

namespace cutseq::detail {

struct FastWork {
  std::size_t double_tried = 0, double_decided = 0;
  HexagonWork exact;
};

std::vector<Label> fast_labels(const Naturals& terms, VectorPath path, FastWork* work = nullptr);

}  // namespace cutseq::detail
