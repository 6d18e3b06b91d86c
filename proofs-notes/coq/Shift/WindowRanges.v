(** What the windows around a term 1 say of its label: none refutes the true label, and a shortest
    one refutes a false label.

    - [part_of w before after]: w is a window around a 1 that has these terms on its two sides.
    - [wrong_order l beta n]: the order of beta and n = N(alpha) contradicts the label l.
    - [window_size w]: the number of terms in w, where d1 = infinity counts as one.

    The two intervals of a window hold the true beta and N(alpha), which decide the label. If these
    differ, a long enough window has disjoint intervals. We drop terms from either end for as long
    as the intervals stay disjoint. This stops in time, since a window with an empty side is
    ambiguous. *)
Require Export Cutseq.Fractions.Conversions.

(** * A window holds the true alpha and beta *)

Definition part_of w (before after : list (nat * label)) :=
  exists earlier d b later, before = earlier ++ d /\ after = b ++ later /\
    ds w = map fst d /\ bs w = map fst b /\ (at_start w = true -> earlier = []).

Lemma occurs_iff w l marked :
  occurs_in w l marked <->
  exists before after, marked = before ++ (1%nat, l) :: after /\ part_of w before after.
Proof.
  split.
  - intros (earlier & d & b & later & -> & H). exists (earlier ++ d), (b ++ later).
    split; [apply app_assoc | exists earlier, d, b, later; auto].
  - intros (? & ? & -> & earlier & d & b & later & -> & -> & H). exists earlier, d, b, later.
    split; [symmetry; apply app_assoc | exact H].
Qed.

Lemma N_falls x y : 0 <= x -> x <= y -> N_map y <= N_map x.
Proof.
  intros Hx Hy. assert (0 < / ((2 * x + 1) * (2 * y + 1))) by (apply Rinv_0_lt_compat; nra).
  replace (N_map x) with (N_map y + 3 * (y - x) * / ((2 * x + 1) * (2 * y + 1))); [nra |].
  unfold N_map. field. lra.
Qed.

Lemma reversed_fraction_range l : positive_terms l -> 0 <= fraction (rev l) 0 <= 1.
Proof. intro Positive. apply fraction_range; [apply Forall_rev, Positive | lra]. Qed.

Lemma N_of_terms_range l : positive_terms l -> 1 <= N_map (fraction (rev l) 0) <= 2.
Proof.
  intros Range%reversed_fraction_range.
  assert (N_map 1 = 1 /\ N_map 0 = 2) as [At1 At0] by (unfold N_map; lra).
  rewrite <- At0. rewrite <- At1 at 1. split; apply N_falls; lra.
Qed.

Lemma N_of_fraction_between l t :
  positive_terms l -> 0 <= t <= 1 ->
  lies_between (N_map (fraction l t)) (N_map (fraction l 0)) (N_map (fraction l 1)).
Proof.
  intros Positive Ht. pose proof (fraction_range l t Positive Ht).
  pose proof (fraction_range l 0 Positive ltac:(lra)).
  pose proof (fraction_range l 1 Positive ltac:(lra)).
  destruct (fraction_between l t Positive Ht); [right | left]; split; apply N_falls; lra.
Qed.

Lemma window_holds w before after t :
  part_of w before after -> positive_terms (map fst before) -> positive_terms (map fst after) ->
  0 <= t <= 1 ->
  beta_range w (1 + fraction (map fst after) t) /\
  N_range w (N_map (fraction (rev (map fst before)) 0)).
Proof.
  intros (earlier & d & b & later & -> & -> & Ed & Eb & Start).
  unfold beta_range, N_range, positive_terms.
  rewrite Ed, Eb, !map_app, rev_app_distr, !fraction_app, !Forall_app.
  intros [Pe Pd%Forall_rev] [Pb Pl] Ht. split.
  - pose proof (fraction_between _ _ Pb (fraction_range _ t Pl Ht)). unfold lies_between in *. lra.
  - destruct (at_start w).
    + rewrite Start by reflexivity. left. cbn. lra.
    + apply N_of_fraction_between, reversed_fraction_range; assumption.
