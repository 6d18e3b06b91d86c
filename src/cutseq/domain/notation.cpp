// Words, numbers and matrices of a domain, in and out.
#include <fmt/format.h>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/reading.hpp"
#include "cutseq/text/detail/writing.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq {

Real detail::read_in_field(Scanner& in, const std::string& name, const FieldElement& generator,
                           Real (*read)(Scanner&)) {
  if (name.empty()) return read(in);
  // As a symbol, the generator keeps a polynomial in the field whatever the degree. As its value,
  // it takes part in exact arithmetic with other algebraic numbers.
  const std::size_t start = in.position;
  in.variable = {name, symbol_for(generator)};
  Real x = read(in);
  if (as<Operation>(x) == nullptr || in_field(x, generator)) return x;
  in.position = start;
  in.variable->second = generator.value();
  return read(in);
}

Endpoint parse_endpoint(const Domain& domain, std::string_view text, const Limits& limits) {
  const detail::DomainData& data = domain.data();
  try {
    // A generator named like a constant does not hide the constant.
    return parse_endpoint(text, limits);
  } catch (const InputError&) {
    if (data.generator_name.empty()) throw;
  }
  detail::Scanner in(text, limits);
  return detail::read_in_field(in, data.generator_name, data.generator, detail::read_number);
}

FieldMatrix parse_matrix(const Domain& domain, std::string_view text, const Limits& limits) {
  const detail::DomainData& data = domain.data();
  detail::Scanner in(text, limits);
  std::vector<FieldElement> entries;
  detail::read_tuple(in, 4, "a matrix a,b,c,d has 4 entries", [&] {
    in.peek();
    const std::size_t start = in.position;
    const auto entry = detail::in_field(
        detail::read_in_field(in, data.generator_name, data.generator, detail::read_expression),
        data.generator);
    if (!entry) in.fail("cannot find this number in the domain's field", start);
    entries.push_back(*entry);
  });
  return {entries[0], entries[1], entries[2], entries[3]};
}

Sequence<Side> parse_word(const Domain& domain, std::string_view text, const Limits& limits) {
  detail::Scanner in(text, limits, detail::Subject::anything);
  return detail::read_word(in, domain.letters());
}

std::optional<Natural> parse_bar(const Domain& domain, std::string_view text,
                                 const Limits& limits) {
  return detail::letters_before_bar(text, domain.letters(), limits);
}

std::string to_string(const Domain& domain, const Sequence<Side>& sequence, Notation notation) {
  for (const Word<Side>* word : {&sequence.word, &sequence.period}) {
    for (std::size_t i = 0; i < word->runs(); ++i) {
      if (static_cast<std::size_t>(word->letter(i)) >= domain.letters().size())
        throw InputError("the word has a letter that the domain lacks");
    }
  }
  std::vector<std::string> names = domain.letters();
  for (std::string& name : names) {
    const std::size_t digits = name.find_first_of("0123456789");
    if (notation == Notation::latex && digits != std::string::npos)
      name.insert(digits, "_{").append("}");
  }
  return detail::print_word(sequence.word, sequence.period, sequence.truncated, names, notation);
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
