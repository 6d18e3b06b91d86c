// The cone of a long word, in quasi-linear time.
//
// The cone of UV is that of U, cut by the facets of that of V. A cone has few facets however long
// its word is, so halves combine in a fixed number of products. The tile between them is the frame
// in which those products are shortest.
#pragma once

#include <map>
#include "cutseq/shift/detail/cone/cone.hpp"
#include "cutseq/shift/detail/cone/guarded.hpp"

namespace cutseq::detail {

/// Reads runs first, ..., last - 1 one at a time. Returns the first that empties the cone, or
/// `last`.
template <class K>
std::size_t read_runs(Cone<K>& cone, const Word<Side>& word, std::size_t first, std::size_t last) {
  while (first < last && cone.read(word.letter(first), word.count(first))) ++first;
  return first;
}

template <class K>
class LongWord {
 public:
  /// Longer stretches are kept, since the search for a forbidden prefix asks for them again.
  static constexpr std::size_t kKeptRuns = 512;

  /// Both must outlive it.
  LongWord(const Polygon<K>& polygon, const Word<Side>& word) : polygon_(polygon), word_(word) {
    if constexpr (std::is_same_v<K, Integer>) {
      try {
        if (word.runs() > kLeafRuns)
          small_ = converted<Guarded>(polygon, [](const Integer& n) { return n; });
      } catch (const Guarded::Overflow&) {
        small_.reset();
      }
    }
  }

  /// The whole word as one stretch, or nothing if it is forbidden.
  std::optional<typename Cone<K>::Stretch> whole() const { return stretch(0, word_.runs()); }

  /// Reads as many whole runs as leave the cone with a form in it, and returns their number.
  std::size_t read_longest_prefix(Cone<K>& cone) const {
    return word_.empty() ? 0 : read_prefix(cone, 0, word_.runs());
  }

 private:
  using Stretch = typename Cone<K>::Stretch;
  // A typical word of F this long has a matrix of 20 bits, and `Guarded` allows 30.
  static constexpr std::size_t kLeafRuns = 24;

  template <class To, class From, class Convert>
  static Triple<To> converted(const Triple<From>& v, const Convert& convert) {
    return {convert(v[0]), convert(v[1]), convert(v[2])};
  }
  template <class To, class From, class Convert>
  static Isometry<To> converted(const Isometry<From>& g, const Convert& convert) {
    return {convert(g.a), convert(g.b), convert(g.c), convert(g.d)};
  }
  template <class To, class From, class Convert>
  static Polygon<To> converted(const Polygon<From>& polygon, const Convert& convert) {
    Polygon<To> result;
    for (const Triple<From>& z : polygon.vertices)
      result.vertices.push_back(converted<To>(z, convert));
    for (const auto& [name, right, left, pairing, inverse] : polygon.sides)
      result.sides.push_back({name, right, left, converted<To>(pairing, convert), inverse});
    return result;
  }

  template <class Scalar>
  std::optional<typename Cone<Scalar>::Stretch> leaf(const Polygon<Scalar>& polygon,
                                                     std::size_t first, std::size_t last) const {
    Cone<Scalar> cone(polygon);
    if (read_runs(cone, word_, first, last) < last) return std::nullopt;
    return cone.stretch(polygon.tile(word_, first, last));
  }

  std::optional<Stretch> small_leaf(std::size_t first, std::size_t last) const {
    const auto found = leaf(*small_, first, last);
    if (!found) return std::nullopt;
    const auto widen = [](const Guarded& n) { return n.integer(); };
    Stretch result{{}, converted<K>(found->tile, widen), found->letters};
    for (const auto& [normal, origin] : found->facets)
      result.facets.emplace_back(converted<K>(normal, widen), origin);
    return result;
  }

  // Nothing if these runs are forbidden.
  std::optional<Stretch> stretch(std::size_t first, std::size_t last) const {
    if (last - first < kKeptRuns) return joined(first, last);
    if (!kept_.contains({first, last})) kept_[{first, last}] = joined(first, last);
    return kept_[{first, last}];
  }

  std::optional<Stretch> joined(std::size_t first, std::size_t last) const {
    if (last - first <= kLeafRuns) {
      try {
        if (small_) return small_leaf(first, last);
      } catch (const Guarded::Overflow&) {
        // Its halves may fit.
      }
      if (!small_ || last - first <= 2) return leaf(polygon_, first, last);
    }
    const std::size_t middle = first + (last - first) / 2;
    const std::optional<Stretch> left = stretch(first, middle);
    const std::optional<Stretch> right = left ? stretch(middle, last) : std::nullopt;
    if (!right) return std::nullopt;
    Stretch seen_from_middle{{}, {}, {}};
    const std::array<Triple<K>, 3> forward = left->tile.inverse().on_points();
    for (const auto& [normal, origin] : left->facets)
      seen_from_middle.facets.emplace_back(times(forward, normal), origin);
    for (const auto& [normal, origin] : right->facets)
      seen_from_middle.facets.push_back({normal, {left->letters + origin.letter, origin.left}});
    Cone<K> cone(polygon_);
    if (!cone.restrict(seen_from_middle)) return std::nullopt;
    Stretch result = cone.stretch(left->tile);
    result.tile = left->tile * right->tile;
    result.letters = left->letters + right->letters;
    return result;
  }

  // Returns the first of these runs that could not be read, or `last`.
  std::size_t read_prefix(Cone<K>& cone, std::size_t first, std::size_t last) const {
    if (const std::optional<Stretch> all = stretch(first, last)) {
      if (Cone<K> longer = cone; longer.read(*all)) {
        cone = std::move(longer);
        return last;
      }
    }
    if (last - first == 1) return first;
    const std::size_t middle = first + (last - first) / 2,
                      reached = read_prefix(cone, first, middle);
    return reached < middle ? reached : read_prefix(cone, middle, last);
  }

  const Polygon<K>& polygon_;
  const Word<Side>& word_;
  std::optional<Polygon<Guarded>> small_;
  mutable std::map<std::pair<std::size_t, std::size_t>, std::optional<Stretch>> kept_;
};

}  // namespace cutseq::detail
