// Continued fractions in our notation and in that of Sage, SymPy, Mathematica, Maple and PARI.
#include <algorithm>
#include <charconv>

#include "cutseq/fraction/detail/signed_terms.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

std::string_view closer_of(char c) { return c == '(' ? ")" : c == '[' ? "]" : "}"; }

class FractionReader {
 public:
  explicit FractionReader(Scanner& in) : in_(in) {}

  LabelledFraction fraction() && {
    read();
    if (!is_signed()) return std::move(x_);
    ExpandOptions options{.parts = Parts::none(), .limits = in_.limits};
    options.parts.ocf = true;
    Expansion ordinary = expand(value_with_signs(), options);
    if (!ordinary.undecided.empty()) throw LimitError("the period was not reached (--max-period)");
    std::vector<Label> labels(ordinary.ocf.terms.size(), Label::none);
    return {std::move(ordinary.ocf), std::move(labels)};
  }

  Real number() && {
    read();
    return is_signed() ? value_with_signs() : value(x_);
  }

 private:
  void read() {
    if (in_.peek() != '[' && in_.peek() != '{')
      in_.fail_expecting("'[' to open a continued fraction");
    const std::size_t start = in_.position;
    const bool in_list = std::exchange(in_.in_list, true),
               in_fraction = std::exchange(in_.in_fraction, true);
    list(true);
    in_.in_list = in_list;
    in_.in_fraction = in_fraction;
    if (size() == 0 && !x_.fraction.truncated)
      in_.fail("the continued fraction has no terms", start);
    if (period_start_ && *period_start_ < size()) {
      x_.fraction.period = size() - *period_start_;
      if (*period_start_ == 0) repeat(0, 1, start);  // a0 stands outside the period.
    }
  }

  bool is_signed() const {
    return std::find(negative_.begin(), negative_.end(), true) != negative_.end();
  }

  Real value_with_signs() const {
    if (std::any_of(x_.labels.begin(), x_.labels.end(), [](Label l) { return l != Label::none; }))
      in_.fail("a fraction with negative terms has no labels", *first_negative_);
    try {
      return signed_value(x_.fraction, negative_);
    } catch (const InputError& error) {
      in_.fail(error.what(), *first_negative_);
    }
  }

  std::size_t size() const { return x_.fraction.a0 ? 1 + x_.labels.size() : 0; }

  void list(bool outermost) {
    const Scanner::Nested nested(in_);
    const std::string_view close = closer_of(in_.at());
    ++in_.position;
    for (bool first = true; !in_.accept(close); first = false) {
      if (outermost && in_.accept("...")) {
        x_.fraction.truncated = true;
        return in_.expect(close);
      }
      if (opens_bracket(in_.peek())) {
        group(outermost ? close : "", first);
      } else {
        term();
      }
      if (in_.peek() == ';' && size() != 1) in_.fail("';' may only follow a0");
      if (!in_.accept(",") && !in_.accept(";") && in_.peek() != close[0] &&
          !in_.rest().starts_with("...")) {
        in_.fail_expecting("',' or '" + std::string(close) + "'");
      }
    }
  }

  // `close` ends the fraction; it is empty inside another group.
  void group(std::string_view close, bool first) {
    const std::size_t where = in_.position, start = size();
    list(false);
    if (in_.accept("^") || in_.accept("**")) {
      const Natural times = read_count(in_);
      const std::size_t length = size() - start;
      if (times == 0 && start == 0) in_.fail("a0 cannot be repeated 0 times", where);
      if (length > 0 &&
          times > (in_.limits.digits - std::min(size(), in_.limits.digits)) / length) {
        throw LimitError("a repeated group gives more than " + std::to_string(in_.limits.digits) +
                         " terms (--max-digits)");
      }
      if (times > 0) return repeat(start, length * (times.word() - 1), where);
      x_.fraction.terms.truncate(start - 1);
      negative_.resize(start - 1);
      return x_.labels.resize(start - 1);
    }
    const bool starred = in_.accept("*");
    if (!close.empty() && in_.peek() == close[0]) {
      period_start_ = start;
      return;
    }
    // Sage writes [(preperiod), (period)], and Maple [[preperiod], [period]].
    const std::size_t after = in_.position;
    if (close.empty() || !first || starred || !in_.accept(",") || !opens_bracket(in_.peek())) {
      in_.fail("a group must be the last item, as the period, or have a count, as in (8, 4)^3",
               where);
    }
    in_.position = after;
  }

  void repeat(std::size_t from, std::size_t count, std::size_t where) {
    for (std::size_t i = from; i < from + count; ++i) {
      if (i == 0) {
        push(*x_.fraction.a0, where);
      } else {
        x_.fraction.terms.push_back(x_.fraction.terms[i - 1]);
        x_.labels.push_back(Label{x_.labels[i - 1]});
        negative_.push_back(static_cast<bool>(negative_[i - 1]));
      }
    }
  }

  template <class Number>
  void push(const Number& n, std::size_t where, Label label = Label::none) {
    if (label != Label::none && (n != 1 || !x_.fraction.a0))
      in_.fail("only a term 1 after a0 has a label", where);
    if (!x_.fraction.a0) {
      x_.fraction.a0 = Integer(n);
      return;
    }
    if (n == 0) in_.fail("a term after a0 must be positive or negative, not 0", where);
    if (n < 0 && !first_negative_) first_negative_ = where;
    x_.fraction.terms.push_back(n < 0 ? Natural(Number(-n)) : Natural(n));
    negative_.push_back(n < 0);
    x_.labels.push_back(label);
  }

  Label label() {
    const std::size_t skip = in_.at() != '_' ? 0 : in_.at(1) == '{' ? 2 : 1;
    const std::size_t kind = std::string_view("hmc").find(lower(in_.at(skip)));
    if (kind == std::string_view::npos || is_letter(in_.at(skip + 1))) return Label::none;
    in_.position += skip + 1;
    if (skip == 2) in_.expect("}");
    return std::array{Label::hit, Label::miss, Label::corner}[kind];
  }

  void term() {
    const std::size_t start = in_.position;
    const std::string_view digits = in_.digits();
    if (std::int64_t n = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), n).ec == std::errc()) {
      const Label mark = label();
      if (mark != Label::none || in_.peek() == ',') return push(n, start, mark);
    }
    in_.position = start;
    push(read_integer(in_), start);
  }

  Scanner& in_;
  /// It holds the sizes of the terms after a0, and `negative_` their signs.
  LabelledFraction x_;
  std::vector<bool> negative_;
  std::optional<std::size_t> period_start_, first_negative_;
};

}  // namespace

LabelledFraction read_fraction(Scanner& in) { return FractionReader(in).fraction(); }

Real read_fraction_as_number(Scanner& in) { return FractionReader(in).number(); }

}  // namespace cutseq::detail
