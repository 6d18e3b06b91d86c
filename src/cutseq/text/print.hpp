// Notation out. What is printed here, `parse.hpp` reads back.
#pragma once

#include <string>

#include "cutseq/fraction/code.hpp"
#include "cutseq/fraction/expand.hpp"
#include "cutseq/geometry/form.hpp"
#include "cutseq/number/endpoint.hpp"
#include "cutseq/shift/constructions.hpp"

namespace cutseq {

enum class Notation : std::uint8_t { plain, latex };

std::string to_string(const Rational& x, Notation notation = Notation::plain);
/// p / q as it stands, without the cost of a gcd. Requires q > 0.
std::string fraction_to_string(const Integer& p, const Integer& q,
                               Notation notation = Notation::plain);
std::string to_string(const Surd& x, Notation notation = Notation::plain);
/// The exact value; failing that, the text that x was read from; failing that, an interval with its
/// exact ends, or the first 30 significant digits and "...", which read back as an interval that
/// holds x.
std::string to_string(const Real& x, Notation notation = Notation::plain);
std::string to_string(const Endpoint& x, Notation notation = Notation::plain);
std::string to_string(const Corner& x, Notation notation = Notation::plain);
std::string to_string(const Form& x, Notation notation = Notation::plain);
std::string to_string(const Matrix& x, Notation notation = Notation::plain);
std::string to_string(const ContinuedFraction& x, Notation notation = Notation::plain);
std::string to_string(const LabelledFraction& x, Notation notation = Notation::plain);

/// As "minus[4; (2)^6, 17, ...]" or "ab(-2/5, 3/5)[1; (-2, 2)]".
std::string to_string(const Code& code, Notation notation = Notation::plain);
/// One period of a code, as "(8, 2)".
std::string to_string(const std::vector<CodeRun>& cycle, Notation notation = Notation::plain);

/// x cut after `places` decimal places, which are all certain, and without dots. There are fewer if
/// x is too close to a decimal to tell, and nothing is returned if none is certain.
std::optional<std::string> to_decimal(const Real& x, std::size_t places);

/// Plain words for LaTeX's text mode, with nothing in them taken for a command.
std::string prose_to_latex(std::string_view text);

/// "(past) middle (future)".
std::string to_string(const BiInfinite& x, Notation notation = Notation::plain);

/// The empty word is "" in plain notation.
template <class Letter>
std::string to_string(const Word<Letter>& word, Notation notation = Notation::plain);
template <class Letter>
std::string to_string(const Sequence<Letter>& sequence, Notation notation = Notation::plain);

/// These hand the same text to the sink in pieces, so that a long one is never held whole.
using TextSink = std::function<void(std::string_view)>;
void write_text(const TextSink& sink, const ContinuedFraction& x,
                Notation notation = Notation::plain);
void write_text(const TextSink& sink, const LabelledFraction& x,
                Notation notation = Notation::plain);
template <class Letter>
void write_text(const TextSink& sink, const Sequence<Letter>& sequence,
                Notation notation = Notation::plain);

}  // namespace cutseq
