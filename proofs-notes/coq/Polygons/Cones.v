(** Rotations and geodesics, in the cone of Rays.v. This file defines nothing, and proves:

    - [turns_round]: a rotation takes every point across every geodesic through its centre;
    - [geodesic_of]: a form that vanishes at a point is that of a geodesic;
    - [on_the_line]: the geodesic passes through every point at which its form vanishes.

    The first needs no angles. The values of the form along an orbit satisfy the recurrence of a
    sine wave, and such a sequence cannot keep its sign for long. *)
Require Export Cutseq.Polygons.Rays.
Require Import Cutseq.Base.Ideals.

(** * Rotations *)

(** While the sequence stays positive, the ratio of consecutive terms falls by e at each step. *)
Lemma wave_ratio_falls e N (a : nat -> R) : 0 < e -> 0 < a 1%nat ->
  (forall k, a (S (S k)) = (2 - e) * a (S k) - a k) ->
  (forall k, (k <= 3 + N)%nat -> 0 <= a k) ->
  forall k, (k <= N)%nat -> 0 < a (S k) /\ a (S (S k)) <= (2 - INR k * e) * a (S k).
Proof.
  intros E Start Rec Pos. induction k as [| k IH]; intro L.
  - rewrite Rec. pose proof (Pos 0%nat ltac:(lia)). cbn. split; nra.
  - destruct (IH ltac:(lia)) as [Last Ratio].
    pose proof (Pos (S (S (S k))) ltac:(lia)) as Next. rewrite (Rec (S k)) in *. split.
    + (* A zero would be followed by a negative term. *)
      destruct (Pos (S (S k)) ltac:(lia)) as [| Zero]; [| rewrite <- Zero in Next]; lra.
    + (* With y = k e, this is y (2 - y) <= 1. *)
      assert (Y : 0 <= INR k * e) by (apply Rmult_le_pos; [apply pos_INR | lra]).
      apply (Rmult_le_compat_l _ _ _ Y) in Ratio.
      pose proof (Rmult_le_pos _ _ (Rle_0_sqr (1 - INR k * e)) (Rlt_le _ _ Last)).
      rewrite S_INR. unfold Rsqr in *. lra.
Qed.

Lemma oscillates tau : tau < 2 -> exists N, forall a : nat -> R,
  (forall k, a (S (S k)) = tau * a (S k) - a k) ->
  (forall k, (k <= N)%nat -> 0 <= a k) -> a 1%nat = 0.
Proof.
  intro Tau. replace tau with (2 - (2 - tau)) by ring.
  assert (E : 0 < 2 - tau) by lra. revert E. generalize (2 - tau). intros e E.
  destruct (natural_above (2 / e)) as [N Large]. exists (3 + N)%nat. intros a Rec Pos.
  destruct (Pos 1%nat ltac:(lia)) as [Start |]; [exfalso | auto].
  (* After N steps the ratio would be negative. *)
  destruct (wave_ratio_falls e N a E Start Rec Pos N (le_n _)) as [Last Ratio].
  pose proof (Pos (S (S N)) ltac:(lia)).
  assert (2 / e * e = 2) by (field; lra). assert (2 < INR N * e) by nra. nra.
Qed.

Lemma fixed_point_equations a b c d n x w :
  SL2R (Isometry a b c d) -> carry (Isometry a b c d) (V n x w) = V n x w ->
  b * w + c * n = 0 /\ 2 * c * x = (a - d) * w.
Proof. cbn. intros G [= E1 E2 E3]. split; by_equations. Qed.

Lemma rotation_trace_is_small a b c d p : let g := Isometry a b c d in
  SL2R g -> timelike p -> carry g p = p -> ~ same_isometry g one -> (a + d) * (a + d) < 4.
Proof.
  destruct p as [n x w]. intros g G [W D] Fixed NotOne.
  destruct (fixed_point_equations _ _ _ _ _ _ _ G Fixed) as [X1 X2].
  clear Fixed. subst g. cbn in G, W, D.
  assert (Hc : c <> 0).
  { intros ->. assert (b = 0 /\ d = a) as [-> ->] by (split; nra).
    apply NotOne. destruct (Rle_dec 0 a); [left | right]; cbn; f_equal; nra. }
  assert (Trace : w * w * (4 - (a + d) * (a + d)) = 4 * (c * c * (n * w - x * x)))
    by (clear - G X1 X2; by_equations).
  pose proof (Rmult_lt_0_compat _ _ (square_positive c Hc) D).
  apply (Rmult_lt_reg_l (w * w)); [auto using Rmult_lt_0_compat | lra].
Qed.

Lemma rotation_recurrence a b c d p f u : let g := Isometry a b c d in
  SL2R g -> timelike p -> carry g p = p -> value f p = 0 ->
  value f (carry g (carry g u)) = ((a + d) * (a + d) - 2) * value f (carry g u) - value f u.
Proof.
  destruct p as [n x w], f, u. intros g G [W _] Fixed Zero.
  destruct (fixed_point_equations _ _ _ _ _ _ _ G Fixed) as [X1 X2].
  subst g. cbn in G, W, Zero. apply (Rmult_eq_reg_l w); [| lra].
  cbn. clear - G X1 X2 Zero. by_equations.
Qed.

(** Let g be a rotation about p, and f a geodesic through p. An orbit that stays on one side of f
    for N steps lies on f. *)
Lemma turns_round g p f :
  SL2R g -> timelike p -> carry g p = p -> ~ same_isometry g one -> value f p = 0 ->
  exists N, forall u,
    (forall k, (k <= N)%nat -> 0 <= value f (Nat.iter k (carry g) u)) -> value f (carry g u) = 0.
