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

}  // namespace cutseq::detail
