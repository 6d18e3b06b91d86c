// cutseq verify.
#include "cutseq/theorems/verify.hpp"

#include <fmt/format.h>

#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace cutseq::cli {
namespace {

Status list_statements(Output& output) {
  Report report = output.report();
  Json all = Json::array();
  for (const Statement& s : statements()) {
    report.row({{std::string(s.id)}, {std::string(s.subject)}});
    all.push_back({{"id", s.id},
                   {"claim", s.subject},
                   {"scope", s.scope},
                   {"wrong_variant", s.wrong_variant},
                   {"other_wrong_variants", s.other_wrong_variants}});
  }
  report.key("statements", std::move(all));
  output.print(report);
  return Status::answered;
}

Status run_verify(const Arguments& arguments, Output& output) {
  if (arguments.has("--list")) return list_statements(output);
  std::vector<std::string> ids = arguments.all("ID...");
  if (ids.empty()) {
    for (const Statement& statement : statements()) ids.emplace_back(statement.id);
  }
  const std::size_t variant =
      arguments.count("--variant").value_or(arguments.has("--wrong") ? 1 : 0);
  if (arguments.has("--variant") && (variant < 1 || variant > 3))
    throw InputError("--variant is 1, 2 or 3");
  Report report = output.report();
  Json results = Json::array();
  bool all_hold = true;
  for (const std::string& id : ids) {
    const Verification v = verify(id, static_cast<Reading>(variant));
    const std::string claim(variant == 0   ? v.statement.subject
                            : variant == 1 ? v.statement.wrong_variant
                                           : v.statement.other_wrong_variants[variant - 2]);
    report.row({{std::string(v.statement.id)},
                {v.holds ? "holds" : "FAILS"},
                {fmt::format("{} cases", v.cases)},
                {claim}});
    results.push_back({{"id", v.statement.id},
                       {"holds", v.holds},
                       {"cases", v.cases},
                       {"claim", claim},
                       {"scope", v.statement.scope}});
    if (!v.holds) {
      report.prose("  " + v.counterexample);
      results.back()["counterexample"] = v.counterexample;
    }
    all_hold = all_hold && v.holds;
    Progress::advance(results.size(), ids.size());
  }
  report.key("statements", std::move(results));
  if (all_hold) report.prose("Evidence: exhaustive to a bound (--json gives each), not a proof.");
  output.print(report);
  return all_hold ? Status::answered : Status::invariant_failed;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Run the paper's statements on all small cases",
          {{"ID...", "optional",
            "Statements, such as theorem-5.1 (default: the paper's 22); or our own entropy, "
            "counting, minimal-blocks, zeta, zeta-growth, four-corners, same-shift, area"},
           {"--list", "", "List the statements without running them"},
           {"--wrong", "", "Run the known-wrong variant of each instead; it must fail"},
           {"--variant", "N", "Run the wrong variant N, where a statement has several"}},
          {"theorem-5.1 lemma-A.1", "lemma-2.2 --json"},
          run_verify};
}

}  // namespace cutseq::cli
