// Admissibility on any polygon, with a witness or a certificate.
#pragma once

#include "cutseq/plane/detail/method.hpp"
#include "cutseq/shift/detail/cone/cone.hpp"
#include "cutseq/shift/detail/cone/long_word.hpp"
#include "cutseq/shift/detail/cone/witness.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

/// About x 2^bits. With `bit_length` and `shrink`, it is all that `decide` needs beyond a ring.
inline Integer scaled(const Integer& x, std::size_t bits) { return x << bits; }

/// Divides positive numbers by a common factor.
inline void shrink(std::vector<Integer>& weights) {
  Integer divisor = 0;
  for (const Integer& weight : weights) divisor = gcd(divisor, weight);
  for (Integer& weight : weights) weight /= divisor;
}

/// The length of the shortest forbidden prefix, if there is one. The cone has then failed on its
/// last letter. With `halves`, which must be of the same word, it takes quasi-linear time.
template <class K>
std::optional<Natural> forbidden_prefix(Cone<K>& cone, const Word<Side>& word,
                                        const LongWord<K>* halves) {
  for (std::size_t i = halves ? halves->read_longest_prefix(cone) : 0; i < word.runs(); ++i) {
    const Cone<K> before = cone;
    if (cone.read(word.letter(i), word.count(i))) continue;
    // Gallop and bisect inside the run.
    Integer good = 0, bad = word.count(i).integer();
    while (bad - good > 1) {
      const Integer middle = std::min(Integer(2 * good + 1), Integer((good + bad) / 2));
      if (Cone<K>(before).read(word.letter(i), middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    cone = before;
    cone.read(word.letter(i), bad);
    return runs_of(word, 0, i).length() + bad;
  }
  return std::nullopt;
}

/// Positive weights that make two, three or four vectors sum to zero; empty if there are none, or
/// if fewer of the vectors would do.
template <class K>
std::vector<K> vanishing_weights(const std::vector<Triple<K>>& v) {
  const Triple<K> normal = cross(v[0], v[1]);
  std::vector<K> weights;
  if (v.size() == 2 && is_null(normal)) {
    weights = {-dot(v[0], v[1]), dot(v[0], v[0])};
  } else if (v.size() == 3 && dot(normal, v[2]) == 0) {
    weights = {dot(cross(v[1], v[2]), normal), dot(cross(v[2], v[0]), normal), dot(normal, normal)};
  } else if (v.size() == 4) {
    const K sign = sgn(dot(normal, v[2]));
    const Triple<K> other = cross(v[2], v[3]);
    weights = {-sign * dot(other, v[1]), sign * dot(other, v[0]), -sign * dot(normal, v[3]),
               sign * dot(normal, v[2])};
  }
  if (std::any_of(weights.begin(), weights.end(), [](const K& w) { return sgn(w) <= 0; }))
    return {};
  return weights;
}

/// Extends `chosen` by candidates from `next` on, to `size` inequalities that sum to zero.
template <class K>
bool choose_certificate(const std::vector<Inequality<K>>& candidates, std::size_t next,
                        std::size_t size, std::vector<Inequality<K>>& chosen) {
  if (chosen.size() == size) {
    std::vector<Triple<K>> normals;
    normals.reserve(size);
    for (const Inequality<K>& one : chosen) normals.push_back(one.coefficients());
    std::vector<K> weights = vanishing_weights(normals);
    if (weights.empty()) return false;
    shrink(weights);
    for (std::size_t i = 0; i < size; ++i) chosen[i].weight = weights[i];
    return true;
  }
  for (std::size_t i = next; i < candidates.size(); ++i) {
    chosen.push_back(candidates[i]);
    if (choose_certificate(candidates, i + 1, size, chosen)) return true;
    chosen.pop_back();
  }
  return false;
}

template <class K>
Refutation<K, Side> refute(const Polygon<K>& polygon, const Word<Side>& prefix, Method method) {
  // The prefix is the shortest forbidden one, so its shortest forbidden suffix is minimal.
  const Word<Side> backward = polygon.reversed(prefix);
  const LongWord<K> halves(polygon, backward);
  Cone<K> cone(polygon);
  const Natural length =
      *forbidden_prefix(cone, backward, method == Method::halves ? &halves : nullptr);
  Refutation<K, Side> result{prefix.subword(prefix.length() - length, length),
                             prefix.length() - length};
  const Word<Side>& block = result.block;
  // The cone has failed in the second tile of the block. Reversal exchanges left and right.
  const Isometry<K>& second = polygon[block.letter(0)].pairing;
  std::vector<Inequality<K>> candidates;
  for (const auto& [normal, origin, ray] : cone.contradiction()) {
    candidates.push_back({length + 1 - origin.letter, !origin.left,
                          second.of_point(origin.left ? normal : negated(normal))});
  }
  std::sort(candidates.begin(), candidates.end(), [](const auto& x, const auto& y) {
    return std::tie(x.letter, x.left) < std::tie(y.letter, y.left);
  });
  // By Caratheodory's theorem four of them are enough.
  for (std::size_t size = 2; !choose_certificate(candidates, 0, size, result.certificate); ++size)
    ensure(size < 4, "an empty cone has a certificate");

  const Triple<K> first_side =
      cross(polygon.vertex(block.letter(0), false), polygon.vertex(block.letter(0), true));
  const Side last = block.letter(block.runs() - 1);
  const Triple<K> seen_from_last = polygon.tile(block.subword(0, length - 1)).pull_back(first_side);
  result.edge_forbidden = dot(seen_from_last, polygon.vertex(last, false)) == 0 &&
                          dot(seen_from_last, polygon.vertex(last, true)) == 0;
  return result;
}

/// Requires a stretch that is admissible.
template <class K>
Witness witness_of(const Polygon<K>& polygon, const typename Cone<K>::Stretch& stretch) {
  Cone<K> cone(polygon);
  cone.restrict(stretch);
  const std::vector<Triple<K>> forms = cone.spanning_forms();
  std::vector<std::size_t> sizes;
  sizes.reserve(forms.size());
  for (const Triple<K>& form : forms)
    sizes.push_back(std::max({bit_length(form[0]), bit_length(form[1]), bit_length(form[2])}));
  // Rays of like size have a sum well inside the cone.
  Triple<K> centre{0, 0, 0};
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const K factor =
        Integer(Integer(1) << (*std::max_element(sizes.begin(), sizes.end()) - sizes[i]));
    for (std::size_t j = 0; j < 3; ++j) centre[j] = centre[j] + factor * forms[i][j];
  }
  const auto& [a, b, c, d] = stretch.tile;
  return rational_witness(
      2 * std::max({bit_length(a), bit_length(b), bit_length(c), bit_length(d)}),
      [&](std::size_t bits) {
        return Triple<Integer>{scaled(centre[0], bits), scaled(centre[1], bits),
                               scaled(centre[2], bits)};
      },
      [&](const Triple<Integer>& f) {
        return std::all_of(cone.facets().begin(), cone.facets().end(), [&](const auto& facet) {
          return sgn(dot<K>(facet.normal, {f[0], f[1], f[2]})) > 0;
        });
      });
}

/// Throws LimitError if the numbers would be too long to finish in reasonable time.
template <class K>
void check_word_size(const Polygon<K>& polygon, const Word<Side>& word, std::size_t most_steps) {
  Natural steps;
  for (std::size_t i = 0; i < word.runs(); ++i) {
    // A run that does not wind is read letter by letter, unless its letter undoes itself.
    const Side letter = word.letter(i);
    const bool short_cut =
        word.count(i) > 2 && (polygon.winds(letter) || polygon[letter].inverse == letter);
    steps =
        steps + (short_cut ? Natural(1 + bit_length(word.count(i).integer()) / 2) : word.count(i));
  }
  if (steps > most_steps)
    throw LimitError("the word takes more than " + std::to_string(most_steps) +
                     " steps; a long run counts as half its binary digits");
}

template <class K>
Decision<K, Side> decide(const Polygon<K>& polygon, const Word<Side>& word,
                         Method method = Method::halves) {
  if (word.empty()) return decide(polygon, {Side{0}}, method);
  const LongWord<K> halves(polygon, word);
  if (const auto whole = method == Method::halves ? halves.whole() : std::nullopt)
    return {witness_of(polygon, *whole), std::nullopt};
  Cone<K> cone(polygon);
  if (const auto length =
          forbidden_prefix(cone, word, method == Method::halves ? &halves : nullptr))
    return {std::nullopt, refute(polygon, word.subword(0, *length), method)};
  return {witness_of(polygon, cone.stretch(polygon.tile(word))), std::nullopt};
}

}  // namespace cutseq::detail
