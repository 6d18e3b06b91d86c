// Stopping long work from another thread.
#pragma once

#include <atomic>
#include <stdexcept>

namespace cutseq {

class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("the work was stopped") {}
};

/// While this lives, work on its thread throws Stopped soon after the flag is set. A single call
/// into FLINT or GMP runs to its end first.
class StopWhen {
 public:
  explicit StopWhen(const std::atomic<bool>& flag);
  StopWhen(const StopWhen&) = delete;
  StopWhen& operator=(const StopWhen&) = delete;
  ~StopWhen();

 private:
  const std::atomic<bool>* outer_;
};

}  // namespace cutseq
