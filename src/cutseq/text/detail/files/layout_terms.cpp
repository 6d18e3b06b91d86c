// The layouts that hold integers: columns, rows, b-files and OEIS entries.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cutseq/text/detail/files/layouts.hpp"
#include "cutseq/text/detail/read/radix.hpp"
#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

struct Cell {
  const Row* row;
  std::string_view text;
};
using Cells = std::vector<Cell>;

Claim damaged(Claim claim, const Row& row, std::string fault) {
  claim.damaged = &row;
  claim.fault = std::move(fault);
  return claim;
}

bool is_rounded(std::string_view cell) {
  return cell.find_first_of(".,") == 1 && cell.find("E+") != std::string_view::npos;
}

bool is_labelled_one(std::string_view cell) { return cell == "1h" || cell == "1m" || cell == "1c"; }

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

// `more` is whether the layout, by itself, means that the terms go on.
Claim terms_claim(const Sheet& sheet, Cells cells, bool more, std::string_view arrangement) {
  const bool dots = cells.size() > 1 && is_dots(cells.back().text);
  if (dots) cells.pop_back();
  more = dots || (sheet.detecting() ? more : sheet.asked == Layout::prefix);
  Claim claim{more ? Layout::prefix : Layout::terms,
              fmt::format("{} {} terms of a continued fraction, {}", more ? "the first" : "all",
                          cells.size(), arrangement)};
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

// A table gives a digit by its value, in decimal.
std::optional<char> digit_in_cell(std::size_t base, std::string_view cell) {
  std::size_t n = 0;
  if (!is_digits(cell) || cell.size() > (cell[0] == '0' ? 1 : 2)) return std::nullopt;
  std::from_chars(cell.data(), cell.data() + cell.size(), n);
  return n < base ? std::optional(kRadixDigits[n]) : std::nullopt;
}

// `offset` digits stand before the point.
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

// Whether the first column counts the rows, even if it has gaps.
bool has_index(const Sheet& sheet) {
  const std::span<const Row> rows = without_dots(sheet.data);
  if (rows.size() < 2 || sheet.digits == Wrapping::yes || open_brackets(rows[0].text) > 0)
    return false;
  std::size_t indexed = 0, wide = 0, steps_of_one = 0;
  std::optional<std::int64_t> first, previous;
  for (const Row& row : rows) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    const std::optional<std::int64_t> index =
        fields.size() > 1 ? index_in(fields[0]) : std::nullopt;
    if (!index) continue;
    ++indexed;
    if (fields.size() > 2) ++wide;
    if (previous && std::abs(*index - *previous) == 1) ++steps_of_one;
    if (!first) first = index;
    previous = index;
  }
  if (2 * indexed < rows.size()) return false;
  const bool from_the_start = first == 0 || first == 1;
  // Rows of terms often begin with 1 and then 2, so a wide table needs more to show an index.
  if (2 * wide > indexed) {
    return from_the_start && steps_of_one + 1 == rows.size() &&
           std::abs(*previous - *first) + 1 == std::ssize(rows) && sheet.page.rows().size() > 2;
  }
  return from_the_start || (indexed > 1 && 2 * steps_of_one + 1 >= indexed);
}

struct IndexedValues {
  Cells values;
  std::int64_t offset = 0;
  std::string arrangement;
  std::optional<Claim> damage{};
};

IndexedValues indexed_values(const Sheet& sheet) {
  IndexedValues table;
  const Claim whole{sheet.asked, "a table of indices and values"};
  std::int64_t last = 0, step = 0;
  for (const Row& row : without_dots(sheet.data)) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    const std::optional<std::int64_t> index = index_in(fields[0]);
    if (!index || fields.size() != 2) {
      table.damage = damaged(whole, row, "each line needs an index and one value");
      return table;
    }
    if (table.values.empty()) table.offset = *index;
    if (table.values.size() == 1) step = *index == last - 1 ? -1 : 1;
    if (!table.values.empty() && *index != last + step) {
      table.damage = damaged(whole, row, fmt::format("the index {} follows {}", *index, last));
      return table;
    }
    last = *index;
    table.values.push_back({&row, fields[1]});
  }
  // Indices that fall to 0 or 1 are a table upside down. Others fall as the places of digits do.
  if (step < 0 && table.offset > 1 && (last == 0 || last == 1)) {
    std::reverse(table.values.begin(), table.values.end());
    std::swap(table.offset, last);
  }
  table.arrangement = fmt::format("from index {} to index {}", table.offset, last);
  return table;
}

// The items of a row of terms, whatever separates them.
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

bool is_pairs(const Sheet& sheet) {
  return std::all_of(sheet.data.begin(), sheet.data.end(), [](const Row& row) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    return fields.size() == 2 && is_integer(fields[0]) && is_integer(fields[1]);
  });
}

