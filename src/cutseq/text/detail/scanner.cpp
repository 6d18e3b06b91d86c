#include "cutseq/text/detail/scanner.hpp"

#include <fmt/core.h>

#include "cutseq/text/detail/normalise.hpp"

namespace cutseq::detail {

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower(c);
  return result;
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

Scanner::Scanner(std::string_view text, const Limits& bounds)
    : limits(bounds), text_(normalised(text)) {}

void Scanner::expect(std::string_view token) {
  if (!accept(token)) fail_expecting(fmt::format("'{}'", token));
}

void Scanner::expect_end() {
  if (!at_end()) fail_expecting("the end of the input");
}

std::string_view Scanner::digits() {
  const std::size_t start = position;
  while (is_digit(at())) ++position;
  return std::string_view(text_).substr(start, position - start);
}

void Scanner::fail(const std::string& cause, std::size_t where) const {
  constexpr std::size_t kContext = 36;
  const std::size_t first = where - std::min(where, kContext);
  std::string excerpt = text_.substr(first, 2 * kContext);
  for (char& c : excerpt) c = is_space(c) ? ' ' : c > ' ' && c < 127 ? c : '?';
  throw InputError(fmt::format("{} (at character {})\n  {}\n  {:>{}}", cause, where + 1, excerpt,
                               "^", where - first + 1),
                   where + 1);
}

void Scanner::fail_expecting(const std::string& what) {
  const char c = peek();
  const std::string found = at_end()             ? "the end of the input"
                            : c > ' ' && c < 127 ? fmt::format("'{}'", c)
                                                 : "a character that has no meaning here";
  fail(fmt::format("expected {}, but found {}", what, found));
}

Scanner::Nested::Nested(Scanner& scanner) : depth_(scanner.depth_) {
  if (depth_ >= 200) throw LimitError("the input is nested more than 200 deep");
  ++depth_;
}

}  // namespace cutseq::detail
