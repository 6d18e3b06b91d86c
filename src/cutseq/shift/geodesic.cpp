#include "cutseq/shift/geodesic.hpp"

#include <list>

#include "cutseq/automata/machines.hpp"
#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/shift/detail/spelling/corner_finder.hpp"
#include "cutseq/shift/detail/spelling/exact_ends.hpp"
#include "cutseq/shift/detail/spelling/term_list.hpp"

namespace cutseq {
namespace {

using detail::Box, detail::Certain, detail::Quotients, detail::Ratio, detail::TermList;

constexpr std::size_t kUsualLetters = 40, kMostLetters = 10'000'000, kCloseBits = 1000;

// Gauss's reduction would take a step for each term that two close ends share. This matrix skips
// them: it sends the simplest fraction between the ends to infinity.
Matrix drawing_apart(const Endpoint& head, const Endpoint& foot, const Limits& limits) {
  using detail::bit_length;
  Matrix m;
  detail::refine_ends(head, foot, {1, 1}, limits, [&m](const Box& box) -> Certain {
    const auto& [head_p, head_q, foot_p, foot_q] = box[0];
    const std::size_t scale = bit_length(head_q) + bit_length(foot_q),
                      gap = bit_length(box[0].separation());
    if (head_q == 0 || foot_q == 0 || scale < gap + kCloseBits) return {1, 1};
    const std::size_t bits = scale - gap + 8;
    const Integer u = detail::floor_div(head_p << bits, head_q),
                  v = detail::floor_div(foot_p << bits, foot_q), unit = Integer(1) << bits;
    const Rational cusp =
        detail::simplest_between({std::min(u, v), unit}, {std::max(u, v) + 1, unit});
    m = {0, 0, -cusp.denominator(), cusp.numerator()};
    Integer one;
    mpz_gcdext(one.backend().data(), m.a.backend().data(), m.b.backend().data(),
               cusp.numerator().backend().data(), cusp.denominator().backend().data());
    return {1, 1};
  });
  return m;
}

// A rational is moved without a gcd.
Endpoint moved_end(const Matrix& m, const Endpoint& x) {
  const Ratio* ratio = x.is_infinite() ? nullptr : detail::as<Ratio>(x.real());
  if (ratio == nullptr) return m * x;
  Ratio image = m * *ratio;
  return image.q == 0 ? Endpoint::infinity() : detail::make_real(std::move(image));
}

// One bound on an end, moved. Its fraction is kept for as long as the boxes have that bound.
struct Bound {
  Ratio given;
  /// Of the moved bound, and of minus that. Empty at infinity.
  std::optional<Quotients> fraction{};
  std::optional<Quotients> opposite{};

  const Quotients& signed_fraction(bool positive) {
    if (!positive && !opposite) opposite = detail::negated(*fraction);
    return positive ? *fraction : *opposite;
  }
};

// Spells the corners of boxes of ends, from the tile that `moved` takes to F.
class BoxSpeller {
 public:
  BoxSpeller(Matrix moved, std::optional<Natural> symbols, const Limits& limits)
      : moved_(std::move(moved)), symbols_(std::move(symbols)), limits_(limits) {}

  /// Makes corners between these exact ends certain too.
  void look_for_corners(const Surd& head, const Surd& foot) {
    const Surd u = moved_ * head, v = moved_ * foot;
    finder_.emplace(u < v ? u : -u, u < v ? v : -v);
  }

  /// Empty unless every corner of the box crosses F.
  std::vector<TwoSided> spell(const Box& box) {
    std::list<Bound> previous = std::exchange(bounds_, {});
    std::vector<TwoSided> paths;
    std::vector<TermList> lists;
    std::vector<bool> rightward;
    for (const auto& [head_p, head_q, foot_p, foot_q] : box) {
      Bound &head = bound({head_p, head_q}, previous), &foot = bound({foot_p, foot_q}, previous);
      if (!head.fraction || !foot.fraction) {
        const std::optional<Sequence<Cutting>> word = vertical(head.fraction ? head : foot);
        if (!word) return {};
        paths.push_back(head.fraction ? TwoSided{moved_, *word, {}} : TwoSided{moved_, {}, *word});
        continue;
      }
      const bool right = head.fraction->a0 < foot.fraction->a0;
      rightward.push_back(right);
      lists.emplace_back(head.signed_fraction(!right), foot.signed_fraction(right), limits_);
      if (!lists.back().crosses) return {};
    }
    if (finder_ && lists.size() == 4) finder_->mark(lists);
    for (std::size_t i = 0; i < lists.size(); ++i) {
      paths.push_back({moved_, lists[i].spell_half(0, !rightward[i], symbols_),
                       lists[i].spell_half(1, rightward[i], symbols_)});
    }
    return paths;
  }

 private:
  Bound& bound(Ratio x, std::list<Bound>& previous) {
    const auto same = [&x](const Bound& b) { return b.given.p == x.p && b.given.q == x.q; };
    if (const auto old = std::find_if(previous.begin(), previous.end(), same);
        old != previous.end())
      bounds_.splice(bounds_.end(), previous, old);
    if (const auto known = std::find_if(bounds_.begin(), bounds_.end(), same);
        known != bounds_.end())
      return *known;
    const Ratio image = moved_ * x;
    bounds_.push_back({std::move(x)});
    if (image.q != 0) bounds_.back().fraction = detail::euclid(image, SIZE_MAX, limits_.threads);
    return bounds_.back();
  }

