// Our series for pi, against Arb's.
#include <gtest/gtest.h>

#include "cutseq/number/detail/real/chudnovsky.hpp"

namespace cutseq::detail {
namespace {

TEST(Pi, TheBallHoldsArbsAndIsTight) {
  for (const slong bits : {20, 47, 93, 94, 1000, 100'000}) {
    Ball reference;
    arb_const_pi(reference, 2 * bits + 200);
    for (const std::size_t threads : {1U, 2U}) {
      const Ball ours = chudnovsky_pi(bits, threads);
      EXPECT_NE(arb_contains(ours, reference), 0) << bits;
      EXPECT_GE(arb_rel_accuracy_bits(ours), bits - 4);
    }
  }
}

}  // namespace
}  // namespace cutseq::detail
