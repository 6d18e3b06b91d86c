// Corners on a geodesic whose ends lie in one quadratic field. No box of ends can show one: it is a
// label on which the four corners of every box disagree.
#pragma once

#include <map>

#include "cutseq/number/surd.hpp"
#include "cutseq/shift/detail/spelling/term_list.hpp"

namespace cutseq::detail {

class CornerFinder {
 public:
  /// The irrational ends, mirrored as in a TermList.
  CornerFinder(const Surd& head, const Surd& foot);

  /// Puts the label 1c into the four lists of a box wherever the true geodesic is found to have it.
  void mark(std::vector<TermList>& lists);

 private:
  bool has_corner(std::size_t half, const Quotients& fraction, std::size_t term) const;

  Surd sum_, product_;
  /// For a closed geodesic: terms on each side that settle every label but a 1c.
  std::optional<std::size_t> depth_;
  /// For any other, which has at most one corner: the first term of each half that was in doubt in
  /// the last box, and the terms that have been tested.
  std::array<std::optional<std::size_t>, 2> doubt_;
  std::array<std::map<std::size_t, bool>, 2> tested_;
};

}  // namespace cutseq::detail
