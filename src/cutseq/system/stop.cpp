#include <utility>

#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq {

StopWhen::StopWhen(const std::atomic<bool>& flag)
    : outer_(std::exchange(detail::stop_flag, &flag)) {}

StopWhen::~StopWhen() { detail::stop_flag = outer_; }

}  // namespace cutseq
