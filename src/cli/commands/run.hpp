// Runs a command: flags to a request, and its answer to the output.
#pragma once

#include "answers/answer.hpp"

namespace cutseq::cli {

using answers::Command, answers::Parameter;

enum class Status : int { answered = 0, invariant_failed = 1, bad_input = 2, undecided = 3 };

/// The command's own, and the options that say how to read a file of numbers.
std::vector<Parameter> parameters_of(const Command& command);
/// The options that every command takes.
std::vector<Parameter> common_parameters();

/// The text of cutseq(1).
std::string manual_page();

/// `typed` has a text for each value. Turns any error into a message and an exit status.
Status execute(const Command& command, answers::Request typed);

}  // namespace cutseq::cli
