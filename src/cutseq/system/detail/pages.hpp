// On long inputs, faulting in fresh memory costs more than the arithmetic that fills it.
#pragma once

#include <cstddef>

namespace cutseq::detail {

/// Asks the system to back a large block with huge pages. It changes no contents.
void prefer_huge_pages(const void* block, std::size_t bytes);

/// Asks the system to map the pages of a block now, so that the calling thread pays for them.
void populate_pages(void* block, std::size_t bytes);

template <class Container>
void reserve_pages(Container& container, std::size_t size) {
  container.reserve(size);
  prefer_huge_pages(container.data(), container.capacity() * sizeof(*container.data()));
}

/// Doubles a full vector as `push_back` would, but asks for huge pages before the copy.
template <class Vector>
void make_room(Vector& vector, std::size_t more) {
  if (vector.size() + more <= vector.capacity()) return;
  Vector larger;
  reserve_pages(larger, 2 * vector.size() + more);
  larger.assign(vector.begin(), vector.end());
  vector.swap(larger);
}

}  // namespace cutseq::detail
