(** Theorems 3.2, 3.3 and 4.3, proved for the library's own transducers, which are in Tables.v.

    - [term_words terms]: the ACF of the terms after a0, with R^a F for the term a.
    - [cutting_to_acf]: the transducer to the MGCF, followed by the one from there to the ACF.

    Each proof first finds what the table prints on a word that ends with a whole term or segment.
    A run of equal letters keeps the table in a loop, so this is an induction on the terms. Every
    word that begins an expansion extends to such a word, and [converts_by] does the rest. *)
Require Export Formal.Claims.Automata Cutseq.Fractions.Segments Cutseq.Fractions.Tables.

(** * Words and expansions *)

Definition term_words terms := flat_map (fun a => repeat aR a ++ [aF]) terms.

Lemma term_words_cons a l : term_words (a :: l) = repeat aR a ++ aF :: term_words l.
Proof. symmetry. apply (app_assoc _ [aF]). Qed.

Lemma acf_word_app a0 u v : acf_word a0 (u ++ v) = acf_word a0 u ++ term_words v.
Proof. unfold acf_word. rewrite flat_map_app, <- app_assoc. reflexivity. Qed.

Lemma acf_word_prefix a0 u v : prefix u v -> prefix (acf_word a0 u) (acf_word a0 v).
Proof. intros [w ->]. rewrite acf_word_app. auto. Qed.

Lemma expansion_closed {A} (word : Z -> list nat -> list A) theta u v :
  prefix u v -> expansion_by word theta v -> expansion_by word theta u.
Proof. intros P (a0 & l & t & B & Q). exists a0, l, t. eauto using prefix_trans. Qed.

Lemma expansion_word {A} (word : Z -> list nat -> list A) theta a0 l t :
  begins theta a0 l t -> expansion_by word theta (word a0 l).
Proof. intro B. exists a0, l, t. auto. Qed.

Lemma begins_positive theta a0 l t : begins theta a0 l t -> positive_terms l.
Proof. intro B. apply (has_terms_fraction _ _ _ B). Qed.

Lemma mgcf_closed theta u v : in_range theta -> prefix u v -> mgcf theta v -> mgcf theta u.
Proof. intros T P. rewrite !mgcf_mreads by exact T. apply mreads_prefix, P. Qed.

Lemma cutting_closed theta u v :
  prefix u v -> cutting_sequence theta v -> cutting_sequence theta u.
Proof. rewrite !cutting_sequence_reads. apply reads_prefix. Qed.

(** * Theorem 3.2: from the ACF to the Farey tree *)

(** After an F the table is in state 3 if the next run is of D, and in state 5 if it is of R. *)
Lemma to_farey_terms l : positive_terms l ->
  output acf_to_farey 3%nat (term_words l) = alternating fD fR l /\
  output acf_to_farey 5%nat (term_words l) = alternating fR fD l.
Proof.
  induction 1 as [| [| a] l Ha _ [From3 From5]]; [auto | lia |].
  rewrite term_words_cons, !output_app. cbn [alternating]. split.
  - destruct (runs_into_loop acf_to_farey 4%nat 3%nat aR fD _ a eq_refl eq_refl) as [-> ->].
    rewrite <- From5. reflexivity.
  - destruct (runs_into_loop acf_to_farey 2%nat 5%nat aR fR _ a eq_refl eq_refl) as [-> ->].
    rewrite <- From3. reflexivity.
Qed.

Lemma to_farey a0 l : positive_terms l ->
  output acf_to_farey (start _) (acf_word a0 l) = farey_word a0 l.
Proof.
  intros [Terms _]%to_farey_terms. unfold acf_word, farey_word, signed_run.
  rewrite <- Terms, output_app. change (start _) with 0%nat.
  destruct (Z.abs_nat a0) as [| n]; [reflexivity |]. destruct (a0 <? 0)%Z.
  - destruct (runs_into_loop acf_to_farey 1%nat 0%nat aRinv fRinv _ n eq_refl eq_refl) as [-> ->].
    reflexivity.
  - destruct (runs_into_loop acf_to_farey 2%nat 0%nat aR fR _ n eq_refl eq_refl) as [-> ->].
    reflexivity.
