(** The images of F tile the half-plane: they cover it, and their interiors do not meet.

    In terms of vectors, F is cut out by three linear inequalities. They imply Minkowski's: for z
    in F, the two shortest independent vectors of the lattice Z + Z z are 1 and z. For an inner
    point nothing else will do, so it lies in no other tile. To bring a point into F we translate
    and invert in turn, and each inversion of a low point at least doubles its imaginary part.

    - [over z v]: the vector v stands for the point z.
    - [vector_of z]: the vector (|z|^2, Re z, 1).
    - [arc], [right_wall], [left_wall]: the linear functions that vanish on the sides of F.
    - [strictly_in v], [weakly_in v]: v stands for a point inside F, or in F.
    - [on_boundary x v]: v stands for a point on the part of the boundary with the label x.
    - [height v p q]: the number |p - q z|^2, times the last coordinate of v.
    - [in_some_tile v]: some matrix of SL(2, Z) takes v into F.
    - [through_vector]: a tactic that turns a condition on z into one on v. *)
Require Export Cutseq.Geometry.Forms.

(** * Points and their vectors *)

Definition over '((x, y) : point) '(V n X w) :=
  0 < y /\ 0 < w /\ X = w * x /\ n = w * (x ^ 2 + y ^ 2).

Lemma moebius_denominator_is_positive a b c d x y :
  a * d - b * c = 1 -> 0 < y -> 0 < (c * x + d) ^ 2 + (c * y) ^ 2.
Proof.
  intros det_one Hy. destruct (Req_dec c 0) as [-> | Hc].
  - assert (d <> 0) as ?%square_positive by nra. nra.
  - assert (c * y <> 0) as ?%square_positive by nra. pose proof (pow2_ge_0 (c * x + d)). lra.
Qed.

(** A Moebius map of points is a linear map of their vectors. *)
Lemma over_moebius a b c d z v :
  a * d - b * c = 1 -> over z v -> over (moebius a b c d z) (transform a b c d v).
Proof.
  destruct z as [x y], v as [n X w]. cbv [over moebius transform].
  intros det_one (Hy & Hw & -> & ->).
  pose proof (moebius_denominator_is_positive a b c d x y det_one Hy) as Hn.
  repeat split.
  - apply Rdiv_lt_0_compat; assumption.
  - nra.
  - field. lra.
  - (* With the determinant as a factor of the imaginary part, this is an identity. *)
    set (N := (c * x + d) ^ 2 + (c * y) ^ 2).
    replace (y / N) with (y * (a * d - b * c) / N) by (rewrite det_one, Rmult_1_r; reflexivity).
    unfold N. field. lra.
Qed.

Lemma over_act g z v : SL2 g -> over z v -> over (act g z) (push g v).
Proof. destruct g. intros H%SL2_real. apply over_moebius, H. Qed.

Definition vector_of '((x, y) : point) := V (x ^ 2 + y ^ 2) x 1.

Lemma over_self z : 0 < snd z -> over z (vector_of z).
Proof. destruct z. cbn. lra. Qed.

Lemma over_unique z z' v : over z v -> over z' v -> z = z'.
Proof.
  destruct z as [x y], z' as [x' y'], v as [n X w].
  intros (? & ? & -> & ->) (? & _ & same_x & same_norm).
  apply Rmult_eq_reg_l in same_x, same_norm; try lra.
  subst x'. f_equal. nra.
Qed.

Lemma over_stretch k z v : 0 < k -> over z v -> over z (stretch k v).
Proof. destruct z, v. intros Hk (? & ? & -> & ->). cbv [over stretch]. repeat split; nra. Qed.

(** * The three walls of F, which are positive inside it *)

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

Lemma strictly_weakly v : strictly_in v -> weakly_in v.
Proof. unfold strictly_in, weakly_in. lra. Qed.

Ltac through_vector :=
  let x := fresh "x" in let y := fresh "y" in
  match goal with z : point, v : vector |- _ => destruct z as [x y], v end;
  intros (? & ? & -> & ->);
  cbv [F inside_F labelled strictly_in weakly_in on_boundary arc right_wall left_wall];
  generalize (x ^ 2 + y ^ 2); split; intro; repeat split; nra.

