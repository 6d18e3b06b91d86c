(** Theorem 6.3: there are exponentially many minimal forbidden blocks.

    - [term_choices n]: every pair of a list of n terms 1 and 2, and a hand.

    Any list of two or more terms stands before a term 1c in the fraction of just one theta, and
    EightWords.v makes two minimal forbidden blocks from it. A block leads to the cusp theta, so it
    determines the list. By Corollary 5.1 the terms after the 1c take at most three times as many
    letters as those before, which bounds the length. Thus twelve more letters double the count. *)
Require Export Cutseq.Fractions.Raney Cutseq.Shift.Windows Cutseq.Shift.EightWords.
Require FinFun.

(** * The number with a term 1c after given terms *)

Lemma has_terms_ending_above_one l a : positive_terms l -> (2 <= a)%nat ->
  0 < fraction (l ++ [a]) 0 /\ has_terms (fraction (l ++ [a]) 0) (l ++ [a]) 0.
Proof.
  intros Positive Ha%le_INR. cbn in Ha.
  rewrite fraction_app, fraction_cons. cbn [fraction fold_right].
  destruct (inverse_spec (INR a + 0)) as [Small Inverse]; [lra |].
  destruct (fraction_has_terms l (/ (INR a + 0)) Positive) as [Nonzero Terms]; [nra |].
  split; [exact Nonzero |]. apply has_terms_app. eexists. split; [exact Terms |].
  cbn. rewrite Rinv_inv. nra.
Qed.

Lemma term_words_length l : length (term_words l) = (list_sum l + length l)%nat.
Proof.
  unfold term_words. induction l as [| a l IH]; [reflexivity |].
  cbn [flat_map]. rewrite !length_app, repeat_length, IH. unfold list_sum. cbn. lia.
Qed.

Lemma ones_and_twos_are_short n l : ones_and_twos n l ->
  positive_terms l /\ (list_sum l <= 2 * n)%nat.
Proof.
  intros [<- Small]. split; [revert Small; apply Forall_impl; lia |].
  unfold list_sum. induction Small; cbn [fold_right length]; lia.
Qed.

(** The terms of alpha are those before the 1c in reverse, except that a final 1 joins the term
    before it. *)
Lemma terms_of_alpha n before : (2 <= n)%nat -> ones_and_twos n before ->
  let alpha := fraction (rev before) 0 in
  0 < alpha /\ exists l, has_terms alpha l 0 /\ (length (term_words l) <= 3 * n)%nat.
Proof.
  intros Hn [<- Small] alpha.
  assert (exists l a, alpha = fraction (rev l ++ [a]) 0 /\ Forall (fun a => a = 1 \/ a = 2)%nat l /\
            (2 <= a /\ 3 * length l + a < 3 * length before)%nat) as (l & a & -> & Hl & Ha & Short).
  { destruct Small as [| a l [-> | ->] Small];
      [cbn in Hn; lia | | exists l, 2%nat; cbn; auto with zarith].
    destruct Small as [| b l Hb Small]; [cbn in Hn; lia |].
    exists l, (S b). split; [| cbn [length]; auto with zarith].
    unfold alpha. cbn [rev]. rewrite !fraction_app. f_equal.
    rewrite !fraction_cons, (S_INR b). f_equal. cbn. lra. }
  destruct (ones_and_twos_are_short _ (rev l) (conj (length_rev l) (Forall_rev Hl)))
    as [Positive Sum].
  destruct (has_terms_ending_above_one (rev l) a Positive Ha) as [Nonzero Terms].
  split; [exact Nonzero |]. eexists. split; [exact Terms |].
  rewrite term_words_length, list_sum_app, length_app, length_rev. cbn [list_sum fold_right length].
  lia.
Qed.

Lemma tie_after_terms n before : (2 <= n)%nat -> ones_and_twos n before ->
  exists theta, in_range theta /\ has_label theta before tie.
