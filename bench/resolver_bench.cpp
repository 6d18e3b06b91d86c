// Labels of typical terms and of the hard families.
#include <benchmark/benchmark.h>

#include <map>

#include "cutseq/number/detail/packed.hpp"
#include "cutseq/resolver/detail/fast.hpp"
#include "cutseq/resolver/detail/paper.hpp"
#include "cutseq/resolver/resolver.hpp"
#include "cutseq/system/detail/pages.hpp"
#include "cutseq/system/detail/threads.hpp"
#include "inputs.hpp"

namespace cutseq::bench {
namespace {

// Google Benchmark calls a function several times for one measurement; the input is built once.
const Naturals& input(Naturals (*make)(std::size_t), const benchmark::State& state) {
  static std::pair<decltype(make), std::int64_t> key;
  static Naturals terms;
  if (key != std::pair{make, state.range()}) terms = make(static_cast<std::size_t>(state.range()));
  key = {make, state.range()};
  return terms;
}

template <class Method>
void time_labels(benchmark::State& state, const Naturals& terms, const Method& labels) {
  for ([[maybe_unused]] auto iteration : state) benchmark::DoNotOptimize(labels(terms).data());
  const auto count = static_cast<double>(terms.size());
  state.counters["terms"] = count;
  state.counters["per_term"] = {
      count, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

// The baseline: Theorem 5.1 in doubles, with no guarantee. Its work array is reused between calls.
std::vector<Label> two_pass_doubles(const Naturals& terms) {
  const std::span<const std::uint32_t> a = detail::Packed::codes(terms);
  static std::vector<double> ahead;
  ahead.resize(a.size());
  double w = 0, u = 0;
  for (std::size_t i = a.size(); i-- > 0;) {
    ahead[i] = w;
    w = 1 / (a[i] + w);
  }
  std::vector<Label> labels;
  detail::reserve_pages(labels, a.size());
  labels.resize(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    labels[i] =
        static_cast<Label>(int{a[i] == 1} * (2 - int{(2 * u + 1) * (2 * ahead[i] + 1) > 3}));
    u = 1 / (a[i] + u);
  }
  return labels;
}

void time_fast(benchmark::State& state, const Naturals& terms) {
  const detail::VectorPath path = detail::default_path();
  time_labels(state, terms, [path](const Naturals& t) { return detail::fast_labels(t, path); });
  const auto count = [](const std::vector<Label>& labels, Label label) {
    return static_cast<double>(std::count(labels.begin(), labels.end(), label));
  };
  detail::FastWork work;
  const std::vector<Label> labels = detail::fast_labels(terms, path, &work);
  state.counters["ones"] = static_cast<double>(terms.size()) - count(labels, Label::none);
  state.counters["after_single"] = count(detail::filter_all(terms, path), detail::kUndecided);
  state.counters["by_double"] = static_cast<double>(work.double_decided);
  state.counters["comparisons"] = static_cast<double>(work.exact.comparisons);
  state.counters["bytes"] = static_cast<double>(
      work.exact.bytes + terms.size() * (sizeof(std::uint32_t) + sizeof(Label)));
}

void time_paper(benchmark::State& state, const Naturals& terms) {
  std::vector<std::size_t> depths;
  time_labels(state, terms, [&depths](const Naturals& t) {
    depths.clear();
    return detail::paper_labels(t, SIZE_MAX, &depths);
  });
  for (std::size_t depth = 1; depth < depths.size(); ++depth) {
    state.counters["depth_" + std::to_string(std::bit_ceil(depth))].value +=
        static_cast<double>(depths[depth]);
  }
}

void typical_fast(benchmark::State& state) { time_fast(state, input(typical_terms, state)); }
BENCHMARK(typical_fast)
    ->Arg(size(1'000'000, 1000))
    ->Arg(size(10'000'000, 2000))
    ->Arg(size(100'000'000, 3000))
    ->UseRealTime();

// The floor: all cores read each term and write one byte to new memory.
void typical_bare(benchmark::State& state) {
  const std::span<const std::uint32_t> a = detail::Packed::codes(input(typical_terms, state));
  constexpr std::size_t kGroup = 64, kTask = detail::kTermsPerTask;
  for ([[maybe_unused]] auto iteration : state) {
    const auto labels = std::make_unique_for_overwrite<std::uint8_t[]>(a.size());
    detail::prefer_huge_pages(labels.get(), a.size());
    detail::in_parallel((a.size() + kTask - 1) / kTask, 0,
                        [a, out = labels.get()](std::size_t task) {
                          // Groups of a fixed size let the compiler vectorise this.
                          for (std::size_t i = task * kTask;
                               i + kGroup <= std::min(a.size(), (task + 1) * kTask); i += kGroup) {
                            std::array<std::uint8_t, kGroup> group;
                            for (std::size_t k = 0; k < kGroup; ++k)
                              group[k] = a[i + k] == 1 ? 1 : 0;
                            std::copy(group.begin(), group.end(), out + i);
                          }
                        });
    benchmark::DoNotOptimize(labels.get());
    benchmark::ClobberMemory();
  }
}
BENCHMARK(typical_bare)->Arg(size(100'000'000, 3000))->UseRealTime();

void typical_path(benchmark::State& state) {
  const auto path = static_cast<detail::VectorPath>(state.range(1));
  const std::vector<detail::VectorPath> paths = detail::available_paths();
  if (std::count(paths.begin(), paths.end(), path) == 0)
    return state.SkipWithError("not on this processor");
  state.counters["default"] = path == detail::default_path() ? 1 : 0;
  time_labels(state, input(typical_terms, state),
              [path](const Naturals& t) { return detail::fast_labels(t, path); });
}
BENCHMARK(typical_path)
    ->ArgsProduct({{1000, size(100'000, 1100), size(10'000'000, 2000), size(100'000'000, 3000)},
                   {0, 1, 2, 3}})
    ->UseRealTime();

void typical_doubles(benchmark::State& state) {
  time_labels(state, input(typical_terms, state), two_pass_doubles);
}
BENCHMARK(typical_doubles)->Arg(size(10'000'000, 2000));

void typical_paper(benchmark::State& state) { time_paper(state, input(typical_terms, state)); }
BENCHMARK(typical_paper)->Arg(size(10'000'000, 2000));

const Naturals& family_input(benchmark::State& state) {
  const Family& family = hard_families()[static_cast<std::size_t>(state.range(1))];
  state.SetLabel(family.name);
  return input(family.terms, state);
}

std::vector<std::int64_t> family_indices() {
  return benchmark::CreateDenseRange(0, static_cast<int>(hard_families().size()) - 1, 1);
}

void hard_fast(benchmark::State& state) { time_fast(state, family_input(state)); }
BENCHMARK(hard_fast)
    ->ArgsProduct({benchmark::CreateRange(10'000, size(10'000'000, 10'000), 10), family_indices()})
    ->UseRealTime();

void hard_paper(benchmark::State& state) { time_paper(state, family_input(state)); }
BENCHMARK(hard_paper)
    ->ArgsProduct({benchmark::CreateRange(1024, size(16384, 1024), 4), family_indices()});

}  // namespace
}  // namespace cutseq::bench
