#include "cutseq/number/detail/real/roots.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/field/generator.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

[[noreturn]] void refuse_field_degree() {
  throw LimitError(
      fmt::format("the numbers generate a field of degree above {}", kMostFieldDegree));
}

// Both operands are algebraic. Adding them factorises a polynomial of the product of their degrees.
Real exact_sum(const Real& x, const Real& y) {
  Qqbar u, v;
  to_qqbar(u, x);
  to_qqbar(v, y);
  if (qqbar_degree(u) * qqbar_degree(v) > 256) refuse_field_degree();
  qqbar_add(u, u, v);
  return from_qqbar(u);
}

}  // namespace

std::vector<Real> real_roots(const std::vector<Integer>& coefficients) {
  Polynomial polynomial;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (bit_length(coefficients[i]) > 4000)
      throw LimitError("a coefficient of the polynomial has more than 4000 bits");
    fmpq_poly_set_coeff_fmpz(polynomial, static_cast<slong>(i), to_fmpz(coefficients[i]));
  }
  const slong degree = polynomial->length - 1;
  if (degree < 1) throw InputError("the polynomial is constant");
  if (degree > slong{kMostRootDegree})
    throw LimitError(fmt::format("a polynomial has degree {} at most", kMostRootDegree));
  const auto release = [degree](qqbar_ptr vector) { _qqbar_vec_clear(vector, degree); };
  const std::unique_ptr<qqbar_struct, decltype(release)> all(_qqbar_vec_init(degree), release);
  qqbar_roots_fmpq_poly(all.get(), polynomial, QQBAR_ROOTS_UNSORTED);
  std::vector<Qqbar> real;
  for (slong i = 0; i < degree; ++i) {
    if (qqbar_is_real(all.get() + i) != 0) qqbar_set(real.emplace_back(), all.get() + i);
  }
  std::sort(real.begin(), real.end(),
            [](const Qqbar& x, const Qqbar& y) { return qqbar_cmp_re(x, y) < 0; });
  std::vector<Real> roots(real.size());
  std::transform(real.begin(), real.end(), roots.begin(), from_qqbar);
  return roots;
}

std::pair<Real, bool> nearest_root(const std::vector<Real>& roots, const Real& near) {
  if (roots.empty()) throw InputError("the polynomial has no real root");
  for (std::size_t i = 0; i + 1 < roots.size(); ++i) {
    Qqbar x, y;
    to_qqbar(x, roots[i]);
    to_qqbar(y, roots[i + 1]);
    if (qqbar_equal(x, y) != 0) continue;
    const Real sum = make_real(Operation{Operator::add, {roots[i], roots[i + 1]}});
    const int sign = quick_sign(add(sum, multiply(near, -2)));
    if (sign >= 0) return {roots[i], sign == 0};
  }
  return {roots.back(), false};
}

std::vector<Integer> minimal_polynomial(const Real& x) {
  std::vector<Integer> coefficients;
  Qqbar exact;
  if (!to_qqbar(exact, x)) return coefficients;
  for (slong i = 0; i <= qqbar_degree(exact); ++i)
    coefficients.push_back(to_integer(exact->poly.coeffs + i));
  return coefficients;
}

Real common_generator(const std::vector<Real>& numbers) {
  Real value;
  FieldElement generator;
  for (const Real& x : numbers) {
    if (in_field(x, generator)) continue;
    // All but a few of the numbers x + k value generate both. One that gives `value` gives x too.
    const Surd* surd = as<Surd>(x);
    Real candidate = surd != nullptr ? Surd(0, 1, surd->d(), 1) : x;
    for (int k = 0;; ++k, candidate = exact_sum(candidate, value)) {
      if (k > 20 || minimal_polynomial(candidate).size() > kMostFieldDegree + 1)
        refuse_field_degree();
      generator = field_generator("", candidate);
      if (in_field(value, generator)) break;
    }
    value = candidate;
  }
  return value;
}

Real square_root(const FieldElement& x, const FieldElement& generator) {
  Polynomial polynomial;
  slong i = 0;
  for (const Rational& c : x.coefficients())
    fmpq_poly_set_coeff_fmpq(polynomial, i++, to_fmpq(c.numerator(), c.denominator()));
  Qqbar root, result;
  to_qqbar(root, generator.value());
  qqbar_evaluate_fmpq_poly(result, polynomial, root);
  qqbar_sqrt(result, result);
  return from_qqbar(result);
}

}  // namespace cutseq::detail
