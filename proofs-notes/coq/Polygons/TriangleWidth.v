(** A symmetric triangle in normal position that tiles, with no geodesic that repeats T T T J, has
    its vertices at the real parts 1/2 and -1/2, and its half-turn is z |-> -1/z. This is
    [width_is_one].

    - [leads_inside x D]: a small step by D from the vertex [on_circle x] enters the triangle.

    Let the vertices have the real parts x and -x. If 3 x^2 > 1, the axis of T^3 J repeats T T T J.
    Otherwise the angle at those vertices is at least arccos (1 / sqrt 3), about 55 degrees. If it
    is more than 60 degrees, the tile five steps round a vertex overlaps the first, and if it is
    less, the tile six steps round does. We measure no angles, but name a direction at the vertex
    that lies in both tiles. *)
Require Export Cutseq.Polygons.CuspPairing.
Require Import Cutseq.Base.Ideals.

(** * The half-turn *)

(** An isometry that exchanges the two vertices is a half-turn about a point of the unit circle.
    That point is i, which is the case p = 0, unless the vertices are ideal. *)
Lemma half_turn_shape J x : SL2R J -> 0 < x <= 1 ->
  along (carry J (on_circle x)) (on_circle (- x)) ->
  along (carry J (on_circle (- x))) (on_circle x) ->
  exists p r, J = Isometry p (- r) r (- p) /\ r * r = 1 + p * p /\ (p = 0 \/ x = 1).
Proof.
  destruct J as [p q r s]. intros Det X (k & _ & [= A1 A2 A3]) (l & _ & [= B1 B2 B3]). cbn in Det.
  (* J preserves the unit circle, so p + q = +-(r + s) and p - q = +-(r - s). *)
  assert (Cross : p * q = r * s) by (apply (Rmult_eq_reg_l x); lra).
  assert (Plus : (p + q - (r + s)) * (p + q + r + s) = 0) by lra.
  assert (Minus : (p - q - (r - s)) * (p - q + r - s) = 0) by lra.
  rewrite (Rmult_1_r k) in A3. rewrite (Rmult_1_r l) in B3. subst k l. clear A1 B1 Cross.
  apply Rmult_integral in Plus as [Plus | Plus], Minus as [Minus | Minus].
  - assert (r = p /\ s = q) as [-> ->] by lra. lra.
  - (* A translation along the circle does not exchange two of its points. *)
    assert (r = q /\ s = p) as [-> ->] by lra.
    assert (x * (p * p + q * q) = 0) as [? | Zero]%Rmult_integral by lra; [lra |].
    clear - Zero Det. nra.
  - assert (q = - r /\ s = - p) as [-> ->] by lra.
    exists p, r. split; [reflexivity |]. split; [lra |].
    assert (Product : p * r * ((1 - x) * (1 + x)) = 0) by lra. clear - Product Det X.
    apply Rmult_integral in Product as [[? | ->]%Rmult_integral | [? | ?]%Rmult_integral]; nra.
  - assert (r = - p /\ s = - q) as [-> ->] by lra. lra.
Qed.

Definition leads_inside x '(V n X w) := X < x * w /\ w < n.

