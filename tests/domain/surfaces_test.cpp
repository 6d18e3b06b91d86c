// Named families of domains, their signatures and their closed geodesics.
#include <map>
#include <set>

#include "cutseq/domain/closed.hpp"
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/signature.hpp"
#include "cutseq/domain/trace.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

// The index, the numbers of points of order 2 and 3, the cusps and the genus, as GP prints them.
std::string counts_of(const Domain& domain) {
  const Signature s = signature(domain);
  const auto of_order = [&](std::size_t m) {
    return std::count(s.elliptic.begin(), s.elliptic.end(), m);
  };
  return "[" + std::to_string(s.index.value()) + ", " + std::to_string(of_order(2)) + ", " +
         std::to_string(of_order(3)) + ", " + std::to_string(s.cusps) + ", " +
         std::to_string(s.genus) + "]\n";
}

bool in_congruence_subgroup(const std::string& family, int level, const Matrix& m) {
  const bool unipotent = (m.a - 1) % level == 0 || (m.a + 1) % level == 0;
  return m.c % level == 0 &&
         (family == "gamma0" || (unipotent && (family == "gamma1" || m.b % level == 0)));
}

FieldMatrix in_field(const Matrix& m) { return {m.a, m.b, m.c, m.d}; }

std::vector<Side> least_rotation(const Word<Side>& word) {
  std::vector<Side> letters;
  for_each_letter(word, [&](Side letter) { letters.push_back(letter); });
  std::vector<Side> least = letters;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    std::rotate(letters.begin(), letters.begin() + 1, letters.end());
    least = std::min(least, letters);
  }
  return least;
}

}  // namespace

