(** Three places where the printed text is false. The first two are computed by the model. *)
Require Export Cutseq.Model.Examples Cutseq.Polygons.ModularPolygon.

(** The fourth letter of 5/14 is C1, and a geodesic reads only one word. *)
Theorem misprint_4_2_holds : misprint_4_2.
Proof.
  split; [apply three_labels |]. intros H%cutting_sequence_reads.
  destruct cutting_5_14 as [C%cutting_sequence_reads _].
  destruct (reads_comparable _ _ _ H C) as [[? [=]] | [? [=]]].
Qed.

Theorem misprint_7_3_holds : misprint_7_3.
Proof.
  set (l := [1; 3; 2; 2; 2; 2; 2; 2; 1; 3; 8; 4]%nat).
  destruct (fraction_has_terms l (1/13)) as [_ H]; [repeat constructor | lra |].
  assert (E : fraction l (1/13) - 1 = -399849 / 1765022) by (cbn; field).
  exists (-399849 / 1765022). split; [split; lra |]. split.
  - apply (has_terms_app l _ [13%nat]). exists (1/13). split; [| cbn; lra].
    replace (_ - -1) with (fraction l (1/13)) by lra. exact H.
  - by_labels (-399849)%Z 1765022%Z
      [(1, miss); (3, hit); (2, hit); (2, hit); (2, hit); (2, hit); (2, hit); (2, hit)]%nat
      [(3, hit); (8, hit); (4, hit); (13, hit)]%nat.
Qed.

(** Conjugation keeps the trace, which is an integer. So it never gives the trace 1/2. *)
Theorem misprint_8_1_holds : misprint_8_1.
Proof.
  split; [exact F_is_fundamental |]. split; [exact F_has_finite_area |].
  intros [p q r s] G. exists (Isometry (1/2) 1 (-1) 0). split; [cbn; lra |].
  intros h ([a b c d] & _ & ->) E.
  assert (T : IZR (a + d) * (p * s - q * r) = 1/2 \/ IZR (a + d) * (p * s - q * r) = -1/2).
  { push_IZR. destruct E as [[= A _ _ D] | [= A _ _ D]]; lra. }
  cbn in G. rewrite G in T.
  assert (2 * (a + d) = 1 \/ 2 * (a + d) = -1)%Z; [| lia].
  destruct T; [left | right]; apply eq_IZR; rewrite mult_IZR; lra.
Qed.
