(** The images of F tile the half-plane. *)
Require Export Cutseq.Geometry.Forms.

(** The vector stands for the point. *)
Definition over '((x, y) : point) '(V n X w) := 0 < y /\ 0 < w /\ X = w * x /\ n = w * (x ^ 2 + y ^ 2).

Lemma over_moebius a b c d z v : a * d - b * c = 1 -> over z v -> over (moebius a b c d z) (transform a b c d v).
Proof.
  destruct z as [x y], v as [n X w]. cbv [over moebius transform]. intros H (Hy & Hw & -> & ->).
  assert (Hn : 0 < (c * x + d) ^ 2 + (c * y) ^ 2).
  { destruct (Req_dec c 0) as [-> | Hc].
    - assert (d <> 0) as ?%square_positive by nra. nra.
    - assert (c * y <> 0) as ?%square_positive by nra. pose proof (pow2_ge_0 (c * x + d)). lra. }
  split; [apply Rdiv_lt_0_compat; assumption |]. split; [nra |]. split; [field; lra |].
  replace (y / ((c * x + d) ^ 2 + (c * y) ^ 2)) with (y * (a * d - b * c) / ((c * x + d) ^ 2 + (c * y) ^ 2))
    by (rewrite H; field; lra).
  field. lra.
Qed.
Lemma over_act g z v : SL2 g -> over z v -> over (act g z) (push g v).
Proof. destruct g. intros H%SL2_real. apply over_moebius, H. Qed.

Definition vector_of '((x, y) : point) := V (x ^ 2 + y ^ 2) x 1.
Lemma over_self z : 0 < snd z -> over z (vector_of z).
Proof. destruct z. cbn. lra. Qed.
Lemma over_unique z z' v : over z v -> over z' v -> z = z'.
Proof.
  destruct z as [x y], z' as [x' y'], v as [n X w]. intros (? & ? & -> & ->) (? & _ & Ex & En).
  apply Rmult_eq_reg_l in Ex, En; try lra. subst x'. f_equal. nra.
Qed.
Lemma over_stretch k z v : 0 < k -> over z v -> over z (stretch k v).
Proof. destruct z, v. intros Hk (? & ? & -> & ->). cbv [over stretch]. repeat split; nra. Qed.

(** The three walls of F, positive inside. *)
Definition arc '(V n _ w) := n - w.
Definition right_wall '(V _ x w) := w - 2 * x.
Definition left_wall '(V _ x w) := w + 2 * x.

Definition strictly_in v := 0 < arc v /\ 0 < right_wall v /\ 0 < left_wall v.
Definition weakly_in v := 0 <= arc v /\ 0 <= right_wall v /\ 0 <= left_wall v.
Definition on_boundary x v :=
  match x with
  | cR => left_wall v = 0 /\ 0 < arc v
  | cL => right_wall v = 0 /\ 0 < arc v
  | cJ => arc v = 0 /\ 0 < right_wall v /\ 0 < left_wall v
  | cC1 => right_wall v = 0 /\ arc v = 0
  | cC2 => left_wall v = 0 /\ arc v = 0
  end.

Ltac through_vector :=
  let x := fresh "x" in let y := fresh "y" in
  match goal with z : point, v : vector |- _ => destruct z as [x y], v end;
  intros (? & ? & -> & ->); cbv [F inside_F labelled strictly_in weakly_in on_boundary arc right_wall left_wall];
  generalize (x ^ 2 + y ^ 2); split; intro; repeat split; nra.

Lemma over_inside z v : over z v -> inside_F z <-> strictly_in v.
Proof. through_vector. Qed.
Lemma over_in z v : over z v -> F z <-> weakly_in v.
Proof. through_vector. Qed.
Lemma over_labelled l z v : over z v -> labelled l z <-> on_boundary l v.
Proof. destruct l; through_vector. Qed.

