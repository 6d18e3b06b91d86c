(** The four tracks of a list have the properties that TrackFacts.v asks for.

    - [unranked start terms]: a track before its long runs are ranked.

    Let the turns after a centre name x, and let those before it, negated, name y. The gap of the
    centre is x - y times a positive factor. So the first sum that is not zero has the sign of the
    gap, and each sum that is zero halves a bound on its size. *)
Require Export Cutseq.Resolver.TrackFacts.
Require Import Cutseq.Resolver.TrackValues Cutseq.Resolver.TrackCounts Cutseq.Resolver.Ranks.
Local Open Scope R_scope.

(** * The gap *)

Lemma gap_is_a_difference x y : 0 < x -> 0 < y -> exists k,
  gap (y / (y + 1)) (x / (x + 1)) = k * (x - negated y) /\
  0 < k /\ k * x <= 6 /\ k * negated y <= 6.
Proof.
  intros Hx Hy. destruct (negated_spec y Hy) as [Hz E].
  destruct (quotient_spec (6 * y) ((x + 1) * (y + 1))) as (k & Ek & Hk); [nra |].
  exists k. split; [rewrite <- Ek; unfold gap, negated; field; lra |].
  assert (0 < k) by (rewrite <- Ek; apply Rdiv_lt_0_compat; nra).
  assert (k * (x + 1) <= 6) by nra. assert (k <= 6 * y) by nra.
  repeat split; nra.
Qed.

Lemma first_sum_and_gap f g x y : names f x -> names g y ->
  let size := gap (y / (y + 1)) (x / (x + 1)) in
  exists n d, first_sum f g n d /\ signed_like d size /\ (least_gap < Rabs size -> (n <= 44)%nat).
Proof.
  intros Hx Hy.
  destruct (first_sum_decides f g _ _ Hx (names_negated _ _ Hy)) as (n & d & sum & sign & [? ?]).
  destruct (gap_is_a_difference x y) as (k & -> & Hk & ? & ?); eauto using names_positive.
  exists n, d. split; [exact sum |]. split.
  - destruct sign as [[? ?] | [[? ?] | [? ?]]]; [left | right; left | right; right].
    all: split; [assumption | nra].
  - intro large. apply Nat.nlt_ge. intro long.
    assert (0 < (/ 2) ^ n <= / 2 ^ 45) as [He tiny].
    { split; [apply pow_lt; lra |]. rewrite pow_inv.
      apply Rinv_le_contravar; [apply pow_lt | apply Rle_pow]; lra || lia. }
    assert (Rabs (k * (x - negated y)) <= 6 * (/ 2) ^ n) by (clear tiny large; apply Rabs_le; nra).
    unfold least_gap in large. lra.
Qed.

Local Open Scope Z_scope.

(** * Reading the first sum off a track *)

Lemma first_sum_map h s f g n d : first_sum f g n d -> s = 1 \/ s = -1 ->
  (forall a b, In a f -> In b g -> Z.sgn (h a + h b) = s * Z.sgn (a + b)) ->
  first_sum (map h f) (map h g) n (s * d).
Proof.
  induction 1 as [| a b f g | a b f g n d ? _ IH]; intros unit keeps; cbn [map].
  - rewrite Z.mul_0_r. constructor.
  - specialize (keeps a b (in_eq _ _) (in_eq _ _)). rewrite <- keeps. constructor. lia.
  - constructor; [specialize (keeps a b (in_eq _ _) (in_eq _ _)); lia |].
    apply IH; auto using in_cons.
Qed.

Lemma first_sum_nth f g n d : first_sum f g n d ->
  let sum k := nth k f fence + nth k g fence in
  (forall k, (k < n)%nat -> sum k = 0) /\ sum n <> 0 /\
  (d = 0 /\ nth n f fence = fence \/ d = Z.sgn (sum n) /\ In (nth n f fence) f).
