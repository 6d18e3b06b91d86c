#include "cutseq/fraction/detail/spell.hpp"

#include "cutseq/word/detail/algorithms.hpp"
#include "cutseq/word/detail/writer.hpp"

namespace cutseq::detail {
namespace {

template <class Letter>
constexpr bool kSegmented = std::is_same_v<Letter, Mgcf> || std::is_same_v<Letter, Cutting>;

bool joins_previous(Label label) { return label == Label::miss || label == Label::corner; }

// The letter whose run counts terms[i].
template <class Letter>
Letter run_letter(std::size_t i) {
  if constexpr (std::is_same_v<Letter, Cutting>) return i % 2 == 0 ? Cutting::L : Cutting::R;
  if constexpr (std::is_same_v<Letter, Farey>) return i % 2 == 0 ? Farey::D : Farey::R;
  return Letter::R;
}

template <class Letter>
Word<Letter> opening(const LabelledFraction& x) {
  if constexpr (kSegmented<Letter>) {
    return {Letter::J};
  } else {
    const Integer& a0 = x.fraction.a0.value();
    Word<Letter> word;
    word.append(a0 < 0 ? Letter::RInverse : Letter::R, abs(a0));
    if constexpr (std::is_same_v<Letter, Acf>) word.append(Acf::F);
    return word;
  }
}

// A 1m adds a letter to the run before it, and puts one after the J that ends that run. In the
// cutting sequence the second one merges with the next run.
template <class Letter>
void append_term(Word<Letter>& word, const LabelledFraction& x, std::size_t i, bool merges,
                 std::optional<Label> next) {
  constexpr bool kCutting = std::is_same_v<Letter, Cutting>;
  if (x.labels[i] == Label::miss && !kCutting) word.append(Letter::L);
  if (joins_previous(x.labels[i])) return;
  const int extra = static_cast<int>(next == Label::miss) + static_cast<int>(kCutting && merges);
  word.append(run_letter<Letter>(i), x.fraction.terms[i] + extra);
  if (!next) return;
  if constexpr (kCutting) {
    word.append(next != Label::corner ? Cutting::J : i % 2 == 0 ? Cutting::C1 : Cutting::C2);
  } else {
    word.append(next != Label::corner ? Mgcf::J : Mgcf::C);
  }
}

// `append_term` on terms first, ..., last - 1 without branches. It declines if it finds a corner
// or a huge term. Requires a term on each side of the range.
template <class Letter>
bool append_plain_terms(Word<Letter>& word, const LabelledFraction& x, std::size_t first,
                        std::size_t last) {
  constexpr std::uint32_t kCutting = std::is_same_v<Letter, Cutting> ? 1 : 0;
  const std::uint32_t* terms = Packed::codes(x.fraction.terms).data();
  const Label* labels = x.labels.data();
  bool plain = labels[last] != Label::corner;
  WordWriter::extend(word, 2 * (last - first), [&](Letter* letters, std::uint32_t* counts) {
    std::size_t size = 0;
    std::uint32_t unusual = 0;
    const auto missed = [labels](std::size_t i) { return std::uint32_t{labels[i] == Label::miss}; };
    for (std::size_t i = first; i < last; ++i) {
      const std::uint32_t miss = missed(i);
      unusual |= (terms[i] >> 30) | std::uint32_t{labels[i] == Label::corner};
      letters[size] = kCutting == 0 && miss != 0 ? Letter::L : run_letter<Letter>(i);
      counts[size] = terms[i] + missed(i + 1) + kCutting * missed(i - 1);
      letters[size + 1] = Letter::J;
      counts[size + 1] = 1;
      size += 2 - (miss << kCutting);
    }
    plain = plain && unusual == 0;
    return plain ? size : 0;
  });
  return plain;
}

// Appends terms first, ..., last - 1. If `closed`, a segment is known to end there.
template <class Letter>
void append_terms(Word<Letter>& word, const LabelledFraction& x, std::size_t first,
                  std::size_t last, bool closed) {
  WordWriter::reserve(word, word.runs() + 2 * (last - first) + 1);
  if constexpr (kSegmented<Letter>) {
    constexpr std::size_t kStretch = 1024;
    for (std::size_t i = first; i < last; ++i) {
      while ((i - first) % kStretch == 1 && i + kStretch < last &&
             append_plain_terms(word, x, i, i + kStretch)) {
        i += kStretch;
      }
      const std::optional<Label> beyond = closed ? std::optional(Label::none) : std::nullopt;
      append_term(word, x, i, i > first && x.labels[i - 1] == Label::miss,
                  i + 1 < last ? x.labels[i + 1] : beyond);
    }
    if (std::is_same_v<Letter, Cutting> && last > first && x.labels[last - 1] == Label::miss) {
      word.append(run_letter<Letter>(last));
    }
  } else {
    for (std::size_t i = first; i < last; ++i) {
      word.append(run_letter<Letter>(i), x.fraction.terms[i]);
      if constexpr (std::is_same_v<Letter, Acf>) word.append(Acf::F);
    }
  }
}

}  // namespace

LabelledFraction unrolled(const LabelledFraction& x, std::size_t count) {
  LabelledFraction result = x;
  Naturals& terms = result.fraction.terms;
  terms.truncate(count);
  if (terms.size() < count) repeat_to(terms, x.fraction.period, count);
  if (!x.labels.empty() && x.labels.size() < count) {
    reserve_pages(result.labels, count);
    repeat_to(result.labels, x.fraction.period, count);
  }
  result.labels.resize(std::min(count, result.labels.size()));
  result.fraction.period = 0;
  result.fraction.truncated = true;
  return result;
}

template <class Letter>
Sequence<Letter> spell(const LabelledFraction& x) {
  const ContinuedFraction& fraction = x.fraction;
  Word<Letter> word = opening<Letter>(x);
  if (fraction.period == 0) {
    append_terms(word, x, 0, fraction.terms.size(), !fraction.truncated);
    return {std::move(word), {}, fraction.truncated};
  }
  // An even number of terms restores the parity, and the cycle must start with a segment.
  const std::size_t period = fraction.period * (1 + fraction.period % 2), keep = word.runs();
  std::size_t start = fraction.terms.size() - fraction.period;
  const LabelledFraction longer = unrolled(x, start + 1 + period);
  if (kSegmented<Letter> && joins_previous(longer.labels[start])) ++start;
  Word<Letter> cycle;
  append_terms(word, longer, 0, start, true);
  append_terms(cycle, longer, start, start + period, true);
  return periodic_sequence(word, cycle, keep);
}

Parting parting_of(const LabelledFraction& x, const LabelledFraction& y, std::size_t same) {
  std::size_t start = same < 64 ? 0 : (same - 16) & ~std::size_t{1};
  while (start > 0 && (joins_previous(x.labels[start]) || joins_previous(x.labels[start - 1])))
    start -= 2;
  const auto tail = [start](const LabelledFraction& whole) {
    LabelledFraction end{{whole.fraction.a0},
                         {whole.labels.data() + start, whole.labels.data() + whole.labels.size()}};
    for (std::size_t i = start; i < whole.labels.size(); ++i)
      end.fraction.terms.push_back(whole.fraction.terms[i]);
    return end;
  };
  return {tail(x), tail(y), start};
}

template <class Letter>
Word<Letter> shared_letters(const LabelledFraction& x, const Parting& parting) {
  const Word<Letter> ours = spell<Letter>(parting.ours).word;
  Word<Letter> shared = common_prefix(ours, spell<Letter>(parting.theirs).word);
  if (parting.start == 0) return shared;
  Word<Letter> word = spell<Letter>(x).word;
  WordWriter::truncate(word, word.runs() - (ours.runs() - shared.runs()) - 1,
                       shared.count(shared.runs() - 1));
  return word;
}

template Word<Acf> shared_letters(const LabelledFraction&, const Parting&);
template Word<Farey> shared_letters(const LabelledFraction&, const Parting&);
template Word<Mgcf> shared_letters(const LabelledFraction&, const Parting&);
template Word<Cutting> shared_letters(const LabelledFraction&, const Parting&);
template Sequence<Acf> spell(const LabelledFraction&);
template Sequence<Farey> spell(const LabelledFraction&);
template Sequence<Mgcf> spell(const LabelledFraction&);
template Sequence<Cutting> spell(const LabelledFraction&);

}  // namespace cutseq::detail
