(** Theorem 6.2. A label is true exactly when no window refutes it. *)
Require Export Cutseq.Fractions.Conversions Cutseq.Shift.Blocks.

(** * A window holds the true alpha and beta *)
Definition part_of w (before after : list (nat * label)) :=
  exists earlier d b later, before = earlier ++ d /\ after = b ++ later /\
    ds w = map fst d /\ bs w = map fst b /\ (at_start w = true -> earlier = []).

Lemma occurs_iff w l marked : occurs_in w l marked <-> exists before after, marked = before ++ (1%nat, l) :: after /\ part_of w before after.
Proof.
  split.
  - intros (e & d & b & later & -> & H). exists (e ++ d), (b ++ later). split; [apply app_assoc | exists e, d, b, later; auto].
  - intros (? & ? & -> & e & d & b & later & -> & -> & H). exists e, d, b, later. split; [symmetry; apply app_assoc | exact H].
Qed.

Lemma N_falls x y : 0 <= x -> x <= y -> N_map y <= N_map x.
Proof.
  intros. replace (N_map x) with (N_map y + 3 * (y - x) * / ((2 * x + 1) * (2 * y + 1))) by (unfold N_map; field; lra).
  assert (0 < / ((2 * x + 1) * (2 * y + 1))) by (apply Rinv_0_lt_compat; nra). nra.
Qed.

Lemma window_holds w before after t : part_of w before after -> positive_terms (map fst before) -> positive_terms (map fst after) ->
  0 <= t <= 1 -> beta_range w (1 + fraction (map fst after) t) /\ N_range w (N_map (fraction (rev (map fst before)) 0)).
Proof.
  intros (e & d & b & later & -> & -> & Ed & Eb & S). unfold beta_range, N_range, positive_terms.
  rewrite Ed, Eb, !map_app, rev_app_distr, !fraction_app, !Forall_app. intros [Pe%Forall_rev Pd%Forall_rev] [Pb Pl] Ht. split.
  - pose proof (fraction_between _ _ Pb (fraction_range _ t Pl Ht)). unfold lies_between in *. lra.
  - destruct (at_start w); [rewrite S by reflexivity; left; cbn; lra |]. pose proof (fraction_range _ 0 Pe ltac:(lra)) as R.
    pose proof (fraction_range _ _ Pd R). pose proof (fraction_range _ 0 Pd ltac:(lra)). pose proof (fraction_range _ 1 Pd ltac:(lra)).
    destruct (fraction_between _ _ Pd R); [right | left]; split; apply N_falls; lra.
Qed.

Lemma true_labels_pass x0 marked alpha x w l : by_rule 0 x0 marked alpha x -> occurs_in w l marked -> ~ mislabelled w l.
Proof.
  intros R (before & after & -> & W)%occurs_iff (_ & _ & H). destruct (rule_at _ _ _ _ _ _ _ R) as (y & A & P & Ra & Sign & _ & _ & B).
  destruct (has_terms_fraction _ _ _ B) as [E Pb]. pose proof (has_terms_rest _ _ _ B).
  destruct (window_holds w _ _ x W (proj2 (has_terms_fraction _ _ _ A)) Pb ltac:(lra)) as [I1 I2].
  apply margin_sign in Sign; try tauto. cbn [INR] in E. destruct (H _ _ I1 I2) as [[-> ?] | [-> ?]]; cbn in Sign; lra.
Qed.

(** * A false label shows in a shortest window *)
Definition wrong_order l beta n := l = hit /\ beta < n \/ l = miss /\ beta > n.

Lemma shortest_window l before after t : positive_terms (map fst before) -> positive_terms (map fst after) -> 0 <= t <= 1 ->
  wrong_order l (1 + fraction (map fst after) t) (N_map (fraction (rev (map fst before)) 0)) ->
  forall w, part_of w before after -> ~ ambiguous w -> exists w', part_of w' before after /\ mislabelled w' l.
