// Theorem 6.2: a label is impossible in a window exactly when the intervals for beta and N(delta)
// rule it out. Whether it is possible is found by trying, with the cone, every word that encodes
// the window.
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/shift/detail/admissibility.hpp"
#include "cutseq/theorems/detail/invariants.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

namespace {

// The letters that show a window's terms with these labels. The first and last of the labels belong
// to the terms just outside it, which matter only if they are 1m.
std::optional<Word<Cutting>> window_word(const Window& window, const std::vector<Label>& labels) {
  for (std::size_t i = 1; i < labels.size(); ++i) {
    if (labels[i] == Label::miss && labels[i - 1] == Label::miss) return std::nullopt;
  }
  if (window.initial && labels[0] == Label::miss) return std::nullopt;
  const Naturals terms =
      joined({window.initial ? Naturals() : Naturals{1, 1}, window.before, {1}, window.after, {1}});
  std::vector<Label> all(labels.begin() + (window.initial ? 1 : 0), labels.end());
  if (!window.initial) all.insert(all.begin(), Label::hit);
  const Word<Cutting> word = spell<Cutting>({{0, terms, 0, true}, all}).word;
  if (window.initial) return word;
  // Of the two terms put in front, keep only what every earlier term would show.
  return word.subword(labels[0] == Label::miss ? 2 : 3, word.length());
}

bool label_is_possible(const Window& window, Label label) {
  const Naturals terms = joined({{1}, window.before, {1}, window.after, {1}});
  std::vector<std::size_t> free;
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (terms[i] == 1 && i != window.before.size() + 1) free.push_back(i);
  }
  for (std::size_t choice = 0; choice < std::size_t{1} << free.size(); ++choice) {
    std::vector<Label> labels(terms.size(), Label::none);
    labels[window.before.size() + 1] = label;
    for (std::size_t i = 0; i < free.size(); ++i)
      labels[free[i]] = (choice >> i & 1) != 0 ? Label::miss : Label::hit;
    const std::optional<Word<Cutting>> word = window_word(window, labels);
    if (!word) continue;
    if (window.initial ? initial_interval(*word).has_value()
                       : is_admissible(modular_polygon(), recast<Side>(*word)))
      return true;
  }
  return false;
}

// Drops terms from either end of a window that is not ambiguous, for as long as it stays so.
Window shortest_within(Window window) {
  for (;;) {
    Window later = window, earlier = window;
    if (!std::exchange(later.initial, false) && !later.before.empty()) {
      later.before = reversed_terms(later.before);
      later.before.pop_back();
      later.before = reversed_terms(later.before);
    }
    earlier.after.pop_back();
    if (later.ambiguous() && earlier.ambiguous()) return window;
    window = later.ambiguous() ? earlier : later;
  }
}

}  // namespace

Verdict window_decides_as_the_cone_does(const Window& window, Reading reading) {
  const Label forced =
      reading == Reading::wrong && window.ambiguous() ? Label::none : window.forced_label();
  CUTSEQ_CLAIM(label_is_possible(window, Label::hit) == (forced != Label::miss),
               "1h is forbidden exactly when beta lies below N(delta)");
  CUTSEQ_CLAIM(label_is_possible(window, Label::miss) == (forced != Label::hit),
               "1m is forbidden exactly when beta lies above N(delta)");
  if (window.after == Naturals{1}) return {};
  const Rational theta = unit_fraction(joined({window.before, {1}, window.after}));
  const Label label = segments(by_lattice(theta - (window.before[0] == 1 ? 1 : 0)))
                          .encoded.labels.at(window.before.size());
  CUTSEQ_CLAIM(window.central() == (label == Label::corner),
               "the sequence is central exactly when the lattice finds a 1c there");
  return {};
}

Verdict some_window_shows_each_label(const Surd& theta, Reading reading) {
  const std::vector<Label> labels = segments(by_lattice(theta)).encoded.labels;
  const Naturals terms = plain_fraction(theta).terms;
  const auto stretch = [&terms](std::size_t first, std::size_t last) {
    Naturals part;
    for (std::size_t i = first; i < last; ++i) part.push_back(terms[i]);
    return part;
  };
  for (std::size_t i = 0; i < std::min<std::size_t>(labels.size(), 12); ++i) {
    if (terms[i] != 1) continue;
    const std::size_t reach = reading == Reading::second_wrong ? 4 : terms.size() - i - 1;
    bool shown = false;
    for (std::size_t k = 1; k <= reach && !shown; ++k) {
      const Window window{stretch(i - std::min(i, k), i), stretch(i + 1, i + 1 + k), k > i};
      shown = !window.ambiguous();
      CUTSEQ_CLAIM(!shown || window.forced_label() == labels[i],
                   "a window that is not ambiguous has the label that the lattice finds");
      CUTSEQ_CLAIM(!shown || shortest_within(window).forced_label() == labels[i],
                   "so has a shortest such window within it");
    }
    CUTSEQ_CLAIM(shown, "every 1 of an irrational has a window that is not ambiguous");
  }
  return {};
}

const Module theorem_6_2{
    {"theorem-6.2",
     "Which sequences of segments are cutting sequences",
     "all windows, initial or not, with one or two terms up to 5 on each side; all with three "
     "terms up to 2; the first 12 terms of sqrt(d)/c with d <= 20, c <= 3",
     "every ambiguous sequence takes both labels, even if its closed intervals only touch",
     {"four terms on each side always settle a label"}},
    [](Sweep& sweep) {
      std::vector<Naturals> sides = all_terms(3, 2);
      for (const std::size_t length : {1U, 2U}) {
        for (const Naturals& terms : all_terms(length, 5)) sides.push_back(terms);
      }
      for (const Naturals& before : sides) {
        for (const Naturals& after : sides) {
          for (const bool initial : {false, true})
            sweep.check(window_decides_as_the_cone_does, Window{before, after, initial});
        }
      }
      for (const Surd& theta : small_surds(20)) sweep.check(some_window_shows_each_label, theta);
    }};

}  // namespace cutseq::detail
