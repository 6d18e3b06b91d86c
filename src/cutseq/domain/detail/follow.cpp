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
    if (seen_ > 0 && same_geodesic(form, form_)) return letters - letters_;
    if (std::has_single_bit(++seen_)) {
      form_ = form;
      letters_ = letters;
    }
    return std::nullopt;
  }

 private:
  Triple<FieldElement> form_;
  Natural letters_;
  std::size_t seen_ = 0;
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

// Moves each form on by one step of the walker.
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

// A leap with no bound on its letters, for one form, which always moves with it.
Word<Side> leap_freely(Leaper& leaper, const Polygon<FieldElement>& polygon,
                       std::vector<Triple<FieldElement>>& forms, Side last, std::size_t& steps) {
  constexpr std::uint64_t kRoom = std::uint64_t{1} << 60;
  const Triple<FieldElement> before = forms[0];
  Word<Side> word = leaper.leap(forms, last, kRoom, steps);
  if (word.length() == kRoom) forms[0] = polygon.tile(word).pull_back(before);
  return word;
}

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
  std::vector<Triple<FieldElement>> forms;
  forms.reserve(walkers.size());
  for (const auto& walker : walkers) forms.push_back(walker.form);
  Word<Side> word;
  Natural letters;
  const auto add = [&](const Word<Side>& more) {
    word = std::move(word) + more;
    letters = letters + more.length();
  };
  Leaper leaper(domain.data().polygon);
  Recurrence recurrence;
  // One letter more than was asked for shows that the word is cut short.
  for (std::size_t steps = 0; symbols ? letters <= *symbols : steps <= kDefaultSteps; ++steps) {
    check_steps(steps);
    const auto [step, together] =
        step_all(walkers[0], forms, symbols ? std::optional(*symbols - letters) : std::nullopt);
    if (step.kind == Step::cusp) return Sequence<Side>{std::move(word), {}, !together};
    if (step.kind == Step::edge && (!symbols || letters < *symbols)) return std::nullopt;
    const Side letter = letter_of(domain, step);
    word.append(letter, step.count);
    letters = letters + step.count;
    if (!together) break;
    if (method == Method::plain || !symbols || letters > *symbols) continue;
    const std::uint64_t room = (*symbols - letters).word() + 1;
    if (const auto length =
            forms.size() == 1 ? recurrence.period(forms[0], letters) : std::nullopt) {
      const Word<Side> period = word.subword(letters - *length, *length);
      const std::uint64_t times = (room - 1) / length->word();
      check_steps(steps + std::min<std::uint64_t>(times, kMostSteps + 1) * period.runs());
      add(repeated(period, times + 1));
    } else if (step.kind == Step::sides) {
      add(leaper.leap(forms, letter, room, steps));
    }
  }
  Sequence<Side> result{std::move(word), {}, true};
  return symbols ? first_letters(std::move(result), *symbols) : result;
}

}  // namespace cutseq::detail
