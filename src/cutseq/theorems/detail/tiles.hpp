// The tiles of F by their distance, from a breadth-first search that knows nothing of geodesics.
#pragma once

#include <map>

#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

using TileKey = Triple<Integer>;

/// The image of 2i, which no other tile holds.
inline TileKey key_of(const Isometry<Integer>& tile) { return tile.of_point({4, 0, 1}); }
inline std::map<TileKey, Isometry<Integer>> tiles_at_distance(std::size_t n) {
  std::map<TileKey, Isometry<Integer>> previous, current{{key_of(Isometry<Integer>()), {}}};
  for (std::size_t distance = 0; distance < n; ++distance) {
    decltype(current) next;
    for (const auto& [key, tile] : current) {
      for (const auto& side : modular_polygon().sides) {
        const TileKey neighbour = key_of(tile * side.pairing);
        if (!previous.contains(neighbour) && !current.contains(neighbour))
          next.emplace(neighbour, tile * side.pairing);
      }
    }
    previous = std::exchange(current, std::move(next));
  }
  return current;
}

inline const Triple<Integer>& vertex_opposite(Side letter) {
  const auto& side = modular_polygon()[letter];
  return modular_polygon().vertices[3 - side.left - side.right];
}

/// The vertex of a word's last tile that is not on the last side crossed.
inline Triple<Integer> last_vertex(const Word<Side>& word) {
  return modular_polygon().tile(word).of_point(
      vertex_opposite(modular_polygon()[word.letter(word.runs() - 1)].inverse));
}

}  // namespace cutseq::detail
