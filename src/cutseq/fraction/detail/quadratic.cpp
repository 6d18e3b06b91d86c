#include "cutseq/fraction/detail/quadratic.hpp"

#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {

CompleteQuotient<Integer> complete_quotient(const Surd& theta) {
  // theta is a root of the primitive form (a, b, c).
  Integer a = theta.c() * theta.c(), b = -2 * theta.a() * theta.c();
  Integer c = theta.a() * theta.a() - theta.b() * theta.b() * theta.d();
  const Integer divisor = gcd(gcd(a, b), c) * theta.b().sign();
  a /= divisor;
  b /= divisor;
  c /= divisor;
  return {-b, 2 * a, -2 * c, isqrt(b * b - 4 * a * c)};
}

Integer discriminant_of(const CompleteQuotient<Integer>& x) {
  return x.p * x.p + x.q * x.previous_q;
}

CompleteQuotient<std::int64_t> in_words(const CompleteQuotient<Integer>& x) {
  const auto word = [](const Integer& n) { return n.convert_to<std::int64_t>(); };
  return {word(x.p), word(x.q), word(x.previous_q), word(x.root)};
}

bool has_cheap_terms(const Surd& theta) {
  return bit_length(theta.a()) + bit_length(theta.b()) + bit_length(theta.c()) +
             bit_length(theta.d()) <=
         8000;
}

template <class K>
void QuadraticTerms::extend(CompleteQuotient<K>& x, std::size_t count) {
  const K first_p(opening_->first), first_q(opening_->second);
  Naturals& terms = known_.terms;
  while (terms.size() < count && period_ == 0) {
    if (terms.size() % 4096 == 0) checkpoint();
    terms.push_back(x.advance());
    if (x.p == first_p && x.q == first_q) period_ = terms.size() - start_;
  }
}

const ContinuedFraction& QuadraticTerms::first(std::size_t count) {
  Naturals& terms = known_.terms;
  if (terms.size() >= count) return known_;
  terms.reserve(count);
  while (!opening_ && !x_.reduced()) terms.push_back(x_.advance());
  if (!opening_) {
    opening_ = {x_.p, x_.q};
    start_ = terms.size();
    if (bit_length(discriminant_of(x_)) <= kWordQuotientBits) small_ = in_words(x_);
  }
  small_ ? extend(*small_, count) : extend(x_, count);
  if (period_ > 0) repeat_to(terms, period_, count);
  return known_;
}

std::optional<std::size_t> QuadraticTerms::terms_adding_to(std::size_t total, std::size_t most) {
  const Naturals& terms = known_.terms;
  const auto size = [&](std::size_t i) { return std::min<std::size_t>(terms[i].word(), total); };
  std::size_t count = 0, sum = 0;
  for (; sum < total && count <= most && (period_ == 0 || count < start_); sum += size(count++)) {
    if (count == terms.size()) first(2 * count + 16);
  }
  if (sum < total && count <= most) {
    // From here on whole periods are counted, and then single terms.
    std::size_t in_period = 0;
    for (std::size_t i = start_; i < start_ + period_; ++i)
      in_period = std::min(in_period + size(i), total);
    const std::size_t periods = (total - sum - 1) / in_period;
    sum += periods * in_period;
    count += periods * period_;
    while (sum < total) sum += size(start_ + (count++ - start_) % period_);
  }
  return count <= most ? std::optional(count) : std::nullopt;
}

Quotients QuadraticTerms::convergent(std::size_t count) {
  const ContinuedFraction& x = first(count);
  Quotients result{*x.a0, copy_of(x.terms)};
  result.terms.truncate(count);
  merge_last_one(result.a0, result.terms);
  return result;
}

}  // namespace cutseq::detail
