(** The label of the 1 in [..., 2^(4j+2), 1, 3, (8,4)^k, ...], for Theorems 6.4 and 7.3.

    - [above_one l]: all the terms of l are at least 2.

    Write E_k(t) for [0; (8,4)^k + t], which rises with t. Let y be the value, read backwards, of
    the terms before the 2s. Then N(alpha) = [1; 3 + E_j(y/(3 + y))]: four more terms 2 before the 1
    make one more pair 8, 4 in N(alpha). Since beta = [1; 3 + E_k(t)] has the same shape, the label
    comes from comparing E_k(t) with E_j(y/(3 + y)). *)
Require Export Formal.Claims.Followers Cutseq.Shift.Realisation.

(** * The terms *)

Definition above_one := Forall (fun a => (2 <= a)%nat).

Lemma above_one_repeat n : above_one (repeat 2%nat n).
Proof. induction n; constructor; auto. Qed.

Lemma above_one_twos j : above_one (twos j).
Proof. constructor; [lia | apply above_one_repeat]. Qed.

Lemma above_one_eights k : above_one (eights k).
Proof. induction k; repeat (constructor; [lia |]); [constructor | assumption]. Qed.

Lemma above_one_closing k : above_one (closing k).
Proof.
  constructor; [lia |]. apply Forall_app. split; [apply above_one_eights | repeat constructor].
Qed.

Lemma above_one_positive l : above_one l -> positive_terms l.
Proof. apply Forall_impl. lia. Qed.

Lemma eights_positive k : positive_terms (eights k).
Proof. apply above_one_positive, above_one_eights. Qed.

Lemma eights_add j k : eights (j + k) = eights j ++ eights k.
Proof. induction j; cbn; congruence. Qed.

Lemma twos_reversed n : rev (repeat 2%nat n) = repeat 2%nat n.
Proof.
  induction n as [| n IH]; [reflexivity |]. cbn. rewrite IH, repeat_snoc, app_nil_r. reflexivity.
Qed.

(** * The maps E_k *)

Lemma eights_range k t : 0 <= t <= 1 -> 0 <= fraction (eights k) t <= 1.
Proof. apply fraction_range, eights_positive. Qed.

Lemma eights_rise k s t :
  0 <= s -> s < t -> t <= 1 -> fraction (eights k) s < fraction (eights k) t.
Proof.
  intros Hs Less Ht. pose proof (fraction_alternates _ s t (eights_positive k) Hs Less Ht) as Order.
  replace (Nat.even _) with true in Order; [exact Order |]. clear. induction k; auto.
Qed.

Lemma eights_above_a_tenth k t : 0 <= t <= 1 -> 1/10 < fraction (eights (S k)) t.
Proof.
  intro Ht. cbn [eights]. rewrite fraction_cons.
  assert (Positive : positive_terms (4%nat :: eights k)).
  { constructor; [lia | apply eights_positive]. }
  pose proof (fraction_range _ t Positive Ht). set (r := fraction _ t) in *.
  destruct (inverse_spec (INR 8 + r)); cbn [INR] in *; [lra | nra].
Qed.

Lemma eights_split j k t :
  (j <= k)%nat -> fraction (eights k) t = fraction (eights j) (fraction (eights (k - j)) t).
Proof. intro Less. rewrite <- fraction_app, <- eights_add. do 2 f_equal. lia. Qed.

(** * N(alpha) after the terms 2 *)

Lemma share_of_three_range y : 0 <= y <= 1 -> 0 <= y / (3 + y) <= 1.
Proof. intro Hy. destruct (inverse_spec (3 + y)); [lra | nra]. Qed.

Lemma alpha_after_twos j y :
  0 <= y <= 1 ->
  let e := fraction (eights j) (y / (3 + y)) in
  fraction (repeat 2%nat (4 * j + 2)) y = (2 + e) / (5 + e).
Proof.
  intro Hy. cbv zeta. induction j as [| j IH]; [cbn; field; lra |].
  replace (4 * S j + 2)%nat with (4 + (4 * j + 2))%nat by lia.
  rewrite repeat_app, fraction_app, IH. cbn [eights]. rewrite !fraction_cons.
  pose proof (eights_range j _ (share_of_three_range y Hy)).
  set (e := fraction (eights j) _) in *.
  cbn. field. repeat split; lra.
Qed.

Lemma N_after_twos j y :
  0 <= y <= 1 ->
  N_map (fraction (repeat 2%nat (4 * j + 2)) y) = 1 + fraction (3%nat :: eights j) (y / (3 + y)).
Proof.
  intro Hy. rewrite (alpha_after_twos j y Hy), fraction_cons.
  pose proof (eights_range j _ (share_of_three_range y Hy)).
  unfold N_map. cbn [INR]. field. lra.
Qed.

(** After the same terms 1, 3, (8,4)^j, the smaller remainder gives the larger number. *)
Lemma smaller_remainder_is_larger j s t :
  0 <= s -> s < t -> t <= 1 -> fraction (3%nat :: eights j) t < fraction (3%nat :: eights j) s.
