// A command as data: what it is called, what it takes, and the function that runs it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace cutseq::cli {

enum class Status : int { answered = 0, invariant_failed = 1, bad_input = 2, undecided = 3 };

struct Parameter {
  /// "--name" for an option; a name in capitals for a positional, with "..." if it may repeat.
  std::string name;
  /// What the option takes, such as "N"; empty for a flag. "optional" for such a positional.
  std::string value;
  std::string help;
};

/// What the user typed, by parameter name.
using Values = std::map<std::string, std::vector<std::string>>;

class Arguments;
class Output;

struct Command {
  std::string name, summary;
  std::vector<Parameter> parameters;
  std::vector<std::string> examples;
  Status (*run)(const Arguments&, Output&);
};

Command expand_command();
Command convert_command();
Command approximate_command();
Command geodesic_command();
Command closed_command();
Command admissible_command();
Command followers_command();
Command blocks_command();
Command census_command();
Command merge_command();
Command domain_command();
Command verify_command();
Command plot_command();
Command automaton_command();

/// In the order of the manual.
std::vector<Command> commands();

/// The options that every command takes.
std::vector<Parameter> common_parameters();

/// The options that raise the library's limits.
std::vector<Parameter> with_limits(std::vector<Parameter> parameters);

/// The text of cutseq(1).
std::string manual_page();

/// Runs the command, and turns any error into a message and an exit status.
Status execute(const Command& command, const Values& values);

/// Prints "cutseq: message" on standard error.
void complain(const std::string& message);

}  // namespace cutseq::cli
