(** The error of each floating-point operation that the filters use, in any IEEE format and any
    rounding mode.

    - [nearly e x X]: x and X are positive, and each is at least 1 - e times the other.
    - [epsilon]: the distance from 1 to the next float.
    - [huge]: the reciprocal of the least normal float. It is well short of overflow.
    - [tame X]: X lies between 2 / huge and huge / 2.
    - [result_of z y]: the float z is y rounded, unless y is beyond huge.
    - [float_is x X]: the float x is finite, and is X.
    - [approx e x X]: the float x is finite, and [nearly e x X].
    - [off_by k x X]: the float x is finite, and differs from X by at most k epsilon.

    Relative errors add up along sums, products and reciprocals of tame numbers. The absolute
    errors of bounded numbers serve where a result may underflow. *)
Require Import Flocq.Core.Core Flocq.Prop.Relative Flocq.IEEE754.BinarySingleNaN.
Require Export Formal.Methods.Filters Cutseq.Base.Basics.

(** * Relative errors of real numbers *)

Definition nearly e x X := 0 <= e /\ 0 < x /\ 0 < X /\ X * (1 - e) <= x /\ x * (1 - e) <= X.

Lemma nearly_refl x : 0 < x -> nearly 0 x x.
Proof. unfold nearly. lra. Qed.

Lemma nearly_weaken e f x X : nearly e x X -> e <= f -> nearly f x X.
Proof. unfold nearly. intros. repeat split; nra. Qed.

Lemma nearly_trans e f x y z : nearly e x y -> nearly f y z -> nearly (e + f) x z.
Proof.
  assert (chain : forall e f x y z, 0 <= e -> 0 <= f -> 0 < x -> 0 < z ->
            y * (1 - e) <= x -> z * (1 - f) <= y -> z * (1 - (e + f)) <= x).
  { clear. intros e f x y z **. destruct (Rle_dec e 1); [| nra].
    assert (0 <= e * f) by nra. nra. }
  intros (He & Hx & Hy & xy & yx) (Hf & _ & Hz & yz & zy). repeat split; try lra.
  - apply (chain e f x y z); assumption.
  - rewrite Rplus_comm. apply (chain f e z y x); assumption.
Qed.

Lemma nearly_plus e x X y Y : nearly e x X -> nearly e y Y -> nearly e (x + y) (X + Y).
Proof. unfold nearly. lra. Qed.

Lemma nearly_scale c e x X : 0 < c -> nearly e x X -> nearly e (c * x) (c * X).
Proof. intros Hc (? & ? & ? & ? & ?). repeat split; nra. Qed.

Lemma nearly_mult e f x X y Y : nearly e x X -> nearly f y Y -> nearly (e + f) (x * y) (X * Y).
Proof.
  intros Hx Hy. apply nearly_trans with (X * y).
  - rewrite !(Rmult_comm _ y). apply nearly_scale; [apply Hy | exact Hx].
  - apply nearly_scale; [apply Hx | exact Hy].
Qed.

Lemma nearly_inverse e x X : nearly e x X -> nearly e (/ x) (/ X).
Proof.
  intros (He & Hx & HX & below & above).
  replace (/ x) with (/ (x * X) * X) by (field; lra).
  replace (/ X) with (/ (x * X) * x) by (field; lra).
  apply nearly_scale; [apply Rinv_0_lt_compat; nra | unfold nearly; lra].
Qed.

Lemma nearly_bounded B e x X : nearly e x X -> e <= / 10 -> X <= B -> 0 <= x <= 10 / 9 * B.
Proof. intros (? & ? & ? & _ & ?) ? ?. nra. Qed.

(** What a comparison of x with a number about 3 says about X. *)
Lemma nearly_compare b e x X : nearly e x X -> e <= / 10 -> b <= 7 / 2 ->
  (b < x -> b - 4 * e < X) /\ (x < b -> X < b + 4 * e).
Proof.
  intros (? & ? & ? & ? & ?) ? ?. split; intro; [nra |].
  assert (X <= 4) by nra. nra.
Qed.

(** * One rounding *)

Section Rounding.
Context {prec emax : Z} {prec_positive : Prec_gt_0 prec} {prec_small : Prec_lt_emax prec emax}.
Variable how : arithmetic.
Hypothesis roomy : (11 <= prec <= emax - 2)%Z.

