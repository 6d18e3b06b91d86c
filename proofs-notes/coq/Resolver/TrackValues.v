(** What the turns on the two sides of a centre name, in terms of the continued fraction.

    - [ahead_point p x]: what the turns to come name, if the terms to come make x = [a; b, ...].
    - [behind_fraction p y]: the fraction [0; b, a, ...] of the terms read, if their turns name y.
    - [names_back s w y]: the turns w, the latest first and times s, name y once the oldest has
      become a half step.
    - [unwritten start behind]: the terms read so far have written nothing.
    - [traced start behind]: the turns written so far name the point that they should.

    Both relations are invariants of the transducer, checked row by row of its table. All turns are
    read in the sign of the next term, so that each term ends by passing to the opposite point. *)
Require Export Cutseq.Resolver.TurnValues Cutseq.Resolver.Transducer.
Require Import Cutseq.Resolver.EndLabels.
Local Open Scope R_scope.

(** * Signs and thirds *)

Lemma unsign_turns behind l : map (Z.mul (sign_at behind)) (map (Z.mul (sign_at behind)) l) = l.
Proof.
  rewrite map_map. rewrite <- map_id. apply map_ext. destruct (sign_at_unit behind); lia.
Qed.

Lemma names_other_sign s s' l x :
  s' = (- s)%Z -> names (map (Z.mul s) l) x -> names (map (Z.mul s') l) (negated x).
Proof.
  intros -> H%names_negated. rewrite map_map in H. erewrite map_ext; [exact H | cbn; lia].
Qed.

Lemma in_thirds n : (0 <= n)%Z ->
  (0 <= n / 3)%Z /\ IZR (n / 3) = (IZR n - IZR (n mod 3)) / 3 /\
  (n mod 3 = 0 \/ n mod 3 = 1 \/ n mod 3 = 2)%Z.
Proof.
  intro. pose proof (Z.div_mod n 3) as E. pose proof (Z.mod_pos_bound n 3).
  split; [lia |]. split; [| lia]. rewrite E at 2 by lia. push_IZR. field.
Qed.

(** The row of the table for a term that takes the colour out of its hexagon. *)
Lemma write_long_term first (last : bool) p a :
  let rest := ((if last then a - 1 else a) - letters_to_leave p)%Z in
  p <> Pivot -> (p = FarEnd -> first = false) -> (0 <= rest)%Z ->
  write_term first last p a =
  ((leaving_turn p ++ whole_run (rest / 3)) ++ (if last then [last_vertex (rest mod 3)] else []),
   place_after (rest mod 3)).
Proof.
  intros rest ? inner long. rewrite <- app_assoc. unfold write_term.
  rewrite (proj2 (Z.ltb_ge _ _)) by lia.
  destruct p; [contradiction | rewrite inner | ..]; reflexivity.
Qed.

(** * The turns ahead *)

Definition ahead_point p x :=
  match p with
  | Pivot => x
  | FarEnd => x / 3
  | OneIn => x / (x + 1)
  | TwoIn => x / (2 * x + 1)
  | StraightIn => (2 * x + 1) / (3 * x + 3)
  end.

Lemma long_term_carries p rest w : p <> Pivot -> (0 <= rest)%Z -> 0 < w <= 1 ->
  carries (leaving_turn p ++ whole_run (rest / 3)) ((IZR (rest mod 3) + w) / 3)
    (ahead_point p (IZR rest + IZR (letters_to_leave p) + w)).
Proof.
  intros ? Hrest Hw l Hl. destruct (in_thirds rest Hrest) as (Hn & E & left_over).
  apply (run_carries _ _ Hn) in Hl; [| destruct left_over as [-> | [-> | ->]]; lra].
  rewrite E in Hl. apply IZR_le in Hrest.
  destruct p; [contradiction | apply (names_equal _ _ _ Hl); cbn; field | ..].
  all: eapply names_equal; [apply (names_turn _ _ _ _ Hl); constructor; reflexivity |].
  all: cbn; field; lra.
Qed.

Lemma place_cases p a : (0 < a)%Z ->
  p = Pivot \/ p = OneIn /\ a = 1%Z \/ p <> Pivot /\ (0 <= a - letters_to_leave p)%Z.
