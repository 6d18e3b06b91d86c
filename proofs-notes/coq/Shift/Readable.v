(** A word is admissible exactly when it has no corner letter and some form reads it; Theorem 6.1.

    - [foot_size E], [cusp_size p q]: the size p^2 + 2 q^2 of the foot (p : q).
    - [turned E]: the ends of the reversed geodesic.
    - [letters f]: the letters that f reads, for as long as it meets no cusp.
    - [meets_cusp f]: f comes to a tile in which it is vertical.
    - [readable w]: w has no corner letter, and some form reads it.

    Each letter makes the foot smaller, so a geodesic with a rational foot comes to a tile in which
    it is vertical. A readable word is read by a geodesic with a rational head and an irrational
    foot. Followed backwards, it too becomes vertical, and so the word is admissible.

    For Theorem 6.1, a form that comes from L has a negative value at the cusp, and one that comes
    from R a positive value. A vertical form can be tilted either way, and by convexity there is a
    vertical form between two that are tilted in opposite ways. *)
Require Export Cutseq.Shift.Density.

(** * A geodesic that ends at a cusp gets there in a bounded number of letters *)

Definition foot_size '(Ends _ _ f1 f2) := f1 * f1 + 2 * f2 * f2.

Lemma foot_shrinks E x :
  0 < separation E -> leaves (form_of E) x -> foot_size (view (cutting_matrix x) E) < foot_size E.
Proof.
  intros Separated (s & Hs & Exits)%(leaves_exits E x Separated). clear Separated.
  (* The wall is 0 at foot + s head and positive at the head, so it is negative at the foot. *)
  pose proof (Rmult_lt_0_compat s (left_wall (head_vector E)) Hs) as Left.
  pose proof (Rmult_lt_0_compat s (right_wall (head_vector E)) Hs) as Right.
  pose proof (Rmult_lt_0_compat s (arc (head_vector E)) Hs) as Arc.
  destruct E as [h1 h2 f1 f2], x; expand; push_IZR; lra.
Qed.

Definition cusp_size p q := Z.to_nat (p * p + 2 * q * q).

Lemma cusp_size_shrinks h1 h2 p q h1' h2' p' q' :
  foot_size (Ends h1' h2' (IZR p') (IZR q')) < foot_size (Ends h1 h2 (IZR p) (IZR q)) ->
  (cusp_size p' q' < cusp_size p q)%nat.
Proof.
  cbn [foot_size]. rewrite <- !mult_IZR, <- !plus_IZR. intros Less%lt_IZR. unfold cusp_size. nia.
Qed.

Lemma cusp_is_reached w : forall h1 h2 p q,
  spells w (Ends h1 h2 (IZR p) (IZR q)) -> (length w <= cusp_size p q)%nat.
Proof.
  induction w as [| x w IH]; intros h1 h2 p q [Separated H]; [cbn; lia |].
  destruct H as [L H]. pose proof (foot_shrinks _ x Separated L) as Shrinks.
  (* The next tile sees a foot that again has integer coordinates. *)
  rewrite move_pull, <- form_view in H.
  rewrite <- (separation_view _ _ (SL2_letter x)) in Separated.
  destruct (cutting_matrix x) as [a b c d]. cbn [view] in *.
  rewrite <- !mult_IZR, <- !minus_IZR in *.
  apply cusp_size_shrinks in Shrinks.
  exact (Nat.le_lt_trans _ _ _ (IH _ _ _ _ (conj Separated H)) Shrinks).
Qed.

Fixpoint letters f n :=
  let x := proj1_sig (next_letter f) in
  match n with O => x | S n => letters (move x f) n end.
Definition meets_cusp f := exists w, reads f w /\ cusp (pull (product w) f) = 0.

Lemma reads_letters n : forall f, crosses_F f -> ~ meets_cusp f -> reads f (first n (letters f)).
Proof.
  induction n as [| n IH]; intros f Crosses Never; [exact I |].
  rewrite first_cons. cbn [letters]. destruct (next_letter f) as [x Next]. cbn [proj1_sig].
  assert (L : leaves f x).
  { apply (Next Crosses). intro Vertical. apply Never.
    exists []. rewrite pull_nil. split; [exact I | exact Vertical]. }
  split; [exact L |]. apply IH; [apply leaves_crosses, L |].
  intros (w & H & Vertical). apply Never.
  exists (x :: w). rewrite pull_cons. split; [split |]; assumption.
Qed.

