(** Any tile that a geodesic crosses lies on its path. So two sequences that the same geodesics
    follow, from different tiles, are shifts of each other.

    - [hub]: the vector of the point 2i, inside F.
    - [remoteness k]: an integer that grows with the distance from 2i to its image under k.
    - [wall_of x]: the wall of F that the letter x crosses.
    - [shifted s j]: the sequence s, seen j letters later.

    If the geodesic crosses a tile kF other than F, that tile lies beyond the wall by which the
    geodesic enters F or the wall by which it leaves. A step through that wall lowers the
    remoteness, so we reach kF by induction, and within a number of steps that k alone bounds. *)
Require Export Cutseq.Encodings.Encodings.

Definition hub := V 4 0 1.
Definition remoteness '(M a b c d) := Z.to_nat (4 * a * a + b * b + 16 * c * c + 4 * d * d).
Definition wall_of x := match x with cL => left_wall | cR => right_wall | _ => arc end.

Lemma step_closer x k : plain [x] -> wall_of x (push k hub) < 0 ->
  (remoteness (times (inverse (cutting_matrix x)) k) < remoteness k)%nat.
Proof.
  assert (Squares : forall a b c d, (0 <= 4 * a * a + b * b + 16 * c * c + 4 * d * d)%Z) by nia.
  destruct k as [a b c d]. intros [-> | [-> | ->]]%Forall_inv Beyond; cbn in Beyond.
  all: cbn [inverse cutting_matrix times remoteness]; apply Z2Nat.inj_lt; try apply Squares.
  all: apply lt_IZR; push_IZR; lra.
Qed.

(** * A wall does not cut a tile *)

(** A wall is a form (A, 2b, C) of discriminant 4, with A or C not 0. Its values at the vertices of
    F do not have both signs. *)
Lemma wall_sides A b C :
  (b * b - A * C = 1 -> A <> 0 \/ C <> 0 ->
   (0 <= A /\ 0 <= A + C + b /\ 0 <= A + C - b) \/ (A <= 0 /\ A + C + b <= 0 /\ A + C - b <= 0))%Z.
