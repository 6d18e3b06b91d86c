#include "cutseq/domain/matrices.hpp"

#include <fmt/format.h>

#include <cmath>

#include "cutseq/number/compare.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/number/reals.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::matrices {
namespace {

std::size_t longest_coefficient(const FieldMatrix& m) {
  std::size_t bits = 0;
  for (const FieldElement& entry : m) {
    for (const Rational& x : entry.coefficients())
      bits =
          std::max({bits, detail::bit_length(x.numerator()), detail::bit_length(x.denominator())});
  }
  return bits;
}

}  // namespace

FieldMatrix multiply(const FieldMatrix& x, const FieldMatrix& y) {
  return {x[0] * y[0] + x[1] * y[2], x[0] * y[1] + x[1] * y[3], x[2] * y[0] + x[3] * y[2],
          x[2] * y[1] + x[3] * y[3]};
}

FieldElement determinant(const FieldMatrix& m) { return m[0] * m[3] - m[1] * m[2]; }

FieldElement trace(const FieldMatrix& m) { return m[0] + m[3]; }

FieldMatrix inverse(const FieldMatrix& m) {
  if (determinant(m) == 0) throw InputError("a matrix of determinant 0 has no inverse");
  const FieldElement scale = 1 / determinant(m);
  return {m[3] * scale, -m[1] * scale, -m[2] * scale, m[0] * scale};
}

FieldMatrix power(const FieldMatrix& m, const Integer& n, const Limits& limits) {
  if (n < 0) return power(inverse(m), -n, limits);
  const std::size_t first_bits = longest_coefficient(m);
  FieldMatrix result{1, 0, 0, 1};
  for (std::size_t left = detail::bit_length(n); left-- > 0;) {
    detail::checkpoint();
    // A power that has outgrown any polynomial in its exponent doubles in length at each step.
    const std::size_t bits = longest_coefficient(result),
                      polynomial = 4 * (first_bits + detail::bit_length(n) - left) + 1000;
    if (bits > polynomial &&
        0.3 * std::ldexp(static_cast<double>(bits),
                         static_cast<int>(std::min<std::size_t>(left + 1, 100))) >
            static_cast<double>(limits.digits))
      throw LimitError(fmt::format("{} would have more than {} digits (--max-digits)", "a power",
                                   limits.digits));
    result = multiply(result, result);
    if (mpz_tstbit(n.backend().data(), left) != 0) result = multiply(result, m);
  }
  return result;
}

Real discriminant(const RealForm& form) {
  const auto& [a, b, c] = form;
  return reals::subtract(reals::multiply(b, b), reals::multiply(4, reals::multiply(a, c)));
}

std::array<Endpoint, 2> roots(const RealForm& form) {
  const auto& [a, b, c] = form;
  if (!std::is_gt(compare(discriminant(form), 0)))
    throw InputError("a form has two real roots only if its discriminant is positive");
  if (std::is_eq(compare(a, 0))) {
    const Endpoint finite = reals::divide(reals::subtract(0, c), b);
    if (std::is_gt(compare(b, 0))) return {Endpoint::infinity(), finite};
    return {finite, Endpoint::infinity()};
  }
  const Real root = reals::power(discriminant(form), Rational(1, 2)),
             below = reals::multiply(-2, a);
  return {reals::divide(reals::add(b, root), below),
          reals::divide(reals::subtract(b, root), below)};
}

RealForm image(const FieldMatrix& m, const RealForm& form) {
  // A reflection exchanges left and right, and so the sign.
  const int sign = determinant(m).sign();
  if (sign == 0) throw InputError("a matrix of determinant 0 moves no geodesic");
  const auto combined = [&form, sign](const std::array<FieldElement, 3>& weights) {
    Real sum = 0;
    for (std::size_t i = 0; i < 3; ++i)
      sum = reals::add(sum, reals::multiply((sign * weights[i]).value(), form[i]));
    return sum;
  };
  const auto& [a, b, c, d] = m;
  return {combined({d * d, -c * d, c * c}), combined({-2 * b * d, a * d + b * c, -2 * a * c}),
          combined({b * b, -a * b, a * a})};
}

}  // namespace cutseq::matrices
