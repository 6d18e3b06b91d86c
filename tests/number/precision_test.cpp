#include <gtest/gtest.h>

#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq {
namespace {

// The precisions that are tried for a number whose first 5000 terms take `early` bits each, and
// whose other terms take the usual 3.424.
std::vector<std::size_t> rounds(const char* number, double early, std::size_t wanted) {
  detail::Precision precision(Limits(), parse_number(number));
  for (std::vector<std::size_t> tried;;) {
    tried.push_back(precision.bits());
    const auto bits = static_cast<double>(precision.bits());
    const auto certain = static_cast<std::size_t>(
        bits < 5000 * early ? bits / early : 5000 + (bits - 5000 * early) / 3.424);
    if (certain >= wanted || !precision.raise(certain, wanted)) return tried;
  }
}

TEST(Precision, AnUnusualStartDoesNotCostASecondLongRound) {
  for (const double early : {3.32, 3.424, 3.52}) {
    const std::vector<std::size_t> tried = rounds("pi", early, 100'000);
    EXPECT_LT(tried.back(), 380'000U);
    EXPECT_LT(tried[tried.size() - 2], tried.back() / 10) << early;
  }
}

TEST(Precision, ASlowNumberReachesItsLimitAndIsNotTriedThereInVain) {
  EXPECT_LT(rounds("khinchin", 3.424, 14'300).back(), 49'152U);
  for (const std::size_t bits : rounds("khinchin", 3.424, 15'000))
    EXPECT_TRUE(bits < 10'000 || bits > 49'152) << bits;
}

}  // namespace
}  // namespace cutseq
