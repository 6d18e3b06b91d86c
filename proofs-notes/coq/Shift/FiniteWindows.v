(** Theorem 6.2 with all windows, and its finite form: which labels a given window can take.

    A window that takes a label holds the true beta and N(alpha), in the order that the label
    requires. Conversely, let two points of the intervals be in that order. We may move the second
    to an end of its interval, which is the value of N(alpha) when nothing comes before the window,
    or a single 1. The interval for beta is more than a point, so we may move the first to an
    irrational. These choices give all the terms of theta. *)
Require Export Formal.Claims.Windows Cutseq.Shift.Realisation.

Theorem theorem_6_2_any_window_holds : theorem_6_2_any_window.
Proof.
  intro s. split; [apply vertical_sequence_has_segments |].
  intros (below & B & H). apply theorem_6_2_holds. exists below, B. intro n.
  destruct (H n) as (Formed & NoCorner & Spells & Unrefuted). do 3 (split; [assumption |]).
  intros w l Occurs (_ & _ & Refuted). exact (Unrefuted w l Occurs Refuted).
Qed.

(** * Choosing N(alpha) and beta *)

Lemma earlier_terms_for_sign w l x y :
  l <> tie -> N_range w y -> has_sign l (x - y) ->
  exists earlier, positive_terms earlier /\ (at_start w = true -> earlier = []) /\
    has_sign l (x - N_map (fraction (rev (earlier ++ ds w)) 0)).
Proof.
  intros Strict InN Sign. set (n s := N_map (fraction (rev (ds w)) s)).
  assert (has_sign l (x - n 0) \/ at_start w = false /\ has_sign l (x - n 1))
    as [End0 | [Start End1]].
  { unfold N_range, lies_between in InN. destruct (at_start w).
    - left. replace (n 0) with y by (unfold n; lra). exact Sign.
    - enough (has_sign l (x - n 0) \/ has_sign l (x - n 1)) by tauto.
      unfold n. destruct l; cbn [has_sign] in *; [lra | lra | contradiction]. }
  - exists []. split; [constructor | auto].
  - exists [1%nat]. split; [repeat constructor |]. split; [congruence |].
    rewrite rev_app_distr, fraction_app.
    replace (fraction (rev [1%nat]) 0) with 1 by (cbn; field). exact End1.
Qed.

Lemma irrational_on_the_same_side l a b x n :
  l <> tie -> a <> b -> lies_between x a b -> has_sign l (x - n) ->
  exists z, irrational z /\ lies_between z a b /\ has_sign l (z - n).
Proof.
  intros Strict Distinct Between Sign. destruct l; cbn [has_sign] in *; [| | contradiction].
  - destruct (dense_irrational (Rmax n (Rmin a b)) (Rmax a b)) as (z & Inside & Iz).
    2: exists z; split; [exact Iz |].
    all: unfold lies_between, Rmax, Rmin in *; destruct (Rle_dec a b), (Rle_dec n _); lra.
  - destruct (dense_irrational (Rmin a b) (Rmin n (Rmax a b))) as (z & Inside & Iz).
    2: exists z; split; [exact Iz |].
    all: unfold lies_between, Rmax, Rmin in *; destruct (Rle_dec a b), (Rle_dec n _); lra.
Qed.

Lemma remainder_for_sign w l x n :
  l <> tie -> positive_terms (bs w) -> beta_range w x -> has_sign l (x - n) ->
  exists t, irrational t /\ 0 <= t <= 1 /\ has_sign l (1 + fraction (bs w) t - n).
Proof.
  intros Strict Positive InBeta Sign.
  destruct (irrational_on_the_same_side l (fraction (bs w) 0) (fraction (bs w) 1) (x - 1) (n - 1))
    as (z & Iz & Between & Sign').
  - exact Strict.
  - pose proof (fraction_alternates _ 0 1 Positive ltac:(lra) ltac:(lra) ltac:(lra)).
    destruct (Nat.even _); lra.
  - unfold beta_range, lies_between in *. lra.
  - replace (x - 1 - (n - 1)) with (x - n) by ring. exact Sign.
  - destruct (fraction_onto _ Positive z Between) as (t & Ht & ->). exists t.
    split; [intro Rt; apply Iz, rational_fraction, Rt |]. split; [exact Ht |].
    replace (_ - n) with (fraction (bs w) t - (n - 1)) by ring. exact Sign'.
Qed.

(** * The finite form *)

Lemma window_of_terms_occurs theta a0 earlier w t :
  in_range theta -> begins theta a0 ((earlier ++ ds w) ++ 1%nat :: bs w) t ->
  (at_start w = true -> earlier = []) ->
  exists l below u, has_label theta (earlier ++ ds w) l /\
    cutting_splits theta below u /\ occurs_in w l (encoded below u).
Proof.
  intros Range Begins Start.
  destruct (terms_covered _ _ _ _ Range Begins)
    as (below & u & alpha & x & Splits%(reaches_splits _ _ _ _ _ Range) & _ & more & Terms).
  (* Cut the labelled terms where the terms are cut. *)
  rewrite <- app_assoc in Terms.
  apply map_eq_app in Terms as (before & rest & Marked & Before & Rest).
  apply map_eq_cons in Rest as ([one l] & after & -> & One & After). cbn in One. subst one.
  exists l, below, u. split; [rewrite <- Before; eauto using label_in_segments |].
  split; [apply splits_agree; assumption |].
  apply map_eq_app in Before as (e & d & -> & <- & Ed), After as (b & later & -> & Eb & _).
  exists e, d, b, later. rewrite app_assoc. repeat split; eauto using map_eq_nil.
Qed.

Lemma window_takes_label_iff w l :
  l <> tie -> positive_terms (ds w ++ bs w) ->
  window_takes_label w l <-> exists x y, beta_range w x /\ N_range w y /\ has_sign l (x - y).
Proof.
  intros Strict [Pd Pb]%Forall_app. split.
  - intros (theta & below & u & Range & _ & Splits%(splits_agree _ _ _ Range) & Occurs).
    destruct (splits_reaches _ _ _ Range Splits) as (alpha & x & _ & _ & Rule & _).
    exact (window_allows_true_label _ _ _ _ _ _ Rule Occurs).
  - intros (x & y & InBeta & InN & Sign0).
    destruct (earlier_terms_for_sign w l x y Strict InN Sign0) as (earlier & Pe & Start & Sign1).
    destruct (remainder_for_sign w l x _ Strict Pb InBeta Sign1) as (t & It & Ht & Sign).
    destruct (irrational_with_terms ((earlier ++ ds w) ++ 1%nat :: bs w) t)
      as (theta & a0 & Range & Irr & Begins); [| assumption .. |].
    { unfold positive_terms. rewrite !Forall_app. auto. }
    destruct (window_of_terms_occurs _ _ _ _ _ Range Begins Start) as (l' & below & u & Label & H).
    apply (only_label_from_terms _ _ _ _ _ l Range Begins Sign) in Label as ->.
    exists theta, below, u. auto.
Qed.

Theorem theorem_6_2_finite_holds : theorem_6_2_finite.
Proof.
  intros w Positive. rewrite !window_takes_label_iff by (discriminate || exact Positive).
  cbn [has_sign]. split; split; intros (x & y & InBeta & InN & Order).
  all: exists x, y; repeat split; [exact InBeta | exact InN | lra].
Qed.
