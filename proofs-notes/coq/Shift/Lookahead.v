(** Theorem 6.4: no finite automaton takes the ACF to the MGCF, or to the cutting sequence.

    - [silver]: the number sqrt 2 - 1 = [0; 2, 2, ...].
    - [pumped j k]: the terms 3, 2^(4j+2), 1, 3, (8,4)^k, 13.
    - [pumped_number j k]: the irrational that has these terms and then 2 for ever.
    - [all_hit theta]: every term 1 of theta is a 1h.
    - [hits l]: the segments that are the single terms of l.

    The only 1 of the pumped number is 1h if j = k, and then the MGCF has no letter L. It is 1m if
    j < k, and then the MGCF has an L. A finite automaton is in the same state after 3, 2^(4j+2) and
    after 3, 2^(4k+2), for some j < k. So what it prints for (j, k) is put together from what it
    prints for (j, j) and for (k, k), and has no L. *)
Require Export Cutseq.Shift.Central.

(** * The inputs *)

Definition silver := sqrt 2 - 1.

Lemma silver_irrational : irrational silver.
Proof. unfold irrational, silver. rewrite (rational_shift _ 1). apply sqrt_2. Qed.

Lemma silver_range : 0 < silver < 1.
Proof. destruct sqrt_2 as [Square _]. pose proof (sqrt_pos 2). unfold silver. nra. Qed.

Lemma silver_repeats m : fraction (repeat 2%nat m) silver = silver.
Proof.
  induction m as [| m IH]; [reflexivity |]. cbn [repeat]. rewrite fraction_cons, IH.
  destruct sqrt_2 as [Square _]. pose proof (sqrt_pos 2). unfold silver. cbn [INR].
  apply (Rmult_eq_reg_r (1 + 1 + (sqrt 2 - 1))); [rewrite Rinv_l |]; lra.
Qed.

Definition pumped j k := twos j ++ 1%nat :: closing k.
Definition pumped_number j k := fraction (pumped j k) silver.

Lemma pumped_positive j k : positive_terms (pumped j k).
Proof.
  apply Forall_app. split; [| constructor; [lia |]].
  - apply above_one_positive, above_one_twos.
  - apply above_one_positive, above_one_closing.
Qed.

Lemma pumped_begins j k m : begins (pumped_number j k) 0 (pumped j k ++ repeat 2%nat m) silver.
Proof.
  unfold begins, pumped_number. rewrite Rminus_0_r.
  rewrite <- (silver_repeats m) at 1. rewrite <- fraction_app.
  apply fraction_has_terms; [| exact silver_range].
  apply Forall_app. split; [apply pumped_positive | apply above_one_positive, above_one_repeat].
Qed.

Lemma pumped_allowed j k :
  let theta := pumped_number j k in 0 < theta < 1/2 /\ irrational theta /\ in_range theta.
Proof.
  intro theta. pose proof (pumped_begins j k 0) as Terms. fold theta in Terms.
  unfold begins in Terms. rewrite Rminus_0_r in Terms.
  assert (Half : 0 < theta < 1/2).
  { unfold pumped, twos in Terms. rewrite Nat.add_comm in Terms.
    apply (first_term_above_one _ _ _ _ _ Terms). lia. }
  split; [exact Half |]. split; [| split; lra].
  unfold irrational. rewrite (rational_rest _ _ _ Terms). exact silver_irrational.
Qed.

Lemma pumped_terms j k a0 u t :
  begins (pumped_number j k) a0 u t ->
  a0 = 0%Z /\ prefix u (twos j ++ 1%nat :: closing k ++ repeat 2%nat (length u)).
Proof.
  intro Begins. rewrite app_comm_cons, app_assoc.
  destruct (begins_same _ _ _ _ _ _ _ Begins (pumped_begins j k (length u))) as [-> Comparable].
  split; [reflexivity |]. apply (prefix_by_length _ _ Comparable).
  rewrite length_app, repeat_length. lia.
