// Decimal literals, read exactly: 12, -.5, 1e-9, 1 000 000, 0.1(6), and the intervals 3.14159...,
// 3.14159? and 3.14159`6.
#include <fmt/format.h>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

// Digits, with underscores or in groups. Thousands are grouped from the right, and anything else
// from the left with a last group that may be short.
std::string grouped_digits(Scanner& in, bool after_point) {
  std::string all(in.digits());
  while (!all.empty() && in.at() == '_' && is_digit(in.at(1))) {
    ++in.position;
    all += in.digits();
  }
  const bool thousands = !after_point && all.size() <= 3;
  const std::size_t width = thousands ? 3 : all.size();
  if (in.in_list || all.empty() || width < (after_point || thousands ? 3 : 5)) return all;
  while (true) {
    const std::size_t before = in.position;
    const std::string_view group = is_digit(in.peek()) ? in.digits() : "";
    if (group.empty() || group.size() > width || (thousands && group.size() != 3)) {
      in.position = before;
      return all;
    }
    all += group;
    if (group.size() < width) return all;
  }
}

// The n of a suffix such as e-9. PARI prints a space before its E, and Maxima a b for the e.
Integer read_exponent(Scanner& in, std::size_t start, bool has_point) {
  const std::size_t e = in.at() == ' ' ? 1 : 0;
  const char letter = in.at(e), sign = in.at(e + 1);
  const bool has_sign = sign == '-' || sign == '+';
  const bool big_float = letter == 'b' && e == 0 && has_point && !in.variable;
  if ((lower(letter) != 'e' && !big_float) || !is_digit(in.at(e + (has_sign ? 2 : 1)))) return 0;
  const std::size_t end = in.position;
  in.position += e + (has_sign ? 2 : 1);
  const std::string_view digits = in.digits();
  if (e == 1 && has_sign && !(has_point && letter == 'E')) {
    in.fail(fmt::format("'{0} {1}{2}{3}' is ambiguous: write {0}{1}{2}{3} for a power of ten, or "
                        "{0}*{1}{2}{3} for the constant",
                        in.typed(start, end), letter, sign, excerpt(digits)),
            end + 1);
  }
  return sign == '-' ? Integer(-from_digits(digits)) : from_digits(digits);
}

// The error that a mark after the digits of x allows, if there is one. Sage's 3.14? is off by at
// most one in the last place, and 3.14?5 by five. Mathematica's 3.14`20 has 20 significant digits,
// 3.14``20 has 20 places, and 3.14` is a double.
std::optional<Real> read_error(Scanner& in, const Ratio& x) {
  if (in.at() == '?') {
    ++in.position;
    return make_real(Ratio{is_digit(in.at()) ? from_digits(in.digits()) : 1, x.q});
  }
  if (in.at() != '`') return std::nullopt;
  const bool absolute = in.at(1) == '`';
  in.position += absolute ? 2 : 1;
  const Integer digits = is_digit(in.at()) ? from_digits(in.digits()) : 15;
  if (in.at() == '.') {
    ++in.position;
    in.digits();
  }
  return multiply(absolute ? 1 : make_real(x), power(10, -digits, in.limits), in.limits);
}

}  // namespace

Real read_decimal(Scanner& in) {
  const std::size_t start = in.position;
  std::string digits = grouped_digits(in, false);
  const bool grouped =
      std::string_view(in.text()).substr(start, in.position - start).find(' ') != std::string::npos;
  if (grouped && in.at() == '^' && opens_bracket(in.at(1))) {
    in.fail(
        fmt::format("'{}' before a power is ambiguous: join the digits, or put '*' between them",
                    in.typed(start, in.position)),
        start);
  }
  Integer scale = 1;
  const bool point = in.at() == '.' && !in.rest().starts_with("...");
  if (point) {
    ++in.position;
    const std::string places = grouped_digits(in, true);
    digits += places;
    scale = power_of(10, places.size());
  }
  if (digits.empty()) in.fail("expected a digit beside the point", start);
  Ratio x{from_digits(digits), scale};
  if (point && in.at() == '(' && is_digit(in.at(1))) {
    ++in.position;
    const std::string_view block = in.digits();
    if (!in.accept(")")) in.fail("repeating digits need a ')'; for a product, write '*'");
    const Integer nines = power_of(10, block.size()) - 1;
    x = {x.p * nines + from_digits(block), x.q * nines};
  }
  const std::size_t end = in.position;
  std::optional<Real> interval;
  if (!in.in_list && in.accept("...")) {
    // The digits are the leading ones, and all later digits may be zeros.
    interval = make_real(Enclosure{x, {x.p + 1, x.q}, false, true});
  } else if (in.position = end; const std::optional<Real> error = read_error(in, x)) {
    const auto moved = [&](const Real& by) { return *as<Ratio>(add(make_real(x), by)); };
    interval = make_real(Enclosure{moved(negate(*error)), moved(*error)});
  }
  const Integer exponent = read_exponent(in, start, point);
  if (exponent == 0) return interval ? *interval : make_real(std::move(x));
  const Real factor = power(10, exponent, in.limits);
  if (interval) return multiply(*interval, factor, in.limits);
  return make_real(Ratio{x.p * as<Ratio>(factor)->p, x.q * as<Ratio>(factor)->q});
}

}  // namespace cutseq::detail
