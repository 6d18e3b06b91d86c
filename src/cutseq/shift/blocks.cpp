#include "cutseq/shift/blocks.hpp"

#include <fmt/format.h>

#include "cutseq/shift/detail/counting/parallel.hpp"
#include "cutseq/shift/detail/counting/special.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using Node = detail::SpecialWord<std::int64_t>;
using Letters = std::vector<Cutting>;

// Coordinates start below 3 and at most triple at each step, so up to here they fit.
constexpr std::size_t kSafeLength = 38;

struct Subtree {
  Node node;
  Letters word;
};

// Mirror images are searched once and count twice: only the words that begin R or J L.
class Search {
 public:
  Search(std::size_t max_length, bool listing)
      : max_length_(max_length),
        listing_(listing),
        special_(max_length + 2),
        initial_(special_),
        lost_(special_) {}

  /// Counts the words below the root. Those of length `cut` are left in `subtrees`, unexplored.
  void below(const Subtree& root, std::size_t cut = 0) {
    word_ = root.word;
    word_.resize(max_length_ + 1);
    cut_ = cut;
    const bool initial = word_[0] == Cutting::J;
    tally_ = initial ? initial_.data() : special_.data();
    // Words one letter short settle the other counts, but initial words are counted themselves.
    deepest_ = initial ? max_length_ : max_length_ - 1;
    if (root.word.size() < deepest_) explore(root.node, root.word.size());
  }

  void add(const Search& other) {
    for (std::size_t i = 0; i < special_.size(); ++i) {
      special_[i] += other.special_[i];
      initial_[i] += other.initial_[i];
      lost_[i] += other.lost_[i];
    }
    blocks.insert(blocks.end(), other.blocks.begin(), other.blocks.end());
  }

  /// The words of one letter, and the three forbidden pairs.
  void add_shortest() {
    special_[0] = 3;
    special_[1] = 2;
    initial_[1] = 1;
    lost_[1] = 3;
    if (max_length_ >= 2)
      blocks = {{Cutting::L, Cutting::R}, {Cutting::R, Cutting::L}, {Cutting::J, Cutting::J}};
  }

  BlockCounts counts() const {
    BlockCounts result;
    std::uint64_t admissible = 0;
    for (std::size_t n = 1; n <= max_length_; ++n) {
      admissible += special_[n - 1] + initial_[n - 1];
      result.admissible.push_back(admissible);
      result.minimal_forbidden.push_back(lost_[n - 1]);
      result.initial.push_back(initial_[n]);
    }
    return result;
  }

  std::vector<Subtree> subtrees;
  std::vector<Letters> blocks;

 private:
  void explore(const Node& node, std::size_t length) {
    const auto lost = [&](Cutting letter, const auto& pivot_sign) {
      lost_[length + 1] += 2;
      if (listing_ && length + 2 <= max_length_) list(length, letter, pivot_sign());
    };
    if (length + 1 == deepest_ && length > 1) {
      return node.branch<true>([&](Cutting, const Node&) { tally_[length + 1] += 2; }, lost);
    }
    if (length >= kSafeLength) node.check_headroom();
    node.branch<false>(
        [&](Cutting letter, const Node& child) {
          if (length == 1 && word_[0] == Cutting::J && letter == Cutting::R) return;
          tally_[length + 1] += 2;
          word_[length] = letter;
          if (length + 1 == deepest_) return;
          if (length + 1 != cut_) return explore(child, length + 1);
          subtrees.push_back({child, {word_.data(), word_.data() + cut_}});
        },
        lost);
  }

  void list(std::size_t length, Cutting last, int pivot_sign) {
    using enum Cutting;
    Letters block{detail::lost_letter(word_[0], pivot_sign)};
    block.insert(block.end(), word_.data(), word_.data() + length);
    block.push_back(last);
    blocks.push_back(block);
    for (Cutting& letter : block) letter = letter == L ? R : letter == R ? L : J;
    blocks.push_back(std::move(block));
  }

  std::size_t max_length_;
  bool listing_;
  /// By length: left-special words that begin with L or R, those that begin with J, and admissible
  /// words that are not left-special although their parent is.
  std::vector<std::uint64_t> special_, initial_, lost_;
  std::uint64_t* tally_ = nullptr;
  Letters word_;
  std::size_t cut_ = 0, deepest_ = 0;
};

Search search(std::size_t max_length, bool listing, const Work& work) {
  detail::check_shard(work.shard);
  const auto doublings = static_cast<std::size_t>(std::bit_width(work.shard.count / 2));
  const std::size_t longest = listing ? 40 : 48 + doublings;
  if (max_length > longest) {
    throw LimitError(
        fmt::format("blocks are {} to length {} at most{}", listing ? "listed" : "counted", longest,
                    listing ? "" : "; each doubling of the shards (--shard) allows one more"));
  }
  Search top(max_length, listing), total = top;
  if (max_length == 0) return total;
  top.add_shortest();
  for (const Cutting first : {Cutting::R, Cutting::J})
    top.below({Node(first), {first}}, 16 + doublings / 2);
  if (work.shard.index == 1) total.add(top);
  detail::run_tasks(top.subtrees.size(), work, [&](std::size_t i) {
    Search part(max_length, listing);
    part.below(top.subtrees[i]);
    return [&total, part = std::move(part)] { total.add(part); };
  });
  return total;
}

}  // namespace

BlockCounts count_blocks(std::size_t max_length, const Work& work) {
  return search(max_length, false, work).counts();
}

std::vector<Word<Cutting>> minimal_forbidden_blocks(std::size_t max_length, const Work& work) {
  return detail::in_dictionary_order(search(max_length, true, work).blocks);
}

}  // namespace cutseq
