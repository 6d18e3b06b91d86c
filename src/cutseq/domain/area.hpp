// The area of a polygon from its language alone (§9, problem 2).
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// From the number of letters and the minimal forbidden blocks up to some length. Where 2q tiles
/// meet at a vertex and their sides go straight on through it, the blocks of length q + 1 that wind
/// round it show its angle. Any other vertex is taken for a cusp. So the result is the area if all
/// finite vertices are of that kind, with q >= 2, and the blocks are long enough.
/// proofs-notes/polygons.md has the evidence.
Real area_from_blocks(std::size_t letters, const std::vector<Word<Side>>& minimal_forbidden);

/// Whether all finite vertices of the domain are of that kind, so that long blocks give its area.
bool blocks_show_area(const Domain& domain);

}  // namespace cutseq
