// Where long loops look at the flag of system/stop.hpp.
#pragma once

#include "cutseq/system/stop.hpp"

namespace cutseq::detail {

inline thread_local const std::atomic<bool>* stop_flag = nullptr;

inline void checkpoint() {
  if (stop_flag != nullptr && stop_flag->load(std::memory_order_relaxed)) throw Stopped();
}

}  // namespace cutseq::detail
