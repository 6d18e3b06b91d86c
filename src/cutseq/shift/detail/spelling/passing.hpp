// The words of geodesics that pass beside the vertices which a given geodesic meets.
#pragma once

#include "cutseq/number/rational.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

/// Whether each vertex met, in order, is left on the left.
using Passing = std::vector<bool>;

/// The word with its i-th corner letter spelt in L, R and J as passing[i] says.
Word<Cutting> pass_corners(const Word<Cutting>& word, const Passing& passing);

/// For theta in [-1/2, 1/2]: the word from the cusp at infinity to that at theta, with one letter
/// of the winding round each. `passing` has the first cusp, then the corners, then the last cusp.
Word<Cutting> pass_vertical(const Rational& theta, const Passing& passing);

}  // namespace cutseq::detail
