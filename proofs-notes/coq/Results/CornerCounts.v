(** A closed geodesic meets 0, 1, 2 or 4 corners in a period, so no geodesic has over 10 classes.

    - [only_whole_shifts E]: every shift that takes corners to corners is by whole periods.

    We count the depths of corners up to squares of multipliers. Of any three corners two are
    related by a shift, so the corners fall into two families at most. If all shifts are by whole
    periods, each family has one corner in a period. If not, each has two, half a period apart. *)
Require Export Formal.Methods.FourCorners Cutseq.Results.ThreeCorners Cutseq.Encodings.TwoCorners.
Require Import Cutseq.Geometry.CornerFeet.

Definition only_whole_shifts E := forall a, corner_shift E a -> periods_away E 1 a.

(** * Counting by families *)

(** There are two families at most, and each has c members. *)
Lemma two_families {A} c (P : A -> Prop) (same kin : A -> A -> Prop) :
  (forall a b, kin a b -> kin b a) -> (forall a b d, kin a b -> kin b d -> kin a d) ->
  (forall a b, same a b -> kin a b) ->
  (forall a b d, P a -> P b -> P d -> kin a b \/ kin a d \/ kin b d) ->
  (forall a, P a -> exactly c (fun b => P b /\ kin a b) same) ->
  exactly 0 P same \/ exactly c P same \/ exactly (c + c) P same.
