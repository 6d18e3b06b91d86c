(** Lemma 7.1, and the first half of Theorem 7.2: every sequence of the shift, but R for ever and
    L for ever, encodes exactly one geodesic.

    - [to_ideal a]: the point of the boundary for a limit a, with the two infinities made one.

    Settling.v and Escape.v find the limits of the ends over all geodesics that share many letters
    with s. Geodesics whose sequences converge to s are in the end among those, which gives
    Lemma 7.1. And s encodes just the geodesic between the two limits, which is a true geodesic
    unless both are infinite. *)
Require Import Formal.Claims.Limits.
Require Export Formal.Claims.Classes Cutseq.Encodings.Escape.

(** * The geodesics that follow a sequence of the shift *)

Lemma fits_same f s s' n :
  past s' n = past s n -> future s' n = future s n -> fits f s' n -> fits f s n.
Proof. unfold fits. rewrite <- !reversed_past. intros -> ->. auto. Qed.

(** Conversely, a form determines the letters that it fits. *)
Lemma fits_determines f s s' n :
  fits f s n -> fits f s' n -> past s' n = past s n /\ future s' n = future s n.
Proof.
  intros [Past Future] [Past' Future']. split.
  - rewrite <- (reversed_reversed (past s' n)), <- (reversed_reversed (past s n)), !reversed_past.
    f_equal. apply (reads_same_length _ _ _ Past' Past). rewrite !first_length. reflexivity.
  - apply (reads_same_length _ _ _ Future' Future).
    unfold future. rewrite !block_length. reflexivity.
Qed.

Lemma fits_agree f s s' n :
  fits f s n -> fits f s' n -> forall i, (Z.abs i < Z.of_nat n)%Z -> s i = s' i.
Proof.
  intros Fits Fits' i Hi. destruct (fits_determines _ _ _ _ Fits Fits') as [Past Future].
  assert (Same : past s n ++ future s n = past s' n ++ future s' n) by congruence.
  rewrite !central_block, block_ext in Same.
  replace i with (1 - Z.of_nat n + (i - 1 + Z.of_nat n))%Z by lia. apply Same. lia.
Qed.

Lemma plain_fits_open s n :
  plain (first n (behind s)) -> plain (future s n) -> is_open (fun f => fits f s n).
Proof.
  intros PlainPast PlainFuture f g [Past Future].
  apply small_and; [| apply reads_open; assumption].
  apply (small_imp _ _ (reads_open _ PlainPast _ (opposite g) Past)).
  intros d _. rewrite opposite_of_sum. auto.
Qed.

Lemma fits_open s n : shift s -> is_open (fun f => fits f s n).
Proof. intros [? ?]%(fits_plain s n). apply plain_fits_open; assumption. Qed.

Lemma shift_fits s n : shift s -> exists f, fits f s n.
Proof.
  rewrite shift_iff. intro Readable.
  destruct (Readable (1 - Z.of_nat n)%Z (n + n)%nat) as (_ & f & Reads).
  exists (pull (product (past s n)) f).
  apply fits_iff. rewrite pull_cancel, central_block by auto. exact Reads.
Qed.

Lemma shift_general s n : shift s -> exists h f, general_position h f /\ fits (real_form h f) s n.
Proof.
  intro Shift. destruct (shift_fits s (S n) Shift) as [g Fits].
  destruct (form_has_ends g (fits_crosses _ _ _ Fits)) as (E & Sep & <-).
  destruct (general_approximation _ E 1 (fits_open s _ Shift) (conj Sep Fits) Rlt_0_1)
    as (h & k & f & l & c & General & Hc & Fits' & _).
  exists h, f. split; [exact General |].
  apply (fits_scale c _ _ _ Hc). revert Fits'. apply fits_less. lia.
Qed.

Lemma shift_is_approached s : shift s -> approached s.
Proof. intros Shift n. destruct (shift_general s n Shift) as (h & f & _ & Fits). eauto. Qed.

(** * Lemma 7.1 *)

Section Converging.
  Variables (h f : nat -> R) (sequences : nat -> Z -> cutting) (s : Z -> cutting).
  Hypothesis General : forall j, general_sequence (h j) (f j) (sequences j).
  Hypothesis Converge : forall i, exists J, forall j, (J <= j)%nat -> sequences j i = s i.

  Lemma blocks_converge i n :
    exists J, forall j, (J <= j)%nat -> block (sequences j) i n = block s i n.
  Proof using Converge.
    induction n as [| n [J IH]]; [exists 0%nat; reflexivity |].
    destruct (Converge (i + Z.of_nat n)%Z) as [J' Last]. exists (J + J')%nat. intros j Hj.
    unfold block in *. rewrite !first_S, IH, Last by lia. reflexivity.
  Qed.

  Lemma limit_in_shift : shift s.
  Proof using General Converge.
    intros i n. destruct (blocks_converge i n) as [J Same].
    exists (h J), (f J), (sequences J), i. split; [apply General | symmetry; auto].
  Qed.

  Lemma eventually_along P : eventually s P -> exists J, forall j, (J <= j)%nat -> P (h j) (f j).
  Proof using General Converge.
    intros [n HP].
    destruct (blocks_converge (1 - Z.of_nat n) n) as [J Past], (blocks_converge 1 n) as [J' Future].
    exists (J + J')%nat. intros j Hj. apply HP, (fits_same _ s (sequences j)).
    - apply Past. lia.
    - apply Future. lia.
    - apply general_sequence_iff, General.
  Qed.

  Lemma approaches_tends v a : approaches s v a -> tends (fun j => v (h j) (f j)) a.
  Proof using General Converge.
    intro Limit. destruct a as [| x |].
    - intro m. destruct (eventually_along _ (Limit (- m))) as [J Low].
      exists J. intros j ?%Low. lra.
    - intros eps He. exact (eventually_along _ (Limit eps He)).
    - intro m. exact (eventually_along _ (Limit m)).
  Qed.
End Converging.

Theorem lemma_7_1_holds : lemma_7_1.
Proof.
  intros h f sequences s General Converge.
  pose proof (shift_is_approached s (limit_in_shift _ _ _ _ General Converge)) as Hs.
  pose proof (approaches_tends _ _ _ _ General Converge) as Tends.
  destruct (limits s Hs) as (a & b & Head%Tends & Foot%Tends & Rest).
  exists a, b. auto.
Qed.

Theorem lemma_7_1_infinite_holds : lemma_7_1_infinite.
Proof.
  intros h f sequences s General Converge.
  pose proof (limit_in_shift _ _ _ _ General Converge) as Shift.
  pose proof (shift_is_approached s Shift) as Hs.
  pose proof (approaches_tends _ _ _ _ General Converge) as Tends.
  destruct (ends_have_limits s Hs) as (a & b & Head & Foot). exists a, b.
  split; [exact (Tends _ _ Head) |]. split; [exact (Tends _ _ Foot) |].
  split; [apply head_infinite_iff | apply foot_infinite_iff]; assumption.
Qed.

(** The hypotheses of the two theorems can be met. *)
Example some_sequences_converge : exists h f (sequences : nat -> Z -> cutting) s,
  (forall j, general_sequence (h j) (f j) (sequences j)) /\
  (forall i, exists J, forall j, (J <= j)%nat -> sequences j i = s i).
Proof.
  destruct (readable_general []) as (h & f & s & General & _).
  { split; [auto |]. exists (Form 0 0 0). exact I. }
  exists (fun _ => h), (fun _ => f), (fun _ => s), s. split; [auto |]. exists 0%nat. auto.
Qed.

(** * Each sequence encodes one geodesic *)

Lemma general_fitting h f s n : general_position h f -> fits (real_form h f) s (S n) ->
  exists s', general_sequence h f s' /\ past s' n = past s n /\ future s' n = future s n.
Proof.
  intros General Fits.
  pose proof (general_has_sequence h f General (fits_crosses _ _ _ Fits)) as Own.
  eexists. split; [exact Own |]. apply (fits_determines (real_form h f)).
  - revert Fits. apply fits_less. lia.
  - apply general_sequence_iff, Own.
Qed.

(** The definition of [encodes], in terms of forms. *)
Lemma encodes_iff gamma s : encodes gamma s <->
  forall eps n, 0 < eps -> exists h f,
    general_position h f /\ fits (real_form h f) s n /\
    near eps h (head gamma) /\ near eps f (foot gamma).
Proof.
  split; intros H eps n He.
  - destruct (H eps n He) as (h & f & s' & [? ?]%general_sequence_iff & ? & ? & ? & ?).
    exists h, f. eauto 6 using fits_same.
  - destruct (H eps (S n) He) as (h & f & General & Fits & ? & ?).
    destruct (general_fitting h f s n General Fits) as (s' & ? & ? & ?).
    exists h, f, s'. auto.
Qed.

Lemma encodes_shift gamma s : encodes gamma s -> shift s.
Proof.
  intros Encodes i n. set (m := (S (Z.abs_nat i) + n)%nat).
  destruct (Encodes 1 m Rlt_0_1) as (h & f & s' & General & _ & _ & Past & Future).
  exists h, f, s', i. split; [exact General |].
  apply general_sequence_iff in General as [_ Fits]. apply block_ext. intros k Hk.
  apply (fits_agree _ s s' m (fits_same _ _ _ _ Past Future (Fits m)) (Fits m)). lia.
Qed.

Definition to_ideal a := match a with Finite x => Real x | _ => Infinity end.

Lemma approaches_near s v a eps :
  approaches s v a -> 0 < eps -> eventually s (fun h f => near eps (v h f) (to_ideal a)).
Proof.
  intros Limit He. destruct a as [| x |].
  - apply (eventually_imp _ _ _ (Limit (- / eps))). cbn. intros. split_Rabs; lra.
  - exact (Limit eps He).
  - apply (eventually_imp _ _ _ (Limit (/ eps))). cbn. intros. split_Rabs; lra.
Qed.

Lemma real_apart_from_infinity y :
  ~ forall eps, 0 < eps -> exists x, near eps x Infinity /\ near eps x (Real y).
Proof.
  intro Both. pose proof (Rabs_pos y) as Hy.
  destruct (inverse_spec (Rabs y + 1)) as [Positive Inverse]; [lra |].
  destruct (Both _ Positive) as (x & Far & Close). cbn in Far, Close. rewrite Rinv_inv in Far.
  assert (Closer : Rabs (x - y) < 1) by nra.
  clear - Far Closer. split_Rabs; lra.
Qed.

Lemma near_unique a b : (forall eps, 0 < eps -> exists x, near eps x a /\ near eps x b) -> a = b.
Proof.
  destruct a as [| x], b as [| y]; intro Both.
  - reflexivity.
  - destruct (real_apart_from_infinity y Both).
  - destruct (real_apart_from_infinity x). intros eps (z & ? & ?)%Both. eauto.
  - f_equal. apply NNPP. intro Differ.
    destruct (Both (Rabs (x - y) / 2)) as (z & Hx & Hy); cbn in *; split_Rabs; lra.
Qed.

Lemma encodes_its_limits s a b gamma :
  shift s -> approaches s (fun h _ => h) a -> approaches s (fun _ f => f) b ->
  encodes gamma s <-> gamma = Geodesic (to_ideal a) (to_ideal b).
Proof.
  intros Shift Head Foot. rewrite encodes_iff.
  pose proof (fun eps He => eventually_and _ _ _ (approaches_near _ _ _ eps Head He)
                                                 (approaches_near _ _ _ eps Foot He)) as Near.
  split.
  - destruct gamma as [x y]. intro Encodes. f_equal; apply near_unique; intros eps He.
    all: destruct (Near eps He) as [n Hn], (Encodes eps n He) as (h & f & _ & [? ?]%Hn & ? & ?).
    all: eauto.
  - intros -> eps n He. destruct (Near eps He) as [m Hm].
    destruct (shift_general s (n + m) Shift) as (h & f & General & Fits).
    exists h, f. split; [exact General |].
    split; [| apply Hm]; revert Fits; apply fits_less; lia.
Qed.

(** Their two limits are both infinite, and so are one point of the boundary. *)
Theorem theorem_7_2_constant_holds : theorem_7_2_constant.
Proof.
  intros gamma s Proper Encodes. pose proof (encodes_shift _ _ Encodes) as Shift.
  destruct (limits s (shift_is_approached s Shift)) as (a & b & Head & Foot & _ & <- & <-).
  apply (encodes_its_limits s a b gamma Shift Head Foot) in Encodes as ->.
  split; intros [-> ->]; apply Proper; reflexivity.
Qed.

Lemma one_geodesic s : shift s ->
  (exists! gamma, proper gamma /\ encodes gamma s) <-> ~ constant s cR /\ ~ constant s cL.
Proof.
  intro Shift. split.
  { intros (gamma & [Proper Encodes] & _). exact (theorem_7_2_constant_holds _ _ Proper Encodes). }
  destruct (limits s (shift_is_approached s Shift)) as (a & b & Head & Foot & Differ & <- & <-).
  pose proof (fun gamma => encodes_its_limits s a b gamma Shift Head Foot) as Only.
  intro NotBothInfinite. exists (Geodesic (to_ideal a) (to_ideal b)). split; [split |].
  - unfold proper. destruct a, b; cbn; try congruence; tauto.
  - apply Only. reflexivity.
  - intros gamma [_ ->%Only]. reflexivity.
Qed.
