(** Manacher's method finds the true radius of each centre that it is given.

    - [fenced turns]: every turn is smaller than the fence.
    - [cancels turns p r]: the turn at p is straight, and those about it cancel for r places.
    - [radius_at turns p]: the radius at p, found from scratch.
    - [straight_below turns b centres]: the centres are straight turns, in order, all before b.
    - [moved_mirror s p], [known_radius s p]: the first two steps of a visit to the position p.
    - [sound_search turns b s]: what the search knows after the centres before b is true.

    A palindrome carries the turns about a position to those about its mirror image. So the radius
    from which a visit starts is at most the true one, and widening ends at the true one. It does
    not matter here whether the mirror image is found; ManacherCost.v shows that it is. *)
Require Export Cutseq.Resolver.TrackFacts.
Local Open Scope Z_scope.

Definition fenced := Forall (fun t => Z.abs t < fence).

Definition cancels turns p r := forall k, - r <= k <= r -> sum_at (indexed fence turns) p k = 0.

Definition radius_at turns p := widen (length turns) (indexed fence turns) p 0.

(** * Palindromes *)

Lemma straight_cancels turns p : indexed fence turns p = 0 <-> cancels turns p 0.
Proof.
  unfold cancels, sum_at. split.
  - intros Straight k Hk. replace (p + k) with p by lia. replace (p - k) with p by lia. lia.
  - intro H. specialize (H 0). rewrite Z.add_0_r, Z.sub_0_r in H. lia.
Qed.

Lemma cancels_less turns p r r' : cancels turns p r -> r' <= r -> cancels turns p r'.
Proof. intros H Less k Hk. apply H. lia. Qed.

Lemma cancels_further turns p r :
  cancels turns p r -> sum_at (indexed fence turns) p (r + 1) = 0 -> cancels turns p (r + 1).
Proof.
  intros H Next k Hk.
  assert (- r <= k <= r \/ k = r + 1 \/ k = - (r + 1)) as [? | [-> | ->]] by lia; auto.
  unfold sum_at in *. rewrite Z.add_opp_r, Z.sub_opp_r. lia.
Qed.

(** Within a palindrome about w, the mirror image q of a palindrome about p is another. *)
Lemma cancels_at_image turns w width p q r :
  cancels turns w width -> p + q = 2 * w -> Z.abs (p - w) + r <= width ->
  cancels turns p r -> cancels turns q r.
Proof.
  intros Wide Image Within Narrow k Hk.
  pose proof (Wide (p - w + k)) as Ahead. pose proof (Wide (p - w - k)) as Behind.
  specialize (Narrow k Hk). unfold sum_at in *.
  replace (w + (p - w + k)) with (p + k) in Ahead by lia.
  replace (w - (p - w + k)) with (q - k) in Ahead by lia.
  replace (w + (p - w - k)) with (p - k) in Behind by lia.
  replace (w - (p - w - k)) with (q + k) in Behind by lia.
  lia.
Qed.

Lemma turn_or_fence turns p : fenced turns ->
  0 <= p < Z.of_nat (length turns) /\ Z.abs (indexed fence turns p) < fence \/
  indexed fence turns p = fence.
Proof.
  intro Fenced. unfold indexed. destruct (Z.ltb_spec p 0); [auto |].
  destruct (le_lt_dec (length turns) (Z.to_nat p)); [right; apply nth_overflow; assumption |].
  left. split; [lia |]. apply (proj1 (Forall_nth _ _) Fenced). assumption.
Qed.

(** Nothing cancels the fence. *)
Lemma cancels_within_track turns p r : fenced turns -> cancels turns p r -> 0 <= r ->
  0 <= p - r /\ p + r < Z.of_nat (length turns).
Proof.
  intros Fenced H Hr. specialize (H r). unfold sum_at in H.
  pose proof (turn_or_fence turns (p + r) Fenced). pose proof (turn_or_fence turns (p - r) Fenced).
  assert (0 < fence) by reflexivity. lia.
Qed.

(** * The radius *)

(** The fuel is enough, since the palindrome stays within the track. *)
Lemma widen_is_greatest turns p fuel : fenced turns -> forall known,
  0 <= known -> cancels turns p known -> Z.of_nat (length turns) <= known + Z.of_nat fuel ->
  forall r, cancels turns p r <-> r <= widen fuel (indexed fence turns) p known.
Proof.
  intro Fenced. induction fuel as [| fuel IH]; intros known Positive Known Fuel r.
  - apply cancels_within_track in Known; [lia | assumption ..].
  - cbn [widen]. destruct (Z.eqb_spec (sum_at (indexed fence turns) p (known + 1)) 0) as [E | E].
    + apply IH; [lia | apply cancels_further; assumption | lia].
    + split; [| apply cancels_less, Known]. intro H. specialize (H (known + 1)). lia.
Qed.

Lemma radius_is_greatest turns p r : fenced turns -> indexed fence turns p = 0 ->
  cancels turns p r <-> r <= radius_at turns p.
Proof. intros Fenced Straight%straight_cancels. apply widen_is_greatest; auto; lia. Qed.

