// Real roots of polynomials, in and out.
#pragma once

#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {

/// Whether this name, in lower case, is one for the roots of a polynomial.
bool names_roots(const std::string& name);

/// After such a name, which began at `start`.
Real read_root(Scanner& in, std::size_t start);

/// x, spelt as rootof(p, near) if it is algebraic and has no exact spelling yet.
Real spelt_as_root(const Real& x);

}  // namespace cutseq::detail
