(** F meets the hypotheses of Theorem 8.1, so that theorem is not empty.

    - [side_name i]: the letter of side i of [modular_polygon]; [side_named] is its inverse.
    - [tile_at s k]: the tile that the two-sided sequence s has reached after its letter k.

    The specification defines cutting sequences twice, for F and for any polygon. This file shows
    that the two definitions agree on F: first for points, then for crossings, then for shifts. *)
Require Export Formal.Misprints Cutseq.Encodings.Limits Cutseq.Geometry.Products.

Definition side_name i := nth i [cL; cR] cJ.
Definition side_named x := match x with cL => 0 | cR => 1 | _ => 2 end%nat.

(** * F is a fundamental polygon *)

Lemma for_three_sides (P : nat -> Prop) :
  (forall i, (i < 3)%nat -> P i) <-> P 0%nat /\ P 1%nat /\ P 2%nat.
Proof.
  split; [intro H; repeat split; apply H; lia |].
  intros H [| [| [| i]]] L; [tauto .. | lia].
Qed.

Lemma modular_closed z : in_polygon modular_polygon z <-> F z.
Proof. destruct z. unfold in_polygon. rewrite for_three_sides. cbn. lra. Qed.

Lemma modular_open z : inside_polygon modular_polygon z <-> inside_F z.
Proof. destruct z. unfold inside_polygon. rewrite for_three_sides. cbn. lra. Qed.

Lemma modular_side i z : (i < 3)%nat ->
  on_side modular_polygon i z <-> 0 < snd z /\ labelled (side_name i) z.
Proof.
  destruct z as [x y]. unfold on_side. cbn [sides modular_polygon]. intro L.
  rewrite for_three_sides. destruct i as [| [| [| i]]]; [| | | lia]; cbn; split.
  1, 3, 5: intros (_ & Y & On & A & B & C);
    try specialize (A ltac:(lia)); try specialize (B ltac:(lia)); try specialize (C ltac:(lia)).
  all: repeat split; intros; try lia; lra.
Qed.

Lemma matrix_acts_as_identity m :
  up_to_sign m identity <-> same_isometry (of_matrix m) (of_matrix identity).
Proof.
  destruct m as [a b c d]. split.
  - intros [-> | ->]; [left | right]; cbn; f_equal; lra.
  - intros [[= A B C D] | [= A B C D]]; [left | right].
    all: cbn; unfold identity; f_equal; apply eq_IZR; lra.
Qed.

Lemma F_does_not_overlap m z : SL2 m -> inside_F z -> F (act m z) -> up_to_sign m identity.
Proof.
  intros Hm In H. assert (O : over z (vector_of z)) by (apply over_self; destruct z; apply In).
  rewrite <- (inverse_inverse m). apply (sign_inverse _ identity), (one_tile _ (vector_of z)).
  - auto.
  - apply (over_inside _ _ O), In.
  - rewrite inverse_inverse. apply (over_in _ _ (over_act m _ _ Hm O)), H.
Qed.

Lemma letters_pair_the_sides i z : (i < 3)%nat -> 0 < snd z ->
  on_side modular_polygon i z <->
  on_side modular_polygon (partner modular_polygon i) (act (cutting_matrix (side_name i)) z).
