#include "cutseq/number/real.hpp"

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/real/from_terms.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {
namespace detail {
namespace {

constexpr std::size_t kMaxDepth = 2000;

std::size_t bits_of(const Ratio& x) { return bit_length(x.p) + bit_length(x.q); }

Real share(RealNode node) { return Real(std::make_shared<const RealNode>(std::move(node))); }

// Arb takes time of about the cube of the precision for these, and less for gamma.
std::size_t slow_allowance(const Operation& x) {
  const auto* ratio = as<Ratio>(x.operands[0]);
  const bool simple = ratio != nullptr && bits_of(*ratio) <= 64;
  if (x.op == Operator::khinchin) return 3;
  if (x.op == Operator::zeta)
    return !simple || ratio->q != 1 ? 3 : ratio->p > 11 && is_odd(ratio->p) ? 64 : SIZE_MAX;
  return x.op == Operator::gamma && !simple ? 24 : SIZE_MAX;
}

Real from_surd(const Surd& x) {
  if (x.is_rational()) return make_real(Ratio{x.a(), x.c()});
  return share({x, 0, bits_of({x.a(), x.c()}) + bits_of({x.b(), x.d()})});
}

}  // namespace

Real make_real(Ratio x) {
  const std::size_t bits = bits_of(x);
  return share({std::move(x), 0, bits});
}

Real make_real(Enclosure x) {
  if (x.bounded() && x.lower == x.upper) return make_real(std::move(x.lower));
  x.lower_open = x.lower_open || x.lower.q == 0;
  x.upper_open = x.upper_open || x.upper.q == 0;
  const std::size_t bits = bits_of(x.lower) + bits_of(x.upper);
  return share({std::move(x), 0, bits, true});
}

Real make_real(PiMultiple x) {
  if (x.factor == 0) return 0;
  const std::size_t bits = bits_of(Ratio::of(x.factor));
  return share({std::move(x), 0, bits});
}

Real make_real(Operation x) {
  RealNode node;
  node.operations = 1;
  node.slow_allowance = slow_allowance(x);
  for (const Real& operand : x.operands) {
    node.depth = std::max(node.depth, operand.node().depth + 1);
    node.operations += operand.node().operations;
    node.bits += operand.node().bits;
    node.fuzzy = node.fuzzy || operand.node().fuzzy;
    node.slow_allowance = std::min(node.slow_allowance, operand.node().slow_allowance);
  }
  if (node.depth > kMaxDepth) {
    throw LimitError("the expression chains more than 2000 inexact operations");
  }
  node.value = std::move(x);
  return share(std::move(node));
}

}  // namespace detail

Real::Real(const Surd& x) : Real(detail::from_surd(x)) {}

Real Real::ratio(Integer p, Integer q) {
  if (q == 0) throw InputError("division by zero");
  return detail::make_real(detail::Ratio::of(std::move(p), std::move(q)));
}

Real Real::between(const Rational& lower, const Rational& upper) {
  if (lower >= upper) throw InputError("the interval is empty");
  using detail::Ratio;
  return detail::make_real(detail::Enclosure{Ratio::of(lower), Ratio::of(upper), true, true});
}

const detail::RealNode& Real::multiplied_out() const {
  const std::lock_guard lock(terms_->mutex);
  if (!terms_->value) terms_->value = terms_->multiply_out(*terms_);
  return terms_->value->node();
}

bool Real::is_rational() const {
  return terms_ ? !terms_->truncated : detail::as<detail::Ratio>(*this) != nullptr;
}

std::optional<Surd> Real::exact() const {
  if (terms_ && terms_->truncated) return std::nullopt;
  if (const auto* ratio = detail::as<detail::Ratio>(*this)) return Surd(ratio->reduced());
  if (const auto* surd = detail::as<Surd>(*this)) return *surd;
  return std::nullopt;
}

}  // namespace cutseq
