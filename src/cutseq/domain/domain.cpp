#include "cutseq/domain/domain.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/farey.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/detail/characters.hpp"

namespace cutseq {

Domain Domain::from_json(std::string_view text) { return detail::read_domain(text, true); }
Domain Domain::parse(std::string_view text) {
  const std::string_view start = detail::trimmed(text);
  if (start.starts_with('{') || start.starts_with('/') || text.size() > detail::kMaxDomainBytes)
    return from_json(text);
  return from_json(described(detail::read_farey_symbol(text)).json("Farey symbol"));
}

const std::string& Domain::name() const { return data_->name; }
const std::string& Domain::json() const { return data_->json; }
std::size_t Domain::sides() const { return data_->polygon.sides.size(); }
const std::vector<std::string>& Domain::letters() const { return data_->letters; }

Side Domain::inverse(Side letter) const {
  detail::check_sides_only(*this, {letter});
  return data_->polygon[letter].inverse;
}

std::vector<Point> Domain::vertices() const {
  std::vector<Point> points;
  points.reserve(sides());
  for (const auto& vertex : data_->polygon.vertices) points.push_back(Point::from_vector(vertex));
  return points;
}

std::size_t Domain::first_vertex(Side letter) const {
  detail::check_sides_only(*this, {letter});
  return data_->polygon[letter].right;
}

const FieldElement& Domain::generator() const { return data_->generator; }

FieldMatrix Domain::matrix(const Word<Side>& word) const {
  detail::check_sides_only(*this, word);
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (word.count(i) > 1'000'000 && !data_->polygon.winds(word.letter(i)))
      throw LimitError("a run that winds round no cusp has more than 10^6 letters");
  }
  return detail::as_matrix(data_->polygon.tile(word));
}

FieldMatrix matrix(const Domain& domain, const Word<Side>& word) { return domain.matrix(word); }

Word<Side> reversed(const Domain& domain, const Word<Side>& word) {
  detail::check_sides_only(domain, word);
  return domain.data().polygon.reversed(word);
}

namespace {

// The image of an expression in the matrix's field, if it is rational or infinite. As a certified
// real, such a number could only be enclosed.
std::optional<Endpoint> rational_image(const FieldMatrix& m, const Real& x) {
  const auto* const irrational = std::find_if(m.begin(), m.end(), [](const FieldElement& entry) {
    return entry.coefficients().size() > 1;
  });
  if (irrational == m.end() || detail::as<detail::Operation>(x) == nullptr) return std::nullopt;
  const std::optional<FieldElement> z = detail::in_field(x, detail::generator_of(*irrational));
  if (!z) return std::nullopt;
  const FieldElement p = m[0] * *z + m[1], q = m[2] * *z + m[3];
  if (q == 0) return Endpoint::infinity();
  const Rational ratio = p == 0 ? 0 : p.coefficients().back() / q.coefficients().back();
  if (p != ratio * q) return std::nullopt;
  return FieldElement(ratio).value();
}

}  // namespace

Endpoint image(const FieldMatrix& m, const Endpoint& x) {
  const auto& [a, b, c, d] = m;
  if (x.is_infinite()) return c == 0 ? x : (a / c).value();
  if (const std::optional<Endpoint> exact = rational_image(m, x.real())) return *exact;
  const auto linear = [&x](const FieldElement& slope, const FieldElement& constant) {
    return detail::add(detail::multiply(slope.value(), x.real()), constant.value());
  };
  if (c == 0) return linear(a / d, b / d);
  // x occurs once in this form of the map, so an interval is not widened.
  const Real denominator = linear(1, d / c);
  if (detail::as_integer(denominator) == 0) return Endpoint::infinity();
  return detail::add((a / c).value(),
                     detail::divide(((b * c - a * d) / (c * c)).value(), denominator));
}

std::size_t detail::corner_named(const Domain& domain, Side letter) {
  // An ideal vertex has the letter of the next finite one.
  const std::vector<Side>& letters = domain.data().corner_letters;
  return static_cast<std::size_t>(std::upper_bound(letters.begin(), letters.end(), letter) -
                                  letters.begin()) -
         1;
}

void detail::check_sides_only(const Domain& domain, const Word<Side>& word) {
  for (std::size_t i = 0; i < word.runs(); ++i) {
    if (static_cast<std::size_t>(word.letter(i)) >= domain.sides())
      throw InputError("only the letters of sides can stand here, and not corners");
  }
}

}  // namespace cutseq
