(** Tactics, and the facts about matrices, lists and numbers that every proof uses.

    - [push_IZR]: moves the embedding of Z in R inside sums and products, everywhere.
    - [expand]: unfolds everything but arithmetic, everywhere.
    - [entries]: names the four entries of each matrix in the context.
    - [matrices]: proves a fact about matrices entry by entry.
    - [small P]: P holds of all small enough positive numbers.
    - [first_positive a b]: the first of a and b that is not zero is positive.

    Plain [auto] knows that SL(2, Z) is a group and the evident facts about prefixes, and
    [auto with rational] knows that the rationals are a field. *)
Require Export Lia Lra Psatz Classical Formal.Statements Cutseq.Base.Lengths.

(** * Tactics *)

Ltac push_IZR := repeat (rewrite ?plus_IZR, ?mult_IZR, ?minus_IZR, ?opp_IZR in *).

Ltac expand :=
  cbv - [Rplus Rmult Ropp Rminus Rinv Rdiv IZR INR Rlt Rle Rgt Rge sqrt Rabs
         Z.add Z.mul Z.opp Z.sub Z.lt Z.le Z.gt Z.ge not iff] in *.

Ltac entries := repeat match goal with m : matrix |- _ => destruct m end.
Ltac matrices := entries; expand; try (f_equal; ring); try lia.

(** * Matrices *)

Lemma times_assoc x y z : times (times x y) z = times x (times y z).
Proof. matrices. Qed.
Lemma times_identity_l x : times identity x = x.
Proof. matrices. Qed.
Lemma times_identity_r x : times x identity = x.
Proof. matrices. Qed.
Lemma det_times x y : det (times x y) = (det x * det y)%Z.
Proof. matrices. Qed.

Lemma SL2_identity : SL2 identity.
Proof. reflexivity. Qed.
Lemma SL2_times x y : SL2 x -> SL2 y -> SL2 (times x y).
Proof. unfold SL2. rewrite det_times. lia. Qed.
Lemma SL2_inverse x : SL2 x -> SL2 (inverse x).
Proof. matrices. Qed.
Lemma SL2_letter x : SL2 (cutting_matrix x).
Proof. destruct x; reflexivity. Qed.
Lemma SL2_product w : SL2 (product w).
Proof. induction w; [reflexivity | apply SL2_times; [apply SL2_letter | assumption]]. Qed.
Global Hint Resolve SL2_identity SL2_times SL2_inverse SL2_letter SL2_product : core.

Lemma SL2_real a b c d : SL2 (M a b c d) -> IZR a * IZR d - IZR b * IZR c = 1.
Proof. intro H. apply IZR_eq in H. unfold det in H. push_IZR. exact H. Qed.

Lemma inverse_r g : SL2 g -> times g (inverse g) = identity.
Proof. destruct g. expand. intro. f_equal; lia. Qed.
Lemma inverse_l g : SL2 g -> times (inverse g) g = identity.
Proof. destruct g. expand. intro. f_equal; lia. Qed.
Lemma inverse_inverse g : inverse (inverse g) = g.
Proof. matrices. Qed.
Lemma inverse_times g h : inverse (times g h) = times (inverse h) (inverse g).
Proof. matrices. Qed.
Lemma negative_negative g : negative (negative g) = g.
Proof. matrices. Qed.

(** Equality up to sign is an equivalence, and products respect it. *)
Lemma sign_refl g : up_to_sign g g.
Proof. left. reflexivity. Qed.
Lemma sign_sym g h : up_to_sign g h -> up_to_sign h g.
Proof. intros [-> | ->]; [left | right; rewrite negative_negative]; reflexivity. Qed.
Lemma sign_trans g h k : up_to_sign g h -> up_to_sign h k -> up_to_sign g k.
Proof. intros [-> | ->] [-> | ->]; unfold up_to_sign; rewrite ?negative_negative; auto. Qed.
Lemma sign_times g g' h h' :
  up_to_sign g g' -> up_to_sign h h' -> up_to_sign (times g h) (times g' h').
Proof. intros [-> | ->] [-> | ->]; [left | right | right | left]; matrices. Qed.
Lemma sign_SL2 g h : up_to_sign g h -> SL2 h -> SL2 g.
Proof. intros [-> | ->]; matrices. Qed.
Global Hint Resolve sign_refl : core.

Lemma product_cons x w : product (x :: w) = times (cutting_matrix x) (product w).
Proof. reflexivity. Qed.

