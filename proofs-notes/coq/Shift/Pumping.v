(** Theorems 6.4 and 7.3. In [0; 3, 2^(4j+2), 1, 3, (8,4)^k, 13, ...] the 1 is 1h if j = k and 1m if
    j < k, so no finite memory can tell how many terms 2 there were. *)
Require Export Cutseq.Shift.Windows.

Definition twos j := 3%nat :: repeat 2%nat (4 * j + 2).
Fixpoint eights k := match k with O => [] | S k => 8%nat :: 4%nat :: eights k end.
Definition ending k := 3%nat :: eights k ++ [13%nat].

Lemma eights_add j k : eights (j + k) = eights j ++ eights k.
Proof. induction j; cbn; congruence. Qed.
Definition above_one := Forall (fun a => (2 <= a)%nat).
Lemma above_one_repeat n : above_one (repeat 2%nat n).
Proof. induction n; constructor; auto. Qed.
Lemma above_one_twos j : above_one (twos j).
Proof. constructor; [lia | apply above_one_repeat]. Qed.
Lemma above_one_eights k : above_one (eights k).
Proof. induction k; repeat (constructor; [lia |]); [constructor | assumption]. Qed.
Lemma above_one_ending k : above_one (ending k).
Proof. constructor; [lia |]. apply Forall_app. split; [apply above_one_eights | repeat constructor; lia]. Qed.
Lemma above_one_positive l : above_one l -> positive_terms l.
Proof. apply Forall_impl. lia. Qed.

Lemma eights_range k t : 0 <= t <= 1 -> 0 <= fraction (eights k) t <= 1.
Proof. apply fraction_range, above_one_positive, above_one_eights. Qed.
Lemma eights_step t : 0 <= t -> / (INR 8 + / (INR 4 + t)) = 1/8 - / (8 * (33 + 8 * t)).
Proof. intro. cbn [INR]. field. lra. Qed.
Lemma eights_rise k s t : 0 <= s -> s < t -> t <= 1 -> fraction (eights k) s < fraction (eights k) t.
Proof.
  intros. induction k as [| k IH]; [assumption |]. pose proof (eights_range k s ltac:(lra)). pose proof (eights_range k t ltac:(lra)).
  cbn [eights]. rewrite !fraction_cons, !eights_step by lra. apply Rplus_lt_compat_l, Ropp_lt_contravar, Rinv_lt_contravar; nra.
Qed.

Lemma rev_repeat {A} (x : A) n : rev (repeat x n) = repeat x n.
Proof. induction n as [| n IH]; [reflexivity |]. cbn. rewrite IH, repeat_snoc, app_nil_r. reflexivity. Qed.

(** Four more terms 2 before the corner make two more after it. *)
Lemma central j : N_map (fraction (rev (twos j)) 0) = 1 + / (3 + fraction (eights j) (1/10)).
Proof.
  assert (E : fraction (rev (twos j)) 0 = (2 + fraction (eights j) (1/10)) / (5 + fraction (eights j) (1/10))).
  { cbn [twos rev]. rewrite rev_repeat, fraction_app. induction j as [| j IH]; [cbn; field |].
    replace (4 * S j + 2)%nat with (4 + (4 * j + 2))%nat by lia. rewrite repeat_app, fraction_app, IH.
    pose proof (eights_range j (1/10) ltac:(lra)). cbn [eights]. rewrite !fraction_cons. set (g := fraction (eights j) _) in *.
    cbn. field. repeat split; lra. }
  rewrite E. pose proof (eights_range j (1/10) ltac:(lra)). unfold N_map. field. lra.
Qed.

Lemma pumped_sign j k s : (j <= k)%nat -> 0 <= s <= 1 ->
  has_sign (if (j =? k)%nat then hit else miss) (1 + fraction (ending k) s - N_map (fraction (rev (twos j)) 0)).
