(** The infinite continued fraction of a quadratic irrational x, and its true labels.
    The place i is that of the term a(i+1).

    - [has_rests t y]: y i is [0; t i, t (i+1), ...].
    - [quotient_at x i], [term_at x i]: the complete quotient and its floor.
    - [rest_at x i]: the reciprocal of that quotient.
    - [alpha_at x i]: the terms before the place i, read backwards as a fraction.
    - [label_of g]: the label that the gap g calls for.
    - [labelled_by a g]: the term a, with that label if it is 1.
    - [gap_at x i], [true_term x i]: the gap at the place i, and the term there with its label. *)
Require Export Cutseq.Periodic.Quotients Cutseq.Fractions.Labels.

(** * Infinite continued fractions *)

Definition has_rests t y := forall i : nat, 0 < y i < 1 /\ / y i = IZR (t i) + y (S i).

Lemma rests_term_positive t y i : has_rests t y -> (0 < t i)%Z.
Proof.
  intro H. destruct (H i) as [Range E], (H (S i)) as [Next _].
  destruct (inverse_spec (y i)); [lra |]. apply lt_IZR. nra.
Qed.

Lemma rests_term_real t y i : has_rests t y -> INR (Z.to_nat (t i)) = IZR (t i) /\ 1 <= IZR (t i).
Proof.
  intro H. pose proof (rests_term_positive t y i H).
  rewrite INR_IZR_INZ, Z2Nat.id by lia. split; [reflexivity | apply IZR_le; lia].
Qed.

Lemma rests_have_terms t y (n : nat) : has_rests t y -> forall s,
  has_terms (y s) (map Z.to_nat (excerpt t s n)) (y (s + n)%nat).
Proof.
  intro H. induction n as [| n IH]; intro s; destruct (H s) as [Range E].
  - rewrite Nat.add_0_r. cbn. lra.
  - rewrite excerpt_cons, Nat.add_succ_r. cbn [map has_terms]. repeat split; try lra.
    rewrite (proj1 (rests_term_real t y s H)).
    replace (/ y s - IZR (t s)) with (y (S s)) by lra. apply IH.
Qed.

Lemma convergents_approach t y s eps : has_rests t y -> 0 < eps ->
  exists N, forall n, (N <= n)%nat -> Rabs (y s - value_of (excerpt t s n) 0) < eps.
Proof.
  intros H Heps. destruct (natural_above (/ eps)) as [N Large]. exists N. intros n Hn%le_INR.
  destruct (has_terms_fraction _ _ _ (rests_have_terms t y n H s)) as [E Positive].
  destruct (H (s + n)%nat) as [Range _].
  pose proof (fraction_close _ (y (s + n)%nat) 0 Positive ltac:(lra) ltac:(lra)) as Close.
  rewrite <- E, length_map, excerpt_length in Close. unfold value_of.
  destruct (inverse_spec eps Heps) as [? One]. assert (1 < INR n * eps) by nra. nra.
Qed.

Lemma same_terms_same_rest t y t' y' s s' : has_rests t y -> has_rests t' y' ->
  (forall k, t (s + k)%nat = t' (s' + k)%nat) -> y s = y' s'.
