(** Ordinary continued fractions. *)
Require Export Cutseq.Base.Basics.

Definition positive_terms := Forall (fun a => (1 <= a)%nat).

Lemma at_least_one a : (1 <= a)%nat -> 1 <= INR a.
Proof. apply (le_INR 1). Qed.

Lemma has_terms_range x l t : has_terms x l t -> 0 <= x < 1.
Proof. destruct l; intros [H _]; exact H. Qed.
Lemma has_terms_rest l : forall x t, has_terms x l t -> 0 <= t < 1.
Proof. induction l; intros x t [H H']; [subst; exact H | eapply IHl, H']. Qed.

Lemma has_terms_app u : forall x v t, has_terms x (u ++ v) t <-> exists y, has_terms x u y /\ has_terms y v t.
Proof.
  induction u as [| a u IH]; intros x v t; cbn [app has_terms].
  - split; [intro H; exists x; eauto using has_terms_range | intros (y & [_ ->] & H); exact H].
  - rewrite IH. firstorder.
Qed.

Lemma natural_between a b : INR a < INR b + 1 -> INR b < INR a + 1 -> a = b.
Proof. rewrite <- !S_INR. intros H%INR_lt H'%INR_lt. lia. Qed.

Lemma has_terms_comparable u : forall x v t t', has_terms x u t -> has_terms x v t' -> prefix u v \/ prefix v u.
Proof.
  induction u as [| a u IH]; intros x [| b v] t t'; auto. intros (_ & _ & A) (_ & _ & B).
  pose proof (has_terms_range _ _ _ A). pose proof (has_terms_range _ _ _ B).
  assert (a = b) as <- by (apply natural_between; lra). rewrite !prefix_cons. destruct (IH _ _ _ _ A B); auto.
Qed.

Lemma has_terms_fraction l : forall x t, has_terms x l t -> x = fraction l t /\ positive_terms l.
Proof.
  induction l as [| a l IH]; intros x t [Hx H]; [split; [auto | constructor] |]. destruct H as [P H].
  destruct (IH _ _ H) as [E Hl]. split.
  - cbn. fold (fraction l t). rewrite <- E. field. lra.
  - constructor; [| exact Hl]. apply has_terms_range in H. pose proof (inverse_spec x P).
    destruct a; [cbn in H; nra | lia].
Qed.

Lemma has_terms_same_rest l : forall x t t', has_terms x l t -> has_terms x l t' -> t = t'.
Proof. induction l; intros x t t' [_ A] [_ B]; [congruence | eapply IHl; [apply A | apply B]]. Qed.

Lemma fraction_cons a l t : fraction (a :: l) t = / (INR a + fraction l t).
Proof. reflexivity. Qed.
Lemma fraction_app u v t : fraction (u ++ v) t = fraction u (fraction v t).
Proof. apply fold_right_app. Qed.

Lemma fraction_range l t : positive_terms l -> 0 <= t <= 1 -> 0 <= fraction l t <= 1.
Proof.
  induction 1 as [| a l Ha%at_least_one _ IH]; [auto |]. intros Ht%IH. rewrite fraction_cons.
  pose proof (inverse_spec (INR a + fraction l t)). nra.
Qed.

Lemma fraction_has_terms l t : positive_terms l -> 0 < t < 1 -> 0 < fraction l t /\ has_terms (fraction l t) l t.
Proof.
  induction 1 as [| a l Ha%at_least_one _ IH]; [cbn; lra |]. intros [P H]%IH. rewrite fraction_cons.
  destruct (inverse_spec (INR a + fraction l t)) as [I1 I2]; [lra |]. split; [exact I1 |]. split; [nra |]. split; [exact I1 |].
  rewrite Rinv_inv. replace (INR a + fraction l t - INR a) with (fraction l t) by ring. exact H.
Qed.

Lemma next_term x : { a | 0 < x < 1 -> has_terms x [a] (/ x - INR a) }.
Proof.
  destruct (floor_exists (/ x)) as [k Hk]. exists (Z.to_nat k). intro Hx. pose proof (inverse_spec x (proj1 Hx)).
  assert (-1 < k)%Z by (apply lt_IZR; lra). cbn. rewrite INR_IZR_INZ, Z2Nat.id by lia. lra.
Qed.

Lemma rational_rest l : forall x t, has_terms x l t -> rational x <-> rational t.
Proof.
  induction l as [| a l IH]; intros x t [_ H]; [subst; reflexivity |]. rewrite <- (IH _ _ (proj2 H)).
  split; [auto with rational |]. intro. replace x with (/ (/ x - INR a + INR a)) by (field; lra). auto with rational.
Qed.

Lemma rational_shift theta k : rational (theta - IZR k) <-> rational theta.
Proof. split; [| auto with rational]. intro. replace theta with (theta - IZR k + IZR k) by ring. auto with rational. Qed.

Lemma irrational_rest theta a0 l t : irrational theta -> begins theta a0 l t -> irrational t /\ 0 < t < 1.
Proof.
  intros H B. assert (I : irrational t) by (unfold irrational; rewrite <- (rational_rest _ _ _ B), rational_shift; exact H).
  pose proof (irrational_nonzero t I). apply has_terms_rest in B. split; [exact I | lra].