(** * Minkowski's inequalities. [height v p q] is |p - q z|^2, up to the factor in v. *)
Definition height '(V n x w) p q := w * IZR p * IZR p - 2 * x * IZR p * IZR q + n * IZR q * IZR q.

Lemma height_push a b c d v p q :
  height (push (inverse (M a b c d)) v) p q = height v (a * p + b * q) (c * p + d * q).
Proof. algebra. Qed.

Lemma height_bound v p q : q <> 0%Z -> exists k l, 1 <= k /\ 1 <= l /\ (height v p q - height v 0 1 =
  (l - 1) * arc v + (k - 1) * height v 1 0 + IZR (Z.abs (p * q)) * (if (0 <? p * q)%Z then right_wall v else left_wall v)).
Proof.
  intro Hq. exists (IZR (p * p - Z.abs (p * q) + q * q)), (IZR (q * q)).
  split; [apply IZR_le; pose proof (Z.square_nonneg (p - q)); pose proof (Z.square_nonneg (p + q)); nia |].
  split; [apply IZR_le; nia |].
  destruct (Z.ltb_spec 0 (p * q)); [rewrite Z.abs_eq by lia | rewrite Z.abs_neq by lia]; clear; algebra.
Qed.

Lemma height_walls v :
  2 * height v 1 0 = right_wall v + left_wall v /\ height v 0 1 = height v 1 0 + arc v /\
  height v 1 1 = height v 0 1 + right_wall v /\ height v (-1) 1 = height v 0 1 + left_wall v.
Proof. algebra. Qed.

Lemma second_minimum v p q : weakly_in v -> q <> 0%Z -> height v 0 1 <= height v p q.
Proof.
  intros (Ha & Hr & Hl) Hq. destruct (height_bound v p q Hq) as (k & l & ? & ? & E).
  destruct (height_walls v) as (W & _). assert (0 <= IZR (Z.abs (p * q))) by (apply IZR_le; lia).
  assert (0 <= height v 1 0) by lra. destruct (0 <? p * q)%Z; nra.
Qed.
Lemma second_minimum_strict v p q : strictly_in v -> p <> 0%Z -> q <> 0%Z -> height v 0 1 < height v p q.
Proof.
  intros (Ha & Hr & Hl) Hp Hq. destruct (height_bound v p q Hq) as (k & l & ? & ? & E).
  destruct (height_walls v) as (W & _). assert (0 < IZR (Z.abs (p * q))) by (apply IZR_lt; lia).
  assert (0 <= height v 1 0) by lra. destruct (0 <? p * q)%Z; nra.
Qed.
Lemma first_minimum v p q : weakly_in v -> (p <> 0 \/ q <> 0)%Z -> height v 1 0 <= height v p q.
Proof.
  intros Hv H. destruct (height_walls v) as (W & A & _). destruct (Z.eq_dec q 0) as [-> | Hq].
  - assert (1 <= IZR (p * p)) by (apply IZR_le; nia). destruct Hv as (_ & ? & ?).
    replace (height v p 0) with (IZR (p * p) * height v 1 0) by (clear; algebra). nra.
  - pose proof (second_minimum v p q Hv Hq). destruct Hv. lra.
Qed.

Lemma strictly_weakly v : strictly_in v -> weakly_in v.
Proof. unfold strictly_in, weakly_in. lra. Qed.

(** An inner point of F lies in no other tile. *)
Lemma one_tile g v : SL2 g -> strictly_in v -> weakly_in (push (inverse g) v) -> up_to_sign g identity.
Proof.
  destruct g as [a b c d]. intros Hg Hv Hu. unfold SL2, det in Hg.
  pose proof (first_minimum _ d (- c) Hu ltac:(lia)) as H1. rewrite !height_push in H1.
  replace (a * d + b * - c)%Z with 1%Z in H1 by lia. replace (c * d + d * - c)%Z with 0%Z in H1 by lia.
  assert (c = 0)%Z as ->.
  { apply NNPP. intro Hc. pose proof (second_minimum v (a * 1 + b * 0) (c * 1 + d * 0) (strictly_weakly v Hv) ltac:(lia)).
    destruct (height_walls v) as (_ & ? & _), Hv. lra. }
  assert (Ha : (a = 1 /\ d = 1 \/ a = -1 /\ d = -1)%Z) by (destruct (Z.eq_mul_1 a d); lia).
  pose proof (second_minimum _ (- b) a Hu ltac:(lia)) as H2. rewrite !height_push in H2.
  replace (a * - b + b * a)%Z with 0%Z in H2 by lia. replace (0 * - b + d * a)%Z with 1%Z in H2 by lia.
  assert (b = 0)%Z as ->.
  { apply NNPP. intro Hb. pose proof (second_minimum_strict v (a * 0 + b * 1) (0 * 0 + d * 1) Hv ltac:(lia) ltac:(lia)). lra. }
  destruct Ha as [[-> ->] | [-> ->]]; [left | right]; reflexivity.
Qed.

Lemma same_tile g h v : SL2 g -> SL2 h ->
  strictly_in (push (inverse g) v) -> weakly_in (push (inverse h) v) -> up_to_sign h g.
Proof.
  intros Hg Hh Hv Hu. replace h with (times g (times (inverse g) h))
    by (rewrite <- times_assoc, inverse_r, times_identity_l; auto).
  rewrite <- (times_identity_r g) at 3. apply sign_times; [auto |]. apply one_tile with (2 := Hv); [auto |].
  rewrite inverse_times, inverse_inverse, push_times, push_cancel; assumption.
Qed.

(** * Every point lies in a tile. With y <= 1/2 an inversion doubles y, and above that one will do. *)
Definition in_some_tile v := exists g, SL2 g /\ weakly_in (push g v).

Lemma in_some_tile_push g v : SL2 g -> in_some_tile (push g v) -> in_some_tile v.
Proof. intros Hg (h & Hh & H). exists (times h g). rewrite push_times. auto. Qed.

Lemma into_the_strip n x w : 0 < w -> exists k n' x', push (M 1 k 0 1) (V n x w) = V n' x' w /\
  - w <= 2 * x' <= w /\ n' * w - x' * x' = n * w - x * x /\ n' = height (V n x w) (- k) 1.
Proof.
  intro Hw. destruct (floor_exists (1/2 - x / w)) as [k Hk]. assert (x / w * w = x) by (field; lra).
  exists k, (n + 2 * IZR k * x + IZR k * IZR k * w), (x + IZR k * w). repeat split; algebra; nra.
Qed.

Lemma vector_in_some_tile m : forall n x w, 0 < w -> w * w < 4 ^ S m * (n * w - x * x) -> in_some_tile (V n x w).
Proof.
  assert (T : forall k, SL2 (M 1 k 0 1)) by (intro; matrices).
  assert (J : forall n x w, push (cutting_matrix cJ) (V n x w) = V w (- x) n) by (intros; algebra).
  induction m as [| m IH]; intros n0 x0 w Hw Hy;
    destruct (into_the_strip n0 x0 w Hw) as (k & n & x & E & Hx & D & _);
    apply (in_some_tile_push _ _ (T k)); rewrite E; rewrite <- D in Hy; clear E D k n0 x0.
  - destruct (Rle_dec w n); [exists identity; split; [auto | algebra] |].
    assert (Hn : 0 < n) by nra. apply (in_some_tile_push _ _ (SL2_letter cJ)). rewrite J.
    destruct (into_the_strip w (- x) n Hn) as (k & n' & x' & E & Hx' & D & En).
    exists (M 1 k 0 1). split; [apply T |]. rewrite E. cbv [weakly_in arc right_wall left_wall]. split; [| lra].
    assert (Hk : (k = 0 \/ k = 1 \/ k = -1 \/ 4 <= k * k)%Z) by nia. clear E T J.
    destruct Hk as [-> | [-> | [-> | Hk%IZR_le]]]; expand; push_IZR; try lra.
    assert (n' * w = (w - IZR k * x) ^ 2 + IZR k * IZR k * (n * w - x * x)) by (rewrite En; ring).
    pose proof (pow2_ge_0 (w - IZR k * x)). assert (w * w < n' * w) by nra. nra.
  - assert (0 < 4 ^ S m) by (apply pow_lt; lra). change (4 ^ S (S m)) with (4 * 4 ^ S m) in Hy.
    assert (1 <= 4 ^ m) by (apply pow_R1_Rle; lra).
    destruct (Rlt_dec (w * w) (4 * (n * w - x * x))); [apply IH; [exact Hw | change (4 ^ S m) with (4 * 4 ^ m); nra] |].
    assert (0 < n * w - x * x) by nra. assert (0 < n) by nra. assert (2 * n <= w) by nra.
    apply (in_some_tile_push _ _ (SL2_letter cJ)). rewrite J. apply IH; nra.
Qed.

Lemma power_above x k : 2 <= k -> exists m, x < k ^ m.
Proof.
  intro Hk. destruct (natural_above x) as [m Hm]. exists m. apply (Rlt_trans _ _ _ Hm). clear Hm.
  induction m; [cbn; lra |]. rewrite S_INR. cbn [pow]. pose proof (pow_R1_Rle k m). nra.
Qed.

Lemma over_in_some_tile z v : over z v -> in_some_tile v.
Proof.
  destruct z as [x y], v as [n X w]. intros (Hy & Hw & -> & ->).
  destruct (power_above (/ (y * y)) 4 ltac:(lra)) as [m Hm]. apply (vector_in_some_tile m); [exact Hw |].
  assert (/ (y * y) * (y * y) = 1) by (field; lra). assert (0 < y * y) by nra.
  assert (1 < 4 ^ S m * (y * y)) by (cbn [pow]; nra). assert (0 < w * w) by nra. nra.
Qed.

Theorem F_tiles_the_plane :
  (forall z, 0 < snd z -> exists g, SL2 g /\ in_tile g z) /\
  (forall z g h, 0 < snd z -> SL2 g -> SL2 h -> inside_tile g z -> in_tile h z -> up_to_sign h g).
Proof.
  split.
  - intros z Hz%over_self. destruct (over_in_some_tile _ _ Hz) as (g & Hg & H). exists (inverse g).
    split; [auto |]. unfold in_tile. rewrite inverse_inverse. apply (over_in _ _ (over_act g _ _ Hg Hz)), H.
  - intros z g h Hz%over_self Hg Hh H1 H2. apply (same_tile g h (vector_of z) Hg Hh).
    + apply (over_inside _ _ (over_act _ _ _ (SL2_inverse g Hg) Hz)), H1.
    + apply (over_in _ _ (over_act _ _ _ (SL2_inverse h Hh) Hz)), H2.
Qed.
