// Definitions 6.2 to 6.4: what a window of terms round a 1 says about its label.
#pragma once

#include "cutseq/number/rational.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// [before..., 1, after...]. If `initial`, `before` is all of a_1, ..., a_n: the paper's d_1 = inf.
struct Window {
  Naturals before, after;
  bool initial = false;

  std::string name() const;

  /// Definition 6.2: the closed intervals for beta and N(delta) meet.
  bool ambiguous() const;
  /// Definition 6.3: as a whole finite fraction it has a 1c here.
  bool central() const;
  /// The label of every irrational with this window; Label::none if both 1h and 1m occur.
  Label forced_label() const;
};

/// The terms after the 1c in the central sequence that begins with `before`. Requires N(delta)
/// != 1.
Naturals central_completion(const Naturals& before);

}  // namespace cutseq::detail
