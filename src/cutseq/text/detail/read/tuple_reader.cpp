// Forms and matrices: lists of numbers in any brackets, and quadratic polynomials.
#include <fmt/format.h>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

// Respells the text as numbers with commas between them.
void flatten(Scanner& in) {
  const std::string& text = in.text();
  in.peek();
  std::size_t end = in.position;
  while (end < text.size() && is_letter(text[end])) ++end;
  const std::string name = lower(text.substr(in.position, end - in.position));
  if (name == "qfb" || name == "binaryqf" || name == "matrix" || name == "mat" || name == "array") {
    while (in.position < end) in.respell(in.position++, ' ');
  }
  const bool spaced = text.find(',') == std::string::npos;
  // Each open bracket, and whether it holds a separator. Any other bracket is arithmetic.
  std::vector<std::pair<std::size_t, bool>> open;
  std::size_t calls = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // The commas of a call such as root(2, 3) are its own.
    if (!spaced && text[i] == '(' && (calls > 0 || (i > 0 && is_letter(text[i - 1])))) ++calls;
    if (calls > 0) {
      calls -= text[i] == ')' ? 1U : 0U;
      continue;
    }
    if (text[i] == ';') in.respell(i, ',');
    if (opens_bracket(text[i])) open.emplace_back(i, text[i] == '[');
    if (open.empty()) continue;
    if (text[i] == ',' || (spaced && is_space(text[i]))) open.back().second = true;
    if (!closes_bracket(text[i])) continue;
    const auto [start, separates] = open.back();
    open.pop_back();
    if (!separates) continue;
    in.respell(start, ' ');
    in.respell(i, ' ');
    if (!open.empty()) open.back().second = true;
  }
  for (std::size_t i = 1; spaced && i < text.size(); ++i) {
    if (!is_space(text[i]) || is_space(text[i - 1]) || text[i - 1] == ',') continue;
    const std::size_t next = text.find_first_not_of(" \t\n", i);
    if (next != std::string::npos && text[next] != ',') in.respell(i, ',');
  }
}

}  // namespace

void read_tuple(Scanner& in, std::size_t count, std::string_view what,
                const std::function<void()>& read_entry) {
  flatten(in);
  in.in_list = true;
  std::size_t found = 0;
  do {
    read_entry();
    ++found;
  } while (in.accept(",") && !in.at_end());
  in.expect_end();
  if (found != count) throw InputError(fmt::format("{}, not {}", what, found));
}

std::array<Integer, 3> read_quadratic(Scanner& in) {
  // With no y at all, x^2 - x - 1 stands for x^2 - xy - y^2.
  const bool homogeneous = lower(in.text()).find('y') != std::string::npos;
  std::array<Integer, 3> coefficients{};
  do {
    const bool negative = in.accept("-");
    if (!negative) in.accept("+");
    in.peek();
    const std::size_t start = in.position;
    Integer coefficient = 1;
    Natural x_degree, degree;
    do {
      const char c = lower(in.peek());
      if (is_digit(c) && in.position == start) {
        coefficient = from_digits(in.digits());
        continue;
      }
      if (c != 'x' && c != 'y') in.fail_expecting("x or y");
      ++in.position;
      const Natural exponent = in.accept("^") || in.accept("**") ? read_count(in) : 1;
      degree = degree + exponent;
      if (c == 'x') x_degree = x_degree + exponent;
    } while (in.accept("*") || is_letter(in.peek()));
    if (degree > 2 || (homogeneous && degree != 2))
      in.fail(fmt::format("'{}' is not of degree 2", in.typed(start, in.position)), start);
    coefficients[2 - x_degree.word()] += negative ? Integer(-coefficient) : coefficient;
  } while (in.peek() == '+' || in.peek() == '-');
  in.expect_end();
  return coefficients;
}

}  // namespace cutseq::detail
