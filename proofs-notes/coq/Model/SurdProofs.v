(** The arithmetic of Model.v is that of the real numbers a + b sqrt d, and its signs are exact.

    - [real d x]: the real number that x stands for.
    - [to_real]: a tactic that pushes [real] through sums and multiples. *)
Require Export Cutseq.Model.Model.

(** * Arithmetic *)

Definition real d (x : number) := IZR (fst x) + IZR (snd x) * sqrt (IZR d).

Lemma real_sum d x y : real d (sum x y) = real d x + real d y.
Proof. unfold real, sum. cbn [fst snd]. push_IZR. ring. Qed.

Lemma real_multiple d k x : real d (multiple k x) = IZR k * real d x.
Proof. unfold real, multiple. cbn [fst snd]. push_IZR. ring. Qed.

Lemma real_whole d k : real d (whole_number k) = IZR k.
Proof. unfold real. cbn. ring. Qed.

Lemma real_product d x y : (0 <= d)%Z -> real d (product_in d x y) = real d x * real d y.
Proof.
  intros Root%IZR_le%sqrt_sqrt. unfold real, product_in. cbn [fst snd]. push_IZR.
  rewrite <- Root at 1. ring.
Qed.

Ltac to_real := repeat (rewrite ?real_sum, ?real_multiple, ?real_whole in * ); push_IZR.

(** * Signs *)

Lemma signed_square_increases u v : u < v -> u * Rabs u < v * Rabs v.
Proof. split_Rabs; nra. Qed.

Lemma signed_squares_keep_sign z u v : IZR z = u * Rabs u + v * Rabs v ->
  (Z.sgn z = 1%Z /\ 0 < u + v) \/ (Z.sgn z = 0%Z /\ u + v = 0) \/ (Z.sgn z = (-1)%Z /\ u + v < 0).
Proof.
  rewrite <- (Rabs_Ropp v). intro E. destruct (total_order_T u (- v)) as [[Less | ->] | Greater].
  - pose proof (signed_square_increases _ _ Less).
    right. right. split; [apply Z.sgn_neg, lt_IZR |]; lra.
  - right. left. split; [apply Z.sgn_null, eq_IZR |]; lra.
  - pose proof (signed_square_increases _ _ Greater).
    left. split; [apply Z.sgn_pos, lt_IZR |]; lra.
Qed.

Lemma sign_is_exact d x : (0 <= d)%Z ->
  (sign d x = 1%Z /\ 0 < real d x) \/ (sign d x = 0%Z /\ real d x = 0) \/
  (sign d x = (-1)%Z /\ real d x < 0).
Proof.
  intros Root%IZR_le%sqrt_sqrt. apply signed_squares_keep_sign. push_IZR.
  rewrite !abs_IZR, Rabs_mult, (Rabs_pos_eq (sqrt _)) by apply sqrt_pos.
  rewrite <- Root at 1. ring.
Qed.

Lemma negative_sign_test d x : (0 <= d)%Z -> (sign d x <? 0)%Z = true -> real d x < 0.
Proof. intro Hd. destruct (sign_is_exact d x Hd) as [[-> ?] | [[-> ?] | [-> ?]]]; easy. Qed.

(** * The search. The length of a run need not be the largest, so there the fuel does not matter. *)

Lemma gallop_is_zero_or_ok ok fuel : forall step, (0 < step)%Z ->
  let k := gallop fuel ok step in k = 0%Z \/ (0 < k)%Z /\ ok k = true.
Proof.
  cbv zeta. induction fuel as [| fuel IH]; intros step Positive; [auto |].
  cbn [gallop]. destruct (ok step); [| auto].
  specialize (IH (2 * step)%Z ltac:(lia)).
  destruct (ok (_ + step)%Z) eqn:Ok; [right; split; [lia | exact Ok] | exact IH].
Qed.

Global Opaque most_bits.