Lemma rational_foot_ends h1 h2 p q :
  let E := Ends h1 h2 (IZR p) (IZR q) in
  0 < separation E -> crosses_F (form_of E) -> meets_cusp (form_of E).
Proof.
  intros E Separated Crosses. apply NNPP. intro Never.
  pose proof (reads_letters (S (cusp_size p q)) _ Crosses Never) as Long.
  pose proof (cusp_is_reached _ _ _ _ _ (conj Separated Long)) as Short.
  rewrite first_length in Short. lia.
Qed.

(** * A geodesic that starts at a cusp is vertical in some earlier tile *)

Definition turned '(Ends h1 h2 f1 f2) := Ends (- f1) (- f2) h1 h2.

Lemma form_turned E :
  form_of (turned E) = opposite (form_of E) /\ separation (turned E) = separation E.
Proof. split; algebra. Qed.

Lemma crosses_opposite f : crosses_F f -> crosses_F (opposite f).
Proof. algebra. Qed.

Lemma pull_of_opposite g f : pull g (opposite f) = opposite (pull g f).
Proof. apply pull_scale. Qed.

Lemma vertical_both_ways f : cusp (opposite f) = 0 -> cusp f = 0.
Proof. algebra. Qed.

(** The geodesic is vertical in the tile gF, and from there it reads a word u that leads to F. *)
Lemma rational_head_starts p q f1 f2 :
  let f := form_of (Ends (IZR p) (IZR q) f1 f2) in
  0 < separation (Ends (IZR p) (IZR q) f1 f2) -> crosses_F f ->
  exists g u, SL2 g /\ crosses_F (pull g f) /\ cusp (pull g f) = 0 /\
    reads (pull g f) u /\ pull (product u) (pull g f) = f.
Proof.
  intros f Separated Back%crosses_opposite.
  assert (meets_cusp (opposite f)) as (u & Hu & Vertical).
  { destruct (form_turned (Ends (IZR p) (IZR q) f1 f2)) as [Form Separation].
    unfold f in *. rewrite <- Form in *. rewrite <- Separation in Separated.
    apply rational_foot_ends; assumption. }
  pose proof (crosses_opposite _ (reads_crosses u _ Back Hu)) as Crosses.
  apply reads_reversed in Hu. rewrite pull_of_opposite in Hu, Crosses, Vertical.
  rewrite opposite_opposite in Hu, Crosses. apply vertical_both_ways in Vertical.
  exists (product u), (reversed u).
  rewrite (pull_sign _ _ _ (product_reversed u)), pull_cancel by auto. auto 6.
Qed.

Lemma irrational_combination x (a b : Z) : irrational x -> IZR a * x = IZR b -> (a = 0 /\ b = 0)%Z.
Proof.
  intros Irr E. destruct (Z.eq_dec a 0) as [-> | Nonzero].
  - split; [reflexivity | apply eq_IZR; lra].
  - destruct Irr. exact (rational_by _ _ _ E Nonzero).
Qed.

Lemma irrational_in_every_tile a b c d x :
  SL2 (M a b c d) -> irrational x ->
  IZR a - IZR c * x <> 0 /\ irrational ((IZR d * x - IZR b) / (IZR a - IZR c * x)).
Proof.
  unfold SL2, det. intros Det Irr.
  assert (Finite : IZR a - IZR c * x <> 0).
  { intro. destruct (irrational_combination x c a Irr); [lra | lia]. }
  split; [exact Finite |]. intros (p & q & Hq & Ratio)%rational_elim.
  destruct (irrational_combination x (q * d + p * c) (p * a + q * b) Irr) as [A B].
  - push_IZR. rewrite <- Ratio. field. exact Finite.
  - apply Hq. transitivity (q * (a * d - b * c))%Z; [rewrite Det; ring |].
    transitivity (a * (q * d + p * c) - c * (p * a + q * b))%Z; [ring | rewrite A, B; ring].
Qed.

Lemma crossing_vertical_in_range k theta :
  0 < k -> crosses_F (scale k (vertical_form theta)) -> in_range theta.
Proof. expand. intros Hk [[? | [? | ?]] [? | [? | ?]]]; split; nra. Qed.

(** Where a geodesic with an irrational foot is vertical, it falls to an irrational in range. *)
Lemma vertical_view g h1 h2 x :
  SL2 g -> irrational x ->
  let E := Ends h1 h2 x 1 in
  0 < separation E -> crosses_F (pull g (form_of E)) -> cusp (pull g (form_of E)) = 0 ->
  exists theta k, in_range theta /\ irrational theta /\ 0 < k /\
    pull g (form_of E) = scale k (vertical_form theta).