// One line of integers may be one number: 1 000 000, 1,234,567 or 0,25.
bool may_be_one_number(const std::vector<std::string_view>& items, std::string_view row) {
  return items.size() < 3 || reads_as_number(row) ||
         (row.find(' ') == row.npos &&
          std::all_of(items.begin() + 1, items.end(), [](auto item) { return item.size() == 3; }));
}

// Two rows of which the first counts 0, 1, 2, ... are a table on its side.
bool is_transposed(std::span<const Row> rows) {
  if (rows.size() != 2) return false;
  const std::vector<std::string_view> top = items_of(rows[0].text);
  const std::int64_t first = index_in(top[0]).value_or(-1);
  for (std::size_t i = 0; i < top.size(); ++i) {
    if (index_in(top[i]) != first + static_cast<std::int64_t>(i)) return false;
  }
  return (first == 0 || first == 1) && top.size() > 2 &&
         items_of(rows[1].text).size() == top.size();
}

// A line such as "about 3" between the title of a column and its terms.
const Row* spoilt_first_term(const Sheet& sheet) {
  if (sheet.data.data() - sheet.page.rows().data() < 2) return nullptr;
  const Row* row = sheet.data.data() - 1;
  const std::vector<std::string_view> items = items_of(row->text);
  return items.size() == 2 && is_integer(items[1]) ? row : nullptr;
}

// "0,", "1,", "2,", ...
bool is_index_alone(const Cells& cells) {
  const std::int64_t first = index_in(cells[0].text).value_or(-1);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string_view typed = cells[i].row->typed;
    if (index_in(cells[i].text) != first + static_cast<std::int64_t>(i) ||
        typed.find_last_of(",;\t") == std::string_view::npos)
      return false;
  }
  return first == 0 || first == 1;
}

struct OeisEntry {
  Cells cells;
  std::optional<std::int64_t> offset;
  /// It has the keyword cons, or cofr.
  bool constant = false, fraction = false;
  std::optional<Claim> damage;
};

OeisEntry read_oeis_entry(const Page& page) {
  OeisEntry entry;
  bool open = true;
  char expected = 'S';
  for (const Row& row : page.rows()) {
    if (row.text.size() < 4 || row.text[0] != '%' || row.text[2] != ' ') continue;
    std::vector<std::string_view> items = items_of(row.text.substr(3));
    if (!items.empty() && items[0].starts_with('A')) items.erase(items.begin());
    const char kind = row.text[1];
    if (kind == 'K') {
      entry.constant |= std::find(items.begin(), items.end(), "cons") != items.end();
      entry.fraction |= std::find(items.begin(), items.end(), "cofr") != items.end();
    }
    if (kind == 'O' && !items.empty()) entry.offset = index_in(items[0]);
    if (!is_one_of(kind, "STU")) continue;
    if (kind != expected++ || !open || items.empty() || has_empty_item(row.text)) {
      entry.damage = damaged({Layout::prefix, "an OEIS entry"}, row,
                             "the terms stand once, in %S, %T and %U, with commas between");
      return entry;
    }
    open = row.text.ends_with(',');
    for (const std::string_view item : items) entry.cells.push_back({&row, item});
  }
  return entry;
}

}  // namespace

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

Opinion column_of_terms(const Sheet& sheet) {
  if (sheet.detecting() &&
      (sheet.data.size() < 2 || sheet.digits == Wrapping::yes || sheet.expression == Wrapping::yes))
    return std::nullopt;
  Cells cells;
  std::size_t single = 0, integers = 0;
  for (const Row& row : sheet.data) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    cells.push_back({&row, fields.size() == 1 ? fields[0] : row.text});
    if (fields.size() > 1) continue;
    ++single;
    if (integer_in(fields[0]) || is_labelled_one(fields[0])) {
      ++integers;
    } else if (sheet.detecting() && !is_rounded(fields[0]) && reads_as_number(fields[0])) {
      return std::nullopt;
    }
  }
  const std::size_t rows = without_dots(sheet.data).size();
  if (2 * (sheet.detecting() ? integers : single) < rows || has_index(sheet) ||
      items_of(sheet.data[0].text).size() > 2)
    return std::nullopt;
  for (const auto& [row, cell] : cells) {
    if (fields_of(row->text).size() > 1)
      return damaged({Layout::terms, "a column of terms"}, *row, "it has more than one value");
  }
  const Claim whole{Layout::terms, "a column of terms"};
  if (const Row* row = spoilt_first_term(sheet))
    return damaged(whole, *row, "it may be a title or the first term; put # before a title");
  if (sheet.detecting() && is_index_alone(cells))
    return damaged(whole, *cells[0].row, "the column beside the indices is empty");
  const auto gap = std::adjacent_find(cells.begin(), cells.end(), [](const Cell& a, const Cell& b) {
    return b.row->line > a.row->line + 1;
  });
  const std::size_t skipped = gap == cells.end() ? 0 : gap->row->line + 1;
  Claim claim = terms_claim(sheet, std::move(cells), false, "one on each line");
  if (skipped > 0) claim.remark = fmt::format("line {} holds no term", skipped);
  return claim;
}

