// A finished picture, in pixels from the top left, and the two languages that it is written in.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace cutseq::detail {

/// One line, typeset twice.
struct Text {
  std::string unicode, latex;

  friend Text operator+(const Text& x, const Text& y) {
    return {x.unicode + y.unicode, x.latex + y.latex};
  }
};

/// Colours are RRGGBB, or empty for none. `ink` is that of a label.
struct Style {
  std::string_view name, fill, stroke;
  double width;
  std::string_view ink = "111111";
};

// The three fills differ in lightness, and dots in whether they are hollow. So nothing is lost in
// grey, or under colour blindness.
constexpr Style kWall{"wall", "", "8a939d", 0.6}, kFrame{"frame", "", "111111", 1},
    kSmall{"small", "", "", 0}, kSide{"side", "", "111111", 1.3}, kGlue{"glue", "111111", "", 0},
    kHome{"home", "fbdf8a", "", 0}, kEven{"even", "a9cbe8", "", 0}, kOdd{"odd", "e9f2fa", "", 0},
    kGeodesic{"geodesic", "", "0b4f8a", 2.2}, kArrow{"arrow", "0b4f8a", "", 0},
    kCrossing{"crossing", "0b4f8a", "", 0}, kLetter{"letter", "", "", 0, "0b4f8a"},
    kCorner{"corner", "ffffff", "a84300", 1.8, "a84300"}, kLeft{"left", "00563f", "", 0, "00563f"},
    kRight{"right", "ffffff", "a84300", 1.8, "a84300"};
constexpr std::array kStyles{kWall,     kFrame, kSmall,    kSide,   kGlue,   kHome, kEven, kOdd,
                             kGeodesic, kArrow, kCrossing, kLetter, kCorner, kLeft, kRight};

struct Pixel {
  double x, y;
};

/// Parabolas: after the first point come a control point and an end for each. It is closed if
/// filled.
struct Path {
  Style style;
  std::vector<Pixel> points;
};

struct Dot {
  Style style;
  Pixel centre;
  double radius;
};

struct Inscription {
  Style style;
  Pixel centre;
  Text text;
};

struct Drawing {
  /// A picture with a caption is at least this wide.
  static constexpr double kFullWidth = 760;

  double width = kFullWidth, height = 0;
  /// `paths` are cut off at the frame, and the rest is not.
  std::vector<Path> paths{}, axis{};
  std::vector<Dot> dots{};
  std::vector<Inscription> labels{};
  std::string title{};
  std::vector<Text> caption{};
};

std::string as_svg(const Drawing& drawing);
std::string as_tikz(const Drawing& drawing);

}  // namespace cutseq::detail
