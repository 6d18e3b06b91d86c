(** §3.1 and §4 to §6: continued fractions, segments, labels and windows. *)
Require Export Formal.Lattice.

(** * Ordinary continued fractions *)

(** x in [0, 1) begins [0; terms], and [rest] is left over. The fraction ends there if that is 0. *)
Fixpoint has_terms x (terms : list nat) rest :=
  0 <= x < 1 /\
  match terms with
  | [] => rest = x
  | a :: terms => 0 < x /\ has_terms (/ x - INR a) terms rest
  end.

Definition begins theta a0 terms rest := has_terms (theta - IZR a0) terms rest.

(** [0; a1, ..., an + t]. *)
Definition fraction terms t := fold_right (fun a x => / (INR a + x)) t terms.

(** * The additive continued fraction (ACF) and the Farey tree expansion *)
Definition signed_run {A} (up down : A) a0 :=
  repeat (if (a0 <? 0)%Z then down else up) (Z.abs_nat a0).

Definition acf_word a0 terms :=
  signed_run aR aRinv a0 ++ aF :: flat_map (fun a => repeat aR a ++ [aF]) terms.

Fixpoint alternating {A} (x y : A) terms :=
  match terms with [] => [] | a :: terms => repeat x a ++ alternating y x terms end.
Definition farey_word a0 terms := signed_run fR fRinv a0 ++ alternating fD fR terms.

Definition expansion_by {A} (word : Z -> list nat -> list A) theta : expansion A :=
  fun w => exists a0 terms rest, begins theta a0 terms rest /\ prefix w (word a0 terms).
Definition acf := expansion_by acf_word.
Definition farey_tree := expansion_by farey_word.

(** * Segments. The first is given by whether a0 is -1, and the others by a list. *)
Inductive label := hit | miss | tie.  (* 1h, 1m, 1c *)

(** The term k alone; or k, 1m; or k, 1c. *)
Inductive segment := Segment (k : nat) (ending : label).
Definition well_formed := Forall (fun '(Segment k _) => (1 <= k)%nat).
Definition has_corner segments := exists k, In (Segment k tie) segments.

Definition integer_part (below : bool) := if below then (-1)%Z else 0%Z.

(** The terms after a0. A term that begins a segment is marked as a hit. *)
Definition encoded_by '(Segment k ending) :=
  match ending with hit => [(k, hit)] | _ => [(k, hit); (1%nat, ending)] end.
Definition encoded (below : bool) segments :=
  (if below then [(1%nat, miss)] else []) ++ flat_map encoded_by segments.

Definition mgcf_segment '(Segment k ending) :=
  repeat mR k ++ match ending with hit => [mJ] | miss => [mR; mJ; mL] | tie => [mC] end.
Definition mgcf_word (below : bool) segments :=
  (if below then [mJ; mL] else [mJ]) ++ flat_map mgcf_segment segments.

(** From a term a_n with n odd or even. The paper exchanges C1 and C2. *)
Fixpoint cutting_segments (odd : bool) segments :=
  let run := if odd then cL else cR in
  match segments with
  | [] => []
  | Segment k hit :: more => repeat run k ++ cJ :: cutting_segments (negb odd) more
  | Segment k miss :: more => repeat run k ++ run :: cJ :: run :: cutting_segments odd more
  | Segment k tie :: more => repeat run k ++ (if odd then cC1 else cC2) :: cutting_segments odd more
  end.
Definition cutting_word (below : bool) segments :=
  (if below then [cJ; cR] else [cJ]) ++ cutting_segments (negb below) segments.

(** The MGCF begins with these whole segments. No segment begins with L. *)
Definition mgcf_splits theta below segments :=
  well_formed segments /\ mgcf theta (mgcf_word below segments) /\
  ~ mgcf theta (mgcf_word below segments ++ [mL]).

(** The same for the cutting sequence. Here the next segment would repeat the last run. *)
Definition cutting_splits theta below segments :=
  let odd := Nat.even (length (encoded below segments)) in
  well_formed segments /\ cutting_sequence theta (cutting_word below segments) /\
  ~ cutting_sequence theta (cutting_word below segments ++ [if odd then cR else cL]).

(** What Theorems 4.1 and 4.2 say of an expansion [e] of theta. *)
Definition factorises {A} theta (e : expansion A) word splits :=
  (* It is made of segments, *)
  (forall w, e w ->
     exists below segments, splits below segments /\ prefix w (word below segments)) /\
  (* in one way only. *)
  (forall below below' segments segments', splits below segments -> splits below' segments' ->
     below = below' /\ (prefix segments segments' \/ prefix segments' segments)) /\
  (* They encode the terms, and end when those do. Only a rational has a corner. *)
  (forall below segments, splits below segments ->
     (exists rest, begins theta (integer_part below) (map fst (encoded below segments)) rest /\
                   (rest = 0 <-> ends_with e (word below segments))) /\
     (has_corner segments -> rational theta)).

(** * Labels (end of §4). After a0 and the terms [before], theta has a term 1 with this label. *)
Definition has_label theta before l :=
  exists below segments marked, mgcf_splits theta below segments /\
    map fst marked = before /\ prefix (marked ++ [(1%nat, l)]) (encoded below segments).

Definition N_map z := (z + 2) / (2 * z + 1).

(** * Windows (Definitions 6.2 to 6.4). If [at_start], the window has d1 = infinity before [ds]. *)
Record window := Window { at_start : bool; ds : list nat; bs : list nat }.

Definition lies_between x a b := a <= x <= b \/ b <= x <= a.
Definition beta_range w x := lies_between x (1 + fraction (bs w) 0) (1 + fraction (bs w) 1).
Definition N_range w x :=
  lies_between x (N_map (fraction (rev (ds w)) 0))
                 (N_map (fraction (rev (ds w)) (if at_start w then 0 else 1))).

Definition ambiguous w := exists x, beta_range w x /\ N_range w x.
Definition without_first w := Window false (if at_start w then ds w else tl (ds w)) (bs w).
Definition without_last w := Window (at_start w) (ds w) (removelast (bs w)).

(** Conditions (i) and (ii) of Theorem 6.2. *)
Definition mislabelled w l :=
  ambiguous (without_first w) /\ ambiguous (without_last w) /\
  forall x y, beta_range w x -> N_range w y -> l = hit /\ x < y \/ l = miss /\ x > y.

Definition occurs_in w l (marked : list (nat * label)) :=
  exists earlier d b later, marked = earlier ++ d ++ (1%nat, l) :: b ++ later /\
    ds w = map fst d /\ bs w = map fst b /\ (at_start w = true -> earlier = []).
