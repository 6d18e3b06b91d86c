// Builds long words without a capacity check or a merge test for every run.
#pragma once

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/system/detail/pages.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

struct WordWriter {
  /// Lets `write(letters, counts)` add up to `capacity` runs and return how many it added. Counts
  /// must stay below Packed::kLarge, and neighbouring letters must differ.
  template <class Letter, class Write>
  static void extend(Word<Letter>& word, std::size_t capacity, const Write& write) {
    std::vector<std::uint32_t>& counts = Packed::storage(word.counts_);
    const std::size_t size = word.runs();
    word.letters_.resize(size + capacity);
    counts.resize(size + capacity);
    const std::size_t added = write(word.letters_.data() + size, counts.data() + size);
    word.letters_.resize(size + added);
    counts.resize(size + added);
  }

  /// Keeps the first `runs` runs, and `more` letters of the next.
  template <class Letter>
  static void truncate(Word<Letter>& word, std::size_t runs, const Natural& more) {
    if (runs >= word.runs()) return;
    const Letter next = word.letter(runs);
    word.letters_.resize(runs);
    word.counts_.truncate(runs);
    word.append(next, more);
  }

  /// The counts, as Packed has them.
  template <class Letter>
  static std::span<const std::uint32_t> codes(const Word<Letter>& word) {
    return Packed::codes(word.counts_);
  }

  /// Drops the first runs. Requires that their counts are below Packed::kLarge.
  template <class Letter>
  static void drop_first(Word<Letter>& word, std::size_t runs) {
    std::vector<std::uint32_t>& counts = Packed::storage(word.counts_);
    const auto dropped = static_cast<std::ptrdiff_t>(runs);
    word.letters_.erase(word.letters_.begin(), word.letters_.begin() + dropped);
    counts.erase(counts.begin(), counts.begin() + dropped);
  }

  /// Requires both the old count and the new one positive and below Packed::kLarge.
  template <class Letter>
  static void set_count(Word<Letter>& word, std::size_t run, std::uint32_t count) {
    Packed::storage(word.counts_)[run] = count;
  }

  template <class Letter>
  static void reserve(Word<Letter>& word, std::size_t runs) {
    reserve_pages(word.letters_, runs);
    word.counts_.reserve(runs);
  }
};

}  // namespace cutseq::detail
