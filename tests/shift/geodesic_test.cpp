// The fast `cutting_sequence` against the tracer and the lattice.
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

// "" if the two agree, and otherwise the part that differs.
std::string difference_from_routes(const Endpoint& head, const Endpoint& foot,
                                   const TraceOptions& options) {
  const Trace plain = trace(head, foot, options), fast = cutting_sequence(head, foot, options);
  const auto same = [](const TwoSided& x, const TwoSided& y) {
    return x.matrix == y.matrix && x.backward == y.backward && x.forward == y.forward;
  };
  if (!same(plain, fast)) return to_string(fast.backward) + " | " + to_string(fast.forward);
  if (plain.undecided.empty() != fast.undecided.empty()) return "undecided: " + fast.undecided;
  if (!std::equal(plain.beside.begin(), plain.beside.end(), fast.beside.begin(), fast.beside.end(),
                  same))
    return "beside";
  if (!plain.beside.empty() || !plain.undecided.empty()) return "";
  const Endpoint u = plain.matrix * head, v = plain.matrix * foot;
  const auto lattice = minkowski_expansion(u, v, options.symbols),
             along = minkowski_expansion_along(fast, head, foot);
  if (lattice.start != along.start || lattice.sequence != along.sequence) return "mgcf";
  return reduction_of(fast.forward) == reduction_expansion(u, v, options.symbols).sequence
             ? ""
             : "reduction";
}

// The geodesic with these terms, seen from the term `split`.
std::pair<Endpoint, Endpoint> ends_with_terms(const Naturals& terms, std::size_t split) {
  const ContinuedFraction x{0, terms};
  const Matrix back = convergents(x, split).adjugate();
  return {back * Endpoint::infinity(), back * Endpoint(finite_value(x).reduced())};
}

}  // namespace

TEST(AnyGeodesic, AllSmallCusps) {
  const std::vector<Endpoint> cusps = small_cusps(7);
  for (const Endpoint& head : cusps) {
    for (const Endpoint& foot : cusps) {
      if (&head == &foot) continue;
      ASSERT_EQ(difference_from_routes(head, foot, {}), "") << head << " " << foot;
      ASSERT_EQ(difference_from_routes(head, foot, {3}), "") << head << " " << foot;
    }
  }
}

TEST(AnyGeodesic, RationalEndsOfEveryClass) {
  Classes classes;
  expect_on_every_class(classes.seen, [&] {
    const Naturals terms = *hard_terms();
    classes.note(terms);
    const auto [head, foot] = ends_with_terms(
        terms, static_cast<std::size_t>(*between(0, static_cast<int>(terms.size()))));
    RC_ASSERT(difference_from_routes(head, foot, {}) == "");
    RC_ASSERT(difference_from_routes(foot, head, {*between(0, 60)}) == "");
  });
}

RC_GTEST_PROP(AnyGeodesic, EndsInOneField, ()) {
  const auto [head, foot] = *exact_pair();
  RC_ASSERT(difference_from_routes(head, foot, {*between(0, 400)}) == "");
}

RC_GTEST_PROP(AnyGeodesic, OneCornerFarFromF, ()) {
  // The half-turn about 1/2 + i sqrt(3)/2 exchanges the ends of a geodesic through it.
  const Surd foot = *quadratic_theta() + *between(1, 3), head = Matrix{1, -2, 2, -1} * foot;
  const Matrix g = matrix(trace(head, foot, {*between(0, 300)}).backward.word).adjugate();
  RC_ASSERT(difference_from_routes(g * head, g * foot, {500}) == "");
  RC_ASSERT(difference_from_routes(g * foot, g * head, {500}) == "");
}

TEST(AnyGeodesic, ClosedGeodesicsAndTheirAsymptotes) {
  for (const int d : {2, 3, 7, 13, 133, 1'000'003}) {
    const Surd root(0, 1, d, 1);
    for (const Endpoint& head :
         {Endpoint(-root), Endpoint(-root - 1), Endpoint(Surd(-1, -1, 5, 1)), Endpoint(-3),
          Endpoint::infinity(), Endpoint(Matrix{2, 1, 1, 1} * -root),
          Endpoint(-root + Rational(1, Integer(1) << 700))})
      EXPECT_EQ(difference_from_routes(head, root, {1200}), "") << head << " " << d;
  }
}

TEST(AnyGeodesic, CertifiedRealsAndIntervals) {
  for (const auto& [head, foot] :
       std::vector<std::pair<const char*, const char*>>{{"-e", "pi"},
                                                        {"pi", "22/7"},
                                                        {"cbrt(2)", "inf"},
                                                        {"10^50*pi", "e"},
                                                        {"pi", "pi"},
                                                        {"0.3183...", "pi"},
                                                        {"-1.414...", "2.6457..."},
                                                        {"between(100, inf)", "1/pi"},
                                                        {"-sqrt(3)", "sqrt(3)*log(4)/log(2)/2"},
                                                        {"-5", "log(8)/log(2)"},
                                                        {"pi", "pi + 1/10^200"}}) {
    EXPECT_EQ(difference_from_routes(parse_endpoint(head), parse_endpoint(foot),
                                     {600, {.precision = 3000}}),
              "")
        << head << " " << foot;
  }
}

TEST(AnyGeodesic, AVagueHeadDoesNotCutTheFutureShort) {
  const Trace traced = cutting_sequence(parse_number("-1.414..."), parse_number("phi"), {5000});
  EXPECT_EQ(traced.forward, trace(parse_number("-1.4145"), parse_number("phi"), {5000}).forward);
  EXPECT_NE(traced.undecided, "");
}

TEST(AnyGeodesic, CloseEndsAreDrawnApartFirst) {
  const Matrix g = convergents(expand(parse_number("pi"), {2000}).ocf, 1999);
  for (const auto& [u, v] :
       std::vector<std::pair<Endpoint, Endpoint>>{{Rational(-7, 3), Rational(19, 5)},
                                                  {Endpoint::infinity(), Rational(1, 2)},
                                                  {Surd(0, -1, 13, 1), Surd(0, 1, 13, 1)}}) {
    const Trace fast = cutting_sequence(g * u, g * v, {50});
    const Trace plain = trace(fast.matrix * g * u, fast.matrix * g * v, {50});
    EXPECT_EQ(plain.matrix, Matrix());
    EXPECT_EQ(fast.matrix.determinant(), 1);
    EXPECT_EQ(plain.beside.size(), fast.beside.size());
    EXPECT_EQ(plain.backward, fast.backward);
    EXPECT_EQ(plain.forward, fast.forward);
  }
}

}  // namespace cutseq::test
