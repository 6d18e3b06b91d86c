// Codes, convergents and streams, against their definitions followed one term at a time.
#include "cutseq/fraction/code.hpp"

#include "cutseq/fraction/convergents.hpp"
#include "cutseq/fraction/stream.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

std::vector<Integer> terms_by_definition(Surd x, const CodeRule& rule, std::size_t count) {
  std::vector<Integer> terms;
  while (terms.size() < count) {
    const Integer n = rule.b == 0 && x == x.floor() ? x.floor()
                      : x < rule.a                  ? (x - rule.a).floor()
                      : x < rule.b                  ? Integer(0)
                                                    : (x - rule.b).floor() + 1;
    terms.push_back(n);
    if (x == n) break;
    x = Surd(-1) / (x - n);
  }
  return terms;
}

std::vector<Integer> written_out(const Code& code, std::size_t count) {
  std::vector<Integer> terms;
  for (std::size_t i = 0; terms.size() < count && (i < code.runs.size() || code.period != 0); ++i) {
    if (i == code.runs.size()) i -= code.period;
    terms.insert(terms.end(), std::min(code.runs[i].count.word(), count - terms.size()),
                 code.runs[i].term);
  }
  return terms;
}

std::string code_of(const char* theta, const char* rule, std::optional<std::size_t> terms = {}) {
  return to_string(
      expand_code(parse_number(theta), parse_code_rule(rule), terms, {.precision = 500}));
}

}  // namespace

RC_GTEST_PROP(Codes, FollowTheDefinitionAndReadBack, ()) {
  const CodeRule rule =
      *rc::gen::oneOf(rc::gen::element(CodeRule::minus(), CodeRule::nearest(),
                                       CodeRule::alternating(), CodeRule{0, 1}),
                      rc::gen::exec([] {
                        return CodeRule{{-*between(0, 14), 7}, {*between(0, 24), 12}};
                      }));
  RC_PRE(rule.b - rule.a >= 1 && rule.a * rule.b >= -1);
  const Surd theta = *rc::gen::oneOf(any_theta(), rc::gen::exec([] {
                                       return Surd(Rational(*between(-60, 60), *between(1, 30)));
                                     })) +
                     *between(-3, 3);
  const Code whole = expand_code(theta, rule);
  RC_ASSERT(written_out(whole, 120) == terms_by_definition(theta, rule, 120));
  const auto count = static_cast<std::size_t>(*between(0, 30));
  const Code part = expand_code(theta, rule, count);
  RC_ASSERT(written_out(part, 99) == terms_by_definition(theta, rule, count + 1));
  for (const Notation notation : {Notation::plain, Notation::latex}) {
    RC_ASSERT(parse_number(to_string(whole, notation)).exact() == theta);
    const Real again = parse_number(to_string(part, notation));
    if (const auto* range = as<Enclosure>(again); range != nullptr && range->bounded())
      RC_ASSERT(Surd(range->lower.reduced()) <= theta && theta < range->upper.reduced());
  }
}

TEST(Codes, KnownValues) {
  EXPECT_EQ(code_of("pi", "minus", 9), "minus[4; (2)^6, 17, 294, 3, ...]");
  EXPECT_EQ(code_of("pi", "nearest", 9), "nearest[3; -7, 16, 294, 3, 4, 5, 15, -3, -2, ...]");
  EXPECT_EQ(code_of("pi", "-1,1", 5), "alternating[3; -7, 15, -1, 292, -1, ...]");
  EXPECT_EQ(code_of("sqrt(2)", "minus"), "minus[2; (2, 4)]");
  EXPECT_EQ(code_of("phi", "(-2/5, 3/5)"), "ab(-2/5, 3/5)[2; (3)]");
  EXPECT_EQ(code_of("1+1/(10^100+1)", "minus"), "minus[2; (2)^1" + std::string(100, '0') + "]");
  EXPECT_EQ(code_of("3.14159...", "minus"), "minus[4; (2)^6, ...]");
  EXPECT_EQ(code_of("log(4)/log(2)", "minus"), "minus[...]");
  EXPECT_EQ(expand_code(parse_number("e"), CodeRule::minus()).runs.size(), 21U);
  EXPECT_EQ(written_out(expand_code(parse_number("pi"), CodeRule::nearest(), 5000), 9999).size(),
            5001U);
  EXPECT_REFUSED(InputError, code_of("pi", "-1/3,1/3"), "b - a >= 1");
  EXPECT_REFUSED(InputError, code_of("pi", "-1,sqrt(2)"), "rational");
  EXPECT_REFUSED(InputError, parse_number("minus[1; (1)]"), "converge");
  EXPECT_REFUSED(InputError, parse_number("minus[1; (3)^4]"), "runs only");
}

RC_GTEST_PROP(Convergents, TheClosestFractionIsThatOfASearch, ()) {
  const Surd x = *rc::gen::oneOf(any_theta(false), rc::gen::exec([] {
                                   return Surd(Rational(*between(-60, 60), *between(1, 60)));
                                 }));
  const int bound = *between(1, 60);
  const auto error = [&x](const Rational& r) { return std::max(x - r, r - x); };
  Rational best = x.floor();
  for (int q = 1; q <= bound; ++q) {
    for (const int up : {0, 1}) {
      if (const Rational r((x * q).floor() + up, q); error(r) < error(best)) best = r;
    }
  }
  RC_ASSERT(closest_fraction(x, bound).value == best);
}

TEST(Convergents, KnownValues) {
  EXPECT_EQ(closest_fraction(parse_number("pi"), 100).value, Rational(311, 99));
  EXPECT_FALSE(closest_fraction(parse_number("3.14..."), 100).value);
  EXPECT_FALSE(closest_fraction(parse_number("log(2)/log(4)"), 1, {.precision = 500}).value);
  int digit_sum = 0;
  for_each_convergent(expand(parse_number("e"), {99}).ocf, [&](const Integer& p, const Integer&) {
    digit_sum = 0;
    for (const char c : p.str()) digit_sum += c - '0';
  });
  EXPECT_EQ(digit_sum, 272);
  int odd = 0;
  for (int n = 2; n <= 10'000; ++n)
    odd += static_cast<int>(
        period_lengths(
            expand(Surd(0, 1, n, 1), {.parts = {true, false, false, false, false, false, false}})
                .ocf)
            .value_or(PeriodLengths())
            .period %
        2);
  EXPECT_EQ(odd, 1322);
  EXPECT_EQ(period_lengths(expand(parse_number("phi")).ocf)->preperiod, 0U);
  EXPECT_EQ(period_lengths(expand(parse_number("sqrt(5)/3")).ocf)->preperiod, 2U);
}

TEST(Streams, GiveWhatExpandGives) {
  for (const char* text : {"pi", "-sqrt(13)", "-5/14", "7", "3.14159265...", "log(4)/log(2)"}) {
    const Limits limits{.precision = 500};
    const Expansion x = expand(parse_number(text), {.terms = 300, .limits = limits});
    TermStream stream(parse_number(text), limits);
    LabelledFraction found;
    while (found.labels.size() < 300) {
      const std::optional<LabelledTerm> term = stream.next();
      if (!term) break;
      if (found.fraction.a0) {
        found.fraction.terms.push_back(term->value);
        found.labels.push_back(term->label);
      } else {
        found.fraction.a0 = term->value;
      }
    }
    found.fraction.truncated = x.labelled.fraction.truncated;
    EXPECT_EQ(found, x.labelled) << text;
    EXPECT_EQ(stream.undecided(), x.undecided) << text;
  }
}

}  // namespace cutseq::test
