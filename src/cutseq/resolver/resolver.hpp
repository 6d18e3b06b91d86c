// Which of 1h, 1m and 1c a partial quotient 1 is (Theorem 5.1).
#pragma once

#include "cutseq/number/limits.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

enum class Resolver : std::uint8_t {
  /// A floating-point filter with a proved bound, ahead of an exact method. Linear time.
  fast,
  /// Theorem 5.2 as the paper gives it. Quadratic time on near-ties.
  paper,
};

/// One label for each term of the finite fraction [a0; terms...], whatever a0 is. A last term of 1
/// is labelled as written. Throws InputError on a term 0, and LimitError past 5 * 10^8 terms
/// or `limits.steps`.
std::vector<Label> resolve(const Naturals& terms, Resolver resolver = Resolver::fast,
                           const Limits& limits = {});

/// What the machine of Theorem 5.2 printed, and what that cost. The counts saturate at 2^63.
struct OnlineRun {
  Word<Mgcf> mgcf{};
  std::uint64_t steps = 0;       ///< Symbols read, fed to Raney's transducer, compared or printed.
  std::uint64_t look_ahead = 0;  ///< ACF symbols that had been read at the end.
  std::uint64_t space = 0;       ///< Tape cells and registers in use.
};

/// Runs that machine on a finite ACF until it has printed `symbols` letters of the MGCF, or all.
/// Throws InputError if the word is no ACF.
OnlineRun resolve_online(const Word<Acf>& acf, const Natural& symbols);

}  // namespace cutseq
