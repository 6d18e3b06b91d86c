(** Theorems 4.1, 4.2 and 5.1. After each segment the tile sees the geodesic from -alpha to 1/x, or its
    mirror image, where x is what is left of the continued fraction. *)
Require Export Cutseq.Geometry.Reduction Cutseq.Fractions.Terms.

(** * Reading the MGCF, with the mirror applied at odd parity *)
Definition mmove m f :=
  match m with
  | mL => mirror (move cL f) | mR => move cR f | mJ => mirror (move cJ f) | mC => move cC2 f
  end.
Fixpoint mreads f w := match w with [] => True | m :: w => leaves f (replacement false m) /\ mreads (mmove m f) w end.

Lemma mreads_parity w : forall f, (mreads f w <-> reads f (by_parity false w)) /\
                                  (mreads f w <-> reads (mirror f) (by_parity true w)).
Proof.
  induction w as [| m w IH]; intro f; [cbn; tauto |]. cbn [mreads by_parity reads].
  assert (L : leaves f (replacement false m) <-> leaves (mirror f) (replacement true m)) by (clear; destruct m; algebra).
  destruct (IH (mmove m f)) as [A B]. split.
  - destruct m; cbn [parity_after negb]; cbn [replacement] in *;
      try replace (mirror (mmove mL f)) with (move cL f) in B by (clear; algebra);
      try replace (mirror (mmove mJ f)) with (move cJ f) in B by (clear; algebra); cbn [mmove] in *; tauto.
  - rewrite <- L. replace (move (replacement true m) (mirror f))
      with (if parity_after true m then mirror (mmove m f) else mmove m f) by (clear; destruct m; algebra).
    destruct (parity_after true m); tauto.
Qed.

Lemma mgcf_mreads theta w : in_range theta -> mgcf theta w <-> mreads (vertical_form theta) w.
Proof. intro T. rewrite mgcf_reads by exact T. symmetry. apply mreads_parity. Qed.

Lemma mreads_scale k f w : 0 < k -> mreads (scale k f) w <-> mreads f w.
Proof. intro. rewrite !(proj1 (mreads_parity w _)). apply reads_scale. assumption. Qed.

Lemma mreads_prefix u : forall f w, prefix u w -> mreads f w -> mreads f u.
Proof.
  induction u as [| x u IH]; intros f w [v ->]; [exact (fun _ => I) |]. intros [L H]. split; [exact L | eapply IH; [| exact H]; auto].
Qed.
Lemma mreads_comparable u : forall f v, mreads f u -> mreads f v -> prefix u v \/ prefix v u.
Proof.
  induction u as [| x u IH]; intros f [| y v]; auto.
  intros [Hx Hu] [Hy Hv]. destruct (replacement_injective _ _ _ (leaves_unique _ _ _ Hx Hy)). rewrite !prefix_cons.
  destruct (IH _ _ Hu Hv); auto.
Qed.

(** f reads the word, and then goes on as g does. *)
Definition leads f w g := forall v, mreads f (w ++ v) <-> mreads g v.

Lemma leads_app f u g v h : leads f u g -> leads g v h -> leads f (u ++ v) h.
Proof. intros A B w. rewrite <- app_assoc, (A _). apply B. Qed.
Lemma leads_cons f m w g : leaves f (replacement false m) -> leads (mmove m f) w g -> leads f (m :: w) g.
Proof. intros L H v. cbn [app mreads]. rewrite (H v). tauto. Qed.
Lemma leads_nil k f g : 0 < k -> f = scale k g -> leads f [] g.
Proof. intros Hk -> v. apply mreads_scale, Hk. Qed.
Lemma leads_reads f w g : leads f w g -> mreads f w.
Proof. intro H. rewrite <- (app_nil_r w). apply H. exact I. Qed.
Lemma leads_run n : forall f, reads f (repeat cR n) -> leads f (repeat mR n) (translate (INR n) f).
Proof.
  induction n as [| n IH]; intros f H; [apply (leads_nil 1); [lra | cbn [INR]; algebra] |].
  apply leads_cons; [apply H |]. replace (translate (INR (S n)) f) with (translate (INR n) (move cR f)) by (rewrite S_INR; clear; algebra).
  apply IH, H.
Qed.

(** * One segment *)
Definition state_form alpha x := Form x (alpha * x - 1) (- alpha).
(** The last condition is 1/x > N(alpha). *)
Definition good alpha x := 0 <= alpha <= 1 /\ 0 <= x < 1 /\ x * (alpha + 2) < 2 * alpha + 1.

(** This has the sign of 1/x - N(alpha). *)
Definition margin alpha x := 2 * alpha + 1 - x * (alpha + 2).
Definition has_sign l e := match l with hit => 0 < e | miss => e < 0 | tie => e = 0 end.

