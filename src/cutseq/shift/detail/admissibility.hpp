// Offered to the other folders. The cone of the geodesics that spell a word, on any polygon.
#pragma once

#include "cutseq/shift/detail/cone/cone.hpp"
#include "cutseq/shift/detail/cone/decide.hpp"
#include "cutseq/shift/detail/cone/long_word.hpp"
