// A truncated continued fraction written out, as in 3 + 1/(7 + 1/(15 + ...)). Only this shape says
// how large the rest is: after 1 + 1/2 + ..., or a numerator other than 1, it could be anything.
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

bool accept_reciprocal(Scanner& in) {
  const std::size_t start = in.position;
  if (in.accept("1") && in.accept("/")) return true;
  in.position = start;
  return false;
}

// An integer without a sign, and the "+" after it.
std::optional<Integer> read_summand(Scanner& in) {
  in.peek();
  const std::string_view digits = in.digits();
  return !digits.empty() && in.accept("+") ? std::optional(from_digits(digits)) : std::nullopt;
}

std::optional<ContinuedFraction> match_nested_fraction(Scanner& in) {
  ContinuedFraction x{.a0 = Integer(0), .truncated = true};
  if (!accept_reciprocal(in)) {
    const bool negative = in.accept("-");
    x.a0 = read_summand(in);
    if (!x.a0 || !accept_reciprocal(in)) return std::nullopt;
    if (negative) *x.a0 = -*x.a0;
  }
  std::size_t open = 0;
  while (in.accept("(")) {
    ++open;
    if (in.peek() == '.') break;
    const std::optional<Integer> term = read_summand(in);
    if (!term || *term == 0) return std::nullopt;
    x.terms.push_back(*term);
    if (!accept_reciprocal(in)) break;
  }
  if (!in.accept("...")) return std::nullopt;
  while (open > 0 && in.accept(")")) --open;
  return open == 0 && in.at_end() ? std::optional(std::move(x)) : std::nullopt;
}

}  // namespace

std::optional<ContinuedFraction> read_nested_fraction(Scanner& in) {
  if (in.rest().find("...") == std::string_view::npos) return std::nullopt;
  const std::size_t start = in.position;
  std::optional<ContinuedFraction> x = match_nested_fraction(in);
  if (!x) in.position = start;
  return x;
}

}  // namespace cutseq::detail
