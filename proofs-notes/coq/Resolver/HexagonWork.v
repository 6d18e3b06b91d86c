(** The exact tier makes at most 51 n + 8 comparisons.

    - [decided_radii_within slack terms marks first]: on that track, a straight turn that is not an
      open centre has a radius of at most [slack].

    A search costs at most the length of its track, and slack + 1 for each centre. A filter answers
    only where the radius is at most 44, and if no 1 is decided there is no slack. The four tracks
    have at most 6 n + 8 turns and n centres, and 6 + 44 + 1 is 51. *)
Require Export Formal.Methods.HexagonCost Cutseq.Resolver.Tracks.
Require Export Cutseq.Resolver.ManacherCost Cutseq.Resolver.Searches.
Local Open Scope Z_scope.

(** * One track *)

Definition decided_radii_within slack terms marks first :=
  let turns := fst (track terms first) in
  forall b, has_wide_centres turns slack b (open_centres terms marks first).

(** Here P says what is known of the gap of a decided 1: at least that it is not tiny. *)
Lemma decided_centres_are_narrow slack P terms marks first :
  (3 <= length terms)%nat -> good_track terms (fst (track terms first)) (snd (track terms first)) ->
  marked_by P terms marks ->
  (forall l x, P l x -> l = undecided \/ 44 <= slack /\ (least_gap < Rabs x)%R) ->
  decided_radii_within slack terms marks first.
Proof.
  intros Long Good [Same Marks] Decided b q _ Straight Large.
  destruct (straight_turns_are_centres _ _ _ Good q Straight)
    as (c & Centre & <- & before & after & E & Index & Inner & _).
  apply in_map, (inner_centre_is_open _ _ _ _ before after); try assumption.
  specialize (Marks _ _ _ E). destruct (nth (length before) marks None) as [l |]; [| easy].
  destruct (Decided _ _ (proj2 Marks)) as [-> | [Slack Gap]]; [reflexivity |].
  (* The filter has answered, so the radius cannot be large. *)
  destruct (centres_decide _ _ _ Good c (gap_between before after) Centre) as [_ Decides].
  { exists before, after. auto. }
  destruct (Decides _ (radius_at_is_radius _ _ (turns_within_fence _ _ _ Good) Straight))
    as [_ Narrow].
  specialize (Narrow Gap). lia.
Qed.

Lemma open_centres_are_fewer terms marks first :
  (length (open_centres terms marks first) <= length (snd (track terms first)))%nat.
Proof.
  unfold open_centres. induction (snd (track terms first)); cbn [filter]; [reflexivity |].
  destruct (is_undecided _); cbn [length]; lia.
Qed.

Lemma cost_of_one_search slack terms marks first :
  all_positive terms -> (3 <= length terms)%nat -> length marks = length terms ->
  good_track terms (fst (track terms first)) (snd (track terms first)) ->
  0 <= slack -> decided_radii_within slack terms marks first ->
  let s := search_track terms (indexed None (settle_ends terms marks)) first in
  let turns := Z.of_nat (length (fst (track terms first))) in
  comparisons s <= turns + (slack + 1) * Z.of_nat (length (snd (track terms first))) /\
  mirror_steps s <= turns.
Proof.
  intros Positive Long Same Good Slack Narrow. rewrite search_track_is_manacher. cbv zeta.
  destruct (open_centres_are_straight terms marks first) as (b & Hb & Centres); [assumption .. |].
  pose proof (turns_within_fence _ _ _ Good) as Fenced. split.
  - pose proof (comparisons_extend_reach _ _ _ _ Fenced Slack Centres (Narrow b)) as Cost.
    pose proof (reach_in_track _ _ _ (manacher_is_sound _ _ _ Fenced Centres)) as Reach.
    pose proof (open_centres_are_fewer terms marks first) as Fewer.
    clear - Cost Reach Fewer Slack. nia.
  - pose proof (steps_are_few _ _ (manacher_keeps_mirror _ _ _ Fenced Centres)). lia.
Qed.

(** * The four tracks *)

Lemma cost_of_the_searches slack P terms marks :
  all_positive terms -> (3 <= length terms)%nat -> good_tracks terms ->
  marked_by P terms marks -> 0 <= slack ->
  (forall l x, P l x -> l = undecided \/ 44 <= slack /\ (least_gap < Rabs x)%R) ->
  let searches := map (search_track terms (indexed None (settle_ends terms marks))) colours in
  let turns := Z.of_nat (length (flat_map (fun first => fst (track terms first)) colours)) in
  in_all comparisons searches <= turns + (slack + 1) * Z.of_nat (length terms) /\
  in_all mirror_steps searches <= turns.
Proof.
  intros Positive Long Good Marks Slack Decided searches turns.
  pose proof (few_centres _ Good) as Few. pose proof (each_track_is_good _ Good) as Each.
  set (centres := flat_map _ colours) in Few.
  enough (Sum : in_all comparisons searches <= turns + (slack + 1) * Z.of_nat (length centres) /\
                in_all mirror_steps searches <= turns) by (clear - Sum Few Slack; nia).
  (* The bounds of the single searches add up. *)
  subst searches turns centres. clear Few. induction colours as [| first others IH]; [cbn; lia |].
  pose proof (Each first (in_eq _ _)) as This.
  specialize (IH (fun f Hf => Each f (in_cons _ _ _ Hf))).
  destruct (cost_of_one_search slack terms marks first Positive Long (proj1 Marks) This Slack).
  { apply (decided_centres_are_narrow slack P); assumption. }
  unfold in_all in *. cbn [map flat_map fold_right]. rewrite !length_app. lia.
Qed.

Theorem hexagon_cost_holds : hexagon_cost.
Proof.
  intros terms marks Positive Few Filtered.
  pose proof (tracks_are_good terms Positive Few) as Tracks.
  unfold turns_per_term, extra_turns, comparisons_per_term, extra_comparisons. cbv zeta.
  destruct terms as [| a [| b [| c later]]]; [cbn; lia .. |].
  unfold turns_written, settle_by_hexagons. cbn [snd]. set (terms := a :: b :: c :: later) in *.
  assert (Long : (3 <= length terms)%nat) by (cbn; lia). specialize (Tracks Long).
  pose proof (few_turns _ Tracks) as Turns.
  destruct (cost_of_the_searches 44 _ _ _ Positive Long Tracks Filtered) as [Comparisons Steps];
    [lia | intros l x [| [_ ?]]; [left | right]; easy |].
  repeat split; [lia .. |]. intro Unfiltered.
  destruct (cost_of_the_searches 0 _ _ _ Positive Long Tracks Unfiltered); [lia | auto | lia].
Qed.

(** Every list has marks that meet both hypotheses of [hexagon_cost], and that of the labels. *)
Example undecided_marks_exist (P : label -> R -> Prop) terms : (forall x, P undecided x) ->
  marked_by P terms (map (fun a => if a =? 1 then Some undecided else None) terms).
Proof.
  intro Allowed. split; [apply length_map |]. intros before a after ->.
  rewrite map_app, app_nth2, length_map, Nat.sub_diag by (rewrite length_map; lia).
  cbn [map nth]. destruct (Z.eqb_spec a 1); auto.
Qed.
