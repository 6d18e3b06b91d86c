// Internal invariants. `ensure` is always on; CUTSEQ_ASSERT only in the verification build.
#pragma once

#include "cutseq/number/error.hpp"

namespace cutseq::detail {

inline void ensure(bool holds, const char* invariant) {
  if (!holds) throw InvariantError(std::string("internal invariant failed: ") + invariant);
}

}  // namespace cutseq::detail

#ifdef CUTSEQ_VERIFY
#define CUTSEQ_ASSERT(condition) ::cutseq::detail::ensure((condition), #condition)
#else
#define CUTSEQ_ASSERT(condition) static_cast<void>(0)
#endif
