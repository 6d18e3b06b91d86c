(** Lemmas 2.2 and A.1: a vertical geodesic meets at most one corner, and none if it is irrational.

    - [corner_vector v]: v is (2e, m, 2d), for integers with d > 0 and m^2 + 3 = 4ed.
    - [meets_corner f]: the geodesic with the form f passes through a corner.

    The corner 1/2 + i sqrt 3 / 2 has the vector (2, 1, 2). A matrix keeps the entries whole and
    keeps the discriminant, so every corner is (m + i sqrt 3) / 2d with m^2 + 3 = 4ed, and lies over
    a rational. If two corners lie over one point, each d divides three times the other. That leaves
    only d = 1 and d = 3, over a half-integer. *)
Require Export Formal.Claims.Corners Cutseq.Geometry.Crossing.

(** * The coordinates of a corner *)

Definition corner_vector v := exists e m d, v = V (2 * IZR e) (IZR m) (2 * IZR d) /\
  (0 < d /\ m * m + 3 = 4 * e * d)%Z.

Lemma sqrt_3 : 0 < sqrt 3 /\ sqrt 3 * sqrt 3 = 3.
Proof. split; [apply sqrt_lt_R0 | apply sqrt_sqrt]; lra. Qed.

Lemma over_rho : over (1/2, sqrt 3 / 2) (V 2 1 2).
Proof. pose proof sqrt_3. cbn. lra. Qed.

Lemma corner_iff z v : over z v ->
  corner z <-> exists g k, SL2 g /\ 0 < k /\ v = stretch k (push g (V 2 1 2)).
