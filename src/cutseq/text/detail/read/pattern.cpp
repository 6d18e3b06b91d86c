#include "cutseq/text/detail/read/pattern.hpp"

#include <algorithm>
#include <array>

#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {

void refuse_nesting() { throw LimitError("the input is nested more than 200 deep"); }

// Each function either consumes what it names and returns it, or fails. After a failure the cursor
// is of no use, so alternatives are tried on copies.
class Pattern::Cursor {
 public:
  using Hole = std::optional<std::string_view>;

  explicit Cursor(std::string_view all) : rest(all) {}

  bool at(std::string_view token) const {
    // A name that ends in a letter is not the start of a longer name.
    return rest.starts_with(token) && !(token.size() < rest.size() && is_letter(token.back()) &&
                                        is_letter(rest[token.size()]) && !is_letter(token[0]));
  }
  bool take(std::string_view token) {
    if (!at(token)) return false;
    rest.remove_prefix(token.size());
    return true;
  }
  bool take_any(std::initializer_list<std::string_view> tokens) {
    return std::any_of(tokens.begin(), tokens.end(), [this](auto token) { return take(token); });
  }
  Hole run_of(bool (*belongs)(char)) {
    const auto size = std::find_if_not(rest.begin(), rest.end(), belongs) - rest.begin();
    return size > 0 ? Hole(cut(static_cast<std::size_t>(size))) : std::nullopt;
  }
  void blanks() {
    while (run_of(is_space) || take("\\displaystyle")) {
    }
  }

  Hole text_before(std::string_view stop) {
    std::size_t depth = 0;
    for (std::size_t i = 0; i < rest.size(); ++i) {
      if (depth == 0 && rest[i] == stop[0] && Cursor(rest.substr(i)).at(stop)) return cut(i);
      if (opens_bracket(rest[i]) && ++depth > kMaxNesting) refuse_nesting();
      if (closes_bracket(rest[i]) && depth-- == 0) break;
    }
    return std::nullopt;
  }

