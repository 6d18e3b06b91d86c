(** The corners on a geodesic are far apart, and there are two at most if it ends at a cusp.

    - [corner_on E e m d]: the corner (m + i sqrt 3) / 2d, with the vector (2e, m, 2d), is on the
      geodesic with the ends E.
    - [corner_depth E e m d]: the value of [from_head E] there. It grows exponentially toward
      the foot.
    - [progress_at E x]: the progress of a corner at the depth x.
    - [Triple e m d]: stands for the vector (2e, m, 2d), which is its [triple_vector].
    - [dot u v]: the pairing, a bilinear form for which a corner has the square 3.
    - [corner_triple E v], [triple_depth E v]: [corner_on] and [corner_depth], for a triple.

    For two corners at the depths x and y, 3 (x/y + y/x) is an integer. If they differ it is 7 or
    more, so the ratio is at least 3/2. A geodesic that ends at a cusp is vertical when seen from a
    suitable tile, and Lemma A.1 counts its corners. *)
Require Export Cutseq.Encodings.Cuts.

Definition corner_on E e m d :=
  (0 < d /\ m * m + 3 = 4 * e * d)%Z /\ value (form_of E) (V (2 * IZR e) (IZR m) (2 * IZR d)) = 0.
Definition corner_depth E e m d := value (from_head E) (V (2 * IZR e) (IZR m) (2 * IZR d)).
Definition progress_at E x := x * x / (x * x + 3 * (separation E * separation E)).

Lemma vertex_kinds E v : on_geodesic E v ->
  (exists g, SL2 g /\ cusp (pull g (form_of E)) = 0 /\ v = push g infinity) \/
  exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d).
Proof.
  intros [(g & Hg & [-> | ->]) On]; [left; exists g; auto | right].
  destruct (corner_vector_push g Hg) as (e & m & d & Image & Discriminant).
  unfold rho in *. rewrite Image in *. exists e, m, d. repeat split; tauto.
Qed.

(** * Depths *)

Lemma distances_product E n x w : let v := V n x w in
  value (from_head E) v * value (from_foot E) v =
  value (form_of E) v * value (form_of E) v + separation E * separation E * (n * w - x * x).
Proof. algebra. Qed.

Lemma depth_nonnegative E e m d : corner_on E e m d -> 0 <= corner_depth E e m d.
Proof.
  intros [[Hd%IZR_lt Discriminant%IZR_eq] _]. push_IZR. destruct E as [h1 h2 f1 f2].
  (* 2d times the depth is (2d h1 - m h2)^2 + 3 h2^2. *)
  pose proof (pow2_ge_0 (2 * IZR d * h1 - IZR m * h2)). pose proof (pow2_ge_0 h2).
  apply (f_equal (Rmult (h2 * h2))) in Discriminant.
  apply (Rmult_le_reg_l (2 * IZR d)); cbn; lra.
Qed.

Lemma corner_depths E e m d : 0 < separation E -> corner_on E e m d ->
  let v := V (2 * IZR e) (IZR m) (2 * IZR d) in
  0 < corner_depth E e m d /\
  corner_depth E e m d * value (from_foot E) v = 3 * (separation E * separation E) /\
  progress E v = progress_at E (corner_depth E e m d).
Proof.
  intros Sep Corner v. assert (Square : 0 < separation E * separation E) by nra.
  assert (Product : corner_depth E e m d * value (from_foot E) v =
                    3 * (separation E * separation E)).
  { destruct Corner as [[_ Discriminant%IZR_eq] On]. push_IZR.
    unfold corner_depth, v. rewrite distances_product, On. clear - Discriminant. nra. }
  assert (Positive : 0 < corner_depth E e m d).
  { destruct (depth_nonnegative _ _ _ _ Corner) as [| Zero]; [| rewrite <- Zero in Product]; lra. }
  do 2 (split; [assumption |]).
  unfold progress, progress_at. rewrite <- Product.
  change (value (from_head E) v) with (corner_depth E e m d).
  assert (0 < value (from_foot E) v) by nra. field. split; nra.
Qed.

