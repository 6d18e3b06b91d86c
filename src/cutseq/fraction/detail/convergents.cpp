#include "cutseq/fraction/detail/convergents.hpp"

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq::detail {

Matrix continuant(const Naturals& terms, std::size_t first, std::size_t last) {
  const std::span<const std::uint32_t> codes = Packed::codes(terms);
  return product<RunningProduct>(first, last, [&](RunningProduct& running, std::size_t i) {
    if (codes[i] < RunningProduct::kSmall) return running.times(codes[i], 1, 1, 0);
    Matrix& m = running.whole();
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

Real from_terms(ContinuedFraction x, bool spelt) {
  if (!x.truncated) merge_last_one(*x.a0, x.terms);
  const auto multiply_out = [](const FromTerms& given) {
    Matrix m = Matrix{given.a0, 1, 1, 0} * continuant(given.terms, 0, given.terms.size());
    if (!given.truncated) return make_real(Ratio{std::move(m.a), std::move(m.c)});
    // The determinant is -1 to the power of the number of terms, a0 among them.
    Enclosure range{{m.a + m.b, m.c + m.d}, {m.a, m.c}, true, true};
    if (given.terms.size() % 2 == 0) std::swap(range.lower, range.upper);
    return make_real(std::move(range));
  };
  return Real(std::shared_ptr<const FromTerms>(
      new FromTerms{std::move(*x.a0), std::move(x.terms), x.truncated, spelt, multiply_out}));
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
