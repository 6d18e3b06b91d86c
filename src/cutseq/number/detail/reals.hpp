// Offered to the other folders. What a Real is made of, and how it is computed with and enclosed.
#pragma once

#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/detail/real/from_terms.hpp"
#include "cutseq/number/detail/real/linear_forms.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/number/detail/real/roots.hpp"
#include "cutseq/number/detail/real/special_functions.hpp"
