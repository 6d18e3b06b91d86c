// Each shortcut on a general domain against the plain method beside it.
#include <gtest/gtest.h>

#include <random>

#include "cutseq/domain/detail/follow.hpp"
#include "cutseq/domain/detail/period.hpp"
#include "cutseq/domain/detail/way.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/domain/recognise.hpp"

namespace cutseq::detail {
namespace {

using FieldWalker = Walker<FieldElement>;

constexpr std::array kDomains{"hecke:3",         "hecke:5",   "theta", "torus",
                              "modular-shifted", "gamma0:11", "bolza"};

// Random words, some with long runs; powers; and a word and then its mirror image, whose axis
// often meets vertices.
std::vector<Word<Side>> long_words(const Domain& domain) {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same words in every run.
  const auto any = [&](std::size_t runs, std::size_t longest) {
    Word<Side> word;
    while (word.runs() < runs) {
      const auto letter = static_cast<Side>(random() % domain.sides());
      const bool winds = domain.data().polygon.winds(letter);
      word.append(letter, winds ? 1 + random() % longest : 1);
    }
    return word;
  };
  std::vector<Word<Side>> words;
  for (const std::size_t longest : {2U, 40U, 1U << 30}) {
    const Word<Side> half = any(60, longest);
    words.insert(words.end(),
                 {any(120, longest), repeated(any(3, longest), 50) + any(2, 2),
                  repeated(any(35, longest), 3),
                  half + any(2, 1) + domain.data().polygon.reversed(half) + any(2, 1)});
  }
  return words;
}

TEST(Shortcuts, WaysToPointsAndGeodesics) {
  for (const char* name : kDomains) {
    const Domain domain = Domain::builtin(name);
    const auto& polygon = domain.data().polygon;
    for (const Word<Side>& word : long_words(domain)) {
      const auto tile = polygon.tile(word);
      const auto z = tile.of_point(centre_of(polygon.vertices));
      EXPECT_TRUE(leap_to_point(polygon, z) == way_to(polygon, z)) << name;
      for (const auto& near : {polygon.inward(Side{0}), Triple<FieldElement>{3, 1, -5}}) {
        FieldWalker plain{&polygon, tile.inverse().pull_back(near)}, fast = plain;
        EXPECT_TRUE(leap_to_tile(fast) == plain.move_to_tile()) << name;
        EXPECT_TRUE(same_geodesic(fast.form, plain.form)) << name;
      }
    }
  }
}

TEST(Shortcuts, WaysBesideVerticesAndEdges) {
  // The way to the first runs beside a closed geodesic through corners, to the second along one
  // letter, and to the third beside edges.
  const Integer unit = Integer(1) << 400;
  for (const auto& [name, end] :
       {std::pair<const char*, Integer>{"hecke:3", isqrt(3 * unit * unit)},
        {"bolza", 0},
        {"hecke:4", unit}}) {
    const Domain domain = Domain::builtin(name);
    FieldWalker plain{
        &domain.data().polygon,
        {Integer(unit * unit), Integer(-unit * (2 * end + 1)), Integer(end * (end + 1))}},
        fast = plain;
    EXPECT_TRUE(leap_to_tile(fast) == plain.move_to_tile()) << name;
  }
}

void expect_one_period(const Domain& domain, const Triple<FieldElement>& form) {
  FieldWalker walker{&domain.data().polygon, form};
  leap_to_tile(walker);
  if (walker.crosses()) {
    EXPECT_TRUE(period_by_leaps(domain, walker) == period_by_steps(domain, walker))
        << domain.name();
  }
  for (const int tie : {-1, 1}) {
    const FieldWalker beside = walker.beside(tie).first;
    EXPECT_TRUE(period_by_leaps(domain, beside) == period_by_steps(domain, beside))
        << domain.name();
  }
}

TEST(Shortcuts, Periods) {
  for (const char* name : kDomains) {
    const Domain domain = Domain::builtin(name);
    for (const Word<Side>& word : long_words(domain)) {
      const auto g = domain.data().polygon.tile(word);
      if (((g.a - g.d) * (g.a - g.d) + 4 * g.b * g.c).sign() > 0)
        expect_one_period(domain, g.axis());
    }
  }
}

TEST(Shortcuts, PeriodsThroughCorners) {
  for (const char* name : {"hecke:3", "modular-rotation", "gamma0:7", "gamma0:13"}) {
    const Domain domain = Domain::builtin(name);
    // Each passes through 1/2 + i sqrt(3)/2.
    for (const int a : {7, 19, 32}) {
      for (const int c : {-61, -94}) expect_one_period(domain, {a, -2 * (a + c), c});
    }
  }
}

TEST(Shortcuts, TheSearchForACusp) {
  const Domain domain = Domain::builtin("hecke:4");
  // The cusps are 4 steps apart, on both sides of the limit.
  for (const std::size_t periods : {10U, 249U, 250U, 251U}) {
    const Word<Side> word =
        repeated<Side>({Side{0}, Side{0}, Side{2}, Side{1}, Side{1}, Side{2}}, periods);
    const auto g = domain.data().polygon.tile(word);
    FieldWalker walker{&domain.data().polygon, {0, g.c, -g.a}};
    walker.move_to_tile();
    for (const FieldWalker& half : {walker, walker.reversed()}) {
      const auto plain = follow(domain, {half}, std::nullopt, Method::plain).value(),
                 fast = follow(domain, {half}, std::nullopt, Method::halves).value();
      EXPECT_TRUE(plain.truncated ? fast.truncated : fast == plain) << periods;
    }
  }
}

TEST(Shortcuts, TheAngleOfATriangle) {
  for (const char* name :
       {"hecke:12", "hecke:13", "hecke:20", "triangle:2,15,inf", "triangle:2,3,13"}) {
    const Domain domain = Domain::builtin(name);
    if (domain.sides() != 3) continue;
    const Shape read = recover_shape(
        [&](const Word<Side>& word) { return admissible(domain, word).witness.has_value(); });
    EXPECT_EQ(recover_shape(domain).angle_divisor, read.angle_divisor) << name;
  }
}

TEST(Shortcuts, TheBlocksOfAnIdealPolygon) {
  const Domain domain = Domain::builtin("gamma:5");
  ASSERT_GT(domain.sides(), 16U);
  const std::vector<Word<Side>> blocks = minimal_forbidden_blocks(domain, 3);
  EXPECT_EQ(count_blocks(domain, 3).minimal_forbidden,
            (std::vector<std::uint64_t>{0, blocks.size(), 0}));
  for (const Word<Side>& block : blocks) EXPECT_FALSE(admissible(domain, block).witness);
}

TEST(Shortcuts, TheGeneratorOfALargeField) {
  // The Chebyshev recurrence gives 2 cos(k pi / q), as a polynomial whose terms nearly cancel.
  const FieldElement a = Domain::builtin("hecke:499").data().generator;
  FieldElement before = 2, cosine = a;
  for (int k = 1; k < 499; ++k) {
    EXPECT_EQ(cosine.sign(), 2 * k < 499 ? 1 : -1) << k;
    before = std::exchange(cosine, a * cosine - before);
  }
  EXPECT_TRUE(cosine == -2);
}

}  // namespace
}  // namespace cutseq::detail
