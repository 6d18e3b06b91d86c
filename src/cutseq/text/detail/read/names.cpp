// Every function uses its argument once. Otherwise nested calls would cost exponential time.
#include "cutseq/text/detail/read/names.hpp"

#include <map>

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

using Operands = std::vector<Real>;

template <class Compute>
NamedFunction unary(Compute compute) {
  return {1, 1,
          [compute](const Operands& x, const Limits& limits) { return compute(x[0], limits); }};
}

NamedFunction plain(Operator op) {
  return unary([op](const Real& x, const Limits&) { return apply(op, x); });
}

NamedFunction reciprocal_of(Operator op) {
  return unary([op](const Real& x, const Limits&) { return divide(1, apply(op, x)); });
}

NamedFunction at_reciprocal(Operator op) {
  return unary([op](const Real& x, const Limits&) { return apply(op, divide(1, x)); });
}

NamedFunction radical(int index) {
  return unary([index](const Real& x, const Limits& limits) {
    return power(x, Rational(1, index), limits);
  });
}

NamedFunction logarithm_to(int base) {
  return unary([base](const Real& x, const Limits&) { return logarithm(x, base); });
}

Real any_logarithm(const Operands& x, const Limits&) {
  return x.size() == 1 ? apply(Operator::log, x[0]) : logarithm(x[0], x[1]);
}

Real any_root(const Operands& x, const Limits& limits) {
  return power(x[0], divide(1, x[1]), limits);
}

Real complement(const Real& angle) {
  return add(make_real(PiMultiple{Rational(1, 2)}), negate(angle));
}

Real cotangent(const Real& x, const Limits&) {
  if (as_integer(x) == 0 || as_integer(divide(x, make_real(PiMultiple{1}))))
    throw InputError("cot has a pole at a multiple of pi");
  return apply(Operator::tan, complement(x));
}

Real arc_cotangent(const Real& x, const Limits&) {
  if (quick_sign(x) <= 0 && as_integer(x) != 0)
    throw InputError("systems disagree on acot unless its argument is positive; write atan(1/x)");
  return complement(apply(Operator::atan, x));
}

Real absolute(const Real& x, const Limits& limits) {
  if (const int sign = quick_sign(x)) return sign > 0 ? x : negate(x);
  return power(power(x, 2, limits), Rational(1, 2), limits);
}

}  // namespace

bool names_infinity(const std::string& name) {
  return name == "inf" || name == "infinity" || name == "oo";
}

std::optional<Real> constant_named(const std::string& name) {
  if (name == "pi") return make_real(PiMultiple{1});
  if (name == "e") return apply(Operator::exp, 1);
  if (name == "phi" || name == "goldenratio" || name == "golden_ratio") return Surd(1, 1, 5, 2);
  if (name == "euler" || name == "eulergamma" || name == "euler_gamma")
    return make_real(Operation{Operator::euler, {0}});
  if (name == "catalan") return make_real(Operation{Operator::catalan, {0}});
  if (name == "khinchin") return make_real(Operation{Operator::khinchin, {0}});
  return std::nullopt;
}

const NamedFunction* function_named(const std::string& name) {
  using enum Operator;
  static const std::map<std::string, NamedFunction> table{
      {"sqrt", radical(2)},
      {"cbrt", radical(3)},
      {"root", {2, 2, any_root}},
      {"abs", unary(absolute)},
      {"factorial", unary(factorial)},
      {"zeta", unary(zeta_of)},
      {"gamma", unary(gamma_of)},
      {"exp", plain(exp)},
      {"log", {1, 2, any_logarithm}},
      {"ln", plain(log)},
      {"log2", logarithm_to(2)},
      {"log10", logarithm_to(10)},
      {"sin", plain(sin)},
      {"cos", plain(cos)},
      {"tan", plain(tan)},
      {"cot", unary(cotangent)},
      {"sec", reciprocal_of(cos)},
      {"csc", reciprocal_of(sin)},
      {"asin", plain(asin)},
      {"acos", plain(acos)},
      {"atan", plain(atan)},
      {"acot", unary(arc_cotangent)},
      {"asec", at_reciprocal(acos)},
      {"acsc", at_reciprocal(asin)},
      {"sinh", plain(sinh)},
      {"cosh", plain(cosh)},
      {"tanh", plain(tanh)},
      {"coth", reciprocal_of(tanh)},
      {"sech", reciprocal_of(cosh)},
      {"csch", reciprocal_of(sinh)},
      {"asinh", plain(asinh)},
      {"acosh", plain(acosh)},
      {"atanh", plain(atanh)},
      {"acoth", at_reciprocal(atanh)},
      {"asech", at_reciprocal(acosh)},
      {"acsch", at_reciprocal(asinh)},
  };
  const auto found = table.find(name.starts_with("arc") ? "a" + name.substr(3) : name);
  return found == table.end() ? nullptr : &found->second;
}

}  // namespace cutseq::detail
