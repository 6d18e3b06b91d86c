// Arithmetic expressions, evaluated as they are read.
#include <fmt/core.h>

#include <map>

#include "cutseq/fraction/value.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/operations.hpp"
#include "cutseq/text/detail/scanner.hpp"

namespace cutseq::detail {
namespace {

Real read_signed(Scanner& in);
Real read_atom(Scanner& in);

// Points a domain error, such as a division by zero, at the place in the text.
template <class Compute>
Real located(Scanner& in, std::size_t where, const Compute& compute) {
  try {
    return compute();
  } catch (const InputError& error) {
    in.fail(error.what(), where);
  }
}

std::optional<Real> constant_named(const std::string& name) {
  if (name == "pi") return make_real(PiMultiple{1});
  if (name == "e") return apply(Operator::exp, 1);
  if (name == "phi" || name == "goldenratio" || name == "golden_ratio") return Surd(1, 1, 5, 2);
  return std::nullopt;
}

using Arguments = std::vector<Real>;
struct Function {
  std::size_t arity;
  std::function<Real(const Arguments&, const Limits&)> compute;
};

Real open_interval(const Arguments& x, const Limits&) {
  if (as<Ratio>(x[0]) == nullptr || as<Ratio>(x[1]) == nullptr)
    throw InputError("between needs two rationals");
  return Real::between(as<Ratio>(x[0])->reduced(), as<Ratio>(x[1])->reduced());
}

const std::map<std::string, Function>& functions() {
  using enum Operator;
  const auto plain = [](Operator op) {
    return Function{1, [op](const Arguments& x, const Limits&) { return apply(op, x[0]); }};
  };
  const auto radical = [](int index) {
    return Function{1, [index](const Arguments& x, const Limits& limits) {
                      return detail::power(x[0], Rational(1, index), limits);
                    }};
  };
  const auto quotient = [](std::optional<Operator> top, Operator bottom,
                           std::optional<int> base = {}) {
    return Function{1, [=](const Arguments& x, const Limits&) {
                      return detail::divide(top ? apply(*top, x[0]) : 1,
                                            apply(bottom, base ? *base : x[0]));
                    }};
  };
  static const std::map<std::string, Function> table{
      {"sqrt", radical(2)},
      {"cbrt", radical(3)},
      {"exp", plain(exp)},
      {"log", plain(log)},
      {"ln", plain(log)},
      {"log2", quotient(log, log, 2)},
      {"log10", quotient(log, log, 10)},
      {"sin", plain(sin)},
      {"cos", plain(cos)},
      {"tan", plain(tan)},
      {"cot", quotient(cos, sin)},
      {"sec", quotient({}, cos)},
      {"csc", quotient({}, sin)},
      {"asin", plain(asin)},
      {"acos", plain(acos)},
      {"atan", plain(atan)},
      {"arcsin", plain(asin)},
      {"arccos", plain(acos)},
      {"arctan", plain(atan)},
      {"sinh", plain(sinh)},
      {"cosh", plain(cosh)},
      {"tanh", plain(tanh)},
      {"between", {2, open_interval}},
      {"factorial",
       {1, [](const Arguments& x, const Limits& limits) { return factorial(x[0], limits); }}},
      {"root",
       {2,
        [](const Arguments& x, const Limits& limits) {
          return detail::power(x[0], detail::divide(1, x[1]), limits);
        }}},
  };
  return table;
}

Real read_named(Scanner& in) {
  const std::size_t start = in.position;
  while (is_letter(in.at()) || in.at() == '_') ++in.position;
  if (in.variable && in.variable->first == in.text().substr(start, in.position - start))
    return in.variable->second;
  std::string name = lower(std::string_view(in.text()).substr(start, in.position - start));
  if (name == "log") name += in.digits();
  if (std::optional<Real> constant = constant_named(name)) return *constant;
  const auto function = functions().find(name);
  if (function == functions().end()) {
    const bool infinite = name == "inf" || name == "infinity" || name == "oo";
    in.fail(infinite ? "infinity is not a real number" : fmt::format("unknown name '{:.30}'", name),
            start);
  }
  const Scanner::Nested nested(in);
  Arguments arguments;
  if (const char open = in.peek(); open == '(' || open == '[') {
    ++in.position;
    do {
      arguments.push_back(read_expression(in));
    } while (in.accept(","));
    in.expect(open == '(' ? ")" : "]");
  } else if (name == "sqrt" || name == "cbrt") {
    arguments.push_back(read_atom(in));
  } else {
    in.fail_expecting(fmt::format("'(' after {}", name));
  }
  if (arguments.size() != function->second.arity) {
    in.fail(fmt::format("{} takes {} argument(s)", name, function->second.arity), start);
  }
  return located(in, start, [&] { return function->second.compute(arguments, in.limits); });
}

Real read_bracketed(Scanner& in, std::string_view close) {
  const Scanner::Nested nested(in);
  ++in.position;
  Real x = read_expression(in);
  in.expect(close);
  return x;
}

Real read_atom(Scanner& in) {
  const char c = in.peek();
  if (is_digit(c) || c == '.') return read_decimal(in);
  if (is_letter(c)) return read_named(in);
  if (c == '(') return read_bracketed(in, ")");
  if (c != '[' && c != '{') in.fail_expecting("a number");
  return value(read_fraction(in));
}

Real read_power(Scanner& in) {
  Real x = read_atom(in);
  if (in.accept("!")) {
    if (in.peek() == '!') in.fail("'!!' is ambiguous; for a factorial of a factorial, write (n!)!");
    x = located(in, in.position - 1, [&] { return factorial(x, in.limits); });
  }
  const std::size_t where = in.position;
  if (!in.accept("^") && !in.accept("**")) return x;
  const Scanner::Nested nested(in);
  if (in.peek() == '{' && in.in_list) {
    in.fail("a^{n} in a list is ambiguous: write (a)^n for n terms a, or a^n for one power", where);
  }
  const Real exponent = in.peek() == '{' ? read_bracketed(in, "}") : read_signed(in);
  return located(in, where, [&] { return power(x, exponent, in.limits); });
}

Real read_signed(Scanner& in) {
  bool negative = false;
  for (; in.peek() == '-' || in.peek() == '+'; ++in.position)
    negative = negative != (in.at() == '-');
  return negative ? negate(read_power(in)) : read_power(in);
}

Real read_product(Scanner& in) {
  Real x = read_signed(in);
  for (bool after_division = false;;) {
    const char c = in.peek();
    const std::size_t where = in.position;
    const bool implied = is_letter(c) || c == '(';
    if (!implied && !in.accept("*") && !in.accept("/")) return x;
    if (implied && after_division) in.fail("a/b c is ambiguous: write a/(b*c) or (a/b)*c");
    if (implied && in.in_list && is_space(in.text()[where - 1]))
      in.fail_expecting("',' between terms");
    const Real y = read_signed(in);
    after_division = c == '/';
    x = located(in, where, [&] { return (c == '/' ? divide : multiply)(x, y, in.limits); });
  }
}

Integer whole(Scanner& in, const Real& x, std::size_t where) {
  std::optional<Integer> n = as_integer(x);
  if (!n) in.fail("expected an integer", where);
  return *n;
}

}  // namespace

Real read_expression(Scanner& in) {
  Real x = read_product(in);
  while (in.peek() == '+' || in.peek() == '-') x = add(x, read_product(in), in.limits);
  return x;
}

Integer read_integer(Scanner& in) {
  in.peek();
  const std::size_t start = in.position;
  return whole(in, read_expression(in), start);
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
