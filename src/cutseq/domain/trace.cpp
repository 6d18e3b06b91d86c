#include "cutseq/domain/trace.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/follow.hpp"
#include "cutseq/domain/detail/leap.hpp"
#include "cutseq/domain/detail/way.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using FieldWalker = detail::Walker<FieldElement>;
using FieldForm = detail::Triple<FieldElement>;

using detail::Method;

constexpr std::size_t kDefaultLetters = 40;

Word<Side> way_to_tile(FieldWalker& walker, Method method) {
  return method == Method::plain ? walker.move_to_tile() : detail::leap_to_tile(walker);
}

// Every rational is a cusp of a subgroup of the modular group. On another domain an end in the
// field may be none, so the search for one is kept short.
std::optional<Sequence<Side>> follow_half(const Domain& domain, const FieldWalker& walker,
                                          std::optional<std::size_t> symbols, Method method) {
  if (symbols || method == Method::plain || !detail::is_modular_subgroup(domain))
    return follow(domain, {walker}, symbols, method);
  try {
    return follow_to_cusp(domain, walker);
  } catch (const LimitError&) {
    return Sequence<Side>{{}, {}, true};
  }
}

std::optional<DomainTwoSided> follow_both(const Domain& domain, const FieldWalker& walker,
                                          const Word<Side>& way, std::optional<std::size_t> symbols,
                                          Method method) {
  const auto backward = follow_half(domain, walker.reversed(), symbols, method),
             forward = follow_half(domain, walker, symbols, method);
  if (!backward || !forward) return std::nullopt;
  if (!symbols && (backward->truncated || forward->truncated))
    return follow_both(domain, walker, way, kDefaultLetters, method);
  return DomainTwoSided{detail::as_matrix(walker.polygon->tile(way).inverse()), *backward,
                        *forward};
}

// With a denominator, every sum on the way would cost a gcd.
FieldForm without_denominators(const FieldForm& form) {
  Integer common = 1;
  for (const FieldElement& x : form) {
    for (const Rational& c : x.coefficients()) common = lcm(common, c.denominator());
  }
  return {form[0] * common, form[1] * common, form[2] * common};
}

DomainTrace trace_form(const Domain& domain, const FieldForm& form,
                       std::optional<std::size_t> symbols, Method method) {
  FieldWalker walker{&domain.data().polygon, without_denominators(form)};
  const Word<Side> way = way_to_tile(walker, method);
  if (walker.crosses()) {
    if (const auto path = follow_both(domain, walker, way, symbols, method)) return {*path};
  }
  DomainTrace result{{detail::as_matrix(walker.polygon->tile(way).inverse())}};
  for (const int tie : {-1, 1}) {
    const auto [beside, across] = walker.beside(tie);
    result.beside.push_back(follow_both(domain, beside, way + across, symbols, method).value());
  }
  return result;
}

FieldForm form_between(const detail::Ends<FieldElement>& e) {
  const FieldElement s = e.separation().sign();
  if (s == 0) throw InputError("the head and the foot are the same point");
  return {s * e.head_q * e.foot_q, -s * (e.head_p * e.foot_q + e.head_q * e.foot_p),
          s * e.head_p * e.foot_p};
}

bool has_cusp(const Domain& domain) {
  for (std::size_t i = 0; i < domain.data().polygon.vertices.size(); ++i) {
    if (domain.data().polygon.is_ideal(i)) return true;
  }
  return false;
}

struct ExactForm {
  FieldForm form;
  /// The ends themselves lie in the domain's field, so they may be cusps.
  bool ends_in_field;
};

