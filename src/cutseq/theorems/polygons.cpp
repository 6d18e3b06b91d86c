// What the shift says about the polygon: problems 1 and 2, as in proofs-notes/polygons.md.
#include "cutseq/domain/area.hpp"
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/domain/signature.hpp"
#include "cutseq/theorems/detail/invariants.hpp"

namespace cutseq::detail {
namespace {

using Motion = Isometry<FieldElement>;

Motion half_turn_about(const FieldElement& u, const FieldElement& v) {
  return {u, -1 - v, 1 - v, -u};
}

Triple<FieldElement> centre_of_half_turn(const Motion& m) { return {-m.b / m.c, m.a / m.c, 1}; }

// The least cosh^2 of the distance from i to a vertex, which no isometry changes.
FieldElement nearest_vertex(const Domain& octagon) {
  std::optional<FieldElement> least;
  for (const auto& [norm, x, unit] : octagon.data().polygon.vertices) {
    const FieldElement square = (norm + unit) * (norm + unit) / (4 * (norm * unit - x * x));
    if (!least || (square - *least).sign() < 0) least = square;
  }
  return least.value();
}

// Words that turn as sharply as they can at each vertex, left or right, come closest to forbidden.
std::vector<Word<Side>> sharp_words(const Domain& octagon, std::size_t length) {
  std::vector<Word<Side>> words{{Side{0}}};
  for (std::size_t n = 1; n < length; ++n) {
    for (const Word<Side>& shorter : std::exchange(words, {})) {
      const auto entry =
          static_cast<std::size_t>(octagon.inverse(shorter.letter(shorter.runs() - 1)));
      for (const std::size_t step : {1U, 2U, 7U})
        words.push_back(shorter + Word<Side>{static_cast<Side>((entry + step) % 8)});
    }
  }
  return words;
}

}  // namespace

Domain punctured_torus(const Rational& k) {
  // The vertices are the vectors (k, 0), (-k, k), (0, 1) and (k^2, 1), which the pairings permute.
  const Motion a{2, -k * k, -1, k * k}, b{k * k + 1, k * k, 1, 1};
  DomainData data{"torus with k = " + to_string(k),
                  "",
                  {},
                  {{{1, 0, 0}, {1, -1, 1}, {0, 0, 1}, {k * k * k * k, k * k, 1}}, {}}};
  return make_domain(std::move(data), {{"a", a}, {"B", b.inverse()}, {"A", a.inverse()}, {"b", b}});
}

Domain symmetric_octagon(const std::array<Rational, 7>& middles) {
  const Motion centre = half_turn_about(0, 0);
  std::vector<Motion> turns;
  for (std::size_t i = 0; i < 6; i += 2)
    turns.push_back(half_turn_about(middles[i], middles[i + 1]));
  // The product of all five must be the half-turn about the first vertex. Its trace is linear in u.
  const auto product = [&](const FieldElement& u) {
    return centre * half_turn_about(u, middles[6]) * turns[2] * turns[1] * turns[0];
  };
  const FieldElement at_zero = product(0).a + product(0).d,
                     u = at_zero / (at_zero - product(1).a - product(1).d);
  Motion vertex = product(u);
  turns.push_back(half_turn_about(u, middles[6]));
  DomainData data{"octagon with " + to_string(middles[1]), "", {}, {}};
  std::vector<GivenSide> sides;
  for (std::size_t i = 0; i < 8; ++i) {
    const Motion turn = i < 4 ? turns[i] : centre * turns[i - 4] * centre;
    data.polygon.vertices.push_back(centre_of_half_turn(vertex));
    sides.push_back({std::string(1, "ABDEabde"[i]), turn * centre});
    vertex = turn * vertex * turn;
  }
  return make_domain(std::move(data), sides);
}

Verdict reduced_words_are_admissible(const Domain& domain, const Word<Side>& word, Reading) {
  bool reduced = true;
  for (std::size_t i = 1; i < word.runs(); ++i)
    reduced = reduced && word.letter(i) != domain.inverse(word.letter(i - 1));
  CUTSEQ_CLAIM(certified(domain, word, admissible(domain, word)) == reduced,
               "a word is admissible exactly when no letter stands beside its inverse");
  return {};
}

Verdict octagons_share_the_word(const Domain& x, const Domain& y, const Word<Side>& word,
                                Reading reading) {
  const auto first = admissible(x, word), second = admissible(y, word);
  CUTSEQ_CLAIM(first.witness.has_value() == second.witness.has_value(),
               "both octagons admit the word, or neither");
  CUTSEQ_CLAIM(first.witness || first.refutation->block == second.refutation->block,
               "the same block forbids it");
  CUTSEQ_CLAIM(reading == Reading::correct || first.witness || first.refutation->edge_forbidden,
               "its first forbidden block crosses one line twice");
  return {};
}

Verdict language_shows_the_area(const Domain& domain, std::size_t length, Reading reading) {
  const std::size_t seen = reading == Reading::correct ? length : 4;
  CUTSEQ_CLAIM(
      to_string(area_from_blocks(domain.sides(), minimal_forbidden_blocks(domain, seen))) ==
          to_string(signature(domain).area),
      "the blocks give the area that the vertex cycles give");
  return {};
}

const Module same_shift{
    {"same-shift", "Polygons that are not isometric can have one shift",
     "all words of 4 letters on three tori; 729 words of 7 letters on three octagons",
     "an octagon forbids only what crosses a line twice"},
    [](Sweep& sweep) {
      for (const int k : {1, 2, 5}) {
        const Domain torus = punctured_torus(k);
        sweep.require(signature(torus).genus == 1 && signature(torus).cusps == 1,
                      "it is a punctured torus");
        for (const Word<Side>& word : all_words_over(4, 4))
          sweep.check(reduced_words_are_admissible, torus, word);
      }
      const Rational third(2, 3), most(9, 10);
      const Domain regular = Domain::builtin("bolza"),
                   x = symmetric_octagon({0, most, -third, third, -most, 0, -third}),
                   y = symmetric_octagon({0, {4, 5}, -third, third, -most, 0, -third});
      sweep.require(
          nearest_vertex(x) != nearest_vertex(y) && nearest_vertex(x) != nearest_vertex(regular),
          "the octagons are not isometric");
      for (const Word<Side>& word : sharp_words(regular, 7)) {
        sweep.check(octagons_share_the_word, x, y, word);
        sweep.check(octagons_share_the_word, x, regular, word);
      }
    }};

const Module area_of_language{
    {"area", "The minimal forbidden blocks show the area",
     "F to length 20, and ten other domains to lengths from 5 to 10",
     "the blocks of up to 4 letters are enough"},
    [](Sweep& sweep) {
      const std::vector<std::pair<const char*, std::size_t>> cases{
          {"modular", 20},       {"hecke:4", 10},       {"hecke:7", 10},        {"theta", 6},
          {"torus", 5},          {"gamma2", 5},         {"gamma0:11", 5},       {"bolza", 5},
          {"triangle:4,4,4", 7}, {"triangle:2,5,6", 9}, {"triangle:4,6,inf", 8}};
      for (const auto& [name, length] : cases)
        sweep.check(language_shows_the_area, Domain::builtin(name), length);
    }};

}  // namespace cutseq::detail
