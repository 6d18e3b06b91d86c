#include "cutseq/picture/detail/caption.hpp"

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/writing.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq::detail {
namespace {

constexpr std::size_t kMostInNumber = 26, kMostInWord = 76;

Text dots() { return {"…", "$\\ldots$"}; }

}  // namespace

const Domain& modular_domain() {
  static const Domain domain = Domain::builtin("modular");
  return domain;
}

Text prose(std::string_view words) { return {std::string(words), latex_prose(words)}; }

Text set_number(const Endpoint& x) {
  const std::string plain = to_string(x);
  if (plain.size() <= kMostInNumber)
    return {unicode_expression(plain), "$" + to_string(x, Notation::latex) + "$"};
  const std::optional<std::string> digits = significant_digits(x.real(), 12);
  if (!digits) return prose(plain.substr(0, kMostInNumber)) + dots();
  // A huge number is given as a multiple of a power of ten.
  std::string brief = *digits;
  const std::size_t first = brief[0] == '-' ? 1 : 0, point = brief.find('.');
  if (point > 12)
    brief = brief.substr(0, first + 1) + "." + brief.substr(first + 1, 11) + "...e" +
            std::to_string(point - first - 1);
  return {unicode_expression(brief), "$" + latex_expression(brief) + "$"};
}

Text set_form(const Form& form) {
  return prose("(") + set_number(form.a) + prose(", ") + set_number(form.b) + prose(", ") +
         set_number(form.c) + prose(")");
}

Text set_word(const Domain& domain, const Word<Side>& word, bool dots_before, bool dots_after) {
  Text text = dots_before ? dots() : Text();
  const auto gap = [&text] { return text.unicode.empty() ? Text() : prose(" "); };
  for (std::size_t i = 0; i < word.runs(); ++i) {
    const std::string& name = domain.letters()[static_cast<std::size_t>(word.letter(i))];
    const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
    const std::string unicode =
        name.substr(0, digits) + subscript(name.substr(digits)) +
        (word.count(i) == 1 ? "" : superscript(word.count(i).integer().str()));
    if (count_characters(text.unicode + unicode) > kMostInWord) return text + gap() + dots();
    const Word<Side> run = runs_of(word, i, i + 1);
    const std::string latex = is_f(domain) ? to_string(recast<Cutting>(run), Notation::latex)
                                           : to_string(domain, {run}, Notation::latex);
    text = text + gap() + Text{unicode, "$" + latex + "$"};
  }
  return dots_after ? text + gap() + dots() : text;
}

Text set_pairings(const Domain& domain) {
  Text text = prose("Sides are glued along their arrows: ");
  for (std::size_t i = 0; i < domain.sides(); ++i) {
    const auto side = static_cast<Side>(i);
    if (domain.inverse(side) < side) continue;
    if (i > 0) text = text + prose(", ");
    if (count_characters(text.unicode) > kMostInWord + 8) return text + dots();
    text =
        text + set_word(domain, {side}) + prose(" to ") +
        (domain.inverse(side) == side ? prose("itself") : set_word(domain, {domain.inverse(side)}));
  }
  return text + prose(".");
}

}  // namespace cutseq::detail
