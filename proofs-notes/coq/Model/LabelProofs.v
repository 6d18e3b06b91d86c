(** The function [labels] of Model.v gives the terms of a number, and the label of each term 1.

    - [natural_terms l]: the list l with its terms as natural numbers.

    The model runs Euclid's algorithm. A positive number of Z[sqrt d] is at least the reciprocal of
    its size, so the search for each quotient has fuel enough, and the list stops early only if
    nothing is left. The label is the sign of [margin] with the denominators cleared, so the list
    obeys [by_rule]. By Theorem 5.1 that rule gives the labels of the MGCF. *)
Require Export Cutseq.Model.SurdProofs Cutseq.Fractions.Segments.

Definition natural_terms (l : list (Z * label)) := map (fun '(a, l) => (Z.to_nat a, l)) l.

(** * The search for a quotient *)

Lemma gallop_finds_floor ok x : (forall k, ok k = true <-> IZR k <= x) -> 0 <= x ->
  forall fuel step, x < IZR (step * 2 ^ Z.of_nat fuel) ->
  let k := gallop fuel ok step in IZR k <= x < IZR k + IZR step.
Proof.
  intros Ok Hx. cbv zeta. induction fuel as [| fuel IH]; intros step Fuel; cbn [gallop].
  - rewrite Z.mul_1_r in Fuel. lra.
  - assert (Test : forall k, if ok k then IZR k <= x else x < IZR k).
    { intro k. specialize (Ok k). destruct (ok k); [tauto |].
      apply Rnot_le_lt. rewrite <- Ok. discriminate. }
    pose proof (Test step) as First. destruct (ok step); [| lra].
    (* The doubled step leaves two candidates. *)
    rewrite Nat2Z.inj_succ, Z.pow_succ_r, Z.mul_assoc, (Z.mul_comm step) in Fuel by lia.
    specialize (IH _ Fuel). set (k := gallop _ _ _) in *. clear Fuel.
    specialize (Test (k + step)%Z). destruct (ok (k + step)%Z); push_IZR; lra.
Qed.

Lemma size_bounds_number d x : (0 <= d)%Z -> Rabs (real d x) <= IZR (size_in d x).
Proof.
  intro Hd. pose proof (sqrt_pos (IZR d)) as Positive.
  assert (Root : sqrt (IZR d) <= IZR d).
  { rewrite <- (sqrt_square (IZR d)) at 2 by apply IZR_le, Hd.
    apply sqrt_le_1_alt. rewrite <- mult_IZR. apply IZR_le. nia. }
  unfold real, size_in. push_IZR. rewrite !abs_IZR. split_Rabs; nra.
Qed.

Lemma size_bounds_reciprocal d x : (0 <= d)%Z -> 0 < real d x -> 1 <= real d x * IZR (size_in d x).
Proof.
  intros Hd Positive. destruct x as [a b].
  pose proof (size_bounds_number d (a, b) Hd) as Size.
  pose proof (size_bounds_number d (a, - b)%Z Hd) as Conjugate.
  replace (size_in d (a, - b)%Z) with (size_in d (a, b)) in Conjugate
    by (unfold size_in; cbn [fst snd]; rewrite Z.abs_opp; reflexivity).
  assert (Sum : real d (a, b) + real d (a, - b)%Z = IZR (2 * a))
    by (unfold real; cbn [fst snd]; push_IZR; ring).
  assert (Norm : real d (a, b) * real d (a, - b)%Z = IZR (a * a - d * b * b)).
  { rewrite <- real_product by exact Hd. unfold real. cbn [product_in fst snd]. push_IZR. ring. }
  assert (Whole : forall k, IZR k <= -1 \/ IZR k = 0 \/ 1 <= IZR k).
  { intro k. assert (k <= -1 \/ k = 0 \/ 1 <= k)%Z as [?%IZR_le | [-> | ?%IZR_le]] by lia; auto. }
  set (x := real d (a, b)) in *. set (y := real d (a, - b)%Z) in *. clearbody x y.
  destruct (Req_dec y 0) as [Zero | Nonzero].
  - (* If the conjugate is 0, the number is the integer 2a. *)
    assert (1 <= x) by (specialize (Whole (2 * a)%Z); lra). clear Norm Sum. split_Rabs; nra.
  - (* Otherwise the norm is an integer that is not 0. *)
    specialize (Whole (a * a - d * b * b)%Z). rewrite <- Norm in Whole. clear Norm Sum Size.
    destruct Whole as [| [[]%Rmult_integral |]]; split_Rabs; nra.
Qed.

Lemma whole_quotient_is_floor d bottom top : (0 <= d)%Z -> 0 < real d top -> 0 <= real d bottom ->
  0 <= real d (sum bottom (multiple (- whole_quotient d bottom top) top)) < real d top.
Proof.
  intros Hd Top Bottom. set (x := real d bottom / real d top).
  assert (Hx : real d bottom = x * real d top) by (unfold x; field; lra). clearbody x.
  enough (IZR (whole_quotient d bottom top) <= x < IZR (whole_quotient d bottom top) + 1)
    by (to_real; nra).
  apply gallop_finds_floor; [| nra |].
  - intro k. destruct (sign_is_exact d (sum bottom (multiple (- k) top)) Hd)
      as [[-> ?] | [[-> ?] | [-> ?]]]; to_real; split; intro; easy || nra.
  - (* The fuel is the number of bits of a bound on the quotient. *)
    set (bound := (size_in d bottom * size_in d top)%Z). apply (Rle_lt_trans _ (IZR bound)).
    + pose proof (Rle_trans _ _ _ (Rle_abs _) (size_bounds_number d bottom Hd)).
      pose proof (size_bounds_reciprocal d top Hd Top).
      assert (0 <= x /\ 0 <= IZR (size_in d top)) as [? ?] by (split; nra).
      unfold bound. push_IZR. nra.
    + pose proof (Z.log2_nonneg bound). apply IZR_lt. rewrite Z2Nat.id, Z.mul_1_l by lia.
      destruct (Z_lt_le_dec 0 bound); [apply Z.log2_spec |]; lia.
Qed.

(** * One term *)

Lemma proper_quotient_range top bottom : 0 <= top < bottom -> 0 <= top / bottom < 1.
Proof. intro H. assert (top / bottom * bottom = top) by (field; lra). nra. Qed.

Lemma label_is_sign_of_margin d p q top bottom : (0 <= d)%Z -> 0 < IZR q -> 0 < real d bottom ->
  let cleared := sum (multiple (2 * p + q) bottom) (multiple (- (p + 2 * q)) top) in
  has_sign (match sign d cleared with Zpos _ => hit | Zneg _ => miss | Z0 => tie end)
           (margin (IZR p / IZR q) (real d top / real d bottom)).
Proof.
  intros Hd Hq Bottom cleared.
  replace (margin _ _) with (real d cleared * / (IZR q * real d bottom))
    by (unfold cleared, margin; to_real; field; lra).
  assert (Factor : 0 < / (IZR q * real d bottom)) by (apply Rinv_0_lt_compat; nra).
  clear - Hd Factor.
  destruct (sign_is_exact d cleared Hd) as [[-> ?] | [[-> ?] | [-> ?]]]; cbn [has_sign]; nra.
Qed.

(** * The list obeys the rule *)

Lemma labels_from_obey_rule d terms : (0 <= d)%Z -> forall p q top bottom,
  (0 <= p)%Z -> (0 < q)%Z -> 0 <= real d top < real d bottom ->
  let marked := labels_from d terms p q top bottom in
  exists alpha x,
    by_rule (IZR p / IZR q) (real d top / real d bottom) (natural_terms marked) alpha x /\
    (length marked = terms \/ (length marked < terms)%nat /\ x = 0).
Proof.
  intro Hd. cbv zeta. induction terms as [| terms IH]; intros p q top bottom Hp Hq Proper;
    pose proof (proper_quotient_range _ _ Proper) as Range; [eexists _, _; cbn; auto |].
  cbn [labels_from].
  destruct (sign_is_exact d top Hd) as [[-> Top] | [[-> Top] | [_ Top]]]; [| | lra].
  2: { eexists _, _. split; [cbn; auto |]. right. split; [cbn; lia | rewrite Top; lra]. }
  (* Something is left, and a is the next term. *)
  cbn [Z.ltb Z.compare]. pose proof (whole_quotient_is_floor d bottom top Hd Top) as Floor.
  set (a := whole_quotient d bottom top) in *. specialize (Floor ltac:(lra)).
  assert (Ha : (0 < a)%Z) by (apply lt_IZR; to_real; nra).
  set (rest := sum bottom (multiple (- a) top)) in *.
  destruct (IH q (a * q + p)%Z rest top) as (alpha & x & Rule & Count); [lia | nia | exact Floor |].
  exists alpha, x. split; [| cbn [length]; destruct Count as [| []]; auto with arith].
  cbn [natural_terms map by_rule]. rewrite INR_IZR_INZ, Z2Nat.id by lia.
  apply IZR_lt in Hq, Ha. apply IZR_le in Hp. clear IH Floor Count.
  split; [split; [apply Rdiv_lt_0_compat; lra | apply Range] |].
  split; [apply label_is_sign_of_margin; [exact Hd | lra ..] |].
  (* The model goes on with the alpha and the remainder that the rule prescribes. *)
  replace (/ (IZR a + _)) with (IZR q / IZR (a * q + p)) by (push_IZR; field; split; nra).
  replace (/ (_ / _) - IZR a) with (real d rest / real d top); [exact Rule |].
  clear Rule. unfold rest. to_real. field. lra.
Qed.

Lemma labels_obey_rule d x q terms : (0 <= d)%Z -> 0 < IZR q ->
  let theta := real d x / IZR q in in_range theta ->
  let marked := labels d x q terms in
  exists a0 alpha y, by_rule 0 (theta - IZR a0) (natural_terms marked) alpha y /\
                     (length marked = terms \/ (length marked < terms)%nat /\ y = 0).
Proof.
  intros Hd Hq theta [Low High].
  assert (Hx : real d x = theta * IZR q) by (unfold theta; field; lra).
  clearbody theta. cbv zeta. unfold labels. set (top := if (_ <? _)%Z then _ else _).
  (* The sign of x shows whether a0 is 0 or -1. *)
  assert (exists a0, real d top = (theta - IZR a0) * IZR q /\ 0 <= theta - IZR a0 < 1)
    as (a0 & Top & Range).
  { unfold top. destruct (sign_is_exact d x Hd) as [[-> ?] | [[-> ?] | [-> ?]]];
      cbn [Z.ltb Z.compare]; [exists 0%Z | exists 0%Z | exists (-1)%Z]; to_real; split; nra. }
  destruct (labels_from_obey_rule d terms Hd 0 1 top (whole_number q)) as (alpha & y & Rule);
    [lia | lia | to_real; nra |].
  exists a0, alpha, y. replace (0 / 1) with 0 in Rule by field.
  replace (theta - IZR a0) with (real d top / real d (whole_number q)); [exact Rule |].
  rewrite Top, real_whole. field. lra.
Qed.

(** The terms are those of theta, and each 1 has its label from the MGCF. *)
Lemma labels_meet_the_definition d x q terms : (0 <= d)%Z -> (0 < q)%Z ->
  let theta := real d x / IZR q in in_range theta ->
  let marked := natural_terms (labels d x q terms) in
  (exists a0 rest, begins theta a0 (map fst marked) rest) /\
  forall before l later, marked = before ++ (1%nat, l) :: later ->
    has_label theta (map fst before) l.
Proof.
  intros Hd Hq%IZR_lt theta Range marked.
  destruct (labels_obey_rule d x q terms Hd Hq Range) as (a0 & alpha & y & Rule & _).
  fold theta marked in Rule. clearbody theta marked.
  split; [exists a0, y; apply (by_rule_terms _ _ _ _ _ Rule) |]. intros before l later ->.
  (* Here z is left over after the terms before the 1, and so beta is 1/z. *)
  destruct (rule_at _ _ _ _ _ _ _ Rule)
    as (z & Before & Positive & Alpha & Sign & Hz & _ & After%has_terms_range).
  apply (label_rule theta a0 _ (/ z - 1) _ Range).
  - apply has_terms_app. exists z. split; [exact Before | cbn in *; lra].
  - replace (1 + (/ z - 1)) with (/ z) by ring. apply margin_sign; tauto.
Qed.

(** There are as many terms as were asked for, or else fewer, and they are the whole fraction. *)
Example labels_run_to_the_end d x q terms : (0 <= d)%Z -> (0 < q)%Z ->
  let theta := real d x / IZR q in in_range theta ->
  let marked := labels d x q terms in
  length marked = terms \/
  (length marked < terms)%nat /\ exists a0, begins theta a0 (map fst (natural_terms marked)) 0.
Proof.
  intros Hd Hq%IZR_lt theta Range marked.
  destruct (labels_obey_rule d x q terms Hd Hq Range)
    as (a0 & alpha & y & Rule & [All | [Fewer ->]]); [left; exact All | right].
  split; [exact Fewer |]. exists a0. apply (by_rule_terms _ _ _ _ _ Rule).
Qed.
