// Steps of Euclid's algorithm on machine words, and the list that records all steps.
//
// A step on side i subtracts a multiple of x[1 - i] from x[i], and leaves both positive. Whichever
// multiples are taken, the steps follow the path of x[0] / x[1] down the Farey tree, so the sums of
// the multiples in each run on one side are the partial quotients. No step is ever taken back.
// proofs-notes/algorithms.md proves the bounds used here.
#pragma once

#include <algorithm>
#include <array>
#include <bit>

#include "cutseq/number/natural.hpp"

namespace cutseq::detail {

static_assert(GMP_NUMB_BITS == 64 && sizeof(unsigned long) == 8, "a limb is a 64-bit word");
__extension__ using TwoLimbs = unsigned __int128;

/// The product M of some steps: the pair before them is M times the pair after. Its determinant is
/// 1, and no entry is negative.
template <class Entry>
using Cofactors = std::array<std::array<Entry, 2>, 2>;

/// Term j sums a run of steps on side j mod 2, so only the last term can still grow.
inline void record_step(Naturals& terms, std::size_t side, const Natural& multiple) {
  if (side == terms.size() % 2) return terms.push_back(multiple);
  const Natural sum = terms.back() + multiple;
  terms.pop_back();
  terms.push_back(sum);
}

inline std::uint64_t high_limb(TwoLimbs x) { return static_cast<std::uint64_t>(x >> 64); }
inline std::uint64_t low_limb(TwoLimbs x) { return static_cast<std::uint64_t>(x); }

inline int width_of(TwoLimbs x) {
  return high_limb(x) != 0 ? 128 - std::countl_zero(high_limb(x))
                           : 64 - std::countl_zero(low_limb(x));
}

/// floor(|n| / 2^shift) mod 2^128.
inline TwoLimbs two_limbs_at(const Integer& n, std::size_t shift) {
  const auto limb = [&](std::size_t i) -> TwoLimbs {
    return mpz_getlimbn(n.backend().data(), static_cast<mp_size_t>(shift / 64 + i));
  };
  const TwoLimbs low = limb(1) << 64 | limb(0);
  return shift % 64 == 0 ? low : low >> (shift % 64) | limb(2) << (128 - shift % 64);
}

/// Divides for as long as both words stay at least `least`, and multiplies m by the steps.
inline void word_steps(std::array<std::uint64_t, 2> x, std::uint64_t least,
                       Cofactors<std::uint64_t>& m, Naturals& terms) {
  if (std::min(x[0], x[1]) < least) return;
  const auto step = [&](std::size_t side) {
    const std::uint64_t quotient = x[side] / x[1 - side], remainder = x[side] % x[1 - side];
    if (remainder < least) return false;
    x[side] = remainder;
    m[0][1 - side] += quotient * m[0][side];
    m[1][1 - side] += quotient * m[1][side];
    record_step(terms, side, quotient);
    return true;
  };
  if (x[0] < x[1] && !step(1)) return;
  while (step(0) && step(1)) {
  }
}

/// Steps that leave both numbers at least 2^floor, for floor > 64. They are found from the leading
/// word, twice, so that every division is one instruction.
inline Cofactors<std::uint64_t> lehmer_steps(const std::array<TwoLimbs, 2>& x, int floor,
                                             Naturals& terms) {
  Cofactors<std::uint64_t> m{{{1, 0}, {0, 1}}};
  for (int round = 0; round < 2; ++round) {
    // The products wrap round, but their differences are in range.
    const TwoLimbs a = m[1][1] * x[0] - m[0][1] * x[1], b = m[0][0] * x[1] - m[1][0] * x[0];
    const int shift = width_of(a | b) - 64, word_floor = std::max(33, floor + 1 - shift);
    if (word_floor >= 64) break;
    word_steps({low_limb(a >> shift), low_limb(b >> shift)}, std::uint64_t{1} << word_floor, m,
               terms);
  }
  return m;
}

}  // namespace cutseq::detail
