(** There are at least [fibonacci n] admissible words of length n + 6.

    - [terms_weight l]: the number of letters that the terms l take, a + 1 for a term a.
    - [raise_first l]: the terms l, with the first greater by 1.
    - [term_lists n]: the lists of terms of weight n + 2.
    - [word_of_terms l w]: w is the word of whole segments in which some number has the terms l.

    A segment without a corner has as many letters as its terms weigh, whatever its label. Any terms
    begin an irrational, and a term 2 after them makes them end with a segment. A term 2 before them
    fixes the first segment. The word determines the segments, and so the terms. *)
Require FinFun.
Require Import Cutseq.Shift.Growth.
Require Export Cutseq.Results.CountingFibonacci Cutseq.Shift.Realisation.

(** * Lists of terms *)

Fixpoint terms_weight l : nat := match l with [] => 0 | a :: l => S a + terms_weight l end.
Definition raise_first l := match l with [] => [] | a :: l => S a :: l end.

Fixpoint term_lists n :=
  match n with
  | O => [[1%nat]]
  | S k => map raise_first (term_lists k) ++
           match k with O => [] | S m => map (cons 1%nat) (term_lists m) end
  end.

Lemma term_lists_step n :
  term_lists (S (S n)) = map raise_first (term_lists (S n)) ++ map (cons 1%nat) (term_lists n).
Proof. reflexivity. Qed.

Lemma length_term_lists n : length (term_lists n) = fibonacci n.
Proof.
  induction n as [| | n IH IH'] using two_step_induction; [reflexivity .. |].
  rewrite term_lists_step, length_app, !length_map, IH, IH'. reflexivity.
Qed.

Lemma term_lists_weigh n :
  forall l, In l (term_lists n) -> positive_terms l /\ terms_weight l = (n + 2)%nat.
Proof.
  induction n as [| | n IH IH'] using two_step_induction;
    [intros l [<- | []]; repeat constructor .. |].
  rewrite term_lists_step. intros l [I | I]%in_app_or; apply in_map_iff in I as (k & <- & I).
  - apply IH' in I as [[| a k' ? ?] Weight]; cbn in *; [lia |]. split; [constructor; auto | lia].
  - apply IH in I as [Positive Weight]. split; [constructor; auto | cbn; lia].
Qed.

