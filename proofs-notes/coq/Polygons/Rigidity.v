(** Theorem 8.1: a fundamental polygon of finite area whose shift is that of F, after the letters
    are renamed, is F up to conjugation, and its group is the modular group.

    The proof reads the shape of the polygon from four facts about the language of F.
    - It has the three letters L, R and J, so the polygon is a triangle.
    - No side is followed by its partner, and L L, R R, L J, J L, R J and J R all occur. So L is
      paired with R, and J with itself.
    - The runs of L and of R are as long as we like, so their common vertex is a cusp.
    - Neither L L L J nor R R R J can be repeated for ever.

    These are the hypotheses of [triangle_is_modular], which does the rest. This file defines
    nothing. *)
Require Export Cutseq.Model.ConeProofs Cutseq.Polygons.PeriodicGeodesic Cutseq.Polygons.Triangles.

(** * The language of F *)

Lemma plain_repeat x n : x = cL \/ x = cR -> plain (repeat x n).
Proof. intro H. induction n; [apply plain_nil | apply plain_cons; tauto]. Qed.

(** A half-circle of radius n + 2 about 0 reads n letters R, and its mirror image n letters L. *)
Lemma runs_are_readable x n : x = cL \/ x = cR -> readable (repeat x n).
Proof.
  intro X. split; [apply plain_repeat, X |]. set (f := Form 1 0 (- (INR n + 2) * (INR n + 2))).
  assert (Run : reads f (repeat cR n)).
  { apply (reads_prefix _ _ (repeat cR (S n))).
    - exists [cR]. rewrite repeat_snoc, app_nil_r. reflexivity.
    - pose proof (pos_INR n). apply reads_run; cbn; nra. }
  destruct X as [-> | ->]; [exists (mirror f) | eauto].
  replace (repeat cL n) with (map mirrored (repeat cR n)); [apply reads_mirror, Run |].
  clear. induction n; cbn; congruence.
Qed.

Lemma short_words_are_readable x : x = cL \/ x = cR -> readable [x; cJ] /\ readable [cJ; x].
Proof.
  intro X. split; apply admissible_iff, cone_meets_the_definition.
  1, 3: rewrite !plain_cons; pose proof plain_nil; tauto.
  all: destruct X as [-> | ->]; reflexivity.
Qed.

Lemma period_is_forbidden x : x = cL \/ x = cR -> ~ readable (block (period_letter x cJ) 0 12).
Proof.
  intros X H. pose proof (proj1 H) as Plain.
  apply admissible_iff, (cone_meets_the_definition _ Plain) in H.
  destruct X as [-> | ->]; vm_compute in H; discriminate.
Qed.

(** * Runs of one side *)

Lemma heads_of_run P i n : forall H, heads P H (repeat i n) ->
  let back := carry (undo (pairing P i)) in
  forall m, (m < n)%nat -> wall_at P i (Nat.iter m back (back H)) < 0.
Proof.
  induction n as [| n IH]; intros H Heads back m L; [lia |].
  destruct Heads as (_ & _ & Outside & Later), m as [| m]; [exact Outside |].
  unfold Nat.iter. rewrite nat_rect_succ_r. apply (IH _ Later). lia.
Qed.

(** If the pairing of a side is a rotation about a point of its wall, the runs of that side are
    bounded, because the head of the geodesic is soon turned to the inner side of the wall. *)
Lemma rotation_bounds_runs P i p : fundamental P -> (i < sides P)%nat ->
  timelike p -> along (carry (pairing P i) p) p -> wall_at P i p = 0 ->
  exists n, forall H, ~ heads P H (repeat i n).
Proof.
  intros Fu (G%(in_SL2R P Fu) & NotOne & _)%(pairs P Fu) Point Fixed Zero.
  set (g := undo (pairing P i)).
  destruct (turns_round_negative g p (side_form P i)) as [n Turn];
    unfold g; auto using along_fixed, along_undo.
  { intros Trivial%undo_of_same. rewrite undo_undo in Trivial.
    apply NotOne, (same_trans _ _ _ Trivial). left. clear. algebra. }
  exists (S (S n)). intros H Heads. pose proof (heads_of_run P i _ H Heads) as Outside.
  apply (Rlt_not_eq _ _ (Outside 1%nat ltac:(lia))), Turn.
  intros m L. apply Rlt_le, Outside. lia.
Qed.

(** * A polygon with the shift of F *)

