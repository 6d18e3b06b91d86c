// Runs the library without the GIL, and lets Ctrl-C through.
#pragma once

#include <pybind11/pybind11.h>

#include <chrono>
#include <future>
#include <thread>

#include "cutseq/system/stop.hpp"

namespace cutseq::python {

namespace py = pybind11;

inline void check_signals() {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

/// No call into FLINT can be interrupted, so the work gets a thread of its own. After Ctrl-C that
/// is left to reach its next checkpoint alone. So `work` must own what it uses, and hold no Python
/// object.
template <class Work>
auto interruptibly(Work work) {
  const auto stop = std::make_shared<std::atomic<bool>>(false);
  std::packaged_task<decltype(work())()> task([stop, work = std::move(work)]() mutable {
    const StopWhen scope(*stop);
    return work();
  });
  auto result = task.get_future();
  std::thread(std::move(task)).detach();
  const auto finishes_soon = [&result] {
    const py::gil_scoped_release released;
    return result.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  };
  try {
    while (!finishes_soon()) check_signals();
  } catch (const py::error_already_set&) {
    *stop = true;
    throw;
  }
  return result.get();
}

}  // namespace cutseq::python
