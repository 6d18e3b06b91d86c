(** §2, §6 and §7: the vertical cutting sequences, and the two-sided shift. *)
Require Export Formal.Geometry.

(** * Vertical cutting sequences and their blocks (Definitions 2.5 and 6.1) *)
Definition vertical_sequence (s : nat -> cutting) :=
  exists theta, in_range theta /\ irrational theta /\ forall n, cutting_sequence theta (first n s).

Definition initial w :=
  exists theta, in_range theta /\ irrational theta /\ cutting_sequence theta w.
Definition admissible w := exists u, initial (u ++ w).
Definition forbidden w := ~ admissible w.
Definition minimal_forbidden w :=
  plain w /\ forbidden w /\ forall u m v, w = u ++ m ++ v -> u ++ v <> [] -> admissible m.

(** * Two-sided sequences. The geodesic enters F by the letter s 0, and leaves it by s 1. *)
Definition block {A} (s : Z -> A) i n := first n (fun k => s (i + Z.of_nat k)%Z).
Definition past {A} (s : Z -> A) n := block s (1 - Z.of_nat n) n.
Definition future {A} (s : Z -> A) n := block s 1 n.

Definition has_sequence gamma s :=
  forall n, (exists g, SL2 g /\ path gamma g (past s n) identity) /\
            (exists g, path gamma identity (future s n) g).

(** Definition 2.1. As in the proof of Theorem 7.2, passing through an image of i does no harm. *)
Definition general_position h f :=
  h <> f /\ irrational h /\ irrational f /\
  forall t, 0 < t -> ~ corner (position (Geodesic (Real h) (Real f)) t).

Definition general_sequence h f s :=
  general_position h f /\ has_sequence (Geodesic (Real h) (Real f)) s.

(** Definition 2.3. *)
Definition shift s :=
  forall i n, exists h f s' j, general_sequence h f s' /\ block s i n = block s' j n.

Definition constant (s : Z -> cutting) x := forall i, s i = x.

(** * Limits *)
Definition near eps x a :=
  match a with Real y => Rabs (x - y) < eps | Infinity => / eps < Rabs x end.

(** s is in the set C(gamma): geodesics in general position come as close to gamma as we like, while
    their sequences come as close to s. *)
Definition encodes gamma s :=
  forall eps n, 0 < eps -> exists h f s', general_sequence h f s' /\
    near eps h (head gamma) /\ near eps f (foot gamma) /\
    past s' n = past s n /\ future s' n = future s n.

Inductive extended := MinusInfinity | Finite (x : R) | PlusInfinity.
Definition tends (u : nat -> R) a :=
  match a with
  | MinusInfinity => cv_infty (fun j => - u j)
  | Finite x => Un_cv u x
  | PlusInfinity => cv_infty u
  end.

(** * Geodesics of the surface *)
Definition coordinates a := match a with Real x => (x, 1) | Infinity => (1, 0) end.
Definition takes '(M a b c d) from to :=
  let '(x, y) := coordinates from in let '(x', y') := coordinates to in
  (IZR a * x + IZR b * y) * y' = (IZR c * x + IZR d * y) * x'.
Definition moves g gamma gamma' :=
  SL2 g /\ takes g (head gamma) (head gamma') /\ takes g (foot gamma) (foot gamma').

Definition periodic gamma := exists g, ~ up_to_sign g identity /\ moves g gamma gamma.
Definition encodes_on_surface gamma s := exists g gamma', moves g gamma gamma' /\ encodes gamma' s.
Definition shift_equivalent (s s' : Z -> cutting) := exists k, forall i, s' i = s (i + k)%Z.

(** * A sofic shift is the set of two-sided walks on a finite graph with labelled edges. *)
Definition sofic (S : (Z -> cutting) -> Prop) :=
  exists edges : list (nat * cutting * nat),
    forall s, S s <-> exists vertex, forall i, In (vertex i, s i, vertex (i + 1)%Z) edges.
