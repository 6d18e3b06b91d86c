// With the complete quotient beta = (P + sqrt(D)) / Q, alpha tends to -beta', and there
// beta - N(alpha) has the sign of the integer P + Q' - Q, where Q' is the previous Q. That is the
// label from a computable point on; a zero is a tie that alpha approaches from alternate sides.
// proofs-notes/algorithms.md has the proof.
#include "cutseq/fraction/detail/periodic.hpp"

#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/detail/quadratic.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {
namespace {

// Appends one period, with the labels that hold in the limit. A tie is marked as a corner.
template <class K>
bool append_period(CompleteQuotient<K> x, std::size_t budget, LabelledFraction& limit) {
  const K first_p = x.p, first_q = x.q;
  do {
    if (limit.labels.size() >= budget) return false;
    const int side = sgn(K(x.p + x.previous_q - x.q));
    const K term = x.advance();
    limit.fraction.terms.push_back(term);
    const Label label = side > 0 ? Label::hit : side < 0 ? Label::miss : Label::corner;
    limit.labels.push_back(term == 1 ? label : Label::none);
    ++limit.fraction.period;
  } while (x.p != first_p || x.q != first_q);
  return true;
}

// The true labels of the first `count` terms, from two convergents far enough on.
std::vector<Label> opening_labels(const ContinuedFraction& ocf, std::size_t count,
                                  const Labeller& labeller) {
  for (std::size_t length = 2 * count + 16;; length *= 2) {
    const auto convergent = [&](std::size_t n) {
      return labelled(0, unrolled({ocf}, n).fraction.terms, labeller);
    };
    const Bracket ends{convergent(length), convergent(length + 1)};
    if (ends.certain_labels() >= count) {
      return {ends.lower.labels.data(), ends.lower.labels.data() + count};
    }
  }
}

}  // namespace

std::optional<PeriodicExpansion> periodic_expansion(const Surd& theta, Resolver resolver,
                                                    const Limits& limits) {
  CompleteQuotient<Integer> x = complete_quotient(theta);
  const Integer discriminant = discriminant_of(x);
  const std::size_t budget = period_budget(discriminant, limits.period);
  LabelledFraction limit{{x.advance()}};
  Naturals& terms = limit.fraction.terms;
  while (!x.reduced() && terms.size() < budget) terms.push_back(x.advance());
  const std::size_t start = terms.size();
  limit.labels.resize(start);
  const bool closed = x.reduced() && (bit_length(discriminant) <= kWordQuotientBits
                                          ? append_period(in_words(x), budget, limit)
                                          : append_period(x, budget, limit));
  if (!closed) return std::nullopt;

  std::size_t period = 2 * limit.fraction.period;
  std::size_t settled = start + std::min(bit_length(discriminant) / 2, period) + 4;
  LabelledFraction result = unrolled(limit, settled + period);
  const std::vector<Label> opening = opening_labels(limit.fraction, settled, {resolver, limits});
  std::copy(opening.begin(), opening.end(), result.labels.begin());
  // Read backwards, alpha and its limit first differ at the last term of the preperiod.
  const bool larger_term = start == 0 || terms[start - 1] > terms.back();
  for (std::size_t i = settled; i < result.labels.size(); ++i) {
    if (result.labels[i] != Label::corner) continue;
    result.labels[i] = larger_term == ((i - start) % 2 == 1) ? Label::hit : Label::miss;
  }
  shorten_period(settled, period, 0, [&result](std::size_t i, std::size_t j) {
    return result.labels[i] == result.labels[j] &&
           result.fraction.terms[i] == result.fraction.terms[j];
  });
  result.fraction.terms.truncate(settled + period);
  result.labels.resize(settled + period);
  result.fraction.period = period;
  result.fraction.truncated = false;
  return PeriodicExpansion{std::move(limit.fraction), std::move(result)};
}

LabelledFraction first_terms(const Surd& theta, std::size_t count, const Limits& limits) {
  // A short period has ties of any depth, which no bracket would settle as cheaply.
  Limits brief = limits;
  brief.period = count / 16;
  if (const auto periodic = periodic_expansion(theta, Resolver::fast, brief))
    return unrolled(periodic->labelled, count);
  QuadraticTerms terms(theta);
  for (std::size_t more = 64;; more *= 4) {
    const ContinuedFraction& known = terms.first(count + more);
    Bracket ends = bracket_of_prefix(*known.a0, known.terms, {Resolver::fast, limits});
    if (ends.certain_labels() >= count) return cut(std::move(ends.lower), count);
  }
}

}  // namespace cutseq::detail
