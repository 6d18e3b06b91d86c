// A number that is given by a long list of terms. Most questions need only the terms, so they are
// not multiplied out until something asks for the number's node.
#pragma once

#include <mutex>

#include "cutseq/number/natural.hpp"
#include "cutseq/number/real.hpp"

namespace cutseq::detail {

struct FromTerms {
  Integer a0;
  /// Positive. Unless more follow, the last is at least 2.
  Naturals terms;
  bool truncated;
  /// It was read as these terms, and so prints as them.
  bool spelt;
  /// The rational, or the open interval.
  Real (*multiply_out)(const FromTerms&);

  mutable std::mutex mutex{};
  mutable std::optional<Real> value{};
};

}  // namespace cutseq::detail
