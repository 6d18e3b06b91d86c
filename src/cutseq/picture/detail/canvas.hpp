// Draws points and arcs of the upper half-plane as SVG.
//
// Points stay exact until they have been moved into the window and clipped to a disc round it. Only
// then do they become doubles, so a deep zoom or a nearly vertical arc loses nothing.
#pragma once

#include "cutseq/picture/picture.hpp"
#include "cutseq/plane/detail/polygon.hpp"

namespace cutseq::detail {

using ExactPoint = Triple<Integer>;

/// x + iy, from x and y^2.
ExactPoint point_at(const Rational& x, const Rational& y_squared);

class Canvas {
 public:
  /// Throws InputError if the window is empty, or far too wide or too tall to draw.
  explicit Canvas(const View& view);

  /// The size in pixels of the part of the polygon near the window; 0 if it has none.
  double visible_size(const std::vector<ExactPoint>& polygon) const;

  /// `style` is a class of the style sheet in canvas.cpp. Later calls draw on top.
  void polygon(const std::vector<ExactPoint>& vertices, std::string_view style);
  void arc(const ExactPoint& from, const ExactPoint& to, std::string_view style,
           bool arrow = false);
  void dot(const ExactPoint& z, std::string_view style);
  /// Puts the text beside the point, where it covers no other label, dot or geodesic. Returns false
  /// if the point is out of view or there is no room. Call it after the arcs and dots are drawn.
  bool label(const ExactPoint& z, const std::string& text, std::string_view style);

  /// The document, with the lines of the caption under the axis.
  std::string finish(const std::vector<std::string>& caption) const;

 private:
  struct Pixel {
    double x, y;
  };
  struct Box {
    double left, top, right, bottom;
  };

  std::vector<ExactPoint> clipped(const std::vector<ExactPoint>& polygon) const;
  Pixel pixel(const ExactPoint& moved) const;
  std::optional<Pixel> visible(const ExactPoint& z) const;
  std::vector<Pixel> curve(const ExactPoint& from, const ExactPoint& to, int pieces) const;
  std::string path(const ExactPoint& from, const ExactPoint& to) const;
  std::string axis() const;

  View view_;
  /// Takes the window to the one from 0 to 1.
  Isometry<Integer> zoom_;
  double height_;
  std::string drawing_, labels_;
  std::vector<Box> taken_;
  std::vector<Pixel> labelled_;
};

}  // namespace cutseq::detail
