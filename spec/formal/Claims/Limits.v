(** Lemma 7.1: which limits are infinite. *)
Require Export Formal.Shift.

(** Geodesics from h j to f j cross F, and their sequences, aligned there, converge to s. The limit
    a of the heads is infinite exactly when there is no J among ..., s (-1), s 0, the letters up to
    the entry into F. The limit b of the feet is infinite exactly when there is no J among
    s 1, s 2, ..., the letters from the exit on. *)
Definition lemma_7_1_infinite : Prop :=
  forall h f sequences s, (forall j, general_sequence (h j) (f j) (sequences j)) ->
    (forall i, exists J, forall j, (J <= j)%nat -> sequences j i = s i) ->
    exists a b, tends h a /\ tends f b /\
      (a = MinusInfinity \/ a = PlusInfinity <-> forall i, (i <= 0)%Z -> s i <> cJ) /\
      (b = MinusInfinity \/ b = PlusInfinity <-> forall i, (1 <= i)%Z -> s i <> cJ).
