// The lines above the data are skipped, so one that holds what could be a value must not go unseen.
#pragma once

#include "cutseq/text/detail/files/page.hpp"

namespace cutseq::detail {

/// Throws InputError at the first title that is more like a value, such as "a0=3" or "about 0.25".
void refuse_values_among(std::span<const Row> titles);

/// Names every title that holds a number, such as "Table 1". Empty if none does.
std::string remark_on_titles(std::span<const Row> titles);

}  // namespace cutseq::detail
