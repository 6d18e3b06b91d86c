#include "cutseq/picture/detail/canvas.hpp"

#include <cmath>
#include <numbers>

#include "cutseq/text/detail/characters.hpp"

namespace cutseq::detail {
namespace {

constexpr double kFull = Drawing::kFullWidth, kPi = std::numbers::pi;

// An error of 2^-128 in (|z|^2, Re z, 1) is at most 2^-64 in the height.
constexpr std::size_t kPlaceBits = 128;

// Parabolas through every point, two pieces to each. An SVG arc would be ill-conditioned near a
// half circle.
void append_parabolas(Path& path, const std::vector<Pixel>& points) {
  if (path.points.empty()) path.points.push_back(points[0]);
  for (std::size_t i = 2; i < points.size(); i += 2) {
    const Pixel &a = points[i - 2], &middle = points[i - 1], &b = points[i];
    path.points.insert(path.points.end(),
                       {{2 * middle.x - (a.x + b.x) / 2, 2 * middle.y - (a.y + b.y) / 2}, b});
  }
}

double distance(const Pixel& p, const Pixel& q) { return std::hypot(p.x - q.x, p.y - q.y); }

}  // namespace

double quotient(const Integer& p, const Integer& q) {
  long p_exponent = 0, q_exponent = 0;
  const double x = mpz_get_d_2exp(&p_exponent, p.backend().data()),
               y = mpz_get_d_2exp(&q_exponent, q.backend().data());
  return std::ldexp(x / y, static_cast<int>(std::clamp(p_exponent - q_exponent, -900L, 900L)));
}

Triple<Integer> rounded_place(const Place& z, std::size_t bits) {
  for (std::size_t places = bits;; places *= 2) {
    Triple<Integer> near{scaled(z[0], places), scaled(z[1], places), scaled(z[2], places)};
    const std::size_t size = std::max(bit_length(near[0]), bit_length(near[2]));
    if (size < bits && !is_null(z)) continue;
    for (Integer& x : near) x >>= size - std::min(size, bits);
    return near;
  }
}

Path polyline(const Style& style, const std::vector<Pixel>& points) {
  Path path{style, {points[0]}};
  for (std::size_t i = 1; i < points.size(); ++i) {
    const Pixel &p = points[i - 1], &q = points[i];
    path.points.insert(path.points.end(), {{(p.x + q.x) / 2, (p.y + q.y) / 2}, q});
  }
  return path;
}

Canvas::Canvas(const View& view, const Rational& bottom, double width) : scale_(width) {
  const Rational span = view.right - view.left;
  zoom_ = {span.denominator() * view.left.denominator(),
           Integer(-span.denominator() * view.left.numerator()), 0,
           span.numerator() * view.left.denominator()};
  origin_ = {0, width * approximately(view.top / span)};
  drawing_.width = width;
  drawing_.height = width * approximately((view.top - bottom) / span);
  draw_axis(drawing_, view);
}

Canvas Canvas::half_plane(const View& view) {
  const Rational width = view.right - view.left;
  if (width <= 0 || view.top * 20 < width || view.top > 3 * width) {
    throw InputError(
        "a window needs left < right, and a top between 1/20 of its width and 3 times it");
  }
  return {view, 0, kFull};
}

Canvas Canvas::half_plane(const View& view, const Rational& bottom) {
  return {view, bottom,
          kFull * std::min(1.0, approximately((view.right - view.left) / (view.top - bottom)))};
}

Canvas Canvas::disc(const std::vector<Place>& polygon) {
  Canvas canvas;
  canvas.disc_ = true;
  canvas.scale_ = kFull;
  Box box{-kFull, -kFull, kFull, kFull};
  const std::vector<Near> vertices = canvas.clipped(polygon);
  if (!vertices.empty()) box = {kFull, kFull, -kFull, -kFull};
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    for (const auto& [x, y] : canvas.curve(vertices[i], vertices[(i + 1) % vertices.size()], 16))
      box = {std::min(box.left, x), std::min(box.top, y), std::max(box.right, x),
             std::max(box.bottom, y)};
  }
  const double margin = vertices.empty() ? 4 : 36,
               factor = std::min(8.0, (kFull - 2 * margin) /
                                          std::max(box.right - box.left, box.bottom - box.top));
  canvas.scale_ *= factor;
  canvas.origin_ = {margin - factor * box.left, margin - factor * box.top};
  canvas.drawing_.width = 2 * margin + factor * (box.right - box.left);
  canvas.drawing_.height = 2 * margin + factor * (box.bottom - box.top);
  std::vector<Pixel> circle;
  for (int i = 0; i <= 64; ++i) {
    circle.push_back({canvas.origin_.x + canvas.scale_ * std::cos(i * kPi / 32),
                      canvas.origin_.y + canvas.scale_ * std::sin(i * kPi / 32)});
  }
  append_parabolas(canvas.drawing_.paths.emplace_back(Path{kFrame, {}}), circle);
  return canvas;
}

