#include "cutseq/text/detail/read/scanner.hpp"

#include <fmt/format.h>

#include "cutseq/text/detail/read/pattern.hpp"
#include "cutseq/text/print.hpp"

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

void Scanner::print_as(std::size_t start, const Real& x) {
  while (prints_otherwise(start)) foreign_.pop_back();
  foreign_.push_back({start, position, x, in_list});
}

std::string Scanner::spelling() const {
  std::string out;
  std::size_t done = 0;
  const std::size_t whole_size = trimmed(text()).size();
  for (const ForeignPart& part : foreign_) {
    out.append(text(), done, part.start - done);
    // Brackets keep it apart from its neighbours, but round a term they would make a period.
    const bool bare = part.in_list || whole_size <= part.end - part.start;
    out += bare ? to_string(part.value) : "(" + to_string(part.value) + ")";
    done = part.end;
  }
  return out.append(text(), done);
}

void Scanner::fail(const std::string& cause, std::size_t where) const {
  fail_at(source_, normal_.origin(where), cause);
}

void Scanner::fail_expecting(const std::string& what) {
  if (at_end()) fail(fmt::format("expected {}, but found the end of the input", what));
  if (rest().starts_with("+/-")) {
    fail(
        "'+/-' is ambiguous here: for an interval write [middle +/- radius], and for two numbers "
        "give each with its own sign");
  }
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
