(** An instance of each definition of spec/formal, so that none is empty.

    Most are about 5/14 = [0; 2, 1c, 4], the simplest rational whose geodesic meets a corner. The
    executable model computes the answer, and its proof of correctness does the rest. *)
Require Export Cutseq.Shift.Windows Cutseq.Model.LatticeProofs Cutseq.Model.LabelProofs.
Require Export Cutseq.Model.ConeProofs.
Require Cutseq.Machine.Resolver.

(** * Cutting sequences, the MGCF and labels *)

Lemma fraction_is p q : real 0 (p, 0%Z) / IZR q = IZR p / IZR q.
Proof. unfold real. cbn. f_equal. ring. Qed.

Example cutting_5_14 : ends_with (cutting_sequence (5/14)) [cJ; cL; cL; cC1; cL; cL; cL; cL; cJ].
Proof.
  apply (trace_meets_the_definition 0 9 (1, 0) (0, 0) (5, 0) (14, 0) (vertical (5/14))
           [(cJ, 1); (cL, 2); (cC1, 1); (cL, 4); (cJ, 1)] true)%Z;
    [lia | cbn; unfold real; cbn; lra .. | vm_compute; reflexivity].
Qed.

Example cutting_root_3 : cutting_sequence ((sqrt 3 - 1) / 2) [cJ; cL; cL; cJ; cR; cJ; cL; cL].
Proof.
  apply (trace_meets_the_definition 3 6 (1, 0) (0, 0) (-1, 1) (2, 0) (vertical ((sqrt 3 - 1) / 2))
           [(cJ, 1); (cL, 2); (cJ, 1); (cR, 1); (cJ, 1); (cL, 2)] false)%Z;
    [lia | cbn; unfold real; cbn; lra .. | vm_compute; reflexivity].
Qed.

Example mgcf_5_14 : ends_with (mgcf (5/14)) [mJ; mR; mR; mC; mR; mR; mR; mR; mJ].
Proof.
  rewrite <- fraction_is.
  apply (reduce_meets_the_definition 0 (5, 0) 14 9
           [(mJ, 1); (mR, 2); (mC, 1); (mR, 4); (mJ, 1)] true (M 5 14 1 3))%Z;
    [lia | lia | rewrite fraction_is; split; lra | vm_compute; reflexivity].
Qed.

Example segments_5_14 :
  mgcf_splits (5/14) false [Segment 2 tie; Segment 4 hit] /\
  cutting_splits (5/14) false [Segment 2 tie; Segment 4 hit].
Proof. split; (split; [repeat constructor |]); split; apply mgcf_5_14 || apply cutting_5_14. Qed.

(** Shows a label of p/q, given the marked terms before and after it. *)
Ltac by_labels p q before later :=
  rewrite <- (fraction_is p q);
  refine (proj2 (labels_meet_the_definition 0 (p, 0%Z) q 20 _ _ _) before _ later _);
  [lia | lia | rewrite fraction_is; split; lra | vm_compute; reflexivity].

Example three_labels :
  has_label (5/14) [2%nat] tie /\ has_label (3/8) [2%nat] hit /\ has_label (6/17) [2%nat] miss.
Proof.
  repeat split.
  - by_labels 5%Z 14%Z [(2%nat, hit)] [(4%nat, hit)].
  - by_labels 3%Z 8%Z [(2%nat, hit)] [(2%nat, hit)].
  - by_labels 6%Z 17%Z [(2%nat, hit)] [(5%nat, hit)].
Qed.

Example a_corner : corner (1/2, sqrt 3 / 6).
Proof. rewrite <- (Rplus_0_l (1/2)). apply corners_of_half_integer. Qed.

(** * The ACF, and the machine of Theorem 5.2 *)

Lemma terms_of_5_14 : begins (5/14) 0 [2; 1; 4]%nat 0.
Proof.
  apply (has_terms_app [2; 1]%nat _ [4%nat]). exists (1/4). split; [| cbn; lra].
  replace (5/14 - 0) with (fraction [2; 1]%nat (1/4)) by (cbn; field).
  apply fraction_has_terms; [repeat constructor | lra].
Qed.

Example words_5_14 :
  acf (5/14) [aF; aR; aR; aF; aR; aF; aR; aR; aR; aR; aF] /\
  farey_tree (5/14) [fD; fD; fR; fD; fD; fD; fD].
Proof.
  split.
  - exact (expansion_word acf_word _ _ _ _ terms_of_5_14).
  - exact (expansion_word farey_word _ _ _ _ terms_of_5_14).
Qed.

Definition input_5_14 := nth_error (acf_word 0 [2; 1; 4]%nat).

Example presents_5_14 : presents (acf (5/14)) input_5_14.
Proof.
  intros n x. split; [eexists; split; [apply words_5_14 | eassumption] |].
  intros (w & (a0 & l & t & B & v & E) & N).
  (* No list of terms goes on past the end of the fraction. *)
  assert (a0 = 0%Z /\ prefix l [2; 1; 4]%nat) as [-> [more Em]].
  { destruct (begins_same _ _ _ _ _ _ _ B terms_of_5_14) as [-> [Short | [[| a more] ->]]]; auto.
    apply has_terms_app in B as (y & Rest & _ & Positive & _).
    rewrite (has_terms_same_rest _ _ _ _ Rest terms_of_5_14) in Positive. lra. }
  unfold input_5_14. rewrite Em. unfold acf_word in *.
  rewrite flat_map_app, app_comm_cons, app_assoc, E, <- app_assoc.
  rewrite nth_error_app1; [exact N | apply nth_error_Some; congruence].
Qed.

