(** Any tile that a geodesic crosses lies on its path. Each step toward that tile crosses a wall that
    separates it from F, and so brings the point 2i closer to its image. *)
Require Export Cutseq.Shift.Encodings.

Definition centre := V 4 0 1.
Definition remoteness '(M a b c d) := Z.to_nat (4 * a * a + b * b + 16 * c * c + 4 * d * d).
Definition wall_of x := match x with cL => left_wall | cR => right_wall | _ => arc end.

Lemma step_closer x k : plain [x] -> wall_of x (push k centre) < 0 -> (remoteness (times (inverse (cutting_matrix x)) k) < remoteness k)%nat.
Proof.
  assert (K : forall a b c d, (0 <= 4 * a * a + b * b + 16 * c * c + 4 * d * d)%Z) by nia.
  destruct k as [a b c d]. intros [-> | [-> | ->]]%Forall_inv H; cbn [inverse cutting_matrix times remoteness];
    (apply Z2Nat.inj_lt; [apply K | apply K | apply lt_IZR; cbn in H; push_IZR; lra]).
Qed.

(** A wall does not cut a tile. It is the form (A, 2b, C) of discriminant 4, with A or C not 0. *)
Lemma wall_sides A b C : (b * b - A * C = 1 -> A <> 0 \/ C <> 0 ->
  (0 <= A /\ 0 <= A + C + b /\ 0 <= A + C - b) \/ (A <= 0 /\ A + C + b <= 0 /\ A + C - b <= 0))%Z.
