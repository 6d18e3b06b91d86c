#include "cutseq/text/detail/characters.hpp"

#include <algorithm>
#include <bit>

namespace cutseq::detail {

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower(c);
  return result;
}

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

std::ptrdiff_t open_brackets(std::string_view text) {
  return std::count_if(text.begin(), text.end(), opens_bracket) -
         std::count_if(text.begin(), text.end(), closes_bracket);
}

std::string_view first_character(std::string_view text) {
  if (text.empty()) return text;
  // The leading ones of the first byte count the bytes, and each later byte begins with 10.
  const auto size = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(text[0])));
  const std::string_view rest = text.substr(1, size - 1);
  const bool whole =
      size >= 2 && size <= 4 && rest.size() == size - 1 &&
      std::all_of(rest.begin(), rest.end(), [](char c) { return (c & 0xc0) == 0x80; });
  return text.substr(0, whole ? size : 1);
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) text.remove_prefix(first_character(text).size());
  return count;
}

}  // namespace cutseq::detail
