(** The Fibonacci numbers grow like the powers of the golden ratio, and a polynomial factor does not
    change a rate of growth.

    - [fibonacci n]: the numbers 1, 1, 2, 3, 5, and so on. *)
Require Export Formal.Methods.Entropy Cutseq.Base.Basics.

Fixpoint fibonacci n : nat :=
  match n with
  | O => 1
  | S k => fibonacci k + match k with O => 0 | S m => fibonacci m end
  end.

Lemma two_step_induction (P : nat -> Prop) :
  P 0%nat -> P 1%nat -> (forall n, P n -> P (S n) -> P (S (S n))) -> forall n, P n.
Proof. intros P0 P1 Step n. enough (P n /\ P (S n)) by tauto. induction n as [| n []]; auto. Qed.

Lemma fibonacci_step n : fibonacci (S (S n)) = (fibonacci (S n) + fibonacci n)%nat.
Proof. reflexivity. Qed.

Lemma golden_ratio_spec : 1 < golden_ratio /\ golden_ratio * golden_ratio = golden_ratio + 1.
Proof.
  unfold golden_ratio. pose proof (sqrt_pos 5). pose proof (sqrt_sqrt 5 ltac:(lra)). split; nra.
Qed.

Lemma fibonacci_near_power n :
  INR (fibonacci n) <= golden_ratio ^ n <= golden_ratio * INR (fibonacci n).
Proof.
  destruct golden_ratio_spec as [Above Square].
  induction n as [| | n IH IH'] using two_step_induction; [cbn; lra .. |].
  replace (golden_ratio ^ S (S n)) with (golden_ratio ^ S n + golden_ratio ^ n).
  - rewrite fibonacci_step, plus_INR. lra.
  - cbn. rewrite <- Rmult_assoc, Square. ring.
Qed.

(** * Logarithms *)

Lemma ln_monotone x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. intros Hx [Less | ->]; [apply Rlt_le, ln_increasing; assumption | lra]. Qed.

Lemma ln_fibonacci n : 0 < INR (fibonacci n) /\
  (INR n - 1) * ln golden_ratio <= ln (INR (fibonacci n)) <= INR n * ln golden_ratio.
Proof.
  destruct golden_ratio_spec as [Above _], (fibonacci_near_power n) as [Upper Lower].
  pose proof (pow_lt golden_ratio n ltac:(lra)) as Power.
  assert (Positive : 0 < INR (fibonacci n)) by nra.
  apply ln_monotone in Upper, Lower; try assumption.
  rewrite ln_pow in Upper, Lower by lra. rewrite ln_mult in Lower by lra. lra.
Qed.

Lemma ln_below_line e x : 0 < e -> 0 < x -> ln x <= e * x - ln e.
Proof.
  intros He Hx. pose proof (exp_ineq1_le (ln (e * x))) as Tangent.
  rewrite exp_ln, ln_mult in Tangent by nra. lra.
Qed.

(** An error between a constant and a logarithm is small beside n. *)
Lemma logarithmic_error_vanishes rate c C k eps : 0 < k -> 0 < eps ->
  exists N, forall n y, (N <= n)%nat ->
    c <= y - INR n * rate <= C + k * ln (INR n) -> Rabs (y / INR n - rate) < eps.
Proof.
  intros Hk Heps. pose (e := eps / 2 / k).
  assert (Half : k * e = eps / 2) by (unfold e; field; lra). assert (He : 0 < e) by nra.
  pose (B := Rmax (- c) (C - k * ln e)).
  assert (- c <= B /\ C - k * ln e <= B) by (split; [apply Rmax_l | apply Rmax_r]).
  destruct (natural_above (B / (eps / 2))) as [N Large].
  exists (S N). intros n y Late%le_INR Error. rewrite S_INR in Late.
  assert (Hn : 0 < INR n) by (pose proof (pos_INR N); lra).
  assert (B < INR n * (eps / 2)).
  { replace B with (B / (eps / 2) * (eps / 2)) by (field; lra). apply Rmult_lt_compat_r; lra. }
  pose proof (Rmult_le_compat_l k _ _ (Rlt_le _ _ Hk) (ln_below_line e _ He Hn)) as Line.
  rewrite Rmult_minus_distr_l, <- Rmult_assoc, Half in Line.
  pose proof (Rmult_lt_0_compat _ _ Hn Heps).
  assert (y / INR n * INR n = y) by (field; lra).
  apply Rabs_def1; apply (Rmult_lt_reg_r (INR n)); lra.
Qed.
