// The invariants of all statements. spec/statements.md says what each claims. Unless a comment says
// otherwise, theta is a rational or a quadratic irrational in (-1/2, 1/2).
#pragma once

#include "cutseq/domain/domain.hpp"
#include "cutseq/shift/constructions.hpp"
#include "cutseq/shift/detail/proof_steps.hpp"
#include "cutseq/theorems/detail/certificate.hpp"
#include "cutseq/theorems/detail/instances.hpp"
#include "cutseq/theorems/detail/module.hpp"

namespace cutseq::detail {

extern const Module lemma_2_1, lemma_2_2, lemma_3_1, theorem_3_1, theorem_3_2, theorem_3_3,
    theorem_4_1, theorem_4_2, theorem_4_3, theorem_5_1, corollary_5_1, theorem_5_2, theorem_6_1,
    theorem_6_2, theorem_6_3, theorem_6_4, theorem_7_1, theorem_7_2, lemma_7_1, theorem_7_3,
    theorem_8_1, lemma_a_1;

extern const Module entropy, zeta_function, four_corners, counting, minimal_blocks, zeta_growth,
    same_shift, area_of_language;

/// The ends are distinct cusps.
Verdict products_are_the_tiles(const Endpoint& head, const Endpoint& foot, Reading reading);

/// The ends are distinct, and lie in one quadratic field or at infinity.
Verdict prefixes_are_crossed(const Endpoint& head, const Endpoint& foot, Reading reading);
/// The word has no corner letter. The reversal rule is checked too.
Verdict products_are_the_tiles_of(const Domain& domain, const Word<Side>& word, Reading reading);

Verdict corner_image_is_rational(const Word<Cutting>& word, Reading reading);
/// theta is irrational, and is followed for `terms` partial quotients.
Verdict irrational_meets_no_corner(const Surd& theta, std::size_t terms, Reading reading);

/// The ends are distinct. Only the wrong variants claim anything unless the head is infinity.
Verdict corner_needs_a_rational_foot(const Endpoint& head, const Surd& foot, Reading reading);

/// The MGCF of theta has at most 20,000 letters.
Verdict four_partial_quotients(const Surd& theta, Reading reading);

/// The ends are distinct, and lie in one quadratic field or at infinity.
Verdict parity_gives_cutting_sequence(const Endpoint& head, const Endpoint& foot, Reading reading);

/// theta is of any size.
Verdict acf_and_farey_convert(const Surd& theta, Reading reading);
Verdict mgcf_and_cutting_convert(const Surd& theta, Reading reading);
/// Any word, expansion or not.
Verdict machines_undo_each_other(const Word<Cutting>& word, Reading reading);
Verdict mgcf_segments_encode_terms(const Surd& theta, Reading reading);
Verdict cutting_segments_encode_terms(const Surd& theta, Reading reading);
Verdict automata_give_acf(const Surd& theta, Reading reading);
/// Any short word, expansion or not.
Verdict only_segments_are_accepted(const Word<Mgcf>& word, Reading reading);
Verdict label_is_beta_against_n_alpha(const Surd& theta, Reading reading);

/// `before` is a_1, ..., a_n, with n >= 1, other than the single term 1.
Verdict raney_completes_the_corner(const Naturals& before, Reading reading);

/// The constants c1, c2 and c3 of Theorem 5.2 that `resolve_online` meets.
constexpr std::uint64_t kLookAheadFactor = 9, kStepFactor = 12, kSpaceFactor = 17;
/// The first `letters` letters of the MGCF of [0; terms...].
Verdict resolver_is_quadratic(const Naturals& terms, std::size_t letters, Reading reading);
/// The first `letters` letters for (sqrt(3) - 1) / 2 take at least letters^2 / 10 steps.
Verdict quadratic_cost_is_reached(std::size_t letters, Reading reading);
/// The same for the symbols that any such method compares, with 16 <= letters <= 256.
Verdict comparisons_are_quadratic(std::size_t letters, Reading reading);

/// The word is not empty, and has no corner letter.
Verdict initial_iff_both_extensions(const Word<Cutting>& word, Reading reading);

/// The window has terms on both sides, and at most a dozen 1s.
Verdict window_decides_as_the_cone_does(const Window& window, Reading reading);
/// theta is irrational, and each of its first 12 labels is settled within 140 terms.
Verdict some_window_shows_each_label(const Surd& theta, Reading reading);

/// `before` is as for Corollary 5.1.
Verdict corner_gives_two_minimal_blocks(const Naturals& before, Reading reading);

/// j >= 1.
Verdict label_needs_unbounded_context(std::size_t j, Reading reading);
/// The machine is also tried with its output turned into cutting letters.
Verdict transducer_is_defeated(const Transducer<Acf, Mgcf>& machine, Reading reading);
/// On [0; opening..., 2, 2, ...], for a `window_machine` of this depth. The terms are below 10, and
/// the first is not 1.
Verdict window_machine_is_right(const Transducer<Acf, Mgcf>& machine, std::size_t depth,
                                const Naturals& opening, Reading reading);

/// The word has no corner letter.
Verdict block_occurs_vertically(const Word<Cutting>& word, Reading reading);

/// theta is a rational in [-1/2, 1/2].
Verdict rational_ends_have_2n_plus_4(const Rational& theta, Reading reading);
/// theta is irrational.
Verdict one_rational_end_has_2(const Surd& theta, Reading reading);
/// The ends are distinct irrationals of one quadratic field, and are not conjugate.
Verdict open_geodesic_has_n_plus_1(const Surd& head, const Surd& foot, Reading reading);
/// The discriminant is positive and no square, and the period is short enough to spell out.
Verdict closed_geodesic_has_2n_plus_2(const Form& form, Reading reading);

/// The ends are distinct, and lie in one quadratic field or at infinity.
Verdict enclosures_shrink_to_the_ends(const Endpoint& head, const Endpoint& foot, Reading reading);
/// The block with n letters R, or L, on each side of F; n >= 1.
Verdict constant_blocks_escape(std::size_t n, Reading reading);

/// j != k.
Verdict follower_sets_differ(std::size_t j, std::size_t k, Reading reading);
/// The terms `before` and `after` surround [3, 2^(4j+2), 1, 3, (8,4)^k, 13].
Verdict label_ignores_the_surroundings(std::size_t j, std::size_t k, const Naturals& before,
                                       const Naturals& after, Reading reading);

/// The rival has three sides and is not isometric to F. Its angles are pi / `angle_divisor`, or 0.
Verdict rival_is_told_from_f(const Domain& rival, std::size_t angle_divisor, Reading reading);
/// g has positive determinant.
Verdict conjugate_is_recognised(const FieldMatrix& g, Reading reading);

/// g has determinant 1.
Verdict corner_gcd_is_one_or_three(const Matrix& g, Reading reading);
/// theta is any rational.
Verdict at_most_one_corner(const Rational& theta, Reading reading);

/// The word has no corner letter, and at most a few hundred letters.
Verdict word_ends_at_its_length(const Word<Cutting>& word, Reading reading);
/// These three enumerate all tiles or words of length n >= 1.
Verdict tiles_are_counted(std::size_t n, Reading reading);
Verdict every_tile_is_reached(std::size_t n, Reading reading);
Verdict few_words_reach_a_tile(std::size_t n, Reading reading);

/// For all periods up to n.
Verdict periodic_points_are_closed_geodesics(std::size_t n, Reading reading);

/// The discriminant is positive and no square.
Verdict corners_are_eigenlines(const Form& form, Reading reading);

/// The word is admissible, and not empty.
Verdict strong_iff_diagonal(const Word<Cutting>& word, Reading reading);
/// These two enumerate all tiles, or search all words, of length up to n + 2.
Verdict diagonals_are_counted(std::size_t n, Reading reading);
Verdict corners_give_minimal_blocks(std::size_t n, Reading reading);
/// The block is minimal forbidden, and has at least three letters.
Verdict pivots_are_corners_in_order(const Word<Cutting>& block, Reading reading);
/// For all periods up to n.
Verdict corners_are_counted_by_tracks(std::size_t n, Reading reading);

/// The punctured torus with the vertices infinity, -1, 0 and k^2, for k > 0.
Domain punctured_torus(const Rational& k);
/// A centrally symmetric octagon of genus 2. The middles of three sides in a row, and the height of
/// the fourth, are given in Klein's model about i, near (0, 0.9), (-0.65, 0.65), (-0.9, 0) and
/// -0.65.
Domain symmetric_octagon(const std::array<Rational, 7>& middles);
/// The polygon is ideal.
Verdict reduced_words_are_admissible(const Domain& domain, const Word<Side>& word, Reading reading);
/// Both are such octagons, with their letters in the same order.
Verdict octagons_share_the_word(const Domain& x, const Domain& y, const Word<Side>& word,
                                Reading reading);
/// The blocks up to this length show every finite vertex, whose sides go straight on.
Verdict language_shows_the_area(const Domain& domain, std::size_t length, Reading reading);

}  // namespace cutseq::detail
