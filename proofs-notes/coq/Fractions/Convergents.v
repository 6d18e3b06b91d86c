(** After each segment of the MGCF, the rows of P are the last two convergents, the later one first.

    Let the rows be the convergents n and n - 1. The run R^k adds the first row k times to the
    second, which makes it the convergent n + 1, and J exchanges the rows. If the next term is a 1
    in the same segment, both R J L and C put the sum of the two rows first, and the convergent
    n + 1 second. Theorem 4.1 says that the terms encoded are those of theta.

    - [convergent_rows c]: the matrix whose rows are the two convergents c. *)
Require Export Formal.Claims.Bases Formal.Claims.Segments Cutseq.Fractions.Splitting.

Definition convergent_rows '((p, q), (p', q')) := M p q p' q'.

(** * The letters of a segment perform the recurrence *)

Lemma convergent_from_app P u v :
  convergent_from P (u ++ v) = convergent_from (convergent_from P u) v.
Proof. apply fold_left_app. Qed.

Lemma convergent_run n : forall P,
  convergent_from P (repeat mR n) = times (M 1 0 (Z.of_nat n) 1) P.
Proof.
  unfold convergent_from. induction n as [| n IH]; intro P; [symmetry; apply times_identity_l |].
  cbn [repeat fold_left]. rewrite IH, <- times_assoc.
  f_equal. cbn [times minkowski_matrix]. f_equal; lia.
Qed.

Lemma segment_performs_recurrence s c :
  convergent_from (convergent_rows c) (mgcf_segment s) =
  convergent_rows (fold_left next_convergents (map fst (encoded_by s)) c).
Proof.
  destruct s as [k ending], c as [[p q] [p' q']]. cbn [mgcf_segment convergent_rows].
  rewrite convergent_from_app, convergent_run.
  destruct ending; cbv - [Z.add Z.mul Z.of_nat]; f_equal; lia.
Qed.

Lemma segments_perform_recurrence segments : forall c,
  convergent_from (convergent_rows c) (flat_map mgcf_segment segments) =
  convergent_rows (fold_left next_convergents (map fst (flat_map encoded_by segments)) c).
Proof.
  induction segments as [| s more IH]; intro c; [reflexivity |]. cbn [flat_map].
  rewrite convergent_from_app, map_app, fold_left_app, segment_performs_recurrence. apply IH.
Qed.

Lemma matrix_of_last_convergents below segments :
  convergent_matrix (mgcf_word below segments) =
  convergent_rows (last_convergents (integer_part below) (map fst (encoded below segments))).
Proof.
  unfold last_convergents, encoded. rewrite map_app, fold_left_app, <- segments_perform_recurrence.
  (* J gives the rows (0, 1) and (1, 0), and J L gives (0, 1) and (-1, 1). *)
  destruct below; reflexivity.
Qed.

(** * The claim *)

Theorem theorem_4_1_convergents_holds : theorem_4_1_convergents.
Proof.
  intros theta below segments T S. cbv zeta. split.
  - destruct (splits_reaches _ _ _ T S) as (alpha & x & R%reaches_begins). eauto.
  - rewrite matrix_of_last_convergents.
    destruct (last_convergents _ _) as [[p q] [p' q']]. reflexivity.
Qed.

(** The number 5/14 = [0; 2, 1c, 4] has the convergents 0/1, 1/2, 1/3 and 5/14. *)
Example convergents_of_5_14 :
  let segments := [Segment 2 tie; Segment 4 hit] in
  in_range (5/14) /\ mgcf_splits (5/14) false segments /\
  convergent_matrix (mgcf_word false segments) = M 5 14 1 3.
Proof.
  assert (T : in_range (5/14)) by (unfold in_range; lra).
  split; [exact T |]. split; [| reflexivity]. split; [repeat constructor |].
  rewrite !mgcf_mreads by exact T. cbn. split; [repeat split |]; lra.
Qed.
