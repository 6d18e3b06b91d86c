(** Closed geodesics with 1, 2 and 4 corners in a period; the last has 10 classes.

    - [root_geodesic b D]: the geodesic from -b + sqrt D to -b - sqrt D. Its form is
      (1, 2b, b^2 - D), and its ends are [root_ends b D].

    A solution of t^2 - D u^2 = 1 gives the multiplier t + u sqrt D. The pairing of two corners
    gives the trace of the ratio of their depths. That shows both that two given corners are not
    whole periods apart, and, if t is even, that no two corners are half a period apart. *)
Require Export Cutseq.Results.CornerCounts.
Require Import Cutseq.Geometry.CornerFeet.

Definition root_geodesic b D :=
  Geodesic (Real (- IZR b + sqrt (IZR D))) (Real (- IZR b - sqrt (IZR D))).
Definition root_ends b D := Ends (- IZR b + sqrt (IZR D)) 1 (- IZR b - sqrt (IZR D)) 1.

(** * Tests by the pairing *)

Lemma periods_away_pairing E u v : 0 < separation E -> corner_triple E u -> corner_triple E v ->
  (forall n, 2 * dot u v + 6 <> 3 * n * n)%Z ->
  ~ periods_away E (triple_depth E u) (triple_depth E v).
Proof.
  intros Sep Hu Hv NoSquare (a & Ha & Ratio). destruct (multiplier_trace E a Sep Ha) as [n Trace].
  assert (0 < triple_depth E u) by (apply (is_depth_positive E _ Sep); exists u; auto).
  apply (NoSquare n), eq_IZR. push_IZR.
  rewrite (pairing_by_depths E), Ratio, <- Trace by assumption.
  destruct Ha. field. lra.
Qed.

Lemma whole_periods_keep_corners E x y : 0 < separation E ->
  periods_away E x y -> is_depth E x -> is_depth E y.
