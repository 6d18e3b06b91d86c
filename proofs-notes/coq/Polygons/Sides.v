(** The sides of any fundamental polygon, as linear forms on the cone of Rays.v.

    - [heads P H w]: the signs that the head H of a geodesic must have for it to read the word w.

    There are two results. Whether a geodesic crosses a side, and in which direction, is a matter of
    signs ([crossing_iff]). And if the area is finite, the walls alone confine a vector to the cone
    ([closed_causal]), for otherwise the polygon would reach across the real line, and so hold a
    half-disc on it. *)
Require Export Cutseq.Polygons.Cones.

(** * Walls *)

Lemma wall_plus P i v d D : wall_at P i (plus v d D) = wall_at P i v + wall_at P i D * d.
Proof. unfold wall_at. rewrite value_plus. ring. Qed.

Lemma open_mix P s u t v : 0 <= s -> 0 <= t -> 0 < s + t ->
  open_at P u -> open_at P v -> open_at P (mix s u t v).
Proof.
  intros Hs Ht Sum U W i L. specialize (U i L). specialize (W i L).
  unfold wall_at in *. rewrite value_mix. destruct Hs as [| <-]; nra.
Qed.

(** When a small step from v in the direction D ends inside the polygon. *)
Lemma small_open P v D :
  (forall i, (i < sides P)%nat -> first_positive (wall_at P i v) (wall_at P i D)) <->
  small (fun d => open_at P (plus v d D)).
Proof.
  split; intro H.
  - assert (All : small (fun d => forall i, In i (seq 0 (sides P)) ->
                                            0 < wall_at P i v + wall_at P i D * d)).
    { apply small_Forall. intros i L%in_seq. apply small_linear, H. lia. }
    apply (small_imp _ _ All). intros d _ K i L. rewrite wall_plus. apply K, in_seq. lia.
  - intros i L. apply small_linear_inv, (small_imp _ _ H). intros d _ K. rewrite <- wall_plus. auto.
Qed.

Lemma small_open_inside P v D : open_at P v -> small (fun d => open_at P (plus v d D)).
Proof. intro Open. apply small_open. left. auto. Qed.

(** A wall that is positive at the real number x is not negative on a small half-disc about x. *)
Lemma wall_near_boundary P i x : 0 < wall_at P i (boundary x 1) ->
  small (fun r => forall z, (fst z - x) ^ 2 + snd z ^ 2 < r -> 0 <= wall P i z).
Proof.
  unfold wall_at, side_form, wall. destruct (coefficients P i) as [[A B] C]. cbn [value boundary].
  set (v := A * _ + _ + _). set (k := 2 * A * x + B). intro Positive.
  apply (small_imp _ _ (small_linear (v * v) (- (2 * v * Rabs A + k * k)) ltac:(left; nra))).
  intros r _ Small [p q]. cbn [fst snd]. set (e := (p - x) ^ 2 + q ^ 2). intro Near.
  (* Expand the wall about x, where it has the value v and the slope k. *)
  replace (_ + _ + C) with (v + A * e + k * (p - x)) by (unfold v, e, k; ring).
  assert (Offset : 0 <= (p - x) * (p - x) <= e).
  { pose proof (Rle_0_sqr (p - x)). pose proof (Rle_0_sqr q). unfold e, Rsqr in *. lra. }
  clearbody v k e. apply (Rmult_le_reg_l _ _ _ Positive).
  assert (0 <= v * (A * e + Rabs A * r)).
  { apply Rmult_le_pos; [lra | clear - Offset Near; split_Rabs; nra]. }
  assert (0 <= k * k * (r - (p - x) * (p - x))) by (apply Rmult_le_pos; [apply Rle_0_sqr | lra]).
  pose proof (Rle_0_sqr (v + k * (p - x))). unfold Rsqr in *. lra.
Qed.

Lemma limit_is_nonnegative a b : (forall d, 0 < d < 1 -> 0 <= a + b * d) -> 0 <= a.
Proof.
  intro H. destruct (small_linear_weak a b) as [[? | [? _]] | [? _]]; [| lra ..].
  exists 1. split; [lra | exact H].
Qed.

(** * A geodesic at a wall *)

Lemma side_at_within_wall P i z v : over z v -> side_at P i v -> within_wall P i z.
Proof.
  intros Over Side. apply (over_polygon P _ _ Over) in Side as (L & Upper & Zero & Others).
  repeat split; try assumption. intros j Lj. destruct (Nat.eq_dec j i) as [-> | Other]; auto.
Qed.

