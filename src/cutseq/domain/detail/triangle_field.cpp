// All the numbers lie in Q(2 cos(pi/N))(s), where N is the least common multiple of the orders and
// s is the root. Their coordinates there are known, so linear algebra writes each as a polynomial
// in the generator. `in_field` would search for that polynomial, and can miss a long one.
#include "cutseq/domain/detail/triangle_field.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

#include "cutseq/number/detail/fields.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/reading.hpp"
// Last, as FLINT defines macros.
#include <flint/fmpq_mat.h>
#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {
namespace {

using Orders = std::array<unsigned, 3>;

void check_triangle_degree(std::size_t degree) {
  if (degree > kMostFieldDegree) {
    throw LimitError(
        fmt::format("the field of this triangle has a degree above {}", kMostFieldDegree));
  }
}

bool is_compact(const Orders& orders) { return std::count(orders.begin(), orders.end(), 0U) == 0; }

unsigned common_order(const Orders& orders) {
  unsigned n = 1;
  for (const unsigned order : orders) n = std::lcm(n, std::max(order, 1U));
  return n;
}

template <class K>
K radicand_of(const std::array<K, 3>& cosines) {
  const auto& [a, b, c] = cosines;
  return a * a + b * b + c * c + 2 * a * b * c - 1;
}

// The conjugates of the cosines are those of k times the angles, for k prime to 2N. They are all
// real, so the root doubles the degree if its square has a negative conjugate.
void check_conjugates(const Orders& orders) {
  const unsigned n = common_order(orders);
  std::set<Orders> conjugates;
  std::size_t root_degree = 1;
  for (unsigned k = 1; k < n; k += 2) {
    if (std::gcd(k, n) != 1) continue;
    Orders multiples{};
    std::array<double, 3> cosines{};
    for (std::size_t i = 0; i < 3; ++i) {
      if (orders[i] == 0) continue;
      const unsigned turn = 2 * orders[i];
      multiples[i] = std::min(k % turn, turn - k % turn);
      cosines[i] = std::cos(std::numbers::pi * multiples[i] / orders[i]);
    }
    conjugates.insert(multiples);
    if (is_compact(orders) && radicand_of(cosines) < -1e-9) root_degree = 2;
    check_triangle_degree(conjugates.size() * root_degree);
  }
}

Real twice_cosine(unsigned order) {
  const Rational angle = order == 0 ? Rational(0) : Rational(1, order);
  return multiply(2, apply(Operator::cos, make_real(PiMultiple{angle})));
}

// 2 cos(n t) from 2 cos(t).
FieldElement chebyshev(unsigned n, const FieldElement& x) {
  FieldElement current = 2, next = x;
  for (; n > 0; --n) current = std::exchange(next, x * next - current);
  return current;
}

// The number `value`, which is u + v s.
struct Located {
  Real value{};
  FieldElement u{}, v{};
};

Located located_sum(const Located& x, const Located& y) {
  Qqbar sum, addend;
  to_qqbar(sum, x.value);
  to_qqbar(addend, y.value);
  qqbar_add(sum, sum, addend);
  return {from_qqbar(sum), x.u + y.u, x.v + y.v};
}

// The shortest list of coefficients that gives x from the powers of y, if any does.
std::optional<std::vector<Rational>> as_polynomial(const Located& x, const Located& y,
                                                   const FieldElement& s_squared) {
  const auto degree = static_cast<slong>(minimal_polynomial(y.value).size()) - 1;
  std::vector<std::array<std::vector<Rational>, 2>> columns;
  for (Located power{{}, 1, 0}; std::ssize(columns) < degree;) {
    columns.push_back({power.u.coefficients(), power.v.coefficients()});
    power = {{}, power.u * y.u + power.v * y.v * s_squared, power.u * y.v + power.v * y.u};
  }
  columns.push_back({x.u.coefficients(), x.v.coefficients()});
  slong rows = 0;
  for (const auto& [u, v] : columns) rows = std::max<slong>({rows, std::ssize(u), std::ssize(v)});

  fmpq_mat_struct matrix;
  fmpq_mat_init(&matrix, 2 * rows, degree + 1);
  const std::unique_ptr<fmpq_mat_struct, decltype(&fmpq_mat_clear)> owner(&matrix, fmpq_mat_clear);
  slong column = 0;
  for (const auto& halves : columns) {
    for (std::size_t half = 0; half < 2; ++half) {
      slong row = half == 0 ? 0 : rows;
      for (const Rational& c : halves[half])
        fmpq_set(fmpq_mat_entry(&matrix, row++, column), to_fmpq(c.numerator(), c.denominator()));
    }
    ++column;
  }
  // The powers are independent, so x is a combination of them unless it adds to the rank.
  if (fmpq_mat_rref(&matrix, &matrix) > degree) return std::nullopt;
  std::vector<Rational> coefficients;
  for (slong row = 0; row < degree; ++row) {
    const fmpq* c = fmpq_mat_entry(&matrix, row, degree);
    coefficients.emplace_back(to_integer(&c->num), to_integer(&c->den));
  }
  return coefficients;
}

// A generator for both numbers: the one that `common_generator` would choose.
Located adjoined(const Located& generator, const Located& x, const FieldElement& s_squared) {
  if (as_polynomial(x, generator, s_squared)) return generator;
  Located candidate = x;
  if (const Surd* surd = as<Surd>(x.value))
    candidate = {Surd(0, 1, surd->d(), 1), (x.u * surd->c() - surd->a()) / surd->b(),
                 x.v * surd->c() / surd->b()};
  while (!as_polynomial(generator, candidate, s_squared))
    candidate = located_sum(candidate, generator);
  return candidate;
}

}  // namespace

TriangleField triangle_field(const Orders& orders) {
  check_conjugates(orders);
  const unsigned n = common_order(orders);
  const FieldElement finest = field_generator("c", twice_cosine(n));
  std::array<Located, 3> doubled;
  Located generator;
  FieldElement s_squared;
  for (std::size_t i = 0; i < 3; ++i) {
    doubled[i] = {twice_cosine(orders[i]), chebyshev(orders[i] == 0 ? 0 : n / orders[i], finest)};
    generator = adjoined(generator, doubled[i], s_squared);
  }

  TriangleField field;
  const auto half_of = [&](const Located& x) {
    const std::vector<Rational> c = as_polynomial(x, generator, s_squared).value();
    FieldElement sum;
    for (std::size_t i = c.size(); i-- > 0;) sum = sum * field.generator + c[i];
    return sum / 2;
  };
  const auto adopt_generator = [&] {
    field.generator = field_generator("a", spelt_as_root(generator.value));
    std::transform(doubled.begin(), doubled.end(), field.cosines.begin(), half_of);
  };
  adopt_generator();
  if (!is_compact(orders)) return field;

  const Located s{square_root(4 * radicand_of(field.cosines), field.generator), 0, 1};
  // For a few small triangles, such as (2, 4, 6), the root may bring nothing new.
  if (const std::optional<FieldElement> known = in_field(s.value, field.generator)) {
    field.root = *known / 2;
    return field;
  }
  check_triangle_degree(2 * (minimal_polynomial(generator.value).size() - 1));
  s_squared = 4 * radicand_of<FieldElement>({doubled[0].u / 2, doubled[1].u / 2, doubled[2].u / 2});
  generator = adjoined(generator, s, s_squared);
  adopt_generator();
  field.root = half_of(s);
  return field;
}

}  // namespace cutseq::detail
