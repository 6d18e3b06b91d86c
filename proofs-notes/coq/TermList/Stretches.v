(** The marks of a stretch of the two-sided list serve each of its halves, and every geodesic has
    stretches as long as we like.

    - [marked_half x y half labels rest]: the labels are right for the terms of y after the first,
      on the geodesic from -x to y.

    The gap is symmetric, so the reversed marks are right for the reversed list. It is therefore
    enough to treat the forward half. The value behind a1 is 1/(a0 + x), since the list goes back
    from there as b0 + a0, b1, b2, ... *)
Require Export Cutseq.TermList.Halves.

(** * Right marks, term by term *)

Lemma marks_between_cons u w a terms m marks :
  right_marks_between u w (a :: terms) (m :: marks) <->
  mark_fits a m (gap u (value_of terms w)) /\ right_marks_between (value_of [a] u) w terms marks.
Proof.
  split.
  - intros [[= Length] Marks]. split; [exact (Marks [] a terms eq_refl) |].
    split; [exact Length |]. intros before b after ->. rewrite <- value_of_app.
    exact (Marks (a :: before) b after eq_refl).
  - intros (Fits & Length & Marks). split; [cbn; congruence |].
    intros [| c before] b after [= <- ->]; [exact Fits |].
    cbn [rev]. rewrite value_of_app. exact (Marks before b after eq_refl).
Qed.

Lemma marks_between_suffix w terms marks before : forall u earlier,
  length earlier = length before -> right_marks_between u w (before ++ terms) (earlier ++ marks) ->
  right_marks_between (value_of (rev before) u) w terms marks.
Proof.
  induction before as [| a before IH]; intros u [| m earlier] [=]; [auto |].
  intros [_ Marks]%marks_between_cons. cbn [rev]. rewrite value_of_app. eauto.
Qed.

Lemma marks_between_rev u w terms marks :
  right_marks_between u w terms marks -> right_marks_between w u (rev terms) (rev marks).
Proof.
  intros [Length Marks]. split; [rewrite !length_rev; exact Length |].
  intros before a after Split%(f_equal (@rev Z)).
  rewrite rev_involutive, rev_app_distr in Split. cbn [rev] in Split. rewrite <- app_assoc in Split.
  specialize (Marks _ _ _ Split). rewrite rev_involutive, length_rev, gap_symmetric in Marks.
  rewrite Split, length_app in Length. cbn in Length. rewrite !length_rev in Length.
  rewrite rev_nth by lia. replace (length marks - _)%nat with (length after) by lia. exact Marks.
Qed.

Lemma marks_between_exist w terms : forall u, exists marks, right_marks_between u w terms marks.
Proof.
  induction terms as [| a terms IH]; intro u; [exists []; split; [| intros []]; easy |].
  destruct (IH (value_of [a] u)) as [marks Marks].
  assert (exists m, mark_fits a m (gap u (value_of terms w))) as [m Fits].
  { destruct (Z.eq_dec a 1); [| exists None; assumption].
    destruct (Rtotal_order (gap u (value_of terms w)) 0) as [? | [? | ?]];
      [exists (Some miss) | exists (Some tie) | exists (Some hit)]; split; assumption. }
  exists (m :: marks). apply marks_between_cons. auto.
Qed.

Lemma has_integer_terms_cons x a terms rest :
  has_terms x (map Z.to_nat (a :: terms)) rest <->
  (1 <= a)%Z /\ 0 < x < 1 /\ has_terms (/ x - IZR a) (map Z.to_nat terms) rest.
Proof.
  assert (Same : (1 <= a)%Z -> INR (Z.to_nat a) = IZR a)
    by (intro; rewrite INR_IZR_INZ, Z2Nat.id by lia; reflexivity).
  split.
  - intro Terms. assert (Ha : (1 <= a)%Z).
    { apply has_terms_fraction, proj2, Forall_inv in Terms. lia. }
    destruct Terms as (? & ? & Terms). rewrite (Same Ha) in Terms. tauto.
  - intros (Ha & ? & Terms). cbn [map has_terms]. rewrite (Same Ha). repeat split; (lra || easy).
Qed.

Lemma marks_are_marked_ahead closed rest terms : (closed = true -> rest = 0) -> forall u w marks,
  has_terms w (map Z.to_nat terms) rest -> right_marks_between u rest terms marks ->
  marked_ahead closed u w (combine terms marks).
Proof.
  intro Closed. induction terms as [| a terms IH]; intros u w marks Terms Marks.
  - destruct Terms as [Range <-]. split; assumption.
  - destruct marks as [| m marks]; [destruct Marks; discriminate |].
    apply has_integer_terms_cons in Terms as (Ha & Range & Terms).
    apply marks_between_cons in Marks as [Fits Marks]. rewrite value_of_cons in Marks by lia.
    unfold value_of in Fits. rewrite <- (proj1 (has_terms_fraction _ _ _ Terms)) in Fits.
    cbn [combine marked_ahead]. repeat split; (lra || auto).
Qed.

(** * The two halves *)

Definition marked_half x y (half : quotients) labels rest :=
  length labels = length (snd half) /\
  forall closed, (closed = true -> rest = 0) ->
    marked_ahead closed (/ (IZR (fst half) + x)) (y - IZR (fst half)) (combine (snd half) labels).

