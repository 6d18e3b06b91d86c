(** Theorems 5.2 and 8.1 are not empty: 5/14 and F meet their hypotheses. *)
Require Export Cutseq.Model.Examples.
Require Cutseq.Machine.Online.

Definition input_5_14 := nth_error [aF; aR; aR; aF; aR; aF; aR; aR; aR; aR; aF].

Example presents_5_14 : presents (acf (5/14)) input_5_14.
Proof.
  intros n x. split; [eexists; split; [apply words_5_14 | eassumption] |]. intros (w & (a0 & l & t & B & v & E) & N).
  assert (Unique : forall l' y t', has_terms y l' 0 -> forall l, has_terms y l t' -> prefix l l').
  { clear. induction l' as [| a l' IH]; intros y t' [_ H] [| b l] [_ K]; auto; [destruct K; lra |]. destruct H as [_ H], K as [_ K].
    assert (a = b) as -> by (assert (0 <= / y - INR a < 1 /\ 0 <= / y - INR b < 1) as [? ?] by (destruct l, l'; split; apply H || apply K);
                             apply Nat2Z.inj, integer_between; rewrite <- !INR_IZR_INZ; lra).
    apply prefix_cons. eauto. }
  assert (a0 = 0%Z) as -> by (assert (0 <= 5/14 - IZR a0 < 1) by (destruct l; apply B); apply integer_between; lra).
  destruct (Unique [2; 1; 4]%nat (5/14 - 0) t) with (2 := B) as [more Em].
  { replace (5/14 - 0) with (fraction [2; 1]%nat (1/4)) by (cbn; field). apply (has_terms_app [2; 1]%nat _ [4%nat]). exists (1/4). split; [apply fraction_has_terms; [repeat constructor | lra] | cbn; lra]. }
  change (nth_error (acf_word 0 [2; 1; 4]%nat) n = Some x). rewrite Em. replace (acf_word 0 (l ++ more)) with (acf_word 0 l ++ flat_map (fun a => repeat aR a ++ [aF]) more)
    by (unfold acf_word; rewrite flat_map_app; reflexivity).
  rewrite E, <- app_assoc, nth_error_app1; [exact N | apply nth_error_Some; congruence].
Qed.

Example machine_on_5_14 : printed (after_steps Online.resolver input_5_14 1000) = [mJ; mR; mR; mC; mR; mR; mR; mR; mJ].
Proof. vm_compute. reflexivity. Qed.

Definition side_name i := nth i [cL; cR] cJ.
Definition side_named x := match x with cL => 0 | cR => 1 | _ => 2 end%nat.

Lemma modular_crossing gamma g i g' : (i < 3)%nat -> SL2 g' ->
  crosses_side modular_polygon gamma (of_matrix g) i (of_matrix g') <-> crosses gamma g (side_name i) g'.
Proof.
  intros L G. assert (U : forall m z, apply (undo (of_matrix m)) z = act (inverse m) z) by (intros [] z; cbn [undo of_matrix inverse apply act]; rewrite !opp_IZR; reflexivity).
  unfold crosses_side, crosses, just_before, just_after, inside_tile. setoid_rewrite U. setoid_rewrite (fun z => proj1 (proj2 (modular_walls z))).
  split; intros (_ & t & Ht & A & B & Side); (split; [cbn; eauto |]); exists t; do 3 (split; [assumption |]); [apply modular_walls in Side; tauto |].
  apply modular_walls; [exact L |]. split; [| exact Side]. destruct B as (t' & ? & B). specialize (B ((t + t') / 2) ltac:(lra)). apply NNPP. intro N.
  destruct (classic (proper gamma)) as [Pr | Same]; [exact (N (over_positive _ _ (seen_over gamma g' t Pr G Ht))) |]. apply NNPP in Same.
  destruct gamma as [[| h] [| f]], g'; try discriminate; [| injection Same as <-]; destruct B as [B _]; cbn in B; rewrite ?Rminus_eq_0, ?Rabs_R0 in B; unfold Rdiv in B; lra.
Qed.

Lemma general_is_polygon_sequence h f s : general_sequence h f s -> polygon_sequence modular_polygon (fun k => side_named (s k)).
Proof.
  intro Gen. assert (Name : forall k, side_name (side_named (s k)) = s k).
  { intro k. destruct (general_readable _ _ _ k 1 Gen) as [[Pl _]%plain_cons _]. cbn in Pl. rewrite Z.add_0_r in Pl. destruct Pl as [-> | [-> | ->]]; reflexivity. }
  destruct Gen as [[N _] Has]. set (gamma := Geodesic _ _) in Has. assert (Pr : proper gamma) by (intros [=]; auto). pose proof (proj1 (has_sequence_fits _ _ Pr) Has) as Fits.
  set (tile k := if (0 <=? k)%Z then product (future s (Z.to_nat k)) else inverse (product (past s (Z.to_nat (- k))))).
  assert (Det : forall k, SL2 (tile k)) by (intro k; unfold tile; destruct (0 <=? k)%Z; auto using SL2_inverse, SL2_product).
  exists gamma, (fun k => of_matrix (tile k)). split; [exact Pr |]. intro k. apply modular_crossing; [destruct (s k); cbn; lia | apply Det |]. rewrite Name.
  apply crosses_iff; auto. unfold tile at 1 3. destruct (Z.leb_spec 0 (k - 1)).
  - assert (E : future s (Z.to_nat k) = future s (Z.to_nat (k - 1)) ++ [s k]).
    { replace (Z.to_nat k) with (S (Z.to_nat (k - 1))) by lia. unfold future, block. rewrite first_S. do 3 f_equal. lia. }
    destruct (Fits (Z.to_nat k)) as [_ R]. rewrite E in R. apply reads_app in R. split; [apply R |]. unfold tile. destruct (Z.leb_spec 0 k); [| lia].
    left. rewrite E, product_app, product_cons. f_equal. apply times_identity_r.
  - assert (E : past s (Z.to_nat (- (k - 1))) = s k :: past s (Z.to_nat (- k))).
    { replace (Z.to_nat (- (k - 1))) with (S (Z.to_nat (- k))) by lia. unfold past, block. rewrite first_cons. f_equal; [| apply first_ext; intros]; f_equal; lia. }
    pose proof (proj1 (fits_iff _ _ _) (Fits (Z.to_nat (- (k - 1))))) as R. rewrite E in *. split; [apply R |]. left.
    rewrite product_cons, inverse_times, times_assoc, inverse_l, times_identity_r by apply SL2_letter. unfold tile. destruct (Z.leb_spec 0 k); [replace k with 0%Z by lia |]; reflexivity.
Qed.

Lemma polygon_blocks_are_readable s j n : polygon_sequence modular_polygon s -> readable (map side_name (block s j n)).
Proof.
  intros (gamma & tile & Pr & C). split; [apply Forall_forall; intros x ([| [| [| i]]] & <- & _)%in_map_iff; cbn; auto |].
  destruct (proj1 (C (j - 1)%Z)) as (g & G & E). exists (pull g (form_of (ends_of gamma))). revert j g G E. induction n as [| n IH]; intros j g G E; [exact I |].
  rewrite block_cons.
  pose proof (C j) as Cj. pose proof Cj as ((g' & G' & E') & _ & _ & _ & _ & L & _). rewrite E, E' in Cj. apply modular_crossing, crosses_iff in Cj as [Le Sign]; auto.
  split; [exact Le |]. rewrite move_pull, <- pull_times, <- (pull_sign _ _ _ Sign). apply IH; [exact G' |]. rewrite <- E'. f_equal. lia.
Qed.

Example F_has_its_own_shift : forall s, shift s <-> exists s', polygon_shift modular_polygon s' /\ forall i, s i = side_name (s' i).
Proof.
  assert (Mapped : forall A B (g : A -> B) s i n, block (fun k => g (s k)) i n = map g (block s i n)) by (intros; symmetry; apply map_map). intro s. split.
  - intro Sh. exists (fun k => side_named (s k)). split.
    + intros i n. destruct (Sh i n) as (h & f & s' & j & Gen%general_is_polygon_sequence & E). eexists _, j. split; [exact Gen |]. rewrite !(Mapped _ _ side_named), E. reflexivity.
    + intro k. destruct (proj1 (shift_iff s) Sh k 1%nat) as [[Pl _]%plain_cons _]. cbn in Pl. rewrite Z.add_0_r in Pl. destruct Pl as [-> | [-> | ->]]; reflexivity.
  - intros (s' & Sh & E). apply shift_iff. intros i n. destruct (Sh i n) as (s'' & j & Seq & B). replace (block s i n) with (map side_name (block s' i n)).
    + rewrite B. apply polygon_blocks_are_readable, Seq.
    + rewrite <- Mapped. apply first_ext. auto.
Qed.
