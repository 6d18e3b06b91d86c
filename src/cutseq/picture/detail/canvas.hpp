// Draws points and arcs of the hyperbolic plane, in the half-plane or in the disc.
//
// Points stay exact until they have been moved into the window, and are clipped to a disc round it
// before they become doubles. So a deep zoom or a nearly vertical arc loses nothing.
#pragma once

#include "cutseq/picture/detail/drawing.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

using Place = Triple<FieldElement>;

/// A positive multiple of z, to about this many bits.
Triple<Integer> rounded_place(const Place& z, std::size_t bits);

class Canvas {
 public:
  /// Throws InputError if the window is empty, or far too wide or too tall to draw.
  static Canvas half_plane(const View& view);
  /// The part of the window from the height `bottom` up, as large as fits.
  static Canvas half_plane(const View& view, const Rational& bottom);
  /// The disc, with i in the middle and infinity at the top. If a polygon is given, it fills the
  /// frame.
  static Canvas disc(const std::vector<Place>& polygon = {});

  /// The size in pixels of the part of the polygon near the window; 0 if it has none.
  double visible_size(const std::vector<Place>& polygon) const;

  /// Later calls draw on top.
  void polygon(const std::vector<Place>& vertices, const Style& style);
  void arc(const Place& from, const Place& to, const Style& style);
  /// An arc that labels keep off, with an arrowhead if it has a style for one.
  void stroke(const Place& from, const Place& to, const Style& style,
              const std::optional<Style>& arrow);
  void dot(const Place& z, const Style& style);
  /// These put the text beside a point or an arc, where it covers no other label, dot or stroke. It
  /// is left out if there is no room. Call them after the strokes and dots are drawn.
  void label(const Place& z, const Text& text, const Style& style);
  void label(const Place& from, const Place& to, const Text& text, const Style& style);

  const Drawing& drawing() const { return drawing_; }

 private:
  using Near = Triple<Integer>;
  struct Box {
    double left, top, right, bottom;
  };

  Canvas() = default;
  Canvas(const View& view, const Rational& bottom, double width);
  std::vector<Near> clipped(const std::vector<Place>& polygon) const;
  Pixel pixel(const Near& z) const;
  bool in_frame(const Pixel& p) const;
  std::optional<Pixel> visible(const Place& z) const;
  /// In pixels, from the boundary of the plane.
  double altitude(const Pixel& p) const;
  std::vector<Pixel> curve(const Near& from, const Near& to, int pieces) const;
  std::vector<Pixel> visible_curve(const Place& from, const Place& to) const;
  void extend(Path& path, const Near& from, const Near& to) const;
  void label_at(const Pixel& p, const Text& text, const Style& style);

  bool disc_ = false;
  /// Takes the window to the one from 0 to 1.
  Isometry<FieldElement> zoom_;
  /// Where the point 0 of the model lies, and the length of its unit.
  Pixel origin_{};
  double scale_ = 1;
  Drawing drawing_;
  std::vector<Box> taken_;
  std::vector<Pixel> labelled_;
};

/// A straight path through these points.
Path polyline(const Style& style, const std::vector<Pixel>& points);

/// The foot of the frame, with ticks and numbers.
void draw_axis(Drawing& drawing, const View& view);

/// p / q, for integers of any size.
double quotient(const Integer& p, const Integer& q);
inline double approximately(const Rational& x) { return quotient(x.numerator(), x.denominator()); }

}  // namespace cutseq::detail