Qed.

Lemma pumped_label j k l :
  has_label (pumped_number j k) (twos j) l <-> l = if (k <=? j)%nat then hit else miss.
Proof.
  pose proof (pumped_begins j k 0) as Begins. rewrite app_nil_r in Begins.
  apply (theorem_7_3_labels_holds j k [] _ 0%Z silver); [apply pumped_allowed | exact Begins |].
  apply irrational_nonzero, silver_irrational.
Qed.

(** * The letter L shows a 1m *)

Definition all_hit theta := forall before l, has_label theta before l -> l = hit.
Definition hits := map (fun a => Segment a hit).

Lemma encoded_hits l : flat_map encoded_by (hits l) = map (fun a => (a, hit)) l.
Proof. induction l; cbn; [| f_equal]; auto. Qed.

Lemma all_hit_segments theta below u :
  all_hit theta -> mgcf_splits theta below u ->
  below = false /\ u = hits (map fst (encoded below u)).
Proof.
  intros AllHit Splits.
  assert (Ones : forall l, In (1%nat, l) (encoded below u) -> l = hit).
  { intros l (before & after & E)%in_split.
    exact (AllHit _ _ (label_in_segments _ _ _ _ _ _ Splits E)). }
  destruct below; [discriminate (Ones miss (in_eq _ _)) |]. split; [reflexivity |].
  clear Splits. cbn [encoded app] in *. induction u as [| [k l] u IH]; [reflexivity |].
  assert (l = hit) as -> by (destruct l; [reflexivity | |]; apply Ones; cbn; auto).
  cbn. f_equal. apply IH. intros l Later. apply Ones. right. exact Later.
Qed.

Lemma hits_have_no_L l : ~ In mL (mgcf_word false (hits l)).
Proof.
  intros [[=] | (s & Member & Letter)%in_flat_map]. apply in_map_iff in Member as (a & <- & _).
  apply in_app_or in Letter as [[=]%repeat_spec | [[=] | []]].
Qed.

Lemma all_hit_no_L theta w : in_range theta -> all_hit theta -> mgcf theta w -> ~ In mL w.
Proof.
  intros Range AllHit Word HasL.
  destruct (mgcf_covered _ _ Range Word)
    as (below & u & alpha & x & Splits%(reaches_splits _ _ _ _ _ Range) & v & E).
  destruct (all_hit_segments _ _ _ AllHit Splits) as [-> Hits].
  apply (hits_have_no_L (map fst (encoded false u))). rewrite <- Hits, E. apply in_or_app. auto.
Qed.

Lemma miss_has_L theta before : has_label theta before miss -> exists w, mgcf theta w /\ In mL w.
Proof.
  intros (below & u & marked & (_ & Word & _) & _ & later & E). eexists. split; [exact Word |].
  assert (Miss : In (1%nat, miss) (encoded below u)) by (rewrite E, <- app_assoc; apply in_elt).
  destruct below; [cbn; auto | right].
  apply in_flat_map in Miss as ([k l] & Member & Miss).
  apply in_flat_map. exists (Segment k l). split; [exact Member |].
  apply in_or_app. right. destruct l; cbn in Miss |- *; intuition discriminate.
Qed.

Lemma place_of_the_only_one u : forall before v,
  above_one u -> above_one v -> prefix (before ++ [1%nat]) (u ++ 1%nat :: v) -> before = u.
Proof.
  induction u as [| a u IH]; intros [| b before] v Hu Hv; cbn [app]; intros [E Rest]%prefix_cons.
  - reflexivity.
  - destruct Rest as [w ->]. apply Forall_app in Hv as [[_ ?%Forall_inv]%Forall_app _]. lia.
  - apply Forall_inv in Hu. lia.
  - f_equal; [exact E | exact (IH _ v (Forall_inv_tail Hu) Hv Rest)].
