// Integers in two machine words, for the short words at the leaves of a long one.
#pragma once

#include <cstdint>

#include "cutseq/number/integer.hpp"

namespace cutseq::detail {

/// Throws `Overflow` rather than give a wrong result.
class Guarded {
 public:
  struct Overflow {};

  Guarded(int n = 0) : value_(n) {}
  Guarded(const Integer& n) {
    if (mpz_fits_slong_p(n.backend().data()) == 0) throw Overflow();
    value_ = mpz_get_si(n.backend().data());
  }

  Integer integer() const {
    const auto low = static_cast<std::int64_t>(value_);
    if (low == value_) return low;
    return (Integer(static_cast<std::int64_t>(value_ >> 64)) << 64) +
           static_cast<std::uint64_t>(value_);
  }

  friend Guarded operator+(Guarded x, Guarded y) {
    if (__builtin_add_overflow(x.value_, y.value_, &x.value_)) throw Overflow();
    return x;
  }
  friend Guarded operator-(Guarded x, Guarded y) {
    if (__builtin_sub_overflow(x.value_, y.value_, &x.value_)) throw Overflow();
    return x;
  }
  friend Guarded operator-(Guarded x) { return 0 - x; }
  friend Guarded operator*(Guarded x, Guarded y) {
    x.value_ = Value{x.word()} * y.word();
    return x;
  }
  /// Requires y > 0.
  friend Guarded operator/(Guarded x, int y) {
    x.value_ /= y;
    return x;
  }
  friend bool operator==(const Guarded&, const Guarded&) = default;
  friend int sgn(Guarded x) { return int{x.value_ > 0} - int{x.value_ < 0}; }

 private:
  __extension__ using Value = __int128;

  std::int64_t word() const {
    const auto low = static_cast<std::int64_t>(value_);
    if (low != value_) throw Overflow();
    return low;
  }

  Value value_ = 0;
};

}  // namespace cutseq::detail
