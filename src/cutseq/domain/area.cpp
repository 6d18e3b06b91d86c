#include "cutseq/domain/area.hpp"

#include <set>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

// cos t |cos t| for the angle t at the left end of the side. It tells angles up to pi apart.
FieldElement angle_measure(const detail::Polygon<FieldElement>& polygon, Side letter) {
  using Line = detail::Triple<FieldElement>;
  const auto inner = [](const Line& f, const Line& g) {
    return f[1] * g[1] - 2 * (f[0] * g[2] + f[2] * g[0]);
  };
  const Line f = polygon.inward(letter),
             g = polygon.inward(polygon.side_from(polygon[letter].left));
  const FieldElement product = inner(f, g);
  return -product.sign() * product * product / (inner(f, f) * inner(g, g));
}

// The angles of the cycle come round the vertex `order` times. The sides go straight on if a
// half-turn takes them to themselves. For an odd order, that needs two equal halves of the cycle.
bool sides_go_straight_on(const detail::Polygon<FieldElement>& polygon,
                          const std::vector<Side>& cycle) {
  const std::size_t order = detail::order_of_cycle(polygon, cycle), half = cycle.size() / 2;
  if (order * cycle.size() < 4) return false;
  if (order % 2 == 0) return true;
  if (cycle.size() % 2 == 1) return false;
  for (std::size_t i = 0; i < half; ++i) {
    if (angle_measure(polygon, cycle[i]) != angle_measure(polygon, cycle[i + half])) return false;
  }
  return true;
}

}  // namespace

bool blocks_show_area(const Domain& domain) {
  const auto& polygon = domain.data().polygon;
  const std::vector<std::vector<Side>> cycles = detail::vertex_cycles(polygon);
  return std::all_of(cycles.begin(), cycles.end(), [&](const std::vector<Side>& cycle) {
    return polygon.is_ideal(polygon[cycle[0]].left) || sides_go_straight_on(polygon, cycle);
  });
}

Real area_from_blocks(std::size_t letters, const std::vector<Word<Side>>& minimal_forbidden) {
  using Letters = std::vector<Side>;
  std::vector<Letters> winding;
  for (const Word<Side>& block : minimal_forbidden) {
    if (block.length() > 100'000) throw LimitError("a block has at most 100000 letters here");
    if (block.length() < 3) continue;
    detail::for_each_letter(
        block, [&spelt = winding.emplace_back()](Side letter) { spelt.push_back(letter); });
  }
  // A block that winds round a vertex overlaps another at each end, in all but one letter.
  for (std::size_t removed = 1; removed > 0;) {
    std::set<Letters> beginnings, endings;
    for (const Letters& block : winding) {
      beginnings.emplace(block.begin(), block.end() - 1);
      endings.emplace(block.begin() + 1, block.end());
    }
    removed = std::erase_if(winding, [&](const Letters& block) {
      return !endings.contains({block.begin(), block.end() - 1}) ||
             !beginnings.contains({block.begin() + 1, block.end()});
    });
  }
  // A vertex counts as an angle pi / q, and has one such block for each way round it.
  Rational area = Rational(letters) - 2;
  for (const Letters& block : winding) area = area - Rational(1, 2 * (block.size() - 1));
  return detail::make_real(detail::PiMultiple{area});
}

}  // namespace cutseq
