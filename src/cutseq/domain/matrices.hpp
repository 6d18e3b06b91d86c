// The matrices of a domain as a group, which acts on forms. Integers lie in every field, so these
// serve integer matrices too.
#pragma once

#include "cutseq/domain/domain.hpp"

namespace cutseq::matrices {

/// Throws InputError if the entries lie in different fields.
FieldMatrix multiply(const FieldMatrix& x, const FieldMatrix& y);
FieldElement determinant(const FieldMatrix& m);
FieldElement trace(const FieldMatrix& m);
/// Throws InputError if the determinant is 0.
FieldMatrix inverse(const FieldMatrix& m);
/// A negative n needs the inverse. Throws LimitError if an entry would pass `limits.digits`.
FieldMatrix power(const FieldMatrix& m, const Integer& n, const Limits& limits = {});

/// A, B and C of a geodesic, as in Form but with any real coefficients.
using RealForm = std::array<Real, 3>;

Real discriminant(const RealForm& form);
/// The head and the foot of its geodesic. Throws InputError unless the discriminant is known to be
/// positive.
std::array<Endpoint, 2> roots(const RealForm& form);
/// The form of the geodesic whose head and foot are the images of those of this one. For a matrix
/// of determinant 1 that is f(dx - by, ay - cx). Throws InputError if the determinant is 0.
RealForm image(const FieldMatrix& m, const RealForm& form);

}  // namespace cutseq::matrices