Proof.
  intros L Z. rewrite !modular_side by (destruct i as [| [| [| i]]]; cbn; lia).
  pose proof (over_self z Z) as O. pose proof (over_act _ _ _ (SL2_letter (side_name i)) O) as O'.
  rewrite (over_labelled _ _ _ O), (over_labelled _ _ _ O').
  assert (Paired : forall v, on_boundary (side_name i) v <->
    on_boundary (side_name (partner modular_polygon i)) (push (cutting_matrix (side_name i)) v)).
  { clear - L. intro. destruct i as [| [| [| i]]]; try lia; clear L; algebra. }
  rewrite <- Paired. pose proof (over_positive _ _ O'). tauto.
Qed.

Example F_is_fundamental : fundamental modular_polygon.
Proof.
  split; cbn [group sides pairing modular_polygon].
  - exact modular_determinant.
  - eauto.
  - exact modular_quotient.
  - exists (0, 2). apply modular_open. cbn. lra.
  - intros z (g & Hg & H)%F_tiles_the_plane. exists (of_matrix (inverse g)). split; [eauto |].
    rewrite apply_matrix. apply modular_closed, H.
  - intros g z (m & Hm & ->) In%modular_open H%modular_closed. rewrite apply_matrix in H.
    apply matrix_acts_as_identity, (F_does_not_overlap m z); assumption.
  - intros [| [| [| i]]] L; [exists (1/2, 2) | exists (-1/2, 2) | exists (0, 1) | lia].
    all: apply (modular_side _ _ L); cbn; lra.
  - intros i L. split; [eauto |]. split.
    + rewrite <- matrix_acts_as_identity. destruct i as [| [| [| i]]]; intros [[=] | [=]].
    + intro z. rewrite apply_matrix. apply letters_pair_the_sides, L.
Qed.

(** No point of F is as low as 1/2. *)
Example F_has_finite_area : finite_area modular_polygon.
Proof.
  intros x r Hr. assert (exists y, 0 < y <= 1/2 /\ y <= r) as [y Low].
  { exists (Rmin (1/2) r). unfold Rmin. destruct (Rle_dec _ _); lra. }
  exists (x, y). cbn [fst snd]. split; [lra |]. split; [nra |].
  intros In%modular_closed. cbn in In. nra.
Qed.

(** * The two definitions of a crossing agree *)

(** A geodesic whose ends are equal stays on the real line. *)
Lemma inside_a_tile_is_proper gamma g t : inside_F (act g (position gamma t)) -> proper gamma.
Proof.
  intros Inside Same. destruct gamma as [[| h] [| f]], g; try discriminate.
  2: injection Same as <-.
  all: destruct Inside as [Y _]; cbn in Y.
  all: rewrite ?(Rminus_diag_eq _ _ eq_refl), ?Rabs_R0 in Y; unfold Rdiv in Y; lra.
Qed.

Lemma modular_crossing gamma g i g' : (i < 3)%nat -> SL2 g' ->
  crosses_side modular_polygon gamma (of_matrix g) i (of_matrix g') <->
  crosses gamma g (side_name i) g'.
Proof.
  intros L G.
  assert (U : forall m z, apply (undo (of_matrix m)) z = act (inverse m) z).
  { intros [] z. cbn [undo of_matrix inverse apply act]. rewrite !opp_IZR. reflexivity. }
  unfold crosses_side, crosses, just_before, just_after, inside_tile.
  setoid_rewrite U. setoid_rewrite modular_open. setoid_rewrite (fun z => modular_side i z L).
  split; intros (_ & t & Ht & Before & After & Side); (split; [cbn; eauto |]); exists t; [tauto |].
  (* The crossing lies above the real line. *)
  do 3 (split; [assumption |]). split; [| exact Side]. destruct After as (t' & ? & After).
  pose proof (inside_a_tile_is_proper _ _ _ (After ((t + t') / 2) ltac:(lra))) as Pr.
  exact (over_positive _ _ (seen_over gamma g' t Pr G Ht)).
Qed.

(** * So do the shifts *)

Lemma readable_letter_is_named s k : readable (block s k 1) -> side_name (side_named (s k)) = s k.
Proof.
  intros [[Plain _]%plain_cons _]. cbn in Plain. rewrite Z.add_0_r in Plain.
  destruct Plain as [-> | [-> | ->]]; reflexivity.
Qed.

Definition tile_at s k :=
  if (0 <=? k)%Z then product (future s (Z.to_nat k))
  else inverse (product (past s (Z.to_nat (- k)))).

Lemma tile_at_SL2 s k : SL2 (tile_at s k).
Proof. unfold tile_at. destruct (0 <=? k)%Z; auto. Qed.

Lemma sequence_crosses_its_tiles gamma s k : proper gamma -> has_sequence gamma s ->
  crosses gamma (tile_at s (k - 1)) (s k) (tile_at s k).
Proof.
  intros Pr Has. pose proof (proj1 (has_sequence_fits _ _ Pr) Has) as Fits.
  apply crosses_iff; auto using tile_at_SL2.
  unfold tile_at. destruct (Z.leb_spec 0 (k - 1)).
  - (* In the future, s k is the last letter of a word that is read from F on. *)
    assert (E : future s (Z.to_nat k) = future s (Z.to_nat (k - 1)) ++ [s k]).
    { replace (Z.to_nat k) with (S (Z.to_nat (k - 1))) by lia.
      unfold future, block. rewrite first_S. do 3 f_equal. lia. }
    destruct (Fits (Z.to_nat k)) as [_ R]. rewrite E in R. apply reads_app in R.
    split; [apply R | left]. destruct (Z.leb_spec 0 k); [| lia].
    rewrite E, product_app, product_cons. f_equal. apply times_identity_r.
  - (* In the past, it is the first letter of a word that leads to F. *)
    assert (E : past s (Z.to_nat (- (k - 1))) = s k :: past s (Z.to_nat (- k))).
    { replace (Z.to_nat (- (k - 1))) with (S (Z.to_nat (- k))) by lia.
      unfold past, block. rewrite first_cons. f_equal; [| apply first_ext; intros]; f_equal; lia. }
    pose proof (proj1 (fits_iff _ _ _) (Fits (Z.to_nat (- (k - 1))))) as R. rewrite E in *.
    split; [apply R | left].
    rewrite product_cons, inverse_times, times_assoc, inverse_l, times_identity_r by auto.
    destruct (Z.leb_spec 0 k); [replace k with 0%Z by lia |]; reflexivity.
Qed.

Lemma general_is_polygon_sequence h f s : general_sequence h f s ->
  polygon_sequence modular_polygon (fun k => side_named (s k)).
Proof.
  intro Gen. pose proof Gen as [[Distinct _] Has].
  assert (Pr : proper (Geodesic (Real h) (Real f))) by (intros [=]; auto).
  eexists _, (fun k => of_matrix (tile_at s k)). split; [exact Pr |]. intro k.
  apply modular_crossing; [destruct (s k); cbn; lia | apply tile_at_SL2 |].
  rewrite (readable_letter_is_named s k (general_readable _ _ _ k 1 Gen)).
  apply sequence_crosses_its_tiles; assumption.
Qed.

Lemma polygon_blocks_are_readable s j n : polygon_sequence modular_polygon s ->
  readable (map side_name (block s j n)).
Proof.
  intros (gamma & tile & Pr & C). split.
  { apply Forall_forall. intros x ([| [| [| i]]] & <- & _)%in_map_iff; cbn; auto. }
  (* The form of the geodesic, as the tile before the block sees it, reads the block. *)
  destruct (proj1 (C (j - 1)%Z)) as (g & G & E). exists (pull g (form_of (ends_of gamma))).
  revert j g G E. induction n as [| n IH]; intros j g G E; [exact I |].
  pose proof (C j) as Cj. pose proof Cj as ((g' & G' & E') & _ & _ & _ & _ & L & _).
  rewrite E, E' in Cj. apply modular_crossing, crosses_iff in Cj as [Le Sign]; auto.
  rewrite block_cons. split; [exact Le |].
  rewrite move_pull, <- pull_times, <- (pull_sign _ _ _ Sign).
  apply IH; [exact G' |]. rewrite <- E'. f_equal. lia.
Qed.

Example F_has_its_own_shift s :
  shift s <-> exists s', polygon_shift modular_polygon s' /\ forall i, s i = side_name (s' i).
Proof.
  assert (Mapped : forall A B (g : A -> B) s i n,
    block (fun k => g (s k)) i n = map g (block s i n)) by (intros; symmetry; apply map_map).
  split.
  - intro Sh. exists (fun k => side_named (s k)). split.
    + intros i n. destruct (Sh i n) as (h & f & s' & j & Gen%general_is_polygon_sequence & E).
      eexists _, j. split; [exact Gen |]. rewrite !(Mapped _ _ side_named), E. reflexivity.
    + intro k. symmetry. apply readable_letter_is_named, shift_iff, Sh.
  - intros (s' & Sh & E). apply shift_iff. intros i n.
    destruct (Sh i n) as (s'' & j & Seq & B).
    replace (block s i n) with (map side_name (block s' i n)).
    + rewrite B. apply polygon_blocks_are_readable, Seq.
    + rewrite <- Mapped. apply first_ext. auto.
Qed.
