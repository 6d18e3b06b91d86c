// Decimal literals, read exactly: 12, -.5, 1e-9, 1 000 000, 0.1(6), and the interval 3.14159...
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/operations.hpp"
#include "cutseq/text/detail/scanner.hpp"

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

// 10^n for a suffix such as e-9. PARI prints a space before its E.
std::optional<Real> exponent_factor(Scanner& in) {
  const std::size_t e = in.at() == ' ' && in.at(1) == 'E' ? 1 : 0;
  const char sign = in.at(e + 1);
  const std::size_t first_digit = e + (sign == '-' || sign == '+' ? 2 : 1);
  if (lower(in.at(e)) != 'e' || !is_digit(in.at(first_digit))) return std::nullopt;
  in.position += first_digit;
  const Integer n = from_digits(in.digits());
  return power(10, sign == '-' ? Integer(-n) : n, in.limits);
}

}  // namespace

Real read_decimal(Scanner& in) {
  const std::size_t start = in.position;
  std::string digits = grouped_digits(in, false);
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
  const bool interval = !in.in_list && in.accept("...");
  if (!interval) in.position = end;
  Ratio unit{1, 1};
  if (const std::optional<Real> factor = exponent_factor(in)) unit = *as<Ratio>(*factor);
  if (unit.p != unit.q) x = {x.p * unit.p, x.q * unit.q};
  if (!interval) return make_real(std::move(x));
  // The digits are the leading ones, and all later digits may be zeros.
  return make_real(Enclosure{x, {x.p + unit.p, x.q}, false, true});
}

}  // namespace cutseq::detail
