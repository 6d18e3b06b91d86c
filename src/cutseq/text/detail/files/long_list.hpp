// A long file of terms. The layouts decide how its start is to be read. The rest is then checked
// against the last lines of that start, and goes straight into packed terms. At any irregularity
// this gives up, and the layouts read the whole file and say what is wrong.
#pragma once

#include "cutseq/text/detail/files/layouts.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// The start of a long text, up to the end of a line or of a term. Empty for a short text.
std::string_view start_of_long(std::string_view text);

/// Appends the terms that follow `start` in the text. Dots at the end make x truncated. Returns
/// false if the rest is not in that arrangement.
bool read_on(std::string_view text, std::string_view start, Arrangement arrangement,
             std::int64_t next_index, ContinuedFraction& x);

}  // namespace cutseq::detail
