(** Lemma 2.1: the product of the letters is the tile reached, on F and on any polygon.

    Let a geodesic pass from the tile gP into g'P through the side i of g'P, whose label is p.
    The isometry h = p g'^-1 takes the point of crossing to the partner of side i. Close to that
    point P is a half-plane, so h takes the geodesic into P either just before the crossing or just
    after it. Since tiles do not overlap, hg is the identity in the first case, and hg' = p in the
    second. No label is the identity, so g' = gp. The case of F, with its corners, is part of
    [path_reads]. *)
Require Export Cutseq.Geometry.Isometries.

(** * A geodesic near a wall *)
(** A short step from a point within a wall stays in the polygon, unless that wall turns
    negative. *)
Lemma step_from_wall P i z v D : over z v -> within_wall P i z ->
  0 <= value (side_form P i) D -> small (fun d => closed_at P (plus v d D)).
Proof.
  intros Over (_ & _ & Zero & Others) Inwards.
  apply (small_imp (fun d => forall j, In j (seq 0 (sides P)) ->
                                       0 <= value (side_form P j) (plus v d D))).
  2: { intros d _ Walls j Hj. apply Walls, in_seq. lia. }
  apply small_Forall. intros j [_ Hj]%in_seq. destruct (Others j Hj) as [Positive | Same].
  - (* A wall that is positive stays so. *)
    destruct (over_wall P j _ _ Over) as (k & Hk & E).
    assert (First : first_positive (k * wall P j z) (value (side_form P j) D)) by (left; nra).
    apply (small_imp _ _ (small_linear _ _ First)). intros d _. rewrite value_plus, E. lra.
  - replace (side_form P j) with (side_form P i) by (unfold side_form; now rewrite Same).
    destruct (over_wall P i _ _ Over) as (k & _ & E).
    apply small_all. intros d Hd. rewrite value_plus, E, Zero. nra.
Qed.

(** The image of a geodesic that meets a wall lies in the polygon just before, or just after. *)
Lemma in_polygon_beside_wall P i gamma h t :
  proper gamma -> SL2R h -> 0 < t -> within_wall P i (apply h (position gamma t)) ->
  just_before t (fun u => in_polygon P (apply h (position gamma u))) \/
  just_after t (fun u => in_polygon P (apply h (position gamma u))).
Proof.
  intros Proper Det Ht Wall. set (E := ends_of gamma).
  assert (Over : forall u, 0 < u ->
            over (apply h (position gamma u)) (carry h (point_at E (u * u)))).
  { intros u Hu. apply over_apply, position_over; assumption. }
  set (Q s := closed_at P (carry h (point_at E s))).
  rewrite (before_iff t _ Q Ht), (after_iff t _ Q Ht)
    by (intros u Hu; apply (proj1 (over_polygon P _ _ (Over u Hu)))).
  pose proof (fun D => step_from_wall P i _ _ (carry h D) (Over t Ht) Wall) as Step.
  (* The sign of the wall at the head decides which. *)
  destruct (Rle_dec 0 (value (side_form P i) (carry h (head_vector E)))) as [Inside | Outside].
  - left. apply (small_imp _ _ (Step _ Inside)).
    intros d _. unfold Q. rewrite point_before, carry_plus. auto.
  - right. eapply small_imp; [apply (Step (stretch (-1) (head_vector E))) |].
    + revert Outside. generalize (side_form P i) (head_vector E). clear. intros f D.
      isometries. algebra.
    + intros d _. unfold Q. rewrite point_after, carry_plus. auto.
Qed.

Lemma just_before_both t (A B : R -> Prop) :
  0 < t -> just_before t A -> just_before t B -> exists u, 0 < u /\ A u /\ B u.
Proof.
  intros Ht (a & Ha & HA) (b & Hb & HB). exists ((t + Rmin a b) / 2).
  repeat split; [| apply HA | apply HB]; unfold Rmin; destruct (Rle_dec a b); lra.
Qed.

Lemma just_after_both t (A B : R -> Prop) :
  just_after t A -> just_after t B -> exists u, 0 < u /\ A u /\ B u.
Proof.
  intros (a & Ha & HA) (b & Hb & HB). exists ((t + Rmax a b) / 2).
  repeat split; [| apply HA | apply HB]; unfold Rmax; destruct (Rle_dec a b); lra.
Qed.

