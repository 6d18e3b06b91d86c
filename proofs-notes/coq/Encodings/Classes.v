(** Theorem 7.2: a geodesic is encoded by finitely many sequences up to shifts, and by eight at most
    unless it is closed.

    - [only_corners_on E]: every vertex on the geodesic is a corner.
    - [cut_at_depth E s side x]: from some tile, s changes from [side] after a vertex at depth x.

    By Cuts.v a class is given by a side and a cut, so we count the cuts. A geodesic that ends at a
    cusp has four vertices at most. So has one without an automorph, for it has one corner at most
    of each class mod 3. If there is an automorph, its powers bring any cut into one period, and a
    period holds finitely many corners. *)
Require Export Cutseq.Encodings.Automorphs.

Definition only_corners_on E :=
  forall v, on_geodesic E v ->
    exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d).

(** * A geodesic with an automorph *)

(** A set that is closed under multiplying and dividing by k meets the interval [1, k]. *)
Lemma into_one_period (Q : R -> Prop) k x :
  1 < k -> (forall x, Q x -> Q (k * x) /\ Q (/ k * x)) -> 0 < x -> Q x ->
  exists y, Q y /\ 1 <= y <= k.
Proof.
  intros Hk Closed Hx.
  assert (exists n, 1 <= k ^ n * x /\ x <= k ^ n) as [n Bounds].
  { destruct (Pow_x_infinity k ltac:(rewrite Rabs_right; lra) (x + / x)) as [n Large].
    exists n. specialize (Large n (le_n n)).
    rewrite Rabs_right in Large by (apply Rle_ge, pow_le; lra).
    destruct (inverse_spec x Hx). nra. }
  revert x Hx Bounds. induction n as [| n IH]; intros x Hx Bounds Qx; cbn [pow] in Bounds.
  { exists x. split; [exact Qx | lra]. }
  pose proof (pow_R1_Rle k n ltac:(lra)). destruct (inverse_spec k ltac:(lra)).
  destruct (Closed x Qx) as [Up Down], (Rlt_dec x 1).
  - destruct (Rle_dec 1 (k * x)); [exists (k * x); split; [exact Up | nra] |].
    apply (IH (k * x)); [nra | lra | exact Up].
  - destruct (Rle_dec x k); [exists x; split; [exact Qx | lra] |].
    assert (1 < / k * x) by nra. apply (IH (/ k * x)); [lra | nra | exact Down].
Qed.

Lemma progress_by_depth E v : 0 < separation E -> only_corners_on E -> on_geodesic E v ->
  0 < value (from_head E) v /\ progress E v = progress_at E (value (from_head E) v).
Proof.
  intros Sep Corners (e & m & d & Corner & ->)%Corners.
  destruct (corner_depths _ _ _ _ Sep Corner) as (? & _ & ?). auto.
Qed.

Lemma finitely_many_depths E a b : 0 < separation E -> only_corners_on E -> 0 < a ->
  exists l, forall v, on_geodesic E v -> a <= value (from_head E) v <= b ->
              In (value (from_head E) v) l.
