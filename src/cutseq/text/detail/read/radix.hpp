// Digits in the bases from 2 to 36, where the letters of either case follow 9.
#pragma once

#include <string_view>

#include "cutseq/number/integer.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {

constexpr std::string_view kRadixDigits = "0123456789abcdefghijklmnopqrstuvwxyz";

inline bool is_digit_in(std::size_t base, char c) {
  if (is_digit(c)) return static_cast<std::size_t>(c - '0') < base;
  return is_letter(c) && static_cast<std::size_t>(lower(c) - 'a') + 10 < base;
}

/// Requires digits of that base. No digits make 0.
Integer from_digits_in(std::size_t base, std::string_view digits);

/// "0x", "0o" or "0b"; empty for the other bases.
std::string_view radix_prefix(std::size_t base);

}  // namespace cutseq::detail
