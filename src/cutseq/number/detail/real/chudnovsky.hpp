// Pi on several threads. Arb would need a pool that belongs to the whole process.
#pragma once

#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {

/// A ball round pi, to about so many bits. 0 threads means one for each core.
Ball chudnovsky_pi(slong precision, std::size_t threads);

}  // namespace cutseq::detail
