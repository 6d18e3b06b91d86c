#include "cutseq/domain/trace.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/number/detail/enclose.hpp"
#include "cutseq/number/detail/operations.hpp"
#include "cutseq/plane/detail/ends.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using FieldWalker = detail::Walker<FieldElement>;
using FieldForm = detail::Triple<FieldElement>;

constexpr std::size_t kDefaultLetters = 40, kDefaultSteps = 1000, kMaxSteps = 20'000;

// Nothing if the geodesic runs along an edge. Without `room`, it gives up after kDefaultSteps.
std::optional<Sequence<Side>> follow(const Domain& domain, FieldWalker walker,
                                     std::optional<Natural> room) {
  Sequence<Side> result;
  for (std::size_t steps = 0; !result.truncated; ++steps) {
    if (steps > kMaxSteps)
      throw LimitError("a geodesic of a general domain is followed for at most 20000 steps");
    const auto [kind, index, count] = walker.next(room);
    if (kind == FieldWalker::Step::cusp) break;
    if (kind == FieldWalker::Step::edge && room != Natural(0)) return std::nullopt;
    result.word.append(kind == FieldWalker::Step::sides ? static_cast<Side>(index)
                                                        : domain.data().corner_letters[index],
                       room ? std::min(count, *room) : count);
    result.truncated = room ? count > *room : steps == kDefaultSteps;
    if (room && !result.truncated) room = *room - count;
  }
  return result;
}

std::optional<DomainTwoSided> follow_both(const Domain& domain, const FieldWalker& walker,
                                          const Word<Side>& way,
                                          const std::optional<Natural>& symbols) {
  const auto backward = follow(domain, walker.reversed(), symbols),
             forward = follow(domain, walker, symbols);
  if (!backward || !forward) return std::nullopt;
  if (!symbols && (backward->truncated || forward->truncated))
    return follow_both(domain, walker, way, kDefaultLetters);
  return DomainTwoSided{detail::as_matrix(walker.polygon->tile(way).inverse()), *backward,
                        *forward};
}

DomainTrace trace_form(const Domain& domain, const FieldForm& form,
                       const std::optional<Natural>& symbols) {
  FieldWalker walker{&domain.data().polygon, form};
  const Word<Side> way = walker.move_to_tile();
  if (walker.crosses()) {
    if (const auto path = follow_both(domain, walker, way, symbols)) return {*path};
  }
  DomainTrace result{{detail::as_matrix(walker.polygon->tile(way).inverse())}};
  for (const int tie : {-1, 1}) {
    // If the tile lies on the other side of the geodesic, start from the one across the edge.
    const Word<Side> across =
        walker.has_vertex_with(-tie) ? Word<Side>() : Word<Side>{walker.side_with(0, 0).value()};
    FieldWalker beside = across.empty() ? walker : walker.beyond(across.letter(0));
    beside.tie = tie;
    result.beside.push_back(follow_both(domain, beside, way + across, symbols).value());
  }
  return result;
}

FieldForm form_between(const detail::Ends<FieldElement>& e) {
  const FieldElement s = e.separation().sign();
  if (s == 0) throw InputError("the head and the foot are the same point");
  return {s * e.head_q * e.foot_q, -s * (e.head_p * e.foot_q + e.head_q * e.foot_p),
          s * e.head_p * e.foot_p};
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

std::size_t trace_domain_box(const Domain& domain, const detail::Box& box, const KnownEnds& known,
                             std::size_t symbols, DomainTwoSided& result) {
  const auto walker_for = [&](const detail::Ends<Integer>& e) {
    return FieldWalker{&domain.data().polygon,
                       form_between({known.head.value_or(e.head_p), known.head ? 1 : e.head_q,
                                     known.foot.value_or(e.foot_p), known.foot ? 1 : e.foot_q})};
  };
  const Word<Side> way = walker_for(box[0]).move_to_tile();
  std::vector<DomainTwoSided> corners;
  for (const auto& ends : box) {
    FieldWalker walker = walker_for(ends);
    if (walker.crosses() != way.empty()) return 0;
    walker.form = walker.polygon->tile(way).pull_back(walker.form);
    const auto path = walker.crosses() ? follow_both(domain, walker, way, symbols) : std::nullopt;
    if (!path) return 0;
    corners.push_back(*path);
  }
  return detail::keep_shared(corners, symbols, result);
}

}  // namespace

DomainTrace trace(const Domain& domain, const Endpoint& head, const Endpoint& foot,
                  const TraceOptions& options) {
  const std::size_t symbols = options.symbols.value_or(kDefaultLetters);
  const std::optional<ExactForm> exact = exact_form(domain, head, foot);
  if (exact && exact->ends_in_field) return trace_form(domain, exact->form, options.symbols);
  if (symbols > kMaxSteps)
    throw LimitError("a geodesic of a general domain is followed for at most 20000 steps");
  if (exact) return trace_form(domain, exact->form, symbols);
  DomainTrace result;
  result.backward.truncated = result.forward.truncated = true;
  const auto known = [&](const Endpoint& x) {
    return x.is_infinite() ? std::nullopt : detail::in_field(x.real(), domain.data().generator);
  };
  const KnownEnds ends{known(head), known(foot)};
  result.undecided = detail::refine_ends(
      head, foot, 1 + 2 * symbols, options.limits,
      [&](const detail::Box& box) { return trace_domain_box(domain, box, ends, symbols, result); });
  return result;
}

}  // namespace cutseq
