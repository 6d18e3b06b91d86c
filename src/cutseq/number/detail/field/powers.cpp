#include "cutseq/number/detail/field/powers.hpp"

#include <algorithm>
#include <bit>

namespace cutseq::detail {
namespace {

// The polynomial's value and slope at x.
void value_and_slope(Ball& value, Ball& slope, const fmpz_poly_struct& f, const Ball& x,
                     slong precision) {
  arb_zero(value);
  arb_zero(slope);
  for (slong i = f.length; i-- > 0;) {
    arb_mul(slope, slope, x, precision);
    arb_add(slope, slope, value, precision);
    arb_mul(value, value, x, precision);
    arb_add_fmpz(value, value, f.coeffs + i, precision);
  }
}

// The root's enclosure holds no other root, so a change of sign inside it proves where the root is.
bool brackets_root(const Ball& ball, const Qqbar& root, slong precision) {
  if (arb_contains(acb_realref(&root->enclosure), ball) == 0) return false;
  Ball end, below, above, slope;
  arb_get_lbound_arf(&end->mid, ball, ARF_PREC_EXACT);
  value_and_slope(below, slope, root->poly, end, precision);
  arb_get_ubound_arf(&end->mid, ball, ARF_PREC_EXACT);
  value_and_slope(above, slope, root->poly, end, precision);
  return arb_sgn_nonzero(below) * arb_sgn_nonzero(above) < 0;
}

}  // namespace

void refine_root(Ball& out, const Qqbar& root, slong precision) {
  const fmpz_poly_struct& f = root->poly;
  arb_set(out, acb_realref(&root->enclosure));
  const slong known = arb_rel_accuracy_bits(out);
  if (known >= precision) return;
  // For the terms that cancel. Newton's steps prove nothing, so this need only be a good guess.
  const slong guard = 2 * std::abs(fmpz_poly_max_bits(&f)) + 2 * f.length + 64;
  const slong wanted = std::max(precision, known + 64);
  Ball value, slope;
  for (slong bits = std::max<slong>(known / 2, 16); bits < 2 * wanted; bits *= 2) {
    const slong working = std::min(2 * bits, wanted) + guard;
    mag_zero(&out->rad);
    value_and_slope(value, slope, f, out, working);
    arb_div(value, value, slope, working);
    arb_sub(out, out, value, working);
  }
  arf_get_mag(&out->rad, &out->mid);
  mag_mul_2exp_si(&out->rad, &out->rad, -wanted - 2);
  if (arb_is_finite(out) == 0 || !brackets_root(out, root, wanted + guard))
    qqbar_get_arb(out, root, precision);
}

Powers::Row Powers::of(const Qqbar& root, std::size_t count, slong precision) {
  const auto level = static_cast<slong>(std::bit_ceil(static_cast<std::size_t>(precision)));
  const std::lock_guard lock(mutex_);
  Row& row = rows_[level];
  if (row && row->size() >= count) return row;
  // Each product may lose a little.
  const slong working = level + 32;
  std::vector<Ball> powers = row ? *row : std::vector<Ball>(2);
  if (!row) {
    arb_one(powers[0]);
    refine_root(powers[1], root, working);
  }
  const std::size_t had = powers.size(), degree = static_cast<std::size_t>(qqbar_degree(root));
  powers.resize(std::max(had, std::min(std::bit_ceil(count), degree)));
  for (std::size_t i = had; i < powers.size(); ++i)
    arb_mul(powers[i], powers[i - 1], powers[1], working);
  row = std::make_shared<const std::vector<Ball>>(std::move(powers));
  return row;
}

}  // namespace cutseq::detail
