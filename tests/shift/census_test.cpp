#include "cutseq/shift/census.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"
#include "cutseq/shift/periodic.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

TEST(Census, KnownCounts) {
  const auto found = census(10'000);
  ASSERT_EQ(found.size(), 3U);
  EXPECT_EQ(found.at(1), (CensusEntry{130, {1, 2, -2}}));
  EXPECT_EQ(found.at(2).geodesics, 550U);
  EXPECT_EQ(found.at(4).geodesics, 143U);
  EXPECT_EQ(found.at(4).first.discriminant(), 52);
  EXPECT_TRUE(census(11).empty());
  EXPECT_THROW(census(2'000'000'000), LimitError);
}

TEST(Census, AgreesWithTheListOfAllClasses) {
  std::map<std::size_t, std::uint64_t> listed;
  for (unsigned d = 5; d <= 4004; ++d) {
    if (d % 4 > 1 || is_square(d)) continue;
    for (const ClosedGeodesic& geodesic : closed_geodesics(d)) ++listed[geodesic.corners];
  }
  const auto found = census(4004);
  EXPECT_EQ(found.size() + 1, listed.size());
  for (const auto& [corners, entry] : found) EXPECT_EQ(entry.geodesics, listed[corners]);
}

TEST(Census, NarrowClassNumbers) {
  std::string counts;
  for (unsigned d = 5; d <= 1500; ++d) {
    if (d % 4 <= 1 && !is_square(d)) counts += std::to_string(closed_geodesics(d).size()) + " ";
  }
  // OEIS A087048 for the discriminants up to 40, and PARI/GP for all.
  EXPECT_EQ(counts.substr(0, 28), "1 1 2 1 1 1 2 2 2 1 2 2 1 2 ");
  EXPECT_EQ(counts, gp("for(d = 5, 1500, if(d % 4 < 2 && !issquare(d), print1(quadclassunit(d).no "
                       "* (3 + norm(quadunit(d))) / 2, \" \")))"));
  EXPECT_THROW(closed_geodesics(7), InputError);
  EXPECT_THROW(closed_geodesics(9), InputError);
  EXPECT_THROW(closed_geodesics(40'000'000'004), LimitError);
}

TEST(Periodic, KnownCounts) {
  const std::vector<std::uint64_t> points{2, 2, 2, 6, 22, 20, 30, 46, 74, 132, 222, 324, 574, 842};
  EXPECT_EQ(count_periodic_points(14), points);
  EXPECT_EQ(count_periodic_points(Domain::builtin("hecke:3"), 14), points);
  // A free group of rank 2 has 3^n + 2 + (-1)^n cyclically reduced words.
  EXPECT_EQ(count_periodic_points(Domain::builtin("torus"), 6),
            (std::vector<std::uint64_t>{4, 12, 28, 84, 244, 732}));
  EXPECT_EQ(zeta_coefficients({1, 3, 4, 7, 11}), (std::vector<Integer>{1, 2, 3, 5, 8}));
  EXPECT_THROW(zeta_coefficients({1, 2}), InputError);
  EXPECT_THROW(count_periodic_points(60), LimitError);
}

RC_GTEST_PROP(Shards, DealEveryTaskOnceAndEvenly, ()) {
  const auto tasks = static_cast<std::size_t>(*between(0, 300)),
             count = static_cast<std::size_t>(*between(1, 12));
  std::vector<int> dealt(tasks);
  for (std::size_t index = 1; index <= count; ++index) {
    std::size_t mine = 0;
    run_tasks(tasks, {{index, count}, 2}, [&](std::size_t i) {
      return [&dealt, &mine, i] {
        ++dealt.at(i);
        ++mine;
      };
    });
    RC_ASSERT(mine == tasks / count || mine == tasks / count + 1);
  }
  RC_ASSERT(dealt == std::vector<int>(tasks, 1));
}

TEST(Shards, CarryAboutEqualShares) {
  const double whole = static_cast<double>(count_blocks(30).admissible.back());
  for (std::size_t index = 1; index <= 8; ++index)
    EXPECT_NEAR(static_cast<double>(count_blocks(30, {{index, 8}}).admissible.back()) / whole,
                0.125, 0.0125);
}

}  // namespace cutseq::test
