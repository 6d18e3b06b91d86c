(** The ACF as a stream of symbols, and that of N(u) from the symbols of u read backwards. *)
Require Export Cutseq.Fractions.Raney.

(** * The ACF of p/q, symbol by symbol *)
Definition symbol '((p, q) : R * R) := if Req_EM_T q 0 then None else if Rle_dec q p then Some aR else Some aF.
Definition after '((p, q) : R * R) := match symbol (p, q) with Some aR => (p - q, q) | Some _ => (q, p) | None => (p, q) end.
Definition valid '((p, q) : R * R) := 0 <= p /\ 0 <= q /\ 0 < p + q.

Lemma symbol_cases p q : valid (p, q) -> valid (after (p, q)) /\
  (q = 0 /\ symbol (p, q) = None /\ after (p, q) = (p, q) \/ 0 < q <= p /\ symbol (p, q) = Some aR /\ after (p, q) = (p - q, q) \/
   p < q /\ symbol (p, q) = Some aF /\ after (p, q) = (q, p)).
Proof.
  unfold after, symbol. cbn [valid]. destruct (Req_EM_T q 0); [| destruct (Rle_dec q p)]; intro; (split; [cbn; lra |]); [left | right; left | right; right]; repeat split; lra.
Qed.

Fixpoint spelt x w y := match w with [] => y = x | s :: w => symbol x = Some s /\ spelt (after x) w y end.

Lemma spelt_app u : forall x y v z, spelt x u y -> spelt y v z -> spelt x (u ++ v) z.
Proof. induction u; intros x y v z H; [cbn in *; congruence | destruct H; split; [assumption | eapply IHu; eauto]]. Qed.
Lemma spelt_R p q w y : 0 < q <= p -> spelt (p - q, q) w y -> spelt (p, q) (aR :: w) y.
Proof. intros H S. destruct (symbol_cases p q ltac:(cbn; lra)) as [_ [[? _] | [(_ & A & B) | [? _]]]]; try lra. cbn [spelt]. rewrite B. auto. Qed.
Lemma spelt_F p q w y : 0 <= p < q -> spelt (q, p) w y -> spelt (p, q) (aF :: w) y.
Proof. intros H S. destruct (symbol_cases p q ltac:(cbn; lra)) as [_ [[? _] | [[? _] | (_ & A & B)]]]; try lra. cbn [spelt]. rewrite B. auto. Qed.
Lemma spelt_run a p q : 0 <= p -> 0 < q -> spelt (INR a * q + p, q) (repeat aR a) (p, q).
Proof.
  intros P Q. induction a as [| a IH]; [cbn; f_equal; ring |]. pose proof (pos_INR a). rewrite S_INR. apply spelt_R; [nra |].
  replace (_ - q) with (INR a * q + p) by ring. exact IH.
Qed.
Lemma spelt_terms l : forall x t k, has_terms x l t -> 0 < k -> exists k', 0 < k' /\ spelt (k * x, k) (aF :: term_words l) (k', k' * t).
Proof.
  induction l as [| a l IH]; intros x t k [Hx H] K; [exists k; subst; split; [exact K | apply spelt_F; [nra | reflexivity]] |].
  destruct H as [P H]. destruct (IH _ _ (k * x) H ltac:(nra)) as (k' & K' & S). exists k'. split; [exact K' |]. apply spelt_F; [nra |].
  cbn [term_words flat_map]. rewrite <- app_assoc. eapply spelt_app; [| exact S]. apply has_terms_range in H.
  replace k with (INR a * (k * x) + k * x * (/ x - INR a)) at 1 by (field; lra). assert (0 < k * x) by nra. apply spelt_run; nra.
Qed.

Lemma iter_after n x : Nat.iter (S n) after x = Nat.iter n after (after x).
Proof. induction n as [| n IH]; [reflexivity |]. change (after (Nat.iter (S n) after x) = after (Nat.iter n after (after x))). rewrite IH. reflexivity. Qed.
Lemma spelt_stream w : forall x y n, spelt x w y -> symbol (Nat.iter n after x) = match nth_error w n with Some s => Some s | None => symbol (Nat.iter (n - length w) after y) end.
Proof.
  induction w as [| s w IH]; intros x y n H; [cbn in H; subst; destruct n; reflexivity |]. destruct H as [A B]. destruct n; [exact A |]. rewrite iter_after. apply IH, B.
Qed.

