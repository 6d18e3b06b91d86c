(** Lemma 2.1, for F and for any fundamental polygon. *)
Require Export Cutseq.Geometry.Crossing.

Ltac isometries := repeat match goal with g : isometry |- _ => destruct g end.
Definition carry '(Isometry a b c d) := transform a b c d.
Definition one := of_matrix identity.

Lemma carry_compose g h v : carry (compose g h) v = carry g (carry h v).
Proof. isometries. algebra. Qed.
Lemma carry_plus g u k v : carry g (plus u k v) = plus (carry g u) k (carry g v).
Proof. isometries. algebra. Qed.
Lemma compose_assoc g h k : compose (compose g h) k = compose g (compose h k).
Proof. isometries. algebra. Qed.
Lemma compose_one g : compose one g = g /\ compose g one = g.
Proof. isometries. split; algebra. Qed.
Lemma undo_cancels g : SL2R g -> compose g (undo g) = one /\ compose (undo g) g = one.
Proof. isometries. cbn. intro. unfold one. cbn. split; f_equal; lra. Qed.
Lemma undo_undo g : undo (undo g) = g.
Proof. isometries. algebra. Qed.
Lemma same_compose g g' h h' : same_isometry g g' -> same_isometry h h' -> same_isometry (compose g h) (compose g' h').
Proof. destruct g', h'. intros [-> | ->] [-> | ->]; [left | right | right | left]; algebra. Qed.
Lemma same_refl g : same_isometry g g.
Proof. destruct g. left. reflexivity. Qed.
Lemma same_trans g h k : same_isometry g h -> same_isometry h k -> same_isometry g k.
Proof. destruct h, k. intros [-> | ->] [[= -> -> -> ->] | [= -> -> -> ->]]; [left | right | right | left]; algebra. Qed.

Lemma over_apply g z v : SL2R g -> over z v -> over (apply g z) (carry g v).
Proof. destruct g. apply over_moebius. Qed.
Lemma over_positive z v : over z v -> 0 < snd z.
Proof. destruct z, v. cbn. tauto. Qed.
Lemma apply_compose g h z : SL2R g -> SL2R h -> 0 < snd z -> apply g (apply h z) = apply (compose g h) z.
Proof.
  intros G H O%over_self. apply (over_unique _ _ (carry g (carry h (vector_of z)))); [auto using over_apply |].
  rewrite <- carry_compose. apply over_apply; [| exact O]. clear O. isometries. cbn in *. rewrite <- (Rmult_1_l 1), <- G at 1. rewrite <- H. ring.
Qed.

Definition side_form P i := let '(A, B, C) := coefficients P i in Form A B C.
Lemma over_wall P i z v : over z v -> exists k, 0 < k /\ value (side_form P i) v = k * wall P i z.
Proof. destruct z, v as [n X w]. unfold side_form, wall. destruct (coefficients P i) as [[A B] C]. intros (_ & W & -> & ->). exists w. split; [exact W | cbn; ring]. Qed.

Lemma group_closed P g h : fundamental P -> group P g -> group P h -> group P (undo g) /\ group P (compose g h).
Proof.
  intros Fu G H. assert (U : forall k, group P k -> group P (undo k)).
  { intros k K. rewrite <- (proj1 (compose_one (undo k))). apply Fu; [apply Fu | exact K]. }
  split; [auto |]. rewrite <- (undo_undo h). apply Fu; auto.
Qed.

