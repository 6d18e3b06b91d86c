#include "cutseq/plane/detail/ends.hpp"

#include <fmt/format.h>
#include <set>

#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/number/error.hpp"

namespace cutseq::detail {
namespace {

constexpr std::size_t kMaxSymbols = 50'000, kMaxEndBits = 400'000;

template <class K>
Ends<K> distinct(Ends<K> ends) {
  if (ends.separation() == 0) throw InputError("the head and the foot are the same point");
  return ends;
}

std::vector<Ratio> extremes(const Endpoint& x, std::size_t bits, const Limits& limits) {
  if (x.is_infinite()) return {{1, 0}};
  if (const auto* ray = as<Enclosure>(x.real());
      ray != nullptr && (ray->lower.q == 0) != (ray->upper.q == 0))
    return {ray->lower, ray->upper};
  const std::optional<Enclosure> range = enclose(x.real(), bits, limits);
  if (!range) return {};
  if (range->lower == range->upper) return {range->lower};
  return {range->lower, range->upper};
}

// One end, with the precision that its half of the sequence has called for.
struct Refinement {
  Endpoint end;
  Precision precision;
  std::size_t bits = 0, best = 0;
  std::vector<Ratio> bounds{};
  bool given_up = false;

  bool fuzzy() const { return !end.is_infinite() && end.real().node().fuzzy; }

  bool can_narrow() const {
    if (end.is_infinite() || as<Ratio>(end.real()) != nullptr) return false;
    return !fuzzy() || bits <= end.real().node().bits + 256;
  }

  /// Returns whether the bounds are new.
  bool narrow(std::size_t to_bits, const Limits& limits) {
    if (bits != 0 && (to_bits <= bits || !can_narrow())) return false;
    bits = to_bits;
    bounds = extremes(end, bits, limits);
    return true;
  }
};

// The sign of v - u. The integer parts nearly always show it, without a long product.
int order_of(const Ratio& u, const Ratio& v) {
  const int coarse = u.q == 0 || v.q == 0 ? 0 : sgn(floor_div(v.p, v.q) - floor_div(u.p, u.q));
  return coarse != 0 ? coarse : sgn(v.p * u.q - u.p * v.q);
}

// Empty unless the head is on the same side of the foot at every corner.
Box box_of(const std::vector<Ratio>& heads, const std::vector<Ratio>& feet) {
  Box box;
  std::set<int> orders;
  for (const Ratio& u : heads) {
    for (const Ratio& v : feet) {
      box.push_back({u.p, u.q, v.p, v.q});
      orders.insert(order_of(u, v));
    }
  }
  return orders.size() == 1 && !orders.contains(0) ? box : Box();
}

}  // namespace

std::optional<Ends<Integer>> rational_ends(const Endpoint& head, const Endpoint& foot) {
  const Ratio infinity{1, 0};
  const Ratio* u = head.is_infinite() ? &infinity : as<Ratio>(head.real());
  const Ratio* v = foot.is_infinite() ? &infinity : as<Ratio>(foot.real());
  if (u == nullptr || v == nullptr) return std::nullopt;
  return distinct<Integer>({u->p, u->q, v->p, v->q});
}

std::optional<Ends<Surd>> quadratic_ends(const Endpoint& head, const Endpoint& foot) {
  // `exact` would spend a gcd on a rational end before the other end is seen to be inexact.
  for (const Endpoint* end : {&head, &foot}) {
    if (!end->is_infinite() && as<Ratio>(end->real()) == nullptr &&
        as<Surd>(end->real()) == nullptr)
      return std::nullopt;
  }
  const std::optional<Surd> u = head.is_infinite() ? Surd(1) : head.real().exact();
  const std::optional<Surd> v = foot.is_infinite() ? Surd(1) : foot.real().exact();
  if (!u || !v || !u->shares_field(*v)) return std::nullopt;
  return distinct<Surd>({*u, head.is_infinite() ? 0 : 1, *v, foot.is_infinite() ? 0 : 1});
}

void check_symbols(std::size_t symbols) {
  if (symbols > kMaxSymbols)
    throw LimitError("an irrational geodesic is followed for at most 50000 letters");
}

void check_size(const Ends<Integer>& ends, std::optional<std::size_t> symbols) {
  if (symbols.value_or(SIZE_MAX) > kMaxSymbols &&
      bit_length(std::max<Integer>(ends.head_q, 1) * std::max<Integer>(ends.foot_q, 1)) >
          kMaxEndBits) {
    throw LimitError(
        "the denominators of the ends have more than 400000 bits together, so at most "
        "50000 letters are followed (--symbols)");
  }
}

std::string refine_ends(const Endpoint& head, const Endpoint& foot, const Certain& wanted,
                        const Limits& limits, const std::function<Certain(const Box&)>& attempt) {
  const auto real = [](const Endpoint& end) { return end.is_infinite() ? Real() : end.real(); };
  std::array<Refinement, 2> ends{{{head, {limits, real(head), real(foot).node().bits}},
                                  {foot, {limits, real(foot), real(head).node().bits}}}};
  for (Refinement& end : ends) end.narrow(end.precision.bits(), limits);
  while (true) {
    const Box box = box_of(ends[0].bounds, ends[1].bounds);
    const Certain certain = box.empty() ? Certain{0, 0} : attempt(box);
    if (certain[0] >= wanted[0] && certain[1] >= wanted[1]) return "";
    // A half depends on its own end, and at a near-tie on the other end too.
    std::array<std::size_t, 2> bits{0, 0};
    for (std::size_t i = 0; i < 2; ++i) {
      Refinement& end = ends[i];
      if (certain[i] >= wanted[i] || end.given_up) continue;
      const bool stuck = certain[i] <= end.best || !end.can_narrow();
      end.best = std::max(end.best, certain[i]);
      do {
        end.given_up = !end.precision.raise(certain[i], wanted[i]);
      } while (!end.given_up && end.precision.bits() <= end.bits);
      if (end.given_up) continue;
      bits[i] = std::max(bits[i], end.precision.bits());
      if (stuck) bits[1 - i] = std::max(bits[1 - i], end.precision.bits());
    }
    const bool new_head = ends[0].narrow(bits[0], limits),
               new_foot = ends[1].narrow(bits[1], limits);
    if (new_head || new_foot) continue;
    if (bits[0] + bits[1] > 0 && (ends[0].can_narrow() || ends[1].can_narrow())) continue;
    if (ends[0].fuzzy() || ends[1].fuzzy()) return "the digits given determine no further letter";
    return fmt::format("{} at {} bits (--max-precision)",
                       box.empty() ? "the two ends cannot be told apart, or one is undefined,"
                                   : "the next letter is still undecided",
                       std::max(ends[0].bits, ends[1].bits));
  }
}

}  // namespace cutseq::detail
