#include "cutseq/text/print.hpp"

#include <fmt/format.h>

#include "cutseq/number/detail/reals.hpp"
#include "cutseq/system/detail/threads.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/write/typeset.hpp"
#include "cutseq/text/detail/write/word_printer.hpp"

namespace cutseq {
namespace {

template <class Letter>
std::vector<std::string> names_in(Notation notation) {
  const char* accent = std::is_same_v<Letter, Cutting>     ? "bar"
                       : std::is_same_v<Letter, Reduction> ? "tilde"
                                                           : nullptr;
  std::vector<std::string> names;
  for (const std::string_view name : Alphabet<Letter>::names) {
    if (name == "R^-1") {
      names.emplace_back(notation == Notation::latex ? "R^{-" : "R^-");
    } else if (notation == Notation::latex && accent != nullptr) {
      names.push_back(fmt::format("\\{}{{{}}}{}{}", accent, name[0], name.size() > 1 ? "_" : "",
                                  name.substr(1)));
    } else {
      names.emplace_back(name);
    }
  }
  return names;
}

std::string print_fraction(const ContinuedFraction& x, const std::vector<Label>& labels,
                           Notation notation, const TextSink& sink = {}) {
  const bool latex = notation == Notation::latex;
  detail::TextWriter out(sink);
  out.reserve(5 * x.terms.size());
  out.put("[");
  if (x.a0) out.put(x.a0->str());
  using Piece = detail::TextWriter::Piece;
  const Piece semicolon("; "), comma(", ");
  const std::array<Piece, 4> marks{Piece(""), Piece(latex ? "_h" : "h"), Piece(latex ? "_m" : "m"),
                                   Piece(latex ? "_c" : "c")};
  // Nearly every term is below 16, and is then one piece with its comma and its label.
  std::vector<Piece> digits;
  for (const char* mark : {"", latex ? "_h" : "h", latex ? "_m" : "m", latex ? "_c" : "c"}) {
    for (int digit = 0; digit < 16; ++digit)
      digits.emplace_back(", " + std::to_string(digit) + mark);
  }
  const std::span<const std::uint32_t> codes = detail::Packed::codes(x.terms);
  for (std::size_t i = 0; i < codes.size(); ++i) {
    const auto label = static_cast<std::size_t>(i < labels.size() ? labels[i] : Label::none);
    if (codes[i] < 16 && i != 0 && i + x.period != codes.size()) {
      out.put(digits[16 * label + codes[i]]);
      continue;
    }
    out.put(i == 0 ? semicolon : comma);
    if (i + x.period == codes.size()) out.put(latex ? "\\overline{" : "(");
    out.put(x.terms[i]);
    out.put(marks[label]);
  }
  if (x.period != 0) out.put(latex ? "}" : ")");
  if (x.truncated) {
    if (x.a0) out.put(x.terms.empty() ? semicolon : comma);
    out.put(latex ? "\\ldots" : "...");
  }
  out.put("]");
  return std::move(out).finish();
}

std::string print_interval(const detail::Enclosure& x) {
  const auto end = [](const detail::Ratio& r) -> std::string {
    if (r.q != 0) return to_string(r.reduced());
    return r.p < 0 ? "-inf" : "inf";
  };
  return fmt::format("between{}{}, {}{}", x.lower_open ? '(' : '[', end(x.lower), end(x.upper),
                     x.upper_open ? ')' : ']');
}

std::string print_pi_multiple(const Rational& factor) {
  const Integer size = abs(factor.numerator());
  return (factor < 0 ? "-" : "") + (size == 1 ? "" : size.str() + "*") + "pi" +
         (factor.denominator() == 1 ? "" : "/" + factor.denominator().str());
}

}  // namespace

std::string to_string(const Rational& x, Notation notation) {
  return fraction_to_string(x.numerator(), x.denominator(), notation);
}

std::string fraction_to_string(const Integer& p, const Integer& q, Notation notation) {
  if (q == 1) return p.str();
  if (notation == Notation::plain) return p.str() + "/" + q.str();
  return fmt::format("{}\\frac{{{}}}{{{}}}", p < 0 ? "-" : "", abs(p).str(), q.str());
}

std::string to_string(const Surd& x, Notation notation) {
  const bool latex = notation == Notation::latex;
  std::string top = x.a() != 0 || x.is_rational() ? x.a().str() : "";
  if (!x.is_rational()) {
    top += x.b() < 0 ? "-" : top.empty() ? "" : "+";
    if (abs(x.b()) != 1) top += abs(x.b()).str() + (latex ? "" : "*");
    top += latex ? "\\sqrt{" + x.d().str() + "}" : "sqrt(" + x.d().str() + ")";
  }
  if (x.c() == 1) return top;
  const bool sum = x.a() != 0 && !x.is_rational();
  if (!latex) return (sum ? "(" + top + ")" : top) + "/" + x.c().str();
  const bool negative = !sum && top[0] == '-';
  return fmt::format("{}\\frac{{{}}}{{{}}}", negative ? "-" : "", top.substr(negative ? 1 : 0),
                     x.c().str());
}

std::string to_string(const Real& x, Notation notation) {
  if (const auto* given = x.from_terms(); given != nullptr && (given->spelt || !given->truncated)) {
    if (given->truncated)
      return to_string(ContinuedFraction{given->a0, given->terms, 0, true}, notation);
    // A convergent is in lowest terms.
    return fraction_to_string(detail::as<detail::Ratio>(x)->p, detail::as<detail::Ratio>(x)->q,
                              notation);
  }
  if (const std::optional<Surd> surd = x.exact()) return to_string(*surd, notation);
  const bool latex = notation == Notation::latex;
  std::string text = x.node().spelling;
  // Among the terms of a continued fraction, LaTeX's a^{n} would read back as n terms.
  const auto has = [&text](const char* any) {
    return text.find_first_of(any) != std::string::npos;
  };
  if (latex && has("[{") && has(",;") && has("^*") &&
      detail::lower(text).find("root") == std::string::npos)
    text.clear();
  if (const auto* angle = detail::as<detail::PiMultiple>(x); text.empty() && angle != nullptr)
    text = print_pi_multiple(angle->factor);
  if (const auto* range = detail::as<detail::Enclosure>(x); text.empty() && range != nullptr)
    text = print_interval(*range);
  if (text.empty()) text = detail::significant_digits(x, 30).value_or("");
  if (text.empty()) {
    const auto range = detail::enclose(x, 128 + x.node().bits);
    if (range && range->lower == range->upper) return to_string(range->lower.reduced(), notation);
    text = print_interval(range.value_or(detail::Enclosure::whole_line()));
  }
  return latex ? detail::latex_expression(text) : text;
}

std::optional<std::string> to_decimal(const Real& x, std::size_t places) {
  if (places > 100'000'000) throw LimitError("a decimal has at most 10^8 places");
  // The size of x matters only where it cancels, or where x is very near a decimal.
  std::optional<std::string> text = detail::leading_digits(x, places, 256, places);
  if (!text) text = detail::leading_digits(x, places, 256 + x.node().bits);
  if (text) text->resize(text->size() - std::string_view("...").size());
  return text;
}

std::string prose_to_latex(std::string_view text) { return detail::latex_prose(text); }

std::string to_string(const Endpoint& x, Notation notation) {
  if (!x.is_infinite()) return to_string(x.real(), notation);
  return notation == Notation::latex ? "\\infty" : "inf";
}

std::string to_string(const Corner& x, Notation notation) {
  const std::string real = to_string(x.x, notation), height = x.height_denominator.str();
  if (notation == Notation::latex) return real + " + \\frac{i\\sqrt{3}}{" + height + "}";
  return real + " + i*sqrt(3)/" + height;
}

std::string to_string(const Form& x, Notation) {
  return fmt::format("({}, {}, {})", x.a.str(), x.b.str(), x.c.str());
}

std::string to_string(const Matrix& x, Notation notation) {
  const std::array entries{&x.a, &x.b, &x.c, &x.d};
  const bool same_diagonal = x.a == x.d;
  std::array<std::string, 4> texts;
  detail::in_parallel(same_diagonal ? 3 : 4, detail::bit_length(x.a) > 100'000 ? 0 : 1,
                      [&](std::size_t i) { texts[i] = entries[i]->str(); });
  if (same_diagonal) texts[3] = texts[0];
  return detail::print_matrix(texts, notation);
}

std::string to_string(const ContinuedFraction& x, Notation notation) {
  return print_fraction(x, {}, notation);
}

std::string to_string(const LabelledFraction& x, Notation notation) {
  return print_fraction(x.fraction, x.labels, notation);
}

template <class Letter>
std::string to_string(const Word<Letter>& word, Notation notation) {
  return detail::print_word(word, {}, false, names_in<Letter>(notation), notation);
}

template <class Letter>
std::string to_string(const Sequence<Letter>& sequence, Notation notation) {
  return detail::print_word(sequence.word, sequence.period, sequence.truncated,
                            names_in<Letter>(notation), notation);
}

void write_text(const TextSink& sink, const ContinuedFraction& x, Notation notation) {
  print_fraction(x, {}, notation, sink);
}

void write_text(const TextSink& sink, const LabelledFraction& x, Notation notation) {
  print_fraction(x.fraction, x.labels, notation, sink);
}

template <class Letter>
void write_text(const TextSink& sink, const Sequence<Letter>& sequence, Notation notation) {
  detail::print_word(sequence.word, sequence.period, sequence.truncated, names_in<Letter>(notation),
                     notation, sink);
}

std::string to_string(const BiInfinite& x, Notation notation) {
  return to_string(Sequence<Cutting>{{}, x.past}, notation) + " " +
         to_string(Sequence<Cutting>{x.middle, x.future}, notation);
}

template void write_text(const TextSink&, const Sequence<Cutting>&, Notation);
template void write_text(const TextSink&, const Sequence<Mgcf>&, Notation);
template void write_text(const TextSink&, const Sequence<Reduction>&, Notation);
template void write_text(const TextSink&, const Sequence<Lorenz>&, Notation);
template void write_text(const TextSink&, const Sequence<Acf>&, Notation);
template void write_text(const TextSink&, const Sequence<Farey>&, Notation);
template std::string to_string(const Word<Cutting>&, Notation);
template std::string to_string(const Word<Mgcf>&, Notation);
template std::string to_string(const Word<Reduction>&, Notation);
template std::string to_string(const Word<Lorenz>&, Notation);
template std::string to_string(const Sequence<Lorenz>&, Notation);
template std::string to_string(const Word<Acf>&, Notation);
template std::string to_string(const Word<Farey>&, Notation);
template std::string to_string(const Sequence<Cutting>&, Notation);
template std::string to_string(const Sequence<Mgcf>&, Notation);
template std::string to_string(const Sequence<Reduction>&, Notation);
template std::string to_string(const Sequence<Acf>&, Notation);
template std::string to_string(const Sequence<Farey>&, Notation);

}  // namespace cutseq
