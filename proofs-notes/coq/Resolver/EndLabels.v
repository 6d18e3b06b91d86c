(** The 1s at the ends of a list are labelled rightly, and so are the lists of one or two terms.

    - [start_mark outer a m]: the mark that the rule for an end gives to the term a, which had the
      mark m, if the terms [outer] lie between it and that end.

    With u = 0 the gap is 2w - 2, which is negative unless w = 1. With u = 1 it is 6w, which is
    positive unless w = 0. The gap is symmetric in u and w, so the other end is the same. *)
Require Export Cutseq.Resolver.TrackFacts Cutseq.Fractions.Values.

(** * The gap beside an end *)

Lemma gap_between_reversed before after :
  gap_between before after = gap_between (rev after) (rev before).
Proof. unfold gap_between. rewrite rev_involutive. apply gap_symmetric. Qed.

Lemma first_one_misses after : all_positive after -> after <> [1%Z] -> gap_between [] after < 0.
Proof.
  intros Positive ?%(value_of_below_one _ Positive).
  unfold gap_between, gap. change (value_of (rev []) 0) with 0. lra.
Qed.

Lemma value_of_one : value_of [1%Z] 0 = 1.
Proof. change (/ (1 + 0) = 1). field. Qed.

Lemma second_one_hits after : all_positive after -> after <> [] -> 0 < gap_between [1%Z] after.
Proof.
  intros Positive ?%(value_of_positive _ Positive).
  unfold gap_between, gap. cbn [rev app]. rewrite value_of_one. lra.
Qed.

(** * Short lists *)

Lemma short_list_label before after :
  let terms := before ++ 1%Z :: after in all_positive terms -> (length terms < 3)%nat ->
  has_sign match terms with [1; 1]%Z => tie | _ => miss end (gap_between before after).
Proof.
  intros terms [Before After%Forall_inv_tail]%Forall_app Short.
  (* The 1 is first or last, so by symmetry it is enough to look at the other term. *)
  assert (Pair : forall a, all_positive [a] ->
                 has_sign match a with 1%Z => tie | _ => miss end (gap_between [] [a])).
  { intros [| [a | a |] | a] Ha; try (apply first_one_misses; easy).
    unfold gap_between, gap. rewrite value_of_one. cbn. lra. }
  subst terms. rewrite length_app in Short.
  destruct before as [| a [|]], after as [| b [|]]; cbn [length] in Short; try lia.
  - apply first_one_misses; easy.
  - apply Pair, After.
  - rewrite gap_between_reversed. apply Pair, Before.
Qed.

(** * The ends of a longer list *)

Definition start_mark (outer : list Z) a (m : option label) :=
  if (a =? 1)%Z then match outer with
                     | [] => Some miss
                     | [b] => if (b =? 1)%Z then Some hit else m
                     | _ => m
                     end
  else m.

Lemma start_mark_elsewhere outer a m :
  ~ (a = 1%Z /\ (outer = [] \/ outer = [1%Z])) -> start_mark outer a m = m.
Proof.
  intro Other. unfold start_mark. destruct (Z.eqb_spec a 1); [| reflexivity].
  destruct outer as [| b [|]]; [tauto | | reflexivity].
  destruct (Z.eqb_spec b 1) as [-> |]; tauto.
Qed.

Lemma start_mark_is_right outer inner m :
  all_positive inner -> (2 <= length outer + length inner)%nat -> outer = [] \/ outer = [1%Z] ->
  exists l, start_mark outer 1 m = Some l /\ l <> undecided /\ has_sign l (gap_between outer inner).
Proof.
  intros Positive Long [-> | ->]; [exists miss | exists hit]; repeat split; try easy.
  - apply (first_one_misses _ Positive). intros ->. cbn in Long. lia.
  - apply (second_one_hits _ Positive). intros ->. cbn in Long. lia.
Qed.

Lemma length_settle_start terms marks : length (settle_start terms marks) = length marks.
Proof.
  destruct terms as [| a [| b ?]], marks as [| ? [|]]; try reflexivity.
  cbn. destruct (a =? 1)%Z; reflexivity.
