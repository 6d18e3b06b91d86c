// The tree of the admissible words of any polygon, cut into tasks.
#pragma once

#include <cmath>
#include <random>

#include "cutseq/shift/detail/cone/cone.hpp"
#include "cutseq/shift/detail/counting/parallel.hpp"

namespace cutseq::detail {

/// Whether more than about `most` nodes lie in the `depth` levels below this one. The growth near
/// the root says too little, so a sample of each level is grown, the same on every run.
template <class Node, class Tally>
bool has_more_nodes(std::vector<Node> sample, Tally unused, std::size_t depth, double most) {
  constexpr std::size_t kSampleSize = 1024;
  std::mt19937_64 random(sample.size());
  auto level_size = static_cast<double>(sample.size());
  for (double total = 0; depth > 0 && !sample.empty(); --depth) {
    std::vector<Node> next;
    std::size_t children = 0;
    for (const Node& node : sample) {
      node.grow(unused, [&](Node child) {
        if (++children <= kSampleSize) {
          next.push_back(std::move(child));
        } else if (const std::size_t place = random() % children; place < kSampleSize) {
          next[place] = std::move(child);
        }
      });
    }
    level_size *= static_cast<double>(children) / static_cast<double>(sample.size());
    total += level_size;
    if (total > most) return true;
    sample = std::move(next);
  }
  return false;
}

/// Visits the tree below `root`, down to `max_length`, and returns the sum of the tallies.
///
/// `node.grow(tally, visit)` records the node's children in the tally and passes each to `visit`.
/// `Tally::add` merges two tallies. The top of the tree is searched first, which gives the tasks
/// and a guess at the size of the rest; if a shard's part exceeds `most_nodes`, that is a
/// LimitError.
template <class Node, class Tally>
Tally search_tree(const Node& root, const Tally& empty, std::size_t max_length, double most_nodes,
                  const Work& work) {
  check_shard(work.shard);
  Tally top = empty;
  std::vector<Node> level{root};
  std::size_t length = 0;
  bool size_checked = false;
  for (double growth = 0; length < max_length && level.size() < 256 + 32 * work.shard.count;
       ++length) {
    std::vector<Node> next;
    for (const Node& node : level)
      node.grow(top, [&next](Node child) { next.push_back(std::move(child)); });
    growth = static_cast<double>(next.size()) / static_cast<double>(level.size());
    level = std::move(next);
    const double guess = static_cast<double>(level.size()) *
                         std::pow(growth, static_cast<double>(max_length - length - 1));
    if (level.size() < 256 || std::exchange(size_checked, true)) continue;
    // The guess is rough, so it only settles the cases that are far from the limit.
    const double most = most_nodes * static_cast<double>(work.shard.count);
    if (guess > 10 * most ||
        (guess > most / 100 && has_more_nodes(level, empty, max_length - length - 1, most))) {
      throw LimitError(
          "there are too many words of that length to visit; ask for shorter ones, or use more "
          "shards (--shard)");
    }
  }
  Tally total = work.shard.index == 1 ? top : empty;
  const auto descend = [max_length](const auto& self, const Node& node, std::size_t depth,
                                    Tally& tally) -> void {
    if (depth < max_length)
      node.grow(tally, [&](const Node& child) { self(self, child, depth + 1, tally); });
  };
  run_tasks(level.size(), work, [&](std::size_t i) {
    Tally part = empty;
    descend(descend, level[i], length, part);
    return [&total, part = std::move(part)] { total.add(part); };
  });
  return total;
}

template <class K>
constexpr double kMostNodes = std::is_same_v<K, Integer> ? 2e8 : 2e7;

/// Throws LimitError past the length at which counts could overflow.
inline void check_length(std::size_t max_length) {
  if (max_length > 80) throw LimitError("words are counted to length 80 at most");
}

}  // namespace cutseq::detail