Proof.
  intros L Hs. rewrite central. unfold ending. rewrite fraction_cons, fraction_app. replace (INR 3) with 3 by (cbn; ring).
  assert (Q : 0 <= fraction [13%nat] s < 1/10).
  { rewrite fraction_cons. replace (INR 13) with 13 by (cbn; ring). cbn. destruct (inverse_spec (13 + s)); [lra | nra]. }
  set (y := fraction [13%nat] s) in *. clearbody y. pose proof (eights_range j (1/10) ltac:(lra)). pose proof (eights_range k y ltac:(lra)).
  destruct (Nat.eqb_spec j k) as [<- | N]; cbn [has_sign].
  - pose proof (eights_rise j y (1/10)). assert (/ (3 + fraction (eights j) (1/10)) < / (3 + fraction (eights j) y)); [| lra].
    apply Rinv_lt_contravar; nra.
  - assert (fraction (eights j) (1/10) < fraction (eights k) y).
    { replace k with (j + S (k - j - 1))%nat by lia. rewrite eights_add, fraction_app. apply eights_rise; [lra | | apply eights_range; lra].
      cbn [eights]. pose proof (eights_range (k - j - 1) y ltac:(lra)). rewrite !fraction_cons, eights_step by lra.
      destruct (inverse_spec (8 * (33 + 8 * fraction (eights (k - j - 1)) y))); [lra | nra]. }
    assert (/ (3 + fraction (eights k) y) < / (3 + fraction (eights j) (1/10))); [| lra]. apply Rinv_lt_contravar; nra.
Qed.

(** * The inputs go on with 2 for ever *)
Definition silver := sqrt 2 - 1.
Definition number l := fraction l silver.

Lemma silver_terms m : irrational silver /\ 0 < silver < 1 /\ fraction (repeat 2%nat m) silver = silver.
Proof.
  destruct sqrt_2 as [Q Irr]. pose proof (sqrt_pos 2). unfold silver. split; [unfold irrational; rewrite (rational_shift _ 1); exact Irr |].
  split; [nra |]. induction m as [| m IH]; [reflexivity |]. cbn [repeat]. rewrite fraction_cons, IH. cbn [INR].
  apply (Rmult_eq_reg_r (1 + 1 + (sqrt 2 - 1))); [rewrite Rinv_l |]; lra.
Qed.

Lemma number_begins l m : positive_terms l -> begins (number l) 0 (l ++ repeat 2%nat m) silver.
Proof.
  intro P. destruct (silver_terms m) as (_ & R & E). unfold begins, number. rewrite Rminus_0_r. rewrite <- E at 1. rewrite <- fraction_app.
  apply fraction_has_terms; [apply Forall_app; split; [exact P | apply above_one_positive, above_one_repeat] | exact R].
Qed.

Lemma number_allowed l : positive_terms l -> let theta := number (3%nat :: l) in 0 < theta < 1/2 /\ irrational theta /\ in_range theta.
Proof.
  intros P theta. destruct (silver_terms 0) as (Irr & R & _). assert (T : 0 < theta < 1/2).
  { unfold theta, number. rewrite fraction_cons. pose proof (fraction_range l silver P ltac:(lra)). cbn [INR].
    destruct (inverse_spec (1 + 1 + 1 + fraction l silver)); [lra | nra]. }
  split; [exact T |]. split; [| unfold in_range; lra]. unfold irrational. rewrite <- (rational_shift _ 0). subst theta.
  rewrite (rational_rest _ _ _ (number_begins (3%nat :: l) 0 ltac:(constructor; [lia | exact P]))). exact Irr.
Qed.

Lemma number_terms l a0 u t : positive_terms l -> begins (number l) a0 u t -> a0 = 0%Z /\ prefix u (l ++ repeat 2%nat (length u)).
Proof.
  intros P B. destruct (begins_same _ _ _ _ _ _ _ B (number_begins l (length u) P)) as [-> C]. split; [reflexivity |].
  apply (prefix_by_length _ _ C). rewrite app_length, repeat_length. lia.
Qed.

Definition pumped j k := twos j ++ 1%nat :: ending k.

Lemma pumped_positive j k : positive_terms (pumped j k).
Proof. apply Forall_app. split; [| constructor; [lia |]]; apply above_one_positive; [apply above_one_twos | apply above_one_ending]. Qed.
Lemma pumped_allowed j k : let theta := number (pumped j k) in 0 < theta < 1/2 /\ irrational theta /\ in_range theta.
Proof. exact (number_allowed _ (Forall_inv_tail (pumped_positive j k))). Qed.

Lemma pumped_label j k l : (j <= k)%nat -> has_label (number (pumped j k)) (twos j) l <-> l = if (j =? k)%nat then hit else miss.
Proof.
  intro L. pose proof (number_begins _ 0 (pumped_positive j k)) as B. rewrite app_nil_r in B. unfold pumped at 2 in B.
  change (1%nat :: ending k) with ([1%nat] ++ ending k) in B. rewrite app_assoc in B. apply has_terms_app in B as (y & B & [-> _]%has_terms_fraction).
  rewrite (label_rule _ _ _ _ l (proj2 (proj2 (pumped_allowed j k))) B). destruct (silver_terms 0) as (_ & R & _).
  pose proof (pumped_sign j k silver L ltac:(lra)) as S. split; [| intros ->; exact S]. destruct l, (j =? k)%nat; cbn [has_sign] in *; try reflexivity; lra.
