#include "cutseq/shift/detail/spelling/term_list.hpp"

#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/resolver/resolver.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {
namespace {

// Appends from[first], ..., from[last - 1], or the same in reverse.
void append_range(Naturals& to, const Naturals& from, std::size_t first, std::size_t last,
                  bool reverse = false) {
  const std::span<const std::uint32_t> codes = Packed::codes(from).subspan(first, last - first);
  std::uint32_t bits = 0;
  for (const std::uint32_t code : codes) bits |= code;
  std::vector<std::uint32_t>& out = Packed::storage(to);
  if (bits >= Packed::kLarge) {
    for (std::size_t i = first; i < last; ++i)
      to.push_back(from[reverse ? first + last - 1 - i : i]);
  } else if (reverse) {
    out.insert(out.end(), codes.rbegin(), codes.rend());
  } else {
    out.insert(out.end(), codes.begin(), codes.end());
  }
}

// The word from its run `first` on, with two letters fewer in that run.
Word<Cutting> shortened(Word<Cutting> word, std::size_t first) {
  const Natural count = word.count(first) - 2;
  if (word.count(first).word() < Packed::kLarge) {
    if (count > 0) WordWriter::set_count(word, first, static_cast<std::uint32_t>(count.word()));
    WordWriter::drop_first(word, count > 0 ? first : first + 1);
    return word;
  }
  Word<Cutting> rest;
  for (std::size_t i = first; i < word.runs(); ++i)
    rest.append(word.letter(i), i == first ? count : word.count(i));
  return rest;
}

}  // namespace

Quotients negated(const Quotients& x) {
  const Naturals& terms = x.terms;
  if (terms.empty()) return {-x.a0, {}};
  Quotients result{-x.a0 - 1, {}};
  if (terms == Naturals{2}) return {result.a0, terms};
  // 1 - [0; 1, b, ...] = [0; b + 1, ...], and the other way round.
  const bool merges = terms[0] == 1;
  result.terms = merges ? Naturals{terms[1] + 1} : Naturals{1, terms[0] - 1};
  result.terms.reserve(terms.size() + 1);
  append_range(result.terms, terms, merges ? 2 : 1, terms.size());
  return result;
}

TermList::TermList(const Quotients& backward, const Quotients& forward, const Limits& limits)
    : halves{&backward, &forward} {
  const Integer middle = backward.a0 + forward.a0;
  const std::size_t before = backward.terms.size();
  // The list [2] is that of the half-integers, which run along edges.
  if (middle < 1 || (middle == 2 && before == 0 && forward.terms.empty())) return;
  Naturals terms;
  terms.reserve(before + 1 + forward.terms.size());
  append_range(terms, backward.terms, 0, before, true);
  terms.push_back(middle);
  append_range(terms, forward.terms, 0, forward.terms.size());
  const std::vector<Label> all = resolve(terms, Resolver::fast, limits);
  const auto centre = all.begin() + static_cast<std::ptrdiff_t>(before);
  labels[0].assign(std::make_reverse_iterator(centre), all.rend());
  labels[1].assign(centre + 1, all.end());
  // The segment is there unless n is a 1m or a 1c. A 1m beside it makes it one tile longer.
  const auto reaches_f = [this](std::size_t half) {
    const bool longer = !labels[half].empty() && labels[half][0] == Label::miss;
    return halves[half]->a0 + (longer ? 1 : 0) >= 0;
  };
  crosses = (*centre == Label::none || *centre == Label::hit) && reaches_f(0) && reaches_f(1);
}

Sequence<Cutting> TermList::spell_half(std::size_t half, bool rightward,
                                       const std::optional<Natural>& symbols) const {
  // The first segment is spelt with two letters too many, as it may have none. A segment before it
  // turns its L into R.
  const Naturals& terms = halves[half]->terms;
  LabelledFraction x{{0, rightward ? Naturals{1} : Naturals()}};
  x.fraction.terms.push_back(halves[half]->a0 + 2);
  x.labels.resize(x.fraction.terms.size());
  // A term gives at least as many letters as its size, and the last few may be unfinished.
  std::size_t used = terms.size();
  if (symbols && symbols->is_word()) {
    const std::span<const std::uint32_t> codes = Packed::codes(terms);
    std::uint64_t letters = 0;
    for (used = 0; used < codes.size() && letters < symbols->word() + 8; ++used)
      letters += std::min(codes[used], Packed::kLarge);
  }
  x.fraction.terms.reserve(used + 2);
  append_range(x.fraction.terms, terms, 0, used);
  x.labels.insert(x.labels.end(), labels[half].data(), labels[half].data() + used);
  x.fraction.truncated = used < terms.size();
  Sequence<Cutting> spelt = spell<Cutting>(x);
  spelt.word = shortened(std::move(spelt.word), rightward ? 3 : 1);
  return symbols ? first_letters(std::move(spelt), *symbols) : spelt;
}

}  // namespace cutseq::detail
