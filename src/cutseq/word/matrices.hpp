// The matrix of each letter, and of a word.
#pragma once

#include "cutseq/number/matrix.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// The paper's matrices: §2.2 for Cutting, §3.3 for Mgcf and Reduction, §3.1 for Acf and Farey.
Matrix matrix(Cutting letter);
Matrix matrix(Mgcf letter);
Matrix matrix(Reduction letter);
Matrix matrix(Acf letter);
Matrix matrix(Farey letter);

/// The product of the letters: left to right for Cutting, Acf and Farey, and right to left for
/// Mgcf and Reduction, as in the paper. Quasi-linear in the size of the result.
template <class Letter>
Matrix matrix(const Word<Letter>& word);

/// The word that the reversed geodesic spells: backwards, with L and R, and C1 and C2, exchanged.
Word<Cutting> reversed(const Word<Cutting>& word);

}  // namespace cutseq