Lemma term_lists_differ n : NoDup (term_lists n).
Proof.
  induction n as [| | n IH IH'] using two_step_induction; [repeat constructor; intros [] .. |].
  rewrite term_lists_step.
  apply NoDup_append; try (apply FinFun.Injective_map_NoDup; [| assumption]).
  - intros [| a k] [| b l]; cbn; congruence.
  - intros k l. congruence.
  - intros ? (k & <- & [[| a k' Ha _] _]%term_lists_weigh)%in_map_iff;
      intros (l & [=] & _)%in_map_iff. lia.
Qed.

Lemma prefix_of_same_weight k : forall l, prefix k l -> terms_weight k = terms_weight l -> k = l.
Proof.
  intros l [v ->]. induction k as [| a k IH]; cbn; intro Weight.
  - destruct v; [reflexivity | discriminate].
  - f_equal. apply IH. lia.
Qed.

(** * The word of a list of terms *)

Lemma segments_take_their_weight u : ~ has_corner u ->
  length (flat_map mgcf_segment u) = terms_weight (map fst (flat_map encoded_by u)).
Proof.
  induction u as [| [k ending] u IH]; intro Plain; [reflexivity |].
  cbn [flat_map mgcf_segment]. rewrite !length_app, repeat_length, IH.
  - destruct ending; cbn; try lia. destruct Plain. exists k. apply in_eq.
  - intros [j I]. apply Plain. exists j. right. exact I.
Qed.

Lemma term_two_begins_segment u : forall l,
  prefix (l ++ [2%nat]) (map fst (flat_map encoded_by u)) ->
  exists v v', u = v ++ v' /\ map fst (flat_map encoded_by v) = l.
Proof.
  induction u as [| [k ending] u IH]; intros [| a l] Begins.
  1, 2: destruct Begins as [? [=]].
  { exists [], (Segment k ending :: u). auto. }
  assert (exists l', a :: l = map fst (encoded_by (Segment k ending)) ++ l' /\
            prefix (l' ++ [2%nat]) (map fst (flat_map encoded_by u))) as (l' & -> & Rest).
  { destruct ending; apply prefix_cons in Begins as [-> Begins]; [exists l; auto | |].
    all: destruct l as [| b l]; apply prefix_cons in Begins as [[= ->] Begins]; exists l; auto. }
  destruct (IH l' Rest) as (v & v' & -> & <-).
  exists (Segment k ending :: v), v'. split; [reflexivity | apply map_app].
Qed.

Lemma splits_prefix theta below u v :
  in_range theta -> mgcf_splits theta below (u ++ v) -> mgcf_splits theta below u.
Proof.
  intros Range Splits. destruct (proj1 (Forall_app _ _ _) (proj1 Splits)) as [Formed Later].
  apply splits_are_whole in Splits; [| exact Range]. rewrite mgcf_word_app in Splits.
  apply whole_first in Splits; [| apply segments_begin, Later].
  split; [exact Formed |]. rewrite !mgcf_mreads by exact Range. exact Splits.
Qed.

Definition word_of_terms l w :=
  exists theta u, in_range theta /\ mgcf_splits theta false u /\
    map fst (encoded false u) = l /\ w = by_parity false (mgcf_word false u).

Lemma terms_have_a_word l : positive_terms l ->
  exists w, word_of_terms (2%nat :: l) w /\ length w = (terms_weight l + 4)%nat /\ admissible w.
Proof.
  intro Positive. destruct (dense_irrational 0 1) as (t & Ht & It); [lra |].
  destruct (irrational_with_terms ((2%nat :: l) ++ [2%nat]) t)
    as (theta & a0 & Range & Irr & Begins); [apply Forall_app; auto | exact It | lra |].
  destruct (terms_covered _ _ _ _ Range Begins) as (below & u & alpha & x & Reaches & _ & Covered).
  destruct below; [destruct Covered as [? [=]] |].
  apply term_two_begins_segment in Covered as (v & v' & -> & Terms).
  assert (Splits : mgcf_splits theta false v) by eauto using splits_prefix, reaches_splits.
  exists (by_parity false (mgcf_word false v)). split; [exists theta, v; auto |]. split.
  - rewrite by_parity_length. cbn [mgcf_word app length].
    rewrite segments_take_their_weight, Terms; [cbn; lia |].
    intro Corner. apply Irr, (theorem_4_1_holds theta Range) with false v; assumption.
  - exists [], theta. do 2 (split; [assumption |]). apply (theorem_3_1_holds theta Range), Splits.
Qed.

Lemma word_determines_terms k l w :
  word_of_terms k w -> word_of_terms l w -> terms_weight k = terms_weight l -> k = l.
Proof.
  intros (theta & u & Range & Splits & <- & ->) (theta' & v & _ & [Formed _] & <- & Same) Weight.
  apply by_parity_injective in Same.
  assert (Splits' : mgcf_splits theta false v) by (split; [| rewrite <- Same; apply Splits]; auto).
  destruct (splits_unique _ _ _ _ _ Range Splits Splits') as [_ [[s ->] | [s ->]]]; [| symmetry];
    apply prefix_of_same_weight; auto; rewrite encoded_app, map_app; auto.
Qed.

(** * Counting *)

Lemma injection_bounds_length {A B} (link : A -> B -> Prop) l : NoDup l -> forall l',
  (forall a, In a l -> exists b, In b l' /\ link a b) ->
  (forall a a' b, In a l -> In a' l -> link a b -> link a' b -> a = a') ->
  (length l <= length l')%nat.
Proof.
  induction 1 as [| a l New _ IH]; intros l' Total One; [apply Nat.le_0_l |].
  destruct (Total a (in_eq _ _)) as (b & (u & v & ->)%in_split & Link).
  enough (length l <= length (u ++ v))%nat by (rewrite length_app in *; cbn; lia).
  apply IH; [| eauto using in_cons].
  intros a' I. destruct (Total a' (in_cons _ _ _ I)) as (b' & Ib & Link').
  apply in_elt_inv in Ib as [-> | Ib]; [| eauto].
  destruct New. rewrite (One a a' b); auto using in_eq, in_cons.
Qed.

Lemma words_at_least n a : has_words (n + 6) a -> (fibonacci n <= a)%nat.
Proof.
  intros (words & <- & _ & _ & All). rewrite <- length_term_lists.
  apply (injection_bounds_length (fun l => word_of_terms (2%nat :: l)));
    [apply term_lists_differ | |].
  - intros l [Positive Weight]%term_lists_weigh.
    destruct (terms_have_a_word l Positive) as (w & Word & Length & Admissible).
    destruct (All w) as (w' & I & ->); [split; [lia | exact Admissible] | eauto].
  - intros k l w [_ Wk]%term_lists_weigh [_ Wl]%term_lists_weigh Hk Hl.
    enough (2 :: k = 2 :: l)%nat by congruence. apply (word_determines_terms _ _ w Hk Hl). cbn. lia.
Qed.
