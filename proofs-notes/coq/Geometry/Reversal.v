(** The reversed geodesic reads the inverse letters in the opposite order.

    It is enough to reverse one crossing. On F the reversed geodesic has the opposite form, and
    [reads_reversed] applies. On a polygon, the reversed geodesic is at time 1/t where the geodesic
    is at time t, and the side i of the tile entered is the side [partner i] of the tile left.
    Lemma 2.1, used once each way, then shows that the two labels are inverse. *)
Require Export Cutseq.Geometry.Products.

(** * Running backwards *)
Lemma backwards_proper gamma : proper gamma -> proper (backwards gamma).
Proof. unfold proper. cbn. congruence. Qed.

Lemma backwards_form gamma :
  proper gamma -> form_of (ends_of (backwards gamma)) = opposite (form_of (ends_of gamma)).
Proof.
  destruct gamma as [[| h] [| f]]; unfold proper, ends_of; cbn [backwards head foot];
    intro Differ; [algebra .. |].
  assert (h <> f) by congruence. clear Differ.
  destruct (Rlt_dec f h), (Rlt_dec h f); [lra | algebra | algebra | lra].
Qed.

Lemma backwards_position gamma t : 0 < t -> position (backwards gamma) t = position gamma (/ t).
Proof.
  intro Ht. destruct gamma as [[| h] [| f]]; unfold position; cbn [backwards head foot];
    rewrite ?Rinv_inv; try reflexivity.
  rewrite (Rabs_minus_sym h f). f_equal; field; nra.
Qed.

Lemma backwards_before gamma t (Q : point -> Prop) : 0 < t ->
  just_after t (fun u => Q (position gamma u)) ->
  just_before (/ t) (fun u => Q (position (backwards gamma) u)).
Proof.
  intros Ht (t' & Ht' & After). exists (/ t').
  destruct (inverse_spec t Ht), (inverse_spec t' (proj1 Ht')). split; [nra |].
  intros u Hu. rewrite backwards_position by lra.
  apply After. destruct (inverse_spec u); [lra |]. split; apply (Rmult_lt_reg_r u); nra.
Qed.

Lemma backwards_after gamma t (Q : point -> Prop) : 0 < t ->
  just_before t (fun u => Q (position gamma u)) ->
  just_after (/ t) (fun u => Q (position (backwards gamma) u)).
