(** The lower bound of Theorem 5.2, on theta = (sqrt 3 - 1)/2 = [0; 2, 1, 2, 1, ...]. It holds for
    the comparisons of the paper's method, and for the steps of our machine.

    - [slow_theta]: that number.
    - [copies_of w n]: the word w, n times over.
    - [two_one_terms n], [two_one_segments n]: n periods of the terms, and of the segments.
    - [slow_comparison j]: the terms before the 1 of period j, and a word that begins both sides.

    Every label is a hit, so the MGCF is J (R R J R J) (R R J R J) ..., and l letters hold about l/5
    terms 1. After j periods and a 2, the next 1 has beta = [1; 2, 1, 2, 1, ...] and
    N(alpha) = [1; (2, 1)^j, 4]. Their ACFs share 5 j + 2 symbols, which add up to about
    l^2/10. *)
Require Export Formal.Claims.Cost Cutseq.Machine.Online.

(** * The terms *)

Definition slow_theta := (sqrt 3 - 1) / 2.

Lemma slow_theta_equation :
  36/100 < slow_theta < 37/100 /\ 2 * slow_theta * slow_theta + 2 * slow_theta = 1.
Proof.
  pose proof (sqrt_pos 3). pose proof (sqrt_sqrt 3 ltac:(lra)).
  unfold slow_theta. repeat split; nra.
Qed.

Lemma slow_theta_in_range : in_range slow_theta.
Proof. pose proof slow_theta_equation. unfold in_range. lra. Qed.

Fixpoint copies_of {A} (w : list A) n := match n with O => [] | S n => w ++ copies_of w n end.

Lemma copies_of_add {A} (w : list A) n m : copies_of w (n + m) = copies_of w n ++ copies_of w m.
Proof. induction n as [| n IH]; cbn; [| rewrite IH, app_assoc]; reflexivity. Qed.

Lemma copies_of_last {A} (w : list A) n : copies_of w (S n) = copies_of w n ++ w.
Proof. rewrite <- Nat.add_1_r, copies_of_add. cbn. rewrite app_nil_r. reflexivity. Qed.

Lemma copies_of_length {A} (w : list A) n : length (copies_of w n) = (n * length w)%nat.
Proof. induction n as [| n IH]; cbn; [| rewrite length_app, IH]; reflexivity. Qed.

Lemma flat_map_copies_of {A B} (f : A -> list B) w n :
  flat_map f (copies_of w n) = copies_of (flat_map f w) n.
Proof. induction n as [| n IH]; cbn; [| rewrite flat_map_app, IH]; reflexivity. Qed.

Definition two_one_terms := copies_of [2; 1]%nat.

Lemma two_one_positive n : positive_terms (two_one_terms n).
Proof. induction n; repeat constructor; assumption. Qed.

Lemma fraction_two_one l t : 0 <= fraction l t ->
  fraction (2 :: 1 :: l)%nat t = (1 + fraction l t) / (3 + 2 * fraction l t).
Proof. intro. rewrite !fraction_cons. cbn [INR]. field. lra. Qed.

Lemma slow_theta_terms n : has_terms slow_theta (two_one_terms n) slow_theta.
Proof.
  destruct slow_theta_equation as [Range Equation].
  assert (Fixed : fraction (two_one_terms n) slow_theta = slow_theta).
  { induction n as [| n IH]; [reflexivity |].
    change (two_one_terms (S n)) with (2 :: 1 :: two_one_terms n)%nat.
    rewrite fraction_two_one; rewrite IH; [| lra].
    apply (Rmult_eq_reg_r (3 + 2 * slow_theta)); [field_simplify |]; lra. }
  rewrite <- Fixed at 1. apply fraction_has_terms; [apply two_one_positive | lra].
Qed.

(** The map z -> N(z) - 1 commutes with putting the terms 2, 1 in front, and takes 1/2 to 1/4. *)
Lemma N_of_two_one_terms j :
  N_map (fraction (rev (two_one_terms j ++ [2%nat])) 0) - 1 = fraction (two_one_terms j) (1/4).
Proof.
  rewrite rev_unit. induction j as [| j IH]; [cbn; unfold N_map; field |].
  assert (Alpha : 0 <= fraction (2%nat :: rev (two_one_terms j)) 0).
  { apply fraction_range; [| lra]. constructor; [lia | apply Forall_rev, two_one_positive]. }
  assert (Image : 0 <= fraction (two_one_terms j) (1/4)).
  { apply fraction_range; [apply two_one_positive | lra]. }
  replace (rev (two_one_terms (S j))) with (1 :: 2 :: rev (two_one_terms j))%nat
    by (unfold two_one_terms; rewrite copies_of_last, rev_app_distr; reflexivity).
  change (two_one_terms (S j)) with (2 :: 1 :: two_one_terms j)%nat.
  rewrite !fraction_two_one, <- IH by assumption. unfold N_map. field. lra.
