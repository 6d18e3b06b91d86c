#include <numeric>

#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"
#include "cutseq/shift/detail/counting/special.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

using Counts = std::vector<std::uint64_t>;

TEST(Blocks, KnownCounts) {
  const BlockCounts counts = count_blocks(14);
  EXPECT_EQ(counts.admissible,
            (Counts{3, 6, 12, 20, 36, 62, 108, 184, 308, 508, 838, 1378, 2254, 3672}));
  EXPECT_EQ(counts.minimal_forbidden, (Counts{0, 3, 0, 4, 0, 2, 2, 4, 8, 8, 4, 4, 20, 24}));
  EXPECT_EQ(counts.initial, (Counts{1, 2, 2, 4, 6, 12, 20, 34, 56, 92, 150, 240, 392, 634}));
}

TEST(Blocks, EveryLengthGivesAPrefixOfTheSameCounts) {
  const BlockCounts all = count_blocks(22, {.threads = 1});
  for (std::size_t n = 0; n <= 21; ++n) {
    BlockCounts expected = all;
    for (Counts* column : {&expected.admissible, &expected.minimal_forbidden, &expected.initial})
      column->resize(n);
    EXPECT_EQ(count_blocks(n, {.threads = 3}), expected) << n;
    EXPECT_EQ(minimal_forbidden_blocks(n).size(),
              std::accumulate(expected.minimal_forbidden.begin(), expected.minimal_forbidden.end(),
                              std::uint64_t{0}));
  }
}

TEST(Blocks, ListedBlocksAreMinimalByTheCone) {
  const std::vector<Word<Cutting>> blocks = minimal_forbidden_blocks(21);
  for (const Word<Cutting>& block : blocks) {
    ASSERT_EQ(admissible(block).refutation.value().block, block);
    ASSERT_EQ(std::count(blocks.begin(), blocks.end(), block), 1);
  }
  for (const char* known : {"JLLJLLJ", "JRRJRRJ", "RJLLJRJLLLLJR", "LJLLLJLLLLLJL"})
    EXPECT_EQ(std::count(blocks.begin(), blocks.end(), word_of(known)), 1) << known;
}

TEST(Blocks, OverflowIsDetected) {
  // In 16 bits, the coordinates overflow within 24 letters.
  const auto search = [](const auto& self, const SpecialWord<std::int16_t>& node,
                         int depth) -> void {
    node.check_headroom();
    if (depth > 0)
      node.branch<false>([&](Cutting, const auto& child) { self(self, child, depth - 1); },
                         [](Cutting, const auto&) {});
  };
  EXPECT_NO_THROW(search(search, SpecialWord<std::int16_t>(Cutting::R), 10));
  EXPECT_REFUSED(LimitError, search(search, SpecialWord<std::int16_t>(Cutting::R), 24), "overflow");
  EXPECT_THROW(count_blocks(49), LimitError);
  EXPECT_THROW(minimal_forbidden_blocks(41), LimitError);
}

TEST(Blocks, AFailingTaskStopsTheThreads) {
  const auto task = [](std::size_t i) -> std::function<void()> {
    if (i == 50) throw LimitError("task 50");
    return [] {};
  };
  EXPECT_REFUSED(LimitError, run_tasks(100, {.threads = 4}, task), "task 50");
}

}  // namespace cutseq::test
