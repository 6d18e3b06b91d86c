// Transducers as Graphviz documents.
#pragma once

#include <string>

#include "cutseq/automata/transducer.hpp"

namespace cutseq {

namespace detail {

inline std::string quoted_for_dot(const std::string& text) {
  std::string out = "\"";
  for (const char c : text)
    out += c == '"' || c == '\\' ? std::string{'\\', c}
           : c == '&'            ? "&amp;"
           : c == '\n'           ? "\\n"
                                 : std::string(1, c);
  return out + "\"";
}

template <class Letter>
std::string letters_of(const std::vector<Letter>& word) {
  std::string text;
  for (const Letter letter : word)
    text.append(text.empty() ? "" : " ")
        .append(Alphabet<Letter>::names[static_cast<std::size_t>(letter)]);
  return text;
}

}  // namespace detail

/// An edge is labelled "input : output". A state where a word may end is drawn double, with what it
/// prints then.
template <class In, class Out>
std::string to_dot(const Transducer<In, Out>& machine) {
  std::string text =
      "digraph transducer {\n  rankdir=LR;\n  node [shape=ellipse];\n  start [shape=point];\n  "
      "start -> 0;\n";
  for (std::size_t s = 0; s < machine.states.size(); ++s) {
    const auto& [name, edges, last] = machine.states[s];
    const std::string ending = last && !last->empty() ? "\nend : " + detail::letters_of(*last) : "";
    text += "  " + std::to_string(s) + " [label=" + detail::quoted_for_dot(name + ending) +
            (last ? ", peripheries=2];\n" : "];\n");
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (!edges[i]) continue;
      const std::string output =
          edges[i]->output.empty() ? "ε" : detail::letters_of(edges[i]->output);
      text += "  " + std::to_string(s) + " -> " + std::to_string(edges[i]->target) + " [label=" +
              detail::quoted_for_dot(std::string(Alphabet<In>::names[i]) + " : " + output) + "];\n";
    }
  }
  return text + "}\n";
}

}  // namespace cutseq
