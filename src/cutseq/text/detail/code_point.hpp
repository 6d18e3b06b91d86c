// The number that Unicode gives a character.
#pragma once

#include <array>
#include <string_view>

namespace cutseq::detail {

constexpr char32_t kReplacementCharacter = 0xfffd;

/// For what `first_character` returns. Bytes that are not UTF-8 give kReplacementCharacter.
inline char32_t code_point(std::string_view character) {
  const char32_t first = static_cast<unsigned char>(character[0]);
  if (character.size() == 1) return first < 0x80 ? first : kReplacementCharacter;
  char32_t code = first & (0x7fU >> character.size());
  for (const char c : character.substr(1))
    code = code << 6U | (static_cast<unsigned char>(c) & 0x3fU);
  // A character has only its shortest encoding, and a surrogate has none.
  constexpr std::array<char32_t, 5> kLeastOfSize{0, 0, 0x80, 0x800, 0x10000};
  const bool valid = code >= kLeastOfSize.at(character.size()) && code <= 0x10ffff &&
                     (code < 0xd800 || code > 0xdfff);
  return valid ? code : kReplacementCharacter;
}

}  // namespace cutseq::detail
