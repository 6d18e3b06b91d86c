#include "cutseq/text/detail/files/page.hpp"

#include <algorithm>

#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {
namespace {

// How CSV writes a row whose only cell is empty.
constexpr std::string_view kEmptyCell = R"("")";

// #N/A, #DIV/0!, #NAME? and the like, in any language.
bool starts_with_error_value(std::string_view text) {
  const std::string_view cell = text.substr(0, text.find_first_of(" \t,;\""));
  if (cell == "#N/A" || cell == "#NV" || cell == "#N/D" || cell == "#N/B") return true;
  return cell.size() >= 4 && cell[0] == '#' && is_one_of(cell.back(), "!?") &&
         std::none_of(cell.begin(), cell.end(), [](char c) { return c >= 'a' && c <= 'z'; }) &&
         std::any_of(cell.begin(), cell.end(), is_capital);
}

// A # starts a comment, unless it is an error value, or a slot as in Mathematica's Root[#^3-2&, 1].
std::string_view without_comment(std::string_view line) {
  for (std::size_t i = line.find('#'); i != std::string_view::npos; i = line.find('#', i + 1)) {
    const std::string_view rest = line.substr(i);
    if (starts_with_error_value(rest)) continue;
    const bool slot = open_brackets(line.substr(0, i)) > 0 && rest.find('&') < rest.rfind(']') &&
                      rest.rfind(']') != std::string_view::npos;
    return slot ? line : line.substr(0, i);
  }
  return line;
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  // A spreadsheet keeps text from being converted as ="5/14", or as '5/14.
  if (cell.starts_with("=\"")) cell.remove_prefix(1);
  for (const char quote : {'"', '\''}) {
    if (cell.size() >= 2 && cell.front() == quote && cell.back() == quote)
      return trimmed(cell.substr(1, cell.size() - 2));
  }
  return cell.starts_with('\'') ? cell.substr(1) : cell;
}

std::vector<std::string_view> split_outside_brackets(std::string_view row, char separator) {
  std::vector<std::string_view> cells;
  std::ptrdiff_t depth = 0;
  bool quoted = false;
  std::size_t start = 0;
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (row[i] == '"') quoted = !quoted;
    if (!quoted) depth += int{opens_bracket(row[i])} - int{closes_bracket(row[i])};
    if (row[i] != separator || quoted || depth > 0 || (i > 0 && row[i - 1] == '\\')) continue;
    cells.push_back(unquoted(row.substr(start, i - start)));
    start = i + 1;
  }
  cells.push_back(unquoted(row.substr(start)));
  return cells;
}

bool is_title(const Row& row) {
  const std::string_view text = row.text;
  const std::vector<std::string_view> cells = cells_of(text);
  if (std::any_of(cells.begin(), cells.end(), is_missing_value) || open_brackets(text) > 0)
    return false;
  if (text.size() >= 3 && text.find_first_not_of("-=_*~ ") == std::string_view::npos) return true;
  if (std::none_of(text.begin(), text.end(), [](char c) { return is_letter(c) || !is_ascii(c); }))
    return false;
  // In "pi = 3.14159" the digits have begun, and in "sqrt(2) +" an expression.
  const std::string_view value = trimmed(text.substr(text.rfind('=') + 1));
  if (value.size() < text.size() && value.find_first_not_of("0123456789. -") == value.npos &&
      value.find('.') != value.npos)
    return false;
  if (is_one_of(text.back(), "\\+-*/^") || (cells.size() > 1 && is_integer(cells[0]))) return false;
  if (cells.size() == 1 && reads_as_number(cells[0])) return false;
  // "about 0, 3" is a spoilt row of a table.
  if (cells.size() == 2 && is_integer(cells[1]) &&
      is_integer(cells[0].substr(cells[0].rfind(' ') + 1)))
    return false;
  // What is left is a title, or a number with a slip in it such as sqrt(-1) or 3x.
  if (std::none_of(text.begin(), text.end(), is_digit)) return true;
  for (std::size_t i = 2; i + 1 < text.size(); ++i) {
    if (is_one_of(text[i], " :") && is_letter(text[i - 1]) && is_letter(text[i - 2]) &&
        !is_one_of(text[i + 1], "+-*/^("))
      return true;
  }
  return !is_digit(text[0]) && text.find_first_of("([/^*+") == std::string_view::npos;
}

// pandas calls a column without a name 0, and leaves the cell above its index empty.
bool is_pandas_header(const Row& row, const Row& next) {
  const std::vector<std::string_view> cells = cells_of(row.text), below = fields_of(next.text);
  return cells.size() == 1 && cells[0] == "0" && row.typed[0] != '0' && row.text != R"("0")" &&
         below.size() == 2 && (below[0] == "0" || below[0] == "1") && is_integer(below[1]);
}

}  // namespace