(** The terms have these labels by the rule of Theorem 5.1, and leave alpha' and x'. *)
Fixpoint by_rule alpha x (marked : list (nat * label)) alpha' x' :=
  match marked with
  | [] => alpha' = alpha /\ x' = x /\ 0 <= x < 1
  | (a, l) :: more => 0 < x < 1 /\ has_sign l (margin alpha x) /\ by_rule (/ (INR a + alpha)) (/ x - INR a) more alpha' x'
  end.

Lemma by_rule_terms marked : forall alpha x alpha' x', by_rule alpha x marked alpha' x' ->
  has_terms x (map fst marked) x' /\ alpha' = fraction (rev (map fst marked)) alpha.
Proof.
  induction marked as [| [a l] more IH]; intros alpha x alpha' x' H; [cbn in *; tauto |].
  destruct H as (Hx & _ & [A B]%IH). cbn [map fst rev has_terms]. rewrite fraction_app. repeat split; try lra; assumption.
Qed.
Lemma by_rule_app u : forall alpha x v alpha' x', by_rule alpha x (u ++ v) alpha' x' <->
  exists beta y, by_rule alpha x u beta y /\ by_rule beta y v alpha' x'.
Proof.
  induction u as [| [a l] u IH]; intros alpha x v alpha' x'; cbn [app by_rule].
  - split; [| intros (? & ? & (-> & -> & _) & H); exact H].
    intro H. exists alpha, x. pose proof (has_terms_range _ _ _ (proj1 (by_rule_terms _ _ _ _ _ H))). auto.
  - rewrite IH. firstorder.
Qed.

Lemma run_of_term alpha x k : good alpha x -> has_terms x [k] (/ x - INR k) ->
  let u := INR k + alpha in let r := / x - INR k in
  1 <= u /\ 0 <= r < 1 /\ 2 - u + r - 2 * u * r < 0 /\ leads (state_form alpha x) (repeat mR k) (Form 1 (u - r) (- u * r)).
Proof.
  intros (Ha & Hx & G) H u r. pose proof (has_terms_rest _ _ _ H) as Hr. fold r in Hr.
  destruct (has_terms_fraction _ _ _ H) as [_ Hk%Forall_inv]. pose proof (at_least_one k Hk) as K.
  destruct H as (_ & P & _). split; [unfold u; lra |]. split; [exact Hr |]. split.
  { pose proof (inverse_spec x P). unfold u. destruct (Nat.eq_dec k 1) as [-> | N]; [unfold r; cbn [INR]; nra |].
    pose proof (le_INR 2 k ltac:(lia)) as K2. cbn [INR] in K2. apply Rnot_le_lt. intro.
    assert (r = 0) by nra. assert (alpha = 0 /\ INR k = 2) as [? ?] by nra. unfold r in *. nra. }
  assert (E : forall j, translate j (state_form alpha x) = scale x (Form 1 (j + alpha - (/ x - j)) (- (j + alpha) * (/ x - j)))).
  { intro j. cbv [translate state_form scale]. f_equal; field; lra. }
  rewrite <- (app_nil_r (repeat mR k)). eapply leads_app; [apply leads_run | apply (leads_nil x _ _ P), E].
  destruct k as [| k]; [lia |]. assert (L : leaves (state_form alpha x) cR) by (cbn; lra).
  apply reads_run; [exact L |]. destruct k as [| k]; [cbn in *; lra |].
  rewrite E. unfold r in Hr. rewrite (S_INR (S k)) in Hr. pose proof (at_least_one (S k) ltac:(lia)).
  set (j := INR (S k)) in *. clearbody j. cbv [east scale]. clear E L.
  assert (0 < j + alpha - 1 \/ 0 < / x - j - 1) as Strict.
  { apply NNPP. intro. assert (j = 1 /\ alpha = 0 /\ / x = 2) as (-> & -> & X) by lra. pose proof (inverse_spec x P). nra. }
  assert (2 + (j + alpha - (/ x - j)) - 2 * (j + alpha) * (/ x - j) < 0) by (destruct Strict; nra). nra.
Qed.

Definition follows alpha x segments alpha' x' :=
  well_formed segments /\ good alpha' x' /\ by_rule alpha x (flat_map encoded_by segments) alpha' x' /\
  leads (state_form alpha x) (flat_map mgcf_segment segments) (state_form alpha' x').