Proof.
  intro. destruct (Z.eq_dec a 1), p; auto; right; right; cbn; (split; [discriminate | lia]).
Qed.

Lemma last_term_names p a :
  (0 < a)%Z -> names (fst (write_term false true p a)) (ahead_point p (IZR a)).
Proof.
  intro Ha. destruct (Z_lt_le_dec (a - 1) (letters_to_leave p)) as [short | long].
  { assert (a = 1 \/ a = 2)%Z as [-> | ->] by (destruct p; cbn in short; lia).
    all: destruct p; try discriminate short.
    all: eapply names_equal; [apply names_vertex; constructor; reflexivity | cbn; field]. }
  destruct (classic (p = Pivot)) as [-> | off].
  - eapply names_equal; [apply (run_carries (a - 1) 1 long), names_vertex, vertex_one |]; auto.
    + lra.
    + cbn [ahead_point]. push_IZR. ring.
  - rewrite write_long_term by (auto; lia). set (rest := (_ - _)%Z).
    assert (0 <= rest)%Z as Hrest by lia.
    replace (IZR a) with (IZR rest + IZR (letters_to_leave p) + 1) by (unfold rest; push_IZR; ring).
    apply long_term_carries; [exact off | exact Hrest | lra |].
    destruct (in_thirds rest Hrest) as (_ & _ & [-> | [-> | ->]]).
    all: eapply names_equal; [apply names_vertex; constructor; reflexivity | field].
Qed.

Lemma inner_term_carries p a x : (0 < a)%Z -> 1 <= x ->
  carries (fst (write_term false false p a))
    (negated (ahead_point (snd (write_term false false p a)) x)) (ahead_point p (IZR a + / x)).
Proof.
  intros Ha Hx l Hl. assert (0 < / x <= 1) as Hw by (destruct (inverse_spec x); nra).
  destruct (place_cases p a Ha) as [-> | [[-> ->] | [off long]]].
  - cbn [write_term fst snd ahead_point] in *. rewrite app_nil_r, Rplus_comm.
    apply run_carries; [lia | lra |]. apply (names_equal _ _ _ Hl). unfold negated. field. lra.
  - apply (names_equal _ _ _ Hl). unfold negated. cbn. field. lra.
  - rewrite write_long_term in * by auto. cbn [fst snd] in *. rewrite app_nil_r.
    set (rest := (_ - _)%Z) in *.
    replace (IZR a) with (IZR rest + IZR (letters_to_leave p)) by (unfold rest; push_IZR; ring).
    apply (long_term_carries _ _ _ off long Hw), (names_equal _ _ _ Hl). unfold negated.
    destruct (in_thirds rest long) as (_ & _ & [-> | [-> | ->]]); cbn; field; lra.
Qed.

Lemma turns_ahead_name start l : all_positive l -> forall a behind, (0 < a)%Z -> behind <> [] ->
  names (map (Z.mul (sign_at behind)) (turns_ahead start behind (a :: l)))
    (ahead_point (place_at start behind) (IZR a + value_of l 0)).
Proof.
  induction 1 as [| b l Hb Hl IH]; intros a behind Ha begun.
  all: assert (is_empty behind = false) as inner by (now destruct behind).
  - cbn [turns_ahead]. unfold new_turns. rewrite app_nil_r, unsign_turns, inner, Rplus_0_r.
    apply last_term_names, Ha.
  - change (turns_ahead start behind (a :: b :: l))
      with (new_turns start behind false a ++ turns_ahead start (a :: behind) (b :: l)).
    unfold new_turns. rewrite map_app, unsign_turns, inner, value_of_cons by exact Hb.
    assert (1 <= IZR b) by (apply IZR_le; lia). pose proof (value_of_range l 0 Hl ltac:(lra)).
    apply inner_term_carries; [exact Ha | lra |].
    apply (names_other_sign (sign_at (a :: behind))); [rewrite sign_at_cons; lia |].
    specialize (IH b (a :: behind) Hb). cbn [place_at] in IH. rewrite inner in IH. now apply IH.
Qed.

(** * The turns behind *)

Definition behind_fraction p y :=
  match p with
  | Pivot => y
  | FarEnd => 3 * y
  | OneIn => y / (y + 1)
  | TwoIn => y / (2 * y + 1)
  | StraightIn => (3 * y + 1) / (3 * y + 2)
  end.

