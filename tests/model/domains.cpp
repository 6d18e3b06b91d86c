// Geodesics on other polygons against the model's tracer, which is given the polygon as data.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "model/model.hpp"

namespace cutseq::test {

namespace {

// Appends the numbers as pairs (u, v) for u + v sqrt(d), all multiplied by one positive integer.
void append_cleared(Integers& list, const std::vector<FieldElement>& numbers, const Integer& d) {
  std::vector<Integers> all;
  Integer common = 1;
  for (const FieldElement& x : numbers) {
    all.push_back(coordinates(x.value(), d));
    common = lcm(common, all.back()[2]);
  }
  for (const Integers& x : all)
    list.insert(list.end(), {x[0] * common / x[2], x[1] * common / x[2]});
}

// Up to so many letters. The model stops at a vertex.
Word<Side> model_letters(const Domain& domain, const Integer& d, const Endpoint& head,
                         const Endpoint& foot, std::size_t letters) {
  const Polygon<FieldElement>& polygon = domain.data().polygon;
  Integers vertices, sides;
  for (const auto& [n, x, w] : polygon.vertices) append_cleared(vertices, {n, x, w}, d);
  for (const auto& [name, right, left, g, inverse] : polygon.sides) {
    sides.insert(sides.end(), {right, left});
    append_cleared(sides, {g.a, g.b, g.c, g.d}, d);
  }
  return word_in<Side>(
      model("polygon_trace",
            {{d, letters}, vertices, sides, coordinates(head, d), coordinates(foot, d)})
          .at(0));
}

Word<Side> before_any_corner(const Domain& domain, const Word<Side>& word) {
  std::size_t run = 0;
  while (run < word.runs() && static_cast<std::size_t>(word.letter(run)) < domain.sides()) ++run;
  return runs_of(word, 0, run);
}

Surd exact(const FieldElement& x) { return x.value().exact().value(); }

Endpoint moved(const FieldMatrix& g, const Surd& x) {
  const Surd below = exact(g[2]) * x + exact(g[3]);
  return below == 0 ? Endpoint::infinity() : Endpoint((exact(g[0]) * x + exact(g[1])) / below);
}

// Each domain with the d of its field; a rational one with some d for the ends.
const std::vector<std::pair<Domain, int>>& quadratic_domains() {
  static const std::vector<std::pair<Domain, int>> all = [] {
    std::vector<std::pair<Domain, int>> domains;
    for (const auto& [name, d] : {std::pair{"hecke:4", 2},
                                  {"hecke:5", 5},
                                  {"hecke:6", 3},
                                  {"gamma0:11", 7},
                                  {"gamma0:13", 3},
                                  {"gamma2", 2},
                                  {"torus", 5},
                                  {"modular-shifted", 13}})
      domains.emplace_back(Domain::builtin(name), d);
    return domains;
  }();
  return all;
}

}  // namespace

TEST(Model, TracesOnOtherDomainsAlike) {
  // Each domain to its full length; then a geodesic that ends at a cusp, and one through a corner.
  std::vector<int> seen(quadratic_domains().size() + 2);
  expect_on_every_class(seen, [&seen] {
    const auto which = static_cast<std::size_t>(*between(1, static_cast<int>(seen.size()) - 2) - 1);
    const auto& [domain, d] = quadratic_domains()[which];
    const int size = *rc::gen::element(2, 1000);
    const auto any_end = [size, d = d] {
      return Surd(*between(-size, size), *between(-1, 1), d, *between(1, size));
    };
    const Surd head = any_end();
    Surd foot = any_end();
    // At times aim at a vertex.
    const auto [n, x, w] = *rc::gen::elementOf(domain.data().polygon.vertices);
    if (const Surd below = exact(x) - head * exact(w); below != 0 && *between(0, 3) == 0)
      foot = (exact(n) - head * exact(x)) / below;
    RC_PRE(head != foot);
    constexpr std::size_t kLetters = 2 * kPrefix;
    const DomainTrace traced = trace(domain, head, foot, {kLetters});
    RC_PRE(traced.beside.empty());
    const Endpoint from = moved(traced.matrix, head), to = moved(traced.matrix, foot);
    const Word<Side> ahead = before_any_corner(domain, traced.forward.word);
    RC_ASSERT(letters_of(ahead) == letters_of(model_letters(domain, d, from, to, kLetters)));
    RC_ASSERT(letters_of(before_any_corner(domain, traced.backward.word)) ==
              letters_of(model_letters(domain, d, to, from, kLetters)));
    ++seen[ahead.length() == kLetters ? which
                                      : seen.size() - (ahead == traced.forward.word ? 2 : 1)];
  });
}

RC_GTEST_PROP(Model, ReadsTheWitnessesOfOtherDomains, ()) {
  const auto [domain, d] = *rc::gen::elementOf(quadratic_domains());
  const Word<Side> word = *reduced_word(domain);
  const std::optional<Witness> witness = admissible(domain, word).witness;
  RC_PRE(witness.has_value());
  RC_ASSERT(letters_of(model_letters(domain, d, witness->head, witness->foot,
                                     word.length().word())) == letters_of(word));
}

}  // namespace cutseq::test
