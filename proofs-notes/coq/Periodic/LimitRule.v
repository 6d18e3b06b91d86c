(** From the place [settled_from] on, the labels are those that the code takes from the limit.

    - [has_period x s p]: the first reduced quotient is at s, and it first comes back at s + p.
    - [past_at x i]: minus the conjugate of the complete quotient, which alpha approaches.
    - [alpha_error x i]: alpha minus that.
    - [limit_gap x i]: the gap, with the past in the place of alpha.
    - [larger_term x s p]: whether the error at s is negative, as the code finds it.

    Alpha and the past obey one recurrence, so their difference changes sign with each term, and
    falls by a factor 4 with every two. The true gap differs from the limit gap by less than six
    times the error. If the limit gap is 0, the sign of the error decides. Otherwise the limit gap
    is at least 4/Q, which gives the bound by the size of the discriminant. It is also at least
    2/c, where c is an entry of the matrix of a period, and one period divides the error by c. That
    gives the bound by the length of the period. *)
Require Export Cutseq.Periodic.Rests.

Definition has_period x s p :=
  (forall i, (i < s)%nat -> is_reduced_quotient (quotient_at x i) = false) /\
  is_reduced_quotient (quotient_at x s) = true /\
  (0 < p)%nat /\ quotient_at x (s + p) = quotient_at x s /\
  (forall k, (0 < k < p)%nat -> quotient_at x (s + k) <> quotient_at x s).

Definition past_at x i := quotient_past (quotient_at x i).
Definition alpha_error x i := alpha_at x i - past_at x i.
Definition limit_gap x i := gap (past_at x i) (quotient_value (quotient_at x i) - 1).
Definition larger_term x s p := (s =? 0) || (term_at x (s + p - 1) <? term_at x (s - 1))%Z.

Lemma quotients_periodic x s p : has_period x s p -> periodic_from (quotient_at x) s p.
Proof.
  intros (_ & _ & _ & Back & _). induction 1 as [| i _ IH]; [exact Back |].
  cbn [Nat.add]. rewrite !quotient_at_S, IH. reflexivity.
Qed.

Lemma nonzero_integer_size k : k <> 0%Z -> 1 <= Rabs (IZR k).
Proof. intro. rewrite <- abs_IZR. apply IZR_le. lia. Qed.

Lemma radical_below_power x : sound_quotient x ->
  radical x <= 2 * 2 ^ (S (Z.to_nat (Z.log2 (discriminant_of x))) / 2).
Proof.
  intros [Positive Square]%radical_square. set (bits := S _). set (h := (bits / 2)%nat).
  destruct (Z.log2_spec (discriminant_of x)) as [_ Below]; [apply lt_IZR; nra |].
  assert (Bound : (discriminant_of x <= 2 ^ Z.of_nat (S h + S h))%Z).
  { apply Z.lt_le_incl, (Z.lt_le_trans _ _ _ Below), Z.pow_le_mono_r; [lia |].
    pose proof (Nat.div_mod bits 2). pose proof (Nat.mod_upper_bound bits 2). lia. }
  apply IZR_le in Bound. rewrite <- pow_IZR, pow_add in Bound. cbn [pow] in Bound.
  pose proof (pow_lt 2 h). nra.
Qed.

(** * The past *)
Section Past.
Variable x : quotient.
Hypothesis Hx : sound_quotient x.

Lemma past_at_step i : past_at x (S i) * (IZR (term_at x i) + past_at x i) = 1.
Proof. apply next_value_and_past, sound_at, Hx. Qed.

Lemma reduced_at i : is_reduced_quotient (quotient_at x i) = true <-> 0 < past_at x i < 1.
Proof. apply reduced_quotient_spec; [apply sound_at | apply quotient_value_at]; exact Hx. Qed.

Lemma past_stays_reduced s i : 0 < past_at x s -> (s < i)%nat -> 0 < past_at x i < 1.
Proof.
  assert (Step : forall k, 0 < past_at x k -> 0 < past_at x (S k) < 1).
  { intros k Hk. pose proof (past_at_step k). pose proof (term_at_least_one x Hx k). nra. }
  induction 2; apply Step; tauto.
Qed.

Lemma alpha_error_step i :
  alpha_error x (S i) = - alpha_error x i * (alpha_at x (S i) * past_at x (S i)).