Proof.
  intros Sep Corners Ha.
  destruct (sparse_is_finite (fun x => exists v, on_geodesic E v /\ x = value (from_head E) v)
              a b Ha) as [l Covers]; [| exists l; eauto].
  intros x y (u & (e & m & d & Corner & ->)%Corners & ->).
  intros (v & (e' & m' & d' & Corner' & ->)%Corners & ->).
  exact (corners_apart _ _ _ _ _ _ _ Sep Corner Corner').
Qed.

Definition cut_at_depth E s side x :=
  (exists v, on_geodesic E v /\ x = value (from_head E) v) /\
  exists h, candidate E h s /\
    forall b v, marks E h s b v -> b = side <-> value (from_head E) v <= x.

(** If both sides occur, the first has a last vertex: only finitely many lie between two marks. *)
Lemma change_has_a_depth E h s side u0 v0 :
  0 < separation E -> only_corners_on E -> candidate E h s ->
  (forall u v, marks E h s side u -> marks E h s (negb side) v -> progress E u < progress E v) ->
  marks E h s side u0 -> marks E h s (negb side) v0 -> exists x, 0 < x /\ cut_at_depth E s side x.
Proof.
  intros Sep Corners Cand Order Mu0 Mv0. set (deep := value (from_head E)).
  pose proof (fun b v => marks_on E h s b v (proj1 Cand)) as On.
  pose proof (fun b v Marks => progress_by_depth E v Sep Corners (On b v Marks)) as Depth.
  assert (Monotone : forall b u b' v, marks E h s b u -> marks E h s b' v ->
                       progress E u <= progress E v <-> deep u <= deep v).
  { intros b u b' v [? ->]%Depth [? ->]%Depth. apply progress_order; assumption. }
  destruct (finitely_many_depths E (deep u0) (deep v0) Sep Corners (proj1 (Depth _ _ Mu0)))
    as [l Listed].
  destruct (greatest l (fun x => exists u, marks E h s side u /\ x = deep u /\ deep u0 <= x))
    as (x & (u & Mu & -> & Beyond) & Max).
  { intros x (u & Mu & -> & Beyond). apply Listed; [eauto |]. split; [exact Beyond |].
    apply (Monotone _ _ _ _ Mu Mv0), Rlt_le, Order; assumption. }
  { exists (deep u0), u0. auto using Rle_refl. }
  assert (Cut : cut_at E h s side (progress E u)).
  { apply last_on_side; try assumption. intros v Mv. apply (Monotone _ _ _ _ Mv Mu).
    destruct (Rle_dec (deep u0) (deep v)); [apply Max; eauto | lra]. }
  exists (deep u). split; [apply (Depth _ _ Mu) |]. split; [eauto |].
  exists h. split; [exact Cand |]. intros b v Mv.
  rewrite (Cut b v Mv). exact (Monotone _ _ _ _ Mv Mu).
Qed.

Lemma automorph_moves_the_cut E s side g k x :
  automorph E g k -> cut_at_depth E s side x -> cut_at_depth E s side (k * k * x).
Proof.
  intros Auto [(w & [Vertex On] & ->) (h & (Hh & Shift & Weakly) & Cut)].
  destruct (automorph_acts _ _ _ Auto) as [Keeps Stretches], Auto as (Hg & Hk%square_positive & _).
  split.
  - exists (push g w). unfold on_geodesic. rewrite Stretches, <- value_pull, Keeps.
    auto using vertex_push.
  - exists (times g h). split; [unfold candidate; rewrite pull_times, Keeps; auto |].
    intros b v (n & u & Member & -> & On'). rewrite push_times in *.
    rewrite <- value_pull, Keeps in On'.
    rewrite Stretches, (Cut b (push h u)) by (exists n, u; auto). split; nra.
Qed.

Lemma one_side_is_cut_at_the_foot E h s side : 0 < separation E -> SL2 h ->
  ~ (exists v, marks E h s (negb side) v) -> cut_at E h s side 1.
Proof.
  intros Sep Hh NoOther b v Marks. split; intros _.
  - destruct (marks_on _ _ _ _ _ Hh Marks) as [(_ & Foot & Total)%(vertex_distances E v Sep) _].
    unfold progress. apply (Rmult_le_reg_r _ _ _ Total). field_simplify; lra.
  - destruct b, side; try reflexivity; destruct NoOther; eauto.
Qed.

Lemma periodic_cuts E g k : 0 < separation E -> automorph E g k -> 1 < k * k ->
  (forall v, on_geodesic E v ->
     exists e m d, corner_on E e m d /\ v = V (2 * IZR e) (IZR m) (2 * IZR d)) ->
  exists l, few_cuts E l.
Proof.
  intros Sep Auto Stretches Corners.
  destruct (finitely_many_depths E 1 (k * k) Sep Corners Rlt_0_1) as [l Listed].
  exists (1 :: map (progress_at E) l). intros h s Cand.
  destruct (one_change E h s Sep Cand) as [side Order].
  (* A sequence that keeps to one side is cut at the foot. *)
  pose proof (fun b => one_side_is_cut_at_the_foot E h s b Sep (proj1 Cand)) as OneSide.
  destruct (classic (exists v, marks E h s (negb side) v)) as [[v Mv] | NoSecond].
  2: { exists h, side, 1. auto using in_eq. }
  destruct (classic (exists u, marks E h s side u)) as [[u Mu] | NoFirst].
  2: { exists h, (negb side), 1. rewrite <- (Bool.negb_involutive side) in NoFirst.
       auto using in_eq. }
  (* Any other is cut at a corner, which we move into the period from depth 1 to depth k^2. *)
  destruct (change_has_a_depth E h s side u v Sep Corners Cand Order Mu Mv) as (x & Hx & Change).
  destruct (into_one_period (cut_at_depth E s side) (k * k) x)
    as (y & [(w & On & ->) (h' & Cand' & Cut)] & InPeriod); try assumption.
  { intros z Hz. rewrite Rinv_mult. eauto using automorph_moves_the_cut, automorph_inverse. }
  exists h', side, (progress_at E (value (from_head E) w)).
  split; [exact Cand' |]. split; [right; apply in_map; auto |]. intros b w' Marks.
  destruct (progress_by_depth E w' Sep Corners (marks_on _ _ _ _ _ (proj1 Cand') Marks)) as [? ->].
  rewrite (Cut b w' Marks). symmetry. apply progress_order; lra.
Qed.

(** * A geodesic without an automorph *)

Lemma one_depth_in_each_class E i e m d e' m' d' :
  0 < separation E -> ~ (exists g k, automorph E g k /\ 1 < k * k) ->
  corner_on E e m d -> corner_on E e' m' d' -> in_class i e m d -> in_class i e' m' d' ->
  corner_depth E e m d <= corner_depth E e' m' d'.
Proof.
  intros Sep NoAutomorph Corner Corner' Class Class'. apply Rnot_lt_le. intro Deeper.
  destruct (half_turns _ _ _ _ _ _ _ _ Sep Corner Corner' Class Class') as (g & k & Auto & Ratio).
  destruct (corner_depths _ _ _ _ Sep Corner') as [Positive _].
  apply NoAutomorph. exists g, k. split; [exact Auto |]. assert (k < -1) by nra. nra.
Qed.

Lemma four_corners_without_automorph E :
  0 < separation E -> only_corners_on E -> ~ (exists g k, automorph E g k /\ 1 < k * k) ->
  exists x0 x1 x2 x3,
    covers [x0; x1; x2; x3] (fun c => exists v, on_geodesic E v /\ c = progress E v).
Proof.
  intros Sep Corners NoAutomorph.
  assert (One : forall i, exists x, forall e m d, corner_on E e m d -> in_class i e m d ->
                  x = progress_at E (corner_depth E e m d)).
  { intro i. destruct (classic (exists e m d, corner_on E e m d /\ in_class i e m d))
      as [(e & m & d & Corner & Class) | Empty].
    - exists (progress_at E (corner_depth E e m d)). intros. f_equal.
      apply Rle_antisym; apply (one_depth_in_each_class E i); assumption.
    - exists 0. intros. destruct Empty. eauto. }
  destruct (One 0%nat) as [x0 ?], (One 1%nat) as [x1 ?], (One 2%nat) as [x2 ?].
  destruct (One 3%nat) as [x3 ?]. exists x0, x1, x2, x3.
  intros c (v & (e & m & d & Corner & ->)%Corners & ->).
  destruct (corner_depths _ _ _ _ Sep Corner) as (_ & _ & ->).
  destruct (has_class e m d (proj2 (proj1 Corner))) as ([| [| [| [| i]]]] & Hi & Class).
  all: cbn [In]; auto 7; lia.
Qed.

(** * Counting the classes *)

Lemma cuts E gamma : represents E gamma ->
  exists l, few_cuts E l /\ (periodic gamma \/ length l = 4%nat).
Proof.
  intro Rep. pose proof (proj1 Rep) as Sep.
  destruct (classic (exists g, SL2 g /\ cusp (pull g (form_of E)) = 0))
    as [(g & Hg & Cusp) | NoCusp].
  { destruct (cusp_geodesic E g Sep Hg Cusp) as (x & y & Covers).
    exists [0; 1; x; y]. auto using finite_cuts. }
  assert (Corners : only_corners_on E).
  { intros v [(g & ? & ? & _) | Corner]%vertex_kinds; [destruct NoCusp; eauto | exact Corner]. }
  destruct (classic (exists g k, automorph E g k /\ 1 < k * k))
    as [(g & k & Auto & Stretches) | NoAutomorph].
  - destruct (periodic_cuts E g k Sep Auto Stretches Corners) as [l Few].
    exists l. split; [exact Few |]. left. apply (automorph_periodic _ _ _ _ Rep Auto). lra.
  - destruct (four_corners_without_automorph E Sep Corners NoAutomorph)
      as (x0 & x1 & x2 & x3 & Covers).
    exists [x0; x1; x2; x3]. auto using finite_cuts.
Qed.

(** For each key that something with the property P has, we may choose one such thing. *)
Lemma representatives {K S} (P : S -> Prop) (has : K -> S -> Prop) keys :
  exists l, (length l <= length keys)%nat /\ (forall s, In s l -> P s) /\
    forall k s, In k keys -> P s -> has k s -> exists s', In s' l /\ has k s'.
Proof.
  induction keys as [| k keys (l & Length & Sound & Complete)].
  { exists []. cbn. split; [lia | tauto]. }
  destruct (classic (exists s, P s /\ has k s)) as [(s0 & P0 & Has0) | Unused].
  - exists (s0 :: l). split; [cbn; lia |]. split; [intros s [<- | ?]; auto |].
    intros k' s [<- | Member] Ps Has; [eauto using in_eq |].
    destruct (Complete k' s Member Ps Has) as (s' & ? & ?). eauto using in_cons.
  - exists l. split; [cbn; lia |]. split; [exact Sound |].
    intros k' s [<- | Member] Ps Has; [destruct Unused |]; eauto.
Qed.

Lemma surface_encoding_is_candidate E gamma s :
  represents E gamma -> encodes_on_surface gamma s -> exists h, candidate E h s.
Proof.
  intros Rep (g & gamma' & Moves & Encodes). pose proof (proj1 Moves) as Hg.
  apply (moves_iff _ _ _ _ Hg Rep) in Moves.
  exists (inverse g). split; [auto |]. split; [exact (encodes_shift _ _ Encodes) |].
  rewrite <- form_view. exact (encodes_weakly _ _ _ Moves Encodes).
Qed.

Lemma two_classes_for_each_cut E gamma l : represents E gamma -> few_cuts E l ->
  exists classes, (length classes <= 2 * length l)%nat /\
    (forall s, In s classes -> encodes_on_surface gamma s) /\
    forall s, encodes_on_surface gamma s -> exists s', In s' classes /\ shift_equivalent s' s.
Proof.
  intros Rep Few.
  destruct (representatives (encodes_on_surface gamma)
              (fun '(side, c) s => exists h, candidate E h s /\ cut_at E h s side c)
              (list_prod [true; false] l)) as (classes & Length & Sound & Complete).
  rewrite length_prod in Length. exists classes. do 2 (split; [assumption |]). intros s Encodes.
  destruct (surface_encoding_is_candidate E gamma s Rep Encodes)
    as (? & (h & side & c & Cand & Listed & Cut)%Few).
  destruct (Complete (side, c) s) as (s' & Member & h' & Cand' & Cut'); eauto.
  { apply in_prod; [destruct side; cbn; auto | exact Listed]. }
  exists s'. split; [exact Member |].
  exact (same_cut _ _ _ _ _ _ _ (proj1 Rep) Cand' Cand Cut' Cut).
Qed.

Theorem theorem_7_2_holds : theorem_7_2.
Proof.
  split; [exact one_geodesic |]. intros gamma Proper.
  pose proof (represents_ends gamma Proper) as Rep.
  destruct (cuts _ gamma Rep) as (l & Few & Count).
  destruct (two_classes_for_each_cut _ gamma l Rep Few) as (classes & Length & Sound & Complete).
  exists classes. split; [| split; [| split; [exact Complete |]]].
  - intros ->. destruct (has_an_encoding gamma Proper) as (s & (s' & [] & _)%Complete).
  - intros s Encodes%Sound. split; [| exact Encodes].
    destruct Encodes as (_ & gamma' & _ & Encodes). exact (encodes_shift _ _ Encodes).
  - intro NotClosed. destruct Count as [Closed | Four]; [contradiction | lia].
Qed.
