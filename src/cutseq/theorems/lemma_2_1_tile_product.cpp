// Lemma 2.1: the product of the letters read is the tile reached. The tiles are found a second
// time without any letters, by reducing points of the geodesic into F.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/geometry/trace.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

// The tile whose interior holds the root of the definite form (a, b, c), if one does.
std::optional<Matrix> tile_holding(Integer a, Integer b, Integer c) {
  for (Matrix tile;; tile = tile * Matrix{0, -1, 1, 0}) {
    const Integer k = floor_div(a - b, 2 * a);
    c += (a * k + b) * k;
    b += 2 * a * k;
    tile = tile * Matrix{1, k, 0, 1};
    if (c >= a) return c > a && abs(b) < a ? std::optional(tile) : std::nullopt;
    std::swap(a, c);
    b = -b;
  }
}

// Whether the geodesic between two exact ends has points inside F.
bool crosses_f(const Endpoint& head, const Endpoint& foot) {
  if (head.is_infinite() || foot.is_infinite()) {
    const Surd x = *(head.is_infinite() ? foot : head).real().exact();
    return 4 * x * x < 1;
  }
  // The half-circle must hold a corner of F.
  const Surd x = *head.real().exact(), y = *foot.real().exact();
  return 2 + 2 * x * y < x + y || 2 + 2 * x * y < -(x + y);
}

}  // namespace

Verdict prefixes_are_crossed(const Endpoint& head, const Endpoint& foot, Reading) {
  constexpr std::size_t kLetters = 20;
  const Trace traced = trace(head, foot, {kLetters});
  if (!traced.beside.empty()) return {};
  const auto seen_after = [&traced](const Word<Cutting>& word, const Endpoint& end) {
    return (matrix(word).adjugate() * traced.matrix) * end;
  };
  for (const Word<Cutting>& half : {traced.backward.word, traced.forward.word}) {
    for (std::size_t n = 0; n <= half.length(); ++n) {
      const Word<Cutting> prefix = half.subword(0, n);
      CUTSEQ_CLAIM(crosses_f(seen_after(prefix, head), seen_after(prefix, foot)),
                   "the geodesic passes through the tile of each prefix");
    }
  }
  const Word<Cutting>& word = traced.forward.word;
  const Trace back = trace(seen_after(word, foot), seen_after(word, head), {kLetters});
  CUTSEQ_CLAIM(starts_with(back.forward.word, reversed(word)),
               "the reversed geodesic reads the inverse letters backwards, corners included");
  return {};
}

Verdict products_are_the_tiles(const Endpoint& head, const Endpoint& foot, Reading reading) {
  const Trace traced = trace(head, foot);
  if (!traced.beside.empty()) return {};
  const Ends<Integer> e = *rational_ends(traced.matrix * head, traced.matrix * foot);
  std::vector<Matrix> tiles{Matrix()};
  for (const Sequence<Cutting>* half : {&traced.backward, &traced.forward}) {
    Matrix h;
    for_each_letter(half->word, [&](Cutting letter) {
      h = reading == Reading::wrong ? matrix(letter) * h : h * matrix(letter);
      tiles.push_back(h);
    });
    const Matrix back = h.adjugate();
    const bool forward = half == &traced.forward;
    CUTSEQ_CLAIM(
        back.c * (forward ? e.foot_p : e.head_p) + back.d * (forward ? e.foot_q : e.head_q) == 0,
        "the last tile has the end of the geodesic as its cusp");
  }
  // The roots of s (head_q z - head_p)^2 + r (foot_q z - foot_p)^2 run along the geodesic.
  const std::size_t span = 2 * bit_length(abs(e.head_p) + abs(e.foot_p) + e.head_q + e.foot_q) + 4;
  for (std::size_t i = 0; i <= 4 * span; ++i) {
    const Integer s = Integer(7) << i, r = Integer(5) << (2 * span);
    const auto tile = tile_holding(s * e.head_q * e.head_q + r * e.foot_q * e.foot_q,
                                   -2 * (s * e.head_p * e.head_q + r * e.foot_p * e.foot_q),
                                   s * e.head_p * e.head_p + r * e.foot_p * e.foot_p);
    CUTSEQ_CLAIM(!tile || std::any_of(tiles.begin(), tiles.end(),
                                      [&](const Matrix& h) { return equal_up_to_sign(h, *tile); }),
                 "every point of the geodesic lies in the tile of some prefix");
  }
  return {};
}

Verdict products_are_the_tiles_of(const Domain& domain, const Word<Side>& word, Reading reading) {
  const Decision<FieldElement, Side> decision = admissible(domain, word);
  const Word<Side> backwards =
      inverted(word, [&domain](Side letter) { return domain.inverse(letter); });
  CUTSEQ_CLAIM(
      certified(domain, word, decision) == admissible(domain, backwards).witness.has_value(),
      "the inverse word is admissible exactly when the word is");
  if (!decision.witness) return {};
  // The products are formed here letter by letter, and the geodesic is never moved.
  const auto& [head, foot] = *decision.witness;
  const Triple<FieldElement> form{1, -(head + foot), head * foot};
  const Polygon<FieldElement>& polygon = domain.data().polygon;
  const int direction = (foot - head).sign();
  Isometry<FieldElement> h;
  bool enters = true;
  for_each_letter(word, [&](Side letter) {
    h = h * polygon[letter].pairing;
    const auto side_of = [&](bool left) {
      return direction *
             dot(form, h.of_point(polygon.vertex(polygon[letter].inverse, left))).sign();
    };
    enters = enters && side_of(false) > 0 && side_of(true) < 0;
  });
  CUTSEQ_CLAIM(enters,
               "the geodesic enters the tile of each prefix, by the side of the inverse letter");
  const auto moved = [&h](const Rational& x) {
    const FieldElement below = h.a - h.c * x;
    return below == 0 ? Endpoint::infinity() : Endpoint(((h.d * x - h.b) / below).value());
  };
  const DomainTrace reversal = trace(domain, moved(foot), moved(head), {word.length().word()});
  CUTSEQ_CLAIM((reversal.beside.empty() ? reversal : reversal.beside[0]).forward.word ==
                   (reading == Reading::second_wrong ? inverted(word, std::identity()) : backwards),
               "the reversed geodesic reads the inverse letters backwards");
  return {};
}

const Module lemma_2_1{{"lemma-2.1",
                        "The product of the letters is the tile reached",
                        "all pairs of cusps p/q with |p|, q <= 5; all words of up to 4 letters on "
                        "each built-in domain, with hecke:4 and hecke:5, but 2 on bolza",
                        "the letters multiply from right to left",
                        {"the reversed geodesic reads the same letters backwards"}},
                       [](Sweep& sweep) {
                         const std::vector<Endpoint> cusps = small_cusps(5);
                         for (const Endpoint& head : cusps) {
                           for (const Endpoint& foot : cusps) {
                             if (&head == &foot) continue;
                             sweep.check(products_are_the_tiles, head, foot);
                             sweep.check(prefixes_are_crossed, head, foot);
                           }
                         }
                         for (const Domain& domain : small_domains()) {
                           for (std::size_t length = 1; length <= (domain.sides() < 8 ? 4 : 2);
                                ++length) {
                             for (const Word<Side>& word : all_words_over(domain.sides(), length))
                               sweep.check(products_are_the_tiles_of, domain, word);
                           }
                         }
                       }};

}  // namespace cutseq::detail
