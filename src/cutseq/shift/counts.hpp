// Counts of the language of F that reach further than the search of blocks.hpp, by the theorems of
// proofs-notes/counting.md. Entry i is for the length i + 1. Neither can be sharded.
#pragma once

#include <vector>

#include "cutseq/number/integer.hpp"
#include "cutseq/shift/work.hpp"

namespace cutseq {

/// Time grows by a factor 1.27 a letter, from a second at length 70. Throws LimitError past 90.
std::vector<Integer> count_admissible(std::size_t max_length, const Work& work = {});

/// The same, from seconds at length 60. Throws LimitError past 64.
std::vector<Integer> count_minimal_forbidden(std::size_t max_length, const Work& work = {});

}  // namespace cutseq
