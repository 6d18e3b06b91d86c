// Lets the exact algorithms, which are templates, treat Surd as they treat Integer.
#pragma once

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/surd.hpp"

namespace cutseq::detail {

inline int sgn(const Surd& x) { return x.sign(); }
inline Integer floor_div(const Surd& x, const Surd& y) { return (x / y).floor(); }

}  // namespace cutseq::detail
