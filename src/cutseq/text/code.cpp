// (a, b)-fractions in and out. The name before the bracket keeps them apart from ordinary ones.
#include <fmt/format.h>
#include <span>

#include "cutseq/fraction/code.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/read/scanner.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/text/print.hpp"

namespace cutseq {
namespace {

std::array<std::pair<std::string_view, CodeRule>, 3> named_rules() {
  return {{{"minus", CodeRule::minus()},
           {"nearest", CodeRule::nearest()},
           {"alternating", CodeRule::alternating()}}};
}

std::optional<CodeRule> rule_named(std::string_view name) {
  for (const auto& [known, rule] : named_rules()) {
    if (name == known) return rule;
  }
  return std::nullopt;
}

CodeRule read_rule(detail::Scanner& in) {
  const auto bound = [&in] {
    in.peek();
    const std::size_t start = in.position;
    const Real x = detail::read_expression(in);
    if (detail::as<detail::Ratio>(x) == nullptr) in.fail("a and b must be rational", start);
    return detail::as<detail::Ratio>(x)->reduced();
  };
  const Rational a = bound();
  in.expect(",");
  return {a, bound()};
}

std::string runs_text(std::span<const CodeRun> runs, bool latex) {
  std::string text;
  for (const auto& [term, count] : runs) {
    if (!text.empty()) text += ", ";
    if (count > 3) {
      text +=
          "(" + term.str() + (latex ? ")^{" : ")^") + count.integer().str() + (latex ? "}" : "");
      continue;
    }
    for (std::uint64_t i = 0; i < count.word(); ++i) text += (i == 0 ? "" : ", ") + term.str();
  }
  return text;
}

// Up to the closing bracket, or dots. Returns after a group without a count, which is the period.
void read_runs(detail::Scanner& in, Code& code, bool in_period) {
  do {
    code.truncated = !in_period && in.accept("...");
    if (code.truncated) return;
    if (!in.accept("(")) {
      code.runs.push_back({detail::read_integer(in)});
      continue;
    }
    const detail::Scanner::Nested nested(in);
    const std::size_t first = code.runs.size();
    read_runs(in, code, true);
    in.expect(")");
    if (in.accept("^")) {
      if (code.runs.size() != first + 1 || code.runs.back().count != 1)
        in.fail("a run repeats one term");
      code.runs.back().count = detail::read_count(in);
    } else {
      if (in_period) in.fail("a period cannot hold another");
      code.period = code.runs.size() - first;
      return;
    }
  } while (in.accept(",") || in.accept(";"));
}

}  // namespace

CodeRule parse_code_rule(std::string_view text) {
  if (const auto rule = rule_named(detail::lower(detail::trimmed(text)))) return *rule;
  if (text.find(',') == std::string_view::npos)
    throw InputError("a code is minus, nearest, alternating, or two rationals A,B; not " +
                     detail::in_quotes(text));
  if (text.starts_with('(') && text.ends_with(')') && text.find('(', 1) == std::string_view::npos)
    text = text.substr(1, text.size() - 2);
  detail::Scanner in(text, {.digits = 10'000});
  CodeRule rule = read_rule(in);
  in.expect_end();
  return rule;
}

std::optional<Real> detail::read_code(Scanner& in, const std::string& name) {
  Code code;
  if (name == "ab") {
    in.expect("(");
    code.rule = read_rule(in);
    in.expect(")");
  } else if (const auto rule = rule_named(name)) {
    code.rule = *rule;
  } else {
    return std::nullopt;
  }
  in.expect("[");
  const bool was_in_list = std::exchange(in.in_list, true);
  read_runs(in, code, false);
  in.in_list = was_in_list;
  in.expect("]");
  return value(code);
}

std::string to_string(const Code& code, Notation notation) {
  const bool latex = notation == Notation::latex;
  std::string name = "ab", bounds = "(" + to_string(code.rule.a, notation) + ", " +
                                    to_string(code.rule.b, notation) + ")";
  for (const auto& [known, rule] : named_rules()) {
    if (rule != code.rule) continue;
    name = known;
    bounds.clear();
  }
  const std::span<const CodeRun> runs = code.runs;
  const std::size_t first = std::min<std::size_t>(runs.size(), 1),
                    start = std::max(runs.size() - std::min(code.period, runs.size()), first);
  std::string rest = runs_text(runs.subspan(first, start - first), latex);
  const auto add = [&rest](const std::string& item) { rest += (rest.empty() ? "" : ", ") + item; };
  if (code.period != 0)
    add((latex ? "\\overline{" : "(") + runs_text(runs.subspan(start), latex) +
        (latex ? "}" : ")"));
  if (code.truncated) add(latex ? "\\ldots" : "...");
  return (latex ? "\\mathrm{" + name + "}" : name) + bounds + "[" +
         runs_text(runs.first(first), latex) + (first == 0 || rest.empty() ? "" : "; ") + rest +
         "]";
}

std::string to_string(const std::vector<CodeRun>& cycle, Notation notation) {
  return "(" + runs_text(cycle, notation == Notation::latex) + ")";
}

}  // namespace cutseq
