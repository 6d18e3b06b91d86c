// cutseq convert.
#include "cli/expand.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

Status run_convert(const Arguments& arguments, Output& output) {
  const std::vector<std::string_view> kinds{"theta", "ocf",  "labelled", "acf",
                                            "farey", "mgcf", "cutting"};
  const auto kind = [&](const std::string& option) {
    arguments.typed(option);
    return std::string(kinds[arguments.choice(option, kinds)]);
  };
  const std::string from = kind("--from"), to = kind("--to");
  const Limits limits = arguments.limits();
  const Real theta = from == "theta"   ? parse_number(arguments.number("WORD"), limits)
                     : from == "acf"   ? value(parse_word<Acf>(arguments.text("WORD"), limits))
                     : from == "farey" ? value(parse_word<Farey>(arguments.text("WORD"), limits))
                     : from == "mgcf"  ? value(parse_word<Mgcf>(arguments.text("WORD"), limits))
                     : from == "cutting"
                         ? value(parse_word<Cutting>(arguments.text("WORD"), limits))
                         : value(parse_fraction(arguments.number("WORD"), limits));
  Report report = output.report();
  if (to == "theta") {
    report.value("result", theta);
    report.drop_names();
    output.print(report);
    return Status::answered;
  }
  const Expansion x = expand(theta, {.parts = parts_for({to}), .limits = limits});
  Report all = output.report();
  add_expansions(all, {to}, x);
  const Json result = all.json()[to];
  if (result.is_null()) {
    report.key("result", nullptr);
    report.note(kAlongEdges);
  } else {
    report.formula("result", result.get<std::string>());
  }
  if ((to == "mgcf" || to == "cutting") && x.shift && *x.shift != 0) {
    report.key("shift", x.shift->str());
    report.aside("this is the word of theta less its nearest integer, " + x.shift->str());
  }
  const Status status = settle(report, x.undecided);
  report.drop_names();
  output.print(report);
  return status;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "From one expansion to another",
          with_limits({{"WORD", "", "A finite, periodic or truncated expansion"},
                       {"--from", "KIND", "ocf, labelled, acf, farey, mgcf, cutting or theta"},
                       {"--to", "KIND", "The same choices"},
                       layout_parameter(),
                       base_parameter()}),
          {"--from cutting --to theta 'J L^2 C1 L^4 J'", "--from ocf --to mgcf '[0; (2, 1)]'"},
          run_convert};
}

}  // namespace cutseq::cli