Proof.
  destruct g as [a b c d]. intros G P Fixed NotOne Zero.
  pose proof (rotation_trace_is_small a b c d p G P Fixed NotOne) as Trace.
  destruct (oscillates ((a + d) * (a + d) - 2)) as [N Wave]; [lra |].
  exists N. intro u. apply (Wave (fun k => value f (Nat.iter k (carry (Isometry a b c d)) u))).
  intro k. exact (rotation_recurrence a b c d p f _ G P Fixed Zero).
Qed.

(** The same, for the other side of f. *)
Lemma turns_round_negative g p f :
  SL2R g -> timelike p -> carry g p = p -> ~ same_isometry g one -> value f p = 0 ->
  exists N, forall u,
    (forall k, (k <= N)%nat -> value f (Nat.iter k (carry g) u) <= 0) -> value f (carry g u) = 0.
Proof.
  intros G P Fixed NotOne Zero.
  destruct (turns_round g p (scale (-1) f) G P Fixed NotOne) as [N Turn].
  { rewrite value_scale. lra. }
  exists N. intros u Side. enough (E : value (scale (-1) f) (carry g u) = 0).
  { rewrite value_scale in E. lra. }
  apply Turn. intros k K%Side. rewrite value_scale. lra.
Qed.

(** * Geodesics *)

Lemma vertical_geodesic_of B C : B <> 0 ->
  exists gamma k, proper gamma /\ 0 < k /\ form_of (ends_of gamma) = scale k (Form 0 B C).
Proof.
  intros [Up | Down]%Rdichotomy;
    [exists (Geodesic (Real (- C / B)) Infinity), (/ - B) | exists (vertical (- C / B)), (/ B)].
  all: repeat split; [discriminate | apply Rinv_0_lt_compat; lra | cbn; f_equal; field; lra].
Qed.

(** The ends are the roots of A x^2 + B x + C. *)
Lemma circular_geodesic_of A B C : A <> 0 -> 0 < B * B - 4 * A * C ->
  exists gamma k, proper gamma /\ 0 < k /\ form_of (ends_of gamma) = scale k (Form A B C).
Proof.
  intros HA Disc. pose proof (sqrt_lt_R0 _ Disc) as Root.
  pose proof (sqrt_sqrt _ (Rlt_le _ _ Disc)) as Square. set (s := sqrt _) in *. clearbody s.
  assert (C = (B * B - s * s) / (4 * A)) as -> by (rewrite Square; field; lra). clear - Root HA.
  destruct (real_ends ((- B - s) / (2 * A)) ((- B + s) / (2 * A))) as (Proper & k & K & E).
  { intros H%Rmult_eq_reg_r; [lra | apply Rinv_neq_0_compat; lra]. }
  eexists _, (k * (s / (A * A))). split; [exact Proper |].
  split; [auto using Rmult_lt_0_compat, Rdiv_lt_0_compat, square_positive |].
  rewrite E. clear E Proper. expand. f_equal; field; lra.
Qed.

Lemma geodesic_of f v : timelike v -> value f v = 0 -> (exists u, value f u <> 0) ->
  exists gamma k, proper gamma /\ 0 < k /\ form_of (ends_of gamma) = scale k f.
Proof.
  destruct f as [A B C], v as [n x w]. intros [W D] Zero [[p q r] Nonzero].
  cbn in W, D, Zero, Nonzero. destruct (Req_dec A 0) as [-> | HA].
  - apply vertical_geodesic_of. intros ->. assert (C = 0) as -> by nra. lra.
  - apply circular_geodesic_of; [exact HA |].
    assert (Sum : w * w * (B * B - 4 * A * C) =
                  (B * w + 2 * A * x)² + 4 * (A * A * (n * w - x * x)))
      by (clear - Zero; unfold Rsqr; by_equations).
    pose proof (Rmult_lt_0_compat _ _ (square_positive A HA) D).
    pose proof (Rle_0_sqr (B * w + 2 * A * x)).
    apply (Rmult_lt_reg_l (w * w)); [auto using Rmult_lt_0_compat | lra].
Qed.

Lemma paired_with_boundary v p q : timelike v -> p <> 0 \/ q <> 0 -> 0 < paired v (boundary p q).
Proof.
  destruct v as [n x w]. intros [W D] Nonzero. cbn in W, D |- *.
  apply (Rmult_lt_reg_l _ _ _ W). destruct (Req_dec q 0) as [-> | Q%square_positive].
  - assert (0 < (w * p) * (w * p)) by (apply square_positive; nra). lra.
  - pose proof (Rmult_lt_0_compat _ _ Q D). pose proof (Rle_0_sqr (w * p - x * q)).
    unfold Rsqr in *. lra.
Qed.

(** The parameter of the point is the ratio of its pairings with the foot and the head. *)
Lemma on_the_line E v : 0 < separation E -> timelike v -> value (form_of E) v = 0 ->
  exists s, 0 < s /\ along v (point_at E s).
Proof.
  destruct E as [h1 h2 f1 f2]. intros Sep T Zero. cbn in Sep.
  assert (0 < paired v (boundary h1 h2) /\ 0 < paired v (boundary f1 f2)) as [Head Foot].
  { split; apply (paired_with_boundary _ _ _ T), not_and_or; intros [-> ->]; lra. }
  exists (paired v (boundary f1 f2) / paired v (boundary h1 h2)).
  split; [apply Rdiv_lt_0_compat; assumption |].
  apply along_sym. exists ((h1 * f2 - h2 * f1) * (h1 * f2 - h2 * f1) / paired v (boundary h1 h2)).
  split; [auto using Rdiv_lt_0_compat, Rmult_lt_0_compat |].
  clear T Foot. destruct v as [n x w]. cbn in Head, Zero |- *.
  f_equal; (field_simplify_eq; [| lra]); clear - Zero; cbn [pow]; by_equations.
Qed.