Notation float := (binary_float prec emax).
Notation finite x := (is_finite x = true).
Notation emin := (3 - emax - prec)%Z.
Notation rounded := (round radix2 (FLT_exp emin prec) (round_mode (rounding how))).
Notation multiply := (Bmult (rounding how)).
Notation multiply_add := (multiply_add prec emax how).

Definition epsilon := bpow radix2 (1 - prec).
Definition huge := bpow radix2 (emax - 2).
Definition tame X := 2 <= X * huge /\ 2 * X <= huge.

Definition result_of (z : float) y := Rabs y <= huge -> finite z /\ B2R z = rounded y.
Definition float_is (x : float) X := finite x /\ B2R x = X.
Definition approx e (x : float) X := finite x /\ nearly e (B2R x) X.
Definition off_by k (x : float) X := finite x /\ X - k * epsilon <= B2R x <= X + k * epsilon.

Lemma epsilon_small : 0 < epsilon <= / 1024.
Proof. split; [apply bpow_gt_0 | apply (bpow_le radix2 _ (-10)); lia]. Qed.

Lemma huge_large : 1024 <= huge.
Proof. apply (bpow_le radix2 10). lia. Qed.

Lemma normal_if_large y : 1 <= y * huge -> bpow radix2 (emin + prec - 1) <= Rabs y.
Proof.
  intro large. replace (emin + prec - 1)%Z with (- (emax - 2))%Z by ring.
  rewrite bpow_opp. fold huge. pose proof huge_large. pose proof (Rle_abs y).
  destruct (inverse_spec huge); nra.
Qed.

Lemma no_overflow y : Rabs y <= huge -> Rlt_bool (Rabs (rounded y)) (bpow radix2 emax) = true.
Proof.
  intro bounded. apply Rlt_bool_true, Rle_lt_trans with huge; [| apply bpow_lt; lia].
  apply abs_round_le_generic; auto with typeclass_instances.
  apply generic_format_FLT_bpow; [assumption | lia].
Qed.

Lemma approx_result e z y X :
  result_of z y -> nearly e y X -> e <= / 2 -> tame X -> approx (epsilon + e) z X.
Proof.
  intros result error He [large bounded]. pose proof error as (_ & Hy & HX & below & above).
  pose proof huge_large. pose proof epsilon_small as tiny.
  assert (X <= 2 * y /\ y <= 2 * X) as [? ?] by (clear - He Hy HX below above; nra).
  destruct result as [Fz E]; [rewrite Rabs_pos_eq; lra |].
  split; [exact Fz |]. rewrite E. apply nearly_trans with y; [| exact error].
  (* As y is in the normal range, its rounding has a relative error below epsilon. *)
  assert (Rabs (rounded y - y) < epsilon * Rabs y) as small%Rabs_lt_inv.
  { unfold epsilon. replace (1 - prec)%Z with (- prec + 1)%Z by ring.
    apply relative_error_FLT; auto with typeclass_instances. apply normal_if_large. nra. }
  rewrite Rabs_pos_eq in small by lra. clear - small Hy tiny. repeat split; nra.
Qed.

(** This allows for underflow. *)
Lemma off_by_result B z y : result_of z y -> - B <= y <= B -> 1 <= B <= 1024 -> off_by B z y.
Proof.
  intros result bounded%Rabs_le HB. pose proof huge_large.
  destruct result as [Fz E]; [lra |]. split; [exact Fz |]. rewrite E.
  enough (Rabs (rounded y - y) <= Rabs B * epsilon) as small%Rabs_le_inv
    by (rewrite Rabs_pos_eq in small; lra).
  eapply Rle_trans; [apply error_le_ulp; auto with typeclass_instances |].
  eapply Rle_trans; [| apply (ulp_FLT_le radix2 emin prec), normal_if_large; nra].
  apply ulp_le; auto with typeclass_instances. rewrite (Rabs_pos_eq B); lra.
Qed.

(** * The operations round their exact results *)