Lemma product_app u v : product (u ++ v) = times (product u) (product v).
Proof.
  induction u as [| x u IH]; [symmetry; apply times_identity_l |].
  cbn [app]. rewrite !product_cons, IH, times_assoc. reflexivity.
Qed.

(** * Prefixes *)

Lemma prefix_refl {A} (w : list A) : prefix w w.
Proof. exists []. symmetry. apply app_nil_r. Qed.
Lemma prefix_nil {A} (w : list A) : prefix [] w.
Proof. exists w. reflexivity. Qed.
Lemma prefix_app {A} (u v : list A) : prefix u (u ++ v).
Proof. exists v. reflexivity. Qed.
Global Hint Resolve prefix_refl prefix_nil prefix_app : core.

Lemma prefix_trans {A} (u v w : list A) : prefix u v -> prefix v w -> prefix u w.
Proof. intros [a ->] [b ->]. rewrite <- app_assoc. auto. Qed.

Lemma prefix_cons {A} (x y : A) u v : prefix (x :: u) (y :: v) <-> x = y /\ prefix u v.
Proof.
  split.
  - intros [a [= -> ->]]. auto.
  - intros [-> [a ->]]. exists a. reflexivity.
Qed.

Lemma prefix_under {A} (w u v : list A) : prefix (w ++ u) (w ++ v) <-> prefix u v.
Proof. induction w; [reflexivity |]. cbn [app]. rewrite prefix_cons. tauto. Qed.
Lemma prefix_map {A B} (f : A -> B) u v : prefix u v -> prefix (map f u) (map f v).
Proof. intros [a ->]. rewrite map_app. auto. Qed.

Lemma prefix_length {A} (u v : list A) : prefix u v -> (length u <= length v)%nat.
Proof. intros [a ->]. rewrite length_app. lia. Qed.
Lemma prefix_same_length {A} (u v : list A) : prefix u v -> (length v <= length u)%nat -> u = v.
Proof. intros [[| x a] ->]; rewrite length_app; cbn; [rewrite app_nil_r; reflexivity | lia]. Qed.

(** Of two comparable words, the shorter is the prefix. *)
Lemma prefix_by_length {A} (u v : list A) :
  prefix u v \/ prefix v u -> (length u <= length v)%nat -> prefix u v.
Proof. intros [H | H] L; [exact H | rewrite (prefix_same_length v u); auto]. Qed.

Lemma prefixes_comparable {A} (u : list A) :
  forall v w, prefix u w -> prefix v w -> prefix u v \/ prefix v u.
Proof.
  induction u as [| x u IH]; intros [| y v] w; auto.
  destruct w as [| z w]; [intros [? [=]] |].
  rewrite !prefix_cons. intros [-> Hu] [-> Hv].
  destruct (IH v w Hu Hv); auto.
Qed.

(** * The first terms of a sequence *)

Lemma first_S {A} n (s : nat -> A) : first (S n) s = first n s ++ [s n].
Proof. unfold first. rewrite seq_S, map_app. reflexivity. Qed.
Lemma first_cons {A} n (s : nat -> A) : first (S n) s = s 0%nat :: first n (fun k => s (S k)).
Proof. unfold first. cbn [seq map]. rewrite <- seq_shift, map_map. reflexivity. Qed.
Lemma first_length {A} n (s : nat -> A) : length (first n s) = n.
Proof. unfold first. rewrite length_map. apply length_seq. Qed.