Page::Page(std::string_view text, const char* if_empty) : ends_in_newline_(text.ends_with('\n')) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    const std::string_view typed = without_comment(line);
    std::string_view plain = typed;
    if (!std::all_of(typed.begin(), typed.end(), is_ascii))
      plain = rewritten_.emplace_back(normalised(typed, Subject::anything).text);
    plain = trimmed(plain);
    if (plain.starts_with("```")) continue;  // The fence of a block of code in Markdown.
    if (plain == kEmptyCell || plain.find_first_not_of(" \t\v\f,;\"") != std::string_view::npos)
      rows_.push_back({number, typed, plain});
  }
  while (!rows_.empty() && rows_.back().text == kEmptyCell) rows_.pop_back();
  if (rows_.empty()) throw InputError(if_empty);
}

std::vector<std::string_view> cells_of(std::string_view row) {
  std::vector<std::string_view> cells;
  for (const char separator : {'\t', ';', ','}) {
    if (row.find(separator) == std::string_view::npos) continue;
    cells = split_outside_brackets(row, separator);
    if (cells.size() > 1) break;
  }
  if (cells.empty()) cells.push_back(unquoted(row));
  const auto filled = [](std::string_view cell) { return !cell.empty(); };
  const auto first = std::find_if(cells.begin(), cells.end(), filled);
  if (first == cells.end()) return {row};
  return {first, std::find_if(cells.rbegin(), cells.rend(), filled).base()};
}

std::vector<std::string_view> fields_of(std::string_view row) {
  std::vector<std::string_view> cells = cells_of(row);
  if (cells.size() > 1) {
    // Several tabs may align one column.
    if (row.find('\t') != std::string_view::npos) std::erase(cells, "");
    return cells;
  }
  if (row.starts_with('"') || cells[0].find(' ') == std::string_view::npos) return cells;
  std::vector<std::string_view> words = split_outside_brackets(cells[0], ' ');
  std::erase(words, "");
  const bool arithmetic = std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return is_one_of(word.back(), "+-*/^") || is_one_of(word[0], "*/^");
  });
  return arithmetic || words.empty() ? cells : words;
}

bool is_integer(std::string_view text) {
  return is_digits(text.substr(text.starts_with('-') ? 1 : 0));
}

bool is_dots(std::string_view text) { return text == "..." || text == "…"; }

bool is_missing_value(std::string_view text) {
  if (text.size() > 20) return false;
  const std::string name = lower(text);
  return starts_with_error_value(text) || name.starts_with("err:") || name == "na" ||
         name == "n/a" || name == "nan" || name == "null" || name == "none" || name == "inf" ||
         name == "-inf" || name == "infinity" || name == "-infinity" || name == kEmptyCell;
}

bool reads_as_number(std::string_view text) {
  try {
    Scanner in(text, {.digits = 1000});
    read_number(in);
  } catch (const InputError&) {
    return false;
  } catch (const LimitError&) {
    // It is too large to try here, but it began as a number.
  }
  return true;
}

std::size_t count_titles(std::span<const Row> rows) {
  std::size_t titles = 0;
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    // An empty cell counts only if a title follows it.
    if (rows[i].text == kEmptyCell) continue;
    if (is_pandas_header(rows[i], rows[i + 1])) return i + 1;
    const bool no_units =
        titles > 0 && rows[i].text.find_first_not_of("-,;\t\"") == std::string::npos;
    if (!no_units && !is_title(rows[i])) break;
    titles = i + 1;
  }
  return titles;
}

std::string one_text(std::span<const Row> rows, bool join_long) {
  constexpr std::size_t kLong = 20, kLongAlone = 60;
  const std::size_t width = rows[0].typed.size();
  const bool folded = width >= (rows.size() > 2 ? kLong : kLongAlone) &&
                      rows.back().typed.size() <= width &&
                      std::all_of(rows.begin(), rows.end() - 1,
                                  [width](const Row& row) { return row.typed.size() == width; });
  std::string text;
  std::size_t line = 1;
  bool joined = false;
  for (const Row& row : rows) {
    if (!joined) text.append(row.line - line, '\n');
    line = row.line;
    const std::string_view content = trimmed(row.typed);
    const bool continued = content.ends_with('\\');
    if (content.size() > 1 && content.starts_with('"') &&
        content.find('"', 1) == content.size() - 1) {
      text += unquoted(content);
    } else if (join_long && joined) {
      text += content;
    } else {
      text += continued ? row.typed.substr(0, row.typed.rfind('\\') + 1) : row.typed;
    }
    joined = !continued && (folded || (join_long && content.size() >= kLong));
  }
  return text;
}

}  // namespace cutseq::detail
