// Lemma 7.1 on any domain: the foot lies beyond the line of every side that is crossed.
#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/language.hpp"
#include "cutseq/number/detail/integers.hpp"
#include "cutseq/shift/detail/admissibility.hpp"

namespace cutseq {
namespace {

// Earlier sides could only add what these nearly always imply.
constexpr std::size_t kLastLetters = 64;

std::optional<Rational> if_rational(const FieldElement& x) {
  const std::vector<Rational> c = x.coefficients();
  return c.size() > 1 ? std::nullopt : std::optional(c.empty() ? Rational(0) : c[0]);
}

// centre + sign sqrt(square) if that is rational, and otherwise a simple rational just beyond it.
Rational outer_end(const FieldElement& centre, const FieldElement& square, int sign) {
  if (const auto c = if_rational(centre), s = if_rational(square); c && s) {
    const Surd end = Surd(0, sign, s->numerator() * s->denominator(), s->denominator()) + *c;
    if (end.is_rational()) return {end.a(), end.c()};
  }
  const std::size_t bits = 20 + (square == 0 ? 0 : detail::bit_length(1 / square) / 2);
  const Integer unit = Integer(1) << bits,
                radius = detail::isqrt(abs(detail::scaled(square, 2 * bits)));
  const Integer near = detail::scaled(centre, bits) + sign * radius;
  // Each rounding is off by less than 2.
  const Rational first(near + 4 * sign, unit), second(near + 8 * sign, unit);
  return detail::simplest_between(std::min(first, second), std::max(first, second));
}

// Narrows the interval to where the form is positive, if that leaves out infinity.
void narrow(Interval& range, const detail::Triple<FieldElement>& form) {
  const auto& [a, b, c] = form;
  if (a.sign() > 0) return;
  const FieldElement centre = a == 0 ? -c / b : -b / (2 * a);
  const FieldElement square = a == 0 ? FieldElement(0) : centre * centre - c / a;
  if (a != 0 || b.sign() > 0) {
    const Rational lower = outer_end(centre, square, -1);
    range.lower = std::max(lower, range.lower.value_or(lower));
  }
  if (a != 0 || b.sign() < 0) {
    const Rational upper = outer_end(centre, square, 1);
    range.upper = std::min(upper, range.upper.value_or(upper));
  }
}

}  // namespace

Interval foot_interval(const Domain& domain, const Word<Side>& word) {
  if (!admissible(domain, word).witness) throw InputError("no geodesic spells the word");
  const auto& polygon = domain.data().polygon;
  const Natural skipped = word.length() - std::min<Natural>(word.length(), kLastLetters);
  detail::Isometry<FieldElement> tile = polygon.tile(word.subword(0, skipped));
  Interval range;
  detail::for_each_letter(word.subword(skipped, kLastLetters), [&](Side letter) {
    narrow(range, detail::cross(tile.of_point(polygon.vertex(letter, false)),
                                tile.of_point(polygon.vertex(letter, true))));
    tile = tile * polygon[letter].pairing;
  });
  return range;
}

}  // namespace cutseq
