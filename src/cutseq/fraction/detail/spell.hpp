// From partial quotients to words: §3.1, and the segments of Theorems 4.1 and 4.2.
#pragma once

#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

/// The word that x spells: all of it if x is finite, with its exact period if x is periodic, and as
/// much as the terms shown determine if x is truncated. Acf and Farey ignore the labels; Mgcf and
/// Cutting ignore a0. Costs per term.
template <class Letter>
Sequence<Letter> spell(const LabelledFraction& x);

/// The tails of two finite fractions, from an even term that begins a segment in both. They spell
/// the ends of the two words.
struct Parting {
  LabelledFraction ours, theirs;
  std::size_t start = 0;
};
/// Requires that the two share their first `same` terms and labels.
Parting parting_of(const LabelledFraction& x, const LabelledFraction& y, std::size_t same);

/// The letters with which the word of x and that of the other fraction both begin.
template <class Letter>
Word<Letter> shared_letters(const LabelledFraction& x, const Parting& parting);

/// The periodic x as a truncated fraction with `count` terms. Labels are repeated if it has any.
LabelledFraction unrolled(const LabelledFraction& x, std::size_t count);

}  // namespace cutseq::detail
