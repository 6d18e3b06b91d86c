// What is left of the number is m(t), where t > 1 is what is left of its ordinary fraction. A term
// that m(1) and m(infinity) share is certain; otherwise an ordinary term is read. The entries of m
// stay as small as the last few terms, since a and b have finite fractions.
#include "cutseq/fraction/code.hpp"

#include <map>

#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using detail::floor_div, detail::Ratio;

void check_rule(const CodeRule& rule) {
  if (rule.a > 0 || rule.b < 0 || rule.b - rule.a < 1 || rule.a * rule.b < -1)
    throw InputError("an (a, b)-fraction needs a <= 0 <= b, b - a >= 1 and -ab <= 1");
}

// Takes what follows the run to what begins with it.
Matrix matrix_of(const CodeRun& run) {
  if (run.count == 1) return {run.term, -1, 1, 0};
  const Integer k = run.count.integer(), sign = run.term.sign();
  return {k + 1, -sign * k, sign * k, 1 - k};
}

Matrix product_of(const std::vector<CodeRun>& runs, std::size_t first, std::size_t last) {
  return detail::product(first, last,
                         [&](Matrix& m, std::size_t i) { m = m * matrix_of(runs[i]); });
}

class Recoder {
 public:
  Recoder(const CodeRule& rule, const Integer& a0)
      : a_(Ratio::of(rule.a)), b_(Ratio::of(rule.b)), m_{a0, 1, 1, 0} {}

  /// Requires that more terms follow. If none will be read, it gives the certain start of a run
  /// too.
  void emit_certain(bool at_end = false) {
    while (m_.c != 0 && m_.c.sign() == Integer(m_.c + m_.d).sign()) {
      const CodeRun run = run_of(Ratio::of(m_.a, m_.c));
      const CodeRun other = run_of(Ratio::of(m_.a + m_.b, m_.c + m_.d));
      if (at_end && run.term == other.term && run != other)
        runs.push_back({run.term, std::min(run.count, other.count)});
      if (run != other) return;
      emit(run);
    }
  }

  void read(const Natural& term) {
    m_ = {m_.a * term.integer() + m_.b, m_.a, m_.c * term.integer() + m_.d, m_.c};
  }

  /// Requires that no term follows.
  void finish() {
    while (m_.c != 0) emit(run_of(Ratio::of(m_.a, m_.c)));
  }

  std::array<Integer, 4> state() const {
    const Matrix m = m_.c < 0 || (m_.c == 0 && m_.d < 0) ? -m_ : m_;
    return {m.a, m.b, m.c, m.d};
  }

  std::vector<CodeRun> runs;

 private:
  static Integer floor_of_difference(const Ratio& x, const Ratio& y) {
    return floor_div(x.p * y.q - y.p * x.q, x.q * y.q);
  }

  CodeRun run_of(const Ratio& x) const {
    const Integer n = b_.p == 0 && x.p % x.q == 0 ? x.p / x.q
                      : x < a_                    ? floor_of_difference(x, a_)
                      : x < b_                    ? Integer(0)
                                                  : floor_of_difference(x, b_) + 1;
    if (abs(n) != 2 || runs.empty()) return {n};
    // In a run, u = 1/(|x| - 1) falls by 1 at each term, until |x| is no longer below 2 + b or 2 -
    // a.
    const Ratio u{x.q, abs(x.p) - x.q};
    if (n < 0) return {n, Integer(floor_of_difference(u, {a_.q, a_.q - a_.p}) + 1)};
    if (b_.p == 0) return {n, floor_div(u.p, u.q)};
    return {n, Integer(-floor_of_difference({b_.q, b_.q + b_.p}, u))};
  }

  void emit(const CodeRun& run) {
    m_ = matrix_of(run).adjugate() * m_;
    runs.push_back(run);
  }

  Ratio a_, b_;
  Matrix m_;
};

