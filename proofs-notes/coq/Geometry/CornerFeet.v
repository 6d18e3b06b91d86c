(** The arithmetic of Lemma A.1: the gcd of N and D, and the rationals that lie under a corner.

    Everything comes from N^2 + 3 = 4eD. A common factor of N and D divides 3, so the fraction N/2D
    is in lowest terms or cancels by 3. Conversely every solution is a corner, because the
    discriminant -3 has one class: move the point into F, where only D = 1 and N = 1 or -1 fit. *)
Require Export Cutseq.Geometry.Corners.
Require Import Znumtheory.
Open Scope R_scope.

(** * The gcd *)

Lemma positive_divisor_of_3 k : (0 <= k -> (k | 3) -> k = 1 \/ k = 3)%Z.
Proof. intros K H%(prime_divisors 3 prime_3). lia. Qed.

Lemma three_divides_square n : ((3 | n * n) -> (3 | n))%Z.
Proof. intros H%(prime_mult 3 prime_3). tauto. Qed.

(** D is (c - d)^2 + 3cd. *)
Lemma three_divides_corner_D a b c d : ((3 | corner_D (M a b c d)) <-> c mod 3 = d mod 3)%Z.
Proof.
  unfold corner_D. split.
  - intros [k K]. destruct (three_divides_square (c - d)) as [j J].
    + exists (k - c * d)%Z. lia.
    + replace c with (d + j * 3)%Z by lia. apply Z_mod_plus_full.
  - intro E. assert (exists j, c = d + 3 * j)%Z as [j ->].
    + exists (c / 3 - d / 3)%Z. Z.div_mod_to_equations. lia.
    + exists (d * d + 3 * d * j + 3 * j * j)%Z. ring.
Qed.

Theorem lemma_a_1_odd_holds : lemma_a_1_odd.
Proof.
  intros g (e & _ & _ & D)%image_of_rho_has_discriminant_3. apply (corner_numerator_is_odd _ _ _ D).
Qed.

Theorem lemma_a_1_gcd_holds : lemma_a_1_gcd.
Proof.
  intros a b c d g (e & _ & _ & E)%image_of_rho_has_discriminant_3.
  pose proof (three_divides_corner_D a b c d) as Three. fold g in Three.
  set (N := corner_N g) in *. set (D := corner_D g) in *. clearbody N D.
  assert (Choice : (Z.gcd N D = 1 \/ Z.gcd N D = 3)%Z).
  { apply positive_divisor_of_3; [apply Z.gcd_nonneg |].
    replace 3%Z with (4 * e * D - N * N)%Z by lia.
    apply Z.divide_sub_r; apply Z.divide_mul_r; [apply Z.gcd_divide_r | apply Z.gcd_divide_l]. }
  destruct (Z.eqb_spec (c mod 3) (d mod 3)) as [[k K]%Three | Differ].
  - (* 3 divides D, and so N^2 and N. *)
    assert (3 | N)%Z by (apply three_divides_square; exists (4 * e * k - 1)%Z; subst D; lia).
    destruct (Z.gcd_greatest N D 3) as [j J]; [assumption | exists k; exact K | lia].
  - destruct Choice as [One | G]; [exact One |].
    destruct Differ. apply Three. rewrite <- G. apply Z.gcd_divide_r.
Qed.

(** * Every solution is a corner *)

