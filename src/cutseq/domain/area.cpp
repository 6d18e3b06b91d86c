#include "cutseq/domain/area.hpp"

#include <set>

#include "cutseq/number/detail/real_node.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {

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
