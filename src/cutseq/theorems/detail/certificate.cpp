#include "cutseq/theorems/detail/certificate.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/trace.hpp"
#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/shift/detail/admissibility.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq::detail {
namespace {

std::vector<Word<Cutting>> words_where(std::size_t length, bool (*keep)(const Word<Cutting>&)) {
  if (length == 0) return {Word<Cutting>()};
  std::vector<Word<Cutting>> result;
  for (const Word<Cutting>& shorter : words_where(length - 1, keep)) {
    for (const Cutting letter : {Cutting::L, Cutting::R, Cutting::J}) {
      if (Word<Cutting> word = shorter + Word<Cutting>{letter}; keep(word))
        result.push_back(std::move(word));
    }
  }
  return result;
}

}  // namespace

bool certificate_is_sound(const Refutation<Integer, Cutting>& refutation) {
  // The right and left ends of the sides L, R and J, as the matrices (|z|^2, Re z; Re z, 1).
  const Matrix cusp{1, 0, 0, 0}, west{2, -1, -1, 2}, east{2, 1, 1, 2};
  const std::array<std::array<Matrix, 2>, 3> ends{{{cusp, west}, {east, cusp}, {west, east}}};
  Triple<Integer> sum{0, 0, 0};
  for (const auto& [letter, left, vertex, weight] : refutation.certificate) {
    if (letter == 0 || letter > refutation.block.length() || weight <= 0) return false;
    const Matrix h = matrix(refutation.block.subword(0, letter - 1));
    const Matrix z = h *
                     ends.at(static_cast<std::size_t>(
                         refutation.block.subword(letter - 1, 1).letter(0)))[left ? 1 : 0] *
                     h.transpose();
    if (vertex != Triple<Integer>{z.a, z.b, z.d}) return false;
    for (std::size_t i = 0; i < 3; ++i) sum[i] += (left ? 1 : -1) * weight * vertex[i];
  }
  return !refutation.certificate.empty() && is_null(sum);
}

bool certified_admissible(const Word<Cutting>& word) {
  const auto [witness, refutation] = admissible(word);
  if (witness) {
    const auto tracer = Tracer<Integer>::between(*rational_ends(witness->head, witness->foot));
    ensure(tracer.crosses() && tracer.follow(word.length()).word == word,
           "the witness spells the word");
  } else {
    ensure(certificate_is_sound(*refutation) &&
               word.subword(refutation->offset, refutation->block.length()) == refutation->block,
           "the certificate refutes a block of the word");
  }
  return witness.has_value();
}

bool certified(const Domain& domain, const Word<Side>& word,
               const Decision<FieldElement, Side>& decision) {
  if (const auto& witness = decision.witness) {
    const DomainTrace traced = trace(domain, witness->head, witness->foot, {word.length().word()});
    // Behind the first tile it may run along an edge; both of its limits then spell the word.
    const DomainTwoSided& path = traced.beside.empty() ? traced : traced.beside[0];
    ensure(as_isometry(path.matrix).is_identity() && path.forward.word == word,
           "the witness spells the word");
    return true;
  }
  const auto& [block, offset, edge_forbidden, certificate] = decision.refutation.value();
  ensure(!certificate.empty() && word.subword(offset, block.length()) == block,
         "the block is in the word");
  Triple<FieldElement> sum;
  for (const auto& [letter, left, vertex, weight] : certificate) {
    const Triple<FieldElement> z =
        as_isometry(domain.matrix(block.subword(0, letter - 1)))
            .of_point(domain.data().polygon.vertex(block.subword(letter - 1, 1).letter(0), left));
    ensure(is_null(cross(z, vertex)) && dot(z, vertex).sign() > 0 && weight.sign() > 0,
           "the block imposes the inequality");
    for (std::size_t i = 0; i < 3; ++i) sum[i] = sum[i] + (left ? weight : -weight) * vertex[i];
  }
  ensure(is_null(sum), "the inequalities sum to zero");
  return false;
}

std::vector<Word<Cutting>> all_words(std::size_t length) {
  return words_where(length, [](const Word<Cutting>&) { return true; });
}

std::vector<Word<Cutting>> admissible_words(std::size_t length) {
  return words_where(length, [](const Word<Cutting>& word) {
    return is_admissible(modular_polygon(), recast<Side>(word));
  });
}

}  // namespace cutseq::detail
