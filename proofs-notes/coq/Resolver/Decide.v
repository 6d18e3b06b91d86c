(** The function [decide] is right in any IEEE format, if its margin exceeds its errors.

    - [rounding_error depth]: a bound on the rounding error of either test.

    Each step of the inner loop adds two roundings to the relative error of the continuants. They
    stay below (cap + 1)^depth, so neither they nor their reciprocals leave the normal range. The
    squares in the slack may underflow, so the last few operations are bounded absolutely. With the
    errors of Truncation.v, each test then puts the true gap beyond [least_gap]. *)
Require Import Flocq.Core.Core Flocq.IEEE754.BinarySingleNaN.
Require Export Cutseq.Resolver.Truncation Cutseq.Resolver.Rounding.

Section Decide.
Context {prec emax : Z} {prec_positive : Prec_gt_0 prec} {prec_small : Prec_lt_emax prec emax}.
Variable how : arithmetic.
Hypothesis roomy : (11 <= prec <= emax - 2)%Z.

Notation finite x := (is_finite x = true).
Notation eps := (@epsilon prec).
Notation huge := (@huge emax).
Notation tame := (@tame emax).
Notation to_float := (to_float prec emax how).
Notation multiply := (Bmult (rounding how)).

Let eps_small : 0 < eps <= / 1024 := epsilon_small roomy.
Let huge_is_large : 1024 <= huge := huge_large roomy.

Lemma tame_if_moderate X : 1 <= X -> 2 * X <= huge -> tame X.
Proof. intros. split; nra. Qed.

Lemma integer_approx m : (0 < m < 2 ^ prec)%Z -> approx 0 (to_float m) (IZR m).
Proof. intro. apply float_is_approx; [apply to_float_exact; lia | apply IZR_lt; lia]. Qed.

Lemma digit_approx m : (0 < m <= 9)%Z -> approx 0 (to_float m) (IZR m).
Proof. intro. apply float_is_approx; [apply digit_exact; lia | apply IZR_lt; lia]. Qed.

(** * One side *)

Lemma continuants_error cap side terms : (cap < 2 ^ prec)%Z -> capped cap terms -> terms <> [] ->
  2 * bottom_of terms 0 <= huge -> INR (length terms) * eps <= / 8 ->
  forall k, let (p, q) := float_continuants prec emax how side k (map to_float terms) in
    approx (2 * INR (length terms) * eps) p (top_of terms 0) /\
    approx (2 * INR (length terms) * eps) q (bottom_of terms 0).
Proof.
  intro Hcap. induction 1 as [| a l Ha Hl%capped_positive IH]; [easy |]. intros _ bounded short k.
  assert (Na : approx 0 (to_float a) (IZR a)) by (apply integer_approx; lia).
  destruct l as [| b l].
  { cbn [map float_continuants length INR top_of bottom_of]. rewrite !Rmult_1_r, Rplus_0_r.
    split; (apply approx_weaken with 0; [| lra]); [apply digit_approx; lia | exact Na]. }
  change (float_continuants _ _ _ _ _ _) with
    (let (p, q) := float_continuants prec emax how side (S k) (map to_float (b :: l)) in
     (q, multiply_add prec emax how (InContinuant side k) (to_float a) q p)).
  specialize (IH ltac:(easy)). remember (b :: l) as further eqn:E. clear E.
  cbn [length top_of bottom_of] in *. rewrite S_INR in *.
  (* The continuants grow, so the earlier ones are in range too. *)
  destruct (top_below_bottom further 0 Hl) as [top bottom]; [lra |].
  pose proof (positive_term_real a (proj1 Ha)) as large.
  assert (bottom_of further 0 <= IZR a * bottom_of further 0) by (clear - large bottom; nra).
  specialize (IH ltac:(lra) ltac:(lra) (S k)).
  destruct (float_continuants _ _ _ _ _ _) as [p q], IH as [Np Nq]. split.
  - apply (approx_weaken _ _ _ _ Nq). lra.
  - eapply approx_weaken.
    + apply (approx_multiply_add how roomy _ _ _ _ _ _ _ _ _ _ Na Nq Np);
        try apply tame_if_moderate; lra.
    + lra.
Qed.

(** No quantity of one side overflows or underflows. *)
Lemma side_is_tame p q : 1 <= p <= q -> 4 * q <= huge ->
  tame (/ q) /\ tame (2 * p) /\ tame (2 * p * / q) /\ tame (2 * p * / q + 1).