Proof.
  intros Sym Trans Finer Three Family.
  destruct (classic (exists a, P a)) as [[a Pa] | Empty]; [right | left; apply exactly_zero; eauto].
  destruct (classic (exists b, P b /\ ~ kin a b)) as [(b & Pb & Strangers) | One]; [right | left].
  - apply (exactly_union _ _ _ _ _ _ (Family a Pa) (Family b Pb)).
    + intros x y [_ Kin] [_ Kin'%Sym] Same%Finer. eauto.
    + intro d. specialize (Three a b d). tauto.
  - apply (exactly_union 0 _ (fun _ => False) _ _ _) with (2 := Family a Pa).
    + apply exactly_zero. auto.
    + tauto.
    + intro b. split; [| tauto]. intro Pb. right. split; [exact Pb |]. apply NNPP. eauto.
Qed.

Lemma shifted_by_whole_periods E x y :
  only_whole_shifts E -> shifted_corner E x y -> periods_away E x y.
Proof. intros Whole (a & (c & Hc & ->)%Whole & ->). exists c. split; [exact Hc | ring]. Qed.

(** If the shift b is not by whole periods, the family of x is x and b x. *)
Lemma family_of_two E b x : 0 < separation E -> corner_shift E b -> ~ periods_away E 1 b ->
  is_depth E x -> exactly 2 (fun y => is_depth E y /\ half_periods E x y) (periods_away E).
Proof.
  intros Sep [Hb Shifts] NotWhole Hx. exists [x; b * x]. split; [reflexivity |]. split; [| split].
  - intros y [<- | [<- | []]]; (split; [auto |]).
    + apply periods_are_halves, periods_away_refl.
    + exists b. auto.
  - repeat constructor. intros (c & Hc & Equal). apply NotWhole. exists c. split; [exact Hc |].
    apply (is_depth_positive E x Sep) in Hx. apply (Rmult_eq_reg_r x); lra.
  - intros y (_ & a & Ha & ->). destruct (classic (periods_away E 1 a)) as [Whole | Half].
    + exists x. split; [apply in_eq |]. rewrite <- (Rmult_1_l x) at 1.
      apply periods_away_scale, Whole.
    + exists (b * x). split; [cbn; auto |]. apply periods_away_scale, nonsquares_agree; assumption.
Qed.

Lemma depths_in_a_period E : 0 < separation E ->
  exists n, In n [0; 1; 2; 4]%nat /\ exactly n (is_depth E) (periods_away E).
Proof.
  intro Sep. pose proof (fun x y z => two_of_three_are_shifted E x y z Sep) as Three.
  destruct (classic (only_whole_shifts E))
    as [Whole | [b [Shift Half]%imply_to_and]%not_all_ex_not].
  - destruct (two_families 1 (is_depth E) (periods_away E) _
                (periods_away_sym E) (periods_away_trans E)) as [Count | [Count | Count]].
    4-6: eexists; split; [| exact Count]; cbn; auto.
    + auto.
    + intros x y z Hx Hy Hz.
      destruct (Three x y z Hx Hy Hz) as [| []]; auto using shifted_by_whole_periods.
    + intros x Hx. apply (exactly_one _ _ x); [auto using periods_away_refl | tauto].
  - destruct (two_families 2 (is_depth E) (periods_away E) _
                (half_periods_sym E) (half_periods_trans E)) as [Count | [Count | Count]].
    4-6: eexists; split; [| exact Count]; cbn; auto.
    + apply periods_are_halves.
    + assert (Halves : forall x y, shifted_corner E x y -> half_periods E x y).
      { intros x y (a & [Ha _] & ->). exists a. auto. }
      intros x y z Hx Hy Hz. destruct (Three x y z Hx Hy Hz) as [| []]; auto.
    + intro x. apply (family_of_two E b); assumption.
Qed.

(** * From depths to times *)

Lemma slide_of_depth E k x : 0 < separation E -> k <> 0 -> 0 < x ->
  slide k (progress_at E x) = progress_at E (k * k * x).
Proof.
  intros Sep Hk Hx. unfold slide, progress_at.
  assert (0 < separation E * separation E) by nra.
  pose proof (Rle_0_sqr x). pose proof (Rle_0_sqr (k * k * x)). unfold Rsqr in *.
  field. repeat split; lra.
Qed.

Lemma periods_away_slid E x y : 0 < separation E -> 0 < x -> 0 < y ->
  periods_away E x y <-> slid E (progress_at E x) (progress_at E y).
Proof.
  intros Sep Hx Hy. split.
  - intros (a & (Ha & g & Auto) & ->). exists g, a. split; [exact Auto |].
    apply slide_of_depth; lra.
  - intros (g & k & Auto & Slides). pose proof (proj1 (proj2 Auto)) as Hk.
    rewrite slide_of_depth in Slides by assumption.
    exists (Rabs k). split; [exact (multiplier_of_automorph E g k Auto) |].
    apply square_positive in Hk. rewrite <- Rabs_mult, Rabs_right by lra.
    apply Rle_antisym; apply (progress_order E); auto using Rmult_lt_0_compat; lra.
Qed.

(** Every solution of the equations is a corner of the tiling, and so a stop. *)
Lemma depth_is_stop E x : 0 < separation E -> is_depth E x ->
  stop E (progress_at E x) /\ 0 < progress_at E x < 1.
Proof.
  intros Sep ([e m d] & Corner & ->). change (triple_depth _ _) with (corner_depth E e m d).
  destruct (corner_depths E e m d Sep Corner) as (_ & _ & <-).
  split; [| apply corner_progress; assumption]. destruct Corner as [[Hd Discriminant] On].
  destruct (proj1 (corner_iff _ _ (over_corner_point e m d Hd Discriminant)))
    as (g & k & Hg & Hk & Image); [apply (discriminant_3_is_corner e); assumption |].
  fold rho in Image. rewrite Image, value_stretch in *.
  assert (Vertex : vertex (push g rho)) by (exists g; auto).
  exists (push g rho). split; [split; [exact Vertex | nra] |].
  destruct (vertex_distances E _ Sep Vertex) as (_ & _ & Total).
  unfold progress. rewrite !value_stretch. field. split; nra.
Qed.

Lemma corners_by_depths gamma n : proper gamma -> let E := ends_of gamma in
  exactly n (is_depth E) (periods_away E) -> has_corners_in_a_period gamma n.
Proof.
  intros Proper E Count. pose proof (ends_separated gamma Proper) as Sep. fold E in Sep.
  apply (exactly_transfer (fun x t => 0 < t /\ progress_at E x = progress_by t) _ _ _ _ _ Count).
  - intros x [Stop Inner]%(depth_is_stop E x Sep).
    destruct (stop_is_corner gamma _ Proper Stop Inner) as (t & At & Time).
    exists t. split; [exact At |]. split; [apply At | exact Time].
  - intros t At. destruct (corner_coordinates_at gamma t Proper At) as (e & m & d & Corner & Time).
    exists (corner_depth E e m d). split; [exists (Triple e m d); auto |].
    split; [apply At | symmetry; exact Time].
  - intros x y t t' Hx Hy [Ht Time] [Ht' Time'].
    rewrite periods_apart_slid, <- Time, <- Time' by assumption.
    apply periods_away_slid; eauto using is_depth_positive.
Qed.

(** * The results *)

Theorem four_corners_holds : four_corners.
Proof.
  intros gamma Proper _.
  destruct (depths_in_a_period _ (ends_separated gamma Proper)) as (n & Listed & Count).
  exists n. split; [exact Listed | apply corners_by_depths; assumption].
Qed.

(** Go through the rows of the table of Theorem 7.2. *)
Theorem ten_classes_holds : ten_classes.
Proof.
  intros gamma Proper.
  destruct (classic (rational_end (head gamma))) as [Head | Head],
           (classic (rational_end (foot gamma))) as [Foot | Foot].
  2, 3: exists 2%nat; split; [lia | apply theorem_7_2_one_rational_end_holds; auto].
  { destruct (theorem_7_2_at_most_two_corners_holds gamma Proper Head Foot) as (n & Few & Count).
    exists (2 * n + 4)%nat. split; [lia | apply theorem_7_2_rational_ends_holds; assumption]. }
  destruct (theorem_7_2_no_other_row_holds gamma Proper Head Foot)
    as [Count | [Count | (Closed & m & Some & Count)]].
  - exists 1%nat. split; [lia | apply theorem_7_2_no_corner_holds; assumption].
  - exists 2%nat. split; [lia | apply theorem_7_2_one_corner_holds; assumption].
  - destruct (exactly_some _ _ _ Some Count) as [t At].
    destruct (four_corners_holds gamma Proper Closed) as ([| n] & Listed & Count').
    { destruct (proj1 (exactly_zero _ _) Count' t At). }
    exists (2 * S n + 2)%nat. split; [cbn [In] in Listed; lia |].
    apply theorem_7_2_closed_holds; [assumption .. | lia | exact Count'].
Qed.
