#include "cutseq/domain/closed.hpp"

#include <fmt/format.h>

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/domain/detail/period.hpp"
#include "cutseq/domain/detail/way.hpp"
#include "cutseq/geometry/closed.hpp"
#include "cutseq/geometry/detail/walker.hpp"
#include "cutseq/number/detail/reals.hpp"
#include "cutseq/text/excerpt.hpp"

namespace cutseq {
namespace {

using GroupElement = detail::Isometry<FieldElement>;
using AxisWalker = detail::Walker<FieldElement>;

using PeriodFinder = std::optional<Word<Side>> (*)(const Domain&, const AxisWalker&);

DomainClosedGeodesic close_up(const Domain& domain, const detail::Triple<FieldElement>& form,
                              PeriodFinder period_of) {
  const auto& polygon = domain.data().polygon;
  AxisWalker walker{&polygon, form};
  const Word<Side> way = detail::leap_to_tile(walker);
  DomainClosedGeodesic result;
  result.moved_by = detail::as_matrix(polygon.tile(way).inverse());
  const std::optional<Word<Side>> period =
      walker.crosses() ? period_of(domain, walker) : std::nullopt;
  result.cutting = period.value_or(Word<Side>());
  const std::vector<Point> vertices = domain.vertices();
  for (std::size_t run = 0; run < result.cutting.runs(); ++run) {
    if (static_cast<std::size_t>(result.cutting.letter(run)) < domain.sides()) continue;
    const Point& z = vertices[detail::corner_named(domain, result.cutting.letter(run))];
    result.vertices.insert(result.vertices.end(), result.cutting.count(run).word(), z);
  }
  // A corner letter does not name the next tile, so the automorph needs a word that has none.
  Word<Side> sides = result.cutting, to_first = way;
  for (const int tie : {-1, 1}) {
    if (period && (result.vertices.empty() || tie < 0)) continue;
    const auto [beside, across] = walker.beside(tie);
    sides = period_of(domain, beside).value();
    to_first = way + across;
    if (!period) result.beside.push_back(sides);
  }
  const GroupElement first = polygon.tile(to_first),
                     g = first * polygon.tile(sides) * first.inverse();
  const FieldElement sign = (g.a + g.d).sign();
  result.automorph = {sign * g.a, sign * g.b, sign * g.c, sign * g.d};
  if (const auto whole = detail::cleared(result.automorph); whole && g.a * g.d - g.b * g.c != 1)
    result.automorph = {(*whole)[0], (*whole)[1], (*whole)[2], (*whole)[3]};
  return result;
}

void check_hyperbolic_element(const Domain& domain, const GroupElement& g) {
  for (const FieldElement& entry : detail::as_matrix(g)) {
    if (detail::bit_length(entry) > 20'000)
      throw LimitError("an entry of the matrix has more than 20000 bits");
  }
  const FieldElement determinant = g.a * g.d - g.b * g.c;
  if (determinant.sign() <= 0) throw InputError("the matrix must have a positive determinant");
  if (const int kind = ((g.a + g.d) * (g.a + g.d) - 4 * determinant).sign(); kind <= 0) {
    throw InputError(fmt::format("the matrix is {}, not hyperbolic, and so has no axis",
                                 g.is_identity() ? "the identity"
                                 : kind == 0     ? "parabolic"
                                                 : "elliptic"));
  }
  const auto& polygon = domain.data().polygon;
  const Word<Side> way =
      detail::leap_to_point(polygon, g.of_point(detail::centre_of(polygon.vertices)));
  if (!(polygon.tile(way).inverse() * g).is_identity())
    throw InputError("the matrix is not in the group of the domain " + excerpt(domain.name()));
}

}  // namespace

DomainClosedGeodesic closed_geodesic(const Domain& domain, const FieldMatrix& m) {
  const GroupElement g = detail::as_isometry(m);
  check_hyperbolic_element(domain, g);
  const auto form = (g.a + g.d).sign() > 0 ? g.axis() : detail::negated(g.axis());
  if (!detail::is_modular_subgroup(domain)) return close_up(domain, form, detail::period_by_leaps);
  // The matrix may be an irrational multiple of an integer one. Its axis has no rational end.
  const FieldElement size = form[0] * form[0].sign();
  const auto whole = detail::cleared<3>({form[0] / size, form[1] / size, form[2] / size}).value();
  DomainClosedGeodesic result =
      close_up(domain, {whole[0], whole[1], whole[2]}, detail::period_by_leaps);
  result.form = {whole[0], whole[1], whole[2]};
  return result;
}

DomainClosedGeodesic closed_geodesic(const Domain& domain, const Form& form, const Limits& limits) {
  if (!detail::is_modular_subgroup(domain))
    throw InputError(
        "a form names a closed geodesic only for a subgroup of the modular group; give a matrix or "
        "a word");
  const Form primitive = closed_geodesic(form, limits).form;
  DomainClosedGeodesic result =
      close_up(domain, {primitive.a, primitive.b, primitive.c}, detail::period_by_steps);
  result.form = primitive;
  return result;
}

std::array<Endpoint, 2> ends(const DomainClosedGeodesic& geodesic) {
  const auto [a, b, c] = detail::as_isometry(geodesic.automorph).axis();
  if (a == 0) {
    const Endpoint finite = (-c / b).value(), infinite = Endpoint::infinity();
    return b.sign() > 0 ? std::array{infinite, finite} : std::array{finite, infinite};
  }
  const FieldElement centre = -b / (2 * a);
  const Real radius = detail::power((centre * centre - c / a).value(), Rational(1, 2));
  const auto end = [&](int side) {
    return detail::add(centre.value(), detail::multiply(radius, side));
  };
  return {end(-a.sign()), end(a.sign())};
}

Real length(const DomainClosedGeodesic& geodesic) {
  const auto& [a, b, c, d] = geodesic.automorph;
  const FieldElement cosh = (a + d) * (a + d) / (2 * (a * d - b * c)) - 1;
  return make_real(detail::Operation{detail::Operator::acosh, {cosh.value()}});
}

}  // namespace cutseq