Qed.

Lemma acf_converts_to_farey theta : converts acf_to_farey (acf theta) (farey_tree theta).
Proof.
  apply converts_by; [apply expansion_closed | |];
    intros w (a0 & l & t & B & P); exists (acf_word a0 l);
    rewrite (to_farey a0 l (begins_positive _ _ _ _ B)).
  - split; [exact P | eapply expansion_word, B].
  - split; [eapply expansion_word, B | exact P].
Qed.

(** * Theorem 3.2: from the Farey tree to the ACF *)

(** The table is in state 3 after a run of D, and in a lower state otherwise. It prints the F that
    ends a term only when it sees the next run, or the end of the input. *)
Lemma from_farey_terms l : positive_terms l ->
  (forall s, (s < 3)%nat -> total farey_to_acf s (alternating fD fR l) = aF :: term_words l) /\
  total farey_to_acf 3%nat (alternating fR fD l) = aF :: term_words l.
Proof.
  induction 1 as [| [| a] l Ha _ [FromLow From3]]; [| lia |].
  - split; [intros [| [| [| s]]] Hs; try lia |]; reflexivity.
  - rewrite term_words_cons. cbn [alternating]. split.
    + intros s Hs.
      assert (Enter : step farey_to_acf s fD = (3%nat, [aF; aR])).
      { destruct s as [| [| [| s]]]; try lia; reflexivity. }
      pose proof (runs_into_loop farey_to_acf _ _ _ aR _ a Enter eq_refl) as Run.
      rewrite (total_after_run _ _ _ _ _ _ Run), From3. reflexivity.
    + pose proof (runs_into_loop farey_to_acf 2%nat 3%nat fR aR _ a eq_refl eq_refl) as Run.
      rewrite (total_after_run _ _ _ _ _ _ Run), FromLow by lia. reflexivity.
Qed.

Lemma from_farey_integer_part a0 : exists s, (s < 3)%nat /\
  runs farey_to_acf 0%nat (signed_run fR fRinv a0) (signed_run aR aRinv a0) s.
Proof.
  unfold signed_run. destruct (Z.abs_nat a0) as [| n]; [| destruct (a0 <? 0)%Z].
  - exists 0%nat. repeat split. lia.
  - exists 1%nat. split; [lia |].
    apply (runs_into_loop farey_to_acf _ _ _ _ [aRinv]); reflexivity.
  - exists 2%nat. split; [lia |].
    apply (runs_into_loop farey_to_acf _ _ _ _ [aR]); reflexivity.
Qed.

Lemma from_farey a0 l : positive_terms l ->
  converts_word farey_to_acf (farey_word a0 l) (acf_word a0 l).
Proof.
  intros [Terms _]%from_farey_terms. destruct (from_farey_integer_part a0) as (s & Hs & Run).
  etransitivity; [apply (total_after_run _ _ _ _ _ _ Run) |].
  rewrite Terms by exact Hs. reflexivity.
Qed.

(** At most one F is held back, so one more term flushes out all the earlier ones. *)
Lemma from_farey_flushes a0 l a : positive_terms (l ++ [a]) ->
  prefix (acf_word a0 l) (output farey_to_acf (start _) (farey_word a0 (l ++ [a]))).
Proof.
  intros All%(from_farey a0). unfold converts_word in All. rewrite acf_word_app in All.
  assert (Held : forall s, (length (final farey_to_acf s) <= 1)%nat).
  { intros [| [| [| [| s]]]]; cbn; lia. }
  apply prefix_by_length.
  - apply (prefixes_comparable _ _ _ (prefix_app _ (term_words [a]))). rewrite <- All. auto.
  - apply (f_equal (@length _)) in All. rewrite term_words_cons, !length_app in All.
    specialize (Held (state_after farey_to_acf (start _) (farey_word a0 (l ++ [a])))).
    cbn [length] in All. lia.
