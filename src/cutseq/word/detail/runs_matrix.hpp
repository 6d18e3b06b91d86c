// The matrix of a stretch of a word.
#pragma once

#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

/// As `matrix`, for the factors first, ..., last - 1 of that product.
template <class Letter>
Matrix matrix_of_runs(const Word<Letter>& word, std::size_t first, std::size_t last);

}  // namespace cutseq::detail
