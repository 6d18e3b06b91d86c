// The tree of left-special words of F, in machine words.
//
// A word is left-special if two different letters can precede it. That is when a geodesic that
// spells it can pass through the third vertex b of the tile before it. The number of admissible
// words grows at each length by the number of those, and a minimal forbidden block appears exactly
// where a left-special word has an admissible child that is not. So only this tree is searched.
//
// Vectors are written in the basis of the current tile's vertices: the right and left ends of the
// side just crossed, and the third vertex. The sign of the third vertex on an extreme ray is then
// a 2x2 minor of two facets, and no ray is stored.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/word/alphabet.hpp"

namespace cutseq::detail {

__extension__ using Wide = __int128;
__extension__ using UnsignedWide = unsigned __int128;

/// The letter that can no longer precede a word that begins with R or J, once b has this sign.
inline Cutting lost_letter(Cutting first, int pivot_sign) {
  using enum Cutting;
  return first == J ? (pivot_sign > 0 ? L : R) : (pivot_sign > 0 ? R : J);
}

/// The forms that spell the word are an open convex cone, with `facets_` in cyclic order. Ray i
/// lies between facet i and the next. The plane of b always cuts the cone: the geodesics through b
/// are a wedge in that plane, the pencil, and its two bounds are where `pencil_` meets the plane.
template <class Int>
class SpecialWord {
 public:
  /// The word R, or the word J.
  explicit SpecialWord(Cutting first) : cusp_(first == Cutting::J ? kThird : kLeft) {
    facets_[0] = pencil_[0] = {-1, 0, 0};
    facets_[1] = pencil_[1] = {0, 1, 0};
    pivot_ = {first == Cutting::J ? Int{1} : Int{2}, 1, -1};
  }

  /// Calls, for each admissible child, `special(letter, child)` or else `lost(letter, pivot_sign)`,
  /// where `pivot_sign()` is the side of b on which all the child's geodesics now lie. With `Last`
  /// the child is not built, and `special` gets the parent in its place.
  template <bool Last, class Special, class Lost>
  void branch(const Special& special, const Lost& lost) const {
    std::uint32_t positive = 0, negative = 0;
    for (std::uint32_t next = 0, ray = size_ - 1; next < size_; ray = next++) {
      const Wide value = minor(facets_[ray], facets_[next]);
      positive |= std::uint32_t{value > 0} << ray;
      negative |= std::uint32_t{value < 0} << ray;
    }
    const Wide at_low = minor(pivot_, pencil_[0]), at_high = minor(pencil_[1], pivot_);
    grow<1, Last>({positive, negative, at_low, at_high}, special, lost);
    grow<-1, Last>({negative, positive, -at_low, -at_high}, special, lost);
  }

  /// Marks the two vertices that now bound the geodesics through b. A child keeps those that still
  /// do.
  void mark_bounds() { marked_ = {true, true}; }
  bool has_marked_bound() const { return marked_[0] || marked_[1]; }

  /// A step at most triples a coordinate. Throws LimitError if the next one could overflow.
  void check_headroom() const {
    constexpr Int kMost = std::numeric_limits<Int>::max() / 3;
    const auto fits = [](const Vector& v) {
      return std::max({v[0], v[1], v[2]}) <= kMost && std::min({v[0], v[1], v[2]}) >= -kMost;
    };
    if (!std::all_of(facets_.begin(), facets_.begin() + size_, fits) || !fits(pivot_) ||
        !fits(pencil_[0]) || !fits(pencil_[1])) {
      throw LimitError("the coordinates of a cone would overflow a machine word");
    }
  }

 private:
  using Vector = std::array<Int, 3>;
  enum Place : std::uint8_t { kRight, kLeft, kThird };
  static constexpr std::uint32_t kCapacity = 10;

  // How the inequality that one child adds divides the cone.
  struct Cut {
    /// Bit i is set if ray i obeys it strictly, or breaks it strictly.
    std::uint32_t inside, outside;
    /// Its values on the two bounds of the pencil.
    Wide at_low, at_high;

    bool misses_pencil() const { return at_low <= 0 && at_high <= 0; }
  };

  // Facets that follow one another, cyclically.
  struct FacetRange {
    std::uint32_t first, count;
  };

  // In the child where the third vertex has this sign, it takes the place of one end of the side.
  // The mirror image of the end that is dropped is the new third vertex.
  static constexpr Place dropped_end(int sign) { return sign > 0 ? kLeft : kRight; }
  static constexpr Place kept_end(int sign) { return sign > 0 ? kRight : kLeft; }

  SpecialWord() = default;

  static Wide minor(const Vector& u, const Vector& v) {
    return Wide{u[0]} * v[1] - Wide{u[1]} * v[0];
  }

