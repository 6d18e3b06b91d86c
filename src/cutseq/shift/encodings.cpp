// Theorem 7.2. A nearby geodesic crosses the given one at most once, so the vertices on the given
// one lie on one side of it up to some point, and on the other side after that.
#include "cutseq/shift/encodings.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/shift/detail/spelling/passing.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace detail {
namespace {

Word<Cutting> winding(bool cusp_on_left) { return {cusp_on_left ? Cutting::R : Cutting::L}; }

// A half-integer has no word to substitute in, so its tiles are walked with the signs given.
Word<Cutting> pass_along_edges(const Rational& theta, const Passing& passing) {
  const Polygon<Integer>& polygon = modular_polygon();
  const Triple<Integer> form{0, 2, -theta.numerator()};
  const auto on_left = [&](const Triple<Integer>& z) -> bool {
    if (dot(form, z) != 0) return dot(form, z) > 0;
    // The last coordinate is 0 at infinity, 2 and 6 at the corners, and 4 at theta.
    return passing.at(z[2] == 0 ? 0 : z[2] == 2 ? 1 : z[2] == 6 ? 2 : 3);
  };
  // From the tile above the edge on the side where the geodesic comes in.
  Isometry<Integer> tile{1, floor_div(theta.numerator(), 2) + (passing[0] ? 0 : 1), 0, 1};
  Word<Cutting> word = winding(passing[0]);
  while (tile.a != theta * tile.c) {
    Side letter{0};
    while (on_left(tile.of_point(polygon.vertex(letter, false))) ||
           !on_left(tile.of_point(polygon.vertex(letter, true)))) {
      letter = static_cast<Side>(static_cast<int>(letter) + 1);
    }
    word.append(static_cast<Cutting>(letter));
    tile = tile * polygon[letter].pairing;
  }
  return word + winding(passing[3]) + winding(passing[3]);
}

Passing switching(bool first, std::size_t unchanged, std::size_t size) {
  Passing passing(size, !first);
  std::fill_n(passing.begin(), unchanged, first);
  return passing;
}

}  // namespace

Word<Cutting> pass_corners(const Word<Cutting>& word, const Passing& passing) {
  using enum Cutting;
  Word<Cutting> result;
  for (std::size_t run = 0, corner = 0; run < word.runs(); ++run) {
    if (word.letter(run) <= J) {
      result.append(word.letter(run), word.count(run));
    } else if (word.letter(run) == C1) {
      result = std::move(result) +
               (passing.at(corner++) ? Word<Cutting>{L, J, L} : Word<Cutting>{J, R, J});
    } else {
      result = std::move(result) +
               (passing.at(corner++) ? Word<Cutting>{J, L, J} : Word<Cutting>{R, J, R});
    }
  }
  return result;
}

Word<Cutting> pass_vertical(const Rational& theta, const Passing& passing) {
  if (theta.denominator() == 2) return pass_along_edges(theta, passing);
  const Word<Cutting> word = trace(Endpoint::infinity(), theta).forward.word;
  return winding(passing.front()) + pass_corners(word, {passing.begin() + 1, passing.end()}) +
         winding(passing.back());
}

}  // namespace detail

std::vector<BiInfinite> encodings(const Endpoint& head, const Endpoint& foot) {
  const auto ends = detail::rational_ends(head, foot);
  if (!ends)
    throw InputError("the classes are listed for two rational ends, or for a closed geodesic");
  // The geodesic is traced as it is, and then with its head moved to infinity. The separation is
  // the denominator of the foot after that move.
  if (std::max(detail::bit_length(ends->head_q * ends->foot_q),
               detail::bit_length(ends->separation())) > 400'000) {
    throw LimitError(
        "the classes are listed for ends p/q and r/s with at most 400000 bits in qs "
        "and in ps - qr");
  }
  const Trace traced = trace(head, foot);
  const TwoSided& path = traced.beside.empty() ? traced : traced.beside[0];
  const Surd theta = *(matrix(path.backward.word).adjugate() * path.matrix * foot).real().exact();
  const std::size_t vertices = expand(theta).corners.size() + 2;
  std::vector<BiInfinite> result;
  for (const bool first : {true, false}) {
    for (std::size_t unchanged = vertices; unchanged > 0; --unchanged) {
      const detail::Passing passing = detail::switching(first, unchanged, vertices);
      const Word<Cutting> word = detail::pass_vertical({theta.a(), theta.c()}, passing);
      result.push_back({detail::winding(first), detail::runs_of(word, 1, word.runs() - 1),
                        detail::winding(passing.back())});
    }
  }
  return result;
}

std::vector<BiInfinite> encodings(const ClosedGeodesic& geodesic) {
  const std::size_t n = geodesic.corners;
  if (n == 0) return {{geodesic.cutting, {}, geodesic.cutting}};
  std::vector<BiInfinite> result;
  for (const bool first : {true, false}) {
    const auto period = [&](std::size_t unchanged) {
      return detail::pass_corners(geodesic.cutting, detail::switching(first, unchanged, n));
    };
    result.push_back({period(n), {}, period(n)});
    for (std::size_t unchanged = 0; unchanged < n; ++unchanged)
      result.push_back(
          {period(n), unchanged == 0 ? Word<Cutting>() : period(unchanged), period(0)});
  }
  return result;
}

std::size_t count_encodings(const ClosedGeodesic& geodesic) {
  return geodesic.corners == 0 ? 1 : 2 * geodesic.corners + 2;
}

}  // namespace cutseq
