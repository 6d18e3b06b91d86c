// From any of the six expansions back to theta. `expand(value(x))` converts between them.
#pragma once

#include "cutseq/number/real.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// A finite expansion gives a rational, a periodic one a quadratic irrational, and a truncated one
/// the exact interval of the numbers that begin so. Each throws InputError, with the position, if
/// no number has this expansion; that includes a label or a letter that Theorem 5.1 rules out.
/// Quasi-linear in the size of the result.
Real value(const ContinuedFraction& x);
/// A 1 may be left without a label.
Real value(const LabelledFraction& x);
Real value(const Sequence<Acf>& word);
Real value(const Sequence<Farey>& word);
Real value(const Sequence<Mgcf>& word);
Real value(const Sequence<Cutting>& word);

}  // namespace cutseq
