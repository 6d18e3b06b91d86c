(** The multipliers of a geodesic's automorphs are a group in which the squares have index 1 or 2.

    - [multiplier E a]: a is positive, and some automorph scales the head by a. It multiplies depths
      by a^2, and so a itself stands for half of its translation.
    - [periods_away E x y]: y is x times the square of a multiplier.
    - [half_periods E x y]: y is x times a multiplier.

    The trace a + 1/a is an integer. So if any multiplier is above 1 there is a least such, u, and
    every multiplier is a square or u times a square. *)
Require Export Cutseq.Encodings.Stops.

Definition multiplier E a := 0 < a /\ exists g, automorph E g a.
Definition periods_away E x y := exists a, multiplier E a /\ y = a * a * x.
Definition half_periods E x y := exists a, multiplier E a /\ y = a * x.

(** * The group *)

Lemma multiplier_one E : multiplier E 1.
Proof. split; [lra |]. exists identity. apply automorph_identity. Qed.

Lemma multiplier_inverse E a : multiplier E a -> multiplier E (/ a).
Proof. intros [Positive [g Auto]]. split; eauto using Rinv_0_lt_compat, automorph_inverse. Qed.

Lemma multiplier_times E a b : multiplier E a -> multiplier E b -> multiplier E (a * b).
Proof.
  intros (Ha & g & Hg & _ & ByA) (Hb & h & Hh & _ & ByB). split; [nra |].
  exists (times g h). split; [auto |]. split; [nra |].
  destruct E as [h1 h2 f1 f2]. rewrite view_times, ByA.
  destruct h as [p q r s]. injection ByB as H1 H2 F1 F2. cbn [view].
  replace (f1 / (a * b)) with (f1 / b / a) by (field; lra).
  replace (f2 / (a * b)) with (f2 / b / a) by (field; lra).
  rewrite !Rmult_assoc, <- H1, <- H2, <- F1, <- F2. f_equal; field; lra.
Qed.

