// The literals of C and Python: 0x1.8p+1, 0o17, 0b101, and the interval 0x3.243f...
#include "cutseq/text/detail/read/radix.hpp"

#include <fmt/format.h>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

std::string read_digits_in(std::size_t base, Scanner& in) {
  std::string digits;
  for (; is_digit_in(base, in.at()) || (in.at() == '_' && is_digit_in(base, in.at(1)));
       ++in.position) {
    if (in.at() != '_') digits += in.at();
  }
  return digits;
}

// The n of a suffix such as p-4, which is in decimal and multiplies by 2^n.
Integer read_binary_exponent(Scanner& in) {
  const char sign = in.at(1);
  const std::size_t size = is_one_of(sign, "+-") ? 2 : 1;
  if (lower(in.at()) != 'p' || !is_digit(in.at(size))) return 0;
  in.position += size;
  const Integer n = from_digits(in.digits());
  return sign == '-' ? Integer(-n) : n;
}

std::optional<std::size_t> base_of_prefix(char letter) {
  for (const std::size_t base : {2U, 8U, 16U}) {
    if (lower(letter) == radix_prefix(base)[1]) return base;
  }
  return std::nullopt;
}

}  // namespace

Integer from_digits_in(std::size_t base, std::string_view digits) {
  Integer n;
  if (!digits.empty())
    mpz_set_str(n.backend().data(), std::string(digits).c_str(), static_cast<int>(base));
  return n;
}

std::string_view radix_prefix(std::size_t base) {
  return base == 16 ? "0x" : base == 8 ? "0o" : base == 2 ? "0b" : "";
}

std::optional<Real> read_prefixed(Scanner& in) {
  const std::optional<std::size_t> base = in.at() == '0' ? base_of_prefix(in.at(1)) : std::nullopt;
  // With a generator named x, 0x is a product.
  if (!base || (in.variable && in.variable->first[0] == in.at(1))) return std::nullopt;
  const std::size_t start = in.position;
  in.position += 2;
  const std::string integer_part = read_digits_in(*base, in);
  std::string places;
  if (in.at() == '.' && !in.rest().starts_with("...")) {
    ++in.position;
    places = read_digits_in(*base, in);
  }
  if (integer_part.empty() && places.empty())
    in.fail_expecting(fmt::format("a digit in base {}", *base));
  const Ratio x{from_digits_in(*base, integer_part + places), power_of(*base, places.size())};
  const bool leading = !in.in_list && in.rest().starts_with("...");
  if (leading) in.position += 3;
  const Integer exponent = read_binary_exponent(in);
  // A product without its sign could not be told from a slip in the digits.
  if (is_digit(in.at()) || is_letter(in.at()) || in.at() == '(') {
    in.fail(fmt::format("'{}' is not a digit in base {}; for a product, write '*'",
                        in.typed(in.position, in.position + 1), *base));
  }
  Real value = leading ? make_real(Enclosure{x, {x.p + 1, x.q}, false, true}) : make_real(x);
  if (exponent != 0) value = multiply(value, power(2, exponent, in.limits), in.limits);
  in.print_as(start, value);
  return value;
}

}  // namespace cutseq::detail
