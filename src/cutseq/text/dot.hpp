// Another path to picture/dot.hpp, kept for the programs that use it.
#pragma once

#include "cutseq/picture/dot.hpp"
