// What is asked of a command: values by the names of its parameters, read by their kinds.
#pragma once

#include <map>
#include <variant>

#include "cutseq/domain/domain.hpp"
#include "cutseq/shift/work.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::answers {

/// Tells a front end how to get a value: from which files, or from which objects.
enum class Kind : std::uint8_t {
  flag,
  count,
  text,
  number,
  word,
  form,
  matrix,
  window,
  domain,
  file
};

struct Parameter {
  /// "--name" for an option; a name in capitals for a positional, with "..." if it may repeat.
  std::string name;
  Kind kind;
  /// What an option takes, such as "N"; "optional" for such a positional.
  std::string value;
  std::string help;
};

/// A text is in the usual notation. A flag has any value.
using Argument = std::variant<std::string, Real, Domain>;

/// Each reader throws InputError if the value is not of its kind, or is required and missing.
struct Request {
  std::map<std::string, std::vector<Argument>, std::less<>> arguments;
  /// The options that raise a limit go before these.
  Limits usual_limits{};
  std::function<void(std::size_t done, std::size_t total)> progress{};

  bool has(std::string_view name) const { return arguments.contains(name); }
  const std::vector<Argument>& all(std::string_view name) const;
  std::string text(std::string_view name) const;
  /// May be written 1e6 or 10^6.
  std::optional<std::size_t> count(std::string_view name) const;
  std::optional<Integer> whole_number(std::string_view name) const;
  /// The index in `choices`; 0 if the option is absent.
  std::size_t choice(std::string_view name, const std::vector<std::string_view>& choices) const;
  /// The one of these that is given.
  std::string one_of(const std::vector<std::string>& names) const;
  Real number(const Argument& given) const;
  Endpoint end(std::string_view name, const std::optional<Domain>& on) const;
  /// Nothing for the modular domain, which has code of its own.
  std::optional<Domain> domain(std::string_view name = "--domain") const;
  Limits limits() const;
  /// From --threads and --shard.
  Work work() const;
};

std::string lower_case(std::string_view text);
/// What was typed, for a message.
std::string in_quotes(std::string_view text);

}  // namespace cutseq::answers
