// Closed geodesics on any domain.
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/geometry/form.hpp"

namespace cutseq {

/// As ClosedGeodesic.
struct DomainClosedGeodesic {
  /// The form that was given, made primitive. For a matrix, its axis if the group lies in PSL(2,
  /// Z).
  std::optional<Form> form{};
  /// The matrix that moves it so that it crosses or borders the polygon.
  FieldMatrix moved_by{1, 0, 0, 1};
  /// One primitive period, read from the polygon. Empty if the geodesic runs along an edge.
  Word<Side> cutting{};
  /// The vertices by which it leaves a tile in that period, as that tile sees them.
  std::vector<Point> vertices{};
  /// If it runs along an edge: one period of the geodesics just left and just right of it.
  std::vector<Word<Side>> beside{};
  /// The element of the group that moves the geodesic forward by one period. Its trace is positive.
  FieldMatrix automorph{1, 0, 0, 1};
};

/// The axis of m. The time is that of the letters times the size of m. Throws InputError unless m
/// is a hyperbolic element of the group, up to a factor. Throws LimitError past 10^6 runs, or if an
/// entry has more than 20,000 bits.
DomainClosedGeodesic closed_geodesic(const Domain& domain, const FieldMatrix& m);

/// Throws InputError unless the group lies in PSL(2, Z), and as for F.
DomainClosedGeodesic closed_geodesic(const Domain& domain, const Form& form,
                                     const Limits& limits = {});

/// Where the geodesic comes from and where it goes, before it is moved.
std::array<Endpoint, 2> ends(const DomainClosedGeodesic& geodesic);

/// The distance by which its automorph moves it.
Real length(const DomainClosedGeodesic& geodesic);

}  // namespace cutseq
