// A two-sided word: what its past and its future say about the ends of a geodesic (Lemma 7.1).
#pragma once

#include "cutseq/domain/language.hpp"

namespace cutseq {

/// All as the tile at the bar sees it.
struct EndsAtBar {
  /// The ends of the witness.
  Point head, foot;
  /// Those of any geodesic that spells the word lie in these.
  Interval head_range, foot_range;
};

/// The bar stands after `bar` letters, and the witness is one that `admissible` gave for the word.
EndsAtBar ends_at_bar(const Word<Cutting>& word, const Natural& bar, const Witness& witness);
EndsAtBar ends_at_bar(const Domain& domain, const Word<Side>& word, const Natural& bar,
                      const Witness& witness);

}  // namespace cutseq
