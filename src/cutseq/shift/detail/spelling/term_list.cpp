#include "cutseq/shift/detail/spelling/term_list.hpp"

#include "cutseq/fraction/detail/spell.hpp"
#include "cutseq/resolver/resolver.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {

Quotients negated(const Quotients& x) {
  const Naturals& terms = x.terms;
  if (terms.empty()) return {-x.a0, {}};
  Quotients result{-x.a0 - 1, {}};
  if (terms == Naturals{2}) return {result.a0, terms};
  // 1 - [0; 1, b, ...] = [0; b + 1, ...], and the other way round.
  const bool merges = terms[0] == 1;
  result.terms = merges ? Naturals{terms[1] + 1} : Naturals{1, terms[0] - 1};
  result.terms.reserve(terms.size() + 1);
  for (std::size_t i = merges ? 2 : 1; i < terms.size(); ++i) result.terms.push_back(terms[i]);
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
  for (std::size_t i = before; i-- > 0;) terms.push_back(backward.terms[i]);
  terms.push_back(middle);
  for (std::size_t i = 0; i < forward.terms.size(); ++i) terms.push_back(forward.terms[i]);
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
  std::size_t used = 0;
  x.fraction.terms.reserve(terms.size() + 2);
  for (Natural letters; used < terms.size() && (!symbols || letters < *symbols + 8); ++used) {
    x.fraction.terms.push_back(terms[used]);
    if (symbols) letters = letters + terms[used];
  }
  x.labels.insert(x.labels.end(), labels[half].data(), labels[half].data() + used);
  x.fraction.truncated = used < terms.size();
  Sequence<Cutting> spelt = spell<Cutting>(x);
  const std::size_t first = rightward ? 3 : 1;
  Word<Cutting> word;
  WordWriter::reserve(word, spelt.word.runs());
  for (std::size_t i = first; i < spelt.word.runs(); ++i)
    word.append(spelt.word.letter(i), spelt.word.count(i) - (i == first ? 2 : 0));
  spelt.word = std::move(word);
  return symbols ? first_letters(std::move(spelt), *symbols) : spelt;
}

}  // namespace cutseq::detail
