// Theorem 8.1: the shift of F belongs to no other domain. The proof's elimination is carried out on
// languages alone, and compared with the shapes that the domains are known to have.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/recognise.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

std::vector<std::array<Side, 3>> permutations() {
  std::vector<std::array<Side, 3>> all;
  std::array letters{Side{0}, Side{1}, Side{2}};
  do {
    all.push_back(letters);
  } while (std::next_permutation(letters.begin(), letters.end()));
  return all;
}

}  // namespace

Verdict rival_is_told_from_f(const Domain& rival, std::size_t angle_divisor, Reading reading) {
  const Polygon<FieldElement>& polygon = rival.data().polygon;
  const Shape shape = recover_shape(rival);
  for (const Side letter : {Side{0}, Side{1}, Side{2}}) {
    const Isometry<FieldElement>& g = polygon[letter].pairing;
    CUTSEQ_CLAIM(std::count(shape.involutions.begin(), shape.involutions.end(), letter) ==
                     (g.a + g.d == 0 ? 1 : 0),
                 "the language shows the involutions");
    CUTSEQ_CLAIM(std::count(shape.cusp.begin(), shape.cusp.end(), letter) ==
                     ((g.a + g.d) * (g.a + g.d) == 4 * (g.a * g.d - g.b * g.c) ? 1 : 0),
                 "the language shows the cusp");
  }
  CUTSEQ_CLAIM(shape.angle_divisor == angle_divisor, "the language shows the angles");
  CUTSEQ_CLAIM(reading == Reading::correct ? !isometry_to_f(rival) : shape.cusp.empty(),
               "the rival is eliminated");
  for (const auto& letters : permutations()) {
    const std::optional<SeparatingBlock> found = separating_block(rival, letters);
    CUTSEQ_CLAIM(found.has_value(), "every naming of the sides has a separating block");
    const auto named = [&letters](const Word<Cutting>& word) {
      return renamed(word, [&](Cutting x) { return letters[static_cast<std::size_t>(x)]; });
    };
    const Word<Side> theirs = named(found->block);
    CUTSEQ_CLAIM(certified_admissible(found->block) != certified(rival, theirs, found->in_domain),
                 "exactly one shift has the block");
    for (const Word<Cutting>& shorter : all_words(found->block.length().word() - 1)) {
      CUTSEQ_CLAIM(
          certified_admissible(shorter) == admissible(rival, named(shorter)).witness.has_value(),
          "no shorter block tells them apart");
    }
  }
  return {};
}

Verdict conjugate_is_recognised(const FieldMatrix& g, Reading) {
  static const Domain f = Domain::builtin("modular");
  const Domain moved = conjugated(f, as_isometry(g));
  CUTSEQ_CLAIM(!separating_block(moved, permutations()[0], 7), "a conjugate has the same language");
  const std::optional<FieldMatrix> back = isometry_to_f(moved);
  CUTSEQ_CLAIM(back.has_value(), "it has the shape of F");
  CUTSEQ_CLAIM((as_isometry(*back) * as_isometry(g)).is_identity(), "the isometry is recovered");
  const Isometry<FieldElement> to_f = as_isometry(*back);
  for (const Cutting letter : {Cutting::L, Cutting::R, Cutting::J}) {
    const Matrix m = matrix(letter).adjugate();
    const auto& pairing = moved.data().polygon[static_cast<Side>(letter)].pairing;
    CUTSEQ_CLAIM(
        (to_f * pairing * to_f.inverse() * as_isometry({m.a, m.b, m.c, m.d})).is_identity(),
        "it takes the generators to those of PSL(2, Z)");
  }
  return {};
}

const Module theorem_8_1{
    {"theorem-8.1", "The shift determines the domain",
     "hecke:4 to hecke:12, theta, modular-rotation and ideal-triangle, each under all 6 namings; F "
     "moved by all of SL(2, Z) with entries up to 1, and by 4 matrices over Q(sqrt(5))",
     "a cusp and an involution are enough to single out F, whatever the angles"},
    [](Sweep& sweep) {
      for (std::size_t q = 4; q <= 12; ++q)
        sweep.check(rival_is_told_from_f, Domain::builtin("hecke:" + std::to_string(q)), q);
      for (const char* name : {"theta", "modular-rotation", "ideal-triangle"})
        sweep.check(rival_is_told_from_f, Domain::builtin(name), 0U);
      for (const Matrix& m : small_matrices(1))
        sweep.check(conjugate_is_recognised, FieldMatrix{m.a, m.b, m.c, m.d});
      const FieldElement a = field_generator("a", Surd(0, 1, 5, 1));
      for (const int k : {-2, 0, 1, 2})
        sweep.check(conjugate_is_recognised, FieldMatrix{a, k, 1, 1});
    }};

}  // namespace cutseq::detail
