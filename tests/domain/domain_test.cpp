#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/theorems/detail/certificate.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

std::string replaced(std::string text, const std::string& old_text, const std::string& new_text) {
  return text.replace(text.find(old_text), old_text.size(), new_text);
}

std::string forward_on(const char* domain, const char* head, const char* foot,
                       std::optional<std::size_t> symbols = {}) {
  const Domain d = Domain::builtin(domain);
  const DomainTrace traced =
      trace(d, parse_endpoint(head), parse_endpoint(foot), {symbols, {.precision = 500}});
  return traced.undecided.empty() ? to_string(d, traced.forward) : "undecided";
}

void require_same(const DomainTwoSided& general, const TwoSided& modular) {
  // The two may start from different tiles, unless the geodesic crosses F.
  const Word<Cutting> backward = recast<Cutting>(general.backward.word),
                      forward = recast<Cutting>(general.forward.word);
  if (as_isometry(general.matrix).is_identity() && modular.matrix == Matrix()) {
    RC_ASSERT(forward == modular.forward.word);
    RC_ASSERT(backward == modular.backward.word);
  } else if (!modular.forward.truncated && !modular.backward.truncated) {
    RC_ASSERT(reversed(backward) + forward ==
              reversed(modular.backward.word) + modular.forward.word);
  }
}

}  // namespace

TEST(Domains, AConeCentredOnAVerticalGeodesicHasAWitness) {
  const Domain domain = Domain::builtin("modular-shifted");
  const Word<Side> word = parse_word(domain, "V R^2 J L^2 U L").word;
  EXPECT_TRUE(detail::certified(domain, word, admissible(domain, word)));
}

RC_GTEST_PROP(Domains, TheGeneralTracerAgreesWithThatOfF, ()) {
  static const Domain hecke = Domain::builtin("hecke:3");
  auto [head, foot] =
      *rc::gen::oneOf(exact_pair(), rc::gen::map(any_word(), [](const Word<Cutting>& word) {
                        return std::pair{matrix(word) * Endpoint::infinity(),
                                         matrix(word) * Endpoint(Rational(1, 2))};
                      }));
  if (const Matrix g = trace(head, foot).matrix; *rc::gen::arbitrary<bool>())
    std::tie(head, foot) = std::pair{g * head, g * foot};
  const Trace modular = trace(head, foot);
  const DomainTrace general = trace(hecke, head, foot);
  RC_ASSERT(general.beside.size() == modular.beside.size());
  require_same(general, modular);
  for (std::size_t i = 0; i < general.beside.size(); ++i)
    require_same(general.beside[i], modular.beside[i]);
}

TEST(Domains, TheGeneralCounterAgreesWithThatOfF) {
  const Domain hecke = Domain::builtin("hecke:3");
  BlockCounts expected = count_blocks(18);
  expected.initial.clear();
  EXPECT_EQ(count_blocks(hecke, 18), expected);
  std::vector<Word<Cutting>> blocks;
  for (const Word<Side>& block : minimal_forbidden_blocks(hecke, 15))
    blocks.push_back(recast<Cutting>(block));
  EXPECT_EQ(blocks, minimal_forbidden_blocks(15));
  const FieldElement a = field_generator("a", Surd(0, 1, 2, 1));
  EXPECT_EQ(count_blocks(conjugated(hecke, {a, 1, 1, a}), 12, {.threads = 3}).admissible,
            count_blocks(12).admissible);
}

TEST(Domains, ALibraryUserCanReadThePolygon) {
  const Domain hecke = Domain::builtin("hecke:4");
  const FieldElement& a = hecke.generator();
  EXPECT_EQ(a * a, 2);
  EXPECT_EQ(hecke.vertices(),
            (std::vector<Point>{{}, {-a / 2, Rational(1, 2)}, {a / 2, Rational(1, 2)}}));
  EXPECT_EQ(hecke.first_vertex(parse_word(hecke, "J").word.letter(0)), 1U);
  const Word<Side> word = parse_word(hecke, "R^2 J L").word;
  EXPECT_EQ(to_string(hecke, {reversed(hecke, word)}), "R J L^2");
  EXPECT_EQ(to_string(image(matrix(hecke, word), 0)), "5*sqrt(2)/2");
  EXPECT_TRUE(image(matrix(hecke, word), Surd(0, 1, 2, 1)).is_infinite());
}

