(** Theorem 7.1: the two-sided shift has the same blocks as the vertical cutting sequences.

    - [behind s]: the letters of s from place 0 backwards, as the reversed geodesic reads them.
    - [fits f s n]: from F, the form f reads n letters of s in each direction.
    - [from_halves back forth]: the sequence that has [back] behind it and [forth] ahead.
    - [sequence_of f]: the two-sided sequence of a form that meets no cusp.

    Both kinds of block are the readable words. A geodesic in general position meets no corner, so
    its blocks are readable. Conversely a readable word is read by a geodesic in general position,
    by density; that geodesic meets no cusp, so it reads letters for ever in both directions. *)
Require Export Cutseq.Shift.Readable.

(** * Blocks of a two-sided sequence *)

Lemma block_length {A} (s : Z -> A) i n : length (block s i n) = n.
Proof. apply first_length. Qed.

Lemma block_add {A} (s : Z -> A) i n m :
  block s i (n + m) = block s i n ++ block s (i + Z.of_nat n) m.
Proof. unfold block. rewrite first_add. f_equal. apply first_ext. intros. f_equal. lia. Qed.

Lemma block_ext {A} (s s' : Z -> A) i j n :
  block s i n = block s' j n <-> forall k, (0 <= k < Z.of_nat n -> s (i + k) = s' (j + k))%Z.
Proof.
  unfold block. rewrite first_ext. split; intros H k Hk.
  - rewrite <- (Z2Nat.id k) by lia. apply H. lia.
  - apply H. lia.
Qed.

Lemma block_inside {A} (s : Z -> A) i n j m :
  (j <= i)%Z -> (i + Z.of_nat n <= j + Z.of_nat m)%Z ->
  exists u v, block s j m = u ++ block s i n ++ v.
Proof.
  intros Start End. replace m with (Z.to_nat (i - j) + (n + (m - n - Z.to_nat (i - j))))%nat by lia.
  rewrite !block_add. replace (j + Z.of_nat (Z.to_nat (i - j)))%Z with i by lia. eauto.
Qed.

Lemma central_block {A} (s : Z -> A) n : past s n ++ future s n = block s (1 - Z.of_nat n) (n + n).
Proof. rewrite block_add. unfold past, future. do 2 f_equal. lia. Qed.

Definition behind (s : Z -> cutting) k := undone (s (- Z.of_nat k)%Z).

Lemma reversed_past s n : reversed (past s n) = first n (behind s).
Proof.
  induction n as [| n IH]; [reflexivity |].
  unfold past. rewrite (block_add s _ 1 n), reversed_app, first_S, <- IH. f_equal.
  - unfold past. do 2 f_equal. lia.
  - cbv [block first seq map reversed rev app behind]. do 3 f_equal. lia.
Qed.

(** * The sequence of a geodesic, in terms of its form *)

Definition fits f s n := reads (opposite f) (first n (behind s)) /\ reads f (future s n).

Lemma reads_past f w : reads (opposite f) (reversed w) <-> reads (pull (inverse (product w)) f) w.
Proof. rewrite (reads_reversed w), pull_cancel' by auto. reflexivity. Qed.

Lemma fits_iff f s n :
  fits f s n <-> reads (pull (inverse (product (past s n))) f) (past s n ++ future s n).
Proof.
  unfold fits. rewrite reads_app, pull_cancel', <- reads_past, reversed_past by auto. reflexivity.
Qed.

Lemma fits_less f s n m : (m <= n)%nat -> fits f s n -> fits f s m.
Proof.
  intros Less [Back Forth].
  split; [revert Back | revert Forth]; apply reads_prefix, first_prefix, Less.
Qed.

Lemma fits_scale k f s n : 0 < k -> fits (scale k f) s n <-> fits f s n.
Proof.
  intro Hk. unfold fits. replace (opposite (scale k f)) with (scale k (opposite f)) by algebra.
  rewrite !(reads_scale k) by exact Hk. reflexivity.
Qed.

Lemma path_into_F gamma w :
  proper gamma ->
  (exists g, SL2 g /\ path gamma g w identity) <->
  reads (opposite (form_of (ends_of gamma))) (reversed w).
