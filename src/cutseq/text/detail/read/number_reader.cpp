// A whole text as one number, with advice where more follows it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/ball.hpp"
#include "cutseq/text/detail/read/names.hpp"
#include "cutseq/text/detail/read/scanner.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq::detail {
namespace {

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> items;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (!trimmed(text.substr(0, end)).empty()) items.push_back(trimmed(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return items;
}

// The spellings of what a text of whole numbers may stand for.
std::vector<std::string> readings(std::string_view text) {
  std::vector<std::string_view> items = split_at(text, ",; \t\n");
  if (items.back() == "...") items.pop_back();
  if (items.size() < 2 || !is_digits(items[0].substr(items[0].starts_with('-') ? 1 : 0)) ||
      !std::all_of(items.begin() + 1, items.end(), is_digits))
    return {};
  const auto later_all = [&items](auto holds) {
    return std::all_of(items.begin() + 1, items.end(), holds);
  };
  std::vector<std::string> all;
  const bool tight = text.find_first_of("; \t\n") == std::string_view::npos;
  if (tight && items.size() == 2)
    all.push_back(excerpt(fmt::format("{}", fmt::join(items, "."))) + " for a decimal");
  if (tight && items[0] != "0" && later_all([](auto item) { return item.size() == 3; }))
    all.push_back(excerpt(fmt::format("{}", fmt::join(items, ""))) + " for one integer");
  if (later_all([](auto item) { return item[0] != '0'; })) {
    const std::string terms = fmt::format("{}", fmt::join(items.begin() + 1, items.end(), ", "));
    all.push_back(
        fmt::format("[{}; {}] for a continued fraction", excerpt(items[0]), excerpt(terms)));
    if (items.size() > 2) all.back() += "; or add --as terms, or --as prefix if more terms follow";
  }
  return all;
}

void explain_leftover(Scanner& in) {
  const char c = in.peek();
  if (c != ',' && c != ';' && !is_digit(c)) return in.expect_end();
  const std::vector<std::string> advice = readings(trimmed(in.text()));
  const char* cause = is_digit(c) ? "two numbers in a row are ambiguous"
                      : c == ','  ? "a comma is ambiguous here"
                                  : "a semicolon is ambiguous here";
  if (!advice.empty()) in.fail(fmt::format("{}: write {}", cause, fmt::join(advice, ", or ")));
  in.fail(fmt::format("{}: {}", cause,
                      is_digit(c) ? "put an operator between them"
                                  : "give one number, with a point for any decimals"));
}

}  // namespace

Real with_spelling(const Real& x, std::string_view text) {
  if (x.is_rational() || as<Surd>(x) != nullptr) return x;
  RealNode node = x.node();
  node.spelling = trimmed(text);
  std::replace_if(node.spelling.begin(), node.spelling.end(), is_space, ' ');
  return Real(std::make_shared<const RealNode>(std::move(node)));
}

Real read_number(Scanner& in) {
  if (const auto nested = read_nested_fraction(in))
    return with_spelling(value(*nested), to_string(*nested));
  in.peek();
  const std::size_t start = in.position;
  Real x = read_expression(in);
  if (at_plus_minus(in)) x = finish_ball(in, x, start, BallBrackets::none);
  explain_leftover(in);
  if (const FromTerms* given = x.from_terms(); given != nullptr && given->truncated)
    return from_terms({given->a0, given->terms, 0, true}, true);
  // A rational needs no spelling, which may be costly.
  return x.is_rational() ? x : with_spelling(x, in.spelling());
}

bool spells_infinity(Scanner in) {
  if (!in.accept("+")) in.accept("-");
  const std::string name = lower(trimmed(in.rest()));
  return names_infinity(name) || name == "1/0";
}

}  // namespace cutseq::detail
