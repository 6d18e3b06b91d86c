(** The transducer that writes a track, seen from a point in the middle of the list. There [start]
    is the place where the colour began, [behind] holds the terms that have been read, the latest
    first, and [later] the others.

    - [is_empty l]: the list is empty, as a boolean.
    - [place_at start behind]: where the colour is.
    - [sign_at behind]: the sign of the next term's turns.
    - [new_turns start behind last a]: what the next term a writes.
    - [turns_behind start behind]: what has been written, the latest first.
    - [turns_ahead start behind later], [centres_ahead start behind later]: what is still to come.
    - [centre_at start behind]: the next term, as a centre.

    A centre is a term 1, neither first nor last, that is read at the place [OneIn]. The term after
    it writes the straight turn, and no other term writes one. *)
Require Export Formal.Methods.Hexagons Cutseq.Base.Basics.
Local Open Scope Z_scope.

(** * The track without accumulators *)

Definition is_empty (l : list Z) := match l with [] => true | _ => false end.

Fixpoint place_at start behind :=
  match behind with
  | [] => start
  | a :: earlier => snd (write_term (is_empty earlier) false (place_at start earlier) a)
  end.

Definition sign_at (behind : list Z) := toward_pivot (Z.of_nat (length behind)).

Definition new_turns start behind last a :=
  map (Z.mul (sign_at behind)) (fst (write_term (is_empty behind) last (place_at start behind) a)).

Fixpoint turns_behind start behind :=
  match behind with
  | [] => []
  | a :: earlier => rev (new_turns start earlier false a) ++ turns_behind start earlier
  end.

Fixpoint turns_ahead start behind later :=
  match later with
  | [] => []
  | a :: l => new_turns start behind (is_empty l) a ++ turns_ahead start (a :: behind) l
  end.

Definition centre_at start behind :=
  Centre (Z.of_nat (length behind)) (Z.of_nat (length (turns_behind start behind))).

Fixpoint centres_ahead start behind later :=
  match later with
  | [] => []
  | a :: l =>
      match place_at start (a :: behind), behind, l with
      | StraightIn, _ :: _, _ :: _ => [centre_at start behind]
      | _, _, _ => []
      end ++ centres_ahead start (a :: behind) l
  end.

Lemma write_turns_ahead start later : forall behind centres,
  write_turns later (Z.of_nat (length behind)) (place_at start behind)
    (Z.of_nat (length (turns_behind start behind))) (turns_behind start behind) centres =
  (rev (turns_behind start behind) ++ turns_ahead start behind later,
   rev centres ++ centres_ahead start behind later).