Proof.
  pose proof (f_equal (Rmult (alpha_at x (S i))) (past_at_step i)).
  pose proof (f_equal (Rmult (past_at x (S i))) (alpha_at_step x Hx i)).
  unfold alpha_error. lra.
Qed.

Lemma limit_gap_times_q i :
  limit_gap x i * IZR (this_q (quotient_at x i)) = 4 * IZR (limit_side (quotient_at x i)).
Proof.
  pose proof (sound_at x Hx i) as Hy. unfold limit_gap, past_at. set (y := quotient_at x i) in *.
  destruct (radical_square y Hy) as [_ Square].
  pose proof (not_0_IZR _ (sound_denominator y Hy)).
  unfold gap, quotient_past, quotient_value, limit_side, discriminant_of in *. push_IZR.
  field_simplify_eq; [lra | assumption].
Qed.

End Past.

Section Period.
Variables (x : quotient) (s p : nat).
Hypothesis Hx : sound_quotient x.
Hypothesis Period : has_period x s p.

Lemma past_at_range i : (s <= i)%nat -> 0 < past_at x i < 1.
Proof.
  assert (0 < past_at x s < 1) by apply (reduced_at x Hx), Period.
  intros [| k Hk]; [assumption | apply (past_stays_reduced x Hx s); [tauto | lia]].
Qed.

(** * The sign of the error *)

(** If these two terms were equal, the period would have begun one place sooner. *)
Lemma last_terms_differ k : s = S k -> term_at x (k + p) <> term_at x k.
Proof.
  intros E Same. destruct Period as (Before & _ & Hp & Back & _). rewrite E in Back.
  apply (next_quotient_injective _ _ Same) in Back. specialize (Before k ltac:(lia)).
  rewrite <- Back, (proj2 (reduced_at x Hx _)) in Before; [discriminate |].
  apply past_at_range. lia.
Qed.

Lemma first_error_sign : if larger_term x s p then alpha_error x s < 0 else 0 < alpha_error x s.
Proof.
  unfold larger_term, alpha_error. pose proof (past_at_range s (le_n s)) as Past.
  destruct (Nat.eqb_spec s 0) as [Zero | Later]; cbn [orb].
  { rewrite Zero in *. change (alpha_at x 0) with 0. lra. }
  set (k := (s - 1)%nat). assert (E : s = S k) by lia. pose proof (last_terms_differ k E).
  destruct Period as (_ & _ & Hp & Back & _). replace (s + p - 1)%nat with (k + p)%nat by lia.
  (* Alpha at s comes from the term k, and the past from the term k + p. *)
  pose proof (alpha_at_step x Hx k) as A. rewrite <- E in A.
  pose proof (past_at_step x Hx (k + p)) as B. unfold past_at at 1 in B.
  replace (S (k + p)) with (s + p)%nat in B by lia. rewrite Back in B. fold (past_at x s) in B.
  pose proof (alpha_at_range x Hx k) as Ra. pose proof (past_at_range (k + p) ltac:(lia)) as Rb.
  pose proof (term_at_least_one x Hx k) as T.
  destruct (Z.ltb_spec (term_at x (k + p)) (term_at x k)).
  - assert (term_at x (k + p) + 1 <= term_at x k)%Z as L%IZR_le by lia. rewrite plus_IZR in L.
    clear - A B Ra Rb L Past T. nra.
  - assert (term_at x k + 1 <= term_at x (k + p))%Z as L%IZR_le by lia. rewrite plus_IZR in L.
    clear - A B Ra Rb L Past T. nra.
Qed.

Lemma error_alternates j :
  if eqb (larger_term x s p) (Nat.odd j) then 0 < alpha_error x (s + j)
  else alpha_error x (s + j) < 0.
Proof.
  induction j as [| j IH].
  - rewrite Nat.add_0_r. pose proof first_error_sign. destruct (larger_term x s p); assumption.
  - rewrite Nat.add_succ_r, (alpha_error_step x Hx), Nat.odd_succ, <- Nat.negb_odd.
    assert (Factor : 0 < alpha_at x (S (s + j)) * past_at x (S (s + j))).
    { apply Rmult_lt_0_compat; [| apply past_at_range; lia].
      rewrite (alpha_at_S x Hx). apply Rinv_0_lt_compat.
      pose proof (term_at_least_one x Hx (s + j)). pose proof (alpha_at_range x Hx (s + j)). lra. }
    destruct (larger_term x s p), (Nat.odd j); cbn [eqb negb] in *; nra.