Qed.

Lemma farey_converts_to_acf theta : irrational theta ->
  converts farey_to_acf (farey_tree theta) (acf theta).
Proof.
  intro Irr. apply converts_by; [apply expansion_closed | |]; intros w (a0 & l & t & B & P).
  - exists (farey_word a0 l). split; [exact P |]. exists a0, l, t. split; [exact B |].
    rewrite <- (from_farey a0 l (begins_positive _ _ _ _ B)). apply prefix_app.
  - (* An irrational always has one more term. *)
    destruct (irrational_rest _ _ _ _ Irr B) as [_ Ht].
    destruct (one_more_term _ _ _ _ B ltac:(lra)) as (a & t' & B').
    exists (farey_word a0 (l ++ [a])). split; [eapply expansion_word, B' |].
    apply (prefix_trans _ _ _ P), from_farey_flushes, (begins_positive _ _ _ _ B').
Qed.

Theorem theorem_3_2_holds : theorem_3_2.
Proof.
  exists acf_to_farey, farey_to_acf. do 2 (split; [apply table_finite |]). split.
  - auto using acf_converts_to_farey, farey_converts_to_acf.
  - intros theta a0 l Pos%begins_positive. split; [| apply from_farey, Pos].
    rewrite <- (to_farey a0 l Pos). apply app_nil_r.
Qed.

(** * Theorem 3.3 *)

(** The state of either table is the parity of Theorem 3.1. *)
Lemma by_parity_tables w : forall odd : bool, let s := if odd then 1%nat else 0%nat in
  output mgcf_to_cutting s w = by_parity odd w /\ output cutting_to_mgcf s (by_parity odd w) = w.
Proof.
  induction w as [| x w IH]; intro odd; [auto |].
  destruct (IH (parity_after odd x)) as [There Back]. cbv zeta. cbn [by_parity].
  split; [rewrite <- There | rewrite <- Back at 2]; destruct odd, x; reflexivity.
Qed.

Lemma mgcf_to_cutting_prints w : output mgcf_to_cutting (start _) w = by_parity false w.
Proof. apply (by_parity_tables w false). Qed.

Lemma cutting_to_mgcf_prints w : output cutting_to_mgcf (start _) (by_parity false w) = w.
Proof. apply (by_parity_tables w false). Qed.

Lemma parity_converts theta : in_range theta ->
  converts mgcf_to_cutting (mgcf theta) (cutting_sequence theta) /\
  converts cutting_to_mgcf (cutting_sequence theta) (mgcf theta).
Proof.
  intro T. destruct (theorem_3_1_holds theta T) as [Same Onto]. split; apply converts_by.
  - apply cutting_closed.
  - intros m H. exists m. rewrite mgcf_to_cutting_prints, <- Same. auto.
  - intros c H. destruct (Onto c H) as [m ->].
    exists m. rewrite mgcf_to_cutting_prints, Same. auto.
  - intros u v. apply mgcf_closed, T.
  - intros c H. destruct (Onto c H) as [m ->].
    exists (by_parity false m). rewrite cutting_to_mgcf_prints, Same. auto.
  - intros m H. exists (by_parity false m). rewrite cutting_to_mgcf_prints, <- Same. auto.
Qed.

Theorem theorem_3_3_holds : theorem_3_3.
Proof.
  exists mgcf_to_cutting, cutting_to_mgcf. do 2 (split; [apply table_finite |]).
  exact parity_converts.
Qed.

Theorem theorem_3_3_two_states_holds : theorem_3_3_two_states.
Proof.
  exists mgcf_to_cutting, cutting_to_mgcf. split; [| split; [| exact parity_converts]].
  all: exists 1%nat; intros q x [<- | [<- | []]]; destruct x; cbn; auto.
Qed.

(** * Theorem 4.3

    A run of R is one longer than its term if J L follows, so the table holds one R back. It is in
    state 3 when it has read the first R of a segment, and has then printed all the earlier terms.
    We therefore cut the input just after those letters. *)

(** From the first R of one segment to the first R of the next. *)
Lemma to_acf_one_segment k l : exists w, mgcf_segment (Segment (S k) l) ++ [mR] = mR :: w /\
  runs mgcf_to_acf 3%nat w (term_words (map fst (encoded_by (Segment (S k) l)))) 3%nat.
Proof.
  eexists. split; [cbn [mgcf_segment repeat app]; rewrite <- app_assoc; reflexivity |].
  replace (term_words _)
    with (repeat aR k ++ aR :: aF :: match l with hit => [] | _ => [aR; aF] end)
    by (rewrite repeat_snoc; destruct l; cbn; rewrite <- ?app_assoc; reflexivity).
  destruct k as [| k]; [destruct l; split; reflexivity |].
  apply (runs_app mgcf_to_acf 4%nat); [| destruct l; split; reflexivity].
  apply (runs_into_loop mgcf_to_acf _ _ _ _ [aR]); reflexivity.
Qed.

Lemma to_acf_segments u : well_formed u -> exists w, flat_map mgcf_segment u ++ [mR] = mR :: w /\
  runs mgcf_to_acf 3%nat w (term_words (map fst (flat_map encoded_by u))) 3%nat.
Proof.
  induction 1 as [| [[| k] l] u Hk _ (w & Ew & Rest)]; [exists []; repeat split | lia |].
  destruct (to_acf_one_segment k l) as (v & Ev & First). exists (v ++ w). cbn [flat_map]. split.
  - rewrite <- app_assoc, Ew, app_comm_cons, <- Ev, <- app_assoc. reflexivity.
  - unfold term_words. rewrite map_app, flat_map_app. exact (runs_app _ _ _ _ _ _ _ _ First Rest).
Qed.

Lemma to_acf below u : well_formed u ->
  runs mgcf_to_acf (start _) (mgcf_word below u ++ [mR])
       (acf_word (integer_part below) (map fst (encoded below u))) 3%nat.
Proof.
  intros (w & E & Run)%to_acf_segments. unfold mgcf_word. rewrite <- app_assoc, E. destruct below.
  - apply (runs_app mgcf_to_acf 3%nat _ [mJ; mL; mR] [aRinv; aF; aR; aF]); [easy | exact Run].
  - apply (runs_app mgcf_to_acf 3%nat _ [mJ; mR] [aF]); [easy | exact Run].
Qed.

Lemma mgcf_converts theta : in_range theta -> irrational theta ->
  converts mgcf_to_acf (mgcf theta) (acf theta).
Proof.
  intros T Irr. apply converts_by; [apply expansion_closed | |].
  - intros w H. destruct (mgcf_covered theta w T H) as (below & u & alpha & x & R & P).
    exists (mgcf_word below u ++ [mR]). split; [apply (prefix_trans _ _ _ P); auto |].
    rewrite (proj1 (to_acf below u (proj1 R))). eapply expansion_word, reaches_begins, R.
  - intros w (a0 & l & t & B & P).
    destruct (terms_covered _ _ _ _ T B) as (below & u & alpha & x & R & -> & Q).
    exists (mgcf_word below u ++ [mR]). split.
    + (* An irrational always has one more segment. *)
      destruct (irrational_rest _ _ _ _ Irr (reaches_begins _ _ _ _ _ R)) as [_ Hx].
      apply (reaches_next _ _ _ _ _ _ T R). split; [reflexivity | lra].
    + rewrite (proj1 (to_acf below u (proj1 R))). eauto using prefix_trans, acf_word_prefix.
Qed.

Definition cutting_to_acf := then_ cutting_to_mgcf mgcf_to_acf.

Lemma cutting_to_acf_finite : finite cutting_to_acf.
Proof. apply then_finite; apply table_finite. Qed.

Lemma cutting_converts theta : in_range theta -> irrational theta ->
  converts cutting_to_acf (cutting_sequence theta) (acf theta).
Proof.
  intros T Irr.
  apply (then_converts _ _ _ (mgcf theta)); [apply parity_converts | apply mgcf_converts]; easy.
Qed.

Theorem theorem_4_3_holds : theorem_4_3.
Proof.
  exists mgcf_to_acf, cutting_to_acf.
  split; [apply table_finite |]. split; [apply cutting_to_acf_finite |].
  auto using mgcf_converts, cutting_converts.
Qed.

(** * Theorem 4.3 for rationals *)

(** Between segments, the end of the input releases just what the next R would. *)
Lemma end_prints_as_next_segment s :
  state_after mgcf_to_acf s [mR] = 3%nat -> final mgcf_to_acf s = output mgcf_to_acf s [mR].
Proof. do 6 (destruct s as [| s]; [easy |]). easy. Qed.

Lemma whole_mgcf_converts below u : well_formed u ->
  converts_word mgcf_to_acf (mgcf_word below u)
                (acf_word (integer_part below) (map fst (encoded below u))).
Proof.
  intros [<- State]%(to_acf below). rewrite state_after_app in State.
  rewrite output_app, <- (end_prints_as_next_segment _ State). reflexivity.
Qed.

Lemma cutting_converts_as_mgcf m v :
  converts_word mgcf_to_acf m v -> converts_word cutting_to_acf (by_parity false m) v.
Proof.
  intros <-. etransitivity; [apply then_total |].
  apply (f_equal (total mgcf_to_acf _)). unfold total.
  rewrite cutting_to_mgcf_prints. apply app_nil_r.
Qed.

(** The segments of a rational use up all its terms. *)
Lemma rational_segments_end theta : in_range theta -> rational theta -> exists below u,
  mgcf_splits theta below u /\ begins theta (integer_part below) (map fst (encoded below u)) 0.
Proof.
  intros T Q. destruct (floor_exists theta) as [a0 Ha0].
  destruct (rational_ends (theta - IZR a0)) as [l B]; [auto with rational | lra |].
  destruct (terms_covered _ _ _ _ T B) as (below & u & alpha & x & R & -> & more & E).
  exists below, u. split; [eapply reaches_splits; eassumption |].
  apply reaches_begins in R. rewrite E in R |- *.
  (* No term can follow the remainder 0. *)
  destruct more as [| a more]; [rewrite app_nil_r; exact B |].
  apply has_terms_app in R as (y & B' & _ & Pos & _).
  rewrite (has_terms_same_rest _ _ _ _ B' B) in Pos. lra.
Qed.

(** By Theorems 4.1 and 4.2, an expansion ends where the terms do. *)
Lemma factorisation_ends {A} theta (e : expansion A) word splits below u :
  factorises theta e word splits -> splits below u ->
  begins theta (integer_part below) (map fst (encoded below u)) 0 -> ends_with e (word below u).
Proof.
  intros (_ & _ & Encodes) [(rest & B' & Ends) _]%Encodes B.
  apply Ends, (has_terms_same_rest _ _ _ _ B' B).
Qed.

Theorem theorem_4_3_rationals_holds : theorem_4_3_rationals.
Proof.
  exists mgcf_to_acf, cutting_to_acf.
  split; [apply table_finite |]. split; [apply cutting_to_acf_finite |].
  intros theta T. split; [auto using mgcf_converts, cutting_converts |].
  intros (below & u & Splits & B)%(rational_segments_end _ T).
  pose proof (whole_mgcf_converts below u (proj1 Splits)) as Whole.
  eexists _, _, (mgcf_word below u), (cutting_word below u).
  split; [exact B |]. split; [| split; [exact Whole | split]].
  - exact (factorisation_ends _ _ _ _ _ _ (theorem_4_1_holds theta T) Splits B).
  - apply (factorisation_ends _ _ _ _ _ _ (theorem_4_2_holds theta T)); [| exact B].
    apply splits_agree; assumption.
  - rewrite <- word_by_parity_nil. apply cutting_converts_as_mgcf, Whole.
Qed.
