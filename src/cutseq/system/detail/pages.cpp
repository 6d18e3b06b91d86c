#include "cutseq/system/detail/pages.hpp"

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace cutseq::detail {

void prefer_huge_pages([[maybe_unused]] const void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  const std::size_t skip = -reinterpret_cast<std::uintptr_t>(block) % kHugePage;
  if (bytes < skip + kHugePage) return;
  madvise(static_cast<char*>(const_cast<void*>(block)) + skip,
          (bytes - skip) / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

void populate_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_POPULATE_WRITE
  constexpr std::size_t kPage = 4096;
  const std::size_t skip = -reinterpret_cast<std::uintptr_t>(block) % kPage;
  if (bytes > skip)
    madvise(static_cast<char*>(block) + skip, (bytes - skip) / kPage * kPage, MADV_POPULATE_WRITE);
#endif
}

}  // namespace cutseq::detail
