// The matrix and the reverse of a word, and the text of a part of a code.
#include "cutseq/word/matrices.hpp"
#include "python/core/values.hpp"

namespace cutseq::python {
namespace {

/// A finite word as Python holds it, before its letters have a type.
struct Runs {
  Naturals letters, counts;

  template <class Letter>
  Word<Letter> word(std::size_t known = Alphabet<Letter>::names.size()) const {
    Word<Letter> result;
    for (std::size_t i = 0; i < letters.size(); ++i) {
      if (letters[i] >= known || i >= counts.size()) throw InputError("the word is damaged");
      result.append(static_cast<Letter>(letters[i].word()), counts[i]);
    }
    return result;
  }
  Word<Side> word(const Domain& domain) const { return word<Side>(domain.letters().size()); }
};

Runs runs_from(const py::handle& letters, const py::handle& counts) {
  return {naturals_of(letters), naturals_of(counts)};
}

py::object word_matrix(const std::string& alphabet, const py::handle& letters,
                       const py::handle& counts) {
  return to_python(interruptibly([alphabet, runs = runs_from(letters, counts)] {
    if (alphabet == "cutting") return matrix(runs.word<Cutting>());
    if (alphabet == "mgcf") return matrix(runs.word<Mgcf>());
    if (alphabet == "reduction") return matrix(runs.word<Reduction>());
    if (alphabet == "acf") return matrix(runs.word<Acf>());
    if (alphabet == "farey") return matrix(runs.word<Farey>());
    throw InputError("a word of the alphabet " + alphabet + " has no matrix");
  }));
}

py::object domain_word_matrix(const Domain& domain, const py::handle& letters,
                              const py::handle& counts) {
  return to_python(interruptibly(
      [domain, runs = runs_from(letters, counts)] { return matrix(domain, runs.word(domain)); }));
}

py::object word_reverse(const std::string& alphabet, const py::handle& letters,
                        const py::handle& counts) {
  if (alphabet != "cutting")
    throw InputError("a word of the alphabet " + alphabet +
                     " has no reversed geodesic; [::-1] gives its letters backwards");
  return to_python(interruptibly([runs = runs_from(letters, counts)] {
    return Sequence<Cutting>{reversed(runs.word<Cutting>())};
  }));
}

py::object domain_word_reverse(const Domain& domain, const py::handle& letters,
                               const py::handle& counts) {
  return to_python(interruptibly([domain, runs = runs_from(letters, counts)] {
    return answers::DomainWord{domain, {reversed(domain, runs.word(domain))}};
  }));
}

// From the opening bracket on, since the name of the rule is the caller's.
std::string code_text(const std::vector<std::pair<Integer, Integer>>& runs, bool truncated,
                      bool latex) {
  return interruptibly([=] {
    Code code{.truncated = truncated};
    for (const auto& [term, count] : runs) code.runs.push_back({term, Natural(count)});
    const std::string text = to_string(code, notation_for(latex));
    return text.substr(text.find('['));
  });
}

}  // namespace

void bind_words(py::module_& module) {
  module.def("word_matrix", word_matrix).def("word_matrix", domain_word_matrix);
  module.def("word_reverse", word_reverse).def("word_reverse", domain_word_reverse);
  module.def("code_text", code_text);
}

}  // namespace cutseq::python
