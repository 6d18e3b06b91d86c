(** The points of the half-plane are the rays inside a cone, and its ideal points are the rays on
    the cone. The point z is the ray of (|z|^2, Re z, 1). An isometry acts linearly, by [carry],
    and preserves both the quadratic form of the cone and the determinant. So the geometry of
    polygons becomes linear algebra, in which a cusp is a vertex like any other.

    - [weight v]: the last coordinate of v.
    - [depth v]: the quadratic form. Over z it is (weight v * Im z)^2.
    - [paired u v]: its polar form, so that [paired v v] is twice [depth v].
    - [timelike v]: v is inside the cone, and so is a point.
    - [causal v]: v is in the closed cone, and so is a point, an ideal point or zero.
    - [volume u v w]: the determinant. Its sign tells on which side of the line uv lies w.
    - [mix s u t v]: the vector s u + t v.
    - [along u v]: u is a positive multiple of v.
    - [same_sign x y]: the same for numbers.
    - [form_before g f]: the form f composed with the isometry g.
    - [coordinates_of_all]: a tactic for identities in vectors, forms and isometries. *)
Require Export Cutseq.Geometry.Products Cutseq.Shift.Density.
Require Import Cutseq.Base.Ideals.

Ltac coordinates_of_all := isometries; algebra.

Definition depth '(V n x w) := n * w - x * x.
Definition weight '(V _ _ w) := w.
Definition timelike v := 0 < weight v /\ 0 < depth v.
Definition causal '(V n x w) := 0 <= n /\ 0 <= w /\ 0 <= n * w - x * x.
Definition paired '(V n x w) '(V n' x' w') := n * w' + n' * w - 2 * x * x'.
Definition volume '(V a b c) '(V d e f) '(V g h i) :=
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g).
Definition mix s u t v := plus (stretch s u) t v.
Definition along u v := exists k, 0 < k /\ u = stretch k v.
Definition same_sign x y := exists k, 0 < k /\ x = k * y.
Definition form_before g f :=
  Form (value f (carry g (V 1 0 0))) (value f (carry g (V 0 1 0))) (value f (carry g (V 0 0 1))).

(** * Linear algebra *)

Lemma volume_cycle u v w : volume u v w = volume v w u.
Proof. algebra. Qed.
Lemma volume_swap u v x : volume v u x = - volume u v x.
Proof. algebra. Qed.
Lemma volume_stretch a b k v : volume a b (stretch k v) = k * volume a b v.
Proof. algebra. Qed.
Lemma volume_plus a b u k v : volume a b (plus u k v) = volume a b u + k * volume a b v.
Proof. algebra. Qed.
Lemma volume_mix a b s u t v : volume a b (mix s u t v) = s * volume a b u + t * volume a b v.
Proof. algebra. Qed.
Lemma value_mix f s u t v : value f (mix s u t v) = s * value f u + t * value f v.
Proof. algebra. Qed.
Lemma depth_stretch k v : depth (stretch k v) = k * k * depth v.
Proof. algebra. Qed.

