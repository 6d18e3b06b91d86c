#include "cutseq/text/detail/scanner.hpp"

#include <fmt/format.h>

#include "cutseq/text/detail/pattern.hpp"

namespace cutseq::detail {

Scanner::Scanner(std::string_view source, const Limits& bounds, Subject subject)
    : limits(bounds), source_(source), normal_(normalised(source, subject)) {}

void Scanner::expect(std::string_view token) {
  if (!accept(token)) fail_expecting(fmt::format("'{}'", token));
}

void Scanner::expect_end() {
  if (!at_end()) fail_expecting("the end of the input");
}

std::string_view Scanner::digits() {
  const std::size_t start = position;
  while (is_digit(at())) ++position;
  return std::string_view(text()).substr(start, position - start);
}

std::string Scanner::typed(std::size_t start, std::size_t end) const {
  const std::size_t from = normal_.origin(start);
  return excerpt(trimmed(source_.substr(from, std::max(from, normal_.origin_after(end)) - from)));
}

void Scanner::fail(const std::string& cause, std::size_t where) const {
  fail_at(source_, normal_.origin(where), cause);
}

void Scanner::fail_expecting(const std::string& what) {
  if (at_end()) fail(fmt::format("expected {}, but found the end of the input", what));
  const std::string_view there = source_.substr(normal_.origin(position));
  std::size_t size = first_character(there).size();
  while (there.starts_with('\\') && size < there.size() && is_letter(there[size])) ++size;
  const bool unknown = !is_ascii(at()) || at() == '\\';
  fail(fmt::format("expected {}, but found {}{}", what, in_quotes(there.substr(0, size)),
                   unknown ? ", which has no meaning here" : ""));
}

Scanner::Nested::Nested(Scanner& scanner) : depth_(scanner.depth_) {
  // Our spelling of one typed level, as of Power[a, b], has up to two more.
  if (depth_ >= kMaxNesting + 2 * scanner.normal_.depth) refuse_nesting();
  ++depth_;
}

}  // namespace cutseq::detail
