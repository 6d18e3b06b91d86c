(** The ACF as a stream of symbols, which is how the machine of Theorem 5.2 meets it.

    A number is a pair (p, q) of reals that stands for p/q, so that (1, 0) is infinity.
    - [valid X]: neither entry of the pair X is negative, and they are not both 0.
    - [symbol X]: the first symbol of the ACF of X, or None if X is infinity, whose ACF is empty.
    - [after X]: the number that the rest of that ACF stands for.
    - [symbol_word X]: the first symbol as a word, of length 1 or 0.
    - [spelt X w Y]: the ACF of X is w followed by the ACF of Y.

    An R takes 1 from a number that is at least 1, and an F inverts a smaller one. So a term a is
    spelt by a subtractions and an inversion, and this stream is the ACF of the specification. *)
Require Export Cutseq.Fractions.Conversions.

(** * One symbol *)

Definition symbol '((p, q) : R * R) :=
  if Req_EM_T q 0 then None else if Rle_dec q p then Some aR else Some aF.
Definition after '((p, q) : R * R) :=
  match symbol (p, q) with Some aR => (p - q, q) | Some _ => (q, p) | None => (p, q) end.
Definition valid '((p, q) : R * R) := 0 <= p /\ 0 <= q /\ 0 < p + q.

Lemma symbol_cases p q : valid (p, q) ->
  q = 0 /\ symbol (p, q) = None /\ after (p, q) = (p, q) \/
  0 < q <= p /\ symbol (p, q) = Some aR /\ after (p, q) = (p - q, q) \/
  p < q /\ symbol (p, q) = Some aF /\ after (p, q) = (q, p).
Proof.
  unfold after, symbol. cbn [valid]. intro V.
  destruct (Req_EM_T q 0); [left | destruct (Rle_dec q p); right; [left | right]];
    repeat split; lra.
Qed.

Lemma valid_after X : valid X -> valid (after X).
Proof.
  destruct X as [p q]. intro V.
  destruct (symbol_cases p q V) as [(? & _ & ->) | [(? & _ & ->) | (? & _ & ->)]]; cbn in *; lra.
Qed.

Lemma infinity_has_no_symbol p : symbol (p, 0) = None.
Proof. cbn. destruct (Req_EM_T 0 0); tauto. Qed.

Lemma after_the_end X : symbol X = None -> after X = X.
Proof. destruct X. unfold after. intros ->. reflexivity. Qed.

(** * Words *)

Fixpoint spelt x w y :=
  match w with [] => y = x | s :: w => symbol x = Some s /\ spelt (after x) w y end.

Definition symbol_word X := match symbol X with Some s => [s] | None => [] end.

Lemma spelt_symbol_word X : spelt X (symbol_word X) (after X).
Proof. unfold symbol_word. destruct (symbol X) eqn:E; cbn [spelt]; auto using after_the_end. Qed.

Lemma spelt_app u : forall x y v z, spelt x u y -> spelt y v z -> spelt x (u ++ v) z.
Proof.
  induction u as [| s u IH]; intros x y v z; cbn [spelt app]; [congruence |].
  intros [First Rest] V. eauto.
Qed.

Lemma spelt_R p q w y : 0 < q <= p -> spelt (p - q, q) w y -> spelt (p, q) (aR :: w) y.
Proof.
  intros Large Rest. cbn [spelt].
  destruct (symbol_cases p q) as [[? _] | [(_ & -> & ->) | [? _]]]; cbn; auto; lra.
Qed.

Lemma spelt_F p q w y : 0 <= p < q -> spelt (q, p) w y -> spelt (p, q) (aF :: w) y.
Proof.
  intros Small Rest. cbn [spelt].
  destruct (symbol_cases p q) as [[? _] | [[? _] | (_ & -> & ->)]]; cbn; auto; lra.
Qed.

(** Between 1/2 and 1, the first term is 1. *)
Lemma spelt_term_one p q : p < q < 2 * p -> spelt (p, q) [aF; aR; aF] (p, q - p).
Proof.
  intro H. apply spelt_F; [lra |]. apply spelt_R; [lra |]. apply spelt_F; [lra | reflexivity].
Qed.

Lemma spelt_run a p q : 0 <= p -> 0 < q -> spelt (INR a * q + p, q) (repeat aR a) (p, q).
Proof.
  intros P Q. induction a as [| a IH]; [cbn; f_equal; ring |].
  rewrite S_INR. apply spelt_R; [pose proof (pos_INR a); nra |].
  replace (_ - q) with (INR a * q + p) by ring. exact IH.
Qed.

(** The terms l of x spell its ACF as far as 1/t, where t is the remainder. *)
Lemma spelt_terms l : forall x t k, has_terms x l t -> 0 < k ->
  exists k', spelt (k * x, k) (aF :: term_words l) (k', k' * t).
