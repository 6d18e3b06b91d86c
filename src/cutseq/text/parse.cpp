#include "cutseq/text/parse.hpp"

#include "cutseq/text/detail/read/scanner.hpp"
#include "cutseq/word/detail/algorithms.hpp"

namespace cutseq {
namespace {

using detail::Scanner;

std::vector<Integer> read_integers(Scanner& in, std::size_t count, std::string_view what) {
  std::vector<Integer> numbers;
  detail::read_tuple(in, count, what, [&] { numbers.push_back(detail::read_integer(in)); });
  return numbers;
}

}  // namespace

Real parse_number(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  return detail::read_number(in);
}

Endpoint parse_endpoint(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  return detail::spells_infinity(in) ? Endpoint::infinity() : detail::read_number(in);
}

LabelledFraction parse_fraction(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  if (const auto nested = detail::read_nested_fraction(in))
    return {*nested, std::vector<Label>(nested->terms.size(), Label::none)};
  LabelledFraction x = detail::read_fraction(in);
  in.expect_end();
  return x;
}

template <class Letter>
Sequence<Letter> parse_word(std::string_view text, const Limits& limits) {
  Scanner in(text, limits, detail::Subject::anything);
  const auto& names = Alphabet<Letter>::names;
  const Sequence<Side> s = detail::read_word(in, {names.begin(), names.end()});
  return {detail::recast<Letter>(s.word), detail::recast<Letter>(s.period), s.truncated};
}

template Sequence<Cutting> parse_word(std::string_view, const Limits&);
template Sequence<Mgcf> parse_word(std::string_view, const Limits&);
template Sequence<Reduction> parse_word(std::string_view, const Limits&);
template Sequence<Lorenz> parse_word(std::string_view, const Limits&);
template Sequence<Acf> parse_word(std::string_view, const Limits&);
template Sequence<Farey> parse_word(std::string_view, const Limits&);

std::optional<Natural> parse_bar(std::string_view text, const Limits& limits) {
  const auto& names = Alphabet<Cutting>::names;
  return detail::letters_before_bar(text, {names.begin(), names.end()}, limits);
}

BiInfinite parse_bi_infinite(std::string_view text, const Limits& limits) {
  Scanner in(text, limits, detail::Subject::anything);
  // The rest is a word that ends in a period, and so is the first group on its own.
  const std::size_t close = in.text().find(')');
  if (in.peek() != '(' || close == std::string::npos) in.fail_expecting("a period in brackets");
  const auto& names = Alphabet<Cutting>::names;
  Scanner past = in;
  for (std::size_t i = close + 1; i < in.text().size(); ++i) past.respell(i, ' ');
  in.position = close + 1;
  const Sequence<Side> first = detail::read_word(past, {names.begin(), names.end()}),
                       rest = detail::read_word(in, {names.begin(), names.end()});
  if (first.period.empty() || rest.period.empty()) in.fail("expected a period at each end");
  return {detail::recast<Cutting>(first.period), detail::recast<Cutting>(rest.word),
          detail::recast<Cutting>(rest.period)};
}

Form parse_form(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  const std::string& normal = in.text();
  if (normal.find_first_of("xXyY") != std::string::npos &&
      normal.find_first_of(",[") == std::string::npos) {
    const auto [a, b, c] = detail::read_quadratic(in);
    return {a, b, c};
  }
  const std::vector<Integer> n = read_integers(in, 3, "a form A,B,C has 3 integers");
  return {n[0], n[1], n[2]};
}

Matrix parse_matrix(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  const std::vector<Integer> n = read_integers(in, 4, "a matrix a,b,c,d has 4 integers");
  return {n[0], n[1], n[2], n[3]};
}

Corner parse_corner(std::string_view text, const Limits& limits) {
  Scanner in(text, limits);
  // x + iy is linear in i, so two real values of i show x and y.
  const auto with_i = [in](const Real& i) {
    Scanner copy = in;
    copy.variable = {"i", i};
    return detail::read_number(copy).exact();
  };
  const std::optional<Surd> x = with_i(0), sum = with_i(Surd(0, 1, 3, 1));
  if (x && sum && x->is_rational() && sum->is_rational() && *sum > *x) {
    const Surd denominator = Surd(3) / (*sum - *x);
    if (denominator.c() == 1 && with_i(Surd(0, 2, 3, 1)) == *sum + *sum - *x)
      return {{x->a(), x->c()}, denominator.a()};
  }
  in.fail("a corner is a rational plus i*sqrt(3)/n", 0);
}

}  // namespace cutseq
