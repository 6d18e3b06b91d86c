(** One half of a list of terms spells what the arch reads.

    - [mark_fits a m g]: m is the right mark for a term a whose gap is g.
    - [marked_ahead closed u w terms]: w begins with these rightly marked terms, when u is the value
      of the terms behind. If [closed], w has no other terms.
    - [first_mark terms]: the mark of the first term.
    - [term_letters closed r terms]: the letters of terms that begin a segment.
    - [run_ending closed r terms]: the letters after a run, when these terms follow it.
    - [segment_is_read], [ending_is_read]: the two claims of the induction, one for each of these.

    A run leads to the tile that sees the arch from -x to w, with 0 <= w < 1. The next corner is
    under the arch, on it or above it, as the next term is a 1m, a 1c or anything else. In each
    case at most three letters lead to the tile that sees the arch from -u to 1/w', where u and w'
    are the values behind and ahead of the start of the next segment. *)
Require Export Cutseq.TermList.Arches.

Definition mark_fits (a : Z) m g :=
  match m with None => a <> 1%Z | Some l => a = 1%Z /\ has_sign l g end.

Fixpoint marked_ahead closed u w terms :=
  0 <= w < 1 /\
  match terms with
  | [] => closed = true -> w = 0
  | (a, m) :: more => 0 < w /\ mark_fits a m (gap u (/ w - IZR a)) /\
                      marked_ahead closed (/ (IZR a + u)) (/ w - IZR a) more
  end.

Definition first_mark (terms : list (Z * option label)) := hd None (map snd terms).

Definition term_letters closed r terms := letters_of_runs (append_terms closed r 0 terms).

Definition run_ending (closed : bool) r terms :=
  match terms with
  | [] => if closed then [cJ] else []
  | (_, m) :: _ => repeat (run_letter r) (Z.to_nat (missed m)) ++
                   closing_letter r m :: term_letters closed (negb r) terms
  end.

(** * The letters of the program *)

Lemma missed_range m : (0 <= missed m <= 1)%Z.
Proof. destruct m as [[] |]; cbn; lia. Qed.

Lemma letters_of_term closed r merged a m more : joins_previous m = false -> (0 <= a + merged)%Z ->
  letters_of_runs (append_terms closed r merged ((a, m) :: more)) =
  repeat (run_letter r) (Z.to_nat (a + merged)) ++ run_ending closed r more.
Proof.
  intros Begins Ha. cbn [append_terms]. rewrite Begins.
  replace (missed m) with 0%Z by (destruct m as [[] |]; easy).
  destruct more as [| [b next] more]; [destruct closed; reflexivity |].
  cbn [letters_of_runs flat_map run_ending].
  rewrite (Z2Nat.inj_add (a + merged)), repeat_app, <- app_assoc; [reflexivity | exact Ha |].
  apply missed_range.
Qed.

Lemma term_letters_cons closed r a m more : joins_previous m = false -> (0 <= a)%Z ->
  term_letters closed r ((a, m) :: more) =
  repeat (run_letter r) (Z.to_nat a) ++ run_ending closed r more.
Proof.
  intros. unfold term_letters. rewrite letters_of_term, Z.add_0_r by (assumption || lia). easy.
Qed.

Lemma term_letters_tie closed r a more :
  term_letters closed (negb r) ((a, Some tie) :: more) = term_letters closed r more.
Proof. destruct r; reflexivity. Qed.

Lemma term_letters_miss closed r a more :
  joins_previous (first_mark more) = false -> (0 <= hd 0 (map fst more))%Z ->
  term_letters closed (negb r) ((a, Some miss) :: more) =
  run_letter r :: term_letters closed r more.
Proof.
  intros Begins Hb. unfold term_letters at 1. cbn [append_terms joins_previous missed].
  rewrite Bool.negb_involutive. destruct more as [| [b m] more]; [reflexivity |]. cbn in Hb.
  rewrite letters_of_term, term_letters_cons by (assumption || lia).
  replace (Z.to_nat (b + 1)) with (S (Z.to_nat b)) by lia. reflexivity.
Qed.

Theorem terms_spell_segments_holds : terms_spell_segments.
Proof.
  intros odd segments. fold (term_letters true (negb odd) (flat_map segment_terms segments)).
  revert odd. induction segments as [| [k ending] more IH]; intro odd; [reflexivity |].
  cbn [flat_map segment_terms app cutting_segments].
  rewrite term_letters_cons, Nat2Z.id by (reflexivity || lia). rewrite <- !IH. clear IH.
  destruct ending; cbn [app run_ending].
  - destruct odd, more as [| [] more]; reflexivity.
  - rewrite term_letters_miss by (destruct more as [| [] more]; cbn; (reflexivity || lia)).
    destruct odd; reflexivity.
  - rewrite term_letters_tie. destruct odd; reflexivity.
