// The choice between an algorithm and the reference that the tests compare it with.
#pragma once

#include <cstdint>

namespace cutseq::detail {

enum class Method : std::uint8_t {
  plain,   ///< One run at a time, in quadratic time.
  halves,  ///< By divide and conquer.
};

}  // namespace cutseq::detail
