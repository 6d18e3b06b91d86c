// cutseq automaton.
#include "cli/output.hpp"
#include "cutseq/automata/machines.hpp"
#include "cutseq/picture/dot.hpp"
#include "cutseq/text/parse.hpp"

namespace cutseq::cli {
namespace {

// Letter by letter, with no runs.
template <class Letter>
std::string spelt(const std::vector<Letter>& letters) {
  std::string text;
  for (const Letter letter : letters)
    text += (text.empty() ? "" : " ") + to_string(Word<Letter>{letter});
  return text;
}

template <class In, class Out>
void print_machine(const Transducer<In, Out>& machine, Output& output) {
  if (!output.wants_keys()) return output.write(to_dot(machine));
  Json states = Json::array();
  for (const auto& [name, edges, last] : machine.states) {
    Json by_letter = Json::object();
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (edges[i])
        by_letter[std::string(Alphabet<In>::names[i])] = {{"target", edges[i]->target},
                                                          {"output", spelt(edges[i]->output)}};
    }
    states.push_back(
        {{"name", name}, {"edges", by_letter}, {"final", last ? Json(spelt(*last)) : Json()}});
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
