// How a long enumeration is shared out.
#pragma once

#include <cstddef>
#include <functional>

namespace cutseq {

/// Part `index` of `count`, from 1. The split is deterministic, and the counts of the parts add up
/// to those of the whole. At most 100,000 parts.
struct Shard {
  std::size_t index = 1, count = 1;
};

struct Work {
  Shard shard{};
  /// 0 means one for each core. The result does not depend on it.
  std::size_t threads = 0;
  /// Called now and then, by one thread at a time.
  std::function<void(std::size_t done, std::size_t total)> progress{};
};

}  // namespace cutseq
