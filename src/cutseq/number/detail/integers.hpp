// Offered to the other folders. Integers, fractions that are never reduced, and long lists and
// products of them.
#pragma once

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/assert.hpp"
#include "cutseq/number/detail/flint/euclid.hpp"
#include "cutseq/number/detail/packed.hpp"
#include "cutseq/number/detail/product.hpp"
#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/number/detail/running_product.hpp"