Lemma progress_order E x y : 0 < separation E -> 0 < x -> 0 < y ->
  progress_at E x <= progress_at E y <-> x <= y.
Proof.
  intros Sep Hx Hy. unfold progress_at. set (c := 3 * (separation E * separation E)).
  assert (Hc : 0 < c) by (unfold c; nra). clearbody c.
  set (slope := c * (x + y) / ((x * x + c) * (y * y + c))).
  assert (Rising : 0 < slope) by (apply Rdiv_lt_0_compat; apply Rmult_lt_0_compat; nra).
  replace (y * y / (y * y + c)) with (x * x / (x * x + c) + (y - x) * slope)
    by (unfold slope; field; split; nra).
  clearbody slope. clear - Rising. split; nra.
Qed.

(** * Two corners *)

Inductive triple := Triple (e m d : Z).

Definition dot '(Triple e m d) '(Triple e' m' d') := (2 * e * d' + 2 * e' * d - m * m')%Z.
Definition triple_vector '(Triple e m d) := V (2 * IZR e) (IZR m) (2 * IZR d).
Definition corner_triple E '(Triple e m d) := corner_on E e m d.
Definition triple_depth E v := value (from_head E) (triple_vector v).

Lemma corner_triple_equations E v : corner_triple E v ->
  dot v v = 3%Z /\ value (form_of E) (triple_vector v) = 0.
Proof. destruct v. intros [[_ Discriminant] On]. split; [unfold dot; lia | exact On]. Qed.

Lemma pairing_by_depths E u v : 0 < separation E -> corner_triple E u -> corner_triple E v ->
  let x := triple_depth E u in let y := triple_depth E v in
  IZR (dot u v) = 3 / 2 * (x / y + y / x).
Proof.
  intros Sep Hu Hv x y.
  assert (Foot : forall w, corner_triple E w -> 0 < triple_depth E w /\
    value (from_foot E) (triple_vector w) = 3 * (separation E * separation E) / triple_depth E w).
  { intros [e m d] (Positive & <- & _)%(corner_depths E e m d Sep). split; [exact Positive |].
    unfold triple_depth, triple_vector, corner_depth in *. field. lra. }
  assert (Mixed : separation E * separation E * (2 * IZR (dot u v)) =
    x * value (from_foot E) (triple_vector v) + y * value (from_foot E) (triple_vector u) -
    2 * value (form_of E) (triple_vector u) * value (form_of E) (triple_vector v))
    by (unfold x, y; clear; destruct u, v; algebra).
  destruct (Foot u Hu) as [Hx FootU], (Foot v Hv) as [Hy FootV].
  rewrite FootU, FootV, (proj2 (corner_triple_equations E u Hu)) in Mixed.
  fold x y in Mixed, Hx, Hy.
  apply (Rmult_eq_reg_l (separation E * separation E * 2)); [| clear - Sep; nra].
  rewrite Rmult_assoc, Mixed. field. lra.
Qed.

Lemma corners_apart E e m d e' m' d' :
  0 < separation E -> corner_on E e m d -> corner_on E e' m' d' ->
  let x := corner_depth E e m d in let y := corner_depth E e' m' d' in x < y -> 3 * x <= 2 * y.
Proof.
  intros Sep Corner Corner' x y Less.
  destruct (corner_depths _ _ _ _ Sep Corner) as [Positive _].
  pose proof (pairing_by_depths E (Triple e m d) (Triple e' m' d') Sep Corner Corner') as Pairing.
  set (n := dot _ _) in Pairing. change (IZR n = 3 / 2 * (x / y + y / x)) in Pairing.
  fold x in Positive. clearbody x y n. set (k := (2 * n)%Z).
  assert (Ratio : 3 * (x * x + y * y) = IZR k * (x * y))
    by (unfold k; rewrite mult_IZR, Pairing; field; lra).
  clearbody k. clear - Ratio Less Positive.
  assert (0 < x * y) by nra. assert (6 < k)%Z by (apply lt_IZR; nra).
  assert (7 <= IZR k) by (apply IZR_le; lia). nra.
Qed.

(** * A geodesic that ends at a cusp *)

(** A vertical geodesic has one corner at most with d = 1, and one at most with any other d. *)
Lemma vertical_corners E e m d e' m' d' : 0 < separation E -> cusp (form_of E) = 0 ->
  corner_on E e m d -> corner_on E e' m' d' -> (d = 1 <-> d' = 1)%Z -> e = e' /\ m = m' /\ d = d'.
