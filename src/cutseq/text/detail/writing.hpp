// Offered to the other folders. Printing words over any letters, and setting numbers as
// mathematics.
#pragma once

#include "cutseq/text/detail/write/typeset.hpp"
#include "cutseq/text/detail/write/word_printer.hpp"
