// Rewrites a text by the table of dialects, so that the grammar knows one spelling. It remembers
// where each piece came from, so that a message can point at what was typed.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cutseq/text/detail/read/dialects.hpp"

namespace cutseq::detail {

struct Normalised {
  /// From `start` in the text, up to the next piece: a copy of the source from `origin` on, or else
  /// our spelling of the `replaces` bytes there.
  struct Piece {
    std::size_t start, origin, replaces;
    bool copied;
  };

  /// Characters that no dialect knows are kept, for the parser to point at.
  std::string text;
  std::vector<Piece> pieces;
  /// How deep rewritten parts lie within each other.
  std::size_t depth = 0;

  /// The offset in the source of this position in the text.
  std::size_t origin(std::size_t position) const;
  /// The offset in the source just after what became the text before `end`.
  std::size_t origin_after(std::size_t end) const;
};

/// Throws InputError on a spelling that the table refuses.
Normalised normalised(std::string_view source, Subject subject);

/// Throws InputError with the source round this offset, and a caret under it.
[[noreturn]] void fail_at(std::string_view source, std::size_t offset, const std::string& cause);

}  // namespace cutseq::detail