Proof.
  intros Hn Small.
  destruct (terms_of_alpha n before Hn Small) as (Nonzero & l & Ha%has_terms_range & _).
  set (alpha := fraction (rev before) 0) in *.
  (* By Theorem 5.1, N(alpha) - 1 must be left over after the term 1. *)
  assert (Rest : 0 < N_map alpha - 1 < 1).
  { assert (N_map alpha * (2 * alpha + 1) = alpha + 2) by (unfold N_map; field; lra). nra. }
  assert (Positive : positive_terms (before ++ [1%nat])).
  { apply Forall_app. split; [apply (ones_and_twos_are_short n), Small | auto]. }
  destruct (fraction_has_terms _ _ Positive Rest) as [_ Terms].
  set (x := fraction (before ++ _) _) in Terms. clearbody x.
  (* The fraction of 1/2 has only one term, so x or x - 1 is in the range. *)
  assert (NotHalf : x <> 1/2).
  { intros ->. assert (Half : has_terms (1/2) [2%nat] 0) by (cbn; lra).
    destruct before as [| a [| b more]], Small as [<- _]; [cbn in Hn; lia .. |].
    destruct (has_terms_comparable _ _ _ _ _ Half Terms) as [[? [= -> _]] | [? [=]]].
    cbn in Terms. lra. }
  pose proof (has_terms_range _ _ _ Terms) as Hx.
  assert (exists a0, in_range (x + IZR a0)) as [a0 Range]
    by (destruct (Rlt_dec x (1/2)); [exists 0%Z | exists (-1)%Z]; split; lra).
  exists (x + IZR a0). split; [exact Range |].
  apply (label_rule _ a0 _ (N_map alpha - 1) _ Range); [| cbn; fold alpha; lra].
  unfold begins. replace (x + IZR a0 - IZR a0) with x by ring. exact Terms.
Qed.

Lemma tie_fixes_rest theta before : in_range theta -> has_label theta before tie ->
  exists a0, begins theta a0 (before ++ [1%nat]) (N_map (fraction (rev before) 0) - 1).
Proof.
  intros Range (a0 & rest & Terms & Rule)%(label_obeys_rule _ _ _ Range). exists a0.
  cbn in Rule. replace (N_map _ - 1) with rest by lra. exact Terms.
Qed.

Lemma tie_fixes_theta theta theta' before : in_range theta -> in_range theta' ->
  has_label theta before tie -> has_label theta' before tie -> theta = theta'.
Proof.
  intros Range Range' [a0 [E _]%has_terms_fraction]%(tie_fixes_rest _ _ Range)
    [a0' [E' _]%has_terms_fraction]%(tie_fixes_rest _ _ Range').
  destruct Range, Range'. assert (a0 = a0') as <- by (apply integer_between; lra). lra.
Qed.

(** * The length of its word *)

(** A segment is as long as the ACF of its terms, unless it ends in a corner: that saves two
    letters. *)
Lemma segments_against_acf u : forall odd,
  let word := cutting_segments odd u in let marked := flat_map encoded_by u in
  (length word <= length (term_words (map fst marked)))%nat /\
  (In (1%nat, tie) marked ->
   ~ plain word /\ (length word + 2 <= length (term_words (map fst marked)))%nat).
Proof.
  cbv zeta. unfold term_words.
  induction u as [| [k l] u IH]; intro odd; [split; [reflexivity | intros []] |].
  destruct (IH (match l with hit => negb odd | _ => odd end)) as [Short Shorter].
  destruct l; cbn [cutting_segments flat_map encoded_by app map fst];
    rewrite !length_app, !repeat_length, plain_app, !plain_cons; cbn [length]; (split; [lia |]).
  - intros [[=] | [NotPlain Saved]%Shorter]. split; [tauto | lia].
  - intros [[=] | [[=] | [NotPlain Saved]%Shorter]]. split; [tauto | lia].
  - intros _. split; [| lia]. intros (_ & [E | [E | E]] & _); destruct odd; discriminate.
Qed.

Lemma word_with_tie theta a0 before after : in_range theta -> has_label theta before tie ->
  begins theta a0 (before ++ 1%nat :: after) 0 ->
  exists w, ends_with (cutting_sequence theta) w /\ ~ plain w /\
    (length w < length (term_words (before ++ 1%nat :: after)))%nat.
