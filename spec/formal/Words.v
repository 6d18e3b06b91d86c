(** Matrices, letters, expansions and finite automata. *)
Require Export ZArith Reals List.
Export ListNotations.

(** * Integer matrices. [M a b c d] has the rows (a, b) and (c, d). *)
Inductive matrix := M (a b c d : Z).

Definition identity := M 1 0 0 1.
Definition det '(M a b c d) := (a * d - b * c)%Z.
Definition inverse '(M a b c d) := M d (- b) (- c) a.  (* if the determinant is 1 *)
Definition negative '(M a b c d) := M (- a) (- b) (- c) (- d).
Definition times '(M a b c d) '(M e f g h) :=
  M (a * e + b * g) (a * f + b * h) (c * e + d * g) (c * f + d * h).

Definition SL2 g := det g = 1%Z.
(** Equality in PSL(2, Z). *)
Definition up_to_sign g h := g = h \/ g = negative h.

(** * The four alphabets *)
Inductive cutting := cL | cR | cJ | cC1 | cC2.  (* §2.2, where they have bars *)
Inductive minkowski := mL | mR | mJ | mC.       (* §3.3 *)
Inductive additive := aR | aF | aRinv.          (* §3.1; R^-1 spells a negative a0 *)
Inductive farey := fR | fD | fRinv.

Definition cutting_matrix x :=
  match x with
  | cL => M 1 (-1) 0 1 | cR => M 1 1 0 1 | cJ => M 0 1 (-1) 0
  | cC1 => M (-1) 0 1 (-1) | cC2 => M (-1) 0 (-1) (-1)
  end.

Definition minkowski_matrix x :=
  match x with
  | mL => M 1 0 1 (-1) | mR => M 1 0 1 1 | mJ => M 0 1 1 0 | mC => M 1 1 0 1
  end.

Definition product w := fold_right (fun x => times (cutting_matrix x)) identity w.

(** A word without corner letters. *)
Definition plain w := Forall (fun x => x = cL \/ x = cR \/ x = cJ) w.

(** * Expansions. One that may be finite or infinite is given by the words that begin it. *)
Definition expansion A := list A -> Prop.

Definition prefix {A} (u w : list A) := exists v, w = u ++ v.
Definition first {A} n (s : nat -> A) := map s (seq 0 n).
Definition ends_with {A} (e : expansion A) w := e w /\ forall x, ~ e (w ++ [x]).

(** * Finite automata (§3.5). Each step reads a letter and prints a word. *)
Record automaton (I O : Type) := {
  state : Type;
  start : state;
  step : state -> I -> state * list O;
  final : state -> list O  (* printed if the input ends *)
}.
Arguments state {I O}. Arguments start {I O}. Arguments step {I O}. Arguments final {I O}.

Definition finite {I O} (T : automaton I O) :=
  exists states, In (start T) states /\ forall q x, In q states -> In (fst (step T q x)) states.

Definition state_after {I O} (T : automaton I O) q w := fold_left (fun q x => fst (step T q x)) w q.
Fixpoint output {I O} (T : automaton I O) q w :=
  match w with
  | [] => []
  | x :: w => snd (step T q x) ++ output T (fst (step T q x)) w
  end.

(** Reading the infinite expansion [a], it prints all of [b] and nothing else. *)
Definition converts {I O} (T : automaton I O) (a : expansion I) (b : expansion O) :=
  forall v, b v <-> exists u, a u /\ prefix v (output T (start T) u).

Definition converts_word {I O} (T : automaton I O) u v :=
  output T (start T) u ++ final T (state_after T (start T) u) = v.