Qed.

(** The intervals of a window hold two numbers in the order that the true label requires. *)
Lemma window_allows_true_label x0 marked alpha x w l :
  by_rule 0 x0 marked alpha x -> occurs_in w l marked ->
  exists beta n, beta_range w beta /\ N_range w n /\ has_sign l (beta - n).
Proof.
  intros Rule (before & after & -> & Part)%occurs_iff.
  destruct (rule_at _ _ _ _ _ _ _ Rule) as (y & Before & Hy & Range & Sign & _ & _ & After).
  pose proof (has_terms_rest _ _ _ After) as Hx.
  apply has_terms_fraction in Before as [_ Pb], After as [Beta Pa].
  destruct (window_holds w _ _ x Part Pb Pa ltac:(lra)) as [InBeta InN].
  do 2 eexists. split; [exact InBeta |]. split; [exact InN |].
  replace (1 + _) with (/ y) by (cbn [INR] in Beta; lra). apply margin_sign; tauto.
Qed.

Definition wrong_order l beta n := l = hit /\ beta < n \/ l = miss /\ beta > n.

Lemma true_labels_unrefuted x0 marked alpha x w l :
  by_rule 0 x0 marked alpha x -> occurs_in w l marked ->
  ~ forall beta n, beta_range w beta -> N_range w n -> wrong_order l beta n.
Proof.
  intros Rule Occurs Refuted.
  destruct (window_allows_true_label _ _ _ _ _ _ Rule Occurs) as (beta & n & InBeta & InN & Sign).
  destruct (Refuted _ _ InBeta InN) as [[-> ?] | [-> ?]]; cbn in Sign; lra.
Qed.

(** * A false label shows in a shortest window *)

(** If the intervals are disjoint, any one pair of their points gives the order of all. *)
Lemma unambiguous_order w l beta n :
  ~ ambiguous w -> beta_range w beta -> N_range w n -> wrong_order l beta n ->
  forall x y, beta_range w x -> N_range w y -> wrong_order l x y.
Proof.
  intros Disjoint InBeta InN Wrong x y Hx Hy.
  (* Were the order different, then beta or y would lie in both intervals. *)
  assert (~ N_range w beta /\ ~ beta_range w y) as [OutBeta OutY].
  { split; intro; apply Disjoint; [exists beta | exists y]; auto. }
  unfold beta_range, N_range, lies_between in *.
  destruct Wrong as [[-> ?] | [-> ?]]; [left | right]; (split; [reflexivity | lra]).
Qed.

Definition window_size w := (length (ds w) + length (bs w) + if at_start w then 1 else 0)%nat.

Lemma drop_last_term w before after :
  part_of w before after -> bs w <> [] ->
  part_of (without_last w) before after /\ (window_size (without_last w) < window_size w)%nat.
Proof.
  intros (earlier & d & b & later & -> & -> & Ed & Eb & Start) Nonempty.
  destruct b as [| z b _] using rev_ind; [contradiction |].
  unfold window_size, part_of. cbn [without_last ds bs at_start].
  rewrite Eb, map_app. cbn [map]. rewrite removelast_last, length_app, <- app_assoc.
  split; [exists earlier, d, b, (z :: later); auto | cbn; lia].
Qed.

Lemma drop_first_term w before after :
  part_of w before after -> ~ (at_start w = false /\ ds w = []) ->
  part_of (without_first w) before after /\ (window_size (without_first w) < window_size w)%nat.
Proof.
  intros (earlier & d & b & later & -> & -> & Ed & Eb & _) Nonempty.
  unfold window_size, part_of. cbn [without_first ds bs at_start]. destruct (at_start w).
  - split; [exists earlier, d, b, later; easy | lia].
  - destruct d as [| z d]; [tauto |]. rewrite Ed.
    split; [exists (earlier ++ [z]), d, b, later; rewrite <- app_assoc; easy | cbn; lia].
Qed.