std::optional<ExactForm> exact_form(const Domain& domain, const Endpoint& head,
                                    const Endpoint& foot) {
  const auto between_in = [&](const FieldElement& generator) -> std::optional<FieldForm> {
    const auto u = head.is_infinite() ? FieldElement(1) : detail::in_field(head.real(), generator);
    const auto v = foot.is_infinite() ? FieldElement(1) : detail::in_field(foot.real(), generator);
    if (!u || !v) return std::nullopt;
    return form_between({*u, head.is_infinite() ? 0 : 1, *v, foot.is_infinite() ? 0 : 1});
  };
  const FieldElement& generator = domain.data().generator;
  if (const auto form = between_in(generator)) return ExactForm{*form, true};
  if (const auto ends = detail::quadratic_ends(head, foot); ends && domain.data().integral) {
    const Surd root(0, 1, std::max(ends->head_p.d(), ends->foot_p.d()), 1);
    if (const auto form = between_in(detail::field_generator("", root)))
      return ExactForm{*form, false};
  }
  if (head.is_infinite() || foot.is_infinite()) return std::nullopt;
  const auto sum = detail::in_field(detail::add(head.real(), foot.real()), generator);
  const auto product = detail::in_field(detail::multiply(head.real(), foot.real()), generator);
  const FieldElement s = detail::quick_sign(detail::add(foot.real(), detail::negate(head.real())));
  if (!sum || !product || s == 0) return std::nullopt;
  return ExactForm{{s, -s * *sum, s * *product}, false};
}

// The ends that lie in the domain's field. They stay exact in a box, since one may be a cusp.
struct KnownEnds {
  std::optional<FieldElement> head, foot;
};

detail::Certain trace_domain_box(const Domain& domain, const detail::Box& box,
                                 const KnownEnds& known, std::size_t symbols, Method method,
                                 DomainTwoSided& result) {
  const auto walker_for = [&](const detail::Ends<Integer>& e) {
    return FieldWalker{&domain.data().polygon,
                       form_between({known.head.value_or(e.head_p), known.head ? 1 : e.head_q,
                                     known.foot.value_or(e.foot_p), known.foot ? 1 : e.foot_q})};
  };
  FieldWalker first = walker_for(box[0]);
  const Word<Side> way = way_to_tile(first, method);
  const detail::Isometry<FieldElement> tile = domain.data().polygon.tile(way);
  std::vector<FieldWalker> ahead, behind;
  for (const auto& ends : box) {
    FieldWalker walker = walker_for(ends);
    if (walker.crosses() != way.empty()) return {0, 0};
    walker.form = tile.pull_back(walker.form);
    if (!walker.crosses()) return {0, 0};
    // An end that is known makes two corners equal.
    if (std::any_of(ahead.begin(), ahead.end(),
                    [&](const FieldWalker& w) { return w.form == walker.form; }))
      continue;
    ahead.push_back(walker);
    behind.push_back(walker.reversed());
  }
  const auto backward = follow(domain, behind, symbols, method),
             forward = follow(domain, ahead, symbols, method);
  if (!backward || !forward) return {0, 0};
  return detail::keep_shared<DomainTwoSided>(
      {{detail::as_matrix(tile.inverse()), *backward, *forward}}, symbols, result);
}

}  // namespace

DomainTrace trace(const Domain& domain, const Endpoint& head, const Endpoint& foot,
                  const TraceOptions& options) {
  return detail::trace_by(Method::halves, domain, head, foot, options);
}

DomainTrace detail::trace_by(Method method, const Domain& domain, const Endpoint& head,
                             const Endpoint& foot, const TraceOptions& options) {
  const std::size_t symbols = options.symbols.value_or(kDefaultLetters);
  const std::optional<ExactForm> exact = exact_form(domain, head, foot);
  // Only a cusp can end the geodesic early, or make a long run short work.
  if (!exact || !exact->ends_in_field || !has_cusp(domain)) detail::check_steps(symbols);
  if (exact && exact->ends_in_field)
    return trace_form(domain, exact->form, options.symbols, method);
  if (exact) return trace_form(domain, exact->form, symbols, method);
  DomainTrace result;
  result.backward.truncated = result.forward.truncated = true;
  const auto known = [&](const Endpoint& x) {
    return x.is_infinite() ? std::nullopt : detail::in_field(x.real(), domain.data().generator);
  };
  const KnownEnds ends{known(head), known(foot)};
  result.undecided = detail::refine_ends(
      head, foot, {1 + symbols, 1 + symbols}, options.limits, [&](const detail::Box& box) {
        return trace_domain_box(domain, box, ends, symbols, method, result);
      });
  return result;
}

}  // namespace cutseq
