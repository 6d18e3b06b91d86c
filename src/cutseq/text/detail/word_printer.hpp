// Prints words over any list of names.
#pragma once

#include <charconv>

#include "cutseq/text/print.hpp"

namespace cutseq::detail {

/// Appends to a string through a small buffer: words and fractions can have millions of pieces.
class TextWriter {
 public:
  void put(std::string_view piece) {
    if (size_ + piece.size() > buffer_.size()) flush();
    if (piece.size() > buffer_.size()) {
      text_ += piece;
      return;
    }
    for (const char c : piece) buffer_[size_++] = c;
  }
  void put(const Natural& n) {
    if (!n.is_word()) return put(std::string_view(n.integer().str()));
    if (size_ + 20 > buffer_.size()) flush();
    char* const first = buffer_.data();
    size_ = static_cast<std::size_t>(
        std::to_chars(first + size_, first + buffer_.size(), n.word()).ptr - first);
  }
  void reserve(std::size_t size) { text_.reserve(size); }
  std::string finish() && {
    flush();
    return std::move(text_);
  }

 private:
  void flush() { text_.append(buffer_.data(), std::exchange(size_, 0)); }

  std::string text_;
  std::array<char, 4096> buffer_;
  std::size_t size_ = 0;
};

/// `names` are already in the notation. A name that ends in a sign, as "R^-" does, takes its count
/// at once, even if that is 1.
template <class Letter>
std::string print_word(const Word<Letter>& word, const Word<Letter>& period, bool truncated,
                       const std::vector<std::string>& names, Notation notation) {
  const bool latex = notation == Notation::latex;
  TextWriter out;
  out.reserve(4 * (word.runs() + period.runs()));
  std::string_view gap;
  const auto runs = [&](const Word<Letter>& w) {
    for (std::size_t i = 0; i < w.runs(); ++i) {
      const std::string& name = names[static_cast<std::size_t>(w.letter(i))];
      const Natural count = w.count(i);
      out.put(std::exchange(gap, " "));
      out.put(name);
      if (name.back() != '-' && count == 1) continue;
      if (name.back() != '-') out.put(latex ? "^{" : "^");
      out.put(count);
      if (latex) out.put("}");
    }
  };
  runs(word);
  if (!period.empty()) {
    out.put(std::exchange(gap, ""));
    out.put(latex ? "\\overline{" : "(");
    runs(period);
    out.put(latex ? "}" : ")");
  } else if (truncated) {
    out.put(gap);
    out.put(latex ? "\\ldots" : "...");
  } else if (latex && word.empty()) {
    out.put("\\varepsilon");
  }
  return std::move(out).finish();
}

}  // namespace cutseq::detail
