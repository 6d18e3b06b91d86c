(** Lemmas 2.2 and A.1. A corner is a root of a definite integer form of discriminant -3. *)
Require Export Cutseq.Geometry.Crossing.

(** The vector (2e, m, 2d) of the corner (m + sqrt(-3)) / 2d. *)
Definition corner_vector v := exists e m d, v = V (2 * IZR e) (IZR m) (2 * IZR d) /\
  (0 < d /\ m * m + 3 = 4 * e * d)%Z.

Lemma sqrt_3 : 0 < sqrt 3 /\ sqrt 3 * sqrt 3 = 3.
Proof. split; [apply sqrt_lt_R0 | apply sqrt_sqrt]; lra. Qed.

Lemma over_rho : over (1/2, sqrt 3 / 2) (V 2 1 2).
Proof. pose proof sqrt_3. cbn. lra. Qed.

Lemma corner_iff z v : over z v -> corner z <-> exists g k, SL2 g /\ 0 < k /\ v = stretch k (push g (V 2 1 2)).
Proof.
  intro O. split.
  - intros (g & Hg & ->). exists g. pose proof (over_act g _ _ Hg over_rho) as O'.
    destruct (act g _) as [x y], v as [n X w], (push g _) as [n' X' w'].
    destruct O as (? & ? & -> & ->), O' as (_ & ? & -> & ->). exists (w / w').
    split; [exact Hg |]. split; [apply Rdiv_lt_0_compat; assumption |]. cbv [stretch]. f_equal; field; lra.
  - intros (g & k & Hg & Hk & ->). exists g. split; [exact Hg |].
    exact (over_unique _ _ _ O (over_stretch k _ _ Hk (over_act g _ _ Hg over_rho))).
Qed.

Lemma corner_vector_push g : SL2 g -> corner_vector (push g (V 2 1 2)).
Proof.
  destruct g as [a b c d]. unfold SL2, det. intro H.
  exists (a * a + a * b + b * b)%Z, (2 * a * c + a * d + b * c + 2 * b * d)%Z, (c * c + c * d + d * d)%Z.
  split; [clear; algebra |]. split; [assert (c <> 0 \/ d <> 0)%Z by lia; nia |].
  replace 3%Z with (3 * (a * d - b * c) * (a * d - b * c))%Z by (rewrite H; ring). ring.
Qed.

Lemma corner_coordinates x y : corner (x, y) -> exists e m d,
  (0 < d /\ m * m + 3 = 4 * e * d)%Z /\ 2 * IZR d * x = IZR m /\ 2 * IZR d * y = sqrt 3.
Proof.
  intros (g & Hg & E). pose proof (over_act g _ _ Hg over_rho) as O. rewrite <- E in O.
  destruct (corner_vector_push g Hg) as (e & m & d & Ev & Hd & D). rewrite Ev in O. clear Ev E Hg.
  destruct O as (Hy & Hw & Ex & En). exists e, m, d. split; [auto |]. split; [lra |].
  apply IZR_eq in D. push_IZR. rewrite Ex in D. symmetry. apply sqrt_lem_1; [lra | nra |].
  replace (4 * IZR e * IZR d) with (2 * IZR e * (2 * IZR d)) in D by ring. rewrite En in D. lra.
Qed.

Theorem lemma_2_2_holds : lemma_2_2.
Proof.
  intros theta t H (e & m & d & [Hd _] & Ex & _)%corner_coordinates.
  apply H, (rational_by _ m (2 * d)); [push_IZR; exact Ex | lia].
Qed.

