// The invariants of all statements. spec/statements.md says what each claims. Unless a comment says
// otherwise, theta is a rational or a quadratic irrational in (-1/2, 1/2).
#pragma once

#include "cutseq/theorems/detail/instances.hpp"
#include "cutseq/theorems/detail/module.hpp"

namespace cutseq::detail {

extern const Module lemma_2_1, lemma_2_2, lemma_3_1, theorem_3_1, theorem_3_2, theorem_3_3,
    theorem_4_1, theorem_4_2, theorem_4_3, theorem_5_1, corollary_5_1, theorem_5_2, lemma_a_1;

/// The ends are distinct cusps.
Verdict products_are_the_tiles(const Endpoint& head, const Endpoint& foot, Reading reading);

Verdict corner_image_is_rational(const Word<Cutting>& word, Reading reading);
/// theta is irrational, and is followed for `terms` partial quotients.
Verdict irrational_meets_no_corner(const Surd& theta, std::size_t terms, Reading reading);

/// The MGCF of theta has at most 20,000 letters.
Verdict four_partial_quotients(const Surd& theta, Reading reading);

/// The ends are distinct, and lie in one quadratic field or at infinity.
Verdict parity_gives_cutting_sequence(const Endpoint& head, const Endpoint& foot, Reading reading);

/// theta is of any size.
Verdict acf_and_farey_convert(const Surd& theta, Reading reading);
Verdict mgcf_and_cutting_convert(const Surd& theta, Reading reading);
Verdict mgcf_segments_encode_terms(const Surd& theta, Reading reading);
Verdict cutting_segments_encode_terms(const Surd& theta, Reading reading);
Verdict automata_give_acf(const Surd& theta, Reading reading);
Verdict label_is_beta_against_n_alpha(const Surd& theta, Reading reading);

/// `before` is a_1, ..., a_n, with n >= 1, other than the single term 1.
Verdict raney_completes_the_corner(const Naturals& before, Reading reading);

/// The constants c1, c2 and c3 of Theorem 5.2 that `resolve_online` meets.
constexpr std::uint64_t kLookAheadFactor = 9, kStepFactor = 12, kSpaceFactor = 17;
/// The first `letters` letters of the MGCF of [0; terms...].
Verdict resolver_is_quadratic(const Naturals& terms, std::size_t letters, Reading reading);
/// The first `letters` letters for (sqrt(3) - 1) / 2 take at least letters^2 / 10 steps.
Verdict quadratic_cost_is_reached(std::size_t letters, Reading reading);

/// g has determinant 1.
Verdict corner_gcd_is_one_or_three(const Matrix& g, Reading reading);
/// theta is any rational.
Verdict at_most_one_corner(const Rational& theta, Reading reading);

}  // namespace cutseq::detail
