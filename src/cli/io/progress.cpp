#include "cli/io/progress.hpp"

#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <mutex>

namespace cutseq::cli {
namespace {

using Clock = std::chrono::steady_clock;

std::mutex line_mutex;
std::condition_variable wake;
bool line_shown = false, stopping = false;
Clock::time_point quiet_since;
std::atomic<int> percent = -1;

void tick(const std::string& activity) {
  // Signals are for the main thread, which defers them while it writes a file.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  const Clock::time_point start = Clock::now();
  std::unique_lock lock(line_mutex);
  while (!wake.wait_for(lock, std::chrono::milliseconds(250), [] { return stopping; })) {
    if (Clock::now() - std::max(start, quiet_since) < std::chrono::seconds(1)) continue;
    const std::string share = percent >= 0 ? std::to_string(percent) + "%, " : "";
    std::fprintf(stderr, "\r%s: %s%.0f s\x1b[K", activity.c_str(), share.c_str(),
                 std::chrono::duration<double>(Clock::now() - start).count());
    line_shown = true;
  }
}

void set_stopping(bool value) {
  const std::lock_guard lock(line_mutex);
  stopping = value;
  wake.notify_all();
}

}  // namespace

Progress::Progress(const std::string& activity) {
  if (isatty(STDERR_FILENO) != 0) ticker_ = std::thread(tick, activity);
}

Progress::~Progress() {
  if (ticker_.joinable()) {
    set_stopping(true);
    ticker_.join();
    set_stopping(false);
  }
  hide();
}

void Progress::advance(std::size_t done, std::size_t total) {
  percent = static_cast<int>(100 * done / std::max<std::size_t>(total, 1));
}

void Progress::hide() {
  const std::lock_guard lock(line_mutex);
  if (line_shown) std::fputs("\r\x1b[K", stderr);
  line_shown = false;
  quiet_since = Clock::now();
}

}  // namespace cutseq::cli
