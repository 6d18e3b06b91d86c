// The Coq proofs are about the tables in proofs-notes/coq/Fractions/Tables.v. This ties those to
// the library.
#include <fstream>
#include <sstream>

#include "cutseq/automata/machines.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

template <class Letter>
std::string coq_type() {
  if (std::is_same_v<Letter, Cutting>) return "cutting";
  if (std::is_same_v<Letter, Mgcf>) return "minkowski";
  return std::is_same_v<Letter, Acf> ? "additive" : "farey";
}

template <class Letter>
std::string coq_name(Letter letter) {
  const std::string name(Alphabet<Letter>::names[static_cast<std::size_t>(letter)]);
  return coq_type<Letter>()[0] + (name == "R^-1" ? "Rinv" : name);
}

template <class Letter>
std::string coq_list(const std::vector<Letter>& word) {
  std::string text;
  for (const Letter letter : word) text += (text.empty() ? "" : "; ") + coq_name(letter);
  return "[" + text + "]";
}

template <class In, class Out>
void write_machine(std::ostream& out, const char* name, const Transducer<In, Out>& machine) {
  out << "\nDefinition " << name << " : automaton " << coq_type<In>() << " " << coq_type<Out>()
      << " := of_table " << machine.states.size() << "\n  (fun s x => match s, x with\n";
  std::string finals;
  for (std::size_t s = 0; s < machine.states.size(); ++s) {
    const auto& state = machine.states[s];
    for (std::size_t i = 0; i < state.edges.size(); ++i) {
      if (const auto& edge = state.edges[i])
        out << "    | " << s << ", " << coq_name(static_cast<In>(i)) << " => Some (" << edge->target
            << ", " << coq_list(edge->output) << ")\n";
    }
    if (state.final_output && !state.final_output->empty())
      finals += "    | " + std::to_string(s) + " => " + coq_list(*state.final_output) + "\n";
  }
  out << "    | _, _ => None end)%nat\n  (fun s => match s with\n"
      << finals << "    | _ => [] end)%nat.\n";
}

// Each state of Raney's transducer is named for its matrix.
void write_raney(std::ostream& out, const char* name, const Transducer<Farey, Farey>& machine) {
  write_machine(out, name, machine);
  out << "\nDefinition " << name << "_states := [";
  for (const auto& state : machine.states) {
    out << (&state == machine.states.data() ? "\n  M" : ";\n  M");
    const Matrix m = parse_matrix(state.name);
    for (const Integer& x : {m.a, m.b, m.c, m.d})
      out << (x < 0 ? " (" + x.str() + ")" : " " + x.str());
  }
  out << "].\n";
}

std::string coq_tables() {
  std::ostringstream out;
  out << "(** The library's transducers. The test Coq.TablesAreThoseOfTheLibrary prints this file. "
         "*)\nRequire Export Cutseq.Base.Automata.\n";
  write_machine(out, "acf_to_farey", acf_to_farey());
  write_machine(out, "farey_to_acf", farey_to_acf());
  write_machine(out, "mgcf_to_cutting", mgcf_to_cutting());
  write_machine(out, "cutting_to_mgcf", cutting_to_mgcf());
  write_machine(out, "mgcf_to_acf", mgcf_to_acf());
  write_raney(out, "raney_n", raney_n());
  write_raney(out, "raney_inverse", raney({-1, 2, 2, -1}));
  return out.str();
}

}  // namespace

TEST(Coq, TablesAreThoseOfTheLibrary) {
  std::ostringstream stored;
  stored << std::ifstream(CUTSEQ_SOURCE_DIR "/proofs-notes/coq/Fractions/Tables.v").rdbuf();
  EXPECT_TRUE(stored.str() == coq_tables()) << "Tables.v should read:\n" << coq_tables();
}

}  // namespace cutseq::test