Qed.

(** * The size of the error *)

Lemma error_size_step i : (s <= i)%nat ->
  Rabs (alpha_error x (S i)) = Rabs (alpha_error x i) * (alpha_at x (S i) * past_at x (S i)).
Proof.
  intro. rewrite (alpha_error_step x Hx), Rabs_mult, Rabs_Ropp. f_equal. apply Rabs_right.
  pose proof (alpha_at_range x Hx (S i)). pose proof (past_at_range (S i) ltac:(lia)). nra.
Qed.

Lemma error_falls_by_four i : (s <= i)%nat ->
  4 * Rabs (alpha_error x (S (S i))) <= Rabs (alpha_error x i).
Proof.
  intro Hi. rewrite !error_size_step by lia. pose proof (term_at_least_one x Hx (S i)) as T.
  assert (Half : forall u v, 0 <= u <= 1 -> v * (IZR (term_at x (S i)) + u) = 1 ->
                             0 <= u * v <= /2).
  { clear - T. intros u v Hu E. assert (0 < v) by nra. nra. }
  pose proof (Half _ _ (alpha_at_range x Hx (S i)) (alpha_at_step x Hx (S i))) as A.
  pose proof (past_at_range (S i) ltac:(lia)).
  pose proof (Half (past_at x (S i)) _ ltac:(lra) (past_at_step x Hx (S i))) as B.
  pose proof (Rmult_le_compat _ _ _ _ (proj1 A) (proj1 B) (proj2 A) (proj2 B)) as Product.
  apply (Rmult_le_compat_l _ _ _ (Rabs_pos (alpha_error x i))) in Product. lra.
Qed.

Lemma error_halves k i : (s + k <= i)%nat -> Rabs (alpha_error x i) * 2 ^ k <= 2.
Proof.
  assert (One : forall j, (s <= j)%nat -> Rabs (alpha_error x j) <= 1).
  { intros j Hj%past_at_range. pose proof (alpha_at_range x Hx j).
    unfold alpha_error. split_Rabs; lra. }
  revert i. induction k as [[| [| k]] IH] using lt_wf_ind; intros i Hi.
  1, 2: specialize (One i ltac:(lia)); cbn; lra.
  destruct i as [| [| i]]; try lia. specialize (IH k ltac:(lia) i ltac:(lia)).
  pose proof (error_falls_by_four i ltac:(lia)). pose proof (pow_lt 2 k). cbn [pow]. nra.
Qed.

(** * The bound by the size of the discriminant *)

Lemma denominator_range i : (s <= i)%nat -> 0 < IZR (this_q (quotient_at x i)) < 2 * radical x.
Proof.
  intros Past%past_at_range. destruct (quotient_value_at x Hx i) as [_ Large].
  destruct (value_times_q _ (sound_at x Hx i)) as [V P], (radical_square x Hx) as [Positive _].
  unfold radical, past_at in *. rewrite discriminant_at in V, P.
  assert (0 < IZR (this_q (quotient_at x i))) by nra. nra.
Qed.

Lemma error_small_by_discriminant i :
  (s + S (Z.to_nat (Z.log2 (discriminant_of x))) / 2 + 4 <= i)%nat ->
  limit_side (quotient_at x i) <> 0%Z -> 6 * Rabs (alpha_error x i) <= Rabs (limit_gap x i).
Proof.
  pose proof (radical_below_power x Hx) as Root. set (h := (_ / 2)%nat) in *.
  intros Hi Side%nonzero_integer_size. pose proof (denominator_range i ltac:(lia)) as Q.
  pose proof (error_halves (4 + h) i ltac:(lia)) as Small. cbn [Nat.add pow] in Small.
  pose proof (f_equal Rabs (limit_gap_times_q x Hx i)) as Gap.
  rewrite !Rabs_mult, (Rabs_right 4), (Rabs_right (IZR (this_q _))) in Gap by lra.
  apply (Rmult_le_reg_r _ _ _ (proj1 Q)). pose proof (Rabs_pos (alpha_error x i)). nra.
