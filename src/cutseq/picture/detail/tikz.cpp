#include <fmt/format.h>

#include "cutseq/picture/detail/drawing.hpp"

namespace cutseq::detail {
namespace {

// The full width is then that of the text in LaTeX's article class.
constexpr double kPointsPerPixel = 0.43;

// \@nodocument is \relax once a document has begun.
constexpr std::string_view kOpening =
    R"(% Needs \usepackage{tikz}. Use \input on this file, or compile it alone.
\expandafter\ifx\csname @nodocument\endcsname\relax\def\cutseqend{}\else
\documentclass{article}\usepackage{tikz}\pagestyle{empty}\begin{document}\noindent
\def\cutseqend{\end{document}}\fi
)";

std::string tikz_colour(std::string_view hex) {
  if (hex.empty()) return "none";
  const auto part = [hex](std::size_t i) {
    return std::stoi(std::string(hex.substr(2 * i, 2)), nullptr, 16);
  };
  return fmt::format("{{rgb,255:red,{};green,{};blue,{}}}", part(0), part(1), part(2));
}

std::string tikz_point(const Pixel& p) { return fmt::format("({:.2f},{:.2f})", p.x, p.y); }

std::string tikz_paths(const std::vector<Path>& paths) {
  // A parabola is the cubic whose control points lie two thirds of the way to its own.
  const auto toward = [](const Pixel& end, const Pixel& control) {
    return tikz_point({(end.x + 2 * control.x) / 3, (end.y + 2 * control.y) / 3});
  };
  std::string text;
  for (const auto& [style, p] : paths) {
    text += fmt::format("\\path[cutseq {}] {}", style.name, tikz_point(p[0]));
    for (std::size_t i = 2; i < p.size(); i += 2) {
      text += fmt::format("{}..controls{}and{}..{}", i % 16 == 0 ? "\n  " : "",
                          toward(p[i - 2], p[i - 1]), toward(p[i], p[i - 1]), tikz_point(p[i]));
    }
    text += style.fill.empty() ? ";\n" : "--cycle;\n";
  }
  return text;
}

}  // namespace

std::string as_tikz(const Drawing& drawing) {
  std::string text = fmt::format(
      "{0}\\begin{{tikzpicture}}[x={1}pt,y=-{1}pt,line join=round,inner sep=0pt,font=\\scriptsize",
      kOpening, kPointsPerPixel);
  for (const auto& [name, fill, stroke, width, ink] : kStyles) {
    text += fmt::format(",\n  cutseq {}/.style={{fill={},draw={},line width={:.2f}pt}}", name,
                        tikz_colour(fill), tikz_colour(stroke), width * kPointsPerPixel);
  }
  text += fmt::format("]\n\\begin{{scope}}\n\\clip (0,0) rectangle {};\n{}\\end{{scope}}\n{}",
                      tikz_point({drawing.width, drawing.height}), tikz_paths(drawing.paths),
                      tikz_paths(drawing.axis));
  for (const auto& [style, p, radius] : drawing.dots) {
    text += fmt::format("\\path[cutseq {}] {} circle[radius={:.2f}pt];\n", style.name,
                        tikz_point(p), radius * kPointsPerPixel);
  }
  for (const auto& [style, p, label] : drawing.labels)
    text += fmt::format("\\node[text={}] at {} {{{}}};\n", tikz_colour(style.ink), tikz_point(p),
                        label.latex);
  if (!drawing.caption.empty()) {
    text += fmt::format(
        "\\node[anchor=north,align=left,text width={:.0f}pt,font=\\footnotesize] at {} {{%\n",
        Drawing::kFullWidth * kPointsPerPixel,
        tikz_point({drawing.width / 2, drawing.height + 36}));
    for (const Text& line : drawing.caption)
      text += "  " + line.latex + (&line == &drawing.caption.back() ? "};\n" : "\\\\\n");
  }
  return text + "\\end{tikzpicture}\\cutseqend\n";
}

}  // namespace cutseq::detail
