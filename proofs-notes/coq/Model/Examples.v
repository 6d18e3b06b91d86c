(** An instance of each definition, so that none is empty; and the misprints. The model does the work. *)
Require Export Cutseq.Model.ModelProofs Cutseq.Geometry.Products Formal.Misprints.

Lemma fraction_is p q : real 0 (p, 0%Z) / IZR q = IZR p / IZR q.
Proof. unfold real. cbn. f_equal. ring. Qed.

Example cutting_5_14 : ends_with (cutting_sequence (5/14)) [cJ; cL; cL; cC1; cL; cL; cL; cL; cJ].
Proof.
  apply (trace_meets_the_definition 0 9 (1, 0) (0, 0) (5, 0) (14, 0) (vertical (5/14)) [(cJ, 1); (cL, 2); (cC1, 1); (cL, 4); (cJ, 1)] true)%Z;
    [lia | cbn; unfold real; cbn; lra .. | vm_compute; reflexivity].
Qed.

Example cutting_root_3 : cutting_sequence ((sqrt 3 - 1) / 2) [cJ; cL; cL; cJ; cR; cJ; cL; cL].
Proof.
  apply (trace_meets_the_definition 3 6 (1, 0) (0, 0) (-1, 1) (2, 0) (vertical ((sqrt 3 - 1) / 2)) [(cJ, 1); (cL, 2); (cJ, 1); (cR, 1); (cJ, 1); (cL, 2)] false)%Z;
    [lia | cbn; unfold real; cbn; lra .. | vm_compute; reflexivity].
Qed.

Example mgcf_5_14 : ends_with (mgcf (5/14)) [mJ; mR; mR; mC; mR; mR; mR; mR; mJ].
Proof.
  rewrite <- fraction_is. apply (reduce_meets_the_definition 0 (5, 0) 14 9 [(mJ, 1); (mR, 2); (mC, 1); (mR, 4); (mJ, 1)] true (M 5 14 1 3))%Z;
    [lia | lia | rewrite fraction_is; split; lra | vm_compute; reflexivity].
Qed.

Example segments_5_14 : mgcf_splits (5/14) false [Segment 2 tie; Segment 4 hit] /\ cutting_splits (5/14) false [Segment 2 tie; Segment 4 hit].
Proof. split; (split; [repeat constructor |]); split; apply mgcf_5_14 || apply cutting_5_14. Qed.

Ltac by_labels p q before later :=
  rewrite <- (fraction_is p q);
  refine (proj2 (labels_meet_the_definition 0 (p, 0%Z) q 20 _ _ _) before _ later _);
  [lia | lia | rewrite fraction_is; split; lra | vm_compute; reflexivity].

Example three_labels : has_label (5/14) [2%nat] tie /\ has_label (3/8) [2%nat] hit /\ has_label (6/17) [2%nat] miss.
Proof.
  repeat split; [by_labels 5%Z 14%Z [(2%nat, hit)] [(4%nat, hit)] | by_labels 3%Z 8%Z [(2%nat, hit)] [(2%nat, hit)] | by_labels 6%Z 17%Z [(2%nat, hit)] [(5%nat, hit)]].
Qed.

Example words_5_14 : acf (5/14) [aF; aR; aR; aF; aR; aF; aR; aR; aR; aR; aF] /\ farey_tree (5/14) [fD; fD; fR; fD; fD; fD; fD].
Proof.
  assert (B : begins (5/14) 0 [2; 1; 4]%nat 0).
  { apply (has_terms_app [2; 1]%nat _ [4%nat]). exists (1/4). split; [| cbn; lra].
    replace (5/14 - 0) with (fraction [2; 1]%nat (1/4)) by (cbn; field). apply fraction_has_terms; [repeat constructor | lra]. }
  split; [exact (expansion_word acf_word _ _ _ _ B) | exact (expansion_word farey_word _ _ _ _ B)].
Qed.

Example a_corner : corner (1/2, sqrt 3 / 6).
Proof. rewrite <- (Rplus_0_l (1/2)). apply corners_of_half_integer. Qed.

Ltac is_plain := repeat (apply plain_cons; split; [auto |]); apply plain_nil.

Example blocks : initial [cJ; cL; cL; cJ] /\ admissible [cL; cL; cJ; cL; cL; cJ] /\ admissible [cJ; cL; cL; cJ; cL; cL] /\ forbidden [cJ; cL; cL; cJ; cL; cL; cJ].
Proof.
  unfold forbidden. rewrite initial_iff_both, <- !cone_meets_the_definition by is_plain. repeat split; vm_compute; congruence.
Qed.

Example a_minimal_block : minimal_forbidden [cJ; cJ].
Proof.
  assert (J : admissible [cJ] /\ admissible [] /\ forbidden [cJ; cJ]) by (unfold forbidden; rewrite <- !cone_meets_the_definition by is_plain; repeat split; vm_compute; congruence).
  split; [is_plain |]. split; [apply J |]. intros [| ? [| ? [| ? u]]] [| ? [| ? [| ? m]]] v E N; try tauto; cbn in E; try discriminate; injection E; intros; subst; tauto.
