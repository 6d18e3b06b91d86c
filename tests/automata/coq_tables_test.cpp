// The Coq proofs are about the tables in proofs-notes/coq/Tables.v. This ties those to the library.
#include <fstream>
#include <sstream>

#include "cutseq/automata/machines.hpp"
#include "cutseq/geometry/detail/polygon.hpp"
#include "cutseq/word/matrices.hpp"
#include "generators/generators.hpp"

namespace cutseq::test {

namespace {

template <class Letter>
std::string coq_name(Letter letter) {
  const char prefix = std::is_same_v<Letter, Cutting> ? 'c'
                      : std::is_same_v<Letter, Mgcf>  ? 'm'
                      : std::is_same_v<Letter, Acf>   ? 'a'
                                                      : 'f';
  const std::string name(Alphabet<Letter>::names[static_cast<std::size_t>(letter)]);
  return prefix + (name == "R^-1" ? "Rinv" : name);
}

template <class Letter>
std::string coq_list(const std::vector<Letter>& word) {
  std::string text;
  for (const Letter letter : word) text += (text.empty() ? "" : "; ") + coq_name(letter);
  return "[" + text + "]";
}

std::string coq_term(const char* constructor, const std::vector<Integer>& numbers) {
  std::string text = constructor;
  for (const Integer& n : numbers) text += n < 0 ? " (" + n.str() + ")" : " " + n.str();
  return text;
}

template <class Letter>
void write_matrices(std::ostream& out, const char* name) {
  out << "\nDefinition " << name << " x :=\n  match x with\n";
  for (std::size_t i = 0; i < Alphabet<Letter>::names.size(); ++i) {
    const Matrix m = matrix(static_cast<Letter>(i));
    out << "  | " << coq_name(static_cast<Letter>(i)) << " => "
        << coq_term("M", {m.a, m.b, m.c, m.d}) << "\n";
  }
  out << "  end.\n";
}

template <class In, class Out>
void write_machine(std::ostream& out, const char* name, const char* output,
                   const Transducer<In, Out>& machine) {
  out << "\nDefinition " << name << "_edge s x :=\n  match s, x with\n";
  std::string finals;
  for (std::size_t s = 0; s < machine.states.size(); ++s) {
    const auto& state = machine.states[s];
    for (std::size_t i = 0; i < state.edges.size(); ++i) {
      if (const auto& edge = state.edges[i])
        out << "  | " << s << ", " << coq_name(static_cast<In>(i)) << " => Some (" << edge->target
            << ", " << coq_list(edge->output) << ")\n";
    }
    if (state.final_output)
      finals += "  | " + std::to_string(s) + " => Some " + coq_list(*state.final_output) + "\n";
  }
  out << "  | _, _ => None\n  end%nat.\n\nDefinition " << name << "_final s : option (list "
      << output << ") :=\n  match s with\n"
      << finals << "  | _ => None\n  end%nat.\n";
}

std::string coq_tables() {
  std::ostringstream out;
  out << "(** The library's matrices and tables. The test Coq.TablesAreThoseOfTheLibrary prints "
         "them. *)\nRequire Import Cutseq.Words.\n";
  write_matrices<Cutting>(out, "cutting_matrix");
  write_matrices<Mgcf>(out, "mgcf_matrix");
  std::string n = raney_n().states[0].name;
  std::replace(n.begin(), n.end(), ',', ' ');
  out << "\nDefinition n_matrix := M " << n << ".\n";
  for (const bool left : {false, true}) {
    out << "\nDefinition " << (left ? "left" : "right") << "_end x :=\n  match x with\n";
    for (const Cutting letter : {Cutting::L, Cutting::R, Cutting::J}) {
      const Triple<Integer>& z = modular_polygon().vertex(static_cast<Side>(letter), left);
      out << "  | " << coq_name(letter) << " => " << coq_term("P", {z.begin(), z.end()}) << "\n";
    }
    out << "  | _ => P 0 0 0\n  end.\n";
  }
  write_machine(out, "acf_to_farey", "farey", acf_to_farey());
  write_machine(out, "farey_to_acf", "acf", farey_to_acf());
  write_machine(out, "mgcf_to_cutting", "cutting", mgcf_to_cutting());
  write_machine(out, "cutting_to_mgcf", "mgcf", cutting_to_mgcf());
  return out.str();
}

}  // namespace

TEST(Coq, TablesAreThoseOfTheLibrary) {
  std::ostringstream stored;
  stored << std::ifstream(CUTSEQ_SOURCE_DIR "/proofs-notes/coq/Tables.v").rdbuf();
  EXPECT_TRUE(stored.str() == coq_tables()) << "Tables.v should read:\n" << coq_tables();
  for (const Cutting letter : {Cutting::L, Cutting::R, Cutting::J}) {
    const Isometry<Integer>& g = modular_polygon()[static_cast<Side>(letter)].pairing;
    EXPECT_EQ(matrix(letter), (Matrix{g.a, g.b, g.c, g.d}));
  }
}

}  // namespace cutseq::test