TEST(Published, Gamma0HasTheClassicalSignatureToLevel300) {
  // The genus comes from PARI's dimension of the cusp forms, and the rest from the formulas.
  std::string found;
  for (int level = 1; level <= 300; ++level)
    found += counts_of(Domain::builtin("gamma0:" + std::to_string(level)));
  EXPECT_EQ(found, gp(R"(roots(f, N) = sum(k = 0, N - 1, subst(f, x, k) % N == 0);
for(N = 1, 300, print([N * prod(i = 1, omega(N), 1 + 1 / factor(N)[i, 1]), roots(x^2 + 1, N),\
  roots(x^2 + x + 1, N), mfnumcusps(N), mfdim([N, 2], 1)]))
)") + "\n");
}

TEST(Published, Gamma1AndGammaHaveTheClassicalSignatureToIndex2000) {
  std::string found;
  for (int level = 5; level <= 63; ++level)
    found += counts_of(Domain::builtin("gamma1:" + std::to_string(level)));
  for (int level = 3; level <= 18; ++level)
    found += counts_of(Domain::builtin("gamma:" + std::to_string(level)));
  EXPECT_EQ(found, gp(R"(rows(N) = sumdiv(N, d, moebius(N / d) * d^2) / 2;
for(N = 5, 63, print([rows(N), 0, 0, sumdiv(N, d, eulerphi(d) * eulerphi(N / d)) / 2,\
  sum(i = 1, #(v = mfdim([N, 2, 0], 1)), v[i][3] * eulerphi(v[i][1]))]))
for(N = 3, 18, print([N * rows(N), 0, 0, rows(N), 1 + rows(N) * (N - 6) / 12]))
)") + "\n");
}

TEST(Surfaces, FareySymbolsAsOthersPrintThem) {
  for (const int level : {1, 2, 3, 7, 11, 13, 60, 91}) {
    const std::string n = std::to_string(level);
    const Domain theirs = Domain::parse("%1 = " + gp("print(mspolygon(" + n + "))"));
    EXPECT_EQ(counts_of(theirs), counts_of(Domain::builtin("gamma0:" + n)));
  }
  EXPECT_EQ(counts_of(Domain::parse(gp("print(msfarey(mspolygon(1), g -> g[1, 2] % 7 == 0))"))),
            "[8, 0, 2, 2, 0]\n");
  for (
      const char* text :
      {"[0, 1/3, 1/2, 2/3, 1]\n[1, -3, -2, -2, -3, 1]",
       "\x1b[0m([0, 1/3, 1/2, 2/3, 1], [4, -3, -2, -2, -3, 4])",
       "sage: F.fractions()\n[0, 1/3, 1/2,\n 2/3, 1]\nsage: F.pairings()\n[1, -3, -2, -2, -3, 1] # "
       "13",
       R"(\left( -\infty\underbrace{\quad}_{1} 0\underbrace{\quad}_{\bullet} \frac{1}{3}\underbrace{\quad}_{\circ} )"
       R"(\frac{1}{2}\underbrace{\quad}_{\circ} \frac{2}{3}\underbrace{\quad}_{\bullet} 1\underbrace{\quad}_{1} \infty\right))"})
    EXPECT_EQ(Domain::parse(text).vertices(), Domain::builtin("gamma0:13").vertices());
  for (const auto& entry : std::vector<std::pair<const char*, const char*>>{
           {"[0, 1] [1, -2]", "one more label"},
           {"[0, 2] [1, -2, 1]", "Farey neighbours"},
           {"[0, 1] [1, -2, 2]", "stands twice"},
           {"[0, 1] [1, -2, 1", "do not close"},
           {"[0, x] [1, -2, 1]", "expected a number"},
           {"FareySymbol(Gamma0(11))", "only its name"},
           {"[[[1, 0; 0, 1]], Vecsmall([2]), [[1, 0; 0, 1]]]", "not there"},
           {"", "expected Sage's"}})
    EXPECT_REFUSED(InputError, Domain::parse(entry.first), entry.second);
  EXPECT_REFUSED(LimitError, Domain::builtin("gamma:100"), "index 10000");
  EXPECT_REFUSED(InputError, Domain::builtin("gamma0:0"), "N >= 1");
}

TEST(Surfaces, Signatures) {
  const auto described = [](const char* name) {
    const Signature s = signature(Domain::builtin(name));
    std::string text = std::to_string(s.genus) + " " + std::to_string(s.cusps);
    for (const std::size_t order : s.elliptic) text += " e" + std::to_string(order);
    return text + " " + to_string(s.area) + (s.index ? " modular" : "");
  };
  EXPECT_EQ(described("bolza"), "2 0 4*pi");
  EXPECT_EQ(described("torus"), "1 1 2*pi modular");
  EXPECT_EQ(described("modular-shifted"), "0 1 e2 e3 pi/3 modular");
  EXPECT_EQ(described("hecke:97"), "0 1 e2 e97 95*pi/97");
  EXPECT_EQ(described("triangle:7,2,3"), "0 0 e2 e3 e7 pi/21");
  EXPECT_EQ(described("triangle:4,4,4"), "0 0 e4 e4 e4 pi/2");
  EXPECT_EQ(described("triangle:3, 4, 5"), "0 0 e3 e4 e5 13*pi/30");
  EXPECT_EQ(described("triangle:inf,5,oo"), "0 2 e5 8*pi/5");
  EXPECT_EQ(Domain::builtin("triangle:2,inf,3").vertices(), Domain::builtin("modular").vertices());
  EXPECT_REFUSED(InputError, Domain::builtin("triangle:2,3,6"), "hyperbolic");
  EXPECT_REFUSED(InputError, Domain::builtin("triangle:2,3"), "three orders");
  EXPECT_REFUSED(LimitError, Domain::builtin("triangle:7,11,13"), "degree");
}

TEST(Surfaces, TheFieldIsInferred) {
  // The Hecke domain of order 4, moved by sqrt(3).
  const Domain domain = Domain::from_json(R"json({
    "vertices": ["inf", {"x": "sqrt(3)-1/sqrt(2)", "y": "sqrt(1/2)"}, {"x": "sqrt(3)+1/sqrt(2)", "y2": "1/2"}],
    "sides": [{"letter": "L", "matrix": [[1, "-sqrt(2)"], [0, 1]]},
              {"letter": "J", "matrix": [["sqrt(3)", -4], [1, "-sqrt(3)"]]},
              {"letter": "R", "matrix": [[1, "2cos(pi/4)"], [0, 1]]}]})json");
  EXPECT_EQ(signature(domain).elliptic, (std::vector<std::size_t>{2, 4}));
  EXPECT_EQ(to_string(domain.generator().value()), "sqrt(3)-1/sqrt(2)");
  EXPECT_EQ(
      to_string(domain,
                trace(domain, Endpoint::infinity(), parse_endpoint("sqrt(3)+sqrt(2)/6")).forward),
      "J L^3 J");
}

RC_GTEST_PROP(Surfaces, APeriodIsThatOfFLiftedThroughTheCosets, ()) {
  const auto family = *rc::gen::element<std::string>("gamma0", "gamma0", "gamma1", "gamma");
  const int level = *between(1, family == "gamma0" ? 40 : 7);
  const Form form{*between(1, 9), *between(-30, 30), *between(-9, 9)};
  RC_PRE(form.discriminant() > 0 && !is_square(form.discriminant()));
  const Matrix once = automorph(closed_geodesic(form));
  const Domain domain = Domain::builtin(family + ":" + std::to_string(level));
  Matrix lifted = once;
  for (; !in_congruence_subgroup(family, level, lifted); lifted = lifted * once)
    RC_ASSERT(message_of<InputError>([&] {
                closed_geodesic(domain, in_field(lifted));
              }).find("not in the group") != std::string::npos);
  const DomainClosedGeodesic found = closed_geodesic(domain, form);
  RC_ASSERT(found.automorph == in_field(lifted));
  RC_ASSERT(to_decimal(length(found), 30) == to_decimal(translation_length(lifted), 30));
  const DomainClosedGeodesic again = closed_geodesic(domain, in_field(-(lifted * lifted)));
  RC_ASSERT(again.cutting == found.cutting && again.form == found.form);
}

RC_GTEST_PROP(Surfaces, ThePeriodOnHecke3IsThatOnF, ()) {
  static const Domain hecke = Domain::builtin("hecke:3");
  const Form form{*between(1, 3), *between(-3, 3), *between(-140, -3)};
  RC_PRE(!is_square(form.discriminant()));
  const ClosedGeodesic expected = closed_geodesic(form);
  const DomainClosedGeodesic found = closed_geodesic(hecke, form);
  RC_ASSERT(least_rotation(found.cutting) == least_rotation(recast<Side>(expected.cutting)));
  RC_ASSERT(found.vertices.size() == expected.corners);
  RC_ASSERT(found.automorph == in_field(automorph(expected)));
}

TEST(Surfaces, ClassNumbersOfAHeckeGroup) {
  // Every class is a cyclic word in these three matrices with no negative entry. The counts are
  // those of Sage's manual.
  const Domain hecke = Domain::builtin("hecke:4");
  std::map<std::string, std::set<std::vector<Side>>> classes;
  std::vector<Word<Side>> words{{}};
  for (int length = 1; length <= 5; ++length) {
    for (const Word<Side>& shorter : std::exchange(words, {})) {
      for (const char* text : {"R", "R J R", "R J R J R"}) {
        words.push_back(shorter + parse_word(hecke, text).word);
        const FieldMatrix m = hecke.matrix(words.back());
        if ((m[0] + m[3]) * (m[0] + m[3]) == 4) continue;
        const DomainClosedGeodesic geodesic = closed_geodesic(hecke, m);
        const FieldElement t = geodesic.automorph[0] + geodesic.automorph[3];
        classes[to_string(t * t - 4)].insert(
            least_rotation(geodesic.beside.empty() ? geodesic.cutting : geodesic.beside[0]));
      }
    }
  }
  for (const auto& [discriminant, count] : {std::pair{"4", 1U}, {"14", 2U}, {"32", 2U}, {"68", 4U}})
    EXPECT_EQ(classes[discriminant].size(), count) << discriminant;
}

TEST(Surfaces, KnownSystolesAndWhatIsRefused) {
  const auto closed = [](const Domain& domain, const char* word) {
    return closed_geodesic(domain, domain.matrix(parse_word(domain, word).word));
  };
  const Domain bolza = Domain::builtin("bolza"), klein = Domain::builtin("triangle:2,3,7");
  EXPECT_EQ(to_decimal(length(closed(bolza, "E^3")), 20),
            to_decimal(parse_number("2acosh(1+sqrt(2))"), 20));
  EXPECT_EQ(to_string(ends(closed(bolza, "E"))[0]), "inf");
  EXPECT_EQ(to_decimal(length(closed(klein, "L^3 J")), 20),
            to_decimal(parse_number("2acosh(cos(2pi/7)+1/2)"), 20));
  // The sides of the octagon are closed geodesics too.
  EXPECT_EQ(closed(bolza, "A b D").beside.size(), 2U);
  EXPECT_REFUSED(InputError, closed(klein, "L"), "elliptic");
  EXPECT_REFUSED(InputError, closed_geodesic(bolza, Form{1, 1, -1}),
                 "subgroup of the modular group");
  EXPECT_REFUSED(InputError, closed_geodesic(bolza, FieldMatrix{2, 0, 0, 1}), "not in the group");
  EXPECT_REFUSED(InputError, closed_geodesic(bolza, FieldMatrix{-2, 0, 0, 1}), "determinant");
  const Domain gamma = Domain::builtin("gamma2");
  EXPECT_EQ(to_string(gamma, {closed(gamma, "A^(10^40) B^7").cutting}),
            "A^1" + std::string(40, '0') + " B^7");
}

}  // namespace cutseq::test
