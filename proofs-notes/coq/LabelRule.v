(** Theorem 5.1: from the two critical values to beta against N(alpha). *)
Require Import Reals Lra Cutseq.Words Cutseq.Tables.
Open Scope R_scope.

Definition mobius m z := let 'M a b c d := m in (IZR a * z + IZR b) / (IZR c * z + IZR d).

(** The value of t^2 at which the vectors (e, q t) and (e', q' t) are equally long. *)
Definition critical e q e' q' := (e * e - e' * e') / (q' * q' - q * q).

(** The convergent before the 1 has error e and denominator q. The one before that has error
    -beta e and denominator alpha q, and the one after is their sum. The later event loses: the label
    is 1h if [hit] is the larger, 1m if [miss] is, and 1c if they are equal. *)
Theorem label_rule e q alpha beta :
  e <> 0 -> 0 < q -> 0 < alpha < 1 -> 1 < beta ->
  let hit := critical (- beta * e) (alpha * q) e q in
  let miss := critical e q (e - beta * e) (q + alpha * q) in
  (hit > miss <-> beta > mobius n_matrix alpha) /\
  (hit = miss <-> beta = mobius n_matrix alpha) /\
  (hit < miss <-> beta < mobius n_matrix alpha).
Proof.
  intros He Hq Ha Hb hit miss.
  assert (0 < e * e) by nra. assert (0 < q * q) by nra. assert (0 < 1 - alpha * alpha) by nra.
  assert (0 < q * q * (1 - alpha * alpha)) by nra.
  assert (0 < alpha * (alpha + 2)) by nra.
  assert (0 < q * q * (alpha * (alpha + 2))) by nra.
  pose (k := e * e * ((beta + alpha) * (2 * alpha + 1)) /
             (q * q * (1 - alpha * alpha) * (alpha * (alpha + 2)))).
  assert (positive : 0 < k).
  { apply Rdiv_lt_0_compat; apply Rmult_lt_0_compat; nra. }
  assert (difference : hit - miss = k * (beta - mobius n_matrix alpha)).
  { unfold hit, miss, k, critical, mobius, n_matrix. field. repeat split; lra. }
  clearbody k hit miss. repeat split; intro; nra.
Qed.

Print Assumptions label_rule.
