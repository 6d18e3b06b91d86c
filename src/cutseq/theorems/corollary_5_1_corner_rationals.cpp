// Corollary 5.1: Raney's automaton for N finds what must follow a 1c. The result is checked by
// rational arithmetic, and its corner by geometry.
#include "cutseq/automata/machines.hpp"
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

namespace {

// The word W with W(1) = x.
Sequence<Farey> path_to(const Rational& x) {
  const Word<Farey> word = plain_farey(plain_fraction(x)).word;
  return {word.subword(0, word.length() - 1)};
}

Natural acf_length(const Rational& x) { return plain_acf(plain_fraction(x)).word.length(); }

}  // namespace

Verdict raney_completes_the_corner(const Naturals& before, Reading reading) {
  static const Transducer<Farey, Farey> inverse = raney({-1, 2, 2, -1});
  const Rational alpha = unit_fraction(reading == Reading::wrong ? before : reversed_terms(before));
  const Sequence<Farey> path = transduce(raney_n(), path_to(alpha));
  const Matrix m = matrix(path.word);
  const Rational beta(m.a + m.b, m.c + m.d);
  CUTSEQ_CLAIM(beta == n_map(alpha), "the automaton computes N(alpha)");
  CUTSEQ_CLAIM(
      transduce(reading == Reading::second_wrong ? raney_n() : inverse, path) == path_to(alpha),
      "the automaton for the inverse of N gives alpha back");
  CUTSEQ_CLAIM(acf_length(beta) <= 3 * acf_length(alpha).integer(),
               "the ACF grows by a factor of at most 3");

  const Naturals terms = joined({before, {1}, plain_fraction(beta).terms});
  const Rational theta = unit_fraction(terms) - (before[0] == 1 ? 1 : 0);
  const std::vector<Label> labels =
      segments(transduce(cutting_to_mgcf(), by_geometry(theta))).encoded.labels;
  CUTSEQ_CLAIM(labels.size() == terms.size() && labels[before.size()] == Label::corner,
               "the geodesic meets a corner at that 1");
  return {};
}

const Module corollary_5_1{
    {"corollary-5.1",
     "Corner rationals, by Raney's automaton for N",
     "all lists of up to 4 terms up to 5, and of up to 2 terms up to 20",
     "alpha has the terms before the 1c in their own order",
     {"N is its own inverse, as -N is"}},
    [](Sweep& sweep) {
      for (const auto& [length, largest] : {std::pair{1U, 20U}, {2U, 20U}, {3U, 5U}, {4U, 5U}}) {
        for (const Naturals& before : all_terms(length, largest)) {
          if (before != Naturals{1}) sweep.check(raney_completes_the_corner, before);
        }
      }
      const Rational steep(19, 20);
      sweep.require(2 * acf_length(n_map(steep)).integer() > 5 * acf_length(steep).integer(),
                    "the factor comes close to 3");
    }};

}  // namespace cutseq::detail