Proof.
  intros Hp Hq. destruct (inverse_spec q) as [positive inverse]; [lra |].
  assert (4 <= / q * huge) by nra. assert (/ q <= p * / q <= 1) by nra.
  assert (4 <= p * / q * huge) by nra. assert (1 * huge <= p * huge) by nra.
  unfold Rounding.tame. lra.
Qed.

Lemma side_error cap side terms : (cap < 2 ^ prec)%Z -> capped cap terms -> terms <> [] ->
  4 * (IZR cap + 1) ^ length terms <= huge ->
  let e := (4 * INR (length terms) + 4) * eps in e <= / 4 ->
  let (factor, inverse) := factor_and_inverse prec emax how side terms in
  approx e factor (2 * value_of terms 0 + 1) /\ approx e inverse (/ bottom_of terms 0).
Proof.
  intros Hcap Hterms nonempty bounded e small. subst e.
  pose proof (capped_positive _ _ Hterms) as positive. pose proof (capped_bottom _ _ Hterms).
  assert (0 <= INR (length terms) * eps) by (apply Rmult_le_pos; [apply pos_INR | lra]).
  destruct (top_below_bottom terms 0 positive) as [top bottom]; [lra |].
  assert (1 <= top_of terms 0).
  { destruct positive as [| a l _ Hl]; [easy |]. apply (top_below_bottom l 0 Hl). lra. }
  destruct (side_is_tame (top_of terms 0) (bottom_of terms 0)) as (T1 & T2 & T3 & T4); try lra.
  pose proof (continuants_error cap side terms Hcap Hterms nonempty ltac:(lra) ltac:(lra) 1%nat)
    as errors.
  unfold factor_and_inverse. destruct (float_continuants _ _ _ _ _ _) as [p q], errors as [Np Nq].
  (* Then come 1 / q, 2 p, and the factor. *)
  apply (approx_inverse how roomy) in Nq; [| lra | exact T1].
  apply (approx_mult how roomy _ _ _ _ _ _ (digit_approx 2 ltac:(lia))) in Np; [| lra | exact T2].
  split; [| apply (approx_weaken _ _ _ _ Nq); lra].
  rewrite value_is_top_over_bottom by (assumption || lra). unfold Rdiv. rewrite <- Rmult_assoc.
  eapply approx_weaken.
  - apply (approx_multiply_add how roomy _ _ _ _ _ _ _ _ _ _ Np Nq (digit_approx 1 ltac:(lia)));
      assumption || lra.
  - lra.
Qed.

(** * The last operations *)

Lemma slack_error x y : finite x -> finite y -> 0 <= B2R x <= 10 / 9 -> 0 <= B2R y <= 10 / 9 ->
  off_by 12 (slack_of prec emax how x y) (B2R x * B2R x + B2R y * B2R y).
Proof.
  intros Fx Fy Hx Hy.
  assert (0 <= B2R x * B2R x <= 3 / 2 /\ 0 <= B2R y * B2R y <= 3 / 2) by (clear - Hx Hy; nra).
  unfold slack_of. destruct (fused how LeftInSlack).
  - destruct (off_by_mult how roomy 2 y y Fy Fy) as [Fz ?]; try lra.
    destruct (off_by_multiply_add how roomy LeftInSlack 2 2 x x _ Fx Fx Fz) as [F ?]; try lra.
    split; [exact F | lra].
  - destruct (digit_exact how roomy 0) as [F0 ?]; [lia |].
    destruct (off_by_multiply_add how roomy (InSlack SideBehind) 2 0 x x _ Fx Fx F0) as [Fz ?];
      try lra.
    destruct (off_by_multiply_add how roomy (InSlack SideAhead) 2 2 y y _ Fy Fy Fz) as [F ?];
      try lra.
    split; [exact F | lra].
Qed.

Lemma upper_error x y slack s : finite x -> finite y -> off_by 12 slack s ->
  0 <= B2R x * B2R y <= 12 -> 0 <= s <= 200 / 81 ->
  off_by 128 (upper_of prec emax how x y slack) (B2R x * B2R y + 6 * s).
Proof.
  intros Fx Fy [Fs ?] ? ?. destruct (digit_exact how roomy 6) as [F6 six]; [lia |].
  unfold upper_of. destruct (fused how LeftInUpper).
  - destruct (off_by_mult how roomy 15 _ _ F6 Fs) as [Fz error]; rewrite ?six in *; try lra.
    destruct (off_by_multiply_add how roomy LeftInUpper 12 16 x y _ Fx Fy Fz) as [F ?]; try lra.
    split; [exact F | lra].
  - destruct (off_by_mult how roomy 12 x y Fx Fy) as [Fz ?]; try lra.
    destruct (off_by_multiply_add how roomy InUpper 15 13 _ _ _ F6 Fs Fz) as [F ?];
      rewrite ?six in *; try lra.
    split; [exact F | lra].
