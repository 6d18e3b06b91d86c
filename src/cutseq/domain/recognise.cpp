#include "cutseq/domain/recognise.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/shift/detail/admissibility.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

constexpr std::size_t kWithoutEnd = 10'000;
// An angle pi / Q is read off words of Q letters, in a field whose degree grows with Q too.
constexpr std::size_t kLargestDivisorRead = 12;
constexpr std::array<Side, 3> kThreeLetters{Side{0}, Side{1}, Side{2}};

bool spells(const Domain& domain, const Word<Side>& word) {
  return domain.data().visit(
      [&word](const auto& polygon) { return detail::is_admissible(polygon, word); });
}

// All but the angle.
Shape shape_of_letters(const std::function<bool(const Word<Side>&)>& is_admissible) {
  Shape shape;
  for (const Side letter : kThreeLetters) {
    Word<Side> run;
    run.append(letter, kWithoutEnd);
    if (!is_admissible({letter, letter})) shape.involutions.push_back(letter);
    if (is_admissible(run)) shape.cusp.push_back(letter);
  }
  return shape;
}

bool has_cusp_and_base(const Shape& shape) {
  return shape.cusp.size() == 2 && shape.involutions.size() == 1;
}

}  // namespace

Shape recover_shape(const std::function<bool(const Word<Side>&)>& is_admissible) {
  Shape shape = shape_of_letters(is_admissible);
  if (!has_cusp_and_base(shape)) return shape;
  // 2Q tiles meet at an angle pi / Q, and a geodesic crosses at most half of the sides there.
  const Word<Side> round =
      detail::repeated<Side>({shape.cusp[0], shape.involutions[0]}, kWithoutEnd / 2);
  std::size_t good = 1, bad = kWithoutEnd + 1;
  while (bad - good > 1) {
    const std::size_t middle = std::min(2 * good, (good + bad) / 2);
    if (is_admissible(round.subword(0, middle))) {
      good = middle;
    } else {
      bad = middle;
    }
    if (good > kWithoutEnd / 2) return shape;
  }
  shape.angle_divisor = good;
  return shape;
}

Shape recover_shape(const Domain& domain) {
  if (domain.sides() != 3) throw InputError("the domain does not have three sides");
  const auto is_admissible = [&domain](const Word<Side>& word) { return spells(domain, word); };
  const auto& polygon = domain.data().polygon;
  if (Shape shape = shape_of_letters(is_admissible); has_cusp_and_base(shape)) {
    // The ends of the base have equal angles and make one cycle, whose order is therefore Q.
    for (const std::vector<Side>& cycle : detail::vertex_cycles(polygon)) {
      if (polygon.is_ideal(polygon[cycle[0]].left)) continue;
      const std::size_t order = detail::order_of_cycle(polygon, cycle);
      if (order <= kLargestDivisorRead) break;
      shape.angle_divisor = order;
      return shape;
    }
  }
  return recover_shape(is_admissible);
}

std::optional<FieldMatrix> isometry_to_f(const Domain& domain) {
  const Shape shape = domain.sides() == 3 ? recover_shape(domain) : Shape();
  if (!shape.is_that_of_f()) return std::nullopt;
  // The cusp goes to infinity, and then the ends of the opposite side to -1/2 and 1/2.
  const auto& polygon = domain.data().polygon;
  const auto& base = polygon[shape.involutions[0]];
  const auto& cusp = polygon.vertices[3 - base.left - base.right];
  detail::Isometry<FieldElement> g;
  if (cusp[2] != 0) g = {0, -1, 1, -cusp[1] / cusp[2]};
  const auto west = g.of_point(polygon.vertices[base.right]),
             east = g.of_point(polygon.vertices[base.left]);
  const FieldElement x = west[1] / west[2], y = east[1] / east[2];
  return detail::as_matrix(detail::Isometry<FieldElement>{1, -(x + y) / 2, 0, y - x} * g);
}

std::optional<SeparatingBlock> separating_block(const Domain& domain,
                                                const std::array<Side, 3>& letters,
                                                std::size_t max_length) {
  if (domain.sides() != 3 ||
      !std::is_permutation(letters.begin(), letters.end(), kThreeLetters.begin())) {
    throw InputError("L, R and J must stand for the three sides of the domain");
  }
  if (max_length > 20) throw LimitError("languages are compared up to length 20");
  std::vector<Word<Side>> shared{{}};
  for (std::size_t length = 1; length <= max_length; ++length) {
    for (const Word<Side>& shorter : std::exchange(shared, {})) {
      for (const Side letter : kThreeLetters) {
        const Word<Side> ours = shorter + Word<Side>{letter};
        const Word<Side> theirs = detail::renamed(
            ours, [&letters](Side s) { return letters[static_cast<std::size_t>(s)]; });
        const bool in_f = detail::is_admissible(detail::modular_polygon(), ours);
        const Word<Cutting> block = detail::recast<Cutting>(ours);
        if (in_f != spells(domain, theirs))
          return SeparatingBlock{block, admissible(block), admissible(domain, theirs)};
        if (in_f) shared.push_back(ours);
      }
    }
  }
  return std::nullopt;
}

}  // namespace cutseq
