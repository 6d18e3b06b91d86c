#include "cutseq/domain/point.hpp"

#include "cutseq/domain/domain.hpp"

namespace cutseq {

Point Point::from_vector(const std::array<FieldElement, 3>& vector) {
  if (vector[2] == 0) return {};
  const FieldElement x = vector[1] / vector[2];
  return {x, vector[0] / vector[2] - x * x};
}

std::string to_string(const Point& z, Notation notation) {
  if (!z.x) return to_string(Endpoint::infinity(), notation);
  std::string x = to_string(*z.x, notation);
  if (z.is_ideal()) return x;
  const bool latex = notation == Notation::latex;
  const std::string prefix = x + (latex ? " + i" : " + i*");
  if (const std::vector<Rational> c = z.y_squared.coefficients(); c.size() == 1) {
    const Surd y(0, 1, c[0].numerator() * c[0].denominator(), c[0].denominator());
    return prefix + to_string(y, notation);
  }
  const std::string square = to_string(z.y_squared, notation);
  return prefix + (latex ? "\\sqrt{" + square + "}" : "sqrt(" + square + ")");
}

}  // namespace cutseq
