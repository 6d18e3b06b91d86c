// What the ordinary continued fraction says about a number.
#pragma once

#include <functional>
#include <string>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq {

/// The convergents of the terms shown, from a0 on, in lowest terms.
void for_each_convergent(const ContinuedFraction& x,
                         const std::function<void(const Integer& p, const Integer& q)>& visit);

/// Counts of terms. a0 belongs to the preperiod, unless the period can begin with it.
struct PeriodLengths {
  std::size_t preperiod = 0, period = 0;
};

/// For a fraction that `expand` gave; nothing unless it is periodic.
std::optional<PeriodLengths> period_lengths(const ContinuedFraction& x);

struct ClosestFraction {
  /// Empty if it is undecided.
  std::optional<Rational> value{};
  std::string undecided{};
};

/// The fraction nearest to x whose denominator is at most the bound. Of two, it is the one with the
/// smaller denominator, and then the lower. Quasi-linear. Throws InputError on a bound below 1.
ClosestFraction closest_fraction(const Real& x, const Integer& max_denominator,
                                 const Limits& limits = {});

/// The same with a bound on the absolute value of the numerator, and perhaps on the denominator.
ClosestFraction closest_fraction_within(const Real& x, const Integer& max_numerator,
                                        const std::optional<Integer>& max_denominator = {},
                                        const Limits& limits = {});

/// The fraction of least denominator in the interval x, without its open ends; of several integers,
/// the nearest to 0. A rational is its own. Undecided if the ends of x are not known exactly, as in
/// sqrt(2.0...). Quasi-linear. Throws InputError if x is neither an interval nor a rational.
ClosestFraction simplest_fraction(const Real& x);

}  // namespace cutseq
