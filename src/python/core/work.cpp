#include "python/core/work.hpp"

#include <dlfcn.h>
#include <gmp.h>
#include <pthread.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <future>
#include <string_view>
#include <thread>

#include "cutseq/system/stop.hpp"

// The linker sends this module's static destructors here, so that they never run: abandoned work
// may still read the library's tables while the process exits.
extern "C" int __wrap___cxa_atexit(void (*)(void*), void*, void*) {  // NOLINT(bugprone-reserved-*)
  return 0;
}

namespace cutseq::python {
namespace {

// At exit, Python ends a daemon thread that asks for the GIL by unwinding its stack. Our frames
// would then release Python objects without the GIL, or abort. So the thread sleeps here instead,
// as it does by itself from Python 3.14 on. `step` must not throw.
template <class Step>
void unless_python_exits(const Step& step) {
  struct Trap {
    bool armed = true;
    ~Trap() {
      while (armed) pause();
    }
  } trap;
  step();
  trap.armed = false;
}

// Sage gives GMP an allocator that is malloc, wrapped in a count that holds back Ctrl-C. That count
// is for the main thread alone: a second thread corrupts it, and may raise the signal again. So
// every other thread goes straight to malloc. The blocks of the two stay interchangeable.
class SageAllocator {
 public:
  static void confine_to_main_thread() {
    Functions now{};
    mp_get_memory_functions(&now.allocate, &now.reallocate, &now.release);
    if (now.allocate == last_seen_) return;
    last_seen_ = now.allocate;
    Dl_info owner{};
    if (dladdr(reinterpret_cast<void*>(now.allocate), &owner) == 0 ||
        std::string_view(owner.dli_fname).find("sage/ext/memory") == std::string_view::npos)
      return;
    sage_ = now;
    const py::object main = py::module_::import("threading").attr("main_thread")();
    main_thread_ = main.attr("ident").cast<unsigned long>();
    mp_set_memory_functions(allocate, reallocate, release);
  }

 private:
  struct Functions {
    void* (*allocate)(std::size_t);
    void* (*reallocate)(void*, std::size_t, std::size_t);
    void (*release)(void*, std::size_t);
  };

  static bool on_main_thread() { return PyThread_get_thread_ident() == main_thread_; }
  static void* checked(void* block) {
    if (block == nullptr) Py_FatalError("GMP is out of memory");
    return block;
  }
  static void* allocate(std::size_t size) {
    return on_main_thread() ? sage_.allocate(size) : checked(std::malloc(size));
  }
  static void* reallocate(void* block, std::size_t old_size, std::size_t size) {
    return on_main_thread() ? sage_.reallocate(block, old_size, size)
                            : checked(std::realloc(block, size));
  }
  static void release(void* block, std::size_t size) {
    return on_main_thread() ? sage_.release(block, size) : std::free(block);
  }

  static inline Functions sage_{};
  static inline void* (*last_seen_)(std::size_t) = nullptr;
  static inline unsigned long main_thread_ = 0;
};

// A thread inherits the signals that are blocked where it starts. Sage's handlers jump into the
// stack of the main thread, so they must never run on ours.
class SignalsBlocked {
 public:
  SignalsBlocked() {
    sigset_t blocked;
    sigfillset(&blocked);
    for (const int fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) sigdelset(&blocked, fault);
    pthread_sigmask(SIG_BLOCK, &blocked, &before_);
  }
  SignalsBlocked(const SignalsBlocked&) = delete;
  SignalsBlocked& operator=(const SignalsBlocked&) = delete;
  ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

bool finishes_soon(const std::future<void>& result) {
  PyThreadState* const state = PyEval_SaveThread();
  const bool ready = result.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  unless_python_exits([state] { PyEval_RestoreThread(state); });
  return ready;
}

}  // namespace

void run_interruptibly(std::function<void()> work) {
  SageAllocator::confine_to_main_thread();
  const auto stop = std::make_shared<std::atomic<bool>>(false);
  std::packaged_task<void()> task([stop, work = std::move(work)] {
    const StopWhen scope(*stop);
    work();
  });
  std::future<void> result = task.get_future();
  {
    const SignalsBlocked scope;
    std::thread(std::move(task)).detach();
  }
  try {
    while (!finishes_soon(result)) check_signals();
  } catch (const py::error_already_set&) {
    *stop = true;
    throw;
  }
  result.get();
}

py::object call(const py::handle& function, const py::tuple& arguments) {
  PyObject* result = nullptr;
  unless_python_exits([&] { result = PyObject_Call(function.ptr(), arguments.ptr(), nullptr); });
  if (result == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(result);
}

}  // namespace cutseq::python