Ltac by_correctness correct :=
  let bounded := fresh in let H := fresh in
  intro bounded; pose proof correct as H; cbv zeta in H;
  change (SpecFloat.fexp prec emax) with (FLT_exp emin prec) in H;
  rewrite (no_overflow _ bounded) in H; destruct H as (-> & -> & _).

Lemma mult_result x y : finite x -> finite y -> result_of (multiply x y) (B2R x * B2R y).
Proof.
  intros Fx Fy. by_correctness (Bmult_correct _ _ _ _ (rounding how) x y). rewrite Fx, Fy. auto.
Qed.

Lemma plus_result x y :
  finite x -> finite y -> result_of (Bplus (rounding how) x y) (B2R x + B2R y).
Proof. intros Fx Fy. by_correctness (Bplus_correct _ _ _ _ (rounding how) x y Fx Fy). auto. Qed.

Lemma minus_result x y :
  finite x -> finite y -> result_of (Bminus (rounding how) x y) (B2R x - B2R y).
Proof. intros Fx Fy. by_correctness (Bminus_correct _ _ _ _ (rounding how) x y Fx Fy). auto. Qed.

Lemma fma_result x y z :
  finite x -> finite y -> finite z -> result_of (Bfma (rounding how) x y z) (B2R x * B2R y + B2R z).
Proof.
  intros Fx Fy Fz. by_correctness (Bfma_correct _ _ _ _ (rounding how) x y z Fx Fy Fz). auto.
Qed.

Lemma div_result x y :
  finite x -> B2R y <> 0 -> result_of (Bdiv (rounding how) x y) (B2R x / B2R y).
Proof. intros Fx Hy. by_correctness (Bdiv_correct _ _ _ _ (rounding how) x y Hy). auto. Qed.

Lemma float_less_true (x y : float) :
  finite x -> finite y -> float_less prec emax x y = true -> B2R x < B2R y.
Proof.
  intros Fx Fy. unfold float_less. rewrite Bcompare_correct by assumption.
  destruct (Rcompare_spec (B2R x) (B2R y)); [auto | discriminate ..].
Qed.

(** * Exact results *)

Lemma scaled_float_exact m e : (0 <= m < 2 ^ prec)%Z -> (emin <= e <= 0)%Z ->
  float_is (scaled_float prec emax how m e) (IZR m * bpow radix2 e).
Proof.
  intros Hm He. change (IZR m * bpow radix2 e) with (F2R (Float radix2 m e)).
  assert (result : result_of (scaled_float prec emax how m e) (F2R (Float radix2 m e))).
  { unfold scaled_float.
    by_correctness (binary_normalize_correct prec emax _ _ (rounding how) m e false). auto. }
  unfold result_of in result. rewrite round_generic in result; auto with typeclass_instances.
  - apply result, Rlt_le, F2R_lt_bpow. cbn [Fnum Fexp].
    apply Z.lt_le_trans with (2 ^ prec)%Z; [lia | apply Z.pow_le_mono_r; cbn; lia].
  - apply generic_format_FLT. exists (Float radix2 m e); [reflexivity | |]; cbn [Fnum Fexp].
    + change (Z.abs m < 2 ^ prec)%Z. lia.
    + lia.
Qed.

Lemma to_float_exact m : (0 <= m < 2 ^ prec)%Z -> float_is (to_float prec emax how m) (IZR m).
Proof. intro Hm. rewrite <- (Rmult_1_r (IZR m)). apply (scaled_float_exact m 0); lia. Qed.

Lemma digit_exact m : (0 <= m <= 9)%Z -> float_is (to_float prec emax how m) (IZR m).
Proof. intro. apply to_float_exact. pose proof (Z.pow_gt_lin_r 2 prec). lia. Qed.

Lemma times_one_exact x :
  finite x -> 0 <= B2R x <= 1024 -> float_is (multiply (to_float prec emax how 1) x) (B2R x).
Proof.
  intros Fx Hx. destruct (digit_exact 1) as [F1 E1]; [lia |]. pose proof huge_large.
  pose proof (mult_result _ x F1 Fx) as result. unfold result_of in result.
  rewrite E1, Rmult_1_l, round_generic in result; auto with typeclass_instances.
  - apply result. rewrite Rabs_pos_eq; lra.
  - apply generic_format_B2R.
Qed.

