// Which of 1h, 1m and 1c a partial quotient 1 is (Theorem 5.1).
#pragma once

#include "cutseq/number/limits.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

enum class Resolver : std::uint8_t {
  /// A floating-point filter with a proved bound, ahead of an exact method. Linear time, but for
  /// one sort of the terms from 2^28 on.
  fast,
  /// Theorem 5.2 as the paper gives it. Quadratic time on near-ties.
  paper,
};

/// One label for each term of the finite fraction [a0; terms...], whatever a0 is. A last term of 1
/// is labelled as written. Throws InputError on a term 0, and LimitError past 5 * 10^8 terms
/// or `limits.steps`.
std::vector<Label> resolve(const Naturals& terms, Resolver resolver = Resolver::fast,
                           const Limits& limits = {});

/// What the machine of Theorem 5.2 printed, and its counts as in online.hpp. They saturate at 2^63.
struct OnlineRun {
  Word<Mgcf> mgcf{};
  std::uint64_t steps = 0;
  std::uint64_t look_ahead = 0;
  std::uint64_t space = 0;
};

/// Runs that machine on a finite ACF until it has printed `symbols` letters of the MGCF, or all. A
/// long run is counted symbol by symbol, but takes no time. Throws InputError if the word is no
/// ACF.
OnlineRun resolve_online(const Word<Acf>& acf, const Natural& symbols);

}  // namespace cutseq
