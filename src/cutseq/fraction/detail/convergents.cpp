#include "cutseq/fraction/detail/convergents.hpp"

#include "cutseq/number/detail/integers.hpp"

namespace cutseq::detail {

Matrix continuant(const Naturals& terms, std::size_t first, std::size_t last) {
  return product(first, last, [&terms](Matrix& m, std::size_t i) {
    const Integer term = terms[i].integer();
    m.a.swap(m.b);
    m.c.swap(m.d);
    mpz_addmul(m.a.backend().data(), m.b.backend().data(), term.backend().data());
    mpz_addmul(m.c.backend().data(), m.d.backend().data(), term.backend().data());
  });
}

Matrix convergents(const ContinuedFraction& x, std::size_t n) {
  return Matrix{x.a0.value(), 1, 1, 0} * continuant(x.terms, 0, n);
}

Ratio finite_value(const ContinuedFraction& x) {
  Matrix m = convergents(x, x.terms.size());
  return {std::move(m.a), std::move(m.c)};
}

Surd periodic_value(const ContinuedFraction& x) {
  const std::size_t start = x.terms.size() - x.period;
  return convergents(x, start) * positive_fixed_point(continuant(x.terms, start, x.terms.size()));
}

Surd positive_fixed_point(const Matrix& m) {
  // Without the gcd the radicand would be as large as the square of the trace.
  const Integer divisor = gcd(gcd(m.b, m.c), m.a - m.d);
  const Integer a = m.c / divisor, b = (m.a - m.d) / divisor, c = m.b / divisor;
  return Surd(b, 1, b * b + 4 * a * c, 2 * a);
}

Enclosure image(const Matrix& m, const Ratio& lower, const Ratio& upper, bool with_lower) {
  if (m.determinant() > 0) return {m * lower, m * upper, !with_lower, true};
  return {m * upper, m * lower, true, !with_lower};
}

}  // namespace cutseq::detail