Proof.
  induction l as [| a l IH]; intros x t k [Hx Terms] K.
  - exists k. subst t. apply spelt_F; [nra | reflexivity].
  - destruct Terms as [Pos Terms]. assert (Kx : 0 < k * x) by nra.
    destruct (IH _ _ _ Terms Kx) as [k' Rest]. exists k'.
    apply spelt_F; [nra |]. rewrite term_words_cons. eapply spelt_app; [| exact Rest].
    replace k with (INR a * (k * x) + k * x * (/ x - INR a)) at 1 by (field; lra).
    apply has_terms_range in Terms. apply spelt_run; nra.
Qed.

(** * The stream is the ACF *)

Lemma iter_after n x : Nat.iter (S n) after x = Nat.iter n after (after x).
Proof. induction n as [| n IH]; [reflexivity | exact (f_equal after IH)]. Qed.

(** A word that is spelt gives the first symbols of the stream, or all if it leads to infinity. *)
Lemma spelt_stream w : forall x y n, spelt x w y -> (n < length w)%nat \/ symbol y = None ->
  symbol (Nat.iter n after x) = nth_error w n.
Proof.
  induction w as [| s w IH]; intros x y n.
  - intros -> [Short | Over]; [inversion Short |].
    induction n as [| n IH]; [exact Over |].
    rewrite iter_after, (after_the_end _ Over), IH. destruct n; reflexivity.
  - intros [First Rest] Far. destruct n as [| n]; [exact First |].
    rewrite iter_after. apply (IH _ y _ Rest).
    destruct Far as [Short | Over]; [left; cbn in Short; lia | right; exact Over].
Qed.

Lemma terms_give_stream x l t n : has_terms x l t ->
  (n < length (aF :: term_words l))%nat \/ t = 0 ->
  symbol (Nat.iter n after (x, 1)) = nth_error (aF :: term_words l) n.
Proof.
  intros Terms Far. destruct (spelt_terms l _ _ 1 Terms Rlt_0_1) as [k Spelt].
  rewrite Rmult_1_l in Spelt. apply (spelt_stream _ _ _ n Spelt).
  destruct Far as [Short | ->]; [auto | right].
  rewrite Rmult_0_r. apply infinity_has_no_symbol.
Qed.

Lemma terms_pass_any_symbol x n : 0 <= x < 1 ->
  exists l t, has_terms x l t /\ ((n < length (aF :: term_words l))%nat \/ t = 0).
Proof.
  intro Hx. induction n as [| n (l & t & Terms & Far)].
  - exists [], x. cbn. auto.
  - destruct (Req_dec t 0) as [Over | More]; [eauto |]. destruct Far as [Far | ?]; [| tauto].
    destruct (next_term t) as [a Next]. pose proof (has_terms_rest _ _ _ Terms).
    exists (l ++ [a]), (/ t - INR a). split.
    + apply has_terms_app. exists t. split; [exact Terms | apply Next; lra].
    + left. unfold term_words in *. rewrite flat_map_app. cbn [flat_map length] in *.
      rewrite !length_app. cbn [length]. lia.
Qed.

(** After the R^-1 of a negative theta, the ACF is the stream of the fractional part. *)
Lemma acf_is_stream theta below n s :
  let x := theta - IZR (integer_part below) in 0 <= x < 1 ->
  (exists w, acf theta w /\ nth_error w ((if below then 1 else 0) + n) = Some s) <->
  symbol (Nat.iter n after (x, 1)) = Some s.
Proof.
  intros x Hx.
  assert (Shift : forall l,
    nth_error (acf_word (integer_part below) l) ((if below then 1 else 0) + n) =
    nth_error (aF :: term_words l) n) by (destruct below; reflexivity).
  split.
  - intros (w & (a0 & l & t & B & v & E) & Nth).
    assert (a0 = integer_part below) as ->.
    { apply has_terms_range in B. unfold x in Hx. apply integer_between; lra. }
    rewrite <- (nth_error_app1 w v), <- E, Shift in Nth by (apply nth_error_Some; congruence).
    rewrite <- Nth. apply (terms_give_stream _ _ _ _ B). left. apply nth_error_Some. congruence.
  - destruct (terms_pass_any_symbol x n Hx) as (l & t & B & Far).
    rewrite (terms_give_stream _ _ _ _ B Far), <- Shift.
    eexists. split; [eapply expansion_word, B | eassumption].
Qed.

Lemma presents_stream theta input below : presents (acf theta) input ->
  let x := theta - IZR (integer_part below) in 0 <= x < 1 ->
  forall n, input ((if below then 1 else 0) + n)%nat = symbol (Nat.iter n after (x, 1)).
Proof.
  intros Presents x Hx n. destruct (symbol _) as [s |] eqn:Stream.
  - apply Presents, acf_is_stream; assumption.
  - destruct (input _) as [s |] eqn:Input; [| reflexivity].
    apply Presents, acf_is_stream in Input; [| exact Hx]. fold x in Input. congruence.
Qed.

Lemma presents_minus_sign theta input :
  presents (acf theta) input -> -1 <= theta < 0 -> input 0%nat = Some aRinv.
Proof.
  intros Presents Negative. apply Presents. exists (acf_word (-1) []). split; [| reflexivity].
  apply (expansion_word _ _ _ _ (theta + 1)). cbn. lra.
Qed.
