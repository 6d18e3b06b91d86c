// Offered to the other folders. The steps in the proofs of §6 and §7 that their invariants check.
#pragma once

#include "cutseq/shift/detail/spelling/defeat.hpp"
#include "cutseq/shift/detail/spelling/passing.hpp"
#include "cutseq/shift/detail/spelling/windows.hpp"