Qed.

Lemma length_settle_ends terms marks : length (settle_ends terms marks) = length marks.
Proof.
  unfold settle_ends, rev'. rewrite <- !rev_alt.
  do 2 rewrite length_rev, length_settle_start. reflexivity.
Qed.

Lemma settle_start_at terms marks before a after :
  terms = before ++ a :: after -> (3 <= length terms)%nat -> length marks = length terms ->
  nth (length before) (settle_start terms marks) None =
  start_mark before a (nth (length before) marks None).
Proof.
  intros E Long Same. unfold start_mark.
  destruct terms as [| x [| y ?]], marks as [| ? [|]]; cbn [length] in *; try lia.
  destruct before as [| ? [|]]; injection E; intros; subst; cbn [settle_start];
    repeat destruct (_ =? 1)%Z; reflexivity.
Qed.

Lemma settle_ends_at terms marks before a after :
  terms = before ++ a :: after -> (3 <= length terms)%nat -> length marks = length terms ->
  nth (length before) (settle_ends terms marks) None =
  start_mark (rev after) a (start_mark before a (nth (length before) marks None)).
Proof.
  intros E Long Same. unfold settle_ends, rev'. rewrite <- !rev_alt.
  assert (Sum : length terms = (length before + S (length after))%nat)
    by (rewrite E, length_app; reflexivity).
  rewrite rev_nth; rewrite length_settle_start, length_rev, length_settle_start; [| lia].
  replace (length marks - S (length before))%nat with (length (rev after))
    by (rewrite length_rev; lia).
  rewrite (settle_start_at _ _ (rev after) a (rev before)).
  - rewrite length_rev, rev_nth; rewrite length_settle_start; [| lia].
    replace (length marks - S (length after))%nat with (length before) by lia.
    rewrite (settle_start_at _ _ _ _ _ E); auto.
  - rewrite E, rev_app_distr. cbn [rev]. rewrite <- app_assoc. reflexivity.
  - rewrite length_rev. exact Long.
  - rewrite !length_rev, length_settle_start. exact Same.
Qed.

Lemma short_end_reversed (l : list Z) : rev l = [] \/ rev l = [1%Z] <-> l = [] \/ l = [1%Z].
Proof.
  split; [| intros [-> | ->]; auto].
  intros [E | E]; rewrite <- (rev_involutive l), E; auto.
Qed.

Lemma settle_ends_elsewhere terms marks before a after :
  terms = before ++ a :: after -> (3 <= length terms)%nat -> length marks = length terms ->
  ~ (a = 1%Z /\ beside_an_end before after) ->
  nth (length before) (settle_ends terms marks) None = nth (length before) marks None.
Proof.
  intros E Long Same Other. unfold beside_an_end in Other.
  rewrite (settle_ends_at _ _ _ _ _ E Long Same), !start_mark_elsewhere;
    rewrite ?short_end_reversed; tauto.
Qed.

Lemma settle_ends_is_right terms marks before after :
  terms = before ++ 1%Z :: after -> (3 <= length terms)%nat -> length marks = length terms ->
  all_positive terms -> beside_an_end before after ->
  exists l, nth (length before) (settle_ends terms marks) None = Some l /\
            l <> undecided /\ has_sign l (gap_between before after).
Proof.
  intros E Long Same Positive Beside. rewrite (settle_ends_at _ _ _ _ _ E Long Same).
  subst terms. apply Forall_app in Positive as [Before After%Forall_inv_tail].
  rewrite length_app in Long. cbn [length] in Long.
  destruct (classic (rev after = [] \/ rev after = [1%Z])) as [Last | Other].
  - rewrite gap_between_reversed.
    apply start_mark_is_right; [apply Forall_rev, Before | rewrite !length_rev; lia | exact Last].
  - rewrite start_mark_elsewhere by tauto. rewrite short_end_reversed in Other.
    apply start_mark_is_right; [exact After | lia | unfold beside_an_end in Beside; tauto].
Qed.