Proof.
  induction later as [| a l IH]; intros behind centres.
  { cbn. unfold rev'. rewrite <- !rev_alt, !app_nil_r. reflexivity. }
  specialize (IH (a :: behind)).
  cbn [write_turns turns_ahead centres_ahead place_at turns_behind length] in *.
  replace (Z.of_nat (length behind) =? 0) with (is_empty behind) by (now destruct behind).
  unfold new_turns in *. fold (sign_at behind) (centre_at start behind).
  destruct l as [| b l]; cbn [is_empty].
  - destruct (write_term _ true _ a) as [new next]. cbn [write_turns fst turns_ahead centres_ahead].
    unfold rev'. rewrite <- !rev_alt, rev_append_rev, rev_app_distr, rev_involutive, !app_nil_r.
    destruct next, (snd _), behind; cbn [is_empty orb negb]; rewrite ?app_nil_r; reflexivity.
  - destruct (write_term _ false _ a) as [new next]. cbn [fst snd] in *.
    rewrite length_app, length_rev, length_map, Nat.add_comm, Nat2Z.inj_add, Nat2Z.inj_succ in IH.
    rewrite rev_append_rev, IH, rev_app_distr, rev_involutive, <- app_assoc. f_equal.
    destruct next, behind; cbn [is_empty orb negb rev]; rewrite <- ?app_assoc; reflexivity.
Qed.

Lemma track_ahead terms start : track terms start =
  (from_a_vertex (rank_long_runs (turns_ahead start [] terms)), centres_ahead start [] terms).
Proof.
  pose proof (write_turns_ahead start terms [] []) as H. cbn in H.
  unfold track. rewrite H. reflexivity.
Qed.

Lemma turns_split start behind : forall later, later <> [] ->
  turns_ahead start [] (rev behind ++ later) =
  rev (turns_behind start behind) ++ turns_ahead start behind later.
Proof.
  induction behind as [| a behind IH]; intros later H; [reflexivity |].
  cbn [rev turns_behind]. rewrite rev_app_distr, rev_involutive, <- !app_assoc, IH by discriminate.
  destruct later; [contradiction | reflexivity].
Qed.

Lemma sign_at_cons a behind : sign_at (a :: behind) = - sign_at behind.
Proof.
  unfold sign_at, toward_pivot. cbn [length].
  rewrite Nat2Z.inj_succ, Z.even_succ, <- Z.negb_even. destruct (Z.even _); reflexivity.
Qed.

Lemma sign_at_unit behind : sign_at behind = 1 \/ sign_at behind = -1.
Proof. unfold sign_at, toward_pivot. destruct (Z.even _); auto. Qed.

(** * Centres *)

Lemma straight_after_one start behind a :
  0 < a -> place_at start (a :: behind) = StraightIn -> place_at start behind = OneIn /\ a = 1.
Proof.
  intro Ha. cbn [place_at].
  assert (never : forall r, place_after r <> StraightIn) by (intros [| [] |]; discriminate).
  destruct (place_at start behind); cbn [write_term letters_to_leave]; [discriminate | ..].
  all: destruct (Z.ltb_spec a 2), (Z.ltb_spec a 1), (Z.ltb_spec a 0); try lia; cbn [snd]; intro E.
  all: try (now apply never in E). split; [reflexivity | lia].
Qed.

Lemma in_centres_ahead start c later : all_positive later -> forall behind,
  In c (centres_ahead start behind later) ->
  exists earlier after, rev behind ++ later = rev earlier ++ 1 :: after /\
    place_at start earlier = OneIn /\ c = centre_at start earlier.
Proof.
  induction 1 as [| a l Ha _ IH]; intro behind; [intros [] |].
  cbn [centres_ahead]. intros [here | further%IH]%in_app_or.
  - destruct (place_at start (a :: behind)) eqn:E; try contradiction.
    apply straight_after_one in E as [E ->]; [| exact Ha].
    exists behind, l. destruct behind, l; try contradiction. destruct here as [<- | []]. auto.
  - cbn [rev] in further. rewrite <- app_assoc in further. exact further.
Qed.

Lemma one_in_is_centre start behind after :
  place_at start behind = OneIn -> behind <> [] -> after <> [] ->
  In (centre_at start behind) (centres_ahead start [] (rev behind ++ 1 :: after)).
Proof.
  intros E ? ?.
  assert (here : In (centre_at start behind) (centres_ahead start behind (1 :: after))).
  { cbn [centres_ahead place_at]. rewrite E. destruct behind, after; try contradiction. now left. }
  revert here. generalize (centre_at start behind), (1 :: after). clear.
  induction behind as [| a behind IH]; intros c later H; [exact H |].
  cbn [rev]. rewrite <- app_assoc. apply IH, in_or_app. right. exact H.
Qed.

Lemma straight_in_writes_zero start behind last a :
  place_at start behind = StraightIn -> 0 < a -> (last = true -> a <> 1) ->
  exists rest, new_turns start behind last a = 0 :: rest.
Proof.
  intros E Ha inner. unfold new_turns. rewrite E. cbn [write_term letters_to_leave].
  destruct (Z.ltb_spec (if last then a - 1 else a) 1); [destruct last; lia |].
  cbn [fst leaving_turn app map]. rewrite Z.mul_0_r. eauto.
Qed.

(** No centre lies behind, nor at a straight turn that is about to be written. *)
Lemma centres_lie_ahead start c later : all_positive later -> forall behind,
  In c (centres_ahead start behind later) ->
  Z.of_nat (length behind) <= term_of c /\
  Z.of_nat (length (turns_behind start behind)) <= position_of c /\
  (place_at start behind = StraightIn ->
   Z.of_nat (length (turns_behind start behind)) < position_of c).
Proof.
  induction 1 as [| a l Ha _ IH]; intro behind; [intros [] |].
  cbn [centres_ahead]. intros [here | further%IH]%in_app_or.
  - destruct (place_at start (a :: behind)) eqn:E; try contradiction.
    apply straight_after_one in E as [E _]; [| exact Ha]. rewrite E.
    destruct behind, l; try contradiction. destruct here as [<- | []].
    repeat split; discriminate || apply Z.le_refl.
  - destruct further as (term & position & _). cbn [length turns_behind] in term, position.
    rewrite length_app, length_rev in position. split; [lia |]. split; [lia |]. intro E.
    destruct (straight_in_writes_zero start behind false a E Ha) as [rest H]; [discriminate |].
    rewrite H in position. cbn [length] in position. lia.
Qed.

Lemma centres_ahead_rise start later : all_positive later -> forall behind,
  ForallOrdPairs (fun c c' => term_of c < term_of c' /\ position_of c < position_of c')
    (centres_ahead start behind later).
Proof.
  induction 1 as [| a l Ha Hl IH]; intro behind; [constructor |].
  cbn [centres_ahead]. destruct (place_at start (a :: behind)) eqn:E; try apply IH.
  destruct behind as [| b earlier], l as [| b' l]; try apply IH. constructor; [| apply IH].
  apply Forall_forall. intros c (term & _ & position)%(centres_lie_ahead _ _ _ Hl).
  specialize (position E). revert term position. generalize (b :: earlier). intro behind.
  cbn [centre_at term_of position_of turns_behind length]. rewrite length_app. lia.
Qed.

(** * Straight turns *)

(** Splits a goal about one term into the rows of the transducer's table. *)
Ltac table_rows :=
  cbn [write_term letters_to_leave leaving_turn]; unfold write_run, whole_run;
  repeat match goal with
  | |- context [?x <? ?y] => destruct (Z.ltb_spec x y); cbn [andb fst]
  | |- context [?x =? ?y] => destruct (Z.eqb_spec x y)
  end;
  cbn [andb fst app].

Lemma last_vertex_is_odd r : last_vertex r = -3 \/ last_vertex r = 1 \/ last_vertex r = 3.
Proof. destruct r as [| [] |]; auto. Qed.

Lemma only_straight_in_writes_zero first last p a k :
  nth_error (fst (write_term first last p a)) k = Some 0 ->
  p = StraightIn /\ k = 0%nat /\ (last = true -> a <> 1).
Proof.
  destruct p, first, last; table_rows.
  all: try match goal with |- context [last_vertex ?r] => pose proof (last_vertex_is_odd r) end.
  all: destruct k as [| [| [| [| k]]]]; cbn [nth_error]; try discriminate.
  all: intros E%(f_equal (fun o => match o with Some t => t | None => 0 end)).
  all: unfold run_of_turns in E; try (exfalso; lia); repeat split; lia.
Qed.

Lemma zero_ahead start later : forall behind k,
  nth_error (turns_ahead start behind later) k = Some 0 ->
  exists earlier after, rev behind ++ later = rev earlier ++ after /\
    place_at start earlier = StraightIn /\ after <> [] /\ after <> [1] /\
    length (turns_behind start earlier) = (length (turns_behind start behind) + k)%nat.
Proof.
  induction later as [| a l IH]; intros behind k; [destruct k; discriminate |].
  cbn [turns_ahead]. set (new := new_turns _ _ _ _).
  destruct (Nat.lt_ge_cases k (length new)) as [here | further].
  - rewrite nth_error_app1 by exact here. unfold new, new_turns. rewrite nth_error_map.
    destruct (nth_error _ k) as [t |] eqn:E; [intros [= zero] | discriminate].
    assert (t = 0) as -> by (destruct (sign_at_unit behind); lia).
    apply only_straight_in_writes_zero in E as (E & -> & inner).
    exists behind, (a :: l). repeat split; auto; [discriminate |].
    intros [= -> ->]. now apply inner.
  - rewrite nth_error_app2 by exact further. intro H.
    assert (is_empty l = false) as inner by (destruct l, (k - _)%nat; easy).
    apply IH in H as (earlier & after & E & ? & ? & ? & size).
    cbn [rev turns_behind] in E, size. rewrite <- app_assoc in E.
    rewrite length_app, length_rev, <- inner in size. fold new in size.
    exists earlier, after. repeat split; auto. lia.
Qed.