Proof.
  intros Pb Pa Ht O w. set (size w := (length (ds w) + length (bs w) + if at_start w then 1 else 0)%nat).
  induction w as [w IH] using (induction_ltof1 _ size). unfold ltof in IH. intros W no.
  destruct (window_holds w _ _ t W Pb Pa Ht) as [I1 I2].
  pose proof (fraction_range _ t Pa Ht) as Rb. pose proof (fraction_range _ 0 (Forall_rev Pb) ltac:(lra)) as Ra.
  set (beta := 1 + _) in *. set (alpha := fraction (rev _) 0) in *.
  assert (N01 : N_map 0 = 2 /\ N_map 1 = 1) by (unfold N_map; lra).
  destruct (classic (ambiguous (without_first w))) as [A1 | A1]; [destruct (classic (ambiguous (without_last w))) as [A2 | A2] |].
  - exists w. do 3 (split; [assumption |]). intros x y Hx Hy. apply NNPP. intro bad. apply no.
    assert (K : x >= y /\ beta < N_map alpha \/ x <= y /\ beta > N_map alpha).
    { destruct O as [[-> ?] | [-> ?]]; [left | right]; (split; [| assumption]); apply NNPP; intro; apply bad; [left | right]; split; auto; lra. }
    clear - K I1 I2 Hx Hy. unfold ambiguous, beta_range, N_range, lies_between in *.
    destruct K; [destruct (Rle_dec y beta); [exists beta | exists y] | destruct (Rle_dec beta y); [exists beta | exists y]]; lra.
  - destruct W as (e & d & b & later & Eb & Ea & Ed & Ebs & S). destruct b as [| z b _] using rev_ind.
    + destruct no. exists (N_map alpha). split; [| exact I2]. unfold beta_range. rewrite Ebs. left. cbn [map fraction fold_right].
      pose proof (N_falls 0 alpha). pose proof (N_falls alpha 1). lra.
    + rewrite map_app in Ebs. cbn [map] in Ebs. apply (IH (without_last w)); [| | exact A2].
      * unfold size. cbn [without_last ds bs at_start]. rewrite Ebs, removelast_last, app_length. cbn. lia.
      * exists e, d, b, (z :: later). cbn [without_last ds bs at_start]. rewrite Ebs, removelast_last, <- app_assoc in *. auto.
  - destruct W as (e & d & b & later & Eb & Ea & Ed & Ebs & S). unfold without_first in *. destruct (at_start w) eqn:Start.
    + apply (IH (Window false (ds w) (bs w))); [unfold size; cbn; rewrite Start; lia | | exact A1].
      exists e, d, b, later. cbn. auto 6.
    + destruct d as [| z d].
      * destruct no. exists beta. split; [exact I1 |]. unfold N_range. rewrite Ed, Start. right. cbn [map rev fraction fold_right]. unfold beta. lra.
      * apply (IH (Window false (tl (ds w)) (bs w))); [unfold size; cbn [ds bs at_start]; rewrite Ed; cbn; lia | | exact A1].
        exists (e ++ [z]), d, b, later. cbn [ds bs at_start]. rewrite Ed, <- app_assoc. repeat split; auto. discriminate.
Qed.

(** * An infinite list of terms belongs to an irrational *)
Lemma fraction_onto l : positive_terms l -> forall x, lies_between x (fraction l 0) (fraction l 1) -> exists t, 0 <= t <= 1 /\ x = fraction l t.
Proof.
  induction 1 as [| a l Ha%at_least_one Hl IH]; intros x H; [exists x; unfold lies_between in H; cbn in *; lra |].
  rewrite !fraction_cons in H. pose proof (fraction_range l 0 Hl ltac:(lra)). pose proof (fraction_range l 1 Hl ltac:(lra)).
  destruct (inverse_spec (INR a + fraction l 0)) as [P0 _], (inverse_spec (INR a + fraction l 1)) as [P1 _]; try lra.
  assert (P : 0 < x) by (destruct H; lra). destruct (IH (/ x - INR a)) as (t & Ht & E).
  - destruct H as [[A B] | [A B]]; apply Rinv_le_contravar in A, B; try assumption; rewrite Rinv_inv in A, B; [right | left]; lra.
  - exists t. split; [exact Ht |]. rewrite fraction_cons, <- E. field. lra.
Qed.

Lemma number_with_terms (T : nat -> list nat) : (forall n, positive_terms (T n)) -> (forall n, (n <= length (T n))%nat) ->
  (forall n m, (n <= m)%nat -> prefix (T n) (T m)) -> exists x, irrational x /\ forall n, exists t, has_terms x (T n) t.
