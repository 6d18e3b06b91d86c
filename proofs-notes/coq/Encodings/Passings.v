(** A class of sequences for a geodesic is a side, and a place at which to change side.

    - [cut_side side c x]: [side] for x up to c, and the other side after it.
    - [passing E side c]: the partition that leaves each vertex off the geodesic where it is, and
      puts those on it by [cut_side].
    - [endless E]: every stop is followed by another.
    - [turning E c]: c is a stop; or the stops are endless and c is 1, for never changing side.

    The sequences that encode a geodesic are the borders of its passings. Two of them are shifts of
    each other just when an automorph takes one passing to the other. If there is a stop, each
    passing has one side and one turning. So there are twice as many classes as there are turnings
    up to automorphs. *)
Require Export Cutseq.Encodings.Stops.

Definition cut_side (side : bool) c x := if Rle_dec x c then side else negb side.

Definition passing E side c v :=
  if Req_EM_T (value (form_of E) v) 0 then cut_side side c (progress E v)
  else if Rlt_dec 0 (value (form_of E) v) then true else false.

Lemma passing_on E side c v : value (form_of E) v = 0 ->
  passing E side c v = cut_side side c (progress E v).
Proof. unfold passing. destruct (Req_EM_T _ 0); tauto. Qed.

Lemma passing_off E side c v b : value (form_of E) v <> 0 ->
  passing E side c v = b <-> side_of b (value (form_of E) v).
Proof.
  unfold passing. destruct (Req_EM_T _ 0); [tauto |].
  destruct (Rlt_dec 0 _), b; cbn [side_of]; split; discriminate || reflexivity || lra.
Qed.

(** * The encodings are the borders of the passings *)

(** Tilt the geodesic a little, about a point just after c. *)
Lemma tilt_passes E side c v : 0 < separation E -> vertex v -> small (fun e => small (fun d =>
  side_of (passing E side c v) (value (add (form_of E) d (threshold E side (c + e))) v))).
Proof.
  intros S Hv. destruct (Req_dec (value (form_of E) v) 0) as [Z | N].
  - (* The threshold decides a vertex on the geodesic. *)
    assert (Cut : passing E side c v = side <-> progress E v <= c).
    { rewrite (passing_on _ _ _ _ Z). unfold cut_side.
      destruct (Rle_dec _ c), side; cbn; split; easy. }
    apply (small_imp _ _ (threshold_side E side c _ v S Hv Cut)).
    intros e _ Side. apply small_move_decides. auto.
  - apply small_all. intros e _. apply small_move_decides. left. apply (passing_off E side c v _ N).
    reflexivity.
Qed.

Lemma passing_realisable E side c : 0 < separation E -> realisable (passing E side c).
Proof.
  intros S l. set (tilted e d := add (form_of E) d (threshold E side (c + e))).
  assert (K : small (fun e => forall v, In v l -> small (fun d =>
                vertex v -> side_of (passing E side c v) (value (tilted e d) v)))).
  { apply small_Forall. intros v _. destruct (classic (vertex v)) as [Hv | no].
    - apply (small_imp _ _ (tilt_passes E side c v S Hv)). intros e _ H.
      apply (small_imp _ _ H). auto.
    - apply small_all. intros e _. apply small_all. tauto. }
  apply small_some in K as (e & _ & (d & _ & H)%small_Forall%small_some). eauto.
Qed.

Lemma vertex_on_the_left E : 0 < separation E -> exists v, vertex v /\ 0 < value (form_of E) v.
Proof.
  intros (g & Hg & H & _)%tile_to_start. destruct vertices_of_F as (A & B & C).
  destruct H as [H | [H | H]];
    [exists (push g infinity) | exists (push g (V 2 (-1) 2)) | exists (push g rho)];
    (split; [apply vertex_push; assumption |]); rewrite <- value_pull;
    destruct (pull g (form_of E)); cbn in *; lra.
Qed.

