(** The two filters are right, alone and on whole lists; and right marks are the paper's labels.

    - [trusted l g]: the label l is undecided, or is the sign of g, which is not tiny.

    Decide.v leaves only the constants to be checked. A finite list is the case in which both tails
    are 0. The gap is a positive multiple of beta - N(alpha), so Theorem 5.1 gives the labels. *)
Require Import Flocq.Core.Core.
Require Export Cutseq.Fractions.Labels Cutseq.Resolver.Decide.

(** * One term *)

Ltac check_constants :=
  lazymatch goal with
  | |- (_ <= _)%R =>
      unfold rounding_error; rewrite INR_IZR_INZ;
      cbv - [Rplus Rmult Rinv Rdiv Rle IZR]; lra
  | |- (_ < _)%nat => apply Nat.lt_0_succ
  | _ => vm_compute; repeat split; discriminate
  end.

Theorem single_filter_holds : single_filter.
Proof.
  apply (filter_right_if 24 128 eq_refl eq_refl single_depth single_cap single_margin_exponent);
    check_constants.
Qed.

Theorem double_filter_holds : double_filter.
Proof.
  apply (filter_right_if 53 1024 eq_refl eq_refl double_depth double_cap double_margin_exponent);
    check_constants.
Qed.

(** * Whole lists *)

Definition trusted l g := l = undecided \/ has_sign l g /\ least_gap < Rabs g.

Lemma filter_on_list depth filter how before a after :
  filter_is_right depth filter -> all_positive (before ++ a :: after) ->
  exists l, filter how (rev before) after = Some l /\ trusted l (gap_between before after).
Proof.
  intros correct [Hb%Forall_rev Ha%Forall_inv_tail]%Forall_app.
  apply correct; (split; [assumption |]); exists 0; repeat split; lra.
Qed.

Lemma mark_ones_length filter terms :
  forall i behind, length (mark_ones filter i behind terms) = length terms.
Proof. induction terms; cbn; auto. Qed.

Lemma mark_ones_nth filter a after before : forall i behind,
  nth (length before) (mark_ones filter i behind (before ++ a :: after)) None =
  if (a =? 1)%Z then filter (i + Z.of_nat (length before))%Z (rev before ++ behind) after else None.
Proof.
  induction before as [| b before IH]; intros i behind; cbn [length app mark_ones nth rev].
  - rewrite Z.add_0_r. reflexivity.
  - rewrite IH, <- app_assoc, Nat2Z.inj_succ, <- Z.add_1_l, Z.add_assoc. reflexivity.
Qed.

Lemma mark_ones_filtered depth filter how terms :
  filter_is_right depth filter -> all_positive terms ->
  filtered_marks terms (mark_ones (fun i => filter (how i)) 0 [] terms).
Proof.
  intros correct positive. split; [apply mark_ones_length |]. intros before a after ->.
  rewrite mark_ones_nth, app_nil_r. destruct (Z.eqb_spec a 1) as [one | other]; [| exact other].
  edestruct (filter_on_list depth filter) as (l & -> & Hl); eauto.
Qed.

Lemma refilter_length how chosen terms : forall i behind marks, length marks = length terms ->
  length (refilter_from how chosen i behind terms marks) = length terms.
Proof. induction terms; intros i behind [| mark marks] [=]; cbn; auto. Qed.

(** A mark is left alone, or was undecided and is now the answer of the second filter. *)
Lemma refilter_nth how chosen a after before : forall i behind marks,
  let old := nth (length before) marks None in
  let refiltered := refilter_from how chosen i behind (before ++ a :: after) marks in
  let new := nth (length before) refiltered None in
  new = old \/
  old = Some undecided /\ exists j, new = second_filter (how j) (rev before ++ behind) after.
Proof.
  induction before as [| b before IH]; intros i behind [| mark marks];
    cbn [length app refilter_from nth rev]; auto.
  - destruct mark as [[] |], (chosen i); eauto.
  - rewrite <- app_assoc. apply IH.
Qed.

Lemma refilter_filtered how chosen terms marks : all_positive terms ->
  filtered_marks terms marks -> filtered_marks terms (refilter how chosen terms marks).
Proof.
  intros positive [same_length filtered]. split; [apply refilter_length, same_length |].
  intros before a after ->. specialize (filtered before a after eq_refl). unfold refilter.
  destruct (refilter_nth how chosen a after before 0 [] marks) as [-> | (old & j & ->)].
  - exact filtered.
  - rewrite old in filtered. rewrite app_nil_r.
    destruct (filter_on_list _ _ (how j) _ _ _ double_filter_holds positive) as (l & -> & Hl).
    split; [apply filtered | exact Hl].