std::vector<Canvas::Near> Canvas::clipped(const std::vector<Place>& polygon) const {
  std::vector<Near> moved, result;
  moved.reserve(polygon.size());
  for (const Place& z : polygon) moved.push_back(rounded_place(zoom_.of_point(z), kPlaceBits));
  if (disc_) return moved;
  // The disc about the middle of the window's base that just holds the window. Its edge is a
  // geodesic, so clipping to it is linear.
  const auto reach = static_cast<long>(std::ceil(100 * std::pow(origin_.y / scale_, 2))) + 2;
  const Triple<Integer> inside{-100, 100, reach};
  for (std::size_t i = 0; i < moved.size(); ++i) {
    const Near &u = moved[i], &v = moved[(i + 1) % moved.size()];
    const Integer s = detail::dot(inside, u), t = detail::dot(inside, v);
    if (s >= 0) result.push_back(u);
    if (sgn(s) * sgn(t) < 0)
      result.push_back({abs(t) * u[0] + abs(s) * v[0], abs(t) * u[1] + abs(s) * v[1],
                        abs(t) * u[2] + abs(s) * v[2]});
  }
  return result;
}

Pixel Canvas::pixel(const Near& z) const {
  const Integer unit = disc_ ? z[0] + z[2] : z[2];
  const double x = quotient(z[1], unit),
               y = std::sqrt(std::max(quotient(z[0] * z[2] - z[1] * z[1], unit * unit), 0.0));
  if (!disc_) return {scale_ * x, origin_.y - scale_ * y};
  // i (z - i) / (z + i), with all divided by |z|^2 + 1.
  return {origin_.x + scale_ * 2 * x / (1 + 2 * y),
          origin_.y - scale_ * quotient(z[0] - z[2], unit) / (1 + 2 * y)};
}

bool Canvas::in_frame(const Pixel& p) const {
  return p.x >= 0 && p.x <= drawing_.width && p.y >= 0 && p.y <= drawing_.height + 1e-6;
}

double Canvas::altitude(const Pixel& p) const {
  return disc_ ? scale_ - distance(p, origin_) : origin_.y - p.y;
}

std::optional<Pixel> Canvas::visible(const Place& z) const {
  const std::vector<Near> near = clipped({z});
  return !near.empty() && in_frame(pixel(near[0])) ? std::optional(pixel(near[0])) : std::nullopt;
}