Lemma push_keeps_discriminant_3 g e m d : SL2 g -> (m * m + 3 = 4 * e * d)%Z -> exists e' m' d',
  push g (V (2 * IZR e) (IZR m) (2 * IZR d)) = V (2 * IZR e') (IZR m') (2 * IZR d') /\
  (m' * m' + 3 = 4 * e' * d')%Z.
Proof.
  destruct g as [p q r s]. unfold SL2, det. intros Det D.
  exists (p * p * e + p * q * m + q * q * d)%Z,
    (2 * p * r * e + (p * s + q * r) * m + 2 * q * s * d)%Z, (r * r * e + r * s * m + s * s * d)%Z.
  split; [clear; algebra |].
  replace 3%Z with ((4 * e * d - m * m) * (p * s - q * r) * (p * s - q * r))%Z; [ring |].
  rewrite Det. lia.
Qed.

(** The two that lie in F are its own corners. *)
Lemma reduced_discriminant_3 e m d : (m * m + 3 = 4 * e * d)%Z ->
  weakly_in (V (2 * IZR e) (IZR m) (2 * IZR d)) ->
  exists h, SL2 h /\ V (2 * IZR e) (IZR m) (2 * IZR d) = push h (V 2 1 2).
Proof.
  intros D H. cbv [weakly_in arc right_wall left_wall] in H.
  assert (d <= e /\ m <= d /\ - m <= d)%Z by (repeat split; apply le_IZR; push_IZR; lra).
  clear H. assert (m * m <= d * d <= e * d)%Z by nia.
  assert (d = 1)%Z as -> by (assert (d <> 0)%Z by (intros ->; lia); nia).
  assert (m = 0 \/ m = 1 \/ m = -1)%Z as [-> | [-> | ->]] by lia; [lia | |].
  - exists identity. replace e with 1%Z by lia. split; [auto | clear; algebra].
  - exists (cutting_matrix cL). replace e with 1%Z by lia. split; [auto | clear; algebra].
Qed.

Lemma discriminant_3_is_corner e m d : (0 < d)%Z -> (m * m + 3 = 4 * e * d)%Z ->
  corner (corner_point m d).
Proof.
  intros Hd D. pose proof (over_corner_point e m d Hd D) as O.
  destruct (over_in_some_tile _ _ O) as (g & Hg & Inside).
  destruct (push_keeps_discriminant_3 g e m d Hg D) as (e' & m' & d' & E & D').
  rewrite E in Inside. destruct (reduced_discriminant_3 _ _ _ D' Inside) as (h & Hh & Eh).
  exists (times (inverse g) h). split; [auto |]. apply (over_unique _ _ _ O).
  rewrite <- (push_cancel' g (V _ _ _) Hg), E, Eh, <- push_times.
  apply over_act; [auto | apply over_rho].
Qed.

(** * The feet *)

(** Here m = kp and 2d = kq, and k divides 3. *)
Lemma foot_of_corner p q e m d :
  (0 < q -> Z.gcd p q = 1 -> 0 < d -> m * m + 3 = 4 * e * d -> m * q = 2 * d * p ->
   Z.Even q /\ ((2 * q | p * p + 3) \/ (2 * q | 3 * p * p + 1)))%Z.
Proof.
  intros Hq Lowest Hd D E.
  destruct (Z.gauss q p (2 * d)) as [k K]; [exists m; lia | rewrite Z.gcd_comm; exact Lowest |].
  assert (m = k * p)%Z as -> by (apply (Z.mul_reg_r _ _ q); [| rewrite E, K]; lia).
  replace (4 * e * d)%Z with (2 * e * (2 * d))%Z in D by ring. rewrite K in D. clear E.
  assert (k | 3)%Z by (exists (2 * e * q - k * p * p)%Z; lia).
  destruct (positive_divisor_of_3 k) as [-> | ->]; [nia | assumption | |].
  - split; [exists d | left; exists e]; lia.
  - split; [exists (d - q)%Z | right; exists e]; lia.
Qed.

Theorem lemma_a_1_feet_holds : lemma_a_1_feet.
Proof.
  intros p q Hq Lowest. pose proof (IZR_lt _ _ Hq) as Positive. split.
  - intros (t & (e & m & d & [Hd D] & Ex & _)%corner_coordinates).
    apply (foot_of_corner p q e m d); try assumption.
    apply eq_IZR. push_IZR. rewrite <- Ex. field. lra.
  - intros [[d ->] Divides]. push_IZR. destruct Divides as [[e E] | [e E]]; eexists.
    + apply (discriminant_3_is_corner e p d); lia.
    + replace (IZR p / _) with (IZR (3 * p) / (2 * IZR (3 * d))) by (push_IZR; field; lra).
      apply (discriminant_3_is_corner e (3 * p) (3 * d)); lia.
Qed.

Theorem lemma_2_2_converse_holds : lemma_2_2_converse.
Proof.
  intros t C. assert (Z.Even 3) as [k Even]; [| lia].
  apply (lemma_a_1_feet_holds 1 3 eq_refl eq_refl)%Z. exists t. exact C.
Qed.
