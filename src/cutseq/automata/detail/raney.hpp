// Raney's construction with a chosen limit.
#pragma once

#include "cutseq/automata/machines.hpp"

namespace cutseq::detail {

/// Throws LimitError if the table would hold more than `most_letters` output letters.
Transducer<Farey, Farey> raney_within(const Matrix& m, std::size_t most_letters);

}  // namespace cutseq::detail
