#include "cutseq/fraction/expand.hpp"

#include <fmt/format.h>

#include "cutseq/fraction/detail/bracket.hpp"
#include "cutseq/fraction/detail/convergents.hpp"
#include "cutseq/fraction/detail/periodic.hpp"
#include "cutseq/fraction/detail/quadratic.hpp"
#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using detail::Bracket, detail::cut;

constexpr std::size_t kDefaultTerms = 20, kMaxTerms = 100'000'000;

// Calls `visit(sequence, needs_shift)` on each word that is wanted.
template <class Visit>
void for_each_word(Expansion& result, const Parts& parts, const Visit& visit) {
  if (parts.acf) visit(result.acf, false);
  if (parts.farey) visit(result.farey, false);
  if (parts.mgcf && !result.along_edges) visit(result.mgcf, true);
  if (parts.cutting && !result.along_edges) visit(result.cutting, true);
}

std::vector<Corner> corners_of(const Real& theta, const LabelledFraction& x) {
  const auto foot = [&theta] { return detail::as<detail::Ratio>(theta)->reduced(); };
  if (detail::is_half_integer(x.fraction)) return {{foot(), 2}, {foot(), 6}};
  const auto corner = std::find(x.labels.begin(), x.labels.end(), Label::corner);
  if (corner == x.labels.end()) return {};
  const Matrix m =
      detail::convergents(x.fraction, static_cast<std::size_t>(corner - x.labels.begin()));
  return {{foot(), 2 * (m.c * m.c + m.c * m.d + m.d * m.d)}};
}

// For a finite or periodic x, which is known whole.
Expansion expand_known(LabelledFraction x, const ExpandOptions& options) {
  Expansion result;
  result.shift = detail::nearest_integer(x.fraction);
  result.along_edges = detail::is_half_integer(x.fraction);
  if (!options.symbols) x = cut(std::move(x), options.terms.value_or(SIZE_MAX));
  result.complete = true;
  for_each_word(result, options.parts, [&]<class Letter>(Sequence<Letter>& word, bool) {
    word = detail::spell<Letter>(x);
    if (options.symbols) word = detail::first_letters(std::move(word), *options.symbols);
    result.complete = result.complete && !word.truncated;
  });
  x = cut(std::move(x), options.terms.value_or(SIZE_MAX));
  result.complete = result.complete && !x.fraction.truncated;
  if (options.parts.ocf) result.ocf = options.parts.labelled ? x.fraction : std::move(x.fraction);
  if (options.parts.labelled) result.labelled = std::move(x);
  return result;
}

Expansion expand_rational(const Real& theta, const ExpandOptions& options) {
  const detail::FromTerms* given = theta.from_terms();
  detail::Quotients quotients =
      given != nullptr
          ? detail::Quotients{given->a0, detail::copy_of(given->terms)}
          : detail::euclid(*detail::as<detail::Ratio>(theta), SIZE_MAX, options.limits.threads);
  const Parts& parts = options.parts;
  LabelledFraction x{{std::move(quotients.a0), std::move(quotients.terms)}};
  if (parts.labelled || parts.mgcf || parts.cutting || parts.corners)
    x.labels = resolve(x.fraction.terms, options.resolver, options.limits);
  std::vector<Corner> corners =
      options.parts.corners ? corners_of(theta, x) : std::vector<Corner>();
  Expansion result = expand_known(std::move(x), options);
  result.corners = std::move(corners);
  return result;
}

struct Attempt {
  Expansion expansion;
  /// In terms: how many are certain, and a guess at how many the request needs.
  std::size_t certain = 0, wanted = 1;
  bool enough = false;
};

