#include "cutseq/number/detail/real/special_functions.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/number/error.hpp"
// After the rest of FLINT.
#include <flint/arith.h>

namespace cutseq::detail {

Real zeta_of(const Real& s, const Limits&) {
  const std::optional<Integer> n = as_integer(s);
  if (n == 1) throw InputError("zeta has a pole at 1");
  if (!n || *n > 0) return make_real(Operation{Operator::zeta, {n ? *n : s}});
  if (*n == 0) return Rational(-1, 2);
  if (!is_odd(*n)) return 0;
  if (*n < -20'000) throw LimitError("zeta is found at negative integers down to -20000");
  Fmpq bernoulli;
  arith_bernoulli_number(bernoulli, Integer(1 - *n).convert_to<ulong>());
  return Rational(to_integer(&bernoulli->num), (*n - 1) * to_integer(&bernoulli->den));
}

Real gamma_of(const Real& x, const Limits& limits) {
  const std::optional<Integer> n = as_integer(x);
  if (!n) return make_real(Operation{Operator::gamma, {x.exact() ? *x.exact() : x}});
  if (*n <= 0) throw InputError("gamma has a pole at 0 and at each negative integer");
  return factorial(*n - 1, limits);
}

}  // namespace cutseq::detail
