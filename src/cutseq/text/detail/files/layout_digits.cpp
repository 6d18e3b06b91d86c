// One integer, decimal or fraction whose digits run over several lines or stand in groups.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/files/layouts.hpp"
#include "cutseq/text/detail/read/radix.hpp"

namespace cutseq::detail {
namespace {

// Nobody lists numbers that all have this many digits; from kDoubtful on, somebody might.
constexpr std::size_t kWrapped = 20, kDoubtful = 5;

struct DigitRow {
  const Row* row;
  /// Without a name before it, or a count, a backslash or dots after it.
  std::string_view text;
  std::optional<std::size_t> count{};
  std::size_t digits = 0, marks = 0;
  bool continued = false, dots = false, foreign = false;

  DigitRow(const Row& source, bool first, std::size_t base) : row(&source), text(source.text) {
    if (first && text.find('=') < kWrapped) text = trimmed(text.substr(text.find('=') + 1));
    if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
      text = text.substr(1, text.size() - 2);
    if (first && lower(text.substr(0, 2)) == radix_prefix(base))
      text.remove_prefix(radix_prefix(base).size());
    take_count();
    continued = drop("\\");
    dots = drop("...");
    for (const char c : text.substr(first && text.starts_with('-') ? 1 : 0)) {
      if (is_digit_in(base, c)) {
        ++digits;
      } else if (c == '.' || c == '/') {
        ++marks;
      } else if (!is_space(c)) {
        foreign = true;
      }
    }
  }

  bool plain() const { return !foreign && marks == 0; }
  bool spaced() const { return text.find_first_of(" \t") != std::string_view::npos; }

 private:
  bool drop(std::string_view suffix) {
    if (!text.ends_with(suffix)) return false;
    text = trimmed(text.substr(0, text.size() - suffix.size()));
    return true;
  }

