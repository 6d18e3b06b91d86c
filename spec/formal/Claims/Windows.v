(** Theorem 6.2 with all windows, and its finite form. *)
Require Export Formal.Statements.

(** The label is 1h with the interval for beta below that for N(delta), or 1m with it above. *)
Definition window_refutes w l :=
  forall x y, beta_range w x -> N_range w y -> l = hit /\ x < y \/ l = miss /\ x > y.

(** This is [theorem_6_2], except that every window counts, and not only the shortest. *)
Definition theorem_6_2_any_window : Prop :=
  forall s, vertical_sequence s <->
    exists below (B : nat -> segment), forall n,
      let segments := first n B in let word := cutting_word below segments in
      well_formed segments /\ ~ has_corner segments /\ first (length word) s = word /\
      forall w l, occurs_in w l (encoded below segments) -> ~ window_refutes w l.

(** The cutting sequence of some irrational encodes the window, with this label on its 1. *)
Definition window_takes_label w l :=
  exists theta below segments, in_range theta /\ irrational theta /\
    cutting_splits theta below segments /\ occurs_in w l (encoded below segments).

(** A window, initial or not, takes the label 1h exactly when the interval for beta reaches above
    the lower end of that for N(delta), and 1m exactly when it reaches below the upper end. *)
Definition theorem_6_2_finite : Prop :=
  forall w, Forall (fun a => (1 <= a)%nat) (ds w ++ bs w) ->
    (window_takes_label w hit <-> exists x y, beta_range w x /\ N_range w y /\ x > y) /\
    (window_takes_label w miss <-> exists x y, beta_range w x /\ N_range w y /\ x < y).