Lemma passing_has_border E side c : 0 < separation E -> exists s, borders s (passing E side c).
Proof.
  intro S. destruct (form_turned E) as [F T], (vertex_on_the_left E S) as (u & Hu & left).
  destruct (vertex_on_the_left (turned E)) as (v & Hv & right); [lra |].
  rewrite F in right. unfold opposite in right. rewrite value_scale in right.
  apply (border_exists _ u v (passing_realisable E side c S) Hu Hv).
  rewrite (proj2 (passing_off E side c u true ltac:(lra)) left).
  rewrite (proj2 (passing_off E side c v false ltac:(lra))); [discriminate | cbn [side_of]; lra].
Qed.

Lemma draws_weakly_fits E side c h s : draws s (fun v => passing E side c (push h v)) ->
  weakly_fits (form_of (view h E)) s.
Proof.
  intros D n b v I%D. rewrite form_view, value_pull.
  destruct (Req_dec (value (form_of E) (push h v)) 0) as [Z | N]; [auto | right].
  apply (passing_off _ _ _ _ _ N) in I. exact I.
Qed.

Lemma cut_draws E h s side c : candidate E h s -> cut_at E h s side c ->
  draws s (fun v => passing E side c (push h v)).
Proof.
  intros (_ & _ & W) cut n b v I. specialize (W n b v I). rewrite value_pull in W.
  destruct (Req_dec (value (form_of E) (push h v)) 0) as [Z | N]; [| apply passing_off; tauto].
  specialize (cut b (push h v) ltac:(exists n, v; auto)). rewrite (passing_on _ _ _ _ Z).
  unfold cut_side. destruct (Rle_dec _ c); [symmetry; tauto |]. destruct b, side; cbn; tauto.
Qed.

Lemma encodings_are_borders E gamma s : represents E gamma ->
  encodes_on_surface gamma s <-> exists side c, borders s (passing E side c).