  // As in ": 50" or "[50]".
  void take_count() {
    const std::size_t mark = text.rfind(text.ends_with(']') ? '[' : ':');
    if (mark == std::string_view::npos || mark < kDoubtful) return;
    std::string figure(text.substr(mark + 1));
    std::erase_if(figure, [](char c) { return is_one_of(c, " \t,]"); });
    std::size_t n = 0;
    if (!is_digits(figure) ||
        std::from_chars(figure.data(), figure.data() + figure.size(), n).ec != std::errc())
      return;
    count = n;
    text = trimmed(text.substr(0, mark));
  }
};
using DigitRows = std::vector<DigitRow>;

DigitRows digit_rows(std::span<const Row> rows, std::size_t base) {
  DigitRows all;
  all.reserve(rows.size());
  for (const Row& row : rows) all.emplace_back(row, all.empty(), base);
  return all;
}

// The first row that cannot belong to the number.
const DigitRow* intruder(const DigitRows& rows) {
  std::size_t marks = 0;
  for (const DigitRow& row : rows) {
    marks += row.marks;
    if (row.foreign || marks > 1 || (row.dots && &row != &rows.back())) return &row;
  }
  return nullptr;
}

// The width of the groups, if all but the first and the last of the number have one.
std::optional<std::size_t> group_width(const DigitRows& rows) {
  std::vector<std::size_t> widths;
  for (const DigitRow& row : rows) {
    for (const std::string_view group : fields_of(row.text)) widths.push_back(group.size());
  }
  const std::size_t width = widths[widths.size() > 2 ? 1 : 0];
  const bool even = widths[0] <= width && widths.back() <= width &&
                    std::all_of(widths.begin() + 1, widths.end() - 1,
                                [width](std::size_t w) { return w == width; });
  return even ? std::optional(width) : std::nullopt;
}

Wrapping wrapping_of_integer(const DigitRows& rows) {
  if (rows.back().dots) return Wrapping::no;
  if (rows[0].continued || rows[0].count) return Wrapping::yes;
  if (rows[0].spaced()) {
    const std::size_t width = group_width(rows).value_or(0);
    if (width >= kDoubtful && fields_of(rows[0].text).size() > 2) return Wrapping::yes;
    return width >= kDoubtful || (width == 3 && fields_of(rows[0].text).size() > 2)
               ? Wrapping::perhaps
               : Wrapping::no;
  }
  const std::size_t width = rows[0].text.size();
  const auto uneven = std::count_if(rows.begin(), rows.end() - 1,
                                    [width](const DigitRow& r) { return r.text.size() != width; });
  if (width >= kWrapped && uneven > 0 && 4 * uneven <= std::ssize(rows)) return Wrapping::yes;
  if (uneven > 0 || rows.back().text.size() > width || width < kDoubtful) return Wrapping::no;
  return width >= kWrapped ? Wrapping::yes : Wrapping::perhaps;
}

// The first row between the ends of the number whose length is out of line.
const DigitRow* uneven_row(const DigitRows& rows) {
  std::vector<const DigitRow*> inner;
  for (std::size_t i = 1; i + 1 < rows.size(); ++i) {
    // A numerator ends, and a denominator begins, where it likes.
    if (rows[i].marks == 0 && !rows[i + 1].text.starts_with('/') && !rows[i + 1].text.empty() &&
        !rows[i].continued)
      inner.push_back(&rows[i]);
  }
  if (inner.empty()) return nullptr;
  const DigitRow& usual = inner.size() > 2 && inner[1]->digits == inner[2]->digits ? *inner[1]
                          : rows[0].plain()                                        ? rows[0]
                                                                                   : *inner[0];
  const auto odd = std::find_if(inner.begin(), inner.end(), [&](const DigitRow* row) {
    return row->digits != usual.digits && row->row->typed.size() != usual.row->typed.size();
  });
  return odd == inner.end() ? nullptr : *odd;
}

// A count says how many digits there are up to the end of its line, or in that line alone.
const DigitRow* miscounted_row(const DigitRows& rows) {
  std::optional<std::size_t> previous;
  std::size_t since = 0;
  for (const DigitRow& row : rows) {
    since += row.digits;
    if (!row.count) continue;
    // The first count may leave out the digits before the point.
    const std::size_t whole = rows[0].marks > 0 ? rows[0].text.find_first_of("./") : 0;
    const bool agrees = previous ? *row.count == *previous + since || *row.count == since
                                 : *row.count <= since && since <= *row.count + whole;
    if (!agrees) return &row;
    previous = row.count;
    since = 0;
  }
  return nullptr;
}

// Digits in any base, with their sign, as a decimal integer.
std::string in_decimal(std::size_t base, std::string_view digits) {
  const bool negative = digits.starts_with('-');
  return (negative ? "-" : "") + from_digits_in(base, digits.substr(negative ? 1 : 0)).str();
}

// For `parse_number`, from digits with at most one point or slash.
std::string exact_text(std::size_t base, std::string text) {
  if (base == 10) return text;
  const std::size_t mark = text.find_first_of("./");
  if (mark == std::string::npos) return in_decimal(base, text);
  if (text[mark] == '/')
    return in_decimal(base, text.substr(0, mark)) + "/" + in_decimal(base, text.substr(mark + 1));
  text.erase(mark, 1);
  return fmt::format("{}/{}^{}", in_decimal(base, text), base, text.size() - mark);
}

// In another base no other layout competes, so one row is enough unless it may be a list.
bool is_lone_number(const Sheet& sheet) {
  const DigitRow row(sheet.data[0], true, sheet.base);
  return sheet.base != 10 && sheet.data.size() == 1 &&
         (row.foreign || row.marks > 0 || !row.spaced());
}

// One line such as 1.2345e-5, or PARI's 1.2345 E-5, when its digits are said to be cut or rounded.
Opinion digits_with_exponent(const Sheet& sheet) {
  if (!sheet.wants_digits() || sheet.base != 10 || sheet.data.size() != 1) return std::nullopt;
  const Row& row = sheet.data[0];
  const std::size_t e = row.text.find_first_of("eE"), point = row.text.find('.');
  if (e == std::string_view::npos || point > e) return std::nullopt;
  std::string digits(trimmed(row.text.substr(0, e)));
  const auto places = static_cast<std::int64_t>(digits.size() - point - 1);
  digits.erase(point, 1);
  const std::string_view power =
      row.text.substr(e + (row.text.substr(e + 1).starts_with('+') ? 2 : 1));
  std::int32_t exponent = 0;
  if (!is_integer(digits) || !is_integer(power) ||
      std::from_chars(power.data(), power.data() + power.size(), exponent).ec != std::errc())
    return std::nullopt;
  Claim claim{sheet.asked, "the first digits of a number, with an exponent"};
  claim_leading_digits(claim, sheet, row.line, digits, exponent - places);
  return claim;
}

}  // namespace

std::size_t count_titles_in(std::size_t base, std::span<const Row> rows) {
  // A word may be all digits, so only a point shows where the number begins.
  const std::size_t most = count_titles(rows);
  for (std::size_t i = 0; i <= most; ++i) {
    const DigitRow row(rows[i], true, base);
    if (!row.foreign && row.text.find('.') != std::string_view::npos) return i;
    if (!row.foreign && row.digits >= kWrapped && !row.spaced()) return 0;
  }
  return is_integer(fields_of(rows[most].text)[0]) && fields_of(rows[most].text).size() == 2 ? most
                                                                                             : 0;
}

void claim_leading_digits(Claim& claim, const Sheet& sheet, std::size_t line,
                          std::string_view digits, std::int64_t exponent) {
  const std::string_view sign = digits.starts_with('-') ? "-" : "";
  const Integer n = from_digits_in(sheet.base, digits.substr(sign.size()));
  const std::string unit = fmt::format("{}^({})", sheet.base, exponent);
  claim.numbers = {{line, sheet.asked == Layout::rounded
                              ? fmt::format("[{0}{1}*{2} +/- {2}/2]", sign, n.str(), unit)
                              : fmt::format("{0}between[{1}*{3}, {2}*{3})", sign, n.str(),
                                            Integer(n + 1).str(), unit)}};
}

Wrapping digit_wrapping(std::span<const Row> source, std::size_t base) {
  const DigitRow first(source[0], true, base);
  if (first.foreign || (source.size() > 1 && first.marks == 0 && first.text.size() < kDoubtful &&
                        !first.continued && source[1].text.find_first_of("./") != 0))
    return Wrapping::no;
  const bool decimal = first.marks == 1 && first.text.find('.') != std::string_view::npos;
  if (source.size() == 1) return decimal && first.digits > kWrapped ? Wrapping::yes : Wrapping::no;
  const DigitRows rows = digit_rows(source, base);
  if (intruder(rows) != nullptr) {
    const auto long_rows = std::count_if(rows.begin(), rows.end(), [](const DigitRow& row) {
      return row.marks == 0 && row.digits >= kWrapped && 10 * row.digits >= 8 * row.text.size();
    });
    return decimal && 2 * long_rows >= std::ssize(rows) ? Wrapping::yes : Wrapping::no;
  }
  if (std::all_of(rows.begin(), rows.end(), [](const DigitRow& row) { return row.plain(); }))
    return wrapping_of_integer(rows);
  const DigitRow& second = rows[1];
  if (first.continued || first.count || first.text.ends_with('.') || first.text.ends_with('/') ||
      second.text.starts_with('/') || (second.text.starts_with('.') && second.digits >= kWrapped) ||
      (first.spaced() && first.digits > kDoubtful))
    return Wrapping::yes;
  if (first.text.size() >= kWrapped)
    return rows.size() == 2 && second.digits < kDoubtful ? Wrapping::perhaps : Wrapping::yes;
  return first.text.size() >= kDoubtful && second.digits >= 3 ? Wrapping::perhaps : Wrapping::no;
}

Opinion wrapped_digits(const Sheet& sheet) {
  if (Opinion claim = digits_with_exponent(sheet)) return claim;
  if (sheet.detecting() && sheet.digits == Wrapping::no && !is_lone_number(sheet))
    return std::nullopt;
  const DigitRows rows = digit_rows(sheet.data, sheet.base);
  const bool leading = sheet.wants_digits();
  Claim claim{leading ? sheet.asked : Layout::number, "the digits of one number"};
  const auto damaged = [&claim](const DigitRow& row, std::string fault) {
    claim.damaged = row.row;
    claim.fault = std::move(fault);
    return claim;
  };
  if (const DigitRow* row = intruder(rows)) {
    if (sheet.base != 10 && row->foreign)
      return damaged(*row, fmt::format("it holds more than digits in base {}", sheet.base));
    if (sheet.asked == Layout::number && sheet.base == 10) return std::nullopt;
    return damaged(*row, "it does not continue the digits");
  }
  if (const DigitRow* row = miscounted_row(rows))
    return damaged(*row, "its count disagrees with the digits up to there");
  if (const DigitRow* row =
          sheet.digits == Wrapping::yes && sheet.detecting() ? uneven_row(rows) : nullptr)
    return damaged(*row, fmt::format("it has {} digits, unlike the lines round it", row->digits));

  std::string text;
  for (const DigitRow& row : rows) text += row.text;
  std::erase_if(text, is_space);
  const std::size_t point = text.find('.');
  const bool decimal = sheet.base == 10, cut = leading || rows.back().dots;
  if (point == std::string::npos && (decimal ? leading : cut))
    return damaged(rows[0], "there is no point; write one after the integer part");
  if ((!decimal || sheet.asked == Layout::rounded) &&
      (text.find_first_not_of("-./") == std::string::npos || text.starts_with('/') ||
       text.starts_with("-/")))
    return damaged(rows[0], "its digits are missing");
  const std::size_t line = sheet.data[0].line, places = text.size() - point - 1;
  if (point == std::string::npos) {
    claim.what = text.find('/') == std::string::npos ? "one integer" : "one fraction";
  } else if (cut) {
    claim.what =
        fmt::format("the first {} {}places of a number", places, decimal ? "decimal " : "");
  } else {
    claim.what = fmt::format("one exact {} of {} places", decimal ? "decimal" : "number", places);
    claim.remark = "if the digits go on, only about half of the terms are right: use --as digits";
  }
  if (!cut) {
    claim.numbers = {{line, exact_text(sheet.base, std::move(text))}};
  } else if (decimal && sheet.asked != Layout::rounded) {
    claim.numbers = {{line, text + "..."}};
  } else {
    text.erase(point, 1);
    claim_leading_digits(claim, sheet, line, text, -static_cast<std::int64_t>(places));
  }
  return claim;
}

}  // namespace cutseq::detail
