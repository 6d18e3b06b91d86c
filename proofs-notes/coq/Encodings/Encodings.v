(** Every geodesic of the surface is encoded by some sequence.

    - [left_of f g v], [right_of f g v]: the side of v for the form f + d g, for all small d > 0.
    - [breaks_ties g]: g vanishes at no vertex.
    - [straddles f g]: f + d g has a vertex of F on each side.
    - [tied_letters f g]: the letters that f + d g reads as d falls to 0.
    - [distance_form u1 u2]: the form |u2 z - u1|^2, which vanishes at the boundary point u1/u2.
    - [from_head E], [from_foot E]: that form for each of the two ends.
    - [drawn_in E d]: the ends of E, each moved toward the other.

    Moving the ends toward each other adds to the form f a small multiple of a form g that is
    negative at every vertex. So every vertex on the geodesic falls to the right, and each letter is
    decided. These letters encode the geodesic, provided that we start from a tile that the moved
    geodesic crosses. One is found beside any tile that the geodesic touches. *)
Require Export Cutseq.Encodings.Nearness.

(** * Breaking ties *)

Definition left_of f g v := first_positive (value f v) (value g v).
Definition right_of f g v := first_positive (- value f v) (- value g v).
Definition breaks_ties g := forall v, vertex v -> value g v <> 0.
Definition straddles f g :=
  (left_of f g infinity \/ left_of f g rho \/ left_of f g (V 2 (-1) 2)) /\
  (right_of f g infinity \/ right_of f g rho \/ right_of f g (V 2 (-1) 2)).

Lemma side_decided f g v : { left_of f g v } + { value g v <> 0 -> right_of f g v }.
Proof.
  unfold left_of, right_of, first_positive.
  destruct (total_order_T (value f v) 0) as [[Negative | Zero] | Positive].
  - right. lra.
  - destruct (Rlt_dec 0 (value g v)); [left | right]; lra.
  - left. lra.
Qed.

(** With the ends u and v of the edge x on its two sides, f + d g leaves by x into a tile that it
    again straddles. *)
Lemma tied_exit f g x u v :
  In (x, u, v) [(cL, infinity, V 2 (-1) 2); (cR, rho, infinity); (cJ, V 2 (-1) 2, rho)] ->
  right_of f g u -> left_of f g v ->
  plain [x] /\ small (fun d => leaves (add f d g) x) /\ straddles (move x f) (move x g).
Proof.
  intros Edge Right Left. split; [| split].
  - apply plain_cons. destruct Edge as [[= <-] | [[= <-] | [[= <-] | []]]]; auto.
  - apply (small_imp _ _ (small_and _ _ (small_linear _ _ Right) (small_linear _ _ Left))).
    intros d _. clear - Edge.
    destruct Edge as [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | []]]]; algebra.
  - destruct Edge as [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | []]]].
    + split; [right; left | left]; algebra.
    + split; [left | right; right]; algebra.
    + split; [right; right | right; left]; algebra.
Qed.

Lemma tied_letter f g :
  { x | breaks_ties g -> straddles f g ->
        plain [x] /\ small (fun d => leaves (add f d g) x) /\ straddles (move x f) (move x g) }.
Proof.
  destruct vertices_of_F as (Vcusp & Veast & Vwest).
  assert (OneSide : forall v, left_of f g v -> ~ right_of f g v).
  { unfold left_of, right_of, first_positive. intro. lra. }
  destruct (side_decided f g infinity) as [Cusp | Cusp].
  - destruct (side_decided f g rho) as [East | East].
    + exists cJ. intros _ [_ Right]. apply (tied_exit f g cJ (V 2 (-1) 2) rho); cbn [In]; auto.
      apply OneSide in Cusp, East. tauto.
    + exists cR. intros Ties _. apply (tied_exit f g cR rho infinity); cbn [In]; auto.
  - destruct (side_decided f g (V 2 (-1) 2)) as [West | West].
    + exists cL. intros Ties _. apply (tied_exit f g cL infinity (V 2 (-1) 2)); cbn [In]; auto.
    + exists cJ. intros Ties [Left _]. apply (tied_exit f g cJ (V 2 (-1) 2) rho); cbn [In]; auto.
      destruct Left as [[]%OneSide | [Left | []%OneSide]]; auto.
Qed.

Fixpoint tied_letters f g n :=
  let x := proj1_sig (tied_letter f g) in
  match n with O => x | S n => tied_letters (move x f) (move x g) n end.

Lemma reads_tied n : forall f g, breaks_ties g -> straddles f g ->
  plain (first n (tied_letters f g)) /\
  small (fun d => reads (add f d g) (first n (tied_letters f g))).
