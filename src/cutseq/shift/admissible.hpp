// Which words some geodesic spells (§6), decided exactly.
#pragma once

#include <array>
#include <optional>

#include "cutseq/number/surd.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// A geodesic that crosses the domain and spells the word from there, through no vertex.
struct Witness {
  Rational head, foot;
};

/// A vertex that a geodesic must pass on one side if it spells a block from the first tile.
template <class Scalar>
struct Inequality {
  /// It is an end of the side crossed by this letter of the block, counted from 1.
  Natural letter;
  /// The form (A, B, C) must have a positive dot product with `vertex` if so, and negative if not.
  bool left = false;
  /// The point z as a positive multiple of (|z|^2, Re z, 1); infinity as one of (1, 0, 0).
  std::array<Scalar, 3> vertex{};
  Scalar weight{};

  /// Of A, B and C in the expression that must be positive.
  std::array<Scalar, 3> coefficients() const {
    return left ? vertex : std::array<Scalar, 3>{-vertex[0], -vertex[1], -vertex[2]};
  }
};

template <class Scalar, class Letter>
struct Refutation {
  /// The minimal forbidden block that ends first in the word, and the letters before it.
  Word<Letter> block;
  Natural offset;
  /// Its first and last letters cross the same line. Otherwise it is whole-forbidden.
  bool edge_forbidden = false;
  /// Two to four inequalities with positive weights. The weighted sum of the left vertices equals
  /// that of the right ones, so no form obeys them all.
  std::vector<Inequality<Scalar>> certificate{};
};

/// Exactly one of the two is present.
template <class Scalar, class Letter>
struct Decision {
  std::optional<Witness> witness;
  std::optional<Refutation<Scalar, Letter>> refutation;
};

/// Quasi-linear in the number of runs. Like the functions below, it throws InputError on a corner
/// letter, and LimitError past 10^7 steps: a run counts 1, and half its binary digits.
Decision<Integer, Cutting> admissible(const Word<Cutting>& word);

/// An open interval; a missing end is infinite.
struct Interval {
  std::optional<Rational> lower, upper;

  friend bool operator==(const Interval&, const Interval&) = default;
};

/// The theta whose vertical geodesics begin with the word; empty if it is no initial block.
std::optional<Interval> initial_interval(const Word<Cutting>& word);

/// Lemma 7.1: the interval that lies beyond every side crossed, and so holds the foot of any
/// geodesic that spells the word from F. For the head, pass the reversed past.
Interval foot_interval(const Word<Cutting>& word);

}  // namespace cutseq
