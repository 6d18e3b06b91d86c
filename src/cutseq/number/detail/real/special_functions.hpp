// Riemann's zeta and Euler's gamma function. Both are exact where they are rational, throw
// InputError at a pole, and throw LimitError if such a value would be huge.
#pragma once

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

Real zeta_of(const Real& s, const Limits& limits);
Real gamma_of(const Real& x, const Limits& limits);

}  // namespace cutseq::detail
