// A picture of a geodesic, a word or a polygon.
#include "answers/commands/commands.hpp"
#include "cutseq/picture/picture.hpp"

namespace cutseq::answers {
namespace {

struct Plotted : Answer {
  PictureOptions options{
      request.has("--window") ? std::optional(parse_view(request.text("--window"))) : std::nullopt,
      request.has("--folded"),
      request.count("--symbols"),
      limits,
      request.choice("--model", {"half-plane", "disc", "disk"}) == 0 ? Model::half_plane
                                                                     : Model::disc,
      !request.has("--no-caption")};
  std::optional<Domain> domain = request.domain();
  Picture picture = domain ? drawn(*domain) : drawn();

  template <class... OnDomain>
  Picture drawn(const OnDomain&... on) const {
    const std::vector<std::string> sources{"THETA", "--form", "--matrix", "--word"};
    const auto given = [this](const std::string& name) { return request.has(name); };
    if (request.has("--domain") && !given("FOOT") &&
        std::none_of(sources.begin(), sources.end(), given))
      return plot(domain ? *domain : Domain::builtin("modular"), options);
    const std::string source = request.one_of(sources);
    if (source == "--word") return plot(on..., finite_word(*this, source, on...), options);
    if (source != "THETA")
      return domain ? plot(*domain, closed_given(*this, source, *domain), options)
                    : plot(closed_geodesic(form_given(*this, source), limits), options);
    const Endpoint first = request.end(source, domain);
    return given("FOOT") ? plot(on..., first, request.end("FOOT", domain), options)
                         : plot(on..., Endpoint::infinity(), first, options);
  }
};

}  // namespace

Command plot_command() {
  return {
      "plot",
      "A picture of a geodesic or a polygon in its tiling, as SVG or TikZ",
      with_limits(
          {{"THETA", Kind::number, "optional",
            "The foot of a vertical geodesic; or the head, if FOOT follows"},
           {"FOOT", Kind::number, "optional", "The foot"},
           {"--form", Kind::form, "A,B,C", "A closed geodesic"},
           {"--matrix", Kind::matrix, "a,b,c,d", "The axis of a hyperbolic matrix"},
           {"--word", Kind::word, "W", "A witness of the word, or the vertices that forbid it"},
           {"--window", Kind::window, "LEFT,RIGHT[,TOP]", "The part of the plane to show"},
           {"--folded", Kind::flag, "",
            "Fold the geodesic into the polygon, which fills the frame"},
           {"--model", Kind::text, "half-plane|disc",
            "The model of the plane (default half-plane)"},
           {"--tikz", Kind::flag, "",
            "Write TikZ in place of SVG, as an output file named .tex does"},
           {"--no-caption", Kind::flag, "", "Leave out the caption"},
           domain_parameter(),
           {"--symbols", Kind::count, "N",
            "Letters drawn each way (default: the word, the window's depth, a period, or 24)"}}),
      {"5/14 --window 0.2,0.5 -o corner.svg", "--form 1,0,-13 --folded -o closed.svg",
       "--word JLLJLLJ -o block.svg", "--domain bolza --model disc --tikz -o bolza.tex"},
      keys_of<Plotted>({
          {"svg", "The picture", [](auto& x) { return x.picture.svg; }},
          {"tikz",
           "The same for LaTeX",
           [](auto& x) { return x.picture.tikz; },
           {.flag = "--tikz", .incidental = true}},
          {"undecided", kWhyUndecided, [](auto& x) { return remark(x.picture.undecided); },
           kAlways},
      }),
      start<Plotted>};
}

}  // namespace cutseq::answers
