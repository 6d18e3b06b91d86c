(** The identity behind Theorem 3.1, for all words. *)
Require Import Cutseq.Tiles.

(** The convergent matrix: the MGCF multiplies from right to left. *)
Definition convergent word := fold_right (fun x p => mul p (mgcf_matrix x)) identity word.

Definition flip s x := match x with mL | mJ => (1 - s)%nat | _ => s end.
Definition parity word := fold_left flip word 0%nat.
Definition k_power (s : nat) := match s with O => identity | _ => M 1 0 0 (-1) end.

Lemma one_letter s x : (s < 2)%nat -> exists y e,
  mgcf_to_cutting_edge s x = Some (flip s x, [y]) /\ (flip s x < 2)%nat /\ e * e = 1 /\
  mul (k_power s) (cutting_matrix y) = scale e (mul (transpose (mgcf_matrix x)) (k_power (flip s x))).
Proof.
  intro bound. destruct s as [| [| s]]; [| | lia]; destruct x; eexists;
    solve [exists 1; repeat split; cbn; lia | exists (-1); repeat split; cbn; lia].
Qed.

Lemma from_any_parity word : forall s, (s < 2)%nat -> exists out e,
  run mgcf_to_cutting_edge mgcf_to_cutting_final s word = Some out /\ e * e = 1 /\
  mul (k_power s) (product out) =
  scale e (mul (transpose (convergent word)) (k_power (fold_left flip word s))).
Proof.
  induction word as [| x rest IH]; intros s bound.
  - exists [], 1. destruct s as [| [| s]]; [| | lia]; repeat split.
  - destruct (one_letter s x bound) as (y & e & edge & next & unit & step).
    destruct (IH _ next) as (out & e' & runs & unit' & steps).
    exists (y :: out), (e * e'). cbn [run fold_left]. rewrite edge, runs. repeat split; [nia |].
    change (product (y :: out)) with (mul (cutting_matrix y) (product out)).
    change (convergent (x :: rest)) with (mul (convergent rest) (mgcf_matrix x)).
    rewrite <- mul_assoc, step.
    assert (regroup : forall a b c, mul (scale e (mul a b)) c = scale e (mul a (mul b c))) by (intros; matrices).
    rewrite regroup, steps.
    generalize (mgcf_matrix x), (convergent rest), (k_power (fold_left flip rest (flip s x))).
    intros. matrices.
Qed.

(** The tile of the translated word is the transposed convergent matrix, times K if the parity is
    odd, up to sign. *)
Theorem parity_identity word : exists out e,
  run mgcf_to_cutting_edge mgcf_to_cutting_final 0 word = Some out /\ e * e = 1 /\
  product out = scale e (mul (transpose (convergent word)) (k_power (parity word))).
Proof.
  destruct (from_any_parity word 0%nat) as (out & e & runs & unit & equal); [lia |].
  exists out, e. rewrite <- (mul_identity_l (product out)). auto.
Qed.

Print Assumptions parity_identity.
