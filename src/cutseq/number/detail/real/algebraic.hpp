// Exact values that pass through degrees above two, such as (sqrt(2) + sqrt(3))^2. Each function
// returns nothing if an operand is not algebraic or the degree or height would be too large; the
// caller then keeps the expression as a certified real.
#pragma once

#include "cutseq/number/detail/real/real_node.hpp"

namespace cutseq::detail {

/// x + y, x * y or x / y. Requires y != 0 for a quotient.
std::optional<Real> algebraic_binary(Operator op, const Real& x, const Real& y);

/// x^exponent. Requires x > 0 unless the exponent is an integer.
std::optional<Real> algebraic_power(const Real& x, const Rational& exponent);

/// sin, cos or tan of factor * pi. Throws InputError at a pole.
std::optional<Real> algebraic_trigonometric(Operator op, const Rational& factor);

/// asin, acos or atan of x, when that is a rational multiple of pi.
std::optional<Real> algebraic_angle(Operator op, const Real& x);

/// Sets `out` to x if x is known to be algebraic.
bool to_qqbar(Qqbar& out, const Real& x);

/// Requires x real.
Real from_qqbar(const Qqbar& x);

}  // namespace cutseq::detail
