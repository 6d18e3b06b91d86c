#include "cutseq/text/detail/write/typeset.hpp"

#include <array>
#include <map>

#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

// A symbol in LaTeX and in Unicode.
using Symbol = std::array<std::string_view, 2>;

const Symbol* symbol_named(const std::string& name) {
  static const std::map<std::string, Symbol> table{{"pi", {"\\pi ", "π"}},
                                                   {"phi", {"\\varphi ", "φ"}},
                                                   {"goldenratio", {"\\varphi ", "φ"}},
                                                   {"golden_ratio", {"\\varphi ", "φ"}},
                                                   {"inf", {"\\infty ", "∞"}},
                                                   {"oo", {"\\infty ", "∞"}},
                                                   {"infinity", {"\\infty ", "∞"}},
                                                   {"...", {"\\ldots ", "…"}},
                                                   {"*", {"\\cdot ", "·"}},
                                                   {"-", {"-", "−"}},
                                                   {"{", {"\\{", "{"}},
                                                   {"}", {"\\}", "}"}},
                                                   {"_", {"", ""}},
                                                   {"euler", {"\\gamma ", "γ"}},
                                                   {"eulergamma", {"\\gamma ", "γ"}},
                                                   {"euler_gamma", {"\\gamma ", "γ"}},
                                                   {"zeta", {"\\zeta", "ζ"}},
                                                   {"gamma", {"\\Gamma", "Γ"}}};
  const auto found = table.find(name);
  return found == table.end() ? nullptr : &found->second;
}

// Goes by the grammar only as far as it must, to find the operands of roots and powers.
class Typesetter {
 public:
  Typesetter(std::string_view text, bool latex) : rest_(text), latex_(latex) {}

  /// Up to the end, or to a bracket that closes.
  std::string items() {
    std::string out;
    bool divided = false;
    while (!rest_.empty() && !closes_bracket(rest_[0])) {
      // A coefficient needs no sign before a root or pi, unless it could be a denominator.
      const bool coefficient = !out.empty() && is_digit(out.back()) && !divided;
      if (coefficient && (rest_.starts_with("*sqrt") || rest_.starts_with("*pi"))) take("*");
      divided = divided || rest_[0] == '/';
      out += item();
    }
    return out;
  }

 private:
  bool take(std::string_view token) {
    const bool found = rest_.starts_with(token);
    if (found) rest_.remove_prefix(token.size());
    return found;
  }

  template <class Belongs>
  std::string take_while(const Belongs& belongs) {
    std::size_t size = 0;
    while (size < rest_.size() && belongs(rest_[size])) ++size;
    std::string taken(rest_.substr(0, size));
    rest_.remove_prefix(size);
    return taken;
  }

  std::string sign(const std::string& text) const {
    const Symbol* symbol = symbol_named(lower(text));
    return symbol != nullptr ? std::string((*symbol)[latex_ ? 0 : 1]) : text;
  }

  std::string character() {
    const std::string c(rest_.substr(0, 1));
    rest_.remove_prefix(c.size());
    return sign(c);
  }

  bool at_bracket() const { return !rest_.empty() && opens_bracket(rest_[0]); }

  std::string item() {
    if (take("^") || take("**")) return raised(exponent());
    if (take("...")) return sign("...");
    if (at_bracket()) {
      std::string group = character();
      group += items();
      return group + character();
    }
    if (rest_.empty()) return "";
    if (is_letter(rest_[0])) return named();
    return is_digit(rest_[0]) || rest_[0] == '.' ? decimal() : character();
  }

  // One item, without the brackets round it.
  std::string operand() {
    take_while(is_space);
    if (!at_bracket()) return item();
    character();
    std::string inside = items();
    character();
    return inside;
  }

  std::string exponent() {
    std::string signs;
    while (!rest_.empty() && is_one_of(rest_[0], "+- ")) signs += character();
    const bool bracketed = at_bracket();
    std::string base = operand(), more;
    rest_ = rest_.substr(std::min(rest_.find_first_not_of(' '), rest_.size()));
    if (take("!")) more = "!";
    if (take("^") || take("**")) more += raised(exponent());
    if (bracketed && !(signs + more).empty()) base = "(" + base + ")";
    return signs + base + more;
  }

  std::string raised(const std::string& text) const {
    if (latex_) return "^{" + std::string(trimmed(text)) + "}";
    if (is_digits(text)) return superscript(text);
    if (text.starts_with("−") && is_digits(text.substr(3)))
      return "⁻" + superscript(text.substr(3));
    return count_characters(text) == 1 ? "^" + text : "^(" + text + ")";
  }

  std::string decimal() {
    std::string digits;
    while (!rest_.empty() && !rest_.starts_with("...") &&
           (is_digit(rest_[0]) || is_one_of(rest_[0], "._?`")))
      digits += character();
    if (take("...")) digits += sign("...");
    Typesetter after = *this;
    after.take(" ");
    if (!after.take("e") && !after.take("E") && !after.take("b")) return digits;
    const bool negative = after.take("-");
    if (!negative) after.take("+");
    const std::string power = after.take_while(is_digit);
    if (power.empty()) return digits;
    rest_ = after.rest_;
    digits += sign("*") + "10" + raised((negative ? sign("-") : "") + power);
    return flat_ ? digits : "(" + digits + ")";
  }

  std::string named() {
    std::string name = take_while([](char c) { return is_letter(c) || c == '_'; });
    const std::string key = lower(name);
    if (key == "log") name += take_while(is_digit);
    if (key == "gamma" && (trimmed(rest_).empty() || !opens_bracket(trimmed(rest_)[0])))
      return sign("euler");
    if (symbol_named(key) != nullptr) return sign(key);
    if (key == "sqrt" || key == "cbrt") {
      const std::string inside(trimmed(operand()));
      if (latex_) return (key == "sqrt" ? "\\sqrt{" : "\\sqrt[3]{") + inside + "}";
      const bool bare = is_digits(inside) || count_characters(inside) == 1;
      return (key == "sqrt" ? "√" : "∛") + (bare ? inside : "(" + inside + ")");
    }
    std::erase(name, '_');
    return latex_ && name.size() > 1 ? "\\mathrm{" + name + "}" : name;
  }

  std::string_view rest_;
  bool latex_;
  /// The text has no operator that binds tighter than a product.
  bool flat_ = rest_.find_first_of("/^*!r") == std::string_view::npos;
};

std::string typeset(std::string_view plain, bool latex) {
  return std::string(trimmed(Typesetter(plain, latex).items()));
}

std::string with_digits(std::string_view digits, const std::array<const char*, 10>& forms) {
  std::string text;
  for (const char c : digits) text += forms.at(static_cast<std::size_t>(c - '0'));
  return text;
}

}  // namespace

std::string latex_expression(std::string_view plain) { return typeset(plain, true); }

std::string unicode_expression(std::string_view plain) { return typeset(plain, false); }

std::string superscript(std::string_view digits) {
  return with_digits(digits, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
}

std::string subscript(std::string_view digits) {
  return with_digits(digits, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
}

}  // namespace cutseq::detail
