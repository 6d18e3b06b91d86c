#include <fmt/format.h>

#include "cutseq/picture/detail/drawing.hpp"
#include "cutseq/text/detail/characters.hpp"
#include "cutseq/text/detail/code_point.hpp"

namespace cutseq::detail {
namespace {

constexpr double kMargin = 24;

std::string escaped_for_xml(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const std::string_view character = first_character(text);
    text.remove_prefix(character.size());
    const char32_t code = code_point(character);
    // XML has no way to write these, not even by number.
    const bool illegal = code == kReplacementCharacter || code == 0xfffe || code == 0xffff;
    out += code == U'<'   ? "&lt;"
           : code == U'>' ? "&gt;"
           : code == U'&' ? "&amp;"
           : code < U' '  ? " "
           : illegal      ? "&#xFFFD;"
                          : character;
  }
  return out;
}

std::string style_sheet() {
  const auto colour = [](std::string_view c) { return c.empty() ? "none" : "#" + std::string(c); };
  std::string text = "\ntext{font:15px \"DejaVu Serif\",Georgia,serif}text.small{font-size:13px}\n";
  for (const auto& [name, fill, stroke, width, ink] : kStyles) {
    text += fmt::format(
        "path.{0},circle.{0}{{fill:{1};stroke:{2};stroke-width:{3}}}text.{0}{{fill:#{4}}}\n", name,
        colour(fill), colour(stroke), width, ink);
  }
  return text;
}

std::string svg_paths(const std::vector<Path>& paths) {
  std::string text;
  for (const auto& [style, p] : paths) {
    text += fmt::format(R"(<path class="{}" d="M{:.2f} {:.2f})", style.name, p[0].x, p[0].y);
    for (std::size_t i = 2; i < p.size(); i += 2)
      text += fmt::format("Q{:.2f} {:.2f} {:.2f} {:.2f}", p[i - 1].x, p[i - 1].y, p[i].x, p[i].y);
    text += style.fill.empty() ? "\"/>\n" : "Z\"/>\n";
  }
  return text;
}

}  // namespace

std::string as_svg(const Drawing& drawing) {
  const double width = drawing.caption.empty() ? drawing.width : Drawing::kFullWidth,
               indent = (width - drawing.width) / 2;
  std::string marks = svg_paths(drawing.axis);
  for (const auto& [style, p, radius] : drawing.dots) {
    marks += fmt::format("<circle class=\"{}\" cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:.2f}\"/>\n",
                         style.name, p.x, p.y, radius);
  }
  for (const auto& [style, p, text] : drawing.labels) {
    marks += fmt::format(
        "<text class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"middle\">{}</text>\n",
        style.name, p.x, p.y + 5.5, escaped_for_xml(text.unicode));
  }
  double y = drawing.height + 28;
  for (const Text& line : drawing.caption) {
    marks += fmt::format("<text class=\"small\" x=\"{:.1f}\" y=\"{:.1f}\">{}</text>\n", 0 - indent,
                         y += 19, escaped_for_xml(line.unicode));
  }
  return fmt::format(
      R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">
<title>{2}</title>
<style>{3}</style>
<rect width="100%" height="100%" fill="white"/>
<g transform="translate({4:.1f} 12)" stroke-linejoin="round">
<clipPath id="window-{5:.0f}-{6:.0f}"><rect width="{5:.2f}" height="{6:.2f}"/></clipPath>
<g clip-path="url(#window-{5:.0f}-{6:.0f})">
{7}</g>
{8}</g>
</svg>
)svg",
      width + 2 * kMargin, y + 24, escaped_for_xml(drawing.title), style_sheet(), kMargin + indent,
      drawing.width, drawing.height, svg_paths(drawing.paths), marks);
}

}  // namespace cutseq::detail
