#include "cutseq/domain/signature.hpp"

#include "cutseq/domain/detail/data.hpp"
#include "cutseq/number/detail/reals.hpp"

namespace cutseq {
namespace {

// By Poincaré's conditions g turns by 2 pi / m for a whole m <= 10,000, so a bound on m shows it.
std::size_t order_of_rotation(const detail::Isometry<FieldElement>& g) {
  if (g.is_identity()) return 1;
  const FieldElement trace = g.a + g.d,
                     cosine_squared = trace * trace / (4 * (g.a * g.d - g.b * g.c));
  const Integer middle = detail::scaled(2 * cosine_squared - 1, 80), unit = Integer(1) << 80;
  if (trace == 0) return 2;
  const Real angle =
      apply(detail::Operator::acos, Real::between({middle - 4, unit}, {middle + 4, unit}));
  const Real order = detail::divide(make_real(detail::PiMultiple{2}), angle);
  return (detail::enclose(order, 128).value().lower.reduced() + Rational(1, 2))
      .floor()
      .convert_to<std::size_t>();
}

}  // namespace

std::size_t detail::order_of_cycle(const Polygon<FieldElement>& polygon,
                                   const std::vector<Side>& cycle) {
  Isometry<FieldElement> g;
  for (const Side letter : cycle) g = g * polygon[letter].pairing;
  return order_of_rotation(g);
}

bool detail::is_modular_subgroup(const Domain& domain) {
  const auto& polygon = domain.data().polygon;
  return std::all_of(polygon.sides.begin(), polygon.sides.end(), [](const auto& side) {
    const auto g = cleared(as_matrix(side.pairing));
    return g && (*g)[0] * (*g)[3] - (*g)[1] * (*g)[2] == 1;
  });
}

Signature signature(const Domain& domain) {
  const auto& polygon = domain.data().polygon;
  Signature result;
  const std::vector<std::vector<Side>> cycles = detail::vertex_cycles(polygon);
  for (const std::vector<Side>& cycle : cycles) {
    if (polygon.is_ideal(polygon[cycle[0]].left)) {
      ++result.cusps;
      continue;
    }
    if (const std::size_t order = detail::order_of_cycle(polygon, cycle); order > 1)
      result.elliptic.push_back(order);
  }
  // A side that is paired with itself gives one edge and one more vertex, which cancel.
  std::size_t edges = 0;
  for (std::size_t i = 0; i < domain.sides(); ++i) {
    const auto partner = static_cast<std::size_t>(polygon.sides[i].inverse);
    if (partner == i) result.elliptic.push_back(2);
    if (partner > i) ++edges;
  }
  std::sort(result.elliptic.begin(), result.elliptic.end());
  result.genus = (edges + 1 - cycles.size()) / 2;
  Rational defect = Rational(2 * result.genus + result.cusps) - 2;
  for (const std::size_t order : result.elliptic) defect = defect + Rational(order - 1, order);
  result.area = make_real(detail::PiMultiple{2 * defect});
  if (detail::is_modular_subgroup(domain))
    result.index = (6 * defect).floor().convert_to<std::size_t>();
  return result;
}

}  // namespace cutseq
