// Theorem 3.1: the lattice route gives the geometric route, letter by letter, through a parity.
// It is checked on general geodesics too, where the parity starts at that of the first basis.
#include "cutseq/geometry/trace.hpp"
#include "cutseq/lattice/reduction.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {

Verdict parity_gives_cutting_sequence(const Endpoint& head, const Endpoint& foot, Reading reading) {
  const auto is_cusp = [](const Endpoint& x) {
    return x.is_infinite() || x.real().exact()->is_rational();
  };
  const auto letters =
      is_cusp(head) && is_cusp(foot) ? std::nullopt : std::optional(kIrrationalLetters);
  const Trace traced = trace(head, foot, {letters});
  if (!traced.beside.empty()) return {};
  const Endpoint from = traced.matrix * head, to = traced.matrix * foot;
  const LatticeExpansion<Mgcf> lattice = minkowski_expansion(from, to, letters);
  const Word<Mgcf>& mgcf = lattice.sequence.word;

  Word<Cutting> translated;
  Matrix p = lattice.start, h;
  for (std::size_t run = 0; run < mgcf.runs(); ++run) {
    using enum Cutting;
    const bool odd = p.determinant() < 0;
    Word<Cutting> piece;
    piece.append((odd ? std::array{R, L, J, C1}
                      : std::array{L, R, J, C2})[static_cast<std::size_t>(mgcf.letter(run))],
                 mgcf.count(run));
    translated = std::move(translated) + piece;
    p = matrix(runs_of(mgcf, run, run + 1)) * p;
    h = h * matrix(piece);
    const Matrix expected = reading == Reading::correct
                                ? p.transpose() * Matrix{1, 0, 0, p.determinant()}
                                : p.adjugate();
    CUTSEQ_CLAIM(equal_up_to_sign(h, expected),
                 "the tile is the transpose of P, times K if the parity is odd");
  }
  CUTSEQ_CLAIM(
      translated == traced.forward.word && lattice.sequence.truncated == traced.forward.truncated,
      "the MGCF, translated by parity, is the cutting sequence");
  const Word<Cutting> exchanged =
      renamed(reduction_expansion(from, to, letters).sequence.word, [](Reduction letter) {
        return letter == Reduction::C1   ? Cutting::C2
               : letter == Reduction::C2 ? Cutting::C1
                                         : static_cast<Cutting>(letter);
      });
  CUTSEQ_CLAIM(exchanged == traced.forward.word,
               "the determinant-1 variant is the cutting sequence with C1 and C2 exchanged");
  return {};
}

const Module theorem_3_1{
    {"theorem-3.1", "From the MGCF to the cutting sequence by parity",
     "p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3; all pairs of cusps with |p|, q <= 5",
     "the proof's h = P^-1"},
    [](Sweep& sweep) {
      for (const Surd& theta : small_thetas())
        sweep.check(parity_gives_cutting_sequence, Endpoint::infinity(), Endpoint(theta));
      const std::vector<Endpoint> cusps = small_cusps(5);
      for (const Endpoint& head : cusps) {
        for (const Endpoint& foot : cusps) {
          if (&head != &foot) sweep.check(parity_gives_cutting_sequence, head, foot);
        }
      }
    }};

}  // namespace cutseq::detail
