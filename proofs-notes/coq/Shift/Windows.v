(** Theorem 6.2: an infinite list of segments spells a vertical cutting sequence exactly when no
    shortest window refutes one of its labels.

    - [segment_stream alpha x]: all the segments that follow the state alpha, x.
    - [passes below B]: the segments B have no corner, and no shortest window refutes a label.

    The labels of an irrational obey the rule of Theorem 5.1, so no window refutes them. Conversely
    the terms of B are those of an irrational theta. A label of B that broke the rule would show in
    a window. So B has the labels of theta, and the labelled terms determine the segments. *)
Require Export Cutseq.Fractions.Conversions Cutseq.Shift.Blocks.
Require Export Cutseq.Fractions.InfiniteTerms Cutseq.Shift.WindowRanges.

(** * The rule determines the labels, and those the segments *)

(** The rule may be checked at each place on its own. *)
Lemma by_rule_intro marked : forall alpha x t,
  has_terms x (map fst marked) t ->
  (forall before a l after y,
     marked = before ++ (a, l) :: after -> has_terms x (map fst before) y ->
     has_sign l (margin (fraction (rev (map fst before)) alpha) y)) ->
  exists alpha', by_rule alpha x marked alpha' t.
Proof.
  induction marked as [| [a l] more IH]; intros alpha x t Terms Signs.
  - exists alpha. cbn in *. tauto.
  - destruct Terms as (Range & Positive & Terms).
    destruct (IH (/ (INR a + alpha)) _ _ Terms) as [alpha' Rule].
    + intros before b l' after y -> Before.
      specialize (Signs ((a, l) :: before) b l' after y eq_refl). cbn [map fst rev] in Signs.
      rewrite fraction_app in Signs. apply Signs. cbn [has_terms]. auto.
    + exists alpha'. split; [lra |]. split; [| exact Rule].
      apply (Signs [] a l more x eq_refl). cbn. auto.
Qed.

Lemma one_label_has_the_sign l l' e : has_sign l e -> has_sign l' e -> l = l'.
Proof. destruct l, l'; cbn; try reflexivity; lra. Qed.

Lemma by_rule_comparable u : forall alpha x v a1 x1 a2 x2,
  by_rule alpha x u a1 x1 -> by_rule alpha x v a2 x2 -> prefix u v \/ prefix v u.
Proof.
  induction u as [| [a l] u IH]; intros alpha x [| [b l'] v] a1 x1 a2 x2; auto.
  intros (_ & Sign & Ru) (_ & Sign' & Rv).
  pose proof (has_terms_range _ _ _ (proj1 (by_rule_terms _ _ _ _ _ Ru))).
  pose proof (has_terms_range _ _ _ (proj1 (by_rule_terms _ _ _ _ _ Rv))).
  assert (a = b) as <- by (apply natural_between; lra).
  destruct (one_label_has_the_sign _ _ _ Sign Sign').
  rewrite !prefix_cons. destruct (IH _ _ _ _ _ _ _ Ru Rv); auto.
Qed.

Lemma segments_open_with_a_hit u a l more : flat_map encoded_by u = (a, l) :: more -> l = hit.
Proof. destruct u as [| [k []] u]; cbn; congruence. Qed.

(** A segment is known once the next term is, for a 1m or a 1c would still belong to it. *)
Lemma encoded_determines u s : forall v,
  prefix (flat_map encoded_by (u ++ [s])) (flat_map encoded_by v) -> prefix u v.
Proof.
  induction u as [| [k l] u IH]; intros v; [auto |].
  destruct v as [| [k' l'] v]; [destruct l; intros [? [=]] |].
  specialize (IH v). cbn [app flat_map].
  assert (exists j r, flat_map encoded_by (u ++ [s]) = (j, hit) :: r) as (j & r & Next).
  { destruct u as [| [? []] u]; [destruct s as [? []] | ..]; cbn; eauto. }
  rewrite Next in *.
  destruct l, l'; cbn [encoded_by app]; rewrite !prefix_cons; intros [[= <-] Rest].
  (* Equal endings are passed over. Otherwise a 1m or 1c stands against another label. *)
  all: try (destruct Rest as [[=] Rest]); auto.
  all: destruct Rest as [? [=]%segments_open_with_a_hit].
Qed.

Lemma encoded_entries below u a l :
  well_formed u -> ~ has_corner u -> In (a, l) (encoded below u) ->
  (1 <= a)%nat /\ (l = hit \/ l = miss /\ a = 1%nat).
Proof.
  intros Formed NoCorner [First | ([k e] & Member & Entry)%in_flat_map]%in_app_or.
  - destruct below; [destruct First as [[= <- <-] | []]; auto | destruct First].
  - pose proof (proj1 (Forall_forall _ _) Formed _ Member) as Positive. cbn in Positive.
    destruct e.
    + destruct Entry as [[= <- <-] | []]. auto.
    + destruct Entry as [[= <- <-] | [[= <- <-] | []]]; auto.
    + destruct NoCorner. exists k. exact Member.
Qed.

Lemma encoded_prefix below u v : prefix u v -> prefix (encoded below u) (encoded below v).
Proof. intros [w ->]. rewrite encoded_app. auto. Qed.

Lemma encoded_long below u : (length u <= length (encoded below u))%nat.
Proof. unfold encoded. rewrite length_app. pose proof (segments_long u). lia. Qed.

(** * The segments of an irrational *)

Fixpoint segment_stream alpha x n :=
  let '(s, alpha', x') := proj1_sig (one_segment alpha x) in
  match n with O => s | S n => segment_stream alpha' x' n end.

Lemma stream_reaches theta below n :
  irrational theta -> forall u alpha x, reaches theta below u alpha x ->
  exists alpha' x', reaches theta below (u ++ first n (segment_stream alpha x)) alpha' x'.
Proof.
  intro Irr. induction n as [| n IH]; intros u alpha x Reaches; [rewrite app_nil_r; eauto |].
  rewrite first_cons. cbn [segment_stream].
  destruct (one_segment alpha x) as [[[s beta] y] Follows]. cbn [proj1_sig].
  change (s :: ?w) with ([s] ++ w). rewrite app_assoc.
  apply IH, (reaches_app _ _ _ _ _ _ _ _ Reaches), Follows; [apply Reaches |].
  destruct (irrational_rest _ _ _ _ Irr (reaches_begins _ _ _ _ _ Reaches)). lra.
Qed.

Lemma reaches_cutting theta below u alpha x :
  in_range theta -> reaches theta below u alpha x -> cutting_sequence theta (cutting_word below u).
Proof.
  intros Range Splits%(reaches_splits _ _ _ _ _ Range).
  apply splits_agree in Splits; [apply Splits | exact Range].
Qed.

Lemma vertical_sequence_has_segments s :
  vertical_sequence s -> exists below (B : nat -> segment), forall n,
    let segments := first n B in let word := cutting_word below segments in
    well_formed segments /\ ~ has_corner segments /\ first (length word) s = word /\
    forall w l, occurs_in w l (encoded below segments) ->
      ~ forall x y, beta_range w x -> N_range w y -> wrong_order l x y.
Proof.
  intros (theta & Range & Irr & Sequence).
  destruct (first_segment theta Range) as (below & alpha & x & Start).
  exists below, (segment_stream alpha x). intro n. cbv zeta.
  destruct (stream_reaches theta below n Irr _ _ _ Start) as (beta & y & Reaches).
  cbn [app] in Reaches. pose proof Reaches as (Formed & _ & Rule & _). repeat split.
  - exact Formed.
  - intros Tie%(corner_encoded below). exact (Irr (tie_is_rational _ _ _ _ _ _ Rule Tie)).
  - apply (reads_same_length (vertical_form theta)); [| | apply first_length].
    all: apply cutting_sequence_reads; eauto using reaches_cutting.
  - intros w l. exact (true_labels_unrefuted _ _ _ _ w l Rule).
Qed.

(** * Segments that pass the test have true labels *)

Definition passes below (B : nat -> segment) := forall n,
  well_formed (first n B) /\ ~ has_corner (first n B) /\
  forall w l, occurs_in w l (encoded below (first n B)) -> ~ mislabelled w l.

Lemma passing_entries below B n a l :
  passes below B -> In (a, l) (encoded below (first n B)) ->
  (1 <= a)%nat /\ (l = hit \/ l = miss /\ a = 1%nat).
Proof. intro Pass. apply encoded_entries; apply Pass. Qed.

Lemma passing_terms below B :
  passes below B ->
  exists x, irrational x /\ forall n, exists t, has_terms x (map fst (encoded below (first n B))) t.
Proof.
  intro Pass. apply number_with_terms.
  - intro n. apply Forall_map, Forall_forall.
    intros [a l] Entry. apply (passing_entries _ _ _ _ _ Pass Entry).
  - intro n. rewrite length_map. rewrite <- (first_length n B) at 1. apply encoded_long.
  - intros n m Less. apply prefix_map, encoded_prefix, first_prefix, Less.
Qed.

Lemma encoded_goes_on below B n before entry after m :
  encoded below (first n B) = before ++ entry :: after ->
  exists after', encoded below (first (n + m) B) = before ++ entry :: after' /\
    (m <= length after')%nat.
Proof.
  intro E. exists (after ++ flat_map encoded_by (first m (fun k => B (n + k)%nat))).
  rewrite first_add, encoded_app, E, <- app_assoc. split; [reflexivity |].
  pose proof (segments_long (first m (fun k => B (n + k)%nat))) as Long.
  rewrite first_length in Long. rewrite length_app. lia.
Qed.

Lemma passing_order below B x n before l after y :
  passes below B ->
  (forall n, exists t, has_terms x (map fst (encoded below (first n B))) t) ->
  encoded below (first n B) = before ++ (1%nat, l) :: after -> has_terms x (map fst before) y ->
  ~ wrong_order l (/ y) (N_map (fraction (rev (map fst before)) 0)).
Proof.
  intros Pass Terms E Before Wrong. set (gap := / y - N_map (fraction (rev (map fst before)) 0)).
  destruct (inverse_spec (Rabs gap)) as [Positive Inverse].
  { apply Rabs_pos_lt. unfold gap. destruct Wrong as [[_ ?] | [_ ?]]; lra. }
  (* More than 1/|gap| terms after the 1 are enough to show the fault. *)
  destruct (natural_above (/ Rabs gap)) as [m Hm].
  destruct (encoded_goes_on _ _ _ _ _ _ m E) as (far & Far & Long%le_INR).
  destruct (Terms (n + m)%nat) as [t All]. rewrite Far, map_app in All.
  apply has_terms_app in All as (y' & Same & _ & _ & After).
  rewrite (has_terms_same_rest _ _ _ _ Same Before) in After.
  pose proof (has_terms_rest _ _ _ After) as Ht.
  apply has_terms_fraction in Before as [_ Pb], After as [Ey Pa].
  assert (Beta : 1 + fraction (map fst far) t = / y) by (rewrite <- Ey; cbn; ring).
  destruct (false_label_shows l before far t Pb Pa) as (w & Occurs & Bad); rewrite ?Beta.
  - lra.
  - exact Wrong.
  - fold gap. pose proof (Rabs_pos gap). nra.
  - rewrite <- Far in Occurs. exact (proj2 (proj2 (Pass _)) w l Occurs Bad).
Qed.

(** The complete quotient beta is irrational and N(alpha) is not, so they differ. A term above 1
    is a hit in any case, as N(alpha) is at most 2. *)
Lemma sign_unless_wrong_order a l beta before :
  let n := N_map (fraction (rev before) 0) in
  positive_terms before -> irrational beta -> INR a <= beta ->
  (1 <= a)%nat /\ (l = hit \/ l = miss /\ a = 1%nat) ->
  (a = 1%nat -> ~ wrong_order l beta n) -> has_sign l (beta - n).
Proof.
  intros n Positive Irr Floor [Ha Label] Right.
  assert (Differ : beta <> n).
  { intros ->. apply Irr. pose proof (rational_fraction (rev before) 0 (rational_IZR 0)).
    unfold n, N_map. auto 7 with rational. }
  destruct (Nat.eq_dec a 1) as [One | Larger].
  - specialize (Right One). unfold wrong_order in Right.
    destruct Label as [-> | [-> _]]; cbn [has_sign].
    + assert (~ beta < n) by tauto. lra.
    + assert (~ beta > n) by tauto. lra.
  - destruct Label as [-> | [_ ?]]; [| contradiction].
    pose proof (le_INR 2 a ltac:(lia)) as Two. pose proof (N_of_terms_range _ Positive) as Range.
    fold n in Range. cbn [has_sign INR] in *. lra.
Qed.

Lemma passing_labels below B x :
  passes below B -> irrational x ->
  (forall n, exists t, has_terms x (map fst (encoded below (first n B))) t) ->
  forall n, exists alpha t, by_rule 0 x (encoded below (first n B)) alpha t.
Proof.
  intros Pass Irr Terms n. destruct (Terms n) as [t All].
  destruct (by_rule_intro _ 0 _ _ All) as [alpha Rule]; [| eauto].
  intros before a l after y E Before. rewrite E, map_app in All.
  apply has_terms_app in All as (y' & Same & _ & Hy & Floor%has_terms_range).
  rewrite (has_terms_same_rest _ _ _ _ Same Before) in Hy, Floor. cbn [fst] in Floor.
  pose proof (proj2 (has_terms_fraction _ _ _ Before)) as Positive.
  apply margin_sign; [apply reversed_fraction_range, Positive | exact Hy |].
  apply (sign_unless_wrong_order a).
  - exact Positive.
  - intros Ry%rational_inv. rewrite Rinv_inv in Ry. apply Irr, (rational_rest _ _ _ Before), Ry.
  - lra.
  - apply (passing_entries below B n _ _ Pass). rewrite E. apply in_elt.
  - intros ->. exact (passing_order _ _ _ _ _ _ _ _ Pass Terms E Before).
Qed.

(** * Segments with true labels spell the cutting sequence *)

(** The label of the first term says on which side of 1/2 the fractional part lies. *)
Lemma first_label_gives_range theta below s alpha t :
  by_rule 0 (theta - IZR (integer_part below)) (encoded below [s]) alpha t -> in_range theta.
Proof.
  unfold in_range. destruct below, s as [k []]; intros (Range & Sign & _).
  all: cbn in Range, Sign; unfold margin in Sign; lra.
Qed.

Lemma true_labels_are_read theta below u s alpha t :
  in_range theta -> irrational theta ->
  by_rule 0 (theta - IZR (integer_part below)) (encoded below (u ++ [s])) alpha t ->
  cutting_sequence theta (cutting_word below u).
Proof.
  intros Range Irr Rule.
  (* Compare with enough of the segments of theta itself. *)
  destruct (reaches_far theta (length (encoded below (u ++ [s]))) Range)
    as (below' & v & beta & y & Reaches & Far).
  pose proof (reaches_begins _ _ _ _ _ Reaches) as Begins.
  destruct (irrational_rest _ _ _ _ Irr Begins) as [_ Hy], Far as [? | Far]; [lra |].
  assert (below' = below) as ->.
  { destruct (begins_same _ _ _ _ _ _ _ Begins (proj1 (by_rule_terms _ _ _ _ _ Rule))) as [Same _].
    destruct below, below'; easy. }
  assert (Prefix : prefix (encoded below (u ++ [s])) (encoded below v)).
  { apply prefix_by_length; [eapply by_rule_comparable; [exact Rule | apply Reaches] |].
    pose proof (encoded_long below v). lia. }
  apply prefix_under, encoded_determines in Prefix as [more ->].
  apply (cutting_closed _ _ (cutting_word below (u ++ more))); [| eauto using reaches_cutting].
  rewrite <- (word_by_parity_nil _ (u ++ more)), mgcf_word_app, word_by_parity. apply prefix_app.
Qed.

Lemma cutting_word_is_long below u : (length u <= length (cutting_word below u))%nat.
Proof.
  rewrite <- word_by_parity_nil, by_parity_length. unfold mgcf_word. rewrite length_app.
  pose proof (segments_long u). lia.
Qed.

Lemma passing_segments_are_vertical below B s :
  passes below B ->
  (forall n, let word := cutting_word below (first n B) in first (length word) s = word) ->
  vertical_sequence s.
Proof.
  intros Pass Spells. destruct (passing_terms below B Pass) as (x & Irr & Terms).
  pose proof (passing_labels below B x Pass Irr Terms) as Rules.
  set (theta := x + IZR (integer_part below)).
  replace x with (theta - IZR (integer_part below)) in Irr, Rules by (unfold theta; ring).
  unfold irrational in Irr. rewrite rational_shift in Irr.
  assert (Range : in_range theta).
  { destruct (Rules 1%nat) as (alpha & t & Rule). exact (first_label_gives_range _ _ _ _ _ Rule). }
  exists theta. do 2 (split; [assumption |]). intro n.
  destruct (Rules (S n)) as (alpha & t & Rule). rewrite first_S in Rule.
  apply (cutting_closed _ _ (cutting_word below (first n B))).
  - rewrite <- (Spells n). apply first_prefix.
    rewrite <- (first_length n B) at 1. apply cutting_word_is_long.
  - exact (true_labels_are_read _ _ _ _ _ _ Range Irr Rule).
Qed.

Theorem theorem_6_2_holds : theorem_6_2.
Proof.
  intro s. split.
  - intros (below & B & H)%vertical_sequence_has_segments. exists below, B. intro n.
    destruct (H n) as (Formed & NoCorner & Spells & Unrefuted). do 3 (split; [assumption |]).
    intros w l Occurs (_ & _ & Refuted). exact (Unrefuted w l Occurs Refuted).
  - intros (below & B & H). cbv zeta in H.
    apply (passing_segments_are_vertical below B); intro n; specialize (H n); cbv zeta; tauto.
Qed.
