// Runs the library without the GIL, lets Ctrl-C through, and leaves the host process whole.
#pragma once

#include <pybind11/pybind11.h>

#include <functional>
#include <memory>
#include <optional>

namespace cutseq::python {

namespace py = pybind11;

inline void check_signals() {
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

/// As `interruptibly`, for work with no result.
void run_interruptibly(std::function<void()> work);

/// No call into FLINT can be interrupted, so the work gets a thread of its own. After Ctrl-C that
/// is left to reach its next checkpoint alone. So `work` must own what it uses, and hold no Python
/// object.
template <class Work>
auto interruptibly(Work work) {
  const auto result = std::make_shared<std::optional<decltype(work())>>();
  run_interruptibly([result, work = std::move(work)]() mutable { result->emplace(work()); });
  return std::move(**result);
}

/// Calls Python code, which may end a daemon thread there and then.
py::object call(const py::handle& function, const py::tuple& arguments);

}  // namespace cutseq::python