(** An empty side has the interval [1, 2], which holds the other. *)
Lemma empty_side_is_ambiguous w beta n :
  beta_range w beta -> N_range w n -> 1 <= beta <= 2 -> 1 <= n <= 2 ->
  bs w = [] \/ at_start w = false /\ ds w = [] -> ambiguous w.
Proof.
  intros InBeta InN Hbeta Hn [Empty | [Start Empty]].
  - exists n. split; [| exact InN]. unfold beta_range. rewrite Empty. left. cbn. lra.
  - exists beta. split; [exact InBeta |]. unfold N_range, N_map. rewrite Empty, Start.
    right. cbn. lra.
Qed.

Lemma shortest_window l before after t :
  positive_terms (map fst before) -> positive_terms (map fst after) -> 0 <= t <= 1 ->
  wrong_order l (1 + fraction (map fst after) t) (N_map (fraction (rev (map fst before)) 0)) ->
  forall w, part_of w before after -> ~ ambiguous w ->
  exists w', part_of w' before after /\ mislabelled w' l.
Proof.
  intros Pb Pa Ht Wrong w. induction w as [w IH] using (induction_ltof1 _ window_size).
  intros Part Disjoint. destruct (window_holds w _ _ t Part Pb Pa Ht) as [InBeta InN].
  assert (Sides : ~ (bs w = [] \/ at_start w = false /\ ds w = [])).
  { intro Empty. pose proof (fraction_range _ t Pa Ht).
    apply Disjoint, (empty_side_is_ambiguous w _ _ InBeta InN); auto using N_of_terms_range. lra. }
  destruct (classic (ambiguous (without_first w))) as [First | First].
  - destruct (classic (ambiguous (without_last w))) as [Last | Last].
    + exists w. do 3 (split; [assumption |]).
      exact (unambiguous_order w l _ _ Disjoint InBeta InN Wrong).
    + destruct (drop_last_term w _ _ Part) as [Part' Smaller]; [tauto |].
      exact (IH _ Smaller Part' Last).
  - destruct (drop_first_term w _ _ Part) as [Part' Smaller]; [tauto |].
    exact (IH _ Smaller Part' First).
Qed.

(** The interval for beta of m terms is at most 1/m long, so in the end it misses N(alpha). *)
Lemma long_window_is_unambiguous before after t :
  positive_terms after -> 0 <= t <= 1 ->
  1 < Rabs (1 + fraction after t - N_map (fraction (rev before) 0)) * INR (length after) ->
  ~ ambiguous (Window true before after).
Proof.
  intros Positive Ht. set (gap := 1 + _ - _). intros Long (z & InBeta & InN).
  assert (Near : forall s, 0 <= s <= 1 -> Rabs (fraction after s - fraction after t) < Rabs gap).
  { intros s Hs. pose proof (fraction_close _ s t Positive Hs Ht).
    pose proof (pos_INR (length after)). nra. }
  pose proof (Near 0 ltac:(lra)) as Near0. pose proof (Near 1 ltac:(lra)) as Near1.
  unfold beta_range, N_range, lies_between in InBeta, InN. cbn [ds bs at_start] in InBeta, InN.
  clear Long Near. unfold gap in *. split_Rabs; lra.
Qed.

Lemma false_label_shows l before after t :
  let beta := 1 + fraction (map fst after) t in
  let n := N_map (fraction (rev (map fst before)) 0) in
  positive_terms (map fst before) -> positive_terms (map fst after) -> 0 <= t <= 1 ->
  wrong_order l beta n -> 1 < Rabs (beta - n) * INR (length after) ->
  exists w, occurs_in w l (before ++ (1%nat, l) :: after) /\ mislabelled w l.
Proof.
  intros beta n Pb Pa Ht Wrong Long.
  destruct (shortest_window l before after t Pb Pa Ht Wrong
              (Window true (map fst before) (map fst after))) as (w & Part & Bad).
  - exists [], before, after, []. rewrite app_nil_r. auto.
  - apply (long_window_is_unambiguous _ _ t Pa Ht). rewrite length_map. exact Long.
  - exists w. split; [apply occurs_iff; eauto | exact Bad].
Qed.
