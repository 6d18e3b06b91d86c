// Prints a decision on a word so that a reader can check it by hand.
#pragma once

#include "cli/output.hpp"
#include "cutseq/domain/language.hpp"

namespace cutseq::cli {

/// Adds the key witness, with block and certificate null.
void add_witness(Report& report, const Report::Cell& head, const Report::Cell& foot);

/// Adds the keys witness, block, certificate, and with a block also offset and forbidden.
void add_decision(Report& report, const Decision<Integer, Cutting>& decision);
void add_decision(Report& report, const Domain& domain,
                  const Decision<FieldElement, Side>& decision);

}  // namespace cutseq::cli
