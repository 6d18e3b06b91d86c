(** The table of Theorem 7.2: the exact number of classes of sequences that encode a geodesic.

    A geodesic without stops has one class. Otherwise it has two for each turning, up to automorphs.
    With finitely many stops, the turnings are the rational ends and the corners. On a closed
    geodesic they are the corners of a period, and one more for never changing side. *)
Require Export Cutseq.Encodings.Passings.

(** * Finitely many stops *)
Lemma classes_without_stops E gamma : represents E gamma -> (forall x, ~ stop E x) ->
  has_classes gamma 1.
Proof.
  intros R none. pose proof (proj1 R) as S. destruct (passing_has_border E true 0 S) as [s B].
  apply (exactly_one _ _ s); [apply (encodings_are_borders E gamma s R); eauto |].
  intros s' (side & c & B')%(encodings_are_borders E gamma s' R).
  apply (border_unique _ _ _ (passing_realisable E true 0 S) B).
  revert B'. apply (border_depends_on_stops E _ _ _ _ _ S). intros x []%none.
Qed.

Lemma classes_by_stops E gamma n : represents E gamma -> (1 <= n)%nat ->
  exactly n (stop E) eq -> has_classes gamma (n + n).
Proof.
  intros R N count. pose proof (proj1 R) as S. destruct (exactly_some _ _ _ N count) as [x0 X0].
  assert (exists l, covers l (stop E)) as [l few].
  { destruct count as (l & _ & _ & _ & all). exists l. intros x (? & I & <-)%all. exact I. }
  apply (classes_by_turnings E x0 S X0 _ _ R), (exactly_transfer eq _ _ _ _ _ count).
  - unfold turning. eauto.
  - intros c [C | [more _]]; [eauto | exfalso].
    destruct (greatest l _ few) as (z & (y & Y & L)%more & last); [eauto |].
    specialize (last y Y). lra.
  - intros x y ? ? X _ <- <-. split; [intros <-; apply slid_refl | eauto using few_stops_stay].
Qed.

Lemma corners_as_stops gamma n (same same' : R -> R -> Prop) : proper gamma ->
  (forall t t', corner_at gamma t -> corner_at gamma t' ->
     same t t' <-> same' (progress_by t) (progress_by t')) ->
  exactly n (corner_at gamma) same ->
  exactly n (fun x => stop (ends_of gamma) x /\ 0 < x < 1) same'.
Proof.
  intros P matches count. apply (exactly_transfer (fun t x => x = progress_by t) _ _ _ _ _ count).
  - intros t C. exists (progress_by t). pose proof (progress_by_inner t (proj1 C)).
    auto using corner_is_stop.
  - intros x [X inner]. apply stop_is_corner; assumption.
  - intros t t' ? ? C C' -> ->. auto.
Qed.

(** Here a and b say whether the head and the foot are rational. *)
Lemma count_stops gamma (a b : bool) n : proper gamma ->
  (if a then rational_end (head gamma) else ~ rational_end (head gamma)) ->
  (if b then rational_end (foot gamma) else ~ rational_end (foot gamma)) ->
  has_corners gamma n -> exactly (Nat.b2n a + Nat.b2n b + n) (stop (ends_of gamma)) eq.
Proof.
  intros P A B corners.
  destruct (rational_ends_are_stops _ _ (represents_ends gamma P)) as [at_head at_foot].
  apply (corners_as_stops gamma n eq eq P) in corners.
  2: { intros t t' [T _] [T' _]. split; [congruence | apply progress_by_injective; assumption]. }
  pose proof (ends_separated gamma P) as S. set (E := ends_of gamma) in *.
  assert (single : forall (c : bool) z, (if c then stop E z else ~ stop E z) ->
                     exactly (Nat.b2n c) (fun x => stop E x /\ x = z) eq).
  { intros [] z Z; [apply (exactly_one _ _ z); [auto |] | apply exactly_zero];
      intros x [? ->]; auto. }
  apply (exactly_union _ _ (fun x => stop E x /\ (x = 0 \/ x = 1)) _ _ _) with (2 := corners).
  - apply (exactly_union _ _ _ _ _ _ (single a 0 ltac:(destruct a; tauto))
                                     (single b 1 ltac:(destruct b; tauto))); [| tauto].
    intros x y [_ ->] [_ ->]. lra.
  - intros x y [_ ?] [_ ?]. lra.
  - intro x. split; [| tauto]. intro X. pose proof (stop_range E x S X).
    assert ((x = 0 \/ x = 1) \/ 0 < x < 1) by lra. tauto.
Qed.

Theorem theorem_7_2_rational_ends_holds : theorem_7_2_rational_ends.
Proof.
  intros gamma n P A B count%(count_stops gamma true true n P A B).
  replace (2 * n + 4)%nat with (2 + n + (2 + n))%nat by lia.
  apply (classes_by_stops _ _ _ (represents_ends gamma P)); [lia | exact count].
Qed.

Theorem theorem_7_2_at_most_two_corners_holds : theorem_7_2_at_most_two_corners.
Proof.
  intros gamma P A _. apply (rational_ends_are_stops _ _ (represents_ends gamma P)) in A.
  destruct (end_stop_few _ (ends_separated gamma P) (or_introl A)) as (x & y & few).
  apply (exactly_at_most (fun z t => z = progress_by t) eq [x; y]).
  - intros t C. exists (progress_by t). pose proof (progress_by_inner t (proj1 C)).
    destruct (few _ (corner_is_stop gamma t P C)) as [? | [? | I]]; [lra | lra | auto].
  - intros z t t' [T _] [T' _] ->. apply progress_by_injective; assumption.
Qed.

Theorem theorem_7_2_one_rational_end_holds : theorem_7_2_one_rational_end.
Proof.
  intros gamma one. assert (P : proper gamma) by (intro E; rewrite E in one; tauto).
  assert (none : has_corners gamma 0).
  { apply exactly_zero. intros t C%(corner_links_ends gamma t P). tauto. }
  apply (classes_by_stops _ _ 1 (represents_ends gamma P) (le_n 1)).
  destruct one as [[A B] | [A B]].
  - exact (count_stops gamma true false 0 P A B none).
  - exact (count_stops gamma false true 0 P A B none).
Qed.

Theorem theorem_7_2_no_corner_holds : theorem_7_2_no_corner.
Proof.
  intros gamma P A B count%(count_stops gamma false false 0 P A B).
  exact (classes_without_stops _ _ (represents_ends gamma P) (proj1 (exactly_zero _ _) count)).
Qed.

Theorem theorem_7_2_one_corner_holds : theorem_7_2_one_corner.
Proof.
  intros gamma P A B count%(count_stops gamma false false 1 P A B).
  exact (classes_by_stops _ _ 1 (represents_ends gamma P) (le_n 1) count).
Qed.

(** * Closed geodesics *)

(** A period moves each corner forward, so the stops are too many for an end to be rational. *)
Lemma closed_stops E gamma x0 : represents E gamma -> periodic gamma -> stop E x0 -> 0 < x0 < 1 ->
  endless E /\ forall x, stop E x -> 0 < x < 1.
Proof.
  intros R (g & k & A & K)%(periodic_automorph E gamma R) X0 inner0. pose proof (proj1 R) as S.
  assert (inner : forall x, stop E x -> 0 < x < 1).
  { intros x X. apply NNPP. intro outer. pose proof (stop_range E x S X).
    destruct (end_stop_few E S) as (a & b & few).
    { assert (x = 0 \/ x = 1) as [<- | <-] by lra; auto. }
    apply (Rlt_not_eq _ _ (slide_forward k x0 K inner0)), (few_stops_stay E _ _ _ S few X0).
    exists g, k. auto. }
  split; [| exact inner]. intros x X. exists (slide k x).
  eauto using automorph_stop, slide_forward.
Qed.

Theorem theorem_7_2_closed_holds : theorem_7_2_closed.
Proof.
  intros gamma n P closed N count. pose proof (represents_ends gamma P) as R.
  apply (corners_as_stops gamma n _ (slid (ends_of gamma)) P) in count.
  2: { intros t t' [T _] [T' _]. apply periods_apart_slid; assumption. }
  set (E := ends_of gamma) in *. destruct (exactly_some _ _ _ N count) as (x0 & X0 & inner0).
  destruct (closed_stops E gamma x0 R closed X0 inner0) as [more inner].
  replace (2 * n + 2)%nat with (1 + n + (1 + n))%nat by lia.
  apply (classes_by_turnings E x0 (proj1 R) X0 _ _ R).
  apply (exactly_union _ _ (fun c => c = 1) _ _ _) with (2 := count).
  - apply (exactly_one _ _ 1); [reflexivity |]. intros ? ->. apply slid_refl.
  - intros ? x -> [_ L] (g & k & A & <-). rewrite slide_foot in L by apply A. lra.
  - intro c. specialize (inner c). unfold turning. tauto.
Qed.
