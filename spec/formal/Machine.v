(** The model of computation for Theorem 5.2: a finite control with stacks. A step does one simple
    thing, so a random access machine or a multitape Turing machine can do the same in bounded
    time. *)
Require Export Formal.Words.

(** A stack is named by a number, and holds symbols of the ACF. *)
Inductive instruction (Q : Type) :=
  | Read (next : option additive -> Q)  (* None at the end of the input *)
  | Push (stack : nat) (x : additive) (next : Q)
  | Pop (stack : nat) (next : option additive -> Q)  (* None if it is empty *)
  | Print (x : minkowski) (next : Q).
Arguments Read {Q}. Arguments Push {Q}. Arguments Pop {Q}. Arguments Print {Q}.

Record machine := { control : Type; entry : control; program : control -> instruction control }.

Definition may_follow {Q} (i : instruction Q) q :=
  match i with
  | Read next | Pop _ next => exists x, q = next x
  | Push _ _ next | Print _ next => q = next
  end.
Definition finite_control m :=
  exists all, In (entry m) all /\ forall q q', In q all -> may_follow (program m q) q' -> In q' all.

Record configuration (Q : Type) := Configuration {
  current : Q;
  stacks : nat -> list additive;
  symbols_read : nat;
  printed : list minkowski
}.
Arguments Configuration {Q}. Arguments current {Q}. Arguments stacks {Q}.
Arguments symbols_read {Q}. Arguments printed {Q}.

Definition with_stack (all : nat -> list additive) i contents j :=
  if j =? i then contents else all j.

Definition one_step m (input : nat -> option additive) '(Configuration q all n out) :=
  match program m q with
  | Read next => Configuration (next (input n)) all (S n) out
  | Push i x next => Configuration next (with_stack all i (x :: all i)) n out
  | Pop i next => Configuration (next (hd_error (all i))) (with_stack all i (tl (all i))) n out
  | Print x next => Configuration next all n (out ++ [x])
  end.

Definition after_steps m input time :=
  Nat.iter time (one_step m input) (Configuration (entry m) (fun _ => []) 0 []).

(** The cells in use, on however many stacks. *)
Definition uses_at_most {Q} (c : configuration Q) cells :=
  forall n, list_sum (first n (fun i => length (stacks c i))) <= cells.

(** The input gives the symbols of the expansion, and then None for ever. *)
Definition presents (e : expansion additive) (input : nat -> option additive) :=
  forall n x, input n = Some x <-> exists w, e w /\ nth_error w n = Some x.
