(** Of three corners on a geodesic, two differ by a shift that takes every corner to a corner.

    - [blend a u b v]: the triple a u + b v.
    - [det3 u v w]: the determinant of three triples.
    - [triple_class i v]: [in_class], for a triple.
    - [is_depth E x]: a corner on the geodesic has the depth x.
    - [corner_shift E a]: a is a multiplier, and a times the depth of a corner is always another.
    - [shifted_corner E x y]: y is x times such a multiplier.
    - [class_triple i], [thrice_fourth u v w]: the triple that names the i-th class, and the
      combination below.

    The four classes mod 3 are the points of a conic, so no three are in a plane. The corners on a
    geodesic are in a plane, so they fall into two classes at most.

    The half-turns about three corners u, v, w of the geodesic compose to the half-turn about the
    point that is to w as u is to v. Its vector is a third of an integer combination of the three.
    If u and v are of one class the division is exact, and that point is a corner. *)
Require Export Cutseq.Results.Multipliers.

Definition blend a '(Triple e m d) b '(Triple e' m' d') :=
  Triple (a * e + b * e') (a * m + b * m') (a * d + b * d').
Definition det3 '(Triple a b c) '(Triple e m d) '(Triple e' m' d') :=
  (a * (m * d' - d * m') + b * (d * e' - e * d') + c * (e * m' - m * e'))%Z.

Definition triple_class i '(Triple e m d) := in_class i e m d.

Definition is_depth E x := exists v, corner_triple E v /\ x = triple_depth E v.
Definition corner_shift E a := multiplier E a /\ forall x, is_depth E x -> is_depth E (a * x).

(** * Corners as triples *)

Lemma value_blend f a u b v : value f (triple_vector (blend a u b v)) =
  IZR a * value f (triple_vector u) + IZR b * value f (triple_vector v).
Proof. destruct u, v. algebra. Qed.

Lemma is_depth_positive E x : 0 < separation E -> is_depth E x -> 0 < x.
Proof. intros Sep ([e m d] & Corner & ->). apply (corner_depths E e m d Sep Corner). Qed.

(** A solution of the two equations is a corner or minus a corner, and the depth tells which. *)
Lemma is_depth_by_equations E v : dot v v = 3%Z -> value (form_of E) (triple_vector v) = 0 ->
  0 < triple_depth E v -> is_depth E (triple_depth E v).
Proof.
  intros Square On Positive. exists v. split; [| reflexivity].
  destruct v as [e m d]. unfold dot in Square. split; [| exact On]. split; [| lia].
  assert (d <> 0)%Z by (intros ->; nia). apply Z.nle_gt. intro Below.
  assert (Opposite : corner_on E (- e) (- m) (- d)) by (split; [lia | clear - On; algebra]).
  apply depth_nonnegative in Opposite. clear - Opposite Positive. algebra.
Qed.

(** * Two classes at most *)

Lemma corners_in_a_plane E u v w : 0 < separation E ->
  corner_triple E u -> corner_triple E v -> corner_triple E w -> det3 u v w = 0%Z.
Proof.
  intros Sep [_ OnU]%corner_triple_equations [_ OnV]%corner_triple_equations
    [_ OnW]%corner_triple_equations.
  (* By Cramer's rule the determinant kills the form, which is not zero. *)
  assert (Cramer : forall f z, IZR (det3 u v w) * value f (triple_vector z) =
    IZR (det3 z v w) * value f (triple_vector u) + IZR (det3 u z w) * value f (triple_vector v)
    + IZR (det3 u v z) * value f (triple_vector w)).
  { clear. intros f []. destruct u, v, w. algebra. }
  pose proof (Cramer (form_of E) (Triple 1 0 0)) as KillsA.
  pose proof (Cramer (form_of E) (Triple 0 1 0)) as KillsB.
  rewrite OnU, OnV, OnW, !Rmult_0_r in KillsA, KillsB. apply eq_IZR.
  pose proof (separation_squared E) as Square. revert KillsA KillsB.
  generalize (IZR (det3 u v w)). clear - Sep Square.
  destruct (form_of E) as [A B C]. cbn [value triple_vector]. intros t KillsA KillsB.
  apply (Rmult_eq_reg_r (separation E * separation E)); [rewrite Square | clear - Sep; nra].
  apply (f_equal (Rmult C)) in KillsA. apply (f_equal (Rmult B)) in KillsB. lra.
Qed.

Definition class_triple i :=
  let '(a, b, c) := nth i [(1, 0, 0); (0, 0, 1); (1, 1, 1)]%Z (1, 2, 1)%Z in Triple a b c.

Lemma det3_by_class i u v w : triple_class i u ->
  (3 | det3 u v w)%Z -> (3 | det3 v w (class_triple i))%Z.
Proof.
  destruct u as [e m d]. unfold triple_class, in_class, class_triple.
  destruct (nth i _ _) as [[a b] c]. intros (s & x & y & z & Sign & -> & -> & ->) [k Multiple].
  exists (s * (k - det3 (Triple x y z) v w))%Z.
  destruct v, w. unfold det3 in *. destruct Sign as [-> | ->]; lia.
Qed.

Lemma triple_has_class E v : corner_triple E v -> exists i, (i < 4)%nat /\ triple_class i v.
Proof. destruct v. intro Corner. apply has_class, Corner. Qed.

Lemma two_of_one_class E u v w : 0 < separation E ->
  corner_triple E u -> corner_triple E v -> corner_triple E w ->
  exists i, triple_class i u /\ triple_class i v \/ triple_class i u /\ triple_class i w \/
            triple_class i v /\ triple_class i w.
Proof.
  intros Sep Hu Hv Hw. destruct (triple_has_class E u Hu) as (i & Hi & ClassU).
  destruct (triple_has_class E v Hv) as (j & Hj & ClassV).
  destruct (triple_has_class E w Hw) as (k & Hk & ClassW).
  assert (Plane : (3 | det3 (class_triple i) (class_triple j) (class_triple k))%Z).
  { apply (det3_by_class k w), (det3_by_class j v), (det3_by_class i u); try assumption.
    rewrite (corners_in_a_plane E u v w) by assumption. apply Z.divide_0_r. }
  assert (i = j \/ i = k \/ j = k) as [-> | [-> | ->]]; [| eauto ..].
  apply Z.mod_divide in Plane; [| easy]. clear - Hi Hj Hk Plane.
  destruct i as [| [| [| [|]]]], j as [| [| [| [|]]]], k as [| [| [| [|]]]];
    discriminate Plane || (clear Plane; lia).
Qed.

(** * The fourth corner *)

(** Three times the vector of the point that is to w as u is to v. *)
Definition thrice_fourth u v w :=
  blend 1 (blend (dot v w) u (- dot u w) v) (dot u v) w.

Lemma thrice_fourth_square u v w :
  (dot (thrice_fourth u v w) (thrice_fourth u v w) =
   dot u u * dot v v * dot w w - 4 * det3 u v w * det3 u v w)%Z.
Proof. destruct u, v, w. cbv [thrice_fourth blend dot det3]. ring. Qed.

Lemma thrice_fourth_divisible i u v w : dot u u = 3%Z ->
  triple_class i u -> triple_class i v -> exists z, thrice_fourth u v w = blend 3 z 0 z.
Proof.
  intros Square ClassU ClassV. assert (exists s t, v = blend s u 3 t) as (s & t & ->).
  { destruct u, v. destruct (same_class_congruent _ _ _ _ _ _ _ ClassU ClassV)
      as (s & x & y & z & -> & -> & ->). exists s, (Triple x y z). reflexivity. }
  exists (blend 1 (blend (dot t w) u (- dot u w) t) (s + dot u t) w). unfold thrice_fourth.
  replace (dot u (blend s u 3 t)) with (s * dot u u + 3 * dot u t)%Z
    by (destruct u, t; cbv [blend dot]; ring).
  rewrite Square. destruct u, t, w. cbv [blend dot]. f_equal; ring.
Qed.

Lemma fourth_corner E i u v w : 0 < separation E ->
  corner_triple E u -> corner_triple E v -> corner_triple E w ->
  triple_class i u -> triple_class i v ->
  is_depth E (triple_depth E u / triple_depth E v * triple_depth E w).
Proof.
  intros Sep Hu Hv Hw ClassU ClassV.
  destruct (corner_triple_equations E u Hu) as [SquareU OnU].
  destruct (corner_triple_equations E v Hv) as [SquareV OnV].
  destruct (corner_triple_equations E w Hw) as [SquareW OnW].
  destruct (thrice_fourth_divisible i u v w SquareU ClassU ClassV) as [z Third].
  assert (Linear : forall f, value f (triple_vector z) =
                             value f (triple_vector (thrice_fourth u v w)) / 3).
  { intro f. rewrite Third, value_blend. field. }
  assert (0 < triple_depth E u /\ 0 < triple_depth E v /\ 0 < triple_depth E w) as (? & ? & ?).
  { repeat split; apply (is_depth_positive E _ Sep); unfold is_depth; eauto. }
  assert (Depth : triple_depth E z = triple_depth E u / triple_depth E v * triple_depth E w).
  { unfold triple_depth at 1. rewrite Linear. unfold thrice_fourth.
    rewrite !value_blend, opp_IZR, !(pairing_by_depths E) by assumption.
    unfold triple_depth in *. field. lra. }
  rewrite <- Depth. apply is_depth_by_equations.
  - pose proof (thrice_fourth_square u v w) as Square.
    rewrite Third, SquareU, SquareV, SquareW, (corners_in_a_plane E u v w) in Square by assumption.
    clear - Square. destruct z. cbv [blend dot] in *. lia.
  - rewrite Linear. unfold thrice_fourth. rewrite !value_blend, OnU, OnV, OnW. field.
  - rewrite Depth. auto using Rmult_lt_0_compat, Rdiv_lt_0_compat.
Qed.

(** * Shifts *)

Definition shifted_corner E x y := exists a, corner_shift E a /\ y = a * x.

Lemma one_class_is_shifted E i u v : 0 < separation E -> corner_triple E u -> corner_triple E v ->
  triple_class i u -> triple_class i v -> shifted_corner E (triple_depth E u) (triple_depth E v).
Proof.
  intros Sep Hu Hv ClassU ClassV.
  assert (0 < triple_depth E u /\ 0 < triple_depth E v) as [Hx Hy].
  { split; apply (is_depth_positive E _ Sep); unfold is_depth; eauto. }
  exists (triple_depth E v / triple_depth E u). split; [split | field; lra].
  - assert (exists g k, automorph E g k /\ k * triple_depth E u = - triple_depth E v)
      as (g & k & Auto%multiplier_of_automorph & Ratio).
    { destruct u, v. apply (half_turns E i); assumption. }
    rewrite Rabs_left in Auto by nra.
    replace (triple_depth E v) with (- k * triple_depth E u) by lra.
    replace (_ / _) with (- k) by (field; lra). exact Auto.
  - intros x (w & Hw & ->). apply (fourth_corner E i); assumption.
Qed.

Lemma two_of_three_are_shifted E x y z : 0 < separation E ->
  is_depth E x -> is_depth E y -> is_depth E z ->
  shifted_corner E x y \/ shifted_corner E x z \/ shifted_corner E y z.
Proof.
  intros Sep (u & Hu & ->) (v & Hv & ->) (w & Hw & ->).
  destruct (two_of_one_class E u v w Sep Hu Hv Hw) as [i [[] | [[] | []]]];
    [left | right; left | right; right]; apply (one_class_is_shifted E i); assumption.
Qed.
