// The shift of any domain: admissibility and counts.
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/shift/admissible.hpp"
#include "cutseq/shift/blocks.hpp"

namespace cutseq {

/// As for F. Throws InputError on a corner letter, and LimitError past 10^7 steps, or 10^6 if
/// the domain is not rational.
Decision<FieldElement, Side> admissible(const Domain& domain, const Word<Side>& word);

/// As for F, but an end that is not rational is rounded outward.
Interval foot_interval(const Domain& domain, const Word<Side>& word);

/// Every admissible word is visited, in exact arithmetic; `initial` is left empty. All three throw
/// LimitError at once if a shard would visit more than about 2 * 10^8 words, or 2 * 10^7 if the
/// domain is not rational.
BlockCounts count_blocks(const Domain& domain, std::size_t max_length, const Work& work = {});
std::vector<std::uint64_t> count_periodic_points(const Domain& domain, std::size_t max_period,
                                                 const Work& work = {});
std::vector<Word<Side>> minimal_forbidden_blocks(const Domain& domain, std::size_t max_length,
                                                 const Work& work = {});

}  // namespace cutseq