  // The letters down from infinity, if that geodesic crosses F.
  std::optional<Sequence<Cutting>> vertical(const Bound& end) const {
    const LabelledFraction x =
        detail::labelled(end.fraction->a0, end.fraction->terms, {Resolver::fast, limits_});
    if (detail::is_half_integer(x.fraction) || detail::nearest_integer(x.fraction) != 0)
      return std::nullopt;
    Sequence<Cutting> word = detail::spell<Cutting>(x);
    return symbols_ ? detail::first_letters(std::move(word), *symbols_) : word;
  }

  Matrix moved_;
  std::optional<Natural> symbols_;
  Limits limits_;
  std::list<Bound> bounds_;
  std::optional<detail::CornerFinder> finder_;
};

// The tracer finds the first tile, and does the whole of a geodesic along edges.
Trace first_tile(const Endpoint& head, const Endpoint& foot, const TraceOptions& options) {
  const Matrix apart = drawing_apart(head, foot, options.limits);
  const Endpoint u = moved_end(apart, head), v = moved_end(apart, foot);
  Trace start =
      trace(u, v, {std::min<std::size_t>(options.symbols.value_or(1), 1), options.limits});
  if (!start.beside.empty())
    start = trace(
        u, v, {std::min(options.symbols.value_or(kUsualLetters), kUsualLetters), options.limits});
  start.matrix = start.matrix * apart;
  for (TwoSided& side : start.beside) side.matrix = side.matrix * apart;
  return start;
}

}  // namespace

Trace cutting_sequence(const Endpoint& head, const Endpoint& foot, const TraceOptions& options) {
  const auto rational = detail::rational_ends(head, foot);
  const std::size_t symbols = options.symbols.value_or(kUsualLetters);
  if (!rational && symbols > kMostLetters)
    throw LimitError("an irrational geodesic is followed for at most 10^7 letters each way");
  const auto surd = [](const Endpoint& x) {
    return x.is_infinite() ? nullptr : detail::as<Surd>(x.real());
  };
  const bool one_field =
      surd(head) != nullptr && surd(foot) != nullptr && detail::quadratic_ends(head, foot);

  Trace result = first_tile(head, foot, options);
  if (result.backward.word.empty() && result.forward.word.empty()) return result;
  BoxSpeller speller(result.matrix, rational ? options.symbols : symbols, options.limits);
  if (rational) return {std::move(speller.spell({*rational}).at(0))};
  if (detail::has_exact_terms(head) && detail::has_exact_terms(foot)) {
    std::tie(result.backward, result.forward) = detail::follow_exact_ends(
        moved_end(result.matrix, head), moved_end(result.matrix, foot), symbols, options.limits);
    return result;
  }
  if (one_field) speller.look_for_corners(*surd(head), *surd(foot));
  // Surds are decided at some precision, however near a tie they come.
  Limits limits = options.limits;
  if (detail::quadratic_ends(head, foot))
    limits.precision = std::max(limits.precision, 64 * symbols + Limits().precision);
  result.undecided =
      detail::refine_ends(head, foot, {1 + symbols, 1 + symbols}, limits, [&](const Box& box) {
        const std::vector<TwoSided> paths = speller.spell(box);
        return paths.empty() ? Certain{0, 0}
                             : detail::keep_shared<TwoSided>(paths, symbols, result);
      });
  return result;
}

LatticeExpansion<Mgcf> minkowski_expansion_along(const TwoSided& path, const Endpoint& head,
                                                 const Endpoint& foot, const Limits& limits) {
  // The first basis depends only on the sign of the head.
  const Endpoint start = moved_end(path.matrix, head);
  const int sign = start.is_infinite() ? -1 : detail::quick_sign(start.real());
  LatticeExpansion<Mgcf> result{{-sign, 0, 0, 1}};
  if (sign == 0 && detail::as<Ratio>(start.real()) != nullptr) {
    result.start.a = -1;
  } else if (sign == 0) {
    result = minkowski_expansion(start, moved_end(path.matrix, foot), 0, limits);
    if (!result.undecided.empty()) return result;
  }
  Stream stream(cutting_to_mgcf());
  // A first basis of determinant -1 has the parity that a J would leave.
  if (result.start.a < 0) stream.feed(Cutting::J, 1, [](Mgcf, const Natural&) {});
  Word<Mgcf>& word = result.sequence.word;
  const Word<Cutting>& cutting = path.forward.word;
  detail::WordWriter::reserve(word, cutting.runs());
  for (std::size_t i = 0; i < cutting.runs(); ++i)
    stream.feed(cutting.letter(i), cutting.count(i),
                [&word](Mgcf letter, const Natural& count) { word.append(letter, count); });
  result.sequence.truncated = path.forward.truncated;
  return result;
}

Sequence<Reduction> reduction_of(const Sequence<Cutting>& cutting) {
  const auto partner = [](Cutting letter) {
    using enum Reduction;
    return std::array{L, R, J, C2, C1}[static_cast<std::size_t>(letter)];
  };
  return {detail::renamed(cutting.word, partner), detail::renamed(cutting.period, partner),
          cutting.truncated};
}

}  // namespace cutseq
