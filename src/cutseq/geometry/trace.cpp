#include "cutseq/geometry/trace.hpp"

#include "cutseq/geometry/detail/tracer.hpp"
#include "cutseq/plane/detail/polygon.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

using detail::Ends, detail::Tracer;

constexpr std::size_t kDefaultSymbols = 40;

template <class K>
TwoSided both_ways(const Matrix& moved, const Tracer<K>& tracer,
                   const std::optional<Natural>& symbols) {
  return {moved, tracer.reversed().follow(symbols), tracer.follow(symbols)};
}

template <class K>
Trace trace_exact(const Ends<K>& ends, const std::optional<Natural>& symbols) {
  auto tracer = Tracer<K>::between(ends);
  const Matrix moved = tracer.move_to_tile();
  if (tracer.crosses()) return {both_ways(moved, tracer, symbols)};
  Trace result{{moved}};
  for (const int tie : {-1, 1}) {
    Tracer<K> beside = tracer;
    beside.tie = tie;
    Cutting across = Cutting::J;
    if (beside.crosses()) {
      result.beside.push_back(both_ways(moved, beside, symbols));
      continue;
    }
    if (tracer.cusp() != 0) {
      beside.invert();
    } else {
      across = tracer.right_corner() == 0 ? Cutting::R : Cutting::L;
      beside.translate(across == Cutting::R ? 1 : -1);
    }
    result.beside.push_back(both_ways(matrix(across).adjugate() * moved, beside, symbols));
  }
  return result;
}

// Narrows `result` to what the whole box spells, and returns how much that is.
detail::Certain trace_box(const detail::Box& box, std::size_t symbols, TwoSided& result) {
  const Matrix moved = Tracer<Integer>::between(box[0]).move_to_tile();
  const detail::Isometry<Integer> tile{moved.d, -moved.b, -moved.c, moved.a};
  std::vector<TwoSided> corners;
  for (const Ends<Integer>& ends : box) {
    const auto given = Tracer<Integer>::between(ends);
    const auto [a, b, c] = tile.pull_back({given.a, given.b, given.c});
    const Tracer<Integer> tracer{a, b, c, given.root};
    if (!tracer.crosses() || given.crosses() != tile.is_identity()) return {0, 0};
    corners.push_back(both_ways<Integer>(moved, tracer, symbols));
  }
  return detail::keep_shared(corners, symbols, result);
}

}  // namespace

Trace trace(const Endpoint& head, const Endpoint& foot, const TraceOptions& options) {
  if (const auto ends = detail::rational_ends(head, foot)) {
    detail::check_size(*ends, options.symbols);
    return trace_exact(*ends, options.symbols);
  }
  const std::size_t symbols = options.symbols.value_or(kDefaultSymbols);
  detail::check_symbols(symbols);
  const auto ends = detail::quadratic_ends(head, foot);
  if (ends) return trace_exact<Surd>(*ends, symbols);
  // Two different quadratic fields, or one rational end, rule out corners, so this terminates.
  Trace result;
  result.backward.truncated = result.forward.truncated = true;
  result.undecided =
      detail::refine_ends(head, foot, {1 + symbols, 1 + symbols}, options.limits,
                          [&](const detail::Box& box) { return trace_box(box, symbols, result); });
  return result;
}

}  // namespace cutseq
