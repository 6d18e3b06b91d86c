#include "cutseq/fraction/detail/bracket.hpp"

#include "cutseq/number/detail/integers.hpp"

namespace cutseq::detail {
namespace {

// Moves the end inward by appending the term `huge`, in the spelling where that has the right sign.
void step_inside(Quotients& end, bool upward, const Integer& huge) {
  if ((end.terms.size() % 2 == 0) != upward) {
    if (end.terms.empty()) {
      --end.a0;
    } else {
      const Natural last = end.terms.back();
      end.terms.pop_back();
      end.terms.push_back(last - 1);
    }
    end.terms.push_back(1);
  }
  end.terms.push_back(huge);
}

// Expands the upper end, unless the convergent before the last of `lower` already lies above it.
Quotients upper_convergent(const Enclosure& range, const Quotients& lower, std::size_t limit,
                           std::size_t threads) {
  // That convergent exceeds the lower end by more than 1 / (2 q^2), for the last denominator q.
  if (!lower.exhausted && !lower.terms.empty() && range.lower.q == range.upper.q &&
      bit_length(range.upper.p - range.lower.p) + 2 * lower.denominator_bits + 2 <=
          bit_length(range.lower.q)) {
    Quotients upper = lower;
    upper.terms.pop_back();
    return upper;
  }
  return euclid(range.upper, limit, threads);
}

}  // namespace

LabelledFraction labelled(Integer a0, Naturals terms, const Labeller& labeller) {
  std::vector<Label> labels = resolve(terms, labeller.resolver, labeller.limits);
  return {{std::move(a0), std::move(terms)}, std::move(labels)};
}

Bracket bracket(const Enclosure& range, const Labeller& labeller, std::size_t limit) {
  // A convergent of even index is a lower bound, and one of odd index an upper bound.
  Quotients lower = euclid(range.lower, limit + limit % 2, labeller.limits.threads);
  Quotients upper = upper_convergent(range, lower, limit + 1 - limit % 2, labeller.limits.threads);
  // The other end, and every number at which a label of this end changes, has a denominator below
  // 9 q^2 + q'. So none lies between an open end and the point that replaces it.
  const std::size_t bits = bit_length(range.lower.q) + bit_length(range.upper.q) + 8;
  if (range.lower_open && lower.exhausted) step_inside(lower, true, Integer(1) << bits);
  if (range.upper_open && upper.exhausted) step_inside(upper, false, Integer(1) << bits);
  return {labelled(lower.a0, std::move(lower.terms), labeller),
          labelled(upper.a0, std::move(upper.terms), labeller),
          !lower.exhausted || !upper.exhausted};
}

Bracket bracket_of_prefix(const Integer& a0, const Naturals& first_terms,
                          const Labeller& labeller) {
  // A label is decided where two runs of turns first differ, and a term gives runs of at least a
  // third of its size (proofs-notes/resolver.md). So this last term acts as any larger one would.
  const std::span<const std::uint32_t> codes = Packed::codes(first_terms);
  Natural largest = Packed::kLarge;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    if (codes[i] >= Packed::kLarge) largest = std::max(largest, first_terms[i]);
  }
  std::array ends{copy_of(first_terms, 1), copy_of(first_terms, 2)};
  ends[1].push_back(1);
  for (Naturals& end : ends) end.push_back(Integer(4 * largest.integer()));
  const std::size_t lower = first_terms.size() % 2;
  return {labelled(a0, std::move(ends[lower]), labeller),
          labelled(a0, std::move(ends[1 - lower]), labeller)};
}

std::size_t Bracket::certain_terms() const {
  if (lower.fraction.a0 != upper.fraction.a0) return 0;
  const Naturals &x = lower.fraction.terms, &y = upper.fraction.terms;
  // The last term of an end is left out: a truncated fraction promises that more terms follow.
  return std::min(shared_length(x, y), std::max<std::size_t>(std::min(x.size(), y.size()), 1) - 1);
}

std::size_t Bracket::certain_labels() const {
  const Label* first = lower.labels.data();
  return static_cast<std::size_t>(
      std::mismatch(first, first + certain_terms(), upper.labels.data()).first - first);
}

std::optional<Integer> Bracket::shift() const {
  if (is_half_integer(lower.fraction) || is_half_integer(upper.fraction)) return std::nullopt;
  const Integer nearest = nearest_integer(lower.fraction);
  return nearest == nearest_integer(upper.fraction) ? std::optional(nearest) : std::nullopt;
}

LabelledFraction cut(LabelledFraction x, std::size_t terms) {
  x.fraction.truncated = x.fraction.truncated || terms < x.fraction.terms.size();
  x.fraction.terms.truncate(terms);
  x.labels.resize(x.fraction.terms.size());
  return x;
}

bool is_half_integer(const ContinuedFraction& x) {
  return x.period == 0 && !x.truncated && (x.terms == Naturals{2} || x.terms == Naturals{1, 1});
}

Integer nearest_integer(const ContinuedFraction& x) {
  const bool up = is_half_integer(x) ? *x.a0 < 0 : !x.terms.empty() && x.terms[0] == 1;
  return *x.a0 + (up ? 1 : 0);
}

}  // namespace cutseq::detail