Qed.

(** * The bound by the length of the period *)

(** Over n terms, one matrix carries both the past and minus the complete quotient. *)
Lemma matrix_of_excerpt i n : (s <= i)%nat -> exists a b c d : Z,
  (0 <= c <= d /\ 0 <= a /\ 0 < a + c <= b + d /\ (n <> O -> 0 < c))%Z /\
  (forall y : nat -> R, (forall k, y (S k) * (IZR (term_at x k) + y k) = 1) ->
     y (i + n)%nat * (IZR c * y i + IZR d) = IZR a * y i + IZR b) /\
  Rabs (alpha_error x (i + n)) * (IZR c * past_at x i + IZR d) <= Rabs (alpha_error x i).
Proof.
  intro Hi. induction n as [| n (a & b & c & d & Size & Carries & Shrinks)].
  { exists 1%Z, 0%Z, 0%Z, 1%Z. rewrite Nat.add_0_r. split; [lia |]. split; intros; lra. }
  pose proof (rests_term_positive _ _ (i + n) (quadratic_rests x Hx)) as T.
  set (t := term_at x (i + n)) in *. exists c, d, (t * c + a)%Z, (t * d + b)%Z.
  rewrite Nat.add_succ_r. split; [clear - Size T; nia |]. set (m := (i + n)%nat) in *.
  assert (Next : forall y : nat -> R, (forall k, y (S k) * (IZR (term_at x k) + y k) = 1) ->
            y (S m) * (IZR (t * c + a) * y i + IZR (t * d + b)) = IZR c * y i + IZR d).
  { intros y Hy. pose proof (f_equal (Rmult (y (S m))) (Carries y Hy)).
    pose proof (f_equal (Rmult (IZR c * y i + IZR d)) (Hy m)) as E. fold t in E. push_IZR. lra. }
  split; [exact Next |].
  rewrite error_size_step, !Rmult_assoc, (Next _ (past_at_step x Hx)) by lia.
  assert (Factor : 0 <= Rabs (alpha_error x m) * (IZR c * past_at x i + IZR d)).
  { assert (0 <= IZR c /\ 0 <= IZR d) by (split; apply IZR_le; lia).
    pose proof (past_at_range i Hi). apply Rmult_le_pos; [apply Rabs_pos | nra]. }
  pose proof (alpha_at_range x Hx (S m)) as A. clear - Factor A Shrinks. nra.
Qed.

(** If u and -v are the roots of c y^2 + (d - a) y - b, then c times their gap is an integer. *)
Lemma gap_of_fixed_points a b c d u v : u + v <> 0 ->
  u * (c * u + d) = a * u + b -> - v * (c * - v + d) = a * - v + b ->
  gap u (v - 1) * c = 2 * (2 * b + d - a - 2 * c).
Proof.
  intros Differ U V. assert (D : d = a + c * (v - u)) by (apply (Rmult_eq_reg_l (u + v)); lra).
  subst d. unfold gap. lra.
Qed.

(** One period and three terms would do. *)
Lemma error_small_by_period i : (s + p + 3 <= i)%nat ->
  limit_gap x i <> 0 -> 6 * Rabs (alpha_error x i) <= Rabs (limit_gap x i).
Proof.
  intros Hi Nonzero. set (k := (i - p)%nat). assert (Hk : (s <= k)%nat) by lia.
  assert (Hp : (0 < p)%nat) by apply Period. pose proof (past_at_range k Hk) as Past.
  destruct (matrix_of_excerpt k p Hk) as (a & b & c & d & Size & Carries & Shrinks).
  pose proof (quotients_periodic x s p Period k Hk) as Back.
  replace (k + p)%nat with i in * by lia.
  assert (Gap : limit_gap x i * IZR c = 2 * IZR (2 * b + d - a - 2 * c)).
  { pose proof (Carries _ (past_at_step x Hx)) as U.
    destruct (quotient_value_at x Hx k) as [_ Large].
    specialize (Carries (fun k => - quotient_value (quotient_at x k))). cbv beta in Carries.
    unfold limit_gap, past_at in *. rewrite Back in *. push_IZR.
    apply gap_of_fixed_points; [lra | exact U | apply Carries].
    intro m. destruct (next_value_and_past _ (sound_at x Hx m)) as [E _].
    rewrite quotient_at_S. unfold term_at. lra. }
  assert (C : 0 < IZR c <= IZR d) by (split; [apply IZR_lt | apply IZR_le]; lia).
  set (z := (_ - 2 * c)%Z) in Gap.
  assert (z <> 0%Z) as Z%nonzero_integer_size by (intro Zero; rewrite Zero in Gap; nra).
  apply (f_equal Rabs) in Gap.
  rewrite !Rabs_mult, (Rabs_right 2), (Rabs_right (IZR c)) in Gap by lra.
  pose proof (error_halves 3 k ltac:(lia)) as Small. cbn [pow] in Small.
  assert (IZR c <= IZR c * past_at x k + IZR d) as Less by (clear - C Past; nra).
  apply (Rmult_le_compat_l _ _ _ (Rabs_pos (alpha_error x i))) in Less.
  apply (Rmult_le_reg_r _ _ _ (proj1 C)). lra.
