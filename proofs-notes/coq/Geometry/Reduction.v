(** Lemma 3.1 and Theorem 3.1, for any geodesic that passes through F, and then for vertical ones.

    - [is_odd P] is the parity of P: whether its determinant is -1.
    - [form_in_tile gamma P] is the form of the geodesic, as the tile of P sees it.

    The basis changes when the geodesic leaves its tile, by some letter (ReducedBases.v). Under the
    sign rule, the letters that can come next are the replacements of L, R, J and C. Multiplying P
    by one of these four matrices keeps the sign rule, and multiplies the tile by the replacement.
    A tile has only one basis that obeys the rule, so that product is the next convergent. *)
Require Export Cutseq.Geometry.Corners Cutseq.Geometry.ReducedBases.
Require Import Formal.Claims.Bases.

Definition is_odd P := (det P =? -1)%Z.
Definition form_in_tile gamma P := pull (tile_of P) (form_of (ends_of gamma)).

(** * The four matrices and the letters that replace them *)
Lemma step_matrix P x : unimodular P ->
  let P' := times (minkowski_matrix x) P in
  unimodular P' /\ is_odd P' = parity_after (is_odd P) x /\
  up_to_sign (tile_of P') (times (tile_of P) (cutting_matrix (replacement (is_odd P) x))).
Proof.
  unfold unimodular, is_odd, tile_of. cbv zeta. rewrite det_times. destruct P as [a b c d].
  intros [-> | ->]; destruct x; (split; [cbn; lia |]); (split; [reflexivity |]);
    (left; solve [matrices]) || (right; solve [matrices]).
Qed.

Lemma replacement_injective odd x y : replacement odd x = replacement odd y -> x = y.
Proof. destruct odd, x, y; cbn; congruence. Qed.

Lemma step_determines_letter P x y : unimodular P ->
  times (minkowski_matrix x) P = times (minkowski_matrix y) P -> x = y.
Proof.
  intros U Same. apply (replacement_injective (is_odd P)).
  destruct (step_matrix P x U) as (_ & _ & Tx), (step_matrix P y U) as (_ & _ & Ty).
  rewrite Same in Tx.
  pose proof (sign_cancel _ _ _ (tile_SL2 P U) (sign_trans _ _ _ (sign_sym _ _ Tx) Ty)) as Letters.
  destruct (replacement _ x), (replacement _ y), Letters; easy.
Qed.

Lemma step_changes_basis P x : unimodular P -> P <> times (minkowski_matrix x) P.
Proof.
  intros U Same. destruct (step_matrix P x U) as (_ & _ & Tile). rewrite <- Same in Tile.
  rewrite <- (times_identity_r (tile_of P)) in Tile at 1.
  apply sign_cancel in Tile; [| apply tile_SL2, U].
  destruct (replacement _ x), Tile; discriminate.
Qed.

Lemma form_in_next_tile gamma P x : unimodular P ->
  form_in_tile gamma (times (minkowski_matrix x) P) =
  move (replacement (is_odd P) x) (form_in_tile gamma P).
Proof.
  intro U. unfold form_in_tile. rewrite move_pull, <- pull_times. apply pull_sign, step_matrix, U.
Qed.

Lemma tile_of_convergent m : forall P, unimodular P ->
  let P' := convergent_from P m in
  unimodular P' /\ up_to_sign (times (tile_of P) (product (by_parity (is_odd P) m))) (tile_of P').
Proof.
  induction m as [| x m IH]; intros P U.
  - split; [exact U | left; apply times_identity_r].
  - destruct (step_matrix P x U) as (U' & Parity & Tile). destruct (IH _ U') as [Last Tiles].
    split; [exact Last |]. apply sign_trans with (2 := Tiles).
    cbn [by_parity]. rewrite product_cons, <- times_assoc, Parity.
    apply sign_times; auto using sign_sym.
Qed.

(** * The sign rule *)
Lemma denominator_linear gamma i j a b c d :
  general_denominator gamma (i * a + j * c) (i * b + j * d) =
  IZR i * general_denominator gamma a b + IZR j * general_denominator gamma c d.
Proof.
  unfold general_denominator, Rdiv.
  destruct (head gamma) as [| h]; [| destruct (Req_EM_T h 0)]; push_IZR; ring.
