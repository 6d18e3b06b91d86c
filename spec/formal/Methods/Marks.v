(** What it means to label a list of terms rightly. Terms are integers here, as they may be huge. *)
Require Export Formal.Fractions.

Definition all_positive := Forall (fun a => (0 < a)%Z).

(** [0; a1, ..., an + t]. *)
Definition value_of terms t := fraction (map Z.to_nat terms) t.

(** A term 1 has u = alpha behind it and w = beta - 1 ahead of it. The gap has the sign of
    beta - N(alpha), and so gives the label of Theorem 5.1. *)
Definition gap u w := (2 * u + 1) * (2 * w + 1) - 3.
Definition has_sign l x := match l with hit => 0 < x | miss => x < 0 | tie => x = 0 end.

(** The gap of the 1 in the finite list [before ++ 1 :: after]. *)
Definition gap_between before after := gap (value_of (rev before) 0) (value_of after 0).

(** A list has one mark for each term: none, unless the term is 1. [marked_by P terms marks] says
    that the label of each 1 stands in the relation P to its gap. *)
Definition marked_by (P : label -> R -> Prop) terms (marks : list (option label)) :=
  length marks = length terms /\
  forall before a after, terms = before ++ a :: after ->
    match nth (length before) marks None with
    | None => a <> 1%Z
    | Some l => a = 1%Z /\ P l (gap_between before after)
    end.

Definition right_marks := marked_by has_sign.

(** A filter cannot show a tie, so among its marks a tie means "not yet known". It answers only
    where the gap is not tiny. *)
Definition undecided := tie.
Definition least_gap := / 2 ^ 41.
Definition filtered_marks :=
  marked_by (fun l x => l = undecided \/ has_sign l x /\ least_gap < Rabs x).

(** These are the labels of the paper: those that the MGCF of the rational shows. *)
Definition marks_are_labels : Prop :=
  forall theta a0 terms marks, in_range theta -> all_positive terms ->
    begins theta a0 (map Z.to_nat terms) 0 -> right_marks terms marks ->
    forall i l, nth i marks None = Some l -> has_label theta (map Z.to_nat (firstn i terms)) l.
