// Any geodesic, any word and any domain, each beside its plain method or its floor.
#include <benchmark/benchmark.h>

#include "cutseq/domain/detail/follow.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/shift/detail/cone/decide.hpp"
#include "cutseq/shift/geodesic.hpp"
#include "cutseq/text/parse.hpp"
#include "inputs.hpp"
// Last, as FLINT defines macros.
#include "cutseq/number/detail/flint/flint.hpp"

namespace cutseq::bench {
namespace {

struct Geodesic {
  std::string name;
  Real head, foot;
  /// Empty for rational ends, which are followed whole.
  std::optional<std::size_t> symbols;
};

constexpr int kGeodesics = 8;

Geodesic make_geodesic(std::int64_t index) {
  const auto letters = static_cast<std::size_t>(size(1'000'000, 300));
  const std::vector<std::array<std::string, 3>> typed{
      {"−e to π", "-e", "pi"},
      {"−√2 to √7", "-sqrt(2)", "sqrt(7)"},
      {"−5/2 to ∛2", "-5/2", "cbrt(2)"},
      {"−√3 to √3, all corners", "-sqrt(3)", "sqrt(3)"},
      {"−√3 − 1 to √3, all near-ties", "-sqrt(3)-1", "sqrt(3)"}};
  if (const auto i = static_cast<std::size_t>(index); i < typed.size())
    return {typed[i][0], parse_number(typed[i][1]), parse_number(typed[i][2]), letters};
  const std::int64_t digits = size(1'000'000, 1000);
  const detail::Ratio u = random_fraction(digits, 1), v = random_fraction(digits, 2);
  if (index == 5)
    return {"Two million-digit rationals",
            detail::make_real(detail::Ratio{-u.p - u.q, u.q}),
            detail::make_real(v),
            {}};
  if (index == 6) {
    const Integer scale = detail::power_of(10, static_cast<std::size_t>(digits / 2));
    return {"The same, equal to half their digits",
            detail::make_real(u),
            detail::make_real(detail::Ratio{u.p + v.p / scale, u.q}),
            {}};
  }
  // Half of a list of ties inside ties lies on each side.
  const ContinuedFraction x{0, hard_families()[7].terms(4 * static_cast<std::size_t>(digits))};
  const Matrix back = detail::convergents(x, x.terms.size() / 2).adjugate();
  return {"Rationals with nested ties",
          detail::make_real(back * detail::Ratio{1, 0}),
          detail::make_real(back * detail::finite_value(x)),
          {}};
}

const Geodesic& geodesic_for(benchmark::State& state) {
  static std::map<std::int64_t, Geodesic> made;
  if (!made.contains(state.range())) made.emplace(state.range(), make_geodesic(state.range()));
  state.SetLabel(made.at(state.range()).name);
  return made.at(state.range());
}

// Arb remembers constants, so each of these clears its caches first.
void geodesic_ends(benchmark::State& state) {
  const Geodesic& g = geodesic_for(state);
  ExpandOptions options{.symbols = g.symbols, .parts = Parts::none()};
  options.parts.cutting = true;
  for ([[maybe_unused]] auto iteration : state) {
    flint_cleanup();
    for (const Real& end : {g.head, g.foot})
      benchmark::DoNotOptimize(expand(end, options).complete);
  }
}
BENCHMARK(geodesic_ends)->DenseRange(0, kGeodesics - 1)->UseRealTime();

void geodesic_fast(benchmark::State& state) {
  const Geodesic& g = geodesic_for(state);
  for ([[maybe_unused]] auto iteration : state) {
    flint_cleanup();
    const Trace traced = cutting_sequence(g.head, g.foot, {g.symbols});
    if (!traced.undecided.empty()) return state.SkipWithError("the trace failed");
    benchmark::DoNotOptimize(minkowski_expansion_along(traced, g.head, g.foot).sequence.truncated);
  }
}
BENCHMARK(geodesic_fast)->DenseRange(0, kGeodesics - 1)->UseRealTime();

Word<Side> word_for(benchmark::State& state) {
  const auto runs = static_cast<std::size_t>(state.range(0));
  const std::int64_t kind = state.range(1);
  state.SetLabel(std::array{"typical", "all near-ties",
                            "one forbidden block"}[static_cast<std::size_t>(kind)]);
  state.counters["terms"] = static_cast<double>(runs);
  if (kind == 0) {
    const Naturals terms = typical_terms(runs);
    return detail::recast<Side>(
        detail::runs_of(detail::spell<Cutting>({{0, terms}, resolve(terms)}).word, 0, runs));
  }
  // It changes sides of the closed geodesic of sqrt(3) once, or twice, which no geodesic can.
  const std::string stretch = "(L^2 J R J)^" + std::to_string(runs / 4);
  return detail::recast<Side>(
      parse_word<Cutting>(kind == 1 ? "J " + stretch : "J L " + stretch + " L^3 J").word);
}

void time_decision(benchmark::State& state, detail::Method method) {
  const Word<Side> word = word_for(state);
  for ([[maybe_unused]] auto iteration : state) {
    if (detail::decide(detail::modular_polygon(), word, method).witness.has_value() ==
        (state.range(1) == 2))
      return state.SkipWithError("the verdicts differ");
  }
}

void word_fast(benchmark::State& state) { time_decision(state, detail::Method::halves); }
BENCHMARK(word_fast)
    ->ArgsProduct({{size(10'000, 40), size(20'000, 80), size(100'000, 120), size(1'000'000, 160)},
                   {0, 1, 2}})
    ->Repetitions(1)
    ->UseRealTime();

void word_plain(benchmark::State& state) { time_decision(state, detail::Method::plain); }
BENCHMARK(word_plain)->ArgsProduct({{size(20'000, 80)}, {0, 1, 2}})->Repetitions(1)->UseRealTime();

void time_trace(benchmark::State& state, detail::Method method) {
  // The hard ones draw ever closer to a closed geodesic through corners.
  const std::array<std::array<const char*, 4>, 4> cases{
      {{"`hecke:5`, typical", "hecke:5", "-e", "pi"},
       {"`bolza`, typical", "bolza", "-e", "pi"},
       {"`hecke:5`, all near-ties", "hecke:5", "-7", "-1+sqrt(2+a)"},
       {"`bolza`, all near-ties", "bolza", "-7", "-1/a^2+sqrt(1/a^4+1)"}}};
  const auto& [label, name, head, foot] = cases[static_cast<std::size_t>(state.range(1))];
  const Domain domain = Domain::builtin(name);
  const auto letters = static_cast<std::size_t>(state.range(0));
  state.SetLabel(label);
  state.counters["terms"] = static_cast<double>(letters);
  for ([[maybe_unused]] auto iteration : state) {
    const DomainTrace traced = detail::trace_by(method, domain, parse_endpoint(domain, head),
                                                parse_endpoint(domain, foot), {letters});
    if (traced.forward.word.length() != letters) return state.SkipWithError("the trace failed");
  }
}

void domain_fast(benchmark::State& state) { time_trace(state, detail::Method::halves); }
BENCHMARK(domain_fast)
    ->ArgsProduct({{size(2000, 20), size(20'000, 30), size(200'000, 40)}, {0, 1, 2, 3}})
    ->Repetitions(1)
    ->UseRealTime();

void domain_plain(benchmark::State& state) { time_trace(state, detail::Method::plain); }
BENCHMARK(domain_plain)
    ->ArgsProduct({{size(2000, 20)}, {0, 1, 2, 3}})
    ->ArgsProduct({{size(20'000, 30)}, {0, 2}})
    ->Repetitions(1)
    ->UseRealTime();

}  // namespace
}  // namespace cutseq::bench
