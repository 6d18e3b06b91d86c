#include "cutseq/domain/detail/follow.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/leap.hpp"

namespace cutseq::detail {
namespace {

constexpr std::size_t kDefaultSteps = 1000;

// Notices when the form comes back, by Brent's method. A closed geodesic through a vertex stops
// every leap, and is repeated instead.
class Recurrence {
 public:
  /// The number of letters since the form was last the same, if it is seen to have been.
  std::optional<Natural> period(const Triple<FieldElement>& form, const Natural& letters) {
    if (calls_ > 0 && same_geodesic(form, saved_form_)) return letters - saved_letters_;
    if (std::has_single_bit(++calls_)) {
      saved_form_ = form;
      saved_letters_ = letters;
    }
    return std::nullopt;
  }

 private:
  /// From the last call whose number was a power of two.
  Triple<FieldElement> saved_form_;
  Natural saved_letters_;
  std::size_t calls_ = 0;
};

using Step = Walker<FieldElement>::Step;

Side letter_of(const Domain& domain, const Step& step) {
  return step.kind == Step::sides ? static_cast<Side>(step.index)
                                  : domain.data().corner_letters[step.index];
}

struct SharedStep {
  Step step;
  /// They all take this step. Otherwise they part after `step.count` letters, which may be 0.
  bool together = true;
};

// Moves each form on by one step of the walker. Unless they stay together, the forms are then seen
// from different tiles, and cannot be followed further.
SharedStep step_all(Walker<FieldElement> walker, std::vector<Triple<FieldElement>>& forms,
                    const std::optional<Natural>& most) {
  std::optional<SharedStep> shared;
  for (Triple<FieldElement>& form : forms) {
    walker.form = form;
    const Step step = walker.next(most);
    form = walker.form;
    if (step.kind == Step::edge) return {step};
    if (!shared) shared = {step};
    const bool same_letter = step.kind == shared->step.kind && step.index == shared->step.index;
    shared->together = shared->together && same_letter && step.count == shared->step.count;
    shared->step.count = same_letter ? std::min(step.count, shared->step.count) : 0;
  }
  return shared.value();
}

// A leap with no bound on its letters, for one form, which always moves with it. The leaper leaves
// the form behind if it fills its room, as one huge run round a cusp can.
Word<Side> leap_freely(Leaper& leaper, const Polygon<FieldElement>& polygon,
                       std::vector<Triple<FieldElement>>& forms, Side last, std::size_t& steps) {
  constexpr std::uint64_t kRoom = std::uint64_t{1} << 60;
  const Triple<FieldElement> before = forms[0];
  Word<Side> word = leaper.leap(forms, last, kRoom, steps);
  if (word.length() == kRoom) forms[0] = polygon.tile(word).pull_back(before);
  return word;
}

// Whether the walker is seen, by leaps, to take more than the default steps without reaching a cusp
// or an edge. Most ends are no cusps, and single steps would each take a pass over a long form.
bool outlasts_default_steps(Walker<FieldElement> walker) {
  const Polygon<FieldElement>& polygon = *walker.polygon;
  Leaper leaper(polygon);
  Recurrence recurrence;
  // Never more than the walker would count: the step after a leap may only finish a run.
  for (std::size_t steps = 0; steps <= kDefaultSteps;) {
    const Step step = walker.next();
    if (step.kind == Step::cusp || step.kind == Step::edge) return false;
    if (recurrence.period(walker.form, 0)) return true;
    ++steps;
    if (step.kind != Step::sides || steps < kStepsBeforeLeaps) continue;
    std::vector<Triple<FieldElement>> forms{walker.form};
    const Word<Side> ahead =
        leaper.stride(forms, walker.last.value(), std::min(steps, kDefaultSteps / 4));
    if (ahead.empty()) continue;
    walker = {&polygon, forms[0], walker.tie};
    steps += polygon.steps_in(ahead) - 1;
  }
  return true;
}

// The letters that all the forms spell. `length` is that of `word`, which would take a pass over
// its runs to find.
struct SharedPrefix {
  Word<Side> word;
  Natural length;

  void append(Side letter, const Natural& count) {
    word.append(letter, count);
    length = length + count;
  }

  void append(const Word<Side>& more) {
    word = std::move(word) + more;
    length = length + more.length();
  }

  /// Repeats the last `period_length` letters until at least `room` more stand.
  void fill_with_periods(const Natural& period_length, std::uint64_t room, std::size_t steps) {
    const Word<Side> period = word.subword(length - period_length, period_length);
    const std::uint64_t times = (room - 1) / period_length.word();
    check_steps(steps + std::min<std::uint64_t>(times, kMostSteps + 1) * period.runs());
    append(repeated(period, times + 1));
  }
};

}  // namespace

std::optional<Sequence<Side>> follow_to_cusp(const Domain& domain,
                                             const Walker<FieldElement>& walker) {
  const Polygon<FieldElement>& polygon = domain.data().polygon;
  std::vector<Triple<FieldElement>> forms{walker.form};
  Leaper leaper(polygon);
  Word<Side> word;
  for (std::size_t steps = 0;; ++steps) {
    check_steps(steps);
    const Step step = step_all(walker, forms, std::nullopt).step;
    if (step.kind == Step::cusp) return Sequence<Side>{std::move(word)};
    if (step.kind == Step::edge) return std::nullopt;
    const Side letter = letter_of(domain, step);
    word.append(letter, step.count);
    if (step.kind == Step::sides)
      word = std::move(word) + leap_freely(leaper, polygon, forms, letter, steps);
  }
}

std::optional<Sequence<Side>> follow(const Domain& domain,
                                     const std::vector<Walker<FieldElement>>& walkers,
                                     std::optional<std::size_t> symbols, Method method) {
  if (!symbols && method != Method::plain && walkers.size() == 1 &&
      outlasts_default_steps(walkers[0]))
    return Sequence<Side>{{}, {}, true};
  std::vector<Triple<FieldElement>> forms;
  forms.reserve(walkers.size());
  for (const auto& walker : walkers) forms.push_back(walker.form);
  SharedPrefix prefix;
  Leaper leaper(domain.data().polygon);
  Recurrence recurrence;
  // Each round begins with all the forms as the tile at the end of the prefix sees them. One letter
  // more than was asked for shows that the word is cut short.
  for (std::size_t steps = 0; symbols ? prefix.length <= *symbols : steps <= kDefaultSteps;
       ++steps) {
    check_steps(steps);
    const auto [step, together] = step_all(
        walkers[0], forms, symbols ? std::optional(*symbols - prefix.length) : std::nullopt);
    if (step.kind == Step::cusp) return Sequence<Side>{std::move(prefix.word), {}, !together};
    if (step.kind == Step::edge && (!symbols || prefix.length < *symbols)) return std::nullopt;
    const Side letter = letter_of(domain, step);
    prefix.append(letter, step.count);
    if (!together) break;
    if (method == Method::plain || !symbols || prefix.length > *symbols) continue;
    const std::uint64_t room = (*symbols - prefix.length).word() + 1;
    const std::optional<Natural> period_length =
        forms.size() == 1 ? recurrence.period(forms[0], prefix.length) : std::nullopt;
    if (period_length) {
      prefix.fill_with_periods(*period_length, room, steps);
    } else if (step.kind == Step::sides) {
      prefix.append(leaper.leap(forms, letter, room, steps));
    }
  }
  Sequence<Side> result{std::move(prefix.word), {}, true};
  return symbols ? first_letters(std::move(result), *symbols) : result;
}

}  // namespace cutseq::detail