Definition names_back s w := names (map (Z.mul s) (rev (from_a_vertex (rev w)))).

Definition unwritten start behind :=
  behind = [] \/
  In (start, behind) [(FarEnd, [1]); (OneIn, [1]); (FarEnd, [2]); (FarEnd, [1; 1])]%Z.

Definition traced start behind := exists y,
  names_back (sign_at behind) (turns_behind start behind) y /\
  value_of behind 0 = behind_fraction (place_at start behind) y.

Lemma from_a_vertex_app u v : u <> [] -> from_a_vertex (u ++ v) = from_a_vertex u ++ v.
Proof. now destruct u. Qed.

Lemma names_back_nonempty s w y : names_back s w y -> rev w <> [].
Proof. unfold names_back. intros H E. rewrite E in H. inversion H. Qed.

Lemma names_back_carried behind l w x y : carries l x y ->
  names_back (sign_at behind) w x ->
  names_back (sign_at behind) (map (Z.mul (sign_at behind)) l ++ w) y.
Proof.
  intros carry H. unfold names_back.
  rewrite rev_app_distr, from_a_vertex_app by exact (names_back_nonempty _ _ _ H).
  rewrite rev_app_distr, rev_involutive, map_app, unsign_turns. apply carry, H.
Qed.

(** Most terms end by writing a run, here of n turns, after some turns [opening]. *)
Lemma traced_by_run start behind a opening n y :
  fst (write_term (is_empty behind) false (place_at start behind) a) = opening ++ whole_run n ->
  names_back (sign_at behind)
    (rev (map (Z.mul (sign_at behind)) opening) ++ turns_behind start behind) y ->
  (0 <= n)%Z -> y <= 1 ->
  value_of (a :: behind) 0 =
    behind_fraction (place_at start (a :: behind)) (negated (y + IZR n)) ->
  traced start (a :: behind).
Proof.
  intros E H Hn Hy value. eexists. split; [| exact value].
  apply (names_other_sign _ _ _ _ (sign_at_cons a behind)).
  change (names_back (sign_at behind) (turns_behind start (a :: behind)) (y + IZR n)).
  cbn [turns_behind]. unfold new_turns. rewrite E, map_app, rev_app_distr, <- app_assoc, <- map_rev.
  replace (rev (whole_run n)) with (whole_run n) by (unfold whole_run; now destruct (0 <? n)%Z).
  exact (names_back_carried _ _ _ _ _ (run_carries n y Hn Hy) H).
Qed.

Lemma fraction_after_thirds n z : (0 <= n)%Z -> 0 < z ->
  behind_fraction (place_after (n mod 3)) (negated (z + IZR (n / 3))) = / (3 * z + IZR n).
Proof.
  intros Hn Hz. destruct (in_thirds n Hn) as (whole%IZR_le & E & left_over).
  replace (IZR n) with (3 * IZR (n / 3) + IZR (n mod 3)) by lra. unfold negated.
  destruct left_over as [-> | [-> | ->]]; cbn [place_after behind_fraction]; field; lra.
Qed.

Lemma traced_by_leaving start behind a :
  let p := place_at start behind in
  all_positive behind -> (0 < a)%Z ->
  p <> Pivot -> (p = FarEnd -> is_empty behind = false) -> (0 <= a - letters_to_leave p)%Z ->
  names_back (sign_at behind)
    (map (Z.mul (sign_at behind)) (leaving_turn p) ++ turns_behind start behind)
    ((value_of behind 0 + IZR (letters_to_leave p)) / 3) ->
  traced start (a :: behind).
Proof.
  intros p positive Ha off inner long H.
  pose proof (value_of_range _ 0 positive ltac:(lra)) as bounds.
  pose proof (write_long_term _ false p a off inner long) as row.
  eapply (traced_by_run _ _ _ (leaving_turn p) ((a - letters_to_leave p) / 3)).
  - fold p. rewrite row. apply app_nil_r.
  - replace (rev _) with (map (Z.mul (sign_at behind)) (leaving_turn p)) by now destruct p.
    exact H.
  - apply in_thirds, long.
  - destruct p; cbn [letters_to_leave]; lra.
  - cbn [place_at]. fold p. rewrite row. cbn [snd]. apply names_positive in H.
    rewrite value_of_cons, fraction_after_thirds by assumption. f_equal. push_IZR. field.
