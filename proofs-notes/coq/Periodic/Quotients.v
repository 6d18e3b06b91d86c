(** The recurrence on integers computes the complete quotients of a quadratic irrational.

    - [radical x]: the square root of the discriminant D.
    - [sound_quotient x]: that root is irrational, and x holds its floor.
    - [quotient_value x]: the number (p + sqrt D) / q.
    - [quotient_past x]: minus its conjugate, (sqrt D - p) / q.

    A step keeps D. It takes the value beta to 1 / (beta - a), where the term a is the floor of
    beta, and the past y to 1 / (a + y). A quotient is reduced when its value is above 1 and its
    past is between 0 and 1. *)
Require Export Cutseq.Periodic.Repeating Cutseq.Fractions.Terms.

Definition radical x := sqrt (IZR (discriminant_of x)).
Definition sound_quotient x := irrational (radical x) /\ floor_root x = Z.sqrt (discriminant_of x).
Definition quotient_value x := (IZR (this_p x) + radical x) / IZR (this_q x).
Definition quotient_past x := (radical x - IZR (this_p x)) / IZR (this_q x).

(** * The root *)

Lemma irrational_root_square y : irrational (sqrt y) -> 0 < sqrt y /\ sqrt y * sqrt y = y.
Proof.
  intros H%irrational_nonzero. pose proof (sqrt_pos y). split; [lra |].
  destruct (Rle_dec y 0) as [Negative%sqrt_neg_0 |]; [contradiction | apply sqrt_sqrt; lra].
Qed.

Lemma radical_square x : sound_quotient x ->
  0 < radical x /\ radical x * radical x = IZR (discriminant_of x).
Proof. intros [H _]. apply irrational_root_square, H. Qed.

Lemma radical_not_integer x k : sound_quotient x -> radical x <> IZR k.
Proof. intros [H _] E. apply H. rewrite E. apply rational_IZR. Qed.

Lemma sound_denominator x : sound_quotient x -> this_q x <> 0%Z.
Proof.
  intros Hx Zero. destruct (radical_square x Hx) as [_ Square].
  pose proof (radical_not_integer x (this_p x) Hx).
  pose proof (radical_not_integer x (- this_p x) Hx).
  unfold discriminant_of in Square. rewrite Zero in Square. push_IZR. nra.
Qed.

Lemma root_is_floor x : sound_quotient x -> IZR (floor_root x) < radical x < IZR (floor_root x) + 1.
Proof.
  intro Hx. destruct (radical_square x Hx) as [Positive Square].
  pose proof (radical_not_integer x (floor_root x) Hx) as Differs. destruct Hx as [_ Root].
  destruct (Z.sqrt_spec (discriminant_of x)) as [Low%IZR_le High%IZR_lt]; [apply le_IZR; nra |].
  pose proof (IZR_le _ _ (Z.sqrt_nonneg (discriminant_of x))).
  rewrite <- Root in *. unfold Z.succ in High. push_IZR. nra.
Qed.

Lemma value_times_q x : sound_quotient x ->
  quotient_value x * IZR (this_q x) = IZR (this_p x) + radical x /\
  quotient_past x * IZR (this_q x) = radical x - IZR (this_p x).
Proof.
  intros H%sound_denominator%not_0_IZR. unfold quotient_value, quotient_past.
  split; field; exact H.
Qed.

Lemma quotient_value_irrational x : sound_quotient x -> irrational (quotient_value x).
Proof.
  intros Hx Rational. destruct (value_times_q x Hx) as [E _]. apply (proj1 Hx).
  replace (radical x) with (quotient_value x * IZR (this_q x) - IZR (this_p x)) by lra.
  auto with rational.
Qed.

(** * One step *)

Lemma term_is_floor x : sound_quotient x ->
  IZR (quotient_term x) < quotient_value x < IZR (quotient_term x) + 1.
