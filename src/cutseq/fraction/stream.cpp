#include "cutseq/fraction/stream.hpp"

#include "cutseq/number/detail/reals.hpp"

namespace cutseq {

void TermStream::extend() {
  ExpandOptions options{.parts = Parts::none(), .limits = limits_};
  options.parts.labelled = true;
  if (detail::as<detail::Ratio>(theta_) == nullptr)
    options.terms = std::max<std::size_t>(2 * given_, 32);
  Expansion x;
  try {
    x = expand(theta_, options);
  } catch (const LimitError&) {
    // A few more may still be within the limit.
    if (!options.terms || given_ == 0) throw;
    options.terms = given_ + given_ / 8;
    x = expand(theta_, options);
  }
  if (x.labelled.labels.size() >= known_.labels.size()) known_ = std::move(x.labelled);
  ended_ = x.complete || !x.undecided.empty();
  undecided_ = std::move(x.undecided);
}

std::optional<LabelledTerm> TermStream::next() {
  if (!ready()) extend();
  if (!known_.fraction.a0 || given_ > known_.labels.size()) return std::nullopt;
  if (given_++ == 0) return LabelledTerm{*known_.fraction.a0};
  return LabelledTerm{known_.fraction.terms[given_ - 2].integer(), known_.labels[given_ - 2]};
}

}  // namespace cutseq
