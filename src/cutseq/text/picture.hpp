// Another path to picture/picture.hpp, kept for the programs that use it.
#pragma once

#include "cutseq/picture/picture.hpp"
