// The resolver of Theorem 5.2.
#pragma once

#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// `depths`, if given, counts the comparisons by the number of earlier terms that they read.
std::vector<Label> paper_labels(const Naturals& terms, std::size_t most_steps = SIZE_MAX,
                                std::vector<std::size_t>* depths = nullptr);

}  // namespace cutseq::detail
