#include "cutseq/domain/language.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/shift/detail/admissibility.hpp"
#include "cutseq/shift/detail/enumeration.hpp"

namespace cutseq {
namespace {

struct BlockTally {
  BlockCounts counts;
  bool listing;
  std::vector<std::vector<Side>> blocks{};

  void add(const BlockTally& other) {
    for (std::size_t i = 0; i < counts.admissible.size(); ++i) {
      counts.admissible[i] += other.counts.admissible[i];
      counts.minimal_forbidden[i] += other.counts.minimal_forbidden[i];
    }
    blocks.insert(blocks.end(), other.blocks.begin(), other.blocks.end());
  }
};

template <class K>
struct AdmissibleWord {
  const detail::Polygon<K>* polygon;
  std::vector<Side> letters;
  detail::Cone<K> cone;
  /// The cone of the word without its first letter, for as long as that letter matters.
  std::optional<detail::Cone<K>> suffix;

  template <class Visit>
  void grow(BlockTally& tally, const Visit& visit) const {
    for (std::size_t i = 0; i < polygon->sides.size(); ++i) {
      const auto letter = static_cast<Side>(i);
      if (letters.size() > 1 && letter == (*polygon)[letters.back()].inverse) continue;
      AdmissibleWord child = *this;
      child.letters.push_back(letter);
      const bool suffix_holds = !letters.empty() && suffix && child.suffix->read(letter);
      if (child.cone.read(letter)) {
        ++tally.counts.admissible[letters.size()];
        const auto& facets = child.cone.facets();
        if (std::none_of(facets.begin(), facets.end(),
                         [](const auto& f) { return f.origin.letter == 1; }))
          child.suffix.reset();
        visit(std::move(child));
      } else if (suffix_holds) {
        ++tally.counts.minimal_forbidden[letters.size()];
        if (tally.listing) tally.blocks.push_back(child.letters);
      }
    }
  }
};

BlockTally tally_blocks(const Domain& domain, std::size_t max_length, bool listing,
                        const Work& work) {
  detail::check_length(max_length);
  const std::vector<std::uint64_t> zeros(max_length);
  return domain.data().visit([&]<class K>(const detail::Polygon<K>& polygon) {
    const detail::Cone<K> all(polygon);
    return detail::search_tree(AdmissibleWord<K>{&polygon, {}, all, all},
                               BlockTally{{zeros, zeros}, listing}, max_length,
                               detail::kMostNodes<K>, work);
  });
}

// The tiles of an ideal polygon form a tree, so only a step back is forbidden. Small polygons are
// searched all the same, which lets the theorems about them check the search.
bool is_large_and_ideal(const detail::Polygon<FieldElement>& polygon) {
  constexpr std::size_t kMostSidesSearched = 16;
  for (std::size_t i = 0; i < polygon.vertices.size(); ++i) {
    if (!polygon.is_ideal(i)) return false;
  }
  return polygon.sides.size() > kMostSidesSearched;
}

}  // namespace

Decision<FieldElement, Side> admissible(const Domain& domain, const Word<Side>& word) {
  detail::check_sides_only(domain, word);
  return domain.data().visit([&]<class K>(const detail::Polygon<K>& polygon) {
    detail::check_word_size(polygon, word, std::is_same_v<K, Integer> ? 10'000'000 : 1'000'000);
    const auto [witness, no] = detail::decide(polygon, word);
    Decision<FieldElement, Side> result{witness, std::nullopt};
    if (witness) return result;
    result.refutation = {no->block, no->offset, no->edge_forbidden};
    for (const auto& [letter, left, z, weight] : no->certificate)
      result.refutation->certificate.push_back({letter, left, {z[0], z[1], z[2]}, weight});
    return result;
  });
}

BlockCounts count_blocks(const Domain& domain, std::size_t max_length, const Work& work) {
  return tally_blocks(domain, max_length, false, work).counts;
}

std::vector<std::uint64_t> count_periodic_points(const Domain& domain, std::size_t max_period,
                                                 const Work& work) {
  return domain.data().visit(
      [&](const auto& polygon) { return detail::periodic_points(polygon, max_period, work); });
}

std::vector<Word<Side>> minimal_forbidden_blocks(const Domain& domain, std::size_t max_length,
                                                 const Work& work) {
  if (work.shard.count == 1 && is_large_and_ideal(domain.data().polygon)) {
    detail::check_length(max_length);
    std::vector<Word<Side>> blocks;
    for (std::size_t i = 0; max_length >= 2 && i < domain.sides(); ++i)
      blocks.push_back({static_cast<Side>(i), domain.inverse(static_cast<Side>(i))});
    return blocks;
  }
  return detail::in_dictionary_order(tally_blocks(domain, max_length, true, work).blocks);
}

}  // namespace cutseq
