// From the bytes of a file, as people save it, to the texts that the parsers read.
// spec/manual/notation.md lists the layouts.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cutseq/number/real.hpp"

namespace cutseq {

/// UTF-8 with "\n" line ends, from UTF-8 or UTF-16 with or without a byte-order mark. Throws
/// InputError if it is neither.
std::string decode_text(std::string bytes);

/// What the lines of a file of numbers are.
enum class Layout : std::uint8_t {
  detect,
  number,     ///< One number, wrapped.
  terms,      ///< All the terms of a continued fraction.
  prefix,     ///< Its first terms.
  digits,     ///< The leading digits of a number, cut off.
  lines,      ///< One number each.
  fractions,  ///< A numerator and a denominator each.
  rounded,    ///< The digits of a number, rounded to the nearest in the last place.
};

/// The names of the layouts, in that order.
std::vector<std::string_view> layout_names();

struct FileItem {
  std::size_t line = 0;  ///< Where it begins, from 1.
  std::string text;
};

struct FileContents {
  std::vector<FileItem> items;
  /// Completes "read the file as ...". Empty if that goes without saying.
  std::string how;
  /// `how` names a title that was skipped, or has another remark that the user should see.
  bool remarkable = false;
};

/// Decoded text as one item, without `#` comments. `kind` is a noun for `how`, such as "word".
FileContents read_item(std::string_view text, std::string_view kind);

/// The numbers in decoded text, each for `parse_number`. Throws InputError, which names the line,
/// if the file is damaged; and if no layout claims it, or more than one.
FileContents read_numbers(std::string_view text, Layout layout = Layout::detect);

/// The same for digits in a base from 2 to 36. Unless that is 10, the file holds one number, and
/// the layout is `detect`, `number`, `digits` or `rounded`. The items are still for `parse_number`.
FileContents read_numbers(std::string_view text, Layout layout, std::size_t base);

struct LongFraction {
  Real value;
  /// As in FileContents.
  std::string how;
  bool remarkable = false;
};

/// What `read_numbers` and `parse_number` would give, many times sooner and in four bytes a term,
/// if the text is a long and regular list of terms. Otherwise nothing, and those two must read it.
std::optional<LongFraction> read_long_fraction(std::string_view text,
                                               Layout layout = Layout::detect);

}  // namespace cutseq
