(** The last sentence of Theorem 4.1: the convergent matrix between two segments. *)
Require Export Formal.Fractions.

(** The matrix P after the letters w. It is the one that [partial_quotients] carries along. *)
Definition convergent_matrix w := fold_left (fun P x => times (minkowski_matrix x) P) w identity.

(** The recurrence p(n+1) = a(n+1) p(n) + p(n-1), and the same for q. *)
Definition next_convergents '((p, q), (p', q')) (a : nat) :=
  ((Z.of_nat a * p + p', Z.of_nat a * q + q'), (p, q))%Z.

(** The convergents (p(n), q(n)) and (p(n-1), q(n-1)) of [a0; a1, ..., an]. The recurrence starts
    from (p(0), q(0)) = (a0, 1) and (p(-1), q(-1)) = (1, 0). *)
Definition last_convergents (a0 : Z) terms := fold_left next_convergents terms ((a0, 1), (1, 0))%Z.

(** After any whole number of segments, which encode the terms a1, ..., an of theta, the first row
    of P is (p(n), q(n)) and the second is (p(n-1), q(n-1)). *)
Definition theorem_4_1_convergents : Prop :=
  forall theta below segments, in_range theta -> mgcf_splits theta below segments ->
    let a0 := integer_part below in let terms := map fst (encoded below segments) in
    (exists rest, begins theta a0 terms rest) /\
    let '((p, q), (p', q')) := last_convergents a0 terms in
    convergent_matrix (mgcf_word below segments) = M p q p' q'.
