#include <fmt/format.h>

#include <cmath>

#include "cutseq/picture/detail/canvas.hpp"

namespace cutseq::detail {

void draw_axis(Drawing& drawing, const View& view) {
  const double y = drawing.height;
  drawing.axis.push_back(polyline(kFrame, {{0, y}, {drawing.width, y}}));
  // Steps of 1, 2 or 5 times a power of ten, at most eight to the window.
  const Rational width = view.right - view.left;
  const auto bits = static_cast<long>(bit_length(width.numerator())) -
                    static_cast<long>(bit_length(width.denominator()));
  long exponent = static_cast<long>(std::floor(0.30103 * static_cast<double>(bits))) - 2;
  Rational unit = power_of(10, static_cast<std::size_t>(std::abs(exponent)));
  if (exponent < 0) unit = 1 / unit;
  int multiple = 1;
  while (unit * multiple * 8 < width) {
    multiple = multiple == 1 ? 2 : multiple == 2 ? 5 : 1;
    if (multiple == 1) unit = unit * 10;
    exponent += multiple == 1 ? 1 : 0;
  }
  double free_from = -HUGE_VAL;
  const Rational step = unit * multiple;
  for (Integer k = -(-view.left / step).floor(); k * step <= view.right; ++k) {
    const auto places = static_cast<std::size_t>(std::max(-exponent, 0L));
    std::string number = fmt::format(
        "{:0>{}}", Integer(abs((k * step * power_of(10, places)).numerator())).str(), places + 1);
    if (places > 0) number.insert(number.size() - places, ".");
    const bool cut = number.size() > 24;
    if (cut) number.erase(0, number.size() - 12);
    const double x = drawing.width * approximately((k * step - view.left) / width),
                 half = 4.3 * static_cast<double>(number.size() + (cut ? 4 : 1));
    drawing.axis.push_back(polyline(kFrame, {{x, y}, {x, y + 5}}));
    if (x - half < std::max(free_from, -24.0) || x + half > drawing.width + 24) continue;
    drawing.labels.push_back(
        {kSmall,
         {x, y + 15},
         {fmt::format("{}{}{}", k < 0 ? "−" : "", cut ? "…" : "", number),
          fmt::format("${}{}{}$", k < 0 ? "-" : "", cut ? "\\ldots" : "", number)}});
    free_from = x + half;
  }
}

}  // namespace cutseq::detail
