(** §2.1 and §8: the cutting sequences of any convex fundamental polygon. *)
Require Export Formal.Shift.

Inductive isometry := Isometry (a b c d : R).

Definition of_matrix '(M a b c d) := Isometry (IZR a) (IZR b) (IZR c) (IZR d).
Definition apply '(Isometry a b c d) := moebius a b c d.
Definition undo '(Isometry a b c d) := Isometry d (- b) (- c) a.
Definition compose '(Isometry a b c d) '(Isometry e f g h) :=
  Isometry (a * e + b * g) (a * f + b * h) (c * e + d * g) (c * f + d * h).
Definition SL2R '(Isometry a b c d) := a * d - b * c = 1.
Definition same_isometry g '(Isometry a b c d) :=
  g = Isometry a b c d \/ g = Isometry (- a) (- b) (- c) (- d).

(** The polygon has the sides 0, ..., sides - 1. Side i lies on the geodesic [wall i z = 0], and has
    the label [pairing i] on its inside. A side with a point of order 2 in the middle is one
    side. *)
Record polygon := {
  group : isometry -> Prop;
  sides : nat;
  coefficients : nat -> R * R * R;
  pairing : nat -> isometry;
  partner : nat -> nat
}.

Definition wall P i '((x, y) : point) :=
  let '(A, B, C) := coefficients P i in A * (x ^ 2 + y ^ 2) + B * x + C.

Definition in_polygon P z := 0 < snd z /\ forall i, (i < sides P)%nat -> 0 <= wall P i z.
Definition inside_polygon P z := 0 < snd z /\ forall i, (i < sides P)%nat -> 0 < wall P i z.
Definition on_side P i z :=
  (i < sides P)%nat /\ 0 < snd z /\ wall P i z = 0 /\
  forall j, (j < sides P)%nat -> j <> i -> 0 < wall P j z.

Record fundamental P := {
  (* The matrices form a subgroup of SL(2, R). *)
  in_SL2R : forall g, group P g -> SL2R g;
  has_identity : group P (of_matrix identity);
  has_quotients : forall g h, group P g -> group P h -> group P (compose g (undo h));
  (* The images of the polygon cover the half-plane, and do not overlap. *)
  has_interior : exists z, inside_polygon P z;
  covers : forall z, 0 < snd z -> exists g, group P g /\ in_polygon P (apply g z);
  no_overlap : forall g z, group P g -> inside_polygon P z -> in_polygon P (apply g z) ->
    same_isometry g (of_matrix identity);
  (* Each side is there, and its label takes it onto its partner. *)
  has_sides : forall i, (i < sides P)%nat -> exists z, on_side P i z;
  pairs : forall i, (i < sides P)%nat ->
    group P (pairing P i) /\ ~ same_isometry (pairing P i) (of_matrix identity) /\
    forall z, 0 < snd z -> on_side P i z <-> on_side P (partner P i) (apply (pairing P i) z)
}.

(** The polygon holds no half-disc on the real line. *)
Definition finite_area P :=
  forall x r, 0 < r -> exists z, 0 < snd z /\ (fst z - x) ^ 2 + snd z ^ 2 < r /\ ~ in_polygon P z.

(** As [crosses] and [path] for F, but never through a vertex. *)
Definition crosses_side P gamma g i g' :=
  group P g' /\ exists t, 0 < t /\
    just_before t (fun u => inside_polygon P (apply (undo g) (position gamma u))) /\
    just_after t (fun u => inside_polygon P (apply (undo g') (position gamma u))) /\
    on_side P i (apply (undo g') (position gamma t)).

Fixpoint polygon_path P gamma g w last :=
  match w with
  | [] => last = g
  | i :: w => exists g', crosses_side P gamma g i g' /\ polygon_path P gamma g' w last
  end.

(** A geodesic in general position is one whose path goes on for ever both ways. *)
Definition polygon_sequence P (s : Z -> nat) :=
  exists gamma tile, proper gamma /\ forall i, crosses_side P gamma (tile (i - 1)%Z) (s i) (tile i).
Definition polygon_shift P s :=
  forall i n, exists s' j, polygon_sequence P s' /\ block s i n = block s' j n.