Qed.

(** * What the marks say *)

Lemma marked_ahead_range closed u w terms : marked_ahead closed u w terms -> 0 <= w < 1.
Proof. destruct terms; intros [H _]; exact H. Qed.

Lemma marked_term_positive closed u w a m more :
  marked_ahead closed u w ((a, m) :: more) -> (1 <= a)%Z.
Proof.
  intros (Hw & Positive & _ & Rest%marked_ahead_range). pose proof (inverse_spec w Positive).
  enough (0 < a)%Z by lia. apply lt_IZR. nra.
Qed.

(** The mark of the next term places the corner that follows the run. *)
Lemma mark_places_corner closed x w a m more : 0 < x ->
  marked_ahead closed (/ x) w ((a, m) :: more) ->
  match m with
  | Some miss => 0 < gap x (w - 1) | Some tie => gap x (w - 1) = 0 | _ => gap x (w - 1) < 0
  end.
Proof.
  intros Hx Marked. pose proof (marked_term_positive _ _ _ _ _ _ Marked) as Ha.
  destruct Marked as (Hw & Positive & Fits & Rest%marked_ahead_range). destruct m as [l |].
  - destruct Fits as [-> Sign]. assert (0 < x * w) by nra.
    replace (gap x (w - 1)) with (- (x * w) * gap (/ x) (/ w - 1)) by (unfold gap; field; lra).
    destruct l; cbn in Sign; nra.
  - (* A term above 1 puts the foot short of the corner. *)
    assert (2 <= IZR a) by (apply IZR_le; cbn in Fits; lia).
    assert (w <= 1/2) by (pose proof (inverse_spec w Positive); nra). unfold gap. nra.
Qed.

(** A 1m or a 1c is followed by the start of a segment. *)
Lemma segment_follows_joined closed u w a m more : 0 < u ->
  marked_ahead closed u w ((a, m) :: more) -> joins_previous m = true ->
  a = 1%Z /\ 0 < / w - 1 /\ joins_previous (first_mark more) = false.
Proof.
  intros Hu (Hw & Positive & Fits & Rest) Joins.
  assert (a = 1%Z /\ gap u (/ w - IZR a) <= 0) as [-> Gap]
    by (destruct m as [[] |]; try discriminate; cbn in Fits; split; (tauto || lra)).
  assert (Ahead : 0 < / w - 1) by (pose proof (inverse_spec w Positive); nra).
  repeat split; [exact Ahead |]. destruct more as [| [b next] more]; [reflexivity |].
  pose proof (mark_places_corner _ (1 + u) _ _ _ _ ltac:(lra) Rest) as Corner.
  apply marked_ahead_range in Rest.
  assert (gap (1 + u) (/ w - 1 - 1) < 0) by (clear - Gap Rest Hu; unfold gap in *; lra).
  destruct next as [[] |]; (reflexivity || lra).
Qed.

Lemma ending_of_miss closed r u w a more : 0 < u ->
  marked_ahead closed u w ((a, Some miss) :: more) ->
  run_ending closed r ((a, Some miss) :: more) =
  run_letter r :: cJ :: run_letter r :: term_letters closed r more.
Proof.
  intros Hu Marked. cbn [run_ending]. rewrite term_letters_miss; [reflexivity | |].
  - apply (segment_follows_joined _ _ _ _ _ _ Hu Marked eq_refl).
  - destruct more as [| [b m] more]; [easy |].
    destruct Marked as (_ & _ & _ & Rest%marked_term_positive). cbn. lia.
Qed.

(** * The induction along the terms *)

Definition segment_is_read closed terms :=
  forall r u w, 0 < u -> 0 < w -> marked_ahead closed u w terms ->
    joins_previous (first_mark terms) = false ->
    goes closed r u (/ w) (term_letters closed r terms).

Definition ending_is_read closed terms :=
  forall r x w, 0 < x -> marked_ahead closed (/ x) w terms ->
    goes closed r x w (run_ending closed r terms).

Lemma run_is_read closed r x a w terms : ending_is_read closed terms ->
  (0 <= a)%Z -> 0 < IZR a + x -> marked_ahead closed (/ (IZR a + x)) w terms ->
  goes closed r x (IZR a + w) (repeat (run_letter r) (Z.to_nat a) ++ run_ending closed r terms).
