// What all the numbers of an interval have in common. Each term, label and letter holds on an
// interval of theta, so whatever the two ends share is certain for everything between them.
#pragma once

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/resolver/resolver.hpp"

namespace cutseq::detail {

/// A resolver, and the limits that it works under.
struct Labeller {
  Resolver resolver = Resolver::fast;
  Limits limits{};
};

/// Two finite labelled fractions with theta between them.
struct Bracket {
  LabelledFraction lower, upper;
  bool shortened = false;  ///< The limit on terms widened it.

  /// How many terms after a0 are certain.
  std::size_t certain_terms() const;
  /// How many of those have a certain label.
  std::size_t certain_labels() const;
  /// The nearest integer, if it is certain and theta is certainly no half-integer.
  std::optional<Integer> shift() const;
};

/// Expands both ends to about `limit` terms.
Bracket bracket(const Enclosure& range, const Labeller& labeller, std::size_t limit = SIZE_MAX - 2);

/// For all the numbers that begin with these terms, without multiplying them out.
Bracket bracket_of_prefix(const Integer& a0, const Naturals& first_terms, const Labeller& labeller);

/// The finite fraction with its labels.
LabelledFraction labelled(Integer a0, Naturals terms, const Labeller& labeller);

/// With at most so many terms after a0.
LabelledFraction cut(LabelledFraction x, std::size_t terms);

/// The nearest integer. At a half-integer it is the one nearer to zero.
Integer nearest_integer(const ContinuedFraction& x);

bool is_half_integer(const ContinuedFraction& x);

}  // namespace cutseq::detail
