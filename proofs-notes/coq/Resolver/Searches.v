(** What the search of one track is given, and what it finds.

    - [open_centres terms marks first]: the centres of that track that are still undecided when the
      ends have been settled.

    The 1s beside an end are decided before the search, so an open centre is an inner one. It is
    therefore a straight turn, Manacher's method finds its radius, and that gives its label. *)
Require Export Cutseq.Resolver.Manacher Cutseq.Resolver.EndLabels.
Local Open Scope Z_scope.

Lemma ordered_pairs_filter {A B} (P : A -> A -> Prop) (Q : B -> B -> Prop) f keep l :
  (forall x y, P x y -> Q (f x) (f y)) ->
  ForallOrdPairs P l -> ForallOrdPairs Q (map f (filter keep l)).
Proof.
  intro Weaker. induction 1 as [| x l First _ IH]; cbn [filter]; [constructor |].
  destruct (keep x); [cbn [map]; constructor |]; try exact IH.
  rewrite Forall_map, Forall_forall in *. intros y [Hy _]%filter_In. auto.
Qed.

Lemma indexed_of_nat {A} (default : A) l k : indexed default l (Z.of_nat k) = nth k l default.
Proof. unfold indexed. destruct (Z.ltb_spec (Z.of_nat k) 0); [lia | now rewrite Nat2Z.id]. Qed.

Lemma is_undecided_iff m : is_undecided m = true <-> m = Some undecided.
Proof. destruct m as [[] |]; easy. Qed.

Definition open_centres terms marks first :=
  filter (fun c => is_undecided (indexed None (settle_ends terms marks) (term_of c)))
         (snd (track terms first)).

Lemma search_track_is_manacher terms marks first :
  search_track terms (indexed None (settle_ends terms marks)) first =
  manacher (fst (track terms first)) (open_centres terms marks first).
Proof. unfold search_track, open_centres. destruct (track terms first). reflexivity. Qed.

Lemma inner_centre_is_open terms marks first c before after :
  (3 <= length terms)%nat -> length marks = length terms -> In c (snd (track terms first)) ->
  terms = before ++ 1 :: after -> term_of c = Z.of_nat (length before) ->
  ~ beside_an_end before after -> nth (length before) marks None = Some undecided ->
  In c (open_centres terms marks first).
Proof.
  intros Long Same Centre E Index Inner Mark. apply filter_In. split; [exact Centre |].
  rewrite Index, indexed_of_nat, (settle_ends_elsewhere _ _ _ _ _ E), Mark; tauto.
Qed.

Section OneTrack.
Variables (terms : list Z) (marks : list (option label)) (first : place).
Let turns := fst (track terms first).
Hypotheses (Positive : all_positive terms) (Long : (3 <= length terms)%nat)
           (Same : length marks = length terms)
           (Good : good_track terms turns (snd (track terms first))).

Lemma open_centre_decides c : In c (open_centres terms marks first) ->
  indexed fence turns (position_of c) = 0 /\
  exists before after, terms = before ++ 1 :: after /\ term_of c = Z.of_nat (length before) /\
    has_sign (label_at (indexed fence turns) c (radius_at turns (position_of c)))
             (gap_between before after).
Proof.
  intros [Centre Open%is_undecided_iff]%filter_In.
  destruct (centres_are_ones _ _ _ Good c Centre) as (before & after & E & Index).
  rewrite Index, indexed_of_nat in Open.
  assert (Inner : ~ beside_an_end before after).
  { intros (l & Mark & Decided & _)%(settle_ends_is_right _ marks _ _ E Long Same Positive).
    congruence. }
  destruct (centres_decide _ _ _ Good c (gap_between before after) Centre) as [Straight Decides].
  { exists before, after. auto. }
  split; [exact Straight |]. exists before, after. repeat split; try assumption.
  apply Decides, radius_at_is_radius; [apply Good | exact Straight].
Qed.

Lemma open_centres_are_straight :
  exists b, b <= Z.of_nat (length turns) /\ straight_below turns b (open_centres terms marks first).
Proof.
  apply rising_straight_centres; [apply Good | | apply open_centre_decides].
  rewrite <- map_id. eapply ordered_pairs_filter; [| apply (centres_rise _ _ _ Good)].
  cbn. tauto.
Qed.

Lemma search_finds_labels :
  rev' (found (search_track terms (indexed None (settle_ends terms marks)) first)) =
  map (fun c => (term_of c, label_at (indexed fence turns) c (radius_at turns (position_of c))))
      (open_centres terms marks first).
Proof.
  destruct open_centres_are_straight as (b & _ & Centres).
  unfold rev'. rewrite <- rev_alt, search_track_is_manacher.
  apply (manacher_finds_radii turns b); [apply Good | exact Centres].
Qed.
End OneTrack.