double Canvas::visible_size(const std::vector<Place>& polygon) const {
  Box box{HUGE_VAL, HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
  for (const Near& z : clipped(polygon)) {
    const auto [x, y] = pixel(z);
    box = {std::min(box.left, x), std::min(box.top, y), std::max(box.right, x),
           std::max(box.bottom, y)};
  }
  return std::max({box.right - box.left, disc_ ? box.bottom - box.top : 0.0, 0.0});
}

// Points at equal angles along the geodesic between two points of the window.
std::vector<Pixel> Canvas::curve(const Near& from, const Near& to, int pieces) const {
  const Pixel p = pixel(from), q = pixel(to);
  const auto [a, b, c] = cross(from, to);
  const Integer bend = disc_ ? a + c : 2 * a;
  const Pixel centre = bend == 0 ? Pixel{HUGE_VAL, 0}
                                 : Pixel{origin_.x - scale_ * quotient(b, bend),
                                         origin_.y + (disc_ ? scale_ * quotient(a - c, bend) : 0)};
  const double radius = distance(p, centre), first = std::atan2(centre.y - p.y, p.x - centre.x);
  double sweep = std::atan2(centre.y - q.y, q.x - centre.x) - first;
  if (disc_) sweep = std::remainder(sweep, 2 * kPi);
  std::vector<Pixel> points;
  for (int i = 0; i <= pieces; ++i) {
    const double t = static_cast<double>(i) / pieces, angle = first + t * sweep;
    // Past this radius an arc is within a hundredth of a pixel of its chord.
    points.push_back(radius > 1e8 ? Pixel{p.x + t * (q.x - p.x), p.y + t * (q.y - p.y)}
                                  : Pixel{centre.x + radius * std::cos(angle),
                                          centre.y - radius * std::sin(angle)});
  }
  return points;
}

std::vector<Pixel> Canvas::visible_curve(const Place& from, const Place& to) const {
  const std::vector<Near> part = clipped({from, to});
  if (part.size() < 2) return {};
  std::vector<Pixel> shown = curve(part[0], part[1], 160);
  std::erase_if(shown, [this](const Pixel& p) { return !in_frame(p); });
  return shown;
}

void Canvas::extend(Path& path, const Near& from, const Near& to) const {
  const double chord = distance(pixel(from), pixel(to));
  append_parabolas(path, curve(from, to, chord < 12 ? 2 : chord < 80 ? 4 : 16));
}

void Canvas::polygon(const std::vector<Place>& vertices, const Style& style) {
  const std::vector<Near> part = clipped(vertices);
  if (part.size() < 3) return;
  Path& path = drawing_.paths.emplace_back(Path{style, {}});
  for (std::size_t i = 0; i < part.size(); ++i) extend(path, part[i], part[(i + 1) % part.size()]);
}

void Canvas::arc(const Place& from, const Place& to, const Style& style) {
  const std::vector<Near> part = clipped({from, to});
  if (part.size() < 2 || (style.name == kWall.name && distance(pixel(part[0]), pixel(part[1])) < 1))
    return;
  extend(drawing_.paths.emplace_back(Path{style, {}}), part[0], part[1]);
}

void Canvas::stroke(const Place& from, const Place& to, const Style& style,
                    const std::optional<Style>& arrow) {
  arc(from, to, style);
  const std::vector<Pixel> shown = visible_curve(from, to);
  for (const Pixel& p : shown) taken_.push_back({p.x - 1, p.y - 1, p.x + 1, p.y + 1});
  if (!arrow || shown.size() < 16 || distance(shown[0], shown.back()) < 30) return;
  const std::size_t at = shown.size() / (style.name == kGeodesic.name ? 7 : 3);
  const Pixel &p = shown[at], &q = shown[at + 1];
  const double dx = (q.x - p.x) / distance(p, q), dy = (q.y - p.y) / distance(p, q);
  const auto point = [&](double along, double across) {
    return Pixel{p.x + along * dx - across * dy, p.y + along * dy + across * dx};
  };
  drawing_.paths.push_back(polyline(*arrow, {point(6, 0), point(-7, 4.5), point(-7, -4.5)}));
  taken_.push_back({p.x - 7, p.y - 7, p.x + 7, p.y + 7});
}

void Canvas::dot(const Place& z, const Style& style) {
  const std::optional<Pixel> p = visible(z);
  if (!p) return;
  const double room = std::max(altitude(*p), 0.0),
               radius = style.name == kCrossing.name ? std::min(3.0, room / 10)
                        : style.name == kCorner.name ? std::min(4.5, 1 + room / 3)
                                                     : 4.5;
  drawing_.dots.push_back({style, *p, radius});
  taken_.push_back({p->x - radius, p->y - radius, p->x + radius, p->y + radius});
}

void Canvas::label(const Place& z, const Text& text, const Style& style) {
  const std::optional<Pixel> p = visible(z);
  if (p && (altitude(*p) >= 8 || style.name == kLeft.name || style.name == kRight.name))
    label_at(*p, text, style);
}

void Canvas::label(const Place& from, const Place& to, const Text& text, const Style& style) {
  const std::vector<Pixel> shown = visible_curve(from, to);
  if (shown.empty() || distance(shown[0], shown.back()) < 16) return;
  const std::size_t before = labelled_.size();
  for (const std::size_t tenths : {5U, 6U, 4U, 7U, 3U}) {
    if (labelled_.size() == before) label_at(shown[shown.size() * tenths / 10], text, style);
  }
}

void Canvas::label_at(const Pixel& p, const Text& text, const Style& style) {
  // Beside a point that is close to a labelled one, nobody could tell which is meant.
  if (std::any_of(labelled_.begin(), labelled_.end(),
                  [&](const Pixel& q) { return distance(p, q) < 9; }))
    return;
  const double w = 5.5 * static_cast<double>(count_characters(text.unicode)) + 1, h = 7;
  for (const auto& [dx, dy] :
       {std::pair{1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}}) {
    const double gap = dx != 0 && dy != 0 && style.name == kLetter.name ? 3 : 6,
                 x = p.x + dx * (w + gap), y = p.y + dy * (h + gap);
    const Box box{x - w, y - h, x + w, y + h};
    const auto overlaps = [&box](const Box& b) {
      return b.left < box.right && box.left < b.right && b.top < box.bottom && box.top < b.bottom;
    };
    if (!in_frame({box.left, box.top}) || !in_frame({box.right, box.bottom}) ||
        std::any_of(taken_.begin(), taken_.end(), overlaps))
      continue;
    drawing_.labels.push_back({style, {x, y}, text});
    taken_.push_back(box);
    labelled_.push_back(p);
    return;
  }
}

}  // namespace cutseq::detail