Proof.
  intro Hx. pose proof (root_is_floor x Hx) as Root. destruct (value_times_q x Hx) as [E _].
  pose proof (sound_denominator x Hx) as Hq.
  revert Root E. generalize (quotient_value x) (radical x). intros v r Root E. clear Hx.
  destruct x as [p q q' root]. cbn [this_p this_q floor_root quotient_term] in *.
  destruct (Z.ltb_spec 0 q) as [Sign | Sign]; set (a := (_ / q)%Z).
  - assert (a * q <= p + root /\ p + root + 1 <= a * q + q)%Z as [Low%IZR_le High%IZR_le]
      by (subst a; Z.div_mod_to_equations; lia).
    apply IZR_lt in Sign. push_IZR. nra.
  - assert (a * q + q <= p + root /\ p + root + 1 <= a * q)%Z as [Low%IZR_le High%IZR_le]
      by (subst a; Z.div_mod_to_equations; lia).
    apply IZR_le in Sign. push_IZR. nra.
Qed.

Lemma next_discriminant x : discriminant_of (next_quotient x) = discriminant_of x.
Proof. unfold discriminant_of, next_quotient. cbn [this_p this_q previous_q]. ring. Qed.

Lemma next_sound x : sound_quotient x -> sound_quotient (next_quotient x).
Proof. unfold sound_quotient, radical. rewrite next_discriminant. auto. Qed.

Lemma next_value_and_past x : sound_quotient x ->
  quotient_value (next_quotient x) * (quotient_value x - IZR (quotient_term x)) = 1 /\
  quotient_past (next_quotient x) * (IZR (quotient_term x) + quotient_past x) = 1.
Proof.
  intro Hx. pose proof (next_sound x Hx) as Hy. set (y := next_quotient x) in *.
  pose proof (not_0_IZR _ (sound_denominator x Hx)).
  pose proof (not_0_IZR _ (sound_denominator y Hy)).
  destruct (radical_square y Hy) as [_ Square]. unfold discriminant_of in Square.
  change (previous_q y) with (this_q x) in Square.
  assert (P : this_p y = (quotient_term x * this_q x - this_p x)%Z) by reflexivity.
  unfold quotient_value, quotient_past.
  replace (radical x) with (radical y) by (unfold radical, y; rewrite next_discriminant; auto).
  rewrite P in *. push_IZR. split; field_simplify_eq; auto; lra.
Qed.

(** The term and the next quotient determine a quotient. *)
Lemma next_quotient_injective x y :
  quotient_term x = quotient_term y -> next_quotient x = next_quotient y -> x = y.
Proof.
  unfold next_quotient. intros ->. generalize (quotient_term y). intro a.
  destruct x as [p q q' r], y as [p1 q1 q1' r1]. cbn [this_p this_q previous_q floor_root].
  intros [= P Q -> ->]. assert (p = p1) as -> by lia. f_equal. lia.
Qed.

(** * Equal quotients *)

Lemma same_p_and_q x y : sound_quotient x -> sound_quotient y ->
  discriminant_of x = discriminant_of y -> this_p x = this_p y -> this_q x = this_q y -> x = y.
Proof.
  intros Hx [_ Ry] D. pose proof (sound_denominator x Hx) as Hq. destruct Hx as [_ Rx].
  rewrite D, <- Ry in Rx. clear Ry. unfold discriminant_of in D. destruct x, y. cbn in *.
  intros -> ->. f_equal; nia.
Qed.

Lemma same_quotient_value x y : sound_quotient x -> sound_quotient y ->
  discriminant_of x = discriminant_of y -> quotient_value x = quotient_value y -> x = y.
Proof.
  intros Hx Hy D E. destruct (value_times_q x Hx) as [Vx _], (value_times_q y Hy) as [Vy _].
  unfold radical in Vx, Vy. rewrite D in Vx. rewrite <- E in Vy.
  assert (Q : this_q x = this_q y).
  { apply NNPP. intro Differ. apply (quotient_value_irrational x Hx).
    apply (rational_by _ (this_p x - this_p y) (this_q x - this_q y)); [push_IZR; lra | lia]. }
  apply same_p_and_q; try assumption. apply eq_IZR. rewrite Q in Vx. lra.
Qed.

(** * Reduced quotients *)

Lemma reduced_quotient_spec x : sound_quotient x -> 1 < quotient_value x ->
  is_reduced_quotient x = true <-> 0 < quotient_past x < 1.
Proof.
  intros Hx Large. pose proof (root_is_floor x Hx) as Root.
  destruct (value_times_q x Hx) as [Value Past], (radical_square x Hx) as [Positive _].
  revert Large Root Value Past Positive.
  generalize (quotient_value x) (quotient_past x) (radical x). clear Hx.
  destruct x as [p q q' root]. cbn [this_p this_q floor_root is_reduced_quotient].
  intros v y r Large Root Value Past Positive.
  rewrite !andb_true_iff, !Z.leb_le, Z.ltb_lt, <- (Z.le_succ_l (root - p)). unfold Z.succ. split.
  - intros [[P%IZR_le Low%IZR_le] _]. push_IZR. assert (0 < IZR q) by lra. nra.
  - intro Range. assert (0 < IZR q) by nra.
    repeat split; apply Z.lt_succ_r, lt_IZR; unfold Z.succ; push_IZR; nra.
Qed.

(** * The first quotient *)

Lemma irrational_surd a b c d :
  irrational (surd_value a b c d) -> b <> 0%Z /\ irrational (sqrt (IZR d)).
Proof.
  unfold surd_value. intro H. split; [intros -> | intro]; apply H; rewrite ?Rmult_0_l;
    auto with rational.
Qed.

(** The form (c^2, -2ac, a^2 - b^2 d) may be divided by any g that has the sign of b. *)
Lemma divided_form_sound a b c d g A B C :
  (0 < c)%Z -> irrational (surd_value a b c d) -> (0 < b * g)%Z ->
  (c * c = g * A)%Z -> (-2 * a * c = g * B)%Z -> (a * a - b * b * d = g * C)%Z ->
  let x := Quotient (- B) (2 * A) (-2 * C) (Z.sqrt (B * B - 4 * A * C)) in
  sound_quotient x /\ quotient_value x = surd_value a b c d.
Proof.
  intros Hc%IZR_lt Irrational Sign%IZR_lt EA%IZR_eq EB%IZR_eq EC%IZR_eq x. push_IZR.
  destruct (irrational_root_square (IZR d)) as [Positive Square];
    [apply (irrational_surd _ _ _ _ Irrational) |].
  assert (Hg : IZR g <> 0) by (clear - Sign; nra).
  apply (f_equal (Rmult (/ IZR g))) in EA, EB, EC.
  rewrite <- (Rmult_assoc _ (IZR g)), Rinv_l, Rmult_1_l in EA, EB, EC by exact Hg.
  assert (Root : radical x = 2 * IZR c * sqrt (IZR d) * (IZR b * IZR g) * (/ IZR g * / IZR g)).
  { unfold radical. apply Rsqr_inj; [apply sqrt_pos | |].
    - repeat (apply Rle_0_sqr || lra || apply Rmult_le_pos).
    - assert (D : IZR (discriminant_of x) = Rsqr (2 * IZR c * sqrt (IZR d) * IZR b / IZR g)).
      { unfold discriminant_of, x, Rsqr. cbn [this_p this_q previous_q]. push_IZR.
        rewrite <- EA, <- EB, <- EC. rewrite <- Square at 1. field. exact Hg. }
      rewrite Rsqr_sqrt, D by (rewrite D; apply Rle_0_sqr). unfold Rsqr. field. exact Hg. }
  assert (Value : quotient_value x = surd_value a b c d).
  { unfold quotient_value, surd_value. rewrite Root. cbn [x this_p this_q]. push_IZR.
    rewrite <- EA, <- EB. field. lra. }
  repeat split; [| | exact Value].
  - intro Rational. apply Irrational. rewrite <- Value. unfold quotient_value. auto with rational.
  - unfold discriminant_of, x. cbn [this_p this_q previous_q floor_root]. f_equal. ring.
Qed.

Lemma complete_quotient_sound a b c d : (0 < c)%Z -> irrational (surd_value a b c d) ->
  sound_quotient (complete_quotient a b c d) /\
  quotient_value (complete_quotient a b c d) = surd_value a b c d.
Proof.
  intros Hc Irrational. destruct (irrational_surd _ _ _ _ Irrational) as [Hb _].
  unfold complete_quotient. set (g := Z.gcd _ _).
  assert (Hg : (0 < g)%Z).
  { assert (0 <= g)%Z by apply Z.gcd_nonneg.
    assert (g <> 0%Z) by (intros Zero%Z.gcd_eq_0_l%Z.gcd_eq_0_l; nia). lia. }
  assert (Exact : forall n, (g | n)%Z -> (n = g * Z.sgn b * (n / (g * Z.sgn b)))%Z).
  { intros n [k ->]. replace (k * g)%Z with (k * Z.sgn b * (g * Z.sgn b))%Z by (destruct b; lia).
    rewrite Z.div_mul by (destruct b; lia). ring. }
  apply (divided_form_sound a b c d (g * Z.sgn b)); try assumption; try apply Exact.
  - destruct b; cbn [Z.sgn]; nia.
  - eapply Z.divide_trans; apply Z.gcd_divide_l.
  - eapply Z.divide_trans; [apply Z.gcd_divide_l | apply Z.gcd_divide_r].
  - apply Z.gcd_divide_r.
Qed.