Qed.

(** Table 6.3: in [3, 1, 4] the 1 cannot be a 1h. *)
Example a_mislabelled_window : mislabelled (Window false [3%nat] [4%nat]) hit.
Proof.
  assert (N : N_map 0 = 2 /\ N_map 1 = 1 /\ N_map (/ (1 + 1 + 1 + 0)) = 7/5 /\ N_map (/ (1 + 1 + 1 + 1)) = 3/2) by (unfold N_map; repeat split; field).
  unfold mislabelled, ambiguous, beta_range, N_range, lies_between. cbn.
  split; [exists (5/4); lra |]. split; [exists (3/2); lra |]. intros x y Hx Hy. left. split; [reflexivity | lra].
Qed.

Example two_sided : (exists h f s, general_sequence h f s /\ block s 1 3 = [cJ; cL; cJ] /\ shift s) /\ (exists s, encodes_on_surface (vertical (5/14)) s).
Proof.
  split; [| apply has_an_encoding, vertical_proper]. destruct (readable_general [cJ; cL; cJ]) as (h & f & s & G & E); [| eauto 7 using general_shift].
  apply admissible_iff, cone_meets_the_definition; [is_plain | vm_compute; reflexivity].
Qed.

Example a_vertical_sequence : exists s, vertical_sequence s.
Proof.
  destruct sqrt_2 as [Q Irr]. pose proof (sqrt_pos 2). assert (T : in_range (sqrt 2 - 1)) by (split; nra).
  assert (It : irrational (sqrt 2 - 1)) by (unfold irrational; rewrite (rational_shift _ 1); exact Irr).
  destruct (first_segment _ T) as (below & alpha & x & R0). set (word n := cutting_word below (first n (segment_stream alpha x))).
  assert (W : forall n, cutting_sequence (sqrt 2 - 1) (word n) /\ (n < length (word n))%nat).
  { intro n. destruct (stream_reaches _ below n It _ _ _ R0) as (beta & y & R). split; [eapply reaches_cutting; eauto |]. unfold word.
    rewrite <- word_by_parity_nil, by_parity_length. pose proof (proj1 (segments_long (first n (segment_stream alpha x)))) as L.
    rewrite first_length in L. destruct below; cbn; lia. }
  exists (fun n => nth n (word n) cJ), (sqrt 2 - 1). do 2 (split; [assumption |]). intro n. apply (cutting_closed _ _ (word n)); [| apply W].
  replace (first n _) with (first n (fun k => nth k (word n) cJ)).
  - generalize (Nat.lt_le_incl _ _ (proj2 (W n))). generalize (word n). clear. induction n as [| n IH]; intros [| y w] L; try apply prefix_nil; [cbn in L; lia |].
    rewrite first_cons. apply prefix_cons. split; [reflexivity | apply IH; cbn in L; lia].
  - apply first_ext. intros k L. destruct (W n) as [A%cutting_sequence_reads ?], (W k) as [B%cutting_sequence_reads ?].
    destruct (reads_comparable _ _ _ A B) as [[v ->] | [v ->]]; rewrite app_nth1 by lia; reflexivity.
Qed.

Example the_golden_geodesic : periodic (Geodesic (Real ((1 - sqrt 5) / 2)) (Real ((1 + sqrt 5) / 2))).
Proof.
  pose proof (sqrt_sqrt 5 ltac:(lra)). exists (M 2 1 1 1). split; [intros [[=] | [=]] |]. split; [reflexivity |]. cbn. lra.
Qed.

Example a_sofic_shift : sofic (fun s => constant s cR).
Proof.
  exists [(0%nat, cR, 0%nat)]. intro s. split; [intro H; exists (fun _ => 0%nat); intro i; rewrite H; apply in_eq |].
  intros [v H] i. destruct (H i) as [[= _ <- _] | []]. reflexivity.
Qed.

(** * The misprints *)
Theorem misprint_4_2_holds : misprint_4_2.
Proof.
  split; [apply three_labels |]. intros H%cutting_sequence_reads. destruct cutting_5_14 as [C%cutting_sequence_reads _].
  destruct (reads_comparable _ _ _ H C) as [[? [=]] | [? [=]]].
Qed.

Theorem misprint_7_3_holds : misprint_7_3.
Proof.
  set (l := [1; 3; 2; 2; 2; 2; 2; 2; 1; 3; 8; 4]%nat). destruct (fraction_has_terms l (1/13)) as [_ H]; [repeat constructor | lra |].
  assert (E : fraction l (1/13) - 1 = -399849 / 1765022) by (cbn; field). exists (-399849 / 1765022). split; [split; lra |]. split.
  - apply (has_terms_app l _ [13%nat]). exists (1/13). split; [| cbn; lra]. replace (_ - -1) with (fraction l (1/13)) by lra. exact H.
  - by_labels (-399849)%Z 1765022%Z [(1, miss); (3, hit); (2, hit); (2, hit); (2, hit); (2, hit); (2, hit); (2, hit)]%nat [(3, hit); (8, hit); (4, hit); (13, hit)]%nat.
