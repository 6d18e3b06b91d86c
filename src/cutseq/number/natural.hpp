// Partial quotients and run lengths: nearly always tiny, sometimes 10^100.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

#include "cutseq/number/error.hpp"
#include "cutseq/number/integer.hpp"

namespace cutseq {

namespace detail {
struct Packed;
}

/// A non-negative integer. Below 2^63 it is a machine word and allocates nothing.
class Natural {
 public:
  Natural() = default;
  /// Both throw InputError on a negative value.
  Natural(const Integer& n);
  Natural(std::integral auto n) : word_(static_cast<std::uint64_t>(n)) {
    if (word_ >= kWordLimit) *this = Natural(Integer(n));
  }

  bool is_word() const { return !big_; }
  /// The value if `is_word()`, and otherwise 2^63.
  std::uint64_t word() const { return word_; }
  Integer integer() const { return big_ ? *big_ : Integer(word_); }

  friend Natural operator+(const Natural& x, const Natural& y) {
    if (x.is_word() && y.is_word()) return x.word_ + y.word_;
    return x.integer() + y.integer();
  }
  /// Throws InputError if x < y.
  friend Natural operator-(const Natural& x, const Natural& y) {
    if (x.is_word() && x.word_ >= y.word_) return x.word_ - y.word_;
    return x.integer() - y.integer();
  }
  friend std::strong_ordering operator<=>(const Natural& x, const Natural& y) {
    if (x.is_word() || y.is_word()) return x.word_ <=> y.word_;
    return x.big_->compare(*y.big_) <=> 0;
  }
  friend bool operator==(const Natural& x, const Natural& y) { return (x <=> y) == 0; }

 private:
  friend struct detail::Packed;
  static constexpr std::uint64_t kWordLimit = std::uint64_t{1} << 63;
  std::uint64_t word_ = 0;
  std::shared_ptr<const Integer> big_;
};

/// A list of naturals at four bytes each; values of 2^31 and more go to a side table.
class Naturals {
 public:
  Naturals() = default;
  Naturals(std::initializer_list<Natural> values);

  std::size_t size() const { return codes_.size(); }
  bool empty() const { return codes_.empty(); }
  Natural operator[](std::size_t i) const {
    return codes_[i] < kLarge ? Natural(codes_[i]) : large_[codes_[i] - kLarge];
  }
  Natural back() const { return (*this)[size() - 1]; }

  void reserve(std::size_t count);
  void push_back(const Natural& n) {
    if (n.word() < kLarge) {
      codes_.push_back(static_cast<std::uint32_t>(n.word()));
    } else {
      codes_.push_back(kLarge + static_cast<std::uint32_t>(large_.size()));
      large_.push_back(n);
    }
  }
  void pop_back() {
    if (codes_.back() >= kLarge) large_.pop_back();
    codes_.pop_back();
  }
  /// Keeps the first `count` values, or all if there are fewer.
  void truncate(std::size_t count) {
    while (size() > count) pop_back();
  }

  friend bool operator==(const Naturals&, const Naturals&) = default;

 private:
  friend struct detail::Packed;
  // The i-th large value has the code kLarge + i, so equal lists have equal members.
  static constexpr std::uint32_t kLarge = std::uint32_t{1} << 31;
  std::vector<std::uint32_t> codes_;
  std::vector<Natural> large_;
};

}  // namespace cutseq
