// What expand and convert both print.
#pragma once

#include <set>

#include "cli/output.hpp"

namespace cutseq::cli {

using Keys = std::set<std::string>;

inline const char* const kAlongEdges =
    "theta is a half-integer: the geodesic runs along edges, through two corners, and has no "
    "single cutting sequence; `cutseq geodesic` gives the one on each side";

Parts parts_for(const Keys& keys);
/// Adds those of the six expansions that the keys name.
void add_expansions(Report& report, const Keys& keys, const Expansion& x);

}  // namespace cutseq::cli
