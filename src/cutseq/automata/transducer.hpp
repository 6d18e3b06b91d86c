// Finite transducers as data (§3.5).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cutseq/word/word.hpp"

namespace cutseq {

/// A deterministic transducer. State 0 is the start.
template <class In, class Out>
struct Transducer {
  struct Edge {
    std::size_t target = 0;
    std::vector<Out> output{};
  };
  struct State {
    std::string name{};
    /// Indexed by the input letter. A missing edge rejects the word.
    std::array<std::optional<Edge>, Alphabet<In>::names.size()> edges{};
    /// Printed when a finite word ends here. If it is missing, no word may end here.
    std::optional<std::vector<Out>> final_output{};
  };
  std::vector<State> states{};
};

/// One pass of a transducer, which must outlive it. It keeps a state and a position and nothing
/// else; output goes at once to `sink(Out, const Natural& count)`.
template <class In, class Out>
class Stream {
 public:
  explicit Stream(const Transducer<In, Out>& machine) : machine_(&machine) {}

  std::size_t state() const { return state_; }

  /// Reads `count` copies of the letter. A long run costs no more than a few rounds of the states.
  /// Throws InputError, with the position, where there is no edge, and LimitError if a run of more
  /// than 2^26 letters would print a mixture of letters.
  template <class Sink>
  void feed(In letter, Natural count, Sink&& sink) {
    const std::size_t round = machine_->states.size();
    if (count > 3 * round) {
      // After as many letters as there are states, the machine is on a cycle.
      for (std::size_t i = 0; i < round; ++i) step(letter, sink);
      count = skip_cycles(letter, count - round, sink);
    }
    for (std::uint64_t k = count.word(); k > 0; --k) step(letter, sink);
  }

  /// Ends a finite word. Throws InputError if it cannot end here.
  template <class Sink>
  void finish(Sink&& sink) const {
    const auto& output = machine_->states.at(state_).final_output;
    if (!output) reject("the word cannot end after letter ", read_);
    for (const Out letter : *output) sink(letter, Natural(1));
  }

 private:
  [[noreturn]] static void reject(const std::string& what, const Natural& position) {
    throw InputError(what + position.integer().str(),
                     position.is_word() ? std::optional(position.word()) : std::nullopt);
  }

  template <class Sink>
  void step(In letter, Sink& sink) {
    const auto index = static_cast<std::size_t>(letter);
    const auto& edge = machine_->states.at(state_).edges[index];
    read_ = read_ + 1;
    if (!edge) reject(std::string(Alphabet<In>::names[index]) + " cannot stand at letter ", read_);
    for (const Out printed : edge->output) sink(printed, Natural(1));
    state_ = edge->target;
  }

  // Goes round the cycle as often as `count` allows, and returns the letters left over.
  template <class Sink>
  Natural skip_cycles(In letter, const Natural& count, Sink& sink) {
    Stream probe = *this;
    Word<Out> printed;
    auto record = [&printed](Out out, const Natural& k) { printed.append(out, k); };
    std::size_t length = 0;
    do {
      probe.step(letter, record);
      ++length;
    } while (probe.state_ != state_);
    if (printed.runs() > 1) {
      if (count > (1 << 26))
        throw LimitError("a run of more than 2^26 letters prints mixed letters");
      return count;
    }
    const Integer rounds = count.integer() / length;
    if (!printed.empty()) sink(printed.letter(0), Natural(rounds * printed.count(0).integer()));
    read_ = read_ + rounds * length;
    return count - rounds * length;
  }

  const Transducer<In, Out>* machine_;
  std::size_t state_ = 0;
  Natural read_;
};

/// The output on a whole sequence: with the final output if it is finite, and with a period, not
/// always the shortest, if it is periodic.
template <class In, class Out>
Sequence<Out> transduce(const Transducer<In, Out>& machine, const Sequence<In>& input) {
  Stream stream(machine);
  Sequence<Out> output{{}, {}, input.truncated};
  Word<Out>* target = &output.word;
  const auto sink = [&target](Out letter, const Natural& count) { target->append(letter, count); };
  const auto read = [&](const Word<In>& word) {
    for (std::size_t i = 0; i < word.runs(); ++i) stream.feed(word.letter(i), word.count(i), sink);
  };
  read(input.word);
  if (input.period.empty()) {
    if (!input.truncated) stream.finish(sink);
    return output;
  }
  for (std::vector<bool> seen(machine.states.size()); !seen.at(stream.state());) {
    seen[stream.state()] = true;
    read(input.period);
  }
  target = &output.period;
  const std::size_t start = stream.state();
  do {
    read(input.period);
  } while (stream.state() != start);
  return output;
}

}  // namespace cutseq
