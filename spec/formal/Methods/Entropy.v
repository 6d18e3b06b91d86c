(** The shift has topological entropy log phi, where phi is the golden ratio. By Theorem 7.1 its
    blocks are the admissible words. *)
Require Export Formal.Claims.Classes.

(** There are exactly a admissible words of length n. *)
Definition has_words n a := exactly a (fun w => length w = n /\ admissible w) eq.

Definition golden_ratio := (1 + sqrt 5) / 2.

(** For each n there is such a number a, and ln a / n tends to ln phi. *)
Definition entropy : Prop :=
  (forall n, exists a, has_words n a) /\
  forall eps, 0 < eps -> exists N, forall n a, (N <= n)%nat -> has_words n a ->
    Rabs (ln (INR a) / INR n - ln golden_ratio) < eps.
