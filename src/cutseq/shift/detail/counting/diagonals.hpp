// Ordered pairs of vertices on no common wall, up to the group, by the number n of walls between
// them. proofs-notes/counting.md calls these counts A(n), X(n) and Y(n). Entry n is for n = 0, ...,
// last.
#pragma once

#include <vector>

#include "cutseq/number/integer.hpp"
#include "cutseq/shift/work.hpp"

namespace cutseq::detail {

using Series = std::vector<Integer>;

/// All of them.
Series vertex_pairs(std::size_t last);
/// Two cusps with a corner between them.
Series cusp_pairs(std::size_t last);
/// Two corners with a corner between them. The time grows by a factor 1.27 with each n.
Series corner_pairs(std::size_t last, const Work& work = {});

/// For each n, the corners in a period, summed over the closed geodesics whose period divides n.
Series corners_by_period(std::size_t last);

}  // namespace cutseq::detail
