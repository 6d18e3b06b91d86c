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

// Two bits a letter, with the last letter lowest.
using PackedBlock = detail::UnsignedWide;

PackedBlock followed_by(PackedBlock block, Cutting letter) {
  return block << 2 | static_cast<PackedBlock>(letter);
}

// The block, its mirror image and their reverses, sorted. The first stands for their class.
std::array<PackedBlock, 4> symmetric_images(PackedBlock block, std::size_t length) {
  constexpr auto kJ = static_cast<unsigned>(Cutting::J);
  static_assert(static_cast<unsigned>(Cutting::L) + static_cast<unsigned>(Cutting::R) == 1);
  PackedBlock mirror = 0, reverse = 0, reverse_mirror = 0;
  for (std::size_t i = 0; i < length; ++i) {
    const auto letter = static_cast<unsigned>(block >> 2 * i) & 3U;
    const PackedBlock mirrored = letter == kJ ? kJ : 1 - letter;
    mirror |= mirrored << 2 * i;
    reverse = reverse << 2 | letter;
    reverse_mirror = reverse_mirror << 2 | mirrored;
  }
  std::array<PackedBlock, 4> images{block, mirror, reverse, reverse_mirror};
  std::sort(images.begin(), images.end());
  return images;
}

// The number of blocks in these classes, once repeats are removed from the list.
std::ptrdiff_t count_members(std::vector<PackedBlock>& classes, std::size_t length) {
  std::sort(classes.begin(), classes.end());
  classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
  std::ptrdiff_t count = 0;
  for (const PackedBlock block : classes) {
    std::array<PackedBlock, 4> images = symmetric_images(block, length);
    count += std::unique(images.begin(), images.end()) - images.begin();
  }
  return count;
}

// Every minimal forbidden block, or its reverse, is lost by a left-special word whose pencil still
// has a bound from the first half of the block. So past half of the length only two branches are
// followed. A block is that word with one letter more at each end.
class PivotSearch {
 public:
  using Special = detail::SpecialWord<std::int64_t>;
  struct Branch {
    Special node;
    std::vector<Cutting> word;
  };

  explicit PivotSearch(std::size_t max_length) : classes(max_length + 1), max_length_(max_length) {}

  /// Words of length `frontier_length` are not searched, but left in `frontier`.
  void below(const Branch& root, std::size_t frontier_length = 0) {
    word_ = root.word;
    frontier_length_ = frontier_length;
    if (fits_in_block(word_.size())) explore(root.node);
  }

  /// By length, one block from each class under reversal and mirroring; it may stand several times.
  std::vector<std::vector<PackedBlock>> classes;
  std::vector<Branch> frontier;

 private:
  bool fits_in_block(std::size_t word_length) const { return word_length + 2 <= max_length_; }
  bool in_first_half() const { return word_.size() <= (max_length_ + 1) / 2; }

  // The words that begin with JR are the mirror images of those that begin with JL.
  bool mirrors_another_branch(Cutting next) const {
    return word_.size() == 1 && word_[0] == Cutting::J && next == Cutting::R;
  }

  void explore(const Special& node) {
    node.check_headroom();
    node.branch<false>([&](Cutting letter, Special& child) { enter(letter, child); },
                       [&](Cutting last, const auto& pivot_sign) {
                         record_block(detail::lost_letter(word_[0], pivot_sign()), last);
                       });
  }

  void enter(Cutting letter, Special& child) {
    if (!fits_in_block(word_.size() + 1) || mirrors_another_branch(letter)) return;
    if (in_first_half()) child.mark_bounds();
    if (!child.has_marked_bound()) return;
    word_.push_back(letter);
    if (word_.size() == frontier_length_) {
      frontier.push_back({child, word_});
    } else {
      explore(child);
    }
    word_.pop_back();
  }

  void record_block(Cutting first, Cutting last) {
    auto block = static_cast<PackedBlock>(first);
    for (const Cutting letter : word_) block = followed_by(block, letter);
    const std::size_t length = word_.size() + 2;
    classes[length].push_back(symmetric_images(followed_by(block, last), length)[0]);
  }

  std::size_t max_length_;
  /// The word of the node that is being explored.
  std::vector<Cutting> word_;
  std::size_t frontier_length_ = 0;
};

// The words of this length are the tasks that threads share.
constexpr std::size_t kTaskWordLength = 14;

}  // namespace

std::vector<Integer> count_admissible(std::size_t max_length, const Work& work) {
  check_whole(work, max_length, 90);
  // The second difference of a(n) is A(n) - X(n) - Y(n), in the symbols of the proof.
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
  // The words that begin with L are the mirror images of those that begin with R.
  for (const Cutting first : {Cutting::R, Cutting::J})
    top.below({PivotSearch::Special(first), {first}}, kTaskWordLength);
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
    // JJ, LR and RL have no word in the middle.
    const std::ptrdiff_t unsearched = length == 2 ? 3 : 0;
    counts.emplace_back(unsearched + count_members(top.classes[length], length));
  }
  return counts;
}

}  // namespace cutseq
