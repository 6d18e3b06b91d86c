// The words and formulas of a picture. Each piece is short, and ends in dots where it is cut.
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/picture/detail/drawing.hpp"

namespace cutseq::detail {

Text prose(std::string_view words);
Text set_number(const Endpoint& x);
Text set_form(const Form& form);

/// The letters of F get the paper's bars in LaTeX.
Text set_word(const Domain& domain, const Word<Side>& word, bool dots_before = false,
              bool dots_after = false);

/// Which sides are glued to which.
Text set_pairings(const Domain& domain);

/// F, made once.
const Domain& modular_domain();
inline bool is_f(const Domain& domain) { return &domain.data() == &modular_domain().data(); }

}  // namespace cutseq::detail
