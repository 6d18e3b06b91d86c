// Many letters of a geodesic at once, as a half-gcd finds many quotients.
//
// The leading half of the digits of a form gives the first letters. Their product, which is exact,
// moves the form once, and what is left of its digits gives the next ones.
// proofs-notes/algorithms.md has the two kinds of repetition that are skipped.
#pragma once

#include <memory>

#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

/// The most letters, or runs round a cusp, that a geodesic of a general domain is followed for.
constexpr std::size_t kMostSteps = 1'000'000;

/// A walk of fewer steps is not worth a leap.
constexpr std::size_t kStepsBeforeLeaps = 24;

/// Throws LimitError past kMostSteps.
void check_steps(std::size_t steps);

class Leaper {
 public:
  /// The polygon must outlive it.
  explicit Leaper(const Polygon<FieldElement>& polygon);
  Leaper(const Leaper&) = delete;
  Leaper& operator=(const Leaper&) = delete;
  ~Leaper();

  /// The forms have come into the tile by the side `last`. Returns the next letters that they
  /// share, at most `room`, up to a vertex that lies on one or is too close for a quick answer.
  /// Unless those fill the room, the forms move with them. Adds to `steps`, and checks them.
  Word<Side> leap(std::vector<Triple<FieldElement>>& forms, Side last, std::uint64_t room,
                  std::size_t& steps);

  /// The same, with room for about `most_steps` steps however long their runs. The forms always
  /// move with the letters, and a single form is followed past a vertex however close.
  Word<Side> stride(std::vector<Triple<FieldElement>>& forms, Side last, std::size_t most_steps);

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

}  // namespace cutseq::detail
