// The factorisation of Theorem 4.1.
#pragma once

#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

struct Segments {
  /// What the whole segments encode.
  LabelledFraction encoded;
  /// A truncated word may end in R^open_run, and then in a J that an L could follow.
  Natural open_run;
  bool open_j = false;
};

/// Requires a word, finite or truncated, that `mgcf_to_acf` accepts.
Segments segments(const Sequence<Mgcf>& mgcf);

}  // namespace cutseq::detail
