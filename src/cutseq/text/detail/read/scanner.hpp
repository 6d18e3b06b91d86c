// A position in normalised text, shared by the parsers of numbers, fractions and words.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/read/normalise.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

class Scanner {
 public:
  /// The source must outlive the scanner.
  Scanner(std::string_view source, const Limits& bounds, Subject subject = Subject::number);

  /// The character `ahead` places on, spaces included; 0 past the end.
  char at(std::size_t ahead = 0) const {
    return position + ahead < text().size() ? text()[position + ahead] : '\0';
  }
  /// Skips spaces, and returns the next character.
  char peek() {
    while (is_space(at())) ++position;
    return at();
  }
  bool at_end() { return peek() == '\0' && position >= text().size(); }
  bool accept(std::string_view token) {
    if (peek() != token[0] || !rest().starts_with(token)) return false;
    position += token.size();
    return true;
  }
  void expect(std::string_view token);
  void expect_end();
  /// Consumes the digits that follow at once.
  std::string_view digits();
  std::string_view rest() const { return std::string_view(text()).substr(position); }
  const std::string& text() const { return normal_.text; }

  /// Changes one character of the text. Messages still show the source.
  void respell(std::size_t where, char c) { normal_.text[where] = c; }
  /// What was typed for the text from `start` up to `end`, fit for a message.
  std::string typed(std::size_t start, std::size_t end) const;

  /// Notes that the text from `start` up to here is a rational or an interval x, in a notation that
  /// we read but do not write.
  void print_as(std::size_t start, const Real& x);
  /// Whether there is such a part from `start` on.
  bool prints_otherwise(std::size_t start) const {
    return !foreign_.empty() && foreign_.back().start >= start;
  }
  /// The text, with each such part in our notation.
  std::string spelling() const;

  /// Throws InputError with the source round `where` and a caret under it.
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
  /// Inside a list, a space cannot group digits or multiply.
  bool in_list = false;
  /// Among the terms of a continued fraction, the paper's 2^{6} repeats a term.
  bool in_fraction = false;
  /// Where the last fraction that looks like a list of Python or Mathematica begins and ends.
  std::pair<std::size_t, std::size_t> plain_list{};
  /// A name that stands for a number, as the generator of a field does.
  std::optional<std::pair<std::string, Real>> variable;

 private:
  struct ForeignPart {
    std::size_t start, end;
    Real value;
    bool in_list;
  };

  std::string_view source_;
  std::vector<ForeignPart> foreign_;
  Normalised normal_;
  std::size_t depth_ = 0;
};

/// The grammars. Each leaves the scanner just after what it read.
Real read_expression(Scanner& in);
Real read_decimal(Scanner& in);
/// A literal such as 0x1.8p+1, 0o17 or 0b101, if one begins here.
std::optional<Real> read_prefixed(Scanner& in);
/// Factors, with their signs.
Real read_product(Scanner& in);
/// A non-negative whole exponent or repetition count: digits, a power, or an expression in
/// brackets.
Natural read_count(Scanner& in);
Integer read_integer(Scanner& in);
/// If a term is negative, the result is the ordinary fraction of the same value.
LabelledFraction read_fraction(Scanner& in);
Real read_fraction_as_number(Scanner& in);
/// A whole text such as "1 + 1/(2 + 1/(3 + ...))". Any other is left unread.
std::optional<ContinuedFraction> read_nested_fraction(Scanner& in);
/// After a name, in lower case: the value of the (a, b)-fraction, if the name is that of one.
std::optional<Real> read_code(Scanner& in, const std::string& name);

/// A whole text as a word whose letter i is names[i]. The name "R^-1" allows negative powers of R.
Sequence<Side> read_word(Scanner& in, const std::vector<std::string>& names);
/// The number of letters before the bar of a word, if it has one.
std::optional<Natural> letters_before_bar(std::string_view text,
                                          const std::vector<std::string>& names,
                                          const Limits& limits);
/// A whole text as numbers between commas, semicolons or spaces, inside any brackets. `read_entry`
/// is called at each. Throws InputError unless there are `count`; `what` names the whole.
void read_tuple(Scanner& in, std::size_t count, std::string_view what,
                const std::function<void()>& read_entry);
/// A whole text such as "x^2 + x*y - y^2", as its three coefficients.
std::array<Integer, 3> read_quadratic(Scanner& in);
/// x, which will print as this text unless it is rational or quadratic.
Real with_spelling(const Real& x, std::string_view text);

/// A whole text as one number, which remembers its spelling.
Real read_number(Scanner& in);
/// Whether the whole text is a name for infinity.
bool spells_infinity(Scanner in);

}  // namespace cutseq::detail