Proof.
  intros P L Mono. set (low n := Rmin (fraction (T n) 0) (fraction (T n) 1)).
  assert (Nest : forall n m, (n <= m)%nat -> lies_between (fraction (T m) 0) (fraction (T n) 0) (fraction (T n) 1)).
  { intros n m [v E]%Mono. pose proof (P m) as Q. rewrite E in *. apply Forall_app in Q as [Q Q']. rewrite fraction_app.
    apply fraction_between, fraction_range; try assumption. lra. }
  assert (Up : forall n m, low n <= Rmax (fraction (T m) 0) (fraction (T m) 1)).
  { intros n m. pose proof (Nest n (n + m)%nat ltac:(lia)). pose proof (Nest m (n + m)%nat ltac:(lia)).
    unfold low, Rmin, Rmax, lies_between in *. destruct (Rle_dec _ _), (Rle_dec _ _); lra. }
  destruct (completeness (fun y => exists n, y = low n)) as (x & U & least); [eexists; intros y [n ->]; apply (Up n 0%nat) | exists (low 0%nat); eauto |].
  assert (H : forall n, exists t, 0 < t < 1 /\ has_terms x (T n) t).
  { intro n. set (m := S (S (length (T n)))). destruct (fraction_onto _ (P m) x) as (t & Ht & E).
    { pose proof (U (low m) (ex_intro _ m eq_refl)) as A. assert (B : x <= Rmax (fraction (T m) 0) (fraction (T m) 1)) by (apply least; intros y [k ->]; apply Up).
      unfold low, Rmin, Rmax, lies_between in *. destruct (Rle_dec _ _) in A, B; lra. }
    pose proof (L n). destruct (Mono n m ltac:(lia)) as [v Ev]. pose proof (L m) as Lm. pose proof (P m) as Q.
    rewrite Ev in *. rewrite app_length in Lm. destruct v as [| a [| b v]]; cbn [length] in Lm; try lia.
    apply Forall_app in Q as [Q Q']. apply Forall_cons_iff in Q' as [Ha%at_least_one [Hb%at_least_one Q']%Forall_cons_iff].
    assert (R : 0 < fraction (a :: b :: v) t < 1).
    { rewrite !fraction_cons. pose proof (fraction_range v t Q' Ht). destruct (inverse_spec (INR b + fraction v t)); [lra |].
      destruct (inverse_spec (INR a + / (INR b + fraction v t))); [lra | nra]. }
    eexists. split; [exact R |]. rewrite E, fraction_app. apply fraction_has_terms; assumption. }
  exists x. split; [| intro n; destruct (H n) as (t & _ & ?); eauto].
  intro Q. destruct (H 0%nat) as (? & _ & R%has_terms_range). destruct (rational_ends x Q R) as [l Hl], (H (length l)) as (t & Ht & A).
  destruct (prefix_by_length _ _ (has_terms_comparable _ _ _ _ _ Hl A) (L _)) as [v E]. rewrite E in A.
  apply has_terms_app in A as (y & A & B). rewrite (has_terms_same_rest _ _ _ _ A Hl) in B. destruct v; cbn in B; lra.
Qed.

(** * The rule determines the labels, and those the segments *)
Lemma by_rule_intro marked : forall alpha x t, has_terms x (map fst marked) t ->
  (forall before a l after y, marked = before ++ (a, l) :: after -> has_terms x (map fst before) y ->
     has_sign l (margin (fraction (rev (map fst before)) alpha) y)) -> exists alpha', by_rule alpha x marked alpha' t.
Proof.
  induction marked as [| [a l] more IH]; intros alpha x t H K; [exists alpha; cbn in *; tauto |]. destruct H as (Hx & P & H).
  destruct (IH (/ (INR a + alpha)) _ _ H) as [alpha' R].
  - intros before b l' after y -> A. specialize (K ((a, l) :: before) b l' after y eq_refl). cbn [map fst rev] in K.
    rewrite fraction_app in K. apply K. cbn [has_terms]. auto.
  - exists alpha'. split; [lra |]. split; [| exact R]. apply (K [] a l more x eq_refl). cbn. auto.
Qed.

Lemma by_rule_comparable u : forall alpha x v a1 x1 a2 x2, by_rule alpha x u a1 x1 -> by_rule alpha x v a2 x2 -> prefix u v \/ prefix v u.
Proof.
  induction u as [| [a l] u IH]; intros alpha x [| [b l'] v] a1 x1 a2 x2; auto. intros (_ & S & A) (_ & S' & B).
  pose proof (has_terms_range _ _ _ (proj1 (by_rule_terms _ _ _ _ _ A))). pose proof (has_terms_range _ _ _ (proj1 (by_rule_terms _ _ _ _ _ B))).
  assert (a = b) as <- by (apply natural_between; lra). assert (l = l') as <- by (destruct l, l'; cbn in S, S'; try reflexivity; lra).
  rewrite !prefix_cons. destruct (IH _ _ _ _ _ _ _ A B); auto.
Qed.

Lemma encoded_determines u s : forall v, prefix (flat_map encoded_by (u ++ [s])) (flat_map encoded_by v) -> prefix u v.
Proof.
  assert (H : forall w, w = [] /\ flat_map encoded_by w = [] \/ exists k r, flat_map encoded_by w = (k, hit) :: r)
    by (intros [| [k []] w]; cbn; eauto).
  induction u as [| [k l] u IH]; intros v; [auto |]. destruct v as [| [k' l'] v]; [destruct l; intros [? [=]] |].
  specialize (IH v). cbn [app flat_map]. destruct (H (u ++ [s])) as [[E _] | (j & r & E)]; [destruct u; discriminate |]. rewrite E in *.
  destruct l, l'; cbn [encoded_by app]; rewrite !prefix_cons; intros [[= <-] P]; try (destruct P as [[=] P]); auto;
    destruct (H v) as [[_ Ev] | (? & ? & Ev)]; rewrite Ev in P; destruct P as [? [=]].
Qed.

Lemma encoded_entries below u a l : well_formed u -> ~ has_corner u -> In (a, l) (encoded below u) ->
  (1 <= a)%nat /\ (l = hit \/ l = miss /\ a = 1%nat).
Proof.
  intros W no [H | ([k e] & Hs & H)%in_flat_map]%in_app_or; [destruct below; [destruct H as [[= <- <-] | []]; auto | destruct H] |].
  pose proof (proj1 (Forall_forall _ _) W _ Hs) as K. cbn in K. destruct e; [| | destruct no; exists k; exact Hs];
    cbn in H; decompose [or] H; try contradiction; match goal with E : _ = (a, l) |- _ => injection E as <- <- end; auto.
Qed.

Lemma encoded_prefix below u v : prefix u v -> prefix (encoded below u) (encoded below v).
Proof. intros [w ->]. rewrite encoded_app. auto. Qed.
Lemma encoded_long below u : (length u <= length (encoded below u))%nat.
Proof. unfold encoded. rewrite app_length. pose proof (segments_long u). lia. Qed.

(** * The theorem *)
Fixpoint segment_stream alpha x n :=
  let '(s, alpha', x') := proj1_sig (one_segment alpha x) in match n with O => s | S n => segment_stream alpha' x' n end.

Lemma stream_reaches theta below n : irrational theta -> forall u alpha x, reaches theta below u alpha x ->
  exists alpha' x', reaches theta below (u ++ first n (segment_stream alpha x)) alpha' x'.
Proof.
  intro Irr. induction n as [| n IH]; intros u alpha x R; [rewrite app_nil_r; eauto |].
  rewrite first_cons. cbn [segment_stream]. destruct (one_segment alpha x) as [[[s beta] y] F]. cbn [proj1_sig].
  change (s :: ?w) with ([s] ++ w). rewrite app_assoc. apply IH, (reaches_app _ _ _ _ _ _ _ _ R), F; [apply R |].
  destruct (irrational_rest _ _ _ _ Irr (reaches_begins _ _ _ _ _ R)). lra.
Qed.

Lemma reaches_cutting theta below u alpha x : in_range theta -> reaches theta below u alpha x -> cutting_sequence theta (cutting_word below u).
Proof. intros T S%(reaches_splits _ _ _ _ _ T). apply splits_agree in S; [apply S | exact T]. Qed.

Definition passes below (B : nat -> segment) := forall n,
  well_formed (first n B) /\ ~ has_corner (first n B) /\ forall w l, occurs_in w l (encoded below (first n B)) -> ~ mislabelled w l.

Lemma passing_labels below B x : passes below B -> irrational x ->
  (forall n, exists t, has_terms x (map fst (encoded below (first n B))) t) ->
  forall n, exists alpha t, by_rule 0 x (encoded below (first n B)) alpha t.
Proof.
  intros Pass Irr H n. destruct (H n) as [t Ht]. cut (exists alpha, by_rule 0 x (encoded below (first n B)) alpha t); [intros [? ?]; eauto |].
  apply (by_rule_intro _ _ _ _ Ht). intros before a l after y E A.
  destruct (encoded_entries below (first n B) a l (proj1 (Pass n)) (proj1 (proj2 (Pass n)))) as [_ L]; [rewrite E; apply in_elt |].
  assert (Iy : irrational y) by (unfold irrational; rewrite <- (rational_rest _ _ _ A); exact Irr).
  pose proof (proj2 (has_terms_fraction _ _ _ A)) as Pb. pose proof (fraction_range _ 0 (Forall_rev Pb) ltac:(lra)) as Ra.
  pose proof (rational_fraction (rev (map fst before)) 0 (rational_IZR 0)) as Qa.
  assert (Far : forall m, exists after t, (m <= length after)%nat /\ 0 < y /\ has_terms (/ y - INR a) (map fst after) t /\
                          exists k, encoded below (first k B) = before ++ (a, l) :: after).
  { intro m. destruct (H (n + m)%nat) as [t' H']. rewrite first_add, encoded_app, E, <- app_assoc, map_app in H'.
    apply has_terms_app in H' as (y' & A' & _ & P & H'). rewrite (has_terms_same_rest _ _ _ _ A' A) in *.
    eexists _, t'. split; [| split; [exact P | split; [exact H' | exists (n + m)%nat; rewrite first_add, encoded_app, E, <- app_assoc; reflexivity]]].
    rewrite app_length. pose proof (proj2 (segments_long (first m (fun k => B (n + k)%nat)))) as Lm. rewrite first_length in Lm. lia. }
  clear t Ht E after. destruct (Far 0%nat) as (? & ? & _ & P & Ry%has_terms_range & _). destruct (inverse_spec y P) as [I1 I2].
  apply margin_sign; try tauto. set (alpha := fraction _ 0) in *. set (gap := / y - N_map alpha).
  assert (N : gap <> 0).
  { intro. apply Iy. rewrite <- (Rinv_inv y). replace (/ y) with (N_map alpha) by (unfold gap in *; lra). unfold N_map. auto 7 with rational. }
  assert (Na : N_map alpha <= 2) by (replace 2 with (N_map 0) by (unfold N_map; lra); apply N_falls; lra).
  assert (Pa : 1 < / y) by (apply has_terms_rest in A; nra).
  apply NNPP. intro bad. assert (O : a = 1%nat /\ wrong_order l (/ y) (N_map alpha)).
  { destruct L as [-> | [-> ->]]; cbn in bad; unfold wrong_order, gap in *; [| split; [| right; split]; auto; lra].
    split; [apply natural_between; cbn; lra | left; split; [reflexivity | lra]]. }
  destruct O as [-> O]. destruct (natural_above (/ Rabs gap)) as [m Hm], (Far m) as (after & t & Lm%le_INR & _ & Ha & k & E).
  destruct (has_terms_fraction _ _ _ Ha) as [Ey Pafter]. apply has_terms_rest in Ha. cbn [INR] in Ey.
  destruct (shortest_window l before after t Pb Pafter ltac:(lra)) with (w := Window true (map fst before) (map fst after)) as (w & W & Bad).
  - fold alpha. replace (1 + _) with (/ y) by lra. exact O.
  - exists [], before, after, []. rewrite app_nil_r. auto.
  - intros (z & Hz & Hn). unfold beta_range, N_range, lies_between in Hz, Hn. cbn [ds bs at_start] in Hz, Hn. fold alpha in Hn.
    pose proof (Rabs_pos_lt _ N) as G. destruct (inverse_spec _ G).
    assert (C : forall s, 0 <= s <= 1 -> Rabs (fraction (map fst after) s - fraction (map fst after) t) < Rabs gap).
    { intros s Hs. pose proof (fraction_close _ s t Pafter Hs ltac:(lra)) as C. rewrite map_length in C.
      apply Rnot_le_lt. intro. assert (1 < Rabs gap * INR (length after)) by nra. nra. }
    pose proof (C 0 ltac:(lra)) as C0. pose proof (C 1 ltac:(lra)) as C1. clear - C0 C1 Hz Hn Ey. unfold gap in *. split_Rabs; lra.
  - apply (proj2 (proj2 (Pass k)) w l); [apply occurs_iff; eauto | exact Bad].
Qed.

Theorem theorem_6_2_holds : theorem_6_2.
Proof.
  intro s. split.
  - intros (theta & T & Irr & H). destruct (first_segment theta T) as (below & alpha & x & R0). exists below, (segment_stream alpha x).
    intros n. cbv zeta. destruct (stream_reaches theta below n Irr _ _ _ R0) as (beta & y & R). cbn [app] in R.
    split; [apply R |]. split; [intros C%(corner_encoded below); apply Irr; eapply tie_is_rational; [apply R | exact C] |]. split.
    + apply (reads_same_length (vertical_form theta)); [| | apply first_length]; apply cutting_sequence_reads; [apply H | eapply reaches_cutting; eauto].
    + intros w l. eapply true_labels_pass, R.
  - intros (below & B & H). cbv zeta in H. assert (Pass : passes below B) by (intro n; specialize (H n); tauto).
    destruct (number_with_terms (fun n => map fst (encoded below (first n B)))) as (x & Irr & Terms).
    { intro n. apply Forall_map, Forall_forall. intros [a l] In. eapply encoded_entries; [apply Pass | apply Pass | exact In]. }
    { intro n. rewrite map_length. rewrite <- (first_length n B) at 1. apply encoded_long. }
    { intros. apply prefix_map, encoded_prefix, first_prefix. assumption. }
    pose proof (passing_labels below B x Pass Irr Terms) as Rule. set (theta := x + IZR (integer_part below)).
    assert (Ex : theta - IZR (integer_part below) = x) by (unfold theta; ring).
    assert (It : irrational theta) by (unfold irrational; rewrite <- (rational_shift _ (integer_part below)), Ex; exact Irr).
    assert (T : in_range theta).
    { destruct (Rule 1%nat) as (alpha & t & R). unfold theta, in_range. cbn in R. destruct below; cbn [integer_part].
      - destruct R as (Hx & S & _). cbn in S. unfold margin in S. lra.
      - destruct (B 0%nat) as [k []]; destruct R as (Hx & S & _); cbn in S; unfold margin in S; lra. }
    exists theta. do 2 (split; [assumption |]). intro n.
    destruct (Rule (S n)) as (alpha & t & R), (reaches_far theta (length (encoded below (first (S n) B))) T) as (below' & u & beta & y & R' & Far).
    destruct (irrational_rest _ _ _ _ It (reaches_begins _ _ _ _ _ R')) as [_ Hy]. destruct Far as [? | Far]; [lra |].
    rewrite <- Ex in R. assert (below' = below) as ->.
    { destruct (begins_same _ _ _ _ _ _ _ (reaches_begins _ _ _ _ _ R') (proj1 (by_rule_terms _ _ _ _ _ R))) as [E _]. destruct below, below'; easy. }
    pose proof (prefix_by_length _ _ (by_rule_comparable _ _ _ _ _ _ _ _ R (proj1 (proj2 (proj2 R')))) (Nat.le_trans _ _ _ Far (encoded_long _ _))) as P.
    unfold encoded in P. rewrite prefix_under, first_S in P. apply encoded_determines in P as [v ->].
    apply (cutting_closed _ _ (cutting_word below (first n B ++ v))); [| eapply reaches_cutting; eauto].
    rewrite <- word_by_parity_nil, mgcf_word_app, word_by_parity. eapply prefix_trans; [| apply prefix_app].
    rewrite <- (proj1 (proj2 (proj2 (H n)))). apply first_prefix. rewrite <- word_by_parity_nil, by_parity_length.
    unfold mgcf_word. rewrite app_length. pose proof (proj1 (segments_long (first n B))) as L. rewrite first_length in L. lia.
Qed.
