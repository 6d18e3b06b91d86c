#include "cutseq/shift/detail/counting/parallel.hpp"

#include <algorithm>
#include <exception>
#include <mutex>
#include <vector>

#include "cutseq/number/error.hpp"
#include "cutseq/system/detail/threads.hpp"

namespace cutseq::detail {

void check_shard(const Shard& shard) {
  if (shard.index < 1 || shard.index > shard.count || shard.count > 100'000)
    throw InputError("a shard I/N needs 1 <= I <= N <= 100000");
}

void run_tasks(std::size_t tasks, const Work& work,
               const std::function<std::function<void()>(std::size_t)>& task) {
  const Shard& shard = work.shard;
  check_shard(shard);
  const std::size_t rounds = (tasks + shard.count - 1) / shard.count;
  std::mutex merging;
  std::size_t done = 0;
  in_parallel(rounds, work.threads, [&](std::size_t round) {
    // Each round deals one task to every shard, from a start that does not repeat in step with any
    // pattern in the sizes of the tasks.
    const std::size_t turn = (round * 0x9e37'79b9'7f4a'7c15 >> 40) + shard.index - 1;
    const std::size_t i = round * shard.count + turn % shard.count;
    if (i >= tasks) return;
    const std::function<void()> merge = task(i);
    const std::lock_guard lock(merging);
    merge();
    if (work.progress) work.progress(++done, rounds);
  });
}

}  // namespace cutseq::detail
