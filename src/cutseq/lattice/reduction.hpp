// Route 2, the lattice: Minkowski reduction of the bases B_t of §3.3.
#pragma once

#include <functional>
#include <string>

#include "cutseq/number/endpoint.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

template <class Letter>
struct LatticeExpansion {
  /// The convergent matrix before the first letter. For the MGCF it is diag(-1, 1) when the head
  /// is positive, so that both denominators start positive; otherwise it is the identity.
  Matrix start{};
  Sequence<Letter> sequence{};
  /// Why there are fewer letters than were asked for; empty if none is missing.
  std::string undecided{};
};

/// The first `symbols` letters of the MGCF of a geodesic, from the tile F. A vertical geodesic has
/// the head at infinity. Without `symbols`: all of them for rational ends, and otherwise 40.
/// Each run costs a few products of numbers as long as the ends. Throws InputError unless the
/// geodesic crosses F, and LimitError past 50,000 letters of an irrational geodesic.
LatticeExpansion<Mgcf> minkowski_expansion(const Endpoint& head, const Endpoint& foot,
                                           std::optional<std::size_t> symbols = {},
                                           const Limits& limits = {});

/// The same with partial quotients of determinant 1.
LatticeExpansion<Reduction> reduction_expansion(const Endpoint& head, const Endpoint& foot,
                                                std::optional<std::size_t> symbols = {},
                                                const Limits& limits = {});

/// One letter of the MGCF of a vertical geodesic.
struct CriticalValue {
  Mgcf letter;
  Real t_squared;     ///< The height at which it is read, squared.
  Matrix convergent;  ///< P after it.
};

/// One entry for each letter of `mgcf`, a prefix of the MGCF of theta. At most 20,000 letters.
std::vector<CriticalValue> critical_values(const Real& theta, const Word<Mgcf>& mgcf);

/// Hands them to `visit` one at a time, with no limit.
void for_each_critical_value(const Real& theta, const Word<Mgcf>& mgcf,
                             const std::function<void(const CriticalValue&)>& visit);

}  // namespace cutseq
