#include "cutseq/shift/detail/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "cutseq/number/error.hpp"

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
  std::atomic<std::size_t> next = 0;
  std::mutex merging;
  std::size_t done = 0;
  std::exception_ptr failure;
  const auto worker = [&] {
    try {
      for (std::size_t round = next++; round < rounds; round = next++) {
        // Each round deals one task to every shard, from a start that does not repeat in step with
        // any pattern in the sizes of the tasks.
        const std::size_t turn = (round * 0x9e37'79b9'7f4a'7c15 >> 40) + shard.index - 1;
        const std::size_t i = round * shard.count + turn % shard.count;
        if (i >= tasks) continue;
        const std::function<void()> merge = task(i);
        const std::lock_guard lock(merging);
        merge();
        if (work.progress) work.progress(++done, rounds);
      }
    } catch (...) {
      next = rounds;
      const std::lock_guard lock(merging);
      if (!failure) failure = std::current_exception();
    }
  };
  const std::size_t threads =
      work.threads != 0 ? work.threads : std::thread::hardware_concurrency();
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min({threads, rounds, std::size_t{1024}}))
      helpers.emplace_back(worker);
  } catch (const std::exception&) {
    // The threads that did start do all the work.
  }
  worker();
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace cutseq::detail
