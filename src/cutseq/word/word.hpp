// Words as runs of letters, so that R^(10^100) is as cheap as R.
#pragma once

#include <algorithm>
#include <vector>

#include "cutseq/number/natural.hpp"
#include "cutseq/word/alphabet.hpp"

namespace cutseq {

namespace detail {
struct WordWriter;
}

/// A finite word. Neighbouring runs have different letters and no run is empty. Five bytes a run;
/// every operation costs per run, not per letter.
template <class Letter>
class Word {
 public:
  Word() = default;
  Word(std::initializer_list<Letter> letters) {
    for (const Letter letter : letters) append(letter);
  }

  bool empty() const { return letters_.empty(); }
  std::size_t runs() const { return letters_.size(); }
  Letter letter(std::size_t run) const { return letters_[run]; }
  Natural count(std::size_t run) const { return counts_[run]; }

  /// The number of letters.
  Natural length() const {
    Natural total;
    for (std::size_t i = 0; i < runs(); ++i) total = total + count(i);
    return total;
  }

  void append(Letter letter, const Natural& count = 1) {
    if (count.word() == 0) return;
    if (empty() || letters_.back() != letter) {
      letters_.push_back(letter);
      counts_.push_back(count);
      return;
    }
    const Natural merged = counts_.back() + count;
    counts_.pop_back();
    counts_.push_back(merged);
  }

  /// `size` letters from offset `start`, or as many as there are.
  Word subword(Natural start, Natural size) const {
    Word result;
    for (std::size_t i = 0; i < runs() && size > 0; ++i) {
      const Natural skipped = std::min(start, count(i));
      const Natural taken = std::min(size, count(i) - skipped);
      result.append(letter(i), taken);
      start = start - skipped;
      size = size - taken;
    }
    return result;
  }

  friend Word operator+(Word x, const Word& y) {
    for (std::size_t i = 0; i < y.runs(); ++i) x.append(y.letter(i), y.count(i));
    return x;
  }
  friend bool operator==(const Word&, const Word&) = default;

 private:
  friend struct detail::WordWriter;
  std::vector<Letter> letters_;
  Naturals counts_;
};

/// A one-sided sequence: `word`, then `period` for ever if that is not empty, or else unknown
/// letters if `truncated`, or else nothing.
template <class Letter>
struct Sequence {
  Word<Letter> word{};
  Word<Letter> period{};
  bool truncated = false;

  friend bool operator==(const Sequence&, const Sequence&) = default;
};

}  // namespace cutseq