Section SameShift.
  Context P (name : nat -> cutting) (Fu : fundamental P) (Area : finite_area P).
  Hypothesis Injective :
    forall i j, (i < sides P)%nat -> (j < sides P)%nat -> name i = name j -> i = j.
  Hypothesis Plain : forall i, (i < sides P)%nat -> plain [name i].
  Hypothesis Shift :
    forall s, shift s <-> exists s', polygon_shift P s' /\ forall i, s i = name (s' i).

  Lemma readable_has_heads w : readable w -> exists H u, heads P H u /\ map name u = w.
  Proof.
    intros (h & f & s & (s' & InShift & Named)%general_shift%Shift & Block)%readable_general.
    destruct (InShift 1%Z (length w)) as (s'' & j & Sequence & Same).
    destruct (sequence_heads P Fu s'' j (length w) Sequence) as [H Heads].
    exists H, (block s' 1 (length w)). split; [rewrite Same; exact Heads |].
    rewrite <- Block at 2. unfold block, first. rewrite map_map. apply map_ext. auto.
  Qed.

  Lemma letter_names_a_side x w : readable (x :: w) -> exists i, (i < sides P)%nat /\ name i = x.
  Proof.
    intros (H & [| i u] & Heads & [= Name _])%readable_has_heads.
    exists i. split; [apply Heads | exact Name].
  Qed.

  Lemma readable_sides_have_heads u : Forall (fun i => (i < sides P)%nat) u ->
    readable (map name u) -> exists H, heads P H u.
  Proof.
    intros Sides (H & u' & Heads & Names)%readable_has_heads. exists H.
    enough (u' = u) as <- by exact Heads. revert H u' Heads Names.
    induction Sides as [| i u L _ IH]; intros H [| i' u'] Heads [=]; [reflexivity |].
    destruct Heads as (L' & _ & _ & Later). f_equal; eauto.
  Qed.

  (** A geodesic does not leave a tile by the side that it came in by. *)
  Lemma partner_never_follows i k : (i < sides P)%nat -> (k < sides P)%nat ->
    readable [name i; name k] -> partner P k <> i.
  Proof.
    intros Li Lk Readable <-.
    destruct (readable_sides_have_heads [partner P k; k]) as (H & Heads); auto.
    destruct Heads as (_ & _ & Outside & _ & Inside & _). lra.
  Qed.

  Lemma three_named_sides : exists l j r,
    (forall i, (i < sides P)%nat <-> i = l \/ i = j \/ i = r) /\
    name l = cL /\ name j = cJ /\ name r = cR.
  Proof.
    destruct (short_words_are_readable cL) as [LJ JL]; [auto |].
    destruct (short_words_are_readable cR) as [RJ _]; [auto |].
    apply letter_names_a_side in LJ as (l & Ll & Nl), JL as (j & Lj & Nj), RJ as (r & Lr & Nr).
    exists l, j, r. split; [| auto]. intro i. split; [| intros [-> | [-> | ->]]; assumption].
    intro L. destruct (proj1 (plain_cons _ _) (Plain i L)) as [[E | [E | E]] _];
      [left | right; right | right; left]; apply Injective; congruence.
  Qed.

  (** The side i, named L or R, is paired neither with itself nor with J. *)
  Lemma run_side_partner i j : (i < sides P)%nat -> (j < sides P)%nat ->
    name i = cL \/ name i = cR -> name j = cJ ->
    partner P i <> i /\ partner P i <> j /\ partner P j <> i.
  Proof.
    intros Li Lj Ni Nj. destruct (short_words_are_readable _ Ni) as [Before After].
    rewrite <- Nj in Before, After. pose proof (runs_are_readable _ 2 Ni) as Twice.
    auto using partner_never_follows.
  Qed.

  Lemma polygon_is_glued_like_F : exists i j k a b c,
    framed P i j k a b c /\ partner P i = k /\ partner P j = j /\
    (name i = cL \/ name i = cR) /\ name j = cJ.
  Proof.
    destruct three_named_sides as (l & j & r & All & Nl & Nj & Nr).
    assert (l < sides P /\ j < sides P /\ r < sides P)%nat as (Ll & Lj & Lr)
      by (rewrite !All; auto 6).
    assert (Partners : partner P l = r /\ partner P r = l /\ partner P j = j).
    { pose proof (run_side_partner l j Ll Lj (or_introl Nl) Nj) as Left.
      pose proof (run_side_partner r j Lr Lj (or_intror Nr) Nj) as Right.
      apply (partner_is_side P Fu), All in Ll, Lj, Lr. clear - Left Right Ll Lj Lr. lia. }
    destruct (frame_exists P l j r Fu All) as (a & b & c & [Fr | Fr]).
    - repeat split; congruence.
    - exists l, j, r, a, b, c. tauto.
    - exists r, j, l, a, b, c. tauto.
  Qed.

  Context i j k a b c (Fi : framed P i j k a b c) (Pi : partner P i = k) (Pj : partner P j = j).
  Hypotheses (Ni : name i = cL \/ name i = cR) (Nj : name j = cJ).

  Lemma period_is_no_sequence : ~ polygon_sequence P (period_letter i j).
  Proof.
    intro Sequence. apply (period_is_forbidden _ Ni), shift_iff, Shift.
    exists (period_letter i j). split; [intros m n; eauto |].
    intro m. unfold period_letter. destruct (_ =? _)%Z; auto.
  Qed.

  Lemma polygon_is_tiling : tiling (group P) (pairing P i) (pairing P j) a b c.
  Proof.
    pose proof (framed_turn _ _ _ _ _ _ _ Fi) as Fj.
    pose proof (framed_turn _ _ _ _ _ _ _ Fj) as Fk.
    pose proof (fun v => framed_spec _ _ _ _ _ _ _ v Fi) as Triangle. split.
    - exact (in_SL2R P Fu).
    - eauto using group_closed.
    - apply (pairs P Fu), (framed_has_side Fi).
    - apply (pairs P Fu), (framed_has_side Fj).
    - do 3 (split; [eapply (framed_causal P Fu Area); eassumption |]). apply Fi.
    - intros v (h & H & Closed%Triangle)%(covered_at P Fu). eauto.
    - intros h v H Open%Triangle Closed%Triangle.
      apply (apart_at P Fu h v); eauto using open_timelike.
    - destruct (gluing P Fu Area i j k a b c i j c a b Fi) as [Ta Tb]; [rewrite Pi; exact Fk |].
      destruct (gluing P Fu Area j k i b c a k i b c a Fj) as [Jb Jc]; [rewrite Pj; exact Fj |].
      auto.
    - intros f Axis Arc Run.
      apply period_is_no_sequence.
      exact (periodic_sequence P i j k a b c f Fu Area Fi Pi Pj Axis Arc Run).
  Qed.

  (** Round a vertex in the plane, no geodesic could repeat one letter as often as we like. *)
  Lemma run_vertex_is_cusp : depth a = 0.
  Proof.
    pose proof (framed_has_side Fi) as Li.
    assert (0 <= weight a /\ 0 <= depth a) as [W [Deep |]]; [| exfalso | auto].
    { generalize (framed_causal P Fu Area _ _ _ _ _ _ Fi). case a. cbn. tauto. }
    destruct (rotation_bounds_runs P i a Fu Li (deep_is_timelike a W Deep)) as [n Bounded].
    - apply polygon_is_tiling.
    - pose proof (framed_wall Fi a) as Signs.
      pose proof (volume_swap a b a) as Swap. rewrite (volume_cycle b), (volume_cycle a a) in Swap.
      lra.
    - destruct (readable_sides_have_heads (repeat i n)) as [H Heads]; [| | exact (Bounded H Heads)].
      + apply Forall_forall. intros l ->%repeat_spec. exact Li.
      + replace (map name (repeat i n)) with (repeat (name i) n); [apply runs_are_readable, Ni |].
        clear. induction n; cbn; congruence.
  Qed.
End SameShift.

Theorem theorem_8_1_holds : theorem_8_1.
Proof.
  intros P name Fu Area Injective Plain Shift.
  destruct (polygon_is_glued_like_F P name Fu Injective Plain Shift)
    as (i & j & k & a & b & c & Fr & Pi & Pj & Ni & Nj).
  destruct (triangle_is_modular (group P) (pairing P i) (pairing P j) a b c)
    as (g & G & Shape & Group).
  - eapply polygon_is_tiling; eassumption.
  - eapply run_vertex_is_cusp; eassumption.
  - exists g. split; [exact G |]. split; [| exact Group]. intros z O%over_self.
    rewrite (proj1 (over_polygon P _ _ O)), (proj1 (framed_spec _ _ _ _ _ _ _ _ Fr)).
    apply Shape, O.
Qed.