Qed.

Lemma stays_traced start behind a :
  all_positive behind -> (0 < a)%Z -> traced start behind -> traced start (a :: behind).
Proof.
  intros positive Ha (y & H & value).
  pose proof (names_positive _ _ H) as Hy. pose proof (value_of_range _ 0 positive ltac:(lra)).
  assert (is_empty behind = false) as inner by (destruct behind; [inversion H | reflexivity]).
  destruct (place_cases (place_at start behind) a Ha) as [E | [[E ->] | [off long]]].
  - rewrite E in value. cbn [behind_fraction] in value. apply IZR_lt in Ha as Ha'.
    apply (traced_by_run _ _ _ [] a y); [| exact H | lia | lra |].
    + rewrite E, inner. apply app_nil_r.
    + cbn [place_at]. rewrite E, value_of_cons, value by exact Ha. unfold negated. cbn. field. lra.
  - exists (negated y). cbn [turns_behind place_at]. unfold new_turns. rewrite E in *. split.
    + exact (names_other_sign _ _ _ _ (sign_at_cons 1 behind) H).
    + rewrite value_of_cons, value by exact Ha. unfold negated. cbn. field. lra.
  - apply traced_by_leaving; auto. apply (names_back_carried _ _ _ y); [| exact H].
    intros l Hl. rewrite value.
    destruct (place_at start behind); [contradiction | ..].
    { apply (names_equal _ _ _ Hl). cbn. field. }
    all: eapply names_equal; [apply (names_turn _ _ _ _ Hl); constructor; reflexivity |].
    all: cbn; field; lra.
Qed.

(** * The beginning of a track *)

Lemma opening_run n : (0 < n)%Z -> write_run true n ++ [] = [3%Z] ++ whole_run (n - 1).
Proof. intros H%Z.ltb_lt. unfold write_run. rewrite H. apply app_nil_r. Qed.

Lemma traced_from_pivot a : (0 < a)%Z -> traced Pivot [a].
Proof.
  intro Ha. apply (traced_by_run _ _ _ [3%Z] (a - 1) 1); [apply opening_run, Ha | | lia | lra |].
  - apply names_vertex, vertex_one. reflexivity.
  - rewrite value_of_cons by exact Ha. apply IZR_lt in Ha. unfold negated. push_IZR. cbn.
    field. lra.
Qed.

Lemma traced_from_far_end a : (3 <= a)%Z -> traced FarEnd [a].
Proof.
  intro Ha. assert (0 < a / 3)%Z as Hn by (apply Z.div_str_pos; lia).
  assert (write_term true false FarEnd a = (write_run true (a / 3) ++ [], place_after (a mod 3))).
  { cbn [write_term letters_to_leave]. rewrite (proj2 (Z.ltb_ge a 0)), Z.sub_0_r by lia. easy. }
  apply (traced_by_run _ _ _ [3%Z] (a / 3 - 1) 1); cbn [place_at is_empty]; rewrite ?H.
  - apply opening_run, Hn.
  - apply names_vertex, vertex_one. reflexivity.
  - lia.
  - lra.
  - (* The first three letters made the half step. *)
    replace (a / 3 - 1)%Z with ((a + -1 * 3) / 3)%Z by (apply Z.div_add; lia).
    cbn [snd]. rewrite <- (Z_mod_plus_full a (-1) 3), fraction_after_thirds by (lia || lra).
    rewrite value_of_cons by lia. f_equal. push_IZR. cbn. ring.
Qed.

Lemma first_turn_is_traced start behind a : In start colours -> all_positive behind -> (0 < a)%Z ->
  unwritten start behind -> unwritten start (a :: behind) \/ traced start (a :: behind).