Proof.
  intros Range Tie Terms.
  destruct (whole_word_of_terms theta a0 _ Range Terms) as (below & u & Splits & E & Whole).
  exists (cutting_word below u). split; [exact Whole |].
  (* These segments give the term 1 a label, and a term has only one. *)
  assert (Marked : In (1%nat, tie) (encoded below u)).
  { apply map_eq_app in E as (marked & [| [a l] more] & E & Before & [= -> _]).
    assert (Label : has_label theta before l).
    { exists below, u, marked. do 2 (split; [assumption |]).
      exists more. rewrite <- app_assoc. exact E. }
    destruct (tie_fixes_rest theta before Range Tie) as [a0' Rest].
    apply (label_rule _ _ _ _ _ Range Rest) in Label.
    destruct l; cbn [has_sign] in Label; try lra. rewrite E. apply in_elt. }
  destruct (segments_against_acf u (negb below)) as [_ [NotPlain Short]].
  { destruct below; [destruct Marked as [[=] | Marked] |]; exact Marked. }
  rewrite <- E. unfold cutting_word. rewrite plain_app. split; [tauto |].
  unfold term_words in *. destruct below; cbn in Short |- *; lia.
Qed.

Lemma word_with_tie_is_short n theta before : (2 <= n)%nat -> ones_and_twos n before ->
  in_range theta -> has_label theta before tie ->
  exists w, ends_with (cutting_sequence theta) w /\ ~ plain w /\ (length w <= 12 * n + 1)%nat.
Proof.
  intros Hn Small Range Tie. destruct (tie_fixes_rest theta before Range Tie) as [a0 Rest].
  destruct (terms_of_alpha n before Hn Small) as (Nonzero & l & Alpha & ShortAlpha).
  pose proof (rational_fraction (rev before) 0 (rational_IZR 0)) as Rational.
  set (alpha := fraction (rev before) 0) in *.
  destruct (rational_ends (N_map alpha - 1)) as [after After];
    [unfold N_map; auto 7 with rational | exact (has_terms_rest _ _ _ Rest) |].
  destruct (word_with_tie theta a0 before after Range Tie) as (w & Whole & NotPlain & Short).
  { change (1%nat :: after) with ([1%nat] ++ after). rewrite app_assoc.
    apply has_terms_app. eauto. }
  exists w. do 2 (split; [assumption |]).
  (* The terms before the 1c take at most 3n letters, and those after it at most 9n. *)
  pose proof (completion_is_short alpha l after Nonzero Alpha After) as ShortAfter.
  destruct (ones_and_twos_are_short n before Small) as [_ ShortBefore], Small as [Length _].
  rewrite (term_words_length after) in ShortAfter.
  rewrite term_words_length, list_sum_app, length_app in Short.
  change (list_sum (1%nat :: after)) with (S (list_sum after)) in Short. cbn [length] in Short. lia.
Qed.

(** * Each list and hand has one block, and no two have the same *)

Lemma block_of_terms_exists n terms h : (2 <= n)%nat -> ones_and_twos n terms ->
  exists w, block_of_terms terms h w /\ minimal_forbidden w /\ (length w <= 12 * n + 5)%nat.
Proof.
  intros Hn Small. destruct (tie_after_terms n terms Hn Small) as (theta & Range & Tie).
  destruct (word_with_tie_is_short n theta terms Hn Small Range Tie)
    as (w & Whole & NotPlain & Short).
  exists (passing_word w h (other_hand h) h). split; [exists theta, w; auto |].
  split; [exact (passing_word_minimal theta w h Range Whole NotPlain) |].
  (* Spelling the corner adds two letters, and so do the ends. *)
  destruct (whole_word_has_one_corner theta w Range Whole NotPlain)
    as (u & x & v & -> & Hu & Corner & Hv).
  unfold passing_word. rewrite spelling_one_corner by assumption.
  cbn [length]. rewrite !length_app in *.
  destruct Corner as [-> | ->], h; cbn [length spelling other_hand] in *; lia.
Qed.

Lemma block_of_terms_unique terms h w w' :
  block_of_terms terms h w -> block_of_terms terms h w' -> w = w'.
Proof.
  intros (theta & u & Range & Tie & Whole & ->) (theta' & u' & Range' & Tie' & Whole' & ->).
  destruct (tie_fixes_theta theta theta' terms Range Range' Tie Tie').
  rewrite (whole_word_unique theta u u' Whole Whole'). reflexivity.
Qed.

Lemma block_determines_terms terms terms' h h' w : length terms = length terms' ->
  block_of_terms terms h w -> block_of_terms terms' h' w -> terms = terms' /\ h = h'.
Proof.
  intros Length (theta & u & Range & Tie & Whole & ->) (theta' & u' & Range' & Tie' & Whole' & E).
  injection E as First [Middle _]%app_inj_tail.
  split; [| destruct h, h'; reflexivity || discriminate].
  (* The block leads to the cusp theta. *)
  assert (theta = theta') as <-.
  { destruct (whole_word_reaches_foot theta u Range Whole) as (k & Hk & Foot).
    destruct (whole_word_reaches_foot theta' u' Range' Whole') as (k' & Hk' & Foot').
    rewrite <- (push_sign _ _ _ (spelt_word_product (other_hand h) u)), Middle in Foot.
    rewrite (push_sign _ _ _ (spelt_word_product _ u')) in Foot.
    destruct (push (product u') _) as [a b c].
    injection Foot as _ -> One. injection Foot' as _ -> One'.
    clear - One One'. f_equal. apply (Rmult_eq_reg_r c); [lra | intros ->; lra]. }
  destruct (tie_fixes_rest _ _ Range Tie) as [a0 Terms].
  destruct (tie_fixes_rest _ _ Range Tie') as [a0' Terms'].
  destruct (begins_same _ _ _ _ _ _ _ Terms Terms') as [_ Comparable].
  apply (app_inv_tail [1%nat]), prefix_same_length; [apply (prefix_by_length _ _ Comparable) |];
    rewrite !length_app; lia.
Qed.

(** * Counting *)

Fixpoint term_choices n : list (list nat * hand) :=
  match n with
  | O => [([], LeftHand); ([], RightHand)]
  | S n => let with_term a := map (fun c => (a :: fst c, snd c)) (term_choices n) in
           with_term 1%nat ++ with_term 2%nat
  end.

Lemma term_choices_length n : length (term_choices n) = (2 ^ (n + 1))%nat.
Proof.
  induction n as [| n IH]; [reflexivity |]. cbn [term_choices].
  rewrite length_app, !length_map, IH. cbn. lia.
Qed.

Lemma term_choices_complete n : forall terms h,
  In (terms, h) (term_choices n) <-> ones_and_twos n terms.
Proof.
  induction n as [| n IH]; intros terms h; cbn [term_choices]; split.
  - intros [[= <- _] | [[= <- _] | []]]; split; auto.
  - intros [->%length_zero_iff_nil _]. destruct h; cbn; auto.
  - rewrite in_app_iff, !in_map_iff.
    intros [([l h'] & [= <- _] & [<- Small]%IH) | ([l h'] & [= <- _] & [<- Small]%IH)]; split; auto.
  - destruct terms as [| a l]; intros [[= Length] Small].
    apply Forall_cons_iff in Small as [Ha Small].
    rewrite in_app_iff, !in_map_iff.
    destruct Ha as [-> | ->]; [left | right]; exists (l, h); rewrite IH; repeat split; assumption.
Qed.

Lemma NoDup_append {A} (u v : list A) :
  NoDup u -> NoDup v -> (forall x, In x u -> ~ In x v) -> NoDup (u ++ v).
Proof.
  induction 1 as [| x u New _ IH]; intros Hv Disjoint; [exact Hv |].
  constructor; [| apply IH; auto using in_cons].
  intros [? | ?]%in_app_or; [contradiction | apply (Disjoint x); auto using in_eq].
Qed.

Lemma term_choices_distinct n : NoDup (term_choices n).
Proof.
  induction n as [| n IH]; [repeat constructor; [intros [[=] | []] | intros []] |].
  apply NoDup_append.
  1-2: apply FinFun.Injective_map_NoDup; [intros [] [] [= -> ->]; reflexivity | exact IH].
  intros c (? & <- & _)%in_map_iff (? & [=] & _)%in_map_iff.
Qed.

(** The image of a list without repeats under a one-to-one relation. *)
Lemma one_to_one_image {A B} (P : A -> B -> Prop) l : NoDup l ->
  (forall x, In x l -> exists y, P x y) ->
  (forall x y y', P x y -> P x y' -> y = y') ->
  (forall x x' y, In x l -> In x' l -> P x y -> P x' y -> x = x') ->
  exists image, NoDup image /\ length image = length l /\
    forall y, In y image <-> exists x, In x l /\ P x y.
Proof.
  induction 1 as [| x l New _ IH]; intros Total Unique Injective.
  { exists []. repeat split; [constructor | intros [] | intros (? & [] & _)]. }
  destruct IH as (image & Distinct & Length & Image); [eauto using in_cons .. |].
  destruct (Total x (in_eq _ _)) as [y Hy].
  exists (y :: image). split; [| split; [cbn; congruence | split]].
  - constructor; [| exact Distinct]. intros (x' & Hx' & Hy')%Image.
    apply New. rewrite (Injective x x' y); auto using in_eq, in_cons.
  - intros [<- | (x' & Hx' & Hy')%Image]; eauto using in_eq, in_cons.
  - intros (x' & [<- | Hx'] & Hy'); [left | right; apply Image]; eauto.
Qed.

Theorem theorem_6_3_family_holds : theorem_6_3_family.
Proof.
  intros n Hn.
  destruct (one_to_one_image (fun c => block_of_terms (fst c) (snd c)) _ (term_choices_distinct n))
    as (blocks & Distinct & Length & Image).
  - intros [terms h] Small%term_choices_complete.
    destruct (block_of_terms_exists n terms h Hn Small) as (w & Block & _). eauto.
  - intro c. apply block_of_terms_unique.
  - intros [terms h] [terms' h'] w [Length _]%term_choices_complete [<- _]%term_choices_complete.
    intros Block Block'. apply pair_equal_spec, (block_determines_terms _ _ _ _ w); assumption.
  - exists blocks. rewrite Length, term_choices_length. do 2 (split; [trivial |]).
    split; intro w; rewrite Image; [split |].
    + intros ([terms h] & Small%term_choices_complete & Block). eauto.
    + intros (terms & h & Small & Block). exists (terms, h). rewrite term_choices_complete. auto.
    + intros ([terms h] & Small%term_choices_complete & Block).
      destruct (block_of_terms_exists n terms h Hn Small) as (w' & Block' & Good).
      rewrite (block_of_terms_unique terms h w w' Block Block'). exact Good.
Qed.

(** * The rate of growth *)

Lemma doubling_outgrows r m : 0 < r -> r ^ 12 < 2 ->
  exists N, forall n k, (N <= n)%nat -> (k <= 12 * n + m)%nat -> r ^ k <= 2 ^ n.
Proof.
  intros Hr Slow. destruct (Rle_dec r 1) as [Small | Large].
  { exists 0%nat. intros n k _ _. apply Rle_trans with 1; [| apply pow_R1_Rle; lra].
    rewrite <- (pow1 k). apply pow_incr. lra. }
  (* The powers of q = r^12 / 2 tend to 0, and so absorb the constant factor r^m. *)
  set (q := r ^ 12 / 2). pose proof (pow_lt r 12 Hr) as Positive. pose proof (pow_lt r m Hr) as Hm.
  destruct (pow_lt_1_zero q) with (y := / r ^ m) as [N Tends];
    [unfold q; rewrite Rabs_right; lra | apply Rinv_0_lt_compat, Hm |].
  exists N. intros n k [Absorbs _]%Tends%Rabs_def2 Hk.
  apply (Rmult_lt_compat_r _ _ _ Hm) in Absorbs. rewrite Rinv_l in Absorbs by lra.
  apply Rle_trans with (r ^ (12 * n + m)); [apply Rle_pow; [lra | exact Hk] |].
  rewrite pow_add, pow_mult. replace (r ^ 12) with (q * 2) by (unfold q; field).
  rewrite Rpow_mult_distr. pose proof (pow_lt 2 n Rlt_0_2) as Two. clear - Absorbs Two. nra.
Qed.

Theorem theorem_6_3_holds : theorem_6_3.
Proof.
  intros r Hr Slow. destruct (doubling_outgrows r 4 Hr Slow) as [N Outgrows].
  exists (12 * (N + 2) + 5)%nat. intros k Hk.
  (* Take the largest n whose blocks have at most k letters. *)
  assert (exists n, 12 * n + 5 <= k <= 12 * (n + 1) + 4)%nat as [n Hn].
  { exists ((k - 5) / 12)%nat.
    pose proof (Nat.div_mod (k - 5) 12). pose proof (Nat.mod_upper_bound (k - 5) 12). lia. }
  destruct (theorem_6_3_family_holds n) as (blocks & Distinct & Length & _ & Good); [lia |].
  exists blocks. split; [exact Distinct |]. split.
  - rewrite Length, pow_INR. apply Outgrows; lia.
  - intros w [Minimal Short]%Good. split; [exact Minimal | lia].
Qed.