Proof.
  intros Hs Less Ht. rewrite !fraction_cons. pose proof (eights_rise j s t Hs Less Ht).
  pose proof (eights_range j s ltac:(lra)). apply Rinv_lt_contravar; cbn [INR]; nra.
Qed.

(** * Theorem 6.4: nothing comes before the terms 2 *)

Lemma N_of_twos j :
  N_map (fraction (rev (repeat 2%nat (4 * j + 2))) 0) = 1 + fraction (3%nat :: eights j) 0.
Proof. rewrite twos_reversed, N_after_twos by lra. do 2 f_equal. field. Qed.

Lemma eights_last j : eights (S j) = eights j ++ [8; 4]%nat.
Proof. rewrite <- Nat.add_1_r. apply eights_add. Qed.

Lemma central_rational j :
  let before := repeat 2%nat (4 * S j + 2) in
  exists theta, in_range theta /\ begins theta 0 (before ++ 1%nat :: 3%nat :: eights (S j)) 0 /\
    has_label theta before tie.
Proof.
  intros before. set (terms := before ++ [1; 3]%nat ++ eights j).
  assert (Positive : positive_terms terms).
  { unfold positive_terms, terms. rewrite !Forall_app. split; [| split].
    - apply above_one_positive, above_one_repeat.
    - repeat constructor.
    - apply eights_positive. }
  (* The last two terms are those of 4/33. *)
  set (theta := fraction terms (4/33)).
  assert (Terms : has_terms theta (before ++ 1%nat :: 3%nat :: eights (S j)) 0).
  { replace (before ++ _) with (terms ++ [8; 4]%nat)
      by (unfold terms; rewrite eights_last, <- !app_assoc; reflexivity).
    apply has_terms_app. exists (4/33). split; [apply fraction_has_terms; [exact Positive | lra] |].
    cbn [has_terms]. replace (/ (4/33) - INR 8) with (1/4) by (cbn; field).
    replace (/ (1/4) - INR 4) with 0 by (cbn; field). lra. }
  assert (Range : in_range theta).
  { unfold before in Terms. rewrite Nat.add_comm in Terms.
    destruct (first_term_above_one _ _ _ _ _ Terms); [lia | split; lra]. }
  rewrite <- (Rminus_0_r theta) in Terms. exists theta. do 2 (split; [assumption |]).
  apply (label_from_terms _ 0 _ _ _ _ Range Terms).
  unfold before. rewrite N_of_twos. cbn [has_sign]. lra.
Qed.

Lemma last_term_decides j a t :
  (1 <= a)%nat -> 0 < t < 1 ->
  has_sign (if (a <? 4)%nat then hit else miss)
    (1 + fraction (3%nat :: eights j ++ [8%nat; a]) t - (1 + fraction (3%nat :: eights (S j)) 0)).