  Hole raised() {
    const std::string_view from = rest;
    while (take_any({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"})) {
    }
    return since(from);
  }

  Hole dots() {
    const std::string_view from = rest;
    take_any({"\\dots", "\\cdots", "\\ddots", "\\ldots", "...", "…", "⋱"});
    return since(from);
  }

  Hole arg() {
    if (take("{")) return closed_by("}");
    const std::string_view from = rest;
    if (take("\\")) return run_of(is_letter) ? since(from) : std::nullopt;
    return !rest.empty() && (is_digit(rest[0]) || is_letter(rest[0])) ? Hole(cut(1)) : std::nullopt;
  }

  Hole function() {
    if (take_any({"\\operatorname{", "\\text{", "\\mathrm{", "{\\rm "})) {
      const Hole name = run_of([](char c) { return is_letter(c) || is_digit(c); });
      if (!name || name->size() < 3 || !take("}")) return std::nullopt;
      take("\\;");
      return name;
    }
    static constexpr std::array<std::string_view, 16> kNames{
        "exp", "log",  "ln",   "sin",  "cos",  "tan",    "cot",    "sec",
        "csc", "sinh", "cosh", "tanh", "coth", "arcsin", "arccos", "arctan"};
    const Hole name = take("\\") ? run_of(is_letter) : std::nullopt;
    return std::find(kNames.begin(), kNames.end(), name) != kNames.end() ? name : std::nullopt;
  }

  Hole operand() {
    if (take("{")) return closed_by("}");
    if (take_any({"(", "\\left("})) return closed_by(")");
    // Without brackets it is one power, and only where nothing else could belong to it.
    const std::string_view from = rest;
    if (!atom() || (take("^") && !(blanks(), arg()))) return std::nullopt;
    Cursor next = *this;
    next.blanks();
    const bool ends = next.rest.empty() || is_one_of(next.rest[0], "+-})],$") ||
                      Cursor(next).take_any({"\\,", "\\right", "\\over", "\\cdot"}) ||
                      next.function();
    return ends ? since(from) : std::nullopt;
  }

  std::string_view rest;

 private:
  std::string_view cut(std::size_t size) {
    const std::string_view front = rest.substr(0, size);
    rest.remove_prefix(size);
    return front;
  }
  Hole since(std::string_view from) const {
    return from.size() > rest.size() ? Hole(from.substr(0, from.size() - rest.size())) : Hole();
  }
  Hole closed_by(std::string_view bracket) {
    const Hole inside = text_before(bracket);
    return inside && take(bracket) ? inside : std::nullopt;
  }
  bool atom() {
    if (take("\\sqrt")) return arg().has_value();
    if (take("\\frac")) return arg() && arg();
    return take_any({"\\pi", "\\varphi", "\\phi", "e"}) ||
           run_of([](char c) { return is_digit(c) || c == '.'; });
  }
};

Pattern::Pattern(std::string_view pattern) {
  // In the order of Kind.
  static constexpr std::array<std::string_view, 15> kNames{
      "<start>",  "<after-digit>", "<after-number>", "<after-capital>", "",
      " ",        "<space>",       "<end>",          "<text>",          "<digits>",
      "<raised>", "<dots>",        "<arg>",          "<function>",      "<operand>"};
  while (!pattern.empty()) {
    const auto* name = std::find_if(kNames.begin(), kNames.end(), [&](std::string_view one) {
      return !one.empty() && pattern.starts_with(one);
    });
    if (name != kNames.end()) {
      parts_.push_back({static_cast<Kind>(name - kNames.begin()), *name});
    } else {
      parts_.push_back({Kind::literal, pattern.substr(0, pattern.find_first_of("< ", 1))});
    }
    pattern.remove_prefix(parts_.back().literal.size());
  }
}

std::string Pattern::first_bytes() const {
  const Part& first = parts_[parts_[0].kind < Kind::literal ? 1 : 0];
  if (first.kind == Kind::function) return "\\{";
  return first.kind == Kind::raised ? "\xc2\xe2" : std::string(1, first.literal[0]);
}

std::optional<Pattern::Match> Pattern::match(std::string_view text, std::string_view before) const {
  Cursor in(text);
  std::vector<std::string_view> holes;
  const auto fill = [&holes](const Cursor::Hole& hole) {
    if (hole) holes.push_back(*hole);
    return hole.has_value();
  };
  const auto last_of = [](std::string_view part) { return part.empty() ? '\0' : part.back(); };
  const auto last_printed = [&] {
    return last_of(before.substr(0, before.find_last_not_of(" \t\n") + 1));
  };
  const auto matches = [&](std::size_t i) {
    switch (parts_[i].kind) {
      case Kind::start:
        return last_printed() == '\0';
      case Kind::after_digit:
        return is_digit(last_of(before));
      case Kind::after_number:
        return is_digit(last_printed());
      case Kind::after_capital:
        return is_capital(last_of(before));
      case Kind::literal:
        return !(i == 0 && is_letter(text[0]) && is_letter(last_of(before))) &&
               in.take(parts_[i].literal);
      case Kind::blanks:
        in.blanks();
        return true;
      case Kind::space:
        return in.take(" ");
      case Kind::end:
        return in.rest.empty();
      case Kind::text:
        return fill(in.text_before(parts_[i + 1].literal));
      case Kind::digits:
        return fill(in.run_of(is_digit));
      case Kind::raised:
        return fill(in.raised());
      case Kind::dots:
        return fill(in.dots());
      case Kind::arg:
        return fill(in.arg());
      case Kind::function:
        return fill(in.function());
      default:
        return fill(in.operand());
    }
  };
  // The place is tested last, since that may look far back over spaces.
  const std::size_t first = parts_[0].kind < Kind::literal ? 1 : 0;
  if (!matches(first) || (first == 1 && !matches(0))) return std::nullopt;
  for (std::size_t i = first + 1; i < parts_.size(); ++i) {
    if (!matches(i)) return std::nullopt;
  }
  return Match{text.size() - in.rest.size(), std::move(holes)};
}

}  // namespace cutseq::detail
