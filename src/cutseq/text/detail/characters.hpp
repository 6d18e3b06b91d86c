// Characters and pieces of UTF-8 text.
#pragma once

#include <string>
#include <string_view>

#include "cutseq/text/excerpt.hpp"

namespace cutseq::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
inline bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool is_ascii(char c) { return (c & 0x80) == 0; }
inline bool opens_bracket(char c) { return c == '(' || c == '[' || c == '{'; }
inline bool closes_bracket(char c) { return c == ')' || c == ']' || c == '}'; }
inline bool is_one_of(char c, std::string_view set) { return set.find(c) != set.npos; }
inline char lower(char c) { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }
std::string lower(std::string_view text);
std::string_view trimmed(std::string_view text);

/// One digit or more, and nothing else.
bool is_digits(std::string_view text);
/// Opening brackets less closing ones.
std::ptrdiff_t open_brackets(std::string_view text);

/// The bytes of the first character. A byte that is not UTF-8 counts as a character.
std::string_view first_character(std::string_view text);
std::size_t count_characters(std::string_view text);

inline std::string in_quotes(std::string_view text) { return "'" + excerpt(text) + "'"; }

}  // namespace cutseq::detail
