// The layouts that hold expressions: one over several lines, or one on each.
#include <fmt/format.h>

#include <algorithm>

#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/files/layouts.hpp"

namespace cutseq::detail {
namespace {

// Whether the text goes on from one row to the next, with `open` brackets open between them.
Wrapping continues(const Row& row, const Row& next, std::ptrdiff_t open) {
  if (open > 0 || is_one_of(row.text.back(), "\\+-*/^") || is_one_of(next.text[0], "*/^") ||
      next.text.starts_with("+ ") || row.text.ends_with("$$") != row.text.starts_with("$$"))
    return Wrapping::yes;
  // Maxima indents the rest of a long sum; but numbers in a list may have signs too.
  const bool indented = is_space(next.typed[0]) && !is_space(row.typed[0]);
  return !integer_in(next.text) && (next.text[0] == '+' || (next.text[0] == '-' && indented))
             ? Wrapping::perhaps
             : Wrapping::no;
}

// The first row that does not continue the one before it.
const Row* first_break(std::span<const Row> rows) {
  std::ptrdiff_t open = 0;
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    open += open_brackets(rows[i].text);
    if (continues(rows[i], rows[i + 1], open) == Wrapping::no && rows[i + 1].text[0] != '-')
      return &rows[i + 1];
  }
  return nullptr;
}

// The bar of a fraction that is drawn over several lines.
bool is_drawn(const Row& row) {
  const std::string_view text =
      trimmed(row.text.substr(row.text.starts_with("(%o") ? row.text.find(')') + 1 : 0));
  return text == "-" || text == "--" || text.find("---") != text.npos ||
         text.find("─") != text.npos;
}

bool is_plain_integers(const Row& row) {
  const std::vector<std::string_view> fields = fields_of(row.text);
  return std::all_of(fields.begin(), fields.end(), [](std::string_view field) {
    return is_dots(field) || (integer_in(field) && field.find('.') == field.npos);
  });
}

}  // namespace

Wrapping expression_wrapping(std::span<const Row> rows) {
  if (rows.size() < 2) return Wrapping::no;
  std::ptrdiff_t open = 0;
  for (const Row& row : rows) open += open_brackets(row.text);
  // A bracket that never closes is a slip in one line of a list, unless the rest follows a comma.
  if (open != 0 && !rows[0].text.ends_with(',')) return Wrapping::no;
  const Wrapping first = continues(rows[0], rows[1], open_brackets(rows[0].text));
  return first == Wrapping::perhaps && first_break(rows) != nullptr ? Wrapping::no : first;
}

Opinion wrapped_expression(const Sheet& sheet) {
  const std::span<const Row> rows = sheet.body;
  Claim claim{Layout::number, "one expression"};
  if (!sheet.detecting()) {
    if (wrapped_digits(sheet)) return std::nullopt;
  } else if (const auto bar = std::find_if(rows.begin() + 1, rows.end(), is_drawn);
             bar != rows.end() && bar + 1 != rows.end()) {
    claim.damaged = &*bar;
    claim.fault =
        "it is drawn in two dimensions; print it on one line, in Maxima with display2d:false";
    return claim;
  } else if (sheet.expression == Wrapping::no || sheet.digits == Wrapping::yes) {
    return std::nullopt;
  } else if (const Row* row = first_break(rows)) {
    claim.damaged = row;
    claim.fault = "the expression has ended before it";
    return claim;
  }
  claim.numbers = {{rows[0].line, one_text(rows, !sheet.detecting())}};
  return claim;
}

Opinion list_of_numbers(const Sheet& sheet) {
  const std::span<const Row> rows = sheet.body;
  const auto number_in = [](const Row& row) {
    const std::vector<std::string_view> cells = cells_of(trimmed(row.typed));
    return cells.size() == 1 ? cells[0] : trimmed(row.typed);
  };
  if (sheet.detecting()) {
    const bool named_number = rows.size() == 2 && sheet.data.size() == 1;
    if ((sheet.digits == Wrapping::yes && !named_number) || sheet.expression == Wrapping::yes ||
        indexed_terms(sheet) || rows_of_terms(sheet))
      return std::nullopt;
    // Integers alone are terms or digits. It takes another kind of number to make a list.
    if (rows.size() > 1 && sheet.digits != Wrapping::perhaps &&
        std::none_of(rows.begin(), rows.end(), [&](const Row& row) {
          return !is_plain_integers(row) && reads_as_number(number_in(row));
        }))
      return std::nullopt;
  }
  Claim claim{Layout::lines, rows.size() == 1 ? "one number" : "one number on each line"};
  for (const Row& row : rows) claim.numbers.push_back({row.line, std::string(number_in(row))});
  return claim;
}

}  // namespace cutseq::detail
