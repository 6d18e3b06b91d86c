// Theorem 5.2: the paper's resolver takes quadratic time, linear look-ahead and linear space.
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/resolver/resolver.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Verdict resolver_is_quadratic(const Naturals& terms, std::size_t letters, Reading reading) {
  const Rational theta = unit_fraction(terms) - (unit_fraction(terms) > Rational(1, 2) ? 1 : 0);
  if (theta == Rational(1, 2)) return {};
  const Word<Acf> acf = plain_acf(plain_fraction(theta)).word;
  const OnlineRun run = resolve_online(acf, letters);
  CUTSEQ_CLAIM(run.mgcf == by_lattice(theta).word.subword(0, letters),
               "the machine prints the MGCF");
  const std::uint64_t l = run.mgcf.length().word();
  CUTSEQ_CLAIM(run.look_ahead <= (reading == Reading::second_wrong ? l + 32 : kLookAheadFactor * l),
               "it reads at most c1 l symbols");
  CUTSEQ_CLAIM(run.steps <= kStepFactor * l *
                                (reading == Reading::wrong ? std::min<std::uint64_t>(l, 4) : l),
               "it takes at most c2 l^2 steps");
  CUTSEQ_CLAIM(run.space <= kSpaceFactor * l, "it uses at most c3 l cells");
  if (run.look_ahead >= acf.length()) return {};
  // The count of symbols read is honest only if no later symbol matters.
  for (const Word<Acf>& rest : {Word<Acf>{Acf::R, Acf::R, Acf::F},
                                {Acf::R, Acf::F, Acf::R, Acf::R, Acf::F},
                                {Acf::F, Acf::R, Acf::R, Acf::F}}) {
    const Word<Acf> read = acf.subword(0, run.look_ahead), other = read + rest;
    if (!read.empty() && read.letter(read.runs() - 1) == Acf::F && rest.letter(0) == Acf::F)
      continue;
    CUTSEQ_CLAIM(resolve_online(other, letters).mgcf == run.mgcf,
                 "the output depends only on the symbols read");
  }
  return {};
}

Verdict quadratic_cost_is_reached(std::size_t letters, Reading) {
  const Word<Acf> acf = plain_acf({0, joined({repeated_terms({2, 1}, letters), {2}})}).word;
  const OnlineRun run = resolve_online(acf, letters);
  CUTSEQ_CLAIM(run.look_ahead < acf.length(), "the finite tape stands for (sqrt(3) - 1) / 2");
  CUTSEQ_CLAIM(10 * run.steps >= letters * letters, "the machine takes at least l^2 / 10 steps");
  CUTSEQ_CLAIM(4 * (run.space - run.look_ahead) + 4 >= letters, "the work tape grows with l");
  return {};
}

Verdict comparisons_are_quadratic(std::size_t letters, Reading) {
  const Surd theta(-1, 1, 3, 2);
  const Sequence<Mgcf> mgcf = minkowski_expansion(Endpoint::infinity(), theta, letters).sequence;
  Rational alpha = 0;
  Surd beta = theta;
  Integer compared = 0;
  for (const Label label : segments(mgcf).encoded.labels) {
    beta = 1 / (beta - beta.floor());
    if (label != Label::none) {
      compared += common_prefix(plain_acf(plain_fraction(beta)).word,
                                plain_acf(plain_fraction(n_map(alpha))).word)
                      .length()
                      .integer();
    }
    alpha = 1 / (beta.floor() + alpha);
  }
  CUTSEQ_CLAIM(20 * compared >= letters * letters, "beta and N(alpha) share l^2 / 20 symbols");
  return {};
}

const Module theorem_5_2{{"theorem-5.2",
                          "The resolver takes time O(l^2) and space O(l)",
                          "all lists of 5 terms up to 3, at every l; [0; (2, 1)^200] and (sqrt(3) "
                          "- 1)/2 for l = 1, 2, 4, ..., 512",
                          "each comparison ends soon, so the number of steps is linear in l",
                          {"the machine reads at most 32 symbols ahead of what it has printed"}},
                         [](Sweep& sweep) {
                           for (const Naturals& terms : all_terms(5, 3)) {
                             for (std::size_t l = 1; l <= 21; ++l)
                               sweep.check(resolver_is_quadratic, terms, l);
                           }
                           for (std::size_t l = 1; l <= 512; l *= 2) {
                             sweep.check(resolver_is_quadratic, repeated_terms({2, 1}, 200), l);
                             sweep.check(quadratic_cost_is_reached, l);
                             if (16 <= l && l <= 256) sweep.check(comparisons_are_quadratic, l);
                           }
                         }};

}  // namespace cutseq::detail
