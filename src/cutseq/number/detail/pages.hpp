// On long inputs, faulting in fresh memory costs more than the arithmetic that fills it.
#pragma once

#include <cstddef>

namespace cutseq::detail {

/// Asks the system to back a large block with huge pages. It changes no contents.
void prefer_huge_pages(const void* block, std::size_t bytes);

template <class Container>
void reserve_pages(Container& container, std::size_t size) {
  container.reserve(size);
  prefer_huge_pages(container.data(), container.capacity() * sizeof(*container.data()));
}

}  // namespace cutseq::detail