Proof.
  intros H H' Same. apply cond_eq. intros eps Heps.
  destruct (convergents_approach t y s (eps / 2) H) as [N Near]; [lra |].
  destruct (convergents_approach t' y' s' (eps / 2) H') as [N' Near']; [lra |].
  specialize (Near (N + N')%nat ltac:(lia)). specialize (Near' (N + N')%nat ltac:(lia)).
  rewrite (excerpt_ext t t' _ s s') in Near by auto. split_Rabs; lra.
Qed.

Lemma rest_between_convergents t y n : has_rests t y -> forall s,
  0 <= value_of (excerpt t s n) 0 /\ 0 <= value_of (excerpt t s (S n)) 0 /\
  lies_between (y s) (value_of (excerpt t s n) 0) (value_of (excerpt t s (S n)) 0).
Proof.
  intro H. unfold value_of, lies_between. induction n as [| n IH]; intro s.
  all: destruct (H s) as [Range E], (H (S s)) as [Next _], (rests_term_real t y s H) as [Term ?].
  all: rewrite <- (Rinv_inv (y s)), E, !(excerpt_cons t s); cbn [map].
  all: rewrite !fraction_cons, Term.
  - cbn. repeat split; [lra | | left; split].
    1, 2: left; apply Rinv_0_lt_compat; lra.
    apply Rinv_le_contravar; lra.
  - destruct (IH (S s)) as (? & ? & Between). repeat split.
    1, 2: left; apply Rinv_0_lt_compat; lra.
    destruct Between; [right | left]; split; apply Rinv_le_contravar; lra.
Qed.

(** * Labels by the sign of the gap *)

Definition label_of g := if Rlt_dec 0 g then hit else if Rlt_dec g 0 then miss else tie.
Definition labelled_by a g : labelled_term := (a, if (a =? 1)%Z then Some (label_of g) else None).

Lemma label_of_spec l g : label_of g = l <-> has_sign l g.
Proof.
  unfold label_of. destruct (Rlt_dec 0 g), (Rlt_dec g 0), l; cbn; split; (congruence || lra).
Qed.

Lemma label_of_integer g q z : 0 < q -> g * q = IZR z ->
  label_of g = match z with Zpos _ => hit | Zneg _ => miss | Z0 => tie end.
Proof.
  intros Hq E. apply label_of_spec. destruct z as [| k | k]; cbn [has_sign].
  - nra.
  - pose proof (IZR_lt 0 (Zpos k) eq_refl). nra.
  - pose proof (IZR_lt (Zneg k) 0 eq_refl). nra.
Qed.

Lemma label_of_near g h : Rabs (h - g) < Rabs g -> label_of h = label_of g.
Proof.
  intro Near. apply label_of_spec. pose proof (proj1 (label_of_spec _ g) eq_refl) as Sign.
  destruct (label_of g); cbn in *; split_Rabs; lra.
Qed.

(** * The terms of a quadratic irrational *)

Definition quotient_at x i := Nat.iter (S i) next_quotient x.
Definition term_at x i := quotient_term (quotient_at x i).
Definition rest_at x i := / quotient_value (quotient_at x i).
Definition alpha_at x i := value_of (rev (excerpt (term_at x) 0 i)) 0.
Definition gap_at x i := gap (alpha_at x i) (rest_at x (S i)).
Definition true_term x i := labelled_by (term_at x i) (gap_at x i).

Lemma quotient_at_S x i : quotient_at x (S i) = next_quotient (quotient_at x i).
Proof. reflexivity. Qed.

Lemma discriminant_at x i : discriminant_of (quotient_at x i) = discriminant_of x.
Proof. induction i; [| rewrite quotient_at_S, <- IHi]; apply next_discriminant. Qed.

Lemma next_rest x : sound_quotient x ->
  / quotient_value (next_quotient x) = quotient_value x - IZR (quotient_term x).
Proof.
  intros [E _]%next_value_and_past. rewrite <- (Rmult_1_r (/ _)), <- E. field. nra.
Qed.

Section Quadratic.
Variable x : quotient.
Hypothesis Hx : sound_quotient x.

Lemma sound_at i : sound_quotient (quotient_at x i).
Proof. induction i; apply next_sound; assumption. Qed.

Lemma quadratic_rests : has_rests (term_at x) (rest_at x).
Proof.
  assert (Range : forall y, sound_quotient y -> 0 < / quotient_value (next_quotient y) < 1).
  { intros y Hy. rewrite (next_rest y Hy). pose proof (term_is_floor y Hy). lra. }
  intro i. unfold rest_at, term_at. split.
  - destruct i; apply Range; [exact Hx | apply sound_at].
  - rewrite quotient_at_S, Rinv_inv, (next_rest _ (sound_at i)). ring.
Qed.

Lemma term_at_least_one i : 1 <= IZR (term_at x i).
Proof. apply (rests_term_real _ _ i quadratic_rests). Qed.

Lemma quotient_value_at i :
  quotient_value (quotient_at x i) = IZR (term_at x i) + rest_at x (S i) /\
  1 < quotient_value (quotient_at x i).
Proof.
  destruct (quadratic_rests i) as [_ E], (quadratic_rests (S i)) as [Range _].
  unfold rest_at at 1 in E. rewrite Rinv_inv in E. pose proof (term_at_least_one i). lra.
Qed.

Lemma alpha_at_S i : alpha_at x (S i) = / (IZR (term_at x i) + alpha_at x i).
Proof.
  unfold alpha_at. rewrite excerpt_snoc, rev_unit.
  apply value_of_cons, (rests_term_positive _ _ i quadratic_rests).
Qed.

Lemma alpha_at_range i : 0 <= alpha_at x i <= 1.
Proof.
  induction i as [| i IH]; [cbn; lra |]. rewrite alpha_at_S. pose proof (term_at_least_one i).
  destruct (inverse_spec (IZR (term_at x i) + alpha_at x i)); nra.
Qed.

Lemma alpha_at_step i : alpha_at x (S i) * (IZR (term_at x i) + alpha_at x i) = 1.
Proof.
  rewrite alpha_at_S. pose proof (term_at_least_one i). pose proof (alpha_at_range i). field. lra.
Qed.

(** The marks that go by the sign of the gap are the labels of the paper, by Theorem 5.1. *)
Lemma true_term_continues n :
  continues_with (quotient_value x) (quotient_term x) (excerpt (term_at x) 0 n) (true_term x n).
Proof.
  set (before := excerpt (term_at x) 0 n).
  assert (Begins : begins (quotient_value x) (quotient_term x)
                          (map Z.to_nat (before ++ [term_at x n])) (rest_at x (S n))).
  { unfold begins. rewrite <- (next_rest x Hx).
    pose proof (rests_have_terms _ _ (S n) quadratic_rests 0%nat) as Terms.
    rewrite excerpt_snoc in Terms. exact Terms. }
  exists (rest_at x (S n)). split; [exact Begins |].
  destruct (Z.eqb_spec (term_at x n) 1) as [One | Other]; [| exact Other].
  pose proof (proj1 (label_of_spec _ (gap_at x n)) eq_refl) as Sign.
  repeat split; [exact One | exact Sign |]. intro Range. rewrite One, map_app in Begins.
  apply (label_rule _ _ _ _ _ Range Begins). rewrite <- map_rev.
  change (fraction _ 0) with (alpha_at x n). pose proof (alpha_at_range n).
  apply gap_sign_is_rule in Sign; [| lra]. destruct (label_of _); cbn [has_sign]; lra.
Qed.

End Quadratic.
