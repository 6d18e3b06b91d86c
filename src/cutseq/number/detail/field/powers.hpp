// The powers of a real algebraic number in balls, so that a polynomial in it is one dot product.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::detail {

/// Sets `out` to a real root, to at least this precision. Calcium's own refinement has too few
/// guard bits for a polynomial of high degree, and then finds all its complex roots again.
void refine_root(Ball& out, const Qqbar& root, slong precision);

/// Keeps what it has computed. Threads may share it.
class Powers {
 public:
  using Row = std::shared_ptr<const std::vector<Ball>>;

  /// At least `count` of 1, a, a^2, ..., to at least this precision. The root a is the same in
  /// every call.
  Row of(const Qqbar& root, std::size_t count, slong precision);

 private:
  std::mutex mutex_;
  /// By precision, which is a power of two. A row that was handed out never changes.
  std::map<slong, Row> rows_;
};

}  // namespace cutseq::detail