(** Close to a point on a side, the geodesic lies in the polygon on one side of that point or the other. *)
Lemma beside_side P i z v D : over z v -> on_side P i z ->
  exists c, (c = 1 \/ c = -1) /\ small (fun d => forall z', over z' (plus v (c * d) D) -> in_polygon P z').
Proof.
  intros O (Hi & _ & Z & Others). set (c := if Rle_dec 0 (value (side_form P i) D) then 1 else -1). exists c.
  split; [unfold c; destruct (Rle_dec _ _); auto |].
  assert (K : small (fun d => forall j, In j (seq 0 (sides P)) -> 0 <= value (side_form P j) (plus v (c * d) D))).
  { apply small_Forall. intros j Hj%in_seq. destruct (over_wall P j _ _ O) as (k & Hk & E). destruct (Nat.eq_dec j i) as [-> | N].
    - apply small_all. intros d Hd. rewrite value_plus, E, Z. unfold c. destruct (Rle_dec _ _); nra.
    - specialize (Others j ltac:(lia) N). apply (small_imp _ _ (small_linear (k * wall P j z) (c * value (side_form P j) D) ltac:(left; nra))).
      intros d _. rewrite value_plus, E. lra. }
  apply (small_imp _ _ K). intros d _ H z' O'. split; [eapply over_positive, O' |]. intros j Hj. specialize (H j ltac:(apply in_seq; lia)).
  destruct (over_wall P j _ _ O') as (k & Hk & E). nra.
Qed.

Lemma same_polygon_tile P g h z : fundamental P -> group P g -> group P h -> 0 < snd z ->
  inside_polygon P (apply (undo g) z) -> in_polygon P (apply h z) -> same_isometry (compose h g) one.
Proof.
  intros Fu G H Z In Cl. destruct (group_closed P g h Fu G H) as [U _], (group_closed P h g Fu H G) as [_ C].
  apply (no_overlap P Fu _ _ C In). rewrite apply_compose, compose_assoc, (proj1 (undo_cancels g (in_SL2R P Fu g G))), (proj2 (compose_one h));
    auto using (in_SL2R P Fu).
Qed.

Lemma crossing_multiplies P gamma g i g' : fundamental P -> proper gamma -> group P g -> crosses_side P gamma g i g' ->
  same_isometry g' (compose g (pairing P i)).
Proof.
  intros Fu Pr G (G' & t & Ht & Before & After & Side). destruct (pairs P Fu i (proj1 Side)) as (Gp & NotOne & Pair).
  destruct (group_closed P g' g' Fu G' G') as [U _], (group_closed P _ _ Fu Gp U) as [_ Gh]. set (h := compose (pairing P i) (undo g')) in *.
  pose proof (fun u Hu => position_over gamma u Pr Hu) as O. pose proof (in_SL2R P Fu) as Det.
  apply Pair in Side; [| apply Side]. rewrite apply_compose in Side by eauto using over_positive. fold h in Side.
  destruct (beside_side P _ _ _ (carry h (head_vector (ends_of gamma))) (over_apply h _ _ (Det _ Gh) (O t Ht)) Side) as (c & C & Near).
  set (Q s := forall z, over z (carry h (point_at (ends_of gamma) s)) -> in_polygon P z).
  destruct C as [-> | ->].
  - assert (B : just_before t (fun u => Q (u * u))).
    { apply (before_iff t _ Q Ht); [reflexivity |]. apply (small_imp _ _ Near). intros d _. unfold Q. rewrite point_before, carry_plus, Rmult_1_l. auto. }
    destruct B as (t1 & L1 & B), Before as (t2 & L2 & Before). set (u := (t + Rmin t1 t2) / 2).
    assert (Hu : t < u < t1 /\ t < u < t2) by (unfold u, Rmin; destruct (Rle_dec t1 t2); lra). pose proof (O u ltac:(lra)) as Ou.
    pose proof (same_polygon_tile P g h _ Fu G Gh (over_positive _ _ Ou) (Before u (proj2 Hu)) (B u (proj1 Hu) _ (over_apply h _ _ (Det _ Gh) Ou))) as E.
    apply (same_compose _ _ _ _ (same_refl (compose g' (undo (pairing P i))))) in E. unfold h in E.
    rewrite !compose_assoc, <- (compose_assoc (undo (pairing P i))), (proj2 (undo_cancels _ (Det _ Gp))), (proj1 (compose_one _)) in E.
    rewrite <- compose_assoc, (proj1 (undo_cancels _ (Det _ G'))), (proj1 (compose_one _)), (proj2 (compose_one _)) in E.
    pose proof (same_compose _ _ _ _ E (same_refl (pairing P i))) as E'. rewrite compose_assoc, (proj2 (undo_cancels _ (Det _ Gp))), (proj2 (compose_one _)) in E'.
    revert E'. generalize (compose g (pairing P i)). clear. intro k. destruct g'. intros [-> | ->]; [left | right]; algebra.
  - exfalso. assert (B : just_after t (fun u => Q (u * u))).
    { apply (after_iff t _ Q Ht); [reflexivity |]. apply (small_imp _ _ Near). intros d _. unfold Q. unfold Rminus. rewrite point_before, carry_plus.
      replace (- d) with (-1 * d) by ring. auto. }
    destruct B as (t1 & L1 & B), After as (t2 & L2 & After). set (u := (t + Rmax t1 t2) / 2).
    assert (Hu : t1 < u < t /\ t2 < u < t) by (unfold u, Rmax; destruct (Rle_dec t1 t2); lra). pose proof (O u ltac:(lra)) as Ou.
    pose proof (same_polygon_tile P g' h _ Fu G' Gh (over_positive _ _ Ou) (After u (proj2 Hu)) (B u (proj1 Hu) _ (over_apply h _ _ (Det _ Gh) Ou))) as E.
    unfold h in E. rewrite compose_assoc, (proj2 (undo_cancels _ (Det _ G'))), (proj2 (compose_one _)) in E. exact (NotOne E).
Qed.

Theorem lemma_2_1_holds : lemma_2_1.
Proof.
  split.
  - intros gamma w last P H. rewrite <- (times_identity_l (product w)). apply (path_reads gamma w P identity); auto.
  - intros P gamma w last Fu Pr H. rewrite <- (proj1 (compose_one (fold_right _ _ _))). fold one in *.
    pose proof (has_identity P Fu) as G. fold one in G. revert H G. generalize one at 1 2 3. induction w as [| i w IH]; intros g H G.
    + cbn [fold_right polygon_path] in *. subst. rewrite (proj2 (compose_one g)). apply same_refl.
    + destruct H as (g' & C & H). apply (same_trans _ _ _ (IH g' H (proj1 C))). cbn [fold_right]. rewrite <- compose_assoc.
      apply same_compose; [eapply crossing_multiplies; eauto | apply same_refl].
Qed.
