#include <gtest/gtest-spi.h>

#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Classes, SamplingGoesOnUntilARareClassIsMet) {
  std::array<int, 2> seen{};
  expect_on_every_class(seen, [&] { ++seen[seen[0] < 2500 ? 0 : 1]; });
  EXPECT_GT(seen[1], 0);
}

TEST(Classes, AMissingClassOrAFalsePropertyFails) {
  EXPECT_NONFATAL_FAILURE(expect_on_every_class(std::array{1, 0}, [] {}), "not reached");
  EXPECT_FATAL_FAILURE(expect_on_every_class(std::array{1}, [] { RC_ASSERT(*between(1, 9) < 0); }),
                       "Falsifiable");
}

}  // namespace cutseq::test
