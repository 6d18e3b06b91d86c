(** The lower bound of Theorem 5.2. Any machine can waste time, so the bound is stated about the
    paper's method. To label a term 1, that method compares the ACF of beta with the ACF of N(alpha)
    symbol by symbol, from their first symbols to the first difference. So it takes at least one
    step for each symbol of any word that begins both. *)
Require Export Formal.Fractions.

(** After a0 and the terms [before] comes a term 1, and the segment that encodes it lies within the
    first l letters of the MGCF. Those letters therefore show its label. *)
Definition labelled_within theta l before :=
  exists below segments,
    mgcf_splits theta below segments /\ (length (mgcf_word below segments) <= l)%nat /\
    prefix (before ++ [1%nat]) (map fst (encoded below segments)).

(** At that term 1, the word w begins both the ACF of beta and the ACF of N(alpha). *)
Definition begins_both_sides theta before w :=
  exists a0 rest, begins theta a0 (before ++ [1%nat]) rest /\
    let alpha := fraction (rev before) 0 in let beta := 1 + rest in
    acf beta w /\ acf (N_map alpha) w.

(** For (sqrt 3 - 1)/2 and l >= 16, the first l letters need comparisons, at different terms 1, that
    pass over at least l^2/20 equal symbols in all. *)
Definition theorem_5_2_lower_bound : Prop :=
  let theta := (sqrt 3 - 1) / 2 in
  forall l, (16 <= l)%nat -> exists comparisons : list (list nat * list additive),
    NoDup (map fst comparisons) /\
    (forall before w, In (before, w) comparisons ->
       labelled_within theta l before /\ begins_both_sides theta before w) /\
    (l * l <= 20 * length (flat_map snd comparisons))%nat.
