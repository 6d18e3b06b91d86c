// The exact period of the terms and labels of a quadratic irrational.
#pragma once

#include "cutseq/fraction/detail/quadratic.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/number/surd.hpp"
#include "cutseq/resolver/resolver.hpp"

namespace cutseq::detail {

struct PeriodicExpansion {
  ContinuedFraction ocf;
  /// Its preperiod may be longer than that of `ocf`, and its period twice as long.
  LabelledFraction labelled;
};

/// Empty if the period does not close within `period_budget`. Requires theta irrational.
std::optional<PeriodicExpansion> periodic_expansion(const Surd& theta, Resolver resolver,
                                                    const Limits& limits);

/// a0 and so many labelled terms, in linear time. Requires theta irrational.
LabelledFraction first_terms(const Surd& theta, std::size_t count, const Limits& limits);

}  // namespace cutseq::detail
