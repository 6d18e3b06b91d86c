// The manual page, made from the same table as --help.
#include "cli/commands/run.hpp"

namespace cutseq::cli {
namespace {

std::string roff(const std::string& text) {
  std::string out = "\\&";
  for (const char c : text)
    out += c == '-'    ? "\\-"
           : c == '\'' ? "\\(aq"
           : c == '^'  ? "\\(ha"
           : c == '\\' ? "\\e"
                       : std::string(1, c);
  return out;
}

std::string entries(const std::vector<Parameter>& parameters) {
  std::string text;
  for (const auto& [name, kind, value, help] : parameters) {
    text += ".TP\n\\fB" + roff(name) + "\\fR" +
            (value.empty() || value == "optional" ? "" : " " + roff(value)) + "\n" + roff(help) +
            "\n";
  }
  return text;
}

}  // namespace

std::string manual_page() {
  std::string page = R"(.TH CUTSEQ 1 "" "cutseq )" CUTSEQ_VERSION R"("
.SH NAME
cutseq \- exact cutting sequences and continued fractions
.SH SYNOPSIS
.B cutseq
.I COMMAND
[\fIARGUMENTS\fR]
.SH DESCRIPTION
Follows geodesics on the modular surface, after Grabiner and Lagarias (arXiv:math/9707215).
An answer is exact, or the program says that it cannot decide.
A number or a word may be @FILE, or \- for standard input.
.SH COMMANDS
)";
  const std::vector<Parameter> shared = answers::with_limits({});
  for (Command command : answers::commands()) {
    command.parameters = parameters_of(command);
    std::erase_if(command.parameters, [&](const Parameter& p) {
      return std::any_of(shared.begin(), shared.end(),
                         [&](const Parameter& s) { return s.name == p.name; });
    });
    page += ".SS " + command.name + "\n" + roff(command.summary) + ".\n" +
            entries(command.parameters) + ".PP\n.EX\n";
    for (const std::string& example : command.examples)
      page += roff("cutseq " + command.name + " " + example) + "\n";
    page += ".EE\n";
  }
  return page + ".SH OPTIONS OF EVERY COMMAND\n" + entries(common_parameters()) +
         ".SH LIMITS\nCommands that read a number or a word take these.\n" + entries(shared) +
         ".SH EXIT STATUS\n0 answered, 1 an invariant failed, 2 bad input, 3 a limit was reached "
         "or the question cannot be decided.\n"
         ".SH SEE ALSO\nThe reference in the folder spec of the documentation.\n";
}

}  // namespace cutseq::cli
