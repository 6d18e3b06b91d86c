#include "inputs.hpp"

#include <cmath>
#include <random>

#include "cutseq/automata/machines.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/theorems/detail/instances.hpp"

namespace cutseq::bench {
namespace {

using detail::joined, detail::repeated_terms, detail::reversed_terms;

void extend(Naturals& terms, const Naturals& more) {
  for (std::size_t i = 0; i < more.size(); ++i) terms.push_back(more[i]);
}

// `before`, a 1c, and the terms that must follow it, by Raney's transducer.
Naturals tie_after(const Naturals& before) {
  Word<Farey> path = detail::plain_farey({0, reversed_terms(before)}).word;
  path = transduce(raney_n(), {path.subword(0, path.length() - 1)}).word;
  Naturals terms = before;
  for (std::size_t i = 0; i < path.runs(); ++i)
    terms.push_back(path.count(i) + (i + 1 == path.runs() ? 1 : 0));
  return terms;
}

Naturals root_three(std::size_t count) { return repeated_terms({2, 1}, count / 2); }

Naturals central(std::size_t count) { return joined({root_three(count), {4}}); }

// Stretches of about `mean` terms along the closed geodesics of sqrt 3, 7, 13 and 133.
Naturals stretches(std::size_t count, std::size_t mean, const Natural& joint) {
  const std::array<Naturals, 4> periods{
      {{2, 1}, {1, 1, 1, 4}, {1, 1, 1, 1, 6}, {1, 1, 7, 5, 1, 1, 1, 2, 1, 1, 1, 5, 7, 1, 1, 22}}};
  std::mt19937_64 random(1);
  Naturals terms;
  while (terms.size() < count) {
    const Naturals& period = periods[random() % 4];
    const std::size_t phase = random() % 16, length = mean / 2 + random() % mean;
    for (std::size_t i = 0; i < length && terms.size() < count; ++i)
      terms.push_back(period[(phase + i) % period.size()]);
    terms.push_back(joint + (1 + random() % 9));
  }
  return terms;
}

Naturals theorem_6_4(std::size_t count) {
  const std::size_t j = count / 6;
  return joined({repeated_terms({2}, 4 * j + 2), {1, 3}, repeated_terms({8, 4}, j), {8, 3}});
}

Naturals theorem_7_3(std::size_t count) {
  std::mt19937_64 random(2);
  Naturals terms;
  while (terms.size() < count) {
    const std::size_t j = 1 + random() % (count / 200 + 1), k = j + random() % 3;
    extend(terms,
           joined({{3}, repeated_terms({2}, 4 * j + 2), {1, 3}, repeated_terms({8, 4}, k), {13}}));
  }
  return terms;
}

// Each round mirrors all that came before in a new corner, so ties lie inside ties at every scale.
Naturals nested_from(Naturals terms, std::size_t count) {
  for (unsigned round = 0; terms.size() < count; ++round)
    terms = tie_after(joined({terms, {1 + round % 4}}));
  terms.truncate(count);
  return terms;
}

// Short unrelated ties, each just too deep for the first filter: the least predictable input.
Naturals shallow_ties(std::size_t count) {
  std::mt19937_64 random(3);
  Naturals terms;
  while (terms.size() < count) {
    Naturals before;
    for (int i = 0; i < 12; ++i) before.push_back(1 + random() % 3);
    extend(terms, tie_after(before));
  }
  return terms;
}

}  // namespace

std::int64_t size(std::int64_t full, std::int64_t smoke) {
  return std::getenv("CUTSEQ_SMOKE") == nullptr ? full : smoke;
}

Naturals typical_terms(std::size_t count) {
  // Given the past alpha, the tail has the distribution function x (1 + alpha) / (1 + alpha x).
  std::mt19937_64 random(0);
  std::uniform_real_distribution<double> uniform(0x1p-53, 1);
  Naturals terms;
  for (double alpha = 0; terms.size() < count;) {
    const double term = std::max(1.0, std::floor((1 + alpha) / uniform(random) - alpha));
    terms.push_back(static_cast<std::uint64_t>(term));
    alpha = 1 / (term + alpha);
  }
  return terms;
}

detail::Ratio random_fraction(std::int64_t digits, unsigned seed) {
  gmp_randstate_t random;
  gmp_randinit_default(random);
  gmp_randseed_ui(random, seed);
  const Integer bound = detail::power_of(10, static_cast<std::size_t>(digits));
  Integer p, q;
  mpz_urandomm(p.backend().data(), random, bound.backend().data());
  mpz_urandomm(q.backend().data(), random, bound.backend().data());
  gmp_randclear(random);
  return detail::Ratio::of(Rational(p, q));
}

const std::vector<Family>& hard_families() {
  static const std::vector<Family> all{
      {"root_three", root_three},
      {"central", central},
      {"long_stretches", [](std::size_t n) { return stretches(n, n / 20, 0); }},
      {"short_stretches", [](std::size_t n) { return stretches(n, 40, 0); }},
      {"huge_joints", [](std::size_t n) { return stretches(n, 100, Integer(1) << 100); }},
      {"theorem_6_4", theorem_6_4},
      {"theorem_7_3", theorem_7_3},
      {"nested", [](std::size_t n) { return nested_from({2}, n); }},
      {"nested_huge",
       [](std::size_t n) {
         return nested_from(joined({typical_terms(50), {Integer(1) << 100}}), n);
       }},
      {"one_long_tie", [](std::size_t n) { return tie_after(typical_terms(n / 2)); }},
      {"shallow_ties", shallow_ties},
  };
  return all;
}

}  // namespace cutseq::bench
