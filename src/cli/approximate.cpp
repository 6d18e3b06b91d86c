// cutseq approximate.
#include "cli/output.hpp"
#include "cutseq/fraction/convergents.hpp"
#include "cutseq/lattice/simultaneous.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

void add_hermite(Report& report, const std::vector<Approximation>& hermite) {
  Json entries = Json::array();
  for (const auto& [q, p] : hermite) {
    std::vector<std::string> numerators;
    std::string fractions;
    for (const Integer& numerator : p) {
      numerators.push_back(numerator.str());
      fractions +=
          (fractions.empty() ? "" : ", ") + fraction_to_string(numerator, q, report.notation());
    }
    entries.push_back({{"q", q.str()}, {"p", numerators}});
    report.row({{"hermite"}, {fractions, true}});
  }
  report.key("hermite", std::move(entries));
}

Status run_approximate(const Arguments& arguments, Output& output) {
  const Limits limits = arguments.limits();
  std::vector<Real> numbers;
  for (const char* name : {"X", "Y", "Z"}) {
    if (!arguments.has(name)) continue;
    for (const FileItem& item : arguments.numbers(name))
      numbers.push_back(parse_number(item.text, limits));
  }
  const std::optional<Surd> bound =
      parse_number(arguments.text("--max-denominator", "number"), limits).exact();
  if (!bound || !bound->is_rational() || bound->c() != 1)
    throw InputError("--max-denominator needs a whole number");
  Report report = output.report();
  std::string undecided;
  if (arguments.only() != std::vector<std::string>{"best"} || numbers.size() != 1) {
    const HermiteApproximations found = approximate(numbers, bound->a(), limits);
    add_hermite(report, found.hermite);
    undecided = found.undecided;
  }
  if (numbers.size() == 1) {
    const ClosestFraction best = closest_fraction(numbers[0], bound->a(), limits);
    report.key("best", nullptr);
    if (best.value) report.value("best", *best.value);
    if (undecided.empty()) undecided = best.undecided;
  }
  const Status status = settle(report, undecided);
  output.print(report);
  return status;
}

}  // namespace

Command approximate_command() {
  return {"approximate",
          "Good fractions with one denominator, for one to three numbers",
          with_limits({{"X", "", "A number"},
                       {"Y", "optional", "A second"},
                       {"Z", "optional", "A third"},
                       {"--max-denominator", "Q", "The largest denominator"},
                       layout_parameter()}),
          {"pi --max-denominator 100", "'log2(3)' 'log2(5)' --max-denominator 1e5"},
          run_approximate};
}

}  // namespace cutseq::cli