Proof.
  intros Hg Irr E. rewrite <- form_view, <- (separation_view g E Hg).
  destruct g as [a b c d]. subst E. cbn [view]. rewrite !Rmult_1_r.
  (* The tile sees the head (u : v) and the foot (y : z). *)
  generalize (irrational_in_every_tile a b c d x Hg Irr).
  generalize (IZR d * h1 - IZR b * h2) (IZR a * h2 - IZR c * h1).
  generalize (IZR d * x - IZR b) (IZR a - IZR c * x). clear.
  intros y z u v [Finite Irr] Separated Crosses Vertical. cbn in Separated, Vertical.
  assert (v = 0) as -> by nra.
  assert (Form : form_of (Ends u 0 y z) = scale (u * z) (vertical_form (y / z))).
  { cbn. f_equal; field; exact Finite. }
  assert (Positive : 0 < u * z) by lra. rewrite Form in Crosses.
  exists (y / z), (u * z). eauto using crossing_vertical_in_range.
Qed.

(** * Admissible words are the readable ones *)

Definition readable w := plain w /\ exists f, reads f w.

Lemma readable_sub u m v : readable (u ++ m ++ v) -> readable m.
Proof.
  intros (Plain & f & H). rewrite !plain_app in Plain. rewrite !reads_app in H.
  split; [tauto | eexists; apply H].
Qed.

Lemma reads_something f w : w <> [] -> reads f w -> crosses_F f.
Proof. destruct w; [congruence |]. intros _ [L _]. eapply leaves_crosses, L. Qed.

(** Every form reads the empty word, even one without ends. So that word is extended to J. *)
Lemma readable_spelt w :
  readable w -> exists w' E, plain (w ++ w') /\ w ++ w' <> [] /\ spells (w ++ w') E.
Proof.
  intros (Plain & f & H). destruct w as [| x w].
  - exists [cJ], (Ends 1 0 0 1).
    split; [apply plain_cons; auto |]. split; [discriminate |]. split; cbn; lra.
  - destruct (form_has_ends f) as (E & Separated & <-); [eapply leaves_crosses, H |].
    exists [], E. rewrite app_nil_r.
    split; [exact Plain |]. split; [discriminate | split; assumption].
Qed.

Lemma spelt_from_a_cusp w E :
  plain w -> spells w E -> exists p q x, irrational x /\ spells w (Ends (IZR p) (IZR q) x 1).
Proof.
  intros Plain Spells.
  destruct (approximate _ _ _ E 1 dense_rational dense_irrational (reads_open _ Plain) Spells
              Rlt_0_1) as (h & k & x & l & Rh & Irr & [Separated H] & _).
  destruct (real_form_of _ _ _ _ Separated) as (Distinct & c & Hc & Form).
  rewrite Form, reads_scale in H by exact Hc. clear - Rh Irr H Distinct.
  (* Write h as p/q, with the signs that make the separation positive. *)
  assert (exists p q, IZR p = h * IZR q /\ 0 < separation (Ends (IZR p) (IZR q) x 1))
    as (p & q & Ep & Separated).
  { apply rational_elim in Rh as (p & q & Hq%not_0_IZR & Ratio).
    assert ((h - x) * IZR q <> 0) by (apply Rmult_integral_contrapositive; lra).
    destruct (Rlt_dec 0 ((h - x) * IZR q)); [exists p, q | exists (- p)%Z, (- q)%Z].
    all: cbn; push_IZR; lra. }
  exists p, q, x. split; [exact Irr |]. split; [exact Separated |].
  rewrite Ep, <- (Rmult_1_r x) in Separated |- *.
  destruct (real_form_of _ _ _ _ Separated) as (_ & c & Hc & ->).
  apply reads_scale; assumption.
Qed.

