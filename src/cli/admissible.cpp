// cutseq admissible and cutseq followers.
#include "cli/decision.hpp"
#include "cli/domain.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::cli {
namespace {

void add_interval(Report& report, const std::string& name, const Interval& range) {
  const std::string infinity = report.cell(Endpoint::infinity()).text;
  const std::string lower = range.lower ? report.cell(*range.lower).text : "-" + infinity;
  const std::string upper = range.upper ? report.cell(*range.upper).text : infinity;
  report.key(name, {{"lower", lower}, {"upper", upper}});
  report.row({{name}, {"between(" + lower + ", " + upper + ")", true}});
}

Status run_admissible(const Arguments& arguments, Output& output) {
  const std::string text = arguments.text("WORD");
  Report report = output.report();
  if (const std::optional<Domain> domain = general_domain(arguments, {"--vertical"})) {
    const auto decision =
        admissible(*domain, Arguments::finite(parse_word(*domain, text, arguments.limits())));
    report.answer("admissible", decision.witness.has_value());
    report.key("initial", nullptr);
    add_decision(report, *domain, decision);
    if (decision.refutation) add_generator(report, *domain);
    output.print(report);
    return Status::answered;
  }
  const Word<Cutting> word = Arguments::finite(parse_word<Cutting>(text, arguments.limits()));
  const Decision<Integer, Cutting> decision = admissible(word);
  const std::optional<Interval> initial = initial_interval(word);
  report.answer("admissible", decision.witness.has_value());
  report.answer("initial", initial.has_value());
  if (initial) add_interval(report, "interval", *initial);
  add_decision(report, decision);
  if (const std::size_t bar = text.find('|'); decision.witness && bar != std::string::npos) {
    const Word<Cutting> future = parse_word<Cutting>(text.substr(bar), arguments.limits()).word;
    add_interval(report, "head_range",
                 foot_interval(reversed(word.subword(0, word.length() - future.length()))));
    add_interval(report, "foot_range", foot_interval(future));
  }
  if (decision.witness && arguments.has("--vertical")) {
    const auto [theta, offset] = vertical_occurrence(word);
    report.value("theta", theta);
    report.formula("offset", offset.integer().str());
  }
  output.print(report);
  return Status::answered;
}

Status run_followers(const Arguments& arguments, Output& output) {
  const FollowerWitness witness = follower_witness(*arguments.count("J"), *arguments.count("K"));
  Report report = output.report();
  report.value("future", witness.future);
  Json pasts = Json::array();
  for (std::size_t i = 0; i < 2; ++i) {
    Report one = output.report();
    one.value("past", witness.pasts[i]);
    one.answer("admissible", witness.decisions[i].witness.has_value());
    add_decision(one, witness.decisions[i]);
    pasts.push_back(
        report.nest(std::string("The past for ") + "JK"[i] + ", followed by the future:", one));
  }
  report.key("pasts", std::move(pasts));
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

Command followers_command() {
  return {"followers",
          "Two pasts, and a future that follows only one (Theorem 7.3)",
          {{"J", "", "The first past ends in the terms 3, 2^(4J+2)"},
           {"K", "", "The second in 3, 2^(4K+2)"}},
          {"0 1"},
          run_followers};
}

}  // namespace cutseq::cli
