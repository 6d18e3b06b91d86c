#include "cutseq/picture/detail/canvas.hpp"

#include <fmt/format.h>

#include <cmath>

#include "cutseq/text/print.hpp"

namespace cutseq::detail {
namespace {

constexpr double kWidth = 760, kMargin = 24;

// The colours stay distinct under the common kinds of colour blindness.
constexpr std::string_view kStyle = R"(
text{font:15px "DejaVu Serif",Georgia,serif;fill:#111}
.wall{fill:none;stroke:#9aa3ad;stroke-width:.6}
.even{fill:#cfe3f3}.odd{fill:#e6f0f9}.home{fill:#fdf0c8}
.geodesic{fill:none;stroke:#0b4f8a;stroke-width:1.8;stroke-linejoin:round}
.arrow,.crossing{fill:#0b4f8a}
.corner,.right{fill:#d55e00}.left{fill:#007a5a}
.letter{fill:#0b4f8a}.frame{fill:none;stroke:#111}.small{font-size:13px}
)";

std::string escaped_for_xml(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '<'   ? "&lt;"
           : c == '>' ? "&gt;"
           : c == '&' ? "&amp;"
                      : std::string(1, static_cast<unsigned char>(c) < ' ' ? ' ' : c);
  return out;
}

// Cuts at a space if there is one, so that no number loses its last digits.
std::string cut_to(const std::string& line, std::size_t most) {
  if (line.size() <= most) return line;
  const std::size_t space = line.rfind(' ', most - 4);
  return space != std::string::npos && space > most / 2 ? line.substr(0, space) + " ..."
                                                        : line.substr(0, most - 4) + "...";
}

// p / q, for integers of any size.
double quotient(const Integer& p, const Integer& q) {
  long p_exponent = 0, q_exponent = 0;
  const double x = mpz_get_d_2exp(&p_exponent, p.backend().data()),
               y = mpz_get_d_2exp(&q_exponent, q.backend().data());
  return std::ldexp(x / y, static_cast<int>(std::clamp(p_exponent - q_exponent, -900L, 900L)));
}

double approximately(const Rational& x) { return quotient(x.numerator(), x.denominator()); }

}  // namespace

ExactPoint point_at(const Rational& x, const Rational& y_squared) {
  const Rational norm = x * x + y_squared;
  const Integer scale = lcm(norm.denominator(), x.denominator());
  return {(norm * scale).numerator(), (x * scale).numerator(), scale};
}

Canvas::Canvas(const View& view) : view_(view) {
  const Rational width = view.right - view.left;
  if (width <= 0 || view.top * 20 < width || view.top > 3 * width) {
    throw InputError(
        "a window needs left < right, and a top between 1/20 of its width and 3 times it");
  }
  zoom_ = {width.denominator() * view.left.denominator(),
           -width.denominator() * view.left.numerator(), 0,
           width.numerator() * view.left.denominator()};
  height_ = kWidth * approximately(view.top / width);
}

std::vector<ExactPoint> Canvas::clipped(const std::vector<ExactPoint>& polygon) const {
  // The disc about the middle of the window's base that just holds the window. Its edge is a
  // geodesic, so clipping to it is linear.
  const auto reach = static_cast<long>(std::ceil(100 * std::pow(height_ / kWidth, 2))) + 2;
  const Triple<Integer> inside{-100, 100, reach};
  std::vector<ExactPoint> moved, result;
  moved.reserve(polygon.size());
  for (const ExactPoint& z : polygon) moved.push_back(zoom_.of_point(z));
  for (std::size_t i = 0; i < moved.size(); ++i) {
    const ExactPoint &u = moved[i], &v = moved[(i + 1) % moved.size()];
    const Integer s = detail::dot(inside, u), t = detail::dot(inside, v);
    if (s >= 0) result.push_back(u);
    if (sgn(s) * sgn(t) < 0)
      result.push_back({abs(t) * u[0] + abs(s) * v[0], abs(t) * u[1] + abs(s) * v[1],
                        abs(t) * u[2] + abs(s) * v[2]});
  }
  return result;
}

Canvas::Pixel Canvas::pixel(const ExactPoint& moved) const {
  const double y_squared = quotient(moved[0] * moved[2] - moved[1] * moved[1], moved[2] * moved[2]);
  return {kWidth * quotient(moved[1], moved[2]),
          height_ - kWidth * std::sqrt(std::max(y_squared, 0.0))};
}

std::optional<Canvas::Pixel> Canvas::visible(const ExactPoint& z) const {
  if (z[2] == 0) return std::nullopt;
  const Pixel p = pixel(zoom_.of_point(z));
  return p.x >= 0 && p.x <= kWidth && p.y >= 0 ? std::optional(p) : std::nullopt;
}

double Canvas::visible_size(const std::vector<ExactPoint>& polygon) const {
  double least = HUGE_VAL, most = -HUGE_VAL;
  for (const ExactPoint& z : clipped(polygon)) {
    least = std::min(least, pixel(z).x);
    most = std::max(most, pixel(z).x);
  }
  return std::max(most - least, 0.0);
}

// Points at equal angles along the geodesic between two points of the window.
std::vector<Canvas::Pixel> Canvas::curve(const ExactPoint& from, const ExactPoint& to,
                                         int pieces) const {
  const Pixel p = pixel(from), q = pixel(to);
  const Triple<Integer> line = cross(from, to);
  const double centre = line[0] == 0 ? HUGE_VAL : kWidth * quotient(-line[1], 2 * line[0]);
  const double radius = std::hypot(p.x - centre, height_ - p.y);
  const double first = std::atan2(height_ - p.y, p.x - centre),
               last = std::atan2(height_ - q.y, q.x - centre);
  std::vector<Pixel> points;
  for (int i = 0; i <= pieces; ++i) {
    const double t = static_cast<double>(i) / pieces, angle = first + t * (last - first);
    // Past this radius an arc is within a hundredth of a pixel of its chord.
    points.push_back(radius > 1e8 ? Pixel{p.x + t * (q.x - p.x), p.y + t * (q.y - p.y)}
                                  : Pixel{centre + radius * std::cos(angle),
                                          height_ - radius * std::sin(angle)});
  }
  return points;
}

// Parabolas through points of the arc. An SVG arc would be ill-conditioned near a half circle.
std::string Canvas::path(const ExactPoint& from, const ExactPoint& to) const {
  const Pixel p = pixel(from), q = pixel(to);
  const double chord = std::hypot(p.x - q.x, p.y - q.y);
  const std::vector<Pixel> points = curve(from, to, chord < 12 ? 2 : chord < 80 ? 4 : 16);
  std::string text;
  for (std::size_t i = 2; i < points.size(); i += 2) {
    const Pixel &a = points[i - 2], &middle = points[i - 1], &b = points[i];
    text += fmt::format("Q{:.2f} {:.2f} {:.2f} {:.2f}", 2 * middle.x - (a.x + b.x) / 2,
                        2 * middle.y - (a.y + b.y) / 2, b.x, b.y);
  }
  return text;
}

void Canvas::polygon(const std::vector<ExactPoint>& vertices, std::string_view style) {
  const std::vector<ExactPoint> part = clipped(vertices);
  if (part.size() < 3) return;
  drawing_ += fmt::format(R"(<path class="{}" d="M{:.2f} {:.2f})", style, pixel(part[0]).x,
                          pixel(part[0]).y);
  for (std::size_t i = 0; i < part.size(); ++i)
    drawing_ += path(part[i], part[(i + 1) % part.size()]);
  drawing_ += "Z\"/>\n";
}

void Canvas::arc(const ExactPoint& from, const ExactPoint& to, std::string_view style, bool arrow) {
  std::vector<ExactPoint> part = clipped({from, to});
  if (part.size() < 2) return;
  drawing_ += fmt::format("<path class=\"{}\" d=\"M{:.2f} {:.2f}{}\"/>\n", style, pixel(part[0]).x,
                          pixel(part[0]).y, path(part[0], part[1]));
  if (!arrow) return;
  std::vector<Pixel> shown = curve(part[0], part[1], 160);
  std::erase_if(shown, [](const Pixel& p) { return p.x < 0 || p.x > kWidth || p.y < 0; });
  for (const Pixel& p : shown) taken_.push_back({p.x - 1, p.y - 1, p.x + 1, p.y + 1});
  if (shown.size() < 16 ||
      std::hypot(shown[0].x - shown.back().x, shown[0].y - shown.back().y) < 30)
    return;
  const Pixel &p = shown[shown.size() / 7], &q = shown[shown.size() / 7 + 1];
  drawing_ += fmt::format(
      "<path class=\"arrow\" d=\"M5 0L-6 4V-4Z\" transform=\"translate({:.2f} {:.2f}) "
      "rotate({:.1f})\"/>\n",
      p.x, p.y, std::atan2(q.y - p.y, q.x - p.x) * 180 / M_PI);
  taken_.push_back({p.x - 6, p.y - 6, p.x + 6, p.y + 6});
}

void Canvas::dot(const ExactPoint& z, std::string_view style) {
  const std::optional<Pixel> p = visible(z);
  if (!p) return;
  const double radius = style == "crossing" ? std::min(2.6, (height_ - p->y) / 10)
                        : style == "corner" ? std::min(4.5, 1 + (height_ - p->y) / 3)
                                            : 4.5;
  labels_ += fmt::format("<circle class=\"{}\" cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\"/>\n", style,
                         p->x, p->y, radius);
  taken_.push_back({p->x - radius, p->y - radius, p->x + radius, p->y + radius});
}

bool Canvas::label(const ExactPoint& z, const std::string& text, std::string_view style) {
  const std::optional<Pixel> p = visible(z);
  // Beside a point that is close to a labelled one, nobody could tell which is meant.
  if (!p || std::any_of(labelled_.begin(), labelled_.end(),
                        [&](const Pixel& q) { return std::hypot(p->x - q.x, p->y - q.y) < 9; }))
    return false;
  if (height_ - p->y < 8 && style != "left" && style != "right") return false;
  const double w = 5.5 * static_cast<double>(text.size()) + 1, h = 7;
  for (const auto& [dx, dy] :
       {std::pair{1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}}) {
    const double gap = dx != 0 && dy != 0 && (style == "letter") ? 3 : 6, x = p->x + dx * (w + gap),
                 y = p->y + dy * (h + gap);
    const Box box{x - w, y - h, x + w, y + h};
    const auto overlaps = [&box](const Box& b) {
      return b.left < box.right && box.left < b.right && b.top < box.bottom && box.top < b.bottom;
    };
    if (box.left < 0 || box.right > kWidth || box.top < 0 || box.bottom > height_ ||
        std::any_of(taken_.begin(), taken_.end(), overlaps))
      continue;
    labels_ += fmt::format(
        "<text class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"middle\">{}</text>\n", style, x,
        y + 5.5, escaped_for_xml(text));
    taken_.push_back(box);
    labelled_.push_back(*p);
    return true;
  }
  return false;
}

std::string Canvas::axis() const {
  // Steps of 1, 2 or 5 times a power of ten, at most eight to the window.
  const Rational width = view_.right - view_.left;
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
  std::string text;
  double free_from = -HUGE_VAL;
  const Rational step = unit * multiple;
  for (Integer k = -(-view_.left / step).floor(); k * step <= view_.right; ++k) {
    const auto places = static_cast<std::size_t>(std::max(-exponent, 0L));
    std::string number = fmt::format(
        "{:0>{}}", Integer(abs((k * step * power_of(10, places)).numerator())).str(), places + 1);
    if (places > 0) number.insert(number.size() - places, ".");
    if (number.size() > 24) number = "..." + number.substr(number.size() - 12);
    const double x = kWidth * approximately((k * step - view_.left) / width),
                 half = 4.3 * static_cast<double>(number.size() + 1);
    text += fmt::format("<path class=\"frame\" d=\"M{:.2f} {:.2f}v5\"/>\n", x, height_);
    if (x - half < std::max(free_from, -kMargin) || x + half > kWidth + kMargin) continue;
    text += fmt::format(
        "<text class=\"small\" x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"middle\">{}{}</text>\n", x,
        height_ + 20, k < 0 ? "−" : "", number);
    free_from = x + half;
  }
  return text;
}

std::string Canvas::finish(const std::vector<std::string>& caption) const {
  std::string text = axis();
  double y = height_ + 28;
  for (const std::string& line : caption) {
    text += fmt::format("<text class=\"small\" y=\"{:.1f}\">{}</text>\n", y += 19,
                        escaped_for_xml(cut_to(line, 104)));
  }
  return fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">
<title>{2}</title>
<style>{3}</style>
<rect width="100%" height="100%" fill="white"/>
<g transform="translate({4} 12)">
<clipPath id="window"><rect width="{5}" height="{6:.2f}"/></clipPath>
<g clip-path="url(#window)">
{7}</g>
<path class="frame" d="M0 {6:.2f}H{5}"/>
{8}{9}</g>
</svg>
)svg",
      kWidth + 2 * kMargin, y + 24, escaped_for_xml(cut_to(caption.at(0), 200)), kStyle, kMargin,
      kWidth, height_, drawing_, labels_, text);
}

}  // namespace cutseq::detail