Qed.

Lemma pumped_all_hit k : all_hit (pumped_number k k).
Proof.
  intros before l Label. destruct (pumped_allowed k k) as (_ & _ & Range).
  destruct (label_obeys_rule _ _ _ Range Label) as (a0 & rest & [_ Place]%pumped_terms & _).
  apply place_of_the_only_one in Place as ->.
  - apply pumped_label in Label. rewrite Nat.leb_refl in Label. exact Label.
  - apply above_one_twos.
  - apply Forall_app. split; [apply above_one_closing | apply above_one_repeat].
Qed.

(** * The pumping argument *)

Lemma equal_counts_print_no_L T k m :
  converts T (acf (pumped_number k k)) (mgcf (pumped_number k k)) ->
  ~ In mL (output T (start T) (acf_word 0 (twos k ++ 1%nat :: closing k ++ repeat 2%nat m))).
Proof.
  intro Converts. destruct (pumped_allowed k k) as (_ & _ & Range).
  apply (all_hit_no_L _ _ Range (pumped_all_hit k)), Converts.
  eexists. split; [| apply prefix_refl].
  rewrite app_comm_cons, app_assoc. eapply expansion_word, pumped_begins.
Qed.

Lemma more_pairs_print_L T j k :
  (j < k)%nat -> converts T (acf (pumped_number j k)) (mgcf (pumped_number j k)) ->
  exists m,
    In mL (output T (start T) (acf_word 0 (twos j ++ 1%nat :: closing k ++ repeat 2%nat m))).
Proof.
  intros Less Converts. destruct (miss_has_L (pumped_number j k) (twos j)) as (w & Word & HasL).
  { apply pumped_label. destruct (Nat.leb_spec k j); [lia | reflexivity]. }
  apply Converts in Word as (u & (a0 & l & t & Begins & Read) & Printed).
  apply pumped_terms in Begins as [-> Terms]. exists (length l).
  pose proof (prefix_trans _ _ _ Read (acf_word_prefix 0 _ _ Terms)) as Input.
  destruct (prefix_trans _ _ _ Printed (output_prefix T _ _ _ Input)) as [v ->].
  apply in_or_app. auto.
Qed.

Lemma no_automaton T :
  finite T ->
  ~ forall theta, 0 < theta < 1/2 -> irrational theta -> converts T (acf theta) (mgcf theta).
Proof.
  intros (states & Start & Closed) Converts.
  assert (Pumped : forall j k, converts T (acf (pumped_number j k)) (mgcf (pumped_number j k))).
  { intros j k. apply Converts; apply pumped_allowed. }
  destruct (pigeonhole states (fun j q => state_after T (start T) (acf_word 0 (twos j)) = q))
    as (j & k & q & Less & Ej & Ek).
  { intro j. eexists. split; [| reflexivity]. apply stays_finite; assumption. }
  destruct (more_pairs_print_L T j k Less (Pumped j k)) as [m HasL].
  (* An L printed before the state q shows for (j, j) too, and one after it for (k, k). *)
  pose proof (equal_counts_print_no_L T j 0 (Pumped j j)) as NotBefore.
  pose proof (equal_counts_print_no_L T k m (Pumped k k)) as NotAfter.
  rewrite acf_word_app, output_app, in_app_iff in HasL, NotBefore, NotAfter.
  rewrite Ej in HasL. rewrite Ek in NotAfter. tauto.
Qed.

Theorem theorem_6_4_holds : theorem_6_4.
Proof.
  split; [exact no_automaton |]. intros T Fin Converts.
  (* A finite automaton takes the cutting sequence on to the MGCF. *)
  apply (no_automaton (then_ T cutting_to_mgcf)).
  - apply then_finite; [exact Fin | apply table_finite].
  - intros theta Half Irr.
    apply (then_converts _ _ _ _ _ (Converts theta Half Irr)), parity_converts. split; lra.
Qed.
