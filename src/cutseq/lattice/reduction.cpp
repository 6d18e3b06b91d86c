#include "cutseq/lattice/reduction.hpp"

#include "cutseq/lattice/detail/basis.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

// Lemma 3.1 says that the search succeeds.
template <class Letter>
Letter letter_with_matrix(const Matrix& quotient) {
  for (std::size_t i = 0; i < Alphabet<Letter>::names.size(); ++i) {
    if (matrix(static_cast<Letter>(i)) == quotient) return static_cast<Letter>(i);
  }
  throw InvariantError("a partial quotient matrix lies outside the set of Lemma 3.1");
}

// Empty if the geodesic misses F.
template <class Letter, class K>
std::optional<LatticeExpansion<Letter>> reduce(const detail::Ends<K>& ends,
                                               std::optional<Natural> room) {
  detail::ReducedBasis<K> basis(ends, std::is_same_v<Letter, Mgcf>);
  if (!basis.is_ever_reduced()) return std::nullopt;
  LatticeExpansion<Letter> result{basis.convergent()};
  while (const auto step = basis.advance(room == Natural(0) ? Natural(1) : room)) {
    result.sequence.truncated = room == Natural(0);
    if (result.sequence.truncated) break;
    result.sequence.word.append(letter_with_matrix<Letter>(step->first), step->second);
    if (room) room = *room - step->second;
  }
  return result;
}

template <class Letter>
LatticeExpansion<Letter> reduce_any(const Endpoint& head, const Endpoint& foot,
                                    std::optional<std::size_t> requested, const Limits& limits) {
  const auto required = [](std::optional<LatticeExpansion<Letter>> result) {
    if (!result) throw InputError("the geodesic does not cross the interior of F");
    return *result;
  };
  if (const auto ends = detail::rational_ends(head, foot)) {
    detail::check_size(*ends, requested);
    return required(reduce<Letter>(*ends, requested));
  }
  const std::size_t symbols = requested.value_or(40);
  detail::check_symbols(symbols);
  if (const auto ends = detail::quadratic_ends(head, foot))
    return required(reduce<Letter, Surd>(*ends, symbols));

  LatticeExpansion<Letter> result{{}, {{}, {}, true}};
  const auto attempt = [&](const detail::Box& box) -> detail::Certain {
    std::vector<LatticeExpansion<Letter>> corners;
    for (const auto& ends : box) {
      if (auto one = reduce<Letter, Integer>(ends, symbols)) corners.push_back(*one);
    }
    if (corners.empty()) required(std::nullopt);
    if (corners.size() < box.size()) return {0, 0};
    LatticeExpansion<Letter> common = corners[0];
    for (const auto& one : corners) {
      if (one.start != common.start) return {0, 0};
      detail::keep_common(common.sequence, one.sequence);
    }
    result = common;
    return {1, 1 + (result.sequence.truncated ? result.sequence.word.length().word() : symbols)};
  };
  const std::string undecided = detail::refine_ends(head, foot, {0, 1 + symbols}, limits, attempt);
  result.undecided = undecided;
  return result;
}

}  // namespace

LatticeExpansion<Mgcf> minkowski_expansion(const Endpoint& head, const Endpoint& foot,
                                           std::optional<std::size_t> symbols,
                                           const Limits& limits) {
  return reduce_any<Mgcf>(head, foot, symbols, limits);
}

LatticeExpansion<Reduction> reduction_expansion(const Endpoint& head, const Endpoint& foot,
                                                std::optional<std::size_t> symbols,
                                                const Limits& limits) {
  return reduce_any<Reduction>(head, foot, symbols, limits);
}

std::vector<CriticalValue> critical_values(const Real& theta, const Word<Mgcf>& mgcf) {
  if (mgcf.length() > 20'000)
    throw LimitError("critical values are listed for at most 20000 letters");
  std::vector<CriticalValue> result;
  for_each_critical_value(theta, mgcf,
                          [&result](const CriticalValue& step) { result.push_back(step); });
  return result;
}

void for_each_critical_value(const Real& theta, const Word<Mgcf>& mgcf,
                             const std::function<void(const CriticalValue&)>& visit) {
  using detail::add, detail::multiply;
  Matrix p;
  detail::for_each_letter(mgcf, [&](Mgcf letter) {
    const Matrix next = matrix(letter) * p;
    // The vector (u_p, u_q) gives way to (w_p, w_q) when their lengths are equal.
    const bool first = letter == Mgcf::J || letter == Mgcf::C;
    const Integer &u_p = first ? p.a : p.c, &u_q = first ? p.b : p.d;
    const Integer &w_p = first ? next.a : next.c, &w_q = first ? next.b : next.d;
    const Real gain = multiply(add(u_p - w_p, multiply(theta, w_q - u_q)),
                               add(u_p + w_p, multiply(theta, -w_q - u_q)));
    visit({letter, detail::divide(gain, w_q * w_q - u_q * u_q), next});
    p = next;
  });
}

}  // namespace cutseq
