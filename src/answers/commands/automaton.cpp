// The transducers of the paper.
#include "answers/commands/commands.hpp"
#include "cutseq/automata/machines.hpp"
#include "cutseq/picture/dot.hpp"

namespace cutseq::answers {
namespace {

// Letter by letter, with no runs.
template <class Letter>
std::string spelt(const std::vector<Letter>& letters) {
  std::string text;
  for (const Letter letter : letters)
    text += (text.empty() ? "" : " ") + to_string(Word<Letter>{letter});
  return text;
}

struct Tabulated : Answer {
  std::function<Value()> states{}, dot{};

  template <class In, class Out>
  void take(const Transducer<In, Out>& given) {
    const auto machine = std::make_shared<const Transducer<In, Out>>(given);
    dot = [machine] { return to_dot(*machine); };
    states = [machine] {
      return each(machine->states, [](const auto& state) {
        Record edges;
        for (std::size_t i = 0; i < state.edges.size(); ++i) {
          if (const auto& edge = state.edges[i])
            edges.members.emplace_back(
                Alphabet<In>::names[i],
                Record{"", {{"target", edge->target}, {"output", spelt(edge->output)}}});
        }
        return Record{
            "",
            {{"name", state.name},
             {"edges", edges},
             {"final", state.final_output ? spelt(*state.final_output) : Value(nullptr)}}};
      });
    };
  }

  void start() {
    const std::size_t which =
        request.choice("NAME", {"raney", "acf-to-farey", "farey-to-acf", "mgcf-to-cutting",
                                "cutting-to-mgcf", "mgcf-to-acf", "cutting-to-acf"});
    const bool has_matrix = request.has("--matrix");
    if (which != 0 && has_matrix) throw InputError("--matrix is for raney only");
    if (which == 0) take(has_matrix ? raney(parse_matrix(request.text("--matrix"))) : raney_n());
    if (which == 1) take(acf_to_farey());
    if (which == 2) take(farey_to_acf());
    if (which == 3) take(mgcf_to_cutting());
    if (which == 4) take(cutting_to_mgcf());
    if (which == 5) take(mgcf_to_acf());
    if (which == 6) take(cutting_to_acf());
  }
};

}  // namespace

Command automaton_command() {
  return {"automaton",
          "A transducer as Graphviz",
          {{"NAME", Kind::text, "",
            "acf-to-farey, farey-to-acf, mgcf-to-cutting, cutting-to-mgcf, mgcf-to-acf, "
            "cutting-to-acf or raney"},
           {"--matrix", Kind::matrix, "a,b,c,d", "The matrix for raney (default N = 1,2,2,1)"}},
          {"mgcf-to-cutting", "raney --matrix 2,0,0,1"},
          keys_of<Tabulated>({
              {"states", "Its table", [](auto& x) { return x.states(); }},
              {"dot", "Its Graphviz document", [](auto& x) { return x.dot(); }},
          }),
          start<Tabulated>};
}

}  // namespace cutseq::answers