Proof.
  induction 1 as [| a b f g | a b f g n d ? _ (zeros & ? & ?)]; cbn [nth In].
  - split; [lia |]. split; [discriminate | auto].
  - split; [lia | auto].
  - split; [| tauto]. intros [| k] ?; [assumption | apply zeros; lia].
Qed.

Lemma indexed_about_middle f g k :
  let turn := indexed fence (rev g ++ 0 :: f) in
  let p := Z.of_nat (length g) in
  turn p = 0 /\ turn (p + (Z.of_nat k + 1)) = nth k f fence /\
  turn (p - (Z.of_nat k + 1)) = nth k g fence.
Proof.
  unfold indexed. repeat split.
  - rewrite (proj2 (Z.ltb_ge _ _)), Nat2Z.id, <- length_rev by lia. apply nth_middle.
  - rewrite (proj2 (Z.ltb_ge _ _)) by lia.
    replace (Z.to_nat _) with (length (rev g) + S k)%nat by (rewrite length_rev; lia).
    now rewrite app_nth2_plus.
  - destruct (Z.ltb_spec (Z.of_nat (length g) - (Z.of_nat k + 1)) 0).
    + symmetry. apply nth_overflow. lia.
    + rewrite app_nth1, rev_nth by (rewrite ?length_rev; lia). f_equal. lia.
Qed.

Lemma first_sum_gives_label f g n d term x r :
  let turn := indexed fence (rev g ++ 0 :: f) in
  let p := Z.of_nat (length g) in
  first_sum f g n (toward_pivot term * d) -> signed_like d x -> ~ In fence f ->
  is_radius turn p r -> r = Z.of_nat n /\ has_sign (label_at turn (Centre term p) r) x.
