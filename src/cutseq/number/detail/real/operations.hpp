// Arithmetic and elementary functions on Real. A result stays exact whenever that is affordable.
// All throw InputError outside their domain, and LimitError past `limits.digits`.
#pragma once

#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/number/limits.hpp"

namespace cutseq::detail {

Real negate(const Real& x);
Real add(const Real& x, const Real& y, const Limits& limits = {});
Real multiply(const Real& x, const Real& y, const Limits& limits = {});
Real divide(const Real& x, const Real& y, const Limits& limits = {});
/// An odd root of a negative number is the real one.
Real power(const Real& x, const Real& exponent, const Limits& limits = {});
Real factorial(const Real& n, const Limits& limits = {});
/// One of the functions from `exp` to `atanh`.
Real apply(Operator function, const Real& x);
/// Exact if both are algebraic and it is rational.
Real logarithm(const Real& x, const Real& base);

/// x, if it is exactly an integer.
std::optional<Integer> as_integer(const Real& x);

}  // namespace cutseq::detail
