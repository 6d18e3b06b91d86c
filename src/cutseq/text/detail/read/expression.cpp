// Arithmetic expressions, evaluated as they are read.
#include <fmt/format.h>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/ball.hpp"
#include "cutseq/text/detail/read/names.hpp"
#include "cutseq/text/detail/read/polynomial.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

Real read_signed(Scanner& in);
Real read_atom(Scanner& in);

// Whether the operand just read, which began at `start`, is a list as Python would read it.
bool is_plain_list(const Scanner& in, std::size_t start) {
  const auto [first, last] = in.plain_list;
  return first == start && last > first &&
         trimmed(std::string_view(in.text()).substr(last, in.position - last)).empty();
}

[[noreturn]] void refuse_list_arithmetic(const Scanner& in, std::size_t where) {
  in.fail(
      fmt::format("'{}' on lists is ambiguous: Python repeats or joins their terms. For "
                  "arithmetic on the values write [a0; a1, ...], and for repeated terms [(1)^12]",
                  in.text()[where]),
      where);
}

// Points a domain error, such as a division by zero, at the place in the text.
template <class Compute>
Real located(Scanner& in, std::size_t where, const Compute& compute) {
  try {
    return compute();
  } catch (const InputError& error) {
    in.fail(error.what(), where);
  }
}

// A rational, or an infinity with its sign.
Ratio read_bound(Scanner& in) {
  in.peek();
  const std::size_t start = in.position;
  const bool negative = in.accept("-");
  if (!negative) in.accept("+");
  in.peek();
  const std::size_t name = in.position;
  while (is_letter(in.at())) ++in.position;
  if (names_infinity(lower(in.text().substr(name, in.position - name))))
    return {negative ? -1 : 1, 0};
  in.position = start;
  const Real x = read_expression(in);
  if (as<Ratio>(x) == nullptr)
    in.fail("the ends of an interval are rationals, or -inf and inf", start);
  return Ratio::of(as<Ratio>(x)->reduced());
}

// After "between". A square bracket includes its end.
Real read_interval(Scanner& in, std::size_t start) {
  Enclosure range;
  range.lower_open = !in.accept("[");
  if (range.lower_open) in.expect("(");
  range.lower = read_bound(in);
  in.expect(",");
  range.upper = read_bound(in);
  range.upper_open = !in.accept("]");
  if (range.upper_open) in.expect(")");
  const bool whole_line = range.lower.q == 0 && range.upper.q == 0 && range.lower.p < range.upper.p;
  if (!whole_line && range.lower >= range.upper) in.fail("the interval is empty", start);
  return make_real(std::move(range));
}

Real read_named(Scanner& in) {
  const std::size_t start = in.position;
  while (is_letter(in.at()) || in.at() == '_') ++in.position;
  if (in.variable && in.variable->first == in.text().substr(start, in.position - start))
    return in.variable->second;
  std::string name = lower(std::string_view(in.text()).substr(start, in.position - start));
  if (name == "log") name += in.digits();
  // Without an argument, as in Maple, this is the constant.
  const std::size_t next =
      std::min(in.text().find_first_not_of(' ', in.position), in.text().size());
  if (name == "gamma" && !opens_bracket(in.text()[next])) name = "euler";
  if (std::optional<Real> constant = constant_named(name)) return *constant;
  if (names_infinity(name)) in.fail("infinity is not a real number", start);
  const Scanner::Nested nested(in);
  if (name == "between") return read_interval(in, start);
  if (std::optional<Real> x = read_code(in, name)) return *x;
  if (names_roots(name)) return read_root(in, start);
  const std::string typed = in.typed(start, in.position);
  const NamedFunction* function = function_named(name);
  if (function == nullptr) in.fail(fmt::format("unknown name '{}'", typed), start);
  std::vector<Real> arguments;
  const char open = in.peek();
  if (open == '(' || open == '[') {
    ++in.position;
    do {
      arguments.push_back(read_expression(in));
    } while (in.accept(","));
    in.expect(open == '(' ? ")" : "]");
  } else if (name == "sqrt" || name == "cbrt") {
    arguments.push_back(read_atom(in));
  } else {
    in.fail_expecting(fmt::format("'(' after {}", typed));
  }
  if (arguments.size() < function->least || arguments.size() > function->most) {
    in.fail(
        fmt::format("{} takes {}{}, not {}", typed, function->least < function->most ? "1 or " : "",
                    function->most == 1 ? "1 argument" : "2 arguments", arguments.size()),
        start);
  }
  if (name == "log" && arguments.size() == 2 && in.text().compare(start, 4, "log(") != 0) {
    in.fail(fmt::format("{}{} is ambiguous with a base: write log(x, base) as Sage does, or "
                        "Log[base, x] as Mathematica does",
                        typed, open),
            start);
  }
  return located(in, start, [&] { return function->compute(arguments, in.limits); });
}

