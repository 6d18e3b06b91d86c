(** Numbers in range with prescribed terms, and the label that the terms give to a 1 among them.

    The map t |-> [0; a1, ..., an + t] rises if n is even and falls if n is odd, and it takes
    irrationals to irrationals. So any positive terms, followed by any irrational remainder, belong
    to an irrational in (0, 1). This number, or this number less 1, is in range. *)
Require Export Cutseq.Shift.Windows.

Lemma fraction_alternates l s t :
  positive_terms l -> 0 <= s -> s < t -> t <= 1 ->
  if Nat.even (length l) then fraction l s < fraction l t else fraction l t < fraction l s.
Proof.
  intros Positive Hs Less Ht. induction Positive as [| a l Ha%at_least_one Hl IH]; [exact Less |].
  pose proof (fraction_range l s Hl ltac:(lra)). pose proof (fraction_range l t Hl ltac:(lra)).
  cbn [length]. rewrite Nat.even_succ, <- Nat.negb_even, !fraction_cons.
  destruct (Nat.even (length l)); apply Rinv_lt_contravar; nra.
Qed.

Lemma irrational_with_terms l t :
  positive_terms l -> irrational t -> 0 <= t <= 1 ->
  exists theta a0, in_range theta /\ irrational theta /\ begins theta a0 l t.
Proof.
  intros Positive It Ht.
  assert (Avoids : forall x q, irrational x -> rational q -> x <> q) by congruence.
  pose proof (Avoids t _ It (rational_IZR 0)). pose proof (Avoids t _ It (rational_IZR 1)).
  destruct (fraction_has_terms l t Positive) as [_ Terms]; [lra |]. set (x := fraction l t) in *.
  assert (Ix : irrational x) by (unfold irrational; rewrite (rational_rest _ _ _ Terms); exact It).
  assert (exists a0, in_range (x + IZR a0)) as [a0 Range].
  { pose proof (has_terms_range _ _ _ Terms). assert (x <> 1/2) by auto with rational.
    destruct (Rlt_dec x (1/2)); [exists 0%Z | exists (-1)%Z]; split; lra. }
  exists (x + IZR a0), a0. unfold irrational, begins. rewrite <- (rational_shift _ a0).
  replace (x + IZR a0 - IZR a0) with x by ring. auto.
Qed.

Lemma first_term_above_one x a b l t : has_terms x (a :: b :: l) t -> (2 <= a)%nat -> 0 < x < 1/2.
Proof.
  intros (_ & Hx & _ & Rest & _) Ha%le_INR. cbn [INR] in Ha.
  destruct (inverse_spec x Hx). nra.
Qed.

(** Theorem 5.1, with beta written out as far as its terms are known. *)
Lemma label_from_terms theta a0 before after t l :
  in_range theta -> begins theta a0 (before ++ 1%nat :: after) t ->
  has_label theta before l <-> has_sign l (1 + fraction after t - N_map (fraction (rev before) 0)).
Proof.
  intros Range Begins. change (1%nat :: after) with ([1%nat] ++ after) in Begins.
  rewrite app_assoc in Begins. apply has_terms_app in Begins as (y & Begins & After).
  apply has_terms_fraction in After as [-> _]. exact (label_rule _ _ _ _ l Range Begins).
Qed.

Lemma only_label_from_terms theta a0 before after t l :
  in_range theta -> begins theta a0 (before ++ 1%nat :: after) t ->
  has_sign l (1 + fraction after t - N_map (fraction (rev before) 0)) ->
  forall l', has_label theta before l' <-> l' = l.
Proof.
  intros Range Begins Sign l'. rewrite (label_from_terms _ _ _ _ _ l' Range Begins).
  split; [eauto using one_label_has_the_sign | intros ->; exact Sign].
Qed.

Lemma label_in_segments theta below u before l after :
  mgcf_splits theta below u -> encoded below u = before ++ (1%nat, l) :: after ->
  has_label theta (map fst before) l.
Proof.
  intros Splits E. exists below, u, before. do 2 (split; [auto |]).
  exists after. rewrite <- app_assoc. exact E.
Qed.
