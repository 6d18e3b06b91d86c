// Enumerations that can be split over machines. spec/manual/program.md describes the shard file.
#pragma once

#include "cli/output.hpp"
#include "cutseq/shift/work.hpp"

namespace cutseq::cli {

/// A tally is an object whose numbers, and arrays of numbers, add up over the shards. Two keys are
/// special: "blocks" holds [letters, text] pairs to be pooled, and "first" forms to be compared.
struct Enumeration {
  std::string command;
  void (*present)(const Json& tally, Output& output);
};

Enumeration blocks_enumeration();
Enumeration census_enumeration();

/// --threads and --shard.
std::vector<Parameter> with_work(std::vector<Parameter> parameters);
Work work_given(const Arguments& arguments);

/// Presents the tally; or with --shard writes it as a shard file, with the parameters that another
/// shard must share.
void deliver(const Enumeration& enumeration, const Json& parameters, const Json& tally,
             const Arguments& arguments, Output& output);

}  // namespace cutseq::cli