Real read_bracketed(Scanner& in, std::string_view close) {
  const Scanner::Nested nested(in);
  const std::size_t start = in.position++;
  in.peek();
  const std::size_t inner = in.position;
  Real x = read_expression(in);
  if (close == ")" && at_plus_minus(in)) return finish_ball(in, x, start, BallBrackets::round);
  const bool is_list = is_plain_list(in, inner);
  in.expect(close);
  if (is_list) in.plain_list = {start, in.position};
  return x;
}

Real read_fraction_value(Scanner& in) {
  const std::size_t start = in.position;
  Real x = read_fraction_as_number(in);
  // No other system has a semicolon in its lists.
  if (std::string_view(in.text()).substr(start, in.position - start).find(';') == std::string::npos)
    in.plain_list = {start, in.position};
  return x;
}

Real read_atom(Scanner& in) {
  const char c = in.peek();
  if (in.rest().starts_with("...")) {
    in.fail(
        "dots stand for more digits, or end a whole continued fraction with positive terms and "
        "numerators 1, as in 1+1/(2+1/(3+...))");
  }
  if (std::optional<Real> x = read_prefixed(in)) return *x;
  if (std::optional<Real> x = read_square_ball(in)) return *x;
  if (is_digit(c) || c == '.') return read_decimal(in);
  if (is_letter(c)) return read_named(in);
  if (c == '(') return read_bracketed(in, ")");
  if (c != '[' && c != '{') in.fail_expecting("a number");
  return read_fraction_value(in);
}

Real read_power(Scanner& in) {
  const std::size_t start = in.position;
  Real x = read_atom(in);
  if (in.accept("!")) {
    if (in.peek() == '!') {
      in.fail(fmt::format("'!!' is ambiguous; for a factorial of a factorial, write ({})!",
                          in.typed(start, in.position)));
    }
    x = located(in, in.position - 1, [&] { return factorial(x, in.limits); });
  }
  const std::size_t where = in.position;
  if (!in.accept("^") && !in.accept("**")) return x;
  const Scanner::Nested nested(in);
  if (in.peek() == '{' && in.in_fraction) {
    in.fail("a^{n} in a list is ambiguous: write (a)^n for n terms a, or a^n for one power", where);
  }
  const Real exponent = in.peek() == '{' ? read_bracketed(in, "}") : read_signed(in);
  return located(in, where, [&] { return power(x, exponent, in.limits); });
}

bool at_sign(Scanner& in) { return is_one_of(in.peek(), "+-") && !at_plus_minus(in); }

Real read_signed(Scanner& in) {
  bool negative = false;
  for (; at_sign(in); ++in.position) negative = negative != (in.at() == '-');
  return negative ? negate(read_power(in)) : read_power(in);
}

// Whether a factor follows without a sign. A number can only as the base of a power, as in
// Mathematica's 3 2^(1/3).
bool factor_follows(Scanner& in) {
  const char c = in.peek();
  std::size_t digits = 0;
  while (is_digit(in.at(digits))) ++digits;
  return is_letter(c) || c == '(' ||
         (digits > 0 && in.at(digits) == '^' && is_space(in.text()[in.position - 1]) &&
          opens_bracket(in.at(digits + 1)));
}

