// cutseq plot.
#include "cli/closed.hpp"
#include "cli/output.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

Picture picture_for(const Arguments& arguments) {
  std::optional<View> view;
  if (arguments.has("--window")) view = parse_view(arguments.text("--window", "window"));
  const PictureOptions options{view, arguments.has("--folded"), arguments.count("--symbols"),
                               arguments.limits()};
  const std::string source = arguments.one_of({"THETA", "--form", "--matrix", "--word"});
  if (source == "--word")
    return plot(Arguments::finite(parse_word<Cutting>(arguments.text(source), options.limits)),
                options);
  if (source != "THETA")
    return plot(closed_geodesic(form_given(arguments, source), options.limits), options);
  const Endpoint first = parse_endpoint(arguments.number("THETA"), options.limits);
  if (!arguments.has("FOOT")) return plot(Endpoint::infinity(), first, options);
  return plot(first, parse_endpoint(arguments.number("FOOT"), options.limits), options);
}

Status run_plot(const Arguments& arguments, Output& output) {
  if (arguments.has("--latex"))
    throw InputError("plot writes SVG; for LaTeX, convert it with rsvg-convert -f pdf");
  const Picture picture = picture_for(arguments);
  Report report = output.report();
  report.key("svg", picture.svg);
  const Status status = settle(report, picture.undecided);
  if (output.is_json()) {
    output.print(report);
  } else {
    output.write(picture.svg);
  }
  return status;
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "An SVG picture of a geodesic in the tessellation",
      with_limits(
          {{"THETA", "optional", "The foot of a vertical geodesic; or the head, if FOOT follows"},
           {"FOOT", "optional", "The foot"},
           {"--form", "A,B,C", "A closed geodesic"},
           {"--matrix", "a,b,c,d", "The axis of a hyperbolic matrix"},
           {"--word", "W", "A witness of the word, or the vertices that forbid it"},
           {"--window", "LEFT,RIGHT[,TOP]", "The part of the plane to show"},
           {"--folded", "", "Fold the geodesic into F"},
           {"--symbols", "N",
            "Letters drawn each way (default: the word, the window's depth, a period, or 24)"},
           layout_parameter()}),
      {"5/14 --window 0.2,0.5 -o corner.svg", "--form 1,0,-13 --folded -o closed.svg",
       "--word JLLJLLJ -o block.svg"},
      run_plot};
}

}  // namespace cutseq::cli
