(** Lemma 2.1 on polygons that may have an angle of pi, and the reversed geodesic. *)
Require Export Formal.Polygons.

(** * Polygons with several sides on one geodesic
    In Polygons.v a side is all that the polygon has of its wall. Here it may be any part of that,
    and [side i z] says that z lies on side i, short of its ends. Sides that lie on one geodesic are
    given the same coefficients. *)

(** z lies on the wall of side i, and strictly inside every other wall. *)
Definition within_wall P i z :=
  (i < sides P)%nat /\ 0 < snd z /\ wall P i z = 0 /\
  forall j, (j < sides P)%nat -> 0 < wall P j z \/ coefficients P j = coefficients P i.

(** Every convex fundamental polygon has these properties, whatever its angles. That its images
    cover the half-plane is not needed, and so is not asked. *)
Record glued P (side : nat -> point -> Prop) := {
  (* The matrices form a subgroup of SL(2, R). *)
  glued_in_SL2R : forall g, group P g -> SL2R g;
  glued_identity : group P (of_matrix identity);
  glued_quotients : forall g h, group P g -> group P h -> group P (compose g (undo h));
  (* The images of the polygon do not overlap. *)
  glued_no_overlap : forall g z, group P g -> inside_polygon P z -> in_polygon P (apply g z) ->
    same_isometry g (of_matrix identity);
  (* Each side is a part of its wall, and its label takes it to its partner. *)
  glued_walls : forall i z, side i z -> within_wall P i z;
  glued_pairs : forall i z, side i z ->
    group P (pairing P i) /\ ~ same_isometry (pairing P i) (of_matrix identity) /\
    side (partner P i) (apply (pairing P i) z)
}.

(** With [on_side P] for [side], these are [crosses_side] and [polygon_path]. *)
Definition glued_crosses P (side : nat -> point -> Prop) gamma g i g' :=
  group P g' /\ exists t, 0 < t /\
    just_before t (fun u => inside_polygon P (apply (undo g) (position gamma u))) /\
    just_after t (fun u => inside_polygon P (apply (undo g') (position gamma u))) /\
    side i (apply (undo g') (position gamma t)).

Fixpoint glued_path P side gamma g w last :=
  match w with
  | [] => last = g
  | i :: w => exists g', glued_crosses P side gamma g i g' /\ glued_path P side gamma g' w last
  end.

(** The product of the letters is the tile reached. *)
Definition lemma_2_1_any_polygon : Prop :=
  forall P side gamma w last, glued P side -> proper gamma ->
    glued_path P side gamma (of_matrix identity) w last ->
    same_isometry last (fold_right (fun i => compose (pairing P i)) (of_matrix identity) w).

(** * The reversed geodesic *)
Definition backwards gamma := Geodesic (foot gamma) (head gamma).

Definition inverse_letter x :=
  match x with cL => cR | cR => cL | cJ => cJ | cC1 => cC2 | cC2 => cC1 end.

(** It goes from the last tile to the first, and reads the inverse letters in the opposite order.
    This holds on F, corners included, and on any polygon, where the inverse is the partner. *)
Definition lemma_2_1_reversal : Prop :=
  (forall x, up_to_sign (cutting_matrix (inverse_letter x)) (inverse (cutting_matrix x))) /\
  (forall gamma g w last, proper gamma -> SL2 g -> path gamma g w last ->
     path (backwards gamma) last (rev (map inverse_letter w)) g) /\
  (forall P side gamma g w last, glued P side -> proper gamma -> group P g ->
     glued_path P side gamma g w last ->
     glued_path P side (backwards gamma) last (rev (map (partner P) w)) g /\
     forall i, In i w -> same_isometry (pairing P (partner P i)) (undo (pairing P i))).
