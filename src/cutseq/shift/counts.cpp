#include "cutseq/shift/counts.hpp"

#include <algorithm>

#include "cutseq/shift/detail/counting/diagonals.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"
#include "cutseq/shift/detail/counting/special.hpp"

namespace cutseq {
namespace {

void check_whole(const Work& work, std::size_t max_length, std::size_t most) {
  if (work.shard.count != 1) throw InputError("this count cannot be sharded");
  if (max_length > most)
    throw LimitError("this count reaches length " + std::to_string(most) + " at most");
}

// Two bits a letter.
using PackedBlock = detail::UnsignedWide;

// Every minimal forbidden block, or its reverse, is lost by a left-special word whose pencil still
// has a bound from the first half of the block. So past half of the length only two branches are
// followed.
class PivotSearch {
 public:
  using Special = detail::SpecialWord<std::int64_t>;
  struct Branch {
    Special node;
    std::vector<Cutting> word;
  };

  explicit PivotSearch(std::size_t max_length) : classes(max_length + 1) {}

  /// Words of length `cut` are left in `frontier`.
  void below(const Branch& root, std::size_t cut = 0) {
    word_ = root.word;
    cut_ = cut;
    if (word_.size() + 3 <= classes.size()) explore(root.node);
  }

  /// By length, one block from each class under reversal and mirroring; it may stand several times.
  std::vector<std::vector<PackedBlock>> classes;
  std::vector<Branch> frontier;

  static std::array<PackedBlock, 4> images(PackedBlock block, std::size_t length) {
    std::array<PackedBlock, 4> all{block, 0, 0, 0};
    for (std::size_t i = 0; i < length; ++i) {
      const auto letter = static_cast<unsigned>(block >> 2 * i) & 3U;
      const PackedBlock mirrored = letter == 2 ? 2 : 1 - letter;
      all[1] |= mirrored << 2 * i;
      all[2] = all[2] << 2 | letter;
      all[3] = all[3] << 2 | mirrored;
    }
    std::sort(all.begin(), all.end());
    return all;
  }

 private:
  void explore(const Special& node) {
    node.check_headroom();
    node.branch<false>(
        [&](Cutting letter, Special& child) {
          if (word_.size() + 4 > classes.size() ||
              (word_.size() == 1 && word_[0] == Cutting::J && letter == Cutting::R))
            return;
          if (word_.size() <= classes.size() / 2) child.mark_bounds();
          if (!child.has_marked_bound()) return;
          word_.push_back(letter);
          if (word_.size() == cut_) {
            frontier.push_back({child, word_});
          } else {
            explore(child);
          }
          word_.pop_back();
        },
        [&](Cutting last, const auto& pivot_sign) {
          auto block = static_cast<PackedBlock>(detail::lost_letter(word_[0], pivot_sign()));
          for (const Cutting letter : word_) block = block << 2 | static_cast<PackedBlock>(letter);
          const std::size_t length = word_.size() + 2;
          classes[length].push_back(images(block << 2 | static_cast<PackedBlock>(last), length)[0]);
        });
  }

  std::vector<Cutting> word_;
  std::size_t cut_ = 0;
};

}  // namespace

std::vector<Integer> count_admissible(std::size_t max_length, const Work& work) {
  check_whole(work, max_length, 90);
  std::vector<Integer> a{3, 6};
  if (max_length > 2) {
    const std::size_t last = max_length - 2;
    const detail::Series all = detail::vertex_pairs(last), cusps = detail::cusp_pairs(last),
                         corners = detail::corner_pairs(last, work);
    for (std::size_t n = 1; n <= last; ++n)
      a.emplace_back(2 * a[n] - a[n - 1] + all[n] - cusps[n] - corners[n]);
  }
  a.resize(max_length);
  return a;
}

std::vector<Integer> count_minimal_forbidden(std::size_t max_length, const Work& work) {
  check_whole(work, max_length, 64);
  PivotSearch top(max_length);
  for (const Cutting first : {Cutting::R, Cutting::J})
    top.below({PivotSearch::Special(first), {first}}, 14);
  detail::run_tasks(top.frontier.size(), work, [&](std::size_t i) {
    PivotSearch part(max_length);
    part.below(top.frontier[i]);
    return [&top, found = std::move(part.classes)] {
      for (std::size_t n = 0; n < found.size(); ++n)
        top.classes[n].insert(top.classes[n].end(), found[n].begin(), found[n].end());
    };
  });
  std::vector<Integer> counts;
  for (std::size_t length = 1; length <= max_length; ++length) {
    std::vector<PackedBlock>& blocks = top.classes[length];
    std::sort(blocks.begin(), blocks.end());
    blocks.erase(std::unique(blocks.begin(), blocks.end()), blocks.end());
    // JJ, LR and RL have no word in the middle.
    std::ptrdiff_t count = length == 2 ? 3 : 0;
    for (const PackedBlock block : blocks) {
      std::array<PackedBlock, 4> all = PivotSearch::images(block, length);
      count += std::unique(all.begin(), all.end()) - all.begin();
    }
    counts.emplace_back(count);
  }
  return counts;
}

}  // namespace cutseq
