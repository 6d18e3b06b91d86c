// Integers of any size.
#pragma once

#include <boost/multiprecision/gmp.hpp>

namespace cutseq {

/// GMP's integer without expression templates, so `auto` is safe. Division truncates toward zero.
/// Its string constructor reads "010" as octal: use `parse_number` for text.
using Integer =
    boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

}  // namespace cutseq
