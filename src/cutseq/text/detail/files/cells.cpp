#include "cutseq/text/detail/files/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cutseq/text/detail/read/radix.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

// The digits of a term that is written as an expression.
std::optional<std::string> computed_term(std::string_view cell) {
  try {
    Scanner in(cell, {});
    in.in_list = true;
    const Integer n = read_integer(in);
    return in.at_end() ? std::optional(n.str()) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

// A table gives a digit by its value, in decimal.
std::optional<char> digit_in_cell(std::size_t base, std::string_view cell) {
  std::size_t n = 0;
  if (!is_digits(cell) || cell.size() > (cell[0] == '0' ? 1 : 2)) return std::nullopt;
  std::from_chars(cell.data(), cell.data() + cell.size(), n);
  return n < base ? std::optional(kRadixDigits[n]) : std::nullopt;
}

// What the first column shows, in the rows that begin with an integer and have more after it.
struct FirstColumn {
  std::size_t indexed = 0;
  /// Those with more than one value after the integer.
  std::size_t wide = 0;
  /// Those whose integer differs by 1 from the one before.
  std::size_t steps_of_one = 0;
  std::optional<std::int64_t> first, last;

  bool starts_as_index() const { return first == 0 || first == 1; }
  bool mostly_wide() const { return 2 * wide > indexed; }
  /// At least half of the steps are 1, so that a gap is reported and does not hide the index.
  bool mostly_counts() const { return indexed > 1 && enough_to_claim(steps_of_one, indexed - 1); }
  /// Every one of these rows is counted, in one direction.
  bool counts_all(std::span<const Row> rows) const {
    return steps_of_one + 1 == rows.size() && std::abs(*last - *first) + 1 == std::ssize(rows);
  }
};

FirstColumn first_column(std::span<const Row> rows) {
  FirstColumn column;
  for (const Row& row : rows) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    const std::optional<std::int64_t> index =
        fields.size() > 1 ? index_in(fields[0]) : std::nullopt;
    if (!index) continue;
    ++column.indexed;
    if (fields.size() > 2) ++column.wide;
    if (column.last && std::abs(*index - *column.last) == 1) ++column.steps_of_one;
    if (!column.first) column.first = index;
    column.last = index;
  }
  return column;
}

}  // namespace

Claim damaged(Claim claim, const Row& row, std::string fault) {
  claim.damaged = &row;
  claim.fault = std::move(fault);
  return claim;
}

bool is_rounded(std::string_view cell) {
  return cell.find_first_of(".,") == 1 && cell.find("E+") != std::string_view::npos;
}

bool is_labelled_one(std::string_view cell) { return cell == "1h" || cell == "1m" || cell == "1c"; }

std::optional<std::string> integer_in(std::string_view cell) {
  if (cell.starts_with('+')) cell.remove_prefix(1);
  if (is_integer(cell)) return std::string(cell);
  const std::size_t mark = cell.find_first_of(".,' ");
  if (mark == std::string_view::npos || !is_integer(cell.substr(0, mark))) return std::nullopt;
  std::string digits(cell.substr(0, mark));
  const std::string_view rest = cell.substr(mark + 1);
  // 7.000 is seven or seven thousand.
  if (rest.find_first_not_of('0') == std::string_view::npos && is_one_of(cell[mark], ".,"))
    return rest.size() == 3 ? std::nullopt : std::optional(digits);
  if (mark > 3 || cell[0] == '0' || (cell[mark] == '.' && rest.size() == 3)) return std::nullopt;
  for (std::size_t i = mark; i < cell.size(); i += 4) {
    if (cell[i] != cell[mark] || i + 4 > cell.size() || !is_digits(cell.substr(i + 1, 3)))
      return std::nullopt;
    digits += cell.substr(i + 1, 3);
  }
  return digits;
}

std::string terms_description(bool more, std::size_t count, Arrangement arrangement,
                              std::int64_t first_index) {
  const std::string how = arrangement == Arrangement::column ? "one on each line"
                          : arrangement == Arrangement::rows ? "several on a line"
                          : arrangement == Arrangement::none
                              ? "from an OEIS entry"
                              : fmt::format("from index {} to index {}", first_index,
                                            first_index + static_cast<std::int64_t>(count) - 1);
  return fmt::format("{} {} terms of a continued fraction, {}", more ? "the first" : "all", count,
                     how);
}