Proof.
  intros Ending Ha. rewrite <- (Z2Nat.id a Ha) at 1 2 3.
  rewrite <- INR_IZR_INZ, (Rplus_comm _ x). intros Hx Marked.
  pose proof (marked_ahead_range _ _ _ _ Marked). apply goes_by_run; [lra | lra | auto].
Qed.

Lemma segment_from_ending closed term more :
  ending_is_read closed more -> segment_is_read closed (term :: more).
Proof.
  destruct term as [a m]. intros Ending r u w Hu Hw Marked Begins.
  pose proof (marked_term_positive _ _ _ _ _ _ Marked) as Ha.
  rewrite term_letters_cons by (exact Begins || lia).
  replace (/ w) with (IZR a + (/ w - IZR a)) by ring.
  apply run_is_read; [exact Ending | lia | apply IZR_le in Ha; lra | apply Marked].
Qed.

Lemma ending_from_segments closed term more :
  segment_is_read closed more -> segment_is_read closed (term :: more) ->
  ending_is_read closed (term :: more).
Proof.
  destruct term as [a m]. intros Later Next r x w Hx Marked.
  pose proof (mark_places_corner _ _ _ _ _ _ Hx Marked) as Corner.
  pose proof (Rinv_0_lt_compat x Hx) as Hu. pose proof Marked as (Range & Hw & _ & Rest).
  destruct (joins_previous m) eqn:Joins.
  - (* A 1m or a 1c: the next segment begins after it. *)
    destruct (segment_follows_joined _ _ _ _ _ _ Hu Marked Joins) as (-> & Ahead & Begins).
    assert (Behind : 0 < / (1 + / x)) by (apply Rinv_0_lt_compat; lra).
    specialize (Later r _ _ Behind Ahead Rest Begins). pose proof (Rinv_0_lt_compat _ Ahead).
    destruct m as [[] |]; try discriminate.
    + rewrite (ending_of_miss _ _ _ _ _ _ Hu Marked).
      apply goes_by_wall; [exact Corner |]. apply goes_by_arc_past_foot; [lra | lra |].
      replace (- / (w - 1)) with (INR 1 + / (/ w - 1)) by (cbn; field; lra).
      assert (Same : - / (x + 1) + INR 1 = / (1 + / x)) by (cbn; field; lra).
      apply (goes_by_run _ _ _ _ 1); rewrite ?Same; [lra | lra | exact Later].
    + cbn [run_ending]. rewrite term_letters_tie.
      apply goes_by_corner; [lra | lra | exact Corner |].
      replace (x / (x + 1)) with (/ (1 + / x)) by (field; lra).
      replace (w / (1 - w)) with (/ (/ w - 1)) by (field; lra). exact Later.
  - (* Any other term begins a segment. *)
    specialize (Next (negb r) _ _ Hu Hw Marked Joins).
    destruct m as [[] |]; try discriminate; apply goes_by_arc; assumption.
Qed.

Lemma terms_are_read closed terms : segment_is_read closed terms /\ ending_is_read closed terms.
Proof.
  induction terms as [| term more [Segment Ending]].
  - destruct closed; split; try (intro; intros; apply goes_nowhere).
    + intros r u w _ Hw [_ Zero]. specialize (Zero eq_refl). lra.
    + intros r x w Hx [_ ->]; [apply goes_to_cusp, Hx | reflexivity].
  - auto using segment_from_ending, ending_from_segments.
Qed.

(** * The first run, which starts from F *)

(** It has a0 letters. If a0 is -1, the first letter of a 1m is missing instead. *)
Lemma letters_of_half a0 terms labels r closed : (-1 <= a0)%Z ->
  let marked := combine terms labels in (0 <= a0 + missed (first_mark marked))%Z ->
  letters_of_runs (spell_half (a0, terms) labels r (negb closed)) =
  if (a0 <? 0)%Z then tl (run_ending closed r marked)
  else repeat (run_letter r) (Z.to_nat a0) ++ run_ending closed r marked.