Opinion rows_of_terms(const Sheet& sheet) {
  const std::span<const Row> rows = sheet.data;
  const std::vector<std::string_view> first = items_of(rows[0].text);
  if (first.size() < 2 || !is_integer(first[0]) || has_index(sheet)) return std::nullopt;
  if (first[1].starts_with("+/-")) return std::nullopt;
  // Two to a line is no way to list terms, unless the user says so.
  if (first.size() == 2 &&
      (sheet.detecting() ? !is_pairs(sheet) : column_of_terms(sheet).has_value()))
    return std::nullopt;
  Cells cells;
  for (const Row& row : rows) {
    for (const std::string_view item : items_of(row.text)) cells.push_back({&row, item});
  }
  const auto integers = std::count_if(cells.begin(), cells.end(),
                                      [](const Cell& cell) { return is_integer(cell.text); });
  if (sheet.detecting() && (sheet.digits == Wrapping::yes || 3 * integers < 2 * std::ssize(cells) ||
                            (rows.size() == 1 && may_be_one_number(first, rows[0].text))))
    return std::nullopt;
  const Claim whole{Layout::prefix, "a list of terms"};
  if (is_transposed(rows))
    return damaged(whole, rows[0], "it counts the terms below it; give them without this line");
  const bool commas = first.size() > 2 && rows[0].text.find(',') != std::string_view::npos;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (has_empty_item(rows[i].text)) return damaged(whole, rows[i], "a term is missing");
    if (sheet.detecting() && commas && i + 1 < rows.size() && !rows[i].text.ends_with(',') &&
        !rows[i + 1].text.starts_with(','))
      return damaged(whole, rows[i], "it ends without a comma, so a term may be cut in two");
  }
  return terms_claim(sheet, std::move(cells), true, "several on a line");
}

Opinion indexed_terms(const Sheet& sheet) {
  if (!has_index(sheet)) return std::nullopt;
  const IndexedValues table = indexed_values(sheet);
  if (table.damage) return table.damage;
  Claim claim = terms_claim(sheet, table.values, true, table.arrangement);
  if (sheet.detecting() && claim.damaged != nullptr && all_single_digits(table.values))
    return std::nullopt;
  if (!sheet.page.ends_in_newline())
    claim.remark = "the last line has no line end, so check that it is whole";
  return claim;
}

Opinion indexed_digits(const Sheet& sheet) {
  if (!has_index(sheet)) return std::nullopt;
  const IndexedValues table = indexed_values(sheet);
  if (table.damage) return table.damage;
  if (sheet.detecting() && sheet.base == 10 && !all_single_digits(table.values))
    return std::nullopt;
  return digits_claim(sheet, table.values, table.offset, table.arrangement);
}

Opinion pairs_as_fractions(const Sheet& sheet) {
  if (sheet.detecting() && (sheet.data.size() < 2 || !is_pairs(sheet) || has_index(sheet)))
    return std::nullopt;
  Claim claim{Layout::fractions, "a numerator and a denominator on each line"};
  for (const Row& row : sheet.data) {
    const std::vector<std::string_view> fields = fields_of(row.text);
    if (fields.size() != 2 || !is_integer(fields[0]) || !is_integer(fields[1]))
      return damaged(claim, row, "each line needs two integers");
    claim.numbers.push_back({row.line, fmt::format("{}/{}", fields[0], fields[1])});
  }
  return claim;
}

bool is_oeis_entry(const Page& page) {
  return std::any_of(page.rows().begin(), page.rows().end(),
                     [](const Row& row) { return row.text.starts_with("%S "); });
}

Opinion oeis_terms(const Sheet& sheet) {
  const OeisEntry entry = read_oeis_entry(sheet.page);
  if (entry.damage) return entry.damage;
  if (sheet.detecting() && entry.constant && !entry.fraction) return std::nullopt;
  Claim claim = terms_claim(sheet, entry.cells, true, "from an OEIS entry");
  // With both keywords, a 0 among digits rules out terms.
  if (sheet.detecting() && entry.constant && claim.damaged != nullptr &&
      all_single_digits(entry.cells))
    return std::nullopt;
  return claim;
}

Opinion oeis_digits(const Sheet& sheet) {
  const OeisEntry entry = read_oeis_entry(sheet.page);
  if (entry.damage) return entry.damage;
  if (sheet.detecting() && sheet.base == 10 &&
      (!entry.constant || (entry.fraction && !all_single_digits(entry.cells))))
    return std::nullopt;
  if (!entry.offset) {
    return damaged({Layout::prefix, "an OEIS entry"}, *entry.cells[0].row,
                   "no line %O says where the point belongs");
  }
  return digits_claim(sheet, entry.cells, *entry.offset, "from an OEIS entry");
}

}  // namespace cutseq::detail