(** * Relative errors of the operations *)

Lemma float_is_approx x X : float_is x X -> 0 < X -> approx 0 x X.
Proof. intros [Fx <-] HX. split; [exact Fx | apply nearly_refl, HX]. Qed.

Lemma approx_weaken e f x X : approx e x X -> e <= f -> approx f x X.
Proof. intros [Fx error] le. split; [exact Fx | exact (nearly_weaken _ _ _ _ error le)]. Qed.

Lemma approx_mult e f x X y Y : approx e x X -> approx f y Y -> e + f <= / 2 -> tame (X * Y) ->
  approx (epsilon + (e + f)) (multiply x y) (X * Y).
Proof.
  intros [Fx Hx] [Fy Hy].
  apply (approx_result _ _ _ _ (mult_result x y Fx Fy)), nearly_mult; assumption.
Qed.

Lemma approx_inverse e x X : approx e x X -> e <= / 2 -> tame (/ X) ->
  approx (epsilon + e) (Bdiv (rounding how) (to_float prec emax how 1) x) (/ X).
Proof.
  intros [Fx Hx]. destruct (digit_exact 1) as [F1 E1]; [lia |]. eapply approx_result.
  - apply div_result; [exact F1 | apply Rgt_not_eq, Hx].
  - unfold Rdiv. rewrite E1, Rmult_1_l. apply nearly_inverse, Hx.
Qed.

(** Fused or not, a product and a sum cost at most two roundings. *)
Lemma approx_multiply_add site e f g x X y Y z Z :
  approx e x X -> approx f y Y -> approx g z Z -> g <= e + f <= / 4 ->
  tame (X * Y) -> tame (X * Y + Z) ->
  approx (2 * epsilon + e + f) (multiply_add site x y z) (X * Y + Z).
Proof.
  intros Nx Ny [Fz Hz] small tame_product tame_sum. pose proof epsilon_small.
  unfold Filters.multiply_add. destruct (fused how site).
  - destruct Nx as [Fx Hx], Ny as [Fy Hy]. apply approx_weaken with (epsilon + (e + f)); [| lra].
    apply (approx_result _ _ _ _ (fma_result x y z Fx Fy Fz)); [| lra | exact tame_sum].
    apply nearly_plus; [apply nearly_mult; assumption | apply (nearly_weaken _ _ _ _ Hz); lra].
  - destruct (approx_mult _ _ _ _ _ _ Nx Ny) as [Fxy Hxy]; [lra | exact tame_product |].
    apply approx_weaken with (epsilon + (epsilon + (e + f))); [| lra].
    apply (approx_result _ _ _ _ (plus_result _ z Fxy Fz)); [| lra | exact tame_sum].
    apply nearly_plus; [exact Hxy | apply (nearly_weaken _ _ _ _ Hz); lra].
Qed.

(** * Absolute errors of the operations *)

Lemma off_by_mult B x y : finite x -> finite y -> - B <= B2R x * B2R y <= B -> 1 <= B <= 16 ->
  off_by B (multiply x y) (B2R x * B2R y).
Proof. intros Fx Fy ? ?. apply (off_by_result _ _ _ (mult_result x y Fx Fy)); lra. Qed.

Lemma off_by_multiply_add site B C x y z : finite x -> finite y -> finite z ->
  - B <= B2R x * B2R y <= B -> - C <= B2R z <= C -> 1 <= B <= 16 -> C <= 16 ->
  off_by (2 * B + C + 1) (multiply_add site x y z) (B2R x * B2R y + B2R z).
Proof.
  intros Fx Fy Fz product addend HB HC. pose proof epsilon_small as He.
  assert (0 <= B * epsilon <= 1) by (clear - HB He; nra).
  unfold Filters.multiply_add. destruct (fused how site).
  - destruct (off_by_result (B + C + 1) _ _ (fma_result x y z Fx Fy Fz)) as [F error]; try lra.
    split; [exact F | lra].
  - destruct (off_by_mult B x y Fx Fy product HB) as [Fxy first_error].
    destruct (off_by_result (B + C + 1) _ _ (plus_result _ z Fxy Fz)) as [F error]; try lra.
    split; [exact F | lra].
Qed.

End Rounding.
