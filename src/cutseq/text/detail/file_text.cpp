#include "cutseq/text/detail/file_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "cutseq/text/detail/normalise.hpp"
#include "cutseq/text/detail/scanner.hpp"

namespace cutseq::detail {
namespace {

// Shorter lines of digits are taken for terms, and longer ones of one width for wrapped digits.
constexpr std::size_t kWrapWidth = 20, kAmbiguousWidth = 5;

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

struct LineView {
  std::size_t number;
  std::string_view text;
};
using Lines = std::vector<LineView>;

Lines content_lines(std::string_view text) {
  Lines lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    std::string_view content = trimmed(line.substr(0, line.find('#')));
    // Spreadsheets quote a cell.
    if (content.size() >= 2 && content.front() == '"' && content.back() == '"') {
      content = trimmed(content.substr(1, content.size() - 2));
    }
    if (!content.empty()) lines.push_back({number, content});
  }
  return lines;
}

// A backslash at the end of a line continues it, as bc and Mathematica write.
std::string join(const Lines& lines, std::string_view glue) {
  std::string out;
  for (const LineView& line : lines) {
    const bool continued = line.text.back() == '\\';
    out += line.text.substr(0, line.text.size() - (continued ? 1 : 0));
    if (!continued && &line != &lines.back()) out += glue;
  }
  return out;
}

bool only(std::string_view text, std::string_view others) {
  return std::all_of(text.begin(), text.end(), [others](char c) {
    return is_digit(c) || others.find(c) != std::string_view::npos;
  });
}

bool is_integer(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && only(text, "");
}

// The values of an OEIS b-file, whose lines are "index value" with consecutive indices.
std::optional<Lines> b_file_values(const Lines& lines, std::int64_t& first_index) {
  Lines values;
  for (const LineView& line : lines) {
    const std::string_view index = line.text.substr(0, line.text.find_first_of(" \t"));
    const std::string_view value = trimmed(line.text.substr(index.size()));
    std::int32_t n = 0;
    if (!is_integer(index) || !is_integer(value) ||
        std::from_chars(index.begin(), index.end(), n).ec != std::errc())
      return std::nullopt;
    if (values.empty()) first_index = n;
    if (n != first_index + std::ssize(values)) return std::nullopt;
    values.push_back({line.number, value});
  }
  return values;
}

std::string from_b_file(const Lines& values, std::int64_t first_index, Layout layout) {
  const bool digits = std::all_of(values.begin(), values.end(),
                                  [](const LineView& v) { return v.text.size() == 1; });
  if (layout == Layout::detect && digits) {
    if (std::none_of(values.begin() + 1, values.end(),
                     [](const LineView& v) { return v.text == "0"; })) {
      throw InputError(
          "this b-file is ambiguous: it may hold terms (--as prefix) or decimal digits (--as "
          "digits)");
    }
    layout = Layout::digits;
  }
  // A b-file lists the start of a sequence. For digits, its offset places the point.
  if (layout != Layout::digits)
    return "[" + join(values, ", ") + (layout == Layout::terms ? "]" : ", ...]");
  if (!digits) throw InputError("a b-file of digits has one digit on each line");
  return fmt::format("0.{}...e{}", join(values, ""), first_index);
}

// One number over several lines. Spaces between digits are dropped only if it has nothing else.
std::string unwrapped(const Lines& lines) {
  std::string text = join(lines, "");
  if (only(text, " \t./-")) {
    std::erase_if(text, is_space);
    return text;
  }
  // In a list, a break between two digits may stand for a comma, unless the lines are long.
  text.clear();
  for (const LineView& line : lines) {
    const bool short_line = line.text.size() < kWrapWidth && line.text.back() != '\\';
    text += join({line}, "") + (short_line ? "\n" : "");
  }
  return text;
}

Layout layout_of_integers(const Lines& lines) {
  const std::size_t width = lines[0].text.size();
  const bool even = lines.back().text.size() <= width &&
                    std::all_of(lines.begin(), lines.end() - 1,
                                [width](const LineView& l) { return l.text.size() == width; });
  if (!even || width < kAmbiguousWidth) return Layout::terms;
  if (width >= kWrapWidth) return Layout::number;
  throw InputError(
      "these lines of digits are ambiguous: one wrapped number (--as number), terms "
      "(--as terms), or separate numbers (--as lines)");
}

Layout detect_layout(const Lines& lines) {
  const std::string first = normalised(lines[0].text);
  const bool dots = lines.back().text == "..." || lines.back().text == "…";
  const auto plain = [](const LineView& line) { return is_integer(line.text); };
  if (is_integer(trimmed(first)) &&
      std::all_of(lines.begin() + 1, lines.end() - (dots ? 1 : 0), plain)) {
    return dots ? Layout::terms : layout_of_integers(lines);
  }
  const auto count = [](std::string_view text, std::string_view set) {
    return std::count_if(text.begin(), text.end(),
                         [set](char c) { return set.find(c) != std::string_view::npos; });
  };
  const std::string all = normalised(join(lines, ""));
  if (count(first, "([{") > count(first, ")]}") && count(all, "([{") == count(all, ")]}"))
    return Layout::number;
  if (lines[0].text.back() == '\\') return Layout::number;
  std::string_view digits = all;
  if (digits.ends_with("...")) digits.remove_suffix(3);
  if (digits.starts_with('-')) digits.remove_prefix(1);
  if (!only(digits, " \t./") || count(digits, "./") > 1) return Layout::lines;
  if (lines[0].text.size() >= kWrapWidth || count(first, " ") > 0 || first.ends_with('.') ||
      first.ends_with('/') || lines[1].text.starts_with('/')) {
    return Layout::number;
  }
  if (lines[0].text.size() < kAmbiguousWidth || lines[1].text.size() < 3) return Layout::lines;
  throw InputError(
      "these lines are ambiguous: one wrapped number (--as number) or separate numbers (--as "
      "lines)");
}

}  // namespace

