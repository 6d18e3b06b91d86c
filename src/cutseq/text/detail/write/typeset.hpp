// Our plain notation for numbers, set as mathematics.
#pragma once

#include <string>
#include <string_view>

namespace cutseq::detail {

/// For LaTeX's math mode, in a form that reads back. Requires a text that `parse_number` has read.
std::string latex_expression(std::string_view plain);

/// With the signs of Unicode, as in "−√5" and "10⁶".
std::string unicode_expression(std::string_view plain);

/// Digits, raised or lowered in Unicode.
std::string superscript(std::string_view digits);
std::string subscript(std::string_view digits);

/// Prose for LaTeX, with nothing in it taken for a command.
std::string latex_prose(std::string_view text);

}  // namespace cutseq::detail
