(** In any glued polygon, a geodesic leaves a tile by an edge exactly when it has the right end of
    that edge on its right, and the left end on its left.

    - [edge_of P side i r l]: the segment from r to l is an edge by which the letter i is read.
    - [within_edge P i r l z]: the label of side i takes the point z strictly between r and l.

    A geodesic that separates the two ends meets the edge between them, and the signs say that its
    head is on the side of the polygon. So it is inside the old tile just before. It is inside the
    new tile either just before or just after, and the first is ruled out because tiles do not
    overlap. Neither convexity at the vertices nor finite area is needed. *)
Require Export Cutseq.Polygons.Sides.

(** The letter i is the label on the inside of the tile entered, so the edge left is the image of
    side i under that label. *)
Definition within_edge P i r l z :=
  exists a b, 0 < a /\ 0 < b /\ over z (carry (undo (pairing P i)) (mix a r b l)).

Record edge_of P (side : nat -> point -> Prop) i r l := {
  (* Every point strictly between r and l is the image of a point of side i. *)
  edge_is_glued : forall a b, 0 < a -> 0 < b ->
    exists z, side i z /\ over z (carry (undo (pairing P i)) (mix a r b l));
  (* From r to l is anticlockwise, as some point of the polygon sees it. *)
  edge_is_anticlockwise : exists z, inside_polygon P z /\ 0 < volume l r (vector_of z)
}.

(** * Vectors *)

