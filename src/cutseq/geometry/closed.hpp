// Closed geodesics of the modular surface.
#pragma once

#include "cutseq/geometry/form.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

struct ClosedGeodesic {
  /// The form that was given, made primitive.
  Form form;
  /// The matrix that moves it so that it crosses F: the identity if it already does.
  Matrix moved_by;
  /// One primitive period, read from F.
  Word<Cutting> cutting;
  /// Corners met in that period.
  std::size_t corners = 0;
};

/// Costs a few operations on the coefficients for each run. Throws InputError if the discriminant
/// is negative or a square, and LimitError past `limits.period`.
ClosedGeodesic closed_geodesic(const Form& form, const Limits& limits = {});

/// The axis of m, directed the way that m moves it. Throws InputError unless m is a hyperbolic
/// element of SL(2, Z).
Form axis(const Matrix& m);

/// The matrix of positive trace that moves `form` forward by one period. Quasi-linear in its size,
/// which can be that of the period.
Matrix automorph(const ClosedGeodesic& geodesic);

/// The distance by which m moves its axis: for an automorph, the length of the closed geodesic.
/// Throws as `axis` does.
Real translation_length(const Matrix& m);

/// Katok's geometric code: n for each R^n J and -n for each L^n J. Empty if a corner is met.
std::vector<Integer> katok_code(const ClosedGeodesic& geodesic);

}  // namespace cutseq