  // Reports the child in which the third vertex has the sign `Sign`, if it is admissible.
  template <int Sign, bool Last, class Special, class Lost>
  void grow(const Cut& cut, const Special& special, const Lost& lost) const {
    if (cut.inside == 0) return;
    constexpr Place kDropped = dropped_end(Sign), kKept = kept_end(Sign);
    const Place cusp = cusp_ == kDropped ? kThird : cusp_ == kThird ? kDropped : kKept;
    const Cutting letter = cusp == kThird ? Cutting::J : cusp == kLeft ? Cutting::R : Cutting::L;
    if (cut.misses_pencil()) return lost(letter, [&] { return pivot_sign(cut.inside); });
    if constexpr (Last) {
      special(letter, *this);
    } else {
      SpecialWord child = special_child<Sign>(cut, cusp);
      special(letter, child);
    }
  }

  // The cone after the cut, in the basis of the next tile, which has its cusp at `cusp`.
  template <int Sign>
  [[gnu::always_inline]] SpecialWord special_child(const Cut& cut, Place cusp) const {
    constexpr Place kDropped = dropped_end(Sign), kKept = kept_end(Sign);
    const Int kept_factor = cusp_ == kThird ? 2 : 1, third_factor = cusp_ == kKept ? 2 : 1;
    const auto moved = [=](const Vector& v) {
      Vector w;
      w[kKept] = static_cast<Int>(v[kKept] + kept_factor * v[kDropped]);
      w[kDropped] = static_cast<Int>(v[kThird] + third_factor * v[kDropped]);
      w[kThird] = static_cast<Int>(-v[kDropped]);
      return w;
    };
    const Vector added = moved({0, 0, Sign});
    SpecialWord child;
    child.cusp_ = cusp;
    child.pivot_ = moved(pivot_);
    child.pencil_[0] = cut.at_low < 0 ? added : moved(pencil_[0]);
    child.pencil_[1] = cut.at_high < 0 ? added : moved(pencil_[1]);
    child.marked_ = {marked_[0] && cut.at_low >= 0, marked_[1] && cut.at_high >= 0};
    const auto [first, count] = surviving_facets(cut);
    for (std::uint32_t i = 0; i < count; ++i)
      child.facets_[i] = moved(facets_[first + i - (first + i < size_ ? 0 : size_)]);
    child.size_ = count;
    if (cut.outside != 0) child.facets_[child.size_++] = added;
    return child;
  }

  // All, if no ray is cut off. Otherwise those that touch a ray inside.
  [[gnu::always_inline]] FacetRange surviving_facets(const Cut& cut) const {
    if (cut.outside == 0) return {0, size_};
    // Rotating the `size_` bits left by one puts the ray before facet i at bit i. The cone is
    // convex, so the rays inside form one stretch, and just one of them follows a ray that is not.
    const std::uint32_t before_is_inside = cut.inside << 1 | cut.inside >> (size_ - 1);
    const std::uint32_t starts = cut.inside & ~before_is_inside;
    CUTSEQ_ASSERT(cut.inside >> size_ == 0 && std::has_single_bit(starts));
    const std::uint32_t count = static_cast<std::uint32_t>(std::popcount(cut.inside)) + 1;
    if (count == kCapacity)
      throw LimitError("a cone has more facets than the counter has room for");
    return {static_cast<std::uint32_t>(std::countr_zero(starts)), count};
  }

  // The rays in `inside` belong to the child. b cannot vanish on them, as the child is not special.
  int pivot_sign(std::uint32_t inside) const {
    for (std::uint32_t i = 0; i < size_; ++i) {
      const Vector &u = facets_[i], &v = facets_[(i + 1) % size_];
      // The products may wrap round, but the determinant does not: it is the same in every tile's
      // basis, and so below 54 * 3^n after n letters.
      const auto product = [](Wide x, Int y) {
        return static_cast<UnsignedWide>(x) * static_cast<UnsignedWide>(y);
      };
      const auto value =
          static_cast<Wide>(product(minor(u, v), pivot_[2]) + product(minor(v, pivot_), u[2]) +
                            product(minor(pivot_, u), v[2]));
      if ((inside >> i & 1) != 0 && value != 0) return value > 0 ? 1 : -1;
    }
    throw InvariantError("a cone lies in the plane of its pivot");
  }

  std::array<Vector, kCapacity> facets_;
  /// b, and the two facets that bound the geodesics through it.
  Vector pivot_;
  std::array<Vector, 2> pencil_;
  /// The number of facets, and of rays.
  std::uint32_t size_ = 2;
  /// Which vertex of the current tile is its cusp.
  Place cusp_;
  /// For each of `pencil_`, whether it has stood since `mark_bounds`.
  std::array<bool, 2> marked_{};
};

}  // namespace cutseq::detail