Qed.

(** * The rule *)

Lemma limit_gap_label i : (s <= i)%nat ->
  label_of (limit_gap x i) =
  match limit_side (quotient_at x i) with Zpos _ => hit | Zneg _ => miss | Z0 => tie end.
Proof.
  intros Q%denominator_range. pose proof (limit_gap_times_q x Hx i) as Gap.
  apply (label_of_integer _ (IZR (this_q (quotient_at x i)) / 4)); lra.
Qed.

Lemma settled_rule j : (settled_from (discriminant_of x) s p <= s + j)%nat ->
  true_term x (s + j) =
  break_tie (eqb (larger_term x s p) (Nat.odd j)) (limit_term (quotient_at x (s + j))).
Proof.
  unfold settled_from. intro Late. pose proof (error_alternates j) as Sign.
  pose proof (limit_gap_label (s + j) ltac:(lia)) as Label. set (i := (s + j)%nat) in *.
  unfold true_term, labelled_by, limit_term, break_tie. fold (term_at x i). rewrite <- Label.
  cbn [fst snd]. destruct (Z.eqb_spec (term_at x i) 1) as [One | _]; [| reflexivity].
  destruct (quadratic_rests x Hx (S i)) as [Rest _].
  assert (Gap : gap_at x i - limit_gap x i = alpha_error x i * (4 * rest_at x (S i) + 2)).
  { unfold gap_at, limit_gap, alpha_error, gap.
    rewrite (proj1 (quotient_value_at x Hx i)), One. ring. }
  destruct (Req_dec (limit_gap x i) 0) as [Tie | Nonzero].
  - rewrite (proj2 (label_of_spec tie _) Tie). do 2 f_equal. apply label_of_spec.
    destruct (eqb _ _); cbn [has_sign]; nra.
  - assert (NoTie : label_of (limit_gap x i) <> tie) by (rewrite label_of_spec; exact Nonzero).
    assert (Small : 6 * Rabs (alpha_error x i) <= Rabs (limit_gap x i)).
    { destruct (le_lt_dec (s + p + 3) i); [apply error_small_by_period; assumption |].
      apply error_small_by_discriminant; [lia |]. intro Zero. rewrite Zero in Label. auto. }
    rewrite (label_of_near (limit_gap x i)); [destruct (label_of _); congruence |].
    rewrite Gap, Rabs_mult, (Rabs_right (_ + 2)) by lra.
    pose proof (Rabs_pos_lt _ Nonzero). pose proof (Rabs_pos (alpha_error x i)). nra.
Qed.

(** So every even multiple of p is a period of the labels. *)
Lemma true_terms_periodic m : Nat.even (m * p) = true ->
  periodic_from (true_term x) (settled_from (discriminant_of x) s p) (m * p).
Proof.
  intros Even i Hi. assert (s <= i)%nat by (unfold settled_from in Hi; lia).
  replace i with (s + (i - s))%nat by lia. rewrite <- Nat.add_assoc, !settled_rule by lia.
  rewrite Nat.add_assoc, (periodic_multiple _ _ _ m (quotients_periodic x s p Period)) by lia.
  rewrite Nat.odd_add, <- (Nat.negb_even (m * p)), Even, xorb_false_r. reflexivity.
Qed.

End Period.
