// cutseq plot and cutseq automaton.
#include "cli/closed.hpp"
#include "cli/output.hpp"
#include "cutseq/automata/machines.hpp"
#include "cutseq/number/detail/enclose.hpp"
#include "cutseq/picture/dot.hpp"
#include "cutseq/picture/picture.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

std::optional<View> view_of(const Arguments& arguments) {
  if (!arguments.has("--window")) return std::nullopt;
  std::vector<Rational> numbers;
  std::istringstream list(arguments.text("--window", "window"));
  for (std::string item; std::getline(list, item, ',');) {
    const Real x = parse_number(item, {.digits = 6000});
    const auto range = detail::enclose(x, 128 + x.node().bits, {.digits = 6000});
    if (!range) throw InputError("--window has a number with no finite bound");
    numbers.push_back(range->lower.reduced());
  }
  if (numbers.size() != 2 && numbers.size() != 3)
    throw InputError("--window takes LEFT,RIGHT or LEFT,RIGHT,TOP");
  return View{numbers[0], numbers[1],
              numbers.size() == 3 ? numbers[2] : (numbers[1] - numbers[0]) * Rational(13, 20)};
}

Picture picture_for(const Arguments& arguments) {
  const PictureOptions options{view_of(arguments), arguments.has("--folded"),
                               arguments.count("--symbols"), arguments.limits()};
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
  output.is_json() ? output.print(report) : output.write(picture.svg);
  return status;
}

template <class In, class Out>
void print_machine(const Transducer<In, Out>& machine, Output& output) {
  if (!output.is_json()) return output.write(to_dot(machine));
  Json states = Json::array();
  for (const auto& [name, edges, last] : machine.states) {
    Json by_letter = Json::object();
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (edges[i])
        by_letter[std::string(Alphabet<In>::names[i])] = {
            {"target", edges[i]->target}, {"output", detail::letters_of(edges[i]->output)}};
    }
    states.push_back({{"name", name},
                      {"edges", by_letter},
                      {"final", last ? Json(detail::letters_of(*last)) : Json()}});
  }
  output.print(Json{{"states", states}, {"dot", to_dot(machine)}});
}

Status run_automaton(const Arguments& arguments, Output& output) {
  if (arguments.has("--latex"))
    throw InputError("automaton writes Graphviz; for LaTeX, convert it with dot -Tpdf");
  const std::size_t which =
      arguments.choice("NAME", {"raney", "acf-to-farey", "farey-to-acf", "mgcf-to-cutting",
                                "cutting-to-mgcf", "mgcf-to-acf", "cutting-to-acf"});
  if (which != 0 && arguments.has("--matrix")) throw InputError("--matrix is for raney only");
  switch (which) {
    case 0:
      print_machine(arguments.has("--matrix")
                        ? raney(parse_matrix(arguments.text("--matrix", "matrix")))
                        : raney_n(),
                    output);
      break;
    case 1:
      print_machine(acf_to_farey(), output);
      break;
    case 2:
      print_machine(farey_to_acf(), output);
      break;
    case 3:
      print_machine(mgcf_to_cutting(), output);
      break;
    case 4:
      print_machine(cutting_to_mgcf(), output);
      break;
    case 5:
      print_machine(mgcf_to_acf(), output);
      break;
    default:
      print_machine(cutting_to_acf(), output);
  }
  return Status::answered;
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

Command automaton_command() {
  return {"automaton",
          "A transducer as Graphviz",
          {{"NAME", "",
            "acf-to-farey, farey-to-acf, mgcf-to-cutting, cutting-to-mgcf, mgcf-to-acf, "
            "cutting-to-acf or raney"},
           {"--matrix", "a,b,c,d", "The matrix for raney (default N = 1,2,2,1)"}},
          {"mgcf-to-cutting", "raney --matrix 2,0,0,1"},
          run_automaton};
}

}  // namespace cutseq::cli
