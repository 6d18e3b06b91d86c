(** The points of the half-plane are the rays inside a cone, and its ideal points are the rays on it. *)
Require Export Cutseq.Geometry.Products Cutseq.Shift.Density.
Require Import Cutseq.Base.Ideals.

Ltac coordinates_of_all := isometries; algebra.

Definition depth '(V n x w) := n * w - x * x.
Definition weight '(V _ _ w) := w.
Definition timelike v := 0 < weight v /\ 0 < depth v.
Definition causal '(V n x w) := 0 <= n /\ 0 <= w /\ 0 <= n * w - x * x.
Definition paired '(V n x w) '(V n' x' w') := n * w' + n' * w - 2 * x * x'.
Definition volume '(V a b c) '(V d e f) '(V g h i) := a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g).
Definition mix s u t v := plus (stretch s u) t v.
Definition along u v := exists k, 0 < k /\ u = stretch k v.

Lemma volume_cycle u v w : volume u v w = volume v w u.
Proof. algebra. Qed.
Lemma cramer a b c v : stretch (volume a b c) v = plus (mix (volume b c v) a (volume c a v) b) (volume a b v) c.
Proof. algebra. Qed.
Lemma value_cramer f a b c v : volume a b c * value f v = volume b c v * value f a + volume c a v * value f b + volume a b v * value f c.
Proof. algebra. Qed.
Lemma value_mix f s u t v : value f (mix s u t v) = s * value f u + t * value f v.
Proof. algebra. Qed.
Lemma carry_stretch g k v : carry g (stretch k v) = stretch k (carry g v).
Proof. coordinates_of_all. Qed.
Lemma carry_mix g s u t v : carry g (mix s u t v) = mix s (carry g u) t (carry g v).
Proof. coordinates_of_all. Qed.
Lemma carry_one v : carry one v = v.
Proof. algebra. Qed.
Lemma carry_same g h v : same_isometry g h -> carry g v = carry h v.
Proof. destruct h. intros [-> | ->]; algebra. Qed.
Lemma carry_undo g v : SL2R g -> carry (undo g) (carry g v) = v /\ carry g (carry (undo g) v) = v.
Proof. intros [A B]%undo_cancels. rewrite <- !carry_compose, A, B, carry_one. auto. Qed.
Lemma SL2R_undo g : SL2R g -> SL2R (undo g).
Proof. destruct g. cbn. lra. Qed.
Lemma SL2R_compose g h : SL2R g -> SL2R h -> SL2R (compose g h).
Proof. isometries. cbn. intros. by_equations. Qed.
Global Hint Resolve SL2R_undo SL2R_compose : core.

Lemma volume_carry g u v w : SL2R g -> volume (carry g u) (carry g v) (carry g w) = volume u v w.
Proof. destruct g as [a b c d]. cbn [SL2R]. intro H. transitivity ((a * d - b * c) ^ 3 * volume u v w); [clear H; algebra | rewrite H; ring]. Qed.
Lemma depth_carry g v : SL2R g -> depth (carry g v) = depth v.
Proof. destruct g as [a b c d]. cbn [SL2R]. intro H. transitivity ((a * d - b * c) ^ 2 * depth v); [clear H; algebra | rewrite H; ring]. Qed.

Definition form_before g f := Form (value f (carry g (V 1 0 0))) (value f (carry g (V 0 1 0))) (value f (carry g (V 0 0 1))).
Lemma value_before g f v : value (form_before g f) v = value f (carry g v).
Proof. coordinates_of_all. Qed.

Lemma timelike_over v : timelike v <-> exists z, over z v.
Proof.
  destruct v as [n x w]. unfold timelike. cbn [weight depth]. split.
  - intros [W D]. pose proof (sqrt_lt_R0 _ D). exists (x / w, sqrt (n * w - x * x) / w). split; [apply Rdiv_lt_0_compat; lra |].
    split; [exact W |]. split; [field; lra |]. pose proof (sqrt_sqrt (n * w - x * x) ltac:(lra)) as Q.
    transitivity ((x * x + sqrt (n * w - x * x) * sqrt (n * w - x * x)) / w); [rewrite Q |]; field; lra.
  - intros [[a b] (B & W & -> & ->)]. split; [exact W |]. assert (0 < (w * b) * (w * b)) by (apply square_positive; nra). lra.
Qed.
Lemma timelike_carry g v : SL2R g -> timelike v -> timelike (carry g v).
Proof. rewrite !timelike_over. intros G [z O]. eauto using over_apply. Qed.
Lemma timelike_causal v : timelike v -> causal v.
Proof. destruct v. intros [W D]. cbn in *. repeat split; nra. Qed.

Lemma causal_pair u v : causal u -> causal v -> 0 <= paired u v /\ (paired u v = 0 -> forall x, volume u v x = 0).
Proof.
  destruct u as [n x w], v as [n' x' w']. intros (N & [W | <-] & D) (N' & [W' | <-] & D'); cbn [paired].
  - assert (E : w * w' * (n * w' + n' * w - 2 * x * x') = (w * x' - w' * x) * (w * x' - w' * x) + w' * w' * (n * w - x * x) + w * w * (n' * w' - x' * x')) by ring.
    pose proof (Rle_0_sqr (w * x' - w' * x)) as Q. unfold Rsqr in Q. assert (0 < w * w' /\ 0 < w * w /\ 0 < w' * w') as (P & P1 & P2) by (repeat split; nra).
    pose proof (Rmult_le_pos _ _ (Rlt_le _ _ P2) D). pose proof (Rmult_le_pos _ _ (Rlt_le _ _ P1) D').
    split; [apply (Rmult_le_reg_l _ _ _ P); lra |]. intros Z [p q r]. rewrite Z in E.
    assert (A : w * x' - w' * x = 0) by (apply Rsqr_0_uniq; unfold Rsqr; lra).
    assert (B : n * w - x * x = 0) by (apply (Rmult_eq_reg_l (w' * w')); lra). assert (C : n' * w' - x' * x' = 0) by (apply (Rmult_eq_reg_l (w * w)); lra).
    apply (Rmult_eq_reg_l (w * w')); [| lra]. cbn. clear - A B C. by_equations.
  - assert (x' = 0) as -> by nra. split; [nra |]. intros Z [p q r]. assert (n' = 0) as -> by nra. cbn. ring.
  - assert (x = 0) as -> by nra. split; [nra |]. intros Z [p q r]. assert (n = 0) as -> by nra. cbn. ring.
  - assert (x = 0 /\ x' = 0) as [-> ->] by (split; nra). split; [lra |]. intros _ [p q r]. cbn. ring.
Qed.

Lemma causal_carry g v : SL2R g -> causal v -> causal (carry g v).
Proof.
  intros G C. pose proof (depth_carry g v G) as D. assert (K : forall p q, 0 <= paired v (boundary p q)) by (intros; apply causal_pair; [exact C | cbn; repeat split; nra]).
  destruct g as [a b c d], v. pose proof (K (- b) a). pose proof (K (- d) c). clear K. cbn in *. repeat split; lra.
Qed.

Lemma timelike_mix s u t v x : causal u -> causal v -> volume u v x <> 0 -> 0 < s -> 0 < t -> timelike (mix s u t v).
Proof.
  intros U C Vol Hs Ht. destruct (causal_pair u v U C) as [[P | P] Z]; [clear Z Vol | destruct Vol; auto]. apply (Rmult_lt_0_compat _ _ Hs), (Rmult_lt_0_compat _ _ Ht) in P.
  destruct u, v, U as (_ & W & D), C as (_ & W' & D'). apply Rlt_le in Hs, Ht. apply (Rmult_le_pos _ _ Hs) in W. apply (Rmult_le_pos _ _ Ht) in W'.
  apply (Rmult_le_pos _ _ Hs), (Rmult_le_pos _ _ Hs) in D. apply (Rmult_le_pos _ _ Ht), (Rmult_le_pos _ _ Ht) in D'.
  set (m := mix _ _ _ _). assert (K : 0 < depth m /\ 0 <= weight m) by (cbn in *; lra). clearbody m. clear - K. destruct m. unfold timelike. cbn in *. destruct K as [K [| <-]]; [auto | nra].
Qed.

Lemma along_sym u v : along u v -> along v u.
Proof. intros (k & K & ->). exists (/ k). split; [apply Rinv_0_lt_compat, K | destruct v; cbn; f_equal; field; lra]. Qed.
Lemma along_trans u v w : along u v -> along v w -> along u w.
Proof. intros (k & K & ->) (l & L & ->). exists (k * l). split; [nra | algebra]. Qed.
Lemma along_carry g u v : along u v -> along (carry g u) (carry g v).
Proof. intros (k & K & ->). exists k. auto using carry_stretch. Qed.
Lemma along_undo g u v : SL2R g -> along (carry g u) v -> along (carry (undo g) v) u.
Proof. intros G H%(along_carry (undo g))%along_sym. rewrite (proj1 (carry_undo g u G)) in H. exact H. Qed.

Definition same_sign x y := exists k, 0 < k /\ x = k * y.
Lemma same_sign_spec x y : same_sign x y -> (0 < x <-> 0 < y) /\ (x < 0 <-> y < 0).
Proof. intros (k & K & ->). repeat split; nra. Qed.
Lemma along_value f u v : along u v -> same_sign (value f u) (value f v).
Proof. intros (k & K & ->). exists k. auto using value_stretch. Qed.
Lemma along_volume g u u' v v' x : SL2R g -> along (carry g u) v -> along (carry g u') v' -> same_sign (volume u u' x) (volume v v' (carry g x)).
Proof. intros G (k & K & A) (l & L & B). exists (k * l). split; [nra |]. rewrite <- (volume_carry g _ _ _ G), A, B. generalize (carry g x). clear. intro. algebra. Qed.
Lemma volume_swap u v x : volume v u x = - volume u v x.
Proof. algebra. Qed.

Lemma along_fixed g p : SL2R g -> timelike p -> along (carry g p) p -> carry g p = p.
Proof.
  intros G [_ D] (k & K & E). pose proof (depth_carry g p G) as H. rewrite E in *. replace (depth (stretch k p)) with (k * k * depth p) in H by (clear; algebra).
  assert (k * k = 1) by nra. assert (k = 1) as -> by nra. clear. algebra.
Qed.

(** * A rotation takes every point across every geodesic through its centre, in a bounded number of steps. *)
Lemma oscillates tau : tau < 2 -> exists N, forall a : nat -> R, (forall k, a (S (S k)) = tau * a (S k) - a k) -> (forall k, (k <= N)%nat -> 0 <= a k) -> a 1%nat = 0.
Proof.
  intro T. set (e := 2 - tau). assert (E : 0 < e) by (unfold e; lra). destruct (natural_above (2 / e)) as [N HN]. exists (3 + N)%nat. intros a Rec Pos.
  destruct (Pos 1%nat ltac:(lia)) as [P |]; [exfalso | auto].
  assert (K : forall k, (k <= N)%nat -> 0 < a (S k) /\ a (S (S k)) <= (2 - INR k * e) * a (S k)).
  { induction k as [| k IH]; intro L; [rewrite Rec; pose proof (Pos 0%nat ltac:(lia)); cbn; split; nra |]. destruct (IH ltac:(lia)) as [A B].
    pose proof (Pos (S (S (S k))) ltac:(lia)) as C. rewrite (Rec (S k)) in *. rewrite S_INR. split; [destruct (Pos (S (S k)) ltac:(lia)) as [| Z]; [| rewrite <- Z in C]; lra |].
    assert (Y : 0 <= INR k * e) by (pose proof (pos_INR k); nra). apply (Rmult_le_compat_l _ _ _ Y) in B.
    pose proof (Rmult_le_pos _ _ (Rle_0_sqr (1 - INR k * e)) (Rlt_le _ _ A)). unfold Rsqr, e in *. lra. }
  destruct (K N (le_n _)) as [A B]. pose proof (Pos (S (S N)) ltac:(lia)). assert (2 / e * e = 2) by (field; lra). assert (2 < INR N * e) by nra. nra.
Qed.

Lemma turns_round g p f : SL2R g -> timelike p -> carry g p = p -> ~ same_isometry g one -> value f p = 0 ->
  exists N, forall u, (forall k, (k <= N)%nat -> 0 <= value f (Nat.iter k (carry g) u)) -> value f (carry g u) = 0.
Proof.
  destruct g as [a b c d], p as [n x w], f as [A B C]. intros G [W D] [= E1 E2 E3] NotOne Z. cbn in G, W, D, Z.
  assert (Axis : b * w + c * n = 0 /\ 2 * c * x = (a - d) * w) by (clear - G E1 E2 E3; split; by_equations). destruct Axis as [X1 X2]. clear E1 E2 E3.
  assert (Hc : c <> 0).
  { intros ->. assert (b = 0 /\ d = a) as [-> ->] by (split; nra). apply NotOne. destruct (Rle_dec 0 a); [left | right]; cbn; f_equal; nra. }
  assert (Trace : w * w * (4 - (a + d) * (a + d)) = 4 * (c * c * (n * w - x * x))) by (clear - G X1 X2; cbn; by_equations).
  pose proof (Rmult_lt_0_compat _ _ (square_positive c Hc) D). destruct (oscillates ((a + d) * (a + d) - 2)) as [N K]; [assert (0 < w * w) by nra; nra |].
  exists N. intro u. apply (K (fun k => value (Form A B C) (Nat.iter k (carry (Isometry a b c d)) u))). intro k. cbn [Nat.iter nat_rect]. unfold Nat.iter.
  destruct (nat_rect _ _ _ k) as [p q r]. apply (Rmult_eq_reg_l w); [| lra]. cbn. clear - G X1 X2 Z. by_equations.
Qed.

(** * A form that vanishes at a point is that of a geodesic through the point. *)
Lemma geodesic_of f v : timelike v -> value f v = 0 -> (exists u, value f u <> 0) ->
  exists gamma k, proper gamma /\ 0 < k /\ form_of (ends_of gamma) = scale k f.
Proof.
  destruct f as [A B C], v as [n x w]. intros [W D] Z [[p q r] N]. cbn in W, D, Z, N. destruct (Req_dec A 0) as [-> | HA].
  - destruct (total_order_T B 0) as [[L | ->] | L]; [exists (Geodesic (Real (- C / B)) Infinity), (/ - B) | assert (C = 0) as -> by nra; lra | exists (vertical (- C / B)), (/ B)];
      (split; [discriminate |]); (split; [apply Rinv_0_lt_compat; lra | cbn; f_equal; field; lra]).
  - assert (E : w * w * (B * B - 4 * A * C) = (B * w + 2 * A * x) * (B * w + 2 * A * x) + 4 * (A * A * (n * w - x * x))) by (clear - Z; by_equations).
    pose proof (square_positive A HA) as A2. pose proof (Rmult_lt_0_compat _ _ A2 D). pose proof (Rle_0_sqr (B * w + 2 * A * x)). unfold Rsqr in *.
    assert (P : 0 < B * B - 4 * A * C) by (apply (Rmult_lt_reg_l (w * w)); nra). pose proof (sqrt_lt_R0 _ P) as R. pose proof (sqrt_sqrt _ (Rlt_le _ _ P)) as Q.
    set (s := sqrt _) in *. clearbody s. assert (C = (B * B - s * s) / (4 * A)) as -> by (rewrite Q; field; lra). clear - R HA A2.
    destruct (real_ends ((- B - s) / (2 * A)) ((- B + s) / (2 * A))) as (Pr & k & K & E); [intros H%Rmult_eq_reg_r; [lra | apply Rinv_neq_0_compat; lra] |].
    eexists _, (k * (s / (A * A))). split; [exact Pr |]. split; [auto using Rmult_lt_0_compat, Rdiv_lt_0_compat |]. rewrite E. clear E Pr. expand. f_equal; field; lra.
Qed.

Lemma on_the_line E v : 0 < separation E -> timelike v -> value (form_of E) v = 0 -> exists s, 0 < s /\ along v (point_at E s).
Proof.
  intros Sep T Z. assert (K : forall p q, p <> 0 \/ q <> 0 -> 0 < paired v (boundary p q)).
  { intros p q N. destruct v as [n x w], T as [W D]. cbn in W, D |- *. apply (Rmult_lt_reg_l _ _ _ W). destruct (Req_dec q 0) as [-> | Q%square_positive].
    - assert (0 < (w * p) * (w * p)) by (apply square_positive; nra). lra.
    - pose proof (Rmult_lt_0_compat _ _ Q D). pose proof (Rle_0_sqr (w * p - x * q)). unfold Rsqr in *. lra. }
  destruct E as [h1 h2 f1 f2]. cbn in Sep. assert (N : (h1 <> 0 \/ h2 <> 0) /\ (f1 <> 0 \/ f2 <> 0)) by (split; apply not_and_or; intros [-> ->]; lra).
  destruct N as [H%K F%K]. exists (paired v (boundary f1 f2) / paired v (boundary h1 h2)). split; [apply Rdiv_lt_0_compat; assumption |].
  apply along_sym. exists ((h1 * f2 - h2 * f1) * (h1 * f2 - h2 * f1) / paired v (boundary h1 h2)). split; [apply Rdiv_lt_0_compat; nra |].
  clear K T F. destruct v as [n x w]. cbn in H, Z |- *. f_equal; (field_simplify_eq; [| lra]); clear - Z; cbn [pow]; by_equations.
Qed.
