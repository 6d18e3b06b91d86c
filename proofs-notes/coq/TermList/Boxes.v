(** A word that the four corners of a box of ends read is read by every geodesic in the box.

    - [convex_forms P]: P holds between any two forms of a line at which it holds.

    The forms that read a word from a tile are a convex set. While the head stays on one side of the
    foot, the form is an affine function of the head. So the word passes from the corners to the two
    sides of the box on which the foot is fixed. The reversed geodesic has the opposite form, so the
    same argument for the foot fills the box. *)
Require Export Formal.Methods.TermList Cutseq.Geometry.Reversal Cutseq.Shift.Density.

Definition convex_forms (P : form -> Prop) :=
  forall f d a x b, a <= x <= b -> P (add f a d) -> P (add f b d) -> P (add f x d).

Lemma reading_is_convex g w : convex_forms (fun f => reads (pull g f) w).
Proof.
  intros f d a x b [[Above | <-] [Below | Same]] Low High; [| subst x | |]; try assumption.
  assert (Weight : 0 < (x - a) / (b - x)) by (apply Rdiv_lt_0_compat; lra).
  pose proof (reads_convex _ w Weight _ _ Low High) as Mixed.
  apply (reads_scale ((b - a) / (b - x))); [apply Rdiv_lt_0_compat; lra |].
  rewrite <- pull_add in Mixed. rewrite <- pull_scale.
  replace (scale _ _) with (add (add f a d) ((x - a) / (b - x)) (add f b d)); [exact Mixed |].
  destruct f, d. cbn. f_equal; field; lra.
Qed.

Lemma opposite_is_convex P : convex_forms P -> convex_forms (fun f => P (opposite f)).
Proof.
  intros Convex f d a x b.
  assert (Linear : forall k, opposite (add f k d) = add (opposite f) k (opposite d))
    by (intro; algebra).
  rewrite !Linear. apply Convex.
Qed.

Lemma form_is_affine_in_head low high f : ~ within_bounds (Real low, Real high) f ->
  exists base d, forall h, low <= h <= high ->
    form_of (ends_of (Geodesic (Real h) f)) = add base h d.
Proof.
  intro Outside. destruct f as [| f]; cbn in Outside.
  - exists (Form 0 (-1) 0), (Form 0 0 1). intros h _. algebra.
  - destruct (Rlt_dec f low);
      [exists (Form (-1) f 0), (Form 0 1 (- f)) | exists (Form 1 (- f) 0), (Form 0 (-1) f)].
    all: intros h Hh; cbn; destruct (Rlt_dec f h); algebra.
Qed.

Lemma bounds_are_within bounds a b :
  within_bounds bounds a -> is_bound bounds b -> within_bounds bounds b.
Proof. destruct bounds as [[] []], a; intros Within [-> | ->]; cbn in *; (tauto || lra). Qed.

Lemma between_heads P heads h f :
  convex_forms P -> ~ within_bounds heads f -> within_bounds heads h ->
  (forall bound, is_bound heads bound -> P (form_of (ends_of (Geodesic bound f)))) ->
  P (form_of (ends_of (Geodesic h f))).
Proof.
  intros Convex Outside Within Bounds. destruct heads as [low high].
  pose proof (Bounds low (or_introl eq_refl)) as Low.
  pose proof (Bounds high (or_intror eq_refl)) as High.
  destruct low as [| low], h as [| h], high as [| high]; cbn in Within; try tauto.
  destruct (form_is_affine_in_head low high f Outside) as (base & d & Affine).
  rewrite Affine in Low, High |- * by lra. exact (Convex _ _ _ _ _ Within Low High).
Qed.

Lemma path_from_tile gamma g w : proper gamma -> SL2 g ->
  (exists last, path gamma g w last) <-> reads (pull g (form_of (ends_of gamma))) w.
Proof.
  intros Proper Hg. split; [intros [last Path] | eauto using reads_path].
  apply (path_reads gamma w Proper g last Hg Path).
Qed.

Theorem box_of_ends_spells_holds : box_of_ends_spells.
Proof.
  intros heads feet g w Hg Apart spelt Corners h f Head Foot.
  assert (Proper : forall a b, within_bounds heads a -> within_bounds feet b ->
            proper (Geodesic a b)).
  { intros a b Ha Hb Same. cbn in Same. subst b. exact (Apart a (conj Ha Hb)). }
  assert (Reverse : forall b, within_bounds feet b ->
            form_of (ends_of (Geodesic h b)) = opposite (form_of (ends_of (Geodesic b h)))).
  { intros b Hb. apply (backwards_form (Geodesic b h)), (backwards_proper (Geodesic h b)). auto. }
  pose proof (reading_is_convex g w) as Convex. apply path_from_tile; [auto | exact Hg |].
  (* First move the foot to its bounds, *)
  rewrite (Reverse f Foot).
  apply (between_heads _ feet f h (opposite_is_convex _ Convex)); [firstorder | exact Foot |].
  intros b Hb. pose proof (bounds_are_within _ _ _ Foot Hb) as Within.
  rewrite <- (Reverse b Within).
  (* and then the head. *)
  apply (between_heads _ heads h b Convex); [firstorder | exact Head |]. intros a Ha.
  apply path_from_tile; [eauto using bounds_are_within | exact Hg | apply Corners; assumption].
Qed.

Example a_box_that_reads_R h f : -3 <= h <= -2 -> 2 <= f <= 3 ->
  exists last, path (Geodesic (Real h) (Real f)) identity [cR] last.
Proof.
  apply (box_of_ends_spells_holds (Real (-3), Real (-2)) (Real 2, Real 3) identity [cR] eq_refl)
    with (h := Real h) (f := Real f).
  - intros [| x]; cbn; [tauto | lra].
  - intros a b [-> | ->] [-> | ->]; (apply path_from_F; [intros [= Same]; lra |]).
    all: cbn; destruct Rlt_dec; cbn; lra.
Qed.
