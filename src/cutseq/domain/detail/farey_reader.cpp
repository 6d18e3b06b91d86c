// Farey symbols as other systems print them. spec/manual/domains.md has an example of each.
#include <fmt/format.h>

#include "cutseq/domain/detail/farey.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/number/error.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {
namespace {

[[noreturn]] void refuse_symbol(const std::string& cause) {
  throw InputError("the domain is neither JSON nor a whole Farey symbol: " + cause);
}

// Without comments, what was typed at a prompt, and GP's colours and numbering of its results.
std::string printed_part(std::string_view text) {
  std::string kept;
  while (!text.empty()) {
    std::string plain;
    for (; !text.empty() && text[0] != '\n'; text.remove_prefix(1)) {
      if (text[0] != '\x1b') plain += text[0];
      if (text[0] == '\x1b') text.remove_prefix(std::min(text.find('m'), text.size() - 1));
    }
    text.remove_prefix(std::min<std::size_t>(text.size(), 1));
    std::string_view line = plain;
    line = trimmed(line.substr(0, line.find('#')));
    if (line.starts_with('%')) line.remove_prefix(line.find('=') + 1);
    if (!line.starts_with("sage:") && !line.starts_with('?') && !line.starts_with("gp >"))
      kept.append(line).append(" ");
  }
  return kept;
}

// The integers and fractions of a text. Only the characters `between` may stand between them.
std::vector<Ratio> numbers_in(std::string_view text, std::string_view between = "[](),; ") {
  std::vector<Ratio> numbers;
  const auto integer = [&text] {
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    if (digits.empty() || digits.size() > 100)
      refuse_symbol("expected a number at " + in_quotes(text));
    text.remove_prefix(digits.size());
    return negative ? Integer(-from_digits(digits)) : from_digits(digits);
  };
  while (!text.empty()) {
    if (is_one_of(text[0], between) || is_space(text[0])) {
      text.remove_prefix(1);
      continue;
    }
    Ratio x{integer(), 1};
    if (text.starts_with('/')) {
      text.remove_prefix(1);
      x = Ratio::of(x.p, integer());
    }
    numbers.push_back(x);
  }
  return numbers;
}

std::vector<Integer> whole_numbers(const std::vector<Ratio>& numbers) {
  std::vector<Integer> result;
  for (const Ratio& x : numbers) {
    if (x.q != 1) refuse_symbol(fmt::format("{}/{} stands for an integer", x.p.str(), x.q.str()));
    result.push_back(x.p);
  }
  return result;
}

// [edges, Vecsmall(partners), pairings], where an edge is a matrix whose columns are its ends.
FareyPolygon from_pari(std::string_view text, std::size_t mark) {
  const std::size_t open = mark + std::string_view("Vecsmall").size(),
                    close = std::min(text.find(')', open), text.size());
  const std::vector<Integer> ends = whole_numbers(numbers_in(text.substr(0, mark))),
                             partners = whole_numbers(numbers_in(text.substr(open, close - open))),
                             g = whole_numbers(numbers_in(text.substr(close)));
  const std::size_t n = partners.size();
  if (ends.size() != 4 * n || g.size() != 4 * n)
    refuse_symbol("PARI's three lists differ in length");
  std::size_t first = 0;
  while (first < n && ends[4 * first + 2] != 0) ++first;
  FareyPolygon polygon;
  for (std::size_t k = 0; k < n; ++k) {
    const std::size_t i = (first + k) % n, next = (i + 1) % n;
    if (partners[i] < 1 || partners[i] > n) refuse_symbol("it names an edge that is not there");
    const std::size_t j = partners[i].convert_to<std::size_t>() - 1;
    if (partners[j] != i + 1) refuse_symbol("its edges are not paired");
    if (ends[4 * i + 1] * ends[4 * next + 2] != ends[4 * i + 3] * ends[4 * next])
      refuse_symbol(fmt::format("edge {} does not end where the next begins", i + 1));
    polygon.push_back({Ratio::of(ends[4 * i], ends[4 * i + 2]),
                       (j + n - first) % n,
                       {g[4 * i], g[4 * i + 1], g[4 * i + 2], g[4 * i + 3]}});
  }
  return polygon;
}

// Both of Sage's LaTeX forms put each label in a subscript, between the cusps that it joins.
FareyPolygon from_sage_latex(std::string text) {
  for (const auto& [theirs, ours] : {std::pair<std::string_view, std::string_view>{"\\\\", "\\"},
                                     {"\\circ", "-2"},
                                     {"\\bullet", "-3"},
                                     {"\\underbrace{\\quad}", ""},
                                     {"\\ar@{-}@/_1pc/[r]", ""},
                                     {"}{", "/"},
                                     {"-\\frac{", "-"},
                                     {"\\frac", ""}}) {
    std::string changed;
    std::size_t from = 0;
    for (std::size_t at = 0; (at = text.find(theirs, from)) != std::string::npos;
         from = at + theirs.size())
      changed.append(text, from, at - from).append(ours);
    text = changed.append(text, from);
  }
  const std::size_t first = text.find("\\infty") + std::string_view("\\infty").size(),
                    last = text.rfind("\\infty");
  if (last < first) refuse_symbol("it does not end in \\infty");
  std::array<std::vector<Ratio>, 2> alternate;
  std::size_t i = 0;
  for (const Ratio& x : numbers_in(std::string_view(text).substr(first, last - first), "_{}&"))
    alternate[i++ % 2].push_back(x);
  return from_symbol(alternate[1], whole_numbers(alternate[0]));
}

}  // namespace

FareyPolygon read_farey_symbol(std::string_view text) {
  const std::string printed = printed_part(text);
  if (printed.find("FareySymbol(") != std::string::npos)
    refuse_symbol("that is only its name in Sage; save F.fractions() and F.pairings()");
  if (printed.find("\\infty") != std::string::npos) return from_sage_latex(printed);
  if (open_brackets(printed) != 0) refuse_symbol("its brackets do not close");
  if (const std::size_t mark = printed.find("Vecsmall"); mark != std::string::npos)
    return from_pari(printed, mark);
  const std::size_t middle = printed.find(']');
  if (std::count(printed.begin(), printed.end(), ']') < 2)
    refuse_symbol(
        "expected Sage's fractions and pairings, as in [0, 1] [1, -2, 1], or PARI's mspolygon");
  const std::string_view all = printed;
  return from_symbol(numbers_in(all.substr(0, middle)),
                     whole_numbers(numbers_in(all.substr(middle))));
}

}  // namespace cutseq::detail
