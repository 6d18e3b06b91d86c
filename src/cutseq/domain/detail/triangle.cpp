// The polygon of a triangle group: a triangle ABC with angles pi/p, pi/q and pi/r, and its mirror
// image in AB, which lies on the imaginary axis. BC lies on the circle of radius 1 about cos(pi/q).
#include <fmt/format.h>

#include "cutseq/domain/detail/description.hpp"
#include "cutseq/domain/detail/triangle_field.hpp"

namespace cutseq::detail {

Description triangle_group(std::array<unsigned, 3> orders) {
  // A has the highest order and B the lowest, so that (2, Q, inf) is the Hecke domain.
  std::sort(orders.begin(), orders.end(), [](unsigned x, unsigned y) { return x - 1 < y - 1; });
  Rational angles;
  for (const unsigned order : orders) {
    if (order != 0) angles = angles + Rational(1, order);
  }
  if (angles >= 1) throw InputError("a hyperbolic triangle needs 1/P + 1/Q + 1/R < 1");
  const bool compact = orders[2] != 0;
  const TriangleField all = triangle_field(orders);
  const auto& [cos_b, cos_c, cos_a] = all.cosines;

  Description result;
  FieldElement x = cos_b + cos_c;
  FieldMatrix left{1, -2 * x, 0, 1};
  if (compact) {
    // AC lies on the circle of this radius about -radius cos A, by the law of cosines at C.
    const FieldElement sine_squared = 1 - cos_a * cos_a,
                       radius = (cos_c + cos_a * cos_b + all.root) / sine_squared,
                       height_squared = radius * radius * sine_squared;
    x = (height_squared - 1 + cos_b * cos_b) / (2 * (radius * cos_a + cos_b));
    left = {cos_a, -radius * sine_squared, 1 / radius, cos_a};
    result.add_vertex(0, height_squared);
  } else {
    result.add_vertex(R"("inf")");
  }
  const FieldElement y_squared = 1 - (x - cos_b) * (x - cos_b), sine_squared = 1 - cos_b * cos_b;
  result.add_side("L", left);
  result.add_vertex(-x, y_squared);
  result.add_side(orders[0] == 2 ? "J" : "U", {cos_b, sine_squared, -1, cos_b});
  if (orders[0] != 2) {
    result.add_vertex(0, sine_squared);
    result.add_side("V", {cos_b, -sine_squared, 1, cos_b});
  }
  result.add_vertex(x, y_squared);
  result.add_side("R", {left[3], -left[1], -left[2], left[0]});
  if (!all.generator.generator().empty())
    result.field =
        fmt::format(R"({{"name": "a", "value": "{}"}})", to_string(all.generator.value()));
  return result;
}

}  // namespace cutseq::detail
