// Typed access to what the user typed, and to the files that it names.
#pragma once

#include <string_view>

#include "cli/command.hpp"
#include "cutseq/number/endpoint.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/text/excerpt.hpp"
#include "cutseq/text/file.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::cli {

std::string lower_case(const std::string& text);
/// What was typed, for a message.
std::string in_quotes(std::string_view text);

class Arguments {
 public:
  explicit Arguments(const Values& values) : values_(values) {}

  bool has(const std::string& name) const { return values_.contains(name); }
  std::vector<std::string> all(const std::string& name) const;
  /// As typed. Throws InputError if it is missing.
  const std::string& typed(const std::string& name) const;

  /// A whole number, which may be written 1e6 or 10^6.
  std::optional<std::size_t> count(const std::string& name) const;
  /// The index in `choices`; 0 if the option is absent.
  std::size_t choice(const std::string& name, const std::vector<std::string_view>& choices) const;
  /// Which one of these options is given. Throws InputError unless it is exactly one.
  std::string one_of(const std::vector<std::string>& names) const;
  Limits limits() const;
  /// The keys of --only, in lower case.
  std::vector<std::string> only() const;

  /// The decoded contents of a file, or of standard input for "-".
  std::string file(const std::string& path) const;
  /// The argument, or for @FILE and - the text there. `kind` is a noun, such as "word".
  std::string text(const std::string& name, std::string_view kind = "word") const;
  /// A word that is neither periodic nor to be read as unfinished; dots at its end are ignored.
  template <class Letter>
  static Word<Letter> finite(Sequence<Letter> sequence) {
    if (!sequence.period.empty())
      throw InputError(
          "this needs a finite word; write a repeated group with a count, as in (L J R J)^10");
    return std::move(sequence.word);
  }
  /// The number that the argument is, or the numbers in its file, laid out as --as says.
  std::vector<FileItem> numbers(const std::string& name) const;
  /// Whether --as asks for a list, however short.
  bool wants_list() const;
  /// The text of exactly one number.
  std::string number(const std::string& name) const;

 private:
  std::optional<std::string> contents(const std::string& name) const;
  void say_how(const std::string& name, const std::string& how) const;

  const Values& values_;
};

/// The options that `numbers` obeys.
Parameter layout_parameter();
Parameter base_parameter();

}  // namespace cutseq::cli
