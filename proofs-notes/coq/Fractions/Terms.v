(** Ordinary continued fractions. A number has one list of terms, which ends exactly when the
    number is rational; and the numbers that begin with n given terms fill an interval of length
    at most 1/n. Nearly every proof is an induction on the list, along the map x -> 1/x - a.

    - [positive_terms l]: every term of the list is at least 1. *)
Require Export Cutseq.Base.Basics.

Definition positive_terms := Forall (fun a => (1 <= a)%nat).

Lemma at_least_one a : (1 <= a)%nat -> 1 <= INR a.
Proof. apply (le_INR 1). Qed.
Lemma natural_between a b : INR a < INR b + 1 -> INR b < INR a + 1 -> a = b.
Proof. rewrite <- !S_INR. intros H%INR_lt H'%INR_lt. lia. Qed.

(** * The value of a list of terms *)

Lemma fraction_cons a l t : fraction (a :: l) t = / (INR a + fraction l t).
Proof. reflexivity. Qed.
Lemma fraction_app u v t : fraction (u ++ v) t = fraction u (fraction v t).
Proof. apply fold_right_app. Qed.

Lemma fraction_range l t : positive_terms l -> 0 <= t <= 1 -> 0 <= fraction l t <= 1.
Proof.
  intros Hl Ht. induction Hl as [| a l Ha%at_least_one _ IH]; [exact Ht |].
  rewrite fraction_cons. pose proof (inverse_spec (INR a + fraction l t)). nra.
Qed.

(** * The terms of a number *)

Lemma has_terms_range x l t : has_terms x l t -> 0 <= x < 1.
Proof. destruct l; intros [H _]; exact H. Qed.
Lemma has_terms_rest l : forall x t, has_terms x l t -> 0 <= t < 1.
Proof. induction l; intros x t [H H']; [subst; exact H | eapply IHl, H']. Qed.

Lemma has_terms_app u : forall x v t,
  has_terms x (u ++ v) t <-> exists y, has_terms x u y /\ has_terms y v t.
Proof.
  induction u as [| a u IH]; intros x v t; cbn [app has_terms].
  - split.
    + intro H. exists x. eauto using has_terms_range.
    + intros (y & [_ ->] & H). exact H.
  - rewrite IH. firstorder.
Qed.

(** A number is the value of its terms and its rest, *)
Lemma has_terms_fraction l : forall x t, has_terms x l t -> x = fraction l t /\ positive_terms l.
Proof.
  induction l as [| a l IH]; intros x t [Hx H]; [split; [auto | constructor] |].
  destruct H as [positive H]. destruct (IH _ _ H) as [E Hl]. split.
  - rewrite fraction_cons, <- E. field. lra.
  - constructor; [| exact Hl].
    (* The term is not 0, since 1/x > 1 and less than 1 is left. *)
    apply has_terms_range in H. pose proof (inverse_spec x positive).
    destruct a; [cbn in H; nra | lia].
Qed.

(** and conversely, if the rest is strictly between 0 and 1. *)
Lemma fraction_has_terms l t :
  positive_terms l -> 0 < t < 1 -> 0 < fraction l t /\ has_terms (fraction l t) l t.
Proof.
  intros Hl Ht. induction Hl as [| a l Ha%at_least_one _ [positive IH]]; [cbn; lra |].
  rewrite fraction_cons. cbn [has_terms]. rewrite Rinv_inv.
  replace (INR a + fraction l t - INR a) with (fraction l t) by ring.
  destruct (inverse_spec (INR a + fraction l t)); [lra |].
  repeat split; try assumption; nra.
Qed.

(** * The terms are unique *)

Lemma has_terms_comparable u : forall x v t t',
  has_terms x u t -> has_terms x v t' -> prefix u v \/ prefix v u.
Proof.
  induction u as [| a u IH]; intros x [| b v] t t'; auto.
  intros (_ & _ & A) (_ & _ & B).
  assert (a = b) as <-.
  { apply has_terms_range in A, B. apply natural_between; lra. }
  rewrite !prefix_cons. destruct (IH _ _ _ _ A B); auto.
Qed.

Lemma has_terms_same_rest l : forall x t t', has_terms x l t -> has_terms x l t' -> t = t'.
Proof. induction l; intros x t t' [_ A] [_ B]; [congruence | eapply IHl; [apply A | apply B]]. Qed.

Lemma begins_same theta a0 a0' l l' t t' : begins theta a0 l t -> begins theta a0' l' t' ->
  a0 = a0' /\ (prefix l l' \/ prefix l' l).