Proof.
  intro Proper. rewrite reads_past. split.
  - intros (g & Hg & Path). apply path_reads in Path as [H Arrives]; auto.
    rewrite (pull_sign _ g); [exact H |].
    pose proof (sign_times _ _ _ _ Arrives (sign_refl (inverse (product w)))) as Start.
    rewrite times_identity_l, times_assoc, inverse_r, times_identity_r in Start by auto.
    exact Start.
  - intro H. exists (inverse (product w)). split; [auto |].
    rewrite <- (inverse_l (product w)) by auto. apply reads_path; auto.
Qed.

Lemma has_sequence_fits gamma s :
  proper gamma -> has_sequence gamma s <-> forall n, fits (form_of (ends_of gamma)) s n.
Proof.
  intro Proper. unfold has_sequence, fits. split; intros H n; specialize (H n).
  all: rewrite (path_into_F _ _ Proper), reversed_past, (path_from_F _ _ Proper) in *; exact H.
Qed.

Lemma general_sequence_iff h f s :
  general_sequence h f s <-> general_position h f /\ forall n, fits (real_form h f) s n.
Proof.
  split; intros [General H]; (split; [exact General |]).
  all: destruct (real_ends h f (proj1 General)) as (Proper & c & Hc & Form).
  all: rewrite (has_sequence_fits _ _ Proper), Form in *.
  all: intro n; apply (fits_scale c _ _ _ Hc), H.
Qed.

(** * A geodesic in general position meets no cusp and reads no corner letter *)

Lemma general_no_cusp h f g : general_position h f -> SL2 g -> cusp (pull g (real_form h f)) <> 0.
Proof.
  destruct g as [a b c d]. intros (Distinct & Ih & If & _) Hg.
  replace (cusp _) with ((f - h) * ((IZR a - IZR c * h) * (IZR a - IZR c * f))) by (clear; algebra).
  repeat apply Rmult_integral_contrapositive_currified.
  - lra.
  - apply (irrational_in_every_tile a b c d h Hg Ih).
  - apply (irrational_in_every_tile a b c d f Hg If).
Qed.

(** A corner letter is read at a corner of the geodesic itself. *)
Lemma corner_letter_corner gamma g x g' :
  proper gamma -> crosses gamma g x g' -> x = cC1 \/ x = cC2 ->
  exists t, 0 < t /\ corner (position gamma t).
