// Shares tasks out among the cores.
#pragma once

#include <cstddef>
#include <functional>

namespace cutseq::detail {

/// Runs task(0), ..., task(tasks - 1) on the calling thread and on helpers, `threads` in all; 0
/// means one for each core. After an exception no further task starts, and the first is passed on.
void in_parallel(std::size_t tasks, std::size_t threads,
                 const std::function<void(std::size_t)>& task);

}  // namespace cutseq::detail
