// Offered to the other folders. Counts of words, periodic points and diagonals, on any polygon.
#pragma once

#include "cutseq/shift/detail/counting/diagonals.hpp"
#include "cutseq/shift/detail/counting/necklaces.hpp"
#include "cutseq/shift/detail/counting/word_tree.hpp"
