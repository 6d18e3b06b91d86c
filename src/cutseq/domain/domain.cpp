#include "cutseq/domain/domain.hpp"

#include <fmt/core.h>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/text/detail/scanner.hpp"
#include "cutseq/text/detail/word_printer.hpp"

namespace cutseq {

Domain Domain::from_json(std::string_view text) { return detail::read_domain(text, true); }
const std::string& Domain::name() const { return data_->name; }
const std::string& Domain::json() const { return data_->json; }
std::size_t Domain::sides() const { return data_->polygon.sides.size(); }
const std::vector<std::string>& Domain::letters() const { return data_->letters; }

Side Domain::inverse(Side letter) const {
  detail::check_sides_only(*this, {letter});
  return data_->polygon[letter].inverse;
}

FieldMatrix Domain::matrix(const Word<Side>& word) const {
  detail::check_sides_only(*this, word);
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (word.count(i) > 1'000'000 && !data_->polygon.winds(word.letter(i)))
      throw LimitError("a run that winds round no cusp has more than 10^6 letters");
  }
  return detail::as_matrix(data_->polygon.tile(word));
}

void detail::check_sides_only(const Domain& domain, const Word<Side>& word) {
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (static_cast<std::size_t>(word.letter(i)) >= domain.sides())
      throw InputError("only the letters of sides can stand here, and not corners");
  }
}

Sequence<Side> parse_word(const Domain& domain, std::string_view text, const Limits& limits) {
  detail::Scanner in(text, limits);
  return detail::read_word(in, domain.letters());
}

std::string to_string(const Domain& domain, const Sequence<Side>& sequence, Notation notation) {
  for (const Word<Side>* word : {&sequence.word, &sequence.period}) {
    for (std::size_t i = 0; i < word->runs(); ++i) {
      if (static_cast<std::size_t>(word->letter(i)) >= domain.letters().size())
        throw InputError("the word has a letter that the domain lacks");
    }
  }
  return detail::print_word(sequence.word, sequence.period, sequence.truncated, domain.letters(),
                            notation);
}

std::string to_string(const FieldElement& x, Notation notation) {
  const std::vector<Rational> c = x.coefficients();
  if (c.size() <= 1) return to_string(c.empty() ? Rational(0) : c[0], notation);
  const bool latex = notation == Notation::latex;
  std::string text;
  for (std::size_t i = 0; i < c.size(); ++i) {
    if (c[i] == 0) continue;
    text += c[i] < 0 ? "-" : text.empty() ? "" : "+";
    const Integer size = abs(c[i].numerator());
    if (size != 1 || i == 0) text += size.str() + (i == 0 || latex ? "" : "*");
    if (i > 0) text += x.generator();
    if (i > 1) text += latex ? fmt::format("^{{{}}}", i) : fmt::format("^{}", i);
    if (c[i].denominator() != 1) text += "/" + c[i].denominator().str();
  }
  return text;
}

std::string to_string(const FieldMatrix& x, Notation notation) {
  return detail::print_matrix({to_string(x[0], notation), to_string(x[1], notation),
                               to_string(x[2], notation), to_string(x[3], notation)},
                              notation);
}

}  // namespace cutseq
