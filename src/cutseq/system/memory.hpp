// GMP and FLINT abort when memory runs out. A program can ask for something more orderly.
#pragma once

namespace cutseq {

/// Makes them call `handler`, which must not return. This replaces their allocators for the whole
/// process by ones built on malloc, so call it at the start of a program and never from a library.
void on_exhausted_memory(void (*handler)());

}  // namespace cutseq
