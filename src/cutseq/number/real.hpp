// Real numbers: exact where that is possible, and certified to any precision otherwise.
#pragma once

#include <memory>
#include <optional>

#include "cutseq/number/surd.hpp"

namespace cutseq {

namespace detail {
struct RealNode;
struct FromTerms;
}  // namespace detail

/// A rational, a quadratic irrational, an expression known through certified enclosures, or an
/// unknown point of an interval. `parse_number` builds all four. Immutable and cheap to copy.
class Real {
 public:
  Real(const Surd& x = {});
  Real(const Rational& x) : Real(Surd(x)) {}
  Real(const Integer& n) : Real(Surd(n)) {}
  Real(std::integral auto n) : Real(Surd(n)) {}
  explicit Real(std::shared_ptr<const detail::RealNode> node) : node_(std::move(node)) {}

  explicit Real(std::shared_ptr<const detail::FromTerms> terms) : terms_(std::move(terms)) {}
  /// p / q without the cost of a gcd. Throws InputError if q is zero.
  static Real ratio(Integer p, Integer q);

  /// Some number of the open interval. Results hold for all of them. Throws InputError if empty.
  static Real between(const Rational& lower, const Rational& upper);

  /// Whether it is known to be rational. This costs nothing.
  bool is_rational() const;
  /// The value, if it is known to be rational or quadratic. A rational costs a gcd.
  std::optional<Surd> exact() const;

  const detail::RealNode& node() const { return node_ ? *node_ : multiplied_out(); }
  const detail::FromTerms* from_terms() const { return terms_.get(); }

 private:
  const detail::RealNode& multiplied_out() const;

  /// Exactly one of the two is set.
  std::shared_ptr<const detail::RealNode> node_;
  std::shared_ptr<const detail::FromTerms> terms_;
};

}  // namespace cutseq
