(** The list of terms spells the cutting sequence of any geodesic with real ends.

    - [half_is_spelt x y half labels rest]: in either direction, the arch from -x to y reads what
      the half spells, and that has about one letter or more for every two terms.

    Middle.v says when the geodesic crosses F, and Halves.v what it then reads forward. The reversed
    geodesic is the mirror image of the one with x and y exchanged, so the same holds backward. A
    geodesic reads one sequence only, so long stretches spell all of it. For rational ends it
    remains to check the fraction of -x and the choice of the direction. *)
Require Export Cutseq.TermList.Middle.

(** * Any real ends *)

Definition half_is_spelt x y half labels rest :=
  forall r closed, (closed = true -> rest = 0) ->
    let word := letters_of_runs (spell_half half labels r (negb closed)) in
    reads_until closed (arch r x y) word /\ (length (snd half) <= 2 + 2 * length word)%nat.

Lemma marked_half_is_spelt x y a0 terms labels rest :
  crosses_F (arch true x y) -> 0 < IZR a0 + x ->
  marked_half x y (a0, terms) labels rest /\ (0 <= a0 + missed (hd None labels))%Z ->
  half_is_spelt x y (a0, terms) labels rest.
Proof.
  intros Crosses Hx [Half Reaches] r closed Closed.
  rewrite <- (first_mark_of_half _ _ _ _ _ Half) in Reaches.
  destruct Half as [Length Marked]. specialize (Marked closed Closed). cbn [fst snd] in *. split.
  - pose proof (half_is_read closed r _ _ _ _ _ Hx Marked Reaches) as Goes.
    rewrite Rplus_minus in Goes. apply Goes. rewrite arch_crosses in *. exact Crosses.
  - replace (length terms) with (length (combine terms labels)).
    + exact (half_is_long closed r _ _ _ _ _ (Rinv_0_lt_compat _ Hx) Marked Reaches).
    + clear - Length. revert labels Length. induction terms; intros [] [=]; cbn; auto.
Qed.

Lemma stretch_is_spelt r x y backward forward u w marks :
  is_stretch x y backward forward u w marks ->
  match term_list backward forward marks with
  | None => ~ (0 < x + y /\ passes_through_F (directed r x y))
  | Some (behind, ahead) =>
      0 < x + y /\ passes_through_F (directed r x y) /\
      half_is_spelt y x backward behind u /\ half_is_spelt x y forward ahead w
  end.
Proof.
  destruct backward as [b0 bs], forward as [a0 terms]. intro Stretch.
  assert (Passes : 0 < x + y -> passes_through_F (directed r x y) <-> crosses_F (arch true x y))
    by (intro; rewrite directed_passes, !arch_crosses; easy).
  pose proof (term_list_tests_crossing _ _ _ _ _ _ _ _ _ Stretch) as Test.
  destruct (term_list _ _ _) as [[behind ahead] |]; [| tauto].
  destruct Test as ([Wide Crosses] & Middle & Behind & Ahead).
  destruct (middle_covers_ends _ _ _ _ _ _ _ _ _ Stretch Middle).
  split; [exact Wide |]. split; [tauto |]. split; apply marked_half_is_spelt; try assumption.
  rewrite arch_crosses in *. unfold gap in *. lra.
Qed.

Lemma spelt_half_is_read r x y half labels rest : 0 < x + y ->
  half_is_spelt x y half labels rest -> spells_half (directed r x y) half labels r rest.
Proof.
  intros Wide Spelt. split.
  - apply directed_reads, (Spelt r false); easy.
  - intro Zero. destruct (Spelt r true (fun _ => Zero)) as [[Reads Ends] _].
    split; [| intro a]; rewrite directed_reads by exact Wide; auto.
Qed.

Theorem geodesic_by_terms_holds : geodesic_by_terms.
Proof.
  intros r x y backward forward u w marks Spelt%(stretch_is_spelt r). cbv zeta.
  destruct (term_list _ _ _) as [[behind ahead] |]; [| exact Spelt].
  destruct Spelt as (Wide & Passes & Behind & Ahead). rewrite directed_backwards.
  do 2 (split; [assumption |]). split; apply spelt_half_is_read; (assumption || lra).
Qed.

