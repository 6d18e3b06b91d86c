#include "cutseq/number/detail/real/linear_forms.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "cutseq/number/detail/real/operations.hpp"
#include "cutseq/system/detail/checkpoint.hpp"

namespace cutseq::detail {
namespace {

bool same_expression(const Real& x, const Real& y) {
  const auto *u = as<Operation>(x), *v = as<Operation>(y);
  if (x.node().fuzzy || y.node().fuzzy || (u == nullptr) != (v == nullptr)) return false;
  if (u == nullptr) return as_integer(add(x, negate(y))) == 0;
  return u->op == v->op && std::equal(u->operands.begin(), u->operands.end(), v->operands.begin(),
                                      v->operands.end(), same_expression);
}

// A sum of rational multiples of numbers that are not sums or multiples themselves.
class Combination {
 public:
  void add_multiple(const Real& x, const Rational& factor) {
    const auto* operation = as<Operation>(x);
    const auto constant = [&](std::size_t i) { return as<Ratio>(operation->operands[i]); };
    if (operation != nullptr && operation->op == Operator::add) {
      for (const Real& term : operation->operands) add_multiple(term, factor);
    } else if (operation != nullptr && operation->op == Operator::multiply &&
               constant(0) != nullptr) {
      add_multiple(operation->operands[1], factor * constant(0)->reduced());
    } else if (operation != nullptr && operation->op <= Operator::divide &&
               constant(1) != nullptr) {
      const Rational r = constant(1)->reduced();
      add_multiple(operation->operands[0],
                   operation->op == Operator::multiply ? factor * r : factor / r);
    } else if (as<Ratio>(x) != nullptr) {
      constant_ = constant_ + factor * as<Ratio>(x)->reduced();
    } else if (const auto* angle = as<PiMultiple>(x)) {
      pi_ = pi_ + factor * angle->factor;
    } else {
      const auto found = std::find_if(terms_.begin(), terms_.end(), [&](const auto& term) {
        return same_expression(term.first, x);
      });
      Rational& coefficient =
          found == terms_.end() ? terms_.emplace_back(x, 0).second : found->second;
      coefficient = coefficient + factor;
    }
  }

  bool is_zero() const {
    Real sum = constant_;
    for (const auto& [x, coefficient] : terms_) {
      if (coefficient != 0) sum = add(sum, multiply(x, coefficient));
    }
    return pi_ == 0 && as_integer(sum) == 0;
  }

 private:
  Rational constant_, pi_;
  std::vector<std::pair<Real, Rational>> terms_;
};

}  // namespace

LinearForms::LinearForms(std::vector<Real> numbers, const Limits& limits)
    : numbers_(std::move(numbers)), limits_(limits) {
  for (const Real& x : numbers_) {
    input_bits_ += x.node().bits;
    fuzzy_ = fuzzy_ || x.node().fuzzy;
  }
}

bool LinearForms::refine(std::size_t bits) {
  bits_ = bits;
  lower_.clear();
  width_.clear();
  for (const Real& x : numbers_) {
    const std::optional<Enclosure> range = enclose(x, bits, limits_);
    if (!range) return false;
    lower_.push_back(floor_div(range->lower.p << bits, range->lower.q));
    width_.push_back(-floor_div(-(range->upper.p << bits), range->upper.q) - lower_.back());
  }
  return true;
}

void LinearForms::raise(std::size_t needed, const char* cause) {
  do {
    if (fuzzy_ && bits_ > 2 * needed + 2 * input_bits_ + 256)
      throw Undecided{"the digits given determine no more"};
    if (bits_ > 2 * needed + 4 * input_bits_ + limits_.precision)
      throw Undecided{fmt::format("{} at {} bits (--max-precision)", cause, bits_)};
  } while (!refine(bits_ + bits_ / 2 + 128));
}

void LinearForms::approximate(std::size_t accuracy) {
  const auto close = [&](const Integer& width) { return bit_length(width) + accuracy <= bits_; };
  while (width_.size() < numbers_.size() || !std::all_of(width_.begin(), width_.end(), close))
    raise(accuracy, "a number may be undefined: it has no close bound");
}

bool LinearForms::vanishes(const std::vector<Integer>& c) const {
  // Without a common factor the coefficients are often small enough for exact arithmetic.
  Integer divisor = 0;
  for (const Integer& n : c) divisor = gcd(divisor, n);
  if (divisor == 0) return true;
  Combination sum;
  sum.add_multiple(1, c[0] / divisor);
  for (std::size_t i = 0; i < numbers_.size(); ++i)
    sum.add_multiple(numbers_[i], c[i + 1] / divisor);
  return sum.is_zero();
}

int LinearForms::sign(const std::vector<Integer>& c) {
  checkpoint();
  approximate(0);
  for (bool first = true;; first = false) {
    Integer least = c[0] << bits_, spread = 0;
    std::size_t size = 0;
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
      const Integer error = c[i + 1] * width_[i];
      least += c[i + 1] * lower_[i] + std::min<Integer>(error, 0);
      spread += abs(error);
      size = std::max(size, bit_length(c[i + 1]));
    }
    if (least > 0 || least + spread < 0 || spread == 0) return least.sign();
    if (first && vanishes(c)) return 0;
    raise(size, "the numbers may be rationally dependent: a tie is undecided");
  }
}

}  // namespace cutseq::detail
