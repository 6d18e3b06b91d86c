// What every theorem module is made of: invariants that judge one instance, and a sweep that feeds
// them every instance up to a bound. The property tests feed the same invariants random ones.
#pragma once

#include <string>
#include <string_view>

#include "cutseq/automata/transducer.hpp"
#include "cutseq/system/detail/checkpoint.hpp"
#include "cutseq/text/print.hpp"
#include "cutseq/theorems/verify.hpp"

namespace cutseq::detail {

struct Verdict {
  /// The claim that is false on this instance; empty if all hold.
  std::string failure{};

  explicit operator bool() const { return failure.empty(); }
};

#define CUTSEQ_CLAIM(condition, claim)       \
  do {                                       \
    if (!(condition)) return Verdict{claim}; \
  } while (false)

/// Whether the call throws InputError, with a message that holds `part`.
template <class Call>
bool is_rejected(const Call& call, const std::string& part = "") {
  try {
    call();
  } catch (const InputError& error) {
    return std::string_view(error.what()).find(part) != std::string_view::npos;
  }
  return false;
}

/// Whether the machine rejects the last letter of the word, and says where it stands.
template <class Machine, class Letter>
bool rejects_last_letter(const Machine& machine, const Word<Letter>& word) {
  return is_rejected([&] { transduce(machine, Sequence<Letter>{word}); },
                     "cannot stand at letter " + word.length().integer().str());
}

struct Sweep {
  Reading reading;
  std::size_t cases = 0;
  std::string counterexample{};

  /// Runs `invariant(instance..., reading)`, unless an earlier instance has failed.
  template <class Invariant, class... Instance>
  void check(const Invariant& invariant, const Instance&... instance) {
    if (!counterexample.empty()) return;
    checkpoint();
    ++cases;
    Verdict verdict;
    try {
      verdict = invariant(instance..., reading);
    } catch (const std::exception& error) {
      verdict.failure = std::string("no error, but: ") + error.what();
    }
    if (!verdict)
      counterexample = (std::string("fails") + ... + describe(instance)) + ": " + verdict.failure;
  }

  /// A claim about the sweep as a whole, such as that some class of instances occurred.
  void require(bool holds, const char* claim) {
    check([&](Reading) { return Verdict{holds ? "" : claim}; });
  }

 private:
  template <class Value>
  static std::string describe(const Value& value) {
    using std::to_string;
    if constexpr (requires { to_string(value); } && !std::is_same_v<Value, Word<Side>>) {
      const std::string text = to_string(value);
      return " <" + text.substr(0, 100) + (text.size() > 100 ? " (cut)>" : ">");
    } else if constexpr (std::is_same_v<Value, Naturals>) {
      return describe(ContinuedFraction{0, value});
    } else if constexpr (std::is_same_v<Value, Word<Side>>) {
      std::string text;
      for (std::size_t i = 0; i < value.runs(); ++i)
        text += " " + to_string(static_cast<int>(value.letter(i))) + "^" +
                value.count(i).integer().str();
      return " <sides" + text + ">";
    } else if constexpr (requires { value.name(); }) {
      return " <" + value.name() + ">";
    } else {
      return "";
    }
  }
};

struct Module {
  Statement statement;
  void (*run)(Sweep&);
};

}  // namespace cutseq::detail