Lemma radius_at_cancels turns p : fenced turns -> indexed fence turns p = 0 ->
  0 <= radius_at turns p /\ cancels turns p (radius_at turns p).
Proof.
  intros Fenced Straight.
  split; apply (radius_is_greatest turns p _ Fenced Straight); [| lia].
  apply straight_cancels, Straight.
Qed.

Lemma radius_at_is_radius turns p : fenced turns -> indexed fence turns p = 0 ->
  is_radius (indexed fence turns) p (radius_at turns p).
Proof.
  intros Fenced Straight. destruct (radius_at_cancels turns p Fenced Straight) as [Positive H].
  split; [exact Positive |]. split; [intros k Hk; apply H; lia |].
  intros Wider%(cancels_further _ _ _ H). apply radius_is_greatest in Wider; [lia | assumption ..].
Qed.

Lemma widen_finds_radius turns p known : fenced turns -> 0 <= known -> cancels turns p known ->
  widen (length turns) (indexed fence turns) p known = radius_at turns p.
Proof.
  intros Fenced Positive Known.
  assert (Straight : indexed fence turns p = 0)
    by apply straight_cancels, (cancels_less _ _ _ _ Known Positive).
  assert (Same : forall r,
    r <= widen (length turns) (indexed fence turns) p known <-> r <= radius_at turns p).
  { intro r. rewrite <- radius_is_greatest, <- widen_is_greatest by (assumption || lia). tauto. }
  apply Z.le_antisymm; apply Same; reflexivity.
Qed.

(** * One visit *)

Definition moved_mirror s p :=
  if p <? reach s then seek (2 * widest s - p) (mirror_image s) (mirror_steps s)
  else (mirror_image s, mirror_steps s).

Definition known_radius s p :=
  match fst (moved_mirror s p) with
  | (q, r) :: _ =>
      if ((p <? reach s) && (q =? 2 * widest s - p))%bool then Z.min r (reach s - p) else 0
  | [] => 0
  end.

Record sound_search turns b s := {
  radii_are_true : forall q r, In (q, r) (radii s) ->
    q < b /\ indexed fence turns q = 0 /\ r = radius_at turns q;
  mirror_among_radii : incl (mirror_image s) (radii s);
  widest_is_behind : 0 <= widest s <= b;
  reach_in_track : 0 <= reach s <= Z.of_nat (length turns);
  widest_cancels : 0 < reach s -> widest s < b /\ cancels turns (widest s) (reach s - widest s)
}.

Lemma seek_cons image q r x earlier steps :
  seek image ((q, r) :: x :: earlier) steps =
  if image <? q then seek image (x :: earlier) (steps + 1) else ((q, r) :: x :: earlier, steps).
Proof. reflexivity. Qed.

Lemma moved_mirror_incl s p : incl (fst (moved_mirror s p)) (mirror_image s).
Proof.
  unfold moved_mirror. destruct (p <? reach s); [| apply incl_refl]. generalize (mirror_steps s).
  induction (mirror_image s) as [| [q r] [| x earlier] IH]; intro steps; try apply incl_refl.
  rewrite seek_cons. destruct (_ <? q); [apply incl_tl, IH | apply incl_refl].
Qed.

Lemma known_radius_cancels turns b s p :
  fenced turns -> sound_search turns b s -> b <= p -> indexed fence turns p = 0 ->
  0 <= known_radius s p /\ cancels turns p (known_radius s p).
Proof.
  intros Fenced [Radii Mirror Behind _ Widest] Hp Straight%straight_cancels. unfold known_radius.
  pose proof (moved_mirror_incl s p) as Moved.
  destruct (fst (moved_mirror s p)) as [| [q r] earlier]; [easy |].
  destruct (Z.ltb_spec p (reach s)); [| easy].
  destruct (Z.eqb_spec q (2 * widest s - p)); [cbn [andb] | easy].
  (* The pointer is at the mirror image, whose radius is true. *)
  destruct (Radii q r (Mirror _ (Moved _ (in_eq _ _)))) as (_ & Image & ->).
  destruct (radius_at_cancels turns q Fenced Image) as [Positive Narrow].
  destruct Widest as [_ Wide]; [lia |]. split; [lia |].
  apply (cancels_at_image _ _ _ q _ _ Wide); [lia | lia |].
  apply (cancels_less _ _ _ _ Narrow). lia.
Qed.

(** A visit, with the true radius in place of the one that it computes. *)
Lemma visit_finds_radius turns b s c : let p := position_of c in
  fenced turns -> sound_search turns b s -> b <= p -> indexed fence turns p = 0 ->
  visit (length turns) (indexed fence turns) s c =
  let r := radius_at turns p in
  let further := reach s <? p + r in
  {| widest := if further then p else widest s;
     reach := if further then p + r else reach s;
     mirror_image := if further then (p, r) :: radii s else fst (moved_mirror s p);
     radii := (p, r) :: radii s;
     found := (term_of c, label_at (indexed fence turns) c r) :: found s;
     comparisons := comparisons s + (r - known_radius s p + 1);
     mirror_steps := snd (moved_mirror s p) |}.
