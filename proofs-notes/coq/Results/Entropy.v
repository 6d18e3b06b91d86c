(** The shift has entropy log phi.

    - [form_entries f], [vector_entries v]: the three coordinates, as a sequence.
    - [word_keys n]: the corridors for n letters, each with each pattern of signs on it.
    - [has_word_key (vs, sigma) w]: w keeps to the corridor vs, and a form that has the signs sigma
      there reads it.

    EntropyLower.v finds a Fibonacci number of words. For the upper bound, an admissible word keeps
    to one of a Fibonacci number of corridors (EntropyCorridors.v). It is then determined by the
    signs of its form at the vertices of that corridor. Forms have three coefficients, so the number
    of these patterns is at most cubic in the length (CountingSigns.v). *)
Require Export Cutseq.Results.EntropyLower Cutseq.Results.EntropyCorridors.
Require Import Cutseq.Shift.Blocks Cutseq.Encodings.Exactly.

(** * A corridor and a pattern of signs determine a word *)

Lemma same_signs_read_alike w : forall f f',
  (forall v, In v (vertices_along w) -> signed_alike (value f v) (value f' v)) ->
  reads f w -> reads f' w.
Proof.
  induction w as [| x w IH]; intros f f' Signs; [auto | intros [Leaves Reads]]. split.
  - assert (Values : forall g,
      cusp g = value g (V 1 0 0) /\ west g = value g (V 2 (-1) 2) /\ east g = value g (V 2 1 2))
      by (intros []; cbn; lra).
    assert (signed_alike (cusp f) (cusp f') /\ signed_alike (west f) (west f') /\
            signed_alike (east f) (east f')) as (Cusp & West & East).
    { destruct (Values f) as (-> & -> & ->), (Values f') as (-> & -> & ->).
      split; [| split]; apply Signs; cbn; auto. }
    clear - Leaves Cusp West East. unfold signed_alike in *. destruct x; cbn in *; lra.
  - apply (IH (move x f)); [| exact Reads]. intros v I. rewrite !move_pull, !value_pull.
    apply Signs, in_or_app. right. apply in_map, I.
Qed.

Definition form_entries '(Form A B C) i := nth i [A; B; C] 0.
Definition vector_entries '(V n x w) i := nth i [n; x; w] 0.

Definition word_keys n :=
  flat_map (fun vs => map (pair vs) (sign_patterns 3 (map vector_entries vs))) (corridors n).

Definition has_word_key '(vs, sigma) w :=
  incl (vertices_along w) vs /\
  exists f, reads f w /\ forall v, In v vs -> signed_alike (sigma (vector_entries v)) (value f v).

Lemma admissible_has_key w : admissible w ->
  exists k, In k (word_keys (length w)) /\ has_word_key k w.
Proof.
  intro Admissible. destruct (admissible_keeps_to_corridor w Admissible) as (vs & I & Keeps).
  apply admissible_iff in Admissible as (_ & f & Reads).
  destruct (sign_patterns_complete 3 (form_entries f) (map vector_entries vs))
    as (sigma & J & Signs).
  exists (vs, sigma). split; [apply in_flat_map; eauto using in_map |].
  split; [exact Keeps |]. exists f. split; [exact Reads |]. intros v Iv.
  replace (value f v) with (dot_upto 3 (form_entries f) (vector_entries v))
    by (destruct f, v; cbn; ring).
  apply Signs, in_map, Iv.
Qed.

Lemma key_determines_word k w w' :
  has_word_key k w -> has_word_key k w' -> length w = length w' -> w = w'.
Proof.
  destruct k as [vs sigma]. intros (Keeps & f & Reads & Signs) (_ & f' & Reads' & Signs').
  apply (reads_same_length f'); [| exact Reads'].
  apply (same_signs_read_alike w f); [| exact Reads].
  intros v I%Keeps. specialize (Signs v I). specialize (Signs' v I).
  unfold signed_alike in *. tauto.
Qed.

Lemma few_word_keys n :
  (length (word_keys n) <= 1562 * fibonacci (n + 8) * (45 * n + 361) ^ 3)%nat.
Proof.
  rewrite <- length_corridors. apply length_flat_map_at_most. intros vs Narrow%corridors_narrow.
  rewrite length_map, few_sign_patterns, length_map. apply Nat.pow_le_mono_l. lia.
Qed.

(** * The number of words *)

Lemma words_counted n : exists a, (a <= length (word_keys n))%nat /\ has_words n a.
Proof.
  apply (exactly_at_most has_word_key).
  - intros w [<- Admissible]. apply admissible_has_key, Admissible.
  - intros k w w' [Length _] [Length' _] Key Key'. apply (key_determines_word k); congruence.
Qed.

Lemma words_at_most n a : has_words n a -> (a <= length (word_keys n))%nat.
Proof.
  intros (words & <- & Sound & Apart & _).
  destruct (words_counted n) as (b & Bound & words' & <- & _ & _ & All). rewrite <- Bound.
  apply NoDup_incl_length.
  - clear - Apart. induction Apart as [| w l New _ IH]; constructor; [| exact IH].
    intro I. rewrite Forall_forall in New. exact (New w I eq_refl).
  - intros w (w' & I & <-)%Sound%All. exact I.
Qed.

Lemma ln_words_at_least n a : (6 <= n)%nat -> has_words n a ->
  0 < INR a /\ (INR n - 7) * ln golden_ratio <= ln (INR a).
Proof.
  intro Late. replace n with (n - 6 + 6)%nat by lia. intros Many%words_at_least%le_INR.
  destruct (ln_fibonacci (n - 6)) as (Positive & Lower & _).
  pose proof (ln_monotone _ _ Positive Many). rewrite plus_INR. cbn [INR]. lra.
Qed.

Lemma ln_words_at_most n a : (1 <= n)%nat -> 0 < INR a -> has_words n a ->
  ln (INR a) <= ln 1562 + (INR n + 8) * ln golden_ratio + 3 * (ln 406 + ln (INR n)).
Proof.
  intros Late Positive Words%words_at_most.
  assert (Few : (a <= 1562 * fibonacci (n + 8) * (406 * n) ^ 3)%nat).
  { rewrite Words, few_word_keys. apply Nat.mul_le_mono_l, Nat.pow_le_mono_l. lia. }
  apply le_INR in Few. rewrite !mult_INR, pow_INR, mult_INR in Few.
  replace (INR 1562) with 1562 in Few by (symmetry; apply INR_IZR_INZ).
  replace (INR 406) with 406 in Few by (symmetry; apply INR_IZR_INZ).
  apply (ln_monotone _ _ Positive) in Few. apply at_least_one in Late.
  destruct (ln_fibonacci (n + 8)) as (Fibonacci & _ & Upper). rewrite plus_INR in Upper.
  rewrite 2 ln_mult, ln_pow, ln_mult in Few by (try apply pow_lt; lra). cbn [INR] in *. lra.
Qed.

Theorem entropy_holds : entropy.
Proof.
  split; [intro n; destruct (words_counted n) as (a & _ & Words); eauto |].
  intros eps Heps. set (rate := ln golden_ratio).
  destruct (logarithmic_error_vanishes rate (-7 * rate) (ln 1562 + 8 * rate + 3 * ln 406) 3 eps)
    as [N Close]; [lra | exact Heps |].
  exists (N + 6)%nat. intros n a Late Words. apply Close; [lia |].
  destruct (ln_words_at_least n a ltac:(lia) Words) as [Positive Lower].
  pose proof (ln_words_at_most n a ltac:(lia) Positive Words). unfold rate. lra.
Qed.