Qed.

Lemma modular_walls z : (in_polygon modular_polygon z <-> F z) /\ (inside_polygon modular_polygon z <-> inside_F z) /\
  forall i, (i < 3)%nat -> on_side modular_polygon i z <-> 0 < snd z /\ labelled (nth i [cL; cR] cJ) z.
Proof.
  assert (K : forall P : nat -> Prop, (forall i, (i < 3)%nat -> P i) <-> P 0%nat /\ P 1%nat /\ P 2%nat).
  { intro P. split; [intro H; repeat split; apply H; lia | intros H [| [| [| i]]] L; [tauto .. | lia]]. }
  destruct z as [x y]. unfold in_polygon, inside_polygon. cbn [sides modular_polygon]. split; [| split]; rewrite K; [cbn; lra .. |].
  unfold on_side. cbn [sides modular_polygon]. rewrite !K. cbn. repeat split; intros; try lia; try tauto; try lra;
    match goal with H : _ /\ _ |- _ => decompose [and] H; clear H end;
    repeat match goal with H : ?i <> ?j -> _ |- _ => (specialize (H ltac:(lia))) || clear H end; lra.
Qed.

Lemma apply_matrix m z : apply (of_matrix m) z = act m z.
Proof. destruct m. reflexivity. Qed.

Example F_is_fundamental : fundamental modular_polygon.
Proof.
  assert (Sign : forall m, up_to_sign m identity <-> same_isometry (of_matrix m) (of_matrix identity)).
  { intros [a b c d]. split; [intros [-> | ->]; [left | right]; cbn; f_equal; lra |].
    intros [[= A B C D] | [= A B C D]]; [left | right]; cbn; unfold identity; f_equal; apply eq_IZR; lra. }
  split; cbn [group sides pairing partner modular_polygon].
  - intros g ([a b c d] & H%SL2_real & ->). exact H.
  - eauto.
  - intros g h (m & Hm & ->) (n & Hn & ->). exists (times m (inverse n)). split; [auto | clear; algebra].
  - exists (0, 2). apply modular_walls. cbn. lra.
  - intros z (g & Hg & H)%F_tiles_the_plane. exists (of_matrix (inverse g)). split; [eauto |]. rewrite apply_matrix. apply modular_walls, H.
  - intros g z (m & Hm & ->) In%modular_walls H%modular_walls. rewrite apply_matrix in H. apply Sign.
    assert (O : over z (vector_of z)) by (apply over_self; destruct z; apply In).
    rewrite <- (inverse_inverse m). apply (sign_inverse _ identity), (one_tile _ (vector_of z)); [auto | apply (over_inside _ _ O), In |].
    rewrite inverse_inverse. apply (over_in _ _ (over_act m _ _ Hm O)), H.
  - intros [| [| [| i]]] L; [exists (1/2, 2) | exists (-1/2, 2) | exists (0, 1) | lia]; apply modular_walls; try exact L; cbn; lra.
  - intros i L. split; [eauto |]. split; [rewrite <- Sign; destruct i as [| [| [| i]]]; intros [[=] | [=]] |]. intros z Z.
    rewrite apply_matrix, !(proj2 (proj2 (modular_walls _))) by (destruct i as [| [| [| i]]]; cbn; lia).
    pose proof (over_self z Z) as O. pose proof (over_act _ _ _ (SL2_letter (nth i [cL; cR] cJ)) O) as O'. pose proof (over_positive _ _ O').
    rewrite (over_labelled _ _ _ O), (over_labelled _ _ _ O').
    assert (on_boundary (nth i [cL; cR] cJ) (vector_of z) <-> on_boundary (nth (nth i [1; 0] 2)%nat [cL; cR] cJ) (push (cutting_matrix (nth i [cL; cR] cJ)) (vector_of z)));
      [| tauto]. generalize (vector_of z). clear - L. intro. destruct i as [| [| [| i]]]; try lia; clear L; algebra.
Qed.

Theorem misprint_8_1_holds : misprint_8_1.
Proof.
  split; [exact F_is_fundamental |]. split.
  - intros x r Hr. set (y := Rmin (1/2) r). assert (0 < y <= 1/2 /\ y <= r) by (unfold y, Rmin; destruct (Rle_dec _ _); lra). clearbody y.
    exists (x, y). cbn [fst snd]. split; [lra |]. split; [nra |]. intros In%modular_walls. cbn in In. nra.
  - (* Conjugation keeps the trace, which is an integer. *)
    intros [p q r s] G. exists (Isometry (1/2) 1 (-1) 0). split; [cbn; lra |]. intros h ([a b c d] & _ & ->) E.
    assert (T : IZR (a + d) * (p * s - q * r) = 1/2 \/ IZR (a + d) * (p * s - q * r) = -1/2) by (push_IZR; destruct E as [[= A _ _ D] | [= A _ _ D]]; lra).
    cbn in G. rewrite G in T. assert (2 * (a + d) = 1 \/ 2 * (a + d) = -1)%Z; [| lia]. destruct T; [left | right]; apply eq_IZR; rewrite mult_IZR; lra.
Qed.
