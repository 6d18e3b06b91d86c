// cutseq admissible.
#include "cli/decision.hpp"
#include "cli/domain_option.hpp"
#include "cutseq/domain/bar.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

void add_interval(Report& report, const std::string& name, const Interval& range) {
  const std::string infinity = report.cell(Endpoint::infinity()).text;
  const std::string lower = range.lower ? report.cell(*range.lower).text : "-" + infinity;
  const std::string upper = range.upper ? report.cell(*range.upper).text : infinity;
  report.key(name, {{"lower", lower}, {"upper", upper}});
  report.row({{name},
              {(report.notation() == Notation::latex ? "\\mathrm{between}(" : "between(") + lower +
                   ", " + upper + ")",
               true}});
}

void add_ends(Report& report, const EndsAtBar& ends) {
  add_witness(report, report.cell(ends.head), report.cell(ends.foot));
  add_interval(report, "head_range", ends.head_range);
  add_interval(report, "foot_range", ends.foot_range);
}

void add_on_domain(Report& report, const Domain& domain, const std::string& text,
                   const Limits& limits) {
  const Word<Side> word = Arguments::finite(parse_word(domain, text, limits));
  const std::optional<Natural> bar = parse_bar(domain, text, limits);
  const auto decision = admissible(domain, word);
  report.answer("admissible", decision.witness.has_value());
  report.key("initial", nullptr);
  if (decision.witness && bar) {
    add_ends(report, ends_at_bar(domain, word, *bar, *decision.witness));
  } else {
    add_decision(report, domain, decision);
  }
  if (decision.refutation || bar) add_generator(report, domain);
}

Status run_admissible(const Arguments& arguments, Output& output) {
  const std::string text = arguments.text("WORD");
  Report report = output.report();
  if (const std::optional<Domain> domain = general_domain(arguments, {"--vertical"})) {
    add_on_domain(report, *domain, text, arguments.limits());
    output.print(report);
    return Status::answered;
  }
  const Word<Cutting> word = Arguments::finite(parse_word<Cutting>(text, arguments.limits()));
  const std::optional<Natural> bar = parse_bar(text, arguments.limits());
  const Decision<Integer, Cutting> decision = admissible(word);
  const std::optional<Interval> initial = initial_interval(word);
  report.answer("admissible", decision.witness.has_value());
  report.answer("initial", initial.has_value());
  if (initial) add_interval(report, "interval", *initial);
  if (decision.witness && bar) {
    add_ends(report, ends_at_bar(word, *bar, *decision.witness));
  } else {
    add_decision(report, decision);
  }
  if (decision.witness && arguments.has("--vertical")) {
    const auto [theta, offset] = vertical_occurrence(word);
    report.value("theta", theta);
    report.formula("offset", offset.integer().str());
  }
  output.print(report);
  return Status::answered;
}

}  // namespace

Command admissible_command() {
  return {
      "admissible",
      "Whether some geodesic spells a word: a witness, or a proof",
      with_limits({{"WORD", "", "A word; with a bar, as in 'R J | L J', both ends are enclosed"},
                   {"--vertical", "", "Add an irrational vertical geodesic that contains the word"},
                   domain_parameter()}),
      {"JLLJLLJ", "'J L^2 J R' --vertical", "'R^1000000000000' --json", "JLJL --domain hecke:4"},
      run_admissible};
}

}  // namespace cutseq::cli
