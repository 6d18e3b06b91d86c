// From the bytes of a file, as people save it, to the texts that the parsers read.
#pragma once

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

/// Decoded text as one line, without `#` comments: for a word, a fraction or a form.
std::string joined_lines(std::string_view text);

/// What the lines of a file of numbers are.
enum class Layout : std::uint8_t {
  detect,
  number,  ///< One number, wrapped.
  terms,   ///< All the terms of a continued fraction.
  prefix,  ///< Its first terms.
  digits,  ///< An OEIS b-file of decimal digits.
  lines,   ///< One number each.
};

/// The numbers in decoded text. Throws InputError if `detect` finds the layout ambiguous.
std::vector<Line> numbers_in(std::string_view text, Layout layout);

}  // namespace cutseq::detail