Qed.

Lemma thresholds_error exponent : (3 - emax - prec <= exponent <= 0)%Z ->
  let margin := scaled_float prec emax how 1 exponent in
  off_by 4 (Bplus (rounding how) (to_float 3) margin) (3 + bpow radix2 exponent) /\
  off_by 3 (Bminus (rounding how) (to_float 3) margin) (3 - bpow radix2 exponent).
Proof.
  intros range margin. destruct (digit_exact how roomy 3) as [F3 three]; [lia |].
  destruct (scaled_float_exact how roomy 1 exponent) as [Fm value]; [| exact range |].
  { pose proof (Z.pow_gt_lin_r 2 prec). lia. }
  pose proof (bpow_gt_0 radix2 exponent).
  assert (bpow radix2 exponent <= 1) by (apply (bpow_le radix2 _ 0); lia).
  pose proof (plus_result how roomy _ _ F3 Fm) as sum.
  pose proof (minus_result how roomy _ _ F3 Fm) as difference.
  rewrite three, value, Rmult_1_l in sum, difference.
  split; apply (off_by_result how roomy); assumption || lra.
Qed.

(** The two numbers that are compared with the thresholds, from the results of the two sides. *)
Lemma product_and_upper_error e f F f' F' i I i' I' :
  approx e f F -> approx e f' F' -> approx e i I -> approx e i' I' ->
  e <= / 10 -> F <= 3 -> F' <= 3 -> I <= 1 -> I' <= 1 ->
  let first := multiply (to_float 1) f in
  exists product upper,
    off_by 12 (multiply first f') product /\ nearly (e + e) product (F * F') /\
    off_by 128 (upper_of prec emax how first f' (slack_of prec emax how i i')) upper /\
    nearly (e + e) upper (F * F' + 6 * (I * I + I' * I')).
Proof.
  intros [Ff Nf] [Ff' Nf'] [Fi Ni] [Fi' Ni'] small HF HF' HI HI' first.
  pose proof (nearly_bounded _ _ _ _ Nf small HF) as Bf.
  pose proof (nearly_bounded _ _ _ _ Nf' small HF') as Bf'.
  pose proof (nearly_bounded _ _ _ _ Ni small HI) as Bi.
  pose proof (nearly_bounded _ _ _ _ Ni' small HI') as Bi'.
  destruct (times_one_exact how roomy f Ff) as [Ffirst same]; [lra |]. fold first in Ffirst, same.
  rewrite <- same in Nf, Bf. set (s := B2R i * B2R i + B2R i' * B2R i').
  assert (0 <= B2R first * B2R f' <= 12) by (clear - Bf Bf'; nra).
  assert (0 <= s <= 200 / 81) by (subst s; clear - Bi Bi'; nra).
  exists (B2R first * B2R f'), (B2R first * B2R f' + 6 * s). split; [| split; [| split]].
  - apply off_by_mult; assumption || lra.
  - apply nearly_mult; assumption.
  - apply upper_error; try assumption. apply slack_error; assumption || lra.
  - apply nearly_plus; [| apply nearly_scale; [lra | apply nearly_plus]];
      apply nearly_mult; assumption.
Qed.

(** * The decision *)

Definition rounding_error depth := (32 * INR depth + 164) * eps.

Lemma side_bounds terms : all_positive terms ->
  2 * value_of terms 0 + 1 <= 3 /\ / bottom_of terms 0 <= 1.
Proof.
  intro positive. pose proof (value_of_range terms 0 positive).
  destruct (top_below_bottom terms 0 positive) as [_ large]; [lra |].
  split; [lra |]. rewrite <- Rinv_1. apply Rinv_le_contravar; lra.
Qed.

(** If the convergents, with room to spare, enclose a number g, then an answer is its sign. *)
Lemma decide_finds_sign depth cap exponent behind ahead g :
  (cap < 2 ^ prec)%Z -> (0 < depth)%nat -> 4 * (IZR cap + 1) ^ depth <= huge ->
  (3 - emax - prec <= exponent <= -2)%Z ->
  capped cap behind -> length behind = depth -> capped cap ahead -> length ahead = depth ->
  let spare := bpow radix2 exponent - rounding_error depth - least_gap in
  let lower := gap (value_of behind 0) (value_of ahead 0) in
  0 <= spare -> lower - spare <= g <= lower + 6 * (slack_for behind + slack_for ahead) + spare ->
  exists l, decide prec emax how exponent behind ahead = Some l /\
            (l = undecided \/ has_sign l g /\ least_gap < Rabs g).
Proof.
  intros Hcap deep bounded range Cb Lb Ca La spare lower has_room enclosed. subst spare lower.
  unfold rounding_error, gap, slack_for in *.
  assert (0 < least_gap) by (unfold least_gap; lra). pose proof (bpow_gt_0 radix2 exponent).
  assert (bpow radix2 exponent <= / 4) by (apply (bpow_le radix2 _ (-2)); lia).
  (* The errors of the two sides, and of what is computed from them. *)
  pose proof (side_error cap SideBehind behind Hcap Cb) as Eb. rewrite Lb in Eb.
  pose proof (side_error cap SideAhead ahead Hcap Ca) as Ea. rewrite La in Ea.
  specialize (Eb ltac:(intros ->; cbn in Lb; lia) bounded ltac:(lra)).
  specialize (Ea ltac:(intros ->; cbn in La; lia) bounded ltac:(lra)). unfold decide.
  destruct (factor_and_inverse _ _ _ SideBehind _) as [f i], Eb as [Nf Ni].
  destruct (factor_and_inverse _ _ _ SideAhead _) as [f' i'], Ea as [Nf' Ni'].
  apply capped_positive, side_bounds in Cb, Ca.
  destruct (product_and_upper_error _ _ _ _ _ _ _ _ _ Nf Nf' Ni Ni')
    as (product & upper & [Fp Ep] & Np & [Fu Eu] & Nu); try lra.
  destruct (thresholds_error exponent) as [[Fhigh Ehigh] [Flow Elow]]; [lia |].
  (* Each test bounds g. *)
  pose proof (float_less_true _ _ Fhigh Fp) as above.
  pose proof (float_less_true _ _ Fu Flow) as below.
  destruct (nearly_compare (3 + bpow radix2 exponent - 16 * eps) _ _ _ Np) as [is_hit _]; try lra.
  destruct (nearly_compare (3 - bpow radix2 exponent + 132 * eps) _ _ _ Nu) as [_ is_miss]; try lra.
  destruct (float_less _ _ (Bplus _ _ _) _); [specialize (above eq_refl) | clear above];
    (destruct (float_less _ _ _ (Bminus _ _ _)); [specialize (below eq_refl) | clear below]).
  - exfalso. lra.
  - exists hit. split; [reflexivity | right]. cbn [has_sign]. rewrite Rabs_right; lra.
  - exists miss. split; [reflexivity | right]. cbn [has_sign]. rewrite Rabs_left; lra.
  - exists undecided. auto.
Qed.

End Decide.

(** All that a filter needs of its constants. The last condition is the one on the margin. *)
Lemma filter_right_if prec emax (Hp : Prec_gt_0 prec) (He : Prec_lt_emax prec emax)
    depth cap exponent :
  (11 <= prec <= emax - 2)%Z -> (0 < cap < 2 ^ prec)%Z -> (3 - emax - prec <= exponent <= -2)%Z ->
  let n := Z.to_nat depth in (0 < n)%nat -> Nat.even n = true ->
  (4 * (cap + 1) ^ depth <= 2 ^ (emax - 2))%Z ->
  @rounding_error prec n + 12 / IZR cap + least_gap <= bpow radix2 exponent ->
  filter_is_right depth (fun how behind ahead =>
    decide prec emax how exponent (terms_read n cap behind) (terms_read n cap ahead)).
Proof.
  intros roomy [positive fits] range n deep even bounded margin how behind ahead u w Hu Hw.
  replace depth with (Z.of_nat n) in bounded, Hu, Hw by lia.
  pose proof (gap_enclosed n cap _ _ _ _ positive even Hu Hw) as enclosed. cbv zeta in enclosed.
  assert (0 < / IZR cap) by apply Rinv_0_lt_compat, IZR_lt, positive.
  destruct Hu as [Hb _], Hw as [Ha _].
  apply (decide_finds_sign how roomy n cap);
    auto using terms_read_capped, terms_read_length; try lra.
  unfold huge. rewrite <- IZR_Zpower, <- plus_IZR, pow_IZR, <- mult_IZR by lia.
  apply IZR_le, bounded.
Qed.
