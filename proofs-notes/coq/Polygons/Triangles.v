(** The heart of Theorem 8.1. Take a triangle with a cusp a, two sides glued about that cusp by T,
    and a half-turn J on the third. If it tiles the plane and no geodesic repeats T T T J, then up
    to conjugation it is F, and its group is the modular group. This is [triangle_is_modular].

    NormalPosition.v puts the cusp at infinity and the other vertices on the unit circle.
    CuspPairing.v shows that T is then a translation, and TriangleWidth.v that the triangle is F,
    with the usual T and J. These generate the modular group. The group is no larger, because
    the modular tiles already cover the plane. This file defines nothing. *)
Require Export Cutseq.Polygons.TriangleWidth.

(** * T and J generate SL(2, Z) *)

Section Generated.
  Context (Q : matrix -> Prop).
  Hypotheses (HasT : Q (M 1 (-1) 0 1)) (HasJ : Q (M 0 1 (-1) 0)).
  Hypothesis Group : forall m n, Q m -> Q n -> Q (inverse m) /\ Q (times m n).

  Lemma generated_product m n k : Q m -> Q n -> times m n = k -> Q k.
  Proof. intros Hm Hn <-. apply Group; assumption. Qed.

  Lemma generated_translation k : Q (M 1 k 0 1).
  Proof.
    destruct (Group _ _ HasT HasT) as [Back _].
    induction k as [| k IH | k IH] using Z.peano_ind.
    - apply (generated_product _ _ _ HasT Back). reflexivity.
    - apply (generated_product _ _ _ Back IH). cbn [times inverse]. f_equal; lia.
    - apply (generated_product _ _ _ HasT IH). cbn [times]. f_equal; lia.
  Qed.

  (** The induction is Euclid's algorithm on the first column. *)
  Lemma generated m : SL2 m -> Q m.
  Proof.
    destruct m as [a b c d]. remember (Z.abs_nat c) as n eqn:E. revert a b c d E.
    induction n as [n IH] using lt_wf_ind. intros a b c d -> Det. unfold SL2 in *. cbn [det] in *.
    destruct (Z.eq_dec c 0) as [-> | Nonzero].
    - (* The matrix is a translation, or J^2 times one. *)
      assert (Units : (a * d = 1)%Z) by lia. destruct (Z.eq_mul_1 _ _ Units) as [-> | ->].
      + replace d with 1%Z by lia. apply generated_translation.
      + apply (generated_product _ _ _ (proj2 (Group _ _ HasJ HasJ)) (generated_translation (- b))).
        cbn [times]. f_equal; lia.
    - pose proof (Z.div_mod a c Nonzero). pose proof (Z.mod_bound_or a c Nonzero).
      set (q := (a / c)%Z) in *. clearbody q.
      apply (generated_product (times (M 1 q 0 1) (M 0 1 (-1) 0))
                               (M (- c) (- d) (a - c * q) (b - d * q))).
      + apply Group; [apply generated_translation | exact HasJ].
      + apply (IH (Z.abs_nat (a - c * q))); lia.
      + cbn [times]. f_equal; lia.
  Qed.
End Generated.

(** * A group that tiles by F is the modular group *)

Lemma of_matrix_times m n : of_matrix (times m n) = compose (of_matrix m) (of_matrix n).
Proof. algebra. Qed.
Lemma of_matrix_inverse m : of_matrix (inverse m) = undo (of_matrix m).
Proof. algebra. Qed.

Lemma same_as_integral h m : SL2 m -> same_isometry h (of_matrix m) ->
  exists n, SL2 n /\ h = of_matrix n.
Proof.
  destruct m as [a b c d]. intros Det [-> | ->]; [exists (M a b c d); auto |].
  exists (negative (M a b c d)). split; [revert Det; matrices | clear; algebra].
Qed.

Lemma modular_triangle z v :
  over z v -> in_triangle infinity (on_circle (1/2)) (on_circle (- (1/2))) v <-> F z.
Proof. intro O. rewrite (over_in _ _ O). destruct v. unfold in_triangle, weakly_in. cbn. lra. Qed.

Section Modular.
  Context G T J (Ti : tiling G T J infinity (on_circle (1/2)) (on_circle (- (1/2)))).

  Lemma tiling_group_has_modular m : SL2 m -> exists h, G h /\ same_isometry h (of_matrix m).
  Proof.
    destruct (T_translates _ _ _ _ _ Ti) as [_ ET], (width_is_one _ _ _ _ Ti) as [_ EJ].
    replace (-2 * (1/2)) with (-1) in ET by lra. revert m. apply generated.
    - exists T. split; [apply Ti | exact ET].
    - exists J. split; [apply Ti | exact EJ].
    - intros m n (h & H & Eh) (k & K & Ek). rewrite of_matrix_inverse, of_matrix_times. split.
      + exists (undo h). split; [apply (tiling_undo Ti) | apply undo_of_same]; assumption.
      + exists (compose h k).
        split; [apply (tiling_compose Ti) | apply same_compose]; assumption.
  Qed.

  (** The inverse of h takes the point 2i, which is inside F, into some modular tile. *)
  Lemma tiling_group_is_integral h : G h -> exists m, SL2 m /\ h = of_matrix m.
  Proof.
    intro H. pose proof (unimodular_in _ _ _ _ _ _ Ti h H) as Det.
    assert (O : over (0, 2) (V 4 0 1)) by (cbn; lra).
    apply (over_apply (undo h)) in O; [| auto].
    destruct (proj1 F_tiles_the_plane _ (over_positive _ _ O)) as (m & Hm%SL2_inverse & InTile).
    apply (modular_triangle _ _ (over_act _ _ _ Hm O)) in InTile.
    destruct (tiling_group_has_modular _ Hm) as (k & K & Ek).
    assert (Same : same_isometry k h).
    { apply (tile_is_unique Ti h k (carry (undo h) (V 4 0 1)) H K).
      - rewrite carry_after_undo by exact Det. unfold inside_triangle. cbn. lra.
      - rewrite (carry_same _ _ _ Ek). destruct m. exact InTile. }
    apply (same_as_integral h _ Hm), (same_trans _ k); [| exact Ek].
    clear - Same. destruct h, Same as [-> | ->]; [left | right]; algebra.
  Qed.
End Modular.

Lemma triangle_is_modular G T J a b c : tiling G T J a b c -> depth a = 0 ->
  exists g, SL2R g /\
    (forall z v, over z v -> in_triangle a b c v <-> F (apply g z)) /\
    (forall h, G h -> exists m, SL2 m /\ conjugate g h = of_matrix m) /\
    (forall m, SL2 m -> exists h, G h /\ same_isometry (conjugate g h) (of_matrix m)).
Proof.
  intros Ti Cusp. destruct (is_triangle _ _ _ _ _ _ Ti) as (Ca & Cb & Cc & Vol).
  destruct (normal_position a b c Ca Cb Cc Vol Cusp) as (g & x & y & Hg & A & B & C).
  pose proof (tiling_moved _ _ _ _ _ _ _ _ _ _ Ti Hg A B C) as Normal.
  destruct (T_translates _ _ _ _ _ Normal) as [-> _], (width_is_one _ _ _ _ Normal) as [-> _].
  exists g. split; [exact Hg |]. split; [| split].
  - intros z v O. rewrite (proj1 (triangle_moved g _ _ _ _ _ _ v Hg A B C)).
    apply modular_triangle, over_apply; assumption.
  - intros h H. apply (tiling_group_is_integral _ _ _ Normal). exists h. auto.
  - intros m (? & (h & H & ->) & Same)%(tiling_group_has_modular _ _ _ Normal). eauto.
Qed.
