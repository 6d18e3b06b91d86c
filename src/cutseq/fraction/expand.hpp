// Route 3, arithmetic: ordinary continued fraction, then labels, then segments.
#pragma once

#include <functional>
#include <string>

#include "cutseq/number/limits.hpp"
#include "cutseq/number/real.hpp"
#include "cutseq/resolver/resolver.hpp"

namespace cutseq {

/// The point x + i sqrt(3) / height_denominator, a corner of some tile.
struct Corner {
  Rational x;
  Integer height_denominator;

  friend bool operator==(const Corner&, const Corner&) = default;
};

/// Which members of an Expansion to fill; the others are left empty.
struct Parts {
  bool ocf = true, labelled = true, acf = true, farey = true, mgcf = true, cutting = true,
       corners = true;

  static Parts none() { return {false, false, false, false, false, false, false}; }
};

/// With neither `terms` nor `symbols`, a rational is expanded whole, a quadratic irrational with
/// its period, an interval as far as it is determined, and any other real to 20 terms.
struct ExpandOptions {
  /// Partial quotients after a0. At most 10^8 for an irrational.
  std::optional<std::size_t> terms{};
  /// Letters of each word; without it, what the terms determine. At most 10^9 for an irrational.
  std::optional<std::size_t> symbols{};
  Resolver resolver = Resolver::fast;
  Parts parts{};
  Limits limits{};
};

/// Every term, label and letter in it is that of the true theta.
struct Expansion {
  /// The nearest integer, toward zero at a tie. `mgcf` and `cutting` are those of theta - shift.
  /// Empty if it is undecided.
  std::optional<Integer> shift{};
  ContinuedFraction ocf{};
  LabelledFraction labelled{};
  Sequence<Acf> acf{};
  Sequence<Farey> farey{};
  Sequence<Mgcf> mgcf{};
  Sequence<Cutting> cutting{};
  /// From the top down, even if the rest is truncated above them.
  std::vector<Corner> corners{};
  /// theta is a half-integer, so it has no single `mgcf` or `cutting`, and those are empty.
  bool along_edges = false;
  /// No part is truncated.
  bool complete = false;
  /// Why there is less than was asked for; empty if nothing is missing.
  std::string undecided{};
};

/// Quasi-linear in the digits of a rational and in the terms of a real; linear in a period.
Expansion expand(const Real& theta, const ExpandOptions& options = {});

/// The word over Acf, Farey, Mgcf or Cutting that these terms and labels spell, as far as they
/// determine it. It takes the labels on trust. Throws InputError if a0 or a label is missing.
template <class Letter>
Sequence<Letter> word_of(const LabelledFraction& x);

/// The Hermite approximations: the convergents whose cusps the geodesic visits, as far as the
/// labels shown determine them. A convergent before a 1m or a 1c is left out. The result has
/// quadratic size, so more than 20,000 terms is a LimitError.
std::vector<Rational> hermite_approximations(const LabelledFraction& x);

/// Hands them to `visit` one at a time, in lowest terms. It holds only two, so there is no limit.
void for_each_hermite_approximation(
    const LabelledFraction& x,
    const std::function<void(const Integer& p, const Integer& q)>& visit);

}  // namespace cutseq
