(** §2: the half-plane, its tiles, and the letters that a geodesic reads. *)
Require Export Formal.Words.
Open Scope R_scope.

Definition rational x := exists p q, q <> 0%Z /\ x = IZR p / IZR q.
Definition irrational x := ~ rational x.

(** * Points. (x, y) is x + iy. *)
Definition point : Type := R * R.

(** (az + b)/(cz + d), where ad - bc = 1. *)
Definition moebius a b c d '((x, y) : point) : point :=
  let n := (c * x + d) ^ 2 + (c * y) ^ 2 in
  (((a * x + b) * (c * x + d) + a * c * y ^ 2) / n, y / n).
Definition act '(M a b c d) := moebius (IZR a) (IZR b) (IZR c) (IZR d).

(** * Tiles *)
Definition F '((x, y) : point) := 0 < y /\ -1/2 <= x <= 1/2 /\ 1 <= x ^ 2 + y ^ 2.
Definition inside_F '((x, y) : point) := 0 < y /\ -1/2 < x < 1/2 /\ 1 < x ^ 2 + y ^ 2.

(** z lies in the tile gF, or in its interior. *)
Definition in_tile g z := F (act (inverse g) z).
Definition inside_tile g z := inside_F (act (inverse g) z).

Definition corner z := exists g, SL2 g /\ z = act g (1/2, sqrt 3 / 2).

(** The labels on the inside of the boundary of F (Figure 2.2). *)
Definition labelled letter '((x, y) : point) :=
  match letter with
  | cR => x = -1/2 /\ 1 < x ^ 2 + y ^ 2
  | cL => x = 1/2 /\ 1 < x ^ 2 + y ^ 2
  | cJ => -1/2 < x < 1/2 /\ x ^ 2 + y ^ 2 = 1
  | cC1 => x = 1/2 /\ x ^ 2 + y ^ 2 = 1
  | cC2 => x = -1/2 /\ x ^ 2 + y ^ 2 = 1
  end.

(** * Geodesics *)
Inductive ideal := Infinity | Real (x : R).
Record geodesic := Geodesic { head : ideal; foot : ideal }.

Definition proper gamma := head gamma <> foot gamma.
Definition vertical theta := Geodesic Infinity (Real theta).

(** As t falls from infinity to 0, this runs along the geodesic from head to foot. *)
Definition position gamma t : point :=
  match head gamma, foot gamma with
  | Infinity, Real f => (f, t)
  | Real h, Infinity => (h, / t)
  | Real h, Real f => ((f + h * t ^ 2) / (1 + t ^ 2), Rabs (f - h) * t / (1 + t ^ 2))
  | Infinity, Infinity => (0, 0)
  end.

(** Since t falls, "before" is above. *)
Definition just_before t (P : R -> Prop) := exists t', t < t' /\ forall u, t < u < t' -> P u.
Definition just_after t (P : R -> Prop) := exists t', 0 < t' < t /\ forall u, t' < u < t -> P u.

(** * Cutting sequences. The geodesic passes from the tile gF straight into g'F, and the letter is
    the label on the side of the tile that it enters. *)
Definition crosses gamma g letter g' :=
  SL2 g' /\ exists t, 0 < t /\
    just_before t (fun u => inside_tile g (position gamma u)) /\
    just_after t (fun u => inside_tile g' (position gamma u)) /\
    labelled letter (act (inverse g') (position gamma t)).

Fixpoint path gamma g w last :=
  match w with
  | [] => last = g
  | x :: w => exists g', crosses gamma g x g' /\ path gamma g' w last
  end.

(** The generalised cutting sequence of the vertical geodesic over theta. *)
Definition cutting_sequence theta : expansion cutting :=
  fun w => exists last, path (vertical theta) identity w last.

Definition in_range theta := -1/2 < theta < 1/2.
