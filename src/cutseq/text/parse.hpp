// Notation in. spec/manual/notation.md is the reference. Text is UTF-8. Every function throws
// InputError, which points at the place, on text that is malformed or ambiguous, and LimitError
// past a limit.
#pragma once

#include <string_view>

#include "cutseq/fraction/code.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/form.hpp"
#include "cutseq/number/endpoint.hpp"
#include "cutseq/number/limits.hpp"
#include "cutseq/shift/constructions.hpp"
#include "cutseq/word/fraction.hpp"
#include "cutseq/word/word.hpp"

namespace cutseq {

/// An expression such as "5/14", "(sqrt(3)-1)/2", "[0; (2, 1)]", "pi" or "3.14159...".
Real parse_number(std::string_view text, const Limits& limits = {});

/// A number, or "inf".
Endpoint parse_endpoint(std::string_view text, const Limits& limits = {});

/// A continued fraction as written; a term without a label gets Label::none. One with negative
/// terms gives the ordinary continued fraction of its value.
LabelledFraction parse_fraction(std::string_view text, const Limits& limits = {});

/// A word such as "J L^2 C1 L^4 J", "J (L^2 J R J)" or "jlljr...".
template <class Letter>
Sequence<Letter> parse_word(std::string_view text, const Limits& limits = {});

/// The number of letters before the bar in a word such as "R J | L J", if it has one.
std::optional<Natural> parse_bar(std::string_view text, const Limits& limits = {});

/// "(past) middle (future)".
BiInfinite parse_bi_infinite(std::string_view text, const Limits& limits = {});

/// "5/14 + i*sqrt(3)/14".
Corner parse_corner(std::string_view text, const Limits& limits = {});

/// "1,0,-13", "(1, 0, -13)", "Qfb(1,0,-13)" or "x^2 - 13y^2".
Form parse_form(std::string_view text, const Limits& limits = {});

/// "a,b,c,d", "[a,b;c,d]" or "[[a,b],[c,d]]".
Matrix parse_matrix(std::string_view text, const Limits& limits = {});

/// "minus", "nearest", "alternating" or "-2/5,3/5". A whole code is read by `parse_number`.
CodeRule parse_code_rule(std::string_view text);

}  // namespace cutseq
