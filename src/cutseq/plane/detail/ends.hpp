// The two ends of a geodesic in exact coordinates.
//
// The geodesics that spell a given word form a convex set, and a geodesic is bilinear in its ends.
// So what the four corners of a box of ends all spell, every geodesic in the box spells. That
// reduces certified reals, and surds from two fields, to rationals.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cutseq/number/endpoint.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

/// From head_p / head_q to foot_p / foot_q, with both q >= 0. Infinity is 1 / 0.
template <class K>
struct Ends {
  K head_p, head_q, foot_p, foot_q;

  /// Positive if the head is left of the foot, and zero if they coincide.
  K separation() const { return foot_p * head_q - head_p * foot_q; }
};

/// The ends, if both are rational or infinite. Throws InputError if they coincide.
std::optional<Ends<Integer>> rational_ends(const Endpoint& head, const Endpoint& foot);

/// The ends, if one quadratic field holds both. Throws InputError if they coincide.
std::optional<Ends<Surd>> quadratic_ends(const Endpoint& head, const Endpoint& foot);

/// Following a geodesic tile by tile takes quadratic time. These throw LimitError past 50,000
/// letters, unless the ends are rational and their denominators have at most 400,000 bits together.
void check_symbols(std::size_t symbols);
void check_size(const Ends<Integer>& ends, std::optional<std::size_t> symbols);

using Box = std::vector<Ends<Integer>>;

/// For the past and for the future: one more than the number of certain letters, where a half that
/// ends counts as all that were wanted. Both are 0 if not even the first tile is certain.
using Certain = std::array<std::size_t, 2>;

/// Calls `attempt` on ever smaller boxes until it reports what is wanted. Returns why that never
/// happened, or "" if it did. The corners of a box are ordered by head, and then by foot.
std::string refine_ends(const Endpoint& head, const Endpoint& foot, const Certain& wanted,
                        const Limits& limits, const std::function<Certain(const Box&)>& attempt);

/// Sets `result` to what the two-sided paths all share, unless they share no letter: it takes one
/// to show that every geodesic between them crosses the first tile.
template <class Path>
Certain keep_shared(const std::vector<Path>& paths, std::size_t symbols, Path& result) {
  Path common = paths.front();
  for (std::size_t i = 1; i < paths.size(); ++i) {
    keep_common(common.backward, paths[i].backward);
    keep_common(common.forward, paths[i].forward);
  }
  if (common.backward.word.empty() && common.forward.word.empty() && symbols > 0) return {0, 0};
  result = std::move(common);
  const auto letters = [symbols](const auto& s) -> std::size_t {
    return s.truncated ? s.word.length().word() : symbols;
  };
  return {1 + letters(result.backward), 1 + letters(result.forward)};
}

}  // namespace cutseq::detail
