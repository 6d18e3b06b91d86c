// The three ways in which a call can fail. "Cannot decide" is a value, not an exception: see the
// `undecided` member of the results that can carry it.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace cutseq {

/// The input is malformed, or outside the function's domain. Exit status 2 in the program.
class InputError : public std::invalid_argument {
 public:
  explicit InputError(const std::string& message, std::optional<std::size_t> position = {})
      : std::invalid_argument(message), position_(position) {}

  /// The offending character, letter or term, counted from 1, if there is one and it fits.
  std::optional<std::size_t> position() const { return position_; }

 private:
  std::optional<std::size_t> position_;
};

/// The work asked for is past a stated limit. Exit status 3 in the program.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An internal invariant failed, which is a fault in cutseq. Exit status 1 in the program.
class InvariantError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace cutseq
