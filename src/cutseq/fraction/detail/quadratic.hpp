// The terms of a quadratic irrational by the recurrence of its complete quotients.
#pragma once

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/surd.hpp"
#include "cutseq/word/fraction.hpp"

namespace cutseq::detail {

/// Up to this size, the coefficients of a reduced complete quotient fit machine words.
constexpr std::size_t kWordQuotientBits = 120;

/// (p + sqrt(D)) / q, where D = p^2 + q * previous_q and root = floor(sqrt(D)).
template <class K>
struct CompleteQuotient {
  K p, q, previous_q, root;

  bool reduced() const { return p <= root && q > root - p && q <= root + p; }

  K advance() {
    K term = floor_div(q > 0 ? K(p + root) : K(p + root + 1), q);
    const K next_p = term * q - p;
    previous_q = std::exchange(q, previous_q + term * (p - next_p));
    p = next_p;
    return term;
  }
};

/// theta itself, over the discriminant of its primitive form. Requires theta irrational.
CompleteQuotient<Integer> complete_quotient(const Surd& theta);
Integer discriminant_of(const CompleteQuotient<Integer>& x);
/// Requires x reduced, and a discriminant of at most kWordQuotientBits.
CompleteQuotient<std::int64_t> in_words(const CompleteQuotient<Integer>& x);

/// Whether a step of the recurrence costs less than a term of a certified real.
bool has_cheap_terms(const Surd& theta);

/// The fraction of an irrational as far as it is wanted, in linear time.
class QuadraticTerms {
 public:
  explicit QuadraticTerms(const Surd& theta)
      : x_(complete_quotient(theta)), known_{x_.advance(), {}, 0, true} {}

  /// With at least so many terms.
  const ContinuedFraction& first(std::size_t count);
  /// How many terms it takes for their sum to reach `total`. Nothing if that is more than `most`.
  std::optional<std::size_t> terms_adding_to(std::size_t total, std::size_t most);
  /// The convergent that ends with the term `count`, as Euclid's algorithm spells it.
  Quotients convergent(std::size_t count);
  /// The period, if the terms so far have shown it, and otherwise 0.
  std::size_t period() const { return period_; }
  /// From this term on, the labels repeat with twice the period, whatever came before a0. The
  /// argument is that of periodic.cpp. Requires a period.
  std::size_t settled() const { return start_ + bit_length(discriminant_of(x_)) / 2 + 4; }

 private:
  template <class K>
  void extend(CompleteQuotient<K>& x, std::size_t count);

  CompleteQuotient<Integer> x_;
  std::optional<CompleteQuotient<std::int64_t>> small_;
  ContinuedFraction known_;
  /// The first reduced quotient, and its place. Once it recurs, `period_` is set and terms are
  /// copied.
  std::optional<std::pair<Integer, Integer>> opening_;
  std::size_t start_ = 0, period_ = 0;
};

}  // namespace cutseq::detail
