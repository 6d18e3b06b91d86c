#include "cutseq/shift/detail/cone/witness.hpp"

#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/number/detail/integers.hpp"

namespace cutseq::detail {
namespace {

Ends<Integer> ends_of(const Witness& w) {
  return {w.head.numerator(), w.head.denominator(), w.foot.numerator(), w.foot.denominator()};
}

// The simplest rational within about 2^-bits of x.
Rational simplified(const Ratio& x, std::size_t bits) {
  const Integer scaled = floor_div(x.p << bits, x.q), unit = Integer(1) << bits;
  return simplest_between({scaled, unit}, {scaled + 1, unit});
}

}  // namespace

Witness rational_witness(std::size_t expected_bits,
                         const std::function<Triple<Integer>(std::size_t)>& approximate,
                         const std::function<bool(const Triple<Integer>&)>& inside) {
  const auto fits = [&](const Witness& w) {
    const auto form = Tracer<Integer>::between(ends_of(w));
    return w.head != w.foot && inside({form.a, form.b, form.c});
  };
  Witness witness;
  // For a long word each try costs products of its full size, so the small ones are skipped.
  const bool is_long = expected_bits > 1024;
  for (std::size_t bits = is_long ? expected_bits + 64 : 1; !fits(witness); bits *= 2) {
    auto [a, b, c] = approximate(2 * bits);
    // A vertical geodesic is tilted. Scaling after that makes |a| large, so that rounding the root
    // moves each end by less than 2^-bits.
    if (a == 0) a = 1;
    for (Integer* coefficient : {&a, &b, &c}) *coefficient <<= bits;
    const Integer root = isqrt(abs(b * b - 4 * a * c));
    witness = {simplified(Ratio::of(-b - root, 2 * a), bits),
               simplified(Ratio::of(-b + root, 2 * a), bits)};
  }
  // The word pins the foot far more tightly than the head.
  const auto simplify = [&](Rational& end) {
    const Ratio exact = Ratio::of(end);
    std::size_t bits = 0;
    do {
      end = simplified(exact, bits);
      bits += is_long ? 8 + 7 * bits : 1 + bits / 2;
    } while (!fits(witness));
  };
  simplify(witness.head);
  if (!is_long) simplify(witness.foot);
  if (is_odd(ends_of(witness).separation())) return witness;
  // Any k (p, q) + (p', q'), for a Farey neighbour p'/q' of the foot, has the other parity.
  const Integer p = witness.foot.numerator(), q = witness.foot.denominator();
  Integer divisor, neighbour_q, neighbour_p;
  mpz_gcdext(divisor.backend().data(), neighbour_q.backend().data(), neighbour_p.backend().data(),
             p.backend().data(), q.backend().data());
  for (Integer k = 2;; k *= k < 256 ? 2 : k) {
    witness.foot = {k * p - neighbour_p, k * q + neighbour_q};
    if (fits(witness)) return witness;
  }
}

}  // namespace cutseq::detail
