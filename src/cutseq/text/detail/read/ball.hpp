// Closed intervals by their middle and radius, as in [1.5 +/- 0.1]. The sign also stands for two
// numbers, as in (1 +/- sqrt(5))/2, so the less that brackets say, the plainer the parts must be.
#pragma once

#include <cstdint>

#include "cutseq/text/detail/read/scanner.hpp"

namespace cutseq::detail {

/// Whether "+/-" comes next.
bool at_plus_minus(Scanner& in);

/// A ball in square brackets, as Arb prints it, if one begins here.
std::optional<Real> read_square_ball(Scanner& in);

/// What is round a ball. Nothing is, if it is the whole text.
enum class BallBrackets : std::uint8_t { none, round, square };

/// From "+/-" to the end of the ball. It began at `start`, with its bracket if it has one.
Real finish_ball(Scanner& in, const Real& middle, std::size_t start, BallBrackets brackets);

/// After a summand that began with the "+" at `plus`. Throws InputError if that is the "+-" of a
/// ball, as in 1.5 +- 0.1, and not clearly the sum 1+-2.
void refuse_plus_minus_as_sum(const Scanner& in, std::size_t plus);

}  // namespace cutseq::detail