Proof.
  intros A B.
  assert (a0 = a0') as <-.
  { apply has_terms_range in A, B. apply integer_between; lra. }
  split; [reflexivity | exact (has_terms_comparable _ _ _ _ _ A B)].
Qed.

(** * The terms go on until the rest is 0 *)

Lemma next_term x : { a | 0 < x < 1 -> has_terms x [a] (/ x - INR a) }.
Proof.
  destruct (floor_exists (/ x)) as [k Hk]. exists (Z.to_nat k).
  intro Hx. pose proof (inverse_spec x (proj1 Hx)).
  assert (-1 < k)%Z by (apply lt_IZR; lra).
  cbn. rewrite INR_IZR_INZ, Z2Nat.id by lia. lra.
Qed.

Lemma one_more_term theta a0 l t :
  begins theta a0 l t -> t <> 0 -> exists a t', begins theta a0 (l ++ [a]) t'.
Proof.
  intros B Ht. destruct (next_term t) as [a H]. exists a, (/ t - INR a).
  apply has_terms_app. exists t. split; [exact B |].
  apply H. apply has_terms_rest in B. lra.
Qed.

(** * They end for the rationals only *)

Lemma rational_rest l : forall x t, has_terms x l t -> rational x <-> rational t.
Proof.
  induction l as [| a l IH]; intros x t [_ H]; [subst; reflexivity |].
  rewrite <- (IH _ _ (proj2 H)). split; intro; [auto with rational |].
  replace x with (/ (/ x - INR a + INR a)) by (field; lra). auto with rational.
Qed.

Lemma rational_shift theta k : rational (theta - IZR k) <-> rational theta.
Proof.
  split; intro; [| auto with rational].
  replace theta with (theta - IZR k + IZR k) by ring. auto with rational.
Qed.

Lemma irrational_rest theta a0 l t :
  irrational theta -> begins theta a0 l t -> irrational t /\ 0 < t < 1.
Proof.
  intros H B.
  assert (Ht : irrational t).
  { unfold irrational. rewrite <- (rational_rest _ _ _ B), rational_shift. exact H. }
  split; [exact Ht |]. apply irrational_nonzero in Ht. apply has_terms_rest in B. lra.
Qed.

(** Euclid's algorithm ends: what is left of p/q after one term has the denominator p < q. *)
Lemma euclid_terms_end q : forall p x,
  (0 < q)%Z -> IZR q * x = IZR p -> 0 <= x < 1 -> exists l, has_terms x l 0.
Proof.
  induction q as [q IH] using (well_founded_induction (Z.lt_wf 0)). intros p x Hq%IZR_lt E Hx.
  destruct (Req_dec x 0) as [-> | nonzero]; [exists []; cbn; lra |].
  destruct (next_term x) as [a H]. specialize (H ltac:(lra)).
  assert (0 < p < q)%Z by (split; apply lt_IZR; nra).
  destruct (IH p ltac:(lia) (q - p * Z.of_nat a)%Z (/ x - INR a)) as [l Hl].
  - lia.
  - push_IZR. rewrite <- INR_IZR_INZ, <- E. field. exact nonzero.
  - exact (has_terms_rest _ _ _ H).
  - exists ([a] ++ l). apply has_terms_app. eauto.
Qed.

Lemma rational_ends x : rational x -> 0 <= x < 1 -> exists l, has_terms x l 0.
Proof.
  intros (p & q & Hq & E)%rational_elim. destruct (Z_lt_dec 0 q).
  - apply (euclid_terms_end q p); assumption.
  - apply (euclid_terms_end (- q) (- p)); [lia | push_IZR; lra].
Qed.

(** * The interval of a list of terms *)

Lemma fraction_between l t : positive_terms l -> 0 <= t <= 1 ->
  lies_between (fraction l t) (fraction l 0) (fraction l 1).
Proof.
  intros Hl Ht. induction Hl as [| a l Ha%at_least_one Hl IH]; [left; exact Ht |].
  pose proof (fraction_range l t Hl Ht).
  pose proof (fraction_range l 0 Hl ltac:(lra)).
  pose proof (fraction_range l 1 Hl ltac:(lra)).
  (* Each term reverses the order. *)
  rewrite !fraction_cons. destruct IH; [right | left]; split; apply Rinv_le_contravar; lra.
Qed.

(** One more term shrinks a distance by at least the factor by which the denominator grows. *)
Lemma term_shrinks_distance a x y : 1 <= a -> 0 <= x -> 0 <= y ->
  Rabs (/ (a + x) - / (a + y)) * (a + x) <= Rabs (x - y).
Proof.
  intros Ha Hx Hy.
  rewrite <- (Rabs_right (a + x)) at 2 by lra. rewrite <- Rabs_mult.
  replace ((/ (a + x) - / (a + y)) * (a + x)) with ((y - x) * / (a + y)) by (field; lra).
  assert (0 < / (a + y) <= 1) by (pose proof (inverse_spec (a + y)); nra).
  rewrite Rabs_mult, (Rabs_minus_sym y), (Rabs_right (/ _)) by lra.
  pose proof (Rabs_pos (x - y)). nra.
Qed.

(** Here k is the denominator of [fraction l s]. It grows by at least 1 with each term. *)
Lemma fraction_difference l : positive_terms l -> forall s t, 0 <= s <= 1 -> 0 <= t <= 1 ->
  exists k, INR (length l) <= k /\ 1 <= k /\ INR (length l) + 1 <= k * (1 + fraction l s) /\
            Rabs (fraction l s - fraction l t) * k <= 1.
Proof.
  intros Hl s t Hs Ht.
  induction Hl as [| a l Ha%at_least_one Hl (k & _ & Hk & grows & close)].
  - exists 1. cbn. split_Rabs; lra.
  - pose proof (fraction_range l s Hl Hs) as Hx. pose proof (fraction_range l t Hl Ht) as Hy.
    rewrite !fraction_cons. cbn [length]. rewrite S_INR.
    set (x := fraction l s) in *. set (y := fraction l t) in *.
    exists (k * (INR a + x)). repeat split; [nra | nra | |].
    + replace (k * (INR a + x) * (1 + / (INR a + x))) with (k * (INR a + x) + k) by (field; lra).
      nra.
    + pose proof (term_shrinks_distance (INR a) x y Ha (proj1 Hx) (proj1 Hy)) as shrinks.
      clear - shrinks close Hk. nra.
Qed.

Lemma fraction_close l s t : positive_terms l -> 0 <= s <= 1 -> 0 <= t <= 1 ->
  Rabs (fraction l s - fraction l t) * INR (length l) <= 1.
Proof.
  intros Hl Hs Ht. destruct (fraction_difference l Hl s t Hs Ht) as (k & ? & _ & _ & ?).
  pose proof (Rabs_pos (fraction l s - fraction l t)). nra.
Qed.
