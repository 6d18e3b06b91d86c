// A position in normalised text, shared by the parsers of numbers, fractions and words.
#pragma once

#include <string>
#include <string_view>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline char lower(char c) { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }
std::string lower(std::string_view text);
std::string_view trimmed(std::string_view text);

class Scanner {
 public:
  Scanner(std::string_view text, const Limits& bounds);

  /// The character `ahead` places on, spaces included; 0 past the end.
  char at(std::size_t ahead = 0) const {
    return position + ahead < text_.size() ? text_[position + ahead] : '\0';
  }
  /// Skips spaces, and returns the next character.
  char peek() {
    while (is_space(at())) ++position;
    return at();
  }
  bool at_end() { return peek() == '\0' && position >= text_.size(); }
  bool accept(std::string_view token) {
    if (peek() != token[0] || !rest().starts_with(token)) return false;
    position += token.size();
    return true;
  }
  void expect(std::string_view token);
  void expect_end();
  /// Consumes the digits that follow at once.
  std::string_view digits();
  std::string_view rest() const { return std::string_view(text_).substr(position); }
  const std::string& text() const { return text_; }

  /// Throws InputError with the text round `where` and a caret under it.
  [[noreturn]] void fail(const std::string& cause, std::size_t where) const;
  [[noreturn]] void fail(const std::string& cause) const { fail(cause, position); }
  /// Fails with "expected `what`", and says what is there instead.
  [[noreturn]] void fail_expecting(const std::string& what);

  /// Counts one level of nesting while it lives.
  class Nested {
   public:
    explicit Nested(Scanner& scanner);
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --depth_; }

   private:
    std::size_t& depth_;
  };

  std::size_t position = 0;
  Limits limits;
  /// Inside a list, a space cannot group digits.
  bool in_list = false;
  /// A name that stands for a number, as the generator of a field does.
  std::optional<std::pair<std::string, Real>> variable;

 private:
  std::string text_;
  std::size_t depth_ = 0;
};

/// The grammars. Each leaves the scanner just after what it read.
Real read_expression(Scanner& in);
Real read_decimal(Scanner& in);
/// A non-negative whole exponent or repetition count: digits, a power, or an expression in
/// brackets.
Natural read_count(Scanner& in);
Integer read_integer(Scanner& in);
LabelledFraction read_fraction(Scanner& in);
/// A whole text as a word whose letter i is names[i]. The name "R^-1" allows negative powers of R.
Sequence<Side> read_word(Scanner& in, const std::vector<std::string>& names);

}  // namespace cutseq::detail
