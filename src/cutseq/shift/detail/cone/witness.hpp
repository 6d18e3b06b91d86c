// A geodesic with simple rational ends inside an open cone of forms.
#pragma once

#include <functional>

#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/shift/admissible.hpp"

namespace cutseq::detail {

/// `approximate(bits)` is a form inside the cone, scaled by 2^bits and rounded; `inside` tests a
/// form. The determinant of the two ends is odd, so by Lemma A.1 they meet no corner of F's tiling.
/// The foot is expected to need about `expected_bits` binary places.
Witness rational_witness(std::size_t expected_bits,
                         const std::function<Triple<Integer>(std::size_t)>& approximate,
                         const std::function<bool(const Triple<Integer>&)>& inside);

}  // namespace cutseq::detail