// What the bracket shows of the request. Without `terms`, all that it determines.
Attempt read_bracket(Bracket ends, std::optional<std::size_t> terms, const ExpandOptions& options) {
  const Parts& parts = options.parts;
  const bool has_a0 = ends.lower.fraction.a0 == ends.upper.fraction.a0;
  const std::size_t most = terms.value_or(SIZE_MAX), certain_terms = ends.certain_terms(),
                    certain_labels = ends.certain_labels();
  const bool needs_labels = parts.labelled || ((parts.mgcf || parts.cutting) && !options.symbols);
  const bool needs_terms = parts.ocf || parts.labelled || !options.symbols;
  Attempt attempt;
  Expansion& result = attempt.expansion;
  attempt.certain = needs_labels ? certain_labels : certain_terms;
  attempt.wanted = needs_terms ? terms.value_or(0) : 0;
  attempt.enough = !needs_terms || (has_a0 && attempt.certain >= attempt.wanted);
  result.shift = ends.shift();
  const bool by_terms = terms && !options.symbols && attempt.enough;
  const bool spells = parts.acf || parts.farey || parts.mgcf || parts.cutting;
  const detail::Parting parting = spells && !by_terms
                                      ? detail::parting_of(ends.lower, ends.upper, certain_labels)
                                      : detail::Parting();
  ends.upper = {};
  // The lower end is cut down to what is shown, as soon as no word needs the whole of it.
  LabelledFraction& shown = ends.lower;
  const auto keep = [&](std::size_t count) {
    shown = has_a0 ? cut(std::move(shown), std::min(count, most)) : LabelledFraction{};
    shown.fraction.truncated = true;
  };
  if (by_terms) keep(certain_terms);
  for_each_word(result, parts, [&]<class Letter>(Sequence<Letter>& word, bool needs_shift) {
    if (needs_shift && !result.shift) {
      attempt.enough = false;
    } else if (by_terms) {
      word = detail::spell<Letter>(shown);
    } else {
      word.word = detail::shared_letters<Letter>(shown, parting);
    }
    word.truncated = true;
    if (!options.symbols) return;
    word = detail::first_letters(std::move(word), *options.symbols);
    const std::size_t letters = word.word.length().word();
    attempt.enough = attempt.enough && letters == *options.symbols;
    attempt.wanted = std::max(attempt.wanted, attempt.certain * *options.symbols / (letters + 1));
  });
  keep(certain_terms);
  if (parts.ocf) result.ocf = shown.fraction;
  keep(certain_labels);
  if (parts.labelled) result.labelled = std::move(shown);
  return attempt;
}

[[noreturn]] void refuse_symbols() {
  throw LimitError(
      "that many symbols need more than the 10^8 terms to which an irrational is expanded");
}

std::string too_few_terms(const Attempt& attempt) {
  return fmt::format("the input determines only {} term(s) after a0", attempt.certain);
}

// All the numbers that begin with a long list of terms.
Expansion expand_prefix(const detail::FromTerms& given, const ExpandOptions& options) {
  Attempt attempt = read_bracket(
      detail::bracket_of_prefix(given.a0, given.terms, {options.resolver, options.limits}),
      options.terms, options);
  if (!attempt.enough) attempt.expansion.undecided = too_few_terms(attempt);
  return std::move(attempt.expansion);
}

Expansion expand_quadratic(const Surd& theta, ExpandOptions options) {
  options.terms = options.terms.value_or(kDefaultTerms);
  std::size_t count = std::max<std::size_t>(*options.terms, 1);
  if (const Parts& p = options.parts;
      options.symbols && (p.acf || p.farey || p.mgcf || p.cutting)) {
    // A term gives at least as many letters as its size, and the last few may be unfinished.
    const auto needed =
        detail::QuadraticTerms(theta).terms_adding_to(*options.symbols + 8, 2 * kMaxTerms);
    if (!needed) refuse_symbols();
    count = std::max(count, *needed + 2);
  }
  return expand_known(detail::first_terms(theta, count, options.limits), options);
}

