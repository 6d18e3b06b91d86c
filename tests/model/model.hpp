// The Coq model, which is proved to meet spec/formal, as one running process. `./check proofs`
// extracts it, and gives its path in CUTSEQ_MODEL. driver.ml lists its functions.
#pragma once

#include "generators/generators.hpp"

namespace cutseq::test {

using Integers = std::vector<Integer>;

/// Sends one line, and returns the line that answers it. Throws if the model has stopped.
std::string ask_model(const std::string& request);

/// Calls a function on lists of integers, and returns the lists that it gives.
std::vector<Integers> model(const std::string& function, const std::vector<Integers>& arguments);

inline std::size_t small(const Integer& x) { return Natural(x).word(); }

Integers integers_of(const Naturals& terms);
Integers integers_of(const std::vector<Label>& labels);
Naturals terms_in(const Integers& answer);
std::vector<Label> labels_in(const Integers& answer);

/// From letters and their counts, in turn.
template <class Letter>
Word<Letter> word_in(const Integers& runs) {
  Word<Letter> word;
  for (std::size_t i = 0; i < runs.size(); i += 2)
    word.append(static_cast<Letter>(small(runs[i])), Natural(runs.at(i + 1)));
  return word;
}

template <class Letter>
Integers letters_of(const Word<Letter>& word) {
  Integers letters;
  for (std::size_t i = 0; i < word.runs(); ++i)
    letters.insert(letters.end(), word.count(i).word(), static_cast<int>(word.letter(i)));
  return letters;
}

/// An exact end as (a + b sqrt(d)) / c, for the given d of its field.
Integers coordinates(const Endpoint& end, const Integer& d);

/// An infinite expansion is compared this far. A finite one has fewer runs than kAllRuns.
constexpr std::size_t kPrefix = 200, kAllRuns = 20'000;

/// The letters that a test asks for: all, or the first kPrefix.
inline std::optional<std::size_t> symbols_for(bool finite) {
  return finite ? std::nullopt : std::optional(kPrefix);
}

/// What the model's tracer reads from F, between exact ends: all letters, or that many.
Sequence<Cutting> model_trace(const Endpoint& head, const Endpoint& foot,
                              std::optional<std::size_t> symbols);

/// Draws until corners, near-ties and huge terms have all been met.
void on_hard_numbers(const std::function<void(const Surd&)>& property);

}  // namespace cutseq::test