TEST(Domains, KnownLanguages) {
  const Domain hecke = Domain::builtin("hecke:4");
  EXPECT_TRUE(admissible(hecke, parse_word(hecke, "JLJL").word).witness);
  EXPECT_FALSE(admissible(word_of("JLJL")).witness);
  for (const char* name : {"gamma2", "torus"}) {
    const BlockCounts counts = count_blocks(Domain::builtin(name), 7);
    EXPECT_EQ(counts.admissible, (std::vector<std::uint64_t>{4, 12, 36, 108, 324, 972, 2916}));
    EXPECT_EQ(counts.minimal_forbidden, (std::vector<std::uint64_t>{0, 4, 0, 0, 0, 0, 0}));
  }
  EXPECT_REFUSED(LimitError, count_blocks(Domain::builtin("torus"), 40), "too many words");
  EXPECT_THROW(admissible(hecke, parse_word(hecke, "J C1").word), InputError);
}

TEST(Domains, RunsRoundACuspAreCheapAndOthersAreRefused) {
  const Domain gamma = Domain::builtin("gamma2"), torus = Domain::builtin("torus");
  EXPECT_TRUE(admissible(gamma, parse_word(gamma, "A^(10^30) b^(10^30)").word).witness);
  EXPECT_THROW(admissible(torus, parse_word(torus, "A^(10^30)").word), LimitError);
  EXPECT_EQ(forward_on("gamma2", "-1/2", "2*10^30"), "A^1000000000000000000000000000000");
  EXPECT_EQ(forward_on("theta", "inf", "10^30"), "J");
}

TEST(Domains, EndsInAndOutOfTheField) {
  EXPECT_EQ(forward_on("hecke:4", "inf", "sqrt(2)/6"), "J L^3 J");
  EXPECT_EQ(forward_on("hecke:5", "inf", "1/(3phi)"), "J L^3 J");
  EXPECT_EQ(forward_on("hecke:7", "inf", "1/(6cos(pi/7))"), "J L^3 J");
  EXPECT_EQ(forward_on("hecke:4", "inf", "pi/13", 5), "J L^3 J ...");
  // Through the corner (3 + i) / sqrt(2); only the sum and the product of the ends are in the
  // field.
  EXPECT_EQ(forward_on("hecke:4", "-sqrt(5)", "sqrt(5)", 2), "R C2 ...");
  EXPECT_EQ(forward_on("hecke:4", "inf", "log(4)/log(2)*sqrt(2)/12"), "undecided");
  EXPECT_REFUSED(InputError, forward_on("hecke:4", "sqrt(2)", "2/sqrt(2)"), "same point");
}

TEST(Domains, OneLetterTooFewIsUndecided) {
  const Domain hecke = Domain::builtin("hecke:4");
  const Endpoint head = parse_endpoint("-pi"), foot = parse_endpoint("0.31...");
  std::array<int, 2> seen{};
  for (std::size_t n = 1; n < 60; ++n) {
    const DomainTrace traced = trace(hecke, head, foot, {n});
    const bool whole = traced.forward.word.length() == n && traced.backward.word.length() == n;
    EXPECT_EQ(traced.undecided.empty(), whole) << n;
    ++seen[whole ? 1 : 0];
  }
  EXPECT_GT(seen[0] * seen[1], 0);
}

TEST(Domains, AGeodesicMayJoinAnEdgeLater) {
  const Domain shifted = Domain::builtin("modular-shifted");
  const DomainTrace traced = trace(shifted, Endpoint::infinity(), Rational(1, 2));
  ASSERT_EQ(traced.beside.size(), 2U);
  EXPECT_NE(traced.beside[0].forward.word, traced.beside[1].forward.word);
  EXPECT_EQ(trace(Domain::builtin("torus"), -1, 0).beside.size(), 2U);
}

