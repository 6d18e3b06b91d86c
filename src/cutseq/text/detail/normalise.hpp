// Rewrites Unicode and LaTeX mathematics as plain ASCII, so that the parsers know one spelling.
#pragma once

#include <string>
#include <string_view>

namespace cutseq::detail {

/// Characters that it does not know are kept, for the parser to point at.
std::string normalised(std::string_view text);

}  // namespace cutseq::detail
