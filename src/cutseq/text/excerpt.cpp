#include "cutseq/text/excerpt.hpp"

#include <fmt/format.h>

#include "cutseq/text/detail/characters.hpp"

namespace cutseq {

std::string excerpt(std::string_view text, std::size_t most) {
  std::string out;
  for (; !text.empty() && most > 0; --most) {
    const std::string_view character = detail::first_character(text);
    const auto byte = static_cast<unsigned char>(character[0]);
    if (detail::is_space(character[0])) {
      out += ' ';
    } else if (character.size() == 1 && (byte < ' ' || byte > '~')) {
      out += fmt::format("\\x{:02x}", byte);
    } else {
      out += character;
    }
    text.remove_prefix(character.size());
  }
  return text.empty() ? out : out + "...";
}

}  // namespace cutseq