// Mathematica prints a rational coefficient as in 1/2 (1 + Sqrt[5]): with a space, and then no
// lower-case name.
bool is_coefficient(const Scanner& in, std::size_t start, std::size_t slash) {
  const std::string_view text = in.text();
  std::string_view top = trimmed(text.substr(start, slash - start));
  if (top.starts_with('-') || top.starts_with('+')) top = trimmed(top.substr(1));
  return is_digits(top) && is_digits(trimmed(text.substr(slash + 1, in.position - slash - 1))) &&
         is_space(text[in.position - 1]) && (!is_letter(in.at()) || is_capital(in.at()));
}

Integer whole(Scanner& in, const Real& x, std::size_t where) {
  std::optional<Integer> n = as_integer(x);
  if (!n)
    in.fail(fmt::format("expected an integer, not '{}'", in.typed(where, in.position)), where);
  return *n;
}

}  // namespace

Real read_product(Scanner& in) {
  in.peek();
  const std::size_t start = in.position;
  Real x = read_signed(in);
  bool left_is_list = is_plain_list(in, start);
  for (std::optional<std::size_t> slash;; left_is_list = false) {
    const char c = in.peek();
    const std::size_t where = in.position;
    const bool implied = factor_follows(in);
    const bool ambiguous = implied && slash && !is_coefficient(in, start, *slash);
    if (!implied && !in.accept("*") && !in.accept("/")) return x;
    if (implied && in.in_list && is_space(in.text()[where - 1]))
      in.fail_expecting("',' between terms");
    in.peek();
    const std::size_t right = in.position;
    const Real y = read_signed(in);
    if (ambiguous) {
      in.fail(fmt::format("'{0}' is ambiguous: write {1}/({2}*{3}) or ({1}/{2})*{3}",
                          in.typed(start, in.position), in.typed(start, *slash),
                          in.typed(*slash + 1, where), in.typed(where, in.position)),
              where);
    }
    if (c == '*' && (left_is_list || is_plain_list(in, right))) refuse_list_arithmetic(in, where);
    slash = c == '/' ? std::optional(where) : std::nullopt;
    x = located(in, where, [&] { return (c == '/' ? divide : multiply)(x, y, in.limits); });
  }
}

Real read_expression(Scanner& in) {
  in.peek();
  const std::size_t start = in.position;
  Real x = read_product(in);
  const bool left_is_list = is_plain_list(in, start);
  while (at_sign(in)) {
    const std::size_t where = in.position;
    // In [1; 2 -3] a comma is missing, or a space.
    if (in.in_fraction && in.at() == '-' && is_digit(in.at(1)) && where >= 2 &&
        is_space(in.text()[where - 1]) && is_digit(in.text()[where - 2]))
      in.fail_expecting("',' between terms");
    if (in.accept("+")) in.peek();
    const std::size_t right = in.position;
    x = add(x, read_product(in), in.limits);
    refuse_plus_minus_as_sum(in, where);
    if (left_is_list && is_plain_list(in, right)) refuse_list_arithmetic(in, where);
  }
  return x;
}

Integer read_integer(Scanner& in) {
  in.peek();
  const std::size_t start = in.position;
  Integer n = whole(in, read_expression(in), start);
  if (in.prints_otherwise(start)) in.print_as(start, n);
  return n;
}

Natural read_count(Scanner& in) {
  const char c = in.peek();
  const std::size_t start = in.position;
  Integer n;
  if (c == '(' || c == '{') {
    n = whole(in, read_bracketed(in, c == '(' ? ")" : "}"), start);
  } else if (is_digit(c)) {
    n = from_digits(in.digits());
    if (in.at() == '^') {
      const Scanner::Nested nested(in);
      ++in.position;
      n = whole(in, power(n, read_count(in).integer(), in.limits), start);
    }
  } else {
    in.fail_expecting("a count that is not negative");
  }
  if (n < 0) in.fail("a count cannot be negative", start);
  return n;
}

}  // namespace cutseq::detail
