#include "cutseq/system/detail/threads.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace cutseq::detail {

void in_parallel(std::size_t tasks, std::size_t threads,
                 const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::mutex failing;
  std::exception_ptr failure;
  const auto worker = [&, flag = stop_flag] {
    stop_flag = flag;
    try {
      for (std::size_t i = next++; i < tasks; i = next++) {
        checkpoint();
        task(i);
      }
    } catch (...) {
      next = tasks;
      const std::lock_guard lock(failing);
      if (!failure) failure = std::current_exception();
    }
  };
  if (threads == 0 && tasks > 1) threads = std::thread::hardware_concurrency();
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min({threads, tasks, std::size_t{1024}}))
      helpers.emplace_back(worker);
  } catch (const std::exception&) {
    // The threads that did start do all the work.
  }
  worker();
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace cutseq::detail