Proof.
  induction n as [| n IH]; intros f g Ties Straddles.
  { split; [constructor |]. apply small_all. intros. exact I. }
  rewrite first_cons. cbn [tied_letters]. destruct (tied_letter f g) as [x Exit]. cbn [proj1_sig].
  destruct (Exit Ties Straddles) as (PlainFirst & Leaves & Straddles').
  assert (Ties' : breaks_ties (move x g)).
  { intros v Hv. rewrite move_pull, value_pull. apply Ties, vertex_push; auto. }
  destruct (IH _ _ Ties' Straddles') as [PlainRest Reads].
  split; [apply (plain_app [x]); auto |]. apply small_and; [exact Leaves |].
  apply (small_imp _ _ Reads). intros d _. rewrite move_add. auto.
Qed.

Lemma tied_sequence f g : breaks_ties g -> straddles f g ->
  exists s, forall n,
    plain (first n (behind s)) /\ plain (future s n) /\ small (fun d => fits (add f d g) s n).
Proof.
  intros Ties Straddles.
  assert (Ties' : breaks_ties (opposite g)).
  { intros v Hv%Ties. unfold opposite. rewrite value_scale. lra. }
  assert (Straddles' : straddles (opposite f) (opposite g)).
  { clear - Straddles. unfold straddles, left_of, right_of, opposite, first_positive in *.
    rewrite !value_scale. lra. }
  exists (from_halves (tied_letters (opposite f) (opposite g)) (tied_letters f g)).
  intro n. unfold fits. rewrite behind_halves, future_halves.
  destruct (reads_tied n _ _ Ties Straddles) as [PlainFuture Future].
  destruct (reads_tied n _ _ Ties' Straddles') as [PlainPast Past].
  do 2 (split; [assumption |]). apply small_and; [| exact Future].
  apply (small_imp _ _ Past). intros d _. rewrite opposite_of_sum. auto.
Qed.

(** * Distances from the two ends *)

Definition distance_form u1 u2 := Form (u2 * u2) (- 2 * u1 * u2) (u1 * u1).
Definition from_head '(Ends h1 h2 _ _) := distance_form h1 h2.
Definition from_foot '(Ends _ _ f1 f2) := distance_form f1 f2.

Lemma distances_view g E v :
  value (from_head E) (push g v) = value (from_head (view g E)) v /\
  value (from_foot E) (push g v) = value (from_foot (view g E)) v.
Proof. split; algebra. Qed.

Lemma vertex_distances E v : 0 < separation E -> vertex v ->
  0 <= value (from_head E) v /\ 0 <= value (from_foot E) v /\
  0 < value (from_head E) v + value (from_foot E) v.
Proof.
  (* Seen from a suitable tile, v is a vertex of F, where the values are sums of squares. *)
  intros Sep (g & Hg & Image). rewrite <- (separation_view g E Hg) in Sep.
  assert (exists u, v = push g u /\ (u = infinity \/ u = rho)) as (u & -> & Hu).
  { destruct Image; eauto. }
  destruct (distances_view g E u) as [-> ->], (view g E) as [h1 h2 f1 f2]. cbn in Sep.
  assert (0 < f2 * f2 \/ 0 < h2 * h2).
  { assert (f2 <> 0 \/ h2 <> 0) as [? | ?] by nra; auto using square_positive. }
  pose proof (pow2_ge_0 (h1 - h2 / 2)). pose proof (pow2_ge_0 h2).
  pose proof (pow2_ge_0 (f1 - f2 / 2)). pose proof (pow2_ge_0 f2).
  destruct Hu as [-> | ->]; cbn; lra.
Qed.

(** * A tile to start from *)

Lemma geodesic_meets_a_tile E : 0 < separation E -> in_some_tile (point_at E 1).
Proof.
  intro Sep.
  pose proof (point_positive E 1 Sep Rlt_0_1) as Weight.
  destruct E as [h1 h2 f1 f2]. cbn in Sep, Weight. set (w := f2 * f2 + h2 * h2).
  assert (Hw : 0 < w) by (unfold w; lra).
  apply (over_in_some_tile ((f1 * f2 + h1 * h2) / w, (h1 * f2 - h2 * f1) / w)).
  split; [apply Rdiv_lt_0_compat; assumption |].
  unfold w in *. repeat split; try field; lra.
Qed.

(** At a point of a geodesic, the three walls of F weigh its values at the vertices to zero. *)
Lemma value_by_walls f v :
  4 * value f v = 4 * cusp f * arc v + west f * right_wall v + east f * left_wall v.
Proof. algebra. Qed.

(** A geodesic with a point in F does not have all of F on its left. If it has no vertex of F on
    its left, it passes through a corner. *)
Lemma signs_when_touching E : 0 < separation E -> weakly_in (point_at E 1) ->
  let f := form_of E in
  ~ (0 < cusp f /\ 0 < west f /\ 0 < east f) /\ ~ (cusp f <= 0 /\ west f < 0 /\ east f < 0) /\
  (cusp f <> 0 \/ west f <> 0 \/ east f <> 0).
Proof.
  intros Sep (Arc & Right & Left) f. apply and_assoc. split.
  - pose proof (point_positive E 1 Sep Rlt_0_1) as Weight.
    pose proof (value_by_walls f (point_at E 1)) as Sum.
    replace (value f _) with 0 in Sum by (unfold f; clear; algebra).
    clearbody f. destruct (Rlt_dec 0 (right_wall (point_at E 1))); split; intro; nra.
  - pose proof (separation_squared E) as Square. fold f in Square.
    destruct f as [a b c]. cbn. apply NNPP. intro.
    assert (a = 0 /\ b = 0) as [-> ->] by lra. nra.
Qed.

(** Then F or a tile round that corner has a vertex on the left and a vertex not on the left. *)
Lemma start_beside_F E : 0 < separation E -> weakly_in (point_at E 1) ->
  exists w, let f := pull (product w) (form_of E) in
    (0 < cusp f \/ 0 < west f \/ 0 < east f) /\ (cusp f <= 0 \/ west f <= 0 \/ east f <= 0).
Proof.
  intros Sep Touches. generalize (signs_when_touching E Sep Touches).
  generalize (form_of E). clear. cbv zeta. intros f (NotLeft & NotRight & Nonzero).
  destruct (classic (0 < cusp f \/ 0 < west f \/ 0 < east f)).
  { exists []. rewrite pull_nil. lra. }
  assert (Cases :
    east f = 0 /\ cusp f = 0 /\ west f < 0 \/ east f = 0 /\ cusp f < 0 /\ west f = 0 \/
    east f = 0 /\ cusp f < 0 /\ west f < 0 \/ east f < 0 /\ cusp f = 0 /\ west f = 0 \/
    east f < 0 /\ cusp f < 0 /\ west f = 0) by lra.
  clear - Cases. destruct Cases as [? | [? | [? | [? | ?]]]];
    [exists [cR] | exists [cJ] | exists [cR; cJ] | exists [cL] | exists [cL; cJ]].
  all: rewrite !pull_cons, pull_nil; algebra.
Qed.

Lemma tile_to_start E : 0 < separation E ->
  exists g, SL2 g /\ let f := pull g (form_of E) in
    (0 < cusp f \/ 0 < west f \/ 0 < east f) /\ (cusp f <= 0 \/ west f <= 0 \/ east f <= 0).
Proof.
  intro Sep. destruct (geodesic_meets_a_tile E Sep) as (g & Hg & Touches).
  rewrite <- (inverse_inverse g), <- point_view in Touches.
  rewrite <- (separation_view (inverse g) E) in Sep by auto.
  destruct (start_beside_F _ Sep Touches) as [w Signs].
  exists (times (inverse g) (product w)). rewrite pull_times, <- (form_view (inverse g)). auto.
Qed.

(** * Moving the ends toward each other *)

Definition drawn_in '(Ends h1 h2 f1 f2) d :=
  Ends (h1 + d * f1) (h2 + d * f2) (f1 + d * h1) (f2 + d * h2).

Lemma drawn_in_fits E s n : 0 < separation E ->
  small (fun d => fits (add (form_of E) d (opposite (add (from_head E) 1 (from_foot E)))) s n) ->
  small (fun d => ends_in (fun f => fits f s n) (drawn_in E d)).
Proof.
  set (g := opposite _). intros Sep (b & Hb & Fits).
  apply (small_imp _ _ (small_and _ _ (small_below 1 Rlt_0_1) (small_below b Hb))).
  intros d Hd [BelowOne Small]. split.
  - replace (separation _) with ((1 - d * d) * separation E) by (clear; algebra).
    apply Rmult_lt_0_compat; nra.
  - set (t := d / (1 + d * d)).
    replace (form_of (drawn_in E d)) with (scale (1 + d * d) (add (form_of E) t g))
      by (unfold t, g; clear; destruct E; cbn; f_equal; field; nra).
    assert (t * (1 + d * d) = d) by (unfold t; field; nra).
    assert (0 < t) by (apply Rdiv_lt_0_compat; nra).
    apply fits_scale, Fits; nra.
Qed.

Lemma drawn_in_close E e : 0 < e ->
  small (fun d => forall E', close (e / 2) (drawn_in E d) E' -> close e E E').
Proof.
  destruct E as [h1 h2 f1 f2]. intro He. set (size := Rabs h1 + Rabs h2 + Rabs f1 + Rabs f2).
  apply (small_imp _ _ (small_times size (e / 2) ltac:(lra))). intros d Hd Small.
  assert (Triangle : forall a b y, Rabs (a - (b + d * y)) < e / 2 -> Rabs y <= size ->
                       Rabs (a - b) < e).
  { intros a b y Close Bounded.
    assert (Step : Rabs (d * y) < e / 2) by (rewrite Rabs_mult, (Rabs_right d); nra).
    clear - Close Step. split_Rabs; lra. }
  pose proof (Rabs_pos h1). pose proof (Rabs_pos h2).
  pose proof (Rabs_pos f1). pose proof (Rabs_pos f2).
  intros [a1 a2 c1 c2] (? & ? & ? & ?).
  repeat split; (eapply Triangle; [eassumption | unfold size; lra]).
Qed.

(** A sequence encodes the geodesic if it is followed, ever further, as the ends are drawn in. *)
Lemma drawn_in_encodes E gamma s : represents E gamma ->
  (forall n, is_open (fun f => fits f s n)) ->
  (forall n, small (fun d => ends_in (fun f => fits f s n) (drawn_in E d))) -> encodes gamma s.
Proof.
  destruct E as [h1 h2 f1 f2]. intros (Sep & Head & Foot) Open Follows.
  apply encodes_iff. intros eps n Heps. destruct (coordinates_nonzero _ _ _ _ Sep) as [Nh Nf].
  destruct (small_some _ (small_and _ _ (coordinates_near h1 h2 _ eps Nh Head Heps)
                                        (coordinates_near f1 f2 _ eps Nf Foot Heps)))
    as (e & He & NearHead & NearFoot).
  destruct (small_some _ (small_and _ _ (Follows n) (drawn_in_close (Ends h1 h2 f1 f2) e He)))
    as (d & _ & Within & Close).
  (* A further small move brings the ends into general position. *)
  destruct (general_approximation _ _ (e / 2) (Open n) Within ltac:(lra))
    as (h & k & f & l & c & General & Hc & Fits & (? & ? & ? & ?)%Close).
  rewrite (fits_scale c) in Fits by exact Hc. exists h, f. eauto 6.
Qed.

(** * Every geodesic is encoded *)

Lemma some_encoding E gamma : represents E gamma -> let f := form_of E in
  (0 < cusp f \/ 0 < west f \/ 0 < east f) -> (cusp f <= 0 \/ west f <= 0 \/ east f <= 0) ->
  exists s, encodes gamma s.
Proof.
  intros Rep f SomeLeft SomeRight. pose proof (proj1 Rep) as Sep.
  set (g := opposite (add (from_head E) 1 (from_foot E))).
  assert (Negative : forall v, vertex v -> value g v < 0).
  { intros v Hv%(vertex_distances E v Sep). unfold g, opposite.
    rewrite value_scale, value_add. lra. }
  assert (Ties : breaks_ties g) by (intros v Hv%Negative; lra).
  assert (Straddles : straddles f g).
  { destruct vertices_of_F as (Cusp%Negative & East%Negative & West%Negative).
    clearbody f g. clear - Cusp East West SomeLeft SomeRight. algebra. }
  destruct (tied_sequence f g Ties Straddles) as [s Tied].
  exists s. apply (drawn_in_encodes E gamma s Rep); intro n.
  - apply plain_fits_open; apply Tied.
  - apply (drawn_in_fits E s n Sep), Tied.
Qed.

Lemma has_an_encoding gamma : proper gamma -> exists s, encodes_on_surface gamma s.
Proof.
  intros Rep%represents_ends.
  destruct (tile_to_start _ (proj1 Rep)) as (g & Hg & SomeLeft & SomeRight).
  rewrite <- form_view in SomeLeft, SomeRight.
  destruct (represents_some (view g (ends_of gamma))) as [gamma' Rep'].
  { rewrite separation_view by exact Hg. apply Rep. }
  destruct (some_encoding _ _ Rep' SomeLeft SomeRight) as [s Encodes].
  exists s, (inverse g), gamma'. split; [| exact Encodes].
  apply (moves_iff _ _ _ _ (SL2_inverse g Hg) Rep). rewrite inverse_inverse. exact Rep'.
Qed.
