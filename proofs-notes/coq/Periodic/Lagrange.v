(** Lagrange's theorem: the complete quotients of a quadratic irrational have a period, which begins
    with the first reduced one. The two loops of the method find it.

    If no past were positive, the conjugate would have the same terms as the number itself. Once a
    past is positive, all later quotients are reduced. There are only finitely many of those, and
    each determines the one before it. *)
Require Export Cutseq.Periodic.LimitRule.

Lemma least_place (P : nat -> Prop) n : P n -> exists m, P m /\ forall k, (k < m)%nat -> ~ P k.
Proof.
  induction n as [n IH] using lt_wf_ind. intro Pn.
  destruct (classic (exists k, (k < n)%nat /\ P k)) as [(k & Hk & Pk) | None]; [eauto |].
  exists n. split; [exact Pn |]. intros k Hk Pk. eauto.
Qed.

Section Lagrange.
Variable x : quotient.
Hypothesis Hx : sound_quotient x.

(** * There is a period *)

Lemma some_past_positive : exists i, 0 < past_at x i.
Proof.
  apply NNPP. intro Never. set (y i := / - past_at x i).
  assert (Large : forall i, 1 < - past_at x i /\ y (S i) = - past_at x i - IZR (term_at x i)).
  { intro i. pose proof (past_at_step x Hx i) as Step. pose proof (term_at_least_one x Hx i).
    assert (~ 0 < past_at x (S i)) by eauto. split; [nra |].
    unfold y. rewrite <- (Rmult_1_r (/ _)), <- Step. field. nra. }
  assert (Rests : has_rests (term_at x) y).
  { intro i. destruct (Large i) as [? ->]. unfold y. rewrite Rinv_inv.
    destruct (inverse_spec (- past_at x i)); [lra | nra]. }
  (* So the number equals its conjugate, and the root is 0. *)
  pose proof (same_terms_same_rest _ _ _ _ 0 0 Rests (quadratic_rests x Hx) (fun _ => eq_refl))
    as E.
  apply (f_equal Rinv) in E. unfold y, rest_at, past_at in E. rewrite !Rinv_inv in E.
  pose proof (sound_at x Hx 0) as Sound.
  destruct (value_times_q _ Sound) as [V P], (radical_square _ Sound) as [Positive _].
  rewrite <- E in V. lra.
Qed.

Lemma same_quotient_at i j :
  this_p (quotient_at x i) = this_p (quotient_at x j) ->
  this_q (quotient_at x i) = this_q (quotient_at x j) -> quotient_at x i = quotient_at x j.
Proof. apply same_p_and_q; [apply sound_at, Hx .. | rewrite !discriminant_at; reflexivity]. Qed.

Lemma reduced_quotients_recur s : (forall k, 0 < past_at x (s + k) < 1) ->
  exists j k, (j < k)%nat /\ quotient_at x (s + j) = quotient_at x (s + k).
