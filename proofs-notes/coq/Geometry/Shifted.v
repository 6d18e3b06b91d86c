(** The domain modular-shifted, which has an angle of pi, meets the hypotheses of
    [lemma_2_1_any_polygon]. It is the part of the strip -1/4 <= x <= 3/4 above the unit circles
    about 0 and 1. Two of its five sides lie on the first circle.

    - [shifted_polygon] has the left side, the right side, and the three arcs from left to right.
    - [shifted_side i] is side i without its ends.
    - [shifted_label i] is its inside label: R, L, J, V and U. The program lists the outside ones.

    The images do not overlap, because the polygon lies in F and its translate by 1. So each of its
    points is the highest of its orbit, and only a translation can keep an inner point in it. The
    strip is too narrow for that. *)
Require Export Cutseq.Geometry.Products.

Definition shifted_label i :=
  nth i [M 1 1 0 1; M 1 (-1) 0 1; M 0 1 (-1) 0; M 1 (-1) 1 0] (M 0 1 (-1) 1).

Definition shifted_polygon := {|
  group := fun g => exists m, SL2 m /\ g = of_matrix m;
  sides := 5;
  coefficients := fun i => nth i [(0, 4, 1); (0, -4, 3); (1, 0, -1); (1, 0, -1)] (1, -2, 0);
  pairing := fun i => of_matrix (shifted_label i);
  partner := fun i => nth i [1; 0; 2; 4]%nat 3%nat
|}.

Definition shifted_side i '((x, y) : point) :=
  0 < y /\
  match i with
  | 0%nat => x = -1/4 /\ 1 < x ^ 2 + y ^ 2
  | 1%nat => x = 3/4 /\ 1 < (x - 1) ^ 2 + y ^ 2
  | 2%nat => -1/4 < x < 1/4 /\ x ^ 2 + y ^ 2 = 1
  | 3%nat => 1/4 < x < 1/2 /\ x ^ 2 + y ^ 2 = 1
  | 4%nat => 1/2 < x < 3/4 /\ (x - 1) ^ 2 + y ^ 2 = 1
  | _ => False
  end.

Lemma five_sides (Q : nat -> Prop) :
  (forall i, (i < 5)%nat -> Q i) <-> (Q 0 /\ Q 1 /\ Q 2 /\ Q 3 /\ Q 4)%nat.
Proof.
  split; [intro All; repeat split; apply All; lia |].
  intros Each [| [| [| [| [| i]]]]] Hi; [tauto .. | lia].
Qed.

(** * The images do not overlap *)

(** In the polygon, |p - q z| with q <> 0 is at least the smaller of |z| and |1 - z|. *)
Lemma shifted_least_heights v p q : closed_at shifted_polygon v -> q <> 0%Z ->
  height v 0 1 <= height v p q \/ height v 1 1 <= height v p q.
Proof.
  intro Walls. apply five_sides in Walls. intro Hq.
  destruct (Rle_dec 0 (right_wall v)) as [InF | Beyond].
  - left. apply second_minimum; [| exact Hq]. clear Hq. algebra.
  - right. assert (Moved : weakly_in (push (inverse (M 1 1 0 1)) v)) by (clear Hq; algebra).
    generalize (second_minimum _ (p - q) q Moved Hq). clear. algebra.
Qed.

Lemma shifted_no_overlap m z : SL2 m -> inside_polygon shifted_polygon z ->
  in_polygon shifted_polygon (act m z) -> up_to_sign m identity.
Proof.
  intros Det [Hz Inside] In. pose proof (over_self z Hz) as Over.
  apply (proj1 (over_polygon _ _ _ (over_act m _ _ Det Over))) in In.
  assert (Closed : closed_at shifted_polygon (vector_of z)).
  { apply (proj1 (over_polygon _ _ _ Over)). split; auto using Rlt_le. }
  apply five_sides in Inside. destruct m as [a b c d], z as [x y].
  assert (c = 0)%Z as ->.
  { (* Otherwise the image would be lower than the point, yet the highest of its orbit. *)
    apply NNPP. intro Hc.
    pose proof (shifted_least_heights _ d (- c) Closed ltac:(lia)) as Lower.
    pose proof (shifted_least_heights _ a c In Hc) as Higher.
    replace (height _ a c) with ((IZR a * IZR d - IZR b * IZR c) ^ 2) in Higher by (clear; algebra).
    rewrite (SL2_real _ _ _ _ Det) in Higher. apply five_sides in In.
    clear - Inside In Lower Higher. algebra. }
  (* A translation by b, where |b| < 1. *)
  unfold SL2, det in Det. apply five_sides in In. clear - Det Inside In.
  assert (a = 1 /\ d = 1 \/ a = -1 /\ d = -1)%Z as Signs by (destruct (Z.eq_mul_1 a d); lia).
  assert (b = 0)%Z as -> by (destruct Signs as [[-> ->] | [-> ->]]; apply integer_between; algebra).
  destruct Signs as [[-> ->] | [-> ->]]; [left | right]; reflexivity.
