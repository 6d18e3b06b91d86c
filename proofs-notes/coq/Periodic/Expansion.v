(** The method returns the labelled terms of a quadratic irrational, with their period.

    - [labelled_convergent resolve x s p n]: the first n terms, as the method labels them.

    Lagrange.v shows that the loops find the period, Opening.v that the first labels are right, and
    LimitRule.v that the later ones are. So the list that is shortened is an excerpt of the true
    sequence, which repeats with twice the period of the terms. *)
Require Export Cutseq.Periodic.Lagrange Cutseq.Periodic.Opening.
Local Open Scope nat_scope.

Definition labelled_convergent resolve x s p n : list labelled_term :=
  let ocf := unroll n (excerpt (term_at x) 0 s) (excerpt (term_at x) s p) in
  combine ocf (resolve ocf).

Section Expansion.
Variables (resolve : list Z -> list (option label)) (x : quotient) (s p : nat).
Hypothesis Right : right_resolver resolve.
Hypothesis Hx : sound_quotient x.
Hypothesis Period : has_period x s p.

Let settled := settled_from (discriminant_of x) s p.
Let limit i := limit_term (quotient_at x i).

Lemma ocf_unrolled n :
  unroll n (excerpt (term_at x) 0 s) (excerpt (term_at x) s p) = excerpt (term_at x) 0 n.
Proof. apply (unroll_excerpt _ p n ltac:(apply Period) 0 s), terms_periodic, Period. Qed.

Lemma labelled_convergent_right n :
  labelled_convergent resolve x s p n = excerpt (convergent_term x n) 0 n.
Proof.
  unfold labelled_convergent. rewrite ocf_unrolled. apply resolver_labels_convergent; assumption.
Qed.

Lemma break_ties_right n : forall j, settled <= s + j ->
  break_ties (eqb (larger_term x s p) (Nat.odd j)) (excerpt limit (s + j) n) =
  excerpt (true_term x) (s + j) n.
Proof.
  induction n as [| n IH]; intros j Late; [reflexivity |].
  rewrite !excerpt_cons, (settled_rule x s p Hx Period j Late), <- Nat.add_succ_r, <- IH by lia.
  rewrite Nat.odd_succ, <- Nat.negb_odd. destruct (larger_term x s p), (Nat.odd j); reflexivity.
Qed.

Lemma later_labels_right n :
  let larger := (s =? 0) ||
                (last (excerpt (term_at x) s p) 0 <? last (excerpt (term_at x) 0 s) 0)%Z in
  break_ties (eqb larger (Nat.odd (settled - s)))
             (skipn (settled - s) (unroll (settled - s + n) [] (excerpt limit s p))) =
  excerpt (true_term x) settled n.
Proof.
  assert (Hp : 0 < p) by apply Period. intro larger.
  assert (larger = larger_term x s p) as ->.
  { unfold larger, larger_term. destruct (Nat.eqb_spec s 0); [reflexivity |].
    rewrite !excerpt_last by lia. reflexivity. }
  pose proof (unroll_excerpt limit p (settled - s + n) Hp s 0) as Unroll.
  rewrite Nat.add_0_r in Unroll. change (excerpt limit s 0) with (@nil labelled_term) in Unroll.
  rewrite Unroll
    by (intros i Hi; apply (f_equal limit_term), (quotients_periodic x s p Period), Hi).
  rewrite excerpt_skipn, break_ties_right by lia. f_equal; unfold settled, settled_from; lia.
Qed.

(** What the method comes to, once the period is known. *)
Lemma periodic_expansion_is budget :
  periodic_expansion resolve budget x =
  if budget <? s + p then None else
  match opening_labels budget (labelled_convergent resolve x s p) settled (2 * settled + 16) with
  | None => None
  | Some _ =>
      let labelled := shorten_period (excerpt (true_term x) 0 (settled + 2 * p)) settled (2 * p) in
      Some (PeriodicResult (quotient_term x) (excerpt (term_at x) 0 s) (excerpt (term_at x) s p)
                           (fst labelled) (snd labelled))
  end.
Proof.
  assert (Hp : 0 < p) by apply Period. unfold periodic_expansion.
  change (next_quotient x) with (quotient_at x 0).
  rewrite (until_reduced_finds x s p Period budget 0 s eq_refl).
  destruct (Nat.leb_spec s budget); [| destruct (Nat.ltb_spec budget (s + p)); [reflexivity | lia]].
  rewrite excerpt_length, (append_period_finds x Hx s p Period _ s (p - 1)) by lia.
  replace (S (p - 1)) with p by lia.
  destruct (Nat.leb_spec p (budget - s)), (Nat.ltb_spec budget (s + p)); try lia; [| reflexivity].
  fold limit. rewrite excerpt_length.
  replace (map fst (excerpt limit s p)) with (excerpt (term_at x) s p)
    by (rewrite excerpt_map; reflexivity).
  fold settled. change (fun n : nat => combine _ _) with (labelled_convergent resolve x s p).
  destruct (opening_labels _ _ _ _) as [opening |] eqn:Opening; [| reflexivity].
  apply (opening_labels_right x Hx _ labelled_convergent_right) in Opening as ->.
  rewrite later_labels_right, excerpt_add. reflexivity.
