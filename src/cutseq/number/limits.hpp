// The limits that a caller may raise. spec/manual/program.md lists the fixed ones.
#pragma once

#include <cstddef>

namespace cutseq {

struct Limits {
  /// Partial quotients searched for a period; a closed geodesic may have twice as many runs.
  std::size_t period = 20'000'000;
  /// Bits of working precision spent on one term or letter that stays undecided.
  std::size_t precision = std::size_t{1} << 18;
  /// Decimal digits in an exact power, factorial or product, and in an integer part. Also the
  /// terms or runs that a repeated group may give.
  std::size_t digits = 100'000'000;
  /// Terms that the paper's resolver may read back, beyond 64 for each term of its input.
  std::size_t steps = 50'000'000;
  /// Threads that expand a huge fraction, or label a long list of terms. 0 means one for each core.
  std::size_t threads = 0;
};

}  // namespace cutseq
