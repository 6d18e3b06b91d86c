// cutseq blocks.
#include "cutseq/shift/blocks.hpp"

#include "cli/output.hpp"

namespace cutseq::cli {
namespace {

// Every array of counts in the object is a column, and every string of "blocks" a line.
void print_blocks(const Json& result, Output& output) {
  if (output.is_json()) return output.print(result);
  Report report = output.report();
  if (result.contains("blocks")) {
    for (const Json& block : result["blocks"]) report.row({{block.get<std::string>(), true}});
    return output.print(report);
  }
  Report::Row header{{"length"}};
  for (const auto& column : result.items()) header.push_back({column.key()});
  report.row(header);
  for (std::size_t i = 0; i < result["admissible"].size(); ++i) {
    Report::Row row{{std::to_string(i + 1)}};
    for (const Json& column : result) row.push_back({column[i].dump()});
    report.row(row);
  }
  output.print(report);
}

Json modular_blocks(const Arguments& arguments, std::size_t length, Notation notation) {
  const Work work = arguments.work();
  Json listed = Json::array();
  if (arguments.has("--list")) {
    for (const Word<Cutting>& block : minimal_forbidden_blocks(length, work))
      listed.push_back(to_string(block, notation));
  }
  const BlockCounts counts = count_blocks(length, work);
  Json result{{"admissible", counts.admissible},
              {"minimal_forbidden", counts.minimal_forbidden},
              {"initial", counts.initial}};
  if (arguments.has("--list")) result["blocks"] = std::move(listed);
  return result;
}

Status run_blocks(const Arguments& arguments, Output& output) {
  arguments.typed("--max-length");
  print_blocks(
      modular_blocks(arguments, *arguments.count("--max-length"), output.report().notation()),
      output);
  return Status::answered;
}

}  // namespace

Command blocks_command() {
  return {"blocks",
          "Counts of admissible words and minimal forbidden blocks",
          {{"--max-length", "N", "Count the lengths 1 to N"},
           {"--list", "", "Print the minimal forbidden blocks, one a line"},
           {"--threads", "N", "Threads to use (default: one for each core)"}},
          {"--max-length 14", "--max-length 7 --list"},
          run_blocks};
}

}  // namespace cutseq::cli