std::string decoded(std::string bytes) {
  const bool marked = bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff");
  if (marked || (bytes.size() >= 2 && bytes.find('\0') < 8)) {
    bytes = from_utf16(bytes, marked ? bytes[0] == '\xff' : bytes.find('\0') % 2 == 1);
  }
  if (bytes.starts_with("\ufeff")) bytes.erase(0, 3);
  if (bytes.ends_with('\x1a')) bytes.pop_back();
  if (bytes.find('\0') != std::string::npos)
    throw InputError("the file is not text in UTF-8 or UTF-16");
  if (bytes.find('\n') == std::string::npos) std::replace(bytes.begin(), bytes.end(), '\r', '\n');
  if (bytes.find('\r') != std::string::npos) std::erase(bytes, '\r');
  return bytes;
}

std::string joined_lines(std::string_view text) {
  const Lines lines = content_lines(text);
  if (lines.empty()) throw InputError("the input is empty; the empty word is written (empty)");
  return unwrapped(lines);
}

std::vector<Line> numbers_in(std::string_view text, Layout layout) {
  Lines lines = content_lines(text);
  if (lines.empty()) throw InputError("the input holds no number");
  const std::size_t first = lines[0].number;
  if (lines.size() == 1 && layout == Layout::detect) return {{first, std::string(lines[0].text)}};
  std::int64_t first_index = 0;
  if (layout != Layout::number && layout != Layout::lines) {
    if (const auto values = b_file_values(lines, first_index))
      return {{first, from_b_file(*values, first_index, layout)}};
  }
  if (layout == Layout::digits)
    throw InputError("--as digits needs a b-file, with lines \"index digit\"");
  if (layout == Layout::detect) layout = detect_layout(lines);
  if (layout == Layout::number) return {{first, unwrapped(lines)}};
  if (layout != Layout::lines)
    return {{first, "[" + join(lines, ", ") + (layout == Layout::prefix ? ", ...]" : "]")}};
  std::vector<Line> numbers;
  for (const LineView& line : lines) numbers.push_back({line.number, std::string(line.text)});
  return numbers;
}

}  // namespace cutseq::detail