Qed.

(** Of a vector that is not zero and its negative, the rule picks one and only one. *)
Lemma sign_rule_picks_one gamma p q :
  (general_positive_row gamma p q -> ~ general_positive_row gamma (- p) (- q)) /\
  ((p <> 0 \/ q <> 0)%Z ->
   general_positive_row gamma p q \/ general_positive_row gamma (- p) (- q)).
Proof.
  unfold general_positive_row.
  replace (general_denominator gamma (- p) (- q)) with (- general_denominator gamma p q).
  - split.
    + intros [? | [? ?]] [? | [? ?]]; [lra .. | unfold positive_row in *; lia].
    + intro Nonzero.
      assert (positive_row q p \/ positive_row (- q) (- p)) by (unfold positive_row; lia).
      destruct (Rtotal_order (general_denominator gamma p q) 0) as [? | [-> | ?]];
        [right; left; lra | rewrite Ropp_0; tauto | auto].
  - symmetry. replace (- p)%Z with (-1 * p + 0 * 0)%Z by ring.
    replace (- q)%Z with (-1 * q + 0 * 0)%Z by ring. rewrite denominator_linear. ring.
Qed.

(** The tile gives each row up to sign, and the rule gives the signs. *)
Lemma tile_determines_basis gamma P P' : unimodular P -> unimodular P' ->
  general_positive_rows gamma P -> general_positive_rows gamma P' ->
  up_to_sign (tile_of P') (tile_of P) -> P' = P.
Proof.
  destruct P as [a b c d], P' as [a' b' c' d']. intros U U' [Row1 Row2] [Row1' Row2'] Tile.
  assert (Rows : ((a' = a /\ b' = b \/ a' = - a /\ b' = - b) /\
                  (c' = c /\ d' = d \/ c' = - c /\ d' = - d))%Z).
  { clear - U U' Tile. destruct Tile as [E | E]; injection E;
      unfold unimodular, det in U, U'; destruct U as [-> | ->], U' as [-> | ->]; lia. }
  pose proof (proj1 (sign_rule_picks_one gamma a b) Row1).
  pose proof (proj1 (sign_rule_picks_one gamma c d) Row2).
  destruct Rows as [[[-> ->] | [-> ->]] [[-> ->] | [-> ->]]]; easy.
Qed.

(** The walls of the tile at the head of the geodesic, in terms of the two denominators. *)
Lemma walls_at_head gamma a b c d : proper gamma ->
  let D := head_vector (view (tile_of (M a b c d)) (ends_of gamma)) in
  let q1 := general_denominator gamma a b in
  let q2 := IZR (det (M a b c d)) * general_denominator gamma c d in
  (0 < arc D -> q1 * q1 < q2 * q2) /\
  (0 < right_wall D -> 0 < q1 * (q1 + 2 * q2)) /\ (0 < left_wall D -> 0 < q1 * (q1 - 2 * q2)).
Proof.
  intros Proper D q1 q2. set (k := lattice_pace gamma ^ 2).
  assert (Hk : 0 < k) by apply pow_lt, lattice_pace_positive.
  assert (Height : forall i j, k * height D i j = (IZR i * q1 + IZR j * q2) ^ 2).
  { intros i j. unfold D, k, q1, q2.
    rewrite head_view, height_in_basis, <- denominator_is_height by exact Proper.
    rewrite <- Rmult_assoc, <- mult_IZR, <- denominator_linear. f_equal. f_equal; ring. }
  clearbody D k q1 q2. destruct (height_walls D) as (_ & Arc & Right & Left).
  apply (f_equal (Rmult k)) in Arc, Right, Left.
  rewrite Rmult_plus_distr_l, !Height in Arc, Right, Left.
  repeat split; intros Positive%(Rmult_lt_0_compat _ _ Hk); lra.
Qed.

(** Only a vector with a larger denominator can overtake another. This leaves one corner letter for
    each parity, and makes the new denominator positive. *)
Lemma exit_keeps_sign_rule gamma P v x : proper gamma -> unimodular P ->
  general_positive_rows gamma P -> exits v (head_vector (view (tile_of P) (ends_of gamma))) x ->
  exists m, x = replacement (is_odd P) m /\
            general_positive_rows gamma (times (minkowski_matrix m) P).
Proof.
  destruct P as [a b c d]. intros Proper U [Row1 Row2].
  generalize (walls_at_head gamma a b c d Proper). cbv zeta.
  set (D := head_vector _). clearbody D.
  set (q1 := general_denominator gamma a b). set (q2 := general_denominator gamma c d).
  assert (Q : 0 <= q1 /\ 0 <= q2)
    by (destruct Row1 as [? | [? _]], Row2 as [? | [? _]]; subst q1 q2; lra).
  (* Each new row is an old one, or has a positive denominator. *)
  assert (Keeps : forall m,
            match m with mL => q2 < q1 | mJ => True | _ => 0 < q1 + q2 end ->
            general_positive_rows gamma (times (minkowski_matrix m) (M a b c d))).
  { intros [] Positive; split;
      first [ rewrite !Z.mul_1_l, !Z.mul_0_l, ?Z.add_0_r; assumption
            | left; rewrite denominator_linear; fold q1 q2; lra ]. }
  clearbody q1 q2. clear Row1 Row2. unfold is_odd.
  assert (Larger : q1 * q1 < q2 * q2 -> q1 < q2) by (clear - Q; nra).
  assert (Twice : 0 < q1 * (q1 - 2 * q2) -> q2 < q1) by (clear - Q; nra).
  assert (Sum : 0 < q1 * (q1 + 2 * q2) -> 0 < q1 + q2) by (clear - Q; nra).
  destruct U as [-> | ->]; intros Walls Exit.
  - destruct x; cbn [exits] in Exit; [exists mL | exists mR | exists mJ | exfalso | exists mC];
      try (split; [reflexivity | apply Keeps]); clear Keeps; lra.
  - destruct x; cbn [exits] in Exit; [exists mR | exists mL | exists mJ | exists mC | exfalso];
      try (split; [reflexivity | apply Keeps]); clear Keeps; lra.
Qed.

Lemma next_letter_is_replacement gamma P x : proper gamma -> unimodular P ->
  general_positive_rows gamma P -> leaves (form_in_tile gamma P) x ->
  exists m, x = replacement (is_odd P) m /\
            general_positive_rows gamma (times (minkowski_matrix m) P).
Proof.
  intros Proper U Rows Leaves. unfold form_in_tile in Leaves. rewrite <- form_view in Leaves.
  apply leaves_exits in Leaves as (s & _ & Exit).
  - exact (exit_keeps_sign_rule gamma P _ x Proper U Rows Exit).
  - rewrite separation_view; auto using tile_SL2, ends_separated.
Qed.

(** * One step of the expansion *)
Lemma consecutive_reads_letter gamma P P' :
  passes_through_F gamma -> general_consecutive gamma P P' ->
  exists m, leaves (form_in_tile gamma P) (replacement (is_odd P) m) /\
            P' = times (minkowski_matrix m) P.
Proof.
  intros Through (Rows & Rows' & Differ & Way). pose proof (proj1 Through) as Proper.
  destruct (gives_way_unimodular gamma P P' Way) as [U U'].
  (* The bases differ, so their tiles do, and the geodesic reads a letter between them. *)
  apply gives_way_iff, change_of_tile_reads in Way as (x & Leaves & Tile); auto using tile_SL2.
  2: { intro Same. apply Differ, eq_sym, (tile_determines_basis gamma); assumption. }
  destruct (next_letter_is_replacement gamma P x Proper U Rows Leaves) as (m & -> & RowsM).
  exists m. split; [exact Leaves |].
  (* P' and the product have the same tile, and both obey the sign rule. *)
  destruct (step_matrix P m U) as (UM & _ & TileM).
  apply (tile_determines_basis gamma); eauto using sign_trans, sign_sym.
Qed.

Lemma letter_gives_consecutive gamma P m : proper gamma -> unimodular P ->
  general_positive_rows gamma P -> leaves (form_in_tile gamma P) (replacement (is_odd P) m) ->
  general_consecutive gamma P (times (minkowski_matrix m) P).
Proof.
  intros Proper U Rows Leaves. destruct (step_matrix P m U) as (UM & _ & Tile).
  destruct (next_letter_is_replacement gamma P _ Proper U Rows Leaves)
    as (m' & <-%replacement_injective & RowsM).
  split; [exact Rows |]. split; [exact RowsM |]. split; [apply step_changes_basis, U |].
  apply gives_way_iff, (crossing_changes_tile _ _ (replacement (is_odd P) m)), crosses_iff;
    auto using tile_SL2.
Qed.

(** * Whole words *)
Lemma partial_quotients_read gamma w : passes_through_F gamma ->
  forall P, unimodular P -> general_positive_rows gamma P ->
  general_partial_quotients gamma P w <-> reads (form_in_tile gamma P) (by_parity (is_odd P) w).
Proof.
  intro Through. induction w as [| m w IH]; intros P U Rows; [reflexivity |].
  cbn [general_partial_quotients by_parity reads].
  destruct (step_matrix P m U) as (UM & <- & _). rewrite <- (form_in_next_tile gamma P m U). split.
  - intros [Step Rest]. split; [| apply IH; [exact UM | apply Step | exact Rest]].
    apply consecutive_reads_letter in Step as (m' & Leaves & ->%step_determines_letter); assumption.
  - intros [Step%letter_gives_consecutive Rest]; [| apply Through | assumption ..].
    split; [exact Step |]. apply IH; [exact UM | apply Step | exact Rest].
Qed.

Lemma reads_by_parity gamma w : proper gamma ->
  forall P, unimodular P -> general_positive_rows gamma P -> reads (form_in_tile gamma P) w ->
  exists m, w = by_parity (is_odd P) m.
Proof.
  intro Proper. induction w as [| x w IH]; intros P U Rows; [exists []; reflexivity |].
  intros [Leaves Rest].
  destruct (next_letter_is_replacement gamma P x Proper U Rows Leaves) as (m & -> & RowsM).
  destruct (step_matrix P m U) as (UM & Parity & _).
  rewrite <- form_in_next_tile in Rest by exact U.
  destruct (IH _ UM RowsM Rest) as [ms ->]. exists (m :: ms). rewrite Parity. reflexivity.
Qed.

(** * The start of the expansion *)
Lemma first_convergent_exists gamma : exists P, first_convergent gamma P.
Proof.
  destruct (proj2 (sign_rule_picks_one gamma 1 0) ltac:(lia)) as [Row1 | Row1],
           (proj2 (sign_rule_picks_one gamma 0 1) ltac:(lia)) as [Row2 | Row2];
    eexists (M _ 0 0 _); (split; [exact (conj Row1 Row2) |]); eauto 7.
Qed.

Lemma first_convergent_tile gamma P :
  first_convergent gamma P -> unimodular P /\ up_to_sign identity (tile_of P).
Proof. intros (_ & a & d & -> & [-> | ->] & [-> | ->]); cbv; auto. Qed.

Theorem theorem_3_1_general_holds : theorem_3_1_general.
Proof.
  intros gamma Through. pose proof (proj1 Through) as Proper.
  split; [apply first_convergent_exists |]. split.
  { intros P P' (m & _ & Step)%consecutive_reads_letter; eauto. }
  intros P First. destruct (first_convergent_tile gamma P First) as [U Tile], First as [Rows _].
  assert (Paths : forall w,
            (exists last, path gamma identity w last) <-> reads (form_in_tile gamma P) w).
  { intro w. unfold form_in_tile. rewrite <- (pull_sign _ _ _ Tile), pull_identity.
    apply path_from_F, Proper. }
  split; [| split].
  - intro m. rewrite Paths. apply partial_quotients_read; assumption.
  - intros w last Path. apply (reads_by_parity gamma w Proper P U Rows), Paths. eauto.
  - (* By Lemma 2.1 the tile is the product of the letters. *)
    intros m last [_ Product]%path_reads; [| auto ..].
    destruct (tile_of_convergent m P U) as [ULast Last]. apply (is_tile_of_tile _ _ ULast).
    apply (sign_trans _ _ _ Product), sign_trans with (2 := Last), sign_times; auto.
Qed.

(** * Vertical geodesics *)
Lemma vertical_passes_through_F theta : in_range theta -> passes_through_F (vertical theta).
Proof.
  unfold in_range. intro Range. split; [apply vertical_proper |]. exists 2. cbn. nra.
Qed.

Lemma vertical_sign_rule theta P : general_positive_rows (vertical theta) P <-> positive_rows P.
Proof.
  assert (Row : forall p q, general_positive_row (vertical theta) p q <-> positive_row p q).
  { intros p q. unfold general_positive_row, positive_row. cbn. split.
    - intros [?%lt_IZR | [?%eq_IZR ?]]; lia.
    - intros [?%IZR_lt | [-> ?]]; auto. }
  destruct P. cbn [general_positive_rows positive_rows]. rewrite !Row. reflexivity.
Qed.

Lemma vertical_consecutive theta P P' :
  general_consecutive (vertical theta) P P' <-> consecutive theta P P'.
Proof. unfold general_consecutive. rewrite !vertical_sign_rule. reflexivity. Qed.

Lemma vertical_partial_quotients theta w : forall P,
  general_partial_quotients (vertical theta) P w <-> partial_quotients theta P w.
Proof.
  induction w as [| x w IH]; intro P; [reflexivity |].
  cbn [general_partial_quotients partial_quotients]. rewrite vertical_consecutive, IH. reflexivity.
Qed.

Lemma vertical_first_convergent theta : first_convergent (vertical theta) identity.
Proof. split; [apply vertical_sign_rule; cbv; auto | exists 1%Z, 1%Z; auto]. Qed.

Theorem lemma_3_1_holds : lemma_3_1.
Proof.
  intros theta P P' Through%vertical_passes_through_F Step%vertical_consecutive.
  apply (theorem_3_1_general_holds _ Through), Step.
Qed.

Theorem theorem_3_1_holds : theorem_3_1.
Proof.
  intros theta (_ & _ & General)%vertical_passes_through_F%theorem_3_1_general_holds.
  destruct (General identity (vertical_first_convergent theta)) as (Matches & All & _). split.
  - intro m. unfold mgcf. rewrite <- vertical_partial_quotients. apply Matches.
  - intros w [last Path]. exact (All w last Path).
Qed.

Theorem theorem_3_1_tile_holds : theorem_3_1_tile.
Proof.
  intros theta m Range Word. split; [apply (theorem_3_1_holds theta Range), Word |].
  apply vertical_passes_through_F, theorem_3_1_general_holds in Range as (_ & _ & General).
  apply (General identity (vertical_first_convergent theta)).
Qed.

Lemma mgcf_reads theta m :
  in_range theta -> mgcf theta m <-> reads (vertical_form theta) (by_parity false m).
Proof. intro Range. rewrite <- cutting_sequence_reads. apply theorem_3_1_holds, Range. Qed.

(** * The geodesic from 3 to 1/7
    It starts at odd parity. The program gives the same start and the same word. *)
Example general_mgcf_from_3 :
  let gamma := Geodesic (Real 3) (Real (1/7)) in
  passes_through_F gamma /\ first_convergent gamma (M (-1) 0 0 1) /\
  general_partial_quotients gamma (M (-1) 0 0 1) [mJ; mL; mR; mR; mR; mR; mR; mR; mJ].
Proof.
  intro gamma. assert (Through : passes_through_F gamma).
  { split; [intros [=]; lra |]. exists (3/8). cbn. rewrite Rabs_left; lra. }
  assert (Rows : general_positive_rows gamma (M (-1) 0 0 1)).
  { split; left; cbn; destruct (Req_EM_T 3 0); lra. }
  split; [exact Through |]. split; [split; [exact Rows | eauto 7] |].
  apply partial_quotients_read; [exact Through | right; reflexivity | exact Rows |].
  unfold form_in_tile, ends_of. cbn [gamma head foot]. destruct (Rlt_dec (1/7) 3); [| lra].
  cbn. lra.
Qed.

(** With determinant 1, the first step of that geodesic is by the first of the five matrices. *)
Example first_step_from_3 : gives_way (Geodesic (Real 3) (Real (1/7))) identity (M 0 1 (-1) 0).
Proof.
  destruct general_mgcf_from_3 as ([Proper _] & _).
  apply gives_way_iff; [exact Proper | left; reflexivity .. |].
  apply (crossing_changes_tile _ _ cJ), crosses_iff; [exact Proper | reflexivity |].
  split; [| right; reflexivity].
  unfold ends_of. cbn [head foot]. destruct (Rlt_dec (1/7) 3); cbn; lra.
Qed.
