#include "cutseq/text/file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/layouts.hpp"

namespace cutseq::detail {
namespace {

// Characters beyond the basic plane mean nothing to us, so their halves are kept apart.
std::string from_utf16(std::string_view bytes, bool little_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the file looks like UTF-16 but has an odd length");
  std::string out;
  for (std::size_t i = 0; i < bytes.size(); i += 2) {
    const auto byte = [&](bool low) {
      return unsigned{static_cast<unsigned char>(bytes[i + (low == little_endian ? 0 : 1)])};
    };
    const unsigned unit = byte(false) << 8 | byte(true);
    if (unit >= 0x800) out += static_cast<char>(0xe0 | unit >> 12);
    if (unit >= 0x80)
      out += static_cast<char>(unit >= 0x800 ? 0x80 | (unit >> 6 & 0x3f) : 0xc0 | unit >> 6);
    out += static_cast<char>(unit >= 0x80 ? 0x80 | (unit & 0x3f) : unit);
  }
  return out;
}

using Judge = Opinion (*)(const Sheet&);

std::vector<Judge> layouts_for(const Sheet& sheet) {
  if (is_oeis_entry(sheet.page) && sheet.asked != Layout::lines) return {oeis_entry};
  switch (sheet.asked) {
    case Layout::number:
      return {wrapped_digits, wrapped_expression};
    case Layout::terms:
    case Layout::prefix:
      return {indexed_terms, column_of_terms, rows_of_terms};
    case Layout::digits:
      return {indexed_digits(sheet) ? indexed_digits : wrapped_digits};
    case Layout::lines:
      return {list_of_numbers};
    case Layout::fractions:
      return {pairs_as_fractions};
    default:
      return {indexed_terms,      indexed_digits, wrapped_digits,  wrapped_expression,
              pairs_as_fractions, rows_of_terms,  column_of_terms, list_of_numbers};
  }
}

std::string option_for(Layout layout) {
  return "--as " + std::string(layout_names()[static_cast<std::size_t>(layout)]);
}

// The other layouts in which the file has no fault.
std::string ways_out(const Sheet& sheet, const Claim& claim) {
  if (!sheet.detecting()) return "";
  std::vector<std::string> ways;
  const auto offer = [&](Layout layout, Judge judge) {
    const Opinion opinion = judge(Sheet(sheet.page, layout));
    if (opinion && opinion->damaged == nullptr)
      ways.push_back(fmt::format("{} reads it as {}", option_for(layout), opinion->what));
  };
  if (claim.layout == Layout::number) offer(Layout::number, wrapped_digits);
  if (claim.layout == Layout::prefix) offer(Layout::prefix, rows_of_terms);
  if (claim.layout == Layout::terms) offer(Layout::terms, column_of_terms);
  if (claim.layout == Layout::terms) offer(Layout::lines, list_of_numbers);
  if (claim.layout == Layout::detect) offer(Layout::fractions, pairs_as_fractions);
  return ways.empty() ? "" : fmt::format("\nIf it is not, {}", fmt::join(ways, "; "));
}

[[noreturn]] void refuse_damaged(const Sheet& sheet, const Claim& claim) {
  throw InputError(fmt::format(
      "line {}: {}\n  {}\nThe input {} {}, damaged there.{}", claim.damaged->line, claim.fault,
      excerpt(trimmed(claim.damaged->typed), 72), sheet.detecting() ? "looks like" : "was to be",
      claim.what, ways_out(sheet, claim)));
}

Claim chosen(const Sheet& sheet) {
  std::vector<Claim> claims;
  for (const Judge judge : layouts_for(sheet)) {
    Opinion opinion = judge(sheet);
    if (opinion && opinion->damaged != nullptr) refuse_damaged(sheet, *opinion);
    if (opinion) claims.push_back(std::move(*opinion));
  }
  if (claims.size() == 1) return std::move(claims[0]);
  if (claims.empty()) {
    const Row& row = sheet.body[0];
    throw InputError(fmt::format(
        "line {}: {}\n  {}", row.line,
        sheet.detecting()
            ? "the input is neither numbers, terms nor digits; --as lines says what each line lacks"
            : option_for(sheet.asked) + " needs integers, in a column or with separators",
        excerpt(trimmed(row.typed), 72)));
  }
  std::string question = "the input is ambiguous; say which is meant:";
  for (const Claim& claim : claims)
    question += fmt::format("\n  {:<15} {}", option_for(claim.layout), claim.what);
  throw InputError(question);
}

}  // namespace

Sheet::Sheet(const Page& whole, Layout wanted)
    : page(whole), asked(wanted), body(page.rows().subspan(count_titles(page.rows()))), data(body) {
  const std::string_view first = cells_of(body[0].text)[0];
  const bool name =
      first == "π" || first == "φ" || std::all_of(first.begin(), first.end(), is_letter);
  if (name && body.size() > 1 && cells_of(body[0].text).size() == 1 && !is_missing_value(first))
    data = body.subspan(1 + count_titles(body.subspan(1)));
  digits = digit_wrapping(data);
  expression = expression_wrapping(body);
}

}  // namespace cutseq::detail

namespace cutseq {

std::string decode_text(std::string bytes) {
  const bool marked = bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff");
  if (marked || (bytes.size() >= 2 && bytes.find('\0') < 8)) {
    bytes = detail::from_utf16(bytes, marked ? bytes[0] == '\xff' : bytes.find('\0') % 2 == 1);
  }
  if (bytes.starts_with("\ufeff")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1a')) bytes.pop_back();
  if (bytes.find('\0') != std::string::npos)
    throw InputError("the file is not text in UTF-8 or UTF-16");
  if (bytes.find('\r') == std::string::npos) return bytes;
  // Carriage returns before a line feed belong to it. Any other ends a line by itself.
  bool before_feed = false;
  for (std::size_t i = bytes.size(); i-- > 0;) {
    if (bytes[i] != '\r') before_feed = bytes[i] == '\n';
    if (bytes[i] == '\r' && !before_feed) bytes[i] = '\n';
  }
  std::erase(bytes, '\r');
  return bytes;
}

std::vector<std::string_view> layout_names() {
  return {"detect", "number", "terms", "prefix", "digits", "lines", "fractions"};
}

FileContents read_item(std::string_view text, std::string_view kind) {
  const detail::Page page(text, "the input is empty; the empty word is written (empty)");
  const std::span<const detail::Row> rows = page.rows();
  return {{{rows[0].line, detail::one_text(rows)}},
          rows.size() > 1 ? fmt::format("one {}, over {} lines", kind, rows.size()) : ""};
}

FileContents read_numbers(std::string_view text, Layout layout) {
  const detail::Page page(text, "the input holds no number");
  const detail::Sheet sheet(page, layout);
  detail::Claim claim = detail::chosen(sheet);
  const std::span<const detail::Row> rows = page.rows();
  const auto titles = std::count_if(rows.begin(), rows.end(), [&](const detail::Row& row) {
    return row.line < claim.numbers[0].line && &row < sheet.data.data();
  });
  std::string how = claim.what;
  if (titles > 0 && !detail::is_oeis_entry(page)) {
    how += fmt::format(", under the title {}", detail::in_quotes(detail::trimmed(rows[0].typed)));
    if (titles > 1) how += fmt::format(" of {} lines", titles);
  } else if (claim.remark.empty() &&
             (sheet.detecting() ? claim.layout == Layout::lines
                                : rows.size() == 1 || claim.numbers.size() > 1)) {
    how.clear();
  }
  if (!claim.remark.empty()) how += "; " + claim.remark;
  return {std::move(claim.numbers), how};
}

}  // namespace cutseq
