// Products of many small matrices: as many factors as fit are multiplied in machine words first.
#pragma once

#include <bit>
#include <cstdint>

#include "cutseq/number/matrix.hpp"

namespace cutseq::detail {

class RunningProduct {
 public:
  /// The entries of a factor must be below this in size.
  static constexpr std::int64_t kSmall = std::int64_t{1} << 30;

  /// Multiplies on the right by (a, b; c, d).
  void times(std::int64_t a, std::int64_t b, std::int64_t c, std::int64_t d) {
    const std::uint64_t ours = size(a_) | size(b_) | size(c_) | size(d_),
                        theirs = size(a) | size(b) | size(c) | size(d);
    if (std::bit_width(ours) + std::bit_width(theirs) > 62) carry();
    const std::int64_t top = a_ * a + b_ * c, bottom = c_ * a + d_ * c;
    b_ = a_ * b + b_ * d;
    d_ = c_ * b + d_ * d;
    a_ = top;
    c_ = bottom;
  }

  /// The product so far, which the caller may multiply on the right by a large factor.
  Matrix& whole() {
    carry();
    ++large_factors_;
    return whole_;
  }
  /// How often `whole` was called. Many large factors in a row take quadratic time.
  std::size_t large_factors() const { return large_factors_; }

 private:
  static std::uint64_t size(std::int64_t n) { return static_cast<std::uint64_t>(n < 0 ? -n : n); }

  static void add_multiple(Integer& sum, const Integer& x, std::int64_t k) {
    (k < 0 ? mpz_submul_ui : mpz_addmul_ui)(sum.backend().data(), x.backend().data(), size(k));
  }

  void carry_row(Integer& left, Integer& right) {
    mpz_mul_si(scratch_.backend().data(), left.backend().data(), a_);
    add_multiple(scratch_, right, c_);
    mpz_mul_si(right.backend().data(), right.backend().data(), d_);
    add_multiple(right, left, b_);
    left.swap(scratch_);
  }

  void carry() {
    carry_row(whole_.a, whole_.b);
    carry_row(whole_.c, whole_.d);
    a_ = d_ = 1;
    b_ = c_ = 0;
  }

  /// The product is whole_ (a_, b_; c_, d_).
  Matrix whole_;
  std::int64_t a_ = 1, b_ = 0, c_ = 0, d_ = 1;
  Integer scratch_;
  std::size_t large_factors_ = 0;
};

}  // namespace cutseq::detail
