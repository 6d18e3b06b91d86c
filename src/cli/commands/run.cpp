#include "cli/commands/run.hpp"

#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <set>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/commands/arguments.hpp"
#include "cli/io/output.hpp"
#include "cli/io/progress.hpp"
#include "cli/io/table.hpp"
#include "cutseq/system/memory.hpp"

namespace cutseq::cli {
namespace {

using answers::Answer, answers::Kind, answers::Record, answers::Request;

[[noreturn]] void out_of_memory() {
  constexpr std::string_view kMessage = "cutseq: out of memory\n";
  [[maybe_unused]] const auto written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  _exit(static_cast<int>(Status::undecided));
}

bool wants_keys(const Request& typed) { return typed.has("--json") || typed.has("--only"); }

// A file must hold what its name promises.
bool wants_tikz(const Request& typed) {
  const bool asked = typed.has("--tikz");
  if (!typed.has("--output") || wants_keys(typed)) return asked;
  const std::string ending =
      answers::lower_case(std::filesystem::path(typed.text("--output")).extension().string());
  const std::set<std::string> others{".avif", ".bmp",  ".emf", ".eps",  ".gif",  ".heic",
                                     ".ico",  ".jpeg", ".jpg", ".pdf",  ".png",  ".ppm",
                                     ".ps",   ".svgz", ".tif", ".tiff", ".webp", ".wmf"};
  if (others.contains(ending)) {
    throw InputError(
        "plot writes SVG or TikZ, not " + ending +
        "; write x.svg and convert it, as with 'rsvg-convert -f png -o x.png x.svg' (or -f pdf), "
        "or write x.tex and run 'pdflatex x.tex'");
  }
  if (asked && ending == ".svg") throw InputError("--tikz writes LaTeX, so name the file .tex");
  return asked || ending == ".tex" || ending == ".tikz" || ending == ".pgf";
}

// The key that holds a whole document, if that is what is to be written; or else "".
std::string document_key(const Command& command, const Request& typed) {
  const bool plot = command.name == "plot", automaton = command.name == "automaton";
  if (typed.has("--latex") && (plot || automaton))
    throw InputError(plot ? "plot writes SVG; for LaTeX, use --tikz"
                          : "automaton writes Graphviz; for LaTeX, convert it with dot -Tpdf");
  if (typed.has("--export")) return "json";
  if (typed.has("--shard")) return "shard";
  if (wants_keys(typed)) return "";
  return plot ? (wants_tikz(typed) ? "tikz" : "svg") : automaton ? "dot" : "";
}

Status status_of(const Answer& answer, const Value& listed) {
  if (listed["undecided"].is_missing())
    return answer.refutes ? Status::invariant_failed : Status::answered;
  complain("undecided: " + listed["undecided"].text(Notation::plain));
  return Status::undecided;
}

class Printer {
 public:
  explicit Printer(const Request& typed)
      : notation_(typed.has("--latex") ? Notation::latex : Notation::plain),
        output_(typed.has("--output") ? typed.text("--output") : "-") {}

  Status print(const Answer& answer, const std::string& document) {
    if (!document.empty()) {
      output_.write(answer[*answer.find(document)].text(notation_));
      const answers::Key* why = answer.find("undecided");
      return status_of(answer,
                       Record{"", {{"undecided", why != nullptr ? answer[*why] : Value()}}});
    }
    const Value listed = Record{"", answer.listed()};
    const Status status = status_of(answer, listed);
    if (answer.request.has("--json")) {
      print_json(listed);
      return status;
    }
    for (const std::string& aside : answer.asides) complain("note: " + aside);
    if (listed["note"].quiet) complain("note: " + listed["note"].text(notation_));
    table_of(answer, listed.as<Record>()->members, notation_).write(write_);
    return status;
  }

  /// One JSON line for each number, whatever becomes of the others.
  Status print_each(const Command& command, Arguments many) {
    const auto numbers = std::exchange(many.request.arguments["THETA"], {"sqrt(2)"});
    // A fault in the options is reported once, and not for each line.
    Request trial = many.request;
    for (const char* size : {"--terms", "--symbols"}) {
      if (trial.count(size)) trial.arguments[size] = {"1"};
    }
    command.ask(command, trial);
    std::set<Status> seen{Status::answered};
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      many.request.arguments["THETA"] = {numbers[i]};
      Record line;
      const auto fail = [&](Status status, const std::exception& error) {
        complain("line " + std::to_string(many.lines[i]) + ": " + error.what());
        line.members = {{"error", error.what()}};
        seen.insert(status);
      };
      try {
        const auto answer = command.ask(command, many.request);
        line.members = answer->listed();
        seen.insert(status_of(*answer, line));
      } catch (const InputError& error) {
        fail(Status::bad_input, error);
      } catch (const LimitError& error) {
        fail(Status::undecided, error);
      }
      line.members.emplace_back("line", many.lines[i]);
      print_json(std::move(line));
      Progress::advance(i + 1, numbers.size());
    }
    return seen.contains(Status::bad_input) ? Status::bad_input : *seen.rbegin();
  }

  void close() { output_.close(); }

 private:
  void print_json(const Value& record) {
    write_json(record, notation_, write_);
    output_.write("\n");
    output_.flush();
  }

  Notation notation_;
  Output output_;
  Write write_ = [this](std::string_view piece) { output_.write(piece); };
};

}  // namespace

std::vector<Parameter> parameters_of(const Command& command) {
  std::vector<Parameter> all = command.parameters;
  if (all[0].kind != Kind::number) return all;
  all.push_back({"--as", Kind::text, "LAYOUT",
                 "What a file holds: number, terms, prefix, digits, rounded, lines or fractions"});
  all.push_back({"--base", Kind::count, "N", "The base of the digits of a number, from 2 to 36"});
  return all;
}

std::vector<Parameter> common_parameters() {
  return {
      {"--json", Kind::flag, "", "Print JSON"},
      {"--latex", Kind::flag, "", "Print LaTeX"},
      {"--only", Kind::text, "KEY", "Only this key of the JSON, or these keys with commas between"},
      {"--output", Kind::text, "FILE", "Write to FILE, whole or not at all (also -o)"}};
}

Status execute(const Command& command, Request typed) {
  on_exhausted_memory(out_of_memory);
#ifdef __GLIBC__
  // Freed memory is kept for reuse: on huge inputs, fresh pages cost as much as the arithmetic.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
#endif
  std::set_new_handler(out_of_memory);
  std::signal(SIGXFSZ, SIG_IGN);  // A file size limit is then an error like a full disk.
  try {
    Printer printer(typed);
    const Progress progress(command.name);
    typed.progress = Progress::advance;
    const std::string document = document_key(command, typed);
    Arguments given = read_arguments(command, typed);
    const Status status =
        given.lines.empty()
            ? printer.print(*command.ask(command, std::move(given.request)), document)
            : printer.print_each(command, std::move(given));
    printer.close();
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