Proof.
  intros colour positive Ha blank.
  destruct (classic (unwritten start (a :: behind))) as [| written]; [auto | right].
  assert (not_one : In (start, behind) [(FarEnd, []); (OneIn, []); (FarEnd, [1%Z])] -> a <> 1%Z).
  { intros [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]] ->; apply written; right; cbn; auto. }
  destruct blank as [-> | [[= <- <-] | [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]]].
  1: destruct colour as [<- | [<- | [<- | [<- | []]]]].
  all: try (assert (a <> 1%Z) by (apply not_one; cbn; tauto)).
  1: apply traced_from_pivot, Ha.
  1: { assert (a <> 2%Z) by (intros ->; apply written; right; cbn; auto).
       apply traced_from_far_end. lia. }
  (* In the other six cases the turn that leaves the hexagon becomes a half step. *)
  all: apply traced_by_leaving; try assumption; try discriminate; [cbn; lia |].
  all: rewrite ?value_of_cons by reflexivity.
  all: eapply names_equal; [apply names_vertex; constructor; reflexivity | cbn; field].
Qed.

Lemma unwritten_or_traced start behind :
  In start colours -> all_positive behind -> unwritten start behind \/ traced start behind.
Proof.
  intro colour. induction 1 as [| a behind Ha positive [blank | IH]].
  - now left; left.
  - now apply first_turn_is_traced.
  - right. now apply stays_traced.
Qed.

(** * Both sides of a centre *)

Lemma straight_turn_undone w x :
  0 <= w -> 0 < x -> turn_maps 0 x (ahead_point OneIn (1 + w)) -> w = x / (x + 1).
Proof.
  intros Hw Hx turn. remember (ahead_point OneIn _) as z eqn:E in turn. cbn [ahead_point] in E.
  destruct turn as [n ? ?%le_IZR | | | | n ? ?%le_IZR]; unfold run_of_turns in *; try lia.
  destruct (quotient_spec (1 + w) (1 + w + 1)) as (q & Eq & H1); [lra |].
  assert (q * (3 * x + 2) = 2 * x + 1) by (rewrite <- Eq, <- E; field; lra).
  apply (Rmult_eq_reg_r (x + 1)); [field_simplify; nra | lra].
Qed.

(** The track is g reversed, the straight turn, and f. *)
Lemma track_about_centre start behind after :
  In start colours -> all_positive behind -> all_positive after -> place_at start behind = OneIn ->
  behind <> [] -> behind <> [1%Z] -> after <> [] -> after <> [1%Z] ->
  exists f g x y,
    from_a_vertex (turns_ahead start [] (rev behind ++ 1%Z :: after)) = rev g ++ 0%Z :: f /\
    length g = length (turns_behind start behind) /\
    names (map (Z.mul (sign_at behind)) f) x /\ value_of after 0 = x / (x + 1) /\
    names (map (Z.mul (sign_at behind)) g) y /\ value_of behind 0 = y / (y + 1).
Proof.
  intros colour Hbehind Hafter E begun ? ? inner.
  destruct (unwritten_or_traced start behind colour Hbehind) as [blank | (y & Hy & value)].
  { now destruct blank as [-> | [[= <- <-] | [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]]]. }
  (* The centre writes nothing, and the next term begins with the straight turn. *)
  assert (exists f, turns_ahead start behind (1%Z :: after) = 0%Z :: f) as [f Ef].
  { destruct Hafter as [| b l Hb _]; [contradiction |]. cbn [turns_ahead is_empty].
    destruct (straight_in_writes_zero start (1%Z :: behind) (is_empty l) b) as [rest ->].
    - cbn [place_at]. now rewrite E.
    - exact Hb.
    - destruct l; [congruence | discriminate].
    - unfold new_turns. rewrite E. eexists. reflexivity. }
  pose proof (turns_ahead_name start after Hafter 1 behind Z.lt_0_1 begun) as ahead.
  rewrite Ef, E in ahead. rewrite E in value. cbn [map] in ahead. rewrite Z.mul_0_r in ahead.
  inversion ahead as [? ? vertex | ? ? x ? Hx turn]; subst; [now inversion vertex |].
  exists f, (rev (from_a_vertex (rev (turns_behind start behind)))), x, y. repeat split; auto.
  - rewrite turns_split, Ef, rev_involutive by discriminate.
    apply from_a_vertex_app, (names_back_nonempty _ _ _ Hy).
  - rewrite length_rev, <- (length_rev (turns_behind _ _)). now destruct (rev (turns_behind _ _)).
  - apply straight_turn_undone; [apply (value_of_range _ 0 Hafter); lra | | exact turn].
    exact (names_positive _ _ Hx).
Qed.