Proof.
  intros D N. set (e := (A + C + b)%Z). set (w := (A + C - b)%Z).
  assert (Q : ((e - A) * (e - A) + (w - A) * (w - A) + 2 * (A * A) - 2 * (e * w) = 4)%Z) by (unfold e, w; lia).
  assert (Q' : ((e - w) * (e - w) - 2 * (A * e) - 2 * (A * w) + 4 * (A * A) = 4)%Z) by lia.
  assert (N' : (A <> 0 \/ e + w <> 0)%Z) by lia. clearbody e w. clear D N.
  pose proof (Z.square_nonneg (e - w)).
  destruct (Z_lt_dec (e * w) 0).
  - exfalso. assert (A = 0)%Z as -> by (destruct (Z.eq_dec A 0); [assumption | exfalso]; assert (e = A /\ w = A)%Z as [-> ->] by nia; nia). nia.
  - destruct (Z_lt_dec (A * e + A * w) 0); [exfalso; assert (A <> 0)%Z by lia; nia | nia].
Qed.

Lemma tile_on_one_side x k a b c : SL2 k -> 0 < a -> 0 < b -> 0 < c ->
  wall_of x (push k (plus (plus (stretch a infinity) b rho) c (V 2 (-1) 2))) < 0 -> wall_of x (push k centre) < 0.
Proof.
  intros Hk Ha Hb Hc. assert (exists A B C, (B * B - A * C = 1 /\ (A <> 0 \/ C <> 0))%Z /\
                                forall n y w, wall_of x (push k (V n y w)) = IZR A * n + 2 * IZR B * y + IZR C * w) as (A & B & C & [D N] & E).
  { destruct k as [p q r s]. unfold SL2, det in Hk. assert (One : ((p * s - q * r) * (p * s - q * r) = 1)%Z) by (rewrite Hk; reflexivity).
    assert (X : wall_of x = left_wall \/ wall_of x = right_wall \/ wall_of x = arc) by (destruct x; auto). destruct X as [-> | [-> | ->]];
      [exists (r * (r + 2 * p))%Z, (r * s + p * s + q * r)%Z, (s * (s + 2 * q))%Z | exists (r * (r - 2 * p))%Z, (r * s - p * s - q * r)%Z, (s * (s - 2 * q))%Z |
       exists ((p - r) * (p + r))%Z, (p * q - r * s)%Z, ((q - s) * (q + s))%Z];
      (split; [split; [lia |] | intros; clear; algebra]); clear One; apply NNPP; intros [Z1%NNPP Z2%NNPP]%not_or_and;
      apply Z.mul_eq_0 in Z1, Z2; destruct Z1 as [Z1 | Z1], Z2 as [Z2 | Z2];
      match type of Z1 with (r - ?t = 0)%Z => replace r with t in Hk by lia | (r + ?t = 0)%Z => replace r with (- t)%Z in Hk by lia
                          | (?t - r = 0)%Z => replace r with t in Hk by lia | (?t + r = 0)%Z => replace r with (- t)%Z in Hk by lia | _ => subst r end;
      match type of Z2 with (s - ?t = 0)%Z => replace s with t in Hk by lia | (s + ?t = 0)%Z => replace s with (- t)%Z in Hk by lia
                          | (?t - s = 0)%Z => replace s with t in Hk by lia | (?t + s = 0)%Z => replace s with (- t)%Z in Hk by lia | _ => subst s end;
      clear - Hk; ring_simplify in Hk; lia. }
  cbv [plus stretch infinity rho centre]. rewrite !E. clear E Hk.
  destruct (wall_sides A B C D N) as [(X%IZR_le & Y%IZR_le & W%IZR_le) | (X%IZR_le & Y%IZR_le & W%IZR_le)]; push_IZR; intro H; [exfalso; nra |].
  apply Rnot_le_lt. intro. assert (IZR A = 0 /\ IZR B = 0 /\ IZR C = 0) as (Z1 & Z2 & Z3) by lra. rewrite Z1, Z2, Z3 in H. lra.
Qed.

Lemma point_inside f : crosses_F f -> exists a b c, 0 < a /\ 0 < b /\ 0 < c /\ a * cusp f + b * east f + c * west f = 0.
Proof.
  assert (K : forall x y z, 0 < x -> y < 0 -> exists a b c, 0 < a /\ 0 < b /\ 0 < c /\ a * x + b * y + c * z = 0).
  { intros x y z Hx Hy. destruct (Rle_dec 0 z); [exists (- y), (x + z), (- y) | exists (- y - z), x, x]; lra. }
  intros [[P | [P | P]] [N | [N | N]]]; try lra;
    [destruct (K _ _ (east f) P N) as (a & c & b & ?) | destruct (K _ _ (west f) P N) as (a & b & c & ?) | destruct (K _ _ (east f) P N) as (c & a & b & ?) |
     destruct (K _ _ (cusp f) P N) as (c & b & a & ?) | destruct (K _ _ (west f) P N) as (b & a & c & ?) | destruct (K _ _ (cusp f) P N) as (b & c & a & ?)];
    exists a, b, c; lra.
Qed.

Lemma toward_the_tile f x y k : plain [x] -> plain [y] -> leaves f x -> leaves (opposite f) y -> SL2 k -> crosses_F (pull k f) ->
  up_to_sign k identity \/ wall_of x (push k centre) < 0 \/ wall_of y (push k centre) < 0.
Proof.
  intros X%Forall_inv Y%Forall_inv Lx Ly Hk (a & b & c & Ha & Hb & Hc & Z)%point_inside.
  set (u := plus (plus (stretch a infinity) b rho) c (V 2 (-1) 2)).
  destruct (Rlt_dec (wall_of x (push k u)) 0) as [Wx | Wx]; [right; left; exact (tile_on_one_side _ _ _ _ _ Hk Ha Hb Hc Wx) |].
  destruct (Rlt_dec (wall_of y (push k u)) 0) as [Wy | Wy]; [right; right; exact (tile_on_one_side _ _ _ _ _ Hk Ha Hb Hc Wy) |].
  left. apply sign_sym, (same_tile k identity (push k u)); auto; [rewrite push_cancel' by exact Hk; unfold strictly_in; cbn; lra |].
  assert (On : value f (push k u) = 0) by (rewrite <- value_pull; revert Z; generalize (pull k f); unfold u; clear; intro; algebra).
  change (inverse identity) with identity. rewrite push_identity. revert Wx Wy On. generalize (push k u). clear - X Y Lx Ly. intros v Wx Wy On.
  assert (B : 4 * cusp f * arc v + west f * right_wall v + east f * left_wall v = 0) by (clear - On; algebra).
  assert (O : cusp (opposite f) = - cusp f /\ west (opposite f) = - west f /\ east (opposite f) = - east f) by (clear; algebra).
  destruct X as [-> | [-> | ->]], Y as [-> | [-> | ->]]; cbn [leaves wall_of] in *; try (exfalso; lra); unfold weakly_in; repeat split; try lra; nra.
Qed.

Definition shifted (s : Z -> cutting) j i := s (i + j)%Z.

Lemma fits_forward f s : (forall n, fits f s n) -> forall n, fits (move (s 1%Z) f) (shifted s 1) n.
Proof.
  intros H n. destruct (H (S n)) as [_ B], (H n) as [A _]. unfold future, block in B. rewrite first_cons in B. destruct B as [L B]. split.
  - apply (reads_prefix _ _ (first (S n) (behind (shifted s 1)))); [apply first_prefix; lia |]. rewrite first_cons.
    change (behind (shifted s 1) 0) with (undone (s 1%Z)). change (s (1 + Z.of_nat 0)%Z) with (s 1%Z) in L.
    replace (first n _) with (first n (behind s)) by (apply first_ext; intros; unfold behind, shifted; do 2 f_equal; lia).
    split; [clear - L; destruct (s 1%Z); algebra |]. replace (move _ _) with (opposite f) by (clear; destruct (s 1%Z); algebra). exact A.
  - revert B. change (s (1 + Z.of_nat 0)%Z) with (s 1%Z). apply eq_ind with (P := fun w => reads _ w -> _) (x := future (shifted s 1) n); [auto |].
    apply first_ext. intros. unfold shifted. f_equal. lia.
Qed.

Lemma fits_backward f s : (forall n, fits f s n) -> forall n, fits (move (undone (s 0%Z)) f) (shifted s (-1)) n.
Proof.
  intros H n. destruct (H (S n)) as [A _], (H n) as [_ B]. rewrite first_cons in A. change (behind s 0) with (undone (s 0%Z)) in A. destruct A as [L A]. split.
  - replace (first n (behind _)) with (first n (fun k => behind s (S k))) by (apply first_ext; intros; unfold behind, shifted; do 2 f_equal; lia).
    replace (opposite (move _ f)) with (move (undone (s 0%Z)) (opposite f)) by (clear; destruct (s 0%Z); algebra). exact A.
  - apply (reads_prefix _ _ (future (shifted s (-1)) (S n))); [apply first_prefix; lia |]. unfold future, block. rewrite first_cons.
    change (shifted s (-1) (1 + Z.of_nat 0)) with (s 0%Z).
    replace (first n _) with (future s n) by (apply first_ext; intros; unfold shifted; f_equal; lia).
    split; [clear - L; destruct (s 0%Z); algebra |]. replace (move _ _) with f by (clear; destruct (s 0%Z); algebra). exact B.
Qed.

Lemma fits_ext f s s' n : (forall i, s i = s' i) -> fits f s n -> fits f s' n.
Proof. intro E. apply fits_same; apply block_ext; intros; apply E. Qed.

Theorem tile_on_path k : forall f s, SL2 k -> (forall i, plain [s i]) -> (forall n, fits f s n) -> crosses_F (pull k f) ->
  exists j, (Z.abs j <= Z.of_nat (remoteness k))%Z /\ forall n, fits (pull k f) (shifted s j) n.
Proof.
  induction k as [k IH] using (induction_ltof1 _ remoteness). unfold ltof in IH. intros f s Hk P H C.
  assert (Step : forall x d, plain [x] -> wall_of x (push k centre) < 0 -> Z.abs d = 1%Z -> (forall n, fits (move x f) (shifted s d) n) ->
            exists j, (Z.abs j <= Z.of_nat (remoteness k))%Z /\ forall n, fits (pull k f) (shifted s j) n).
  { intros x d X W D F. pose proof (step_closer x k X W) as L.
    assert (E : pull (times (inverse (cutting_matrix x)) k) (move x f) = pull k f) by (rewrite pull_times, move_pull, pull_cancel; auto).
    destruct (IH _ L (move x f) (shifted s d)) as (j & J & Fj); [auto | intro; apply P | exact F | rewrite E; exact C |].
    exists (j + d)%Z. split; [lia |]. intro n. rewrite <- E. generalize (Fj n). apply fits_ext. intro. unfold shifted. f_equal. lia. }
  pose proof (reversed_plain _ (P 0%Z)) as P0. destruct (H 1%nat) as [[Ly _] [Lx _]].
  destruct (toward_the_tile f _ _ k (P 1%Z) P0 Lx Ly Hk C) as [E | [W | W]].
  - exists 0%Z. split; [lia |]. intro n. rewrite (pull_sign _ _ _ E), pull_identity. generalize (H n). apply fits_ext. intro. unfold shifted. f_equal. lia.
  - exact (Step _ 1%Z (P 1%Z) W eq_refl (fits_forward f s H)).
  - exact (Step _ (-1)%Z P0 W eq_refl (fits_backward f s H)).
Qed.

Lemma fits_agree f s s' n : fits f s n -> fits f s' n -> forall i, (Z.abs i < Z.of_nat n)%Z -> s i = s' i.
Proof.
  intros [A B] [A' B'] i L. pose proof (reads_same_length _ _ _ A A' ltac:(rewrite !first_length; reflexivity)) as Ea.
  pose proof (reads_same_length _ _ _ B B' ltac:(unfold future; rewrite !block_length; reflexivity)) as Eb. destruct (Z_lt_dec 0 i).
  - replace i with (1 + (i - 1))%Z by lia. apply (proj1 (block_ext _ _ _ _ _) Eb). lia.
  - apply first_ext with (k := Z.to_nat (- i)) in Ea; [| lia]. unfold behind in Ea. replace (- Z.of_nat _)%Z with i in Ea by lia.
    rewrite <- (undone_undone (s i)), Ea. apply undone_undone.
Qed.

(** Two sequences, from the tiles F and kF, are shifts of each other if geodesics follow both as far as we like. *)
Theorem common_geodesics s s' k : shift s -> shift s' -> SL2 k -> (forall n, exists f, fits f s n /\ fits (pull k f) s' n) -> shift_equivalent s s'.
Proof.
  intros H H' Hk Common. set (r := Z.of_nat (remoteness k)).
  assert (Near : forall m : nat, exists j, (Z.abs j <= r)%Z /\ forall i, (Z.abs i <= Z.of_nat m)%Z -> s' i = s (i + j)%Z).
  { intro m. set (n := S (m + remoteness k)). destruct (Common n) as (f & F & F'), (form_has_ends f (fits_crosses _ _ _ F)) as (E & S & <-).
    destruct (general_approximation (fun g => fits g s n /\ fits (pull k g) s' n) E 1) as (h & ? & x & ? & c & G & Hc & [A B] & _); [| split; auto | lra |].
    { intros g g' [A B]. apply small_and; [exact (fits_open s n H g g' A) |]. apply (small_imp _ _ (fits_open s' n H' _ (pull k g') B)). intros d _. rewrite pull_add. auto. }
    rewrite pull_scale in B. apply fits_scale in A, B; try exact Hc. pose proof (general_has_sequence h x G (fits_crosses _ _ _ A)) as Q.
    set (t := sequence_of _) in *. clearbody t. pose proof (proj2 (proj1 (general_sequence_iff _ _ _) Q)) as T.
    destruct (tile_on_path k (real_form h x) t Hk) as (j & J & Tj); [| exact T | exact (fits_crosses _ _ _ B) |].
    { intro i. destruct (general_readable _ _ _ i 1 Q) as [P _]. cbn in P. rewrite Z.add_0_r in P. exact P. }
    exists j. split; [exact J |]. intros i Hi. rewrite (fits_agree _ _ _ n B (Tj n)), (fits_agree _ _ _ n A (T n)) by lia. reflexivity. }
  apply NNPP. intro no.
  assert (Far : forall b : nat, exists m : nat, forall j, (Z.abs j < Z.of_nat b)%Z -> exists i, (Z.abs i <= Z.of_nat m)%Z /\ s' i <> s (i + j)%Z).
  { assert (K : forall j, exists i, s' i <> s (i + j)%Z) by (intro j; apply not_all_ex_not; intro; apply no; exists j; assumption).
    induction b as [| b [m IH]]; [exists 0%nat; lia |]. destruct (K (Z.of_nat b)) as [i1 ?], (K (- Z.of_nat b)%Z) as [i2 ?].
    exists (m + Z.abs_nat i1 + Z.abs_nat i2)%nat. intros j Hj. assert (j = Z.of_nat b \/ j = - Z.of_nat b \/ Z.abs j < Z.of_nat b)%Z as [-> | [-> | (i & ? & ?)%IH]] by lia;
      [exists i1 | exists i2 | exists i]; (split; [lia | assumption]). }
  destruct (Far (S (remoteness k))) as [m F], (Near m) as (j & J & E), (F j ltac:(lia)) as (i & Hi & N). auto.
Qed.
