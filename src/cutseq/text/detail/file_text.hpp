// From the bytes of a file, as people save it, to the texts that the parsers read.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cutseq::detail {

struct Line {
  std::size_t number;  ///< From 1.
  std::string text;
};

/// UTF-8 with "\n" line ends, from UTF-8 or UTF-16 with or without a byte-order mark.
std::string decoded(std::string bytes);

/// What the lines of a file of numbers are.
enum class Layout : std::uint8_t {
  detect,
  number,     ///< One number, wrapped.
  terms,      ///< All the terms of a continued fraction.
  prefix,     ///< Its first terms.
  digits,     ///< The leading decimal digits of a number.
  lines,      ///< One number each.
  fractions,  ///< A numerator and a denominator each.
};
inline constexpr std::array<std::string_view, 7> kLayoutNames{
    "detect", "number", "terms", "prefix", "digits", "lines", "fractions"};

struct Contents {
  std::vector<Line> items;
  /// Completes "read the file as ...". Empty if that goes without saying.
  std::string how;
};

/// Decoded text as one item, without `#` comments: for a word, a form or a matrix.
Contents one_item_in(std::string_view text, std::string_view kind);

/// The numbers in decoded text. Throws InputError, which names the line, if the file is damaged;
/// and if no layout claims it, or more than one.
Contents numbers_in(std::string_view text, Layout layout);

}  // namespace cutseq::detail
