// Cutting sequences on any domain.
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/geometry/trace.hpp"

namespace cutseq {

/// As TwoSided. A corner letter names the vertex by which a tile is left.
struct DomainTwoSided {
  FieldMatrix matrix{1, 0, 0, 1};
  Sequence<Side> backward{}, forward{};
};

/// As Trace. `beside` is filled if the geodesic runs along an edge within the letters asked for.
struct DomainTrace : DomainTwoSided {
  std::vector<DomainTwoSided> beside{};
  std::string undecided{};
};

/// Corners and cusps are decided exactly if the ends, or their sum and product, lie in the domain's
/// field, or if the domain is rational and the ends share a quadratic field. Other ends are treated
/// as certified reals. Without `symbols`, a geodesic is followed whole if it reaches a cusp at both
/// ends within 1000 steps, or 10^6 for a subgroup of the modular group; any other is followed for
/// 40 letters. The time is quasi-linear in the letters. Throws LimitError if `symbols` takes more
/// than 10^6 steps. A step is a letter; with ends in the field, a run round a cusp counts as at
/// most 16.
DomainTrace trace(const Domain& domain, const Endpoint& head, const Endpoint& foot,
                  const TraceOptions& options = {});

}  // namespace cutseq