Lemma long_half_spells_word r x y half labels rest word :
  0 < x + y -> half_is_spelt x y half labels rest -> read_from_F (directed r x y) word ->
  rest = 0 \/ (2 + 2 * length word <= length (snd half))%nat -> begins_half word half labels r rest.
Proof.
  intros Wide Spelt Word%(directed_reads _ _ _ _ Wide) [Zero | Long].
  - (* The half ends, and nothing is read beyond it. *)
    exists false. split; [auto |]. destruct (Spelt r true (fun _ => Zero)) as [[Reads Ends] _].
    destruct (reads_comparable _ _ _ Word Reads) as [Prefix | [[| a more] ->]].
    + exact Prefix.
    + rewrite app_nil_r. apply prefix_refl.
    + destruct (Ends eq_refl a). revert Word. apply reads_prefix, prefix_under.
      exists more. reflexivity.
  - exists true. split; [discriminate |]. destruct (Spelt r false) as [[Reads _] Length]; [easy |].
    apply prefix_by_length; [exact (reads_comparable _ _ _ Word Reads) | cbn [negb] in Length; lia].
Qed.

Theorem terms_spell_every_letter_holds : terms_spell_every_letter.
Proof.
  intros r x y back forth gamma Wide Passes Back Forth. subst gamma.
  rewrite directed_backwards in Back.
  destruct (long_stretch_exists x y (2 + 2 * (length back + length forth)))
    as (backward & forward & u & w & marks & Stretch & Hu & Hw).
  pose proof (stretch_is_spelt r _ _ _ _ _ _ _ Stretch) as Spelt.
  destruct (term_list backward forward marks) as [[behind ahead] |] eqn:Answer; [| tauto].
  destruct Spelt as (_ & _ & Behind & Ahead). exists backward, forward, u, w, marks, behind, ahead.
  do 2 (split; [assumption |]). split.
  - apply (long_half_spells_word _ y x); [lra | assumption .. | destruct Hu; [auto | right; lia]].
  - apply (long_half_spells_word _ x y); [assumption .. | destruct Hw; [auto | right; lia]].
Qed.

(** * Two rational ends *)

(** 1 - [0; 1, b, ...] = [0; b + 1, ...], and the other way round. *)
Lemma complement_has_terms t b terms rest : (1 <= b)%Z ->
  has_terms t (map Z.to_nat (1 :: b :: terms)%Z) rest <->
  has_terms (1 - t) (map Z.to_nat (b + 1 :: terms)%Z) rest /\ 1/2 < t.
Proof.
  intro Hb. rewrite !has_integer_terms_cons, plus_IZR.
  assert (Same : 0 < t < 1 -> / (1 - t) - (IZR b + 1) = / (/ t - 1) - IZR b) by (intro; field; lra).
  split.
  - intros (_ & Ht & _ & Next & Terms). rewrite (Same Ht). pose proof (inverse_spec t (proj1 Ht)).
    repeat split; (assumption || lia || nra).
  - intros [(_ & Ht & Terms) Half]. rewrite Same in Terms by lra.
    pose proof (inverse_spec t ltac:(lra)). repeat split; (assumption || lia || nra).
Qed.

(** A first term above 1 leaves less than 1/2, unless the fraction is [0; 2]. *)
Lemma complement_of_small_fraction t a terms : a <> 1%Z -> ~ (a = 2%Z /\ terms = []) ->
  has_terms t (map Z.to_nat (a :: terms)) 0 ->
  has_terms (1 - t) (map Z.to_nat (1 :: a - 1 :: terms)%Z) 0.
Proof.
  intros One Two Terms. pose proof Terms as (Ha & Ht & Rest)%has_integer_terms_cons.
  apply complement_has_terms; [lia |]. replace (1 - (1 - t)) with t by ring.
  rewrite Z.sub_add. split; [exact Terms |].
  enough (2 < / t) by (pose proof (inverse_spec t (proj1 Ht)); nra).
  destruct terms as [| b terms]; destruct Rest as [Range Rest].
  - assert (a <> 2%Z) by tauto. assert (3 <= IZR a) by (apply IZR_le; lia). lra.
  - assert (2 <= IZR a) by (apply IZR_le; lia). lra.
Qed.