Example machine_on_5_14 :
  printed (after_steps Resolver.resolver input_5_14 1000) = [mJ; mR; mR; mC; mR; mR; mR; mR; mJ].
Proof. vm_compute. reflexivity. Qed.

(** * Blocks and windows *)

Ltac is_plain := repeat (apply plain_cons; split; [auto |]); apply plain_nil.

Ltac by_the_cone :=
  unfold forbidden; rewrite <- !cone_meets_the_definition by is_plain;
  repeat split; vm_compute; congruence.

Example blocks :
  initial [cJ; cL; cL; cJ] /\ admissible [cL; cL; cJ; cL; cL; cJ] /\
  admissible [cJ; cL; cL; cJ; cL; cL] /\ forbidden [cJ; cL; cL; cJ; cL; cL; cJ].
Proof. rewrite initial_iff_both by is_plain. by_the_cone. Qed.

Example a_minimal_block : minimal_forbidden [cJ; cJ].
Proof.
  assert (J : admissible [cJ] /\ admissible [] /\ forbidden [cJ; cJ]) by by_the_cone.
  split; [is_plain |]. split; [apply J |].
  intros [| ? [| ? [| ? u]]] [| ? [| ? [| ? m]]] v E N; try tauto; try discriminate.
  all: injection E; intros; subst; tauto.
Qed.

(** Table 6.3: in [3, 1, 4] the 1 cannot be a 1h. *)
Example a_mislabelled_window : mislabelled (Window false [3%nat] [4%nat]) hit.
Proof.
  assert (N : N_map 0 = 2 /\ N_map 1 = 1 /\
              N_map (/ (1 + 1 + 1 + 0)) = 7/5 /\ N_map (/ (1 + 1 + 1 + 1)) = 3/2)
    by (unfold N_map; repeat split; field).
  unfold mislabelled, ambiguous, beta_range, N_range, lies_between. cbn.
  split; [exists (5/4); lra |]. split; [exists (3/2); lra |].
  intros x y Hx Hy. left. split; [reflexivity | lra].
Qed.

(** * Infinite sequences *)

Example two_sided : exists h f s, general_sequence h f s /\ block s 1 3 = [cJ; cL; cJ] /\ shift s.
Proof.
  destruct (readable_general [cJ; cL; cJ]) as (h & f & s & G & E); [| eauto 7 using general_shift].
  apply admissible_iff. by_the_cone.
Qed.

Example an_encoding : exists s, encodes_on_surface (vertical (5/14)) s.
Proof. apply has_an_encoding, vertical_proper. Qed.

Lemma first_letters_are_a_prefix {A} (x : A) n : forall w, (n <= length w)%nat ->
  prefix (first n (fun k => nth k w x)) w.
Proof.
  induction n as [| n IH]; intros [| y w] L; try apply prefix_nil; cbn in L; [lia |].
  rewrite first_cons. apply prefix_cons. split; [reflexivity | apply IH; lia].
Qed.

(** Words of the cutting sequence agree where they overlap, so ever longer ones spell a sequence. *)
Lemma long_words_make_a_sequence theta (word : nat -> list cutting) :
  (forall n, cutting_sequence theta (word n) /\ (n < length (word n))%nat) ->
  forall n, cutting_sequence theta (first n (fun k => nth k (word k) cJ)).
Proof.
  intros W n. apply (cutting_closed _ _ (word n)); [| apply W].
  replace (first n _) with (first n (fun k => nth k (word n) cJ)).
  - apply first_letters_are_a_prefix, Nat.lt_le_incl, W.
  - apply first_ext. intros k L.
    destruct (W n) as [A%cutting_sequence_reads ?], (W k) as [B%cutting_sequence_reads ?].
    destruct (reads_comparable _ _ _ A B) as [[v ->] | [v ->]];
      rewrite app_nth1 by lia; reflexivity.
Qed.

Example a_vertical_sequence : exists s, vertical_sequence s.
Proof.
  destruct sqrt_2 as [Q Irr]. pose proof (sqrt_pos 2).
  assert (T : in_range (sqrt 2 - 1)) by (split; nra).
  assert (It : irrational (sqrt 2 - 1)).
  { unfold irrational. rewrite (rational_shift _ 1). exact Irr. }
  destruct (first_segment _ T) as (below & alpha & x & R0).
  set (word n := cutting_word below (first n (segment_stream alpha x))).
  eexists _, (sqrt 2 - 1). do 2 (split; [assumption |]).
  apply (long_words_make_a_sequence _ word). intro n. split.
  - destruct (stream_reaches _ below n It _ _ _ R0) as (beta & y & R).
    eapply reaches_cutting; eauto.
  - unfold word. rewrite <- word_by_parity_nil, by_parity_length.
    pose proof (proj1 (segments_long (first n (segment_stream alpha x)))) as L.
    rewrite first_length in L. destruct below; cbn; lia.
Qed.

Example the_golden_geodesic :
  periodic (Geodesic (Real ((1 - sqrt 5) / 2)) (Real ((1 + sqrt 5) / 2))).
Proof.
  pose proof (sqrt_sqrt 5 ltac:(lra)). exists (M 2 1 1 1).
  split; [intros [[=] | [=]] |]. split; [reflexivity |]. cbn. lra.
Qed.

Example a_sofic_shift : sofic (fun s => constant s cR).
Proof.
  exists [(0%nat, cR, 0%nat)]. intro s. split.
  - intro H. exists (fun _ => 0%nat). intro i. rewrite H. apply in_eq.
  - intros [v H] i. destruct (H i) as [[= _ <- _] | []]. reflexivity.
Qed.