Lemma one_segment alpha x : { '(s, alpha', x') | good alpha x -> x <> 0 -> follows alpha x [s] alpha' x' }.
Proof.
  destruct (next_term x) as [k Hk]. set (u := INR k + alpha). set (r := / x - INR k).
  set (e := 2 + u - r - 2 * u * r).
  assert (common : good alpha x -> x <> 0 -> (1 <= k)%nat /\ 0 < x < 1 /\ 0 < margin alpha x /\ 1 <= u /\ 0 <= r < 1 /\
            0 < / u <= 1 /\ / u * u = 1 /\ margin (/ u) r = e * / u /\ 2 - u + r - 2 * u * r < 0 /\
            leads (state_form alpha x) (repeat mR k) (Form 1 (u - r) (- u * r))).
  { intros G N. assert (Hx : 0 < x < 1) by (unfold good in G; lra). specialize (Hk Hx).
    destruct (run_of_term alpha x k G Hk) as (U & Hr & W & L). fold u r in U, Hr, W, L. pose proof (inverse_spec u ltac:(lra)).
    split; [apply (Forall_inv (proj2 (has_terms_fraction _ _ _ Hk))) |]. split; [exact Hx |].
    split; [unfold good, margin in *; lra |]. do 2 (split; [assumption |]). split; [nra |]. split; [lra |].
    split; [unfold margin, e; field; lra | auto]. }
  clear Hk. assert (joined : e <= 0 -> 1 <= u -> 0 <= r < 1 ->
    1/2 < r /\ good (/ (1 + / u)) (/ r - 1)).
  { unfold e. intros E U Hr. assert (R2 : 1/2 < r) by nra. split; [exact R2 |].
    replace (/ (1 + / u)) with (1 - / (u + 1)) by (field; lra).
    pose proof (inverse_spec (u + 1) ltac:(lra)) as [U1 U2]. pose proof (inverse_spec r ltac:(lra)) as [R1 R3].
    assert (0 < / r - 1 < 1) by nra. assert (/ (u + 1) <= 1/2) by nra. split; [lra |]. split; [lra |].
    assert (Q : (/ r - 1) * (u + 2) <= u - 1) by nra. set (y := / r - 1) in *. clearbody y.
    apply (Rmult_lt_reg_r (u + 1)); [lra |]. replace (y * (1 - / (u + 1) + 2) * (u + 1)) with (y * (3 * u + 2)) by (field; lra).
    replace ((2 * (1 - / (u + 1)) + 1) * (u + 1)) with (3 * u + 1) by (field; lra). nra. }
  destruct (total_order_T e 0) as [[E | E] | E];
    [exists (Segment k miss, / (1 + / u), / r - 1) | exists (Segment k tie, / (1 + / u), / r - 1) | exists (Segment k hit, / u, r)];
    intros G N; destruct (common G N) as (K & Hx & Mx & U & Hr & Iu & Iu' & Me & W & L); clear common;
    (split; [repeat constructor; exact K |]);
    cbn [flat_map encoded_by mgcf_segment app by_rule has_sign]; fold u r; change (INR 1) with 1; rewrite app_nil_r, ?Me.
  - destruct joined as (R2 & G'); try lra. split; [exact G' |]. split; [unfold good in G'; repeat split; try lra; nra |].
    apply (leads_app _ _ _ _ _ L). clear L Me G G'. unfold e in E. clearbody u r.
    apply leads_cons; [cbn; lra |]. apply leads_cons; [cbn; nra |]. apply leads_cons; [cbn; nra |].
    apply (leads_nil (r * (u + 1))); [nra |]. cbn. unfold state_form. f_equal; field; lra.
  - destruct joined as (R2 & G'); try lra. split; [exact G' |]. split; [unfold good in G'; repeat split; try lra; nra |].
    apply (leads_app _ _ _ _ _ L). clear L Me G G'. unfold e in E. clearbody u r.
    apply leads_cons; [cbn; lra |].
    apply (leads_nil (r * (u + 1))); [nra |]. cbn. unfold state_form. f_equal; field; lra.
  - clear joined. assert (0 < e * / u) by nra. split; [unfold good, margin in *; lra |]. split; [repeat split; lra |].
    apply (leads_app _ _ _ _ _ L). clear L Me G. unfold e in E. clearbody e u r.
    apply leads_cons; [cbn; nra |]. apply (leads_nil u); [lra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

Lemma follows_app alpha x u beta y v alpha' x' :
  follows alpha x u beta y -> follows beta y v alpha' x' -> follows alpha x (u ++ v) alpha' x'.
Proof.
  intros (W & _ & R & L) (W' & G & R' & L'). unfold follows. rewrite !flat_map_app.
  split; [apply Forall_app; auto |]. split; [exact G |]. split; [apply by_rule_app; eauto | eapply leads_app; eauto].
Qed.

(** After a segment comes R, or else the end. *)
Lemma state_reads alpha x m : good alpha x -> mreads (state_form alpha x) [m] <-> m = mR /\ x <> 0.
Proof.
  intros (Ha & Hx & G). destruct m; cbn; (split; [intro; try (exfalso; lra) | intros [[=] ?]]); repeat split; lra.
Qed.

(** * From the start *)
Definition reaches theta below segments alpha x :=
  well_formed segments /\ good alpha x /\ by_rule 0 (theta - IZR (integer_part below)) (encoded below segments) alpha x /\
  leads (vertical_form theta) (mgcf_word below segments) (state_form alpha x).

Lemma first_segment theta : in_range theta -> exists below alpha x, reaches theta below [] alpha x.
Proof.
  intros [T1 T2]. destruct (Rle_dec 0 theta).
  - exists false, 0, theta. split; [constructor |]. split; [unfold good; lra |]. split; [cbn; lra |].
    apply leads_cons; [cbn; lra |]. apply (leads_nil 1); [lra | algebra].
  - pose proof (inverse_spec (theta + 1) ltac:(lra)). exists true, 1, (/ (theta + 1) - 1).
    split; [constructor |]. split; [unfold good; nra |]. split.
    + cbn. unfold margin. replace (theta - -1) with (theta + 1) by ring. repeat split; try lra; nra.
    + apply leads_cons; [cbn; lra |]. apply leads_cons; [cbn; lra |].
      apply (leads_nil (theta + 1)); [lra |]. cbn. unfold state_form. f_equal; field; lra.
Qed.

Lemma mgcf_word_app below u v : mgcf_word below (u ++ v) = mgcf_word below u ++ flat_map mgcf_segment v.
Proof. unfold mgcf_word. rewrite flat_map_app. apply app_assoc. Qed.
Lemma encoded_app below u v : encoded below (u ++ v) = encoded below u ++ flat_map encoded_by v.
Proof. unfold encoded. rewrite flat_map_app. apply app_assoc. Qed.

Lemma reaches_app theta below u beta y v alpha x :
  reaches theta below u beta y -> follows beta y v alpha x -> reaches theta below (u ++ v) alpha x.
Proof.
  intros (W & _ & R & L) (W' & G & R' & L'). unfold reaches. rewrite mgcf_word_app, encoded_app.
  split; [apply Forall_app; auto |]. split; [exact G |]. split; [apply by_rule_app; eauto | eapply leads_app; eauto].
Qed.

Lemma reaches_more theta below u alpha x : reaches theta below u alpha x -> x <> 0 ->
  exists s alpha' x', reaches theta below (u ++ [s]) alpha' x'.
Proof.
  intros H N. destruct (one_segment alpha x) as [[[s alpha'] x'] F]. exists s, alpha', x'.
  apply (reaches_app _ _ _ _ _ _ _ _ H), F; [apply H | exact N].
Qed.

Lemma reaches_far theta n : in_range theta ->
  exists below segments alpha x, reaches theta below segments alpha x /\ (x = 0 \/ (n <= length segments)%nat).
Proof.
  intro T. induction n as [| n (below & u & alpha & x & H & L)].
  - destruct (first_segment theta T) as (below & alpha & x & H). exists below, [], alpha, x. auto.
  - destruct (Req_dec x 0) as [Z | N]; [exists below, u, alpha, x; auto |].
    destruct (reaches_more _ _ _ _ _ H N) as (s & alpha' & x' & H'). exists below, (u ++ [s]), alpha', x'.
    split; [exact H' |]. right. rewrite app_length. cbn. destruct L; [contradiction | lia].
Qed.

Lemma reaches_begins theta below segments alpha x : reaches theta below segments alpha x ->
  begins theta (integer_part below) (map fst (encoded below segments)) x.
Proof. intros (_ & _ & R & _). apply (by_rule_terms _ _ _ _ _ R). Qed.

Lemma reaches_next theta below segments alpha x m : in_range theta -> reaches theta below segments alpha x ->
  mgcf theta (mgcf_word below segments ++ [m]) <-> m = mR /\ x <> 0.
Proof. intros T (_ & G & _ & L). rewrite mgcf_mreads, (L _) by exact T. apply state_reads, G. Qed.

Lemma reaches_splits theta below segments alpha x : in_range theta -> reaches theta below segments alpha x ->
  mgcf_splits theta below segments.
Proof.
  intros T H. split; [apply H |]. split; [apply mgcf_mreads; [exact T | eapply leads_reads, H] |].
  rewrite (reaches_next _ _ _ _ _ _ T H). intros [[=] _].
Qed.

(** * The words alone determine the segments *)
Lemma segment_begins s : well_formed [s] -> exists w, mgcf_segment s = mR :: w.
Proof. destruct s as [[| k] l]; intros H%Forall_inv; [lia | eexists; reflexivity]. Qed.

Definition whole f w := mreads f w /\ ~ mreads f (w ++ [mL]).

Lemma runs_comparable k : forall k' (x y : minkowski) u v, x <> mR -> y <> mR ->
  prefix (repeat mR k ++ x :: u) (repeat mR k' ++ y :: v) -> k = k' /\ x = y /\ prefix u v.
Proof.
  induction k as [| k IH]; intros [| k'] x y u v Hx Hy; cbn [repeat app]; rewrite prefix_cons; intros [E H]; try congruence; [auto |].
  apply IH in H; intuition.
Qed.

Lemma same_segment f s s' : whole f (mgcf_segment s) -> whole f (mgcf_segment s') -> s = s'.
Proof.
  assert (half : forall s s', whole f (mgcf_segment s) -> mreads f (mgcf_segment s') ->
                              prefix (mgcf_segment s) (mgcf_segment s') -> s = s').
  { clear. intros [k l] [k' l'] [_ no] H P. unfold mgcf_segment in *.
    assert (S : forall j, repeat mR j ++ [mR; mJ; mL] = repeat mR (S j) ++ [mJ; mL]) by (intro; apply repeat_snoc).
    destruct l, l'; rewrite ?S in *; apply runs_comparable in P as (E & X & P); try discriminate; try congruence.
    - destruct no. rewrite <- app_assoc, E. exact H.
    - destruct P as [? [=]]. }
  intros A B. destruct (mreads_comparable _ _ _ (proj1 A) (proj1 B)); [| symmetry]; apply half; auto; apply A || apply B.
Qed.

Lemma whole_first f u rest : (rest = [] \/ exists w, rest = mR :: w) -> whole f (u ++ rest) -> whole f u.
Proof.
  intros [-> | [w ->]]; [rewrite app_nil_r; auto |]. intros [H _]. split; [eapply mreads_prefix; [| exact H]; auto |].
  intro H'. destruct (mreads_comparable _ _ _ H H') as [P | P]; apply prefix_under, prefix_cons in P as [[=] _].
Qed.

Lemma segments_begin u : well_formed u -> flat_map mgcf_segment u = [] \/ exists w, flat_map mgcf_segment u = mR :: w.
Proof.
  destruct 1 as [| s u Hs _]; [auto | right]. destruct (segment_begins s) as [w E]; [repeat constructor; exact Hs |].
  cbn [flat_map]. rewrite E. eexists. reflexivity.
Qed.

Lemma whole_leads f u g v : leads f u g -> whole f (u ++ v) -> whole g v.
Proof. intro L. unfold whole. rewrite <- app_assoc, !(L _). auto. Qed.

Lemma whole_follows segments : forall alpha x, good alpha x -> well_formed segments ->
  whole (state_form alpha x) (flat_map mgcf_segment segments) -> exists alpha' x', follows alpha x segments alpha' x'.
Proof.
  induction segments as [| s u IH]; intros alpha x G W H.
  - exists alpha, x. split; [exact W |]. split; [exact G |]. split; [cbn; unfold good in G; tauto | intro; reflexivity].
  - apply Forall_cons_iff in W as [Ws W]. cbn [flat_map] in H. pose proof (whole_first _ _ _ (segments_begin u W) H) as Hs.
    assert (N : x <> 0).
    { destruct (segment_begins s) as [w E]; [repeat constructor; exact Ws |]. apply (state_reads alpha x mR G).
      apply (mreads_prefix _ _ (mgcf_segment s)); [rewrite E; exists w; reflexivity | apply Hs]. }
    destruct (one_segment alpha x) as [[[s' beta] y] F]. specialize (F G N). pose proof F as (_ & G' & _ & L).
    cbn [flat_map] in L. rewrite app_nil_r in L. assert (s = s') as <-.
    { apply (same_segment _ _ _ Hs). split; [eapply leads_reads, L |]. rewrite (L _), state_reads by exact G'. intros [[=] _]. }
    destruct (IH beta y G' W (whole_leads _ _ _ _ L H)) as (alpha' & x' & F'). exists alpha', x'.
    exact (follows_app _ _ [s] _ _ _ _ _ F F').
Qed.

Theorem splits_reaches theta below segments : in_range theta -> mgcf_splits theta below segments ->
  exists alpha x, reaches theta below segments alpha x.
Proof.
  intros T (W & H). rewrite !mgcf_mreads in H by exact T. fold (whole (vertical_form theta) (mgcf_word below segments)) in H.
  change segments with ([] ++ segments) in H. rewrite mgcf_word_app in H.
  destruct (first_segment theta T) as (below' & beta & y & R). assert (below' = below) as ->.
  { destruct (whole_first _ _ _ (segments_begin _ W) H) as [A B]. destruct (reaches_splits _ _ _ _ _ T R) as (_ & C & D).
    rewrite mgcf_mreads in C, D by exact T. destruct below, below'; try reflexivity; [destruct (D A) | destruct (B C)]. }
  pose proof R as (_ & G & _ & L). destruct (whole_follows segments beta y G W (whole_leads _ _ _ _ L H)) as (alpha & x & F).
  exists alpha, x. exact (reaches_app _ _ [] _ _ _ _ _ R F).
Qed.

Lemma mreads_leads u : forall f, mreads f u -> exists g, leads f u g.
Proof.
  induction u as [| m u IH]; intros f H; [exists f; intro; reflexivity |].
  destruct (IH _ (proj2 H)) as [g L]. exists g. apply leads_cons; [apply H | exact L].
Qed.

Lemma whole_comparable u : forall f v, well_formed u -> well_formed v ->
  whole f (flat_map mgcf_segment u) -> whole f (flat_map mgcf_segment v) -> prefix u v \/ prefix v u.
Proof.
  induction u as [| s u IH]; intros f [| s' v]; auto. intros Wu%Forall_inv_tail Wv%Forall_inv_tail A B. cbn [flat_map] in A, B.
  pose proof (whole_first _ _ _ (segments_begin u Wu) A) as Hs.
  destruct (same_segment f s s' Hs (whole_first _ _ _ (segments_begin v Wv) B)).
  destruct (mreads_leads _ _ (proj1 Hs)) as [g L]. rewrite !prefix_cons.
  destruct (IH g v Wu Wv (whole_leads _ _ _ _ L A) (whole_leads _ _ _ _ L B)); auto.
Qed.

Lemma splits_unique theta below below' u v : in_range theta -> mgcf_splits theta below u -> mgcf_splits theta below' v ->
  below = below' /\ (prefix u v \/ prefix v u).
Proof.
  intros T A B. destruct (splits_reaches _ _ _ T A) as (? & ? & R%reaches_begins), (splits_reaches _ _ _ T B) as (? & ? & R'%reaches_begins).
  assert (below' = below) as -> by (destruct (begins_same _ _ _ _ _ _ _ R R') as [E _]; destruct below, below'; easy).
  split; [reflexivity |]. destruct A as [Wu A], B as [Wv B]. rewrite !mgcf_mreads in A, B by exact T.
  destruct (mreads_leads (if below then [mJ; mL] else [mJ]) (vertical_form theta)) as [g L]; [eapply mreads_prefix; [| apply A]; apply prefix_app |].
  apply (whole_comparable u g v Wu Wv); apply (whole_leads _ _ _ _ L); assumption.
Qed.

Lemma segments_long u : (length u <= length (flat_map mgcf_segment u) /\ length u <= length (flat_map encoded_by u))%nat.
Proof. induction u as [| [k []] u IH]; cbn [flat_map mgcf_segment encoded_by]; rewrite ?app_length; cbn [length]; lia. Qed.

Lemma mgcf_covered theta w : in_range theta -> mgcf theta w ->
  exists below segments alpha x, reaches theta below segments alpha x /\ prefix w (mgcf_word below segments).
Proof.
  intros T H. destruct (reaches_far theta (length w) T) as (below & u & alpha & x & R & L). exists below, u, alpha, x.
  split; [exact R |]. apply mgcf_mreads in H; [| exact T].
  pose proof (mreads_comparable _ _ _ H (leads_reads _ _ _ (proj2 (proj2 (proj2 R))))) as C. destruct L as [Z | L].
  - destruct C as [P | [[| m v] ->]]; [exact P | rewrite app_nil_r; auto | exfalso].
    apply (reaches_next _ _ _ _ _ m T R); [| exact Z]. apply mgcf_mreads; [exact T |].
    eapply mreads_prefix; [| exact H]. apply prefix_under. exists v. reflexivity.
  - apply (prefix_by_length _ _ C). unfold mgcf_word. rewrite app_length. pose proof (segments_long u). lia.
Qed.

Lemma rational_fraction l t : rational t -> rational (fraction l t).
Proof. intro. induction l; [assumption | rewrite fraction_cons; auto with rational]. Qed.

(** What the rule says at one place in the list. *)
Lemma rule_at x0 before a l later alpha' x' : by_rule 0 x0 (before ++ (a, l) :: later) alpha' x' ->
  let alpha := fraction (rev (map fst before)) 0 in
  exists x, has_terms x0 (map fst before) x /\ 0 < x /\ 0 <= alpha <= 1 /\ has_sign l (margin alpha x) /\
            has_terms x (a :: map fst later) x'.
Proof.
  intros (alpha & x & [A ->]%by_rule_terms & B)%by_rule_app. exists x. split; [exact A |]. split; [apply B |].
  split; [apply fraction_range; [apply Forall_rev, (has_terms_fraction _ _ _ A) | lra] |].
  split; [apply B | apply (by_rule_terms _ _ _ _ _ B)].
Qed.

Lemma tie_is_rational theta a0 marked alpha x a : by_rule 0 (theta - IZR a0) marked alpha x -> In (a, tie) marked -> rational theta.
Proof.
  intros R (u & v & ->)%in_split. destruct (rule_at _ _ _ _ _ _ _ R) as (y & H & _ & A & E & _).
  apply (rational_shift _ a0), (rational_rest _ _ _ H). pose proof (rational_fraction (rev (map fst u)) 0 (rational_IZR 0)).
  set (beta := fraction _ 0) in *. cbn in E. unfold margin in E.
  replace y with ((2 * beta + 1) / (beta + 2)) by (apply (Rmult_eq_reg_r (beta + 2)); [field_simplify |]; lra).
  auto 7 with rational.
Qed.

Lemma corner_encoded below segments : has_corner segments -> In (1%nat, tie) (encoded below segments).
Proof. intros [k H]. apply in_or_app. right. apply in_flat_map. exists (Segment k tie). cbn. auto. Qed.

Theorem theorem_4_1_holds : theorem_4_1.
Proof.
  intros theta T. split; [| split].
  - intros w H. destruct (mgcf_covered theta w T H) as (below & u & alpha & x & R & P). eauto using reaches_splits.
  - intros below below' u v. apply splits_unique, T.
  - intros below u S. destruct (splits_reaches _ _ _ T S) as (alpha & x & R). split.
    + exists x. split; [eapply reaches_begins, R |]. split.
      * intro Z. split; [apply S |]. intro m. rewrite (reaches_next _ _ _ _ _ m T R). tauto.
      * intros [_ no]. apply NNPP. intro N. apply (no mR), (reaches_next _ _ _ _ _ mR T R). auto.
    + intros C%(corner_encoded below). eapply tie_is_rational; [apply R | exact C].
Qed.

(** * Theorem 4.2 *)
Definition parity_of odd w := fold_left parity_after w odd.

Lemma by_parity_app u : forall odd v, by_parity odd (u ++ v) = by_parity odd u ++ by_parity (parity_of odd u) v.
Proof. induction u; intros; cbn; [| rewrite IHu]; reflexivity. Qed.
Lemma by_parity_length w : forall odd, length (by_parity odd w) = length w.
Proof. induction w; intro; cbn; auto. Qed.
Lemma by_parity_run odd k w : by_parity odd (repeat mR k ++ w) = repeat (replacement odd mR) k ++ by_parity odd w.
Proof. induction k; cbn [repeat app by_parity parity_after]; congruence. Qed.
Lemma by_parity_prefix odd u w : prefix u w -> prefix (by_parity odd u) (by_parity odd w).
Proof. intros [v ->]. rewrite by_parity_app. auto. Qed.

Lemma segments_by_parity u : forall odd w, by_parity odd (flat_map mgcf_segment u ++ w) =
  cutting_segments odd u ++ by_parity (xorb odd (Nat.odd (length (flat_map encoded_by u)))) w.
Proof.
  induction u as [| [k l] u IH]; intros odd w; [destruct odd; reflexivity |].
  cbn [flat_map mgcf_segment cutting_segments]. rewrite <- !app_assoc, by_parity_run.
  destruct l; cbn [app by_parity parity_after encoded_by length]; rewrite IH, <- app_assoc;
    rewrite ?Nat.odd_succ_succ, ?Nat.odd_succ, <- ?Nat.negb_odd; destruct odd, (Nat.odd _); reflexivity.
Qed.

Lemma word_by_parity below u w : by_parity false (mgcf_word below u ++ w) =
  cutting_word below u ++ by_parity (Nat.even (length (encoded below u))) w.
Proof.
  destruct below; unfold mgcf_word, cutting_word, encoded; cbn [app by_parity parity_after negb length];
    rewrite segments_by_parity, ?Nat.even_succ, <- ?Nat.negb_odd; destruct (Nat.odd _); reflexivity.
Qed.
Lemma word_by_parity_nil below u : by_parity false (mgcf_word below u) = cutting_word below u.
Proof. pose proof (word_by_parity below u []) as H. cbn [by_parity] in H. rewrite !app_nil_r in H. exact H. Qed.

Lemma splits_agree theta below u : in_range theta -> cutting_splits theta below u <-> mgcf_splits theta below u.
Proof.
  intro T. unfold cutting_splits, mgcf_splits. rewrite !(proj1 (theorem_3_1_holds theta T)), word_by_parity, word_by_parity_nil. reflexivity.
Qed.

Lemma by_parity_split m : forall odd u v, by_parity odd m = u ++ v ->
  exists mu mv, m = mu ++ mv /\ u = by_parity odd mu /\ v = by_parity (parity_of odd mu) mv.
Proof.
  intros odd u. revert m odd. induction u as [| x u IH]; intros m odd v E; [exists [], m; auto |].
  destruct m as [| y m]; [discriminate |]. injection E as <- E. destruct (IH _ _ _ E) as (mu & mv & -> & -> & ->).
  exists (y :: mu), mv. auto.
Qed.
Lemma by_parity_injective u : forall odd v, by_parity odd u = by_parity odd v -> u = v.
Proof.
  induction u as [| x u IH]; intros odd [| y v]; try discriminate; [reflexivity |].
  intros [= <-%replacement_injective E%IH]. congruence.
Qed.

Theorem theorem_4_2_holds : theorem_4_2.
Proof.
  intros theta T. destruct (theorem_4_1_holds theta T) as (A & B & C), (theorem_3_1_holds theta T) as [P Q].
  split; [| split].
  - intros w H. destruct (Q w H) as [m ->]. destruct (A m (proj2 (P m) H)) as (below & u & S & L). exists below, u.
    rewrite splits_agree, <- word_by_parity_nil by exact T. auto using by_parity_prefix.
  - intros below below' u v. rewrite !splits_agree by exact T. apply B.
  - intros below u S%splits_agree; [| exact T]. destruct (C below u S) as [(x & H & E) K]. split; [| exact K].
    exists x. split; [exact H |]. rewrite E, <- word_by_parity_nil. unfold ends_with. rewrite <- P.
    split; intros [M no]; (split; [exact M |]); intros y Hy.
    + destruct (Q _ Hy) as [m Em]. destruct (by_parity_split _ _ _ _ (eq_sym Em)) as (mu & mv & -> & <-%by_parity_injective & Y).
      destruct mv as [| z [| ? ?]]; try discriminate. apply (no z), P. rewrite <- Em. exact Hy.
    + apply P in Hy. rewrite by_parity_app in Hy. exact (no _ Hy).
Qed.

(** * Theorem 5.1 *)
Lemma margin_sign alpha x l : 0 <= alpha -> 0 < x -> has_sign l (margin alpha x) <-> has_sign l (/ x - N_map alpha).
Proof.
  intros Ha Hx. replace (margin alpha x) with ((/ x - N_map alpha) * (x * (2 * alpha + 1))) by (unfold margin, N_map; field; lra).
  assert (0 < x * (2 * alpha + 1)) by nra. generalize dependent (x * (2 * alpha + 1)). generalize (/ x - N_map alpha).
  intros. destruct l; cbn; split; nra.
Qed.

Lemma label_obeys_rule theta before l : in_range theta -> has_label theta before l ->
  exists a0 rest, begins theta a0 (before ++ [1%nat]) rest /\ has_sign l (1 + rest - N_map (fraction (rev before) 0)).
Proof.
  intros T (below & u & marked & S & <- & later & E). destruct (splits_reaches _ _ _ T S) as (alpha & x & _ & _ & R & _).
  rewrite E, <- app_assoc in R. destruct (rule_at _ _ _ _ _ _ _ R) as (y & H & P & A & Sign & H').
  exists (integer_part below), (/ y - 1). split.
  - apply has_terms_app. exists y. split; [exact H |]. destruct H' as (Hy & _ & H'%has_terms_range). cbn in *. lra.
  - replace (1 + (/ y - 1)) with (/ y) by ring. apply margin_sign; tauto.
Qed.

Lemma terms_covered theta a0 l t : in_range theta -> begins theta a0 l t ->
  exists below u alpha x, reaches theta below u alpha x /\ a0 = integer_part below /\ prefix l (map fst (encoded below u)).
Proof.
  intros T B. destruct (reaches_far theta (length l) T) as (below & u & alpha & x & R & L). exists below, u, alpha, x.
  split; [exact R |]. apply reaches_begins in R. destruct (begins_same _ _ _ _ _ _ _ B R) as [-> C]. split; [reflexivity |].
  destruct L as [-> | L].
  - destruct C as [P | [[| a v] ->]]; [exact P | rewrite app_nil_r; auto | exfalso].
    apply has_terms_app in B as (y & B & _ & P & _). rewrite (has_terms_same_rest _ _ _ _ B R) in P. lra.
  - apply (prefix_by_length _ _ C). unfold encoded. rewrite map_length, app_length. pose proof (segments_long u). lia.
Qed.

Lemma label_exists theta a0 before rest : in_range theta -> begins theta a0 (before ++ [1%nat]) rest -> exists l, has_label theta before l.
Proof.
  intros T B. destruct (terms_covered _ _ _ _ T B) as (below & u & alpha & x & R & _ & later & E).
  rewrite <- app_assoc in E. apply map_eq_app in E as (marked & [| [a l] more] & E & M & [= -> _]).
  exists l, below, u, marked. split; [eapply reaches_splits; eauto |]. split; [exact M |].
  exists more. rewrite <- app_assoc. exact E.
Qed.

Theorem label_rule theta a0 before rest l : in_range theta -> begins theta a0 (before ++ [1%nat]) rest ->
  has_label theta before l <-> has_sign l (1 + rest - N_map (fraction (rev before) 0)).
Proof.
  intros T B. assert (K : forall l, has_label theta before l -> has_sign l (1 + rest - N_map (fraction (rev before) 0))).
  { intros l' (a0' & rest' & B' & H)%(label_obeys_rule _ _ _ T). destruct (begins_same _ _ _ _ _ _ _ B B') as [<- _].
    rewrite (has_terms_same_rest _ _ _ _ B B'). exact H. }
  split; [apply K |]. destruct (label_exists _ _ _ _ T B) as [l' H]. pose proof (K l' H) as S. intro S'.
  destruct l, l'; try exact H; cbn in S, S'; lra.
Qed.

Theorem theorem_5_1_holds : theorem_5_1.
Proof.
  intros theta a0 before rest T B alpha beta. rewrite !(label_rule theta a0 before rest _ T B). subst alpha beta. cbn. lra.
Qed.
