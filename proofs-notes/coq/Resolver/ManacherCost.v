(** Manacher's method is linear, even if it is not given the centres of small radius.

    - [falling_positions l]: the positions in a list of radii fall.
    - [mirror_in_place b s]: the pointer has passed nothing that a centre from b on may need, and
      has taken no more steps than the centres have advanced.
    - [has_wide_centres turns slack b centres]: every radius above [slack], before b, is a centre's.

    The mirror images move left as the centres move right, so the pointer finds each image that was
    visited. Within the reach, a radius is at most that of its image. So if the image was visited,
    every comparison but the last extends the reach; and if not, at most [slack] more are made. *)
Require Export Cutseq.Resolver.Manacher.
Local Open Scope Z_scope.

(** * The pointer *)

Fixpoint falling_positions (l : list (Z * Z)) :=
  match l with
  | [] => True
  | (p, _) :: earlier => (forall q r, In (q, r) earlier -> q < p) /\ falling_positions earlier
  end.

Lemma seek_keeps_the_rest image mirror : falling_positions mirror -> forall steps,
  let moved := fst (seek image mirror steps) in
  falling_positions moved /\ forall q r, In (q, r) mirror -> q <= image -> In (q, r) moved.
Proof.
  cbv zeta. induction mirror as [| [p r] [| x earlier] IH]; intros Falling steps; [easy .. |].
  rewrite seek_cons. destruct (Z.ltb_spec image p); [| easy].
  destruct (IH (proj2 Falling) (steps + 1)) as [Still Kept]. split; [exact Still |].
  intros q r' [[= <- _] | Earlier] Hq; [lia | auto].
Qed.

Lemma seek_finds image r mirror : falling_positions mirror -> In (image, r) mirror ->
  forall steps, exists earlier, fst (seek image mirror steps) = (image, r) :: earlier.
