#include "cutseq/text/file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/files/layouts.hpp"
#include "cutseq/text/detail/files/long_list.hpp"
#include "cutseq/text/detail/files/titles.hpp"
#include "cutseq/text/detail/read/radix.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::detail {
namespace {

// Characters beyond the basic plane mean nothing to us, so their halves are kept apart.
std::string from_utf16(std::string_view bytes, bool little_endian) {
  if (bytes.size() % 2 != 0) throw InputError("the file looks like UTF-16 but has an odd length");
  std::string out;
  out.reserve(bytes.size() / 2);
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
  if (is_oeis_entry(sheet.page) && sheet.asked != Layout::lines) {
    if (sheet.wants_digits() || sheet.base != 10) return {oeis_digits};
    if (sheet.detecting()) return {oeis_terms, oeis_digits};
    return {oeis_terms};
  }
  if (sheet.base != 10 && sheet.asked == Layout::number) return {wrapped_digits};
  if (sheet.wants_digits() || sheet.base != 10)
    return {indexed_digits(sheet) ? indexed_digits : wrapped_digits};
  switch (sheet.asked) {
    case Layout::number:
      return {wrapped_digits, wrapped_expression};
    case Layout::terms:
    case Layout::prefix:
      return {indexed_terms, column_of_terms, rows_of_terms};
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
    const Opinion opinion = judge(Sheet(sheet.page, layout, sheet.base));
    if (opinion && opinion->damaged == nullptr)
      ways.push_back(fmt::format("{} reads it as {}", option_for(layout), opinion->what));
  };
  if (claim.layout == Layout::number) offer(Layout::number, wrapped_digits);
  if (claim.layout == Layout::prefix) offer(Layout::prefix, rows_of_terms);
  if (claim.layout == Layout::terms) offer(Layout::terms, column_of_terms);
  if (claim.layout == Layout::terms) offer(Layout::lines, list_of_numbers);
  if (claim.layout == Layout::detect && sheet.base == 10)
    offer(Layout::fractions, pairs_as_fractions);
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
    if (sheet.base != 10) {
      throw InputError(
          fmt::format("line {}: the input is not plainly one number in base {}; --as number joins "
                      "its digits\n  {}",
                      row.line, sheet.base, excerpt(trimmed(row.typed), 72)));
    }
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

void check_base(Layout layout, std::size_t base) {
  if (base < 2 || base > kRadixDigits.size())
    throw InputError(fmt::format("the base is from 2 to 36, not {}", base));
  if (base != 10 && layout != Layout::detect && layout != Layout::number &&
      layout != Layout::digits && layout != Layout::rounded) {
    throw InputError(
        fmt::format("--base is for the digits of one number, not for {}", option_for(layout)));
  }
}

// For FileContents::how.
std::string note_on(const Sheet& sheet, const Claim& claim, std::span<const Row> titles) {
  std::string how = claim.what;
  if (sheet.base != 10) how += fmt::format(", in base {}", sheet.base);
  if (!titles.empty())
    how += fmt::format(", under the title {}", in_quotes(trimmed(titles[0].typed)));
  if (titles.size() > 1) how += fmt::format(" of {} lines", titles.size());
  const std::string last_digit =
      sheet.asked == Layout::digits
          ? "the digits are taken as cut off: if the last was rounded, use --as rounded"
      : sheet.asked == Layout::rounded ? "the last digit is taken as rounded to the nearest"
                                       : "";
  for (const std::string& remark : {remark_on_titles(titles), claim.remark, last_digit}) {
    if (!remark.empty()) how += "; " + remark;
  }
  const bool obvious = sheet.detecting()
                           ? claim.layout == Layout::lines
                           : sheet.page.rows().size() == 1 || claim.numbers.size() > 1;
  return obvious && how == claim.what ? "" : how;
}

FileContents contents_of(const Sheet& sheet, Claim claim) {
  const std::span<const Row> rows = sheet.page.rows();
  const auto first_read = std::find_if(rows.begin(), rows.end(), [&](const Row& row) {
    return row.line >= claim.numbers[0].line || &row >= sheet.data.data();
  });
  const std::span<const Row> titles(rows.begin(),
                                    is_oeis_entry(sheet.page) ? rows.begin() : first_read);
  refuse_values_among(titles);
  std::string how = note_on(sheet, claim, titles);
  return {std::move(claim.numbers), std::move(how), !titles.empty() || !claim.remark.empty()};
}

}  // namespace

Sheet::Sheet(const Page& whole, Layout wanted, std::size_t radix)
    : page(whole),
      asked(wanted),
      base(radix),
      body(page.rows().subspan(base == 10 ? count_titles(page.rows())
                                          : count_titles_in(base, page.rows()))),
      data(body) {
  const std::string_view first = cells_of(body[0].text)[0];
  const bool name =
      first == "π" || first == "φ" || std::all_of(first.begin(), first.end(), is_letter);
  if (name && base == 10 && body.size() > 1 && cells_of(body[0].text).size() == 1 &&
      !is_missing_value(first))
    data = body.subspan(1 + count_titles(body.subspan(1)));
  digits = digit_wrapping(data, base);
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
  std::size_t kept = 0, returns = 0;
  char* const out = bytes.data();
  for (const char c : bytes) {
    if (c == '\r') {
      ++returns;
      continue;
    }
    for (; returns > 0 && c != '\n'; --returns) out[kept++] = '\n';
    returns = 0;
    out[kept++] = c;
  }
  bytes.resize(kept);
  bytes.append(returns, '\n');
  return bytes;
}

std::vector<std::string_view> layout_names() {
  return {"detect", "number", "terms", "prefix", "digits", "lines", "fractions", "rounded"};
}

FileContents read_item(std::string_view text, std::string_view kind) {
  const detail::Page page(text, "the input is empty; the empty word is written (empty)");
  const std::span<const detail::Row> rows = page.rows();
  return {{{rows[0].line, detail::one_text(rows)}},
          rows.size() > 1 ? fmt::format("one {}, over {} lines", kind, rows.size()) : ""};
}

FileContents read_numbers(std::string_view text, Layout layout) {
  return read_numbers(text, layout, 10);
}

FileContents read_numbers(std::string_view text, Layout layout, std::size_t base) {
  detail::check_base(layout, base);
  const detail::Page page(text, "the input holds no number");
  const detail::Sheet sheet(page, layout, base);
  return detail::contents_of(sheet, detail::chosen(sheet));
}

std::optional<LongFraction> read_long_fraction(std::string_view text, Layout layout) {
  using detail::Arrangement;
  const std::string_view start = detail::start_of_long(text), opening = detail::trimmed(start);
  if (opening.empty()) return std::nullopt;
  try {
    if (detail::is_one_of(opening[0], "[{")) {
      if ((layout != Layout::detect && layout != Layout::number) ||
          opening.find_first_not_of("0123456789,; \t\n",
                                    opening.substr(1).starts_with('-') ? 2 : 1) != opening.npos)
        return std::nullopt;
      ContinuedFraction x =
          parse_fraction(std::string(opening) + (opening[0] == '[' ? "]" : "}")).fraction;
      if (!detail::read_on(text, start, Arrangement::bracketed, 0, x)) return std::nullopt;
      return LongFraction{detail::from_terms(std::move(x), true), ""};
    }
    const detail::Page page(start, "");
    const detail::Sheet sheet(page, layout, 10);
    detail::Claim claim = detail::chosen(sheet);
    const bool indexed = claim.arrangement == Arrangement::indexed;
    if (claim.arrangement == Arrangement::none || (!indexed && !claim.remark.empty()) ||
        claim.numbers[0].text.find_first_of("-hmc", 2) != std::string::npos)
      return std::nullopt;
    ContinuedFraction x = parse_fraction(claim.numbers[0].text).fraction;
    // A long first row that counts 0, 1, 2, ... may be the top of a table on its side.
    if (x.terms.size() < 8 || x.terms[7] == x.terms[0] + 7 ||
        !detail::read_on(text, start, claim.arrangement,
                         claim.first_index + 1 + std::ssize(detail::Packed::codes(x.terms)), x))
      return std::nullopt;
    claim.what = detail::terms_description(x.truncated, 1 + x.terms.size(), claim.arrangement,
                                           claim.first_index);
    claim.remark = indexed && !text.ends_with('\n') ? detail::kUnendedLine : "";
    FileContents note = detail::contents_of(sheet, std::move(claim));
    return LongFraction{detail::from_terms(std::move(x), true), std::move(note.how),
                        note.remarkable};
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace cutseq
