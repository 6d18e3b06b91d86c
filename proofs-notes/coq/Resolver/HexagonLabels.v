(** The exact tier labels every 1 rightly.

    - [right_mark before a after m]: m is the right mark for that term of [before ++ a :: after].
    - [right_labels terms labels]: the indices rise, each is that of a 1, and its label is right.

    Each search writes only right labels, so a right mark stays right. A mark that is not known to
    be right after the ends are settled is that of an inner 1, which is a centre of some track. *)
Require Export Cutseq.Resolver.Tracks Cutseq.Resolver.Searches.
Local Open Scope Z_scope.

Definition right_mark before a after m :=
  match m with
  | None => a <> 1
  | Some l => a = 1 /\ has_sign l (gap_between before after)
  end.

Definition right_labels terms (labels : list (Z * label)) :=
  ForallOrdPairs (fun x y => fst x < fst y) labels /\
  forall i l, In (i, l) labels -> exists before after, terms = before ++ 1 :: after /\
    i = Z.of_nat (length before) /\ has_sign l (gap_between before after).

(** * Writing labels into the marks *)

Lemma length_relabel marks : forall i labels, length (relabel i marks labels) = length marks.
Proof.
  induction marks as [| m later IH]; intros i [| [j l] more]; try reflexivity.
  cbn. destruct (i =? j); cbn; rewrite IH; reflexivity.
Qed.

Lemma relabel_at marks : forall i labels k,
  ForallOrdPairs (fun x y => fst x < fst y) labels -> Forall (fun x => i <= fst x) labels ->
  (k < length marks)%nat ->
  nth k (relabel i marks labels) None =
  match find (fun x => fst x =? i + Z.of_nat k) labels with
  | Some (_, l) => Some l
  | None => nth k marks None
  end.