(** Cramer's rule gives the coordinates of v in the basis a, b, c. *)
Lemma cramer a b c v :
  stretch (volume a b c) v = plus (mix (volume b c v) a (volume c a v) b) (volume a b v) c.
Proof. algebra. Qed.
Lemma value_cramer f a b c v :
  volume a b c * value f v =
  volume b c v * value f a + volume c a v * value f b + volume a b v * value f c.
Proof. algebra. Qed.

(** * The action of isometries *)

Lemma SL2R_undo g : SL2R g -> SL2R (undo g).
Proof. destruct g. cbn. lra. Qed.
Lemma SL2R_compose g h : SL2R g -> SL2R h -> SL2R (compose g h).
Proof. isometries. cbn. intros. by_equations. Qed.
Global Hint Resolve SL2R_undo SL2R_compose : core.

Lemma carry_stretch g k v : carry g (stretch k v) = stretch k (carry g v).
Proof. coordinates_of_all. Qed.
Lemma carry_mix g s u t v : carry g (mix s u t v) = mix s (carry g u) t (carry g v).
Proof. unfold mix. rewrite carry_plus, carry_stretch. reflexivity. Qed.
Lemma carry_one v : carry one v = v.
Proof. algebra. Qed.
Lemma carry_same g h v : same_isometry g h -> carry g v = carry h v.
Proof. destruct h. intros [-> | ->]; algebra. Qed.
Lemma value_before g f v : value (form_before g f) v = value f (carry g v).
Proof. coordinates_of_all. Qed.

Lemma carry_undo g v : SL2R g -> carry (undo g) (carry g v) = v /\ carry g (carry (undo g) v) = v.
Proof. intros [A B]%undo_cancels. rewrite <- !carry_compose, A, B, carry_one. auto. Qed.

(** Its two halves, as rules for rewriting. *)
Lemma undo_after_carry g v : SL2R g -> carry (undo g) (carry g v) = v.
Proof. apply carry_undo. Qed.
Lemma carry_after_undo g v : SL2R g -> carry g (carry (undo g) v) = v.
Proof. apply carry_undo. Qed.

(** The tile g' = g h sees v at [carry (undo g') v], and h turns that into what the tile g sees. *)
Lemma seen_from_neighbour g h g' v : SL2R g -> SL2R g' -> same_isometry g' (compose g h) ->
  carry h (carry (undo g') v) = carry (undo g) v.
Proof.
  intros G G' Same. rewrite <- (carry_after_undo g' v G') at 2.
  rewrite (carry_same _ _ _ Same), carry_compose, undo_after_carry by exact G. reflexivity.
Qed.

Lemma volume_carry g u v w : SL2R g -> volume (carry g u) (carry g v) (carry g w) = volume u v w.
Proof.
  destruct g as [a b c d]. cbn [SL2R]. intro H.
  transitivity ((a * d - b * c) ^ 3 * volume u v w); [clear H; algebra | rewrite H; ring].
Qed.

Lemma depth_carry g v : SL2R g -> depth (carry g v) = depth v.
Proof.
  destruct g as [a b c d]. cbn [SL2R]. intro H.
  transitivity ((a * d - b * c) ^ 2 * depth v); [clear H; algebra | rewrite H; ring].
Qed.

(** * The cone *)

Lemma timelike_over v : timelike v <-> exists z, over z v.
Proof.
  destruct v as [n x w]. unfold timelike. cbn [weight depth]. split.
  - intros [W D]. pose proof (sqrt_lt_R0 _ D) as Root.
    pose proof (sqrt_sqrt _ (Rlt_le _ _ D)) as Square. set (r := sqrt _) in *.
    exists (x / w, r / w). repeat split; [apply Rdiv_lt_0_compat; lra | exact W | field; lra |].
    transitivity ((x * x + r * r) / w); [rewrite Square |]; field; lra.
  - intros [[a b] (B & W & -> & ->)].
    assert (0 < (w * b) * (w * b)) by (apply square_positive; nra). lra.
Qed.

Lemma timelike_carry g v : SL2R g -> timelike v -> timelike (carry g v).
Proof. rewrite !timelike_over. intros G [z O]. eauto using over_apply. Qed.

Lemma timelike_causal v : timelike v -> causal v.
Proof. destruct v. intros [W D]. cbn in *. repeat split; nra. Qed.

Lemma deep_is_timelike v : 0 <= weight v -> 0 < depth v -> timelike v.
Proof. destruct v. unfold timelike. cbn. intros [W | <-] D; [auto | nra]. Qed.

(** Away from infinity, the pairing is a sum of three terms, none of them negative. *)
Lemma causal_pair_finite u v : causal u -> causal v -> 0 < weight u -> 0 < weight v ->
  0 <= paired u v /\ (paired u v = 0 -> forall x, volume u v x = 0).
Proof.
  destruct u as [n x w], v as [n' x' w']. cbn [weight paired]. intros (_ & _ & D) (_ & _ & D') W W'.
  assert (Sum : w * w' * (n * w' + n' * w - 2 * x * x') =
    (w * x' - w' * x)² + w' * w' * (n * w - x * x) + w * w * (n' * w' - x' * x'))
    by (unfold Rsqr; ring).
  assert (0 < w * w' /\ 0 < w * w /\ 0 < w' * w') as (P & P1 & P2)
    by (repeat split; apply Rmult_lt_0_compat; assumption).
  pose proof (Rle_0_sqr (w * x' - w' * x)) as First.
  pose proof (Rmult_le_pos _ _ (Rlt_le _ _ P2) D) as Second.
  pose proof (Rmult_le_pos _ _ (Rlt_le _ _ P1) D') as Third.
  split; [apply (Rmult_le_reg_l _ _ _ P); lra |].
  (* If all three vanish, u and v are the same ideal point. *)
  intros Zero [p q r]. rewrite Zero in Sum.
  assert (A : w * x' - w' * x = 0) by (apply Rsqr_0_uniq; lra).
  assert (B : n * w - x * x = 0) by (apply (Rmult_eq_reg_l (w' * w')); lra).
  assert (C : n' * w' - x' * x' = 0) by (apply (Rmult_eq_reg_l (w * w)); lra).
  apply (Rmult_eq_reg_l (w * w')); [| lra]. cbn. clear - A B C. by_equations.
Qed.

(** Two vectors of the closed cone pair positively, unless they are parallel. *)
Lemma causal_pair u v : causal u -> causal v ->
  0 <= paired u v /\ (paired u v = 0 -> forall x, volume u v x = 0).
Proof.
  intros U C. destruct u as [n x w], v as [n' x' w'].
  pose proof U as (N & W & D). pose proof C as (N' & W' & D').
  destruct W as [W | <-], W' as [W' | <-]; [apply causal_pair_finite; assumption | cbn [paired] ..].
  - assert (x' = 0) as -> by nra. split; [nra |].
    intros Zero [p q r]. assert (n' = 0) as -> by nra. cbn. ring.
  - assert (x = 0) as -> by nra. split; [nra |].
    intros Zero [p q r]. assert (n = 0) as -> by nra. cbn. ring.
  - assert (x = 0 /\ x' = 0) as [-> ->] by (split; nra). split; [lra |].
    intros _ [p q r]. cbn. ring.
Qed.

Lemma causal_carry g v : SL2R g -> causal v -> causal (carry g v).
Proof.
  intros G C. pose proof (depth_carry g v G) as Depth.
  (* The outer coordinates of the image are pairings of v with ideal points. *)
  assert (Pairs : forall p q, 0 <= paired v (boundary p q)).
  { intros p q. apply causal_pair; [exact C | clear; cbn; repeat split; nra]. }
  destruct g as [a b c d], v. pose proof (Pairs (- b) a). pose proof (Pairs (- d) c).
  clear Pairs. cbn in *. repeat split; lra.
Qed.

(** Between two distinct points, ideal or not, lie only points of the half-plane. *)
Lemma timelike_mix s u t v x : causal u -> causal v -> volume u v x <> 0 -> 0 < s -> 0 < t ->
  timelike (mix s u t v).
Proof.
  intros U C Distinct Hs Ht.
  destruct (causal_pair u v U C) as [[Pair | Pair] Parallel]; [| destruct Distinct; auto].
  clear Distinct Parallel.
  destruct u as [n y w], v as [n' y' w'], U as (_ & W & D), C as (_ & W' & D').
  apply deep_is_timelike; [cbn; clear - Hs Ht W W'; nra |].
  (* The depth is s^2 depth u + s t paired u v + t^2 depth v. *)
  apply (Rmult_lt_0_compat _ _ Hs), (Rmult_lt_0_compat _ _ Ht) in Pair.
  apply (Rmult_le_pos _ _ (Rle_0_sqr s)) in D. apply (Rmult_le_pos _ _ (Rle_0_sqr t)) in D'.
  unfold Rsqr in *. cbn in *. lra.
Qed.

(** * Rays *)

Lemma along_stretch k v : 0 < k -> along (stretch k v) v.
Proof. exists k. auto. Qed.

Lemma along_sym u v : along u v -> along v u.
Proof.
  intros (k & K & ->). exists (/ k). split; [apply Rinv_0_lt_compat, K |].
  destruct v. cbn. f_equal; field; lra.
Qed.

Lemma along_trans u v w : along u v -> along v w -> along u w.
Proof. intros (k & K & ->) (l & L & ->). exists (k * l). split; [nra | algebra]. Qed.

Lemma along_carry g u v : along u v -> along (carry g u) (carry g v).
Proof. intros (k & K & ->). exists k. auto using carry_stretch. Qed.

Lemma along_undo g u v : SL2R g -> along (carry g u) v -> along (carry (undo g) v) u.
Proof.
  intros G H%(along_carry (undo g))%along_sym. rewrite undo_after_carry in H; assumption.
Qed.

Lemma along_cramer a b c v : 0 < volume a b c ->
  along v (plus (mix (volume b c v) a (volume c a v) b) (volume a b v) c).
Proof. intro Vol. rewrite <- cramer. apply along_sym, along_stretch, Vol. Qed.

Lemma causal_along u v : along u v -> causal u -> causal v.
Proof.
  intros (k & K%Rlt_le & ->)%along_sym. destruct u. intros (N & W & D).
  apply (Rmult_le_pos _ _ (Rle_0_sqr k)) in D. unfold Rsqr in D. cbn. repeat split; nra.
Qed.

Lemma timelike_along u v : along u v -> timelike v -> timelike u.
Proof.
  intros (k & K & ->) [W D]. split; [destruct v; cbn in W |- *; nra |].
  rewrite depth_stretch. auto using Rmult_lt_0_compat.
Qed.

(** An isometry that fixes a point fixes each vector over it, since it preserves the depth. *)
Lemma along_fixed g p : SL2R g -> timelike p -> along (carry g p) p -> carry g p = p.
Proof.
  intros G [_ D] (k & K & E). pose proof (depth_carry g p G) as Depth.
  rewrite E, depth_stretch in *.
  assert (k * k = 1) by nra. assert (k = 1) as -> by nra. clear. algebra.
Qed.

Lemma same_sign_spec x y : same_sign x y -> (0 < x <-> 0 < y) /\ (x < 0 <-> y < 0).
Proof. intros (k & K & ->). repeat split; nra. Qed.

Lemma along_value f u v : along u v -> same_sign (value f u) (value f v).
Proof. intros (k & K & ->). exists k. auto using value_stretch. Qed.

(** An isometry that takes the line u u' to the line v v' takes left to left. *)
Lemma along_volume g u u' v v' x : SL2R g -> along (carry g u) v -> along (carry g u') v' ->
  same_sign (volume u u' x) (volume v v' (carry g x)).
Proof.
  intros G (k & K & A) (l & L & B). exists (k * l). split; [nra |].
  rewrite <- (volume_carry g _ _ _ G), A, B. generalize (carry g x). clear. intro. algebra.
Qed.

(** So one that exchanges the ends, as a side pairing does, takes left to right. *)
Lemma glued_volume g u u' v v' x : SL2R g -> along (carry g u) v' -> along (carry g u') v ->
  (0 < volume u u' x <-> volume v v' (carry g x) < 0) /\
  (volume u u' x < 0 <-> 0 < volume v v' (carry g x)).
Proof.
  intros G A B. pose proof (same_sign_spec _ _ (along_volume g _ _ _ _ x G A B)) as Signs.
  rewrite (volume_swap v v') in Signs. lra.
Qed.