Proof.
  intros Ha%at_least_one Ht. rewrite eights_last, !app_comm_cons, !fraction_app.
  (* Both remainders have the form [0; 8, z], which rises with z. *)
  set (r z := / (INR 8 + / z)).
  change (fraction [8%nat; a] t) with (r (INR a + t)).
  change (fraction [8; 4]%nat 0) with (r (INR 4 + 0)).
  assert (Order : forall z z', 1 <= z -> z < z' ->
            fraction (3%nat :: eights j) (r z') < fraction (3%nat :: eights j) (r z)).
  { intros z z' Hz Less. assert (/ z' < / z) by (apply Rinv_lt_contravar; nra).
    assert (0 < / z') by (apply Rinv_0_lt_compat; lra). unfold r. cbn [INR].
    apply smaller_remainder_is_larger.
    - left. apply Rinv_0_lt_compat. lra.
    - apply Rinv_lt_contravar; nra.
    - apply Rle_trans with (/ 1); [apply Rinv_le_contravar |]; lra. }
  destruct (Nat.ltb_spec a 4) as [Small%le_INR | Large%le_INR]; cbn [has_sign].
  - rewrite (S_INR a) in Small. specialize (Order (INR a + t) (INR 4 + 0)). lra.
  - specialize (Order (INR 4 + 0) (INR a + t)). cbn [INR] in *. lra.
Qed.

Theorem theorem_6_4_central_holds : theorem_6_4_central.
Proof.
  intros [| j] Hj; [lia |]. split; [apply central_rational |].
  replace (S j - 1)%nat with j by lia. intros a theta a0 rest Range Irr Begins.
  apply (only_label_from_terms _ _ _ _ _ _ Range Begins). rewrite N_of_twos.
  apply last_term_decides; [| apply (irrational_rest _ _ _ _ Irr Begins)].
  apply (proj1 (Forall_forall _ _) (begins_positive _ _ _ _ Begins)).
  rewrite !in_app_iff. cbn [In]. auto 6.
Qed.

(** Every term a does occur at the deciding place, so both labels do. *)
Example every_deciding_term_occurs j a :
  (1 <= a)%nat ->
  exists theta a0 rest, in_range theta /\ irrational theta /\
    begins theta a0 (repeat 2%nat (4 * j + 2) ++ [1; 3]%nat ++ eights (j - 1) ++ [8%nat; a]) rest.
Proof.
  intro Ha. destruct (dense_irrational 0 1 Rlt_0_1) as (t & Ht & It).
  edestruct irrational_with_terms as (theta & a0 & H);
    [| exact It | lra | exists theta, a0, t; exact H].
  unfold positive_terms. rewrite !Forall_app. repeat split.
  - apply above_one_positive, above_one_repeat.
  - repeat constructor.
  - apply eights_positive.
  - repeat (constructor; [lia |]). constructor.
Qed.

(** * Theorem 7.3: a term 3 comes before the terms 2 *)

(** Whatever comes before the 3, it moves the remainder of N(alpha) only from 1/10 to 1/13. *)
Lemma N_after_three_and_twos earlier j :
  positive_terms earlier ->
  exists g, 1/13 <= g <= 1/10 /\
    N_map (fraction (rev (earlier ++ twos j)) 0) = 1 + fraction (3%nat :: eights j) g.
Proof.
  intros Range%reversed_fraction_range. rewrite rev_app_distr. cbn [twos rev].
  rewrite twos_reversed, !fraction_app. set (s := fraction (rev earlier) 0) in *.
  replace (fraction [3%nat] s) with (/ (3 + s)) by (cbn; f_equal; ring).
  exists (/ (10 + 3 * s)). split; [destruct (inverse_spec (10 + 3 * s)); [lra | nra] |].
  rewrite N_after_twos by (destruct (inverse_spec (3 + s)); [lra | nra]).
  do 2 f_equal. field. lra.
Qed.

(** The 13 leaves a remainder below 1/13, and a further pair 8, 4 leaves one above 1/10. *)
Lemma more_pairs_decide j k g t :
  1/13 <= g <= 1/10 -> 0 < t < 1 ->
  has_sign (if (k <=? j)%nat then hit else miss)
    (1 + fraction (closing k) t - (1 + fraction (3%nat :: eights j) g)).
Proof.
  intros Hg Ht. unfold closing. rewrite app_comm_cons, fraction_app.
  assert (Hu : 0 <= fraction [13%nat] t < 1/13).
  { replace (fraction _ t) with (/ (13 + t)) by (cbn; f_equal; ring).
    destruct (inverse_spec (13 + t)); [lra | nra]. }
  set (u := fraction [13%nat] t) in *. clearbody u.
  destruct (Nat.leb_spec k j) as [Fewer | More]; cbn [has_sign].
  - assert (Above : u < fraction (eights (j - k)) g).
    { destruct (j - k)%nat as [| m]; [cbn; lra |]. pose proof (eights_above_a_tenth m g). lra. }
    apply (smaller_remainder_is_larger k) in Above; [| lra | apply eights_range; lra].
    rewrite !fraction_cons in *. rewrite (eights_split k j g Fewer). lra.
  - assert (Above : g < fraction (eights (k - j)) u).
    { destruct (k - j)%nat as [| m] eqn:E; [lia |]. pose proof (eights_above_a_tenth m u). lra. }
    apply (smaller_remainder_is_larger j) in Above; [| lra | apply eights_range; lra].
    rewrite !fraction_cons in *. rewrite (eights_split j k u) by lia. lra.
Qed.

Theorem theorem_7_3_labels_holds : theorem_7_3_labels.
Proof.
  intros j k earlier theta a0 rest Range Begins More.
  apply (only_label_from_terms _ _ _ _ _ _ Range Begins).
  pose proof (has_terms_rest _ _ _ Begins) as Rest.
  apply begins_positive, Forall_app in Begins as [[Positive _]%Forall_app _].
  destruct (N_after_three_and_twos earlier j Positive) as (g & Hg & ->).
  apply more_pairs_decide; lra.
Qed.

(** Any earlier terms can come before the pattern, with more terms after it. *)
Example every_surrounding_occurs j k earlier :
  positive_terms earlier ->
  exists theta a0 rest, in_range theta /\
    begins theta a0 ((earlier ++ twos j) ++ 1%nat :: closing k) rest /\ rest <> 0.
Proof.
  intro Positive. destruct (dense_irrational 0 1 Rlt_0_1) as (t & Ht & It).
  destruct (irrational_with_terms ((earlier ++ twos j) ++ 1%nat :: closing k) t)
    as (theta & a0 & Range & _ & Begins); [| exact It | lra |].
  - unfold positive_terms. rewrite !Forall_app, Forall_cons_iff.
    repeat split; auto; apply above_one_positive; [apply above_one_twos | apply above_one_closing].
  - exists theta, a0, t. auto using irrational_nonzero.
Qed.