TEST(Domains, HeckeCyclesClose) {
  for (const int q : {3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 30, 67})
    EXPECT_EQ(Domain::from_json(Domain::builtin("hecke:" + std::to_string(q)).json()).sides(), 3U);
  EXPECT_EQ(recover_shape(Domain::builtin("hecke:31")).angle_divisor, 31U);
  EXPECT_THROW(Domain::builtin("hecke:2"), InputError);
  EXPECT_THROW(Domain::builtin("hecke:x"), InputError);
  EXPECT_THROW(Domain::builtin("hecke:99999999999"), LimitError);
  EXPECT_REFUSED(InputError, Domain::builtin("sphere"), "gamma2");
}

TEST(Domains, EllipticVerticesAndPolynomialsCanBeWrittenOut) {
  const Domain domain =
      Domain::from_json(R"json({"field": {"name": "t", "polynomial": [-1, -1, 1], "near": "1.6"},
    "vertices": ["inf", {"x": "-t/2", "y": "sin(pi/5)"}, {"x": 0, "y": 1}, {"x": "phi/2", "y2": "1-t^2/4"}],
    "sides": [{"letter": "L", "matrix": [[1, "-t"], [0, 1]]}, {"letter": "J", "matrix": [[0, 1], [-1, 0]]},
              {"letter": "J", "matrix": [[0, -1], [1, 0]]}, {"letter": "R", "matrix": [["t^-1", 1], [0, "1/t"]]}]})json");
  EXPECT_EQ(domain.letters(), (std::vector<std::string>{"L", "R", "J", "C1", "C2"}));
  EXPECT_EQ(count_blocks(domain, 8), count_blocks(Domain::builtin("hecke:5"), 8));
  EXPECT_EQ(to_string(domain.matrix(parse_word(domain, "L J L").word)), "[t, -t; -1, t]");
}

TEST(Domains, AnEllipticVertexMayStandAnywhereInTheList) {
  std::vector<std::string> vertices{R"("inf")", R"({"x": "-1/2", "y2": "3/4"})",
                                    R"({"x": 0, "y2": 1})", R"({"x": "1/2", "y2": "3/4"})"};
  const std::string j = R"({"letter": "J", "matrix": [[0, 1], [-1, 0]]})";
  std::vector<std::string> sides{R"({"letter": "L", "matrix": [[1, -1], [0, 1]]})", j, j,
                                 R"({"letter": "R", "matrix": [[1, 1], [0, 1]]})"};
  const auto list = [](const std::vector<std::string>& items) {
    return "[" + items[0] + ", " + items[1] + ", " + items[2] + ", " + items[3] + "]";
  };
  for (int turn = 0; turn < 4; ++turn) {
    const std::string text =
        R"({"vertices": )" + list(vertices) + R"(, "sides": )" + list(sides) + "}";
    EXPECT_EQ(count_blocks(Domain::from_json(text), 7),
              count_blocks(Domain::builtin("modular"), 7));
    // Its two sides must make an angle of pi, and the half-turn must be about it.
    const std::string bent = replaced(text, R"("1/2", "y2": "3/4")", R"("1/2", "y2": "7/8")");
    const std::string moved = replaced(text, R"(0, "y2": 1)", R"("1/3", "y2": "8/9")");
    EXPECT_REFUSED(InputError, Domain::from_json(bent), "half-turn");
    EXPECT_REFUSED(InputError, Domain::from_json(moved), "half-turn");
    std::rotate(vertices.begin(), vertices.begin() + 1, vertices.end());
    std::rotate(sides.begin(), sides.begin() + 1, sides.end());
  }
}

TEST(Domains, EachOfSeveralEllipticVerticesMustBeStraight) {
  const std::string text = R"({
    "vertices": ["inf", {"x": 0, "y2": 1}, "0", {"x": "1/2", "y2": "1/4"}, 1],
    "sides": [{"letter": "A", "matrix": [[0, 1], [-1, 0]]}, {"letter": "A", "matrix": [[0, 1], [-1, 0]]},
              {"letter": "B", "matrix": [[1, -1], [2, -1]]}, {"letter": "B", "matrix": [[1, -1], [2, -1]]},
              {"letter": "D", "matrix": [[1, -2], [1, -1]]}]})";
  EXPECT_EQ(Domain::from_json(text).sides(), 3U);
  EXPECT_REFUSED(InputError, Domain::from_json(replaced(text, R"("inf")", "100")),
                 "half-turn about vertex 1");
}