Lemma forward_half_is_marked x y b0 bs a0 terms u w behind centre ahead :
  has_fraction x (b0, bs) u -> has_fraction y (a0, terms) w -> (1 <= b0 + a0)%Z ->
  length behind = length bs ->
  right_marks_between u w (rev bs ++ (b0 + a0)%Z :: terms) (rev behind ++ centre :: ahead) ->
  mark_fits (b0 + a0) centre (gap (x - IZR b0) (y - IZR a0)) /\ marked_half x y (a0, terms) ahead w.
Proof.
  intros Hx Hy Middle Length Marks.
  apply marks_between_suffix in Marks; [| rewrite !length_rev; exact Length].
  apply marks_between_cons in Marks as [Fits Marks].
  pose proof (proj1 (has_terms_fraction _ _ _ Hx) : x - IZR b0 = value_of bs u) as Behind.
  pose proof (proj1 (has_terms_fraction _ _ _ Hy) : y - IZR a0 = value_of terms w) as Ahead.
  rewrite rev_involutive, <- Behind in Fits, Marks. rewrite <- Ahead in Fits.
  split; [exact Fits |]. split; [apply Marks |]. intros closed Closed.
  apply (marks_are_marked_ahead closed w); [exact Closed | exact Hy |].
  rewrite value_of_cons, plus_IZR in Marks by lia.
  replace (IZR (fst (a0, terms)) + x) with (IZR b0 + IZR a0 + (x - IZR b0)) by (cbn; ring).
  exact Marks.
Qed.

Lemma cut_at_nth {A} (d : A) n : forall l,
  (n < length l)%nat -> l = firstn n l ++ nth n l d :: skipn (S n) l /\ length (firstn n l) = n.
Proof.
  induction n as [| n IH]; intros [| a l] Long; cbn in Long; try lia; [auto |].
  destruct (IH l) as [Cut Length]; [lia |]. split; [exact (f_equal (cons a) Cut) | cbn; congruence].
Qed.

Lemma halves_are_marked x y b0 bs a0 terms u w marks :
  is_stretch x y (b0, bs) (a0, terms) u w marks -> (1 <= b0 + a0)%Z ->
  mark_fits (b0 + a0) (nth (length bs) marks None) (gap (x - IZR b0) (y - IZR a0)) /\
  marked_half y x (b0, bs) (rev' (firstn (length bs) marks)) u /\
  marked_half x y (a0, terms) (skipn (S (length bs)) marks) w.
Proof.
  intros (Hx & _ & Hy & _ & Marks) Middle.
  unfold joined_terms in Marks. cbn [fst snd] in Marks. rewrite rev_append_rev in Marks.
  destruct (cut_at_nth None (length bs) marks) as [Cut Length].
  { rewrite (proj1 Marks), length_app, length_rev. cbn. lia. }
  rewrite Cut, <- (rev_involutive (firstn _ _)) in Marks. rewrite <- length_rev in Length.
  unfold rev'. rewrite <- rev_alt.
  destruct (forward_half_is_marked _ _ _ _ _ _ _ _ _ _ _ Hx Hy Middle Length Marks)
    as [Fits Forward].
  split; [exact Fits |]. split; [| exact Forward].
  (* The backward half is the forward half of the reversed list. *)
  apply marks_between_rev in Marks. rewrite !rev_app_distr in Marks. cbn [rev] in Marks.
  rewrite <- !app_assoc, (rev_involutive bs), (rev_involutive (rev _)), Z.add_comm in Marks.
  rewrite Z.add_comm in Middle.
  apply (forward_half_is_marked _ _ _ _ _ _ _ _ _ _ _ Hy Hx Middle (proj1 Forward) Marks).
Qed.

(** * Long stretches *)

Lemma long_quotients_exist x n :
  exists q rest, has_fraction x q rest /\ (rest = 0 \/ (n <= length (snd q))%nat).
Proof.
  induction n as [| n ([a0 terms] & rest & Terms & Long)].
  - destruct (floor_exists x) as [a0 Floor]. exists (a0, []), (x - IZR a0).
    split; [cbn; lra | auto].
  - destruct (Req_dec rest 0) as [Zero | Nonzero]; [eauto |].
    destruct (one_more_term _ _ _ _ Terms Nonzero) as (a & rest' & More).
    exists (a0, terms ++ [Z.of_nat a]), rest'. unfold has_fraction. cbn [fst snd] in *.
    rewrite map_app, length_app. cbn [map length]. rewrite Nat2Z.id.
    split; [exact More |]. right. destruct Long; [contradiction | lia].
Qed.

Lemma long_stretch_exists x y n : exists backward forward u w marks,
  is_stretch x y backward forward u w marks /\
  (u = 0 \/ (n < length (snd backward))%nat) /\ (w = 0 \/ (n < length (snd forward))%nat).
Proof.
  destruct (long_quotients_exist x (S n)) as (backward & u & Hx & Back).
  destruct (long_quotients_exist y (S n)) as (forward & w & Hy & Forth).
  destruct (marks_between_exist w (joined_terms backward forward) u) as [marks Marks].
  exists backward, forward, u, w, marks. split; [| auto].
  refine (conj Hx (conj _ (conj Hy (conj _ Marks)))); intro Empty; rewrite Empty in *.
  - destruct Back; easy.
  - destruct Forth; easy.
Qed.
