// Arithmetic on real numbers.
#pragma once

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"

/// A result is exact if that is affordable, and otherwise an expression that can be enclosed to any
/// precision. Each operation throws InputError where it is undefined, and LimitError past
/// `limits.digits`, or on an expression of more than 10^6 operations or a chain of more than 2000.
/// A long sum is no such chain.
namespace cutseq::reals {

Real add(const Real& x, const Real& y, const Limits& limits = {});
Real subtract(const Real& x, const Real& y, const Limits& limits = {});
Real multiply(const Real& x, const Real& y, const Limits& limits = {});
Real divide(const Real& x, const Real& y, const Limits& limits = {});
/// An odd root of a negative number is the real one.
Real power(const Real& x, const Real& exponent, const Limits& limits = {});

/// Empty if x may lie on either side of an integer, as far as `compare` can tell.
std::optional<Integer> floor(const Real& x, const Limits& limits = {});

}  // namespace cutseq::reals
