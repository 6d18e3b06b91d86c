// The geodesics that spell a word, as an open convex cone of forms.
//
// Each letter puts one vertex on the right of the geodesic and one on its left, and each of those
// is a strict linear inequality in (A, B, C). The cone is kept as the current tile sees it, so a
// new inequality has small coefficients and a step is linear in the size of the numbers.
#pragma once

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

/// One end of the side crossed by letter number `letter`, from 1.
struct Origin {
  Natural letter;
  bool left = false;
};

template <class K>
class Cone {
 public:
  struct Facet {
    Triple<K> normal;
    Origin origin;
    /// The extreme ray between this facet and the next: a positive multiple of their cross product.
    Triple<K> ray{};
  };

  /// The polygon must outlive the cone.
  explicit Cone(const Polygon<K>& polygon) : polygon_(&polygon) {}

  /// Reads a run. If that leaves nothing, returns false; `contradiction()` then says why.
  bool read(Side letter, const Natural& count = 1) {
    if (count > 2 && polygon_->winds(letter)) {
      // The vertices in between lie on a horocycle, where the form is convex: they add nothing.
      if (!read(letter)) return false;
      move(polygon_->power(letter, count - 2));
      letters_ = letters_ + (count - 2);
      return read(letter);
    }
    for (std::uint64_t i = 0; i < count.word(); ++i) {
      letters_ = letters_ + 1;
      if (!clip({negated(polygon_->vertex(letter, false)), {letters_, false}}) ||
          !clip({polygon_->vertex(letter, true), {letters_, true}}))
        return false;
      move((*polygon_)[letter].pairing);
      CUTSEQ_ASSERT(rays_fit_facets());
    }
    return true;
  }

  /// A word reduced to what matters of it: the facets of its cone, as its first tile sees them.
  struct Stretch {
    std::vector<std::pair<Triple<K>, Origin>> facets;
    Isometry<K> tile;
    Natural letters;
  };

  /// Reads a whole word at once. If that leaves nothing, returns false.
  bool read(const Stretch& stretch) {
    if (!restrict(stretch)) return false;
    move(stretch.tile);
    letters_ = letters_ + stretch.letters;
    CUTSEQ_ASSERT(rays_fit_facets());
    return true;
  }

  /// Imposes the inequalities of a word that begins in the current tile, and stays there.
  bool restrict(const Stretch& stretch) {
    return std::all_of(stretch.facets.begin(), stretch.facets.end(), [this](const auto& facet) {
      return clip({facet.first, {letters_ + facet.second.letter, facet.second.left}});
    });
  }

  /// The word that has been read, whose matrix is `tile`.
  Stretch stretch(Isometry<K> tile) const {
    Stretch result{{}, std::move(tile), letters_};
    const std::array<Triple<K>, 3> back = result.tile.on_points();
    for (const Facet& facet : facets_)
      result.facets.emplace_back(times(back, facet.normal), facet.origin);
    return result;
  }

  const std::vector<Facet>& facets() const { return facets_; }

  /// After a failed `read`: inequalities that cannot all hold, as the tile before the failing
  /// letter sees them.
  std::vector<Facet> contradiction() const {
    std::vector<Facet> all = facets_;
    all.push_back(failed_);
    return all;
  }

  /// Forms whose every positive combination lies inside. Requires a letter read.
  std::vector<Triple<K>> spanning_forms() const {
    if (facets_.size() == 2) {
      const Triple<K> line = cross(facets_[0].normal, facets_[1].normal);
      return {cross(facets_[1].normal, line), cross(line, facets_[0].normal)};
    }
    std::vector<Triple<K>> rays;
    rays.reserve(facets_.size());
    for (const Facet& facet : facets_) rays.push_back(facet.ray);
    return rays;
  }

 private:
  void move(const Isometry<K>& g) {
    checkpoint();
    const std::array<Triple<K>, 3> on_normals = g.inverse().on_points(),
                                   on_rays = transposed(g.on_points());
    for (Facet& facet : facets_) {
      facet.normal = times(on_normals, facet.normal);
      facet.ray = times(on_rays, facet.ray);
    }
  }

  // Each ray lies on its own facet and the next, and strictly inside all others.
  bool rays_fit_facets() const {
    const std::size_t n = facets_.size();
    for (std::size_t i = 0; n > 2 && i < n; ++i) {
      for (std::size_t k = 0; k < n; ++k) {
        if (sgn(dot(facets_[i].ray, facets_[(i + k) % n].normal)) != (k < 2 ? 0 : 1)) return false;
      }
    }
    return true;
  }

  bool clip(Facet added) {
    const std::size_t n = facets_.size();
    if (n < 2) {
      facets_.push_back(std::move(added));
      return true;
    }
    if (n == 2) {
      // A wedge, which holds a whole line. A facet through that line leaves it a wedge.
      facets_[0].ray = cross(facets_[0].normal, facets_[1].normal);
      facets_[1].ray = negated(facets_[0].ray);
      if (dot(facets_[0].ray, added.normal) == 0) return clip_wedge(std::move(added));
    }
    std::vector<int>& signs = signs_;
    signs.clear();
    for (const Facet& facet : facets_) signs.push_back(sgn(dot(facet.ray, added.normal)));
    if (*std::max_element(signs.begin(), signs.end()) <= 0) return fail(std::move(added));
    if (*std::min_element(signs.begin(), signs.end()) >= 0) return true;
    std::size_t first = 0;
    while (signs[first] <= 0 || signs[(first + n - 1) % n] > 0) ++first;
    const auto kept = static_cast<std::size_t>(std::count(signs.begin(), signs.end(), 1)) + 1;
    std::rotate(facets_.begin(), facets_.begin() + static_cast<std::ptrdiff_t>(first),
                facets_.end());
    facets_.resize(kept);
    facets_.back().ray = cross(facets_.back().normal, added.normal);
    added.ray = cross(added.normal, facets_.front().normal);
    facets_.push_back(std::move(added));
    return true;
  }

  bool fail(Facet added) {
    failed_ = std::move(added);
    return false;
  }

  bool clip_wedge(Facet added) {
    // The new normal is x times the first plus y times the second.
    const std::vector<Triple<K>> dual = spanning_forms();
    const int x = sgn(dot(dual[0], added.normal)), y = sgn(dot(dual[1], added.normal));
    if (x <= 0 && y <= 0) return fail(std::move(added));
    if (x < 0 || y < 0) facets_[x < 0 ? 1U : 0U] = std::move(added);
    return true;
  }

  const Polygon<K>* polygon_;
  std::vector<Facet> facets_;
  Natural letters_;
  Facet failed_{};
  /// Kept between calls of `clip`, which would otherwise spend its time allocating.
  std::vector<int> signs_;
};

template <class K>
bool is_admissible(const Polygon<K>& polygon, const Word<Side>& word) {
  Cone<K> cone(polygon);
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (!cone.read(word.letter(i), word.count(i))) return false;
  }
  return true;
}

}  // namespace cutseq::detail
