(** Theorems 3.2, 3.3 and 4.3, with the library's own transducers. *)
Require Export Cutseq.Fractions.Segments Cutseq.Fractions.Tables.

Definition term_words terms := flat_map (fun a => repeat aR a ++ [aF]) terms.

Lemma acf_word_app a0 u v : acf_word a0 (u ++ v) = acf_word a0 u ++ term_words v.
Proof. unfold acf_word. rewrite flat_map_app, <- app_assoc. reflexivity. Qed.
Lemma acf_word_prefix a0 u v : prefix u v -> prefix (acf_word a0 u) (acf_word a0 v).
Proof. intros [w ->]. rewrite acf_word_app. auto. Qed.

Lemma expansion_closed {A} (word : Z -> list nat -> list A) theta u v : prefix u v -> expansion_by word theta v -> expansion_by word theta u.
Proof. intros P (a0 & l & t & B & Q). exists a0, l, t. eauto using prefix_trans. Qed.
Lemma expansion_word {A} (word : Z -> list nat -> list A) theta a0 l t : begins theta a0 l t -> expansion_by word theta (word a0 l).
Proof. intro B. exists a0, l, t. auto. Qed.
Lemma begins_positive theta a0 l t : begins theta a0 l t -> positive_terms l.
Proof. intro B. apply (has_terms_fraction _ _ _ B). Qed.

Ltac compute_runs := split; reflexivity.

(** * Theorem 3.2 *)
Lemma to_farey_terms l : positive_terms l ->
  output acf_to_farey 3%nat (term_words l) = alternating fD fR l /\ output acf_to_farey 5%nat (term_words l) = alternating fR fD l.
Proof.
  induction 1 as [| [| a] l Ha _ [A B]]; [auto | lia |]. cbn [term_words flat_map alternating]. fold (term_words l).
  rewrite <- app_assoc. split; cbn [repeat app output]; apply (f_equal (cons _)); rewrite output_app.
  - change (fst _) with 4%nat. destruct (runs_loop acf_to_farey 4%nat aR fD a eq_refl) as [-> ->]. rewrite <- B. reflexivity.
  - change (fst _) with 2%nat. destruct (runs_loop acf_to_farey 2%nat aR fR a eq_refl) as [-> ->]. rewrite <- A. reflexivity.
Qed.

Lemma to_farey a0 l : positive_terms l -> output acf_to_farey 0%nat (acf_word a0 l) = farey_word a0 l.
Proof.
  intros [A _]%to_farey_terms. unfold acf_word, farey_word, signed_run. rewrite <- A. fold (term_words l).
  destruct (Z.abs_nat a0) as [| n]; [reflexivity |]. destruct (a0 <? 0)%Z; cbn [repeat app output]; apply (f_equal (cons _)); rewrite output_app.
  - change (fst _) with 1%nat. destruct (runs_loop acf_to_farey 1%nat aRinv fRinv n eq_refl) as [-> ->]. reflexivity.
  - change (fst _) with 2%nat. destruct (runs_loop acf_to_farey 2%nat aR fR n eq_refl) as [-> ->]. reflexivity.
Qed.

Lemma from_farey_terms l : positive_terms l -> forall s, (s <= 3)%nat ->
  let w := if (s =? 3)%nat then alternating fR fD l else alternating fD fR l in
  output farey_to_acf s w ++ [aF] = aF :: term_words l /\ final farey_to_acf (state_after farey_to_acf s w) = [aF].
Proof.
  induction 1 as [| [| a] l Ha _ IH]; [| lia |]; intros s Hs; assert (S : (s = 0 \/ s = 1 \/ s = 2 \/ s = 3)%nat) by lia.
  - destruct S as [-> | [-> | [-> | ->]]]; split; reflexivity.
  - assert (R : runs farey_to_acf s (repeat (if (s =? 3)%nat then fR else fD) (Datatypes.S a)) ([aF; aR] ++ repeat aR a) (if (s =? 3) then 2 else 3)%nat).
    { destruct S as [-> | [-> | [-> | ->]]]; (eapply (runs_app farey_to_acf _ _ [_]); [| apply runs_loop; reflexivity]; compute_runs). }
    cbv zeta. cbn [alternating]. destruct (s =? 3)%nat; rewrite output_app, state_after_app; destruct R as [-> ->];
      [destruct (IH 2%nat) as [A B] | destruct (IH 3%nat) as [A B]]; try lia; cbn [Nat.eqb] in A, B;
      (split; [| exact B]); rewrite <- app_assoc, A; cbn [term_words flat_map]; rewrite <- !app_assoc; reflexivity.
Qed.

Lemma from_farey a0 l : positive_terms l ->
  output farey_to_acf 0%nat (farey_word a0 l) ++ [aF] = acf_word a0 l /\
  final farey_to_acf (state_after farey_to_acf 0%nat (farey_word a0 l)) = [aF].
Proof.
  intro H. assert (exists s, (s < 3)%nat /\ runs farey_to_acf 0%nat (signed_run fR fRinv a0) (signed_run aR aRinv a0) s) as (s & Hs & E1 & E2).
  { unfold signed_run. destruct (Z.abs_nat a0) as [| n]; [exists 0%nat; split; [lia | compute_runs] |].
    destruct (a0 <? 0)%Z; [exists 1%nat | exists 2%nat]; (split; [lia |]);
      (eapply (runs_app farey_to_acf _ _ [_] [_]); [| apply runs_loop; reflexivity]; compute_runs). }
  unfold farey_word, acf_word. rewrite output_app, state_after_app, E1, E2, <- app_assoc.
  destruct (from_farey_terms l H s ltac:(lia)) as [A B]. rewrite (proj2 (Nat.eqb_neq s 3)) in A, B by lia. rewrite A. auto.
Qed.

Theorem theorem_3_2_holds : theorem_3_2.
Proof.
  exists acf_to_farey, farey_to_acf. do 2 (split; [apply table_finite |]). split; [intros theta Irr; split |].
  - apply converts_by; [apply expansion_closed | |]; intros w (a0 & l & t & B & P); exists (acf_word a0 l);
      cbn [start acf_to_farey of_table]; fold acf_to_farey; rewrite (to_farey a0 l (begins_positive _ _ _ _ B));
      split; try exact P; eapply expansion_word, B.
  - apply converts_by; [apply expansion_closed | |]; intros w (a0 & l & t & B & P).
    + exists (farey_word a0 l). split; [exact P |]. exists a0, l, t. split; [exact B |].
      rewrite <- (proj1 (from_farey a0 l (begins_positive _ _ _ _ B))). apply prefix_app.
    + destruct (one_more_term _ _ _ _ B) as (a & t' & B'); [destruct (irrational_rest _ _ _ _ Irr B); lra |].
      exists (farey_word a0 (l ++ [a])). split; [eapply expansion_word, B' |].
      pose proof (proj1 (from_farey a0 _ (begins_positive _ _ _ _ B'))) as E. rewrite acf_word_app in E.
      cbn [term_words flat_map] in E. rewrite app_nil_r, app_assoc in E. apply app_inv_tail in E.
      apply (prefix_trans _ _ _ P). exists (repeat aR a). exact E.
  - intros theta a0 l H%begins_positive. unfold converts_word. split.
    + rewrite <- (to_farey a0 l H). apply app_nil_r.
    + destruct (from_farey a0 l H) as [<- <-]. reflexivity.
Qed.

(** * Theorem 3.3 *)
Lemma by_parity_tables w : forall odd : bool, let s := if odd then 1%nat else 0%nat in
  output mgcf_to_cutting s w = by_parity odd w /\ output cutting_to_mgcf s (by_parity odd w) = w.
Proof.
  induction w as [| x w IH]; intro odd; [auto |]. destruct (IH (parity_after odd x)) as [A B].
  cbv zeta. cbn [by_parity]. split; [rewrite <- A | rewrite <- B at 2]; destruct odd, x; reflexivity.
Qed.

Lemma mgcf_closed theta u v : in_range theta -> prefix u v -> mgcf theta v -> mgcf theta u.
Proof. intros T P. rewrite !mgcf_mreads by exact T. apply mreads_prefix, P. Qed.
Lemma cutting_closed theta u v : prefix u v -> cutting_sequence theta v -> cutting_sequence theta u.
Proof. rewrite !cutting_sequence_reads. apply reads_prefix. Qed.

Lemma parity_converts theta : in_range theta ->
  converts mgcf_to_cutting (mgcf theta) (cutting_sequence theta) /\ converts cutting_to_mgcf (cutting_sequence theta) (mgcf theta).
Proof.
  intro T. destruct (theorem_3_1_holds theta T) as [P Q].
  assert (A : forall w, output mgcf_to_cutting (start _) w = by_parity false w) by (intro; apply (by_parity_tables w false)).
  assert (B : forall w, output cutting_to_mgcf (start _) (by_parity false w) = w) by (intro; apply (by_parity_tables w false)).
  split; apply converts_by.
  - apply cutting_closed.
  - intros u H. exists u. rewrite A, <- P. auto.
  - intros v H. destruct (Q v H) as [m ->]. exists m. rewrite A, P. auto.
  - intros u v. apply mgcf_closed, T.
  - intros v H. destruct (Q v H) as [m ->]. exists (by_parity false m). rewrite B, P. auto.
  - intros u H. exists (by_parity false u). rewrite B, <- P. auto.
Qed.

Theorem theorem_3_3_holds : theorem_3_3.
Proof. exists mgcf_to_cutting, cutting_to_mgcf. do 2 (split; [apply table_finite |]). exact parity_converts. Qed.

(** * Theorem 4.3. In state 3 the machine has read the first R of a segment. *)
Lemma to_acf_segments u : well_formed u -> exists w, flat_map mgcf_segment u ++ [mR] = mR :: w /\
  runs mgcf_to_acf 3%nat w (term_words (map fst (flat_map encoded_by u))) 3%nat.
Proof.
  induction 1 as [| [[| k] l] u Hk _ (w & E & R)]; [exists []; split; [reflexivity | compute_runs] | lia |].
  cbn [flat_map]. rewrite <- app_assoc, E, map_app. unfold term_words. rewrite flat_map_app.
  exists ((repeat mR k ++ match l with hit => [mJ] | miss => [mR; mJ; mL] | tie => [mC] end ++ [mR]) ++ w).
  split; [cbn [mgcf_segment repeat app]; rewrite <- !app_assoc; reflexivity |]. apply (runs_app mgcf_to_acf 3%nat); [| exact R].
  assert (Run : runs mgcf_to_acf 3%nat (repeat mR k) (repeat aR k) (match k with 0 => 3 | _ => 4 end)%nat).
  { destruct k; [compute_runs |]. apply (runs_app mgcf_to_acf 4%nat _ [mR] [aR]); [compute_runs | apply runs_loop; reflexivity]. }
  replace (flat_map _ (map fst (encoded_by _))) with (repeat aR k ++ aR :: aF :: match l with hit => [] | _ => [aR; aF] end)
    by (rewrite repeat_snoc; destruct l; cbn; rewrite <- ?app_assoc; reflexivity).
  apply (runs_app _ _ _ _ _ _ _ _ Run). destruct k, l; compute_runs.
Qed.

Lemma to_acf below u : well_formed u ->
  output mgcf_to_acf (start _) (mgcf_word below u ++ [mR]) = acf_word (integer_part below) (map fst (encoded below u)).
Proof.
  intros (w & E & R & _)%to_acf_segments. unfold mgcf_word, acf_word, encoded. rewrite <- app_assoc, E.
  unfold term_words in R. destruct below; cbn [app map fst flat_map]; rewrite <- R; reflexivity.
Qed.

Lemma mgcf_converts theta : in_range theta -> irrational theta -> converts mgcf_to_acf (mgcf theta) (acf theta).
Proof.
  intros T Irr. apply converts_by; [apply expansion_closed | |].
  - intros w H. destruct (mgcf_covered theta w T H) as (below & u & alpha & x & R & P).
    exists (mgcf_word below u ++ [mR]). split; [apply (prefix_trans _ _ _ P); auto |]. rewrite to_acf by apply R.
    eapply expansion_word, reaches_begins, R.
  - intros w (a0 & l & t & B & P). destruct (terms_covered _ _ _ _ T B) as (below & u & alpha & x & R & -> & Q).
    exists (mgcf_word below u ++ [mR]). split.
    + apply (reaches_next _ _ _ _ _ _ T R). destruct (irrational_rest _ _ _ _ Irr (reaches_begins _ _ _ _ _ R)). split; [reflexivity | lra].
    + rewrite to_acf by apply R. eauto using prefix_trans, acf_word_prefix.
Qed.

Definition cutting_to_acf := then_ cutting_to_mgcf mgcf_to_acf.

Theorem theorem_4_3_holds : theorem_4_3.
Proof.
  exists mgcf_to_acf, cutting_to_acf. split; [apply table_finite |]. split; [apply then_finite; apply table_finite |].
  intros theta T Irr. pose proof (mgcf_converts theta T Irr) as H. split; [exact H |].
  exact (then_converts _ _ _ _ _ (proj2 (parity_converts theta T)) H).
Qed.