Proof.
  intros Ha marked Reaches.
  assert (Shortened : letters_of_runs (spell_half (a0, terms) labels r (negb closed)) =
                      letters_of_runs (append_terms closed r 0 ((a0, None) :: marked))).
  { unfold spell_half. rewrite Bool.negb_involutive. fold marked. clear.
    assert (Drop : forall x n n' word, (n' = n - 2)%Z ->
      letters_of_runs (shortened_runs ((x, n) :: word) 0) = letters_of_runs ((x, n') :: word)).
    { intros x n _ word ->. unfold shortened_runs. cbn [skipn].
      destruct (n - 2)%Z; reflexivity. }
    destruct r, marked as [| [b m] more]; (etransitivity; [apply Drop; reflexivity |]).
    all: cbn [append_terms joins_previous]; do 3 f_equal; cbn [missed]; ring. }
  rewrite Shortened. destruct (Z.ltb_spec a0 0); [| apply term_letters_cons; easy].
  assert (a0 = -1)%Z as -> by lia.
  destruct marked as [| [b [[] |]] more]; cbn in Reaches; (lia || reflexivity).
Qed.

Lemma half_is_read closed r x a0 w terms labels : let marked := combine terms labels in
  0 < IZR a0 + x -> marked_ahead closed (/ (IZR a0 + x)) w marked ->
  (0 <= a0 + missed (first_mark marked))%Z ->
  goes closed r x (IZR a0 + w) (letters_of_runs (spell_half (a0, terms) labels r (negb closed))).
Proof.
  intros marked Hx Marked Reaches. pose proof (missed_range (first_mark marked)).
  rewrite letters_of_half by (fold marked; lia). fold marked.
  pose proof (proj2 (terms_are_read closed marked)) as Ending.
  destruct (Z.ltb_spec a0 0); [| apply run_is_read; assumption].
  (* Start one tile earlier, and drop the first letter. *)
  assert (a0 = -1)%Z as -> by lia. specialize (Ending r _ _ Hx Marked).
  destruct marked as [| [b [[] |]] more]; cbn in Reaches; try lia.
  pose proof (mark_places_corner _ _ _ _ _ _ Hx Marked) as Corner.
  specialize (Ending (proj2 (arch_crosses _ _ _) (or_introl Corner))).
  apply reads_until_cons, proj2 in Ending. rewrite run_letter_moves in Ending.
  replace (-1 + x + 1) with x in Ending by ring. replace (-1 + w) with (w - 1) by ring.
  intros _. exact Ending.
Qed.

(** * Every two terms give a letter *)

Lemma ending_is_long closed terms : forall r u w, 0 < u -> marked_ahead closed u w terms ->
  (length terms <= 2 * length (run_ending closed r terms))%nat.
Proof.
  induction terms as [terms IH] using (induction_ltof1 _ (@length _)). unfold ltof in IH.
  assert (Segment : forall part r u w, (length part <= length terms)%nat -> 0 < u ->
            marked_ahead closed u w part -> joins_previous (first_mark part) = false ->
            (length part <= 1 + 2 * length (term_letters closed r part))%nat).
  { intros [| [a m] more] r u w Short Hu Marked Begins; [cbn; lia |].
    pose proof (marked_term_positive _ _ _ _ _ _ Marked) as Ha.
    rewrite term_letters_cons, length_app by (exact Begins || lia). apply IZR_le in Ha.
    specialize (IH more Short r _ _ (Rinv_0_lt_compat (IZR a + u) ltac:(lra))
                   (proj2 (proj2 (proj2 Marked)))).
    cbn [length]. lia. }
  intros r u w Hu Marked. destruct terms as [| [a m] more]; [cbn; lia |].
  destruct (joins_previous m) eqn:Joins.
  - destruct (segment_follows_joined _ _ _ _ _ _ Hu Marked Joins) as (-> & _ & Begins).
    specialize (Segment more r _ _ (Nat.le_succ_diag_r _) (Rinv_0_lt_compat (1 + u) ltac:(lra))
                        (proj2 (proj2 (proj2 Marked))) Begins).
    destruct m as [[] |]; try discriminate.
    + rewrite (ending_of_miss _ _ _ _ _ _ Hu Marked). cbn [length]. lia.
    + cbn [run_ending]. rewrite term_letters_tie, length_app. cbn [length]. lia.
  - specialize (Segment _ (negb r) _ _ (le_n _) Hu Marked Joins).
    cbn [run_ending]. rewrite length_app. cbn [length] in *. lia.
Qed.

Lemma half_is_long closed r a0 u w terms labels : let marked := combine terms labels in
  0 < u -> marked_ahead closed u w marked -> (0 <= a0 + missed (first_mark marked))%Z ->
  (length marked <=
   2 + 2 * length (letters_of_runs (spell_half (a0, terms) labels r (negb closed))))%nat.
Proof.
  intros marked Hu Marked Reaches. pose proof (missed_range (first_mark marked)).
  rewrite letters_of_half by (fold marked; lia). fold marked.
  pose proof (ending_is_long closed marked r u w Hu Marked) as Long.
  destruct (a0 <? 0)%Z; [| rewrite length_app; lia].
  destruct (run_ending _ _ _); cbn [tl length] in *; lia.
Qed.