Proof.
  intros Sep (a & (Ha & g & Auto) & ->) Hx. pose proof (is_depth_positive E x Sep Hx) as Positive.
  destruct Hx as ([e m d] & [[_ Discriminant] On] & ->).
  destruct (automorph_acts E g a Auto) as [Keeps Stretches].
  destruct (push_keeps_discriminant_3 g e m d (proj1 Auto) Discriminant)
    as (e' & m' & d' & Image & Kept).
  assert (Depth : triple_depth E (Triple e' m' d') = a * a * triple_depth E (Triple e m d)).
  { unfold triple_depth, triple_vector. rewrite <- Image. apply Stretches. }
  rewrite <- Depth. apply is_depth_by_equations.
  - unfold dot. lia.
  - unfold triple_vector. rewrite <- Image, <- value_pull, Keeps. exact On.
  - rewrite Depth. auto using Rmult_lt_0_compat.
Qed.

(** The pairing of two corners is odd, so a multiplier with the trace 4n relates no two corners. *)
Lemma whole_shifts_by_trace E b n x : 0 < separation E -> is_depth E x ->
  multiplier E b -> b + / b = IZR (4 * n) -> only_whole_shifts E.
Proof.
  intros Sep Hx Hb Trace a [Ha Shifts].
  assert (NoCorner : forall c, is_depth E (c * x) -> ~ periods_away E c b).
  { intros c Hc Whole%(periods_away_scale E _ _ x).
    destruct (whole_periods_keep_corners E _ _ Sep Whole Hc) as (v & Hv & Ratio).
    pose proof (is_depth_positive E x Sep Hx). destruct Hx as (u & Hu & ->), Hb as [Hb _].
    assert (Even : dot u v = (6 * n)%Z).
    { apply eq_IZR. push_IZR. rewrite (pairing_by_depths E), <- Ratio by assumption.
      replace (IZR n) with ((b + / b) / 4) by lra. field. lra. }
    destruct u as [e m d], v as [e' m' d'], Hu as [[_ Hu] _], Hv as [[_ Hv] _].
    apply corner_numerator_is_odd in Hu as [j ->], Hv as [j' ->]. unfold dot in Even. lia. }
  apply NNPP. intro Half. apply (NoCorner a (Shifts x Hx)), nonsquares_agree; try assumption.
  apply NoCorner. rewrite Rmult_1_l. exact Hx.
Qed.

(** * The geodesic between two conjugate roots *)

Section Roots.
Variables b D : Z.
Hypothesis Positive : (0 < D)%Z.

Lemma root_facts : 0 < sqrt (IZR D) /\ sqrt (IZR D) * sqrt (IZR D) = IZR D.
Proof using Positive.
  apply IZR_lt in Positive. split; [apply sqrt_lt_R0 | apply sqrt_sqrt]; lra.
Qed.

Lemma root_geodesic_ends : proper (root_geodesic b D) /\
  ends_of (root_geodesic b D) = root_ends b D /\ 0 < separation (root_ends b D).
Proof using Positive.
  pose proof root_facts. split; [apply real_ends; lra |]. split; [| cbn; lra].
  unfold ends_of, root_geodesic. cbn [head foot]. destruct (Rlt_dec _ _); [reflexivity | lra].
Qed.

Lemma root_corner e m d : corner_triple (root_ends b D) (Triple e m d) <->
  ((0 < d /\ m * m + 3 = 4 * e * d) /\ e + b * m + (b * b - D) * d = 0)%Z.
Proof using Positive.
  apply and_iff_compat_l.
  replace (value _ _) with (-2 * IZR (e + b * m + (b * b - D) * d)).
  - split; [intro; apply eq_IZR | intros ->]; lra.
  - push_IZR. rewrite <- (proj2 root_facts). cbn. ring.
Qed.

Lemma root_multiplier t u : (0 < t)%Z -> (0 < u)%Z -> (t * t - D * u * u = 1)%Z ->
  exists a, multiplier (root_ends b D) a /\ 1 < a /\ a + / a = IZR (2 * t).
Proof using Positive.
  intros Ht Hu Pell. destruct root_facts as [Root Square].
  unfold root_ends. set (r := sqrt (IZR D)) in *. clearbody r.
  assert (Above : 1 < IZR t + IZR u * r).
  { assert (1 <= IZR t) by (apply IZR_le; lia). apply IZR_lt in Hu. nra. }
  assert (Conjugate : / (IZR t + IZR u * r) = IZR t - IZR u * r).
  { apply IZR_eq in Pell. push_IZR. rewrite <- Square in Pell.
    apply (Rmult_eq_reg_r (IZR t + IZR u * r)); [rewrite Rinv_l |]; lra. }
  exists (IZR t + IZR u * r). split; [| push_IZR; lra]. split; [lra |].
  exists (M (t + u * b) (u * (b * b - D)) (- u) (t - u * b)).
  split; [unfold SL2, det; lia |]. split; [lra |].
  unfold view, Rdiv. rewrite Conjugate. push_IZR. rewrite <- Square. f_equal; ring.
Qed.

Lemma root_geodesic_periodic t u : (0 < t)%Z -> (0 < u)%Z -> (t * t - D * u * u = 1)%Z ->
  periodic (root_geodesic b D).
Proof using Positive.
  intros Ht Hu Pell. destruct (root_multiplier t u Ht Hu Pell) as (a & (_ & g & Auto) & Above & _).
  destruct root_geodesic_ends as (Proper%represents_ends & Same & _). rewrite Same in Proper.
  apply (automorph_periodic _ _ g a Proper Auto). nra.
Qed.

Lemma root_whole_shifts n u x : (0 < 2 * n)%Z -> (0 < u)%Z ->
  (2 * n * (2 * n) - D * u * u = 1)%Z ->
  is_depth (root_ends b D) x -> only_whole_shifts (root_ends b D).
Proof using Positive.
  intros Hn Hu Pell Hx. destruct (root_multiplier _ u Hn Hu Pell) as (a & Ha & _ & Trace).
  apply (whole_shifts_by_trace _ a n x); [apply root_geodesic_ends | assumption .. |].
  rewrite Trace. f_equal. ring.
Qed.

Lemma root_count n : exactly n (is_depth (root_ends b D)) (periods_away (root_ends b D)) ->
  has_corners_in_a_period (root_geodesic b D) n.
Proof using Positive.
  destruct root_geodesic_ends as (Proper & <- & _). apply corners_by_depths, Proper.
Qed.
End Roots.

(** * The examples *)

Lemma triple_is_depth E v : corner_triple E v -> is_depth E (triple_depth E v).
Proof. exists v. auto. Qed.

(** The form (1, 2, -2). All its corners are of one class. *)
Example one_corner_in_a_period :
  let gamma := root_geodesic 1 3 in
  proper gamma /\ periodic gamma /\ has_corners_in_a_period gamma 1.
Proof.
  destruct (root_geodesic_ends 1 3 eq_refl) as (Proper & _ & Sep).
  split; [exact Proper |]. split; [apply (root_geodesic_periodic 1 3 eq_refl 2 1); reflexivity |].
  apply root_count; [reflexivity |]. set (E := root_ends 1 3) in *.
  assert (Rho : corner_triple E (Triple 1 1 1)) by (apply root_corner; lia).
  assert (Class : forall v, corner_triple E v -> triple_class 2 v).
  { intros [e m d] Corner. destruct (triple_has_class E _ Corner) as (i & Hi & Class).
    apply root_corner in Corner as [_ On]; [| reflexivity].
    destruct i as [| [| [| [|]]]]; [| | exact Class | | lia].
    all: destruct Class as (s & x & y & z & Residues); lia. }
  pose proof (triple_is_depth E _ Rho) as Depth. apply (exactly_one _ _ _ Depth).
  intros y (v & Hv & ->). apply shifted_by_whole_periods.
  - exact (root_whole_shifts 1 3 eq_refl 1 1 _ eq_refl eq_refl eq_refl Depth).
  - apply (one_class_is_shifted E 2); auto.
Qed.

(** The form (1, 4, -3). *)
Example two_corners_in_a_period :
  let gamma := root_geodesic 2 7 in
  proper gamma /\ periodic gamma /\ has_corners_in_a_period gamma 2.
Proof.
  destruct (root_geodesic_ends 2 7 eq_refl) as (Proper & _ & Sep).
  split; [exact Proper |]. split; [apply (root_geodesic_periodic 2 7 eq_refl 8 3); reflexivity |].
  apply root_count; [reflexivity |]. set (E := root_ends 2 7) in *.
  set (u := Triple 1 1 1). set (v := Triple 21 (-9) 1).
  assert (corner_triple E u /\ corner_triple E v) as [Hu Hv] by (split; apply root_corner; lia).
  assert (Apart : ~ periods_away E (triple_depth E u) (triple_depth E v)).
  { apply periods_away_pairing; try assumption. cbv [dot u v]. lia. }
  apply triple_is_depth in Hu, Hv.
  pose proof (root_whole_shifts 2 7 eq_refl 4 3 _ eq_refl eq_refl eq_refl Hu) as Whole.
  exists [triple_depth E u; triple_depth E v]. split; [reflexivity |].
  split; [intros x [<- | [<- | []]]; assumption |]. split; [repeat constructor; exact Apart |].
  intros z Hz.
  destruct (two_of_three_are_shifted E _ _ z Sep Hu Hv Hz) as [Shift | [Shift | Shift]].
  all: apply (shifted_by_whole_periods E _ _ Whole) in Shift; cbn [In]; eauto; contradiction.
Qed.

(** The form (1, 6, -4). Three corners that differ leave only the count 4. *)
Example four_corners_in_a_period :
  let gamma := root_geodesic 3 13 in
  proper gamma /\ periodic gamma /\ has_corners_in_a_period gamma 4.
Proof.
  destruct (root_geodesic_ends 3 13 eq_refl) as (Proper & _ & Sep). split; [exact Proper |].
  split; [apply (root_geodesic_periodic 3 13 eq_refl 649 180); reflexivity |].
  apply root_count; [reflexivity |]. set (E := root_ends 3 13) in *.
  set (u := Triple 1 1 1). set (v := Triple 43 (-13) 1). set (w := Triple 7 23 19).
  assert (corner_triple E u /\ corner_triple E v /\ corner_triple E w) as (Hu & Hv & Hw).
  { split; [| split]; apply root_corner; lia. }
  assert (Apart : ~ periods_away E (triple_depth E u) (triple_depth E v) /\
                  ~ periods_away E (triple_depth E u) (triple_depth E w) /\
                  ~ periods_away E (triple_depth E v) (triple_depth E w)).
  { repeat split; apply periods_away_pairing; try assumption; cbv [dot u v w]; clear; intro n.
    all: assert (Z.abs n <= 36 \/ 37 <= Z.abs n)%Z as [|] by lia; nia. }
  destruct (depths_in_a_period E Sep) as (n & Listed & Count).
  replace 4%nat with n; [exact Count |]. destruct Count as (l & <- & _ & _ & All).
  apply triple_is_depth, All in Hu as (x & Ix & Hx), Hv as (y & Iy & Hy), Hw as (z & Iz & Hz).
  assert (3 <= length l)%nat; [| cbn [In] in Listed; lia].
  apply (NoDup_incl_length (l := [x; y; z])); [| intros ? [<- | [<- | [<- | []]]]; assumption].
  destruct Apart as (? & ? & ?).
  repeat constructor; cbn [In]; [intros [-> | [-> | []]] | intros [-> | []] | easy].
  all: eauto using periods_away_trans, periods_away_sym.
Qed.

Example ten_classes_occur : has_classes (root_geodesic 3 13) 10.
Proof.
  destruct four_corners_in_a_period as (Proper & Closed & Count).
  apply (theorem_7_2_closed_holds _ 4%nat); auto.
Qed.
