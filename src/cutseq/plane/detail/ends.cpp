#include "cutseq/plane/detail/ends.hpp"

#include <fmt/format.h>

#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/enclose.hpp"
#include "cutseq/number/detail/real_node.hpp"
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

}  // namespace

std::optional<Ends<Integer>> rational_ends(const Endpoint& head, const Endpoint& foot) {
  const Ratio infinity{1, 0};
  const Ratio* u = head.is_infinite() ? &infinity : as<Ratio>(head.real());
  const Ratio* v = foot.is_infinite() ? &infinity : as<Ratio>(foot.real());
  if (u == nullptr || v == nullptr) return std::nullopt;
  return distinct<Integer>({u->p, u->q, v->p, v->q});
}

std::optional<Ends<Surd>> quadratic_ends(const Endpoint& head, const Endpoint& foot) {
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

std::string refine_ends(const Endpoint& head, const Endpoint& foot, std::size_t wanted,
                        const Limits& limits,
                        const std::function<std::size_t(const Box&)>& attempt) {
  std::size_t input_bits = 0;
  bool fuzzy = false;
  for (const Endpoint* end : {&head, &foot}) {
    if (end->is_infinite()) continue;
    input_bits += end->real().node().bits;
    fuzzy = fuzzy || end->real().node().fuzzy;
  }
  for (Precision precision(limits, input_bits);;) {
    Box box;
    const std::vector<Ratio> feet = extremes(foot, precision.bits(), limits);
    for (const Ratio& u : extremes(head, precision.bits(), limits)) {
      for (const Ratio& v : feet) box.push_back({u.p, u.q, v.p, v.q});
    }
    const bool apart = !box.empty() && std::all_of(box.begin(), box.end(), [&](const auto& ends) {
      return ends.separation().sign() * box.front().separation().sign() > 0;
    });
    const std::size_t certain = apart ? attempt(box) : 0;
    if (certain >= wanted) return "";
    if (fuzzy && precision.bits() > input_bits + 256) {
      return "the digits given determine no further letter";
    }
    if (!precision.raise(certain, wanted)) {
      return fmt::format("{} at {} bits (--max-precision)",
                         apart ? "the next letter is still undecided"
                               : "the two ends cannot be told apart, or one is undefined,",
                         precision.bits());
    }
  }
}

}  // namespace cutseq::detail