Qed.

(** A divisor of 2p that is a period of the labelled terms is p or 2p. If p is even, it is p. *)
Lemma labelled_period_length from r : periodic_from (true_term x) from r -> Nat.divide r (2 * p) ->
  (periodic_from (true_term x) settled p -> Nat.divide r p) -> r = p \/ r = Nat.lcm 2 p.
Proof.
  intros Repeats [k Divides] Halves. assert (Hp : 0 < p) by apply Period.
  destruct (period_divides x Hx s p Period from r) as [m ->].
  { intros i Hi. exact (f_equal fst (Repeats i Hi)). }
  assert (k * m = 2) by nia. assert (m = 1 \/ m = 2) as [-> | ->] by (destruct k; nia); [lia |].
  destruct (Nat.even p) eqn:Parity.
  - pose proof (true_terms_periodic x s p Hx Period 1) as Even. rewrite Nat.mul_1_l in Even.
    apply Nat.divide_pos_le in Halves; auto. lia.
  - right. assert (Nat.Odd p) as [h Odd].
    { apply Nat.odd_spec. rewrite <- Nat.negb_even, Parity. reflexivity. }
    unfold Nat.lcm. replace (Nat.gcd 2 p) with 1; [rewrite Nat.div_1_r; reflexivity |].
    rewrite Odd, Nat.add_comm, Nat.mul_comm, Nat.gcd_add_mult_diag_r. reflexivity.
Qed.

Lemma periodic_expansion_right budget e : periodic_expansion resolve budget x = Some e ->
  periodic_a0 e = quotient_term x /\ length (ocf_period e) = p /\
  (forall n, unroll n (ocf_preperiod e) (ocf_period e) = excerpt (term_at x) 0 n) /\
  (forall n, unroll n (labelled_preperiod e) (labelled_period e) = excerpt (true_term x) 0 n) /\
  (length (labelled_period e) = p \/ length (labelled_period e) = Nat.lcm 2 p).
Proof.
  assert (Hp : 0 < p) by apply Period. rewrite periodic_expansion_is.
  destruct (shorten_period_spec (true_term x) settled p Hp)
    as (from & r & -> & Repeats & Divides & Halves).
  { apply (true_terms_periodic x s p Hx Period). rewrite Nat.even_mul. reflexivity. }
  destruct (_ <? _); [discriminate |].
  destruct (opening_labels _ _ _ _); [intros [= <-] | discriminate].
  cbn [periodic_a0 ocf_preperiod ocf_period labelled_preperiod labelled_period].
  rewrite !excerpt_length. repeat split.
  - exact ocf_unrolled.
  - intro n. apply (unroll_excerpt _ r n ltac:(destruct Divides; nia) 0 from Repeats).
  - apply (labelled_period_length from); assumption.
Qed.

End Expansion.

(** * The claims *)

Theorem periodic_labels_holds : periodic_labels.
Proof.
  intros resolve budget a b c d e theta Right Hc Irrational Returns. subst theta.
  destruct (complete_quotient_sound a b c d Hc Irrational) as [Hx <-].
  set (x := complete_quotient a b c d) in *. destruct (period_exists x Hx) as (s & p & Period).
  destruct (periodic_expansion_right _ x s p Right Hx Period _ _ Returns)
    as (-> & _ & Terms & Labels & _).
  exists (true_term x). intro n. change (first n (true_term x)) with (excerpt (true_term x) 0 n).
  rewrite excerpt_map. split; [apply Labels |]. split; [apply Terms |].
  apply (true_term_continues x Hx).
Qed.

Theorem periodic_labels_period_holds : periodic_labels_period.
Proof.
  intros resolve budget a b c d e Right Hc Irrational Returns.
  destruct (complete_quotient_sound a b c d Hc Irrational) as [Hx _].
  set (x := complete_quotient a b c d) in *. destruct (period_exists x Hx) as (s & p & Period).
  destruct (periodic_expansion_right _ x s p Right Hx Period _ _ Returns)
    as (_ & -> & Terms & _ & Length).
  split; [| exact Length]. intros from r Repeats. apply (period_divides x Hx s p Period from).
  intros i Hi. specialize (Repeats i Hi). cbv beta in Repeats.
  rewrite !Terms, !excerpt_snoc, !last_last in Repeats. exact Repeats.
Qed.

Theorem periodic_labels_return_holds : periodic_labels_return.
Proof.
  intros resolve a b c d Right Hc Irrational.
  destruct (complete_quotient_sound a b c d Hc Irrational) as [Hx _].
  set (x := complete_quotient a b c d) in *. destruct (period_exists x Hx) as (s & p & Period).
  destruct (opening_labels_return x Hx _ (labelled_convergent_right _ x s p Right Hx Period)
              (settled_from (discriminant_of x) s p)) as [enough Returns].
  exists (S (s + p + enough)). intros [| budget] Large; [lia |].
  rewrite (periodic_expansion_is _ x s p Right Hx Period).
  destruct (Nat.ltb_spec (S budget) (s + p)); [lia |].
  destruct (opening_labels _ _ _ _) eqn:Opening; [discriminate |].
  apply Returns in Opening; lia.
Qed.
