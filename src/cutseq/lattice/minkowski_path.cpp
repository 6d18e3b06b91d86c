// Up to dimension 4, a basis is Minkowski-reduced if its lengths rise, and no vector gets shorter
// by adding or subtracting some of those before it. Each condition is linear in t^2.
#include "cutseq/lattice/detail/vectors.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq {
namespace {

using detail::SquaredLength;

struct BasisChange {
  /// The length of the vector that comes in less that of the one at `place`.
  SquaredLength excess;
  std::size_t place;
  /// Empty if that vector changes places with the next.
  std::optional<Approximation> replacement;
};

// The condition that fails first as t falls, if any ever does.
std::optional<BasisChange> next_change(detail::LinearForms& numbers,
                                       const std::vector<Approximation>& basis) {
  std::vector<SquaredLength> lengths(basis.size());
  std::transform(basis.begin(), basis.end(), lengths.begin(), SquaredLength::of);
  std::optional<BasisChange> first;
  const auto consider = [&](BasisChange change) {
    if (change.excess.weight > 0 &&
        (!first || compare_zeros(numbers, change.excess, first->excess) > 0))
      first = std::move(change);
  };
  for (std::size_t i = 1; i < basis.size(); ++i) {
    consider({lengths[i] - lengths[i - 1], i - 1, std::nullopt});
    for (const detail::Coefficients& x : detail::combinations(i + 1, 1)) {
      if (x[i] == 0) continue;
      Approximation v = detail::combined(basis, x);
      if (v.q > basis[i].q) consider({SquaredLength::of(v) - lengths[i], i, std::move(v)});
    }
  }
  return first;
}

Real t_squared_at(const SquaredLength& excess, const std::vector<Real>& numbers) {
  Real sum = Rational(-excess.form[0], excess.weight);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Real factor =
        detail::add(Rational(-excess.form[i + 1], excess.weight), detail::negate(numbers[i]));
    sum = detail::add(sum, detail::multiply(numbers[i], factor));
  }
  return sum;
}

}  // namespace

MinkowskiPath minkowski_path(const std::vector<Real>& numbers, std::size_t steps,
                             const Limits& limits) {
  std::vector<Approximation> basis = detail::unit_basis(numbers.size());
  if (steps > 20'000) throw LimitError("at most 20000 critical values are listed");
  const bool rational = std::all_of(numbers.begin(), numbers.end(), [](const Real& x) {
    return detail::as<detail::Ratio>(x) != nullptr;
  });
  detail::LinearForms forms(numbers, limits);
  MinkowskiPath path;
  try {
    round_to_nearest(forms, basis.back());
    path.start = basis;
    std::optional<BasisChange> change = next_change(forms, basis);
    while (true) {
      const Real t_squared = change ? t_squared_at(change->excess, numbers) : 0;
      path.complete = rational && detail::as<detail::Ratio>(t_squared)->p <= 0;
      if (path.complete || path.steps.size() == steps) break;
      // A change keeps the lengths at this t, so the basis stays reduced there.
      for (const SquaredLength here = change.value().excess;
           change && compare_zeros(forms, change->excess, here) == 0;
           change = next_change(forms, basis)) {
        if (change->replacement) {
          basis[change->place] = *change->replacement;
        } else {
          std::swap(basis[change->place], basis[change->place + 1]);
        }
      }
      path.steps.push_back({t_squared, basis});
    }
  } catch (const detail::LinearForms::Undecided& stop) {
    path.undecided = stop.reason;
  }
  return path;
}

}  // namespace cutseq
