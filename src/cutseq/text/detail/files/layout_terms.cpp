// The layouts that hold integers with no index: a column, rows, and pairs.
#include <fmt/format.h>

#include <algorithm>

#include "cutseq/text/detail/files/cells.hpp"

namespace cutseq::detail {
namespace {

// Rows of words also hold numbers, as "page 3 of 12" does. So rows need more than the half that is
// enough for a column: two items in three must be integers.
bool mostly_integers(const Cells& cells) {
  const auto integers = std::count_if(cells.begin(), cells.end(),
                                      [](const Cell& cell) { return is_integer(cell.text); });
  return 3 * integers >= 2 * std::ssize(cells);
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

}  // namespace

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
  // If the user has asked for terms, a lone value need not be plainly an integer.
  const std::size_t rows_with_term = sheet.detecting() ? integers : single;
  if (!enough_to_claim(rows_with_term, without_dots(sheet.data).size()) || has_index(sheet) ||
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
  Claim claim = terms_claim(sheet, std::move(cells), false, Arrangement::column);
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
  if (sheet.detecting() && (sheet.digits == Wrapping::yes || !mostly_integers(cells) ||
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
  return terms_claim(sheet, std::move(cells), true, Arrangement::rows);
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

}  // namespace cutseq::detail