Qed.

Lemma one_more_term theta a0 l t : begins theta a0 l t -> t <> 0 -> exists a t', begins theta a0 (l ++ [a]) t'.
Proof.
  intros B Ht. destruct (next_term t) as [a H]. pose proof (has_terms_rest _ _ _ B).
  exists a, (/ t - INR a). apply has_terms_app. exists t. split; [exact B | apply H; lra].
Qed.

Lemma begins_same theta a0 a0' l l' t t' : begins theta a0 l t -> begins theta a0' l' t' ->
  a0 = a0' /\ (prefix l l' \/ prefix l' l).
Proof.
  intros A B. pose proof (has_terms_range _ _ _ A). pose proof (has_terms_range _ _ _ B).
  assert (a0 = a0') as <- by (apply integer_between; lra). split; [reflexivity | eapply has_terms_comparable; eauto].
Qed.

(** Euclid's algorithm ends. *)
Lemma rational_ends x : rational x -> 0 <= x < 1 -> exists l, has_terms x l 0.
Proof.
  intros (p & q & Hq & E)%rational_elim.
  assert (H : exists q p, (0 < q)%Z /\ IZR q * x = IZR p).
  { destruct (Z_lt_dec 0 q); [eauto | exists (- q)%Z, (- p)%Z; split; [lia | push_IZR; lra]]. }
  clear p q Hq E. destruct H as (q & H). revert x H. induction q as [q IH] using (well_founded_induction (Z.lt_wf 0)).
  intros x (p & Hq & E) Hx. destruct (Req_dec x 0) as [-> | N]; [exists []; cbn; lra |].
  destruct (next_term x) as [a H]. specialize (H ltac:(lra)). apply IZR_lt in Hq.
  assert (0 < p < q)%Z by (split; apply lt_IZR; nra).
  destruct (IH p ltac:(lia) (/ x - INR a)) as [l Hl]; [| exact (has_terms_rest _ _ _ H) |].
  - exists (q - p * Z.of_nat a)%Z. split; [lia |]. push_IZR. rewrite <- INR_IZR_INZ, <- E. field. exact N.
  - exists ([a] ++ l). apply has_terms_app. eauto.
Qed.

(** * The interval of a list of terms *)
Lemma fraction_between l t : positive_terms l -> 0 <= t <= 1 -> lies_between (fraction l t) (fraction l 0) (fraction l 1).
Proof.
  intros Hl Ht. induction Hl as [| a l Ha%at_least_one Hl IH]; [left; exact Ht |].
  pose proof (fraction_range l t Hl Ht). pose proof (fraction_range l 0 Hl ltac:(lra)).
  pose proof (fraction_range l 1 Hl ltac:(lra)). rewrite !fraction_cons.
  destruct IH; [right | left]; split; apply Rinv_le_contravar; lra.
Qed.

(** The denominators grow by at least 1 with each term. *)
Lemma fraction_difference l : positive_terms l -> forall s t, 0 <= s <= 1 -> 0 <= t <= 1 ->
  exists k, INR (length l) <= k /\ 1 <= k /\ INR (length l) + 1 <= k * (1 + fraction l s) /\
            Rabs (fraction l s - fraction l t) * k <= 1.
Proof.
  intros Hl s t Hs Ht. induction Hl as [| a l Ha%at_least_one Hl (k & K1 & K2 & K3 & K4)].
  - exists 1. cbn. split_Rabs; lra.
  - pose proof (fraction_range l s Hl Hs) as Rs. pose proof (fraction_range l t Hl Ht) as Rt. rewrite !fraction_cons.
    cbn [length]. rewrite S_INR. set (x := fraction l s) in *. set (y := fraction l t) in *. clearbody x y.
    destruct (inverse_spec (INR a + x)) as [X1 X2]; [lra |]. destruct (inverse_spec (INR a + y)) as [Y1 Y2]; [lra |].
    exists (k * (INR a + x)). split; [nra |]. split; [nra |]. split.
    + replace (k * (INR a + x) * (1 + / (INR a + x))) with (k * (INR a + x) + k) by (field; lra). nra.
    + replace (/ (INR a + x) - / (INR a + y)) with ((y - x) * (/ (INR a + x) * / (INR a + y))) by (field; lra).
      rewrite Rabs_mult, (Rabs_minus_sym y), (Rabs_right (_ * _)) by nra.
      replace (_ * (k * _)) with (Rabs (x - y) * k * / (INR a + y)) by (field; lra).
      assert (/ (INR a + y) <= 1) by nra. nra.
Qed.

Lemma fraction_close l s t : positive_terms l -> 0 <= s <= 1 -> 0 <= t <= 1 ->
  Rabs (fraction l s - fraction l t) * INR (length l) <= 1.
Proof.
  intros Hl Hs Ht. destruct (fraction_difference l Hl s t Hs Ht) as (k & ? & _ & _ & ?).
  pose proof (Rabs_pos (fraction l s - fraction l t)). nra.
Qed.
