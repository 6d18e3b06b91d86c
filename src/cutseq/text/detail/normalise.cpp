#include "cutseq/text/detail/normalise.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>
#include <vector>

namespace cutseq::detail {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

// Where one key begins with another, the longer comes first.
constexpr Spelling kSymbols[] = {
    {"−", "-"},         {"–", "-"},         {"—", "-"},
    {"‐", "-"},         {"‑", "-"},         {"×", "*"},
    {"·", "*"},         {"⋅", "*"},         {"÷", "/"},
    {"⁄", "/"},         {"∕", "/"},         {"π", "pi "},
    {"φ", "phi "},      {"ϕ", "phi "},      {"√", "sqrt "},
    {"∛", "cbrt "},     {"∞", "inf"},       {"…", "..."},
    {"⋯", "..."},       {"₁", "1"},         {"₂", "2"},
    {"ₕ", "h"},         {"ₘ", "m"},         {"\u00a0", " "},
    {"\u2009", " "},    {"\u202f", " "},    {"\u200b", ""},
    {"\ufeff", ""},     {"$", ""},          {"\\ldots", "..."},
    {"\\cdots", "..."}, {"\\dots", "..."},  {"\\cdot", "*"},
    {"\\times", "*"},   {"\\infty", "inf"}, {"\\pi", "pi "},
    {"\\left", ""},     {"\\right", ""},    {"\\varepsilon", "(empty)"},
    {"\\,", " "},       {"\\ ", " "},       {"\\\n", ""},
};

constexpr Spelling kSuperscripts[] = {{"⁰", "0"}, {"¹", "1"}, {"²", "2"}, {"³", "3"},
                                      {"⁴", "4"}, {"⁵", "5"}, {"⁶", "6"}, {"⁷", "7"},
                                      {"⁸", "8"}, {"⁹", "9"}, {"⁻", "-"}};

struct Command {
  std::string_view name, open, close;
};
constexpr Command kCommands[] = {
    {"\\frac{", "((", ")/"}, {"\\sqrt{", "sqrt(", ")"}, {"\\overline{", "(", ")"},
    {"\\bar{", "", ""},      {"\\tilde{", "", ""},      {"\\mathrm{", "", ""},
    {"\\mathsf{", "", ""},
};

class Normaliser {
 public:
  explicit Normaliser(std::string_view text) : rest_(text) {}

  std::string run() && {
    while (!rest_.empty()) {
      if (!superscript() && !replace(kSymbols) && !command() && !bar()) plain();
    }
    return std::move(out_);
  }

 private:
  bool take(std::string_view key) {
    if (!rest_.starts_with(key)) return false;
    rest_.remove_prefix(key.size());
    return true;
  }

  template <class Table>
  bool replace(const Table& table) {
    for (const auto& [key, value] : table) {
      if (!take(key)) continue;
      out_ += value;
      return true;
    }
    return false;
  }

  bool superscript() {
    out_ += '^';
    if (!replace(kSuperscripts)) {
      out_.pop_back();
      return false;
    }
    while (replace(kSuperscripts)) {
    }
    return true;
  }

  // The bar on a letter of the paper. On a digit it would mean repetition, so there it stays.
  bool bar() {
    return !out_.empty() && std::isupper(static_cast<unsigned char>(out_.back())) != 0 &&
           (take("\u0304") || take("\u0305"));
  }

  bool command() {
    for (const Command& command : kCommands) {
      if (!take(command.name)) continue;
      out_ += command.open;
      closers_.push_back(command.close);
      return true;
    }
    return false;
  }

  void plain() {
    if (take("{")) {
      out_ += '{';
      closers_.emplace_back("}");
    } else if (!closers_.empty() && take("}")) {
      const std::string_view closer = closers_.back();
      closers_.pop_back();
      out_ += closer;
      if (closer == ")/" && take("{")) {
        out_ += '(';
        closers_.emplace_back("))");
      }
    } else {
      std::size_t size = 1;
      while (size < rest_.size() && !special(rest_[size]) && rest_[size] != '{' &&
             rest_[size] != '}')
        ++size;
      out_ += rest_.substr(0, size);
      rest_.remove_prefix(size);
    }
  }

  static bool special(char c) { return (c & 0x80) != 0 || c == '\\' || c == '$'; }

  std::string_view rest_;
  std::string out_;
  std::vector<std::string_view> closers_;
};

}  // namespace

std::string normalised(std::string_view text) { return Normaliser(text).run(); }

}  // namespace cutseq::detail
