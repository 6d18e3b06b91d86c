// cutseq expand.
#include "cutseq/fraction/expand.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "cli/expand.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cutseq/fraction/convergents.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

Keys chosen_keys(const Arguments& arguments) {
  const Keys usual{"theta", "shift", "ocf",     "labelled", "acf",
                   "farey", "mgcf",  "cutting", "corners",  "complete"};
  const Keys extra{"hermite", "critical",  "reduction", "convergents",
                   "code",    "preperiod", "period"};
  Keys keys = arguments.has("--only") ? Keys() : usual;
  for (const std::string& key : extra) {
    if (arguments.has("--" + key)) keys.insert(key);
  }
  for (std::string key : arguments.only()) {
    if (key == "corner") key = "corners";
    if (key == "labeled") key = "labelled";
    if (!usual.contains(key) && !extra.contains(key)) {
      throw InputError(fmt::format("--only takes {}, {}; not {}", fmt::join(usual, ", "),
                                   fmt::join(extra, ", "), in_quotes(key)));
    }
    keys.insert(key);
  }
  if (keys.contains("code") && !arguments.has("--code"))
    throw InputError("--only code needs --code");
  return keys;
}

// There is a row for each letter, and a run may have 10^100.
void check_critical(const Natural& letters) {
  if (letters > 100'000'000)
    throw LimitError("critical values are listed for at most 10^8 letters");
}

void add_lattice(Report& report, const Keys& keys, const Real& theta, const Expansion& x) {
  const Endpoint foot = Matrix{1, -*x.shift, 0, 1} * Endpoint(theta);
  if (keys.contains("reduction")) {
    report.value("reduction", reduction_of(x.cutting));
  }
  if (!keys.contains("critical")) return;
  check_critical(x.mgcf.word.length());
  report.stream("critical",
                [foot, word = x.mgcf.word, notation = report.notation()](const Report::Emit& emit) {
                  for_each_critical_value(foot.real(), word, [&](const CriticalValue& step) {
                    const std::string letter = to_string(Word<Mgcf>{step.letter}, notation),
                                      t = to_string(step.t_squared, notation),
                                      p = to_string(step.convergent, notation);
                    emit(fmt::format("{}, t^2 = {}, P = {}", letter, t, p),
                         {{"letter", letter}, {"t_squared", t}, {"convergent", p}});
                  });
                });
}

// These have no period, so an irrational gets 20 terms of them unless more are asked for. Returns
// whether they are whole.
bool add_extras(Report& report, const Keys& keys, const Real& theta, ExpandOptions options) {
  const bool lattice = keys.contains("critical") || keys.contains("reduction");
  const bool listed = keys.contains("hermite") || keys.contains("convergents");
  if (!lattice && !listed) return true;
  const bool asked = options.terms || options.symbols;
  if (const auto surd = theta.exact(); surd && !surd->is_rational() && !options.terms)
    options.terms = 20;
  options.parts = lattice || keys.contains("hermite")
                      ? parts_for({"ocf", "labelled", "mgcf", "cutting"})
                      : parts_for({"ocf"});
  const Expansion x = expand(theta, options);
  if (!x.complete && !asked && (listed || keys.contains("critical"))) {
    report.aside(fmt::format("the lists go on; these entries are those of {} terms (--terms)",
                             x.ocf.terms.size()));
  }
  const auto add_fractions = [&](const std::string& key, const auto& for_each,
                                 const auto& fraction) {
    if (!keys.contains(key)) return;
    report.stream(key,
                  [for_each, fraction, notation = report.notation()](const Report::Emit& emit) {
                    for_each(fraction, [&](const Integer& p, const Integer& q) {
                      emit(fraction_to_string(p, q, notation), nullptr);
                    });
                  });
  };
  add_fractions("convergents", &for_each_convergent, x.ocf);
  add_fractions("hermite", &for_each_hermite_approximation, x.labelled);
  if (lattice && !x.along_edges && x.shift) add_lattice(report, keys, theta, x);
  return x.complete;
}

// Returns why the lengths are undecided, if they are.
std::string add_period(Report& report, const Keys& keys, const Real& theta, const Limits& limits) {
  if (!keys.contains("preperiod") && !keys.contains("period")) return "";
  const std::optional<Surd> exact = theta.exact();
  if (!exact || exact->is_rational())
    throw InputError(
        "only a quadratic irrational has a period, and this number is not known to be one");
  const Expansion x = expand(theta, {.parts = parts_for({"ocf"}), .limits = limits});
  const std::optional<PeriodLengths> lengths = period_lengths(x.ocf);
  for (const std::string key : {"preperiod", "period"}) {
    if (!keys.contains(key)) continue;
    report.key(key, nullptr);
    if (lengths) report.count(key, key == "period" ? lengths->period : lengths->preperiod);
  }
  return x.undecided;
}