Proof.
  intros Ht (t' & Ht' & Before). exists (/ t').
  destruct (inverse_spec t Ht), (inverse_spec t' ltac:(lra)). split; [nra |].
  intros u Hu. rewrite backwards_position by lra.
  apply Before. destruct (inverse_spec u); [lra |]. split; apply (Rmult_lt_reg_r u); nra.
Qed.

(** * On F *)
Lemma inverse_letter_matrix x :
  up_to_sign (cutting_matrix (inverse_letter x)) (inverse (cutting_matrix x)).
Proof. destruct x; (left; reflexivity) || (right; reflexivity). Qed.

Lemma backwards_crosses gamma g x g' : proper gamma -> SL2 g ->
  crosses gamma g x g' -> crosses (backwards gamma) g' (inverse_letter x) g.
Proof.
  intros Proper Hg Cross.
  apply crosses_iff; [apply backwards_proper, Proper | apply Cross |].
  apply crosses_iff in Cross as [Leaves Tile]; [| assumption ..]. split.
  - rewrite backwards_form, (pull_sign _ _ _ Tile), pull_times by exact Proper.
    unfold opposite. rewrite !pull_scale, <- (times_identity_r (cutting_matrix x)).
    apply (proj1 (reads_reversed [x] _) (conj Leaves I)).
  - apply sign_sym, (sign_trans _ _ _ (sign_times _ _ _ _ Tile (inverse_letter_matrix x))).
    rewrite times_assoc, inverse_r, times_identity_r; auto.
Qed.

Lemma path_one_further gamma w x middle last : crosses gamma middle x last ->
  forall g, path gamma g w middle -> path gamma g (w ++ [x]) last.
Proof.
  intro Cross. induction w as [| y w IH]; intro g; cbn [app path].
  - intros <-. eauto.
  - intros (g' & First & Path). eauto.
Qed.

Lemma backwards_path gamma w last : proper gamma -> forall g, SL2 g ->
  path gamma g w last -> path (backwards gamma) last (rev (map inverse_letter w)) g.
Proof.
  intro Proper. induction w as [| x w IH]; intros g Hg; [cbn; congruence |].
  intros (g' & Cross & Path). apply path_one_further with g'.
  - apply backwards_crosses; assumption.
  - apply IH; [apply Cross | exact Path].
Qed.

(** * On any polygon *)
Section Glued.
  Context P side (Glued : glued P side) gamma (Proper : proper gamma).
  Let Det := glued_in_SL2R P side Glued.

  Lemma backwards_glued_crosses g i g' : group P g -> glued_crosses P side gamma g i g' ->
    glued_crosses P side (backwards gamma) g' (partner P i) g.
  Proof.
    intros Gg Cross.
    pose proof (glued_crossing_multiplies P side Glued gamma g i g' Proper Gg Cross) as Tile.
    destruct Cross as (Gg' & t & Ht & Before & After & Side).
    pose proof (Rinv_0_lt_compat t Ht) as Ht'. split; [exact Gg |]. exists (/ t).
    split; [exact Ht' |].
    split; [exact (backwards_before gamma t (fun z => inside_polygon P (apply _ z)) Ht After) |].
    split; [exact (backwards_after gamma t (fun z => inside_polygon P (apply _ z)) Ht Before) |].
    (* With p the label, g^-1 = p g'^-1, and p takes side i to its partner. *)
    rewrite backwards_position, Rinv_inv by exact Ht'.
    apply (glued_pairs P side Glued) in Side as (Gp & _ & Side).
    pose proof (over_positive _ _ (position_over gamma t Proper Ht)) as Upper.
    rewrite apply_compose in Side by eauto using glued_undo.
    rewrite (apply_same_isometry _ (compose (pairing P i) (undo g'))); [exact Side |].
    apply same_multiply_right; [eauto using glued_undo |]. rewrite undo_undo.
    apply same_divide_left; [auto | apply same_isometry_sym, Tile].
  Qed.

  Lemma partner_has_inverse_label g i g' : group P g -> glued_crosses P side gamma g i g' ->
    same_isometry (pairing P (partner P i)) (undo (pairing P i)).
  Proof.
    intros Gg Cross. pose proof Cross as (Gg' & t & _ & _ & _ & Side).
    apply (glued_pairs P side Glued) in Side as [Gp _].
    (* With p and q the two labels, g' = gp and g = g'q. *)
    pose proof (glued_crossing_multiplies P side Glued _ _ _ _ Proper Gg Cross) as There.
    pose proof (glued_crossing_multiplies P side Glued _ _ _ _ (backwards_proper _ Proper) Gg'
                  (backwards_glued_crosses g i g' Gg Cross)) as Back.
    (* So gpq = g, and pq is the identity. *)
    rewrite <- (proj2 (compose_one (undo _))), <- (proj2 (undo_cancels g (Det g Gg))).
    apply same_divide_left, same_divide_left; [auto .. |]. rewrite <- compose_assoc.
    apply same_isometry_sym, (same_trans _ _ _ Back), same_compose; [exact There | apply same_refl].
  Qed.

  Lemma glued_path_one_further delta w i middle last : glued_crosses P side delta middle i last ->
    forall g, glued_path P side delta g w middle -> glued_path P side delta g (w ++ [i]) last.
  Proof.
    intro Cross. induction w as [| j w IH]; intro g; cbn [app glued_path].
    - intros <-. eauto.
    - intros (g' & First & Path). eauto.
  Qed.

  Lemma backwards_glued_path w last : forall g, group P g -> glued_path P side gamma g w last ->
    glued_path P side (backwards gamma) last (rev (map (partner P) w)) g /\
    forall i, In i w -> same_isometry (pairing P (partner P i)) (undo (pairing P i)).
  Proof.
    induction w as [| i w IH]; intros g Gg; [intros ->; easy |].
    intros (g' & Cross & Path). destruct (IH g' (proj1 Cross) Path) as [Back Labels]. split.
    - apply glued_path_one_further with g'; auto using backwards_glued_crosses.
    - intros j [<- | Later]; eauto using partner_has_inverse_label.
  Qed.
End Glued.

Theorem lemma_2_1_reversal_holds : lemma_2_1_reversal.
Proof.
  split; [exact inverse_letter_matrix |]. split; intros.
  - apply backwards_path; assumption.
  - apply backwards_glued_path; assumption.
Qed.
