// From what the user typed, and the files that it names, to a request.
#pragma once

#include "answers/answer.hpp"

namespace cutseq::cli {

struct Arguments {
  answers::Request request;
  /// If THETA is a list of numbers: the line on which each stands.
  std::vector<std::size_t> lines;
};

/// `typed` has a text for each value. Notes on how a file was read go to standard error.
Arguments read_arguments(const answers::Command& command, const answers::Request& typed);

}  // namespace cutseq::cli
