// Offered to the other folders. Quadratic and other number fields, as scalars for the exact
// algorithms.
#pragma once

#include "cutseq/number/detail/field/generator.hpp"
#include "cutseq/number/detail/field/surd_as_scalar.hpp"