Proof.
  intros Sep Vertical [[Hd Discriminant] On] [[Hd' Discriminant'] On'] SameKind.
  assert (SameFoot : (m * d' = m' * d)%Z).
  { apply eq_IZR. push_IZR. pose proof (separation_squared E) as Square.
    destruct (form_of E) as [A B C]. cbn in Vertical, On, On'. subst A.
    apply (Rmult_eq_reg_l B); [| nra].
    apply (f_equal (Rmult (IZR d'))) in On. apply (f_equal (Rmult (IZR d))) in On'. lra. }
  pose proof (two_corners e m d e' m' d' Hd). pose proof (two_corners e' m' d' e m d Hd').
  assert (d = d') as <- by lia. assert (m = m') as <- by nia. nia.
Qed.

Lemma cusp_is_an_end E g : 0 < separation E -> SL2 g -> cusp (pull g (form_of E)) = 0 ->
  progress E (push g infinity) = 0 \/ progress E (push g infinity) = 1.
Proof.
  intros Sep Hg. rewrite progress_view, <- form_view. rewrite <- (separation_view g E Hg) in Sep.
  destruct (view g E) as [h1 h2 f1 f2]. unfold progress. cbn in Sep |- *. intro Vertical.
  assert (h2 = 0 \/ f2 = 0) as [-> | ->] by nra; [left | right]; field; nra.
Qed.

Lemma vertical_has_four_vertices E : 0 < separation E -> cusp (form_of E) = 0 ->
  exists x y, covers [0; 1; x; y] (fun c => exists v, on_geodesic E v /\ c = progress E v).
Proof.
  intros Sep Vertical.
  assert (OneOfKind : forall kind : Z -> Prop,
            (forall d d', kind d -> kind d' -> d = 1 <-> d' = 1)%Z ->
            exists x, covers [x] (fun c => exists e m d, corner_on E e m d /\ kind d /\
                                    c = progress E (V (2 * IZR e) (IZR m) (2 * IZR d)))).
  { intros kind Same. apply covers_one.
    intros ? ? (e & m & d & Corner & ? & ->) (e' & m' & d' & Corner' & ? & ->).
    destruct (vertical_corners E _ _ _ _ _ _ Sep Vertical Corner Corner') as (-> & -> & ->); auto. }
  destruct (OneOfKind (fun d => d = 1%Z)) as [x Upper]; [lia |].
  destruct (OneOfKind (fun d => d <> 1%Z)) as [y Lower]; [lia |].
  exists x, y. intros c (v & On & ->).
  destruct (vertex_kinds _ _ On) as [(g & Hg & Cusp & ->) | (e & m & d & Corner & ->)].
  - destruct (cusp_is_an_end E g Sep Hg Cusp) as [-> | ->]; cbn; auto.
  - do 2 right. apply (in_or_app [x] [y]).
    destruct (Z.eq_dec d 1); [left; apply Upper | right; apply Lower]; eauto 7.
Qed.

Lemma cusp_geodesic E g : 0 < separation E -> SL2 g -> cusp (pull g (form_of E)) = 0 ->
  exists x y, covers [0; 1; x; y] (fun c => exists v, on_geodesic E v /\ c = progress E v).
Proof.
  intros Sep Hg Cusp. rewrite <- form_view in Cusp. rewrite <- (separation_view g E Hg) in Sep.
  destruct (vertical_has_four_vertices _ Sep Cusp) as (x & y & Covers).
  exists x, y. intros c (v & [Vertex On] & ->). apply Covers. exists (push (inverse g) v).
  unfold on_geodesic. rewrite form_view, value_pull, <- progress_view, push_cancel by exact Hg.
  auto using vertex_push.
Qed.
