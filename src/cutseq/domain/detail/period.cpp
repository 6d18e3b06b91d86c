#include "cutseq/domain/detail/period.hpp"

#include "cutseq/domain/detail/leap.hpp"

namespace cutseq::detail {
namespace {

using FieldWalker = Walker<FieldElement>;

// Nothing at a cusp or along an edge.
template <class Step>
std::optional<Side> letter_read(const Domain& domain, const Step& step) {
  if (step.kind == Step::edge || step.kind == Step::cusp) return std::nullopt;
  return step.kind == Step::sides ? static_cast<Side>(step.index)
                                  : domain.data().corner_letters[step.index];
}

// Nothing along an edge, and an empty word if the period has more than `most_steps`.
template <class K>
std::optional<Word<Side>> walk_period(const Domain& domain, Walker<K> walker,
                                      std::size_t most_steps = SIZE_MAX) {
  Word<Side> word;
  Natural first_count;
  // The polygon may lie in the middle of a run, so the form to wait for is that at the run's end.
  std::optional<Triple<K>> awaited;
  for (std::size_t steps = 0; steps <= most_steps; check_steps(++steps)) {
    const auto step = walker.next();
    const std::optional<Side> letter = letter_read(domain, step);
    if (!letter) return std::nullopt;
    if (awaited && same_geodesic(walker.form, *awaited)) {
      word.append(*letter, step.count - first_count);
      return word;
    }
    word.append(*letter, step.count);
    if (awaited) continue;
    awaited = walker.form;
    first_count = step.count;
  }
  return Word<Side>();
}

// The least shift under which the runs agree, by Knuth, Morris and Pratt. Requires a run.
std::size_t least_shift(const Word<Side>& word) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return word.letter(i) == word.letter(j) && word.count(i) == word.count(j);
  };
  std::vector<std::size_t> border(word.runs());
  for (std::size_t i = 1, matched = 0; i < word.runs(); ++i) {
    while (matched > 0 && !same(i, matched)) matched = border[matched - 1];
    if (same(i, matched)) ++matched;
    border[i] = matched;
  }
  return word.runs() - border.back();
}

// Moves the walker along a word that it spells, and returns whether that has a corner letter.
bool move_along(FieldWalker& walker, const Word<Side>& word) {
  const Polygon<FieldElement>& polygon = *walker.polygon;
  std::size_t first = 0;
  for (std::size_t run = 0; run < word.runs(); ++run) {
    if (static_cast<std::size_t>(word.letter(run)) < polygon.sides.size()) continue;
    walker.form = polygon.tile(word, first, run).pull_back(walker.form);
    for (std::uint64_t i = word.count(run).word(); i > 0; --i) {
      walker.last.reset();
      walker.next();
    }
    first = run + 1;
  }
  walker.form = polygon.tile(word, first, word.runs()).pull_back(walker.form);
  return first > 0;
}

// The period, if the letters that the walker spells first show it. Their repetition proposes its
// length, and the return of the form proves it.
std::optional<Word<Side>> period_within(const Word<Side>& word, const FieldWalker& start) {
  if (word.runs() < 3) return std::nullopt;
  // The first and the last run may be cut short.
  const Word<Side> whole_runs = runs_of(word, 1, word.runs() - 1);
  const std::size_t shift = least_shift(whole_runs);
  const Natural length = runs_of(whole_runs, 0, shift).length();
  FieldWalker walker = start;
  Natural moved;
  for (std::size_t blocks = 1;; ++blocks) {
    const bool corners = move_along(walker, word.subword(moved, length));
    moved = moved + length;
    if (same_geodesic(walker.form, start.form)) return word.subword(0, moved);
    // A corner letter does not name the next tile, so the letters may repeat before the form does.
    // In a word that holds the period twice, the least shift divides it.
    if (!corners || 2 * (blocks + 1) * shift > whole_runs.runs()) return std::nullopt;
  }
}

}  // namespace

std::optional<Word<Side>> period_by_steps(const Domain& domain, const FieldWalker& walker) {
  const auto form = is_modular_subgroup(domain) ? cleared(walker.form) : std::nullopt;
  const auto& integral = domain.data().integral;
  if (!form || !integral) return walk_period(domain, walker);
  return walk_period(domain, Walker<Integer>{&*integral, *form, walker.tie});
}

std::optional<Word<Side>> period_by_leaps(const Domain& domain, const FieldWalker& start) {
  if (auto brief = walk_period(domain, start, kStepsBeforeLeaps); !brief || !brief->empty())
    return brief;
  FieldWalker walker = start;
  Leaper leaper(*walker.polygon);
  Word<Side> word;
  for (std::size_t steps = 0, next_look = kStepsBeforeLeaps;; check_steps(++steps)) {
    const FieldWalker::Step step = walker.next();
    const std::optional<Side> letter = letter_read(domain, step);
    if (!letter) return std::nullopt;
    word.append(*letter, step.count);
    if (step.kind == FieldWalker::Step::sides) {
      std::vector<Triple<FieldElement>> forms{walker.form};
      const Word<Side> ahead = leaper.stride(forms, *letter, std::max(steps, kStepsBeforeLeaps));
      walker = {walker.polygon, forms[0], walker.tie};
      steps += walker.polygon->steps_in(ahead);
      word = std::move(word) + ahead;
    }
    if (steps < next_look) continue;
    if (auto period = period_within(word, start)) return period;
    next_look = steps + steps / 2;
    // A run of one corner letter would never show a shift.
    if (word.runs() == 1 && step.kind == FieldWalker::Step::corner)
      return walk_period(domain, start);
  }
}

}  // namespace cutseq::detail