Lemma within_wall_is_zero P i z v : over z v -> within_wall P i z -> wall_at P i v = 0.
Proof.
  intros (k & _ & Value)%(over_wall P i) (_ & _ & Zero & _). unfold wall_at.
  rewrite Value, Zero. ring.
Qed.

Lemma small_open_within_wall P i z v D : over z v -> within_wall P i z ->
  small (fun d => open_at P (plus v d D)) <-> 0 < wall_at P i D.
Proof.
  intros Over Wall. pose proof (within_wall_is_zero P i z v Over Wall) as Zero.
  destruct Wall as (L & _ & _ & Others). rewrite <- small_open. split.
  - intro First. destruct (First i L); lra.
  - intros Inwards j [Positive | Same]%Others.
    + left. unfold wall_at. destruct (over_wall P j _ _ Over) as (k & Hk & ->). nra.
    + right. unfold wall_at, side_form in *. rewrite Same. auto.
Qed.

Lemma position_in_tile_over gamma g t : proper gamma -> SL2R g -> 0 < t ->
  over (apply (undo g) (position gamma t)) (carry (undo g) (point_at (ends_of gamma) (t * t))).
Proof. intros Proper G Ht. apply over_apply, position_over; auto. Qed.

(** A geodesic that meets wall i of the tile g is inside that tile just before if its head is on the
    inner side, and just after if its head is on the outer side. *)
Lemma inside_tile_near_wall P gamma g i t : proper gamma -> SL2R g -> 0 < t ->
  within_wall P i (apply (undo g) (position gamma t)) ->
  let at_head := wall_at P i (carry (undo g) (head_vector (ends_of gamma))) in
  let inside u := inside_polygon P (apply (undo g) (position gamma u)) in
  (just_before t inside <-> 0 < at_head) /\ (just_after t inside <-> at_head < 0).
Proof.
  intros Proper G Ht Wall at_head inside. set (E := ends_of gamma) in *.
  pose proof (fun u => position_in_tile_over gamma g u Proper G) as Over.
  set (open s := open_at P (carry (undo g) (point_at E s))).
  assert (Same : forall u, 0 < u -> inside u <-> open (u * u)).
  { intros u Hu. apply (over_polygon P _ _ (Over u Hu)). }
  rewrite (before_iff t _ open Ht Same), (after_iff t _ open Ht Same). unfold open, at_head.
  pose proof (fun D => small_open_within_wall P i _ _ D (Over t Ht) Wall) as Step. split.
  - rewrite <- Step. apply small_ext. intro d. rewrite point_before, carry_plus. reflexivity.
  - transitivity (0 < wall_at P i (carry (undo g) (stretch (-1) (head_vector E)))).
    + rewrite <- Step. apply small_ext. intro d. rewrite point_after, carry_plus. reflexivity.
    + unfold wall_at. rewrite carry_stretch, value_stretch. lra.
Qed.