(** Two corners over one point. Here m d' = m' d, so d'/d is 3 or 1/3; or else it is 1. *)
Lemma two_corners e m d e' m' d' :
  (0 < d -> d < d' -> m * m + 3 = 4 * e * d -> m' * m' + 3 = 4 * e' * d' -> m * d' = m' * d -> d = 1 /\ d' = 3)%Z.
Proof.
  intros Hd L D D' E.
  (* d divides 3 d' and d' divides 3 d. *)
  assert (A : (3 * d' = d * (4 * e * d' - m * m'))%Z).
  { transitivity ((m * m + 3) * d' - m * (m * d'))%Z; [ring | rewrite D, E; ring]. }
  assert (B : (3 * d = d' * (4 * e' * d - m * m'))%Z).
  { transitivity ((m' * m' + 3) * d - m' * (m' * d))%Z; [ring | rewrite D', <- E; ring]. }
  revert A B. generalize (4 * e * d' - m * m')%Z as a. generalize (4 * e' * d - m * m')%Z as b.
  intros b a A B. assert (b = 1 \/ b = 2)%Z as [-> | ->] by (clear - B L Hd; nia).
  - assert (d' = 3 * d)%Z as -> by lia. assert (m' = 3 * m)%Z as -> by (clear - E Hd; nia).
    assert (T : (2 = d * (3 * e - e'))%Z) by lia.
    assert (d = 1 \/ d = 2)%Z as [-> | ->] by (clear - T Hd; assert (0 < 3 * e - e')%Z by nia; nia); [lia |].
    exfalso. destruct (Z.Even_or_Odd m) as [[j ->] | [j ->]]; [lia |].
    destruct (Z.Even_or_Odd j) as [[i ->] | [i ->]]; lia.
  - exfalso. assert (2 * a = 9)%Z by (clear - A B Hd; nia). lia.
Qed.

Lemma corners_over theta t t' : corner (theta, t) -> corner (theta, t') -> t' < t ->
  (exists n, theta = IZR n + 1/2) /\ t = sqrt 3 / 2 /\ t' = sqrt 3 / 6.
Proof.
  intros (e & m & d & [Hd D] & Ex & Ey)%corner_coordinates (e' & m' & d' & [Hd' D'] & Ex' & Ey')%corner_coordinates L.
  pose proof sqrt_3 as [S _]. pose proof (IZR_lt _ _ Hd). pose proof (IZR_lt _ _ Hd').
  destruct (two_corners e m d e' m' d') as [-> ->]; try assumption.
  - apply lt_IZR. assert (0 < t') by nra. nra.
  - apply eq_IZR. push_IZR. rewrite <- Ex, <- Ex'. ring.
  - split; [| lra]. destruct (Z.Even_or_Odd m) as [[j ->] | [j ->]]; [lia |]. exists j. push_IZR. lra.
Qed.

Lemma corners_of_half_integer n : corner (IZR n + 1/2, sqrt 3 / 2) /\ corner (IZR n + 1/2, sqrt 3 / 6).
Proof.
  pose proof sqrt_3 as [S Q].
  split; [exists (M 1 n 0 1) | exists (M (n + 1) n 1 1)];
    match goal with |- SL2 ?g /\ _ => assert (Hg : SL2 g) by (unfold SL2, det; lia); split; [exact Hg |];
      refine (over_unique _ _ _ _ (over_act g _ _ Hg over_rho)) end; clear Hg; algebra.
Qed.

Theorem lemma_a_1_holds : lemma_a_1.
Proof.
  intro theta. pose proof sqrt_3 as [S _]. split.
  - intros [n ->] t. destruct (corners_of_half_integer n) as [C C']. split; [| intros [-> | ->]; assumption].
    intro H. destruct (total_order_T t (sqrt 3 / 2)) as [[L | ->] | L]; [| auto |].
    + right. apply (corners_over _ _ _ C H L).
    + left. apply (corners_over _ _ _ H C L).
  - intros no t t' C C'. destruct (total_order_T t t') as [[L | E] | L]; [| exact E |]; exfalso; apply no.
    + apply (corners_over _ _ _ C' C L).
    + apply (corners_over _ _ _ C C' L).
Qed.

(** * Corner letters are read at corners *)
Definition meets_corner f := exists g, SL2 g /\ value f (push g (V 2 1 2)) = 0.

Lemma meets_corner_pull g f : SL2 g -> meets_corner (pull g f) -> meets_corner f.
Proof. intros Hg (h & Hh & H). exists (times g h). rewrite push_times, <- value_pull. auto. Qed.

Lemma corner_letter f x : leaves f x -> plain [x] \/ meets_corner f.
Proof.
  destruct x; try (left; apply plain_cons; auto; fail); intros [H _]; right;
    [exists (cutting_matrix cL) | exists identity]; (split; [auto | algebra]).
Qed.

Lemma reads_plain w : forall f, ~ meets_corner f -> reads f w -> plain w.
Proof.
  induction w as [| x w IH]; intros f no H; [auto |]. destruct H as [L H]. apply (plain_app [x]). split.
  - destruct (corner_letter f x L); tauto.
  - apply (IH (move x f)); [| exact H]. rewrite move_pull. intros C%meets_corner_pull; auto.
Qed.

Lemma irrational_no_corner theta : irrational theta -> ~ meets_corner (vertical_form theta).
Proof.
  intros H (g & Hg & Z). destruct (corner_vector_push g Hg) as (e & m & d & E & Hd & _). rewrite E in Z.
  apply H, (rational_by _ m (2 * d)); [| lia]. cbn in Z. push_IZR. lra.
Qed.