Proof.
  induction mirror as [| [p r'] [| x earlier] IH]; intros Falling Present steps; [easy | |].
  - destruct Present as [[= -> ->] | []]. exists []. reflexivity.
  - rewrite seek_cons. destruct Present as [[= -> ->] | Earlier].
    + rewrite Z.ltb_irrefl. eexists. reflexivity.
    + rewrite (proj2 (Z.ltb_lt _ _) (proj1 Falling _ _ Earlier)). apply IH; [apply Falling | auto].
Qed.

(** Each step lowers the position by at least 1, and starts from beyond the image. *)
Lemma seek_takes_few_steps image bound mirror : falling_positions mirror -> forall steps,
  steps + image <= bound -> (forall q r, In (q, r) mirror -> steps + q <= bound) ->
  let moved := seek image mirror steps in
  snd moved + image <= bound /\ forall q r, In (q, r) (fst moved) -> snd moved + q <= bound.
Proof.
  cbv zeta.
  induction mirror as [| [p r] [| x earlier] IH]; intros Falling steps Few Bound; [easy .. |].
  rewrite seek_cons. destruct (Z.ltb_spec image p); [| easy].
  specialize (Bound p r (in_eq _ _)). destruct Falling as [Lower Falling].
  apply IH; [exact Falling | lia |]. intros q r' ?%Lower. lia.
Qed.

Record mirror_in_place b s := {
  radii_fall : falling_positions (radii s);
  mirror_falls : falling_positions (mirror_image s);
  mirror_has_images : forall q r,
    In (q, r) (radii s) -> q <= 2 * widest s - b -> In (q, r) (mirror_image s);
  steps_are_few : mirror_steps s <= b;
  steps_lead_left : forall q r, In (q, r) (mirror_image s) -> mirror_steps s + q <= 2 * widest s
}.

Lemma moved_mirror_in_place b s p : mirror_in_place b s -> b <= p ->
  let moved := moved_mirror s p in
  falling_positions (fst moved) /\
  (forall q r, In (q, r) (radii s) -> q <= 2 * widest s - p -> In (q, r) (fst moved)) /\
  snd moved <= p /\ (forall q r, In (q, r) (fst moved) -> snd moved + q <= 2 * widest s).
Proof.
  intros [_ Falling Images Few Left] Hp. unfold moved_mirror. cbv zeta. destruct (p <? reach s).
  - destruct (seek_keeps_the_rest (2 * widest s - p) _ Falling (mirror_steps s)) as [Still Kept].
    destruct (seek_takes_few_steps (2 * widest s - p) (2 * widest s) _ Falling (mirror_steps s));
      [lia | exact Left |].
    repeat split; auto with zarith.
  - cbn [fst snd]. repeat split; auto with zarith.
Qed.

Lemma visit_keeps_mirror turns b s c :
  fenced turns -> sound_search turns b s -> mirror_in_place b s ->
  b <= position_of c -> indexed fence turns (position_of c) = 0 ->
  mirror_in_place (position_of c + 1) (visit (length turns) (indexed fence turns) s c).
Proof.
  intros Fenced Sound Place Hp Straight. rewrite (visit_finds_radius turns b) by assumption.
  set (p := position_of c) in *. destruct Sound as [Radii _ Behind _ _].
  destruct (moved_mirror_in_place b s p Place Hp) as (Falling & Images & Few & Left).
  assert (All : falling_positions ((p, radius_at turns p) :: radii s)).
  { split; [intros q r [? _]%Radii; lia | apply Place]. }
  cbv zeta. destruct (reach s <? _); split; cbn [radii mirror_image widest mirror_steps];
    auto with zarith.
  - (* The pointer starts again from this centre, *)
    intros q r [[= <- _] | [? _]%Radii]; lia.
  - (* or else this centre lies beyond all later images. *)
    intros q r [[= <- _] | Earlier] Hq; [lia | apply Images; [exact Earlier | lia]].
Qed.

Lemma manacher_keeps_mirror turns b centres :
  fenced turns -> straight_below turns b centres -> mirror_in_place b (manacher turns centres).
Proof.
  intro Fenced. induction 1 as [| b centres c Centres IH Hp Straight]; [easy |].
  rewrite manacher_snoc. apply (visit_keeps_mirror turns b); auto using manacher_is_sound.
Qed.

(** * The comparisons *)

Lemma known_radius_of_image b s p r :
  mirror_in_place b s -> b <= p < reach s -> In (2 * widest s - p, r) (radii s) ->
  known_radius s p = Z.min r (reach s - p).
Proof.
  intros [_ Falling Images _ _] [Hp Inside%Z.ltb_lt] Visited.
  unfold known_radius, moved_mirror. rewrite Inside.
  destruct (seek_finds _ r _ Falling (Images _ _ Visited ltac:(lia)) (mirror_steps s)) as [? ->].
  rewrite Z.eqb_refl. reflexivity.
Qed.

Definition has_wide_centres turns slack b centres :=
  forall q, q < b -> indexed fence turns q = 0 -> slack < radius_at turns q ->
    In q (map position_of centres).

(** The part of a radius that lies within the reach is known, or else is at most [slack]. *)
Lemma little_is_compared_again turns slack b centres p : let s := manacher turns centres in
  fenced turns -> straight_below turns b centres -> b <= p -> indexed fence turns p = 0 ->
  0 <= slack -> has_wide_centres turns slack p centres ->
  Z.min (radius_at turns p) (reach s - p) <= known_radius s p + slack.
Proof.
  intros s Fenced Centres Hp Straight Slack Wide.
  pose proof (manacher_is_sound _ _ _ Fenced Centres) as Sound. fold s in Sound.
  destruct (known_radius_cancels turns b s p) as [Known _]; [assumption .. |].
  set (r := Z.min _ _). destruct (Z_le_gt_dec r slack) as [| Large]; [lia |].
  destruct Sound as [_ _ Behind _ [Before Widest]]; [lia |].
  (* The mirror image q has a radius of at least r, *)
  set (q := 2 * widest s - p).
  assert (Cancels : cancels turns q r).
  { apply (cancels_at_image _ _ _ p _ _ Widest); [lia | lia |].
    apply radius_is_greatest; [assumption .. | lia]. }
  assert (Image : indexed fence turns q = 0).
  { apply straight_cancels, (cancels_less _ _ _ _ Cancels). lia. }
  apply radius_is_greatest in Cancels; [| assumption ..].
  (* so it was visited, and the pointer finds it. *)
  rewrite (known_radius_of_image b s p (radius_at turns q));
    [lia | apply manacher_keeps_mirror; assumption | lia |].
  destruct (proj1 (in_map_iff _ _ _) (Wide q ltac:(lia) Image ltac:(lia))) as (c & E & Hc).
  apply in_rev. unfold s at 2. rewrite (proj1 (manacher_finds_radii _ _ _ Fenced Centres)).
  apply in_map_iff. exists c. rewrite E. auto.
Qed.

Lemma comparisons_extend_reach turns slack b centres :
  fenced turns -> 0 <= slack -> straight_below turns b centres ->
  has_wide_centres turns slack b centres ->
  comparisons (manacher turns centres) <=
  reach (manacher turns centres) + (slack + 1) * Z.of_nat (length centres).
Proof.
  intros Fenced Slack. induction 1 as [| b centres c Centres IH Hp Straight]; intro Wide.
  { cbn. lia. }
  assert (Earlier : has_wide_centres turns slack (position_of c) centres).
  { intros q Hq Image Large. specialize (Wide q ltac:(lia) Image Large).
    rewrite map_app in Wide. apply in_app_or in Wide as [? | [? | []]]; [assumption | lia]. }
  specialize (IH (fun q Hq => Earlier q (Z.lt_le_trans _ _ _ Hq Hp))).
  pose proof (little_is_compared_again _ _ _ _ _ Fenced Centres Hp Straight Slack Earlier).
  rewrite manacher_snoc, (visit_finds_radius turns b) by auto using manacher_is_sound.
  rewrite length_app. cbn [comparisons reach length].
  destruct (Z.ltb_spec (reach (manacher turns centres))
                       (position_of c + radius_at turns (position_of c))); lia.
Qed.