Proof.
  intro R. split.
  - intros (g & gamma' & M & Enc). pose proof (proj1 M) as Hg. apply (moves_iff _ _ _ _ Hg R) in M.
    pose proof (encodes_shift _ _ Enc) as H. destruct (cuts E gamma R) as (l & few & _).
    destruct (few (inverse g) s) as (h & side & c & C & _ & cut).
    { split; [auto |]. split; [exact H |]. rewrite <- form_view. eauto using encodes_weakly. }
    exists side, c. split; [exact H |]. exists h. split; [apply C | apply cut_draws; assumption].
  - intros (side & c & H & h & Hh & W%draws_weakly_fits).
    destruct (weakly_fits_encodes (view h E) s) as (gamma' & R' & Enc); try assumption.
    { rewrite separation_view; [apply R | exact Hh]. }
    exists (inverse h), gamma'. split; [| exact Enc].
    apply (moves_iff _ _ _ _ (SL2_inverse h Hh) R). rewrite inverse_inverse. exact R'.
Qed.

(** * When two borders are shifts of each other *)
Lemma border_slides E g k side c side' c' s : 0 < separation E -> automorph E g k ->
  (forall x, stop E x -> cut_side side c x = cut_side side' c' (slide k x)) ->
  borders s (passing E side c) -> borders s (passing E side' c').
Proof.
  intros S A same (H & h & Hh & D). split; [exact H |]. exists (times g h).
  split; [apply SL2_times; [apply A | exact Hh] |]. intros n b v I.
  pose proof (vertex_push h v Hh (constraint_vertex _ _ _ _ I)) as Hv.
  rewrite <- (D n b v I), push_times. unfold passing.
  rewrite <- (value_pull g), (proj1 (automorph_acts E g k A)), (automorph_progress E g k) by auto.
  destruct (Req_EM_T _ 0) as [Z |]; [| reflexivity]. symmetry. apply same.
  exists (push h v). repeat split; assumption.
Qed.

Lemma border_depends_on_stops E side c side' c' s : 0 < separation E ->
  (forall x, stop E x -> cut_side side c x = cut_side side' c' x) ->
  borders s (passing E side c) -> borders s (passing E side' c').
Proof.
  intros S same. apply (border_slides E identity 1 _ _ _ _ _ S (automorph_identity E)).
  intros x X. rewrite slide_identity. auto.
Qed.

Lemma shift_equivalent_sym s s' : shift_equivalent s s' -> shift_equivalent s' s.
Proof. intros [j H]. exists (- j)%Z. intro i. rewrite H. f_equal. lia. Qed.

(** The motion from one sequence to the other keeps the geodesic, which both determine. *)
Lemma equivalent_borders E side c side' c' s s' : 0 < separation E ->
  borders s (passing E side c) -> borders s' (passing E side' c') -> shift_equivalent s s' ->
  exists g k, automorph E g k /\
    forall x, stop E x -> cut_side side c x = cut_side side' c' (slide k x).
Proof.
  intros S (H & h & Hh & D) (H' & h' & Hh' & D').
  intros (m & Hm & moved)%shift_equivalent_sym%equivalent_puts.
  assert (same : aligned (view h E) (view (times h' m) E)).
  { apply (respects_aligned _ _ s H); rewrite ?separation_view; auto.
    - exact (weakly_fits_respects _ _ H (draws_weakly_fits _ _ _ _ _ D)).
    - intros b v P%moved. rewrite view_times, form_view, value_pull.
      exact (weakly_fits_respects _ _ H' (draws_weakly_fits _ _ _ _ _ D') _ _ P). }
  apply (aligned_view (inverse h)) in same.
  rewrite <- !view_times, inverse_r, view_identity in same by exact Hh.
  apply aligned_automorph in same as [k A]; auto. eexists _, k. split; [exact A |].
  (* A vertex of the geodesic is on the same side in both pictures. *)
  intros x (v & [Hv Z] & ->). rewrite <- (automorph_progress E _ k v S A Hv).
  rewrite <- !passing_on by (rewrite <- ?value_pull, ?(proj1 (automorph_acts _ _ _ A)); exact Z).
  assert (Hu : vertex (push (inverse h) v)) by auto using vertex_push.
  destruct (puts_vertex s _ H Hu) as [b P]. transitivity b.
  - rewrite <- (push_cancel h v Hh). apply (draws_puts _ h s); auto using passing_realisable.
  - symmetry. rewrite !push_times.
    apply (draws_puts _ h' s'); auto using passing_realisable, vertex_push.
Qed.

(** * Turnings *)
Definition endless E := forall x, stop E x -> exists y, stop E y /\ x < y.
Definition turning E c := stop E c \/ endless E /\ c = 1.

Section WithAStop.
Variables (E : ends) (x0 : R).
Hypotheses (S : 0 < separation E) (X0 : stop E x0).

Lemma turning_range c : turning E c -> 0 <= c <= 1.
Proof using S. intros [C | [_ ->]]; [exact (stop_range E c S C) | lra]. Qed.

Lemma turning_before x c : stop E x -> x <= c ->
  exists z, turning E z /\ forall y, stop E y -> y <= c <-> y <= z.
Proof using S.
  intros X L. destruct (Rlt_dec c 1) as [C | C].
  { destruct (last_stop_before E x c S X (conj L C)) as (z & Z & Lz & last).
    exists z. split; [left; exact Z |]. intros y Y. specialize (last y Y). lra. }
  destruct (classic (endless E)) as [more | (z & last)%not_all_ex_not].
  - exists 1. split; [right; auto |]. intros y Y%(stop_range E y S). lra.
  - apply imply_to_and in last as [Z last]. exists z. split; [left; exact Z |].
    intros y Y. pose proof (stop_range E y S Y). split; [| lra].
    intros _. apply Rnot_lt_le. eauto.
Qed.

Lemma passing_has_turning side c : exists side' c', turning E c' /\
  forall x, stop E x -> cut_side side c x = cut_side side' c' x.
Proof using S X0.
  unfold cut_side. destruct (classic (exists x, stop E x /\ x <= c)) as [(x & X & L) | none].
  - destruct (turning_before x c X L) as (z & Z & same). exists side, z. split; [exact Z |].
    intros y Y%same. destruct (Rle_dec y c), (Rle_dec y z); tauto.
  - destruct (turning_before x0 1 X0) as (z & Z & same); [apply (stop_range E x0 S X0) |].
    exists (negb side), z. split; [exact Z |]. intros y Y.
    pose proof (same y Y). pose proof (stop_range E y S Y).
    destruct (Rle_dec y c); [exfalso; eauto |]. destruct (Rle_dec y z); tauto.
Qed.

Lemma turning_is_unique side c side' c' : turning E c -> turning E c' ->
  (forall x, stop E x -> cut_side side c x = cut_side side' c' x) -> side = side' /\ c = c'.
Proof using S X0.
  unfold cut_side. intros C C' same.
  assert (early : forall c, turning E c -> exists x, stop E x /\ x <= c).
  { intros z [Z | [_ ->]]; [exists z; split; [exact Z | lra] |].
    exists x0. split; [exact X0 | apply (stop_range E x0 S X0)]. }
  assert (side = side') as <-.
  { destruct (early c C) as (x & X%same & L), (early c' C') as (y & Y%same & L').
    destruct (Rle_dec x c), (Rle_dec x c'), (Rle_dec y c), (Rle_dec y c'); assumption || lra. }
  assert (order : forall a b, turning E a -> turning E b ->
                    (forall x, stop E x -> x <= a -> x <= b) -> a <= b).
  { intros a b [A | [more ->]] B H; [apply H; [exact A | lra] |].
    destruct B as [(y & Y & L)%more | [_ ->]]; [| lra].
    specialize (H y Y (proj2 (stop_range E y S Y))). lra. }
  split; [reflexivity |]. apply Rle_antisym; apply order; try assumption; intros x X%same L;
    destruct (Rle_dec x c), (Rle_dec x c'), side; assumption || discriminate || lra.
Qed.

Lemma cut_side_slide k side c x : k <> 0 -> turning E c -> stop E x ->
  cut_side side (slide k c) (slide k x) = cut_side side c x.
Proof using S.
  intros N C%turning_range X%(stop_range E x S). pose proof (slide_order k x c N X C).
  unfold cut_side. destruct (Rle_dec x c), (Rle_dec (slide k x) _); tauto.
Qed.

Lemma equivalent_turnings side c side' c' s s' : turning E c -> turning E c' ->
  borders s (passing E side c) -> borders s' (passing E side' c') ->
  shift_equivalent s s' <-> side = side' /\ slid E c c'.
Proof using S X0.
  intros C C' B B'. split.
  - intros (g & k & A & same)%(equivalent_borders E _ _ _ _ _ _ S B B').
    pose proof (proj1 (proj2 A)) as N.
    destruct (turning_is_unique side (slide k c) side' c') as [-> <-]; [| exact C' | |].
    + destruct C as [C | [more ->]]; [left; eauto using automorph_stop | right].
      auto using slide_foot.
    + intros x X. pose proof (automorph_stop E _ _ x S (automorph_inverse E g k A) X) as X'.
      rewrite <- (slide_back k x N (stop_range E x S X)), cut_side_slide; auto.
    + split; [reflexivity | exists g, k; auto].
  - intros (<- & g & k & A & <-).
    apply (border_unique (passing E side (slide k c))); auto using passing_realisable.
    revert B. apply (border_slides E g k _ _ _ _ _ S A). intros x X.
    symmetry. apply cut_side_slide; [apply A | assumption ..].
Qed.

Lemma classes_by_turnings gamma n : represents E gamma ->
  exactly n (turning E) (slid E) -> has_classes gamma (n + n).
Proof using S X0.
  intros R count. set (from side s := exists c, turning E c /\ borders s (passing E side c)).
  assert (half : forall side, exactly n (from side) shift_equivalent).
  { intro side. apply (exactly_transfer (fun c s => borders s (passing E side c)) _ _ _ _ _ count).
    - intros c C. destruct (passing_has_border E side c S) as [s B]. unfold from. eauto.
    - auto.
    - intros c c' s s' C C' B B'. rewrite (equivalent_turnings _ _ _ _ _ _ C C' B B'). tauto. }
  apply (exactly_union _ _ _ _ _ _ (half true) (half false)).
  - intros s s' (c & C & B) (c' & C' & B') [[=] _]%(equivalent_turnings _ _ _ _ _ _ C C' B B').
  - intro s. rewrite (encodings_are_borders E gamma s R). split.
    + intros (side & c & B). destruct (passing_has_turning side c) as (side' & c' & C & same).
      apply (border_depends_on_stops E _ _ _ _ _ S same) in B.
      destruct side'; [left | right]; exists c'; auto.
    + intros [(c & _ & B) | (c & _ & B)]; eauto.
Qed.
End WithAStop.
