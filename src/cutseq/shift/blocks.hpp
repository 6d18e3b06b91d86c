// The language of the cutting sequence shift of F, by length.
#pragma once

#include <cstdint>

#include "cutseq/shift/work.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// Entry i counts the words of length i + 1.
struct BlockCounts {
  std::vector<std::uint64_t> admissible{}, minimal_forbidden{}, initial{};

  friend bool operator==(const BlockCounts&, const BlockCounts&) = default;
};

/// Time grows by a factor 1.62 a letter, from under a second at length 34; memory does not grow.
/// Throws LimitError past length 48, or one more for each doubling of the shards, and if a machine
/// word would overflow.
BlockCounts count_blocks(std::size_t max_length, const Work& work = {});

/// By length and then in the order L, R, J. Throws LimitError past length 40.
std::vector<Word<Cutting>> minimal_forbidden_blocks(std::size_t max_length, const Work& work = {});

}  // namespace cutseq
