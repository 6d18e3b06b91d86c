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

// The first letters of a word whose last side still has z beyond it. The word leads straight
// towards z, so they are found by bisection.
Word<Side> letters_before(const Polygon<FieldElement>& polygon, const Word<Side>& word,
                          FieldTriple z) {
  Integer good = 0, bad = word.length().integer() + 1;
  for (Integer tried = bad - 1; bad - good > 1; tried = (good + bad) / 2) {
    const Word<Side> part = word.subword(good, Integer(tried - good));
    const FieldTriple seen = polygon.tile(part).inverse().of_point(z);
    if (dot(polygon.inward(polygon[part.letter(part.runs() - 1)].inverse), seen).sign() > 0) {
      good = tried;
      z = seen;
    } else {
      bad = tried;
    }
  }
  return word.subword(0, good);
}

void pull_back_all(std::vector<FieldTriple>& lines, const Isometry<FieldElement>& tile) {
  for (FieldTriple& line : lines) line = tile.pull_back(line);
}

// The word, cut back to its last side that both lines of the wedge cross. No tile before such a
// side reaches the geodesic in the wedge.
Word<Side> cut_to_wedge(const Polygon<FieldElement>& polygon, const Word<Side>& word,
                        std::vector<FieldTriple> wedge) {
  pull_back_all(wedge, polygon.tile(word));
  Natural kept = word.length();
  for (std::size_t run = word.runs(); run-- > 0;) {
    const Side letter = word.letter(run);
    for (Natural left = word.count(run); left > 0;) {
      if (came_in_by(polygon, wedge[0], letter) && came_in_by(polygon, wedge[1], letter))
        return word.subword(0, kept);
      // A run round a cusp may be huge, and only its two ends can be close to a vertex.
      const Natural step = left < word.count(run) && polygon.winds(letter) ? left : Natural(1);
      pull_back_all(wedge, polygon.power(letter, step).inverse());
      left = left - step;
      kept = kept - step;
    }
  }
  return {};
}

// Leaps along the perpendicular from the first tile to a geodesic.
class Approach {
 public:
  Approach(const Polygon<FieldElement>& polygon, const FieldTriple& geodesic)
      : polygon_(polygon),
        leaper_(polygon),
        wedge_(wedge_round(geodesic, centre_of(polygon.vertices))) {}

  /// Further letters of the way. The geodesic is as the tile at the end of the way sees it.
  Word<Side> skip(const Word<Side>& way, const FieldTriple& geodesic, std::size_t steps) {
    if (finished_) return {};
    const Natural letters = way.length();
    pull_back_all(wedge_, polygon_.tile(way.subword(letters_, letters - letters_)));
    letters_ = letters;
    // The perpendicular lies midway between the lines of the wedge.
    std::vector<FieldTriple> guide{centre_of(wedge_)};
    const FieldTriple meeting = cross(guide[0], geodesic);
    const FieldTriple foot = meeting[2].sign() > 0 ? meeting : negated(meeting);
    const Word<Side> ahead = leaper_.stride(guide, way.letter(way.runs() - 1), steps),
                     before = letters_before(polygon_, ahead, foot);
    Word<Side> certain = cut_to_wedge(polygon_, before, wedge_);
    finished_ =
        before != ahead || (certain.empty() && polygon_.steps_in(ahead) >= kStepsBeforeLeaps);
    return certain;
  }

 private:
  const Polygon<FieldElement>& polygon_;
  Leaper leaper_;
  /// As the tile after the first `letters_` of the way sees it.
  std::vector<FieldTriple> wedge_;
  Natural letters_;
  /// The geodesic is near, or the wedge is too wide for the sides.
  bool finished_ = false;
};

}  // namespace

Word<Side> leap_to_tile(Walker<FieldElement>& walker) {
  const FieldTriple geodesic = walker.form;
  std::optional<Approach> approach;
  return walker.move_to_tile([&](const Word<Side>& way, std::size_t steps) -> Word<Side> {
    if (steps < kStepsBeforeLeaps) return {};
    if (!approach) approach.emplace(*walker.polygon, geodesic);
    return approach->skip(way, walker.form, steps);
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
                  Word<Side> before = letters_before(polygon, ahead, seen);
                  near = before != ahead;
                  return before;
                });
}

}  // namespace cutseq::detail