Lemma presents_stream theta input : in_range theta -> presents (acf theta) input ->
  exists below, 0 <= theta - IZR (integer_part below) < 1 /\ (below = true -> input 0%nat = Some aRinv) /\
    forall n, input ((if below then 1 else 0) + n)%nat = symbol (Nat.iter n after (theta - IZR (integer_part below), 1)).
Proof.
  intros T P. destruct (first_segment theta T) as (below & alpha & x & B0%reaches_begins). exists below. split; [eapply has_terms_range, B0 |]. split.
  { intros ->. apply P. eexists. split; [eapply expansion_word, B0 | reflexivity]. }
  assert (K : forall l t n, begins theta (integer_part below) l t -> exists k, 0 < k /\ symbol (Nat.iter n after (theta - IZR (integer_part below), 1)) =
            match nth_error (acf_word (integer_part below) l) ((if below then 1 else 0) + n) with Some s => Some s | None => symbol (Nat.iter (n - length (aF :: term_words l)) after (k, k * t)) end).
  { intros l t n B. destruct (spelt_terms l _ _ 1 B Rlt_0_1) as (k & Hk & S). exists k. split; [exact Hk |]. rewrite Rmult_1_l in S.
    rewrite (spelt_stream _ _ _ n S). destruct below; reflexivity. }
  intro n. destruct (input _) as [s |] eqn:E.
  - apply P in E as (w & (a0 & l & t & B & v & Ev) & N). destruct (begins_same _ _ _ _ _ _ _ B B0) as [-> _], (K l t n B) as (k & _ & ->).
    rewrite Ev, nth_error_app1, N; [reflexivity | apply nth_error_Some; congruence].
  - destruct (reaches_far theta n T) as (below' & u & beta & y & B%reaches_begins & Far). destruct (begins_same _ _ _ _ _ _ _ B B0) as [Eb _]. rewrite Eb in B.
    destruct (K _ _ n B) as (k & _ & ->). destruct (nth_error _ _) as [s |] eqn:N.
    { rewrite <- E. apply P. eexists. split; [eapply expansion_word, B | exact N]. }
    destruct Far as [-> | L].
    + rewrite Rmult_0_r. assert (Z : symbol (k, 0) = None) by (cbn; destruct (Req_EM_T 0 0); tauto).
      replace (Nat.iter _ after (k, 0)) with (k, 0); [auto |]. generalize (n - length (aF :: term_words (map fst (encoded below' u))))%nat. intro j.
      induction j as [| j IH]; [reflexivity |]. cbn [Nat.iter nat_rect] in *. unfold Nat.iter in IH. rewrite <- IH. unfold after. rewrite Z. reflexivity.
    + exfalso. apply nth_error_None in N. assert (Long : forall l, (length l <= length (term_words l))%nat).
      { clear. unfold term_words. induction l; cbn [flat_map]; rewrite ?app_length; cbn [length]; lia. }
      specialize (Long (map fst (encoded below' u))). rewrite map_length in Long. unfold encoded at 1 in Long. rewrite app_length in Long. pose proof (segments_long u).
      unfold acf_word in N. rewrite app_length in N. cbn [length] in N. unfold term_words in Long. destruct below; cbn [signed_run integer_part Z.abs_nat repeat length] in N; rewrite ?repeat_length in N; lia.
Qed.

(** * What Raney's transducer makes of the stack *)
Fixpoint stack_value s : R * R :=
  match s with [] => (1, 0) | aR :: s => (fst (stack_value s) + snd (stack_value s), snd (stack_value s)) | _ :: s => (snd (stack_value s), fst (stack_value s)) end.
Inductive tall : list additive -> Prop :=
  | tall_one : tall [aR; aF] | tall_R s : tall s -> tall (aR :: s) | tall_F s : tall s -> tall (aR :: aF :: s).

Definition oriented run w := match run with fR => (numerator w, denominator w) | _ => (denominator w, numerator w) end.

Lemma tall_path s : tall s -> forall run held, run <> fRinv -> exists w, is_path w /\ (length w <= length s)%nat /\ oriented run w = stack_value s /\
  total acf_to_path (run, held) s = match held with Some y => y :: w | None => w end.
Proof.
  induction 1 as [| s _ IH | s _ IH]; intros run held Hr.
  - exists []. split; [constructor |]. split; [cbn; lia |]. split; [destruct run; cbn; f_equal; ring | destruct held; reflexivity].
  - destruct (IH run (Some run) Hr) as (w & P & L & O & E). exists (run :: w). split; [constructor; assumption |]. split; [cbn; lia |].
    split; [cbn [stack_value]; rewrite <- O; destruct run; try congruence; cbn; f_equal; ring |]. rewrite total_cons. cbn [step acf_to_path fst snd]. fold acf_to_path. rewrite E. destruct held; reflexivity.
  - destruct (IH (other run) (Some run) ltac:(destruct run; discriminate)) as (w & P & L & O & E). exists (run :: w). split; [constructor; assumption |]. split; [cbn; lia |].
    split; [cbn [stack_value]; rewrite <- O; destruct run; try congruence; cbn; f_equal; ring |]. rewrite !total_cons. cbn [step acf_to_path fst snd]. fold acf_to_path. rewrite E. destruct held; reflexivity.
Qed.

Lemma path_spelt w : is_path w -> forall run, run <> fRinv -> spelt (oriented run w) (total path_to_acf run w) (1, 0).
Proof.
  induction 1 as [| x w Hx _ IH]; intros run Hr.
  - destruct run; (apply spelt_R; [cbn; lra |]); (apply spelt_F; [cbn; lra |]); cbn; f_equal; ring.
  - rewrite total_cons. specialize (IH x Hx). pose proof (path_positive w). destruct run, x; try congruence; cbn [step path_to_acf fst snd app oriented numerator denominator] in *;
      try (apply spelt_F; [lra |]); (apply spelt_R; [lra |]); match type of IH with spelt (?a, _) _ _ => replace (_ - _) with a by ring end; exact IH.
Qed.

Definition image := through raney_n.

Lemma total_length {I O} (T : automaton I O) k : (forall q x, length (snd (step T q x)) <= k)%nat -> (forall q, length (final T q) <= k)%nat ->
  forall u q, (length (output T q u) <= k * length u /\ length (total T q u) <= k * length u + k)%nat.
Proof.
  intros A B u q. assert (length (output T q u) <= k * length u)%nat; [| unfold total; rewrite app_length; specialize (B (state_after T q u)); lia].
  revert q. induction u as [| x u IH]; intro q; [cbn; lia |]. cbn [output length]. rewrite app_length. specialize (A q x). specialize (IH (fst (step T q x))). lia.
Qed.
Lemma raney_length u q : (length (output raney_n q u) <= 3 * length u /\ length (total raney_n q u) <= 3 * length u + 3)%nat.
Proof. apply total_length; intro s; do 7 (destruct s as [| s]; [try intros []; cbn; lia |]); cbn; lia. Qed.
Lemma to_acf_length u q : (length (output path_to_acf q u) <= 2 * length u /\ length (total path_to_acf q u) <= 2 * length u + 2)%nat.
Proof. apply total_length; [intros [] [] | intro]; cbn; lia. Qed.

Definition cross '((p, q) : R * R) '((p', q') : R * R) := p * q' - q * p'.

Lemma image_spelt s : tall s -> exists n k, valid n /\ spelt n (total image (start image) s) (1, 0) /\ (length (total image (start image) s) <= 6 * length s + 8)%nat /\
  0 < k /\ n = (k * (fst (stack_value s) + 2 * snd (stack_value s)), k * (2 * fst (stack_value s) + snd (stack_value s))).
Proof.
  intro T. destruct (tall_path s T fR None ltac:(discriminate)) as (w & P & L & <- & E). unfold image, through. rewrite !then_total.
  change (start acf_to_path) with (fR, @None farey). rewrite E. destruct (raney_n_maps w P 0%nat (in_eq _ _)) as [P' M]. pose proof (raney_length w 0%nat) as L1.
  change (start raney_n) with 0%nat. set (v := total raney_n _ w) in *. clearbody v. pose proof (to_acf_length v fR). pose proof (path_positive v). pose proof (path_positive w).
  exists (oriented fR v), (denominator v / (2 * numerator w + denominator w)). split; [cbn; lra |]. split; [apply (path_spelt v P' fR); discriminate |].
  split; [cbn [start path_to_acf]; fold path_to_acf; lia |]. split; [apply Rdiv_lt_0_compat; lra |]. cbn in M |- *. f_equal; [| field; lra].
  apply (Rmult_eq_reg_r (2 * numerator w + denominator w)); [field_simplify |]; lra.
Qed.

