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

std::optional<Integer> whole_bound(const Arguments& arguments, const std::string& name) {
  if (!arguments.has(name)) return std::nullopt;
  const std::optional<Surd> bound =
      parse_number(arguments.text(name, "number"), arguments.limits()).exact();
  if (!bound || !bound->is_rational() || bound->c() != 1)
    throw InputError(name + " needs a whole number");
  return bound->a();
}

Status run_approximate(const Arguments& arguments, Output& output) {
  const Limits limits = arguments.limits();
  std::vector<Real> numbers;
  for (const char* name : {"X", "Y", "Z"}) {
    if (!arguments.has(name)) continue;
    for (const FileItem& item : arguments.numbers(name))
      numbers.push_back(parse_number(item.text, limits));
  }
  const std::optional<Integer> max_p = whole_bound(arguments, "--max-numerator"),
                               max_q = whole_bound(arguments, "--max-denominator");
  const bool simplest = arguments.has("--simplest");
  if (!max_p && !max_q && !simplest)
    throw InputError("--max-denominator is required, or else --max-numerator or --simplest");
  if ((max_p || simplest) && numbers.size() != 1)
    throw InputError("--max-numerator and --simplest take one number");
  Report report = output.report();
  std::string undecided;
  const auto add_fraction = [&](const std::string& key, const ClosestFraction& found) {
    report.key(key, nullptr);
    if (found.value) report.value(key, *found.value);
    if (undecided.empty()) undecided = found.undecided;
  };
  if (max_p) {
    add_fraction("best", closest_fraction_within(numbers[0], *max_p, max_q, limits));
  } else if (max_q) {
    if (arguments.only() != std::vector<std::string>{"best"} || numbers.size() != 1) {
      const HermiteApproximations found = approximate(numbers, *max_q, limits);
      add_hermite(report, found.hermite);
      undecided = found.undecided;
    }
    if (numbers.size() == 1) add_fraction("best", closest_fraction(numbers[0], *max_q, limits));
  }
  if (simplest) add_fraction("simplest", simplest_fraction(numbers[0]));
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
                       {"--max-numerator", "P", "The largest numerator, for one number"},
                       {"--simplest", "", "The fraction of least denominator in the interval X"},
                       layout_parameter(),
                       base_parameter()}),
          {"pi --max-denominator 100", "'log2(3)' 'log2(5)' --max-denominator 1e5",
           "'between(3.14, 3.15)' --simplest"},
          run_approximate};
}

}  // namespace cutseq::cli