Lemma admissible_iff w : admissible w <-> readable w.
Proof.
  split.
  - intros (u & theta & _ & Irr & H%cutting_sequence_reads).
    apply (readable_sub u w []). rewrite app_nil_r.
    split; [exact (reads_plain _ _ (irrational_no_corner theta Irr) H) | eauto].
  - intros (w' & E & Plain & Nonempty & Spells)%readable_spelt.
    destruct (spelt_from_a_cusp _ E Plain Spells) as (p & q & x & Irr & Separated & H).
    destruct (rational_head_starts p q x 1 Separated (reads_something _ _ Nonempty H))
      as (g & u & Hg & Crosses & Vertical & Hu & Arrives).
    destruct (vertical_view g _ _ x Hg Irr Separated Crosses Vertical)
      as (theta & k & Range & Itheta & Hk & Form).
    exists u, theta. do 2 (split; [assumption |]).
    apply cutting_sequence_reads, (reads_scale k _ Hk).
    rewrite <- Form, reads_app, Arrives. apply reads_app in H. tauto.
Qed.

(** * Theorem 6.1 *)

(** A small tilt of a vertical form, in any direction g, does not change what it reads. *)
Lemma small_tilt_reads theta w g :
  plain w -> in_range theta -> reads (vertical_form theta) w ->
  small (fun d => reads (add (vertical_form theta) d g) w /\ d < 1/2 - theta /\ d < 1/2 + theta).
Proof.
  intros Plain [Low High] H. apply small_and; [apply reads_open; assumption |].
  apply small_and; apply small_below; lra.
Qed.

Lemma initial_iff w :
  plain w -> initial w <-> exists theta, in_range theta /\ reads (vertical_form theta) w.
Proof.
  intro Plain. split; [intros (theta & Range & _ & H%cutting_sequence_reads); eauto |].
  intros (theta & Range & H).
  pose proof (small_tilt_reads theta w (Form 0 0 (-1)) Plain Range H) as Small.
  destruct (small_dense _ _ theta 1 dense_irrational R1_neq_R0 Small)
    as (d & x & Hd & [Moved Short] & Irr & Ex).
  exists x. split; [split; lra |]. split; [exact Irr |]. apply cutting_sequence_reads.
  replace (vertical_form x) with (add (vertical_form theta) d (Form 0 0 (-1))); [exact Moved |].
  cbn. unfold vertical_form. f_equal; lra.
Qed.

Lemma initial_follows_L_and_R theta w x :
  plain w -> in_range theta -> reads (vertical_form theta) w ->
  x = cL \/ x = cR -> readable (x :: w).
Proof.
  intros Plain Range H Letter. split; [apply plain_cons; tauto |].
  set (tilt := Form (match x with cL => -1 | _ => 1 end) 0 0).
  destruct (small_some _ (small_tilt_reads theta w tilt Plain Range H))
    as (d & Hd & Tilted & Short).
  exists (move (undone x) (add (vertical_form theta) d tilt)). split.
  - destruct Letter; subst x; cbn; lra.
  - replace (move x _) with (add (vertical_form theta) d tilt); [exact Tilted |].
    subst tilt. clear - Letter. destruct Letter; subst x; algebra.
Qed.

Lemma vertical_between_tilts f g w :
  cusp f < 0 < cusp g -> reads f w -> reads g w ->
  exists theta, in_range theta /\ reads (vertical_form theta) w.
Proof.
  intros Tilts Hf Hg. destruct w as [| x w]; [exists 0; split; [split; lra | exact I] |].
  assert (Weight : 0 < - cusp f / cusp g) by (apply Rdiv_lt_0_compat; lra).
  pose proof (reads_convex _ _ Weight _ _ Hf Hg) as H.
  assert (Vertical : cusp (add f (- cusp f / cusp g) g) = 0).
  { rewrite (proj1 (vertices_add _ _ _)). field. lra. }
  destruct (add _ _ _) as [A B C]. cbn in Vertical. subst A. clear - H.
  (* A vertical form can only leave by J, so it runs down through the arc. *)
  assert (Arc : - B < 2 * C < B) by (destruct H as [L _], x; cbn in L; lra).
  exists (- C / B). assert (- C / B * B = - C) by (field; lra). split; [split; nra |].
  apply (reads_scale B); [lra |].
  replace (scale B _) with (Form 0 B C); [exact H | cbn; f_equal; field; lra].
Qed.

Lemma initial_iff_both w : plain w -> initial w <-> admissible (cL :: w) /\ admissible (cR :: w).
Proof.
  intro Plain. rewrite initial_iff, !admissible_iff by exact Plain. split.
  - intros (theta & Range & H). split; apply (initial_follows_L_and_R theta); auto.
  - intros [(_ & f & Lf & Hf) (_ & g & Lg & Hg)].
    apply (vertical_between_tilts (move cL f) (move cR g)); [| assumption ..].
    clear - Lf Lg. algebra.
Qed.

Theorem theorem_6_1_holds : theorem_6_1.
Proof.
  intros w Plain. unfold forbidden. rewrite (initial_iff_both w Plain).
  split; [apply not_and_or | tauto].
Qed.
