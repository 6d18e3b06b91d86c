// What the cycle of an indefinite form says about its closed geodesic.
#pragma once

#include "cutseq/fraction/code.hpp"
#include "cutseq/geometry/closed.hpp"

namespace cutseq {

/// A solution in positive integers of t^2 - D u^2 = 4 or -4.
struct PellSolution {
  Integer t, u;
};

/// All are the same for equivalent forms. D is the discriminant of the primitive form.
struct CycleInvariants {
  /// One period of the minus fraction of its foot.
  std::vector<CodeRun> minus{};
  /// The word whose matrix is conjugate to the automorph.
  Word<Lorenz> lorenz{};
  /// Its letters R less its letters L.
  Integer rademacher{};
  /// Whether the reversed geodesic is the same closed geodesic.
  bool reciprocal = false;
  /// sqrt(D) over the least absolute value of the form at a pair of integers other than (0, 0).
  Surd markov{};
  /// The least solutions.
  PellSolution pell{};
  std::optional<PellSolution> negative_pell{};
};

/// Quasi-linear in the period. Throws LimitError past `limits.period`.
CycleInvariants invariants(const ClosedGeodesic& geodesic, const Limits& limits = {});

/// A matrix of determinant 1 with g(x, y) = f(ax + by, cx + dy), if there is one. It takes the
/// geodesic of g to that of f. Throws for f as `closed_geodesic` does.
std::optional<Matrix> equivalence(const Form& f, const Form& g, const Limits& limits = {});

}  // namespace cutseq
