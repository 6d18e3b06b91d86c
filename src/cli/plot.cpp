// cutseq plot.
#include <filesystem>
#include <set>

#include "cli/closed.hpp"
#include "cli/domain_option.hpp"
#include "cli/output.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

Picture picture_for(const Arguments& arguments) {
  std::optional<View> view;
  if (arguments.has("--window")) view = parse_view(arguments.text("--window", "window"));
  const Limits limits = arguments.limits();
  const PictureOptions options{view,
                               arguments.has("--folded"),
                               arguments.count("--symbols"),
                               limits,
                               arguments.choice("--model", {"half-plane", "disc", "disk"}) == 0
                                   ? Model::half_plane
                                   : Model::disc,
                               !arguments.has("--no-caption")};
  const std::vector<std::string> sources{"THETA", "--form", "--matrix", "--word"};
  if (arguments.has("--domain") &&
      std::none_of(sources.begin(), sources.end(),
                   [&](const auto& name) { return arguments.has(name); }))
    return plot(domain_named(arguments, arguments.typed("--domain")), options);
  const std::string source = arguments.one_of(sources);
  const std::optional<Domain> domain = general_domain(arguments);
  if (source == "--word") {
    const std::string text = arguments.text(source);
    return domain ? plot(*domain, Arguments::finite(parse_word(*domain, text, limits)), options)
                  : plot(Arguments::finite(parse_word<Cutting>(text, limits)), options);
  }
  if (source != "THETA") {
    return domain ? plot(*domain, closed_given(*domain, arguments, source), options)
                  : plot(closed_geodesic(form_given(arguments, source), limits), options);
  }
  const bool vertical = !arguments.has("FOOT");
  const Endpoint head = vertical ? Endpoint::infinity() : end_given(domain, arguments, "THETA"),
                 foot = end_given(domain, arguments, vertical ? "THETA" : "FOOT");
  return domain ? plot(*domain, head, foot, options) : plot(head, foot, options);
}

// A file must hold what its name promises.
bool wants_tikz(const Arguments& arguments, const Output& output) {
  const bool asked = arguments.has("--tikz");
  if (!arguments.has("--output") || output.wants_keys()) return asked;
  std::string ending = std::filesystem::path(arguments.typed("--output")).extension().string();
  for (char& c : ending) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const std::set<std::string> others{".avif", ".bmp",  ".emf", ".eps",  ".gif",  ".heic",
                                     ".ico",  ".jpeg", ".jpg", ".pdf",  ".png",  ".ppm",
                                     ".ps",   ".svgz", ".tif", ".tiff", ".webp", ".wmf"};
  if (others.contains(ending)) {
    throw InputError(
        "plot writes SVG or TikZ, not " + ending +
        "; write x.svg and convert it, as with 'rsvg-convert -f png -o x.png x.svg' (or -f pdf), "
        "or write x.tex and run 'pdflatex x.tex'");
  }
  if (asked && ending == ".svg") throw InputError("--tikz writes LaTeX, so name the file .tex");
  return asked || ending == ".tex" || ending == ".tikz" || ending == ".pgf";
}

Status run_plot(const Arguments& arguments, Output& output) {
  if (arguments.has("--latex")) throw InputError("plot writes SVG; for LaTeX, use --tikz");
  const bool tikz = wants_tikz(arguments, output);
  const Picture picture = picture_for(arguments);
  Report report = output.report();
  report.key("svg", picture.svg);
  if (tikz) report.key("tikz", picture.tikz);
  const Status status = settle(report, picture.undecided);
  if (output.wants_keys()) {
    output.print(report);
  } else {
    output.write(tikz ? picture.tikz : picture.svg);
  }
  return status;
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "A picture of a geodesic or a polygon in its tiling, as SVG or TikZ",
      with_limits(
          {{"THETA", "optional", "The foot of a vertical geodesic; or the head, if FOOT follows"},
           {"FOOT", "optional", "The foot"},
           {"--form", "A,B,C", "A closed geodesic"},
           {"--matrix", "a,b,c,d", "The axis of a hyperbolic matrix"},
           {"--word", "W", "A witness of the word, or the vertices that forbid it"},
           {"--window", "LEFT,RIGHT[,TOP]", "The part of the plane to show"},
           {"--folded", "", "Fold the geodesic into the polygon, which fills the frame"},
           {"--model", "half-plane|disc", "The model of the plane (default half-plane)"},
           {"--tikz", "", "Write TikZ in place of SVG, as an output file named .tex does"},
           {"--no-caption", "", "Leave out the caption"},
           domain_parameter(),
           {"--symbols", "N",
            "Letters drawn each way (default: the word, the window's depth, a period, or 24)"},
           layout_parameter(),
           base_parameter()}),
      {"5/14 --window 0.2,0.5 -o corner.svg", "--form 1,0,-13 --folded -o closed.svg",
       "--word JLLJLLJ -o block.svg", "--domain bolza --model disc --tikz -o bolza.tex"},
      run_plot};
}

}  // namespace cutseq::cli
