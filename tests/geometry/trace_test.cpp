#include "cutseq/geometry/trace.hpp"
#include "cutseq/automata/machines.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

Trace trace_text(const char* head, const char* foot, const TraceOptions& options = {}) {
  return trace(parse_endpoint(head), parse_endpoint(foot), options);
}

}  // namespace

TEST(Trace, Figure2_3) {
  EXPECT_EQ(trace_text("-5/2", "5/2", {5}).forward.word, word_of("R R J L L"));
}

RC_GTEST_PROP(Trace, ReversalExchangesTheHalves, ()) {
  const auto [head, foot] = *exact_pair();
  const Trace there = trace(head, foot);
  const Trace back = trace(there.matrix * foot, there.matrix * head);
  RC_ASSERT(back.matrix == Matrix());
  RC_ASSERT(back.forward == there.backward);
  RC_ASSERT(back.backward == there.forward);
}

RC_GTEST_PROP(Trace, MovingByAPrefixShiftsTheSequence, ()) {
  const auto [head, foot] = *exact_pair();
  const Trace first = trace(head, foot, {60});
  const Word<Cutting> prefix = first.forward.word.subword(0, *between(0, 30));
  const Matrix g = matrix(prefix).adjugate() * first.matrix;
  const Trace second = trace(g * head, g * foot, {90});
  RC_ASSERT(starts_with(prefix + second.forward.word, first.forward.word));
  RC_ASSERT(starts_with(second.backward.word, reversed(prefix) + first.backward.word));
}

RC_GTEST_PROP(Trace, GeodesicsAlongEdgesHaveTwoLimits, ()) {
  const Matrix g = matrix(*any_word());
  const Trace traced = trace(g * Endpoint::infinity(), g * Endpoint(Rational(1, 2)));
  RC_ASSERT(traced.beside.size() == 2U);
  RC_ASSERT(reversed(traced.beside[0].backward.word) + traced.beside[0].forward.word ==
            word_of("J R R J"));
  RC_ASSERT(reversed(traced.beside[1].backward.word) + traced.beside[1].forward.word ==
            word_of("J L L J"));
  for (const TwoSided& side : traced.beside)
    RC_ASSERT((matrix(side.forward.word).adjugate() * side.matrix * g * Endpoint(Rational(1, 2)))
                  .is_infinite());
}

TEST(Trace, ACornerBetweenTwoSurdsOfOneField) {
  EXPECT_EQ(trace_text("(-sqrt(2)-2)/(2sqrt(2)+1)", "sqrt(2)", {1}).backward.word, word_of("C1"));
}

TEST(Trace, TwoFieldsAndCertifiedRealsAgreeWithTheLattice) {
  const std::vector<std::pair<const char*, const char*>> ends{{"-sqrt(2)", "sqrt(3)"},
                                                              {"sqrt(5)", "sqrt(7)"},
                                                              {"-e", "pi"},
                                                              {"pi", "22/7"},
                                                              {"cbrt(2)", "inf"}};
  for (const auto& [from, to] : ends) {
    const Endpoint head = parse_endpoint(from), foot = parse_endpoint(to);
    const Trace traced = trace(head, foot, {300});
    EXPECT_EQ(traced.undecided, "");
    const auto lattice = minkowski_expansion(traced.matrix * head, traced.matrix * foot, 300);
    const Word<Mgcf> odd = lattice.start.determinant() < 0 ? word_of<Mgcf>("J") : Word<Mgcf>();
    EXPECT_EQ(
        transduce(mgcf_to_cutting(), {odd + lattice.sequence.word}).word.subword(odd.length(), 300),
        traced.forward.word)
        << from;
    EXPECT_EQ(traced.backward.word.length(), Natural(300));
  }
}

TEST(Trace, TwoFieldsThatNearlyMeetACorner) {
  EXPECT_EQ(trace_text("-sqrt(3)", "sqrt(3+1/10^400)", {4}).forward.word, word_of("R R J R"));
  EXPECT_EQ(trace_text("-sqrt(3)", "sqrt(3-1/10^400)", {4}).forward.word, word_of("R J L J"));
}

TEST(Trace, SaysWhatItCannotDecide) {
  const TraceOptions cheap{{}, {.precision = 1000}};
  const Trace corner = trace_text("-sqrt(3)", "sqrt(3)*log(4)/log(2)/2", cheap);
  EXPECT_NE(corner.undecided, "");
  EXPECT_EQ(to_string(corner.forward), "R ...");
  EXPECT_NE(trace_text("pi", "pi", cheap).undecided.find("told apart"), std::string::npos);
  EXPECT_NE(trace_text("inf", "0.141...").undecided.find("digits"), std::string::npos);
  EXPECT_REFUSED(InputError, trace_text("sqrt(8)", "2sqrt(2)"), "same point");
  EXPECT_REFUSED(InputError, trace_text("inf", "-inf"), "same point");
  EXPECT_THROW(trace_text("inf", "pi", {300'000}), LimitError);
}

}  // namespace cutseq::test
