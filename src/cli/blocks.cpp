// cutseq blocks.
#include "cutseq/shift/blocks.hpp"

#include "cli/domain.hpp"
#include "cutseq/domain/language.hpp"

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

Json count(const Arguments& arguments, Notation notation) {
  arguments.typed("--max-length");
  const std::size_t length = *arguments.count("--max-length");
  const Work work = arguments.work();
  const std::optional<Domain> domain = general_domain(arguments);
  Json listed = Json::array();
  if (arguments.has("--list") && domain) {
    for (const Word<Side>& block : minimal_forbidden_blocks(*domain, length, work))
      listed.push_back(to_string(*domain, {block}, notation));
  } else if (arguments.has("--list")) {
    for (const Word<Cutting>& block : minimal_forbidden_blocks(length, work))
      listed.push_back(to_string(block, notation));
  }
  const BlockCounts counts =
      domain ? count_blocks(*domain, length, work) : count_blocks(length, work);
  Json result{{"admissible", counts.admissible}, {"minimal_forbidden", counts.minimal_forbidden}};
  if (!domain) result["initial"] = counts.initial;
  if (arguments.has("--list")) result["blocks"] = std::move(listed);
  return result;
}

Status run_blocks(const Arguments& arguments, Output& output) {
  print_blocks(count(arguments, output.report().notation()), output);
  return Status::answered;
}

}  // namespace

Command blocks_command() {
  return {"blocks",
          "Counts of admissible words and minimal forbidden blocks",
          {{"--max-length", "N", "Count the lengths 1 to N"},
           {"--list", "", "Print the minimal forbidden blocks, one a line"},
           domain_parameter(),
           {"--threads", "N", "Threads to use (default: one for each core)"}},
          {"--max-length 14", "--max-length 7 --list"},
          run_blocks};
}

}  // namespace cutseq::cli