Qed.

Lemma split_at_index (terms : list Z) : forall i, (i < length terms)%nat ->
  terms = firstn i terms ++ nth i terms 0%Z :: skipn (S i) terms /\ length (firstn i terms) = i.
Proof.
  induction terms as [| a terms IH]; intros [| i] inside; cbn [length] in inside; try lia; [easy |].
  destruct (IH i) as [parts index]; [lia |]. split; cbn; f_equal; assumption.
Qed.

Lemma filter_every_one_nth how terms i : nth i terms 0%Z = 1%Z ->
  nth i (filter_every_one how terms) None = filter_one (how (Z.of_nat i)) terms (Z.of_nat i).
Proof.
  intro one. destruct (split_at_index terms i) as [parts index].
  { apply Nat.nle_gt. intro beyond. rewrite nth_overflow in one; easy. }
  unfold filter_every_one, filter_one, rev'. rewrite Nat2Z.id, <- rev_alt.
  rewrite parts at 1. rewrite <- index at 1.
  rewrite mark_ones_nth, one, index, app_nil_r. reflexivity.
Qed.

Theorem filters_mark_rightly_holds : filters_mark_rightly.
Proof.
  intros how terms positive.
  pose proof (mark_ones_filtered _ _ how terms single_filter_holds positive) as filtered.
  split; [exact filtered |]. split; [| split].
  - intros how' chosen. apply refilter_filtered; assumption.
  - exact (mark_ones_filtered _ _ how terms double_filter_holds positive).
  - apply filter_every_one_nth.
Qed.

(** * The marks are the labels of the paper *)

Theorem marks_are_labels_holds : marks_are_labels.
Proof.
  intros theta a0 terms marks range positive B [same_length correct] i l mark.
  destruct (split_at_index terms i) as [parts index].
  { apply Nat.nle_gt. intro beyond. rewrite nth_overflow in mark; [easy | lia]. }
  specialize (correct _ _ _ parts). rewrite index, mark in correct. destruct correct as [one sign].
  rewrite one in parts. set (before := firstn i terms) in *. set (after := skipn _ _) in *.
  (* After the 1 there is left the value of the later terms. *)
  change (terms = before ++ [1%Z] ++ after) in parts. rewrite parts, app_assoc, map_app in B.
  apply has_terms_app in B as (rest & B & [E _]%has_terms_fraction). rewrite map_app in B.
  destruct (theorem_5_1_holds theta a0 _ rest range B) as (is_hit & is_tie & is_miss).
  rewrite <- map_rev, E in is_hit, is_tie, is_miss. apply gap_sign_is_rule in sign.
  - destruct l; [apply is_hit | apply is_miss | apply is_tie]; exact sign.
  - rewrite parts in positive. apply Forall_app in positive as [Hb%Forall_rev _].
    apply value_of_range; [exact Hb | lra].
Qed.

(** * Examples *)
Local Open Scope Z_scope.

Example both_filters_answer :
  let terms := [3; 1; 1; 5; 1; 10 ^ 30] in
  let marks := [None; Some hit; Some hit; None; Some miss; None] in
  filter_all (fun _ => portable_arithmetic) terms = marks /\
  filter_all (fun _ => vector_arithmetic) terms = marks /\
  filter_every_one (fun _ => portable_arithmetic) terms = marks.
Proof. vm_compute. auto. Qed.

(** The 1 of 5/14 = [0; 2, 1, 4] is a tie. *)
Example both_filters_leave_a_tie :
  filter_all (fun _ => vector_arithmetic) [2; 1; 4] = [None; Some undecided; None] /\
  filter_one portable_arithmetic [2; 1; 4] 1 = Some undecided.
Proof. vm_compute. auto. Qed.

Example second_filter_sees_further :
  let how _ := portable_arithmetic in let terms := [2; 1; 4; 10 ^ 6] in
  filter_all how terms = [None; Some undecided; None; None] /\
  refilter how (fun _ => true) terms (filter_all how terms) = [None; Some miss; None; None].
Proof. vm_compute. auto. Qed.

(** With a margin of 2^-21 the first filter would call that tie a miss. *)
Example margin_is_needed :
  @decide 24 128 eq_refl eq_refl portable_arithmetic (-21)
    (terms_read 6 single_cap [2]) (terms_read 6 single_cap [4]) = Some miss.
Proof. vm_compute. reflexivity. Qed.