Status report_expansion(Report& report, const std::string& text, const Keys& keys,
                        const std::optional<CodeRule>& rule, const ExpandOptions& options,
                        bool selected) {
  const Real theta = parse_number(text, options.limits);
  // Only a rational may have fewer letters than are asked for.
  if (keys.contains("critical") && options.symbols) {
    const std::optional<Surd> exact = theta.exact();
    if (!exact || !exact->is_rational()) check_critical(*options.symbols);
  }
  // These keys have work of their own, and need nothing else.
  const bool apart = std::all_of(keys.begin(), keys.end(), [](const std::string& key) {
    return key == "code" || key.ends_with("period");
  });
  const Expansion x = apart ? Expansion{.complete = true} : expand(theta, options);
  if (keys.contains("theta")) report.value("theta", theta);
  if (keys.contains("shift")) {
    report.key("shift", x.shift ? Json(x.shift->str()) : Json());
    if (x.shift && (*x.shift != 0 || selected)) report.formula("shift", x.shift->str());
  }
  add_expansions(report, keys, x);
  if (keys.contains("corners")) report.list("corners", "corner", x.corners);
  bool complete = add_extras(report, keys, theta, options) && x.complete;
  std::string undecided = add_period(report, keys, theta, options.limits);
  if (rule) {
    const Code code = expand_code(theta, *rule, options.terms, options.limits);
    report.value("code", code);
    complete = complete && !code.truncated;
    if (undecided.empty()) undecided = code.undecided;
  }
  complete = complete && undecided.empty();
  if (selected && keys.contains("complete")) {
    report.answer("complete", complete);
  } else {
    report.key("complete", complete);
  }
  const auto wanted = [&keys](const char* key) { return keys.contains(key); };
  if (x.along_edges &&
      (wanted("mgcf") || wanted("cutting") || wanted("critical") || wanted("reduction")))
    report.note(kAlongEdges);
  return settle(report, x.undecided.empty() ? undecided : x.undecided);
}

Status run_expand(const Arguments& arguments, Output& output) {
  const Keys keys = chosen_keys(arguments);
  const ExpandOptions options{
      arguments.count("--terms"), arguments.count("--symbols"),
      static_cast<Resolver>(arguments.choice("--resolver", {"fast", "paper"})), parts_for(keys),
      arguments.limits()};
  const bool selected = arguments.has("--only");
  output.keep_all_keys();
  const auto rule = keys.contains("code")
                        ? std::optional(parse_code_rule(arguments.typed("--code")))
                        : std::nullopt;
  const std::vector<FileItem> lines = arguments.numbers("THETA");
  if (lines.size() == 1 && !arguments.wants_list()) {
    Report report = output.report();
    const Status status = report_expansion(report, lines[0].text, keys, rule, options, selected);
    if (keys.size() == 1) report.drop_names();
    output.print(report);
    return status;
  }
  // Many numbers: one JSON line each, whatever becomes of the others.
  std::set<Status> seen{Status::answered};
  for (const FileItem& item : lines) {
    Report report = output.report();
    const auto start_over = [&](Status status, const std::exception& error) {
      complain(fmt::format("line {}: {}", item.line, error.what()));
      report = output.report();
      report.key("error", error.what());
      return status;
    };
    try {
      seen.insert(report_expansion(report, item.text, keys, rule, options, selected));
    } catch (const InputError& error) {
      seen.insert(start_over(Status::bad_input, error));
    } catch (const LimitError& error) {
      seen.insert(start_over(Status::undecided, error));
    }
    report.key("line", item.line);
    output.print_json(report);
    Progress::advance(item.line, lines.back().line);
  }
  return seen.contains(Status::bad_input) ? Status::bad_input : *seen.rbegin();
}

}  // namespace

Parts parts_for(const Keys& keys) {
  const auto has = [&keys](const char* key) { return keys.contains(key); };
  return {has("ocf"),  has("labelled"), has("acf"),    has("farey"),
          has("mgcf"), has("cutting"),  has("corners")};
}

void add_expansions(Report& report, const Keys& keys, const Expansion& x) {
  if (keys.contains("ocf")) report.value("ocf", x.ocf);
  if (keys.contains("labelled")) report.value("labelled", x.labelled);
  if (keys.contains("acf")) report.value("acf", x.acf);
  if (keys.contains("farey")) report.value("farey", x.farey);
  const auto add_segments = [&](const std::string& key, const auto& word) {
    if (!keys.contains(key)) return;
    if (x.along_edges) {
      report.key(key, nullptr);
    } else {
      report.value(key, word);
    }
  };
  add_segments("mgcf", x.mgcf);
  add_segments("cutting", x.cutting);
}

Command expand_command() {
  return {"expand",
          "All expansions of a real number",
          with_limits(
              {{"THETA", "", "A number, an expression or a continued fraction"},
               {"--terms", "N", "a0 and the N terms after it"},
               {"--symbols", "N", "The first N letters of each word"},

               {"--resolver", "fast|paper", "How the 1s are labelled (default fast)"},
               {"--max-steps", "N", "Terms that --resolver paper may read back (default 5e7)"},
               {"--threads", "N", "Threads that label a long list (default: one for each core)"},
               {"--convergents", "", "Add the convergents"},
               {"--code", "RULE", "Add an (a, b)-fraction: minus, nearest, alternating, or A,B"},
               {"--hermite", "", "Add the Hermite approximations"},
               {"--critical", "", "Add the critical values and convergent matrices of the MGCF"},
               {"--reduction", "", "Add the determinant-1 variant of the MGCF"},
               layout_parameter(),
               base_parameter()}),
          {"5/14", "'(sqrt(3)-1)/2'", "pi --terms 100 --only labelled",
           "'[0; 10^100, 1, 10^100]' --json", "'sqrt(13)' --only preperiod,period",
           "pi --code minus --only code"},
          run_expand};
}

}  // namespace cutseq::cli