Proof.
  intro O. split.
  - (* Two vectors over one point are proportional. *)
    intros (g & Hg & ->). pose proof (over_act g _ _ Hg over_rho) as O'. exists g.
    destruct (act g _) as [x y], v as [n X w], (push g _) as [n' X' w'].
    destruct O as (? & ? & -> & ->), O' as (_ & ? & -> & ->).
    exists (w / w'). split; [exact Hg |]. split; [apply Rdiv_lt_0_compat; assumption |].
    cbv [stretch]. f_equal; field; lra.
  - intros (g & k & Hg & Hk & ->). exists g. split; [exact Hg |].
    exact (over_unique _ _ _ O (over_stretch k _ _ Hk (over_act g _ _ Hg over_rho))).
Qed.

Lemma image_of_rho_has_discriminant_3 g : SL2 g -> exists e,
  push g (V 2 1 2) = V (2 * IZR e) (IZR (corner_N g)) (2 * IZR (corner_D g)) /\
  (0 < corner_D g /\ corner_N g * corner_N g + 3 = 4 * e * corner_D g)%Z.
Proof.
  destruct g as [a b c d]. unfold SL2, det, corner_N, corner_D. intro H.
  exists (a * a + a * b + b * b)%Z. split; [clear; algebra |]. split.
  - assert (c <> 0 \/ d <> 0)%Z by lia. nia.
  - replace 3%Z with (3 * (a * d - b * c) * (a * d - b * c))%Z by (rewrite H; ring). ring.
Qed.

Lemma corner_vector_push g : SL2 g -> corner_vector (push g (V 2 1 2)).
Proof.
  intros [e H]%image_of_rho_has_discriminant_3. exists e, (corner_N g), (corner_D g). exact H.
Qed.

Lemma over_corner_point e m d : (0 < d)%Z -> (m * m + 3 = 4 * e * d)%Z ->
  over (corner_point m d) (V (2 * IZR e) (IZR m) (2 * IZR d)).
Proof.
  intros Hd%IZR_lt D%IZR_eq. push_IZR. destruct sqrt_3 as [Positive Square].
  split; [apply Rdiv_lt_0_compat; lra |]. split; [lra |]. split; [field; lra |].
  transitivity ((IZR m * IZR m + sqrt 3 * sqrt 3) / (2 * IZR d)); [rewrite Square, D |]; field; lra.
Qed.

Theorem lemma_a_1_image_holds : lemma_a_1_image.
Proof.
  intros g Hg. destruct (image_of_rho_has_discriminant_3 g Hg) as (e & E & Hd & D).
  apply (over_unique _ _ _ (over_act g _ _ Hg over_rho)).
  rewrite E. apply over_corner_point; assumption.
Qed.

Lemma corner_coordinates x y : corner (x, y) -> exists e m d,
  (0 < d /\ m * m + 3 = 4 * e * d)%Z /\ 2 * IZR d * x = IZR m /\ 2 * IZR d * y = sqrt 3.
Proof.
  intros (g & Hg & E). rewrite (lemma_a_1_image_holds g Hg) in E. injection E as -> ->.
  destruct (image_of_rho_has_discriminant_3 g Hg) as (e & _ & D).
  exists e, (corner_N g), (corner_D g). split; [exact D |].
  pose proof (IZR_lt _ _ (proj1 D)). split; field; lra.
Qed.

Theorem lemma_2_2_form_holds : lemma_2_2_form.
Proof.
  intros z (g & Hg & ->). exists (corner_N g), (corner_D g).
  destruct (image_of_rho_has_discriminant_3 g Hg) as (_ & _ & Positive & _).
  split; [exact Positive | apply lemma_a_1_image_holds, Hg].
Qed.

Theorem lemma_2_2_holds : lemma_2_2.
Proof.
  intros theta t H (e & m & d & [Hd _] & Ex & _)%corner_coordinates.
  apply H, (rational_by _ m (2 * d)); [push_IZR; exact Ex | lia].
Qed.

(** * Two corners over one point *)

Lemma corner_numerator_is_odd e m d : (m * m + 3 = 4 * e * d)%Z -> Z.Odd m.
Proof. intro D. destruct (Z.Even_or_Odd m) as [[j ->] | Odd]; [lia | exact Odd]. Qed.

(** If m/d = m'/d', then d divides 3 d'. *)
Lemma denominator_divides_thrice e m d m' d' :
  (m * m + 3 = 4 * e * d -> m * d' = m' * d -> exists a, 3 * d' = d * a)%Z.
Proof.
  intros D E. exists (4 * e * d' - m * m')%Z.
  transitivity ((m * m + 3) * d' - m * (m * d'))%Z; [ring | rewrite D, E; ring].
Qed.

Lemma two_corners e m d e' m' d' :
  (0 < d -> d < d' -> m * m + 3 = 4 * e * d -> m' * m' + 3 = 4 * e' * d' -> m * d' = m' * d ->
   d = 1 /\ d' = 3)%Z.
Proof.
  intros Hd L D D' E.
  destruct (denominator_divides_thrice _ _ _ _ _ D E) as [a A].
  destruct (denominator_divides_thrice _ _ _ _ _ D' (eq_sym E)) as [b B].
  (* Here ab = 9 and b < 3, so d' is 3 d. *)
  assert (b = 1 \/ b = 2)%Z as [-> | ->] by (clear - B L Hd; nia).
  2: { assert (2 * a = 9)%Z by (clear - A B Hd; nia). lia. }
  assert (d' = 3 * d)%Z as -> by lia.
  assert (m' = 3 * m)%Z as -> by (clear - E Hd; nia).
  (* The two discriminants now make d divide 2. *)
  assert (T : (2 = d * (3 * e - e'))%Z) by lia.
  assert (0 < 3 * e - e')%Z by (clear - T Hd; nia).
  assert (d = 1 \/ d = 2)%Z as [-> | ->] by (clear - T Hd H; nia); [lia |].
  (* But m^2 + 3 is no multiple of 8. *)
  destruct (corner_numerator_is_odd _ _ _ D) as [j ->].
  destruct (Z.Even_or_Odd j) as [[i ->] | [i ->]]; lia.
Qed.

Lemma corners_over theta t t' : corner (theta, t) -> corner (theta, t') -> t' < t ->
  (exists n, theta = IZR n + 1/2) /\ t = sqrt 3 / 2 /\ t' = sqrt 3 / 6.
Proof.
  intros (e & m & d & [Hd D] & Ex & Ey)%corner_coordinates.
  intros (e' & m' & d' & [Hd' D'] & Ex' & Ey')%corner_coordinates L.
  pose proof sqrt_3 as [S _]. pose proof (IZR_lt _ _ Hd). pose proof (IZR_lt _ _ Hd').
  destruct (two_corners e m d e' m' d') as [-> ->]; try assumption.
  - apply lt_IZR. assert (0 < t') by nra. nra.
  - apply eq_IZR. push_IZR. rewrite <- Ex, <- Ex'. ring.
  - destruct (corner_numerator_is_odd _ _ _ D) as [j ->].
    split; [exists j; push_IZR |]; lra.
Qed.

Lemma corners_of_half_integer n :
  corner (IZR n + 1/2, sqrt 3 / 2) /\ corner (IZR n + 1/2, sqrt 3 / 6).
Proof.
  split; [exists (M 1 n 0 1) | exists (M (n + 1) n 1 1)].
  all: rewrite lemma_a_1_image_holds by matrices; split; [matrices |].
  all: unfold corner_point, corner_N, corner_D; push_IZR; f_equal; field.
Qed.

Theorem lemma_a_1_holds : lemma_a_1.
Proof.
  intro theta. split.
  - intros [n ->] t. destruct (corners_of_half_integer n) as [C C'].
    split; [intro H | intros [-> | ->]; assumption].
    destruct (total_order_T t (sqrt 3 / 2)) as [[L | ->] | L]; [| auto |].
    + right. apply (corners_over _ _ _ C H L).
    + left. apply (corners_over _ _ _ H C L).
  - intros no t t' C C'.
    destruct (total_order_T t t') as [[L | E] | L]; [| exact E |]; exfalso; apply no.
    + apply (corners_over _ _ _ C' C L).
    + apply (corners_over _ _ _ C C' L).
Qed.

(** * Corner letters are read at corners *)

Definition meets_corner f := exists g, SL2 g /\ value f (push g (V 2 1 2)) = 0.

Lemma meets_corner_pull g f : SL2 g -> meets_corner (pull g f) -> meets_corner f.
Proof. intros Hg (h & Hh & H). exists (times g h). rewrite push_times, <- value_pull. auto. Qed.

Lemma corner_letter f x : leaves f x -> plain [x] \/ meets_corner f.
Proof.
  destruct x.
  1-3: left; apply plain_cons; auto.
  - intros [H _]. right. exists (cutting_matrix cL). split; [auto | algebra].
  - intros [H _]. right. exists identity. split; [auto | algebra].
Qed.

Lemma reads_plain w : forall f, ~ meets_corner f -> reads f w -> plain w.
Proof.
  induction w as [| x w IH]; intros f no H; [auto |].
  destruct H as [L H]. apply (plain_app [x]). split.
  - destruct (corner_letter f x L); tauto.
  - apply (IH (move x f)); [| exact H]. rewrite move_pull. intros C%meets_corner_pull; auto.
Qed.

Lemma irrational_no_corner theta : irrational theta -> ~ meets_corner (vertical_form theta).
Proof.
  intros H (g & Hg & Z).
  destruct (corner_vector_push g Hg) as (e & m & d & E & Hd & _). rewrite E in Z.
  apply H, (rational_by _ m (2 * d)); [| lia]. cbn in Z. push_IZR. lra.
Qed.
