(** The first labels of a quadratic irrational come from two convergents that agree on them.

    - [convergent_term x n i]: the term at the place i of the first n terms, with its label there.

    The gap at a place grows with what lies ahead of it, so the true gap is between those of two
    consecutive convergents. It is never 0, since alpha is rational and beta is not. So all long
    enough convergents have the true label. *)
Require Export Cutseq.Periodic.Rests.

Definition convergent_term x n i :=
  labelled_by (term_at x i) (gap (alpha_at x i) (value_of (excerpt (term_at x) (S i) (n - S i)) 0)).

Lemma excerpt_nth {A} (f : nat -> A) n i d : (i < n)%nat -> nth i (excerpt f 0 n) d = f i.
Proof.
  intro Hi. rewrite (nth_indep _ d (f O)) by (rewrite excerpt_length; exact Hi).
  unfold excerpt. rewrite map_nth, seq_nth by exact Hi. reflexivity.
Qed.

Lemma value_of_rational terms : rational (value_of terms 0).
Proof.
  unfold value_of. induction terms; [apply rational_IZR |].
  cbn [map]. rewrite fraction_cons. auto with rational.
Qed.

Section Opening.
Variable x : quotient.
Hypothesis Hx : sound_quotient x.

Lemma resolver_labels_convergent resolve n : right_resolver resolve ->
  combine (excerpt (term_at x) 0 n) (resolve (excerpt (term_at x) 0 n)) =
  excerpt (convergent_term x n) 0 n.
Proof.
  intro Right. destruct (Right (excerpt (term_at x) 0 n)) as [Length Marks].
  { apply Forall_map, Forall_forall. intros i _.
    apply (rests_term_positive _ _ i (quadratic_rests x Hx)). }
  set (labelled := combine _ _).
  assert (Size : length labelled = n).
  { assert (Zip : forall A B (u : list A) (v : list B),
      length u = length v -> length (combine u v) = length u).
    { induction u; intros [] Same; try discriminate; cbn; auto. }
    unfold labelled. rewrite Zip by auto. apply excerpt_length. }
  apply (nth_ext _ _ (0%Z, None) (0%Z, None)); [rewrite excerpt_length; exact Size |].
  rewrite Size. intros i Hi. unfold labelled. rewrite combine_nth, !excerpt_nth by auto.
  specialize (Marks (excerpt (term_at x) 0 i) (term_at x i) (excerpt (term_at x) (S i) (n - S i))).
  rewrite excerpt_length, <- excerpt_cons, <- (excerpt_add _ 0 i) in Marks.
  specialize (Marks ltac:(f_equal; lia)). unfold convergent_term, labelled_by. f_equal.
  destruct (nth i _ None) as [l |].
  - destruct Marks as [-> <-%label_of_spec]. reflexivity.
  - apply Z.eqb_neq in Marks. rewrite Marks. reflexivity.
Qed.

(** * Labels on which two convergents agree are right *)

Lemma agreeing_convergents n i : (i < n)%nat ->
  convergent_term x n i = convergent_term x (S n) i -> convergent_term x n i = true_term x i.
Proof.
  intro Hi. unfold convergent_term, true_term, labelled_by.
  replace (S n - S i)%nat with (S (n - S i)) by lia.
  destruct (rest_between_convergents _ _ (n - S i) (quadratic_rests x Hx) (S i))
    as (_ & _ & Between).
  revert Between. generalize (value_of (excerpt (term_at x) (S i) (n - S i)) 0).
  generalize (value_of (excerpt (term_at x) (S i) (S (n - S i))) 0). intros v w Between.
  destruct (_ =? _)%Z; [| reflexivity]. intros [= Same]. do 2 f_equal. symmetry.
  pose proof (proj1 (label_of_spec _ _) Same) as W. symmetry in Same.
  apply label_of_spec in Same. apply label_of_spec.
  assert (G : lies_between (gap_at x i) (gap (alpha_at x i) w) (gap (alpha_at x i) v)).
  { pose proof (alpha_at_range x Hx i). unfold gap_at, gap. clear Same W.
    destruct Between; [left | right]; nra. }
  rewrite (proj2 (label_of_spec _ _) Same) in W.
  destruct (label_of _), G; cbn [has_sign] in *; lra.