Proof.
  intros turn p (zeros & stop & last)%first_sum_nth sign inside (Hr & zeros' & stop').
  assert (sums : forall k, sum_at turn p (Z.of_nat k + 1) = nth k f fence + nth k g fence).
  { intro k. now destruct (indexed_about_middle f g k) as (_ & <- & <-). }
  assert (r = Z.of_nat n) as ->.
  { destruct (Z.lt_total r (Z.of_nat n)) as [| [|]]; [| assumption |].
    - destruct stop'. rewrite <- (Z2Nat.id r Hr), sums. apply zeros. lia.
    - destruct stop. rewrite <- sums. apply zeros'. lia. }
  split; [reflexivity |]. unfold label_at. rewrite sums, <- Z.add_assoc.
  replace (turn _) with (nth n f fence) by (symmetry; apply indexed_about_middle).
  unfold toward_pivot in last. destruct (Z.eqb_spec (nth n f fence) fence) as [E | E].
  - destruct last as [[zero _] | [_ ?]]; [| congruence].
    destruct sign as [[-> _] | [[_ ?] | [-> _]]]; now destruct (Z.even term).
  - destruct last as [[_ ?] | [last _]]; [contradiction |].
    destruct (Z.ltb_spec 0 (nth n f fence + nth n g fence)), (Z.even term).
    all: destruct sign as [[-> ?] | [[-> ?] | [-> ?]]]; assumption || (exfalso; lia).
Qed.

(** * One track *)

Definition unranked start terms := from_a_vertex (turns_ahead start [] terms).

Lemma track_is_ranked terms start : all_positive terms -> track terms start =
  (map (ranked (unranked start terms)) (unranked start terms), centres_ahead start [] terms).
Proof.
  intro positive. rewrite track_ahead. f_equal. apply ranking_commutes, first_turn_is_short; auto.
Qed.

Lemma track_within_fence terms start t :
  all_positive terms -> few_long_runs terms -> Z.abs (ranked (unranked start terms) t) < fence.
Proof.
  intros positive few. apply ranked_within_fence. unfold unranked, few_long_runs in *.
  destruct (ranking_commutes (turns_ahead start [] terms)) as [_ ->].
  { apply first_turn_is_short; auto. }
  pose proof (long_turns_ahead start terms []). lia.
Qed.

Lemma positive_sides behind after :
  all_positive (rev behind ++ 1 :: after) -> all_positive behind /\ all_positive after.
Proof.
  intros [H%Forall_rev H'%Forall_inv_tail]%Forall_app. rewrite rev_involutive in H. auto.
Qed.

Lemma inner_centre_decides terms start behind after :
  all_positive terms -> few_long_runs terms -> In start colours ->
  terms = rev behind ++ 1 :: after -> ~ beside_an_end (rev behind) after ->
  place_at start behind = OneIn ->
  let turn := indexed fence (map (ranked (unranked start terms)) (unranked start terms)) in
  let c := centre_at start behind in
  let x := gap_between (rev behind) after in
  turn (position_of c) = 0 /\
  forall r, is_radius turn (position_of c) r ->
    has_sign (label_at turn c r) x /\ ((least_gap < Rabs x)%R -> r <= 44).
Proof.
  intros positive few colour E inner one_in.
  destruct (positive_sides behind after) as [Hbehind Hafter]; [congruence |].
  destruct (track_about_centre start behind after colour Hbehind Hafter one_in)
    as (f & g & x & y & parts & size & Hx & Ew & Hy & Eu).
  1-4: intros ->; apply inner; unfold beside_an_end; auto.
  rewrite <- E in parts. fold (unranked start terms) in parts.
  destruct (first_sum_and_gap _ _ _ _ Hx Hy) as (n & d & sum & sign & soon).
  (* Give the turns their sign back, and rank them. *)
  apply (first_sum_map (Z.mul (sign_at behind)) (sign_at behind)) in sum;
    [| apply sign_at_unit | intros; destruct (sign_at_unit behind) as [-> | ->]; lia].
  rewrite !unsign_turns in sum. set (rank := ranked _).
  apply (first_sum_map rank 1) in sum; [rewrite Z.mul_1_l in sum | auto |].
  2: { intros a b Ha Hb%in_rev. rewrite Z.mul_1_l.
       apply ranked_keeps_sums; rewrite parts; apply in_or_app; auto using in_cons. }
  unfold gap_between, centre_at. rewrite rev_involutive, Eu, Ew, <- size, <- (length_map rank g).
  rewrite parts, map_app, map_rev. cbn [map position_of]. change (rank 0) with 0.
  split; [apply (indexed_about_middle _ _ 0) |]. intros r radius.
  eapply first_sum_gives_label in radius as [-> label]; [| exact sum | exact sign |].
  - split; [exact label | intros ?%soon; lia].
  - intros (t & Et & _)%in_map_iff. pose proof (track_within_fence terms start t positive few).
    subst rank. lia.
Qed.

(** The first turn is a half step, so a straight turn is a later one, as the transducer wrote it. *)
Lemma straight_turn_unranked turns p :
  indexed fence (map (ranked (from_a_vertex turns)) (from_a_vertex turns)) p = 0 ->
  0 < p /\ nth_error turns (Z.to_nat p) = Some 0.
Proof.
  unfold indexed. destruct (Z.ltb_spec p 0); [discriminate |].
  rewrite <- nth_default_eq. unfold nth_default. rewrite nth_error_map.
  destruct (nth_error _ _) as [t |] eqn:E; [cbn [option_map]; intro zero | discriminate].
  pose proof (nth_error_In _ _ E) as member. pose proof (ranked_keeps_sums _ t t member member).
  assert (t = 0) as -> by lia. clear - E.
  destruct turns as [| t l], (Z.to_nat p) eqn:?; try discriminate; [| split; [lia | exact E]].
  injection E as E. destruct (Z.even t) eqn:parity; [replace t with 1 in parity by lia | subst t].
  all: discriminate.
Qed.

Lemma straight_turn_is_inner terms start k : all_positive terms -> In start colours ->
  nth_error (turns_ahead start [] terms) k = Some 0 -> (0 < k)%nat ->
  exists c, In c (centres_ahead start [] terms) /\ position_of c = Z.of_nat k /\
    is_inner_centre terms c (fun _ => True).
Proof.
  intros positive colour (earlier & after & E & straight & ? & ? & size)%zero_ahead later.
  destruct earlier as [| a behind]; [cbn in size; lia |].
  cbn [rev app] in E. rewrite <- app_assoc in E. subst terms.
  apply straight_after_one in straight as [one_in ->]; [| exact (Forall_elt _ _ _ positive)].
  assert (length (turns_behind start behind) = k) as <-.
  { cbn [turns_behind] in size. unfold new_turns in size. rewrite one_in in size. exact size. }
  assert (behind <> []) by (intros ->; inversion later).
  assert (behind <> [1]) by (intros ->; destruct start; try discriminate; inversion later).
  exists (centre_at start behind). split; [now apply one_in_is_centre |]. split; [reflexivity |].
  exists (rev behind), after. rewrite length_rev. repeat split.
  intros [E | [E | []]]; auto; apply (f_equal (@rev Z)) in E; now rewrite rev_involutive in E.
Qed.

Lemma split_at_same_index {A} (u u' v v' : list A) :
  u ++ v = u' ++ v' -> length u = length u' -> u = u' /\ v = v'.
Proof.
  intros E size. assert (u = u') as <-; [| now apply app_inv_head in E].
  apply prefix_same_length; [apply prefix_by_length |]; try lia.
  apply (prefixes_comparable _ _ (u ++ v)); [| rewrite E]; auto.
Qed.

Lemma track_is_good terms start : all_positive terms -> few_long_runs terms -> In start colours ->
  good_track terms (fst (track terms start)) (snd (track terms start)).
Proof.
  intros positive few colour. rewrite track_is_ranked by exact positive. split; cbn [fst snd].
  - apply Forall_map, Forall_forall. intros t _. now apply track_within_fence.
  - now apply centres_ahead_rise.
  - intros c (behind & after & E & _ & ->)%(in_centres_ahead _ _ _ positive).
    exists (rev behind), after. now rewrite length_rev.
  - intros c x (behind & after & E & one_in & ->)%(in_centres_ahead _ _ _ positive).
    intros (before & after' & E' & size%Nat2Z.inj & inner & ->).
    destruct (split_at_same_index (rev behind) before (1 :: after) (1 :: after')) as [<- [= <-]].
    + now rewrite <- E, <- E'.
    + now rewrite length_rev.
    + now apply inner_centre_decides.
  - intros p [Hp zero]%straight_turn_unranked. rewrite <- (Z2Nat.id p) by lia.
    apply straight_turn_is_inner; auto. lia.
Qed.

(** * All four tracks *)

Lemma tracks_are_good terms :
  all_positive terms -> few_long_runs terms -> (3 <= length terms)%nat -> good_tracks terms.
Proof.
  intros positive few _. split.
  - intro start. now apply track_is_good.
  - intros before after -> inner. rewrite <- (rev_involutive before) in positive |- *.
    destruct (some_colour_is_one_in (rev before)) as (start & colour & one_in).
    { apply (positive_sides _ _ positive). }
    exists start, (centre_at start (rev before)). rewrite track_ahead, (length_rev (rev _)).
    repeat split; [exact colour |]. unfold beside_an_end in inner.
    apply one_in_is_centre; [exact one_in | | tauto].
    intros E%(f_equal (@rev Z)). rewrite rev_involutive in E. tauto.
  - assert (size : forall start,
      length (fst (track terms start)) = length (turns_ahead start [] terms)).
    { intro start. rewrite track_is_ranked by exact positive. cbn [fst]. rewrite length_map.
      unfold unranked. now destruct (turns_ahead start [] terms). }
    pose proof (count_turns_ahead terms positive [] (Forall_nil _)) as count.
    rewrite length_over_colours. unfold over_colours in *. rewrite !size.
    cbn [is_empty Nat.b2n] in count. lia.
  - rewrite length_over_colours. unfold over_colours. rewrite !track_ahead.
    exact (count_centres_ahead terms positive [] (Forall_nil _)).
Qed.
