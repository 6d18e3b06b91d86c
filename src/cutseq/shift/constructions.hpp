// The constructions in the proofs of Theorems 6.4, 7.1 and 7.3. That of 7.2 is in encodings.hpp.
#pragma once

#include "cutseq/automata/transducer.hpp"
#include "cutseq/shift/admissible.hpp"
#include "cutseq/shift/encodings.hpp"

namespace cutseq {

/// Theorem 6.4: an irrational in (0, 1/2) whose MGCF the machine does not print from its ACF. It
/// may print a wrong letter, stop printing, or reject. Linear in the number of states.
Surd defeating_input(const Transducer<Acf, Mgcf>& machine);
/// The same for the cutting sequence.
Surd defeating_input(const Transducer<Acf, Cutting>& machine);

struct VerticalOccurrence {
  /// A quadratic irrational in (-1/2, 1/2), whose cutting sequence has the block after `offset`
  /// letters.
  Surd theta;
  Natural offset;
};

/// Theorem 7.1. Throws InputError if the block is forbidden.
VerticalOccurrence vertical_occurrence(const Word<Cutting>& block);

/// Theorem 7.3: two admissible pasts, and a future that can follow exactly one.
struct FollowerWitness {
  /// They end in the terms 3, 2^(4j+2) and 3, 2^(4k+2).
  std::array<Word<Cutting>, 2> pasts;
  Word<Cutting> future;
  /// On each past followed by the future.
  std::array<Decision<Integer, Cutting>, 2> decisions;
};

/// Throws InputError if j = k, and LimitError past 5000.
FollowerWitness follower_witness(std::size_t j, std::size_t k);

}  // namespace cutseq
