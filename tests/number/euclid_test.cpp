#include "cutseq/number/detail/flint/euclid.hpp"

#include <random>

#include "cutseq/number/detail/arithmetic.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

// Uniform, or with long runs of equal bits, which give huge terms and nearly equal heads.
Integer random_bits(std::mt19937_64& random, std::size_t bits, bool runs) {
  Integer n;
  for (std::size_t i = 0; i <= bits / 64; ++i) {
    n <<= 64;
    n += !runs || random() % 16 == 0 ? random() : random() % 2 * UINT64_MAX;
  }
  return n >> (64 - bits % 64);
}

// The matrix of the terms from `first` to before `last`. Its first column is q and p of [0; terms].
Matrix matrix_of_terms(const Naturals& terms, std::size_t first, std::size_t last) {
  if (first == last) return {1, 0, 0, 1};
  if (first + 1 == last) return {terms[first].integer(), 1, 1, 0};
  const std::size_t middle = (first + last) / 2;
  return matrix_of_terms(terms, first, middle) * matrix_of_terms(terms, middle, last);
}

Ratio fraction_of_terms(const Naturals& terms) {
  const Matrix m = matrix_of_terms(terms, 0, terms.size());
  return {m.c, m.a};
}

bool agrees_with_flint(const Ratio& x, std::size_t limit, std::size_t threads) {
  const Quotients ours = euclid(x, limit, threads), theirs = plain_euclid(x, limit);
  const std::size_t bits = bit_length(fraction_of_terms(theirs.terms).q);
  return ours.a0 == theirs.a0 && ours.terms == theirs.terms && ours.exhausted == theirs.exhausted &&
         bits <= ours.denominator_bits && ours.denominator_bits <= bits + 2;
}

// With either sign, with or without a common factor, and at the limits round the last term.
void compare_with_flint(Ratio x, std::mt19937_64& random) {
  if (random() % 2 == 0) x.p = -x.p;
  if (random() % 3 == 0) {
    const Integer common = random_bits(random, random() % (2 * bit_length(x.q)), false) + 1;
    x = {x.p * common, x.q * common};
  }
  const std::size_t n = plain_euclid(x).terms.size();
  const std::array<std::size_t, 5> limits{SIZE_MAX, n, n - 1, random() % (n + 1), 0};
  RC_ASSERT(agrees_with_flint(x, limits[random() % limits.size()], 1 + random() % 2));
}

// Each order of magnitude is as likely, up to where the half-gcd recurses.
std::size_t some_bits(std::mt19937_64& random) {
  const std::uint64_t bound = std::uint64_t{2} << random() % 16;
  return 1 + random() % bound;
}

}  // namespace

RC_GTEST_PROP(Euclid, AgreesWithFlintOnRandomFractions, (std::uint64_t seed, bool runs)) {
  std::mt19937_64 random(seed);
  const std::size_t bits = some_bits(random);
  const Integer p = random_bits(random, random() % 2 == 0 ? bits : some_bits(random), runs);
  compare_with_flint({p, random_bits(random, bits, runs) + 1}, random);
}

RC_GTEST_PROP(Euclid, AgreesWithFlintOnOnesAndHugeTerms, (std::uint64_t seed)) {
  std::mt19937_64 random(seed);
  const std::size_t bits = some_bits(random), gap = some_bits(random), huge = some_bits(random);
  Naturals terms;
  for (std::size_t used = 0; used < bits; used += bit_length(terms.back().integer()))
    terms.push_back(random() % gap == 0 ? random_bits(random, huge, true) + 1 : Integer(1));
  compare_with_flint(fraction_of_terms(terms), random);
}

TEST(Euclid, AgreesWithFlintRoundTheEndsOfLimbs) {
  std::vector<Integer> edges{1, 2, 3};
  for (const int bits : {31, 63, 64, 127, 128, 192}) {
    for (const int offset : {-1, 0, 1}) edges.push_back((Integer(1) << bits) + offset);
  }
  for (const Integer& q : edges) {
    EXPECT_TRUE(agrees_with_flint({0, q}, 0, 1));
    for (const Integer& p : edges) {
      EXPECT_TRUE(agrees_with_flint({p, q}, SIZE_MAX, 1)) << p << " / " << q;
      EXPECT_TRUE(agrees_with_flint({-p, q}, 1, 1)) << -p << " / " << q;
    }
  }
}

TEST(Euclid, AgreesWithFlintWhereProductsAreShared) {
  const Ratio x{power_of(5, 150'000), power_of(7, 125'000)};
  EXPECT_TRUE(agrees_with_flint(x, SIZE_MAX, 3));
  EXPECT_TRUE(agrees_with_flint(x, 90'000, 3));
}

}  // namespace cutseq::test