Proof.
  intros Proper (Hg & t & Ht & _ & _ & Label) Letter. exists t. split; [exact Ht |].
  apply (over_labelled _ _ _ (seen_over gamma g' t Proper Hg Ht)) in Label.
  assert (Separated : 0 < separation (view g' (ends_of gamma))).
  { rewrite separation_view; auto using ends_separated. }
  pose proof (point_positive _ (t * t) Separated ltac:(nra)) as Positive.
  apply (corner_iff _ _ (position_over gamma t Proper Ht)).
  rewrite <- (push_cancel g' (point_at _ _) Hg), <- point_view.
  (* The tile g'F sees the point at its right corner, or at the image of that under L. *)
  destruct (point_at (view _ _) _) as [n X w].
  exists (times g' (match x with cC1 => identity | _ => cutting_matrix cL end)), (w / 2).
  rewrite push_times, <- push_stretch.
  destruct Letter as [-> | ->]; cbn in Label, Positive.
  all: split; [auto | split; [lra | f_equal; cbn; f_equal; lra]].
Qed.

Lemma general_plain h f w :
  general_position h f -> forall g, SL2 g -> reads (pull g (real_form h f)) w -> plain w.
Proof.
  intros (Distinct & _ & _ & NoCorner).
  destruct (real_ends h f Distinct) as (Proper & c & Hc & Form).
  induction w as [| x w IH]; intros g Hg H; [auto |].
  destruct H as [L H]. apply plain_cons. split.
  - assert (Crosses : crosses (Geodesic (Real h) (Real f)) g x (times g (cutting_matrix x))).
    { apply crosses_iff; auto. rewrite Form, pull_scale, leaves_scale by exact Hc. auto. }
    assert (~ (x = cC1 \/ x = cC2)); [| destruct x; tauto].
    intros (t & Ht & Corner)%(corner_letter_corner _ _ _ _ Proper Crosses).
    exact (NoCorner t Ht Corner).
  - apply (IH (times g (cutting_matrix x))); [auto |]. rewrite pull_times, <- move_pull. exact H.
Qed.

Definition from_halves (back forth : nat -> cutting) (i : Z) :=
  if (0 <? i)%Z then forth (Z.to_nat (i - 1)) else undone (back (Z.to_nat (- i))).

Lemma behind_halves back forth n : first n (behind (from_halves back forth)) = first n back.
Proof.
  apply first_ext. intros k _. unfold behind, from_halves.
  destruct (Z.ltb_spec 0 (- Z.of_nat k)); [lia |]. rewrite undone_undone. f_equal. lia.
Qed.

Lemma future_halves back forth n : future (from_halves back forth) n = first n forth.
Proof.
  apply first_ext. intros k _. unfold from_halves.
  destruct (Z.ltb_spec 0 (1 + Z.of_nat k)); [f_equal |]; lia.
Qed.

Definition sequence_of f := from_halves (letters (opposite f)) (letters f).

Lemma general_has_sequence h f :
  general_position h f -> crosses_F (real_form h f) ->
  general_sequence h f (sequence_of (real_form h f)).
Proof.
  intros General Crosses. apply general_sequence_iff. split; [exact General |]. intro n.
  unfold fits, sequence_of. rewrite behind_halves, future_halves.
  split; apply reads_letters; auto using crosses_opposite.
  all: intros (w & _ & Vertical); apply (general_no_cusp h f _ General (SL2_product w)).
  - apply vertical_both_ways. rewrite <- pull_of_opposite. exact Vertical.
  - exact Vertical.
Qed.

(** * Theorem 7.1 *)

Lemma reads_same_length f u v : reads f u -> reads f v -> length u = length v -> u = v.
Proof.
  intros Hu Hv Length. apply prefix_same_length; [| lia].
  apply prefix_by_length; [exact (reads_comparable _ _ _ Hu Hv) | lia].
Qed.

Lemma general_readable h f s i n : general_sequence h f s -> readable (block s i n).
Proof.
  intros [General Fits]%general_sequence_iff.
  (* The block lies inside the m letters on each side of F. *)
  set (m := (S (Z.abs_nat i) + n)%nat). specialize (Fits m).
  apply fits_iff in Fits. rewrite central_block in Fits.
  destruct (block_inside s i n (1 - Z.of_nat m) (m + m)) as (u & v & Inside); try lia.
  apply (readable_sub u _ v). rewrite <- Inside. split; [| eauto].
  eapply general_plain; [exact General | | exact Fits]. auto.
Qed.

Lemma readable_general w :
  readable w -> exists h f s, general_sequence h f s /\ block s 1 (length w) = w.
Proof.
  intros (w' & E & Plain & Nonempty & Spells)%readable_spelt.
  destruct (general_approximation _ E 1 (reads_open _ Plain) Spells Rlt_0_1)
    as (h & k & f & l & c & General & Hc & H & _).
  apply reads_scale in H; [| exact Hc].
  pose proof (general_has_sequence h f General (reads_something _ _ Nonempty H)) as Sequence.
  exists h, f, (sequence_of (real_form h f)). split; [exact Sequence |].
  apply general_sequence_iff in Sequence as [_ Fits]. apply reads_app in H as [H _].
  apply (reads_same_length (real_form h f)); [apply Fits | exact H | apply block_length].
Qed.

Lemma shift_iff s : shift s <-> forall i n, readable (block s i n).
Proof.
  split; intros H i n.
  - destruct (H i n) as (h & f & s' & j & Sequence & ->). eapply general_readable, Sequence.
  - destruct (readable_general _ (H i n)) as (h & f & s' & Sequence & Block).
    rewrite block_length in Block. exists h, f, s', 1%Z. auto.
Qed.

Lemma general_shift h f s : general_sequence h f s -> shift s.
Proof. intros Sequence i n. exists h, f, s, i. auto. Qed.

Theorem theorem_7_1_holds : theorem_7_1.
Proof.
  split.
  - intro w. rewrite admissible_iff. split.
    + intros (s & i & Shift & <-). apply shift_iff, Shift.
    + intros (h & f & s & Sequence & Block)%readable_general. eauto using general_shift.
  - intro s. rewrite shift_iff. split; intros H i n; apply admissible_iff, H.
Qed.