Qed.

(** * The MGCF *)

Definition two_one_segments := copies_of [Segment 2 hit; Segment 1 hit].

Lemma two_one_word n :
  mgcf_word false (two_one_segments n) = mJ :: copies_of [mR; mR; mJ; mR; mJ] n.
Proof. unfold mgcf_word, two_one_segments. rewrite flat_map_copies_of. reflexivity. Qed.

Lemma two_one_word_length n : length (mgcf_word false (two_one_segments n)) = (5 * n + 1)%nat.
Proof. rewrite two_one_word. cbn [length]. rewrite copies_of_length. cbn [length]. lia. Qed.

(** Between periods alpha rises towards 2 theta. The 1 is a hit because it never gets there. *)
Lemma one_period_of_hits alpha : 0 <= alpha < 2 * slow_theta ->
  let alpha' := (2 + alpha) / (3 + alpha) in
  0 <= alpha' < 2 * slow_theta /\
  leads (state_form alpha slow_theta) [mR; mR; mJ; mR; mJ] (state_form alpha' slow_theta).
Proof.
  destruct slow_theta_equation as [Range Equation]. set (x := slow_theta) in *. clearbody x.
  intros Alpha alpha'. split.
  - assert (alpha' * (3 + alpha) = 2 + alpha) by (unfold alpha'; field; lra).
    assert (2 + alpha < 2 * x * (3 + alpha)) by nra. split; nra.
  - apply (leads_app _ [mR; mR; mJ; mR; mJ]
                     (pair_form (2 + alpha, 3 + alpha) (1 - 2 * x, 3 * x - 1)) []).
    + clear alpha'. apply leads_to_form; cbn; [repeat split; nra | f_equal; ring].
    + apply (leads_nil ((3 + alpha) * (1 - 2 * x))); [nra |].
      replace (3 * x - 1) with (x * (1 - 2 * x)) by lra.
      unfold alpha'. cbn. f_equal; field; lra.
Qed.

Lemma slow_theta_leads n : exists alpha, 0 <= alpha < 2 * slow_theta /\
  leads (vertical_form slow_theta) (mJ :: copies_of [mR; mR; mJ; mR; mJ] n)
        (state_form alpha slow_theta).
