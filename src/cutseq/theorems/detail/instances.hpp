// Small instances, and the definitions in their plainest form, which the invariants compare with.
#pragma once

#include <functional>

#include "cutseq/domain/domain.hpp"
#include "cutseq/number/endpoint.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq::detail {

/// Every p/q in (-1/2, 1/2) with q <= bound.
std::vector<Surd> small_rationals(int bound);
/// Every sqrt(d)/c with d <= bound and c <= 3, less its nearest integer, with both signs.
std::vector<Surd> small_surds(int bound);
/// Rationals with q <= 60 and surds with d <= 20.
const std::vector<Surd>& small_thetas();
/// Infinity, and every p/q with |p| <= bound and q <= bound.
std::vector<Endpoint> small_cusps(int bound);
/// Every list of `length` terms from 1 to `largest`.
std::vector<Naturals> all_terms(std::size_t length, unsigned largest);
/// Every matrix of SL(2, Z) with entries up to `bound` in size.
std::vector<Matrix> small_matrices(int bound);

/// Every word of this length in the first `letters` letters.
std::vector<Word<Side>> all_words_over(std::size_t letters, std::size_t length);
/// The built-in domains, with hecke:4 and hecke:5.
const std::vector<Domain>& small_domains();

/// An irrational geodesic is followed for this many letters.
constexpr std::size_t kIrrationalLetters = 160;

/// The cutting sequence of theta by route 1, and its MGCF by route 2.
Sequence<Cutting> by_geometry(const Surd& theta);
Sequence<Mgcf> by_lattice(const Surd& theta);

/// Floor, subtract, invert: all terms of a rational, and kIrrationalLetters of any other number.
ContinuedFraction plain_fraction(Surd theta);
/// The ACF and the Farey tree expansion of §3.1, letter for letter.
Sequence<Acf> plain_acf(const ContinuedFraction& x);
Sequence<Farey> plain_farey(const ContinuedFraction& x);

/// [0; terms...] and N(z) = (z + 2) / (2z + 1).
Rational unit_fraction(const Naturals& terms);
Rational n_map(const Rational& z);

std::size_t corner_count(const Word<Cutting>& word);
Naturals joined(std::initializer_list<Naturals> lists);
Naturals repeated_terms(const Naturals& terms, std::size_t times);
Naturals reversed_terms(const Naturals& terms);

/// Equal if both are finite; otherwise equal as far as both go, and that is at least a letter.
template <class Letter>
bool agree(const Sequence<Letter>& x, const Sequence<Letter>& y) {
  if (!x.truncated && !y.truncated) return x == y;
  const Natural length = std::min(x.word.length(), y.word.length());
  return x.truncated == y.truncated && length > 0 &&
         x.word.subword(0, length) == y.word.subword(0, length);
}

}  // namespace cutseq::detail
