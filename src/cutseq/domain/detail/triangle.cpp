// The polygon of a triangle group: a triangle ABC with angles pi/p, pi/q and pi/r, and its mirror
// image in AB, which lies on the imaginary axis. BC lies on the circle of radius 1 about cos(pi/q).
#include <fmt/format.h>

#include "cutseq/domain/detail/description.hpp"
#include "cutseq/number/detail/fields.hpp"
#include "cutseq/number/detail/operations.hpp"
#include "cutseq/number/detail/roots.hpp"
#include "cutseq/text/detail/polynomial.hpp"

namespace cutseq::detail {
namespace {

// Twice the cosines of the angles at B, C and A, and at last the root that a compact triangle
// needs.
struct TriangleNumbers {
  std::vector<Real> numbers;
  FieldElement generator = field_generator("a", spelt_as_root(common_generator(numbers)));

  FieldElement half(std::size_t i) const { return in_field(numbers[i], generator).value() / 2; }
};

}  // namespace

Description triangle_group(std::array<unsigned, 3> orders) {
  // A has the highest order and B the lowest, so that (2, Q, inf) is the Hecke domain.
  std::sort(orders.begin(), orders.end(), [](unsigned x, unsigned y) { return x - 1 < y - 1; });
  Rational angles;
  std::vector<Real> cosines;
  for (const unsigned order : orders) {
    const Rational angle = order == 0 ? Rational(0) : Rational(1, order);
    angles = angles + angle;
    cosines.push_back(multiply(2, apply(Operator::cos, make_real(PiMultiple{angle}))));
  }
  if (angles >= 1) throw InputError("a hyperbolic triangle needs 1/P + 1/Q + 1/R < 1");
  const bool compact = orders[2] != 0;
  if (compact) {
    const TriangleNumbers plain{cosines};
    const FieldElement b = plain.half(0), c = plain.half(1), a = plain.half(2);
    cosines.push_back(
        square_root(4 * (a * a + b * b + c * c + 2 * a * b * c - 1), plain.generator));
  }
  const TriangleNumbers all{cosines};
  const FieldElement cos_b = all.half(0), cos_c = all.half(1), cos_a = all.half(2);

  Description result;
  FieldElement x = cos_b + cos_c;
  FieldMatrix left{1, -2 * x, 0, 1};
  if (compact) {
    // AC lies on the circle of this radius about -radius cos A, by the law of cosines at C.
    const FieldElement sine_squared = 1 - cos_a * cos_a,
                       radius = (cos_c + cos_a * cos_b + all.half(3)) / sine_squared,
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