Qed.

Lemma only_one u : forall before v, above_one u -> above_one v -> prefix (before ++ [1%nat]) (u ++ 1%nat :: v) -> before = u.
Proof.
  induction u as [| a u IH]; intros [| b before] v Hu Hv; cbn [app]; rewrite prefix_cons; intros [E P]; [reflexivity | | |].
  - destruct P as [w ->]. apply Forall_app in Hv as [[_ ?%Forall_inv]%Forall_app _]. lia.
  - apply Forall_inv in Hu. lia.
  - f_equal; [exact E | apply (IH _ v); [apply (Forall_inv_tail Hu) | |]; assumption].
Qed.

(** All segments are single terms, unless some 1 has another label. *)
Definition all_hit theta := forall before l, has_label theta before l -> l = hit.
Definition hits := map (fun a => Segment a hit).

Lemma encoded_hits l : flat_map encoded_by (hits l) = map (fun a => (a, hit)) l.
Proof. induction l; cbn; [| f_equal]; auto. Qed.

Lemma all_hit_segments theta below u : all_hit theta -> mgcf_splits theta below u -> below = false /\ u = hits (map fst (encoded below u)).
Proof.
  intros H S. assert (K : forall l, In (1%nat, l) (encoded below u) -> l = hit).
  { intros l (a & b & E)%in_split. apply (H (map fst a)). exists below, u, a. do 2 (split; [auto |]). exists b. rewrite <- app_assoc. exact E. }
  destruct below; [discriminate (K miss (in_eq _ _)) |]. split; [reflexivity |]. clear S. cbn [encoded app] in *.
  induction u as [| [k l] u IH]; [reflexivity |]. assert (l = hit) as -> by (destruct l; [reflexivity | |]; apply K; cbn; auto).
  cbn. f_equal. apply IH. intros l' In. apply K. right. exact In.
Qed.

