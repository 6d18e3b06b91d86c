// Runs a shard's tasks on all cores.
#pragma once

#include "cutseq/shift/work.hpp"

namespace cutseq::detail {

/// Throws InputError unless 1 <= index <= count <= 100000.
void check_shard(const Shard& shard);

/// Runs `task(i)` for each i below `tasks` that belongs to the shard. A task returns the step that
/// adds its result to the whole, and those run one at a time. The first exception is passed on.
void run_tasks(std::size_t tasks, const Work& work,
               const std::function<std::function<void()>(std::size_t)>& task);

}  // namespace cutseq::detail
