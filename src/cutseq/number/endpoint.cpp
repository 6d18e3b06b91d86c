#include "cutseq/number/endpoint.hpp"

#include "cutseq/number/detail/real/operations.hpp"

namespace cutseq {

Endpoint operator*(const Matrix& m, const Endpoint& x) {
  using detail::add, detail::multiply;
  if (m.c == 0 && (x.is_infinite() || (m.b == 0 && m.a == m.d))) return x;
  if (x.is_infinite()) return Rational(m.a, m.c);
  if (m.c == 0) return add(multiply(x.real(), Rational(m.a, m.d)), Rational(m.b, m.d));
  // x occurs once in this form of the map, so an interval is not widened.
  const Real denominator = add(multiply(x.real(), m.c), m.d);
  if (detail::as_integer(denominator) == 0) return Endpoint::infinity();
  return add(Rational(m.a, m.c), detail::divide(Rational(-m.determinant(), m.c), denominator));
}

}  // namespace cutseq