Lemma all_hit_no_L theta w : in_range theta -> all_hit theta -> mgcf theta w -> ~ In mL w.
Proof.
  intros T H (below & u & alpha & x & S%(reaches_splits _ _ _ _ _ T) & v & E)%(mgcf_covered _ _ T) In.
  destruct (all_hit_segments _ _ _ H S) as [-> Eu]. assert (In' : List.In mL (mgcf_word false u)) by (rewrite E; apply in_or_app; auto).
  rewrite Eu in In'. destruct In' as [[=] | (s & (a & <- & _)%in_map_iff & [[=]%repeat_spec | [[=] | []]]%in_app_or)%in_flat_map].
Qed.

Lemma miss_has_L theta before : has_label theta before miss -> exists w, mgcf theta w /\ In mL w.
Proof.
  intros (below & u & marked & (_ & H & _) & _ & later & E). eexists. split; [exact H |].
  assert (K : In (1%nat, miss) (encoded below u)) by (rewrite E, <- app_assoc; apply in_elt). clear - K. destruct below; [cbn; auto |].
  right. apply in_flat_map in K as ([k l] & Hs & K). apply in_flat_map. exists (Segment k l). split; [exact Hs |]. apply in_or_app. right.
  destruct l; cbn in *; intuition discriminate.
Qed.

Lemma pumped_all_hit k : all_hit (number (pumped k k)).
Proof.
  intros before l H. destruct (label_obeys_rule _ _ _ (proj2 (proj2 (pumped_allowed k k))) H) as (a0 & rest & B & _).
  apply number_terms in B as [_ P]; [| apply pumped_positive]. unfold pumped in P. rewrite <- app_assoc in P.
  apply only_one in P; [| apply above_one_twos | apply Forall_app; split; [apply above_one_ending | apply above_one_repeat]].
  subst before. apply pumped_label in H; [| lia]. rewrite Nat.eqb_refl in H. exact H.
Qed.

(** * Theorem 6.4 *)
Lemma no_automaton T : finite T -> ~ forall theta, 0 < theta < 1/2 -> irrational theta -> converts T (acf theta) (mgcf theta).
Proof.
  intros (states & S0 & C) H.
  destruct (pigeonhole states (fun j q => state_after T (start T) (acf_word 0 (twos j)) = q)) as (j & k & q & L & Ej & Ek).
  { intro j. eexists. split; [| reflexivity]. apply stays_finite; assumption. }
  assert (clean : forall i m, ~ In mL (output T (start T) (acf_word 0 (twos i) ++ term_words (1%nat :: ending i ++ repeat 2%nat m)))).
  { intros i m. destruct (pumped_allowed i i) as (A & Irr & R). apply (all_hit_no_L _ _ R (pumped_all_hit i)), (H _ A Irr).
    eexists. split; [| apply prefix_refl]. rewrite <- acf_word_app.
    pose proof (number_begins _ m (pumped_positive i i)) as B. unfold pumped at 2 in B. rewrite <- app_assoc in B. eapply expansion_word, B. }
  destruct (pumped_allowed j k) as (A & Irr & R). destruct (miss_has_L (number (pumped j k)) (twos j)) as (w & Hw & In).
  { apply pumped_label; [lia |]. destruct (Nat.eqb_spec j k); [lia | reflexivity]. }
  apply (H _ A Irr) in Hw as (u & (a0 & l & t & B & P) & Q). apply number_terms in B as [-> B]; [| apply pumped_positive].
  destruct (prefix_trans _ _ _ Q (output_prefix T _ _ _ (prefix_trans _ _ _ P (acf_word_prefix 0 _ _ B)))) as [v E].
  pose proof (in_or_app w v mL (or_introl In)) as K. rewrite <- E in K. unfold pumped in K. rewrite <- app_assoc, acf_word_app, output_app, Ej in K.
  apply in_app_or in K as [K | K]; [apply (clean j 0%nat) | apply (clean k (length l))]; rewrite output_app, ?Ek; apply in_or_app; auto.
Qed.

Theorem theorem_6_4_holds : theorem_6_4.
Proof.
  split; [exact no_automaton |]. intros T Fin H. apply (no_automaton (then_ T cutting_to_mgcf)); [apply then_finite; [exact Fin | apply table_finite] |].
  intros theta A Irr. apply (then_converts _ _ _ _ _ (H theta A Irr)), parity_converts. unfold in_range. lra.
Qed.

(** * Theorem 7.3. By Theorem 6.1, two vertices of the graph would tell what may follow an initial block. *)
Definition past_word j := cutting_word false (hits (twos j)).
Definition future_word k := by_parity false (flat_map mgcf_segment (hits (1%nat :: ending k)) ++ [mR]).

Lemma joined_word j k : past_word j ++ future_word k = by_parity false (mgcf_word false (hits (pumped j k)) ++ [mR]).
Proof.
  unfold pumped, hits. rewrite map_app, mgcf_word_app, <- app_assoc, word_by_parity. fold hits. cbn [encoded app].
  rewrite encoded_hits, map_length. replace (length (twos j)) with (1 + 2 * (2 * j + 1))%nat by (cbn [twos length]; rewrite repeat_length; lia).
  rewrite Nat.even_add_mul_2. reflexivity.
Qed.

Lemma same_count_follows k : initial (past_word k ++ future_word k).
Proof.
  destruct (pumped_allowed k k) as (_ & Irr & T). exists (number (pumped k k)). do 2 (split; [assumption |]).
  rewrite joined_word. apply (theorem_3_1_holds _ T).
  destruct (terms_covered _ _ _ _ T (number_begins _ 1 (pumped_positive k k))) as (below & u & alpha & x & S%(reaches_splits _ _ _ _ _ T) & _ & v & E).
  destruct (all_hit_segments _ _ _ (pumped_all_hit k) S) as [-> Eu]. rewrite E, <- app_assoc in Eu. unfold hits in Eu. rewrite map_app in Eu.
  apply (mgcf_closed _ _ (mgcf_word false u) T); [| apply S]. rewrite Eu, mgcf_word_app. apply prefix_under. eexists. reflexivity.
Qed.

Lemma larger_count_fails j k : (j < k)%nat -> ~ initial (past_word j ++ future_word k).
Proof.
  intros L (theta & T & _ & H). rewrite joined_word in H. apply (proj1 (theorem_3_1_holds _ T)) in H.
  destruct (splits_reaches theta false (hits (pumped j k)) T) as (alpha & x & _ & _ & R & _).
  { split; [apply Forall_map, pumped_positive |]. split; [eapply mgcf_closed; [exact T | | exact H]; auto |]. intro H'.
    apply mgcf_mreads in H, H'; try exact T. destruct (mreads_comparable _ _ _ H H') as [P | P]; apply prefix_under, prefix_cons in P as [[=] _]. }
  cbn [encoded app] in R. rewrite encoded_hits in R. unfold pumped in R. rewrite map_app, (map_cons _ 1%nat) in R.
  destruct (rule_at _ _ _ _ _ _ _ R) as (y & _ & P & Ra & S & _ & _ & B). rewrite !map_map, !map_id in *.
  apply margin_sign in S; try tauto. pose proof (has_terms_rest _ _ _ B). apply has_terms_fraction in B as [E _].
  pose proof (pumped_sign j k x ltac:(lia) ltac:(lra)) as S'. destruct (Nat.eqb_spec j k); [lia |]. cbn [has_sign INR] in *. lra.
