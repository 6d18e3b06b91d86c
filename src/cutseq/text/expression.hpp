// A real number as text that loses nothing.
#pragma once

#include <string>

#include "cutseq/number/real.hpp"

namespace cutseq {

/// A text that `parse_number` reads as x itself. `to_string` is shorter, but gives only the leading
/// digits of a number that was computed and is not rational or quadratic.
std::string to_expression(const Real& x);

}  // namespace cutseq