Claim terms_claim(const Sheet& sheet, Cells cells, bool more, Arrangement arrangement,
                  std::int64_t first_index) {
  const bool dots = cells.size() > 1 && is_dots(cells.back().text);
  if (dots) cells.pop_back();
  more = dots || (sheet.detecting() ? more : sheet.asked == Layout::prefix);
  Claim claim{more ? Layout::prefix : Layout::terms,
              terms_description(more, cells.size(), arrangement, first_index)};
  claim.arrangement = dots ? Arrangement::none : arrangement;
  claim.first_index = first_index;
  const Claim whole{claim.layout, "a list of terms"};
  std::string text = "[";
  for (const auto& [row, cell] : cells) {
    const bool first = text.size() == 1;
    if (is_missing_value(cell))
      return damaged(whole, *row, in_quotes(cell) + " marks a missing value");
    if (is_rounded(cell))
      return damaged(whole, *row, in_quotes(cell) + " was rounded by a spreadsheet");
    std::optional<std::string> term =
        !first && is_labelled_one(cell) ? std::string(cell) : integer_in(cell);
    if (!term && !sheet.detecting()) term = computed_term(cell);
    if (!term) return damaged(whole, *row, in_quotes(cell) + " is not plainly an integer");
    if (!first && term->find_first_not_of("-0") == std::string::npos)
      return damaged(whole, *row, "a term after the first must be positive");
    if (!first && (*term)[0] == '-' && sheet.asked != Layout::terms)
      return damaged(whole, *row,
                     "a term after the first must be positive, except with --as terms");
    if (sheet.detecting() && term->size() > 1 && (*term)[0] == '0')
      return damaged(whole, *row, in_quotes(cell) + " begins with 0, as digits would");
    text.append(first ? "" : ", ").append(*term);
  }
  claim.numbers = {{cells[0].row->line, text + (more ? ", ...]" : "]")}};
  return claim;
}

Claim digits_claim(const Sheet& sheet, const Cells& cells, std::int64_t offset,
                   std::string_view arrangement) {
  Claim claim{Layout::digits, fmt::format("the first {} {}digits of a number, {}", cells.size(),
                                          sheet.base == 10 ? "decimal " : "", arrangement)};
  std::string digits;
  for (const auto& [row, cell] : cells) {
    const std::optional<char> digit = digit_in_cell(sheet.base, cell);
    if (!digit)
      return damaged({Layout::digits, "a list of digits"}, *row,
                     in_quotes(cell) + " is not one digit");
    digits += *digit;
  }
  const std::size_t line = cells[0].row->line;
  if (sheet.base == 10 && sheet.asked != Layout::rounded) {
    claim.numbers = {{line, fmt::format("0.{}...e{}", digits, offset)}};
  } else {
    claim_leading_digits(claim, sheet, line, digits, offset - std::ssize(digits));
  }
  return claim;
}

bool all_single_digits(const Cells& cells) {
  return std::all_of(cells.begin(), cells.end(), [](const Cell& cell) {
    return cell.text.size() == 1 && is_digit(cell.text[0]);
  });
}

std::optional<std::int64_t> index_in(std::string_view cell) {
  if (cell.ends_with(':')) cell.remove_suffix(1);
  const std::string digits = integer_in(cell).value_or("");
  std::int32_t n = 0;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), n);
  return result.ec == std::errc() ? std::optional<std::int64_t>(n) : std::nullopt;
}

std::span<const Row> without_dots(std::span<const Row> rows) {
  return rows.size() > 1 && is_dots(cells_of(rows.back().text)[0]) ? rows.first(rows.size() - 1)
                                                                   : rows;
}

std::vector<std::string_view> items_of(std::string_view row) {
  std::vector<std::string_view> items;
  while (!row.empty()) {
    const std::size_t end = std::min(row.find_first_of(",; \t\""), row.size());
    if (end > 0) items.push_back(row.substr(0, end));
    row.remove_prefix(std::min(end + 1, row.size()));
  }
  if (!items.empty() && items.back().size() > 3 && items.back().ends_with("...")) {
    const std::string_view last = items.back();
    items.back() = last.substr(0, last.size() - 3);
    items.push_back(last.substr(last.size() - 3));
  }
  return items;
}

bool has_empty_item(std::string_view row) {
  row = row.substr(0, row.find_last_not_of(",; ") + 1);
  bool after_comma = false;
  for (const char c : row) {
    if (is_one_of(c, ",;") && after_comma) return true;
    if (!is_space(c)) after_comma = is_one_of(c, ",;");
  }
  return false;
}

bool has_index(const Sheet& sheet) {
  const std::span<const Row> rows = without_dots(sheet.data);
  if (rows.size() < 2 || sheet.digits == Wrapping::yes || open_brackets(rows[0].text) > 0)
    return false;
  const FirstColumn column = first_column(rows);
  if (!enough_to_claim(column.indexed, rows.size())) return false;
  // Rows of terms often begin with 1 and then 2, so a wide table needs more to show an index.
  if (column.mostly_wide())
    return column.starts_as_index() && column.counts_all(rows) && sheet.page.rows().size() > 2;
  return column.starts_as_index() || column.mostly_counts();
}

}  // namespace cutseq::detail
