#include "cutseq/text/expression.hpp"

#include <fmt/format.h>

#include <array>

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/polynomial.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq {
namespace {

// In the order of detail::Operator.
constexpr std::array<std::string_view, 25> kOperatorForms{
    "({})+({})", "({})*({})", "({})/({})", "({})^({})", "sqrt({})",  "exp({})",     "log({})",
    "sin({})",   "cos({})",   "tan({})",   "asin({})",  "acos({})",  "atan({})",    "sinh({})",
    "cosh({})",  "tanh({})",  "asinh({})", "acosh({})", "atanh({})", "root({},{})", "zeta({})",
    "gamma({})", "euler",     "catalan",   "khinchin"};
static_assert(kOperatorForms.size() == static_cast<std::size_t>(detail::Operator::khinchin) + 1);

}  // namespace

std::string to_expression(const Real& x) {
  const auto* operation = detail::as<detail::Operation>(x);
  if (operation == nullptr || !x.node().spelling.empty())
    return to_string(detail::spelt_as_root(x));
  const std::vector<Real>& operands = operation->operands;
  return fmt::format(fmt::runtime(kOperatorForms[static_cast<std::size_t>(operation->op)]),
                     to_expression(operands[0]),
                     operands.size() > 1 ? to_expression(operands[1]) : "");
}

}  // namespace cutseq
