#include "cutseq/text/detail/read/ball.hpp"

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq::detail {
namespace {

std::string_view read_since(const Scanner& in, std::size_t start) {
  return trimmed(std::string_view(in.text()).substr(start, in.position - start));
}

bool has_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != std::string_view::npos;
}

// Outside square brackets, the radius must look like the error of a measurement.
void require_measurement(const Scanner& in, std::string_view middle, std::string_view radius,
                         BallBrackets brackets, std::size_t sign) {
  if (radius.find_first_not_of("0123456789._eE+-*^(){} ") != std::string_view::npos ||
      (brackets == BallBrackets::round && !has_any(middle, ".") && !has_any(radius, ".eE^"))) {
    in.fail(
        "'+/-' is ambiguous here, as it may mean two numbers: give each with its own sign, or "
        "write an interval as [middle +/- radius] with rationals",
        sign);
  }
  if (brackets == BallBrackets::none && has_any(radius, "*") && has_any(radius, ".") &&
      !has_any(middle, "*")) {
    in.fail(
        "the factor after '+/-' is ambiguous: write (a +/- b)*c if it scales both numbers, or "
        "[a +/- b*c]",
        sign);
  }
}

// The power of ten in (1.5 +/- 0.1)e-3, which is not a product with Euler's number.
Real read_shared_scale(Scanner& in) {
  const std::size_t gap = in.at() == ' ' ? 1 : 0;
  const char sign = in.at(gap + 1);
  const std::size_t size = gap + (is_one_of(sign, "+-") ? 2 : 1);
  if (lower(in.at(gap)) != 'e' || !is_digit(in.at(size))) return 1;
  if (gap > 0) in.fail("this is ambiguous: leave out the space for a power of ten, or write '*'");
  in.position += size;
  const Integer exponent = from_digits(in.digits());
  return power(10, sign == '-' ? Integer(-exponent) : exponent, in.limits);
}

}  // namespace

bool at_plus_minus(Scanner& in) { return in.peek() == '+' && in.rest().starts_with("+/-"); }

std::optional<Real> read_square_ball(Scanner& in) {
  if (in.peek() != '[') return std::nullopt;
  const std::string_view inside = in.rest().substr(1);
  if (inside.substr(0, inside.find_first_of("[],;")).find("+/-") == std::string_view::npos)
    return std::nullopt;
  const Scanner::Nested nested(in);
  const std::size_t start = in.position++;
  const Real middle = at_plus_minus(in) ? Real(0) : read_expression(in);
  return finish_ball(in, middle, start, BallBrackets::square);
}

Real finish_ball(Scanner& in, const Real& middle, std::size_t start, BallBrackets brackets) {
  const std::string_view middle_text = read_since(in, start);
  const std::size_t sign = in.position;
  in.expect("+/-");
  const std::size_t after = in.position;
  const Real radius = read_product(in);
  if (brackets != BallBrackets::square)
    require_measurement(in, middle_text, read_since(in, after), brackets, sign);
  if (as<Ratio>(middle) == nullptr || as<Ratio>(radius) == nullptr) {
    in.fail(
        "'+/-' makes an interval from two rationals; for two numbers, give each with its own sign",
        sign);
  }
  if (as<Ratio>(radius)->p < 0) in.fail("the radius after '+/-' cannot be negative", sign);
  Real ball = as<Ratio>(radius)->p == 0
                  ? middle
                  : make_real(Enclosure{*as<Ratio>(add(middle, negate(radius))),
                                        *as<Ratio>(add(middle, radius))});
  if (brackets == BallBrackets::none) {
    in.expect_end();
  } else {
    in.expect(brackets == BallBrackets::round ? ")" : "]");
    ball = multiply(ball, read_shared_scale(in), in.limits);
  }
  in.print_as(start, ball);
  return ball;
}

void refuse_plus_minus_as_sum(const Scanner& in, std::size_t plus) {
  const std::string_view text = in.text();
  if (!text.substr(plus).starts_with("+-")) return;
  const std::string_view right = read_since(in, plus + 2);
  const char last = text[text.find_last_not_of(" \t\n\v\f\r", plus - 1)];
  // A space after a name may be our own, from the table of dialects.
  const bool spaced = is_space(text[plus + 2]) || (is_space(text[plus - 1]) && !is_letter(last));
  const bool decimal = right.find_first_not_of("0123456789.eE-") == std::string_view::npos &&
                       !is_letter(right[0]) && !is_letter(right.back()) && !is_digits(right);
  if (spaced || decimal)
    in.fail("'+-' is ambiguous: write '+/-' for an interval, or '-' for a difference", plus);
}

}  // namespace cutseq::detail