Qed.

(** * The sides *)
Lemma shifted_side_in_wall i z : shifted_side i z -> within_wall shifted_polygon i z.
Proof.
  destruct z as [x y]. intros [Hy Side]. unfold within_wall. rewrite five_sides.
  destruct i as [| [| [| [| [| i]]]]]; [.. | destruct Side]; cbn in *;
    repeat split; first [lia | lra | right; reflexivity | left; lra].
Qed.

Lemma shifted_label_SL2 i : SL2 (shifted_label i).
Proof. destruct i as [| [| [| [| [| i]]]]]; reflexivity. Qed.

Lemma shifted_sides_paired i z : shifted_side i z ->
  shifted_side (partner shifted_polygon i) (act (shifted_label i) z).
Proof.
  destruct z as [x y]. intros [Hy Side].
  pose proof (over_act _ _ _ (shifted_label_SL2 i) (over_self (x, y) Hy)) as Over.
  destruct (act _ _) as [x' y'].
  (* On each side the label keeps the last coordinate of the vector at 1, so all is linear. *)
  assert (Last : height (push (shifted_label i) (vector_of (x, y))) 1 0 = 1).
  { clear Over. destruct i as [| [| [| [| [| i]]]]]; algebra. }
  assert (Image : 0 < y' /\ push (shifted_label i) (vector_of (x, y)) = vector_of (x', y')).
  { destruct (push _ _) as [n X w], Over as (Hy' & _ & -> & ->).
    assert (w = 1) as -> by (cbn in Last; lra). split; [exact Hy' | cbn; f_equal; ring]. }
  clear Over Last. destruct Image as [Hy' Image].
  destruct i as [| [| [| [| [| i]]]]]; cbn in *; injection Image; lra.
Qed.

Example modular_shifted_is_glued : glued shifted_polygon shifted_side.
Proof.
  split; cbn [group pairing shifted_polygon].
  - exact modular_determinant.
  - eauto.
  - exact modular_quotient.
  - intros g z (m & Hm & ->) Inside In. rewrite apply_matrix in In.
    destruct (shifted_no_overlap m z Hm Inside In) as [-> | ->]; [left | right]; clear; algebra.
  - exact shifted_side_in_wall.
  - intros i z Side. split; [eauto using shifted_label_SL2 |]. split.
    + clear. destruct i as [| [| [| [| [| i]]]]]; intros [E | E]; injection E; lra.
    + rewrite apply_matrix. apply shifted_sides_paired, Side.
Qed.

(** The vertical geodesic over 3/5 goes from the polygon into its image under V, through the side
    of that image which shares its wall with J. So [glued_path] is not empty there. *)
Example modular_shifted_reads_V :
  glued_path shifted_polygon shifted_side (vertical (3/5)) one [3%nat] (pairing shifted_polygon 3).
Proof.
  eexists. split; [| reflexivity]. split; [exists (shifted_label 3); easy |].
  (* It meets the circle about 1 at the height t. *)
  pose proof (sqrt_lt_R0 (21/25) ltac:(lra)) as Ht.
  pose proof (sqrt_sqrt (21/25) ltac:(lra)) as Square.
  set (t := sqrt _) in *. clearbody t. exists t. split; [exact Ht |].
  assert (Inside : forall g u, SL2R g -> 0 < u ->
            (forall i, (i < 5)%nat ->
               0 < value (side_form shifted_polygon i) (carry g (vector_of (3/5, u)))) ->
            inside_polygon shifted_polygon (apply g (3/5, u))).
  { intros g u Det Hu Walls. pose proof (over_apply g _ _ Det (over_self (3/5, u) Hu)) as Over.
    split; [exact (over_positive _ _ Over) |]. intros i Hi%Walls.
    destruct (over_wall shifted_polygon i _ _ Over) as (k & Hk & E). clear - Hi Hk E. nra. }
  split; [| split].
  - exists (t + 1). split; [lra |]. intros u Hu.
    apply Inside; [cbn; lra | lra |]. apply five_sides. clear Inside. cbn. repeat split; nra.
  - exists (9/10). split; [nra |]. intros u Hu.
    apply Inside; [cbn; lra | lra |]. apply five_sides. clear Inside. cbn. repeat split; nra.
  - replace (apply _ _) with (act (shifted_label 4) (3/5, t)).
    + apply (shifted_sides_paired 4). cbn. lra.
    + apply (apply_same_isometry (of_matrix (shifted_label 4))). left. clear. algebra.
Qed.