Proof.
  induction n as [| n (alpha & Alpha & Before)].
  - destruct slow_theta_equation as [Range _]. exists 0. split; [lra |].
    apply leads_to_form; cbn; [repeat split; lra | unfold state_form; f_equal; ring].
  - destruct (one_period_of_hits alpha Alpha) as [Alpha' Period].
    eexists. split; [exact Alpha' |].
    rewrite copies_of_last. exact (leads_app _ _ _ _ _ Before Period).
Qed.

Lemma slow_theta_splits n : mgcf_splits slow_theta false (two_one_segments n).
Proof.
  split; [induction n; repeat constructor; assumption |].
  rewrite two_one_word, !mgcf_mreads by exact slow_theta_in_range.
  destruct (slow_theta_leads n) as (alpha & Alpha & Leads).
  split; [exact (leads_reads _ _ _ Leads) |]. rewrite (Leads _). cbn. lra.
Qed.

(** * The comparisons of the paper's method *)

Definition slow_comparison j := (two_one_terms j ++ [2%nat], acf_word 1 (two_one_terms j)).

Lemma two_one_terms_last j : (two_one_terms j ++ [2%nat]) ++ [1%nat] = two_one_terms (S j).
Proof. unfold two_one_terms. rewrite copies_of_last, <- app_assoc. reflexivity. Qed.

Lemma slow_comparison_needed j l : (5 * S j + 1 <= l)%nat ->
  labelled_within slow_theta l (fst (slow_comparison j)).
Proof.
  intro Within. exists false, (two_one_segments (S j)).
  split; [apply slow_theta_splits |]. split; [rewrite two_one_word_length; exact Within |].
  cbn [fst slow_comparison]. rewrite two_one_terms_last.
  replace (map fst _) with (two_one_terms (S j)); [auto |].
  generalize (S j). intro n. induction n as [| n IH]; [reflexivity |].
  exact (f_equal (app [2; 1]%nat) IH).
Qed.

Lemma slow_comparison_agrees j :
  begins_both_sides slow_theta (fst (slow_comparison j)) (snd (slow_comparison j)).
Proof.
  exists 0%Z, slow_theta. cbn [fst snd slow_comparison]. split; [| split].
  - unfold begins. rewrite two_one_terms_last, Rminus_0_r. apply slow_theta_terms.
  - apply (expansion_word _ _ _ _ slow_theta). unfold begins.
    replace (1 + slow_theta - 1) with slow_theta by ring. apply slow_theta_terms.
  - apply (expansion_word _ _ _ _ (1/4)). unfold begins.
    rewrite N_of_two_one_terms. apply fraction_has_terms; [apply two_one_positive | lra].
Qed.

Lemma slow_comparisons_differ n : NoDup (map fst (first n slow_comparison)).
Proof.
  apply (NoDup_map_inv (fun before => Nat.div2 (length before))).
  unfold first. rewrite !map_map, (map_ext _ (fun j => j)), map_id; [apply seq_NoDup |].
  intro j. cbn [fst slow_comparison]. unfold two_one_terms.
  rewrite length_app, copies_of_length, Nat.add_1_r, Nat.mul_comm. apply Nat.div2_succ_double.
Qed.

Lemma slow_comparisons_total n :
  (2 * length (flat_map snd (first n slow_comparison)) + n = 5 * n * n)%nat.
Proof.
  induction n as [| n IH]; [reflexivity |].
  assert (Last : length (snd (slow_comparison n)) = (2 + n * 5)%nat).
  { cbn [snd slow_comparison]. unfold acf_word, two_one_terms.
    rewrite flat_map_copies_of, length_app. cbn [length]. rewrite copies_of_length. reflexivity. }
  rewrite first_S, flat_map_app, length_app. cbn [flat_map]. rewrite app_nil_r, Last. lia.
Qed.

Lemma whole_periods l k : (k <= l -> exists n, 5 * n + k <= l <= 5 * n + k + 4)%nat.
Proof.
  intro Long. exists ((l - k) / 5)%nat.
  pose proof (Nat.div_mod (l - k) 5). pose proof (Nat.mod_upper_bound (l - k) 5). lia.
Qed.

Theorem theorem_5_2_lower_bound_holds : theorem_5_2_lower_bound.
Proof.
  intros l Long. destruct (whole_periods l 1) as [n Periods]; [lia |].
  exists (first n slow_comparison). split; [apply slow_comparisons_differ |]. split.
  - intros before w (j & [= <- <-] & Early%in_seq)%in_map_iff.
    split; [apply slow_comparison_needed; lia | apply slow_comparison_agrees].
  - pose proof (slow_comparisons_total n). assert (3 <= n)%nat by lia. nia.
Qed.

(** * The steps of our machine *)

Lemma places_of_J_two_one n :
  places_of_J 0 (mgcf_word false (two_one_segments n)) = (5 * n * n + 3 * n)%nat.
Proof.
  rewrite two_one_word. induction n as [| n IH]; [reflexivity |].
  rewrite copies_of_last, app_comm_cons, places_of_J_app, IH.
  cbn [length]. rewrite copies_of_length. cbn [length places_of_J]. lia.
Qed.

(** Whenever the machine has printed l >= 25 letters of the MGCF, it has taken l^2/10 steps. *)
Example resolver_takes_quadratic_time input time :
  presents (acf slow_theta) input ->
  let w := printed (after_steps resolver input time) in
  mgcf slow_theta w -> (25 <= length w)%nat -> (length w * length w <= 10 * time)%nat.
Proof.
  intros Presents w W Long. destruct (whole_periods (length w) 5) as [n Periods]; [lia |].
  assert (Slow : (places_of_J 0 (mgcf_word false (two_one_segments n)) <= time)%nat).
  { apply (time_exceeds_places_of_J slow_theta input w slow_theta_in_range Presents W).
    - apply slow_theta_splits.
    - rewrite two_one_word_length. lia.
    - reflexivity. }
  rewrite places_of_J_two_one in Slow. assert (4 <= n)%nat by lia. nia.
Qed.

(** There is such an input, and by Theorem 5.2 the machine prints every beginning of its MGCF. *)
Example slow_theta_presented :
  presents (acf slow_theta) (fun n => symbol (Nat.iter n after (slow_theta - 0, 1))).
Proof.
  intros n s. symmetry. apply (acf_is_stream slow_theta false).
  pose proof slow_theta_equation. cbn. lra.
Qed.
