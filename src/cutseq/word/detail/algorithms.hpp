// Prefixes, periods and conversions of words.
#pragma once

#include "cutseq/word/detail/writer.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

/// Runs first, ..., last - 1.
template <class Letter>
Word<Letter> runs_of(const Word<Letter>& word, std::size_t first, std::size_t last) {
  Word<Letter> result;
  for (std::size_t i = first; i < last; ++i) result.append(word.letter(i), word.count(i));
  return result;
}

template <class Letter>
Word<Letter> common_prefix(Word<Letter> x, const Word<Letter>& y) {
  std::size_t i = 0;
  const auto same_letter = [&] {
    return i < x.runs() && i < y.runs() && x.letter(i) == y.letter(i);
  };
  const std::span<const std::uint32_t> u = WordWriter::codes(x), v = WordWriter::codes(y);
  while (same_letter() && u[i] == v[i] && (u[i] < Packed::kLarge || x.count(i) == y.count(i))) ++i;
  if (same_letter()) {
    WordWriter::truncate(x, i, std::min(x.count(i), y.count(i)));
  } else {
    WordWriter::truncate(x, i, 0);
  }
  return x;
}

template <class Letter>
bool starts_with(const Word<Letter>& word, const Word<Letter>& prefix) {
  return common_prefix(word, prefix) == prefix;
}

template <class Letter>
Word<Letter> repeated(const Word<Letter>& word, std::size_t times) {
  Word<Letter> result;
  for (std::size_t i = 0; i < times; ++i) result = std::move(result) + word;
  return result;
}

/// The word with every letter replaced by `rename(letter)`.
template <class Letter, class Rename>
auto renamed(const Word<Letter>& word, const Rename& rename) {
  Word<decltype(rename(Letter{}))> result;
  for (std::size_t i = 0; i < word.runs(); ++i)
    result.append(rename(word.letter(i)), word.count(i));
  return result;
}

/// The same word over another enumeration with the same numbering.
template <class To, class From>
Word<To> recast(const Word<From>& word) {
  return renamed(word, [](From letter) { return static_cast<To>(letter); });
}

/// The word backwards, with every letter replaced by `inverse(letter)`.
template <class Letter, class Inverse>
Word<Letter> inverted(const Word<Letter>& word, const Inverse& inverse) {
  Word<Letter> result;
  for (std::size_t i = word.runs(); i-- > 0;) result.append(inverse(word.letter(i)), word.count(i));
  return result;
}

/// Calls `visit(letter)` for each letter in turn. Only for words known to be short.
template <class Letter, class Visit>
void for_each_letter(const Word<Letter>& word, const Visit& visit) {
  for (std::size_t i = 0; i < word.runs(); ++i) {
    for (std::uint64_t k = word.count(i).word(); k > 0; --k) visit(word.letter(i));
  }
}

/// The first `symbols` letters, marked truncated unless they are all there is.
template <class Letter>
Sequence<Letter> first_letters(Sequence<Letter> sequence, const Natural& symbols) {
  // Short runs that fit are passed in machine words.
  const std::span<const std::uint32_t> codes = WordWriter::codes(sequence.word);
  std::size_t start = 0;
  std::uint64_t passed = 0;
  while (start < codes.size() && codes[start] < Packed::kLarge &&
         passed + codes[start] <= symbols.word())
    passed += codes[start++];
  Natural room = symbols - passed;
  for (std::size_t i = start; i < sequence.word.runs(); ++i) {
    if (sequence.word.count(i) > room) {
      WordWriter::truncate(sequence.word, i, room);
      return {std::move(sequence.word), {}, true};
    }
    room = room - sequence.word.count(i);
  }
  return sequence;
}

/// The lists as words, by length and then by letter.
template <class Letter>
std::vector<Word<Letter>> in_dictionary_order(std::vector<std::vector<Letter>> lists) {
  std::sort(lists.begin(), lists.end(), [](const auto& x, const auto& y) {
    return x.size() != y.size() ? x.size() < y.size() : x < y;
  });
  std::vector<Word<Letter>> words(lists.size());
  for (std::size_t i = 0; i < lists.size(); ++i) {
    for (const Letter letter : lists[i]) words[i].append(letter);
  }
  return words;
}

/// Shortens x to what it shares with y.
template <class Letter>
void keep_common(Sequence<Letter>& x, const Sequence<Letter>& y) {
  if (x != y) x = {common_prefix(std::move(x.word), y.word), {}, true};
}

/// Shortens the period, and then the preperiod down to `keep`, of a list whose items from `start`
/// on repeat with period `period`. `same(i, j)` compares items below start + period.
template <class Same>
void shorten_period(std::size_t& start, std::size_t& period, std::size_t keep, const Same& same) {
  const auto repeats = [&](std::size_t step) {
    for (std::size_t i = start; i + step < start + period; ++i) {
      if (!same(i, i + step)) return false;
    }
    return true;
  };
  for (std::size_t rest = period, prime = 2; rest > 1; ++prime) {
    if (prime * prime > rest) prime = rest;
    for (; rest % prime == 0; rest /= prime) {
      if (repeats(period / prime)) period /= prime;
    }
  }
  while (start > keep && same(start - 1, start - 1 + period)) --start;
}

/// opening, then `cycle` for ever, with the shortest period and then the shortest preperiod that
/// ends between two runs and keeps the first `keep` runs. Requires two letters in the cycle.
template <class Letter>
Sequence<Letter> periodic_sequence(const Word<Letter>& opening, const Word<Letter>& cycle,
                                   std::size_t keep) {
  const Word<Letter> unrolled = opening + cycle + cycle + cycle;
  std::size_t start = opening.runs() + 1;
  std::size_t period = cycle.runs() - (cycle.letter(0) == cycle.letter(cycle.runs() - 1) ? 1 : 0);
  shorten_period(start, period, keep, [&](std::size_t i, std::size_t j) {
    return unrolled.letter(i) == unrolled.letter(j) && unrolled.count(i) == unrolled.count(j);
  });
  return {runs_of(unrolled, 0, start), runs_of(unrolled, start, start + period), false};
}

}  // namespace cutseq::detail