(** The matrices g and -g are one motion. *)
Lemma multiplier_of_automorph E g k : automorph E g k -> multiplier E (Rabs k).
Proof.
  intros (Hg & Hk & Scales). split; [apply Rabs_pos_lt, Hk |].
  unfold Rabs. destruct (Rcase_abs k); [| exists g; repeat split; assumption].
  exists (negative g). split; [clear - Hg; matrices |]. split; [lra |].
  destruct E as [h1 h2 f1 f2], g as [p q r' s]. injection Scales as H1 H2 F1 F2.
  cbn [view negative]. push_IZR. unfold Rdiv in *. rewrite Rinv_opp. f_equal; lra.
Qed.

Lemma multiplier_trace E a : 0 < separation E -> multiplier E a -> exists n, a + / a = IZR n.
Proof.
  destruct E as [h1 h2 f1 f2]. intros Sep (_ & [p q r s] & _ & _ & Scales). exists (p + s)%Z.
  apply (f_equal (fun '(Ends a1 a2 b1 b2) => a1 * f2 - a2 * f1 + (h1 * b2 - h2 * b1))) in Scales.
  cbn in Sep, Scales. push_IZR. apply (Rmult_eq_reg_r (h1 * f2 - h2 * f1)); lra.
Qed.

(** * Two equivalences *)

Lemma periods_away_refl E x : periods_away E x x.
Proof. exists 1. split; [apply multiplier_one | ring]. Qed.

Lemma periods_away_sym E x y : periods_away E x y -> periods_away E y x.
Proof.
  intros (a & Ha & ->). exists (/ a). split; [apply multiplier_inverse, Ha |].
  field. apply Rgt_not_eq, Ha.
Qed.

Lemma periods_away_trans E x y z :
  periods_away E x y -> periods_away E y z -> periods_away E x z.
Proof.
  intros (a & Ha & ->) (b & Hb & ->). exists (a * b). split; [auto using multiplier_times | ring].
Qed.

Lemma periods_away_scale E a b x : periods_away E a b -> periods_away E (a * x) (b * x).
Proof. intros (c & Hc & ->). exists c. split; [exact Hc | ring]. Qed.

Lemma half_periods_sym E x y : half_periods E x y -> half_periods E y x.
Proof.
  intros (a & Ha & ->). exists (/ a). split; [apply multiplier_inverse, Ha |].
  field. apply Rgt_not_eq, Ha.
Qed.

Lemma half_periods_trans E x y z : half_periods E x y -> half_periods E y z -> half_periods E x z.
Proof.
  intros (a & Ha & ->) (b & Hb & ->). exists (a * b). split; [auto using multiplier_times | ring].
Qed.

Lemma periods_are_halves E x y : periods_away E x y -> half_periods E x y.
Proof. intros (a & Ha & ->). exists (a * a). auto using multiplier_times. Qed.

(** * The squares have index 2 at most *)

(** Descend on the trace, which grows with the multiplier. *)
Lemma least_multiplier E a : 0 < separation E -> multiplier E a -> 1 < a ->
  exists u, multiplier E u /\ 1 < u /\ forall b, multiplier E b -> ~ 1 < b < u.
Proof.
  intros Sep Ha Above. destruct (multiplier_trace E a Sep Ha) as [n Trace].
  revert a Ha Above Trace. induction n as [n IH] using (well_founded_ind (Z.lt_wf 0)).
  intros a Ha Above Trace.
  destruct (classic (exists b, multiplier E b /\ 1 < b < a)) as [(b & Hb & Between) | Least].
  2: { exists a. do 2 (split; [assumption |]). intros b Hb Between. eauto. }
  destruct (multiplier_trace E b Sep Hb) as [n' Trace'].
  apply (IH n') with b; try tauto.
  destruct (inverse_spec a (proj1 Ha)), (inverse_spec b (proj1 Hb)).
  split; [apply le_IZR; lra | apply lt_IZR]. rewrite <- Trace, <- Trace'.
  assert (Gap : 0 < (a - b) * (a * b - 1) / (a * b)).
  { clear - Between. apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; nra. }
  replace (_ / (a * b)) with (a + / a - (b + / b)) in Gap by (field; lra). lra.
Qed.

(** Bring a between 1 and u^2 by squares. There the only multipliers are 1, u and u^2. *)
Lemma square_or_least E u a :
  multiplier E u -> 1 < u -> (forall b, multiplier E b -> ~ 1 < b < u) ->
  multiplier E a -> periods_away E 1 a \/ periods_away E u a.
Proof.
  intros Hu Above Least Ha. pose proof (multiplier_inverse E u Hu) as Hu'.
  destruct (into_one_period (periods_away E a) (u * u) a) as (b & Same & Range);
    [nra | | apply Ha | apply periods_away_refl |].
  { intros x Same. rewrite Rinv_mult.
    split; apply (periods_away_trans _ _ _ _ Same); [exists u | exists (/ u)]; auto. }
  assert (Hb : multiplier E b) by (destruct Same as (c & Hc & ->); auto using multiplier_times).
  assert (b = 1 \/ b = u \/ b = u * u * 1) as [-> | [-> | ->]].
  { pose proof (Least b Hb) as Low. pose proof (Least _ (multiplier_times E _ _ Hb Hu')) as High.
    assert (Quotient : b * / u * u = b) by (field; lra).
    revert High Quotient. generalize (b * / u). intros q High <-.
    assert (q <= 1 \/ u <= q) as [Small | Large] by lra.
    - assert (q * u <= u) by (clear - Small Above; nra). lra.
    - assert (u * u <= q * u) by (clear - Large Above; nra). lra. }
  all: apply periods_away_sym in Same; auto.
  left. revert Same. apply periods_away_trans. exists u. auto.
Qed.

Lemma nonsquares_agree E a b : 0 < separation E -> multiplier E a -> multiplier E b ->
  ~ periods_away E 1 a -> ~ periods_away E 1 b -> periods_away E a b.
Proof.
  intros Sep Ha Hb NotA NotB.
  assert (exists c, multiplier E c /\ 1 < c) as (c & Hc & Above).
  { destruct (total_order_T 1 a) as [[Above | <-] | Below].
    - eauto.
    - destruct NotA. apply periods_away_refl.
    - exists (/ a). split; [apply multiplier_inverse, Ha |].
      destruct (inverse_spec a (proj1 Ha)). nra. }
  destruct (least_multiplier E c Sep Hc Above) as (u & Hu & Above' & Least).
  destruct (square_or_least E u a), (square_or_least E u b); try tauto.
  eauto using periods_away_trans, periods_away_sym.
Qed.
