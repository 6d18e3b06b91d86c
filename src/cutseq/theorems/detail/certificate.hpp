// Checks witnesses and certificates without the cone that produced them.
#pragma once

#include "cutseq/domain/language.hpp"

namespace cutseq::detail {

/// The inequalities are ones that the block imposes, and their weighted sum vanishes.
bool certificate_is_sound(const Refutation<Integer, Cutting>& refutation);

/// Whether the word is admissible. Throws InvariantError unless the tracer confirms the witness, or
/// the certificate is sound and its block is in the word.
bool certified_admissible(const Word<Cutting>& word);

/// The same on any domain.
bool certified(const Domain& domain, const Word<Side>& word,
               const Decision<FieldElement, Side>& decision);

/// Every word over L, R, J of this length, or only the admissible ones.
std::vector<Word<Cutting>> all_words(std::size_t length);
std::vector<Word<Cutting>> admissible_words(std::size_t length);

}  // namespace cutseq::detail