Proof.
  intros Discriminant NotAxis. set (e := (A + C + b)%Z). set (w := (A + C - b)%Z).
  (* The discriminant in terms of the three values, in two ways. *)
  assert (Corners : ((e - A) * (e - A) + (w - A) * (w - A) + 2 * (A * A) - 2 * (e * w) = 4)%Z)
    by (unfold e, w; lia).
  assert (Cusp : ((e - w) * (e - w) - 2 * (A * e) - 2 * (A * w) + 4 * (A * A) = 4)%Z) by lia.
  assert (NotAxis' : (A <> 0 \/ e + w <> 0)%Z) by lia.
  clearbody e w. clear Discriminant NotAxis. pose proof (Z.square_nonneg (e - w)).
  destruct (Z_lt_dec (e * w) 0).
  - (* Only the imaginary axis separates the two corners. *)
    exfalso. destruct (Z.eq_dec A 0) as [-> | HA]; [nia |].
    assert (e = A /\ w = A)%Z as [-> ->] by nia. nia.
  - (* Nothing separates the cusp from the corners. *)
    destruct (Z_lt_dec (A * e + A * w) 0); [exfalso | nia].
    assert (A <> 0)%Z by lia. nia.
Qed.

(** If the wall's coefficients A and C were both 0, the determinant would be even. *)
Lemma wall_is_not_the_axis p q r s : (p * s - q * r = 1 ->
  (r * (r + 2 * p) <> 0 \/ s * (s + 2 * q) <> 0) /\
  (r * (r - 2 * p) <> 0 \/ s * (s - 2 * q) <> 0) /\
  ((p - r) * (p + r) <> 0 \/ (q - s) * (q + s) <> 0))%Z.
Proof.
  intro Det. repeat split; apply not_and_or; rewrite !Z.mul_eq_0; intros [Hr Hs].
  - assert (r = 0 \/ r = -2 * p)%Z as [-> | ->] by lia.
    all: assert (s = 0 \/ s = -2 * q)%Z as [-> | ->] by lia.
    all: clear - Det; ring_simplify in Det; lia.
  - assert (r = 0 \/ r = 2 * p)%Z as [-> | ->] by lia.
    all: assert (s = 0 \/ s = 2 * q)%Z as [-> | ->] by lia.
    all: clear - Det; ring_simplify in Det; lia.
  - assert (r = p \/ r = - p)%Z as [-> | ->] by lia.
    all: assert (s = q \/ s = - q)%Z as [-> | ->] by lia.
    all: clear - Det; ring_simplify in Det; lia.
Qed.

Lemma wall_from_tile x k : SL2 k ->
  exists A B C, (B * B - A * C = 1 /\ (A <> 0 \/ C <> 0))%Z /\
    forall n y w, wall_of x (push k (V n y w)) = IZR A * n + 2 * IZR B * y + IZR C * w.
Proof.
  destruct k as [p q r s]. unfold SL2, det. intro Det.
  assert (Square : ((p * s - q * r) * (p * s - q * r) = 1)%Z) by (rewrite Det; reflexivity).
  destruct (wall_is_not_the_axis p q r s Det) as (Left & Right & Arc).
  assert (wall_of x = left_wall \/ wall_of x = right_wall \/ wall_of x = arc) as [-> | [-> | ->]]
    by (destruct x; auto).
  1: exists (r * (r + 2 * p))%Z, (r * s + p * s + q * r)%Z, (s * (s + 2 * q))%Z.
  2: exists (r * (r - 2 * p))%Z, (r * s - p * s - q * r)%Z, (s * (s - 2 * q))%Z.
  3: exists ((p - r) * (p + r))%Z, (p * q - r * s)%Z, ((q - s) * (q + s))%Z.
  all: split; [split; [clear - Square; lia | assumption] | clear; intros; algebra].
Qed.

(** If an inner point of the tile kF is beyond a wall of F, so is its centre. *)
Lemma tile_on_one_side x k a b c : SL2 k -> 0 < a -> 0 < b -> 0 < c ->
  wall_of x (push k (plus (plus (stretch a infinity) b rho) c (V 2 (-1) 2))) < 0 ->
  wall_of x (push k hub) < 0.
Proof.
  intros Hk Ha Hb Hc.
  destruct (wall_from_tile x k Hk) as (A & B & C & [Discriminant NotAxis] & Wall).
  cbv [plus stretch infinity rho hub]. rewrite !Wall. clear Wall Hk. intro Beyond.
  destruct (wall_sides A B C Discriminant NotAxis) as [Signs | Signs].
  all: destruct Signs as (Cusp%IZR_le & East%IZR_le & West%IZR_le); push_IZR.
  - exfalso. nra.
  - apply Rnot_le_lt. intro.
    assert (IZR A = 0 /\ IZR B = 0 /\ IZR C = 0) as (EA & EB & EC) by lra.
    rewrite EA, EB, EC in Beyond. lra.
Qed.

(** * The way to a tile that the geodesic crosses *)

(** A geodesic that crosses F passes through a positive combination of its vertices. *)
Lemma point_inside f : crosses_F f ->
  exists a b c, 0 < a /\ 0 < b /\ 0 < c /\ a * cusp f + b * east f + c * west f = 0.
Proof.
  (* Given two values of opposite signs, the third joins the one whose sign it has. *)
  assert (Balance : forall x y z, 0 < x -> y < 0 ->
            exists a b c, 0 < a /\ 0 < b /\ 0 < c /\ a * x + b * y + c * z = 0).
  { intros x y z Hx Hy.
    destruct (Rle_dec 0 z); [exists (- y), (x + z), (- y) | exists (- y - z), x, x]; lra. }
  intros [[Pos | [Pos | Pos]] [Neg | [Neg | Neg]]]; try lra.
  - destruct (Balance _ _ (east f) Pos Neg) as (a & c & b & ?). exists a, b, c. lra.
  - destruct (Balance _ _ (west f) Pos Neg) as (a & b & c & ?). exists a, b, c. lra.
  - destruct (Balance _ _ (east f) Pos Neg) as (c & a & b & ?). exists a, b, c. lra.
  - destruct (Balance _ _ (cusp f) Pos Neg) as (c & b & a & ?). exists a, b, c. lra.
  - destruct (Balance _ _ (west f) Pos Neg) as (b & a & c & ?). exists a, b, c. lra.
  - destruct (Balance _ _ (cusp f) Pos Neg) as (b & c & a & ?). exists a, b, c. lra.
Qed.

(** A point of the geodesic between its entry into F and its exit is in F. *)
Lemma between_entry_and_exit f x y v :
  plain [x] -> plain [y] -> leaves f x -> leaves (opposite f) y ->
  value f v = 0 -> 0 <= wall_of x v -> 0 <= wall_of y v -> weakly_in v.
Proof.
  intros Hx%Forall_inv Hy%Forall_inv Exit Entry On Wx Wy.
  pose proof (value_by_walls f v) as Sum. rewrite On in Sum.
  assert (cusp (opposite f) = - cusp f /\ west (opposite f) = - west f /\
          east (opposite f) = - east f) by (clear; algebra).
  destruct Hx as [-> | [-> | ->]], Hy as [-> | [-> | ->]]; cbn [leaves wall_of] in *.
  all: try (exfalso; lra).
  all: repeat split; try lra; nra.
Qed.

Lemma toward_the_tile f x y k :
  plain [x] -> plain [y] -> leaves f x -> leaves (opposite f) y -> SL2 k -> crosses_F (pull k f) ->
  up_to_sign k identity \/ wall_of x (push k hub) < 0 \/ wall_of y (push k hub) < 0.
Proof.
  intros Hx Hy Exit Entry Hk (a & b & c & Ha & Hb & Hc & Zero)%point_inside.
  pose proof (fun x => tile_on_one_side x k a b c Hk Ha Hb Hc) as Beyond.
  set (u := plus (plus (stretch a infinity) b rho) c (V 2 (-1) 2)) in *.
  destruct (Rlt_le_dec (wall_of x (push k u)) 0) as [Wx | Wx]; [auto |].
  destruct (Rlt_le_dec (wall_of y (push k u)) 0) as [Wy | Wy]; [auto |].
  (* Otherwise this inner point of kF is in F as well. *)
  left. apply sign_sym, (same_tile k identity (push k u)); auto.
  - rewrite push_cancel' by exact Hk. unfold strictly_in. cbn. lra.
  - change (inverse identity) with identity. rewrite push_identity.
    apply (between_entry_and_exit f x y); try assumption.
    rewrite <- value_pull. revert Zero. generalize (pull k f). unfold u. clear. intro. algebra.
Qed.

(** * Steps along the path *)

Definition shifted (s : Z -> cutting) j i := s (i + j)%Z.

Lemma fits_ext f s s' n : (forall i, s i = s' i) -> fits f s n -> fits f s' n.
Proof. intro Same. apply fits_same; apply block_ext; intros; apply Same. Qed.

(** One step moves a letter from the future to the past, or back. *)
Lemma fits_next f s n : fits f s (S n) -> fits (move (s 1%Z) f) (shifted s 1) n.
Proof.
  intro H. destruct (fits_less _ _ _ n (le_S _ _ (le_n n)) H) as [back _], H as [_ ahead].
  unfold future in ahead. rewrite block_cons in ahead. destruct ahead as [L ahead]. split.
  - apply (reads_prefix _ _ (undone (s 1%Z) :: first n (behind s))).
    + replace (_ :: _) with (first (S n) (behind (shifted s 1))); [apply first_prefix; lia |].
      rewrite first_cons. f_equal. apply first_ext. intros. unfold behind, shifted.
      do 2 f_equal. lia.
    + split; [clear - L; destruct (s 1%Z); algebra |].
      replace (move _ _) with (opposite f) by (clear; destruct (s 1%Z); algebra). exact back.
  - replace (future _ n) with (block s (1 + 1) n); [exact ahead |].
    apply block_ext. intros. unfold shifted. f_equal. lia.
Qed.

Lemma fits_previous f s n : fits f s (S n) -> fits (move (undone (s 0%Z)) f) (shifted s (-1)) n.
Proof.
  intro H. destruct (fits_less _ _ _ n (le_S _ _ (le_n n)) H) as [_ ahead], H as [back _].
  rewrite first_cons in back. change (behind s 0) with (undone (s 0%Z)) in back.
  destruct back as [L back]. split.
  - replace (first n _) with (first n (fun k => behind s (S k)))
      by (apply first_ext; intros; unfold behind, shifted; do 2 f_equal; lia).
    replace (opposite _) with (move (undone (s 0%Z)) (opposite f))
      by (clear; destruct (s 0%Z); algebra).
    exact back.
  - apply (reads_prefix _ _ (s 0%Z :: future s n)).
    + replace (_ :: _) with (future (shifted s (-1)) (S n)); [apply first_prefix; lia |].
      unfold future. rewrite block_cons. f_equal. apply block_ext. intros. unfold shifted.
      f_equal. lia.
    + split; [clear - L; destruct (s 0%Z); algebra |].
      replace (move _ _) with f by (clear; destruct (s 0%Z); algebra). exact ahead.
Qed.

Lemma tile_on_path k : forall f s,
  SL2 k -> (forall i, plain [s i]) -> (forall n, fits f s n) -> crosses_F (pull k f) ->
  exists j, (Z.abs j <= Z.of_nat (remoteness k))%Z /\ forall n, fits (pull k f) (shifted s j) n.
Proof.
  induction k as [k IH] using (induction_ltof1 _ remoteness). unfold ltof in IH.
  intros f s Hk Plain Fits Crosses.
  (* It is enough to find a step, either way, through a wall that has kF beyond it. *)
  assert (Step : forall x d, plain [x] -> wall_of x (push k hub) < 0 -> Z.abs d = 1%Z ->
            (forall n, fits (move x f) (shifted s d) n) ->
            exists j, (Z.abs j <= Z.of_nat (remoteness k))%Z /\
                      forall n, fits (pull k f) (shifted s j) n).
  { intros x d Hx Beyond Unit Fits'. pose proof (step_closer x k Hx Beyond) as Closer.
    replace (pull k f) with (pull (times (inverse (cutting_matrix x)) k) (move x f)) in *
      by (rewrite pull_times, move_pull, pull_cancel; auto).
    destruct (IH _ Closer (move x f) (shifted s d)) as (j & Bound & There); auto.
    { intro. apply Plain. }
    exists (j + d)%Z. split; [lia |]. intro n. generalize (There n).
    apply fits_ext. intro. unfold shifted. f_equal. lia. }
  pose proof (reversed_plain _ (Plain 0%Z)) as PlainEntry.
  destruct (Fits 1%nat) as [[Entry _] [Exit _]].
  destruct (toward_the_tile f _ _ k (Plain 1%Z) PlainEntry Exit Entry Hk Crosses)
    as [Here | [Ahead | Behind]].
  - exists 0%Z. split; [lia |]. intro n. rewrite (pull_sign _ _ _ Here), pull_identity.
    generalize (Fits n). apply fits_ext. intro. unfold shifted. f_equal. lia.
  - apply (Step _ 1%Z (Plain 1%Z) Ahead eq_refl). intro n. apply fits_next, Fits.
  - apply (Step _ (-1)%Z PlainEntry Behind eq_refl). intro n. apply fits_previous, Fits.
Qed.

(** * Sequences with common geodesics *)

Lemma common_general_geodesic s s' k f n :
  shift s -> shift s' -> fits f s (S n) -> fits (pull k f) s' (S n) ->
  exists h x, general_position h x /\
    fits (real_form h x) s (S n) /\ fits (pull k (real_form h x)) s' (S n).
Proof.
  intros Shift Shift' Fits Fits'.
  assert (Open : is_open (fun g => fits g s (S n) /\ fits (pull k g) s' (S n))).
  { intros g g' [Here There]. apply small_and; [exact (fits_open s _ Shift g g' Here) |].
    apply (small_imp _ _ (fits_open s' _ Shift' _ (pull k g') There)).
    intros d _. rewrite pull_add. auto. }
  destruct (form_has_ends f (fits_crosses _ _ _ Fits)) as (E & Sep & <-).
  destruct (general_approximation _ E 1 Open (conj Sep (conj Fits Fits')) Rlt_0_1)
    as (h & ? & x & ? & c & General & Hc & Both & _).
  rewrite pull_scale, !(fits_scale c) in Both by exact Hc. eauto.
Qed.

(** Both sequences agree, near the middle, with the sequence of that one geodesic. *)
Lemma common_geodesic_aligns s s' k f m : let n := S (m + remoteness k) in
  shift s -> shift s' -> SL2 k -> fits f s n -> fits (pull k f) s' n ->
  exists j, (Z.abs j <= Z.of_nat (remoteness k))%Z /\
            forall i, (Z.abs i <= Z.of_nat m)%Z -> s' i = s (i + j)%Z.
Proof.
  intros n Shift Shift' Hk Fits Fits'.
  destruct (common_general_geodesic s s' k f _ Shift Shift' Fits Fits')
    as (h & x & General & Here & There).
  pose proof (general_has_sequence h x General (fits_crosses _ _ _ Here)) as Own.
  set (t := sequence_of _) in Own. clearbody t.
  assert (Plain : forall i, plain [t i]).
  { intro i. destruct (general_readable _ _ _ i 1 Own) as [Letter _].
    rewrite block_cons in Letter. exact Letter. }
  apply general_sequence_iff in Own as [_ Own].
  destruct (tile_on_path k _ t Hk Plain Own (fits_crosses _ _ _ There)) as (j & Bound & Own').
  exists j. split; [exact Bound |]. intros i Hi.
  rewrite (fits_agree _ _ _ n There (Own' n)), (fits_agree _ _ _ n Here (Own n)) by lia.
  reflexivity.
Qed.

(** If no shift matches, one window shows this for all shifts up to a given size. *)
Lemma mismatches_in_one_window s s' (b : nat) : ~ shift_equivalent s s' ->
  exists m : nat, forall j, (Z.abs j < Z.of_nat b)%Z ->
    exists i, (Z.abs i <= Z.of_nat m)%Z /\ s' i <> s (i + j)%Z.
Proof.
  intro Different.
  assert (Mismatch : forall j, exists i, s' i <> s (i + j)%Z).
  { intro j. apply not_all_ex_not. intro. apply Different. exists j. assumption. }
  induction b as [| b [m IH]]; [exists 0%nat; lia |].
  destruct (Mismatch (Z.of_nat b)) as [i1 ?], (Mismatch (- Z.of_nat b)%Z) as [i2 ?].
  exists (m + Z.abs_nat i1 + Z.abs_nat i2)%nat. intros j Hj.
  assert (j = Z.of_nat b \/ j = - Z.of_nat b \/ Z.abs j < Z.of_nat b)%Z
    as [-> | [-> | (i & ? & ?)%IH]] by lia; [exists i1 | exists i2 | exists i].
  all: split; [lia | assumption].
Qed.

(** Two sequences, from the tiles F and kF, are shifts of each other if geodesics follow both as
    far as we like. *)
Lemma common_geodesics s s' k : shift s -> shift s' -> SL2 k ->
  (forall n, exists f, fits f s n /\ fits (pull k f) s' n) -> shift_equivalent s s'.
Proof.
  intros Shift Shift' Hk Common. apply NNPP. intro Different.
  destruct (mismatches_in_one_window s s' (S (remoteness k)) Different) as [m Mismatch].
  destruct (Common (S (m + remoteness k))) as (f & Fits & Fits').
  destruct (common_geodesic_aligns s s' k f m Shift Shift' Hk Fits Fits') as (j & Bound & Match).
  destruct (Mismatch j ltac:(lia)) as (i & Hi & Differ). auto.
Qed.
