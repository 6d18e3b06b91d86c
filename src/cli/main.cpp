// Reads the command line with CLI11 and hands over to a command.
#include <CLI/CLI.hpp>

#include "cli/commands/run.hpp"
#include "cli/io/output.hpp"

namespace {

using cutseq::cli::Command, cutseq::cli::Parameter, cutseq::cli::Status;

// CLI11 takes "-sqrt(2)" for an option and "[1,2]" for a list, so values go through it masked.
constexpr char kMask = '\x01';

std::string masked(const std::string& argument) {
  if (argument == "-o") return "--output";
  if (argument.starts_with("--")) {
    const std::size_t equals = argument.find('=');
    return equals == std::string::npos ? argument
                                       : std::string(argument).insert(equals + 1, 1, kMask);
  }
  const bool at_risk =
      argument.empty() || argument[0] == '[' || (argument[0] == '-' && argument != "-h");
  return at_risk ? kMask + argument : argument;
}

std::string unmasked(std::string text) {
  std::erase(text, kMask);
  return text;
}

void declare(CLI::App& app, const Parameter& parameter) {
  if (parameter.kind == cutseq::answers::Kind::flag) {
    app.add_flag(parameter.name)->description(parameter.help);
    return;
  }
  CLI::Option* option = app.add_option(parameter.name)->description(parameter.help);
  if (parameter.name.starts_with("--")) {
    option->type_name(parameter.value);
    return;
  }
  option->required(parameter.value != "optional");
  if (parameter.name.ends_with("...")) option->expected(-1)->allow_extra_args()->take_all();
}

std::vector<Parameter> all_parameters(const Command& command) {
  std::vector<Parameter> all = cutseq::cli::parameters_of(command);
  for (const Parameter& parameter : cutseq::cli::common_parameters()) all.push_back(parameter);
  return all;
}

// Newer versions of CLI11 refill a footer, which would break the examples that people copy.
class VerbatimFooter : public CLI::Formatter {
 public:
  std::string make_footer(const CLI::App* /*app*/) const override { return ""; }
  std::string make_help(const CLI::App* app, std::string name,
                        CLI::AppFormatMode mode) const override {
    std::string help = CLI::Formatter::make_help(app, std::move(name), mode);
    help.erase(help.find_last_not_of('\n') + 1);
    return help + "\n\n" + app->get_footer() + "\n";
  }
};

int print(const std::string& text) {
  if (std::cout << text << std::flush) return 0;
  cutseq::cli::complain("cannot write to standard output");
  return static_cast<int>(Status::undecided);
}

int run(std::vector<std::string> arguments) {
  CLI::App app("Exact cutting sequences and continued fractions on the modular surface.", "cutseq");
  app.formatter(std::make_shared<VerbatimFooter>());
  app.set_version_flag("--version", "cutseq " CUTSEQ_VERSION);
  app.add_flag("--manual")->description("Print the manual page, in roff");
  app.footer(
      "A number or word may be @FILE, or - for standard input.\n"
      "Exit status: 0 answered, 1 an invariant failed, 2 bad input, 3 a limit or undecided.\n"
      "Try: cutseq expand 5/14, or cutseq COMMAND --help");
  app.require_subcommand(0, 1);
  const std::vector<Command>& commands = cutseq::answers::commands();
  for (const Command& command : commands) {
    CLI::App* sub = app.add_subcommand(command.name, command.summary);
    for (const Parameter& parameter : all_parameters(command)) declare(*sub, parameter);
    std::string examples = "Examples:";
    for (const std::string& example : command.examples)
      examples += "\n  cutseq " + command.name + " " + example;
    sub->footer(examples);
  }
  try {
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    if (std::ostringstream text; error.get_exit_code() == 0) {
      app.exit(error, text);
      return print(text.str());
    }
    const bool has_command = !app.get_subcommands().empty();
    const std::string cause = unmasked(error.what());
    const bool stray = error.get_name() == "ExtrasError" && cause.find(" --") == std::string::npos;
    cutseq::cli::complain(
        cause + (!has_command
                     ? "\nStart with a command, as in: cutseq expand 5/14. --help lists them."
                 : stray ? "\nQuote an argument that has spaces. See --help."
                         : "\nSee --help."));
    return static_cast<int>(Status::bad_input);
  }
  for (const Command& command : commands) {
    const CLI::App* sub = app.get_subcommand(command.name);
    if (!sub->parsed()) continue;
    cutseq::answers::Request typed;
    for (const Parameter& parameter : all_parameters(command)) {
      for (const std::string& value : sub->get_option(parameter.name)->results())
        typed.arguments[parameter.name].emplace_back(unmasked(value));
    }
    return static_cast<int>(cutseq::cli::execute(command, std::move(typed)));
  }
  return print(app.count("--manual") > 0 ? cutseq::cli::manual_page() : app.help());
}

}  // namespace

int main(int argc, char** argv) {
  try {
    std::vector<std::string> arguments;  // CLI11 wants them last first.
    for (int i = argc - 1; i > 0; --i) arguments.push_back(masked(argv[i]));
    return run(std::move(arguments));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "cutseq: %s\n", error.what());
    return static_cast<int>(Status::invariant_failed);
  }
}