Section Polygon.
  Context P (Fu : fundamental P).
  Let Det := in_SL2R P Fu.

  (** * The axioms of a fundamental polygon, for vectors *)

  Lemma pairing_sides i v : (i < sides P)%nat -> timelike v ->
    side_at P i v <-> side_at P (partner P i) (carry (pairing P i) v).
  Proof.
    intros (G & _ & Onto)%(pairs P Fu) [z O]%timelike_over.
    destruct (over_polygon P _ _ O) as (_ & _ & <-).
    destruct (over_polygon P _ _ (over_apply _ _ _ (Det _ G) O)) as (_ & _ & <-).
    apply Onto, (over_positive _ _ O).
  Qed.

  Lemma side_exists i : (i < sides P)%nat -> exists v, timelike v /\ side_at P i v.
  Proof.
    intros [z Side]%(has_sides P Fu). pose proof (over_self z ltac:(apply Side)) as O.
    exists (vector_of z). split; [apply timelike_over; eauto | apply (over_polygon P _ _ O), Side].
  Qed.

  Lemma interior_exists : exists v, timelike v /\ open_at P v.
  Proof.
    destruct (has_interior P Fu) as [z Inner]. pose proof (over_self z (proj1 Inner)) as O.
    exists (vector_of z). split; [apply timelike_over; eauto | apply (over_polygon P _ _ O), Inner].
  Qed.

  Lemma partner_is_side i : (i < sides P)%nat -> (partner P i < sides P)%nat.
  Proof.
    intro L. destruct (side_exists i L) as (v & Point & Side).
    apply (pairing_sides i v L Point), Side.
  Qed.

  Lemma covered_at v : timelike v -> exists g, group P g /\ closed_at P (carry g v).
  Proof.
    intros [z O]%timelike_over.
    destruct (Formal.Polygons.covers P Fu z (over_positive _ _ O)) as (g & G & Closed).
    exists g. split; [exact G |].
    apply (over_polygon P _ _ (over_apply g _ _ (Det _ G) O)), Closed.
  Qed.

  Lemma apart_at g v :
    group P g -> timelike v -> open_at P v -> closed_at P (carry g v) -> same_isometry g one.
  Proof.
    intros G [z O]%timelike_over Open Closed. apply (no_overlap P Fu g z G).
    - apply (over_polygon P _ _ O), Open.
    - apply (over_polygon P _ _ (over_apply _ _ _ (Det _ G) O)), Closed.
  Qed.

  (** * Crossing a side *)

  (** The head of the geodesic is inside the side that it leaves by, and outside the side that it
      enters by. *)
  Lemma crossing_iff gamma g i g' :
    proper gamma -> group P g -> group P g' -> same_isometry g' (compose g (pairing P i)) ->
    let E := ends_of gamma in
    crosses_side P gamma g i g' <->
      (exists s, 0 < s /\ side_at P i (carry (undo g') (point_at E s))) /\
      0 < wall_at P (partner P i) (carry (undo g) (head_vector E)) /\
      wall_at P i (carry (undo g') (head_vector E)) < 0.
  Proof.
    intros Proper G G' Same E.
    pose proof (fun t => position_in_tile_over gamma g' t Proper (Det _ G')) as O.
    (* Side i of the new tile is the partner side of the old one. *)
    assert (Shared : forall t, 0 < t -> side_at P i (carry (undo g') (point_at E (t * t))) ->
                       side_at P (partner P i) (carry (undo g) (point_at E (t * t)))).
    { intros t Ht Side. rewrite <- (seen_from_neighbour _ _ _ _ (Det _ G) (Det _ G') Same).
      apply (pairing_sides i _ (proj1 Side)); [apply timelike_over; eauto | exact Side]. }
    pose proof (fun h j t H Ht Side => inside_tile_near_wall P gamma h j t Proper H Ht
      (side_at_within_wall P j _ _ (position_in_tile_over gamma h t Proper H Ht) Side)) as Near.
    pose proof (fun t => Near g (partner P i) t (Det _ G)) as Old.
    pose proof (fun t => Near g' i t (Det _ G')) as New. split.
    - intros (_ & t & Ht & Before & After & Side). apply (over_polygon P _ _ (O t Ht)) in Side.
      split; [exists (t * t); auto using Rmult_lt_0_compat |].
      split; [apply (Old t Ht (Shared t Ht Side)), Before | apply (New t Ht Side), After].
    - intros ((s & Hs & Side) & Leaves & Enters). rewrite <- (sqrt_sqrt s) in Side by lra.
      pose proof (sqrt_lt_R0 _ Hs) as Ht. split; [exact G' |]. exists (sqrt s).
      split; [exact Ht |]. split; [apply (Old _ Ht (Shared _ Ht Side)), Leaves |].
      split; [apply (New _ Ht Side), Enters | apply (over_polygon P _ _ (O _ Ht)), Side].
  Qed.

  (** H is the head as the present tile sees it, and H' as the next does. *)
  Fixpoint heads H w :=
    match w with
    | [] => True
    | i :: w =>
        let H' := carry (undo (pairing P i)) H in
        (i < sides P)%nat /\ 0 < wall_at P (partner P i) H /\ wall_at P i H' < 0 /\ heads H' w
    end.

  Lemma sequence_heads s j n : polygon_sequence P s -> exists H, heads H (block s j n).
  Proof.
    intros (gamma & tile & Proper & Crosses). set (H := head_vector (ends_of gamma)).
    exists (carry (undo (tile (j - 1)%Z)) H). revert j.
    induction n as [| n IH]; intro j; [exact I |]. rewrite block_cons. cbn [heads].
    pose proof (Crosses j) as Step. pose proof (proj1 (Crosses (j - 1)%Z)) as G.
    pose proof (crossing_multiplies P _ _ _ _ Fu Proper G Step) as Same.
    rewrite <- carry_compose, <- undo_of_compose, <- (carry_same _ _ _ (undo_of_same _ _ Same)).
    apply (crossing_iff _ _ _ _ Proper G (proj1 Step) Same) in Step as ((? & _ & L & _) & Signs).
    specialize (IH (j + 1)%Z). replace (j + 1 - 1)%Z with j in IH by lia. tauto.
  Qed.

  (** * With finite area, the walls cut out nothing but points and ideal points *)

  Hypothesis Area : finite_area P.

  Lemma no_open_boundary x : ~ open_at P (boundary x 1).
  Proof.
    intro Open.
    assert (Disc : small (fun r => forall i, In i (seq 0 (sides P)) ->
                     forall z, (fst z - x) ^ 2 + snd z ^ 2 < r -> 0 <= wall P i z)).
    { apply small_Forall. intros i L%in_seq. apply wall_near_boundary, Open. lia. }
    destruct (small_some _ Disc) as (r & Hr & Walls), (Area x r Hr) as (z & Upper & Near & []).
    split; [exact Upper |]. intros i L. apply Walls; [apply in_seq; lia | exact Near].
  Qed.

  Lemma open_is_not_ideal v : open_at P v -> 0 < weight v -> depth v <> 0.
  Proof.
    destruct v as [n x w]. cbn [weight depth]. intros Open W Ideal.
    apply (no_open_boundary (x / w)). pose proof (Rinv_0_lt_compat _ W).
    replace (boundary _ _) with (mix (/ w) (V n x w) 0 (V n x w)); [apply open_mix; auto; lra |].
    unfold boundary. cbn [mix plus stretch]. f_equal; [field_simplify_eq | field ..]; lra.
  Qed.

  (** Otherwise the segment from an inner point to v would cross the cone. *)
  Lemma open_is_deep v : open_at P v -> 0 < weight v -> 0 < depth v.
  Proof.
    intros Open W. destruct interior_exists as (u & [Wu Du] & Inner). apply Rnot_le_lt. intro D.
    destruct (IVT_cor (fun t => (1 - t) * (1 - t) * depth u + t * (1 - t) * paired u v +
                                t * t * depth v) 0 1) as (t & Ht & Zero); [reg | lra | nra |].
    apply (open_is_not_ideal (mix (1 - t) u t v)).
    - apply open_mix; auto; lra.
    - clear - W Wu Ht. destruct u, v. cbn in *. destruct Ht as [[| <-] ?]; nra.
    - rewrite <- Zero. clear. algebra.
  Qed.

  (** Otherwise two small steps would lead to a vector of positive weight and negative depth. *)
  Lemma open_has_weight v : open_at P v -> weight v <> 0.
  Proof.
    assert (Slanted : forall n x, x <> 0 -> ~ open_at P (V n x 0)).
    { intros n x X%square_positive Open.
      destruct (small_some _ (small_and _ _ (small_open_inside P _ (V 0 0 1) Open)
                                            (small_linear (x * x) (- n) (or_introl X))))
        as (d & Hd & Deep%open_is_deep & Shallow); cbn in *; lra. }
    destruct v as [n x w]. cbn [weight]. intros Open ->.
    destruct (Req_dec x 0) as [-> | X]; [| exact (Slanted _ _ X Open)].
    destruct (small_some _ (small_open_inside P _ (V 0 1 0) Open)) as (d & Hd & Moved).
    cbn [plus] in Moved. replace (0 + d * 0) with 0 in Moved by ring. apply Slanted in Moved; lra.
  Qed.

  Lemma open_timelike v : open_at P v -> timelike v.
  Proof.
    intro Open. enough (0 < weight v) by (split; auto using open_is_deep).
    destruct interior_exists as (u & [Wu _] & Inner). apply Rnot_le_lt. intro W.
    apply (open_has_weight (mix (- weight v) u (weight u) v)).
    - apply open_mix; auto; lra.
    - clear. algebra.
  Qed.

  (** The vector v is the limit of the inner points v + d u. *)
  Lemma closed_causal v : closed_at P v -> causal v.
  Proof.
    intro Closed. destruct interior_exists as (u & [_ Du] & Inner).
    assert (Near : forall d, 0 < d -> causal (plus v d u)).
    { intros d Hd. apply timelike_causal, open_timelike. intros i L. rewrite wall_plus.
      apply Rplus_le_lt_0_compat; auto using Rmult_lt_0_compat. }
    destruct v as [n x w], u as [n' x' w']. cbn in Du. repeat split.
    - apply (limit_is_nonnegative _ n'). intros d [(N & _)%Near _]. lra.
    - apply (limit_is_nonnegative _ w'). intros d [(_ & W & _)%Near _]. lra.
    - apply (limit_is_nonnegative _ (n * w' + n' * w - 2 * x * x' + (n' * w' - x' * x'))).
      intros d Hd. destruct (Near d (proj1 Hd)) as (_ & _ & D).
      assert (0 <= d * (1 - d) * (n' * w' - x' * x')) by (repeat apply Rmult_le_pos; lra). lra.
  Qed.
End Polygon.
