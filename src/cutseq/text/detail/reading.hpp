// Offered to the other folders. The scanner and its grammars, for notation that has letters or
// names of its own.
#pragma once

#include "cutseq/text/detail/read/names.hpp"
#include "cutseq/text/detail/read/polynomial.hpp"
#include "cutseq/text/detail/read/scanner.hpp"