Expansion expand_certified(const Real& theta, const ExpandOptions& options) {
  const detail::RealNode& node = theta.node();
  std::optional<std::size_t> terms = options.terms;
  if (!terms && !node.fuzzy) terms = kDefaultTerms;
  std::size_t limit = terms ? std::max(*terms, options.symbols.value_or(0)) + 64 : SIZE_MAX / 4;
  const Bracket nothing{{{-1}}, {{1}}};
  for (detail::Precision precision(options.limits, theta);;) {
    const auto range =
        detail::enclose(theta, precision.bits() + (node.fuzzy ? node.bits : 0), options.limits);
    if (range && range->lower == range->upper)
      return expand_rational(detail::make_real(range->lower), options);
    Bracket ends =
        range ? detail::bracket(*range, {options.resolver, options.limits}, limit) : nothing;
    const bool too_short = ends.shortened && ends.certain_terms() + 3 >= limit,
               same_a0 = ends.lower.fraction.a0 == ends.upper.fraction.a0;
    Attempt attempt = read_bracket(std::move(ends), terms, options);
    Expansion& result = attempt.expansion;
    if (attempt.enough) return std::move(result);
    // So many terms foretell the rest to well within a factor 2.
    if (attempt.certain > kMaxTerms ||
        (attempt.certain > 100'000 && attempt.wanted > 2 * kMaxTerms))
      refuse_symbols();
    if (too_short) {
      limit *= 2;
    } else if (node.fuzzy) {
      const bool asked = options.terms || options.symbols;
      if (asked || (!result.shift && !same_a0)) result.undecided = too_few_terms(attempt);
      return std::move(result);
    } else if (!precision.raise(attempt.certain, attempt.wanted)) {
      result.undecided = fmt::format(
          "{} at {} bits (--max-precision)",
          range ? "the number may be rational, or a term enormous: what follows is undecided"
                : "the expression may be undefined: it has no finite bound",
          precision.bits());
      return std::move(result);
    }
  }
}

}  // namespace

Expansion expand(const Real& theta, const ExpandOptions& options) {
  if (theta.is_rational()) return expand_rational(theta, options);
  if (options.terms > kMaxTerms || options.symbols > std::size_t{1'000'000'000})
    throw LimitError("an irrational is expanded to at most 10^8 terms and 10^9 symbols");
  if (const detail::FromTerms* given = theta.from_terms()) return expand_prefix(*given, options);
  const Surd* surd = detail::as<Surd>(theta);
  if (surd != nullptr && (options.terms || options.symbols) && options.resolver == Resolver::fast &&
      detail::has_cheap_terms(*surd))
    return expand_quadratic(*surd, options);
  if (surd == nullptr || options.terms || options.symbols) return expand_certified(theta, options);
  auto periodic = detail::periodic_expansion(*surd, options.resolver, options.limits);
  if (!periodic) {
    Expansion result = expand_certified(theta, options);
    result.undecided = "the period was not reached; raise --max-period, or ask for --terms";
    return result;
  }
  Expansion result = expand_known(std::move(periodic->labelled), options);
  if (options.parts.ocf) result.ocf = std::move(periodic->ocf);
  return result;
}

template <class Letter>
Sequence<Letter> word_of(const LabelledFraction& x) {
  if (!x.fraction.a0 || x.labels.size() != x.fraction.terms.size() ||
      x.fraction.period > x.labels.size())
    throw InputError("a word needs a0, and one label for each term");
  return detail::spell<Letter>(x);
}

template Sequence<Acf> word_of(const LabelledFraction&);
template Sequence<Farey> word_of(const LabelledFraction&);
template Sequence<Mgcf> word_of(const LabelledFraction&);
template Sequence<Cutting> word_of(const LabelledFraction&);

std::vector<Rational> hermite_approximations(const LabelledFraction& x) {
  if (x.fraction.terms.size() > 20'000)
    throw LimitError("Hermite approximations are listed for at most 20000 terms");
  std::vector<Rational> result;
  for_each_hermite_approximation(
      x, [&result](const Integer& p, const Integer& q) { result.emplace_back(p, q); });
  return result;
}

void for_each_hermite_approximation(
    const LabelledFraction& x, const std::function<void(const Integer&, const Integer&)>& visit) {
  const std::size_t count = x.fraction.terms.size();
  if (x.labels.size() != count) throw InputError("there must be one label for each term");
  if (!x.fraction.a0) return;
  Matrix m{*x.fraction.a0, 1, 1, 0};
  for (std::size_t i = 0; i < count; ++i) {
    if (x.labels[i] == Label::none || x.labels[i] == Label::hit) visit(m.a, m.c);
    m = m * Matrix{x.fraction.terms[i].integer(), 1, 1, 0};
  }
  if (!x.fraction.truncated && x.fraction.period == 0) visit(m.a, m.c);
}

}  // namespace cutseq
