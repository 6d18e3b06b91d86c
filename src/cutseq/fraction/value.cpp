#include "cutseq/fraction/value.hpp"

#include <fmt/format.h>

#include "cutseq/automata/machines.hpp"
#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/segments.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/matrices.hpp"

namespace cutseq {
namespace {

using detail::Enclosure, detail::Ratio;

// From this many on, a number keeps its terms.
constexpr std::size_t kManyTerms = 1000;

[[noreturn]] void reject_label(std::size_t i) {
  throw InputError(
      fmt::format("no number with these terms has that label at term {} (Theorem 5.1)", i + 1),
      i + 1);
}

[[noreturn]] void reject_letter(const Natural& before) {
  const Natural position = before + 1;
  throw InputError("no number has this expansion: letter " + position.integer().str() +
                       " contradicts the others (Theorem 5.1)",
                   position.is_word() ? std::optional(position.word()) : std::nullopt);
}

// The complete quotient N(alpha) that would make terms[i] a 1c, where m = convergents(x, i).
Ratio tie_quotient(const Matrix& m) { return Matrix{1, 2, 2, 1} * Ratio{m.d, m.c}; }

// The theta with the first i terms of x at which terms[i] is a 1c.
Ratio threshold(const ContinuedFraction& x, std::size_t i) {
  const Matrix m = detail::convergents(x, i);
  return m * tie_quotient(m);
}

std::vector<std::size_t> wrong_labels(const LabelledFraction& truth,
                                      const std::vector<Label>& claimed) {
  std::vector<std::size_t> wrong;
  for (std::size_t i = 0; i < std::min(claimed.size(), truth.labels.size()); ++i) {
    if (claimed[i] != Label::none && truth.labels[i] != Label::none &&
        claimed[i] != truth.labels[i]) {
      wrong.push_back(i);
    }
  }
  return wrong;
}

// The part of `range` with the claimed labels. Each label holds on one side of a threshold, so an
// end that has a wrong label moves to that threshold.
Real restrict_to_labels(const LabelledFraction& x, Enclosure range) {
  while (true) {
    const detail::Bracket ends = detail::bracket(range, {});
    const auto low = wrong_labels(ends.lower, x.labels), high = wrong_labels(ends.upper, x.labels);
    if (low.empty() && high.empty()) return detail::make_real(std::move(range));
    const auto both = std::find_first_of(low.begin(), low.end(), high.begin(), high.end());
    if (both != low.end()) reject_label(*both);
    if (!low.empty()) range.lower = threshold(x.fraction, low[low.size() / 2]);
    if (!high.empty()) range.upper = threshold(x.fraction, high[high.size() / 2]);
    if (range.lower >= range.upper)
      reject_label(std::max(low[low.size() / 2], high[high.size() / 2]));
  }
}

std::optional<std::size_t> corner_index(const LabelledFraction& x) {
  const auto corner = std::find(x.labels.begin(), x.labels.end(), Label::corner);
  if (corner == x.labels.end()) return std::nullopt;
  return corner - x.labels.begin();
}

Expansion expand_part(const Real& theta, bool Parts::*part) {
  ExpandOptions options{.parts = Parts::none()};
  options.parts.*part = true;
  Expansion expansion = expand(theta, options);
  if (!expansion.undecided.empty()) throw LimitError("the period is too long to check");
  return expansion;
}

// For a word over Acf or Farey that obeys the grammar, and is periodic or truncated.
template <class Letter>
Real infinite_value(const Sequence<Letter>& word, const Ratio& least, bool with_least) {
  const Matrix m = matrix(word.word);
  if (word.period.empty()) {
    if (m.c == 0) {
      // The integer part may go on. It is at least m.b if that is positive, and at most if
      // negative.
      Enclosure range = Enclosure::whole_line();
      if (m.b > 0) range = {{m.b, 1}, {1, 0}, std::is_same_v<Letter, Farey>};
      if (m.b < 0) range.upper = {m.b + 1, 1};
      return detail::make_real(std::move(range));
    }
    return detail::make_real(detail::image(m, least, {1, 0}, with_least));
  }
  const Matrix cycle = matrix(word.period + word.period);
  if (cycle.b <= 0 || cycle.c <= 0) throw InputError("no expansion ends in one letter for ever");
  return m * detail::positive_fixed_point(cycle);
}

// The numbers whose MGCF begins with the word: its whole segments, then an unfinished one.
Real truncated_mgcf_value(const Sequence<Mgcf>& word) {
  detail::Segments parsed = detail::segments(word);
  LabelledFraction& x = parsed.encoded;
  if (const auto corner = corner_index(x)) return detail::make_real(threshold(x.fraction, *corner));
  if (word.word.runs() <= 1) return Real::between(Rational(-1, 2), Rational(1, 2));
  const Matrix m = detail::convergents(x.fraction, x.labels.size());
  // The next complete quotient at which the next segment would be R^k C.
  const auto corner_after = [&m](const Natural& k) {
    const Matrix term{k.integer(), 1, 1, 0};
    return k == 0 ? Ratio{1, 1} : term * tie_quotient(m * term);
  };
  const Ratio least = corner_after(std::max<Natural>(parsed.open_run, 1) - 1);
  x.labels.push_back(Label::hit);
  try {
    return restrict_to_labels(
        x, detail::image(m, least, parsed.open_j ? corner_after(parsed.open_run) : Ratio{1, 0}));
  } catch (const InputError& error) {
    x.fraction.terms.truncate(*error.position() - 1);
    x.labels.resize(x.fraction.terms.size());
    reject_letter(detail::common_prefix(detail::spell<Mgcf>(x).word, word.word).length());
  }
}

}  // namespace

Real value(const ContinuedFraction& x) {
  if (!x.a0 && x.truncated && x.terms.empty()) return detail::make_real(Enclosure::whole_line());
  if (!x.a0) throw InputError("the continued fraction has no terms");
  if (x.period > x.terms.size()) throw InputError("the period is longer than the list of terms");
  for (std::size_t i = 0; i < x.terms.size(); ++i) {
    if (x.terms[i] == 0) throw InputError(fmt::format("term {} must be positive", i + 1), i + 1);
  }
  if (x.period != 0) return detail::periodic_value(x);
  if (x.terms.size() >= kManyTerms) return detail::from_terms(x);
  if (!x.truncated) return detail::make_real(detail::finite_value(x));
  return detail::make_real(detail::image(detail::convergents(x, x.terms.size()), {1, 1}, {1, 0}));
}

Real value(const LabelledFraction& x) {
  Real theta = value(x.fraction);
  if (x.labels.size() != x.fraction.terms.size())
    throw InputError("there must be one label for each term");
  bool any = false;
  for (std::size_t i = 0; i < x.labels.size(); ++i) {
    if (x.labels[i] == Label::none) continue;
    if (x.fraction.terms[i] != 1)
      throw InputError(fmt::format("term {} is not 1, so it has no label", i + 1), i + 1);
    any = true;
  }
  if (!any) return theta;
  LabelledFraction truth, claimed = x;
  if (x.fraction.period != 0) {
    truth = expand_part(theta, &Parts::labelled).labelled;
    // Two eventually periodic lists that agree this far agree for ever (Fine and Wilf).
    const std::size_t length = x.labels.size() + truth.labels.size();
    truth = detail::unrolled(truth, length);
    claimed = detail::unrolled(x, length);
  } else if (!x.fraction.truncated) {
    truth.labels = resolve(x.fraction.terms);
  } else if (const auto corner = corner_index(x)) {
    const Enclosure cylinder = *detail::as<Enclosure>(theta);
    const Ratio exact = threshold(x.fraction, *corner);
    if (exact <= cylinder.lower || exact >= cylinder.upper) reject_label(*corner);
    theta = detail::make_real(exact);
    truth = expand_part(theta, &Parts::labelled).labelled;
  } else {
    return restrict_to_labels(x, *detail::as<Enclosure>(theta));
  }
  if (const auto wrong = wrong_labels(truth, claimed.labels); !wrong.empty())
    reject_label(wrong[0]);
  return theta;
}

Real value(const Sequence<Acf>& word) {
  const Sequence<Farey> farey = transduce(acf_to_farey(), word);
  if (!word.truncated || word.word.empty()) return value(farey);
  // After an F a term follows. A run of two or more R may already be the whole last term.
  const std::size_t last = word.word.runs() - 1;
  if (word.word.letter(last) == Acf::F) return infinite_value(word, {1, 1}, false);
  return infinite_value(word, {0, 1}, word.word.count(last) > 1);
}

Real value(const Sequence<Farey>& word) {
  const Sequence<Acf> acf = transduce(farey_to_acf(), word);
  if (word.truncated || !word.period.empty()) return infinite_value(word, {0, 1}, false);
  return detail::make_real(matrix(acf.word) * Ratio{1, 0});
}

Real value(const Sequence<Mgcf>& word) {
  const Sequence<Acf> acf = transduce(mgcf_to_acf(), word);
  Real theta = word.truncated ? truncated_mgcf_value(word) : value(acf);
  if (detail::as<Enclosure>(theta) != nullptr) return theta;
  // The grammar fixed theta. Whether these are its true labels is decided by expanding it.
  const Expansion expansion = expand_part(theta, &Parts::mgcf);
  if (expansion.along_edges) {
    throw InputError("this word would belong to a half-integer, whose geodesic runs along edges");
  }
  const std::size_t runs = word.word.runs() + word.period.runs() + expansion.mgcf.word.runs() +
                           expansion.mgcf.period.runs() + 4;
  const auto opening = [runs](const Sequence<Mgcf>& s) {
    if (s.period.empty()) return s.word;
    return detail::runs_of(s.word + detail::repeated(s.period, 2 * runs / s.period.runs() + 2), 0,
                           runs);
  };
  const Word<Mgcf> claimed = opening(word),
                   shared = detail::common_prefix(claimed, opening(expansion.mgcf));
  if (shared != claimed) reject_letter(shared.length());
  return theta;
}

Real value(const Sequence<Cutting>& word) {
  transduce(cutting_to_acf(), word);  // So that an error names the letter as the caller spelt it.
  return value(transduce(cutting_to_mgcf(), word));
}

}  // namespace cutseq
