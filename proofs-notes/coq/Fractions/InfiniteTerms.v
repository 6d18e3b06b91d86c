(** An infinite list of positive terms is the continued fraction of an irrational.

    The numbers that begin with given terms fill an interval. For longer and longer lists these
    intervals are nested, and so they have a common point. Two more terms keep that point away from
    the ends of each interval, so it has all the terms, and a rational has only finitely many. *)
Require Export Cutseq.Fractions.Terms.

(** Every number in the interval of a list has the form [0; a1, ..., an + t]. *)
Lemma fraction_onto l :
  positive_terms l -> forall x, lies_between x (fraction l 0) (fraction l 1) ->
  exists t, 0 <= t <= 1 /\ x = fraction l t.
Proof.
  induction 1 as [| a l Ha%at_least_one Hl IH]; intros x Between.
  - exists x. unfold lies_between in Between. cbn in *. lra.
  - rewrite !fraction_cons in Between.
    pose proof (fraction_range l 0 Hl ltac:(lra)). pose proof (fraction_range l 1 Hl ltac:(lra)).
    assert (0 < / (INR a + fraction l 0)) by (apply Rinv_0_lt_compat; lra).
    assert (0 < / (INR a + fraction l 1)) by (apply Rinv_0_lt_compat; lra).
    assert (0 < x) by (destruct Between; lra).
    destruct (IH (/ x - INR a)) as (t & Ht & Rest).
    + (* Inversion exchanges the two ends. *)
      unfold lies_between. destruct Between as [[Low High] | [Low High]].
      all: apply Rinv_le_contravar in Low, High; try assumption.
      all: rewrite Rinv_inv in Low, High; lra.
    + exists t. split; [exact Ht |]. rewrite fraction_cons, <- Rest. field. lra.
Qed.

Lemma two_terms_inside l t :
  positive_terms l -> (2 <= length l)%nat -> 0 <= t <= 1 -> 0 < fraction l t < 1.
Proof.
  intros [| a ? Ha%at_least_one [| b v Hb%at_least_one Hv]] Long Ht; cbn in Long; try lia.
  rewrite !fraction_cons. pose proof (fraction_range v t Hv Ht).
  destruct (inverse_spec (INR b + fraction v t)); [lra |].
  destruct (inverse_spec (INR a + / (INR b + fraction v t))); [lra | nra].
Qed.

(** Closed intervals that meet in pairs have a common point: the supremum of their lower ends. *)
Lemma intervals_share_a_point (a b : nat -> R) :
  (forall n m, exists y, lies_between y (a n) (b n) /\ lies_between y (a m) (b m)) ->
  exists x, forall n, lies_between x (a n) (b n).
Proof.
  intro Meet. set (low n := Rmin (a n) (b n)). set (high n := Rmax (a n) (b n)).
  assert (Ends : forall y n, lies_between y (a n) (b n) <-> low n <= y <= high n).
  { intros y n. unfold low, high, Rmin, Rmax, lies_between. destruct (Rle_dec _ _); lra. }
  assert (Bound : forall m, is_upper_bound (fun y => exists n, y = low n) (high m)).
  { intros m y [n ->]. destruct (Meet n m) as (z & ?%Ends & ?%Ends). lra. }
  destruct (completeness _ (ex_intro _ _ (Bound 0%nat))) as (x & Upper & Least).
  - exists (low 0%nat). eauto.
  - exists x. intro n. apply Ends. split; [apply Upper; eauto | apply Least, Bound].
Qed.

Lemma longer_fraction_between u v :
  positive_terms v -> prefix u v -> lies_between (fraction v 0) (fraction u 0) (fraction u 1).
Proof.
  intros Positive [w ->]. apply Forall_app in Positive as [Pu Pw]. rewrite fraction_app.
  apply fraction_between, fraction_range; [assumption .. | lra].
Qed.

Lemma endless_terms_irrational x :
  (forall n, exists l t, (n <= length l)%nat /\ has_terms x l t) -> irrational x.
Proof.
  intros Endless Rx. destruct (Endless 0%nat) as (? & ? & _ & Range%has_terms_range).
  destruct (rational_ends x Rx Range) as [l All].
  destruct (Endless (S (length l))) as (l' & t & Long & More).
  destruct (prefix_by_length _ _ (has_terms_comparable _ _ _ _ _ All More)) as [v ->]; [lia |].
  apply has_terms_app in More as (y & Same & More).
  rewrite (has_terms_same_rest _ _ _ _ Same All) in More. rewrite length_app in Long.
  destruct v; cbn in Long, More; [lia | lra].
Qed.

(** The infinite list is given by lists [T n] that grow without bound. *)
Lemma number_with_terms (T : nat -> list nat) :
  (forall n, positive_terms (T n)) ->
  (forall n, (n <= length (T n))%nat) ->
  (forall n m, (n <= m)%nat -> prefix (T n) (T m)) ->
  exists x, irrational x /\ forall n, exists t, has_terms x (T n) t.
Proof.
  intros Positive Long Grows.
  destruct (intervals_share_a_point (fun n => fraction (T n) 0) (fun n => fraction (T n) 1))
    as [x Common].
  { intros n m. exists (fraction (T (n + m)%nat) 0).
    split; apply longer_fraction_between; auto; apply Grows; lia. }
  assert (Terms : forall n, exists t, has_terms x (T n) t).
  { intro n. set (m := S (S (length (T n)))).
    destruct (fraction_onto _ (Positive m) x (Common m)) as (t & Ht & ->).
    pose proof (Long n) as Ln. pose proof (Long m) as Lm. pose proof (Positive m) as Pm.
    destruct (Grows n m ltac:(lia)) as [v Ev]. rewrite Ev in *.
    rewrite length_app in Lm. apply Forall_app in Pm as [Pn Pv].
    exists (fraction v t). rewrite fraction_app.
    apply fraction_has_terms, two_terms_inside; [assumption .. | lia | assumption]. }
  exists x. split; [| exact Terms].
  apply endless_terms_irrational. intro n. destruct (Terms n) as [t H]. eauto.
Qed.
