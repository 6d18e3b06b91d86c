// The fast resolver: two filters, then the exact method on whatever is left.
#pragma once

#include "cutseq/resolver/detail/filter.hpp"
#include "cutseq/resolver/detail/hexagons.hpp"

namespace cutseq::detail {

/// A list is labelled in equal parts of at most this many terms, each by one thread.
constexpr std::size_t kTermsPerTask = std::size_t{1} << 20;

/// The fastest path on this processor. At every size that is the widest.
VectorPath default_path();

struct FastWork {
  std::size_t double_tried = 0, double_decided = 0;
  HexagonWork exact;
};

std::vector<Label> fast_labels(const Naturals& terms, VectorPath path, FastWork* work = nullptr,
                               std::size_t threads = 0);

}  // namespace cutseq::detail