Lemma over_inside z v : over z v -> inside_F z <-> strictly_in v.
Proof. through_vector. Qed.
Lemma over_in z v : over z v -> F z <-> weakly_in v.
Proof. through_vector. Qed.
Lemma over_labelled l z v : over z v -> labelled l z <-> on_boundary l v.
Proof. destruct l; through_vector. Qed.

(** * Minkowski's inequalities *)

Definition height '(V n x w) p q := w * IZR p * IZR p - 2 * x * IZR p * IZR q + n * IZR q * IZR q.

Lemma height_push a b c d v p q :
  height (push (inverse (M a b c d)) v) p q = height v (a * p + b * q) (c * p + d * q).
Proof. algebra. Qed.

(** The walls compare the heights of the lattice vectors 1, z, z - 1 and z + 1. *)
Lemma height_walls v :
  2 * height v 1 0 = right_wall v + left_wall v /\ height v 0 1 = height v 1 0 + arc v /\
  height v 1 1 = height v 0 1 + right_wall v /\ height v (-1) 1 = height v 0 1 + left_wall v.
Proof. algebra. Qed.

(** Any height with q <> 0 exceeds that of z by a sum of terms that are not negative on F. *)
Lemma height_bound v p q : q <> 0%Z ->
  exists k l, 1 <= k /\ 1 <= l /\
    height v p q - height v 0 1 =
      (l - 1) * arc v + (k - 1) * height v 1 0 +
      IZR (Z.abs (p * q)) * (if (0 <? p * q)%Z then right_wall v else left_wall v).
Proof.
  intro Hq. exists (IZR (p * p - Z.abs (p * q) + q * q)), (IZR (q * q)). repeat split.
  - apply IZR_le. pose proof (Z.square_nonneg (p - q)). pose proof (Z.square_nonneg (p + q)). nia.
  - apply IZR_le. nia.
  - destruct (Z.ltb_spec 0 (p * q)).
    + rewrite Z.abs_eq by lia. clear. algebra.
    + rewrite Z.abs_neq by lia. clear. algebra.
Qed.

(** No lattice vector that is independent of 1 is shorter than z. *)
Lemma second_minimum v p q : weakly_in v -> q <> 0%Z -> height v 0 1 <= height v p q.
Proof.
  intros (Ha & Hr & Hl) Hq. destruct (height_bound v p q Hq) as (k & l & Hk & Hl' & excess).
  assert (0 <= IZR (Z.abs (p * q))) by (apply IZR_le; lia).
  assert (0 <= height v 1 0) by (pose proof (height_walls v); lra).
  destruct (0 <? p * q)%Z; nra.
Qed.

Lemma second_minimum_strict v p q :
  strictly_in v -> p <> 0%Z -> q <> 0%Z -> height v 0 1 < height v p q.
Proof.
  intros (Ha & Hr & Hl) Hp Hq. destruct (height_bound v p q Hq) as (k & l & Hk & Hl' & excess).
  assert (0 < IZR (Z.abs (p * q))) by (apply IZR_lt; lia).
  assert (0 <= height v 1 0) by (pose proof (height_walls v); lra).
  destruct (0 <? p * q)%Z; nra.
Qed.

(** No lattice vector but 0 is shorter than 1. *)
Lemma first_minimum v p q : weakly_in v -> (p <> 0 \/ q <> 0)%Z -> height v 1 0 <= height v p q.
Proof.
  intros Hv nonzero. destruct (height_walls v) as (sides & by_arc & _).
  destruct (Z.eq_dec q 0) as [-> | Hq].
  - replace (height v p 0) with (IZR (p * p) * height v 1 0) by (clear; algebra).
    assert (1 <= IZR (p * p)) by (apply IZR_le; nia).
    destruct Hv as (_ & ? & ?). nra.
  - pose proof (second_minimum v p q Hv Hq). destruct Hv. lra.
Qed.

(** * The interiors of the tiles do not meet *)

(** An inner point of F lies in no other tile. *)
Lemma one_tile g v :
  SL2 g -> strictly_in v -> weakly_in (push (inverse g) v) -> up_to_sign g identity.
Proof.
  destruct g as [a b c d]. intros Hg inner other. unfold SL2, det in Hg.
  (* The first column is as short as 1, and so is not independent of it. *)
  assert (first : height v a c <= height v 1 0).
  { pose proof (first_minimum _ d (- c) other ltac:(lia)) as H. rewrite !height_push in H.
    refine (Rle_trans _ _ _ _ (Rle_trans _ _ _ H _)); right; f_equal; lia. }
  assert (c = 0)%Z as ->.
  { apply NNPP. intro Hc. pose proof (second_minimum v a c (strictly_weakly v inner) Hc).
    pose proof (height_walls v). destruct inner. lra. }
  assert (diagonal : (a = 1 /\ d = 1 \/ a = -1 /\ d = -1)%Z) by (destruct (Z.eq_mul_1 a d); lia).
  (* The second column is as short as z, and so is z up to sign. *)
  assert (second : height v b d <= height v 0 1).
  { pose proof (second_minimum _ (- b) a other ltac:(lia)) as H. rewrite !height_push in H.
    refine (Rle_trans _ _ _ _ (Rle_trans _ _ _ H _)); right; f_equal; lia. }
  assert (b = 0)%Z as ->.
  { apply NNPP. intro Hb. pose proof (second_minimum_strict v b d inner Hb ltac:(lia)). lra. }
  destruct diagonal as [[-> ->] | [-> ->]]; [left | right]; reflexivity.
Qed.

Lemma quotient_of g g' : SL2 g -> SL2 g' -> exists k, SL2 k /\ g' = times g k.
Proof.
  intros Hg Hg'. exists (times (inverse g) g'). split; [auto |].
  rewrite <- times_assoc, inverse_r, times_identity_l; auto.
Qed.

Lemma same_tile g h v : SL2 g -> SL2 h ->
  strictly_in (push (inverse g) v) -> weakly_in (push (inverse h) v) -> up_to_sign h g.
Proof.
  intros Hg Hh inner other. destruct (quotient_of g h Hg Hh) as (k & Hk & ->).
  rewrite inverse_times, push_times in other.
  rewrite <- (times_identity_r g) at 2.
  exact (sign_times _ _ _ _ (sign_refl g) (one_tile k _ Hk inner other)).
Qed.

(** * Every point lies in a tile

    The vector (n, x, w) stands for a point whose imaginary part has the square (n w - x x)/w^2.
    The action keeps the numerator. *)

Definition in_some_tile v := exists g, SL2 g /\ weakly_in (push g v).

Lemma in_some_tile_push g v : SL2 g -> in_some_tile (push g v) -> in_some_tile v.
Proof. intros Hg (h & Hh & H). exists (times h g). rewrite push_times. auto. Qed.

Lemma in_some_tile_by_inversion n x w : in_some_tile (V w (- x) n) -> in_some_tile (V n x w).
Proof.
  replace (V w (- x) n) with (push (cutting_matrix cJ) (V n x w)) by algebra.
  apply in_some_tile_push, SL2_letter.
Qed.

Lemma in_some_tile_at_once v : weakly_in v -> in_some_tile v.
Proof. intro H. exists identity. rewrite push_identity. auto. Qed.

(** A translation brings any point between the two vertical walls. *)
Lemma into_the_strip n x w : 0 < w ->
  exists k n' x', push (M 1 k 0 1) (V n x w) = V n' x' w /\
    - w <= 2 * x' <= w /\ n' * w - x' * x' = n * w - x * x /\ n' = height (V n x w) (- k) 1.
Proof.
  intro Hw. destruct (floor_exists (1/2 - x / w)) as [k Hk].
  assert (x / w * w = x) by (field; lra).
  exists k, (n + 2 * IZR k * x + IZR k * IZR k * w), (x + IZR k * w).
  repeat split; algebra; nra.
Qed.

(** So it is enough to treat the translates that lie there. *)
Lemma in_some_tile_by_translation n x w : 0 < w ->
  (forall k n' x', - w <= 2 * x' <= w -> n' * w - x' * x' = n * w - x * x ->
     n' = height (V n x w) (- k) 1 -> in_some_tile (V n' x' w)) ->
  in_some_tile (V n x w).
Proof.
  intros Hw H. destruct (into_the_strip n x w Hw) as (k & n' & x' & E & strip & same & En).
  apply (in_some_tile_push (M 1 k 0 1)); [clear; matrices |].
  rewrite E. exact (H k n' x' strip same En).
Qed.

(** In the strip, with an imaginary part above 1/2, one inversion and one translation will do. *)
Lemma high_point_in_some_tile n x w :
  0 < w -> - w <= 2 * x <= w -> w * w < 4 * (n * w - x * x) -> in_some_tile (V n x w).
Proof.
  intros Hw strip high.
  destruct (Rle_dec w n); [apply in_some_tile_at_once; algebra |].
  assert (Hn : 0 < n) by nra.
  apply in_some_tile_by_inversion, in_some_tile_by_translation; [exact Hn |].
  intros k n' x' strip' _ En. apply in_some_tile_at_once.
  cbv [weakly_in arc right_wall left_wall]. split; [| lra].
  (* The new point is above the arc: by the walls for a short translation, *)
  assert (k = 0 \/ k = 1 \/ k = -1 \/ 4 <= k * k)%Z as [-> | [-> | [-> | long%IZR_le]]] by nia;
    expand; push_IZR; try lra.
  (* and by the height for a long one. *)
  assert (n' * w = (w - IZR k * x) ^ 2 + IZR k * IZR k * (n * w - x * x)) by (rewrite En; ring).
  pose proof (pow2_ge_0 (w - IZR k * x)).
  assert (w * w < n' * w) by nra. nra.
Qed.

(** The hypothesis says that the imaginary part is above 1/2^(m+1). *)
Lemma vector_in_some_tile m : forall n x w,
  0 < w -> w * w < 4 ^ S m * (n * w - x * x) -> in_some_tile (V n x w).
Proof.
  induction m as [| m IH]; intros n0 x0 w Hw above;
    apply (in_some_tile_by_translation _ _ _ Hw); intros k n x strip same _;
    rewrite <- same in above; clear same.
  - apply high_point_in_some_tile; lra.
  - destruct (Rlt_dec (w * w) (4 * (n * w - x * x))); [apply high_point_in_some_tile; lra |].
    (* A lower point has |z|^2 <= 1/2, so an inversion doubles its imaginary part. *)
    change (4 ^ S (S m)) with (4 * 4 ^ S m) in above.
    assert (0 < 4 ^ S m) by (apply pow_lt; lra).
    assert (0 < n * w - x * x) by nra.
    assert (0 < n) by nra.
    assert (2 * n <= w) by nra.
    apply in_some_tile_by_inversion, IH; nra.
Qed.

Lemma power_above x k : 2 <= k -> exists m, x < k ^ m.
Proof.
  intro Hk. destruct (natural_above x) as [m Hm]. exists m.
  apply (Rlt_trans _ _ _ Hm). clear Hm.
  induction m as [| m IH]; [cbn; lra |].
  rewrite S_INR. cbn [pow]. pose proof (pow_R1_Rle k m). nra.
Qed.

Lemma over_in_some_tile z v : over z v -> in_some_tile v.
Proof.
  destruct z as [x y], v as [n X w]. intros (Hy & Hw & -> & ->).
  destruct (power_above (/ (y * y)) 4 ltac:(lra)) as [m Hm].
  apply (vector_in_some_tile m); [exact Hw |].
  assert (/ (y * y) * (y * y) = 1) by (field; lra).
  assert (0 < y * y) by nra.
  assert (1 < 4 ^ S m * (y * y)) by (cbn [pow]; nra).
  assert (0 < w * w) by nra. nra.
Qed.

(** * The tiling *)

Lemma F_tiles_the_plane :
  (forall z, 0 < snd z -> exists g, SL2 g /\ in_tile g z) /\
  (forall z g h, 0 < snd z -> SL2 g -> SL2 h -> inside_tile g z -> in_tile h z -> up_to_sign h g).
Proof.
  split.
  - intros z Hz%over_self. destruct (over_in_some_tile _ _ Hz) as (g & Hg & H).
    exists (inverse g). split; [auto |]. unfold in_tile. rewrite inverse_inverse.
    apply (over_in _ _ (over_act g _ _ Hg Hz)), H.
  - intros z g h Hz%over_self Hg Hh inner other. apply (same_tile g h (vector_of z) Hg Hh).
    + apply (over_inside _ _ (over_act _ _ _ (SL2_inverse g Hg) Hz)), inner.
    + apply (over_in _ _ (over_act _ _ _ (SL2_inverse h Hh) Hz)), other.
Qed.
