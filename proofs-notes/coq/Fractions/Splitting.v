(** Theorem 4.1: the MGCF splits in exactly one way into segments, which encode the terms.

    The first segment leads to a good state, and OneSegment.v leads from each good state to the
    next, so there is a splitting that encodes the terms. There is no other, because the letters
    alone say where a segment ends: at the first J or C, or at the L after that J if there is one.
    A tie is an equation for the rest of the fraction with rational coefficients, so only a
    rational has one.

    - [reaches theta below segments alpha x]: these segments lead from the start to this state.
    - [whole f w]: the form f reads w, and the next letter is not L. *)
Require Export Cutseq.Fractions.OneSegment.

(** * The words of a list of segments *)

Lemma mgcf_word_app below u v :
  mgcf_word below (u ++ v) = mgcf_word below u ++ flat_map mgcf_segment v.
Proof. unfold mgcf_word. rewrite flat_map_app. apply app_assoc. Qed.

Lemma encoded_app below u v : encoded below (u ++ v) = encoded below u ++ flat_map encoded_by v.
Proof. unfold encoded. rewrite flat_map_app. apply app_assoc. Qed.

Lemma segments_long u :
  (length u <= length (flat_map mgcf_segment u) /\ length u <= length (flat_map encoded_by u))%nat.
Proof.
  induction u as [| [k []] u IH]; cbn [flat_map mgcf_segment encoded_by];
    rewrite ?length_app; cbn [length]; lia.
Qed.

Lemma segment_begins s : well_formed [s] -> exists w, mgcf_segment s = mR :: w.
Proof. destruct s as [[| k] l]; intros H%Forall_inv; [lia | eexists; reflexivity]. Qed.

Lemma segments_begin u : well_formed u ->
  flat_map mgcf_segment u = [] \/ exists w, flat_map mgcf_segment u = mR :: w.
Proof.
  destruct 1 as [| s u Hs _]; [auto | right].
  destruct (segment_begins s) as [w E]; [repeat constructor; exact Hs |].
  cbn [flat_map]. rewrite E. eexists. reflexivity.
Qed.

Lemma corner_encoded below segments :
  has_corner segments -> In (1%nat, tie) (encoded below segments).
Proof.
  intros [k H]. apply in_or_app. right. apply in_flat_map. exists (Segment k tie). cbn. auto.
Qed.

(** * There is a splitting *)

Definition reaches theta below segments alpha x :=
  well_formed segments /\ good alpha x /\
  by_rule 0 (theta - IZR (integer_part below)) (encoded below segments) alpha x /\
  leads (vertical_form theta) (mgcf_word below segments) (state_form alpha x).

