// Tracing by leaps against tracing one step at a time.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/follow.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

bool leaps_agree(const Domain& domain, const Endpoint& head, const Endpoint& foot,
                 std::size_t symbols) {
  const auto same = [](const DomainTwoSided& x, const DomainTwoSided& y) {
    return x.matrix == y.matrix && x.backward == y.backward && x.forward == y.forward;
  };
  const DomainTrace plain = trace_by(Method::plain, domain, head, foot, {symbols}),
                    fast = trace(domain, head, foot, {symbols});
  return same(plain, fast) && plain.undecided == fast.undecided &&
         std::equal(plain.beside.begin(), plain.beside.end(), fast.beside.begin(),
                    fast.beside.end(), same);
}

}  // namespace

RC_GTEST_PROP(Leaps, OnExactEnds, ()) {
  const Domain domain = Domain::builtin(*rc::gen::element("hecke:3", "theta", "gamma2", "torus",
                                                          "modular-shifted", "modular-rotation"));
  const auto [head, foot] = *exact_pair();
  RC_ASSERT(leaps_agree(domain, head, foot, static_cast<std::size_t>(*between(0, 150))));
}

RC_GTEST_PROP(Leaps, OnCornersNearTiesAndHugeRuns, ()) {
  static const Domain hecke = Domain::builtin("hecke:3");
  const Surd theta = *rational_theta();
  const std::size_t symbols = *rc::gen::element(std::size_t{300}, std::size_t{1} << 59);
  const DomainTrace fast = trace(hecke, Endpoint::infinity(), theta, {symbols});
  RC_ASSERT(recast<Cutting>(fast.forward.word) ==
            trace(Endpoint::infinity(), theta, {symbols}).forward.word);
}

TEST(Leaps, AlongAndBesideClosedGeodesicsThroughCorners) {
  const Domain hecke = Domain::builtin("hecke:3");
  const Rational tiny(1, Integer(1) << 1500);
  for (const int d : {3, 7, 13, 133}) {
    const Surd root(0, 1, d, 1);
    // The last two cross the closed geodesic, or leave it, after a long stretch beside it.
    for (const auto& [head, foot] :
         std::vector<std::pair<Surd, Surd>>{{-root, root},
                                            {-root - 1, root},
                                            {-root + Rational(1, 9), root},
                                            {-root - 1, root + tiny},
                                            {-root - 1, root - tiny}}) {
      const DomainTrace fast = trace(hecke, head, foot, {6000});
      EXPECT_TRUE(recast<Cutting>(fast.forward.word) == trace(head, foot, {6000}).forward.word)
          << d << " " << head;
    }
  }
}

TEST(Leaps, InFields) {
  for (const char* name : {"hecke:4", "hecke:5", "hecke:7", "bolza"}) {
    const Domain domain = Domain::builtin(name);
    for (const auto& [head, foot] :
         std::vector<std::pair<const char*, const char*>>{{"-e", "pi"},
                                                          {"inf", "1/(a+7)"},
                                                          {"-3/a", "1234567/7654321"},
                                                          {"0", "inf"},
                                                          {"-1", "1"},
                                                          {"-a/2", "inf"}}) {
      EXPECT_TRUE(
          leaps_agree(domain, parse_endpoint(domain, head), parse_endpoint(domain, foot), 280))
          << name << " " << head;
    }
  }
}

TEST(Leaps, BesideClosedGeodesicsInFields) {
  for (const auto& [name, foot] :
       {std::pair{"hecke:5", "-1+sqrt(2+a)"}, {"bolza", "-1/a^2+sqrt(1/a^4+1)"}}) {
    const Domain domain = Domain::builtin(name);
    for (const int head : {-7, -2})
      EXPECT_TRUE(leaps_agree(domain, head, parse_endpoint(domain, foot), 500)) << name;
  }
}

TEST(Leaps, StopAtTheLimitOnSteps) {
  const Domain torus = Domain::builtin("torus");
  EXPECT_THROW(trace(torus, -3, parse_number("pi"), {1'000'001}), LimitError);
  EXPECT_THROW(trace(Domain::builtin("bolza"), 0, Endpoint::infinity(), {1'000'000'000'000}),
               LimitError);
}

}  // namespace cutseq::test
