// The labelled terms of a number, one at a time and without end.
#pragma once

#include "cutseq/fraction/expand.hpp"

namespace cutseq {

struct LabelledTerm {
  Integer value;
  /// Label::none for a0, and for any term but 1.
  Label label = Label::none;
};

/// Expands twice as far whenever it runs out, so n terms cost a few times what `expand` takes for
/// n.
class TermStream {
 public:
  explicit TermStream(Real theta, const Limits& limits = {})
      : theta_(std::move(theta)), limits_(limits) {}

  /// a0 first. Nothing after the last term of a rational, or if the next is undecided. Throws
  /// LimitError as `expand` does, and can then be asked again.
  std::optional<LabelledTerm> next();

  /// Whether `next` will answer without expanding further.
  bool ready() const { return ended_ || (known_.fraction.a0 && given_ <= known_.labels.size()); }

  /// After the end: why more terms cannot be given, or "" if there are none.
  const std::string& undecided() const { return undecided_; }

 private:
  void extend();

  Real theta_;
  Limits limits_;
  LabelledFraction known_;
  std::size_t given_ = 0;
  bool ended_ = false;
  std::string undecided_;
};

}  // namespace cutseq
