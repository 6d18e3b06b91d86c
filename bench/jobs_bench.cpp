// Whole jobs, each beside the best-known other way to do it. All use wall-clock time.
#include <benchmark/benchmark.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <numeric>

#include "cutseq/fraction/expand.hpp"
#include "cutseq/fraction/stream.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/lattice/simultaneous.hpp"
#include "cutseq/number/detail/arithmetic.hpp"
#include "cutseq/number/detail/flint/flint.hpp"
#include "cutseq/number/detail/real/algebraic.hpp"
#include "cutseq/number/detail/real/real_node.hpp"
#include "cutseq/shift/blocks.hpp"
#include "cutseq/shift/counts.hpp"
#include "cutseq/text/parse.hpp"
#include "cutseq/text/print.hpp"
#include "inputs.hpp"

namespace cutseq::bench {
namespace {

class TemporaryFile {
 public:
  explicit TemporaryFile(const std::string& text) { std::ofstream(path_) << text << "\n"; }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { std::remove(path_.c_str()); }
  std::string quoted() const { return "'" + path_ + "'"; }

 private:
  std::string path_ =
      std::filesystem::temp_directory_path() / ("cutseq-bench-" + std::to_string(getpid()));
};

// GP times `loop` itself, so its start and its reading of `setup` are not counted.
void time_gp(benchmark::State& state, const std::string& setup, const std::string& loop) {
  const TemporaryFile program(setup + "\nstart = getwalltime(); " + loop +
                              "; print(getwalltime() - start)");
  for ([[maybe_unused]] auto iteration : state) {
    std::FILE* gp = popen(("gp -q -f -s 1G < " + program.quoted()).c_str(), "r");
    std::array<char, 32> printed{};
    const bool answered =
        gp != nullptr && std::fgets(printed.data(), printed.size(), gp) != nullptr;
    if (gp == nullptr || pclose(gp) != 0 || !answered) return state.SkipWithError("gp failed");
    state.SetIterationTime(std::strtod(printed.data(), nullptr) / 1000);
  }
}

void flint_expansion(const fmpq* x, slong terms) {
  fmpz* quotients = _fmpz_vec_init(terms);
  detail::Fmpq remainder;
  _fmpz_vec_clear(quotients, fmpq_get_cfrac(quotients, remainder, x, terms));
}

void time_rational(benchmark::State& state, std::size_t threads) {
  const Real theta = detail::make_real(random_fraction(state.range()));
  ExpandOptions options{.parts = Parts::none(), .limits = {.threads = threads}};
  options.parts.labelled = options.parts.cutting = true;
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(expand(theta, options).complete);
}

void rational_one_thread(benchmark::State& state) { time_rational(state, 1); }
BENCHMARK(rational_one_thread)->Arg(size(1'000'000, 1000))->UseRealTime();

void rational_library(benchmark::State& state) { time_rational(state, 0); }
BENCHMARK(rational_library)->Arg(size(100'000, 100))->Arg(size(1'000'000, 1000))->UseRealTime();

void rational_flint(benchmark::State& state) {
  const detail::Ratio theta = random_fraction(state.range());
  const detail::Fmpq x = detail::to_fmpq(theta.p, theta.q);
  for ([[maybe_unused]] auto iteration : state) flint_expansion(x, fmpq_cfrac_bound(x));
}
BENCHMARK(rational_flint)->Arg(size(1'000'000, 1000))->UseRealTime();

void rational_process(benchmark::State& state) {
  const detail::Ratio theta = random_fraction(state.range());
  const TemporaryFile file(theta.p.str() + "/" + theta.q.str());
  const std::string command =
      "'" CUTSEQ_PROGRAM "' expand @" + file.quoted() + " --only labelled,cutting > /dev/null";
  for ([[maybe_unused]] auto iteration : state) {
    if (std::system(command.c_str()) != 0) return state.SkipWithError("cutseq failed");
  }
}
BENCHMARK(rational_process)->Arg(size(1'000'000, 1000))->UseRealTime();

void rational_gp(benchmark::State& state) {
  const detail::Ratio theta = random_fraction(state.range());
  time_gp(state, "x = " + theta.p.str() + "/" + theta.q.str() + ";", "contfrac(x)");
}
BENCHMARK(rational_gp)->Arg(size(100'000, 100))->UseManualTime()->Iterations(1);

// Arb remembers constants, so both sides clear its caches first.
void time_terms(benchmark::State& state, const char* theta, std::size_t threads = 0) {
  ExpandOptions options{
      .terms = state.range(), .parts = Parts::none(), .limits = {.threads = threads}};
  options.parts.labelled = true;
  for ([[maybe_unused]] auto iteration : state) {
    flint_cleanup();
    benchmark::DoNotOptimize(expand(parse_number(theta), options).complete);
  }
}

void pi_library(benchmark::State& state) { time_terms(state, "pi"); }
BENCHMARK(pi_library)->Arg(size(1'000'000, 1000))->UseRealTime();

void pi_one_thread(benchmark::State& state) { time_terms(state, "pi", 1); }
BENCHMARK(pi_one_thread)->Arg(size(1'000'000, 1000))->UseRealTime();

void time_arb_and_flint(benchmark::State& state, void (*evaluate)(arb_ptr, slong)) {
  const slong bits = state.range() * 3424 / 1000;  // Lochs's constant: just enough on average.
  for ([[maybe_unused]] auto iteration : state) {
    flint_cleanup();
    detail::Ball ball;
    evaluate(ball, bits);
    detail::Fmpq x;
    arf_get_fmpq(x, &ball->mid);
    flint_expansion(x, state.range() + 1);
  }
}

void pi_arb_flint(benchmark::State& state) { time_arb_and_flint(state, arb_const_pi); }
BENCHMARK(pi_arb_flint)->Arg(size(1'000'000, 1000))->UseRealTime();

struct Constant {
  const char* text;
  void (*evaluate)(arb_ptr, slong);
};

const Constant& constant_for(benchmark::State& state) {
  static const std::array<Constant, 6> constants{
      {{"euler", arb_const_euler},
       {"catalan", arb_const_catalan},
       {"zeta(3)", arb_const_apery},
       {"gamma(1/3)",
        [](arb_ptr x, slong bits) { arb_gamma_fmpq(x, detail::to_fmpq(1, 3), bits); }},
       {"log(3, 2)",
        [](arb_ptr x, slong bits) {
          arb_set_ui(x, 3);
          arb_log_base_ui(x, x, 2, bits);
        }},
       {"rootof(x^3-8x-10)", [](arb_ptr x, slong bits) {
          detail::Qqbar root;
          detail::to_qqbar(root, parse_number("rootof(x^3-8x-10)"));
          qqbar_get_arb(x, root, bits);
        }}}};
  const Constant& constant = constants[static_cast<std::size_t>(state.range(1))];
  state.SetLabel(constant.text);
  return constant;
}

void constant_library(benchmark::State& state) { time_terms(state, constant_for(state).text); }
BENCHMARK(constant_library)->ArgsProduct({{size(100'000, 100)}, {0, 1, 2, 3, 4, 5}})->UseRealTime();

void constant_arb(benchmark::State& state) {
  time_arb_and_flint(state, constant_for(state).evaluate);
}
BENCHMARK(constant_arb)->ArgsProduct({{size(100'000, 100)}, {0, 1, 2, 3, 4, 5}})->UseRealTime();

void constant_stream(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    flint_cleanup();
    TermStream stream(parse_number("euler"));
    for (std::int64_t i = 0; i <= state.range(); ++i) benchmark::DoNotOptimize(stream.next());
  }
}
BENCHMARK(constant_stream)->Arg(size(100'000, 100))->UseRealTime();

void constant_approximate(benchmark::State& state) {
  const Integer bound = detail::power_of(10, static_cast<std::size_t>(state.range()));
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(
        approximate({parse_number("log2(3)"), parse_number("log2(5)")}, bound));
}
BENCHMARK(constant_approximate)->Arg(size(1000, 10))->UseRealTime();

Integer radicand(const benchmark::State& state) {
  return detail::power_of(10, static_cast<std::size_t>(state.range())) + 31;
}

void period_library(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    state.counters["runs"] =
        static_cast<double>(closed_geodesic({1, 0, -radicand(state)}).cutting.runs());
  }
}
BENCHMARK(period_library)->Arg(size(14, 6))->UseRealTime();

void period_gp(benchmark::State& state) {
  time_gp(state, "f = qfbred(Qfb(1, 0, -" + radicand(state).str() + "));",
          "g = qfbred(f, 1); while(g != f, g = qfbred(g, 1))");
}
BENCHMARK(period_gp)->Arg(size(14, 6))->UseManualTime()->Iterations(1);

void unit_library(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    const Matrix m = automorph(closed_geodesic({1, 0, -radicand(state)}));
    benchmark::DoNotOptimize(to_decimal(translation_length(m), 20));
  }
}
BENCHMARK(unit_library)->Arg(size(14, 6))->UseRealTime();

void unit_gp(benchmark::State& state) {
  time_gp(state, "", "quadunit(4 * " + radicand(state).str() + ")");
}
BENCHMARK(unit_gp)->Arg(size(14, 6))->UseManualTime()->Iterations(1);

// The baseline: every admissible word, with its cone as a polygon of primitive rays. A ray is
// written as the form's values at the cusp, the left corner and the right corner.
struct PlainCone {
  using Ray = std::array<std::int64_t, 3>;
  std::array<Ray, 8> rays;
  std::size_t size = 0;

  PlainCone clipped(std::size_t vertex, int sign) const {
    PlainCone out;
    bool any = false;
    for (std::size_t i = 0; i < size; ++i) {
      const Ray &u = rays[i], &v = rays[i + 1 < size ? i + 1 : 0];
      const std::int64_t s = sign * u[vertex], t = sign * v[vertex];
      any = any || s > 0;
      if (s >= 0) out.rays[out.size++] = u;
      if (s == 0 || t == 0 || (s > 0) == (t > 0)) continue;
      Ray& w = out.rays[out.size++];
      for (std::size_t k = 0; k < 3; ++k) w[k] = std::abs(t) * u[k] + std::abs(s) * v[k];
      const std::int64_t divisor = std::gcd(std::gcd(w[0], w[1]), w[2]);
      for (std::int64_t& value : w) value /= divisor;
    }
    if (!any) out.size = 0;
    return out;
  }

  // The words of `letters` more letters that begin with `letter`, whose side it is known to cross.
  std::uint64_t count(Cutting letter, std::int64_t letters) {
    if (size == 0 || letters == 1) return size == 0 ? 0 : 1;
    for (std::size_t i = 0; i < size; ++i) {
      const auto [a, l, r] = rays[i];
      rays[i] = letter == Cutting::R   ? Ray{a, r, 2 * r + a - l}
                : letter == Cutting::L ? Ray{a, 2 * l + a - r, l}
                                       : Ray{l + r - a, r, l};
    }
    const std::size_t third = letter == Cutting::R ? 2 : letter == Cutting::L ? 1 : 0;
    const Cutting left = letter == Cutting::L   ? Cutting::L
                         : letter == Cutting::R ? Cutting::J
                                                : Cutting::R;
    const Cutting right = letter == Cutting::R   ? Cutting::R
                          : letter == Cutting::L ? Cutting::J
                                                 : Cutting::L;
    return clipped(third, 1).count(left, letters - 1) +
           clipped(third, -1).count(right, letters - 1);
  }
};

void count_plain(benchmark::State& state) {
  std::uint64_t words = 0;
  for ([[maybe_unused]] auto iteration : state) {
    // A first letter fixes two signs. The third is free, so its axis is there in both directions.
    words = PlainCone{{{{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 0, -1}}}, 4}.count(Cutting::L,
                                                                                 state.range()) +
            PlainCone{{{{1, 0, 0}, {0, 1, 0}, {0, 0, -1}, {0, -1, 0}}}, 4}.count(Cutting::R,
                                                                                 state.range()) +
            PlainCone{{{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}, {-1, 0, 0}}}, 4}.count(Cutting::J,
                                                                                 state.range());
  }
  if (words != count_blocks(static_cast<std::size_t>(state.range())).admissible.back())
    state.SkipWithError("the two counts differ");
  state.counters["words"] = static_cast<double>(words);
}
BENCHMARK(count_plain)->Arg(size(34, 12))->UseRealTime();

void count_library(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    state.counters["words"] = static_cast<double>(
        count_blocks(static_cast<std::size_t>(state.range())).admissible.back());
  }
}
BENCHMARK(count_library)->Arg(size(34, 12))->Arg(size(40, 14))->UseRealTime();

void count_by_links(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(count_admissible(static_cast<std::size_t>(state.range())));
}
BENCHMARK(count_by_links)->Arg(size(70, 20))->UseRealTime();

}  // namespace
}  // namespace cutseq::bench
