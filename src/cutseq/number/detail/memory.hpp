// GMP and FLINT abort when memory runs out. A program can ask for something more orderly.
#pragma once

namespace cutseq::detail {

/// Makes them call `handler`, which must not return.
void on_exhausted_memory(void (*handler)());

}  // namespace cutseq::detail
