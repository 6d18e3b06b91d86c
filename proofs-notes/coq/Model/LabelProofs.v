(** The function [labels] of Model.v gives the terms of a number, and the label of each term 1.

    - [natural_terms l]: the list l with its terms as natural numbers.

    The model runs Euclid's algorithm, and checks each quotient before it uses it. Its label is the
    sign of [margin] with the denominators cleared, so the list obeys [by_rule]. By Theorem 5.1 that
    rule gives the labels of the MGCF. *)
Require Export Cutseq.Model.SurdProofs Cutseq.Fractions.Segments.

Definition natural_terms (l : list (Z * label)) := map (fun '(a, l) => (Z.to_nat a, l)) l.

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
  exists alpha x, by_rule (IZR p / IZR q) (real d top / real d bottom)
                    (natural_terms (labels_from d terms p q top bottom)) alpha x.
Proof.
  intro Hd. induction terms as [| terms IH]; intros p q top bottom Hp Hq Proper;
    pose proof (proper_quotient_range _ _ Proper) as Range; [eexists _, _; cbn; auto |].
  cbn [labels_from]. cbv zeta. set (a := gallop _ _ _). clearbody a.
  destruct (_ && _ && _)%bool eqn:Checks; [| eexists _, _; cbn; auto].
  (* The three checks say that a is the next term. *)
  apply andb_prop in Checks as [[Top Low]%andb_prop High].
  apply (sign_tests d _ Hd) in Top, Low, High.
  assert (Ha : (0 < a)%Z) by (apply lt_IZR; to_real; nra).
  set (rest := sum bottom (multiple (- a) top)) in *.
  destruct (IH q (a * q + p)%Z rest top) as (alpha & x & Rule);
    [lia | nia | unfold rest in *; to_real; lra |].
  exists alpha, x. cbn [natural_terms map by_rule]. rewrite INR_IZR_INZ, Z2Nat.id by lia.
  apply IZR_lt in Hq, Ha. apply IZR_le in Hp. clear IH Low High.
  split; [split; [apply Rdiv_lt_0_compat; lra | apply Range] |].
  split; [apply label_is_sign_of_margin; [exact Hd | lra ..] |].
  (* The model goes on with the alpha and the remainder that the rule prescribes. *)
  replace (/ (IZR a + _)) with (IZR q / IZR (a * q + p)) by (push_IZR; field; split; nra).
  replace (/ (_ / _) - IZR a) with (real d rest / real d top); [exact Rule |].
  clear Rule. unfold rest. to_real. field. lra.
Qed.

Lemma labels_obey_rule d x q terms : (0 <= d)%Z -> 0 < IZR q ->
  let theta := real d x / IZR q in in_range theta ->
  exists a0 alpha y, by_rule 0 (theta - IZR a0) (natural_terms (labels d x q terms)) alpha y.
Proof.
  intros Hd Hq theta [Low High].
  assert (Hx : real d x = theta * IZR q) by (unfold theta; field; lra).
  clearbody theta. unfold labels. set (top := if (_ <? _)%Z then _ else _).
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
  destruct (labels_obey_rule d x q terms Hd Hq Range) as (a0 & alpha & y & Rule).
  fold theta marked in Rule. clearbody theta marked.
  split; [exists a0, y; apply (by_rule_terms _ _ _ _ _ Rule) |]. intros before l later ->.
  (* Here z is left over after the terms before the 1, and so beta is 1/z. *)
  destruct (rule_at _ _ _ _ _ _ _ Rule)
    as (z & Before & Positive & Alpha & Sign & Hz & _ & After%has_terms_range).
  apply (label_rule theta a0 _ (/ z - 1) _ Range).
  - apply has_terms_app. exists z. split; [exact Before | cbn in *; lra].
  - replace (1 + (/ z - 1)) with (/ z) by ring. apply margin_sign; tauto.
Qed.
