#include "cutseq/text/parse.hpp"

#include <fmt/core.h>

#include "cutseq/number/detail/real_node.hpp"
#include "cutseq/text/detail/scanner.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using detail::Scanner;

// Says what a reader may have meant by text that goes on after a number.
void explain_leftover(Scanner& in) {
  if (in.peek() == ',') {
    in.fail(
        "a comma is ambiguous here: write a decimal with a point (0.25), a large number without "
        "commas, and a continued fraction in brackets ([0; 25])");
  }
  if (detail::is_digit(in.peek())) {
    in.fail(
        "two numbers in a row are ambiguous: put an operator between them, or write terms as [3; "
        "7, 15]");
  }
  in.expect_end();
}

Real with_spelling(const Real& x, std::string_view text) {
  if (detail::as<detail::Ratio>(x) != nullptr || detail::as<Surd>(x) != nullptr) return x;
  detail::RealNode node = x.node();
  node.spelling = detail::trimmed(text);
  std::replace_if(node.spelling.begin(), node.spelling.end(), detail::is_space, ' ');
  return Real(std::make_shared<const detail::RealNode>(std::move(node)));
}

// Integers separated by commas, semicolons or spaces, inside any brackets and after any name.
std::vector<Integer> parse_integers(std::string_view text, std::size_t count, const char* what,
                                    const Limits& limits) {
  std::string flat = Scanner(text, limits).text();
  for (const char* name : {"qfb", "binaryqf", "matrix", "mat"}) {
    const std::size_t start = detail::lower(flat).find(name);
    if (start != std::string::npos) flat.replace(start, std::strlen(name), std::strlen(name), ' ');
  }
  const bool spaced = flat.find(',') == std::string::npos;
  // Round brackets are arithmetic unless they hold a separator.
  std::vector<std::pair<std::size_t, bool>> open;
  for (std::size_t i = 0; i < flat.size(); ++i) {
    char& c = flat[i];
    if (c == ';') c = ',';
    if (c == '[' || c == ']' || c == '{' || c == '}') c = ' ';
    if (c == '(') open.emplace_back(i, false);
    if (open.empty()) continue;
    if (c == ',' || (spaced && detail::is_space(c))) open.back().second = true;
    if (c != ')') continue;
    const auto [start, separates] = open.back();
    open.pop_back();
    if (separates) flat[start] = c = ' ';
    if (separates && !open.empty()) open.back().second = true;
  }
  for (std::size_t i = 1; spaced && i < flat.size(); ++i) {
    if (detail::is_space(flat[i]) && !detail::is_space(flat[i - 1]) && flat[i - 1] != ',')
      flat[i] = ',';
  }
  Scanner in(flat, limits);
  in.in_list = true;
  std::vector<Integer> numbers;
  do {
    numbers.push_back(detail::read_integer(in));
  } while (in.accept(",") && !in.at_end());
  in.expect_end();
  if (numbers.size() != count)
    throw InputError(fmt::format("{} has {} integers, not {}", what, count, numbers.size()));
  return numbers;
}

}  // namespace

Real parse_number(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  const Real x = detail::read_expression(in);
  explain_leftover(in);
  return with_spelling(x, in.text());
}

Endpoint parse_endpoint(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  if (!in.accept("+")) in.accept("-");
  const std::string name = detail::lower(detail::trimmed(in.rest()));
  if (name == "inf" || name == "infinity" || name == "oo" || name == "1/0")
    return Endpoint::infinity();
  return parse_number(text, limits);
}

LabelledFraction parse_fraction(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  LabelledFraction x = detail::read_fraction(in);
  in.expect_end();
  return x;
}

template <class Letter>
Sequence<Letter> parse_word(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  const auto& names = Alphabet<Letter>::names;
  const Sequence<Side> s = detail::read_word(in, {names.begin(), names.end()});
  return {detail::recast<Letter>(s.word), detail::recast<Letter>(s.period), s.truncated};
}

template Sequence<Cutting> parse_word(std::string_view, const Limits&);
template Sequence<Mgcf> parse_word(std::string_view, const Limits&);
template Sequence<Reduction> parse_word(std::string_view, const Limits&);
template Sequence<Acf> parse_word(std::string_view, const Limits&);
template Sequence<Farey> parse_word(std::string_view, const Limits&);

Form parse_form(std::string_view text, const Limits& limits) {
  const std::vector<Integer> n = parse_integers(text, 3, "a form A,B,C", limits);
  return {n[0], n[1], n[2]};
}

Matrix parse_matrix(std::string_view text, const Limits& limits) {
  const std::vector<Integer> n = parse_integers(text, 4, "a matrix a,b,c,d", limits);
  return {n[0], n[1], n[2], n[3]};
}

}  // namespace cutseq