Lemma over_one_ray z u v : over z u -> over z v -> along u v.
Proof.
  destruct z, u as [n x w], v as [n' x' w']. intros (_ & W & -> & ->) (_ & W' & -> & ->).
  exists (w / w'). split; [apply Rdiv_lt_0_compat; assumption | cbn; f_equal; field; lra].
Qed.

(** A form that vanishes between r and l is a multiple of the line through them. *)
Lemma form_along_segment f r l c v : (forall a b, 0 < a -> 0 < b -> value f (mix a r b l) = 0) ->
  volume l r c * value f v = volume l r v * value f c.
Proof.
  intro Zero. assert (value f r = 0 /\ value f l = 0) as [Right Left].
  { pose proof (Zero 1 1) as A. pose proof (Zero 1 2) as B. rewrite value_mix in A, B. lra. }
  rewrite value_cramer, Right, Left. ring.
Qed.

(** If the tile g sees a geodesic pass between r and l, then r is on its right and l on its left
    exactly when it comes from the left of the line from r to l. *)
Lemma signs_give_direction E g s a r b l : 0 < separation E -> SL2R g -> 0 < a -> 0 < b ->
  along (carry (undo g) (point_at E s)) (mix a r b l) ->
  value (form_of E) (carry g r) < 0 < value (form_of E) (carry g l) <->
  0 < volume l r (carry (undo g) (head_vector E)).
Proof.
  intros Sep G Ha Hb (k & Hk & Point). set (H := carry (undo g) (head_vector E)).
  assert (Form : forall u,
    separation E * value (form_of E) (carry g u) = - volume H (stretch k (mix a r b l)) u).
  { intro u. unfold H. rewrite <- Point, <- (volume_carry g), !carry_after_undo by exact G.
    generalize (carry g u). clear. intro. algebra. }
  clearbody H. pose proof (Form r) as Right. pose proof (Form l) as Left.
  replace (volume H _ r) with (k * b * volume l r H) in Right by (clear; algebra).
  replace (volume H _ l) with (- (k * a) * volume l r H) in Left by (clear; algebra).
  apply (Rmult_lt_0_compat _ _ Hk) in Ha, Hb. clear - Sep Ha Hb Right Left.
  set (p := k * a) in *. set (q := k * b) in *. clearbody p q.
  split; [intros [? ?] | split]; nra.
Qed.

(** * The two walls of an edge *)

Section Edge.
  Context P side (Glued : glued P side) i r l (Edge : edge_of P side i r l).
  Let Det := glued_in_SL2R P side Glued.
  Let label := pairing P i.

  Lemma edge_label : group P label /\ ~ same_isometry label one.
  Proof.
    destruct (edge_is_glued _ _ _ _ _ Edge 1 1) as (z & Side & _); [lra .. |].
    split; apply (glued_pairs P side Glued i z Side).
  Qed.

  Let Label := Det label (proj1 edge_label).

  Lemma side_is_on_two_walls z :
    side i z -> within_wall P i z /\ within_wall P (partner P i) (apply label z).
  Proof.
    intro Side. split; apply (glued_walls P side Glued); [exact Side |].
    apply (glued_pairs P side Glued), Side.
  Qed.

  (** What is on the left of the edge is inside its wall in the old tile, and is not on its wall in
      the new tile. *)
  Lemma edge_walls v :
    (0 < volume l r v <-> 0 < wall_at P (partner P i) v) /\
    (0 < volume l r v -> wall_at P i (carry (undo label) v) <> 0).
  Proof.
    assert (Zero : forall a b, 0 < a -> 0 < b ->
      ((i < sides P)%nat /\ wall_at P i (carry (undo label) (mix a r b l)) = 0) /\
      ((partner P i < sides P)%nat /\ wall_at P (partner P i) (mix a r b l) = 0)).
    { intros a b Ha Hb.
      destruct (edge_is_glued _ _ _ _ _ Edge a b Ha Hb) as (z & Side & Over).
      pose proof (over_apply label _ _ Label Over) as Over'.
      rewrite (carry_after_undo label _ Label) in Over'.
      destruct (side_is_on_two_walls z Side) as [New Old].
      repeat split; [apply New | | apply Old |]; eauto using within_wall_is_zero. }
    destruct (Zero 1 1) as [[Li _] [Lp _]]; [lra .. |].
    (* Each wall is a multiple of the line of the edge, and is positive at an inner point c. *)
    destruct (edge_is_anticlockwise _ _ _ _ _ Edge) as (z & Inside & Left).
    apply (over_polygon P _ _ (over_self z (proj1 Inside))) in Inside as Open.
    set (c := vector_of z) in *. pose proof (Open _ Li) as New. pose proof (Open _ Lp) as Old.
    split.
    - pose proof (form_along_segment (side_form P (partner P i)) r l c v) as Line.
      specialize (Line ltac:(apply Zero)). unfold wall_at in *. clear - Line Left Old. split; nra.
    - pose proof (form_along_segment (form_before (undo label) (side_form P i)) r l v
                    (carry label c)) as Line.
      rewrite !value_before, (undo_after_carry label _ Label) in Line.
      specialize (Line ltac:(intros; rewrite value_before; apply Zero; assumption)).
      unfold wall_at in *. intros Positive Null. rewrite Null in Line.
      clear - Line New Positive. nra.
  Qed.

  (** * Crossing the edge *)

  Context gamma (Proper : proper gamma) g (G : group P g).
  Let E := ends_of gamma.
  Let separated := value (form_of E) (carry g r) < 0 < value (form_of E) (carry g l).

  (** A geodesic that meets the edge comes from inside the old tile if the signs are right. *)
  Lemma leaves_old_tile g' t : group P g' -> same_isometry g' (compose g label) -> 0 < t ->
    let z := apply (undo g') (position gamma t) in side i z -> within_edge P i r l z ->
    (separated <-> 0 < volume l r (carry (undo g) (head_vector E))) /\
    (separated <-> just_before t (fun u => inside_polygon P (apply (undo g) (position gamma u)))).
  Proof.
    intros G' Same Ht z [_ Wall]%side_is_on_two_walls (a & b & Ha & Hb & Between).
    (* The label turns what the new tile sees into what the old one sees. *)
    pose proof (over_apply label _ _ Label (position_in_tile_over _ _ t Proper (Det _ G') Ht))
      as Over.
    rewrite (seen_from_neighbour _ _ _ _ (Det _ G) (Det _ G') Same) in Over. fold z in Over.
    apply (over_apply label _ _ Label) in Between.
    rewrite (carry_after_undo label _ Label) in Between.
    rewrite (over_unique _ _ _ Over (position_in_tile_over _ _ t Proper (Det _ G) Ht)) in Wall.
    pose proof (signs_give_direction E g _ a r b l (ends_separated _ Proper) (Det _ G) Ha Hb
                  (over_one_ray _ _ _ Over Between)) as Direction.
    split; [exact Direction |].
    rewrite (proj1 (inside_tile_near_wall P gamma g _ t Proper (Det _ G) Ht Wall)).
    rewrite <- (proj1 (edge_walls _)). exact Direction.
  Qed.

  (** The form is zero at the point a r + b l of the edge. *)
  Lemma separated_edge_is_met : separated -> exists t, 0 < t /\
    let z := apply (undo (compose g label)) (position gamma t) in
    side i z /\ within_edge P i r l z.
  Proof.
    intros [Right Left].
    set (a := value _ (carry g l)) in Left. set (b := - value (form_of E) (carry g r)).
    assert (Hb : 0 < b) by (unfold b; lra).
    destruct (edge_is_glued _ _ _ _ _ Edge a b Left Hb) as (z & Side & Over).
    pose proof (glued_compose P side Glued g label G (proj1 edge_label)) as G'.
    assert (Image : carry (compose g label) (carry (undo label) (mix a r b l)) =
                    carry g (mix a r b l))
      by (rewrite carry_compose, (carry_after_undo label _ Label); reflexivity).
    destruct (on_the_line E (carry g (mix a r b l)) (ends_separated _ Proper))
      as (s & (t & Ht & <-)%positive_is_a_square & Point).
    { rewrite <- Image. apply timelike_carry, timelike_over; eauto. }
    { rewrite carry_mix, value_mix. unfold a, b. ring. }
    exists t. split; [exact Ht |]. replace (apply _ _) with z; [split; [| exists a, b]; auto |].
    rewrite <- Image in Point. apply along_undo in Point as (k & Hk & Point); [| auto].
    apply (over_unique _ _ _ (over_stretch k _ _ Hk Over)). fold label. rewrite <- Point.
    apply position_in_tile_over; auto.
  Qed.

  Lemma separated_edge_is_crossed : separated -> glued_crosses P side gamma g i (compose g label).
  Proof.
    intro Signs. destruct (separated_edge_is_met Signs) as (t & Ht & Side & Between).
    pose proof edge_label as [Gp NotOne].
    pose proof (glued_compose P side Glued _ _ G Gp) as G'.
    destruct (leaves_old_tile _ t G' (same_refl _) Ht Side Between) as [[Head _] [Before _]].
    specialize (Head Signs). specialize (Before Signs).
    split; [exact G' |]. exists t. split; [exact Ht |]. split; [exact Before |].
    split; [| exact Side].
    (* The head is not on the wall of the new tile, so it is outside or inside. *)
    apply edge_walls in Head. rewrite <- carry_compose, <- undo_of_compose in Head.
    destruct (inside_tile_near_wall P gamma _ i t Proper (Det _ G') Ht
                (glued_walls P side Glued _ _ Side)) as [[_ Early] [_ Late]].
    destruct (Rdichotomy _ _ Head) as [Outside | Inside%Early]; [exact (Late Outside) |].
    (* If it were inside, the geodesic would be in both tiles just before. *)
    destruct (just_before_both t _ _ Ht Inside Before) as (u & Hu & New & [Upper Old]), NotOne.
    rewrite <- (proj1 (compose_one label)), <- (proj2 (undo_cancels g (Det _ G))) at 1.
    rewrite compose_assoc. apply (glued_one_tile P side Glued _ _ (position gamma u) G').
    - exact (glued_undo P side Glued g G).
    - exact (over_positive _ _ (position_over gamma u Proper Hu)).
    - exact New.
    - split; auto using Rlt_le.
  Qed.

  Lemma crossed_edge_is_separated g' : (forall z, side i z -> within_edge P i r l z) ->
    glued_crosses P side gamma g i g' -> separated.
  Proof.
    intros Whole Cross.
    pose proof (glued_crossing_multiplies P side Glued gamma g i g' Proper G Cross) as Same.
    destruct Cross as (G' & t & Ht & Before & _ & Side).
    apply (leaves_old_tile g' t G' Same Ht Side (Whole _ Side)), Before.
  Qed.
End Edge.
