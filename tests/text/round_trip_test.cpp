// Every kind of value, printed in every notation, reads back.
#include "cutseq/domain/trace.hpp"
#include "cutseq/fraction/value.hpp"
#include "cutseq/number/detail/real/enclose.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {
namespace {

constexpr std::array kNotations{Notation::plain, Notation::latex};

Integer any_integer() { return Integer(*between(-99, 99)) << *rc::gen::element(0, 0, 70); }

template <class Letter>
void assert_reads_back(const Sequence<Letter>& sequence, Notation notation) {
  RC_ASSERT(parse_word<Letter>(to_string(sequence, notation)) == sequence);
}

}  // namespace

RC_GTEST_PROP(RoundTrip, NumbersAndTheirExpansions, ()) {
  const Surd theta = *any_theta() + *between(-3, 3);
  ExpandOptions options;
  if (*between(0, 1) == 1) options.terms = *between(0, 6);
  const Expansion x = expand(theta, options);
  for (const Notation notation : kNotations) {
    RC_ASSERT(parse_number(to_string(theta, notation)).exact() == theta);
    RC_ASSERT(parse_fraction(to_string(x.labelled, notation)) == x.labelled);
    RC_ASSERT(to_string(parse_fraction(to_string(x.ocf, notation))) == to_string(x.ocf));
    assert_reads_back(x.acf, notation);
    assert_reads_back(x.farey, notation);
    assert_reads_back(x.mgcf, notation);
    assert_reads_back(x.cutting, notation);
    for (const Corner& corner : x.corners)
      RC_ASSERT(to_string(parse_corner(to_string(corner, notation))) == to_string(corner));
  }
}

RC_GTEST_PROP(RoundTrip, EndsFormsAndMatrices, ()) {
  const Endpoint end = (*exact_pair()).first;
  const Form form{any_integer(), any_integer(), any_integer()};
  const Matrix matrix{any_integer(), any_integer(), any_integer(), any_integer()};
  for (const Notation notation : kNotations) {
    RC_ASSERT(to_string(parse_endpoint(to_string(end, notation))) == to_string(end));
    RC_ASSERT(parse_form(to_string(form, notation)) == form);
    RC_ASSERT(parse_matrix(to_string(matrix, notation)) == matrix);
  }
}

RC_GTEST_PROP(RoundTrip, Intervals, ()) {
  const int low = *between(-9, 9), high = low + *between(1, 9);
  const std::string left = *rc::gen::element<std::string>("(-inf", "(" + std::to_string(low) + "/7",
                                                          "[" + std::to_string(low) + "/7");
  const std::string right = *rc::gen::element<std::string>("inf)", std::to_string(high) + "/7)",
                                                           std::to_string(high) + "/7]");
  const Real x = parse_number("between" + left + ", " + right);
  const Enclosure& expected = *as<Enclosure>(x);
  // A sum has no text of its own to print, and neither has the value of a truncated word.
  const Real unnamed = make_real(expected);
  for (const Notation notation : kNotations) {
    const Real again = parse_number(to_string(unnamed, notation));
    const auto* found = as<Enclosure>(again);
    RC_ASSERT(found != nullptr);
    RC_ASSERT(found->lower == expected.lower && found->upper == expected.upper);
    RC_ASSERT(found->lower_open == left.starts_with('('));
    RC_ASSERT(found->upper_open == right.ends_with(')'));
  }
}

RC_GTEST_PROP(RoundTrip, InexactReals, ()) {
  const auto text =
      *rc::gen::element<std::string>("pi", "2^pi", "-exp(1/3)/7", "log(3, 2)", "∛2", "3.14159...",
                                     R"(\sqrt[5]{3})", "Log[2, 3]", "2^-3^(1/2)*pi", "1/2*pi",
                                     "e^sqrt(2)/1e-3", "rootof(x^5-x-1)", "pi^(1+1)^3", "sin(1)^2",
                                     "[0; 10^9, 2, ...]", "2 sqrt pi") +
      " + " + std::to_string(*between(0, 99)) + "/13";
  const Real x = parse_number(text);
  for (const Notation notation : kNotations)
    RC_ASSERT(expand(parse_number(to_string(x, notation))).labelled == expand(x).labelled);
}

RC_GTEST_PROP(RoundTrip, TwoSidedSequences, ()) {
  const BiInfinite x{*any_word(), *any_word(), *any_word()};
  for (const Notation notation : kNotations) {
    if (x.past.empty() || x.future.empty()) continue;
    RC_ASSERT(to_string(parse_bi_infinite(to_string(x, notation))) == to_string(x));
  }
}

RC_GTEST_PROP(RoundTrip, WordsAndMatricesOfADomain, ()) {
  const Domain domain = Domain::builtin(*rc::gen::element<std::string>("hecke:7", "torus"));
  const Sequence<Side> word{*reduced_word(domain)};
  const FieldMatrix matrix = domain.matrix(word.word);
  for (const Notation notation : kNotations) {
    RC_ASSERT(parse_word(domain, to_string(domain, word, notation)) == word);
    RC_ASSERT(parse_matrix(domain, to_string(matrix, notation)) == matrix);
  }
}

}  // namespace cutseq::test
