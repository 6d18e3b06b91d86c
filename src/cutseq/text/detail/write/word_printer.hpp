// Prints words over any list of names, and matrices over any ring.
#pragma once

#include <charconv>
#include <cstring>

#include "cutseq/system/detail/pages.hpp"
#include "cutseq/text/print.hpp"
#include "cutseq/word/detail/writer.hpp"

namespace cutseq::detail {

/// Appends to a string, or hands to a sink if it has one, through a small buffer: words and
/// fractions can have millions of pieces.
class TextWriter {
 public:
  /// Up to 16 characters, copied without a loop.
  struct Piece {
    std::array<char, 16> characters{};
    std::size_t size;

    explicit Piece(std::string_view text) : size(text.copy(characters.data(), characters.size())) {}
  };

  explicit TextWriter(const TextSink& sink) : sink_(sink) {}

  void put(std::string_view text) {
    flush();
    pass_on(text);
  }
  /// Writes the first `size` characters of the piece.
  void put(const Piece& piece, std::size_t size) {
    if (size_ > kFull) flush();
    std::memcpy(&buffer_[size_], piece.characters.data(), piece.characters.size());
    size_ += size;
  }
  void put(const Piece& piece) { put(piece, piece.size); }
  /// Writes n, unless it is 1 and `skip_one`.
  void put(const Natural& n, bool skip_one = false) {
    if (size_ > kFull) flush();
    if (n.word() < 10) {
      buffer_[size_] = static_cast<char>('0' + n.word());
      size_ += static_cast<std::size_t>(!skip_one || n.word() != 1);
    } else if (n.is_word()) {
      size_ = static_cast<std::size_t>(
          std::to_chars(&buffer_[size_], &buffer_.back(), n.word()).ptr - buffer_.data());
    } else {
      put(std::string_view(n.integer().str()));
    }
  }
  void reserve(std::size_t size) {
    if (!sink_) reserve_pages(text_, size);
  }
  std::string finish() && {
    flush();
    return std::move(text_);
  }

 private:
  void pass_on(std::string_view text) { sink_ ? sink_(text) : void(text_ += text); }
  void flush() { pass_on({buffer_.data(), std::exchange(size_, 0)}); }

  const TextSink& sink_;
  std::string text_;
  static constexpr std::size_t kFull = 4096;
  std::array<char, kFull + 32> buffer_;
  std::size_t size_ = 0;
};

inline std::string print_matrix(const std::array<std::string, 4>& m, Notation notation) {
  if (notation == Notation::plain)
    return "[" + m[0] + ", " + m[1] + "; " + m[2] + ", " + m[3] + "]";
  return R"(\begin{pmatrix} )" + m[0] + " & " + m[1] + R"( \\ )" + m[2] + " & " + m[3] +
         R"( \end{pmatrix})";
}

/// `names` are already in the notation, in at most 13 characters. A name that ends in a sign, as
/// "R^-" does, takes its count at once, even if that is 1.
template <class Letter>
std::string print_word(const Word<Letter>& word, const Word<Letter>& period, bool truncated,
                       const std::vector<std::string>& names, Notation notation,
                       const TextSink& sink = {}) {
  const bool latex = notation == Notation::latex;
  TextWriter out(sink);
  out.reserve(5 * (word.runs() + period.runs()));
  const std::string_view gap = word.empty() ? "" : " ";
  std::vector<TextWriter::Piece> heads;
  heads.reserve(names.size());
  for (const std::string& name : names)
    heads.emplace_back(" " + name + (name.back() == '-' ? "" : latex ? "^{" : "^"));
  const TextWriter::Piece brace("}");
  // In a long word, each short run is one piece. An empty piece marks one that would not fit.
  constexpr std::uint32_t kShortRun = 16;
  std::vector<TextWriter::Piece> short_runs;
  for (std::size_t i = 0;
       word.runs() + period.runs() > 64 * names.size() && i < kShortRun * names.size(); ++i) {
    Word<Letter> run;
    run.append(static_cast<Letter>(i / kShortRun), i % kShortRun);
    const std::string text = " " + print_word(run, {}, false, names, notation);
    short_runs.emplace_back(text.size() <= 16 ? text : "");
  }
  const auto runs = [&](const Word<Letter>& w) {
    const std::span<const std::uint32_t> codes = WordWriter::codes(w);
    for (std::size_t i = 0; i < w.runs(); ++i) {
      const auto letter = static_cast<std::size_t>(w.letter(i));
      if (i > 0 && codes[i] < kShortRun && !short_runs.empty()) {
        const TextWriter::Piece& whole = short_runs[kShortRun * letter + codes[i]];
        out.put(whole);
        if (whole.size > 0) continue;
      }
      const Natural count = w.count(i);
      const bool has_sign = names[letter].back() == '-', bare = count.word() == 1 && !has_sign;
      const std::size_t size = bare ? names[letter].size() + 1 : heads[letter].size;
      if (i == 0) {
        out.put(std::string_view(heads[letter].characters.data() + 1, size - 1));
      } else {
        out.put(heads[letter], size);
      }
      out.put(count, !has_sign);
      if (latex && !bare) out.put(brace);
    }
  };
  runs(word);
  if (!period.empty()) {
    out.put(gap);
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
