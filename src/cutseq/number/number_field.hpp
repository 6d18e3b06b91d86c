// Elements of a real number field, the coordinates of a general fundamental domain.
#pragma once

#include <string>

#include "cutseq/number/real.hpp"

namespace cutseq {

namespace detail {
struct FieldNode;
}

/// A polynomial with rational coefficients in the generator of a real number field. A rational
/// belongs to every field; arithmetic on elements of two different fields throws InputError.
class FieldElement {
 public:
  FieldElement() : FieldElement(0) {}
  FieldElement(const Rational& x);
  FieldElement(const Integer& n) : FieldElement(Rational(n)) {}
  FieldElement(std::integral auto n) : FieldElement(small(n)) {}
  explicit FieldElement(std::shared_ptr<const detail::FieldNode> node) : node_(std::move(node)) {}

  /// The generator of Q(value), with this name. Throws InputError unless the value is known to be
  /// algebraic.
  static FieldElement generating(const std::string& name, const Real& value);

  /// Exact: zero is recognised algebraically, and any other sign by rising precision.
  int sign() const;
  /// Of 1, a, a^2, ..., for the generator a. Empty for zero.
  std::vector<Rational> coefficients() const;
  /// The generator's name; "" for a rational.
  std::string generator() const;
  /// 0 for a rational.
  Real generator_value() const;
  Real value() const;

  friend FieldElement operator-(const FieldElement& x);
  friend FieldElement operator+(const FieldElement& x, const FieldElement& y);
  friend FieldElement operator-(const FieldElement& x, const FieldElement& y);
  friend FieldElement operator*(const FieldElement& x, const FieldElement& y);
  /// Throws InputError if y is zero.
  friend FieldElement operator/(const FieldElement& x, const FieldElement& y);
  friend bool operator==(const FieldElement& x, const FieldElement& y);

  const detail::FieldNode& node() const { return *node_; }

 private:
  static FieldElement small(long n);
  std::shared_ptr<const detail::FieldNode> node_;
};

}  // namespace cutseq
