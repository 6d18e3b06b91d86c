#include "cutseq/domain/bar.hpp"

#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

Point seen_from(const FieldMatrix& tile, const Rational& x) {
  const FieldElement denominator = tile[0] - tile[2] * x;
  return denominator == 0 ? Point() : Point{(tile[3] * x - tile[1]) / denominator};
}

// `domain` is one domain, or nothing for F.
template <class Letter, class... OnDomain>
EndsAtBar split_at(const Word<Letter>& word, const Natural& bar, const Witness& witness,
                   const OnDomain&... domain) {
  const Word<Letter> past = word.subword(0, bar);
  const auto [a, b, c, d] = matrix(domain..., past);
  return {seen_from({a, b, c, d}, witness.head), seen_from({a, b, c, d}, witness.foot),
          foot_interval(domain..., reversed(domain..., past)),
          foot_interval(domain..., word.subword(bar, word.length()))};
}

}  // namespace

EndsAtBar ends_at_bar(const Word<Cutting>& word, const Natural& bar, const Witness& witness) {
  return split_at(word, bar, witness);
}

EndsAtBar ends_at_bar(const Domain& domain, const Word<Side>& word, const Natural& bar,
                      const Witness& witness) {
  return split_at(word, bar, witness, domain);
}

}  // namespace cutseq
