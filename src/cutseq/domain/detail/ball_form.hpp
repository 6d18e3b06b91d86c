// Forms known to some precision, in ball arithmetic. A sign that a ball shows is certain.
#pragma once

#include "cutseq/plane/detail/polygon.hpp"
// Last, as FLINT defines macros.
#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {

using BallTriple = Triple<Ball>;
using BallRows = std::array<BallTriple, 3>;

inline BallTriple balls_of(const Triple<FieldElement>& v, slong precision) {
  BallTriple balls;
  for (std::size_t i = 0; i < 3; ++i) enclose(balls[i], v[i], precision);
  return balls;
}

inline void ball_dot(Ball& out, const BallTriple& u, const BallTriple& v, slong precision) {
  static_assert(sizeof(BallTriple) == 3 * sizeof(arb_struct));
  arb_dot(out, nullptr, 0, u[0], 1, v[0], 1, 3, precision);
}

/// The sign of the dot product, or 0 if it is not certain.
inline int certain_sign(const BallTriple& u, const BallTriple& v, slong precision) {
  Ball value;
  ball_dot(value, u, v, precision);
  return arb_is_positive(value) != 0 ? 1 : arb_is_negative(value) != 0 ? -1 : 0;
}

/// The rows of `g.pull_back`.
inline BallRows pull_back_rows(const Isometry<FieldElement>& g, slong precision) {
  Ball a, b, c, d;
  enclose(a, g.a, precision);
  enclose(b, g.b, precision);
  enclose(c, g.c, precision);
  enclose(d, g.d, precision);
  const auto product = [precision](const Ball& x, const Ball& y, slong doublings = 0) {
    Ball result;
    arb_mul(result, x, y, precision);
    arb_mul_2exp_si(result, result, doublings);
    return result;
  };
  Ball middle = product(a, d);
  arb_addmul(middle, b, c, precision);
  return {{{product(a, a), product(a, c), product(c, c)},
           {product(a, b, 1), middle, product(c, d, 1)},
           {product(b, b), product(b, d), product(d, d)}}};
}

inline void transform(BallTriple& form, const BallRows& rows, slong precision) {
  BallTriple image;
  for (std::size_t i = 0; i < 3; ++i) ball_dot(image[i], rows[i], form, precision);
  for (std::size_t i = 0; i < 3; ++i) arb_swap(form[i], image[i]);
}

inline BallTriple rounded(const BallTriple& form, slong precision) {
  BallTriple result;
  for (std::size_t i = 0; i < 3; ++i) arb_set_round(result[i], form[i], precision);
  return result;
}

/// The bits between the largest error and the largest coefficient, from 0 to `most`.
inline slong accuracy(const BallTriple& form, slong most) {
  Ball largest;
  for (const Ball& x : form) {
    if (arf_cmpabs(&x->mid, &largest->mid) > 0)
      arf_set_round(&largest->mid, &x->mid, 30, ARF_RND_DOWN);
    mag_max(&largest->rad, &largest->rad, &x->rad);
  }
  return std::clamp<slong>(arb_rel_accuracy_bits(largest), 0, most);
}

}  // namespace cutseq::detail
