// Route 1: follows a geodesic through the tiles, one run of letters at a time.
//
// The form is kept as the current tile sees it, so that tile is always F. Its signs at the three
// vertices fix the exit: the side with a negative vertex on the right and a positive one on the
// left.
#pragma once

#include "cutseq/number/detail/fields.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

struct Run {
  Cutting letter;
  Natural count;
};

/// K is an ordered ring with `sgn` and `floor_div`: Integer, Surd, or a machine word.
///
/// Every move is a change of variables of determinant 1, so the discriminant and `root` never
/// change. Between runs the geodesic crosses the tile, and `entered_after` holds for the last
/// letter.
template <class K>
struct Tracer {
  /// The form a |z|^2 + b Re z + c: zero on the geodesic, and positive on its left.
  K a, b, c;
  /// The square root of the discriminant; over the integers its floor will do.
  K root;
  /// The sign given to a corner on the geodesic. With 1 or -1 the geodesic passes beside every
  /// corner, to its right or left, instead of through it.
  int tie = 0;

  static Tracer between(const Ends<K>& e) {
    const K separation = e.separation(), s = sgn(separation);
    return {s * e.head_q * e.foot_q, -s * (e.head_p * e.foot_q + e.head_q * e.foot_p),
            s * e.head_p * e.foot_p, s * separation};
  }

  Tracer reversed() const { return {-a, -b, -c, root, -tie}; }

  int corner_sign(const K& value) const { return sgn(value) != 0 ? sgn(value) : tie; }
  int cusp() const { return sgn(a); }
  int left_corner() const { return corner_sign(2 * (a + c) - b); }
  int right_corner() const { return corner_sign(2 * (a + c) + b); }

  /// Whether it meets the interior of the tile.
  bool crosses() const {
    return std::max({cusp(), left_corner(), right_corner()}) > 0 &&
           std::min({cusp(), left_corner(), right_corner()}) < 0;
  }
  bool along_edge() const {
    return std::abs(cusp()) + std::abs(left_corner()) + std::abs(right_corner()) == 1;
  }

  /// Looks from the tile k steps to the right.
  void translate(const K& k) {
    const K shift = a * k;
    c = c + (shift + b) * k;
    b = b + 2 * shift;
  }
  /// Looks from the tile below.
  void invert() {
    std::swap(a, c);
    b = -b;
  }

  /// Moves on and returns the letters read, or nothing at the cusp. Requires `crosses()`.
  std::optional<Run> next() {
    CUTSEQ_ASSERT(crosses());
    std::optional<Run> run = leave_tile();
    CUTSEQ_ASSERT(root * root <= b * b - 4 * a * c && b * b - 4 * a * c < (root + 1) * (root + 1));
    CUTSEQ_ASSERT(run ? run->count > 0 && entered_after(run->letter) : cusp() == 0);
    return run;
  }

  /// Whether it has come into the tile by that letter, and a run of the letter ends here.
  bool entered_after(Cutting letter) const {
    switch (letter) {
      case Cutting::L:
        return cusp() < 0 && right_corner() > 0 && left_corner() <= 0;
      case Cutting::R:
        return cusp() > 0 && left_corner() < 0 && right_corner() >= 0;
      case Cutting::J:
        return left_corner() > 0 && right_corner() < 0;
      case Cutting::C1:
        return right_corner() == 0 && cusp() < 0 && left_corner() > 0;
      default:
        return left_corner() == 0 && cusp() > 0 && right_corner() < 0;
    }
  }

  /// `next` without its checks.
  std::optional<Run> leave_tile() {
    // With the cusp on its left the geodesic travels rightward, which is the heading 1. A factor of
    // the heading mirrors the other case into that one.
    const int heading = cusp();
    if (heading == 0) {
      const bool rising = right_corner() <= 0;
      if (rising) return std::nullopt;
      return leave_by_arc();
    }
    const K unit = heading;
    const int corner_ahead = heading * corner_sign(2 * (a + c) + unit * b);
    if (corner_ahead > 0) return leave_by_arc();
    if (corner_ahead == 0) return leave_by_corner(heading, unit);
    return leave_sideways(heading, unit);
  }

  /// The letters ahead, up to the cusp or to `symbols` of them.
  Sequence<Cutting> follow(std::optional<Natural> symbols = std::nullopt) const {
    Sequence<Cutting> result;
    Tracer tracer = *this;
    while (const std::optional<Run> run = tracer.next()) {
      result.word.append(run->letter, symbols ? std::min(run->count, *symbols) : run->count);
      result.truncated = symbols && run->count > *symbols;
      if (result.truncated) break;
      if (symbols) symbols = *symbols - run->count;
    }
    return result;
  }

  /// Looks from a tile that it crosses or borders, and returns the matrix that moves it there.
  /// This is Gauss's reduction: each inversion lowers |a|.
  Matrix move_to_tile() {
    Matrix moved;
    while (!crosses() && !along_edge()) {
      const auto k = cusp() != 0 ? floor_div(a - b, 2 * a) : floor_div(b - 2 * c, 2 * b);
      if (k != 0) {
        translate(K(k));
        moved = Matrix{1, -Integer(k), 0, 1} * moved;
      } else {
        invert();
        moved = Matrix{0, -1, 1, 0} * moved;
      }
    }
    return moved;
  }

 private:
  Run leave_by_arc() {
    invert();
    return Run{Cutting::J, 1};
  }

  // `unit` is the heading as an element of K, here and below.
  Run leave_by_corner(int heading, const K& unit) {
    translate(unit);
    invert();
    translate(unit);
    return Run{heading > 0 ? Cutting::C2 : Cutting::C1, 1};
  }

  Run leave_sideways(int heading, const K& unit) {
    // The foot lies under the tile so many steps on, and the geodesic comes down at most one tile
    // earlier.
    auto tiles = floor_div(root - b + unit * a, 2 * unit * a);
    translate(unit * K(tiles));
    const int corner_behind = heading * corner_sign(2 * (a + c) - unit * b);
    if (corner_behind >= 0) {
      translate(-unit);
      --tiles;
    }
    return Run{heading > 0 ? Cutting::R : Cutting::L, tiles};
  }
};

}  // namespace cutseq::detail