Section Symmetric.
  Context G T J x (Ti : tiling G T J infinity (on_circle x) (on_circle (- x))).
  Notation closed := (in_triangle infinity (on_circle x) (on_circle (- x))).

  Let Ordered : - x < x := proj1 (proj2 (standard_range _ _ _ _ _ Ti)).
  Let Translation := proj2 (T_translates _ _ _ _ _ Ti).

  (** * A wide triangle has a periodic geodesic *)

  Lemma carry_translation k n X w : let d := 2 * x * INR k in
    Nat.iter k (carry T) (V n X w) = V (n - 2 * d * X + d * d * w) (X - d * w) w.
  Proof.
    cbv zeta. unfold Nat.iter. induction k as [| k IH]; [cbn; f_equal; ring |].
    cbn [nat_rect]. rewrite IH, S_INR, (carry_same _ _ _ Translation). cbn. f_equal; ring.
  Qed.

  Lemma triangle_is_narrow p r :
    J = Isometry p (- r) r (- p) -> r * r = 1 + p * p -> p = 0 \/ x = 1 -> 3 * (x * x) <= 1.
  Proof.
    intros EJ Det Shape. apply Rnot_lt_le. intro Wide.
    assert (- (r * r) < p * r < r * r) by (clear - Det; split; nra).
    assert (R : 0 < r * r) by (clear - Det; nra).
    assert (0 < r * r * (3 * (x * x) - 1)) by (apply Rmult_lt_0_compat; lra).
    (* This form is the axis of T^3 J. *)
    apply (no_period _ _ _ _ _ _ Ti
             (Form (- (r * r)) (2 * p * r - 6 * x * r * r) (6 * x * p * r - r * r))).
    - intros [n X w]. rewrite EJ. unfold carry at 2. cbn [transform]. rewrite carry_translation.
      cbn [value INR]. clear - Det. by_equations.
    - unfold enters_by. cbn. destruct Shape as [-> | ->]; lra.
    - intros k K. unfold enters_by, infinity, on_circle. rewrite !carry_translation.
      assert (k = 1 \/ k = 2 \/ k = 3)%nat as [-> | [-> | ->]] by lia.
      all: cbn [value INR]; destruct Shape as [-> | ->]; lra.
  Qed.

  (** * Tiles that overlap at a vertex *)

  (** Let h take the point u of the triangle to the right vertex, and a direction D from u into the
      triangle to one that leads inside it. Then the two tiles overlap, so h is trivial. *)
  Lemma overlap_at_vertex h k u D : G h -> same_isometry h k -> closed u -> closed D ->
    carry k u = on_circle x -> leads_inside x (carry k D) -> same_isometry one k.
  Proof.
    intros H Same Cu CD Vertex Leads. destruct (carry k D) as [n X w] eqn:Image.
    (* A small step does not reach the left side. *)
    destruct (small_some _ (small_linear (2 * x) (X + x * w) ltac:(left; lra))) as (d & Hd & Short).
    refine (same_trans _ _ _ (tile_is_unique Ti h one (plus u d D) H _ _ _) Same).
    - exact (has_one _ _ _ _ _ _ Ti).
    - rewrite (carry_same _ _ _ Same), carry_plus, Vertex, Image.
      apply (standard_triangle _ _ _ _ _ Ordered). destruct Leads as [Left Above].
      clear - Short Left Above Hd. repeat split; nra.
    - rewrite carry_one. replace (plus u d D) with (mix 1 u d D) by (clear; algebra).
      apply closed_mix; auto; lra.
  Qed.

  Hypothesis Inversion : same_isometry J (Isometry 0 1 (-1) 0).

  (** The element is J T J T J. We write l for the square of the width. *)
  Lemma five_steps_round : let l := 4 * x * x in
    exists h, G h /\ same_isometry h (Isometry (- 2 * x) (-1) (1 - l) (- 2 * x)).
  Proof.
    exists (compose J (compose T (compose J (compose T J)))).
    split; [repeat apply (tiling_compose Ti); apply Ti |].
    eapply same_trans; [repeat (eassumption || apply same_compose) |].
    left. cbn. f_equal; ring.
  Qed.

  Lemma width_is_not_less : ~ x < 1/2.
  Proof.
    intro Less. destruct five_steps_round as (h & H & Same). set (l := 4 * x * x) in Same.
    assert (X : 0 < x) by lra. assert (L : 0 < l < 1) by (unfold l; clear - X Less; nra).
    (* The direction is a mean of the two other vertices. *)
    apply (overlap_at_vertex h _ (on_circle (- x)) (mix l infinity (1 - l) (on_circle x)) H)
      in Same.
    - destruct Same as [[=] | [=]]; lra.
    - apply (closed_vertices _ _ _ _ _ _ Ti).
    - apply closed_mix; try lra; apply (closed_vertices _ _ _ _ _ _ Ti).
    - unfold l, on_circle. cbn. f_equal; ring.
    - assert (Left : 0 < x * ((1 - l) * (1 - l) * (2 - l)))
        by (repeat apply Rmult_lt_0_compat; lra).
      assert (Above : 0 < l * (3 - 3 * l + l * l)) by (apply Rmult_lt_0_compat; clear - L; nra).
      clear - Left Above. subst l. cbn. lra.
  Qed.

  Lemma width_is_not_more : 3 * (x * x) <= 1 -> ~ 1/2 < x.
  Proof.
    intros Narrow More. destruct five_steps_round as (h & H & Five). set (l := 4 * x * x) in Five.
    assert (L : 1 < l <= 4/3) by (unfold l; clear - Narrow More; nra).
    assert (Six : same_isometry (compose h T)
                                (Isometry (- 2 * x) (l - 1) (1 - l) (2 * x * (l - 2)))).
    { apply (same_trans _ _ _ (same_compose _ _ _ _ Five Translation)).
      left. unfold l. cbn. f_equal; ring. }
    (* The direction is that of the arc, from the right vertex. *)
    apply (overlap_at_vertex _ _ (on_circle x) (on_circle (- x))) in Six.
    - destruct Six as [[=] | [=]]; lra.
    - apply (tiling_compose Ti); [exact H | apply Ti].
    - apply (closed_vertices _ _ _ _ _ _ Ti).
    - apply (closed_vertices _ _ _ _ _ _ Ti).
    - unfold l, on_circle. cbn. f_equal; ring.
    - assert (Left : 0 < x * (l * ((2 - l) * (3 - l)) - 1)).
      { apply Rmult_lt_0_compat; [lra |]. clearbody l. clear - L.
        assert (1 < (2 - l) * (3 - l)) by nra. nra. }
      assert (Above : 0 < l * (l - 1) * (3 - l)) by (repeat apply Rmult_lt_0_compat; lra).
      clear - Left Above. subst l. cbn. lra.
  Qed.
End Symmetric.

Lemma width_is_one G T J x : tiling G T J infinity (on_circle x) (on_circle (- x)) ->
  x = 1/2 /\ same_isometry J (Isometry 0 1 (-1) 0).
Proof.
  intro Ti. destruct (standard_range _ _ _ _ _ Ti) as (_ & L & X).
  pose proof Ti as [Det _ _ GJ _ _ _ (_ & _ & Jb & Jc) _].
  destruct (half_turn_shape J x (Det J GJ) ltac:(lra) Jb Jc) as (p & r & EJ & Q & Shape).
  pose proof (triangle_is_narrow _ _ _ _ Ti p r EJ Q Shape) as Narrow.
  (* So the vertices are not ideal, and J turns about i. *)
  destruct Shape as [-> | ->]; [| lra].
  assert (Inversion : same_isometry J (Isometry 0 1 (-1) 0)).
  { rewrite EJ. clear - Q. destruct (Rle_dec 0 r); [right | left]; f_equal; nra. }
  pose proof (width_is_not_less _ _ _ _ Ti Inversion).
  pose proof (width_is_not_more _ _ _ _ Ti Inversion Narrow).
  split; [lra | exact Inversion].
Qed.