TEST(Domains, TheFailingConditionIsNamed) {
  const std::string f = Domain::builtin("modular").json(),
                    hecke = Domain::builtin("hecke:4").json(),
                    torus = Domain::builtin("torus").json();
  const std::vector<std::pair<std::string, const char*>> table{
      {replaced(torus, "-1, 0, 1", "1, 0, -1"), "clockwise"},
      {replaced(torus, "-1, 0, 1", "0, -1, 1"), "not convex"},
      {replaced(torus, "-1, 0, 1", "-1, 1, 1"), "same point"},
      {replaced(f, "[[1, 1]", "[[1, 2]"), "not paired"},
      {replaced(f, "[-1, 0]", "[1, 0]"), "determinant"},
      {replaced(f, "\"J\"", "\"L\""), "half-turn"},
      {replaced(torus, "[[2, -1], [-1, 1]]", "[[3, -1], [-1, 1]]"), "not inverse"},
      {replaced(replaced(torus, "[[2, -1], [-1, 1]]", "[[3, -1], [-1, 1]]"), "[[1, 1], [1, 2]]",
                "[[1, 1], [1, 3]]"),
       "parabolic"},
      {replaced(hecke, "2*cos(pi/4)", "3/2"), "angles do not add up"},
      {replaced(hecke, "2*cos(pi/4)", "2*cos(2*pi/7)"), "angles do not add up"},
      {replaced(hecke, "2*cos(pi/4)", "pi/2"), "algebraic"},
      {replaced(hecke, "\"-a\"", "\"sqrt(3)\""), "sides[0].matrix[0][1]: cannot find"},
      {replaced(f, "\"-1/2\"", "\"-pi/6\""), "not known to be algebraic"},
      {replaced(replaced(f, "[[1, 1]", "[[1,-1]"), "[[1, -1]", "[[1, 1]"),
       "L is the inverse of what is wanted"},
      {replaced(f, "\"-1/2\"", "-0.5"), "as a string"},
      {replaced(f, "\"-1/2\"", "\"1/\""), "vertices[1].x: expected a number"},
      {replaced(f, "\"3/4\"", "\"-3/4\""), "below the real axis"},
      {replaced(f, "\"J\"", "\"C1\""), "kept for the corners"},
      {replaced(f, "\"J\"", "\"<b>\""), "a name is"},
      {replaced(f, "\"version\": 1", "\"version\": 2"), "version 1"},
      {replaced(f, "\"sides\"", "\"edges\""), "unknown key 'edges'"},
      {replaced(f, "\"inf\", ", ""), "list of 3"},
      {"{}", "'vertices' is missing"},
      {"[1]", "object"},
      {"{", "not valid JSON"}};
  for (const auto& entry : table)
    EXPECT_REFUSED(InputError, Domain::from_json(entry.first), entry.second);
}

RC_GTEST_PROP(FieldElement, AgreesWithSurds, ()) {
  static const Surd root(1, 1, 13, 2);
  static const FieldElement a = field_generator("a", root);
  const auto pick = [] {
    const Rational p(*between(-40, 40), *between(1, 5)), q = *between(-20, 20);
    return std::pair{p + q * a, Surd(p) + Surd(q) * root};
  };
  const auto [x, u] = pick();
  const auto [y, v] = pick();
  RC_PRE(v != 0);
  RC_ASSERT((x / y - x * y).value().exact() == u / v - u * v);
  RC_ASSERT((x - y).sign() == (u - v).sign());
  RC_ASSERT(in_field(u, a).value() == x);
  RC_ASSERT(abs(scaled(x, 90) - (u * (Integer(1) << 90)).floor()) <= 2);
  RC_ASSERT_THROWS_AS(a + field_generator("b", root + 1), InputError);
}

}  // namespace cutseq::test