Qed.

Definition walk (edges : list (nat * cutting * nat)) (s : Z -> cutting) vertex := forall i, In (vertex i, s i, vertex (i + 1)%Z) edges.
Definition meets_at edges u q v := exists s vertex i, walk edges s vertex /\ vertex i = q /\
  block s (i - Z.of_nat (length u)) (length u) = u /\ block s i (length v) = v.

Lemma splice edges u v u' v' q : meets_at edges u q v -> meets_at edges u' q v' -> meets_at edges u q v'.
Proof.
  intros (s & x & i & W & Q & U & _) (s' & x' & i' & W' & Q' & _ & V).
  exists (fun n => if (n <? 0)%Z then s (i + n)%Z else s' (i' + n)%Z), (fun n => if (n <? 0)%Z then x (i + n)%Z else x' (i' + n)%Z), 0%Z.
  split; [| split; [cbn; rewrite Z.add_0_r; exact Q' |]].
  - intro n. destruct (Z.ltb_spec n 0), (Z.ltb_spec (n + 1) 0); try lia; rewrite ?Z.add_assoc; try apply W; try apply W'.
    replace (i' + n + 1)%Z with i' by lia. replace (x' i') with (x (i + n + 1)%Z); [apply W |]. rewrite Q', <- Q. f_equal. lia.
  - split; [rewrite <- U at 3 | rewrite <- V at 2]; apply block_ext; intros n Hn; destruct (Z.ltb_spec (0 - Z.of_nat (length u) + n) 0), (Z.ltb_spec (0 + n) 0);
      try lia; f_equal; lia.
Qed.

Theorem theorem_7_3_holds : theorem_7_3.
Proof.
  intros [edges H]. set (vertices := map (fun e : nat * cutting * nat => fst (fst e)) edges).
  assert (K : forall u v, admissible (u ++ v) <-> exists q, In q vertices /\ meets_at edges u q v).
  { intros u v. rewrite <- (proj1 theorem_7_1_holds). split.
    - intros (s & i & [x W]%H & E). rewrite app_length, block_add in E. exists (x (i + Z.of_nat (length u))%Z).
      split; [apply in_map_iff; eexists; split; [| apply W]; reflexivity |]. exists s, x, (i + Z.of_nat (length u))%Z.
      replace (i + _ - _)%Z with i by lia. assert (block s i (length u) = u) as Eu.
      { apply prefix_same_length; [apply prefix_by_length; [apply (prefixes_comparable _ _ (u ++ v)); [rewrite <- E |]; auto |] |]; rewrite block_length; lia. }
      rewrite Eu in E. apply app_inv_head in E. auto.
    - intros (q & _ & s & x & i & W & _ & U & V). exists s, (i - Z.of_nat (length u))%Z. split; [apply H; eauto |].
      rewrite app_length, block_add, U. replace (i - _ + _)%Z with i by lia. rewrite V. reflexivity. }
  assert (Plain : forall k, plain (past_word k ++ future_word k)) by (intro k; apply admissible_iff; exists []; apply same_count_follows).
  destruct (pigeonhole (list_prod vertices vertices) (fun k '(p, q) =>
              (In p vertices /\ meets_at edges (cL :: past_word k) p (future_word k)) /\
              (In q vertices /\ meets_at edges (cR :: past_word k) q (future_word k)))) as (j & k & [p q] & L & A & B).
  { intro k. destruct (proj1 (initial_iff_both _ (Plain k)) (same_count_follows k)) as [(p & Hp)%(K (cL :: _)) (q & Hq)%(K (cR :: _))].
    exists (p, q). split; [apply in_prod |]; tauto. }
  apply (larger_count_fails j k L), initial_iff_both.
  - pose proof (Plain j). pose proof (Plain k). rewrite plain_app in *. tauto.
  - split; [apply (K (cL :: _)); exists p | apply (K (cR :: _)); exists q]; (split; [tauto |]); 
      [exact (splice _ _ _ _ _ _ (proj2 (proj1 A)) (proj2 (proj1 B))) | exact (splice _ _ _ _ _ _ (proj2 (proj2 A)) (proj2 (proj2 B)))].
Qed.
