// Periodic points of the shift of any polygon.
//
// W repeated for ever is in the shift exactly when the axis of W's matrix obeys all of W's
// inequalities weakly, and the vertices that it meets are all to be passed on the same side. Only
// Lyndon words are tried, one for each orbit.
#pragma once

#include "cutseq/shift/detail/counting/word_tree.hpp"

namespace cutseq::detail {

struct OrbitTally {
  /// By least period, from 1.
  std::vector<std::uint64_t> orbits;

  void add(const OrbitTally& other) {
    for (std::size_t i = 0; i < orbits.size(); ++i) orbits[i] += other.orbits[i];
  }
};

/// An admissible prefix of a power of a Lyndon word.
template <class K>
struct Prenecklace {
  const Polygon<K>* polygon;
  std::vector<Side> letters;
  /// The length of that Lyndon word.
  std::size_t period;
  Cone<K> cone;
  Isometry<K> tile;

  template <class Visit>
  void grow(OrbitTally& tally, const Visit& visit) const {
    const std::size_t least =
        letters.empty() ? 0 : static_cast<std::size_t>(letters[letters.size() - period]);
    for (std::size_t i = least; i < polygon->sides.size(); ++i) {
      const auto letter = static_cast<Side>(i);
      if (!letters.empty() && letter == (*polygon)[letters.back()].inverse) continue;
      Prenecklace child = *this;
      if (!child.cone.read(letter)) continue;
      child.letters.push_back(letter);
      child.tile = tile * (*polygon)[letter].pairing;
      if (letters.empty() || i > least) {
        child.period = child.letters.size();
        if (child.repeats_on(child.tile.axis()) || child.repeats_on(negated(child.tile.axis())))
          ++tally.orbits[letters.size()];
      }
      visit(std::move(child));
    }
  }

  bool repeats_on(Triple<K> form) const {
    bool met_right = false, met_left = false;
    for (const Side letter : letters) {
      const int right = sgn(dot(form, polygon->vertex(letter, false))),
                left = sgn(dot(form, polygon->vertex(letter, true)));
      met_right = met_right || right == 0;
      met_left = met_left || left == 0;
      if (right > 0 || left < 0 || (met_right && met_left)) return false;
      form = (*polygon)[letter].pairing.pull_back(form);
    }
    return true;
  }
};

template <class K>
std::vector<std::uint64_t> periodic_points(const Polygon<K>& polygon, std::size_t max_period,
                                           const Work& work) {
  check_length(max_period);
  std::vector<std::uint64_t> points(max_period);
  const OrbitTally tally = search_tree(Prenecklace<K>{&polygon, {}, 0, Cone<K>(polygon), {}},
                                       OrbitTally{points}, max_period, kMostNodes<K>, work);
  for (std::size_t period = 1; period <= max_period; ++period) {
    for (std::size_t n = period; n <= max_period; n += period)
      points[n - 1] += period * tally.orbits[period - 1];
  }
  return points;
}

}  // namespace cutseq::detail