Proof.
  induction marks as [| m later IH]; intros i [| [j l] more] k Rise From Hk; try easy.
  inversion_clear Rise as [| ? ? Above Rise']. apply Forall_inv in From. cbn [fst] in *.
  assert (Beyond : Forall (fun x => i + 1 <= fst x) more) by (revert Above; apply Forall_impl; lia).
  cbn [relabel length] in *. destruct k as [| k].
  - (* Only the first label can have the index i. *)
    cbn [find fst]. rewrite Z.add_0_r, (Z.eqb_sym j). destruct (i =? j); [reflexivity |].
    destruct (find _ more) eqn:Found; [| reflexivity].
    apply find_some in Found as [?%(proj1 (Forall_forall _ _) Beyond) ?%Z.eqb_eq]. lia.
  - replace (i + Z.of_nat (S k)) with (i + 1 + Z.of_nat k) by lia.
    destruct (Z.eqb_spec i j); cbn [nth].
    + cbn [find fst]. rewrite (proj2 (Z.eqb_neq j _)) by lia. apply IH; [assumption .. | lia].
    + apply IH; [constructor; assumption | constructor; [cbn; lia | exact Beyond] | lia].
Qed.

(** A mark is right afterwards if it was right before, or if it is written. *)
Lemma relabel_is_right before a after marks labels : let terms := before ++ a :: after in
  right_labels terms labels -> length marks = length terms ->
  right_mark before a after (nth (length before) marks None) \/
    In (Z.of_nat (length before)) (map fst labels) ->
  right_mark before a after (nth (length before) (relabel 0 marks labels) None).
Proof.
  intros terms [Rise Right] Same Reason. rewrite relabel_at; [| exact Rise | |].
  - destruct (find _ labels) as [[i l] |] eqn:Found.
    + apply find_some in Found as [(before' & after' & E & -> & Sign)%Right Index%Z.eqb_eq].
      apply split_at_same_index in E as [<- [= -> <-]]; [easy | cbn [fst] in Index; lia].
    + destruct Reason as [| (x & Index & Hx)%in_map_iff]; [assumption |].
      apply (find_none _ _ Found), Z.eqb_neq in Hx. lia.
  - apply Forall_forall. intros [i l] (? & _ & _ & -> & _)%Right. apply Nat2Z.is_nonneg.
  - rewrite Same. unfold terms. rewrite length_app. cbn. lia.
Qed.

Lemma length_relabellings searches : forall marks,
  length (fold_left (fun marks s => relabel 0 marks (rev' (found s))) searches marks) =
  length marks.
Proof. induction searches as [| s ? IH]; intro; cbn; rewrite ?IH, ?length_relabel; auto. Qed.

Lemma relabellings_are_right before a after searches : let terms := before ++ a :: after in
  Forall (fun s => right_labels terms (rev' (found s))) searches ->
  forall marks, length marks = length terms ->
  right_mark before a after (nth (length before) marks None) \/
    Exists (fun s => In (Z.of_nat (length before)) (map fst (rev' (found s)))) searches ->
  right_mark before a after
    (nth (length before)
         (fold_left (fun marks s => relabel 0 marks (rev' (found s))) searches marks) None).
Proof.
  intro terms. induction 1 as [| s searches Right _ IH]; intros marks Same Reason.
  - rewrite Exists_nil in Reason. cbn. tauto.
  - apply IH; [rewrite length_relabel; exact Same |]. rewrite Exists_cons in Reason.
    pose proof (relabel_is_right _ _ _ _ _ Right Same). tauto.
Qed.

(** * The tier *)

Lemma search_is_right terms marks first :
  all_positive terms -> (3 <= length terms)%nat -> length marks = length terms ->
  good_track terms (fst (track terms first)) (snd (track terms first)) ->
  right_labels terms
    (rev' (found (search_track terms (indexed None (settle_ends terms marks)) first))).
Proof.
  intros Positive Long Same Good. rewrite search_finds_labels by assumption. split.
  - eapply ordered_pairs_filter; [| apply (centres_rise _ _ _ Good)]. cbn. tauto.
  - intros i l (c & [= <- <-] & Open)%in_map_iff.
    apply (open_centre_decides terms marks); assumption.
Qed.

Lemma long_list_is_labelled terms marks :
  all_positive terms -> (3 <= length terms)%nat -> good_tracks terms ->
  marked_by (fun l x => l = undecided \/ has_sign l x) terms marks ->
  right_marks terms
    (fold_left (fun marks s => relabel 0 marks (rev' (found s)))
       (map (search_track terms (indexed None (settle_ends terms marks))) colours)
       (settle_ends terms marks)).
Proof.
  intros Positive Long Good [Same Marks]. pose proof (each_track_is_good _ Good) as Each.
  split; [rewrite length_relabellings, length_settle_ends; exact Same |].
  intros before a after E. specialize (Marks _ _ _ E).
  apply (relabellings_are_right before a after); rewrite <- ?E.
  { apply Forall_map, Forall_forall. auto using search_is_right. }
  { rewrite length_settle_ends. exact Same. }
  destruct (classic (a = 1 /\ beside_an_end before after)) as [[-> Beside] | Other].
  { left. destruct (settle_ends_is_right _ _ _ _ E Long Same Positive Beside) as (l & -> & _ & ?).
    easy. }
  rewrite (settle_ends_elsewhere _ _ _ _ _ E Long Same Other).
  destruct (nth (length before) marks None) as [l |] eqn:Mark; [| left; exact Marks].
  destruct Marks as [-> [-> | Sign]]; [right | left; easy].
  (* An undecided inner 1 is an open centre of some track. *)
  destruct (ones_are_centres _ Good _ _ E) as (first & c & Colour & Centre & Index); [tauto |].
  apply Exists_map, Exists_exists. exists first. split; [exact Colour |].
  rewrite search_finds_labels, map_map, <- Index by auto. apply (in_map term_of).
  apply (inner_centre_is_open _ _ _ _ before after); tauto.
Qed.

Lemma short_list_is_labelled terms marks :
  all_positive terms -> (length terms < 3)%nat ->
  marked_by (fun l x => l = undecided \/ has_sign l x) terms marks ->
  let l := match terms with [1; 1] => tie | _ => miss end in
  right_marks terms (map (fun m => if is_undecided m then Some l else m) marks).
Proof.
  intros Positive Short [Same Marks] l. split; [rewrite length_map; exact Same |].
  intros before a after E. specialize (Marks _ _ _ E).
  rewrite (map_nth (fun m => if is_undecided m then Some l else m) marks None).
  destruct (nth (length before) marks None) as [old |]; [| exact Marks].
  destruct Marks as [-> Old]. subst terms.
  destruct old; (split; [reflexivity |]); try (destruct Old; easy).
  apply short_list_label; assumption.
Qed.

Theorem hexagon_labels_holds : hexagon_labels.
Proof.
  intros terms marks Positive Few Marks.
  destruct (le_lt_dec 3 (length terms)) as [Long | Short].
  - pose proof (tracks_are_good _ Positive Few Long) as Good.
    pose proof (long_list_is_labelled _ _ Positive Long Good Marks) as H.
    destruct terms as [| ? [| ? [|]]]; cbn [length] in Long; [lia .. | exact H].
  - pose proof (short_list_is_labelled _ _ Positive Short Marks) as H.
    destruct terms as [| ? [| ? [|]]]; cbn [length] in Short; [exact H .. | lia].
Qed.
