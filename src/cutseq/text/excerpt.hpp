// Quoting what a user typed.
#pragma once

#include <string>
#include <string_view>

namespace cutseq {

/// The first `most` characters of any text, safe on one line of a terminal, and "..." if more
/// follow.
std::string excerpt(std::string_view text, std::size_t most = 40);

}  // namespace cutseq