(** * Each letter multiplies the tile on the right *)
Section Glued.
  Context P side (Glued : glued P side).
  Let Det := glued_in_SL2R P side Glued.

  Lemma glued_undo g : group P g -> group P (undo g).
  Proof.
    intro Gg. rewrite <- (proj1 (compose_one (undo g))).
    apply (glued_quotients P side Glued); [apply Glued | exact Gg].
  Qed.

  Lemma glued_compose g h : group P g -> group P h -> group P (compose g h).
  Proof.
    intros Gg Gh. rewrite <- (undo_undo h).
    apply (glued_quotients P side Glued); auto using glued_undo.
  Qed.

  (** A point inside gP is taken into P by the inverse of g alone. *)
  Lemma glued_one_tile g h z : group P g -> group P h -> 0 < snd z ->
    inside_polygon P (apply (undo g) z) -> in_polygon P (apply h z) ->
    same_isometry (compose h g) one.
  Proof.
    intros Gg Gh Hz Inside In.
    apply (glued_no_overlap P side Glued _ _ (glued_compose h g Gh Gg) Inside).
    rewrite apply_compose by auto using glued_undo, glued_compose.
    rewrite (proj1 (compose_then_undo h g (Det g Gg))). exact In.
  Qed.

  Lemma glued_crossing_multiplies gamma g i g' : proper gamma -> group P g ->
    glued_crosses P side gamma g i g' -> same_isometry g' (compose g (pairing P i)).
  Proof.
    intros Proper Gg (Gg' & t & Ht & Before & After & Side).
    assert (Upper : forall u, 0 < u -> 0 < snd (position gamma u)).
    { intros u Hu. exact (over_positive _ _ (position_over gamma u Proper Hu)). }
    (* h takes the point of crossing to the partner of side i. *)
    apply (glued_pairs P side Glued) in Side as (Gp & NotOne & Wall%(glued_walls P side Glued)).
    rewrite apply_compose in Wall by auto using glued_undo.
    set (h := compose (pairing P i) (undo g')) in Wall.
    assert (Gh : group P h) by (apply glued_compose; auto using glued_undo).
    destruct (in_polygon_beside_wall P _ gamma h t Proper (Det h Gh) Ht Wall) as [In | In].
    - (* h undoes g. *)
      destruct (just_before_both t _ _ Ht Before In) as (u & Hu & Inside & Closed).
      apply same_multiply_right; [auto |].
      replace (compose g' (undo (pairing P i))) with (compose (undo h) one)
        by (unfold h; clear; destruct (pairing P i), g'; algebra).
      apply same_divide_left, (glued_one_tile g h (position gamma u)); auto.
    - (* h undoes g', and then the label is the identity. *)
      destruct (just_after_both t _ _ After In) as (u & Hu & Inside & Closed).
      destruct NotOne. rewrite <- (proj2 (compose_then_undo (pairing P i) g' (Det g' Gg'))).
      apply (glued_one_tile g' h (position gamma u)); auto.
  Qed.

  Lemma glued_path_multiplies gamma w last : proper gamma -> forall g, group P g ->
    glued_path P side gamma g w last ->
    same_isometry last (compose g (fold_right (fun i => compose (pairing P i)) one w)).
  Proof.
    intro Proper. induction w as [| i w IH]; intros g Gg; cbn [glued_path fold_right].
    - intros ->. rewrite (proj2 (compose_one g)). apply same_refl.
    - intros (g' & Cross & Path). apply (same_trans _ _ _ (IH g' (proj1 Cross) Path)).
      rewrite <- compose_assoc. apply same_compose; [| apply same_refl].
      exact (glued_crossing_multiplies gamma g i g' Proper Gg Cross).
  Qed.
End Glued.

Theorem lemma_2_1_any_polygon_holds : lemma_2_1_any_polygon.
Proof.
  intros P side gamma w last Glued Proper Path.
  rewrite <- (proj1 (compose_one (fold_right _ _ _))).
  apply (glued_path_multiplies P side Glued gamma); [exact Proper | apply Glued | exact Path].
Qed.

(** * Polygons with one side on each wall *)
Lemma fundamental_is_glued P : fundamental P -> glued P (on_side P).
Proof.
  intro Fund. split; [apply Fund .. | |].
  - intros i z (Hi & Hz & Zero & Others). repeat split; try assumption.
    intros j Hj. destruct (Nat.eq_dec j i) as [-> | Differ]; auto.
  - intros i z Side. destruct (pairs P Fund i (proj1 Side)) as (Gp & NotOne & Onto).
    split; [exact Gp |]. split; [exact NotOne |]. apply Onto; apply Side.
Qed.

Lemma polygon_path_is_glued P gamma w last : forall g,
  polygon_path P gamma g w last <-> glued_path P (on_side P) gamma g w last.
Proof.
  induction w as [| i w IH]; intro g; [reflexivity |].
  split; intros (g' & Cross & Path%IH); exists g'; exact (conj Cross Path).
Qed.

Lemma group_closed P g h :
  fundamental P -> group P g -> group P h -> group P (undo g) /\ group P (compose g h).
Proof. intros Glued%fundamental_is_glued. eauto using glued_undo, glued_compose. Qed.

Lemma crossing_multiplies P gamma g i g' : fundamental P -> proper gamma -> group P g ->
  crosses_side P gamma g i g' -> same_isometry g' (compose g (pairing P i)).
Proof. intros Glued%fundamental_is_glued. apply (glued_crossing_multiplies P _ Glued). Qed.

Theorem lemma_2_1_holds : lemma_2_1.
Proof.
  split.
  - intros gamma w last Proper Path. rewrite <- (times_identity_l (product w)).
    apply (path_reads gamma w Proper identity); auto.
  - intros P gamma w last Glued%fundamental_is_glued Proper Path%polygon_path_is_glued.
    exact (lemma_2_1_any_polygon_holds P _ gamma w last Glued Proper Path).
Qed.
