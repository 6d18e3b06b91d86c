#include "cutseq/theorems/detail/window_machine.hpp"

#include <map>
#include <tuple>

#include "cutseq/automata/machines.hpp"
#include "cutseq/shift/detail/proof_steps.hpp"

namespace cutseq::detail {
namespace {

struct WindowState {
  /// The last terms that have been printed, and those read since.
  std::vector<unsigned> memory{}, waiting{};
  /// Symbols R since the last F, up to kWindowCap.
  unsigned run = 0;
  bool started = false;
  /// The output ends in a run whose segment is not yet closed.
  bool open = false;

  // Written out, since vectors have no <=> in libc++ 16.
  auto key() const { return std::tie(memory, waiting, run, started, open); }
  friend bool operator<(const WindowState& x, const WindowState& y) { return x.key() < y.key(); }
};

class WindowReader {
 public:
  WindowReader(WindowState from, std::size_t depth, Label guess)
      : state(std::move(from)), depth_(depth), guess_(guess) {}

  void read_r() {
    if (state.run == kWindowCap) {
      output.push_back(Mgcf::R);
    } else if (++state.run == kWindowCap) {
      state.waiting.push_back(kWindowCap);
      print_settled(true);
    }
  }

  void read_f() {
    if (!std::exchange(state.started, true)) {
      output.push_back(Mgcf::J);
    } else if (state.run < kWindowCap) {
      state.waiting.push_back(state.run);
      print_settled(false);
    }
    state.run = 0;
  }

  WindowState state;
  std::vector<Mgcf> output;

 private:
  Label forced_label() const {
    Window window;
    for (const unsigned term : state.memory) window.before.push_back(term);
    for (std::size_t i = 1; i < state.waiting.size(); ++i) window.after.push_back(state.waiting[i]);
    return window.forced_label();
  }

  void print_settled(bool all) {
    while (!state.waiting.empty()) {
      const unsigned term = state.waiting[0];
      Label label = term == 1 && state.open ? forced_label() : Label::hit;
      if (label == Label::none && !all && state.waiting.size() <= depth_) return;
      if (label == Label::none) label = guess_;
      if (label == Label::miss) {
        output.insert(output.end(), {Mgcf::R, Mgcf::J, Mgcf::L});
      } else {
        if (state.open) output.push_back(Mgcf::J);
        output.insert(output.end(), term, Mgcf::R);
      }
      state.open = label == Label::hit;
      state.waiting.erase(state.waiting.begin());
      state.memory.push_back(term);
      if (state.memory.size() > depth_) state.memory.erase(state.memory.begin());
    }
  }

  std::size_t depth_;
  Label guess_;
};

}  // namespace

Transducer<Acf, Mgcf> window_machine(std::size_t depth, Label guess) {
  std::vector<WindowState> states(1);
  std::map<WindowState, std::size_t> index{{states[0], 0}};
  Transducer<Acf, Mgcf> machine;
  for (std::size_t i = 0; i < states.size(); ++i) {
    machine.states.emplace_back();
    for (const Acf symbol : {Acf::R, Acf::F}) {
      const bool allowed = symbol == Acf::R ? states[i].started : states[i].run > 0 || i == 0;
      if (!allowed) continue;
      WindowReader reader(states[i], depth, guess);
      if (symbol == Acf::R) {
        reader.read_r();
      } else {
        reader.read_f();
      }
      const auto [entry, added] = index.emplace(reader.state, states.size());
      if (added) states.push_back(reader.state);
      machine.states[i].edges[static_cast<std::size_t>(symbol)] = {entry->second, reader.output};
    }
  }
  return machine;
}

Transducer<Acf, Cutting> to_cutting_machine(const Transducer<Acf, Mgcf>& machine) {
  // State 2i + p is state i of the machine, with the parity p.
  Transducer<Acf, Cutting> product;
  product.states.resize(2 * machine.states.size());
  for (std::size_t state = 0; state < product.states.size(); ++state) {
    for (std::size_t symbol = 0; symbol < Alphabet<Acf>::names.size(); ++symbol) {
      const auto& edge = machine.states[state / 2].edges[symbol];
      if (!edge) continue;
      std::size_t parity = state % 2;
      std::vector<Cutting> output;
      for (const Mgcf letter : edge->output) {
        const auto& step =
            *mgcf_to_cutting().states[parity].edges[static_cast<std::size_t>(letter)];
        output.push_back(step.output[0]);
        parity = step.target;
      }
      product.states[state].edges[symbol] = {2 * edge->target + parity, std::move(output)};
    }
  }
  return product;
}

}  // namespace cutseq::detail