Lemma first_segment theta : in_range theta -> exists below alpha x, reaches theta below [] alpha x.
Proof.
  intros [lower upper]. destruct (Rle_dec 0 theta).
  - (* J, for a0 = 0. *)
    exists false, 0, theta. split; [constructor |]. split; [unfold good; lra |]. split.
    + cbn. lra.
    + apply leads_cons; [cbn; lra |]. apply (leads_nil 1); [lra | algebra].
  - (* J L, for a0 = -1 and a1 = 1. *)
    pose proof (inverse_spec (theta + 1) ltac:(lra)).
    exists true, 1, (/ (theta + 1) - 1). split; [constructor |]. split; [unfold good; nra |]. split.
    + cbn. unfold margin. replace (theta - -1) with (theta + 1) by ring. repeat split; try lra; nra.
    + do 2 (apply leads_cons; [cbn; lra |]).
      apply (leads_nil (theta + 1)); [lra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

Lemma reaches_app theta below u beta y v alpha x :
  reaches theta below u beta y -> follows beta y v alpha x -> reaches theta below (u ++ v) alpha x.
Proof.
  intros (W & _ & rule & L) (W' & G & rule' & L').
  unfold reaches. rewrite mgcf_word_app, encoded_app.
  split; [apply Forall_app; auto |]. split; [exact G |]. split.
  - apply by_rule_app. eauto.
  - exact (leads_app _ _ _ _ _ L L').
Qed.

Lemma reaches_more theta below u alpha x : reaches theta below u alpha x -> x <> 0 ->
  exists s alpha' x', reaches theta below (u ++ [s]) alpha' x'.
Proof.
  intros H nonzero. destruct (one_segment alpha x) as [[[s alpha'] x'] next].
  exists s, alpha', x'. apply (reaches_app _ _ _ _ _ _ _ _ H), next; [apply H | exact nonzero].
Qed.

(** There are as many segments as we like, unless the fraction ends first. *)
Lemma reaches_far theta n : in_range theta ->
  exists below segments alpha x,
    reaches theta below segments alpha x /\ (x = 0 \/ (n <= length segments)%nat).
Proof.
  intro T. induction n as [| n (below & u & alpha & x & H & far)].
  - destruct (first_segment theta T) as (below & alpha & x & H). exists below, [], alpha, x. auto.
  - destruct (Req_dec x 0) as [ended | nonzero]; [exists below, u, alpha, x; auto |].
    destruct (reaches_more _ _ _ _ _ H nonzero) as (s & alpha' & x' & H').
    exists below, (u ++ [s]), alpha', x'. split; [exact H' | right].
    rewrite length_app. cbn. destruct far; [contradiction | lia].
Qed.

Lemma reaches_begins theta below segments alpha x : reaches theta below segments alpha x ->
  begins theta (integer_part below) (map fst (encoded below segments)) x.
Proof. intros (_ & _ & R & _). apply (by_rule_terms _ _ _ _ _ R). Qed.

Lemma reaches_next theta below segments alpha x m :
  in_range theta -> reaches theta below segments alpha x ->
  mgcf theta (mgcf_word below segments ++ [m]) <-> m = mR /\ x <> 0.
Proof. intros T (_ & G & _ & L). rewrite mgcf_mreads, (L _) by exact T. apply state_reads, G. Qed.

Lemma reaches_splits theta below segments alpha x :
  in_range theta -> reaches theta below segments alpha x -> mgcf_splits theta below segments.
Proof.
  intros T H. repeat split.
  - apply H.
  - apply (mgcf_mreads _ _ T). eapply leads_reads, H.
  - rewrite (reaches_next _ _ _ _ _ _ T H). intros [[=] _].
Qed.

(** Every letter of the MGCF lies in one of these segments. *)
Lemma mgcf_covered theta w : in_range theta -> mgcf theta w ->
  exists below segments alpha x,
    reaches theta below segments alpha x /\ prefix w (mgcf_word below segments).
Proof.
  intros T H%(mgcf_mreads _ _ T).
  destruct (reaches_far theta (length w) T) as (below & u & alpha & x & R & far).
  exists below, u, alpha, x. split; [exact R |].
  assert (C : prefix w (mgcf_word below u) \/ prefix (mgcf_word below u) w)
    by (apply (mreads_comparable _ _ _ H); eapply leads_reads, R).
  destruct far as [ended | long].
  - (* No letter comes after the end of the fraction. *)
    destruct C as [P | [[| m v] ->]]; [exact P | rewrite app_nil_r; auto | exfalso].
    apply (reaches_next _ _ _ _ _ m T R); [| exact ended].
    apply (mgcf_mreads _ _ T). revert H. apply mreads_prefix, prefix_under, (prefix_app [m]).
  - apply (prefix_by_length _ _ C).
    unfold mgcf_word. rewrite length_app. pose proof (segments_long u). lia.
Qed.

(** * The letters alone determine the segments *)

Definition whole f w := mreads f w /\ ~ mreads f (w ++ [mL]).

Lemma splits_are_whole theta below segments : in_range theta -> mgcf_splits theta below segments ->
  whole (vertical_form theta) (mgcf_word below segments).
Proof. intros T [_ H]. rewrite !mgcf_mreads in H by exact T. exact H. Qed.

Lemma whole_leads f u g v : leads f u g -> whole f (u ++ v) -> whole g v.
Proof. intro L. unfold whole. rewrite <- app_assoc, !(L _). auto. Qed.

Lemma whole_first f u rest :
  (rest = [] \/ exists w, rest = mR :: w) -> whole f (u ++ rest) -> whole f u.
Proof.
  intros [-> | [w ->]]; [rewrite app_nil_r; auto |]. intros [H _]. split.
  - exact (mreads_prefix _ _ _ (prefix_app _ _) H).
  - (* The next letter is R, so it is not L. *)
    intro H'. destruct (mreads_comparable _ _ _ H H') as [P | P];
      apply prefix_under, prefix_cons in P as [[=] _].
Qed.

Lemma runs_comparable k : forall k' (x y : minkowski) u v, x <> mR -> y <> mR ->
  prefix (repeat mR k ++ x :: u) (repeat mR k' ++ y :: v) -> k = k' /\ x = y /\ prefix u v.
Proof.
  induction k as [| k IH]; intros [| k'] x y u v Hx Hy; cbn [repeat app];
    rewrite prefix_cons; intros [E H]; try congruence.
  - auto.
  - destruct (IH _ _ _ _ _ Hx Hy H) as [-> rest]. auto.
Qed.

(** One segment begins another only as R^k J begins R^k J L. *)
Lemma segment_prefix_cases s s' : prefix (mgcf_segment s) (mgcf_segment s') ->
  s = s' \/ mgcf_segment s' = mgcf_segment s ++ [mL].
Proof.
  assert (long_run : forall j, repeat mR j ++ [mR; mJ; mL] = repeat mR (S j) ++ [mJ; mL])
    by (intro; apply repeat_snoc).
  destruct s as [k l], s' as [k' l']. unfold mgcf_segment.
  destruct l, l'; rewrite ?long_run; intros (E & X & P)%runs_comparable;
    try discriminate; try (left; congruence).
  - right. rewrite <- app_assoc, E. reflexivity.
  - destruct P as [? [=]].
Qed.

Lemma same_segment f s s' : whole f (mgcf_segment s) -> whole f (mgcf_segment s') -> s = s'.
Proof.
  intros [A no_L] [B no_L'].
  destruct (mreads_comparable _ _ _ A B) as [P | P];
    destruct (segment_prefix_cases _ _ P); congruence.
Qed.

Lemma whole_comparable u : forall f v, well_formed u -> well_formed v ->
  whole f (flat_map mgcf_segment u) -> whole f (flat_map mgcf_segment v) ->
  prefix u v \/ prefix v u.
Proof.
  induction u as [| s u IH]; intros f [| s' v]; auto.
  cbn [flat_map]. intros Wu%Forall_inv_tail Wv%Forall_inv_tail A B.
  (* The first segments are the same, *)
  pose proof (whole_first _ _ _ (segments_begin u Wu) A) as Hs.
  pose proof (whole_first _ _ _ (segments_begin v Wv) B) as Hs'.
  destruct (same_segment f s s' Hs Hs').
  (* and the others are read from the same form. *)
  destruct (mreads_leads _ _ (proj1 Hs)) as [g L]. rewrite !prefix_cons.
  destruct (IH g v Wu Wv (whole_leads _ _ _ _ L A) (whole_leads _ _ _ _ L B)); auto.
Qed.

(** * So every splitting is the one that we built *)

Lemma whole_segment_follows alpha x s : good alpha x -> well_formed [s] ->
  whole (state_form alpha x) (mgcf_segment s) -> exists beta y, follows alpha x [s] beta y.
Proof.
  intros G W Hs.
  (* The segment begins with R, so the fraction has not ended. *)
  assert (nonzero : x <> 0).
  { destruct (segment_begins s W) as [w E]. rewrite E in Hs.
    apply (state_reads alpha x mR G), (mreads_prefix _ _ _ (prefix_app [mR] w)), Hs. }
  destruct (one_segment alpha x) as [[[s' beta] y] next]. specialize (next G nonzero).
  exists beta, y. rewrite (same_segment _ s s' Hs); [exact next |].
  (* The segment that we built is whole as well. *)
  destruct next as (_ & G' & _ & L). cbn [flat_map] in L. rewrite app_nil_r in L. split.
  - exact (leads_reads _ _ _ L).
  - rewrite (L _), state_reads by exact G'. intros [[=] _].
Qed.

Lemma whole_follows segments : forall alpha x, good alpha x -> well_formed segments ->
  whole (state_form alpha x) (flat_map mgcf_segment segments) ->
  exists alpha' x', follows alpha x segments alpha' x'.
Proof.
  induction segments as [| s u IH]; intros alpha x G W H.
  - exists alpha, x. split; [exact W |]. split; [exact G |]. split.
    + cbn. unfold good in G. tauto.
    + intro. reflexivity.
  - apply (Forall_app _ [s]) in W as [Ws W]. cbn [flat_map] in H.
    pose proof (whole_first _ _ _ (segments_begin u W) H) as Hs.
    destruct (whole_segment_follows alpha x s G Ws Hs) as (beta & y & first).
    pose proof first as (_ & G' & _ & L). cbn [flat_map] in L. rewrite app_nil_r in L.
    destruct (IH beta y G' W (whole_leads _ _ _ _ L H)) as (alpha' & x' & others).
    exists alpha', x'. exact (follows_app _ _ [s] _ _ _ _ _ first others).
Qed.

Lemma same_first_segment theta below below' u v : in_range theta ->
  mgcf_splits theta below u -> mgcf_splits theta below' v -> below = below'.
Proof.
  intros T A B.
  pose proof (whole_first _ _ _ (segments_begin u (proj1 A)) (splits_are_whole _ _ _ T A)) as HA.
  pose proof (whole_first _ _ _ (segments_begin v (proj1 B)) (splits_are_whole _ _ _ T B)) as HB.
  (* J is whole only if J L is not read. *)
  unfold whole in HA, HB. destruct below, below'; cbn [app] in HA, HB; tauto.
Qed.

Lemma splits_reaches theta below segments : in_range theta -> mgcf_splits theta below segments ->
  exists alpha x, reaches theta below segments alpha x.
Proof.
  intros T S. destruct (first_segment theta T) as (below' & beta & y & R).
  destruct (same_first_segment _ _ _ _ _ T S (reaches_splits _ _ _ _ _ T R)).
  pose proof (splits_are_whole _ _ _ T S) as H.
  change segments with ([] ++ segments) in H. rewrite mgcf_word_app in H.
  pose proof R as (_ & G & _ & L). apply (whole_leads _ _ _ _ L) in H.
  destruct (whole_follows segments beta y G (proj1 S) H) as (alpha & x & others).
  exists alpha, x. exact (reaches_app _ _ [] _ _ _ _ _ R others).
Qed.

Lemma splits_unique theta below below' u v : in_range theta ->
  mgcf_splits theta below u -> mgcf_splits theta below' v ->
  below = below' /\ (prefix u v \/ prefix v u).
Proof.
  intros T A B. destruct (same_first_segment _ _ _ _ _ T A B). split; [reflexivity |].
  pose proof (splits_are_whole _ _ _ T A) as HA. pose proof (splits_are_whole _ _ _ T B) as HB.
  destruct (mreads_leads _ _ (mreads_prefix _ _ _ (prefix_app _ _) (proj1 HA))) as [g L].
  apply (whole_comparable u g v (proj1 A) (proj1 B)); apply (whole_leads _ _ _ _ L); assumption.
Qed.

(** * Only a rational has a tie *)

Lemma rational_fraction l t : rational t -> rational (fraction l t).
Proof. intro. induction l; [assumption | rewrite fraction_cons; auto with rational]. Qed.

(** What the rule says at one place in the list. *)
Lemma rule_at x0 before a l later alpha' x' : by_rule 0 x0 (before ++ (a, l) :: later) alpha' x' ->
  let alpha := fraction (rev (map fst before)) 0 in
  exists x, has_terms x0 (map fst before) x /\ 0 < x /\ 0 <= alpha <= 1 /\
            has_sign l (margin alpha x) /\ has_terms x (a :: map fst later) x'.
Proof.
  intros (alpha & x & [terms ->]%by_rule_terms & rule)%by_rule_app. exists x.
  split; [exact terms |]. split; [apply rule |]. split; [| split].
  - apply fraction_range; [apply Forall_rev, (has_terms_fraction _ _ _ terms) | lra].
  - apply rule.
  - apply (by_rule_terms _ _ _ _ _ rule).
Qed.

Lemma tie_is_rational theta a0 marked alpha x a :
  by_rule 0 (theta - IZR a0) marked alpha x -> In (a, tie) marked -> rational theta.
Proof.
  intros rule (u & v & ->)%in_split.
  destruct (rule_at _ _ _ _ _ _ _ rule) as (y & terms & _ & range & zero & _).
  (* The rest y at the tie is a rational function of the terms before it. *)
  apply (rational_shift _ a0), (rational_rest _ _ _ terms).
  pose proof (rational_fraction (rev (map fst u)) 0 (rational_IZR 0)).
  set (beta := fraction _ 0) in *. cbn in zero. unfold margin in zero.
  replace y with ((2 * beta + 1) / (beta + 2)); [auto 7 with rational |].
  apply (Rmult_eq_reg_r (beta + 2)); [field_simplify |]; lra.
Qed.

(** * Theorem 4.1 *)

Lemma mgcf_ends_with_its_terms theta below u alpha x :
  in_range theta -> reaches theta below u alpha x ->
  x = 0 <-> ends_with (mgcf theta) (mgcf_word below u).
Proof.
  intros T R. split.
  - intro ended. split; [apply (reaches_splits _ _ _ _ _ T R) |].
    intro m. rewrite (reaches_next _ _ _ _ _ m T R). tauto.
  - intros [_ no_more]. apply NNPP. intro nonzero.
    apply (no_more mR), (reaches_next _ _ _ _ _ mR T R). auto.
Qed.

Theorem theorem_4_1_holds : theorem_4_1.
Proof.
  intros theta T. split; [| split].
  - intros w H. destruct (mgcf_covered theta w T H) as (below & u & alpha & x & R & P).
    eauto using reaches_splits.
  - intros below below' u v. apply splits_unique, T.
  - intros below u S. destruct (splits_reaches _ _ _ T S) as (alpha & x & R). split.
    + exists x. eauto using reaches_begins, mgcf_ends_with_its_terms.
    + intros C%(corner_encoded below). eapply tie_is_rational; [apply R | exact C].
Qed.
