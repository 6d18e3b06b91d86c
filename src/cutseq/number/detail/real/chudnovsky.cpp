// pi = 426880 sqrt(10005) / S, where S is the sum over k of (13591409 + 545140134 k) r_1 ... r_k,
// and r_k = -(6k - 5)(2k - 1)(6k - 1) / (10939058860032000 k^3). The sum is split in halves.
#include "cutseq/number/detail/real/chudnovsky.hpp"

#include <array>
#include <bit>

#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/system/detail/threads.hpp"

namespace cutseq::detail {
namespace {

// For the terms first, ..., last - 1: their r_k multiply to p / q, and they add up to t / q times
// the product of the earlier r_k.
struct PartialSum {
  Integer p, q, t;
};

// The last part of the whole sum needs no p.
PartialSum partial_sum(slong first, slong last, bool needs_p, std::size_t threads) {
  if (last - first == 1) {
    const Integer k = first, p = first == 0 ? 1 : -(6 * k - 5) * (2 * k - 1) * (6 * k - 1);
    return {p, first == 0 ? 1 : k * k * k * 10'939'058'860'032'000,
            p * (13'591'409 + 545'140'134 * k)};
  }
  const slong middle = (first + last) / 2;
  std::array<PartialSum, 2> halves;
  PartialSum whole;
  Integer later;
  const auto half = [&](std::size_t i) {
    halves[i] =
        i == 0 ? partial_sum(first, middle, true, 1) : partial_sum(middle, last, needs_p, 1);
  };
  const auto join = [&](std::size_t i) {
    if (i == 0) whole.t = halves[0].t * halves[1].q;
    if (i == 1) whole.q = halves[0].q * halves[1].q;
    if (i == 2) later = halves[0].p * halves[1].t;
    if (i == 3 && needs_p) whole.p = halves[0].p * halves[1].p;
  };
  if (threads == 1) {
    checkpoint();
    for (const std::size_t i : {0U, 1U}) half(i);
    for (const std::size_t i : {0U, 1U, 2U, 3U}) join(i);
  } else {
    in_parallel(2, threads, half);
    in_parallel(4, threads, join);
  }
  whole.t += later;
  return whole;
}

}  // namespace

Ball chudnovsky_pi(slong precision, std::size_t threads) {
  const slong terms = precision / 47 + 3;
  const PartialSum sum = partial_sum(0, terms, false, threads);
  // Each |r_k| is below 2^-47, so the terms left out add up to less than 2^31 (n + 1) 2^(-47n).
  const slong tail =
      31 + static_cast<slong>(std::bit_width(static_cast<ulong>(terms) + 1)) - 47 * terms;
  Ball inverse, root;
  in_parallel(2, threads, [&](std::size_t i) {
    enter_flint();
    if (i == 0) return arb_sqrt_ui(root, 10005, precision);
    arb_fmpz_div_fmpz(inverse, to_fmpz(sum.q), to_fmpz(sum.t), precision);
    // Both sums exceed 2^20, so their inverses are 2^40 times closer than they are.
    arb_add_error_2exp_si(inverse, tail - 40);
  });
  arb_mul(root, root, inverse, precision);
  arb_mul_ui(root, root, 426880, precision);
  return root;
}

}  // namespace cutseq::detail