Lemma negated_has_fraction x q : has_fraction x q 0 -> has_fraction (- x) (negated_quotients q) 0.
Proof.
  destruct q as [a0 [| a terms]]; unfold has_fraction, begins.
  { cbn. rewrite opp_IZR. lra. }
  assert (Complement : - x - IZR (- a0 - 1) = 1 - (x - IZR a0)) by (push_IZR; ring).
  destruct terms as [| b terms]; cbn [negated_quotients fst snd]; rewrite Complement; intro Terms.
  all: generalize dependent (x - IZR a0); intros t _ Terms.
  - pose proof Terms as (_ & Ht & _ & Rest)%has_integer_terms_cons.
    pose proof (inverse_spec t (proj1 Ht)). destruct (Z.eqb_spec a 2) as [-> | Two].
    + replace (1 - t) with t by nra. exact Terms.
    + apply complement_of_small_fraction; [intros ->; nra | tauto | exact Terms].
  - destruct (Z.eqb_spec a 1) as [-> | One]; [| apply complement_of_small_fraction; easy].
    apply complement_has_terms; [| exact Terms]. rewrite !has_integer_terms_cons in Terms. tauto.
Qed.

(** An arch that crosses F is wider than 1, so the integer parts show its direction. *)
Lemma crossing_arch_is_wide r x y : 0 < x + y -> passes_through_F (directed r x y) -> 1 < x + y.
Proof.
  intros Wide Covers%(directed_passes _ _ _ Wide)%arch_crosses. unfold gap in Covers.
  pose proof (Rle_0_sqr (x - y + 1)). pose proof (Rle_0_sqr (x - y - 1)). unfold Rsqr in *.
  destruct Covers; nra.
Qed.

Lemma signed_halves_direct h f head foot : has_fraction h head 0 -> has_fraction f foot 0 ->
  let '(r, backward, forward) := signed_halves head foot in
  exists x y, Geodesic (Real h) (Real f) = directed r x y /\
    has_fraction x backward 0 /\ has_fraction y forward 0 /\
    (passes_through_F (directed r x y) -> 0 < x + y).
Proof.
  intros Head Foot.
  pose proof (has_terms_range _ _ _ Head). pose proof (has_terms_range _ _ _ Foot).
  unfold signed_halves. destruct (Z.ltb_spec (fst head) (fst foot)) as [Less | More%IZR_le].
  - exists (- h), f. cbn [directed]. rewrite Ropp_involutive.
    apply Zlt_le_succ, IZR_le in Less. rewrite succ_IZR in Less.
    repeat (split; [auto using negated_has_fraction |]). lra.
  - exists h, (- f). cbn [directed]. rewrite Ropp_involutive.
    repeat (split; [auto using negated_has_fraction |]). intro Passes.
    destruct (Rtotal_order h f) as [Less | [-> | ?]]; [| destruct (proj1 Passes eq_refl) | lra].
    rewrite <- (Ropp_involutive h) in Passes.
    apply (crossing_arch_is_wide true (- h) f) in Passes; lra.
Qed.

Theorem rational_geodesic_by_terms_holds : rational_geodesic_by_terms.
Proof.
  intros h f head foot marks Head Foot. unfold terms_of_ends, spell_ends.
  pose proof (signed_halves_direct h f head foot Head Foot) as Halves.
  destruct (signed_halves head foot) as [[r backward] forward].
  destruct Halves as (x & y & -> & Hx & Hy & Direction). intro Marks. cbv zeta.
  assert (Stretch : is_stretch x y backward forward 0 0 marks) by (unfold is_stretch; auto 6).
  apply (geodesic_by_terms_holds r) in Stretch. cbv zeta in Stretch.
  destruct (term_list _ _ _) as [[behind ahead] |]; [| tauto].
  destruct Stretch as (_ & Passes & [_ Behind] & [_ Ahead]). auto.
Qed.

(** From -5/2 to 5/2 the list is 2, 4, 2. *)
Example five_halves_by_terms :
  ends_with (read_from_F (Geodesic (Real (-5/2)) (Real (5/2)))) [cR; cR; cJ; cL; cL; cJ].
Proof.
  apply (rational_geodesic_by_terms_holds (-5/2) (5/2) (-3, [2])%Z (2, [2])%Z [None; None; None]).
  1, 2: apply has_integer_terms_cons; cbn; repeat split; (lia || lra).
  change (right_marks_between 0 0 [2; 4; 2]%Z [None; None; None]).
  repeat (apply marks_between_cons; split; [discriminate |]). split; [| intros []]; easy.
Qed.
