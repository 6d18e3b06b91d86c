#include "cli/command.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <string_view>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/arguments.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cutseq/system/memory.hpp"

namespace cutseq::cli {
namespace {

[[noreturn]] void out_of_memory() {
  constexpr std::string_view kMessage = "cutseq: out of memory\n";
  [[maybe_unused]] const auto written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  _exit(static_cast<int>(Status::undecided));
}

}  // namespace

std::vector<Command> commands() {
  return {expand_command(), convert_command(),    approximate_command(), geodesic_command(),
          closed_command(), admissible_command(), followers_command(),   blocks_command(),
          census_command(), merge_command(),      domain_command(),      verify_command(),
          plot_command(),   automaton_command()};
}

std::vector<Parameter> common_parameters() {
  return {{"--json", "", "Print JSON"},
          {"--latex", "", "Print LaTeX"},
          {"--only", "KEY", "Only this key of the JSON, or these keys with commas between"},
          {"--output", "FILE", "Write to FILE, whole or not at all (also -o)"}};
}

std::vector<Parameter> with_limits(std::vector<Parameter> parameters) {
  parameters.push_back({"--max-period", "N", "Terms searched for a period (default 2e7)"});
  parameters.push_back(
      {"--max-precision", "BITS", "Precision spent on one undecided term (default 2^18)"});
  parameters.push_back({"--max-digits", "N", "Digits in a power or factorial (default 1e8)"});
  parameters.push_back({"--max-input", "BYTES", "Size of an input file (default 2^28)"});
  return parameters;
}

void complain(const std::string& message) {
  Progress::hide();
  std::fprintf(stderr, "cutseq: %s\n", message.c_str());
}

Status execute(const Command& command, const Values& values) {
  on_exhausted_memory(out_of_memory);
#ifdef __GLIBC__
  // Freed memory is kept for reuse: on huge inputs, fresh pages cost as much as the arithmetic.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
  std::set_new_handler(out_of_memory);
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then an error like a full disk.
  try {
    const Arguments arguments(values);
    Output output(arguments);
    const Progress progress(command.name);
    const Status status = command.run(arguments, output);
    output.close();
    return status;
  } catch (const InputError& error) {
    complain(error.what());
    return Status::bad_input;
  } catch (const LimitError& error) {
    complain(std::string("limit: ") + error.what());
    return Status::undecided;
  } catch (const std::exception& error) {
    complain(error.what());
    return Status::invariant_failed;
  }
}

}  // namespace cutseq::cli
