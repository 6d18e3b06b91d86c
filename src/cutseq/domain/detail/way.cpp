// proofs-notes/algorithms.md says why the letters that are skipped are those of the plain walk.
#include "cutseq/domain/detail/way.hpp"

#include "cutseq/domain/detail/leap.hpp"

namespace cutseq::detail {
namespace {

using FieldTriple = Triple<FieldElement>;

FieldElement discriminant_of(const FieldTriple& f) { return f[1] * f[1] - 4 * f[0] * f[2]; }

// Within 2 of log2 |x|, for an x that is not zero.
long rough_log2(const FieldElement& x) {
  for (std::size_t places = 64;; places *= 4) {
    if (const std::size_t bits = bit_length(scaled(x, places)); bits > 4)
      return static_cast<long>(bits) - static_cast<long>(places);
  }
}

// Two lines through z, directed as the perpendicular from z to the geodesic is, that have both ends
// of the geodesic between them. From the distance d an end is seen at the angle arccot(sinh d).
std::vector<FieldTriple> wedge_round(const FieldTriple& geodesic, const FieldTriple& z) {
  const FieldTriple ahead = perpendicular(geodesic, z), across = perpendicular(ahead, z);
  const long log_sinh_squared = 2 * rough_log2(dot(geodesic, z)) -
                                rough_log2(discriminant_of(geodesic)) -
                                rough_log2(z[0] * z[2] - z[1] * z[1]);
  const long log_ratio_squared =
      rough_log2(discriminant_of(across)) - rough_log2(discriminant_of(ahead));
  // The six logarithms are wrong by at most 12 together, and the division by less than 1.
  const long shift = (log_sinh_squared + log_ratio_squared) / 2 - 7;
  const Integer power = Integer(1) << static_cast<std::size_t>(std::abs(shift));
  const FieldElement x = shift > 0 ? power : 1, y = shift > 0 ? 1 : power;
  std::vector<FieldTriple> lines(2);
  for (std::size_t i = 0; i < 3; ++i) {
    lines[0][i] = x * ahead[i] + y * across[i];
    lines[1][i] = x * ahead[i] - y * across[i];
  }
  return lines;
}

bool came_in_by(const Polygon<FieldElement>& polygon, const FieldTriple& line, Side letter) {
  const Side entry = polygon[letter].inverse;
  return dot(line, polygon.vertex(entry, false)).sign() > 0 &&
         dot(line, polygon.vertex(entry, true)).sign() < 0;
}

// The first runs of a word whose last side still has z beyond it. The word leads straight towards
// z, so they are found by bisection.
Word<Side> runs_before(const Polygon<FieldElement>& polygon, const Word<Side>& word,
                       FieldTriple z) {
  std::size_t good = 0, bad = word.runs() + 1;
  for (std::size_t tried = word.runs(); bad - good > 1; tried = (good + bad) / 2) {
    const FieldTriple seen = polygon.tile(word, good, tried).inverse().of_point(z);
    if (dot(polygon.inward(polygon[word.letter(tried - 1)].inverse), seen).sign() > 0) {
      good = tried;
      z = seen;
    } else {
      bad = tried;
    }
  }
  return runs_of(word, 0, good);
}

}  // namespace

Word<Side> leap_to_tile(Walker<FieldElement>& walker) {
  const Polygon<FieldElement>& polygon = *walker.polygon;
  const FieldTriple geodesic = walker.form;
  std::optional<Leaper> leaper;
  // As the tile after the first `letters_seen` of the way sees it. Empty once its lines have
  // parted.
  std::vector<FieldTriple> wedge;
  Natural letters_seen;
  return walker.move_to_tile([&](const Word<Side>& way, std::size_t steps) -> Word<Side> {
    if (steps < kStepsBeforeLeaps) return {};
    if (!leaper) {
      leaper.emplace(polygon);
      wedge = wedge_round(geodesic, centre_of(polygon.vertices));
    }
    if (wedge.empty()) return {};
    const Natural letters = way.length();
    const auto tile = polygon.tile(way.subword(letters_seen, letters - letters_seen));
    const Side last = way.letter(way.runs() - 1);
    for (FieldTriple& line : wedge) line = tile.pull_back(line);
    if (!came_in_by(polygon, wedge[0], last) || !came_in_by(polygon, wedge[1], last)) {
      wedge.clear();
      return {};
    }
    Word<Side> shared = leaper->stride(wedge, last, steps);
    letters_seen = letters + shared.length();
    return shared;
  });
}

Word<Side> leap_to_point(const Polygon<FieldElement>& polygon, const FieldTriple& z) {
  std::optional<Leaper> leaper;
  bool near = false;
  return way_to(polygon, z,
                [&](const Walker<FieldElement>& guide, const FieldTriple& seen,
                    std::size_t steps) -> Word<Side> {
                  if (near || steps < kStepsBeforeLeaps) return {};
                  if (!leaper) leaper.emplace(polygon);
                  std::vector<FieldTriple> forms{guide.form};
                  const Word<Side> ahead = leaper->stride(forms, guide.last.value(), steps);
                  Word<Side> before = runs_before(polygon, ahead, seen);
                  near = before.runs() < ahead.runs();
                  return before;
                });
}

}  // namespace cutseq::detail