Code recoded(const ContinuedFraction& x, const CodeRule& rule) {
  Code code{rule, {}, 0, x.truncated};
  if (!x.a0) return code;
  Recoder recoder(rule, *x.a0);
  const auto read = [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i) {
      recoder.emit_certain();
      recoder.read(x.terms[i]);
    }
  };
  read(0, x.terms.size() - x.period);
  std::size_t start = 0;
  for (std::map<std::array<Integer, 4>, std::size_t> seen; x.period != 0 && code.period == 0;) {
    read(x.terms.size() - x.period, x.terms.size());
    if (recoder.runs.empty()) continue;
    start = seen.emplace(recoder.state(), recoder.runs.size()).first->second;
    code.period = recoder.runs.size() - start;
  }
  if (x.truncated) recoder.emit_certain(true);
  if (!x.truncated && x.period == 0) recoder.finish();
  code.runs = std::move(recoder.runs);
  if (code.period == 0) return code;
  detail::shorten_period(start, code.period, 1, [&](std::size_t i, std::size_t j) {
    return code.runs[i] == code.runs[j];
  });
  code.runs.resize(start + code.period);
  return code;
}

// Keeps n0 and so many more terms, or runs. Returns whether there were that many.
bool keep_first(Code& code, Natural room, bool by_runs) {
  for (std::size_t i = 1; i < code.runs.size(); ++i) {
    const Natural size = by_runs ? 1 : code.runs[i].count;
    if (size <= room) {
      room = room - size;
      continue;
    }
    code.runs[i].count = room;
    code.runs.resize(room == 0 ? i : i + 1);
    code.truncated = true;
    return true;
  }
  return room == 0 && !code.runs.empty();
}

}  // namespace

Code expand_code(const Real& theta, const CodeRule& rule, std::optional<std::size_t> terms,
                 const Limits& limits) {
  check_rule(rule);
  ExpandOptions options{.parts = Parts::none(), .limits = limits};
  options.parts.ocf = true;
  const bool rational = detail::as<Ratio>(theta) != nullptr;
  if (rational || (!terms && (theta.node().fuzzy || detail::as<Surd>(theta) != nullptr))) {
    const Expansion x = expand(theta, options);
    Code code = recoded(x.ocf, rule);
    if (terms) keep_first(code, *terms, false);
    code.undecided = x.undecided;
    return code;
  }
  // A run may use up many terms at once, so the first try is a short one.
  const std::size_t wanted = terms.value_or(20);
  for (options.terms = std::min<std::size_t>(wanted, 1000) + 16;;) {
    const Expansion x = expand(theta, options);
    Code code = recoded(x.ocf, rule);
    if (keep_first(code, wanted, !terms)) return code;
    code.undecided = x.undecided;
    if (!code.undecided.empty()) return code;
    Natural found = 1;
    for (const CodeRun& run : code.runs) found = found + (terms ? run.count : 1);
    const double share = static_cast<double>(wanted) / static_cast<double>(found.word());
    options.terms = static_cast<std::size_t>(static_cast<double>(*options.terms) *
                                             std::clamp(1.05 * share, 1.5, 30.0));
  }
}

Real value(const Code& code) {
  check_rule(code.rule);
  const std::size_t n = code.runs.size();
  const auto is_run = [](const CodeRun& run) {
    return run.count == 1 || (run.count > 1 && abs(run.term) == 2);
  };
  if (!std::all_of(code.runs.begin(), code.runs.end(), is_run) || code.period > n ||
      (n == 0 && !code.truncated))
    throw InputError("a code has at least one term, and runs only of 2 or -2");
  if (n == 0) return make_real(detail::Enclosure::whole_line());
  const Matrix m = product_of(code.runs, 0, n - code.period);
  if (code.truncated) {
    // The remainder r lies from a to b, and the next complete quotient is -1/r.
    const Matrix of_remainder = m * Matrix{0, -1, 1, 0};
    const Ratio lower = of_remainder * Ratio::of(code.rule.a),
                upper = of_remainder * Ratio::of(code.rule.b);
    const bool bounded = lower.q != 0 && upper.q != 0 && lower < upper;
    return make_real(
        bounded ? detail::Enclosure{lower, upper, code.rule.b == 0 && code.rule.a == -1, true}
                : detail::Enclosure::whole_line());
  }
  if (code.period == 0) {
    if (m.c == 0) throw InputError("the code divides by zero");
    return make_real(Ratio::of(m.a, m.c));
  }
  Matrix cycle = product_of(code.runs, n - code.period, n);
  if (cycle.trace() < 0) cycle = -cycle;
  if (cycle.trace() < 2 || cycle.c == 0)
    throw InputError("the period of the code does not converge");
  return m * detail::positive_fixed_point(cycle);
}

}  // namespace cutseq