Qed.

Variable convergent : nat -> list labelled_term.
Hypothesis Convergent : forall n, convergent n = excerpt (convergent_term x n) 0 n.

Lemma opening_labels_right count opening fuel : forall n,
  opening_labels fuel convergent count n = Some opening -> opening = excerpt (true_term x) 0 count.
Proof.
  induction fuel as [| fuel IH]; intro n; [discriminate |]. cbn [opening_labels].
  destruct (Nat.leb_spec count (shared_labelled (convergent n) (convergent (S n)))) as [Shared |];
    [| apply IH].
  rewrite !Convergent in *. apply shared_excerpts in Shared as (Long & _ & Same). intros [= <-].
  rewrite excerpt_firstn by exact Long. apply excerpt_ext. intros k Hk.
  apply agreeing_convergents; [lia | auto].
Qed.

(** * Long convergents do agree *)

Lemma gap_at_nonzero i : gap_at x i <> 0.
Proof.
  intro Zero. apply (quotient_value_irrational _ (sound_at x Hx i)).
  rewrite (proj1 (quotient_value_at x Hx i)). pose proof (alpha_at_range x Hx i).
  assert (rational (alpha_at x i)) by apply value_of_rational.
  replace (rest_at x (S i)) with ((1 - alpha_at x i) / (2 * alpha_at x i + 1)).
  - auto 7 with rational.
  - unfold gap_at, gap in Zero. field_simplify_eq; lra.
Qed.

Lemma long_convergents_right count :
  exists N, forall n i, (N <= n)%nat -> (i < count)%nat -> convergent_term x n i = true_term x i.
Proof.
  induction count as [| k [N IH]]; [exists O; lia |].
  pose proof (Rabs_pos_lt _ (gap_at_nonzero k)) as Positive.
  destruct (convergents_approach _ _ (S k) (Rabs (gap_at x k) / 6) (quadratic_rests x Hx))
    as [M Near]; [lra |].
  exists (N + M + S k)%nat. intros n i Hn Hi.
  destruct (Nat.eq_dec i k) as [-> |]; [| apply IH; lia].
  specialize (Near (n - S k)%nat ltac:(lia)). unfold convergent_term, true_term, labelled_by.
  set (w := value_of _ 0) in *. rewrite (label_of_near (gap_at x k)); [reflexivity |].
  replace (gap _ w - _) with (- (rest_at x (S k) - w) * (4 * alpha_at x k + 2))
    by (unfold gap_at, gap; ring).
  pose proof (alpha_at_range x Hx k). pose proof (Rabs_pos (rest_at x (S k) - w)).
  rewrite Rabs_mult, Rabs_Ropp, (Rabs_right (_ + 2)) by lra. nra.
Qed.

Lemma opening_labels_return count : exists enough, forall fuel n,
  (count < n)%nat -> (enough <= n + fuel)%nat -> opening_labels (S fuel) convergent count n <> None.
Proof.
  destruct (long_convergents_right count) as [N Right]. exists N.
  assert (Short : forall n, (count < n)%nat ->
            (shared_labelled (convergent n) (convergent (S n)) < count)%nat -> (n < N)%nat).
  { intros n Hn Differ%Nat.lt_nge. apply Nat.lt_nge. intro Long. apply Differ.
    rewrite !Convergent. apply shared_excerpts. repeat split; try lia.
    intros j Hj. rewrite !Right by lia. reflexivity. }
  induction fuel as [| fuel IH]; intros n Hn Enough; cbn [opening_labels].
  all: destruct (Nat.leb_spec count (shared_labelled (convergent n) (convergent (S n))))
         as [| Differ]; [discriminate |].
  - specialize (Short n Hn Differ). lia.
  - apply IH; lia.
Qed.

End Opening.
