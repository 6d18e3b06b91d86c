// What a Real is made of.
#pragma once

#include <variant>
#include <vector>

#include "cutseq/number/detail/ratio.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

class Qqbar;

/// An algebraic number of degree three or more. Kept exact so that cbrt(2)^3 is 2.
using HigherAlgebraic = std::shared_ptr<const Qqbar>;

/// factor * pi, with factor != 0. Kept exact so that cos(pi/5) is a surd.
struct PiMultiple {
  Rational factor;
};

enum class Operator : std::uint8_t {
  add,
  multiply,
  divide,
  power,
  sqrt,
  exp,
  log,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
  odd_root,
  zeta,
  gamma,
  // The constants have the operand 0.
  euler,
  catalan,
  khinchin,
};

struct Operation {
  Operator op;
  std::vector<Real> operands;
};

struct RealNode {
  /// A Surd here is irrational; every rational is a Ratio.
  std::variant<Ratio, Surd, HigherAlgebraic, PiMultiple, Enclosure, Operation> value;
  std::size_t depth = 0;       ///< Of the tree of operations.
  std::size_t bits = 0;        ///< Total size of the exact numbers in it.
  bool fuzzy = false;          ///< An interval enters it, so precision stops helping.
  std::size_t operations = 0;  ///< In the tree, with a shared operand counted each time.
  std::string spelling{};  ///< The text that it was read from, unless it is rational or quadratic.
  /// If it is slow to evaluate: the most bits allowed, in sixteenths of `Limits::precision`.
  std::size_t slow_allowance = SIZE_MAX;
};

template <class Kind>
const Kind* as(const Real& x) {
  return std::get_if<Kind>(&x.node().value);
}

Real make_real(Ratio x);
Real make_real(Enclosure x);
Real make_real(PiMultiple x);
/// Throws LimitError if the tree grows too deep to evaluate.
Real make_real(Operation x);

}  // namespace cutseq::detail