Proof.
  intro Reduced. set (range := seq 0 (Z.to_nat (2 * Z.sqrt (discriminant_of x) + 1))).
  destruct (pigeonhole (list_prod range range) (fun n v =>
              this_p (quotient_at x (s + n)) = Z.of_nat (fst v) /\
              this_q (quotient_at x (s + n)) = Z.of_nat (snd v)))
    as (j & k & v & Less & [] & []).
  - intro n. pose proof (proj2 (reduced_at x Hx _) (Reduced n)) as Test.
    destruct (sound_at x Hx (s + n)) as [_ Root]. rewrite discriminant_at in Root.
    destruct (quotient_at x (s + n)) as [p q q' root]. exists (Z.to_nat p, Z.to_nat q).
    cbn [is_reduced_quotient floor_root this_p this_q fst snd] in *.
    rewrite !andb_true_iff, !Z.leb_le, Z.ltb_lt in Test.
    unfold range. rewrite in_prod_iff, !in_seq. lia.
  - exists j, k. split; [exact Less | apply same_quotient_at; congruence].
Qed.

(** The term before a reduced quotient is the floor of the reciprocal of its past. *)
Lemma reduced_quotient_before i j : 0 < past_at x i < 1 -> 0 < past_at x j < 1 ->
  quotient_at x (S i) = quotient_at x (S j) -> quotient_at x i = quotient_at x j.
Proof.
  intros Hi Hj E. apply next_quotient_injective; [| exact E].
  pose proof (past_at_step x Hx i) as Si. pose proof (past_at_step x Hx j) as Sj.
  replace (past_at x (S i)) with (past_at x (S j)) in Si by (unfold past_at; congruence).
  assert (IZR (term_at x i) + past_at x i = IZR (term_at x j) + past_at x j).
  { apply (Rmult_eq_reg_l (past_at x (S j))); nra. }
  unfold term_at in *. apply integer_between; lra.
Qed.

Lemma period_exists : exists s p, has_period x s p.
Proof.
  destruct some_past_positive as [i Positive].
  destruct (least_place (fun i => is_reduced_quotient (quotient_at x i) = true) (S i))
    as (s & Test & Before); [apply (reduced_at x Hx), (past_stays_reduced x Hx i); auto |].
  assert (Reduced : forall k, 0 < past_at x (s + k) < 1).
  { apply (reduced_at x Hx) in Test. intros [| k]; [rewrite Nat.add_0_r; exact Test |].
    apply (past_stays_reduced x Hx s); [tauto | lia]. }
  destruct (reduced_quotients_recur s Reduced) as (j & k & Less & Same).
  (* Going back j places shows that the first reduced quotient itself recurs. *)
  assert (Back : quotient_at x (s + (k - j)) = quotient_at x s).
  { revert k Less Same. induction j as [| j IH]; intros [| k] Less Same; try lia.
    - rewrite Nat.add_0_r in Same. auto.
    - rewrite !Nat.add_succ_r in Same. apply (IH k); [lia | apply reduced_quotient_before; auto]. }
  destruct (least_place (fun p => (0 < p)%nat /\ quotient_at x (s + p) = quotient_at x s) (k - j))
    as (p & [Hp Returns] & Sooner); [split; [lia | exact Back] |].
  exists s, p. repeat split; try assumption.
  - intros n Hn. apply not_true_is_false, Before, Hn.
  - intros n Hn E. apply (Sooner n); tauto.
Qed.

Variables s p : nat.
Hypothesis Period : has_period x s p.

(** * It is the least period of the terms *)

Lemma terms_periodic : periodic_from (term_at x) s p.
Proof. intros i Hi. unfold term_at. rewrite (quotients_periodic x s p Period i Hi). auto. Qed.

Lemma period_divides from r : periodic_from (term_at x) from r -> Nat.divide p r.
Proof.
  intro Terms. destruct Period as (_ & _ & Hp & _ & First).
  pose proof (fun m => periodic_multiple _ _ _ m (quotients_periodic x s p Period)) as Multiple.
  (* Equal terms from two places on give equal quotients there. *)
  assert (Same : quotient_at x (s + from * p + r) = quotient_at x (s + from * p)).
  { apply same_quotient_value; [apply sound_at, Hx .. | rewrite !discriminant_at; reflexivity |].
    rewrite <- (Rinv_inv (quotient_value (quotient_at x (s + from * p)))).
    rewrite <- (Rinv_inv (quotient_value (quotient_at x (_ + r)))). f_equal.
    apply (same_terms_same_rest _ _ _ _ _ _ (quadratic_rests x Hx) (quadratic_rests x Hx)).
    intro k. rewrite <- (Terms (s + from * p + k)%nat) by nia. f_equal. lia. }
  pose proof (Nat.div_mod r p ltac:(lia)). pose proof (Nat.mod_upper_bound r p ltac:(lia)).
  replace (s + from * p + r)%nat with (s + r mod p + (from + r / p) * p)%nat in Same by lia.
  rewrite !Multiple in Same by lia. exists (r / p)%nat.
  destruct (r mod p)%nat as [| k]; [lia |]. destruct (First (S k)); [lia | exact Same].
Qed.

(** * The loops find it *)

Lemma until_reduced_finds budget : forall i n, (i + n = s)%nat ->
  until_reduced budget (quotient_at x i) =
  if n <=? budget then Some (excerpt (term_at x) i n, quotient_at x s) else None.
Proof.
  destruct Period as (Before & Reduced & _).
  induction budget as [| budget IH]; intros i [| n] E; cbn [until_reduced Nat.leb].
  1, 3: replace i with s by lia; rewrite Reduced; reflexivity.
  all: rewrite Before by lia.
  - reflexivity.
  - rewrite <- quotient_at_S, (IH (S i) n) by lia. destruct (n <=? budget); reflexivity.
Qed.

Lemma append_period_finds budget : forall i n, (s <= i)%nat -> (i + S n = s + p)%nat ->
  append_period budget (quotient_at x s) (quotient_at x i) =
  if S n <=? budget then Some (excerpt (fun k => limit_term (quotient_at x k)) i (S n)) else None.
Proof.
  destruct Period as (_ & _ & _ & Back & First).
  induction budget as [| budget IH]; intros i n Hi E; [reflexivity |].
  cbn [append_period]. rewrite <- quotient_at_S. destruct n as [| n].
  - replace (S i) with (s + p)%nat by lia. rewrite Back, !Z.eqb_refl. reflexivity.
  - destruct (_ && _) eqn:Test.
    + rewrite andb_true_iff, !Z.eqb_eq in Test. destruct (First (S i - s)%nat); [lia |].
      replace (s + (S i - s))%nat with (S i) by lia. apply same_quotient_at; tauto.
    + rewrite (IH (S i) n) by lia. change (S (S n) <=? S budget) with (S n <=? budget).
      destruct (S n <=? budget); reflexivity.
Qed.

End Lagrange.