Lemma first_ext {A} n (s s' : nat -> A) :
  first n s = first n s' <-> forall k, (k < n)%nat -> s k = s' k.
Proof.
  unfold first. rewrite map_ext_in_iff. split; intros H k Hk; apply H.
  - apply in_seq. lia.
  - apply in_seq in Hk. lia.
Qed.

Lemma first_add {A} n m (s : nat -> A) :
  first (n + m) s = first n s ++ first m (fun k => s (n + k)%nat).
Proof.
  induction m as [| m IH].
  - rewrite Nat.add_0_r. symmetry. apply app_nil_r.
  - rewrite Nat.add_succ_r, !first_S, IH, app_assoc. reflexivity.
Qed.

Lemma first_prefix {A} n m (s : nat -> A) : (n <= m)%nat -> prefix (first n s) (first m s).
Proof. intro. replace m with (n + (m - n))%nat by lia. rewrite first_add. auto. Qed.

Lemma block_cons {A} (s : Z -> A) j n : block s j (S n) = s j :: block s (j + 1) n.
Proof. unfold block. rewrite first_cons. f_equal; [| apply first_ext; intros]; f_equal; lia. Qed.

(** * Other facts about lists *)

Lemma repeat_snoc {A} (x : A) n w : repeat x n ++ x :: w = x :: repeat x n ++ w.
Proof. induction n; cbn; congruence. Qed.

Lemma plain_app u v : plain (u ++ v) <-> plain u /\ plain v.
Proof. apply Forall_app. Qed.
Lemma plain_cons x w : plain (x :: w) <-> (x = cL \/ x = cR \/ x = cJ) /\ plain w.
Proof. apply Forall_cons_iff. Qed.
Lemma plain_nil : plain [].
Proof. constructor. Qed.
Global Hint Resolve plain_nil : core.

(** Among infinitely many values from a list, two are equal. [P n x] says that x is a value at n. *)
Lemma pigeonhole {A} (l : list A) (P : nat -> A -> Prop) :
  (forall n, exists x, In x l /\ P n x) -> exists j k x, (j < k)%nat /\ P j x /\ P k x.
Proof.
  intro H. apply NNPP. intro no_repeat.
  (* If no value is taken twice, then from some point on no value in the list is taken. *)
  assert (used_up : exists N, forall n x, (N <= n)%nat -> In x l -> ~ P n x).
  { clear H. induction l as [| y l [N IH]]; [exists 0%nat; intros n x _ [] |].
    destruct (classic (exists j, P j y)) as [[j Hj] | never].
    - exists (N + S j)%nat. intros n x Hn [<- | Hx]; [| apply IH; [lia | exact Hx]].
      intro Hy. apply no_repeat. exists j, n, y. split; [lia | auto].
    - exists N. intros n x Hn [<- | Hx]; [intro |]; eauto. }
  destruct used_up as [N none], (H N) as (x & Hx & taken).
  exact (none N x (le_n N) Hx taken).
Qed.

(** * Real numbers *)

Lemma square_positive x : x <> 0 -> 0 < x * x.
Proof. nra. Qed.

(** All that [nra] needs to know of a reciprocal. *)
Lemma inverse_spec x : 0 < x -> 0 < / x /\ / x * x = 1.
Proof. intro. split; [apply Rinv_0_lt_compat; assumption | field; lra]. Qed.

Lemma floor_exists x : { k : Z | IZR k <= x < IZR k + 1 }.
Proof. exists (Int_part x). pose proof (base_Int_part x). lra. Qed.

Lemma integer_between (k l : Z) : IZR k < IZR l + 1 -> IZR l < IZR k + 1 -> k = l.
Proof. rewrite <- !plus_IZR. intros H H'. apply lt_IZR in H, H'. lia. Qed.

Lemma natural_above x : exists n : nat, x < INR n.
Proof.
  destruct (archimed x) as [H _]. exists (Z.abs_nat (up x)).
  rewrite INR_IZR_INZ. apply (Rlt_le_trans _ _ _ H), IZR_le. lia.
Qed.

(** * Rational numbers *)

Lemma rational_by x p q : IZR q * x = IZR p -> q <> 0%Z -> rational x.
Proof.
  intros H Hq. exists p, q. split; [exact Hq |].
  rewrite <- H. field. apply not_0_IZR, Hq.
Qed.

Lemma rational_elim x : rational x -> exists p q, q <> 0%Z /\ IZR q * x = IZR p.
Proof. intros (p & q & Hq & ->). exists p, q. split; [exact Hq |]. field. apply not_0_IZR, Hq. Qed.

Lemma rational_IZR p : rational (IZR p).
Proof. apply (rational_by _ p 1); [ring | lia]. Qed.
Lemma rational_INR n : rational (INR n).
Proof. rewrite INR_IZR_INZ. apply rational_IZR. Qed.

Lemma rational_plus x y : rational x -> rational y -> rational (x + y).
Proof.
  intros (p & q & ? & H)%rational_elim (r & s & ? & H')%rational_elim.
  apply (rational_by _ (p * s + r * q) (q * s)); [push_IZR; rewrite <- H, <- H'; ring | lia].
Qed.

Lemma rational_mult x y : rational x -> rational y -> rational (x * y).
Proof.
  intros (p & q & ? & H)%rational_elim (r & s & ? & H')%rational_elim.
  apply (rational_by _ (p * r) (q * s)); [push_IZR; rewrite <- H, <- H'; ring | lia].
Qed.

Lemma rational_opp x : rational x -> rational (- x).
Proof.
  intro Hx. replace (- x) with (-1 * x) by ring.
  apply rational_mult; [apply rational_IZR | exact Hx].
Qed.

Lemma rational_minus x y : rational x -> rational y -> rational (x - y).
Proof. intros. apply rational_plus, rational_opp; assumption. Qed.

(** In Coq the reciprocal of 0 is 0, so there is no exception. *)
Lemma rational_inv x : rational x -> rational (/ x).
Proof.
  destruct (Req_dec x 0) as [-> | Hx]; [rewrite Rinv_0; auto |].
  intros (p & q & Hq & H)%rational_elim. apply (rational_by _ q p).
  - rewrite <- H. field. exact Hx.
  - intros ->. apply not_0_IZR in Hq. nra.
Qed.

Lemma rational_div x y : rational x -> rational y -> rational (x / y).
Proof. intros. apply rational_mult, rational_inv; assumption. Qed.

Create HintDb rational.
Global Hint Resolve rational_IZR rational_INR rational_plus rational_mult rational_opp
  rational_minus rational_inv rational_div : rational.

Lemma irrational_nonzero x : irrational x -> x <> 0.
Proof. intros H ->. apply H, rational_IZR. Qed.

(** * Properties of all small positive numbers *)

Definition small (P : R -> Prop) := exists eps, 0 < eps /\ forall d, 0 < d < eps -> P d.

Lemma small_and P Q : small P -> small Q -> small (fun d => P d /\ Q d).
Proof.
  intros (a & Ha & HP) (b & Hb & HQ).
  exists (Rmin a b). split; [apply Rmin_pos; assumption |].
  pose proof (Rmin_l a b). pose proof (Rmin_r a b).
  intros d Hd. split; [apply HP | apply HQ]; lra.
Qed.

Lemma small_imp (P Q : R -> Prop) : small P -> (forall d, 0 < d -> P d -> Q d) -> small Q.
Proof. intros (a & Ha & HP) H. exists a. split; [exact Ha |]. intros d Hd. apply H, HP; tauto. Qed.
Lemma small_all (P : R -> Prop) : (forall d, 0 < d -> P d) -> small P.
Proof. intro H. exists 1. split; [lra |]. intros d Hd. apply H, Hd. Qed.
Lemma small_some P : small P -> exists d, 0 < d /\ P d.
Proof. intros (a & Ha & HP). exists (a / 2). split; [| apply HP]; lra. Qed.

Lemma small_Forall {A} (P : A -> R -> Prop) l :
  (forall x, In x l -> small (P x)) -> small (fun d => forall x, In x l -> P x d).
Proof.
  induction l as [| y l IH]; intro H; [apply small_all; intros ? ? ? [] |].
  pose proof (H y (in_eq y l)) as Hy.
  specialize (IH (fun x Hx => H x (in_cons y x l Hx))).
  apply (small_imp _ _ (small_and _ _ Hy IH)). intros d _ [? ?] x [<- | ?]; auto.
Qed.

(** This holds exactly when a + b d is positive for all small d > 0. *)
Definition first_positive a b := 0 < a \/ a = 0 /\ 0 < b.

Lemma small_linear a b : first_positive a b -> small (fun d => 0 < a + b * d).
Proof.
  intros [Ha | [-> Hb]]; [| apply small_all; intros; nra].
  destruct (Rle_dec 0 b); [apply small_all; intros; nra |].
  (* A falling line stays positive up to its root. *)
  exists (a / - b). split; [apply Rdiv_lt_0_compat; lra |].
  intros d Hd. assert (a / - b * - b = a) by (field; lra). nra.
Qed.

Lemma small_linear_weak a b :
  small (fun d => 0 <= a + b * d) -> first_positive a b \/ a = 0 /\ b = 0.
Proof.
  intro H. apply NNPP. intro no.
  (* Otherwise a + b d would be negative for small d. *)
  assert (first_positive (- a) (- b)) as H'%small_linear by (unfold first_positive in *; lra).
  destruct (small_some _ (small_and _ _ H H')) as (d & ? & ? & ?). lra.
Qed.

Lemma small_linear_inv a b : small (fun d => 0 < a + b * d) -> first_positive a b.
Proof.
  intro H. destruct (small_linear_weak a b) as [positive | [-> ->]].
  - apply (small_imp _ _ H). intros. lra.
  - exact positive.
  - destruct (small_some _ H) as (d & ? & ?). lra.
Qed.