Proof.
  intros p Fenced Sound Hp Straight.
  destruct (known_radius_cancels turns b s p) as [Positive Known]; [assumption .. |].
  rewrite <- (widen_finds_radius turns p _ Fenced Positive Known).
  unfold visit, known_radius. fold p. fold (moved_mirror s p).
  destruct (moved_mirror s p). reflexivity.
Qed.

Lemma visit_is_sound turns b s c :
  fenced turns -> sound_search turns b s ->
  b <= position_of c -> indexed fence turns (position_of c) = 0 ->
  sound_search turns (position_of c + 1) (visit (length turns) (indexed fence turns) s c).
Proof.
  intros Fenced Sound Hp Straight. rewrite (visit_finds_radius turns b) by assumption.
  set (p := position_of c) in *. destruct Sound as [Radii Mirror Behind Reach Widest].
  destruct (radius_at_cancels turns p Fenced Straight) as [Positive Cancels].
  pose proof (cancels_within_track _ _ _ Fenced Cancels Positive) as Within.
  split; cbn [radii mirror_image widest reach].
  - intros q r [[= <- <-] | (? & ?)%Radii]; split; auto; lia.
  - destruct (_ <? _); [apply incl_refl |].
    apply incl_tl, (incl_tran (moved_mirror_incl s p) Mirror).
  - destruct (_ <? _); lia.
  - destruct (_ <? _); lia.
  - destruct (_ <? _); [rewrite Z.add_simpl_l; intros _ | intros [? ?]%Widest]; split; auto; lia.
Qed.

(** * All the visits *)

Inductive straight_below turns : Z -> list centre -> Prop :=
| no_centres : straight_below turns 0 []
| one_more_centre b centres c :
    straight_below turns b centres ->
    b <= position_of c -> indexed fence turns (position_of c) = 0 ->
    straight_below turns (position_of c + 1) (centres ++ [c]).

Lemma straight_below_app turns centres : fenced turns ->
  ForallOrdPairs (fun c c' => position_of c < position_of c') centres ->
  (forall c, In c centres -> indexed fence turns (position_of c) = 0) ->
  forall b earlier, straight_below turns b earlier -> b <= Z.of_nat (length turns) ->
  Forall (fun c => 0 <= position_of c -> b <= position_of c) centres ->
  exists b', b' <= Z.of_nat (length turns) /\ straight_below turns b' (earlier ++ centres).
Proof.
  intros Fenced. induction 1 as [| c later Rise _ IH]; intros Straight b earlier Earlier Hb After.
  - exists b. rewrite app_nil_r. auto.
  - pose proof (Straight c (in_eq _ _)) as Here. apply Forall_inv in After.
    pose proof (cancels_within_track _ _ 0 Fenced (proj1 (straight_cancels _ _) Here)) as Within.
    change (c :: later) with ([c] ++ later). rewrite app_assoc.
    apply IH with (b := position_of c + 1); [auto using in_cons | | lia |].
    + apply (one_more_centre _ b); [assumption | lia | assumption].
    + revert Rise. apply Forall_impl. lia.
Qed.

Lemma rising_straight_centres turns centres : fenced turns ->
  ForallOrdPairs (fun c c' => position_of c < position_of c') centres ->
  (forall c, In c centres -> indexed fence turns (position_of c) = 0) ->
  exists b, b <= Z.of_nat (length turns) /\ straight_below turns b centres.
Proof.
  intros Fenced Rise Straight.
  apply (straight_below_app turns centres Fenced Rise Straight 0 []); [constructor | lia |].
  apply Forall_forall. auto.
Qed.

Lemma manacher_snoc turns centres c :
  manacher turns (centres ++ [c]) =
  visit (length turns) (indexed fence turns) (manacher turns centres) c.
Proof. apply fold_left_app. Qed.

Lemma manacher_is_sound turns b centres :
  fenced turns -> straight_below turns b centres -> sound_search turns b (manacher turns centres).
Proof.
  intro Fenced. induction 1 as [| b centres c _ IH Hp Straight].
  - split; cbn; easy || lia.
  - rewrite manacher_snoc. apply (visit_is_sound turns b); assumption.
Qed.

(** Each centre gets its true radius, and the label that goes with it. *)
Lemma manacher_finds_radii turns b centres : fenced turns -> straight_below turns b centres ->
  let radius c := radius_at turns (position_of c) in
  rev (radii (manacher turns centres)) = map (fun c => (position_of c, radius c)) centres /\
  rev (found (manacher turns centres)) =
    map (fun c => (term_of c, label_at (indexed fence turns) c (radius c))) centres.
Proof.
  intros Fenced Centres radius.
  induction Centres as [| b centres c Centres [Radii Found] Hp Straight]; [easy |].
  rewrite manacher_snoc, (visit_finds_radius turns b) by auto using manacher_is_sound.
  rewrite !map_app, <- Radii, <- Found. split; reflexivity.
Qed.
